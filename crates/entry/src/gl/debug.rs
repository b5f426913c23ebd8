//! `GL_KHR_debug`.

use std::ffi::{c_char, c_void};

use glesvk_gles::state::debug::{Callback, MessageKind, Undelivered, selector};
use glesvk_gles::{ClientPointer, Context, FromGl, GlResult, Name, non_negative};
use glesvk_khronos::gl::GLDEBUGPROC;

use super::query::sync_name;
use crate::pointers::{counted_bytes, slice, write, write_string};

/// Calls the program's callback. No context may be borrowed, because the callback may call GL.
pub(crate) unsafe fn deliver(Undelivered { callback, messages }: Undelivered) {
    // SAFETY: `debug_message_callback` made the pointer from this type.
    let Some(function) = (unsafe { std::mem::transmute::<*mut c_void, GLDEBUGPROC>(callback.function.as_ptr()) })
    else {
        return;
    };
    for mut message in messages {
        let MessageKind { source, message_type, id, severity } = message.kind;
        let (source, message_type, severity) = (source.to_raw(), message_type.to_raw(), severity.to_raw());
        let length = message.text.len() as i32;
        message.text.push(0);
        let (text, user_param) = (message.text.as_ptr().cast(), callback.user_param.as_ptr());
        // SAFETY: the program vouched for its callback, and the text outlives the call.
        unsafe { function(source, message_type, id, severity, length, text, user_param) };
    }
}

pub unsafe fn debug_message_callback(cx: &mut Context, function: GLDEBUGPROC, user_param: *const c_void) -> GlResult {
    let function = function.map_or(std::ptr::null(), |function| function as *const c_void);
    // SAFETY: no command reads or writes through either pointer.
    let [function, user_param] = [function, user_param].map(|pointer| unsafe { ClientPointer::new(pointer) });
    cx.set_debug_callback(Callback { function, user_param });
    Ok(())
}

pub unsafe fn get_pointerv(cx: &mut Context, pname: u32, params: *mut *mut c_void) -> GlResult {
    let pointer = cx.debug_pointer(pname)?.as_ptr();
    // SAFETY: the caller vouched for the result.
    unsafe { write(params, pointer) };
    Ok(())
}

pub unsafe fn debug_message_control(
    cx: &mut Context,
    source: u32,
    message_type: u32,
    severity: u32,
    count: i32,
    ids: *const u32,
    enabled: u8,
) -> GlResult {
    let (source, message_type) = (selector(source, "source")?, selector(message_type, "type")?);
    let severity = selector(severity, "severity")?;
    // SAFETY: the caller vouched for `count` ids.
    cx.control_debug_messages(source, message_type, severity, unsafe { slice(ids, count, "count") }?, enabled != 0)
}

pub unsafe fn debug_message_insert(
    cx: &mut Context,
    source: u32,
    message_type: u32,
    id: u32,
    severity: u32,
    length: i32,
    text: *const c_char,
) -> GlResult {
    let kind = MessageKind {
        source: FromGl::from_gl(source, "source")?,
        message_type: FromGl::from_gl(message_type, "type")?,
        id,
        severity: FromGl::from_gl(severity, "severity")?,
    };
    // SAFETY: the caller vouched for the string.
    cx.insert_debug_message(kind, unsafe { counted_bytes(text, length, "buf") }?)
}

pub unsafe fn push_debug_group(cx: &mut Context, source: u32, id: u32, length: i32, text: *const c_char) -> GlResult {
    // SAFETY: the caller vouched for the string.
    cx.begin_debug_group(FromGl::from_gl(source, "source")?, id, unsafe { counted_bytes(text, length, "message") }?)
}

#[allow(clippy::too_many_arguments, reason = "GL's signature")]
pub unsafe fn get_debug_message_log(
    cx: &mut Context,
    count: u32,
    size: i32,
    sources: *mut u32,
    types: *mut u32,
    ids: *mut u32,
    severities: *mut u32,
    lengths: *mut i32,
    log: *mut c_char,
) -> GlResult<u32> {
    fn element<T>(array: *mut T, index: usize) -> *mut T {
        if array.is_null() { array } else { array.wrapping_add(index) }
    }

    let size = if log.is_null() { usize::MAX } else { non_negative(size, "bufSize")? };
    let (mut fetched, mut used) = (0, 0);
    while let Some(message) = cx.next_logged_message() {
        let length = message.text.len() + 1;
        if fetched == count as usize || length > size - used {
            break;
        }
        // SAFETY: the caller vouched for `count` elements of each array and `size` bytes of the log.
        unsafe {
            write(element(sources, fetched), message.kind.source.to_raw());
            write(element(types, fetched), message.kind.message_type.to_raw());
            write(element(ids, fetched), message.kind.id);
            write(element(severities, fetched), message.kind.severity.to_raw());
            write(element(lengths, fetched), length as i32);
            write_string(&message.text, length as i32, std::ptr::null_mut(), element(log, used))?;
        }
        cx.discard_logged_message();
        (fetched, used) = (fetched + 1, used + length);
    }
    Ok(fetched as u32)
}

/// A null label removes the object's.
unsafe fn label_bytes<'call>(label: *const c_char, length: i32) -> GlResult<&'call [u8]> {
    // SAFETY: the caller vouched for the string.
    if label.is_null() { Ok(&[]) } else { unsafe { counted_bytes(label, length, "label") } }
}

/// With no buffer, the length is that of the whole label.
unsafe fn write_label(label: &[u8], size: i32, length: *mut i32, buffer: *mut c_char) -> GlResult {
    // SAFETY: the caller vouched for the results.
    unsafe {
        write_string(label, size, length, buffer)?;
        if buffer.is_null() || size == 0 {
            write(length, label.len() as i32);
        }
    }
    Ok(())
}

pub unsafe fn object_label(cx: &mut Context, kind: u32, name: u32, length: i32, label: *const c_char) -> GlResult {
    // SAFETY: the caller vouched for the string.
    cx.set_object_label(FromGl::from_gl(kind, "identifier")?, Name(name), unsafe { label_bytes(label, length) }?)
}

pub unsafe fn object_ptr_label(cx: &mut Context, sync: *const c_void, length: i32, label: *const c_char) -> GlResult {
    // SAFETY: the caller vouched for the string.
    cx.set_sync_label(sync_name(sync), unsafe { label_bytes(label, length) }?)
}

pub unsafe fn get_object_label(
    cx: &mut Context,
    kind: u32,
    name: u32,
    size: i32,
    length: *mut i32,
    buffer: *mut c_char,
) -> GlResult {
    let label = cx.label_of_object(FromGl::from_gl(kind, "identifier")?, Name(name))?;
    // SAFETY: the caller vouched for the results.
    unsafe { write_label(&label, size, length, buffer) }
}

pub unsafe fn get_object_ptr_label(
    cx: &mut Context,
    sync: *const c_void,
    size: i32,
    length: *mut i32,
    buffer: *mut c_char,
) -> GlResult {
    let label = cx.label_of_sync(sync_name(sync))?;
    // SAFETY: the caller vouched for the results.
    unsafe { write_label(&label, size, length, buffer) }
}

/// The older extensions give a length of zero to a string that ends in a NUL.
unsafe fn marker_bytes<'call>(text: *const c_char, length: i32) -> GlResult<&'call [u8]> {
    if text.is_null() {
        return Ok(&[]);
    }
    // SAFETY: the caller vouched for the string.
    unsafe { counted_bytes(text, if length == 0 { -1 } else { length }, "the string") }
}

pub unsafe fn label_object(cx: &mut Context, kind: u32, name: u32, length: i32, label: *const c_char) -> GlResult {
    let kind = cx.labelled_object(kind, Name(name))?;
    non_negative::<_, u32>(length, "length")?;
    // SAFETY: the program passes a string.
    cx.set_object_label(kind, Name(name), unsafe { marker_bytes(label, length) }?)
}

pub unsafe fn get_object_label_ext(
    cx: &mut Context,
    kind: u32,
    name: u32,
    size: i32,
    length: *mut i32,
    buffer: *mut c_char,
) -> GlResult {
    let label = cx.label_of_object(cx.labelled_object(kind, Name(name))?, Name(name))?;
    // SAFETY: the program passes room for `size` bytes.
    unsafe { write_label(&label, size, length, buffer) }
}

pub unsafe fn insert_event_marker(cx: &mut Context, length: i32, marker: *const c_char) -> GlResult {
    // SAFETY: the program passes a string.
    cx.insert_marker(unsafe { marker_bytes(marker, length) }?);
    Ok(())
}

pub unsafe fn push_group_marker(cx: &mut Context, length: i32, marker: *const c_char) -> GlResult {
    // SAFETY: the program passes a string.
    cx.push_marker(unsafe { marker_bytes(marker, length) }?);
    Ok(())
}
