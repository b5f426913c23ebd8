//! EGL images.

use std::ffi::CStr;

use glesvk_egl::Display;
use glesvk_gles::shared_image::SharedImage;
use glesvk_gles::{Context, GlResult, gl_error};
use glesvk_khronos::egl::*;
use glesvk_khronos::gl::{GLeglImageOES, GLenum};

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
        // SAFETY: the program vouched for the list.
        let attributes = unsafe { attributes(list) };
        thread::with(|thread| thread.create_image(display, context.into(), target as i32, buffer.addr(), &attributes))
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

fn find(cx: &mut Context, image: GLeglImageOES) -> GlResult<SharedImage> {
    let display = Display::initialized(thread::binding().display).ok();
    let found = display.and_then(|display| display.image_for(cx, image.into()));
    found.ok_or_else(|| gl_error!(InvalidValue, "image is not an EGL image of the current display"))
}

pub fn egl_image_target_texture_2d(cx: &mut Context, target: GLenum, image: GLeglImageOES) -> GlResult {
    let image = find(cx, image)?;
    cx.image_target_texture_2d(target, &image)
}

pub fn egl_image_target_renderbuffer_storage(cx: &mut Context, target: GLenum, image: GLeglImageOES) -> GlResult {
    let image = find(cx, image)?;
    cx.image_target_renderbuffer_storage(target, &image)
}
