//! Xlib displays. Everything goes through the XCB connection underneath, whose errors do not end the process.

#![allow(non_snake_case, reason = "Xlib's names")]

use std::ffi::{c_int, c_void};
use std::ptr::NonNull;

use super::library::library;
use super::xcb::Xcb;
use crate::platform::NativePointer;
use crate::{EglResult, egl_error};

library! {
    struct Xlib = "libX11.so.6" {
        fn XDefaultScreen(*mut c_void) -> c_int;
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
    Xcb::connect(Some(NativePointer(connection)), screen.or(Some(default_screen))).map(Xcb::with_xlib_windows)
}
