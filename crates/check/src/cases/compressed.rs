//! One block of each family of compressed formats, whether the device or glesvk decodes it.

use super::Group;
use crate::kit::*;

/// Differential mode from the colour (8, 16, 24) of 31, which is opaque where there is punch-through alpha. The left
/// half adds 13 and the right half 42.
const ETC: [u8; 8] = [8 << 3, 16 << 3, 24 << 3, 0b0110_1110, 0, 0, 0xff, 0];
const ETC_COLORS: [[f32; 3]; 2] = [[79.0, 145.0, 211.0], [108.0, 174.0, 240.0]];
/// A base of 50, to which every texel adds twice 14.
const EAC: [u8; 8] = [50, 0x20, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff];
/// Red on the left and blue on the right.
const DXT1: [u8; 8] = [0x00, 0xf8, 0x1f, 0x00, 0x50, 0x50, 0x50, 0x50];
/// Every texel takes the first of two values.
const RGTC: [u8; 8] = [204, 51, 0, 0, 0, 0, 0, 0];
/// A void-extent block, which is one colour.
const ASTC: [u8; 16] = [0xfc, 0xfd, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x33, 0x33, 0x66, 0x66, 0x99, 0x99, 0xff, 0xff];

pub fn add(group: &mut Group) {
    let etc = |decode: fn(f32) -> f32, alpha: f32| {
        ETC_COLORS.map(|color| color.map(|channel| decode(channel / 255.0))).map(|[r, g, b]| [r, g, b, alpha / 255.0])
    };
    let (linear, srgb) = (|value| value, |value: f32| ((value + 0.055) / 1.055).powf(2.4));
    let (unsigned, signed) = (628.0 / 2047.0, 624.0 / 1023.0);
    let mut add = |format: GLenum, extension: &'static str, parts: &[&[u8]], halves: [[f32; 4]; 2]| {
        let block = parts.concat();
        group.add(label(format).replace("compressed_", ""), move || {
            if !lacks(extension) {
                check(format, &block, halves);
            }
        });
    };
    add(gl::COMPRESSED_RGB8_ETC2, "", &[&ETC], etc(linear, 255.0));
    add(gl::COMPRESSED_SRGB8_ETC2, "", &[&ETC], etc(srgb, 255.0));
    add(gl::COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, "", &[&ETC], etc(linear, 255.0));
    add(gl::COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, "", &[&ETC], etc(srgb, 255.0));
    add(gl::COMPRESSED_RGBA8_ETC2_EAC, "", &[&EAC, &ETC], etc(linear, 78.0));
    add(gl::COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, "", &[&EAC, &ETC], etc(srgb, 78.0));
    add(gl::COMPRESSED_R11_EAC, "", &[&EAC], [[unsigned, 0.0, 0.0, 1.0]; 2]);
    add(gl::COMPRESSED_SIGNED_R11_EAC, "", &[&EAC], [[signed, 0.0, 0.0, 1.0]; 2]);
    add(gl::COMPRESSED_RG11_EAC, "", &[&EAC, &EAC], [[unsigned, unsigned, 0.0, 1.0]; 2]);
    add(gl::COMPRESSED_SIGNED_RG11_EAC, "", &[&EAC, &EAC], [[signed, signed, 0.0, 1.0]; 2]);
    add(gl::ETC1_RGB8_OES, "GL_OES_compressed_ETC1_RGB8_texture", &[&ETC], etc(linear, 255.0));
    add(gl::COMPRESSED_RGB_S3TC_DXT1_EXT, "GL_EXT_texture_compression_dxt1", &[&DXT1], [RED, BLUE].map(to_floats));
    let translucent = [[1.0, 0.0, 0.0, 0.8], [0.0, 0.0, 1.0, 0.8]];
    add(gl::COMPRESSED_RGBA_S3TC_DXT5_EXT, "GL_EXT_texture_compression_s3tc", &[&RGTC, &DXT1], translucent);
    add(gl::COMPRESSED_RED_RGTC1_EXT, "GL_EXT_texture_compression_rgtc", &[&RGTC], [[0.8, 0.0, 0.0, 1.0]; 2]);
    add(gl::COMPRESSED_RGBA_ASTC_4x4_KHR, "GL_KHR_texture_compression_astc_ldr", &[&ASTC], [[0.2, 0.4, 0.6, 1.0]; 2]);
}

fn check(format: GLenum, block: &[u8], [left, right]: [[f32; 4]; 2]) {
    empty_texture(gl::TEXTURE_2D);
    // SAFETY: the size is the block's.
    unsafe { glCompressedTexImage2D(gl::TEXTURE_2D, 0, format, 4, 4, 0, block.len() as i32, block.as_ptr().cast()) };
    value_target();
    use_value_expression("uniform sampler2D image;", "texelFetch(image, pixel, 0)");
    quad([0, 0, 4, 4]);
    expect_values(4, &[left, left, right, right].repeat(4), 0.01);
}
