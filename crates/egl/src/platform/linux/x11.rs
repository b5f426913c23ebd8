//! Xlib displays. Everything goes through the XCB connection underneath, whose errors do not end the process.

#![allow(non_snake_case, reason = "Xlib's names")]

use std::ffi::{c_int, c_void};
use std::ptr::NonNull;

use super::xcb::Xcb;
use crate::platform::NativePointer;
use crate::platform::library::library;
use crate::{EglResult, egl_error};

/// The start of `XExtCodes`.
#[repr(C)]
struct ExtensionCodes {
    extension: c_int,
}

type CloseHook = extern "C" fn(*mut c_void, *const ExtensionCodes) -> c_int;

/// Programs close the display straight after a swap, whose frame may not have been presented yet.
extern "C" fn before_closing(_display: *mut c_void, _codes: *const ExtensionCodes) -> c_int {
    glesvk_vulkan::finish_submitting();
    0
}

library! {
    struct Xlib = "libX11.so.6" {
        fn XDefaultScreen(*mut c_void) -> c_int;
        fn XAddExtension(*mut c_void) -> *const ExtensionCodes;
        fn XESetCloseDisplay(*mut c_void, c_int, CloseHook) -> *const c_void;
    }
}

library! {
    struct XlibXcb = "libX11-xcb.so.1" {
        fn XGetXCBConnection(*mut c_void) -> *mut c_void;
    }
}

pub fn connect(display: Option<NativePointer>, screen: Option<i32>) -> EglResult<Xcb> {
    let Some(NativePointer(display)) = display else {
        return Xcb::connect(None, screen).map(Xcb::with_xlib_windows);
    };
    let (xlib, bridge) = (Xlib::get()?, XlibXcb::get()?);
    // SAFETY: the program passed this as an open `Display`.
    let (connection, default_screen) =
        unsafe { ((bridge.XGetXCBConnection)(display.as_ptr()), (xlib.XDefaultScreen)(display.as_ptr())) };
    let connection = NonNull::new(connection).ok_or_else(|| egl_error!(NOT_INITIALIZED, "the X display is closed"))?;
    // SAFETY: as above. The codes live as long as the display, and this library is never unloaded.
    unsafe {
        let codes = (xlib.XAddExtension)(display.as_ptr()).as_ref();
        let codes = codes.ok_or_else(|| egl_error!(BAD_ALLOC, "Xlib is out of memory"))?;
        (xlib.XESetCloseDisplay)(display.as_ptr(), codes.extension, before_closing);
    }
    Xcb::connect(Some(NativePointer(connection)), screen.or(Some(default_screen))).map(Xcb::with_xlib_windows)
}
