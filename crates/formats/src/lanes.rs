//! Runs a loop with the best vector instructions that the processor has.
//!
//! Compilers vectorise plain loops well, but not byte look-ups or saturation within one vector. So those are written for
//! each processor, and a kernel is written once over them.

pub(crate) type Bytes = [u8; 16];

/// An index that [`Lanes::look_up`] turns into zero.
pub(crate) const ZERO: u8 = 0x80;

pub(crate) trait Lanes: Copy {
    /// `table[index]` for each index, which is below 16 or is [`ZERO`].
    fn look_up(self, table: Bytes, indices: Bytes) -> Bytes;

    /// `bytes + up - down`, saturating at each step.
    fn offset(self, bytes: Bytes, up: Bytes, down: Bytes) -> Bytes;
}

/// `run` must be `#[inline(always)]`, so that it is compiled again for each instruction set.
pub(crate) trait Kernel {
    fn run(self, lanes: impl Lanes);
}

#[derive(Clone, Copy)]
pub(crate) struct Scalar;

impl Lanes for Scalar {
    #[inline]
    fn look_up(self, table: Bytes, indices: Bytes) -> Bytes {
        indices.map(|index| table.get(usize::from(index)).copied().unwrap_or(0))
    }

    #[inline]
    fn offset(self, bytes: Bytes, up: Bytes, down: Bytes) -> Bytes {
        zip(zip(bytes, up, u8::saturating_add), down, u8::saturating_sub)
    }
}

#[inline(always)]
pub(crate) fn zip(mut left: Bytes, right: Bytes, combine: impl Fn(u8, u8) -> u8) -> Bytes {
    for lane in 0..16 {
        left[lane] = combine(left[lane], right[lane]);
    }
    left
}

pub(crate) fn run_vectorised(kernel: impl Kernel) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { x86::run_avx2(kernel) };
    } else if is_x86_feature_detected!("ssse3") {
        // SAFETY: the processor has SSSE3.
        return unsafe { x86::run_ssse3(kernel) };
    }
    #[cfg(target_arch = "aarch64")]
    if std::arch::is_aarch64_feature_detected!("neon") {
        return kernel.run(arm::Neon);
    }
    kernel.run(Scalar);
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{_mm_adds_epu8, _mm_shuffle_epi8, _mm_subs_epu8};

    use bytemuck::cast;

    use super::{Bytes, Kernel, Lanes};

    #[derive(Clone, Copy)]
    struct Ssse3;

    impl Lanes for Ssse3 {
        #[inline(always)]
        fn look_up(self, table: Bytes, indices: Bytes) -> Bytes {
            // SAFETY: only the two functions below make an `Ssse3`, and both need the instruction set.
            cast(unsafe { _mm_shuffle_epi8(cast(table), cast(indices)) })
        }

        #[inline(always)]
        fn offset(self, bytes: Bytes, up: Bytes, down: Bytes) -> Bytes {
            // SAFETY: every x86-64 processor has SSE2.
            cast(unsafe { _mm_subs_epu8(_mm_adds_epu8(cast(bytes), cast(up)), cast(down)) })
        }
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn run_avx2(kernel: impl Kernel) {
        kernel.run(Ssse3);
    }

    #[target_feature(enable = "ssse3")]
    pub(super) fn run_ssse3(kernel: impl Kernel) {
        kernel.run(Ssse3);
    }
}

#[cfg(target_arch = "aarch64")]
mod arm {
    use std::arch::aarch64::{vqaddq_u8, vqsubq_u8, vqtbl1q_u8};

    use bytemuck::cast;

    use super::{Bytes, Lanes};

    #[derive(Clone, Copy)]
    pub(super) struct Neon;

    impl Lanes for Neon {
        #[inline(always)]
        fn look_up(self, table: Bytes, indices: Bytes) -> Bytes {
            // SAFETY: a `Neon` is made only where NEON was detected.
            cast(unsafe { vqtbl1q_u8(cast(table), cast(indices)) })
        }

        #[inline(always)]
        fn offset(self, bytes: Bytes, up: Bytes, down: Bytes) -> Bytes {
            // SAFETY: as above.
            cast(unsafe { vqsubq_u8(vqaddq_u8(cast(bytes), cast(up)), cast(down)) })
        }
    }
}
