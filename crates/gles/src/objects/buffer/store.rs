//! A buffer's storage, and how it is written without waiting for the GPU.
//!
//! In order of preference a write goes: in place; to fresh storage, with the other bytes copied by the CPU; through
//! a staging copy ahead of the open pass; to fresh storage, with the other bytes copied by the GPU; or, last, through
//! a staging copy that splits the pass.
//!
//! Programs often rewrite a few bytes of a large buffer between draws. So storage that replaces busy storage may be
//! short: it covers what has been written, and grows when anything reaches past it.

use std::ops::Range;
use std::sync::Arc;

use glesvk_vulkan::{self as vulkan, BufferUse, CpuAccess, Recorder};

use super::derived::{Derived, DerivedCache, Recipe};
use super::mapping::{Access, Mapping};
use super::{BufferBytes, Usage};
use crate::GlResult;

/// The CPU copies this much to keep it, although mapped memory can be slow to read.
const CPU_COPY_BYTES: usize = 16 << 10;
/// Replacing this much storage is cheaper than splitting a pass.
const MODERATE_BYTES: usize = 1 << 20;
const MIN_SHORT_BYTES: usize = 256;
/// Each draw has to check its range against short storage, so after this many without a write it grows to full size.
const MAX_SHORT_DRAWS: u8 = 8;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Placement {
    pub reads_back: bool,
    /// The storage starts as zeros, and is never short.
    pub robust: bool,
}

#[derive(Default)]
pub(crate) struct Store {
    /// `None` while the buffer is empty, or orphaned and not yet written.
    storage: Option<Arc<vulkan::Buffer>>,
    pub size: usize,
    /// Encloses every byte that has a defined value.
    written: Range<usize>,
    placement: Placement,
    short_draws: u8,
    pub(super) usage: Usage,
    pub(super) immutable: bool,
    pub(super) allowed: Access,
    pub(super) mapping: Option<Mapping>,
    derived: Option<Box<DerivedCache>>,
}

impl Store {
    #[inline]
    pub fn storage(&self) -> Option<&Arc<vulkan::Buffer>> {
        self.storage.as_ref()
    }

    /// The storage, unless it is short.
    #[inline]
    pub fn full_storage(&self) -> Option<&Arc<vulkan::Buffer>> {
        self.storage().filter(|storage| storage.size() == self.size)
    }

    /// Storage that holds the first `end` bytes, where `end` is from 1 to the buffer's size.
    #[inline]
    pub fn storage_up_to(&mut self, recorder: &mut Recorder, end: usize) -> GlResult<&Arc<vulkan::Buffer>> {
        if self.storage().is_none_or(|storage| storage.size() < end) {
            self.rename(recorder, end, 0..0)?;
        }
        Ok(self.storage().expect("renaming leaves storage"))
    }

    /// As [`Self::storage_up_to`], for a draw that found the storage short.
    #[inline]
    pub fn storage_for_draw(&mut self, recorder: &mut Recorder, end: usize) -> GlResult<&Arc<vulkan::Buffer>> {
        self.short_draws = self.short_draws.saturating_add(1);
        self.storage_up_to(recorder, if self.short_draws > MAX_SHORT_DRAWS { self.size } else { end.min(self.size) })
    }

    pub(super) fn storage_for_gpu_write(
        &mut self,
        recorder: &mut Recorder,
        range: Range<usize>,
    ) -> GlResult<&Arc<vulkan::Buffer>> {
        self.storage_up_to(recorder, self.size)?;
        self.mark_written(range);
        self.storage_up_to(recorder, self.size)
    }

    /// A persistent mapping ties the buffer to its storage, and lets the contents change unseen.
    #[inline]
    pub fn is_pinned(&self) -> bool {
        self.mapping.as_ref().is_some_and(|mapping| mapping.access.contains(Access::PERSISTENT))
    }

    /// `None` while the buffer is pinned.
    pub fn derived(&mut self) -> Option<&mut DerivedCache> {
        (!self.is_pinned()).then(|| &mut **self.derived.get_or_insert_default())
    }

    /// Keeps a conversion of the present contents, if they cannot change unseen, and hands it back.
    pub fn keep(&mut self, recipe: Recipe, derived: Derived) -> Derived {
        let size = self.size;
        if let Some(cache) = self.derived() {
            cache.keep(recipe, derived.clone(), size);
        }
        derived
    }

    /// `range` must lie within the buffer.
    pub fn read(&mut self, recorder: &mut Recorder, range: Range<usize>) -> GlResult<BufferBytes> {
        if range.is_empty() {
            return Ok(BufferBytes::default());
        }
        let storage = self.storage_up_to(recorder, range.end)?.clone();
        recorder.wait_for_buffer(&storage, CpuAccess::Read)?;
        Ok(BufferBytes { storage: Some(storage), range })
    }

    /// Gives the buffer a new size, and `bytes` unless they are empty. If that fails, nothing changes.
    pub(super) fn specify(
        &mut self,
        recorder: &mut Recorder,
        size: usize,
        placement: Placement,
        bytes: &[u8],
    ) -> GlResult {
        if (size, placement) != (self.size, self.placement) {
            let storage = (size > 0).then(|| recorder.create_buffer(size, placement.purpose())).transpose()?;
            (self.storage, self.size, self.placement) = (storage, size, placement);
        } else if !bytes.is_empty() && self.full_storage().is_none_or(|storage| storage.is_busy()) {
            self.storage = Some(recorder.create_buffer(size, placement.purpose())?);
        }
        self.mapping = None;
        match self.storage().filter(|_| !bytes.is_empty()) {
            Some(storage) => {
                storage.write(0, bytes);
                self.written = 0..0;
                self.mark_written(0..size);
                Ok(())
            }
            None => self.discard(recorder),
        }
    }

    /// Makes all the contents undefined, so that any byte can be written in place.
    pub(super) fn discard(&mut self, recorder: &mut Recorder) -> GlResult {
        if self.placement.robust && self.size > 0 {
            if self.storage().is_none_or(|storage| storage.is_busy()) {
                self.storage = Some(recorder.create_buffer(self.size, self.placement.purpose())?);
            }
            self.storage.iter().for_each(|storage| storage.write_with(0, storage.size(), |bytes| bytes.fill(0)));
            self.written = 0..self.size;
        } else {
            self.storage.take_if(|storage| storage.is_busy());
            self.written = 0..0;
        }
        self.forget_derived();
        Ok(())
    }

    /// The bytes must fit in the buffer.
    #[inline]
    pub(super) fn write(&mut self, recorder: &mut Recorder, offset: usize, bytes: &[u8]) -> GlResult {
        if bytes.is_empty() {
            return Ok(());
        }
        let range = offset..offset + bytes.len();
        let fitting = self.storage().filter(|storage| range.end <= storage.size());
        match fitting {
            Some(storage) if self.is_free(&range) => storage.write(offset, bytes),
            Some(storage) if !self.is_worth_renaming(&range, recorder.pass_uses_buffer(storage)) => {
                recorder.upload_buffer(storage, offset, bytes)?;
            }
            _ => self.rename(recorder, range.end, range.clone())?.write(offset, bytes),
        }
        self.mark_written(range);
        Ok(())
    }

    /// Whether writing `range` in place cannot disturb the GPU.
    #[inline]
    pub(super) fn is_free(&self, range: &Range<usize>) -> bool {
        range.end <= self.written.start
            || range.start >= self.written.end
            || self.storage().is_none_or(|storage| !storage.is_busy())
    }

    /// Whether every defined byte is in `range`.
    #[inline]
    pub(super) fn lies_within(&self, range: &Range<usize>) -> bool {
        range.start <= self.written.start && self.written.end <= range.end
    }

    pub(super) fn has_pending_writes(&self) -> bool {
        self.storage().is_some_and(|storage| storage.has_pending_writes())
    }

    /// Whether the CPU can copy the defined bytes now, at a cost in proportion to a write of `len` bytes.
    #[inline]
    pub(super) fn is_cheap_to_copy(&self, len: usize) -> bool {
        self.written.len() <= CPU_COPY_BYTES.max(len.saturating_mul(2)) && !self.has_pending_writes()
    }

    #[inline]
    pub(super) fn can_afford_renaming(&self, range: &Range<usize>) -> bool {
        self.capacity_for(range.end) <= MODERATE_BYTES.max(range.len().saturating_mul(4))
    }

    #[inline]
    fn is_worth_renaming(&self, range: &Range<usize>, used_by_pass: bool) -> bool {
        !self.is_pinned()
            && self.can_afford_renaming(range)
            && (used_by_pass || self.lies_within(range) || self.is_cheap_to_copy(range.len()))
    }

    /// Moves to idle storage that holds the first `end` bytes, keeping those that are not about to be `replaced`.
    #[inline]
    fn rename(
        &mut self,
        recorder: &mut Recorder,
        end: usize,
        replaced: Range<usize>,
    ) -> GlResult<&Arc<vulkan::Buffer>> {
        let new = recorder.create_buffer(self.capacity_for(end), self.placement.purpose())?;
        if let Some(old) = self.storage().filter(|_| !self.lies_within(&replaced)) {
            let on_cpu = self.is_cheap_to_copy(replaced.len());
            let Range { start, end } = self.written;
            let sides = [start..replaced.start.min(end), replaced.end.max(start)..end];
            for kept in sides.into_iter().filter(|side| !side.is_empty()) {
                if on_cpu {
                    new.write(kept.start, old.read(kept.start, kept.len()));
                } else {
                    recorder.copy_buffer(old, kept.start, &new, kept.start, kept.len())?;
                }
            }
        }
        Ok(self.storage.insert(new))
    }

    /// As [`Self::rename`], by the CPU alone, so that the program can write any byte at once.
    pub(super) fn rename_for_mapping(&mut self, recorder: &mut Recorder, end: usize) -> GlResult {
        let kept = self.read(recorder, self.written.clone())?;
        let new = recorder.create_buffer(self.capacity_for(end), self.placement.purpose())?;
        new.write(self.written.start, &kept);
        self.storage = Some(new);
        Ok(())
    }

    #[inline]
    fn capacity_for(&self, end: usize) -> usize {
        let short = end.max(self.written.end).max(MIN_SHORT_BYTES).next_power_of_two();
        if short <= self.size / 4 && !self.placement.robust { short } else { self.size }
    }

    #[inline]
    pub(super) fn mark_written(&mut self, range: Range<usize>) {
        let Range { start, end } = if self.written.is_empty() { range.clone() } else { self.written.clone() };
        self.written = start.min(range.start)..end.max(range.end);
        self.short_draws = 0;
        self.forget_derived();
    }

    #[inline]
    fn forget_derived(&mut self) {
        if let Some(derived) = &mut self.derived {
            derived.clear();
        }
    }
}

impl Placement {
    #[inline]
    fn purpose(self) -> BufferUse {
        if self.reads_back { BufferUse::Readback } else { BufferUse::Draw }
    }
}
