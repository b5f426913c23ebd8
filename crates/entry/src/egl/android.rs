//! Android's commands, and what its loader looks for in a driver.

use std::ffi::c_void;
use std::ptr;

use glesvk_egl::Handle;
use glesvk_khronos::egl::*;

use super::{on_display, run};

pub fn get_native_client_buffer(buffer: *const c_void) -> EGLClientBuffer {
    let mut client_buffer = ptr::null_mut();
    run(c"eglGetNativeClientBufferANDROID", ptr::null_mut(), || {
        glesvk_egl::client_buffer(buffer).map(|found| client_buffer = found)
    });
    client_buffer
}

pub fn presentation_time(dpy: EGLDisplay, surface: EGLSurface, time: EGLnsecsANDROID) -> EGLBoolean {
    on_display(c"eglPresentationTimeANDROID", dpy, surface, |display| {
        display.set_presentation_time(Handle::from(surface), time)
    })
}

/// The system's libEGL connects a window for any driver that lacks this, after which Vulkan could not.
///
/// The loader fills in a table of ANGLE's tracing hooks, which nothing here calls.
///
/// # Safety
/// `table` is writable.
#[cfg(target_os = "android")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ANGLEGetDisplayPlatform(
    _display: EGLDisplay,
    _names: *const *const std::ffi::c_char,
    hooks: u32,
    _context: *mut c_void,
    table: *mut *mut usize,
) -> bool {
    // It starts with a context.
    let room = vec![0; 1 + hooks as usize].leak();
    // SAFETY: the caller's promise.
    unsafe { crate::pointers::write(table, room.as_mut_ptr()) };
    true
}
