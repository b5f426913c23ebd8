//! One block: where its fields are, and the colour of each texel.

use super::integers::Range;
use super::partition::Pattern;
use super::{endpoints, field};

/// What a block that is not valid, or needs high dynamic range, decodes to.
const ERROR_COLOR: [u8; 4] = [255, 0, 255, 255];
const MAX_WEIGHTS: usize = 64;
const MAX_COLOR_VALUES: usize = 18;
/// Interpolation reads one row and one column past the grid, with no effect, in each of two planes.
const WEIGHT_ROOM: usize = MAX_WEIGHTS + 2 * 13;

#[expect(clippy::large_enum_variant, reason = "there is one at a time, on the stack")]
pub(super) enum Block {
    Constant([u8; 4]),
    Weighted(Weighted),
}

pub(super) struct Weighted {
    grid: Grid,
    weights: [u8; WEIGHT_ROOM],
    /// For each axis, what takes a texel's coordinate to the grid's, with 10 bits of fraction.
    steps: [usize; 2],
    /// The channel that has weights of its own.
    second_plane: Option<usize>,
    pattern: Pattern,
    /// For each partition, widened to 16 bits.
    ends: [Option<[[u32; 4]; 2]>; 4],
    is_srgb: bool,
}

/// What the block mode says of the weights.
#[derive(Clone, Copy)]
struct Grid {
    size: [usize; 2],
    planes: usize,
    range: Range,
}

impl Grid {
    fn of(bits: u128) -> Option<Self> {
        let of = |first, count| field(bits, first, count) as usize;
        let (a, b, mut is_precise, mut is_dual) = (of(5, 2), of(7, 2), of(9, 1), of(10, 1));
        let (range, size) = match (of(0, 2), of(2, 2)) {
            (0, 0) => return None,
            (0, range) if b == 2 => {
                (is_precise, is_dual) = (0, 0);
                (range, [a + 6, of(9, 2) + 6])
            }
            (0, range) if b == 3 => (range, *[[6, 10], [10, 6]].get(a)?),
            (0, range) => (range, [[12, a + 2], [a + 2, 12]][b]),
            (range, 3) if b < 2 => (range, [a + 2, b + 6]),
            (range, layout) => (range, [[b + 4, a + 2], [b + 8, a + 2], [a + 2, b + 8], [b, a + 2]][layout]),
        };
        Some(Self { size, planes: 1 + is_dual, range: Range::numbered(2 * (range - 1) + of(4, 1) + 6 * is_precise) })
    }
}

impl Block {
    pub fn new(bits: u128, size: [usize; 2], is_srgb: bool) -> Self {
        const VOID_EXTENT: u32 = 0x1FC;
        let block = match field(bits, 0, 9) {
            VOID_EXTENT => constant_color(bits, is_srgb).map(Self::Constant),
            _ => Weighted::new(bits, size, is_srgb).map(Self::Weighted),
        };
        block.unwrap_or(Self::Constant(ERROR_COLOR))
    }

    #[inline]
    pub fn texel(&self, x: usize, y: usize) -> [u8; 4] {
        match self {
            Self::Constant(color) => *color,
            Self::Weighted(block) => block.texel(x, y),
        }
    }
}

fn constant_color(bits: u128, is_srgb: bool) -> Option<[u8; 4]> {
    const LOW_RANGE: u32 = 0b110;
    let extent @ [left, right, bottom, top] = [12, 25, 38, 51].map(|first| field(bits, first, 13));
    let is_valid = field(bits, 9, 3) == LOW_RANGE && (extent == [0x1FFF; 4] || (left < right && bottom < top));
    is_valid.then(|| [64, 80, 96, 112].map(|first| narrow(field(bits, first, 16), is_srgb)))
}

#[inline]
fn narrow(value: u32, is_srgb: bool) -> u8 {
    (if is_srgb { value >> 8 } else { (value + 128) / 257 }) as u8
}

impl Weighted {
    fn new(bits: u128, size: [usize; 2], is_srgb: bool) -> Option<Self> {
        let (grid, partitions) = (Grid::of(bits)?, field(bits, 11, 2) as usize + 1);
        let weight_count = grid.size[0] * grid.size[1] * grid.planes;
        let weight_bits = grid.range.length(weight_count);
        let fits = weight_count <= MAX_WEIGHTS && grid.size[0] <= size[0] && grid.size[1] <= size[1];
        if !fits || !(24..=96).contains(&weight_bits) || (grid.planes, partitions) == (2, 4) {
            return None;
        }

        // The weights grow down from the top of the block, and some fields lie just below them.
        let mut end = u128::BITS - weight_bits;
        let mut take_from_end = |count: u32| {
            end -= count;
            field(bits, end, count)
        };
        let modes = endpoint_modes(bits, partitions, &mut take_from_end);
        let second_plane = (grid.planes == 2).then(|| take_from_end(2) as usize);

        let (modes, start) = (&modes[..partitions], if partitions == 1 { 17 } else { 29 });
        let mut values = [0; MAX_COLOR_VALUES];
        let values = values.get_mut(..modes.iter().map(|&mode| endpoints::value_count(mode)).sum())?;
        Range::for_colors(values.len(), end.checked_sub(start)?)?.read(bits >> start, values, Range::color);
        let widen = |channel: u8| u32::from(channel) << 8 | if is_srgb { 0x80 } else { channel.into() };
        let (mut ends, mut values) = ([None; 4], &*values);
        for (ends, &mode) in ends.iter_mut().zip(modes) {
            let own = values.split_off(..endpoints::value_count(mode))?;
            *ends = endpoints::decode(mode, own).map(|colors| colors.map(|color| color.map(widen)));
        }

        let mut weights = [0; WEIGHT_ROOM];
        grid.range.read(bits.reverse_bits(), &mut weights[..weight_count], Range::weight);
        let steps = [0, 1].map(|axis| (1024 + size[axis] / 2) / (size[axis] - 1) * (grid.size[axis] - 1));
        let pattern = match partitions {
            1 => Pattern::default(),
            _ => Pattern::new(field(bits, 13, 10), partitions, size[0] * size[1]),
        };
        Some(Self { grid, weights, steps, second_plane, pattern, ends, is_srgb })
    }

    #[inline]
    fn texel(&self, x: usize, y: usize) -> [u8; 4] {
        let Some([low, high]) = self.ends[self.pattern.partition(x, y)] else { return ERROR_COLOR };
        let mut weights = [self.weight(x, y, 0); 4];
        if let Some(channel) = self.second_plane {
            weights[channel] = self.weight(x, y, 1);
        }
        let blend =
            |channel: usize| (low[channel] * (64 - weights[channel]) + high[channel] * weights[channel] + 32) / 64;
        std::array::from_fn(|channel| narrow(blend(channel), self.is_srgb))
    }

    /// Interpolates between the four nearest points of the grid, in sixteenths.
    #[inline]
    fn weight(&self, x: usize, y: usize, plane: usize) -> u32 {
        let (along, down) = ((self.steps[0] * x + 32) >> 6, (self.steps[1] * y + 32) >> 6);
        let (right, below) = (along % 16, down % 16);
        let (corner, width) = (along / 16 + down / 16 * self.grid.size[0], self.grid.size[0]);
        let at = |step: usize| usize::from(self.weights[(corner + step) * self.grid.planes + plane]);
        let both = (right * below + 8) / 16;
        let sum = at(0) * (16 + both - right - below)
            + at(1) * (right - both)
            + at(width) * (below - both)
            + at(width + 1) * both;
        (sum as u32 + 8) / 16
    }
}

/// Each partition's colour endpoint mode.
fn endpoint_modes(bits: u128, partitions: usize, mut take_from_end: impl FnMut(u32) -> u32) -> [u32; 4] {
    let partitions = partitions as u32;
    match field(bits, 23, 2) {
        _ if partitions == 1 => [field(bits, 13, 4); 4],
        0 => [field(bits, 25, 4); 4],
        classes => {
            // A bit for each partition that is of the higher of two classes, and then two for each one's mode.
            let own = u128::from(field(bits, 25, 4) | take_from_end(3 * partitions - 4) << 4);
            [0, 1, 2, 3].map(|index| (classes - 1 + field(own, index, 1)) << 2 | field(own, partitions + 2 * index, 2))
        }
    }
}
