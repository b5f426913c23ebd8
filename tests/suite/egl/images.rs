//! EGL images, and pbuffers bound as textures.

use std::ptr::null;

use glesvk_tests::*;

use super::{assert_fails, create_context};

fn create_image(target: i32, name: u32) -> egl::EGLImage {
    // SAFETY: the buffer is a name, and there are no attributes.
    unsafe { eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), target as u32, name as usize as _, null()) }
}

fn draw_bound_texture() {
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

#[test]
fn a_pbuffer_is_a_texture_until_it_is_released() {
    gl_test(|| {
        let Pbuffer { display, config, surface: target, context } = Setup::default().create_shared();
        let size = [[egl::WIDTH, 8], [egl::HEIGHT, 8]];
        let list = attribute_list(
            &[size, [[egl::TEXTURE_FORMAT, egl::TEXTURE_RGB], [egl::TEXTURE_TARGET, egl::TEXTURE_2D]]].concat(),
        );
        // SAFETY: the list is terminated.
        let source = unsafe { eglCreatePbufferSurface(display, config, list.as_ptr()) };
        assert_eq!(eglMakeCurrent(display, source, source, context), 1);
        clear([0, 255, 0, 0]);

        assert_eq!(eglMakeCurrent(display, target, target, context), 1);
        glViewport(0, 0, SIZE, SIZE);
        texture(1, 1, &[RED]);
        assert_fails(eglBindTexImage(display, target, egl::BACK_BUFFER) == 0, "EGL_BAD_MATCH");
        assert_eq!(eglBindTexImage(display, source, egl::BACK_BUFFER), 1);
        assert_fails(eglBindTexImage(display, source, egl::BACK_BUFFER) == 0, "EGL_BAD_ACCESS");
        draw_bound_texture();
        assert_all_pixels(GREEN);

        assert_eq!(eglReleaseTexImage(display, source, egl::BACK_BUFFER), 1);
        draw_quad();
        assert_all_pixels(BLACK);
    });
}
