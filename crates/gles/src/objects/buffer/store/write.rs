//! Writing to a buffer without waiting for the GPU.
//!
//! In order of preference a write goes: in place; to fresh storage, with the other bytes copied by the CPU; through
//! a staging copy ahead of the open pass; to fresh storage, with the other bytes copied by the GPU; or, last, through
//! a staging copy that splits the pass.

use std::ops::Range;
use std::sync::Arc;

use glesvk_vulkan::{self as vulkan, MemoryUse, Recorder};

use super::{Store, Unwritten};
use crate::GlResult;

/// The CPU copies this much to keep it, however little is written.
const CPU_COPY_BYTES: usize = 16 << 10;
/// Replacing this much storage is cheaper than splitting a pass.
const MODERATE_BYTES: usize = 1 << 20;

impl Store {
    /// The bytes must fit in the buffer.
    #[inline]
    pub(in crate::objects::buffer) fn write(
        &mut self,
        recorder: &mut Recorder,
        offset: usize,
        bytes: &[u8],
    ) -> GlResult {
        if bytes.is_empty() {
            return Ok(());
        }
        let range = offset..offset + bytes.len();
        let leaves_gap = !self.written.is_empty() && (range.end < self.written.start || range.start > self.written.end);
        if leaves_gap && self.unwritten != Unwritten::Anything {
            self.storage_up_to(recorder, range.end)?;
        }
        match self.storage().filter(|storage| range.end <= storage.size()) {
            Some(storage) if self.is_free(&range) => write_unused(recorder, storage, offset, bytes)?,
            Some(storage) if !self.is_worth_renaming(recorder, storage, &range) => {
                recorder.upload_buffer(storage, offset, bytes)?;
            }
            _ => {
                self.rename(recorder, range.end, range.clone())?;
                self.storage().expect("renaming leaves storage").write(offset, bytes)?;
            }
        }
        if self.is_pinned() || self.storage().is_some_and(|storage| storage.is_cached()) {
            self.mirror.clear();
        } else {
            self.mirror.write(offset, bytes, self.lies_within(&range));
        }
        self.mark_written(range);
        Ok(())
    }

    /// Whether writing `range` in place cannot disturb the GPU.
    #[inline]
    pub(in crate::objects::buffer) fn is_free(&self, range: &Range<usize>) -> bool {
        range.end <= self.written.start
            || range.start >= self.written.end
            || self.storage().is_none_or(|storage| !storage.is_busy())
    }

    /// Whether every written byte is in `range`.
    #[inline]
    pub(in crate::objects::buffer) fn lies_within(&self, range: &Range<usize>) -> bool {
        self.written.is_empty() || (range.start <= self.written.start && self.written.end <= range.end)
    }

    pub(in crate::objects::buffer) fn has_pending_writes(&self) -> bool {
        self.storage().is_some_and(|storage| storage.has_pending_writes())
    }

    /// Whether the CPU can copy the written bytes now, at a cost in proportion to a write of `len` bytes.
    #[inline]
    pub(in crate::objects::buffer) fn is_cheap_to_copy(&self, len: usize) -> bool {
        self.written.is_empty()
            || (self.written.len() <= CPU_COPY_BYTES.max(len.saturating_mul(2)) && self.is_at_hand())
    }

    #[inline]
    pub(in crate::objects::buffer) fn can_afford_renaming(&self, range: &Range<usize>) -> bool {
        self.capacity_for(range.end) <= MODERATE_BYTES.max(range.len().saturating_mul(4))
    }

    #[inline]
    fn is_worth_renaming(&self, recorder: &mut Recorder, storage: &vulkan::Buffer, range: &Range<usize>) -> bool {
        let is_cheap = storage.is_mapped() && (self.lies_within(range) || self.is_cheap_to_copy(range.len()));
        !self.is_pinned() && self.can_afford_renaming(range) && (is_cheap || recorder.pass_uses_bytes(storage, range))
    }

    /// Moves to idle, mapped storage that holds the first `end` bytes, keeping those that are not about to be `replaced`.
    #[inline]
    pub(in crate::objects::buffer) fn rename(
        &mut self,
        recorder: &mut Recorder,
        end: usize,
        replaced: Range<usize>,
    ) -> GlResult {
        let new = self.create_mapped(recorder, end)?;
        if let Some(old) = self.storage().filter(|_| !self.lies_within(&replaced)) {
            let on_cpu = self.is_cheap_to_copy(replaced.len());
            let Range { start, end } = self.written;
            let sides = [start..replaced.start.min(end), replaced.end.max(start)..end];
            for kept in sides.into_iter().filter(|side| !side.is_empty()) {
                match self.mirror.bytes() {
                    _ if !on_cpu => recorder.copy_buffer(old, kept.start, &new, kept.start, kept.len())?,
                    Some(mirror) => new.write(kept.start, &mirror[kept])?,
                    None => new.copy_from(old, kept)?,
                }
            }
        }
        self.adopt(new);
        Ok(())
    }

    /// As [`Self::rename`], by the CPU alone, so that the program can write any byte at once.
    pub(in crate::objects::buffer) fn rename_for_mapping(&mut self, recorder: &mut Recorder, end: usize) -> GlResult {
        let kept = self.read(recorder, self.written.clone())?;
        let new = self.create_mapped(recorder, end)?;
        new.write(self.written.start, &kept)?;
        self.adopt(new);
        Ok(())
    }

    /// A buffer that has to move is not static, whatever the program said.
    #[inline]
    fn create_mapped(&self, recorder: &mut Recorder, end: usize) -> GlResult<Arc<vulkan::Buffer>> {
        let memory =
            if self.placement.memory == MemoryUse::Static { MemoryUse::Dynamic } else { self.placement.memory };
        Ok(recorder.create_buffer(self.capacity_for(end), memory)?)
    }

    #[inline]
    fn adopt(&mut self, storage: Arc<vulkan::Buffer>) {
        self.storage = Some(storage);
        if self.unwritten == Unwritten::Zeros {
            self.unwritten = Unwritten::ZerosOwed;
        }
    }

    /// Until now nothing has read the storage outside what was written.
    #[cold]
    pub(super) fn zero_unwritten(&mut self, recorder: &mut Recorder) -> GlResult {
        let Some(storage) = self.storage() else { return Ok(()) };
        for side in [0..self.written.start, self.written.end..storage.size()] {
            if storage.is_mapped() {
                storage.write_zeros(side)?;
            } else {
                recorder.upload_unwritten_bytes(storage, side, |staging| staging.fill(0))?;
            }
        }
        self.unwritten = Unwritten::Zeros;
        Ok(())
    }
}

/// Writes bytes that no draw depends on. Cache lines that are not coherent may be shared with ones that the GPU writes.
#[inline]
fn write_unused(recorder: &mut Recorder, storage: &Arc<vulkan::Buffer>, offset: usize, bytes: &[u8]) -> GlResult {
    if storage.is_coherent() || (storage.is_mapped() && !storage.has_pending_writes()) {
        return Ok(storage.write(offset, bytes)?);
    }
    Ok(recorder
        .upload_unwritten_bytes(storage, offset..offset + bytes.len(), |staging| staging.copy_from_slice(bytes))?)
}
