//! Displays, their strings and their configs.

use std::ffi::{CStr, c_char, c_void};
use std::ptr;

use glesvk_egl::progress::{self, Step};
use glesvk_egl::{Display, Handle, NativeDisplay, strings};
use glesvk_khronos::egl::*;

use super::{Word, answer, answer_handles, attributes, on_display, run};
use crate::pointers::write;

pub unsafe fn get_proc_address(name: *const c_char) -> EGLProc {
    super::thread::ERROR.set(SUCCESS);
    // SAFETY: the program passed a string.
    if name.is_null() { ptr::null() } else { crate::proc_address(unsafe { CStr::from_ptr(name) }.to_bytes()) }
}

pub unsafe fn get_display(native: EGLNativeDisplayType) -> EGLDisplay {
    // SAFETY: the program passed a window system's connection.
    let native = unsafe { NativeDisplay::guess(native) };
    run(c"eglGetDisplay", ptr::null_mut(), || Ok(native.map_or(Handle::NONE, Display::handle_for)))
}

unsafe fn platform_display(
    command: &CStr,
    platform: EGLenum,
    native: *mut c_void,
    list: *const impl Word,
) -> EGLDisplay {
    run(command, ptr::null_mut(), || {
        // SAFETY: the program passed an attribute list, and what the platform calls a display.
        let native = unsafe { NativeDisplay::new(platform as i32, native, &attributes(list)) };
        native.inspect_err(|error| progress::note(Step::NoDisplay, &error.message)).map(Display::handle_for)
    })
}

pub unsafe fn get_platform_display(platform: EGLenum, native: *mut c_void, list: *const EGLAttrib) -> EGLDisplay {
    // SAFETY: the arguments are passed on as they came.
    unsafe { platform_display(c"eglGetPlatformDisplay", platform, native, list) }
}

pub unsafe fn get_platform_display_ext(platform: EGLenum, native: *mut c_void, list: *const EGLint) -> EGLDisplay {
    // SAFETY: the arguments are passed on as they came.
    unsafe { platform_display(c"eglGetPlatformDisplayEXT", platform, native, list) }
}

pub unsafe fn initialize(display: EGLDisplay, major: *mut EGLint, minor: *mut EGLint) -> EGLBoolean {
    run(c"eglInitialize", display, || {
        super::thread::watch_for_fork();
        progress::note_result(Display::initialize(display.into()), Step::Display, Step::NoDisplay)?;
        // SAFETY: the program passed a place or null for each.
        unsafe {
            write(major, strings::VERSION.0);
            write(minor, strings::VERSION.1);
        }
        Ok(())
    })
}

pub fn terminate(display: EGLDisplay) -> EGLBoolean {
    run(c"eglTerminate", display, || Display::terminate(display.into()))
}

pub fn query_string(display: EGLDisplay, name: EGLint) -> *const c_char {
    run(c"eglQueryString", display, || strings::query(display.into(), name))
}

pub unsafe fn get_configs(dpy: EGLDisplay, configs: *mut EGLConfig, room: EGLint, count: *mut EGLint) -> EGLBoolean {
    // SAFETY: the program vouched for the array and the count.
    on_display(c"eglGetConfigs", dpy, dpy, |display| unsafe {
        answer_handles(&display.configs(), configs, room, count)
    })
}

pub unsafe fn choose_config(
    dpy: EGLDisplay,
    list: *const EGLint,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    on_display(c"eglChooseConfig", dpy, dpy, |display| {
        // SAFETY: the program vouched for the list, the array and the count.
        unsafe { answer_handles(&display.choose_configs(&attributes(list))?, configs, room, count) }
    })
}

pub unsafe fn get_config_attrib(dpy: EGLDisplay, config: EGLConfig, name: EGLint, value: *mut EGLint) -> EGLBoolean {
    on_display(c"eglGetConfigAttrib", dpy, dpy, |display| {
        // SAFETY: the program vouched for the place.
        unsafe { answer(value, display.config_attribute(config.into(), name)?) }
    })
}
