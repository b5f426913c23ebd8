//! Reading a buffer on the CPU, without reading uncached memory.

use std::ops::Range;
use std::sync::Arc;

use glesvk_vulkan::{self as vulkan, BufferBytes, CpuAccess, Recorder};

use super::Store;
use crate::GlResult;

/// Any buffer is mirrored while no more than this of it is written, so that the CPU can carry it to new storage.
const SMALL_BYTES: usize = 16 << 10;

/// A copy on the heap of a buffer whose storage the CPU cannot read quickly.
#[derive(Default)]
pub(super) struct Mirror {
    /// From the buffer's start to the end of what was written. `None` if it is not up to date.
    bytes: Option<Arc<Vec<u8>>>,
    /// The CPU has read the buffer or is likely to, so it is mirrored whatever its size.
    is_wanted: bool,
    /// The GPU writes to the buffer, so a mirror would not last.
    is_futile: bool,
}

impl Mirror {
    #[inline]
    pub fn bytes(&self) -> Option<&[u8]> {
        self.bytes.as_ref().map(|bytes| bytes.as_slice())
    }

    pub fn clear(&mut self) {
        self.bytes = None;
    }

    pub fn lose_to_gpu(&mut self) {
        (self.bytes, self.is_futile) = (None, true);
    }

    /// `replaces_all` says that the buffer has no other written bytes, so that a mirror can start from these.
    #[inline]
    pub fn write(&mut self, offset: usize, new: &[u8], replaces_all: bool) {
        let end = offset + new.len();
        if (end > SMALL_BYTES && !self.is_wanted) || (self.bytes.is_none() && !replaces_all) {
            return self.clear();
        }
        let bytes = Arc::make_mut(self.bytes.get_or_insert_default());
        if bytes.try_reserve(end.saturating_sub(bytes.len())).is_err() {
            return self.clear();
        }
        bytes.resize(end.max(bytes.len()), 0);
        bytes[offset..end].copy_from_slice(new);
    }

    fn read(&mut self, range: Range<usize>) -> Option<BufferBytes> {
        let bytes = self.bytes.as_mut()?;
        if bytes.len() < range.end {
            let bytes = Arc::make_mut(bytes);
            bytes.try_reserve(range.end - bytes.len()).ok()?;
            bytes.resize(range.end, 0);
        }
        Some(BufferBytes::of_copy(bytes.clone(), range))
    }
}

impl Store {
    /// Draws scan and convert indices, and must not wait for the GPU to give them back.
    pub(in crate::objects::buffer) fn expect_reads(&mut self) {
        self.mirror.is_wanted = true;
    }

    /// Whether the program may write to the storage through a pointer. If so, the mirror is given up.
    pub(in crate::objects::buffer) fn allow_direct_writes(&mut self) -> bool {
        let Some(storage) = self.storage() else { return false };
        let is_allowed =
            storage.is_coherent() && (storage.is_cached() || !self.mirror.is_wanted || self.placement.slack > 0);
        if is_allowed {
            self.mirror.clear();
        }
        is_allowed
    }

    /// Whether the CPU can read the written bytes now, and quickly.
    #[inline]
    pub(super) fn is_at_hand(&self) -> bool {
        self.mirror.bytes.is_some() || self.storage().is_none_or(|it| it.is_cached() && !it.has_pending_writes())
    }

    /// `range` must lie within the buffer.
    pub fn read(&mut self, recorder: &mut Recorder, range: Range<usize>) -> GlResult<BufferBytes> {
        if range.is_empty() {
            return Ok(BufferBytes::default());
        }
        if let Some(bytes) = self.mirror.read(range.clone()) {
            return Ok(bytes);
        }
        let storage = self.storage_up_to(recorder, range.end)?.clone();
        if self.is_pinned() && storage.is_mapped() {
            // Nothing says when its contents change, and a slow read at each draw is better than a wait.
            recorder.wait_for_buffer(&storage, CpuAccess::Read)?;
            // SAFETY: as in `fetch`.
            return Ok(unsafe { storage.read(range) }?);
        }
        if storage.is_cached() || self.mirror.is_futile {
            return fetch(recorder, &storage, range);
        }
        let all = fetch(recorder, &storage, 0..self.written.end.max(range.end))?;
        self.mirror.is_wanted = true;
        self.mirror.write(0, &all, true);
        self.mirror.read(range).ok_or_else(|| vulkan::Error::OutOfMemory.into())
    }
}

fn fetch(recorder: &mut Recorder, storage: &Arc<vulkan::Buffer>, range: Range<usize>) -> GlResult<BufferBytes> {
    // SAFETY: a command lets go of the bytes before it writes to their buffer, and GL makes a program order what
    // its other threads do to it.
    Ok(unsafe { recorder.read_buffer(storage, range) }?)
}
