//! Decoding of ETC1, ETC2 and EAC, for devices that cannot sample them.

use bytemuck::cast;

use crate::lanes::{Bytes, Kernel, Lanes, run_vectorised};
use crate::{Conversion, Family, Format, Storage};

/// Four rows of four pixels of up to four bytes.
type Tile<'a> = [&'a mut Bytes; 4];

/// Decodes a `width` by `height` image of ETC or EAC `blocks` into tightly packed pixels.
pub fn decode_etc(format: Format, blocks: &[u8], width: u32, height: u32, to: Storage, destination: &mut [u8]) {
    debug_assert!(matches!(format.info().family, Family::Etc1 | Family::Etc2));
    if width == 0 || height == 0 {
        return;
    }
    let decoded = match format {
        Format::EacR11 | Format::EacRg11 => Format::Rg16,
        Format::EacR11Snorm | Format::EacRg11Snorm => Format::Rg16Snorm,
        _ => Format::Rgba8,
    };
    let conversion = Conversion::new(decoded, to.actual);
    let columns = width.div_ceil(4) as usize;
    let stride = width as usize * usize::from(to.actual.info().block_bytes);
    // Whole rows go to the destination in order, as it may be write-combined memory.
    let mut strip = vec![[0; 16]; columns * 4];
    let strips = blocks.chunks_exact(columns * usize::from(format.info().block_bytes));
    for (blocks, rows) in strips.zip(destination[..stride * height as usize].chunks_mut(stride * 4)) {
        run_vectorised(Strip { format, blocks, pixels: &mut strip });
        for (source, row) in strip.chunks_exact(columns).zip(rows.chunks_exact_mut(stride)) {
            conversion.row(source.as_flattened(), row);
        }
    }
}

/// One row of blocks, which decodes to four rows of pixels.
struct Strip<'a> {
    format: Format,
    blocks: &'a [u8],
    pixels: &'a mut [Bytes],
}

impl Kernel for Strip<'_> {
    #[inline(always)]
    fn run(self, lanes: impl Lanes) {
        use Format::*;
        let (columns, words) = (self.pixels.len() / 4, usize::from(self.format.info().block_bytes) / 8);
        let (upper, lower) = self.pixels.split_at_mut(2 * columns);
        let ((first, second), (third, fourth)) = (upper.split_at_mut(columns), lower.split_at_mut(columns));
        let tiles = first.iter_mut().zip(second).zip(third.iter_mut().zip(fourth));
        for (block, ((first, second), (third, fourth))) in self.blocks.as_chunks().0.chunks_exact(words).zip(tiles) {
            let mut tile = [first, second, third, fourth];
            let word = |index: usize| u64::from_be_bytes(block[index]);
            if let EacR11 | EacRg11 | EacR11Snorm | EacRg11Snorm = self.format {
                let signed = matches!(self.format, EacR11Snorm | EacRg11Snorm);
                for channel in 0..words {
                    scatter(&mut tile, channel * 2, word(channel), eleven_bit_palette(word(channel), signed));
                }
            } else {
                decode_colors(lanes, &mut tile, word(words - 1), matches!(self.format, Etc2Rgb8A1 | Etc2Srgb8A1));
                if words == 2 {
                    scatter(&mut tile, 3, word(0), alpha_palette(word(0)));
                }
            }
        }
    }
}

/// `count` bits of a block, from bit `lowest` up.
#[inline(always)]
fn bits(block: u64, lowest: u32, count: u32) -> i32 {
    (block >> lowest) as i32 & ((1 << count) - 1)
}

/// Widens a channel of `count` bits to eight.
#[inline(always)]
fn widen(value: i32, count: u32) -> i32 {
    value << (8 - count) | value >> (2 * count - 8)
}

/// An opaque RGBA pixel, from channels of `count` bits.
#[inline(always)]
fn color([red, green, blue]: [i32; 3], count: u32) -> u32 {
    (widen(red, count) | widen(green, count) << 8 | widen(blue, count) << 16) as u32 | 0xFF << 24
}

/// Four colours, and what to add to or take from the red, green and blue of each.
#[derive(Clone, Copy)]
struct Palette {
    bases: [u32; 4],
    up: [u32; 4],
    down: [u32; 4],
}

const GREY: u32 = 0x01_0101;

#[inline(always)]
fn decode_colors(lanes: impl Lanes, tile: &mut Tile, block: u64, punch_through: bool) {
    let field = |lowest, count| bits(block, lowest, count);
    // With punch-through alpha, the bit that selects the differential modes says "opaque" instead.
    let (is_individual, transparent) = (field(33, 1) == 0 && !punch_through, field(33, 1) == 0 && punch_through);
    let base = [field(59, 5), field(51, 5), field(43, 5)];
    let moved = |channel: usize| base[channel] + (field(56 - 8 * channel as u32, 3) << 29 >> 29);
    let overflows = |channel| !(0..32).contains(&moved(channel));
    let halves = |first, second| {
        [half_palette(first, field(37, 3), transparent), half_palette(second, field(34, 3), transparent)]
    };
    let mut palettes = if is_individual {
        let four_bit = |lowest| color([field(lowest + 16, 4), field(lowest + 8, 4), field(lowest, 4)], 4);
        halves(four_bit(44), four_bit(40))
    } else if overflows(0) {
        [t_palette(block); 2]
    } else if overflows(1) {
        [h_palette(block); 2]
    } else if overflows(2) {
        return decode_planar(tile, block);
    } else {
        halves(color(base, 5), color([moved(0), moved(1), moved(2)], 5))
    };
    let mut colors = [[0; 16]; 2];
    for (palette, colors) in palettes.iter_mut().zip(&mut colors) {
        if transparent {
            (palette.bases[2], palette.up[2]) = (0, 0);
        }
        *colors = lanes.offset(cast(palette.bases), cast(palette.up), cast(palette.down));
    }
    paint(lanes, tile, block, colors);
}

#[inline(always)]
fn half_palette(base: u32, table: i32, transparent: bool) -> Palette {
    const INTENSITIES: [(u32, u32); 8] = [(2, 8), (5, 17), (9, 29), (13, 42), (18, 60), (24, 80), (33, 106), (47, 183)];
    let (small, large) = INTENSITIES[table as usize];
    let (small, large) = (if transparent { 0 } else { small * GREY }, large * GREY);
    Palette { bases: [base; 4], up: [small, large, 0, 0], down: [0, 0, small, large] }
}

const DISTANCES: [u32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];

#[inline(always)]
fn t_palette(block: u64) -> Palette {
    let field = |lowest, count| bits(block, lowest, count);
    let lone = color([field(59, 2) << 2 | field(56, 2), field(52, 4), field(48, 4)], 4);
    let line = color([field(44, 4), field(40, 4), field(36, 4)], 4);
    let distance = DISTANCES[(field(34, 2) << 1 | field(32, 1)) as usize] * GREY;
    Palette { bases: [lone, line, line, line], up: [0, distance, 0, 0], down: [0, 0, 0, distance] }
}

#[inline(always)]
fn h_palette(block: u64) -> Palette {
    let field = |lowest, count| bits(block, lowest, count);
    let first = color([field(59, 4), field(56, 3) << 1 | field(52, 1), field(51, 1) << 3 | field(47, 3)], 4);
    let second = color([field(43, 4), field(39, 4), field(35, 4)], 4);
    let descending = first.swap_bytes() >= second.swap_bytes();
    let distance = DISTANCES[(field(34, 1) << 2 | field(32, 1) << 1 | i32::from(descending)) as usize] * GREY;
    Palette { bases: [first, first, second, second], up: [distance, 0, distance, 0], down: [0, distance, 0, distance] }
}

#[inline(always)]
fn decode_planar(tile: &mut Tile, block: u64) {
    let field = |lowest, count| bits(block, lowest, count);
    let corner = |red, green, blue| [widen(red, 6), widen(green, 7), widen(blue, 6), 255];
    let origin =
        corner(field(57, 6), field(56, 1) << 6 | field(49, 6), field(48, 1) << 5 | field(43, 2) << 3 | field(39, 3));
    let right = corner(field(34, 5) << 1 | field(32, 1), field(25, 7), field(19, 6));
    let below = corner(field(13, 6), field(6, 7), field(0, 6));
    for (y, row) in (0..).zip(tile) {
        for (lane, byte) in row.iter_mut().enumerate() {
            let (x, channel) = (lane as i32 / 4, lane % 4);
            let slopes = x * (right[channel] - origin[channel]) + y * (below[channel] - origin[channel]);
            *byte = ((slopes + 4 * origin[channel] + 2) >> 2).clamp(0, 255) as u8;
        }
    }
}

/// The look-up that paints a row, given its pixels' low index bits and then their high ones.
static ROW_INDICES: [Bytes; 256] = {
    let (mut rows, mut position) = ([[0; 16]; 256], 0);
    while position < 256 * 16 {
        let (code, lane) = (position / 16, position % 16);
        let entry = (code >> (lane / 4) & 1) | (code >> (lane / 4 + 4) & 1) << 1;
        rows[code][lane] = (entry * 4 + lane % 4) as u8;
        position += 1;
    }
    rows
};

/// Gives each pixel the colour that its two index bits choose from its half of the block.
#[inline(always)]
fn paint(lanes: impl Lanes, tile: &mut Tile, block: u64, palettes: [Bytes; 2]) {
    let stacked = bits(block, 32, 1) as usize;
    for (y, row) in tile.iter_mut().enumerate() {
        // Pixel (x, y) has bit 4x + y of each 16-bit plane, so a row has every fourth bit.
        let spread = (block as u32) >> y & 0x1111_1111;
        let pairs = (spread | spread >> 3) & 0x0303_0303;
        let nibbles = pairs | pairs >> 6;
        let indices = ROW_INDICES[(nibbles & 0xF | nibbles >> 12 & 0xF0) as usize];
        let (left, right) = (stacked & (y / 2), (stacked ^ 1) | (y / 2));
        **row = lanes.look_up(palettes[left], indices);
        row[8..].copy_from_slice(&lanes.look_up(palettes[right], indices)[8..]);
    }
}

/// The eight offsets of an EAC block, before its multiplier.
#[inline(always)]
fn eac_modifiers(block: u64) -> [i32; 8] {
    #[rustfmt::skip]
    const STEPS: [[i32; 4]; 16] = [
        [2, 5, 8, 14], [2, 6, 9, 12], [1, 4, 7, 12], [1, 3, 5, 12], [2, 5, 7, 11], [2, 6, 8, 10], [3, 6, 7, 10],
        [2, 4, 7, 10], [1, 5, 7, 9], [1, 4, 7, 9], [1, 3, 7, 9], [1, 4, 6, 9], [2, 3, 6, 9], [0, 1, 2, 9],
        [3, 5, 7, 8], [2, 4, 6, 8],
    ];
    let [a, b, c, d] = STEPS[bits(block, 48, 4) as usize];
    [-a - 1, -b - 1, -c - 1, -d - 1, a, b, c, d]
}

#[inline(always)]
fn alpha_palette(block: u64) -> [[u8; 1]; 8] {
    eac_modifiers(block).map(|modifier| [(bits(block, 56, 8) + modifier * bits(block, 52, 4)).clamp(0, 255) as u8])
}

/// The block's values, widened to 16 bits.
#[inline(always)]
fn eleven_bit_palette(block: u64, signed: bool) -> [[u8; 2]; 8] {
    let (base, multiplier) = (bits(block, 56, 8), (bits(block, 52, 4) * 8).max(1));
    eac_modifiers(block).map(|modifier| {
        let widened = if signed {
            let value = (i32::from(base as i8).max(-127) * 8 + modifier * multiplier).clamp(-1023, 1023);
            (value.abs() << 5 | value.abs() >> 5) * value.signum()
        } else {
            let value = (base * 8 + 4 + modifier * multiplier).clamp(0, 2047);
            value << 5 | value >> 6
        };
        (widened as u16).to_le_bytes()
    })
}

/// Writes the value that each pixel's three index bits choose, `offset` bytes into the pixel.
#[inline(always)]
fn scatter<const BYTES: usize>(tile: &mut Tile, offset: usize, block: u64, values: [[u8; BYTES]; 8]) {
    for pixel in 0..16 {
        let value = values[bits(block, 45 - 3 * pixel as u32, 3) as usize];
        tile[pixel % 4][pixel / 4 * 4 + offset..][..BYTES].copy_from_slice(&value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lanes::Scalar;

    fn decode(format: Format, words: &[u64], to: Format) -> Vec<u8> {
        let blocks: Vec<u8> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
        let mut pixels = vec![0; to.image_bytes(4, 4, 1).unwrap()];
        decode_etc(format, &blocks, 4, 4, to.into(), &mut pixels);
        pixels
    }

    fn top_row(format: Format, words: &[u64]) -> Vec<[u8; 4]> {
        decode(format, words, Format::Rgba8).as_chunks().0[..4].to_vec()
    }

    /// Gives the top row's pixels the indices 0, 1, 2 and 3.
    const COUNTING: u64 = 0x1100_1010;

    #[test]
    fn individual_blocks_have_a_colour_and_a_table_for_each_half() {
        let row = top_row(Format::Etc1Rgb8, &[0x1F_28_30_1C << 32 | COUNTING]);
        assert_eq!(row, [[19, 36, 53, 255], [25, 42, 59, 255], [208, 89, 0, 255], [72, 0, 0, 255]]);
    }

    #[test]
    fn red_overflow_selects_the_t_mode() {
        let row = top_row(Format::Etc2Rgb8, &[0xFB_12_34_5F << 32 | COUNTING]);
        assert_eq!(row, [[255, 17, 34, 255], [115, 132, 149, 255], [51, 68, 85, 255], [0, 4, 21, 255]]);
    }

    #[test]
    fn green_overflow_selects_the_h_mode() {
        let row = top_row(Format::Etc2Rgb8, &[0x40_04_11_A2 << 32 | COUNTING]);
        assert_eq!(row, [[142, 6, 6, 255], [130, 0, 0, 255], [40, 57, 74, 255], [28, 45, 62, 255]]);
    }

    #[test]
    fn blue_overflow_selects_the_planar_mode() {
        let row = top_row(Format::Etc2Rgb8, &[0x00_00_04_7F << 32]);
        assert_eq!(row, [0, 64, 128, 191].map(|red| [red, 0, 0, 255]));
    }

    #[test]
    fn punch_through_makes_index_two_transparent() {
        let row = top_row(Format::Etc2Rgb8A1, &[0x80_80_80_00 << 32 | COUNTING]);
        assert_eq!(row, [[132, 132, 132, 255], [140, 140, 140, 255], [0; 4], [124, 124, 124, 255]]);
    }

    #[test]
    fn eac_scales_its_modifiers_and_widens() {
        let block = 0x80_20 << 48 | 7 << 45;
        assert_eq!(top_row(Format::Etc2Rgba8, &[block, 0])[..2], [[2, 2, 2, 156], [2, 2, 2, 122]]);
        assert_eq!(decode(Format::EacR11, &[block], Format::R16)[..2], (1252u16 << 5 | 1252 >> 6).to_le_bytes());
        assert_eq!(decode(Format::EacR11Snorm, &[block], Format::R16Snorm)[2..4], (-32767i16).to_le_bytes());
    }

    #[test]
    fn vector_and_scalar_decoding_agree() {
        for format in Format::ALL.iter().copied().filter(|format| format.info().family == Family::Etc2) {
            let blocks = crate::noise(format.image_bytes(4000, 4, 1).unwrap());
            let (mut scalar, mut vector) = (vec![[0; 16]; 4000], vec![[0; 16]; 4000]);
            Strip { format, blocks: &blocks, pixels: &mut scalar }.run(Scalar);
            run_vectorised(Strip { format, blocks: &blocks, pixels: &mut vector });
            assert!(scalar == vector, "{format:?}");
        }
    }

    #[test]
    fn partial_blocks_are_cropped() {
        let blocks = crate::noise(32);
        let (mut whole, mut cropped) = ([[[0; 4]; 8]; 8], [[[0; 4]; 5]; 6]);
        decode_etc(Format::Etc2Rgb8, &blocks, 8, 8, Format::Rgba8.into(), whole.as_flattened_mut().as_flattened_mut());
        decode_etc(
            Format::Etc2Rgb8,
            &blocks,
            5,
            6,
            Format::Rgba8.into(),
            cropped.as_flattened_mut().as_flattened_mut(),
        );
        assert!(cropped.iter().zip(&whole).all(|(part, row)| part[..] == row[..5]));
    }
}
