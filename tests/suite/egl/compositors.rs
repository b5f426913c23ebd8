//! Windows under presentation engines that are unlike lavapipe's own, as the probe driver stands in for them.

use std::time::Duration;

use ash::vk;
use glesvk_tests::*;

use super::windows::{WINDOW, on_window};
use super::{CORNERS, assert_fails, draw_corners};
use crate::faults::ALWAYS;

const RGB8: &[[i32; 2]] = &[[egl::RED_SIZE, 8], [egl::DEPTH_SIZE, 16]];

fn with_windows(traits: &str) -> Test {
    Test::new().probed().once().env("PROBE_DRIVER_WINDOWS", traits)
}

#[test]
fn a_suboptimal_swapchain_is_rebuilt_only_if_that_can_help() {
    for (traits, swapchains) in [("mirrored", 1), ("moved", 2)] {
        on_window(with_windows(traits), RGB8, |server, _, surface| {
            for _ in 0..12 {
                draw_corners(WINDOW);
                surface.swap();
            }
            server.assert_quarters([0, 0], WINDOW, CORNERS);
            assert_eq!(probe::count("vkCreateSwapchainKHR"), swapchains, "{traits}");
        });
    }
}

#[test]
fn images_that_can_only_be_drawn_to_are_never_copied() {
    for samples in [0, 4] {
        on_window(with_windows("draw-only"), &[[egl::RED_SIZE, 8], [egl::SAMPLES, samples]], |server, _, surface| {
            draw_corners(WINDOW);
            assert_rect(0, 0, 4, 4, YELLOW);
            surface.swap();
            server.assert_quarters([0, 0], WINDOW, CORNERS);
        });
    }
}

#[test]
fn alpha_is_filled_in_only_where_it_would_show_and_in_the_same_pass() {
    for (traits, alpha, draws) in [("", 0, 0), ("see-through", 8, 0), ("see-through", 0, 1)] {
        on_window(with_windows(traits), &[RGB8, &[[egl::ALPHA_SIZE, alpha]]].concat(), |server, _, surface| {
            clear(GREEN);
            surface.swap();
            server.assert_shows(&[([1, 1], GREEN)]);
            probe::assert_counts(&[("vkCmdDraw", draws), ("vkCmdBeginRenderPass", 1)]);
        });
    }
}

#[test]
fn a_frame_is_shown_after_a_stall_or_a_swapchain_that_is_out_of_date_when_built() {
    let faults = [
        ("vkAcquireNextImageKHR", 5, vk::Result::TIMEOUT),
        ("vkCreateSwapchainKHR", 2, vk::Result::ERROR_OUT_OF_DATE_KHR),
    ];
    for (call, times, result) in faults {
        on_window(with_windows(""), RGB8, |server, _, surface| {
            probe::fail(call, 0, times, result.as_raw());
            draw_corners(WINDOW);
            surface.swap();
            assert_eq!(probe::count("faults"), u64::from(times));
            server.assert_quarters([0, 0], WINDOW, CORNERS);
        });
    }
}

#[test]
fn a_stall_ends_when_the_window_goes() {
    on_window(with_windows(""), RGB8, |server, window, surface| {
        probe::fail("vkAcquireNextImageKHR", 0, ALWAYS, vk::Result::TIMEOUT.as_raw());
        let (name, window) = (server.name.clone(), window.addr());
        let destroyer = std::thread::spawn(move || {
            while probe::count("faults") == 0 {
                std::thread::sleep(Duration::from_millis(1));
            }
            super::xlib::Server::join(name).destroy(std::ptr::without_provenance_mut(window));
        });
        assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_BAD_NATIVE_WINDOW");
        destroyer.join().unwrap();
    });
}

#[test]
fn invalidating_before_a_frame_neither_fixes_its_size_nor_is_forgotten() {
    on_window(with_windows(""), RGB8, |server, window, surface| {
        let invalidate = || {
            // SAFETY: there are two attachments.
            unsafe { glInvalidateFramebuffer(gl::FRAMEBUFFER, 2, [gl::COLOR, gl::DEPTH].as_ptr()) };
        };
        use_color(GREEN);
        for _ in 0..8 {
            invalidate();
            draw_quad();
            surface.swap();
        }
        glFinish();
        assert_eq!(probe::count("load"), 0);

        invalidate();
        server.resize(window, [40, 120]);
        draw_corners([40, 120]);
        surface.swap();
        server.assert_quarters([0, 0], [40, 120], CORNERS);
    });
}
