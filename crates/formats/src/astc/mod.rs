//! Decoding ASTC, in its profile for low dynamic range and two dimensions.
//!
//! The names follow the chapter on ASTC in the Khronos Data Format Specification.

mod block;
mod endpoints;
mod integers;
mod partition;

use self::block::Block;
use crate::{Family, Format};

const BLOCK_BYTES: usize = 16;

/// Decodes tightly packed blocks to tightly packed RGBA bytes, in the format's own colour space.
pub fn decode_astc(format: Format, blocks: &[u8], width: u32, height: u32, destination: &mut [u8]) {
    let info = format.info();
    debug_assert_eq!(info.family, Family::Astc);
    let (width, size) = (width as usize, [info.block_width, info.block_height].map(usize::from));
    if width == 0 {
        return;
    }
    let texels = &mut destination.as_chunks_mut().0[..width * height as usize];
    let block_rows = blocks.as_chunks::<BLOCK_BYTES>().0.chunks(width.div_ceil(size[0]));
    for (blocks, rows) in block_rows.zip(texels.chunks_mut(width * size[1])) {
        for (&bytes, left) in blocks.iter().zip((0..width).step_by(size[0])) {
            let block = Block::new(u128::from_le_bytes(bytes), size, format.is_srgb());
            for (y, row) in rows.chunks_mut(width).enumerate() {
                for (x, texel) in row[left..].iter_mut().take(size[0]).enumerate() {
                    *texel = block.texel(x, y);
                }
            }
        }
    }
}

/// `count` bits, 32 at most, from bit `first` on.
#[inline]
fn field(bits: u128, first: u32, count: u32) -> u32 {
    (bits.unbounded_shr(first) as u64 & ((1 << count) - 1)) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    const MAGENTA: [u8; 4] = [255, 0, 255, 255];

    fn decode(bits: u128, width: u32, height: u32) -> Vec<[u8; 4]> {
        let mut bytes = vec![0; (4 * width * height) as usize];
        decode_astc(Format::Astc4x4, &bits.to_le_bytes(), width, height, &mut bytes);
        bytes.as_chunks().0.to_vec()
    }

    #[test]
    fn a_constant_block_gives_its_colour_and_one_of_high_range_gives_magenta() {
        let constant = 0xFFFF_0000_8080_4040_FFFF_FFFF_FFFF_FDFC;
        assert_eq!(decode(constant, 3, 2), [[0x40, 0x80, 0, 255]; 6]);
        assert_eq!(decode(constant | 1 << 9, 1, 1), [MAGENTA]);
        assert_eq!(decode(0, 1, 1), [MAGENTA]);
    }

    #[test]
    fn weights_blend_the_two_ends() {
        // A 4 by 4 grid of 2-bit weights, one partition, and luminance from 30 to 222.
        let header = 0x42 | 30 << 17 | 222 << 25;
        let weights = u128::from(0b11_10_01_00u8).reverse_bits();
        let first_row = decode(header | weights, 4, 4)[..4].iter().map(|texel| texel[0]).collect::<Vec<_>>();
        assert_eq!(first_row, [30, 93, 159, 222]);
    }

    #[test]
    fn any_bits_decode_in_every_size() {
        for &format in Format::ALL.iter().filter(|format| format.info().family == Family::Astc) {
            let blocks = crate::noise(format.image_bytes(250, 250, 1).unwrap());
            let mut bytes = vec![0; 4 * 250 * 250];
            decode_astc(format, &blocks, 250, 250, &mut bytes);
            assert!(bytes.as_chunks().0.iter().any(|&texel| texel != MAGENTA), "{format}");
        }
    }
}
