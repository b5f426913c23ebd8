//! Reading arrays of vertex indices, which need not be aligned.

use crate::lanes::{Kernel, Lanes, run_vectorised};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IndexType {
    U8,
    U16,
    U32,
}

impl IndexType {
    #[inline]
    pub const fn size(self) -> usize {
        1 << self as usize
    }

    /// The value that restarts a primitive, when restart is on.
    #[inline]
    pub const fn restart_index(self) -> u32 {
        u32::MAX >> (32 - 8 * self.size())
    }

    /// The narrowest type that holds these indices and that every device reads.
    pub const fn widened(self) -> Self {
        if matches!(self, Self::U8) { Self::U16 } else { self }
    }
}

/// What an array of indices holds, with primitive restart on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndexScan {
    /// The lowest and the highest vertex, unless the array names none.
    pub bounds: Option<(u32, u32)>,
    pub restarts: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Indices<'a> {
    pub ty: IndexType,
    pub bytes: &'a [u8],
}

impl Indices<'_> {
    #[inline]
    pub fn count(self) -> usize {
        self.bytes.len() >> self.ty as usize
    }

    #[inline]
    pub fn get(self, position: usize) -> u32 {
        match self.ty {
            IndexType::U8 => self.bytes[position].into(),
            IndexType::U16 => u16::from_ne_bytes(self.bytes.as_chunks().0[position]).into(),
            IndexType::U32 => u32::from_ne_bytes(self.bytes.as_chunks().0[position]),
        }
    }

    pub fn scan(self, restart: bool) -> IndexScan {
        if self.count() == 0 {
            return IndexScan { bounds: None, restarts: false };
        }
        let Extremes { lowest, highest, highest_successor } = self.extremes();
        if restart && highest == self.ty.restart_index() {
            IndexScan { bounds: highest_successor.checked_sub(1).map(|highest| (lowest, highest)), restarts: true }
        } else {
            IndexScan { bounds: Some((lowest, highest)), restarts: false }
        }
    }

    /// Copies the indices to `out` as [`IndexType::widened`].
    pub fn widen(self, restart: bool, out: &mut [u8]) {
        if self.ty != IndexType::U8 {
            return out.copy_from_slice(self.bytes);
        }
        let highest = if restart { u16::MAX } else { u8::MAX.into() };
        for (wide, &index) in out.as_chunks_mut().0.iter_mut().zip(self.bytes) {
            *wide = if index == u8::MAX { highest } else { index.into() }.to_ne_bytes();
        }
    }

    fn extremes(self) -> Extremes {
        let mut extremes = Extremes::default();
        run_vectorised(Reduction(self, &mut extremes));
        extremes
    }

    /// Reductions with no branch, in the indices' own width, which the compiler turns into vector code.
    #[inline(always)]
    fn reduce(self) -> Extremes {
        macro_rules! reduce {
            ($index:ty) => {{
                let (mut lowest, mut highest, mut highest_successor) = (<$index>::MAX, 0, 0);
                for &bytes in self.bytes.as_chunks().0 {
                    let index = <$index>::from_ne_bytes(bytes);
                    lowest = index.min(lowest);
                    highest = index.max(highest);
                    highest_successor = index.wrapping_add(1).max(highest_successor);
                }
                Extremes { lowest: lowest.into(), highest: highest.into(), highest_successor: highest_successor.into() }
            }};
        }
        match self.ty {
            IndexType::U8 => reduce!(u8),
            IndexType::U16 => reduce!(u16),
            IndexType::U32 => reduce!(u32),
        }
    }
}

struct Reduction<'a>(Indices<'a>, &'a mut Extremes);

impl Kernel for Reduction<'_> {
    #[inline(always)]
    fn run(self, _: impl Lanes) {
        *self.1 = self.0.reduce();
    }
}

#[derive(Debug, Default, PartialEq)]
struct Extremes {
    lowest: u32,
    highest: u32,
    /// The highest of each index plus one. The restart index wraps to zero, which leaves it out.
    highest_successor: u32,
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scan_one_by_one(indices: Indices<'_>, restart: bool) -> IndexScan {
        let all = || (0..indices.count()).map(|position| indices.get(position));
        let is_restart = |index: &u32| restart && *index == indices.ty.restart_index();
        let vertices = || all().filter(|index| !is_restart(index));
        IndexScan { bounds: vertices().min().zip(vertices().max()), restarts: all().any(|index| is_restart(&index)) }
    }

    #[test]
    fn scanning_agrees_with_a_plain_loop_at_every_length_and_alignment() {
        let mut bytes: Vec<u8> = (0..700u32).map(|seed| (seed.wrapping_mul(2_654_435_761) >> 13) as u8).collect();
        bytes[..12].fill(0xff);
        bytes[400..408].fill(0xff);
        for ty in [IndexType::U8, IndexType::U16, IndexType::U32] {
            for (start, count) in [0, 1, 13, 14].into_iter().flat_map(|start| (0..160).map(move |n| (start, n))) {
                let indices = Indices { ty, bytes: &bytes[start..][..count * ty.size()] };
                assert_eq!(indices.extremes(), indices.reduce());
                for restart in [false, true] {
                    assert_eq!(indices.scan(restart), scan_one_by_one(indices, restart), "{ty:?} {start} {count}");
                }
            }
        }
    }

    #[test]
    fn widening_keeps_the_restart_index_only_when_restart_is_on() {
        let widen = |restart| {
            let mut out = [0u16; 2];
            Indices { ty: IndexType::U8, bytes: &[7, 255] }.widen(restart, bytemuck::cast_slice_mut(&mut out));
            out
        };
        assert_eq!([widen(false), widen(true)], [[7, 255], [7, 65535]]);
    }
}
