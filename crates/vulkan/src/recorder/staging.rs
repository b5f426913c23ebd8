//! The system memory that uploads are copied from.

use std::sync::Arc;

use super::{BufferPlace, Recorder};
use crate::{Buffer, MemoryUse, Result};

const CHUNK_BYTES: usize = 512 << 10;

/// Small uploads share a chunk, which is filled once from front to back.
#[derive(Default)]
pub(super) struct Staging {
    chunk: Option<Arc<Buffer>>,
    cursor: usize,
}

impl Recorder {
    /// The source of an upload, filled by `fill`. Vulkan wants offsets that are multiples of 4 and of the texel size.
    pub(super) fn stage(&mut self, len: usize, texel: usize, fill: impl FnOnce(&mut [u8])) -> Result<BufferPlace> {
        let (buffer, offset) = if len <= CHUNK_BYTES / 4 {
            self.stage_in_chunk(len, texel * 4)?
        } else {
            // Sizes are rounded, by at most an eighth, so that similar uploads recycle each other's buffers.
            (self.buffer_without_flushing(len.next_multiple_of(1 << (len.ilog2() - 3)), MemoryUse::Staging)?, 0)
        };
        self.batch.read_ahead_of_pass(&buffer, self.position);
        // SAFETY: the range is handed out once, and the GPU does not read it before the batch is submitted.
        fill(unsafe { &mut *buffer.range(offset, len) });
        Ok(BufferPlace::staging(buffer, offset))
    }

    fn stage_in_chunk(&mut self, len: usize, align: usize) -> Result<(Arc<Buffer>, usize)> {
        let offset = self.staging.cursor.next_multiple_of(align);
        let (chunk, offset) = match self.staging.chunk.take().filter(|_| offset + len <= CHUNK_BYTES) {
            Some(chunk) => (chunk, offset),
            None => (self.buffer_without_flushing(CHUNK_BYTES, MemoryUse::Staging)?, 0),
        };
        self.staging = Staging { chunk: Some(chunk.clone()), cursor: offset + len };
        Ok((chunk, offset))
    }
}
