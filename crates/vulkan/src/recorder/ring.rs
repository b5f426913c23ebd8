//! The ring of mapped memory that uniforms and client arrays pass through.

use std::sync::Arc;

use ash::vk;

use super::Recorder;
use crate::{Buffer, Error, MemoryUse, Result};

const CHUNK_BYTES: usize = 512 << 10;

/// Bytes in the ring. Valid until the pass closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StreamSlice {
    pub(super) buffer: vk::Buffer,
    pub(super) offset: u32,
}

impl StreamSlice {
    /// Moves the start. Going back is allowed as far as the `min_offset` that the slice was asked for with.
    #[inline]
    pub fn moved_by(self, bytes: isize) -> Self {
        Self { offset: self.offset.wrapping_add_signed(bytes as i32), ..self }
    }
}

/// A chunk is filled once from front to back. The batches that use it recycle it when the last one completes.
#[derive(Default)]
pub(super) struct Ring {
    pub chunk: Option<Arc<Buffer>>,
    cursor: usize,
    /// The chunk's size while the current batch holds it, and otherwise zero.
    limit: usize,
}

impl Ring {
    pub fn start_batch(&mut self) {
        self.limit = 0;
        self.chunk.take_if(|chunk| chunk.size() > CHUNK_BYTES);
    }
}

impl Recorder {
    /// Space for data that the next draws read, at an offset of at least `min_offset`. `align` is a power of two.
    #[inline]
    pub fn stream(&mut self, len: usize, align: usize, min_offset: usize) -> Result<(&mut [u8], StreamSlice)> {
        self.reserve(len, len, align, min_offset)
    }

    /// As `stream`. The chunk also has room for `window` bytes from the same offset, which a descriptor may span.
    #[inline]
    pub(super) fn reserve(
        &mut self,
        len: usize,
        window: usize,
        align: usize,
        min_offset: usize,
    ) -> Result<(&mut [u8], StreamSlice)> {
        let place = |cursor: usize| cursor.max(min_offset).saturating_add(align - 1) & !(align - 1);
        let mut offset = place(self.ring.cursor);
        if offset.saturating_add(window) >= self.ring.limit {
            self.make_room(offset.saturating_add(window), place(0).saturating_add(window))?;
            offset = place(self.ring.cursor);
        }
        self.ring.cursor = offset + len;
        let chunk = self.ring.chunk.as_ref().expect("a limit implies a chunk");
        // SAFETY: the range is handed out once, and the GPU does not read it before the batch is submitted.
        let bytes = unsafe { &mut *chunk.range(offset, len) };
        Ok((bytes, StreamSlice { buffer: chunk.raw, offset: offset as u32 }))
    }

    /// Never flushes, since a draw may be half bound.
    #[cold]
    fn make_room(&mut self, end_in_current: usize, end_in_fresh: usize) -> Result {
        let chunk = match self.ring.chunk.clone().filter(|chunk| end_in_current < chunk.size()) {
            Some(chunk) => chunk,
            None => {
                let size = end_in_fresh.checked_add(1).and_then(usize::checked_next_power_of_two);
                let chunk =
                    self.buffer_without_flushing(size.ok_or(Error::OutOfMemory)?.max(CHUNK_BYTES), MemoryUse::Dynamic)?;
                self.ring.cursor = 0;
                self.ring.chunk.insert(chunk).clone()
            }
        };
        self.batch.read_in_pass(&chunk, self.position);
        self.ring.limit = chunk.size();
        if self.batch.is_heavy() {
            self.command_limit = 0;
        }
        Ok(())
    }

    pub(super) fn buffer_without_flushing(&mut self, size: usize, purpose: MemoryUse) -> Result<Arc<Buffer>> {
        self.batch.add_bytes(size);
        if let Some(buffer) = self.take_spare(size, purpose) {
            return Ok(buffer);
        }
        Buffer::new(&self.device, size, purpose).or_else(|_| {
            self.free_memory();
            Buffer::new(&self.device, size, purpose)
        })
    }
}
