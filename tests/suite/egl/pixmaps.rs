//! X11's pixmaps.

use std::ffi::c_void;
use std::ptr::null;

use glesvk_tests::egl::{EGLConfig, EGLDisplay};
use glesvk_tests::*;

use super::windows::{WINDOW, on_window};
use super::xlib::Server;
use super::{CORNERS, assert_fails, create_context, draw_corners, open_display, query_surface};

fn config_for(display: EGLDisplay, pixmap: *mut c_void) -> EGLConfig {
    let config =
        vec![[egl::RED_SIZE, 8], [egl::SURFACE_TYPE, egl::PIXMAP_BIT], [egl::MATCH_NATIVE_PIXMAP, pixmap as i32]];
    Setup { config, ..Setup::default() }.choose_config(display)
}

/// Clockwise from the top left.
fn corners(server: &Server, pixmap: *mut c_void) -> [Rgba; 4] {
    let [right, bottom] = WINDOW.map(|side| side - 1);
    [[0, 0], [right, 0], [right, bottom], [0, bottom]].map(|at| server.pixel_of(pixmap, at))
}

#[test]
fn gl_and_x_take_turns_at_a_pixmap() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        let (display, pixmap) = (open_display(server.display), server.pixmap(WINDOW, 24));
        let config = config_for(display, pixmap);
        server.fill(pixmap, WINDOW, WHITE);
        // SAFETY: there are no attributes.
        let surface = unsafe { eglCreatePixmapSurface(display, config, pixmap, null()) };
        assert_eq!(query_surface(display, surface, egl::RENDER_BUFFER), egl::SINGLE_BUFFER);
        assert_eq!(eglMakeCurrent(display, surface, surface, create_context(display, config, &[])), 1);
        assert_all_pixels(WHITE);

        // With nothing drawn by X, waiting for it must lose nothing.
        draw_corners(WINDOW);
        assert_eq!(eglWaitNative(egl::CORE_NATIVE_ENGINE), 1);
        glFinish();
        assert_eq!(corners(&server, pixmap), CORNERS);

        server.fill(pixmap, [1, 1], BLACK);
        assert_eq!(eglWaitNative(egl::CORE_NATIVE_ENGINE), 1);
        assert_pixel(0, WINDOW[1] - 1, BLACK);
        scissored([0, 0, 1, 1], || clear(WHITE));
        assert_eq!(eglWaitClient(), 1);
        assert_eq!(corners(&server, pixmap), [BLACK, GREEN, BLUE, WHITE]);

        server.fill(pixmap, WINDOW, RED);
        assert_eq!(eglReleaseThread(), 1);
        assert_eq!(corners(&server, pixmap), [RED; 4]);
    });
}

#[test]
fn a_pixmap_must_exist_suit_the_config_and_be_free() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        let (display, [plain, deep]) =
            (open_display(server.display), [24, 32].map(|depth| server.pixmap(WINDOW, depth)));
        // SAFETY: there are no attributes.
        let create = |config, pixmap| unsafe { eglCreatePixmapSurface(display, config, pixmap, null()) };
        assert_fails(create(config_for(display, plain), deep).is_null(), "EGL_BAD_MATCH");
        assert_fails(create(config_for(display, plain), 12345 as _).is_null(), "EGL_BAD_NATIVE_PIXMAP");
        assert!(!create(config_for(display, deep), deep).is_null());
        assert_fails(create(config_for(display, deep), deep).is_null(), "EGL_BAD_ALLOC");
    });
}

#[test]
fn a_window_is_copied_to_a_pixmap_of_its_size() {
    on_window(Test::new().once(), &[[egl::RED_SIZE, 8], [egl::SAMPLES, 4]], |server, _, surface| {
        // SAFETY: a pixmap is only a number.
        let copy_to = |pixmap| unsafe { eglCopyBuffers(surface.display, surface.surface, pixmap) };
        let pixmap = server.pixmap(WINDOW, 24);
        draw_corners(WINDOW);
        assert_eq!(copy_to(pixmap), 1, "{}", egl_error());
        assert_eq!(corners(server, pixmap), CORNERS);
        assert_fails(copy_to(server.pixmap([8, 8], 24)) == 0, "EGL_BAD_MATCH");
    });
}
