//! Windows through faults that last, and through the loss of their device or context.

use ash::vk;
use glesvk_tests::*;

use super::xlib::Server;
use super::{WindowSurface, create_context, open_display};
use crate::faults::{ALWAYS, DEVICE_LOST, OUT_OF_MEMORY, assert_lost};

const SURFACE_LOST: i32 = vk::Result::ERROR_SURFACE_LOST_KHR.as_raw();
const OUT_OF_DATE: i32 = vk::Result::ERROR_OUT_OF_DATE_KHR.as_raw();
const ABOUT_THE_SURFACE: [&str; 6] = [
    "vkGetPhysicalDeviceSurfaceCapabilitiesKHR",
    "vkGetPhysicalDeviceSurfacePresentModesKHR",
    "vkCreateSwapchainKHR",
    "vkAcquireNextImageKHR",
    "vkQueuePresentKHR",
    "vkCreateSwapchainKHR vkAcquireNextImageKHR vkQueuePresentKHR vkCreateXcbSurfaceKHR",
];

struct Stage {
    server: Server,
    window: *mut std::ffi::c_void,
    surface: WindowSurface,
    frames: u8,
}

impl Stage {
    /// The validation layer takes a failed presentation or submission to have happened.
    fn run(body: impl FnOnce(&mut Self)) -> String {
        Test::new().probed().unvalidated().once().run_without_context(|| {
            let server = Server::start();
            let window = server.window([SIZE; 2]);
            let surface = WindowSurface::rgb8(open_display(server.display), window);
            let mut stage = Self { server, window, surface, frames: 0 };
            stage.start_again();
            body(&mut stage);
            stage.surface.terminate();
        })
    }

    /// Makes a new context current on the same surface.
    fn start_again(&mut self) {
        let WindowSurface { display, config, surface } = self.surface;
        let notify = [egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, egl::LOSE_CONTEXT_ON_RESET];
        let (old, new) = (eglGetCurrentContext(), create_context(display, config, &[notify]));
        assert_eq!(eglMakeCurrent(display, surface, surface, new), 1, "{}", egl_error());
        assert_eq!((eglDestroyContext(display, old), eglSwapInterval(display, 0)), (1, 1));
        self.assert_works();
    }

    /// Draws a frame in a new colour, and returns the swap's error.
    fn frame(&mut self) -> &'static str {
        self.frames += 1;
        clear(self.color());
        eglSwapBuffers(self.surface.display, self.surface.surface);
        egl_error()
    }

    fn color(&self) -> Rgba {
        [self.frames.wrapping_mul(40), self.frames.wrapping_mul(7), 200, 255]
    }

    /// A frame of a new size, so that it needs a new swapchain, during a fault.
    fn faulty_frame(&mut self, call: &str, times: u32, result: i32) -> &'static str {
        println!("{call} returns {result}, {times} times");
        self.server.resize(self.window, [SIZE + i32::from(self.frames); 2]);
        probe::reset();
        probe::fail(call, 0, times, result);
        let error = self.frame();
        assert!(probe::count("faults") > 0);
        error
    }

    #[track_caller]
    fn assert_works(&mut self) {
        probe::reset();
        assert_eq!((self.frame(), glGetError()), ("EGL_SUCCESS", gl::NO_ERROR));
        self.server.assert_shows(&[([1, 1], self.color())]);
    }
}

#[test]
fn an_out_of_date_swapchain_is_rebuilt_without_an_error() {
    Stage::run(|stage| {
        for (call, times) in [("vkAcquireNextImageKHR", 1), ("vkAcquireNextImageKHR", ALWAYS), ("vkQueuePresentKHR", 1)]
        {
            assert_eq!(stage.faulty_frame(call, times, OUT_OF_DATE), "EGL_SUCCESS");
            stage.assert_works();
        }
    });
}

#[test]
fn a_lost_surface_is_made_again() {
    Stage::run(|stage| {
        for call in ABOUT_THE_SURFACE {
            assert_eq!(stage.faulty_frame(call, ALWAYS, SURFACE_LOST), "EGL_BAD_NATIVE_WINDOW");
            assert_eq!(probe::count("vkCreateXcbSurfaceKHR"), 1);
            // If that failed too, this frame's swap tries again.
            probe::reset();
            stage.frame();
            stage.assert_works();
        }
    });
}

#[test]
fn no_memory_for_a_frame_costs_only_that_frame() {
    let others =
        ["vkGetSwapchainImagesKHR", "vkCreateSemaphore", "vkQueueSubmit", "vkCreateImageView", "vkQueueWaitIdle"];
    Stage::run(|stage| {
        for call in ABOUT_THE_SURFACE.into_iter().chain(others) {
            let errors = (stage.faulty_frame(call, ALWAYS, OUT_OF_MEMORY), glGetError());
            let is_reported = matches!(
                errors,
                ("EGL_BAD_ALLOC", gl::NO_ERROR) | ("EGL_BAD_ALLOC" | "EGL_SUCCESS", gl::OUT_OF_MEMORY)
            );
            assert_eq!(is_reported, call != "vkQueueWaitIdle", "{errors:?}");
            stage.assert_works();
        }
    });
}

#[test]
fn a_window_that_cannot_be_had_is_an_error() {
    let calls =
        ["vkCreateXcbSurfaceKHR", "vkGetPhysicalDeviceSurfaceSupportKHR", "vkGetPhysicalDeviceSurfaceFormatsKHR"];
    Stage::run(|stage| {
        let window = stage.server.window([8, 8]);
        for call in calls {
            for (result, error) in [(OUT_OF_MEMORY, "EGL_BAD_ALLOC"), (SURFACE_LOST, "EGL_BAD_NATIVE_WINDOW")] {
                probe::fail(call, 0, ALWAYS, result);
                assert_eq!((stage.surface.try_another(window).is_null(), egl_error()), (true, error), "{call}");
            }
        }
        probe::reset();
        assert!(!stage.surface.try_another(window).is_null());
    });
}

#[test]
fn a_window_outlives_its_device() {
    Stage::run(|stage| {
        for call in
            ["vkCreateSwapchainKHR", "vkAcquireNextImageKHR", "vkQueueSubmit", "vkQueuePresentKHR", "vkQueueWaitIdle"]
        {
            assert_eq!(stage.faulty_frame(call, 1, DEVICE_LOST), "EGL_CONTEXT_LOST");
            assert_lost();
            let WindowSurface { display, config, .. } = stage.surface;
            assert_eq!(eglDestroyContext(display, create_context(display, config, &[])), 1);
            assert_eq!(probe::count("vkCreateDevice"), 1);
            stage.start_again();
        }
    });
}

/// A swapchain with no images breaks Vulkan's rules, and so an assumption of ours.
#[test]
fn a_panic_loses_the_context_and_says_where() {
    let printed = Stage::run(|stage| {
        assert_eq!(
            stage.faulty_frame("vkGetSwapchainImagesKHR", ALWAYS, vk::Result::SUCCESS.as_raw()),
            "EGL_CONTEXT_LOST"
        );
        assert_lost();
        probe::reset();
        stage.server.resize(stage.window, [SIZE; 2]);
        stage.start_again();
    });
    if is_parent() {
        assert!(printed.contains("swapchain.rs:") && printed.contains("glClear met an internal error"), "{printed}");
    }
}
