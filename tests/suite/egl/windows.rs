//! Window surfaces on X11, judged by what the server shows.

use std::ffi::c_void;
use std::ptr::null;

use glesvk_tests::*;

use super::xlib::Server;
use super::{CORNERS, WindowSurface, assert_fails, draw_corners, library, open_display};

pub const WINDOW: [i32; 2] = [96, 64];

pub fn on_window(test: Test, config: &[[i32; 2]], body: impl FnOnce(&Server, *mut c_void, &WindowSurface)) {
    test.run_without_context(|| {
        let server = Server::start();
        let window = server.window(WINDOW);
        let surface = WindowSurface::new(open_display(server.display), window, config, &[]);
        body(&server, window, &surface);
        surface.terminate();
    });
}

fn window_test(body: impl FnOnce(&Server, *mut c_void, &WindowSurface)) {
    on_window(Test::new().once(), &[[egl::RED_SIZE, 8]], body);
}

#[test]
fn every_kind_of_config_is_shown_the_right_way_up() {
    for (red, alpha, depth, samples) in [(8, 0, 0, 0), (8, 8, 24, 4), (5, 0, 16, 0), (10, 2, 0, 4)] {
        let config =
            [[egl::RED_SIZE, red], [egl::ALPHA_SIZE, alpha], [egl::DEPTH_SIZE, depth], [egl::SAMPLES, samples]];
        on_window(Test::new(), &config, |server, _, surface| {
            assert_eq!(get_integer(gl::RED_BITS), red);
            draw_corners(WINDOW);
            surface.swap();
            server.assert_quarters([0, 0], WINDOW, CORNERS);
        });
    }
}

#[test]
fn heavy_frames_are_presented_by_the_submission_thread() {
    on_window(Test::new().once().probed(), &[[egl::RED_SIZE, 8]], |server, window, surface| {
        use_color(WHITE);
        attribute(0, &[[0.0, 0.0]; 3]);
        probe::start_counting();
        for size in [WINDOW, WINDOW, [200, 120], [200, 120]] {
            server.resize(window, size);
            (0..2000).for_each(|_| glDrawArrays(gl::TRIANGLES, 0, 3));
            draw_corners(size);
            surface.swap();
            server.assert_quarters([0, 0], size, CORNERS);
        }
        glFinish();
        assert_eq!(probe::count("vkQueuePresentKHR"), 4);
        assert_eq!(probe::count("vkQueueSubmit") - probe::count("submission by the caller"), 4);
    });
}

#[test]
fn the_first_frame_after_a_resize_has_the_new_size() {
    window_test(|server, window, surface| {
        for size in [WINDOW, [200, 120], [32, 180], [2, 2], WINDOW] {
            server.resize(window, size);
            assert_eq!(surface.size(), size);
            draw_corners(size);
            surface.swap();
            server.assert_quarters([0, 0], size, CORNERS);
        }
    });
}

#[test]
fn a_rotated_display_turns_the_picture_and_nothing_that_gl_sees() {
    for (turns, degrees) in ["0", "90", "180", "270"].into_iter().enumerate() {
        on_window(Test::new().env("GLESVK_ROTATION", degrees), &[[egl::RED_SIZE, 8]], |server, _, surface| {
            let [width, height] = surface.size();
            assert_eq!(if turns % 2 == 0 { [width, height] } else { [height, width] }, WINDOW);
            draw_corners([width, height]);
            let corners = [(0, height - 1), (width - 1, height - 1), (width - 1, 0), (0, 0)];
            assert_eq!(corners.map(|(x, y)| read_pixel(x, y)), CORNERS);
            surface.swap();
            let mut shown = CORNERS;
            shown.rotate_right(turns);
            server.assert_quarters([0, 0], WINDOW, shown);
        });
    }
}

#[test]
fn an_srgb_window_encodes_what_is_drawn() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        let srgb = [[egl::GL_COLORSPACE, egl::GL_COLORSPACE_SRGB]];
        let surface =
            WindowSurface::new(open_display(server.display), server.window(WINDOW), &[[egl::RED_SIZE, 8]], &srgb);
        use_color([55, 0, 255, 255]);
        draw_quad();
        surface.swap();
        server.assert_shows(&[([1, 1], [128, 0, 255, 255])]);
        surface.terminate();
    });
}

#[test]
fn a_preserved_swap_keeps_the_picture() {
    window_test(|server, _, surface| {
        assert_eq!(eglSurfaceAttrib(surface.display, surface.surface, egl::SWAP_BEHAVIOR, egl::BUFFER_PRESERVED), 1);
        draw_corners(WINDOW);
        for _ in 0..6 {
            surface.swap();
            assert_eq!((surface.query(egl::BUFFER_AGE_EXT), read_pixel(0, 0)), (1, YELLOW));
        }
        server.assert_quarters([0, 0], WINDOW, CORNERS);
    });
}

#[test]
fn a_buffer_holds_the_frame_that_its_age_says() {
    window_test(|_, _, surface| {
        let color = |frame: i32| [frame as u8 * 20, 0, 0, 255];
        let mut reused = false;
        for frame in 0..12 {
            let age = surface.query(egl::BUFFER_AGE_EXT);
            if age > 0 {
                assert_pixel(5, 5, color(frame - age));
                reused = true;
            }
            clear(color(frame));
            surface.swap();
        }
        assert!(reused);
    });
}

#[test]
fn swaps_without_drawing_and_while_hidden_do_no_harm() {
    window_test(|server, window, surface| {
        for (mapped, interval) in [(false, 1), (false, 0), (true, 0), (true, 5)] {
            server.set_mapped(window, mapped);
            assert_eq!(eglSwapInterval(surface.display, interval), 1);
            (0..5).for_each(|_| surface.swap());
        }
        draw_corners(WINDOW);
        surface.swap();
        server.assert_quarters([0, 0], WINDOW, CORNERS);
    });
}

#[test]
fn a_minimised_window_is_still_drawn_to_and_comes_back_at_its_new_size() {
    window_test(|server, window, surface| {
        surface.swap();
        server.set_mapped(window, false);
        let size = [40, 120];
        server.resize(window, size);
        for color in [RED, GREEN, BLUE, WHITE] {
            clear(color);
            assert_rect(0, 0, size[0], size[1], color);
            surface.swap();
        }
        server.set_mapped(window, true);
        draw_corners(size);
        surface.swap();
        server.assert_quarters([0, 0], size, CORNERS);
    });
}

#[test]
fn a_window_that_vanishes_is_an_error_and_gl_carries_on() {
    window_test(|server, window, surface| {
        surface.swap();
        server.destroy(window);
        for _ in 0..3 {
            clear(GREEN);
            assert_pixel(0, 0, GREEN);
            assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_BAD_NATIVE_WINDOW");
        }
    });
}

#[test]
fn a_window_has_one_surface_at_a_time() {
    window_test(|server, window, surface| {
        surface.swap();
        assert_fails(surface.try_another(window).is_null(), "EGL_BAD_ALLOC");
        assert_fails(surface.try_another(0x7654321 as *mut c_void).is_null(), "EGL_BAD_NATIVE_WINDOW");

        // As on Android after a pause: the old surface is still current when the new one is made.
        assert_eq!(eglDestroySurface(surface.display, surface.surface), 1);
        clear(WHITE);
        let second = WindowSurface { surface: surface.try_another(window), ..*surface };
        assert_eq!(eglMakeCurrent(second.display, second.surface, second.surface, eglGetCurrentContext()), 1);
        draw_corners(WINDOW);
        second.swap();
        server.assert_quarters([0, 0], WINDOW, CORNERS);
    });
}

#[test]
fn the_x_display_may_be_closed_while_a_terminated_context_is_current() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        let surface = WindowSurface::rgb8(open_display(server.display), server.window(WINDOW));
        surface.swap();
        assert_eq!(eglTerminate(surface.display), 1);
        server.close();
        assert_eq!(eglReleaseThread(), 1);
    });
}

library! {
    struct XlibXcb = "libX11-xcb.so.1" {
        fn XGetXCBConnection(*mut c_void) -> *mut c_void;
    }
}

#[test]
fn an_xcb_connection_is_a_display() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        // SAFETY: the X display is open, and there are no attributes or outputs.
        let display = unsafe {
            let connection = (XlibXcb::open().XGetXCBConnection)(server.display);
            let display = eglGetPlatformDisplay(egl::PLATFORM_XCB_EXT as u32, connection, null());
            assert_eq!(eglInitialize(display, &mut 0, &mut 0), 1);
            display
        };
        let surface = WindowSurface::rgb8(display, server.window(WINDOW));
        draw_corners(WINDOW);
        surface.swap();
        server.assert_quarters([0, 0], WINDOW, CORNERS);
        surface.terminate();
    });
}

#[test]
fn a_preloaded_overlay_draws_inside_the_swap() {
    let folder = tempfile::tempdir().unwrap();
    let overlay = build_fixture("overlay", folder.path());
    let preload = std::env::join_paths([overlay, libraries().join("libEGL.so.1"), libraries().join("libGLESv2.so.2")]);
    on_window(Test::new().env("LD_PRELOAD", preload.unwrap()), &[[egl::RED_SIZE, 8]], |server, _, surface| {
        type Swap = extern "C" fn(*mut c_void, *mut c_void) -> u32;
        // SAFETY: this is the function that a program linked against libEGL would call.
        let swap = unsafe { *libloading::os::unix::Library::this().get::<Swap>(b"eglSwapBuffers").unwrap() };
        for color in [RED, GREEN, BLUE] {
            clear(color);
            assert_eq!(swap(surface.display, surface.surface), 1);
            server.assert_shows(&[([0, WINDOW[1] - 1], WHITE), ([20, 20], color)]);
        }
    });
}
