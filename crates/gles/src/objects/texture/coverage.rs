//! Which texels of a level have ever been written.
//!
//! No earlier draw can depend on a texel that was never written, so its first upload may overtake them. That is what
//! lets a glyph atlas fill up between draws without ending the render pass.

use super::Extent;

/// Larger levels are not tracked: their map would take more than 2 MiB.
const MAX_TRACKED_TEXELS: u64 = 4096 * 4096;

pub(super) enum Coverage {
    Nothing,
    /// A bit for each texel, with each row starting a new word.
    Some(Vec<u64>),
    /// Everything, as far as we know.
    All,
}

impl Coverage {
    /// Notes a write to a box in a level of size `level`. Returns whether it is the first write to all of its texels.
    pub(super) fn mark(&mut self, level: Extent, [x, y, z]: [u32; 3], size: Extent) -> bool {
        let row_words = level.width.div_ceil(64) as usize;
        let rows = level.height as usize * level.depth as usize;
        if size == level || row_words as u64 * 64 * rows as u64 > MAX_TRACKED_TEXELS {
            return matches!(std::mem::replace(self, Self::All), Self::Nothing);
        }
        if let Self::Nothing = self {
            *self = Self::Some(vec![0; row_words * rows]);
        }
        let Self::Some(words) = self else { return false };
        let (mut overlap, end) = (0, x + size.width);
        for word in x / 64..end.div_ceil(64) {
            let (low, high) = (x.saturating_sub(word * 64), (end - word * 64).min(64));
            let mask = u64::MAX << low & u64::MAX >> (64 - high);
            for row in (z..z + size.depth).flat_map(|z| (y..y + size.height).map(move |y| z * level.height + y)) {
                let bits = &mut words[row as usize * row_words + word as usize];
                overlap |= *bits & mask;
                *bits |= mask;
            }
        }
        overlap == 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LEVEL: Extent = Extent::new(200, 50, 2);

    #[test]
    fn boxes_that_touch_are_new_and_boxes_that_overlap_are_not() {
        let mut coverage = Coverage::Nothing;
        assert!(coverage.mark(LEVEL, [60, 10, 0], Extent::new(68, 5, 1)));
        for offset in [[128, 10, 0], [59, 10, 0], [60, 15, 0], [60, 10, 1]] {
            assert!(coverage.mark(LEVEL, offset, Extent::new(1, 1, 1)), "{offset:?}");
        }
        for offset in [[127, 14, 0], [60, 10, 0], [128, 10, 0]] {
            assert!(!coverage.mark(LEVEL, offset, Extent::new(1, 1, 1)), "{offset:?}");
        }
    }

    #[test]
    fn nothing_is_new_after_a_whole_write() {
        let mut coverage = Coverage::Nothing;
        assert!(coverage.mark(LEVEL, [0; 3], LEVEL));
        assert!(!coverage.mark(LEVEL, [3, 3, 0], Extent::new(1, 1, 1)));
    }
}
