//! `EGL_EXT_device_enumeration` and `EGL_EXT_device_query`.

use std::ffi::c_char;
use std::ptr;

use glesvk_egl::{device, ensure};
use glesvk_khronos::egl::*;

use super::{answer, answer_handles, on_display, run};

pub unsafe fn query_devices_ext(room: EGLint, devices: *mut EGLDeviceEXT, count: *mut EGLint) -> EGLBoolean {
    run(c"eglQueryDevicesEXT", ptr::null_mut(), || {
        ensure!(devices.is_null() || room > 0, BAD_PARAMETER, "max_devices is not positive");
        // SAFETY: the program vouched for the array and the count.
        unsafe { answer_handles(&device::all(), devices, room, count) }
    })
}

pub fn query_device_attrib_ext(device: EGLDeviceEXT, name: EGLint, _: *mut EGLAttrib) -> EGLBoolean {
    run::<()>(c"eglQueryDeviceAttribEXT", device, || Err(device::refuse_attribute(device.into(), name)))
}

pub fn query_device_string_ext(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    run(c"eglQueryDeviceStringEXT", device, || device::string(device.into(), name))
}

pub unsafe fn query_display_attrib_ext(dpy: EGLDisplay, name: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    on_display(c"eglQueryDisplayAttribEXT", dpy, dpy, |display| {
        // SAFETY: the program vouched for the place.
        unsafe { answer(value, display.attribute(name)?.to_raw().addr() as EGLAttrib) }
    })
}
