//! Pbuffers bound as textures.

use glesvk_tests::*;

use super::assert_fails;
use super::images::{create_image, draw_bound_texture};

/// An 8x4 pbuffer, made current with a context that shares the current one's objects.
fn texture_pbuffer(format: i32, mipmapped: bool) -> Pbuffer {
    let other = Setup::default().create_shared();
    let list = attribute_list(&[
        [egl::WIDTH, 8],
        [egl::HEIGHT, 4],
        [egl::TEXTURE_FORMAT, format],
        [egl::TEXTURE_TARGET, egl::TEXTURE_2D],
        [egl::MIPMAP_TEXTURE, mipmapped.into()],
    ]);
    // SAFETY: the list is terminated.
    let surface = unsafe { eglCreatePbufferSurface(other.display, other.config, list.as_ptr()) };
    let pbuffer = Pbuffer { surface, ..other };
    pbuffer.make_current();
    pbuffer
}

fn bind(pbuffer: Pbuffer) -> bool {
    eglBindTexImage(pbuffer.display, pbuffer.surface, egl::BACK_BUFFER) == 1
}

fn select_level(pbuffer: Pbuffer, level: i32) {
    assert_eq!(eglSurfaceAttrib(pbuffer.display, pbuffer.surface, egl::MIPMAP_LEVEL, level), 1);
}

#[track_caller]
fn assert_levels(colors: [Rgba; 4]) {
    glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST as i32);
    use_fragment("uniform sampler2D image; uniform float level;", "textureLod(image, uv, level)");
    for (level, color) in (0_u8..).zip(colors) {
        glUniform1f(uniform("level"), level.into());
        draw_quad();
        assert_all_pixels(color);
    }
}

#[test]
fn a_pbuffer_is_a_texture_until_it_is_released() {
    gl_test(|| {
        let (target, source) = (Setup::default().create_shared(), texture_pbuffer(egl::TEXTURE_RGB, false));
        clear([0, 255, 0, 0]);

        target.make_current();
        texture(1, 1, &[RED]);
        assert_fails(!bind(target), "EGL_BAD_MATCH");
        assert!(bind(source));
        assert_fails(!bind(source), "EGL_BAD_ACCESS");
        draw_bound_texture();
        assert_all_pixels(GREEN);

        assert_eq!(eglReleaseTexImage(source.display, source.surface, egl::BACK_BUFFER), 1);
        draw_quad();
        assert_all_pixels(BLACK);
    });
}

#[test]
fn binding_the_current_pbuffer_flushes_it() {
    gl_test(|| {
        let (target, source) = (Setup::default().create_shared(), texture_pbuffer(egl::TEXTURE_RGBA, false));
        let name = texture(1, 1, &[RED]);
        clear(GREEN);
        assert!(bind(source));
        let sample = move || {
            target.make_current();
            glBindTexture(gl::TEXTURE_2D, name);
            draw_bound_texture();
            assert_all_pixels(GREEN);
        };
        std::thread::spawn(sample).join().unwrap();
    });
}

#[test]
fn each_mipmap_level_is_drawn_to_and_sampled() {
    const FAINT: Rgba = [255, 0, 0, 51];
    gl_test(|| {
        for (format, first) in [(egl::TEXTURE_RGBA, FAINT), (egl::TEXTURE_RGB, RED)] {
            let (target, source) = (Setup::default().create_shared(), texture_pbuffer(format, true));
            use_color(BLACK);
            glEnable(gl::DEPTH_TEST);
            // A level that there is not stands for the closest one.
            for (level, color) in [(9, YELLOW), (1, GREEN), (2, BLUE), (-1, FAINT)] {
                select_level(source, level);
                clear(BLACK);
                set_color(color);
                draw_quad();
            }
            select_level(source, 1);
            assert_rect(0, 0, 4, 2, GREEN);

            target.make_current();
            texture(1, 1, &[WHITE]);
            let unpack = buffer(gl::PIXEL_UNPACK_BUFFER, &[WHITE]);
            assert!(bind(source));
            assert_eq!(get_integer(gl::PIXEL_UNPACK_BUFFER_BINDING) as u32, unpack);
            assert_levels([first, GREEN, BLUE, YELLOW]);
        }
    });
}

#[test]
fn a_mipmapped_pbuffer_is_bound_until_its_texture_is_redefined_or_released() {
    gl_test(|| {
        let (target, source) = (Setup::default().create_shared(), texture_pbuffer(egl::TEXTURE_RGBA, true));
        clear(GREEN);
        target.make_current();
        let name = texture(1, 1, &[RED]);
        assert!(bind(source));
        assert_levels([GREEN, TRANSPARENT, TRANSPARENT, TRANSPARENT]);
        glGenerateMipmap(gl::TEXTURE_2D);
        assert_levels([GREEN; 4]);
        assert_fails(!bind(source), "EGL_BAD_ACCESS");
        assert_fails(create_image(egl::GL_TEXTURE_2D, name).is_null(), "EGL_BAD_ACCESS");

        glCopyTexImage2D(gl::TEXTURE_2D, 1, gl::RGBA8, 0, 0, 4, 2, 0);
        assert!(bind(source));
        assert_eq!(eglReleaseTexImage(source.display, source.surface, egl::BACK_BUFFER), 1);
        assert_levels([BLACK; 4]);
    });
}

#[test]
fn without_mipmaps_the_level_has_no_effect() {
    Test::new().once().run(|| {
        let pbuffer = texture_pbuffer(egl::TEXTURE_RGBA, false);
        clear(GREEN);
        select_level(pbuffer, 2);
        assert_rect(0, 0, 8, 4, GREEN);
    });
}
