//! Rewriting vertex attributes into a tightly packed form that every device reads.

use half::f16;

use crate::{NumericType, VertexFormat, VertexMode, VertexScalar};

/// Either repacks one format, or widens any format to 32-bit floats or integers with as many components.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VertexConversion {
    from: VertexFormat,
    to: VertexFormat,
}

impl VertexConversion {
    pub fn repack(format: VertexFormat) -> Self {
        Self { from: format, to: format }
    }

    /// Where a 32-bit array and a shader's input disagree about floats and integers, the bits pass as they are. That is
    /// what a GPU's vertex fetch does, and so what programs that make this slip have been tested with.
    pub fn widen(from: VertexFormat, to: NumericType) -> Self {
        let output = to.vector(from.components());
        let has_32_bit_numbers = from == from.numeric_type().vector(from.components());
        if has_32_bit_numbers { Self::repack(output) } else { Self { from, to: output } }
    }

    pub fn input(self) -> VertexFormat {
        self.from
    }

    #[inline]
    pub fn output(self) -> VertexFormat {
        self.to
    }

    /// The distance between converted elements.
    #[inline]
    pub fn stride(self) -> usize {
        self.to.size().next_multiple_of(4) as usize
    }

    /// How many whole elements lie in `len` bytes when they are `stride` apart.
    #[inline]
    pub fn elements_in(self, len: usize, stride: usize) -> usize {
        len.checked_sub(self.from.size() as usize).map_or(0, |rest| rest / stride + 1)
    }

    /// Fills `out` with the elements of `source`, each `repeat` times. Those past its end are zeros.
    pub fn convert(self, source: &[u8], stride: usize, repeat: usize, out: &mut [u8]) {
        use VertexScalar::*;
        let job = Job { conversion: self, source, stride, repeat, out };
        if self.from == self.to {
            return job.each(|element, out| out[..element.len()].copy_from_slice(element));
        }
        match self.from.scalar() {
            I8 => job.components(i8::MAX.into(), |bytes| i8::from_ne_bytes(bytes).into()),
            U8 => job.components(u8::MAX.into(), |bytes| u8::from_ne_bytes(bytes).into()),
            I16 => job.components(i16::MAX.into(), |bytes| i16::from_ne_bytes(bytes).into()),
            U16 => job.components(u16::MAX.into(), |bytes| u16::from_ne_bytes(bytes).into()),
            I32 => job.components(i32::MAX.into(), |bytes| i32::from_ne_bytes(bytes).into()),
            U32 => job.components(u32::MAX.into(), |bytes| u32::from_ne_bytes(bytes).into()),
            F16 => job.components(1.0, |bytes| f16::from_ne_bytes(bytes).into()),
            F32 => job.components(1.0, |bytes| f32::from_ne_bytes(bytes).into()),
            Fixed => job.components(1.0, |bytes| f64::from(i32::from_ne_bytes(bytes)) / 65536.0),
            PackedI10 => job.packed(true),
            PackedU10 => job.packed(false),
        }
    }

    /// `largest` is the value that normalises to one.
    #[inline]
    fn encode(self) -> impl Fn(f64, f64) -> [u8; 4] {
        let (normalized, as_float) = (self.from.mode() == VertexMode::Normalized, self.to.scalar().is_real());
        move |value, largest| {
            let value = if normalized { (value / largest).max(-1.0) } else { value };
            if as_float { (value as f32).to_ne_bytes() } else { (value as i64 as u32).to_ne_bytes() }
        }
    }
}

struct Job<'a> {
    conversion: VertexConversion,
    source: &'a [u8],
    stride: usize,
    repeat: usize,
    out: &'a mut [u8],
}

impl Job<'_> {
    #[inline]
    fn components<const SIZE: usize>(self, largest: f64, decode: impl Fn([u8; SIZE]) -> f64) {
        let encode = self.conversion.encode();
        self.each(|element, out| {
            for (&component, word) in element.as_chunks().0.iter().zip(out.as_chunks_mut().0) {
                *word = encode(decode(component), largest);
            }
        });
    }

    fn packed(self, signed: bool) {
        let encode = self.conversion.encode();
        self.each(|element, out| {
            let packed = u32::from_ne_bytes(element.as_chunks().0[0]);
            for ((shift, bits), word) in [(0, 10), (10, 10), (20, 10), (30, 2)].into_iter().zip(out.as_chunks_mut().0) {
                let at_top = packed << (32 - shift - bits);
                let value = if signed { (at_top as i32 >> (32 - bits)).into() } else { (at_top >> (32 - bits)).into() };
                *word = encode(value, f64::from((1 << (bits - u32::from(signed))) - 1));
            }
        });
    }

    /// Never reads `out`, which may be uncached memory.
    #[inline]
    fn each(self, convert: impl Fn(&[u8], &mut [u8])) {
        let Self { conversion, source, stride, repeat, out } = self;
        let (size, out_stride) = (conversion.from.size() as usize, conversion.stride());
        let present = conversion.elements_in(source.len(), stride);
        for (element, copies) in out.chunks_mut(out_stride.saturating_mul(repeat)).enumerate() {
            if element < present {
                let bytes = &source[element * stride..][..size];
                copies.chunks_exact_mut(out_stride).for_each(|out| convert(bytes, out));
            } else {
                copies.fill(0);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use VertexMode::*;
    use VertexScalar::*;

    use super::*;

    fn floats<const N: usize>(scalar: VertexScalar, mode: VertexMode, source: &[u8]) -> [f32; N] {
        let mut out = [f32::NAN; N];
        let conversion =
            VertexConversion::widen(VertexFormat::new(scalar, mode, N as u32).unwrap(), NumericType::Float);
        conversion.convert(source, source.len(), 1, bytemuck::cast_slice_mut(&mut out));
        out
    }

    #[test]
    fn each_kind_of_number_widens_by_the_rules_of_es_3() {
        assert_eq!(floats(I8, Normalized, bytemuck::cast_slice(&[-128i8, -127, 127])), [-1.0, -1.0, 1.0]);
        assert_eq!(floats(U32, Normalized, bytemuck::cast_slice(&[0, u32::MAX])), [0.0, 1.0]);
        assert_eq!(floats(I16, Scaled, bytemuck::cast_slice(&[-300i16])), [-300.0]);
        assert_eq!(floats(Fixed, Scaled, bytemuck::cast_slice(&[-0x1_8000i32])), [-1.5]);
        assert_eq!(floats(F16, Scaled, bytemuck::cast_slice(&[0x3800u16])), [0.5]);
        let packed = (0b10u32 << 30 | 0x200 << 20 | 0x3ff << 10 | 0x1ff).to_ne_bytes();
        assert_eq!(floats(PackedI10, Scaled, &packed), [511.0, -1.0, -512.0, -2.0]);
        assert_eq!(floats(PackedI10, Normalized, &packed), [1.0, -1.0 / 511.0, -1.0, -1.0]);
        assert_eq!(floats(PackedU10, Scaled, &packed), [511.0, 1023.0, 512.0, 2.0]);
    }

    #[test]
    fn integers_keep_their_sign_and_all_their_bits() {
        let mut out = [0u32; 2];
        let conversion = VertexConversion::widen(VertexFormat::new(I32, Integer, 2).unwrap(), NumericType::Uint);
        conversion.convert(bytemuck::cast_slice(&[-1, i32::MAX]), 8, 1, bytemuck::cast_slice_mut(&mut out));
        assert_eq!(out, [u32::MAX, i32::MAX as u32]);
    }

    #[test]
    fn elements_repeat_and_those_past_the_end_are_zeros() {
        let mut out = [9; 20];
        let conversion = VertexConversion::repack(VertexFormat::new(U8, Integer, 4).unwrap());
        conversion.convert(&[1, 1, 1, 1, 7, 2, 2, 2, 2, 7, 3, 3], 5, 2, &mut out);
        assert_eq!(out.as_chunks().0, [[1; 4], [1; 4], [2; 4], [2; 4], [0; 4]]);
    }
}
