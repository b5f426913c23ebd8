//! Which partition a texel is in. Each has a sawtooth over the block, drawn from a hash, and the highest wins.

/// Blocks with fewer texels than this have their coordinates doubled.
const SMALL_BLOCK: usize = 31;

#[derive(Default)]
pub(super) struct Pattern {
    /// For each partition: the step along x, the step along y, and the start.
    sawtooths: [[u32; 3]; 4],
}

impl Pattern {
    /// For 2, 3 or 4 partitions.
    pub fn new(seed: u32, partitions: usize, texels: usize) -> Self {
        let random = hash(seed + 1024 * (partitions as u32 - 1));
        let mut shifts = [if seed & 2 == 0 { 5 } else { 4 }, if partitions == 3 { 6 } else { 5 }];
        if seed & 1 == 0 {
            shifts.reverse();
        }
        let scale = if texels < SMALL_BLOCK { 2 } else { 1 };
        let mut pattern = Self::default();
        for (index, sawtooth) in pattern.sawtooths[..partitions].iter_mut().enumerate() {
            let step = |axis: usize| scale * ((random >> (8 * index + 4 * axis) & 0xF).pow(2) >> shifts[axis]);
            *sawtooth = [step(0), step(1), random >> (14 - 4 * index)];
        }
        pattern
    }

    #[inline]
    pub fn partition(&self, x: usize, y: usize) -> usize {
        let heights =
            self.sawtooths.map(|[along_x, along_y, start]| (along_x * x as u32 + along_y * y as u32 + start) & 0x3F);
        (1..heights.len()).fold(0, |best, index| if heights[index] > heights[best] { index } else { best })
    }
}

fn hash(mut value: u32) -> u32 {
    value ^= value >> 15;
    value = value.wrapping_mul(0xEEDE_0891);
    value ^= value >> 5;
    value = value.wrapping_add(value << 16);
    value ^= value >> 7;
    value ^= value >> 3;
    value ^= value << 6;
    value ^ value >> 17
}
