//! Turning C's pointers into slices and strings, and writing results through them.
//!
//! Each function needs its pointer to be null, or valid for as many elements as it is told for as long as the command
//! runs. `argument` names what is at fault in an error.

use std::borrow::Cow;
use std::ffi::{CStr, c_char};
use std::os::fd::{FromRawFd, OwnedFd};

use glesvk_gles::{GlResult, Name, non_negative, require};

/// The length of a non-empty array, if it can be a slice's.
#[inline]
fn checked_len<T>(pointer: *const T, count: i32, argument: &'static str) -> GlResult<Option<usize>> {
    let len: usize = non_negative(count, argument)?;
    if len == 0 {
        return Ok(None);
    }
    require!(!pointer.is_null(), InvalidValue, "{argument} is {count}, but the array is null");
    require!(pointer.is_aligned(), InvalidValue, "the array that {argument} counts is not aligned to its type");
    require!(len <= isize::MAX as usize / size_of::<T>(), InvalidValue, "{argument} is too large ({count})");
    Ok(Some(len))
}

/// `argument` names the count.
#[inline]
pub unsafe fn slice<'call, T>(pointer: *const T, count: i32, argument: &'static str) -> GlResult<&'call [T]> {
    // SAFETY: the pointer is aligned and not null, and the caller vouched for its elements.
    Ok(checked_len(pointer, count, argument)?.map_or(&[], |len| unsafe { std::slice::from_raw_parts(pointer, len) }))
}

/// `argument` names the count.
#[inline]
unsafe fn slice_mut<'call, T>(pointer: *mut T, count: i32, argument: &'static str) -> GlResult<&'call mut [T]> {
    let Some(len) = checked_len(pointer, count, argument)? else { return Ok(&mut []) };
    // SAFETY: the pointer is aligned and not null, and the caller vouched for its elements.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer, len) })
}

#[inline]
pub unsafe fn array<T: Copy, const N: usize>(pointer: *const T, argument: &'static str) -> GlResult<[T; N]> {
    require!(!pointer.is_null(), InvalidValue, "{argument} is null");
    // SAFETY: the caller vouched for `N` elements.
    Ok(unsafe { pointer.cast::<[T; N]>().read_unaligned() })
}

/// The argument of `glDelete*`.
#[inline]
pub unsafe fn names<'call>(pointer: *const u32, count: i32) -> GlResult<&'call [Name]> {
    // SAFETY: `Name` is a transparent `u32`.
    unsafe { slice(pointer.cast(), count, "n") }
}

/// The argument of `glGen*`.
#[inline]
pub unsafe fn names_mut<'call>(pointer: *mut u32, count: i32) -> GlResult<&'call mut [Name]> {
    // SAFETY: `Name` is a transparent `u32`.
    unsafe { slice_mut(pointer.cast(), count, "n") }
}

/// A string that ends in a NUL, without it.
unsafe fn c_bytes<'call>(pointer: *const c_char, argument: &'static str) -> GlResult<&'call [u8]> {
    require!(!pointer.is_null(), InvalidValue, "{argument} is null");
    // SAFETY: the caller vouched for the string.
    Ok(unsafe { CStr::from_ptr(pointer) }.to_bytes())
}

/// A string that ends in a NUL, with bytes that are not UTF-8 replaced.
pub unsafe fn c_str<'call>(pointer: *const c_char, argument: &'static str) -> GlResult<Cow<'call, str>> {
    // SAFETY: the caller vouched for the string.
    Ok(String::from_utf8_lossy(unsafe { c_bytes(pointer, argument) }?))
}

/// A string of `length` bytes, or one that ends in a NUL if `length` is negative.
pub unsafe fn counted_bytes<'call>(
    pointer: *const c_char,
    length: i32,
    argument: &'static str,
) -> GlResult<&'call [u8]> {
    require!(length == 0 || !pointer.is_null(), InvalidValue, "{argument} is null");
    // SAFETY: the caller vouched for the string.
    unsafe { if length < 0 { c_bytes(pointer, argument) } else { slice(pointer.cast(), length, argument) } }
}

/// Stores a result, unless the program passed null because it does not want it.
#[inline]
pub unsafe fn write<T>(pointer: *mut T, value: T) {
    if !pointer.is_null() {
        // SAFETY: the caller vouched for the element.
        unsafe { pointer.write_unaligned(value) };
    }
}

/// As [`write()`], for consecutive elements.
pub unsafe fn write_all<T>(pointer: *mut T, values: impl IntoIterator<Item = T>) {
    if !pointer.is_null() {
        for (index, value) in values.into_iter().enumerate() {
            // SAFETY: the caller vouched for as many elements as there are values.
            unsafe { pointer.add(index).write_unaligned(value) };
        }
    }
}

/// Copies as much of `text` as fits in `buffer` before a NUL, and stores how much that was in `length`.
pub unsafe fn write_string(text: impl AsRef<[u8]>, size: i32, length: *mut i32, buffer: *mut c_char) -> GlResult {
    let size: usize = non_negative(size, "bufSize")?;
    let room = if buffer.is_null() { 0 } else { size };
    let text = text.as_ref();
    let fitting = &text[..text.len().min(room.saturating_sub(1))];
    // SAFETY: the caller vouched for `size` bytes, and no more are written.
    unsafe {
        write_all(buffer.cast::<u8>(), fitting.iter().copied().chain([0]).take(room));
        write(length, fitting.len() as i32);
    }
    Ok(())
}

/// Takes over a descriptor that the program gives away. `None` if it is not open.
pub unsafe fn take_descriptor(fd: i32) -> Option<OwnedFd> {
    // SAFETY: the descriptor is open, and the caller vouched that nothing else will close it.
    unsafe { (libc::fcntl(fd, libc::F_GETFD) != -1).then(|| OwnedFd::from_raw_fd(fd)) }
}
