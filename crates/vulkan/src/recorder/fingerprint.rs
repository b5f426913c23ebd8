//! Hashing a pipeline key without reading the parts of it that did not change.

use bytemuck::NoUninit;

/// A hash of a key that is kept up to date as its parts are replaced: the exclusive or of the parts' hashes.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Fingerprint(u64);

impl Fingerprint {
    /// Replaces a part of the key, and says whether it changed. `position` tells the key's parts apart.
    ///
    /// Parts are handled as whole words, in registers. Comparing bytes that were just stored would stall the CPU.
    #[inline(always)]
    pub fn replace<T: NoUninit>(&mut self, position: usize, part: &mut T, new: T) -> bool {
        if words(part).zip(words(&new)).fold(0, |difference, (old, new)| difference | (old ^ new)) == 0 {
            return false;
        }
        let hash = |part: &T| words(part).fold(mix(position as u64), |hash, word| mix(hash ^ word));
        self.0 ^= hash(part) ^ hash(&new);
        *part = new;
        true
    }
}

#[inline(always)]
fn words<T: NoUninit>(value: &T) -> impl Iterator<Item = u64> {
    let (whole, rest) = bytemuck::bytes_of(value).as_chunks();
    let last = (!rest.is_empty()).then(|| rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
    whole.iter().copied().map(u64::from_ne_bytes).chain(last)
}

#[inline(always)]
fn mix(word: u64) -> u64 {
    let product = u128::from(word ^ 0x243F_6A88_85A3_08D3) * 0x9E37_79B9_7F4A_7C15;
    (product >> 64) as u64 ^ product as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fingerprint_depends_on_the_state_and_not_on_the_way_there() {
        let after = |steps: &[(usize, [u8; 12])]| {
            let (mut fingerprint, mut parts) = (Fingerprint::default(), [[0; 12]; 2]);
            steps.iter().for_each(|&(position, new)| assert!(fingerprint.replace(position, &mut parts[position], new)));
            fingerprint.0
        };
        let (first, mut last) = ([1; 12], [0; 12]);
        last[11] = 1;
        assert_eq!(after(&[(0, first), (1, first), (0, last)]), after(&[(0, last), (1, first)]));
        assert_ne!(after(&[(0, last), (1, first)]), after(&[(0, first), (1, last)]));
    }
}
