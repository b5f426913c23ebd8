//! Integer sequences: how a block packs its colours and weights, and what the integers stand for.

use super::field;

/// The values that an integer can take: a digit in base 1, 3 or 5, above some plain bits.
#[derive(Clone, Copy)]
pub(super) struct Range {
    base: u32,
    bits: u32,
}

/// By how many values they have: 2, 3, 4, 5, 6, 8, 10, 12, 16 and so on to 256.
#[rustfmt::skip]
const RANGES: [(u32, u32); 21] = [
    (1, 1), (3, 0), (1, 2), (5, 0), (3, 1), (1, 3), (5, 1), (3, 2), (1, 4), (5, 2), (3, 3),
    (1, 5), (5, 3), (3, 4), (1, 6), (5, 4), (3, 5), (1, 7), (5, 5), (3, 6), (1, 8),
];
/// A colour has six values at least.
const FIRST_COLOR_RANGE: usize = 4;

impl Range {
    pub fn numbered(index: usize) -> Self {
        let (base, bits) = RANGES[index];
        Self { base, bits }
    }

    /// The largest in which `count` colour values fit.
    pub fn for_colors(count: usize, room: u32) -> Option<Self> {
        (FIRST_COLOR_RANGE..RANGES.len()).rev().map(Self::numbered).find(|range| range.length(count) <= room)
    }

    /// In bits, of a sequence of `count` integers.
    pub fn length(self, count: usize) -> u32 {
        let count = count as u32;
        let digits = match self.base {
            3 => (8 * count).div_ceil(5),
            5 => (7 * count).div_ceil(3),
            _ => 0,
        };
        count * self.bits + digits
    }

    /// Reads the sequence that `bits` start with. `meaning` takes each integer's digit and plain bits.
    #[inline]
    pub fn read(self, bits: u128, values: &mut [u8], meaning: impl Fn(Self, u32, u32) -> u32) {
        // The digits of a group are packed together, and that number is dealt out between their plain bits.
        let shares: &[u32] = match self.base {
            3 => &[2, 2, 1, 2, 1],
            5 => &[3, 2, 2],
            _ => &[0],
        };
        let mut rest = bits & ((1 << self.length(values.len())) - 1);
        for group in values.chunks_mut(shares.len()) {
            let (mut plain, mut packed, mut packed_bits) = ([0; 5], 0, 0);
            for (plain, &share) in plain.iter_mut().zip(shares) {
                *plain = field(rest, 0, self.bits);
                packed |= field(rest, self.bits, share) << packed_bits;
                packed_bits += share;
                rest >>= self.bits + share;
            }
            let digits = match self.base {
                3 => trits(packed),
                5 => quints(packed),
                _ => [0; 5],
            };
            for (index, value) in group.iter_mut().enumerate() {
                *value = meaning(self, digits[index], plain[index]) as u8;
            }
        }
    }

    /// From 0 to 255.
    pub fn color(self, digit: u32, plain: u32) -> u32 {
        let high = plain >> 1;
        let (offset, step) = match (self.base, self.bits) {
            (1, bits) => return replicate(plain, bits, 8),
            (3, 1) => (0, 204),
            (3, 2) => (high * 0b1_0001_0110, 93),
            (3, 3) => (high << 7 | high << 2 | high, 44),
            (3, 4) => (high << 6 | high, 22),
            (3, 5) => (high << 5 | high >> 2, 11),
            (3, _) => (high << 4 | high >> 4, 5),
            (_, 1) => (0, 113),
            (_, 2) => (high * 0b1_0000_1100, 54),
            (_, 3) => (high << 7 | high << 1 | high >> 1, 26),
            (_, 4) => (high << 6 | high >> 1, 13),
            (_, _) => (high << 5 | high >> 3, 6),
        };
        mirror_if_odd(digit * step + offset, plain, 8)
    }

    /// From 0 to 64.
    pub fn weight(self, digit: u32, plain: u32) -> u32 {
        let high = plain >> 1;
        let spread = |offset: u32, step: u32| mirror_if_odd(digit * step + offset, plain, 6);
        let weight = match (self.base, self.bits) {
            (1, bits) => replicate(plain, bits, 6),
            (3, 0) => [0, 32, 63][digit as usize],
            (3, 1) => spread(0, 50),
            (3, 2) => spread(high * 0b100_0101, 23),
            (3, _) => spread(high << 5 | high, 11),
            (_, 0) => [0, 16, 32, 47, 63][digit as usize],
            (_, 1) => spread(0, 28),
            (_, _) => spread(high * 0b100_0010, 13),
        };
        weight + u32::from(weight > 32)
    }
}

/// Widens a value by repeating its bits.
fn replicate(value: u32, bits: u32, width: u32) -> u32 {
    let copies = width.div_ceil(bits);
    (0..copies).fold(0, |all, _| all << bits | value) >> (copies * bits - width)
}

/// `value` has two bits of fraction and lies in the lower half of `width` bits. The lowest plain bit picks the half.
fn mirror_if_odd(value: u32, plain: u32, width: u32) -> u32 {
    let mask = if plain & 1 == 0 { 0 } else { (2 << width) - 1 };
    (mask & 1 << (width - 1)) | (value ^ mask) >> 2
}

fn trits(packed: u32) -> [u32; 5] {
    let of = |bits: u32, first, count| field(bits.into(), first, count);
    let (rest, [fourth, fifth]) = match (of(packed, 2, 3), of(packed, 5, 2), packed >> 7) {
        (0b111, ..) => (of(packed, 5, 3) << 2 | of(packed, 0, 2), [2, 2]),
        (_, 0b11, top) => (of(packed, 0, 5), [top, 2]),
        (_, middle, top) => (of(packed, 0, 5), [middle, top]),
    };
    let [first, second, third] = match (of(rest, 0, 2), of(rest, 2, 2), rest >> 4) {
        (0b11, middle, top) => [middle.min(2), top, 2],
        (low, 0b11, _) => [low, 2, 2],
        (low, middle, top) => [low, middle, top],
    };
    [first, second, third, fourth, fifth]
}

fn quints(packed: u32) -> [u32; 5] {
    let of = |bits: u32, first, count| field(bits.into(), first, count);
    let (rest, third) = match (of(packed, 1, 2), packed >> 5) {
        (0b11, 0) => return [4, 4, if packed & 1 == 0 { of(packed, 3, 2) } else { 4 }, 0, 0],
        (0b11, top) => (of(packed, 3, 2) << 3 | (!top & 0b11) << 1 | packed & 1, 4),
        (_, top) => (of(packed, 0, 5), top),
    };
    match (of(rest, 0, 3), rest >> 3) {
        (0b101, high) => [high, 4, third, 0, 0],
        (low, high) => [low, high, third, 0, 0],
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_group_of_digits_has_an_encoding() {
        assert_eq!((0..256).map(trits).collect::<BTreeSet<_>>().len(), 3usize.pow(5));
        assert_eq!((0..128).map(quints).collect::<BTreeSet<_>>().len(), 5usize.pow(3));
    }

    #[test]
    fn the_values_of_each_range_are_evenly_spread() {
        let check = |index, meaning: fn(Range, u32, u32) -> u32, top: u32| {
            let range = Range::numbered(index);
            let all =
                (0..range.base).flat_map(|digit| (0..1 << range.bits).map(move |plain| meaning(range, digit, plain)));
            let last = (range.base << range.bits) - 1;
            for (place, value) in (0..).zip(all.collect::<BTreeSet<_>>()) {
                assert!(value.abs_diff((place * top + last / 2) / last) <= 1, "range {index}, value {place}");
            }
        };
        (0..12).for_each(|index| check(index, Range::weight, 64));
        (FIRST_COLOR_RANGE..RANGES.len()).for_each(|index| check(index, Range::color, 255));
    }
}
