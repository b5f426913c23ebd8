//! Copies from the read framebuffer into a texture.

use super::*;
use crate::debug::{assert_forgiven, debug_test};

fn copy_whole(target: GLenum, internal_format: GLenum) {
    glCopyTexImage2D(target, 0, internal_format, 0, 0, 1, 1, 0);
}

#[test]
fn a_slice_of_a_3d_texture_converts_into_any_face() {
    gl_test(|| {
        let source = bind_new(gl::TEXTURE_3D);
        glTexStorage3D(gl::TEXTURE_3D, 1, gl::RGBA8, 1, 1, 2);
        empty_framebuffer();
        glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, source, 0, 1);
        clear(YELLOW);
        bind_new(gl::TEXTURE_CUBE_MAP);
        (0..6).for_each(|face| copy_whole(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face, gl::R8));
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        show("samplerCube", "texture(image, vec3(0, 0, -1))");
        assert_all_pixels(RED);
    });
}

#[test]
fn an_unsized_format_takes_wide_channels_only_from_an_unsized_texture() {
    gl_test(|| {
        let source = bind_new(gl::TEXTURE_2D);
        define::<u8>(gl::TEXTURE_2D, 0, (gl::RGBA, gl::RGBA, gl::HALF_FLOAT_OES), [1, 1], &[]);
        bind_new(gl::TEXTURE_2D);
        for format in [gl::RGBA16F, gl::RGB10_A2] {
            color_framebuffer(format, 0);
            copy_whole(gl::TEXTURE_2D, gl::ALPHA);
            assert_error(gl::INVALID_OPERATION);
        }
        framebuffer(source);
        clear(BLUE);
        copy_whole(gl::TEXTURE_2D, gl::RGBA);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        assert_level(0, BLUE);
    });
}

#[test]
fn a_copy_into_part_of_a_texture_converts_between_any_colour_formats() {
    debug_test(|| {
        for (from, to, expected) in [
            (gl::RGB8, gl::RGBA8, [255, 128, 0, 255]),
            (gl::RGB565, gl::RGBA8, [255, 129, 0, 255]),
            (gl::RGBA16F, gl::RGBA8, [255, 128, 0, 64]),
            (gl::RGBA8, gl::RGBA16F, [255, 128, 0, 64]),
            // The bits are copied, so they are decoded once more or once less.
            (gl::RGBA8, gl::SRGB8_ALPHA8, [255, 55, 0, 64]),
            (gl::SRGB8_ALPHA8, gl::RGBA8, [255, 188, 0, 64]),
        ] {
            color_framebuffer(from, 0);
            clear([255, 128, 0, 64]);
            bind_new(gl::TEXTURE_2D);
            glTexStorage2D(gl::TEXTURE_2D, 1, to, 1, 1);
            glCopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
            assert_forgiven("was copied to");
            glBindFramebuffer(gl::FRAMEBUFFER, 0);
            assert_level(0, expected);
        }
        color_framebuffer(gl::RGBA8UI, 0);
        glCopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn depth_can_be_copied_into_part_of_a_depth_texture() {
    debug_test(|| {
        glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 0);
        for format in [gl::DEPTH_COMPONENT16, gl::DEPTH_COMPONENT24, gl::DEPTH_COMPONENT32F, gl::DEPTH24_STENCIL8] {
            bind_new(gl::TEXTURE_2D);
            glTexStorage2D(gl::TEXTURE_2D, 1, format, 2, 2);
            glCopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 3, 3, 2, 2);
            assert_forgiven("was copied to");
            assert_level(0, [64, 0, 0, 255]);
        }
        color_framebuffer(gl::RGBA8, 0);
        glCopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
        assert_error(gl::INVALID_OPERATION);
    });
}
