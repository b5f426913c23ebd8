//! The shims of EGL. They read attribute lists, write results and keep each thread's error.
//!
//! An unsafe shim needs its pointers to be what the EGL specification says. Handles may be anything.

pub mod android;
pub mod blob_cache;
pub mod context;
pub mod debug;
pub mod device;
pub mod display;
pub mod dma_buf;
pub mod glvnd;
pub mod image;
pub mod surface;
pub mod sync;
pub mod thread;

use std::ffi::{CStr, c_void};

use glesvk_egl::{Attribute, Display, EglResult, Handle, ensure};
use glesvk_khronos::egl::{self, EGLBoolean, EGLDisplay};

use crate::boundary::Fallible;
use crate::pointers::{write, write_all};

/// A command's value, and how C sees it.
trait Returned {
    type Raw: Fallible;
    fn into_raw(self) -> Self::Raw;
}

impl Returned for () {
    type Raw = EGLBoolean;
    fn into_raw(self) -> EGLBoolean {
        1
    }
}

impl Returned for i32 {
    type Raw = i32;
    fn into_raw(self) -> i32 {
        self
    }
}

impl Returned for Handle {
    type Raw = *mut c_void;
    fn into_raw(self) -> Self::Raw {
        self.to_raw()
    }
}

impl Returned for &'static CStr {
    type Raw = *const std::ffi::c_char;
    fn into_raw(self) -> Self::Raw {
        self.as_ptr()
    }
}

impl Returned for Option<&'static CStr> {
    type Raw = *const std::ffi::c_char;

    fn into_raw(self) -> Self::Raw {
        self.map_or(std::ptr::null(), CStr::as_ptr)
    }
}

/// Runs a command and records its error. `object` is the one whose label the debug callback gets.
fn run<T: Returned>(command: &CStr, object: *mut c_void, work: impl FnOnce() -> EglResult<T>) -> T::Raw {
    // This stays if the work panics, which loses the context.
    thread::ERROR.set(egl::CONTEXT_LOST);
    let result =
        work().inspect_err(|error| glesvk_egl::debug::report(command, error, thread::LABEL.get(), object.into()));
    thread::ERROR.set(result.as_ref().map_or_else(|error| error.code, |_| egl::SUCCESS));
    result.map_or(T::Raw::FAILURE, T::into_raw)
}

/// As [`run`], for a command that needs an initialised display.
fn on_display<T: Returned>(
    command: &CStr,
    display: EGLDisplay,
    object: *mut c_void,
    work: impl FnOnce(&Display) -> EglResult<T>,
) -> T::Raw {
    run(command, object, || work(&*Display::initialized(display.into())?))
}

/// An element of an attribute list: `EGLint` or `EGLAttrib`.
trait Word: Copy {
    fn widen(self) -> isize;
}

impl Word for i32 {
    fn widen(self) -> isize {
        self as isize
    }
}

impl Word for isize {
    fn widen(self) -> isize {
        self
    }
}

/// # Safety
/// `list` is null, or pairs of a name and a value that end with `EGL_NONE`.
unsafe fn attributes<W: Word>(mut list: *const W) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    while !list.is_null() {
        // SAFETY: the list has not ended yet.
        let name = i32::try_from(unsafe { list.read_unaligned() }.widen()).unwrap_or(0);
        if name == egl::NONE {
            break;
        }
        // Every name lies in this range. What follows something else need not be a list, and the command will fail.
        if !(0x3000..0x4000).contains(&name) {
            attributes.push(Attribute { name, value: 0 });
            break;
        }
        // SAFETY: a name is followed by its value, and then by another name or the end.
        unsafe {
            attributes.push(Attribute { name, value: list.add(1).read_unaligned().widen() });
            list = list.add(2);
        }
    }
    attributes
}

/// Stores the answer to a query.
///
/// # Safety
/// `place` is null or writable.
unsafe fn answer<T>(place: *mut T, value: T) -> EglResult {
    ensure!(!place.is_null(), BAD_PARAMETER, "the pointer for the result is null");
    // SAFETY: the caller vouched for it.
    unsafe { write(place, value) };
    Ok(())
}

/// Stores as many handles as there is room for and their number, or with no array how many there are.
///
/// # Safety
/// `array` is null or has room for `room` handles, and `count` is null or writable.
unsafe fn answer_handles(handles: &[Handle], array: *mut *mut c_void, room: i32, count: *mut i32) -> EglResult {
    let len = if array.is_null() { handles.len() } else { handles.len().min(room.max(0) as usize) };
    // SAFETY: the caller vouched for both.
    unsafe {
        answer(count, len as i32)?;
        write_all(array, handles[..len].iter().map(|handle| handle.to_raw()));
    }
    Ok(())
}
