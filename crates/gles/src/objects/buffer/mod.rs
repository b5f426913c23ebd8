//! Buffer objects: their bindings, their contents and their mappings.

mod binding;
mod data;
mod derived;
mod mapping;
mod store;

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub(crate) use binding::BufferBindings;
pub use binding::{BufferTarget, IndexedBinding, IndexedTarget};
pub use data::{BufferParameter, Usage};
pub(crate) use derived::{Derived, IndexRun, Lookup, Recipe};
use glesvk_vulkan::{self as vulkan, BufferBytes, BufferRange};
use parking_lot::{Mutex, MutexGuard};
pub(crate) use store::Store;

use crate::base::label::Label;
use crate::{Context, GlResult, Name, gl_error};

pub struct Buffer {
    pub name: Name,
    pub(crate) label: Label,
    /// Its name may then stand for another buffer.
    is_deleted: AtomicBool,
    store: Mutex<Store>,
}

impl Buffer {
    fn new(name: Name) -> Arc<Self> {
        Arc::new(Self { name, label: Label::default(), is_deleted: AtomicBool::new(false), store: Mutex::default() })
    }

    #[inline]
    pub(crate) fn share_label(&self, store: &Store) {
        self.label.pass_on(|label| store.storage().into_iter().for_each(|storage| storage.set_label(label)));
    }

    pub fn size(&self) -> usize {
        self.lock().size
    }

    /// The bytes that a pixel transfer names, or the error for a buffer that is mapped or too small.
    pub(crate) fn checked_range(&self, offset: usize, len: usize) -> GlResult<Range<usize>> {
        let store = self.lock_unmapped()?;
        range_within(offset, len, store.size).ok_or_else(|| {
            gl_error!(InvalidOperation, "{len} bytes at offset {offset} pass the end of buffer {}", self.name)
        })
    }

    #[inline]
    pub(crate) fn lock(&self) -> MutexGuard<'_, Store> {
        self.store.lock()
    }

    /// For a command that reads or writes the contents, which only a persistent mapping allows.
    #[inline]
    pub(crate) fn lock_unmapped(&self) -> GlResult<MutexGuard<'_, Store>> {
        let store = self.lock();
        if store.mapping.is_some() && !store.is_pinned() {
            return Err(gl_error!(InvalidOperation, "buffer {} is mapped", self.name));
        }
        Ok(store)
    }
}

impl Context {
    pub(crate) fn read_buffer_range(&mut self, buffer: &Buffer, range: Range<usize>) -> GlResult<BufferBytes> {
        buffer.lock_holding(&range)?.read(&mut self.recorder, range)
    }

    pub(crate) fn write_buffer_range(&mut self, buffer: &Buffer, offset: usize, bytes: &[u8]) -> GlResult {
        self.buffer_changed(buffer);
        buffer.lock_holding(&(offset..offset + bytes.len()))?.write(&mut self.recorder, offset, bytes)
    }

    /// The storage that the GPU is about to read `range` of. The range must not be empty.
    pub(crate) fn buffer_storage_for_read(
        &mut self,
        buffer: &Buffer,
        range: Range<usize>,
    ) -> GlResult<Arc<vulkan::Buffer>> {
        buffer.lock_holding(&range)?.storage_up_to(&mut self.recorder, range.end).cloned()
    }

    /// The storage that the GPU is about to write `range` of. The range must not be empty.
    pub(crate) fn buffer_storage_for_write(
        &mut self,
        buffer: &Buffer,
        range: Range<usize>,
    ) -> GlResult<Arc<vulkan::Buffer>> {
        self.buffer_changed(buffer);
        buffer.lock_holding(&range)?.storage_for_gpu_write(&mut self.recorder, range).cloned()
    }
}

/// Part of a buffer's storage, as a shader is given it.
#[derive(Clone)]
pub(crate) struct StorageRange {
    pub storage: Arc<vulkan::Buffer>,
    pub offset: usize,
    pub size: usize,
}

impl StorageRange {
    #[inline]
    pub fn borrow(&self) -> BufferRange<'_> {
        BufferRange { buffer: &self.storage, offset: self.offset, size: self.size }
    }
}

impl Context {
    /// What a shader is about to read and perhaps write: the part of the bound range that exists, but `least` bytes
    /// whatever that is, and `most` at most. `None` if no byte of it exists.
    pub(crate) fn shader_range(
        &mut self,
        binding: &IndexedBinding,
        [least, most]: [usize; 2],
        is_written: bool,
    ) -> GlResult<Option<StorageRange>> {
        let Some(buffer) = &binding.buffer else { return Ok(None) };
        let mut store = buffer.lock_unmapped()?;
        let range = binding.range(store.size);
        let (offset, size) = (range.start, range.len().max(least).min(most));
        let cannot_grow = store.is_pinned() && store.storage().is_none_or(|storage| storage.size() < offset + size);
        if range.is_empty() || cannot_grow {
            return Ok(None);
        }
        let before = store.storage().map(Arc::as_ptr);
        if is_written {
            store.storage_for_gpu_write(&mut self.recorder, range)?;
        }
        let storage = store.storage_up_to(&mut self.recorder, offset + size)?.clone();
        drop(store);
        if before != Some(Arc::as_ptr(&storage)) {
            self.buffer_changed(buffer);
        }
        Ok(Some(StorageRange { storage, offset, size }))
    }
}

impl Buffer {
    /// Another context may have shrunk the buffer since the range was checked.
    fn lock_holding(&self, range: &Range<usize>) -> GlResult<MutexGuard<'_, Store>> {
        let store = self.lock();
        let holds = range.end <= store.size;
        holds.then_some(store).ok_or_else(|| gl_error!(InvalidOperation, "buffer {} is too small", self.name))
    }
}

/// `len` bytes from `offset` on, if they lie within `size`.
#[inline]
fn range_within(offset: usize, len: usize, size: usize) -> Option<Range<usize>> {
    offset.checked_add(len).filter(|&end| end <= size).map(|end| offset..end)
}

/// Checks the signed offset and length that a command gives for part of `size` bytes.
#[inline]
fn argument_range(offset: isize, len: isize, size: usize) -> GlResult<Range<usize>> {
    let range = range_within(crate::non_negative(offset, "offset")?, crate::non_negative(len, "size")?, size);
    range.ok_or_else(|| gl_error!(InvalidValue, "{len} bytes at offset {offset} pass the end ({size} bytes)"))
}
