//! Contexts.

use glesvk_egl::ensure;
use glesvk_egl::progress::{self, Step};
use glesvk_khronos::egl::*;

use super::{answer, attributes, glvnd, on_display, thread};

pub unsafe fn create_context(dpy: EGLDisplay, config: EGLConfig, share: EGLContext, list: *const EGLint) -> EGLContext {
    on_display(c"eglCreateContext", dpy, dpy, |display| {
        ensure!(!glvnd::another_api_is_bound(), BAD_CONFIG, "no config supports the API that is bound");
        if !share.is_null() {
            thread::catch_up_on_flushes();
        }
        // SAFETY: the program vouched for the list.
        let context = display.create_context(config.into(), share.into(), &unsafe { attributes(list) });
        progress::note_result(context, Step::Context, Step::NoContext)
    })
}

pub fn destroy_context(dpy: EGLDisplay, context: EGLContext) -> EGLBoolean {
    on_display(c"eglDestroyContext", dpy, context, |display| display.destroy_context(context.into()))
}

pub unsafe fn query_context(dpy: EGLDisplay, context: EGLContext, name: EGLint, value: *mut EGLint) -> EGLBoolean {
    on_display(c"eglQueryContext", dpy, context, |display| {
        // SAFETY: the program vouched for the place.
        unsafe { answer(value, display.context_attribute(context.into(), name)?) }
    })
}
