//! Surfaces and swaps.

use std::ffi::{CStr, c_void};

use glesvk_egl::{Handle, WindowArgument, egl_error, ensure};
use glesvk_gles::base::transform::Rect;
use glesvk_khronos::egl::{self, *};

use super::{Word, answer, attributes, on_display, thread};
use crate::pointers::slice;

unsafe fn window_surface(
    command: &CStr,
    dpy: EGLDisplay,
    config: EGLConfig,
    window: WindowArgument,
    list: *const impl Word,
) -> EGLSurface {
    // SAFETY: the program vouched for the window and the list.
    on_display(command, dpy, dpy, |display| unsafe {
        display.create_window_surface(config.into(), window, &attributes(list))
    })
}

pub unsafe fn create_window_surface(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: EGLNativeWindowType,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the arguments are passed on as they came.
    unsafe { window_surface(c"eglCreateWindowSurface", dpy, config, WindowArgument::Legacy(window), list) }
}

pub unsafe fn create_platform_window_surface(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the arguments are passed on as they came.
    unsafe { window_surface(c"eglCreatePlatformWindowSurface", dpy, config, WindowArgument::Platform(window), list) }
}

pub unsafe fn create_platform_window_surface_ext(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the arguments are passed on as they came.
    unsafe { window_surface(c"eglCreatePlatformWindowSurfaceEXT", dpy, config, WindowArgument::Platform(window), list) }
}

pub unsafe fn create_pbuffer_surface(dpy: EGLDisplay, config: EGLConfig, list: *const EGLint) -> EGLSurface {
    on_display(c"eglCreatePbufferSurface", dpy, dpy, |display| {
        // SAFETY: the program vouched for the list.
        display.create_pbuffer_surface(config.into(), &unsafe { attributes(list) })
    })
}

pub fn create_pbuffer_from_client_buffer(
    dpy: EGLDisplay,
    _: EGLenum,
    _: EGLClientBuffer,
    _: EGLConfig,
    _: *const EGLint,
) -> EGLSurface {
    on_display::<Handle>(c"eglCreatePbufferFromClientBuffer", dpy, dpy, |_| {
        Err(egl_error!(BAD_PARAMETER, "only OpenVG has such buffers, and there is no OpenVG"))
    })
}

unsafe fn pixmap_surface(
    command: &CStr,
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: WindowArgument,
    list: *const impl Word,
) -> EGLSurface {
    // SAFETY: the program vouched for the pixmap and the list.
    on_display(command, dpy, dpy, |display| unsafe {
        display.create_pixmap_surface(config.into(), pixmap, &attributes(list))
    })
}

pub unsafe fn create_pixmap_surface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the arguments are passed on as they came.
    unsafe { pixmap_surface(c"eglCreatePixmapSurface", dpy, config, WindowArgument::Legacy(pixmap), list) }
}

pub unsafe fn create_platform_pixmap_surface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the arguments are passed on as they came.
    unsafe { pixmap_surface(c"eglCreatePlatformPixmapSurface", dpy, config, WindowArgument::Platform(pixmap), list) }
}

pub unsafe fn create_platform_pixmap_surface_ext(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the arguments are passed on as they came.
    unsafe { pixmap_surface(c"eglCreatePlatformPixmapSurfaceEXT", dpy, config, WindowArgument::Platform(pixmap), list) }
}

pub fn copy_buffers(dpy: EGLDisplay, surface: EGLSurface, pixmap: EGLNativePixmapType) -> EGLBoolean {
    on_display(c"eglCopyBuffers", dpy, surface, |display| {
        // SAFETY: a pixmap that is named this way is a number.
        thread::with(|thread| unsafe { thread.copy_buffers(display, surface.into(), WindowArgument::Legacy(pixmap)) })
    })
}

pub fn destroy_surface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    on_display(c"eglDestroySurface", dpy, surface, |display| display.destroy_surface(surface.into()))
}

pub unsafe fn query_surface(dpy: EGLDisplay, surface: EGLSurface, name: EGLint, value: *mut EGLint) -> EGLBoolean {
    on_display(c"eglQuerySurface", dpy, surface, |display| {
        let found = match name {
            egl::BUFFER_AGE_EXT => Some(thread::with(|thread| thread.buffer_age(display, surface.into()))?),
            _ => display.surface_attribute(surface.into(), name)?,
        };
        // SAFETY: the program vouched for the place.
        found.map_or(Ok(()), |found| unsafe { answer(value, found) })
    })
}

pub fn surface_attrib(dpy: EGLDisplay, surface: EGLSurface, name: EGLint, value: EGLint) -> EGLBoolean {
    on_display(c"eglSurfaceAttrib", dpy, surface, |display| {
        thread::with(|thread| thread.set_surface_attribute(display, surface.into(), name, value))
    })
}

pub fn bind_tex_image(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    on_display(c"eglBindTexImage", dpy, surface, |display| {
        thread::with(|thread| thread.bind_tex_image(display, surface.into(), buffer))
    })
}

pub fn release_tex_image(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    on_display(c"eglReleaseTexImage", dpy, surface, |display| {
        thread::with(|thread| thread.release_tex_image(display, surface.into(), buffer))
    })
}

pub fn swap_interval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    on_display(c"eglSwapInterval", dpy, thread::binding().draw.to_raw(), |display| {
        thread::with(|thread| thread.set_swap_interval(display, interval))
    })
}

pub fn set_damage_region(dpy: EGLDisplay, surface: EGLSurface, rects: *mut EGLint, count: EGLint) -> EGLBoolean {
    on_display(c"eglSetDamageRegionKHR", dpy, surface, |display| {
        ensure!(count == 0 || (count > 0 && !rects.is_null()), BAD_PARAMETER, "rects is null, or n_rects negative");
        thread::with(|thread| thread.set_damage_region(display, surface.into()))
    })
}

unsafe fn swap(
    command: &CStr,
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *const EGLint,
    count: EGLint,
) -> EGLBoolean {
    on_display(command, dpy, surface, |display| {
        // SAFETY: the program vouched for `count` rectangles.
        let rects = unsafe { slice(rects.cast::<[EGLint; 4]>(), count, "n_rects") };
        let rects = rects.map_err(|error| egl_error!(BAD_PARAMETER, "{}", error.message()))?;
        let rect = |&[x, y, width, height]: &[EGLint; 4]| Rect::new(x, y, width.max(0) as u32, height.max(0) as u32);
        let damage: Vec<_> = rects.iter().map(rect).collect();
        thread::with(|thread| thread.swap_buffers(display, surface.into(), &damage))
    })
}

pub fn swap_buffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    // SAFETY: there are no rectangles.
    unsafe { swap(c"eglSwapBuffers", dpy, surface, std::ptr::null(), 0) }
}

pub unsafe fn swap_buffers_with_damage_khr(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *mut EGLint,
    count: EGLint,
) -> EGLBoolean {
    // SAFETY: the rectangles are passed on as they came.
    unsafe { swap(c"eglSwapBuffersWithDamageKHR", dpy, surface, rects, count) }
}

pub unsafe fn swap_buffers_with_damage_ext(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *mut EGLint,
    count: EGLint,
) -> EGLBoolean {
    // SAFETY: the rectangles are passed on as they came.
    unsafe { swap(c"eglSwapBuffersWithDamageEXT", dpy, surface, rects, count) }
}
