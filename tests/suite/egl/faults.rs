//! Windows on a driver that fails.

use ash::vk;
use glesvk_tests::*;

use super::windows::{WINDOW, on_window};
use super::xlib::Server;
use super::{CORNERS, WindowSurface, assert_fails, create_context, draw_corners};

fn probed_window_test(body: impl FnOnce(&Server, *mut std::ffi::c_void, &WindowSurface)) {
    on_window(Test::new().probed().once(), &[[egl::RED_SIZE, 8], [egl::DEPTH_SIZE, 16]], body);
}

#[test]
fn a_steady_frame_is_one_pass_and_one_submission_with_no_idling() {
    probed_window_test(|_, _, surface| {
        use_color(GREEN);
        let frames = |count| {
            for _ in 0..count {
                clear(BLUE);
                draw_quad();
                surface.swap();
            }
        };
        frames(8);
        probe::reset();
        frames(10);
        probe::assert_counts(&[("vkCmdBeginRenderPass", 10), ("vkQueueSubmit", 10), ("vkQueuePresentKHR", 10)]);
        probe::assert_counts(&[("vkQueueWaitIdle", 0), ("vkCreateSwapchainKHR", 0), ("load", 0)]);
    });
}

#[test]
fn a_window_recovers_from_each_fault() {
    let [out_of_date, lost, no_memory] =
        [vk::Result::ERROR_OUT_OF_DATE_KHR, vk::Result::ERROR_SURFACE_LOST_KHR, vk::Result::ERROR_OUT_OF_HOST_MEMORY];
    let faults = [
        ("vkAcquireNextImageKHR", out_of_date, "EGL_SUCCESS"),
        ("vkAcquireNextImageKHR", vk::Result::TIMEOUT, "EGL_SUCCESS"),
        ("vkAcquireNextImageKHR", lost, "EGL_BAD_NATIVE_WINDOW"),
        ("vkAcquireNextImageKHR", no_memory, "EGL_BAD_ALLOC"),
        ("vkQueuePresentKHR", out_of_date, "EGL_SUCCESS"),
        ("vkQueuePresentKHR", lost, "EGL_BAD_NATIVE_WINDOW"),
        ("vkQueuePresentKHR", no_memory, "EGL_BAD_ALLOC"),
        ("vkGetPhysicalDeviceSurfaceCapabilitiesKHR", lost, "EGL_BAD_NATIVE_WINDOW"),
        ("vkCreateSwapchainKHR", no_memory, "EGL_BAD_ALLOC"),
        ("vkGetSwapchainImagesKHR", no_memory, "EGL_BAD_ALLOC"),
        ("vkCreateSemaphore", no_memory, "EGL_BAD_ALLOC"),
    ];
    probed_window_test(|server, window, surface| {
        for (step, (call, result, error)) in (1..).zip(faults) {
            // A new size calls for a new swapchain, and tells this round's picture from the last.
            let size = WINDOW.map(|side| side + 2 * step);
            server.resize(window, size);
            probe::fail(call, 0, 1, result.as_raw());
            clear(WHITE);
            eglSwapBuffers(surface.display, surface.surface);
            assert_eq!(egl_error(), error, "after {result} from {call}");

            draw_corners(size);
            surface.swap();
            server.assert_quarters([0, 0], size, CORNERS);
        }
    });
}

#[test]
fn after_a_lost_device_a_new_context_draws_to_the_same_surface() {
    probed_window_test(|server, _, surface| {
        surface.swap();
        probe::fail("vkQueueSubmit", 0, 1, vk::Result::ERROR_DEVICE_LOST.as_raw());
        clear(WHITE);
        assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_CONTEXT_LOST");

        assert_eq!(eglDestroyContext(surface.display, eglGetCurrentContext()), 1);
        let context = create_context(surface.display, surface.config, &[]);
        assert_eq!(eglMakeCurrent(surface.display, surface.surface, surface.surface, context), 1, "{}", egl_error());
        draw_corners(WINDOW);
        surface.swap();
        server.assert_quarters([0, 0], WINDOW, CORNERS);
    });
}
