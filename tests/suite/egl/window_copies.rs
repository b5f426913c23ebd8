//! Copies to and from a window, which is stored flipped and perhaps rotated.

use std::ptr::null_mut;

use glesvk_tests::*;

use super::xlib::Server;
use super::{CORNERS, WindowSurface, draw_corners, open_display};
use crate::read_pixels::depth;

const WINDOW: [i32; 2] = [SIZE, SIZE / 2];

/// Runs `body` with the window's size as GL sees it.
fn on_window(test: Test, samples: i32, attributes: &[[i32; 2]], body: impl FnOnce(&Server, &WindowSurface, [i32; 2])) {
    test.once().run_without_context(|| {
        let server = Server::start();
        let config = [[egl::RED_SIZE, 8], [egl::ALPHA_SIZE, 8], [egl::STENCIL_SIZE, 8], [egl::SAMPLES, samples]];
        let surface = WindowSurface::new(open_display(server.display), server.window(WINDOW), &config, attributes);
        body(&server, &surface, surface.size());
        surface.swap();
        surface.terminate();
    });
}

fn at_each_rotation(samples: i32, body: impl Fn([i32; 2])) {
    for degrees in ["0", "90", "180", "270"] {
        on_window(Test::new().env("GLESVK_ROTATION", degrees), samples, &[], |_, _, size| body(size));
    }
}

#[track_caller]
fn assert_corners([width, height]: [i32; 2]) {
    let pixels = read_pixels(0, 0, width, height);
    let corners = [(0, height - 1), (width - 1, height - 1), (width - 1, 0), (0, 0)];
    assert_eq!(corners.map(|(x, y)| pixels[(y * width + x) as usize]), CORNERS);
}

#[test]
fn colour_leaves_a_window_upright() {
    for samples in [0, 4] {
        at_each_rotation(samples, |size @ [width, height]| {
            draw_corners(size);
            assert_corners(size);

            buffer(gl::PIXEL_PACK_BUFFER, &[TRANSPARENT; 4]);
            // SAFETY: with a buffer bound the pointer is an offset, and the mapping is the four pixels.
            let middle = unsafe {
                glReadPixels(width / 2 - 1, height / 2 - 1, 2, 2, gl::RGBA, gl::UNSIGNED_BYTE, null_mut());
                *glMapBufferRange(gl::PIXEL_PACK_BUFFER, 0, 16, gl::MAP_READ_BIT).cast::<[Rgba; 4]>()
            };
            assert_eq!(middle, [YELLOW, BLUE, RED, GREEN]);
            glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);

            let copied = texture(1, 1, &[]);
            glCopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGB, 2, 2, width - 4, height - 4, 0);
            framebuffer(copied);
            assert_corners([width - 4, height - 4]);

            let whole = [0, 0, width, height];
            blit((0, whole), (color_framebuffer(gl::RGBA8, 0), whole), gl::COLOR_BUFFER_BIT, gl::NEAREST);
            assert_corners(size);
        });
    }
}

#[test]
fn colour_enters_a_window_upright() {
    at_each_rotation(0, |size @ [width, height]| {
        for (samples, from, filter) in [(4, size, gl::NEAREST), (0, [8, 8], gl::NEAREST), (0, [8, 8], gl::LINEAR)] {
            clear(BLACK);
            let source = color_framebuffer(gl::RGBA8, samples);
            glRenderbufferStorageMultisample(gl::RENDERBUFFER, samples, gl::RGBA8, from[0], from[1]);
            draw_corners(from);
            blit((source, [0, 0, from[0], from[1]]), (0, [0, 0, width, height]), gl::COLOR_BUFFER_BIT, filter);
            assert_corners(size);
        }
    });
}

/// Marks a corner of the window's depth and stencil, and sends them through a renderbuffer and back.
fn depth_and_stencil_round_trip([width, height]: [i32; 2]) {
    let (whole, mask) = ([0, 0, width, height], gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
    let assert_marked = || {
        paint_where_deeper(0.5, BLUE);
        paint_where_stencil(0x96, GREEN);
        paint_where_deeper(0.26, BLUE);
        assert_rect(0, 0, 8, 4, GREEN);
        assert_eq!([read_pixel(8, 0), read_pixel(0, 4), read_pixel(width - 1, height - 1)], [BLUE; 3]);
    };
    glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.75, 1);
    scissored([0, 0, 8, 4], || glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 0x96));
    let offscreen = color_framebuffer(gl::RGBA8, 0);
    attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, 0);
    for (from, to) in [(0, offscreen), (offscreen, 0)] {
        glBindFramebuffer(gl::FRAMEBUFFER, to);
        glClearDepthf(0.0);
        clear(BLACK);
        blit((from, whole), (to, whole), mask, gl::NEAREST);
        assert_marked();
    }
}

#[test]
fn depth_and_stencil_cross_between_a_window_and_a_renderbuffer() {
    at_each_rotation(0, depth_and_stencil_round_trip);
}

#[test]
fn depth_and_stencil_are_read_from_a_window_upright() {
    for samples in [0, 4] {
        at_each_rotation(samples, |_| {
            depth::mark_corner();
            depth::assert_marked(gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8);
            depth::assert_marked(gl::STENCIL_INDEX, gl::UNSIGNED_BYTE);
        });
    }
}

#[test]
fn depth_and_stencil_cross_on_a_device_that_stores_them_otherwise() {
    let test = Test::new().probed().env("PROBE_DRIVER_NO_D24", "1");
    on_window(test, 0, &[], |_, _, size| depth_and_stencil_round_trip(size));
}

#[test]
fn an_srgb_window_can_stop_encoding_in_the_middle_of_a_frame() {
    on_window(Test::new(), 0, &[[egl::GL_COLORSPACE, egl::GL_COLORSPACE_SRGB]], |server, surface, _| {
        clear([55, 0, 0, 255]);
        glDisable(gl::FRAMEBUFFER_SRGB_EXT);
        scissored([0, 0, 8, SIZE], || clear([55, 0, 0, 255]));
        surface.swap();
        server.assert_shows(&[([1, 1], [55, 0, 0, 255]), ([9, 1], [128, 0, 0, 255])]);
    });
}

#[test]
fn a_multisampled_frame_is_one_pass_that_stores_only_its_resolve() {
    on_window(Test::new().probed(), 4, &[], |server, surface, size| {
        for _ in 0..2 {
            probe::reset();
            draw_corners(size);
            surface.swap();
        }
        probe::assert_counts(&[("vkCmdBeginRenderPass", 1), ("resolve", 1), ("load", 0), ("store", 0)]);
        server.assert_quarters([0, 0], size, CORNERS);
    });
}

#[test]
fn a_preserved_picture_stays_at_the_top_left_of_a_resized_window() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        let window = server.window(WINDOW);
        let surface = WindowSurface::rgb8(open_display(server.display), window);
        assert_eq!(eglSurfaceAttrib(surface.display, surface.surface, egl::SWAP_BEHAVIOR, egl::BUFFER_PRESERVED), 1);
        draw_corners(WINDOW);
        surface.swap();
        server.resize(window, [2 * SIZE, 2 * SIZE]);
        surface.swap();
        server.assert_quarters([0, 0], WINDOW, CORNERS);
        surface.terminate();
    });
}
