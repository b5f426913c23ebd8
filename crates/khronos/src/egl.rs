//! EGL. An extension's constant also goes by its name without the vendor suffix, unless that is taken.

use std::ffi::{c_char, c_long, c_void};

#[rustfmt::skip]
#[allow(non_upper_case_globals, reason = "the specification spells them")]
#[path = "generated/egl.rs"]
mod constants;
#[rustfmt::skip]
#[path = "generated/egl_extensions.rs"]
mod extensions;

pub use constants::*;
pub use extensions::Extension;

pub type EGLAttrib = isize;
pub type EGLBoolean = u32;
pub type EGLenum = u32;
pub type EGLint = i32;
pub type EGLnsecsANDROID = i64;
pub type EGLsizeiANDROID = c_long;
pub type EGLTime = u64;
pub type EGLTimeKHR = u64;
pub type EGLuint64KHR = u64;

pub type EGLClientBuffer = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;
pub type EGLDisplay = *mut c_void;
pub type EGLImage = *mut c_void;
pub type EGLImageKHR = *mut c_void;
pub type EGLLabelKHR = *mut c_void;
pub type EGLObjectKHR = *mut c_void;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLSyncKHR = *mut c_void;

pub type EGLNativeDisplayType = *mut c_void;
/// An X11 id or a pointer, depending on the platform.
pub type EGLNativePixmapType = *mut c_void;
/// An X11 id or a pointer, depending on the platform.
pub type EGLNativeWindowType = *mut c_void;

/// What `eglGetProcAddress` returns.
pub type EGLProc = *const c_void;

pub type EGLDEBUGPROCKHR = Option<
    unsafe extern "C" fn(
        error: EGLenum,
        command: *const c_char,
        message_type: EGLint,
        thread_label: EGLLabelKHR,
        object_label: EGLLabelKHR,
        message: *const c_char,
    ),
>;
pub type EGLSetBlobFuncANDROID = Option<
    unsafe extern "C" fn(
        key: *const c_void,
        key_size: EGLsizeiANDROID,
        value: *const c_void,
        value_size: EGLsizeiANDROID,
    ),
>;
pub type EGLGetBlobFuncANDROID = Option<
    unsafe extern "C" fn(
        key: *const c_void,
        key_size: EGLsizeiANDROID,
        value: *mut c_void,
        value_size: EGLsizeiANDROID,
    ) -> EGLsizeiANDROID,
>;

/// The name of an enumerant, such as `"EGL_BAD_MATCH"`. Values below 256 and bits have none.
pub fn name(value: EGLint) -> Option<&'static str> {
    crate::find_name(&constants::NAMES, value)
}
