//! EGL images.

use std::ffi::CStr;

use glesvk_khronos::egl::*;

use super::{Word, attributes, on_display, thread};

unsafe fn create(
    command: &CStr,
    dpy: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const impl Word,
) -> EGLImage {
    on_display(command, dpy, dpy, |display| {
        // SAFETY: the program vouched for the list and the buffer.
        thread::with(|thread| unsafe {
            thread.create_image(display, context.into(), target as i32, buffer, &attributes(list))
        })
    })
}

pub unsafe fn create_image(
    dpy: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const EGLAttrib,
) -> EGLImage {
    // SAFETY: the list is passed on as it came.
    unsafe { create(c"eglCreateImage", dpy, context, target, buffer, list) }
}

pub unsafe fn create_image_khr(
    dpy: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const EGLint,
) -> EGLImageKHR {
    // SAFETY: the list is passed on as it came.
    unsafe { create(c"eglCreateImageKHR", dpy, context, target, buffer, list) }
}

pub fn destroy_image(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    on_display(c"eglDestroyImage", dpy, image, |display| display.destroy_image(image.into()))
}
