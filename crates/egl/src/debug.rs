//! `EGL_KHR_debug`: the program's callback and its labels.

use std::collections::BTreeMap;
use std::ffi::{CStr, CString};

use glesvk_khronos::egl;
use parking_lot::Mutex;

use crate::attribute::{describe, unknown_attribute};
use crate::{Attribute, EglError, EglResult, Handle};

/// An `EGLLabelKHR`: the program's own value, which we only hand back.
pub type Label = usize;

const MESSAGE_TYPES: [i32; 4] =
    [egl::DEBUG_MSG_CRITICAL_KHR, egl::DEBUG_MSG_ERROR_KHR, egl::DEBUG_MSG_WARN_KHR, egl::DEBUG_MSG_INFO_KHR];

#[derive(Clone, Copy)]
struct Output {
    callback: egl::EGLDEBUGPROCKHR,
    /// By position in `MESSAGE_TYPES`.
    enabled: [bool; 4],
}

impl Output {
    const INITIAL: Self = Self { callback: None, enabled: [true, true, false, false] };
}

static OUTPUT: Mutex<Output> = Mutex::new(Output::INITIAL);
static LABELS: Mutex<BTreeMap<usize, Label>> = Mutex::new(BTreeMap::new());

fn type_index(message_type: i32) -> EglResult<usize> {
    MESSAGE_TYPES.iter().position(|&known| known == message_type).ok_or_else(|| unknown_attribute(message_type))
}

/// # Safety
/// Any thread may call `callback` until it is replaced.
pub unsafe fn control(callback: egl::EGLDEBUGPROCKHR, attributes: &[Attribute]) -> EglResult {
    let mut output = OUTPUT.lock();
    let mut enabled = output.enabled;
    for attribute in attributes {
        enabled[type_index(attribute.name)?] = attribute.value != 0;
    }
    *output = if callback.is_some() { Output { callback, enabled } } else { Output::INITIAL };
    Ok(())
}

pub fn query(attribute: i32) -> EglResult<isize> {
    let output = *OUTPUT.lock();
    match attribute {
        egl::DEBUG_CALLBACK_KHR => Ok(output.callback.map_or(0, |callback| callback as usize as isize)),
        message_type => Ok(output.enabled[type_index(message_type)?].into()),
    }
}

pub(crate) fn set_label(object: Handle, label: Label) {
    LABELS.lock().insert(object.0, label);
}

pub(crate) fn forget_label(object: Handle) {
    LABELS.lock().remove(&object.0);
}

/// Tells the log and the program's callback that `command` failed on `object`.
pub fn report(command: &CStr, error: &EglError, thread_label: Label, object: Handle) {
    log::info!("{}: {}: {}", command.to_string_lossy(), describe(error.code), error.message);
    let kind = match error.code {
        egl::BAD_ALLOC | egl::CONTEXT_LOST => egl::DEBUG_MSG_CRITICAL_KHR,
        _ => egl::DEBUG_MSG_ERROR_KHR,
    };
    let output = *OUTPUT.lock();
    let is_enabled = type_index(kind).is_ok_and(|index| output.enabled[index]);
    let Some(callback) = output.callback.filter(|_| is_enabled) else { return };
    let object_label = LABELS.lock().get(&object.0).copied().unwrap_or(0);
    let [thread_label, object_label] = [thread_label, object_label].map(std::ptr::with_exposed_provenance_mut);
    let message = CString::new(error.message.as_str()).unwrap_or_default();
    // SAFETY: whoever installed the callback vouched for it, and both strings outlive the call.
    unsafe { callback(error.code as u32, command.as_ptr(), kind, thread_label, object_label, message.as_ptr()) };
}
