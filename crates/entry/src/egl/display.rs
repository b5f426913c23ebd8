//! Displays, their strings and their configs.

use std::ffi::{CStr, c_char, c_void};
use std::ptr;
use std::sync::Arc;

use glesvk_egl::{Backing, Display, Handle, NativeDisplay, egl_error, strings};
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
        unsafe { NativeDisplay::new(platform as i32, native, &attributes(list)) }.map(Display::handle_for)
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
        Display::initialize(display.into())?;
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

/// The program's own cache, whose functions any thread may call until the display is terminated.
struct BlobCache {
    set: unsafe extern "C" fn(*const c_void, EGLsizeiANDROID, *const c_void, EGLsizeiANDROID),
    get: unsafe extern "C" fn(*const c_void, EGLsizeiANDROID, *mut c_void, EGLsizeiANDROID) -> EGLsizeiANDROID,
}

impl Backing for BlobCache {
    fn load(&self, key: &[u8]) -> Option<Vec<u8>> {
        let get = |value: &mut [u8]| {
            // SAFETY: both buffers are as long as we say.
            let size =
                unsafe { (self.get)(key.as_ptr().cast(), key.len() as _, value.as_mut_ptr().cast(), value.len() as _) };
            usize::try_from(size).ok().filter(|&size| size > 0)
        };
        let size = get(&mut [])?;
        let mut value = Vec::new();
        value.try_reserve_exact(size).ok()?;
        value.resize(size, 0);
        // The entry may have been replaced between the two calls.
        (get(&mut value)? == size).then_some(value)
    }

    fn save(&self, key: &[u8], value: &[u8]) {
        // SAFETY: both buffers are as long as we say.
        unsafe { (self.set)(key.as_ptr().cast(), key.len() as _, value.as_ptr().cast(), value.len() as _) };
    }
}

pub unsafe fn set_blob_cache_funcs_android(dpy: EGLDisplay, set: EGLSetBlobFuncANDROID, get: EGLGetBlobFuncANDROID) {
    on_display(c"eglSetBlobCacheFuncsANDROID", dpy, dpy, |display| {
        let (set, get) = set.zip(get).ok_or_else(|| egl_error!(BAD_PARAMETER, "a function is null"))?;
        display.set_blob_cache(Arc::new(BlobCache { set, get }))
    });
}
