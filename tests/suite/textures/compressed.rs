//! Compressed formats.

use super::*;

/// An ETC block of one colour: each channel is 17 times its argument, plus 2.
pub fn etc_block(red: u8, green: u8, blue: u8) -> [u8; 8] {
    [red * 17, green * 17, blue * 17, 0, 0, 0, 0, 0]
}

#[test]
fn etc_blocks_can_be_updated_one_at_a_time() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        let format = gl::COMPRESSED_RGB8_ETC2;
        define_compressed(format, [7, 7], &[etc_block(15, 0, 0), etc_block(0, 0, 15)].repeat(2).concat());
        let green = etc_block(0, 15, 0);
        for (x, error) in [(4, gl::NO_ERROR), (1, gl::INVALID_OPERATION)] {
            // SAFETY: the data is one block.
            unsafe { glCompressedTexSubImage2D(gl::TEXTURE_2D, 0, x, 4, 3, 3, format, 8, green.as_ptr().cast()) };
            assert_error(error);
        }
        show_2d();
        assert_quarters([RED, BLUE, RED, GREEN]);
    });
}

#[test]
fn each_family_decodes_if_it_is_advertised_and_is_refused_if_not() {
    const EAC_HALF: [u8; 8] = [128, 0, 0, 0, 0, 0, 0, 0];
    const ASTC_GREEN: [u8; 16] = [0xFC, 0xFD, 255, 255, 255, 255, 255, 255, 0, 0, 255, 255, 0, 0, 255, 255];
    // Mode 6, with both endpoints at their largest.
    const BPTC_WHITE: [u8; 16] = [0xC0, 255, 255, 255, 255, 255, 255, 255, 1, 0, 0, 0, 0, 0, 0, 0];
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        let cases: [(&str, GLenum, &[u8], Rgba); 8] = [
            ("", gl::COMPRESSED_R11_EAC, &EAC_HALF, [128, 0, 0, 255]),
            ("", gl::COMPRESSED_RGBA8_ETC2_EAC, &[EAC_HALF, etc_block(0, 15, 0)].concat(), [2, 255, 2, 128]),
            ("", gl::COMPRESSED_SRGB8_ETC2, &etc_block(11, 0, 15), [130, 0, 255, 255]),
            ("GL_OES_compressed_ETC1_RGB8_texture", gl::ETC1_RGB8_OES, &etc_block(0, 15, 0), GREEN),
            ("GL_EXT_texture_compression_s3tc", gl::COMPRESSED_RGB_S3TC_DXT1_EXT, &[31, 0, 0, 0, 0, 0, 0, 0], BLUE),
            ("GL_EXT_texture_compression_rgtc", gl::COMPRESSED_RED_RGTC1_EXT, &[255, 0, 0, 0, 0, 0, 0, 0], RED),
            ("GL_EXT_texture_compression_bptc", gl::COMPRESSED_RGBA_BPTC_UNORM_EXT, &BPTC_WHITE, WHITE),
            ("GL_KHR_texture_compression_astc_ldr", gl::COMPRESSED_RGBA_ASTC_6x5_KHR, &ASTC_GREEN, GREEN),
        ];
        for (extension, format, block, expected) in cases {
            define_compressed(format, [4, 4], block);
            if extension.is_empty() || has_extension(extension) {
                assert_level(0, expected);
            } else {
                assert_error(gl::INVALID_ENUM);
            }
        }
    });
}
