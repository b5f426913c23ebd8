//! Uses of textures that GL refuses and other drivers take.

use super::*;
use crate::debug::{assert_forgiven, debug_test, take_log};

fn update_texel<T: Pod>(format: GLenum, kind: GLenum, texel: T) {
    // SAFETY: each test gives the texel that its arguments describe.
    unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 1, 1, format, kind, (&raw const texel).cast()) };
}

fn attach_level(texture: GLuint, level: i32) -> GLenum {
    glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, texture, level);
    glCheckFramebufferStatus(gl::FRAMEBUFFER)
}

#[test]
fn the_internal_format_need_not_match_the_order_or_encoding_of_the_data() {
    debug_test(|| {
        for (internal, format, expected) in [
            (gl::RGBA, gl::BGRA_EXT, [0, 128, 255, 255]),
            (gl::RGBA8, gl::BGRA_EXT, [0, 128, 255, 255]),
            (gl::SRGB8_ALPHA8, gl::BGRA_EXT, [0, 55, 255, 255]),
            (gl::BGRA_EXT, gl::RGBA, [255, 128, 0, 255]),
            (gl::SRGB_EXT, gl::RGB, [255, 55, 0, 255]),
            (gl::SRGB_ALPHA_EXT, gl::RGBA, [255, 55, 0, 255]),
        ] {
            bind_new(gl::TEXTURE_2D);
            define(gl::TEXTURE_2D, 0, (internal, format, gl::UNSIGNED_BYTE), [1, 1], &[255_u8, 128, 0, 255]);
            assert_forgiven("internalformat does not go with");
            assert_level(0, expected);
        }
    });
}

#[test]
fn depth_textures_take_the_formats_of_desktop_gl() {
    debug_test(|| {
        for formats in [
            (gl::DEPTH_COMPONENT, gl::DEPTH_COMPONENT, gl::FLOAT),
            (gl::DEPTH_STENCIL, gl::DEPTH_STENCIL, gl::FLOAT_32_UNSIGNED_INT_24_8_REV),
        ] {
            bind_new(gl::TEXTURE_2D);
            define(gl::TEXTURE_2D, 0, formats, [1, 1], &[0.25_f32, 0.0]);
            assert_forgiven("internalformat does not go with");
            show("sampler2D", "texture(image, uv).rrrr");
            assert_all_pixels([64; 4]);
        }
    });
}

#[test]
fn an_update_may_have_another_order_or_for_an_unsized_texture_another_type() {
    debug_test(|| {
        texture(1, 1, &[GREEN]);
        update_texel(gl::BGRA_EXT, gl::UNSIGNED_BYTE, RED);
        assert_forgiven("was updated with");
        assert_level(0, BLUE);
        update_texel(gl::RGBA, gl::FLOAT, to_floats(YELLOW));
        assert_error(gl::INVALID_OPERATION);

        define(gl::TEXTURE_2D, 0, (gl::RGBA, gl::RGBA, gl::UNSIGNED_BYTE), [1, 1], &[GREEN]);
        update_texel(gl::RGBA, gl::UNSIGNED_BYTE, RED);
        assert!(take_log().iter().all(|&(kind, _)| kind != gl::DEBUG_TYPE_PORTABILITY));
        update_texel(gl::RGBA, gl::FLOAT, to_floats(YELLOW));
        assert_forgiven("was updated with");
        assert_level(0, YELLOW);
    });
}

#[test]
fn an_unsized_texture_has_only_the_half_floats_of_es_2() {
    gl_test(|| {
        define::<u8>(gl::TEXTURE_2D, 0, (gl::RGBA, gl::RGBA, gl::HALF_FLOAT), [1, 1], &[]);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn an_etc1_texture_can_be_updated() {
    debug_test(|| {
        bind_new(gl::TEXTURE_2D);
        define_compressed(gl::ETC1_RGB8_OES, [4, 4], &[0; 8]);
        let green = [0_u8, 255, 0, 0, 0, 0, 0, 0];
        // SAFETY: the size is the block's.
        unsafe {
            glCompressedTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 4, 4, gl::ETC1_RGB8_OES, 8, green.as_ptr().cast())
        };
        assert_forgiven("was updated");
        assert_level(0, [2, 255, 2, 255]);
    });
}

#[test]
fn an_unsized_srgb_texture_gets_mipmaps() {
    debug_test(|| {
        for format in [gl::SRGB_EXT, gl::SRGB_ALPHA_EXT] {
            bind_new(gl::TEXTURE_2D);
            define(gl::TEXTURE_2D, 0, (format, format, gl::UNSIGNED_BYTE), [1, 2], &[BLACK, WHITE]);
            glGenerateMipmap(gl::TEXTURE_2D);
            assert_forgiven("mipmaps were generated");
            set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
            assert_level(1, [128, 128, 128, 255]);
        }
    });
}

#[test]
fn a_level_outside_base_and_max_can_be_drawn_from_the_one_inside() {
    debug_test(|| {
        let name = texture(4, 4, &[GREEN; 16]);
        glGenerateMipmap(gl::TEXTURE_2D);
        set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
        empty_framebuffer();
        for (from, to, expected) in [(0, 1, BLUE), (1, 2, RED), (2, 0, GREEN)] {
            set(gl::TEXTURE_2D, gl::TEXTURE_BASE_LEVEL, from);
            set(gl::TEXTURE_2D, gl::TEXTURE_MAX_LEVEL, from);
            assert_eq!(attach_level(name, to), gl::FRAMEBUFFER_COMPLETE);
            assert_forgiven("not part of a complete texture");
            show("sampler2D", "texture(image, uv).brga");
            assert_pixel(0, 0, expected);
        }
    });
}

#[test]
fn a_later_level_needs_a_whole_chain_only_if_the_filter_does() {
    debug_test(|| {
        let name = texture(4, 4, &[]);
        define_solid(gl::TEXTURE_2D, 1, [2, 2], RED);
        empty_framebuffer();
        assert_eq!(attach_level(name, 1), gl::FRAMEBUFFER_COMPLETE);
        assert_forgiven("not part of a complete texture");
        set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR_MIPMAP_LINEAR);
        assert_eq!(attach_level(name, 1), gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        define_solid(gl::TEXTURE_2D, 2, [1, 1], RED);
        assert_eq!(attach_level(name, 1), gl::FRAMEBUFFER_COMPLETE);
        assert_eq!(take_log(), []);
    });
}
