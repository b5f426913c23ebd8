//! The vendor library, under the system's libglvnd.

use std::path::Path;
use std::ptr::{null, null_mut};

use glesvk_tests::*;

use super::xlib::Server;
use super::{CORNERS, WindowSurface, assert_fails, draw_corners, open_display};

fn glvnd_test(body: impl FnOnce()) {
    let vendor = dist().join("share/glvnd/egl_vendor.d/60_glesvk.json");
    Test::new().once().env("__EGL_VENDOR_LIBRARY_FILENAMES", vendor).run_without_libraries(|| {
        load_from(Path::new(""));
        body();
        assert!(std::fs::read_to_string("/proc/self/maps").unwrap().contains("libGLdispatch"));
    });
}

#[test]
fn libglvnd_draws_to_a_window_through_us() {
    glvnd_test(|| {
        let server = Server::start();
        let surface = WindowSurface::rgb8(open_display(server.display), server.window([64, 48]));
        assert!(get_string(gl::RENDERER).contains("glesvk"));
        draw_corners([64, 48]);
        // SAFETY: there are no rectangles.
        assert_eq!(unsafe { eglSwapBuffersWithDamageKHR(surface.display, surface.surface, null_mut(), 0) }, 1);
        server.assert_quarters([0, 0], [64, 48], CORNERS);
        surface.terminate();
    });
}

#[test]
fn extension_functions_reach_the_vendor_and_bring_back_its_error() {
    glvnd_test(|| {
        let pbuffer = Setup::default().create();
        // SAFETY: there are no attributes, and the outputs have room for one value each.
        unsafe {
            let sync = eglCreateSyncKHR(pbuffer.display, egl::SYNC_FENCE as u32, null());
            assert_eq!(eglClientWaitSyncKHR(pbuffer.display, sync, 0, u64::MAX), egl::CONDITION_SATISFIED);
            assert_fails(eglDestroySyncKHR(pbuffer.display, null_mut()) == 0, "EGL_BAD_PARAMETER");
            assert_fails(eglDestroySyncKHR(null_mut(), sync) == 0, "EGL_BAD_DISPLAY");

            let mut device = null_mut();
            assert_eq!(eglQueryDevicesEXT(1, &mut device, &mut 0), 1);
            let name = to_string(eglQueryDeviceStringEXT(device, egl::RENDERER_EXT));
            assert!(!name.is_empty() && get_string(gl::RENDERER).contains(&name));
        }
        pbuffer.terminate();
    });
}
