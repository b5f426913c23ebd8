//! EGL images.

use std::ptr::null;

use glesvk_tests::*;

use super::{assert_fails, create_context};

pub fn create_image(target: i32, name: u32) -> egl::EGLImage {
    // SAFETY: the buffer is a name, and there are no attributes.
    unsafe { eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), target as u32, name as usize as _, null()) }
}

pub fn draw_bound_texture() {
    use_fragment("uniform sampler2D image;", "texture(image, uv)");
    draw_quad();
}

#[test]
fn an_image_carries_a_texture_to_a_context_that_shares_nothing() {
    gl_test(|| {
        let (display, surface, first) =
            (eglGetCurrentDisplay(), eglGetCurrentSurface(egl::DRAW), eglGetCurrentContext());
        let source = texture(1, 1, &[GREEN]);
        let image = create_image(egl::GL_TEXTURE_2D, source);
        assert!(!image.is_null(), "{}", egl_error());

        assert_eq!(eglMakeCurrent(display, surface, surface, create_context(display, egl::NO_CONFIG_KHR, &[])), 1);
        let target = texture(1, 1, &[RED]);
        glEGLImageTargetTexture2DOES(gl::TEXTURE_2D, image);
        assert_eq!(eglDestroyImage(display, image), 1);
        draw_bound_texture();
        assert_all_pixels(GREEN);
        framebuffer(target);
        clear(BLUE);

        assert_eq!(eglMakeCurrent(display, surface, surface, first), 1);
        glBindTexture(gl::TEXTURE_2D, source);
        draw_bound_texture();
        assert_all_pixels(BLUE);
    });
}

#[test]
fn bad_sources_and_stale_images_are_errors() {
    Test::new().once().run(|| {
        for (target, name) in [(egl::GL_TEXTURE_2D, 0), (egl::GL_TEXTURE_2D, 99), (egl::GL_RENDERBUFFER, 99)] {
            assert_fails(create_image(target, name).is_null(), "EGL_BAD_PARAMETER");
        }
        let source = texture(1, 1, &[GREEN]);
        let image = create_image(egl::GL_TEXTURE_2D, source);
        assert_fails(create_image(egl::GL_TEXTURE_2D, source).is_null(), "EGL_BAD_ACCESS");
        assert_eq!(eglDestroyImage(eglGetCurrentDisplay(), image), 1);
        glEGLImageTargetTexture2DOES(gl::TEXTURE_2D, image);
        assert_error(gl::INVALID_VALUE);
    });
}

/// A 3D texture of two 1x1 slices, left bound.
fn volume(slices: [Rgba; 2]) -> u32 {
    let name = generate(glGenTextures);
    glBindTexture(gl::TEXTURE_3D, name);
    glTexParameteri(gl::TEXTURE_3D, gl::TEXTURE_MIN_FILTER, gl::NEAREST as i32);
    let (format, texels) = (gl::RGBA8 as i32, slices.as_ptr().cast());
    // SAFETY: the level is two texels.
    unsafe { glTexImage3D(gl::TEXTURE_3D, 0, format, 1, 1, 2, 0, gl::RGBA, gl::UNSIGNED_BYTE, texels) };
    name
}

fn create_slice_image(name: u32, slice: isize) -> egl::EGLImage {
    let (target, list) = (egl::GL_TEXTURE_3D as u32, [egl::GL_TEXTURE_ZOFFSET as isize, slice, egl::NONE as isize]);
    // SAFETY: the buffer is a name, and the list is terminated.
    unsafe { eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), target, name as usize as _, list.as_ptr()) }
}

#[test]
fn a_slice_of_a_3d_texture_is_read_and_drawn_to_as_a_renderbuffer() {
    gl_test(|| {
        let image = create_slice_image(volume([RED, GREEN]), 1);
        color_framebuffer(gl::RGBA8, 0);
        glEGLImageTargetRenderbufferStorageOES(gl::RENDERBUFFER, image);
        assert_pixel(0, 0, GREEN);
        clear(BLUE);

        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        use_fragment("uniform highp sampler3D image;", "texelFetch(image, ivec3(0, 0, uv.x > 0.5), 0)");
        draw_quad();
        assert_eq!([read_pixel(0, 0), read_pixel(SIZE - 1, 0)], [RED, BLUE]);
    });
}

#[test]
fn a_slice_must_exist_and_makes_one_image() {
    Test::new().once().run(|| {
        let name = volume([RED, GREEN]);
        for slice in [-1, 2] {
            assert_fails(create_slice_image(name, slice).is_null(), "EGL_BAD_PARAMETER");
        }
        assert!(!create_slice_image(name, 0).is_null() && !create_slice_image(name, 1).is_null());
        assert_fails(create_slice_image(name, 1).is_null(), "EGL_BAD_ACCESS");
    });
}

#[test]
fn a_texture_made_of_a_slice_follows_every_write_to_either() {
    gl_test(|| {
        let source = volume([RED, GREEN]);
        let image = create_slice_image(source, 1);
        let target = texture(1, 1, &[BLACK]);
        glEGLImageTargetTexture2DOES(gl::TEXTURE_2D, image);
        let draw_column = |x| scissored([x, 0, 1, SIZE], draw_bound_texture);
        draw_column(0);

        // SAFETY: the box is one texel.
        unsafe {
            glTexSubImage3D(gl::TEXTURE_3D, 0, 0, 0, 1, 1, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, BLUE.as_ptr().cast())
        };
        draw_column(1);

        framebuffer(target);
        clear(YELLOW);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        draw_column(2);
        assert_eq!(read_pixels(0, 0, 3, 1), [GREEN, BLUE, YELLOW]);

        empty_framebuffer();
        glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, source, 0, 0);
        draw_bound_texture();
        assert_pixel(0, 0, YELLOW);
    });
}
