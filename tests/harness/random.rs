//! Seeded randomness that no new release of a crate can change, so that a seed names a test for good.

use std::ops::Range;

/// SplitMix64.
#[derive(Clone)]
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub fn range(&mut self, range: Range<i32>) -> i32 {
        range.start + self.below(range.len()) as i32
    }

    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// Damages `items` in one of the ways that files get damaged. `fresh` makes up an item.
    pub fn mutate<T: Clone>(&mut self, items: &mut Vec<T>, fresh: impl FnOnce(&mut Self) -> T) {
        let start = self.below(items.len() + 1);
        let end = items.len().min(start + 1 + self.below(16));
        match self.below(8) {
            0 => items.truncate(start),
            1 => drop(items.drain(start..end)),
            2 => drop(items.splice(start..start, items[start..end].to_vec())),
            3 | 4 => items.insert(start, fresh(self)),
            _ => drop(items.splice(start..end.min(start + 1), [fresh(self)])),
        }
    }
}
