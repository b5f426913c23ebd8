//! Pointers into the program's memory, whose length only validation can work out.

use std::ffi::c_void;

use crate::{GlResult, require};

/// A pointer argument: client memory, or an offset when a buffer is bound in its place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClientPointer(usize);

impl ClientPointer {
    pub const NULL: Self = Self(0);

    /// # Safety
    /// Whenever GL's rules say that a command reads or writes through `pointer`, it must be valid for those bytes.
    #[inline]
    pub unsafe fn new(pointer: *const c_void) -> Self {
        Self(pointer.expose_provenance())
    }

    /// For an array that is in a buffer or nowhere, and so is never read through this.
    #[inline]
    pub(crate) fn in_buffer(offset: usize) -> Self {
        Self(offset)
    }

    #[inline]
    pub fn is_null(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn offset(self) -> usize {
        self.0
    }

    #[inline]
    pub fn as_ptr(self) -> *mut c_void {
        std::ptr::with_exposed_provenance_mut(self.0)
    }

    /// The first `len` bytes. `len` must be what GL's rules give for the command in progress.
    #[inline]
    pub(crate) fn bytes<'call>(self, len: usize) -> GlResult<&'call [u8]> {
        self.bytes_at(0, len)
    }

    /// As [`Self::bytes`], from `start` on. The bytes before it need not exist.
    #[inline]
    pub(crate) fn bytes_at<'call>(self, start: usize, len: usize) -> GlResult<&'call [u8]> {
        // SAFETY: `new`'s caller vouched for the bytes that the command reads.
        Ok(unsafe { &*self.range(start, len)? })
    }

    /// As [`Self::bytes`], for a command's output.
    pub(crate) fn bytes_mut<'call>(self, len: usize) -> GlResult<&'call mut [u8]> {
        // SAFETY: `new`'s caller vouched for the bytes that the command writes.
        Ok(unsafe { &mut *self.range(0, len)? })
    }

    #[inline]
    fn range(self, start: usize, len: usize) -> GlResult<*mut [u8]> {
        if len == 0 {
            return Ok(&mut []);
        }
        require!(!self.is_null(), InvalidOperation, "the pointer is null and no buffer is bound in its place");
        let end = self.0.checked_add(start).and_then(|first| first.checked_add(len));
        require!(end.is_some() && len <= isize::MAX as usize, InvalidOperation, "the data runs past the end of memory");
        Ok(std::ptr::slice_from_raw_parts_mut(self.as_ptr().cast::<u8>().wrapping_add(start), len))
    }
}
