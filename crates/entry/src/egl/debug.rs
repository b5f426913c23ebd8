//! `EGL_KHR_debug`.

use std::ptr;

use glesvk_egl::{Display, debug};
use glesvk_khronos::egl::{self, *};

use super::{answer, attributes, run, thread};

pub unsafe fn debug_message_control_khr(callback: EGLDEBUGPROCKHR, list: *const EGLAttrib) -> EGLint {
    // SAFETY: the program vouched for its callback and the list.
    run(c"eglDebugMessageControlKHR", ptr::null_mut(), || unsafe { debug::control(callback, &attributes(list)) });
    thread::ERROR.get()
}

pub unsafe fn query_debug_khr(name: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    // SAFETY: the program vouched for the place.
    run(c"eglQueryDebugKHR", ptr::null_mut(), || unsafe { answer(value, debug::query(name)?) })
}

pub fn label_object_khr(display: EGLDisplay, kind: EGLenum, object: EGLObjectKHR, label: EGLLabelKHR) -> EGLint {
    let label = label.expose_provenance();
    run(c"eglLabelObjectKHR", object, || match kind as i32 {
        egl::OBJECT_THREAD_KHR => {
            thread::LABEL.set(label);
            Ok(())
        }
        kind => Display::label(display.into(), kind, object.into(), label),
    });
    thread::ERROR.get()
}
