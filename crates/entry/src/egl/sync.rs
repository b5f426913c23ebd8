//! Sync objects, by their EGL 1.5 names and their KHR ones.

use std::ffi::CStr;
use std::os::fd::IntoRawFd;
use std::time::Duration;

use glesvk_egl::ensure;
use glesvk_khronos::egl::{self, *};

use super::{Word, answer, attributes, on_display, thread};

/// EGL 1.5 and the extensions disagree on the error for an unknown type.
unsafe fn create(
    command: &CStr,
    dpy: EGLDisplay,
    kind: EGLenum,
    list: *const impl Word,
    unknown_type: EGLint,
) -> EGLSync {
    on_display(command, dpy, dpy, |display| {
        // SAFETY: the program vouched for the list.
        let attributes = unsafe { attributes(list) };
        match kind as i32 {
            egl::SYNC_FENCE => thread::with(|thread| thread.create_fence_sync(display, &attributes)),
            egl::SYNC_NATIVE_FENCE_ANDROID if display.has(Extension::AndroidNativeFenceSync) => {
                // SAFETY: the program gives its descriptor away.
                thread::with(|thread| unsafe { thread.create_native_fence(display, &attributes) })
            }
            egl::SYNC_REUSABLE_KHR => display.create_reusable_sync(&attributes),
            _ => Err(glesvk_egl::EglError { code: unknown_type, message: format!("{kind:#06x} is no type of sync") }),
        }
    })
}

pub unsafe fn create_sync(dpy: EGLDisplay, kind: EGLenum, list: *const EGLAttrib) -> EGLSync {
    // SAFETY: the list is passed on as it came.
    unsafe { create(c"eglCreateSync", dpy, kind, list, egl::BAD_PARAMETER) }
}

pub unsafe fn create_sync_khr(dpy: EGLDisplay, kind: EGLenum, list: *const EGLint) -> EGLSyncKHR {
    // SAFETY: the list is passed on as it came.
    unsafe { create(c"eglCreateSyncKHR", dpy, kind, list, egl::BAD_ATTRIBUTE) }
}

pub fn destroy_sync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    on_display(c"eglDestroySync", dpy, sync, |display| display.destroy_sync(sync.into()))
}

pub fn client_wait_sync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint, timeout: EGLTime) -> EGLint {
    on_display(c"eglClientWaitSync", dpy, sync, |display| {
        let flush = flags & egl::SYNC_FLUSH_COMMANDS_BIT != 0;
        let signaled =
            thread::with(|thread| thread.client_wait_sync(display, sync.into(), flush, Duration::from_nanos(timeout)))?;
        Ok(if signaled { egl::CONDITION_SATISFIED } else { egl::TIMEOUT_EXPIRED })
    })
}

pub fn wait_sync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    on_display(c"eglWaitSync", dpy, sync, |display| {
        ensure!(flags == 0, BAD_PARAMETER, "flags is not zero");
        thread::with(|thread| thread.wait_sync(display, sync.into()))
    })
}

pub fn wait_sync_khr(dpy: EGLDisplay, sync: EGLSyncKHR, flags: EGLint) -> EGLint {
    wait_sync(dpy, sync, flags) as EGLint
}

pub fn signal_sync_khr(dpy: EGLDisplay, sync: EGLSyncKHR, mode: EGLenum) -> EGLBoolean {
    on_display(c"eglSignalSyncKHR", dpy, sync, |display| display.signal_sync(sync.into(), mode as i32))
}

pub unsafe fn get_sync_attrib(dpy: EGLDisplay, sync: EGLSync, name: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    on_display(c"eglGetSyncAttrib", dpy, sync, |display| {
        // SAFETY: the program vouched for the place.
        unsafe { answer(value, display.sync_attribute(sync.into(), name)? as EGLAttrib) }
    })
}

pub unsafe fn get_sync_attrib_khr(dpy: EGLDisplay, sync: EGLSyncKHR, name: EGLint, value: *mut EGLint) -> EGLBoolean {
    on_display(c"eglGetSyncAttribKHR", dpy, sync, |display| {
        // SAFETY: the program vouched for the place.
        unsafe { answer(value, display.sync_attribute(sync.into(), name)?) }
    })
}

pub fn dup_native_fence_fd(dpy: EGLDisplay, sync: EGLSyncKHR) -> EGLint {
    let mut copy = None;
    on_display(c"eglDupNativeFenceFDANDROID", dpy, sync, |display| {
        display.duplicate_native_fence(sync.into()).map(|made| copy = made)
    });
    copy.map_or(egl::NO_NATIVE_FENCE_FD_ANDROID, IntoRawFd::into_raw_fd)
}
