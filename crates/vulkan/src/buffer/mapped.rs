//! The CPU's access to a buffer's memory.
//!
//! Reading uncached memory is up to a hundred times slower than writing it, so callers ask before they read.

use std::ops::{Deref, Range};
use std::ptr::NonNull;
use std::sync::Arc;

use ash::vk::{self, MemoryPropertyFlags as Flags};

use super::Buffer;
use crate::{Error, Result};

/// Some of a buffer's bytes, in memory that is quick to read.
#[derive(Default)]
pub struct BufferBytes(Option<(Home, Range<usize>)>);

enum Home {
    Mapping(Arc<Buffer>),
    Heap(Arc<Vec<u8>>),
}

impl BufferBytes {
    pub fn of_copy(copy: Arc<Vec<u8>>, range: Range<usize>) -> Self {
        Self(Some((Home::Heap(copy), range)))
    }
}

impl Deref for BufferBytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match &self.0 {
            None => &[],
            Some((Home::Heap(copy), range)) => &copy[range.clone()],
            // SAFETY: the range lies in the mapping, and the caller of `Buffer::read` keeps writers away.
            Some((Home::Mapping(buffer), range)) => unsafe { &*buffer.range(range.start, range.len()) },
        }
    }
}

impl Buffer {
    #[inline]
    pub fn is_mapped(&self) -> bool {
        self.allocation.mapped_ptr().is_some()
    }

    /// Whether it is mapped, and quick to read.
    #[inline]
    pub fn is_cached(&self) -> bool {
        self.allocation.memory_properties().contains(Flags::HOST_CACHED)
    }

    /// Whether it is mapped, and writes through [`Self::mapped_ptr`] reach the GPU by themselves.
    #[inline]
    pub fn is_coherent(&self) -> bool {
        self.allocation.memory_properties().contains(Flags::HOST_COHERENT)
    }

    #[inline]
    pub fn mapped_ptr(&self) -> Option<NonNull<u8>> {
        self.allocation.mapped_ptr().map(NonNull::cast)
    }

    /// The bytes of a mapped buffer. Uncached ones are copied out in one go, which is the least slow way.
    ///
    /// # Safety
    /// Neither the CPU nor the GPU may write to the range while the result lives.
    pub unsafe fn read(self: &Arc<Self>, range: Range<usize>) -> Result<BufferBytes> {
        self.invalidate(range.clone())?;
        let mapped = BufferBytes(Some((Home::Mapping(self.clone()), range)));
        if self.is_cached() {
            return Ok(mapped);
        }
        let mut copy = Vec::new();
        copy.try_reserve_exact(mapped.len()).map_err(|_| Error::OutOfMemory)?;
        copy.extend_from_slice(&mapped);
        Ok(BufferBytes::of_copy(Arc::new(copy), 0..mapped.len()))
    }

    /// The buffer must be mapped.
    #[inline]
    pub fn write(&self, offset: usize, bytes: &[u8]) -> Result {
        // SAFETY: the target is as long as `bytes`, which may be part of it, as `copy` allows.
        self.store(offset, bytes.len(), |target| unsafe { std::ptr::copy(bytes.as_ptr(), target, bytes.len()) })
    }

    /// The buffer must be mapped.
    pub fn write_zeros(&self, range: Range<usize>) -> Result {
        // SAFETY: the target is as long as the range.
        self.store(range.start, range.len(), |target| unsafe { target.write_bytes(0, range.len()) })
    }

    /// Copies a range from the same place in `source`. Both must be mapped.
    #[inline]
    pub fn copy_from(&self, source: &Self, range: Range<usize>) -> Result {
        source.invalidate(range.clone())?;
        let from = source.range(range.start, range.len()).cast();
        // SAFETY: both ends are as long as the range.
        self.store(range.start, range.len(), |target| unsafe { std::ptr::copy(from, target, range.len()) })
    }

    /// All the bytes of a coherent buffer that nothing else holds, not even a batch.
    pub(crate) fn bytes_mut(self: &mut Arc<Self>) -> &mut [u8] {
        assert!(Arc::get_mut(self).is_some() && self.is_coherent(), "the buffer is shared, or not coherent");
        // SAFETY: this is the only reference to the buffer, and it stays borrowed.
        unsafe { &mut *self.range(0, self.size) }
    }

    /// Includes the padding, which robust access may read. The buffer must be mapped, and nothing may be using it.
    #[cold]
    pub(crate) fn zero(&self) -> Result {
        let len = self.allocation.size() as usize;
        // SAFETY: the whole allocation is mapped.
        unsafe { self.range(0, 0).cast::<u8>().write_bytes(0, len) };
        self.flush(0..len)
    }

    #[inline]
    pub(crate) fn range(&self, offset: usize, len: usize) -> *mut [u8] {
        assert!(offset <= self.size && len <= self.size - offset, "range outside the buffer");
        let start = self.mapped_ptr().expect("the buffer is not mapped").as_ptr();
        std::ptr::slice_from_raw_parts_mut(start.wrapping_add(offset), len)
    }

    #[inline]
    fn store(&self, offset: usize, len: usize, write: impl FnOnce(*mut u8)) -> Result {
        let target = self.range(offset, len).cast();
        // Whole cache lines are flushed, so the rest of each must be up to date first.
        self.invalidate(offset..offset + len)?;
        write(target);
        self.flush(offset..offset + len)
    }

    #[inline]
    fn invalidate(&self, range: Range<usize>) -> Result {
        let Some(lines) = self.incoherent_lines(range) else { return Ok(()) };
        // SAFETY: the lines are mapped, and are this buffer's alone.
        Ok(unsafe { self.device.raw.invalidate_mapped_memory_ranges(&[lines]) }?)
    }

    #[inline]
    fn flush(&self, range: Range<usize>) -> Result {
        let Some(lines) = self.incoherent_lines(range) else { return Ok(()) };
        // SAFETY: the lines are mapped, and are this buffer's alone.
        Ok(unsafe { self.device.raw.flush_mapped_memory_ranges(&[lines]) }?)
    }

    #[inline]
    fn incoherent_lines(&self, range: Range<usize>) -> Option<vk::MappedMemoryRange<'static>> {
        if self.is_coherent() || range.is_empty() {
            return None;
        }
        let atom = self.device.caps.limits.non_coherent_atom_size;
        let (start, end) = (range.start as u64 / atom * atom, (range.end as u64).next_multiple_of(atom));
        // SAFETY: the handle is only named, never freed.
        let memory = unsafe { self.allocation.memory() };
        Some(vk::MappedMemoryRange::default().memory(memory).offset(self.allocation.offset() + start).size(end - start))
    }
}
