//! A buffer's storage.
//!
//! Programs often rewrite a few bytes of a large buffer between draws. So storage that replaces busy storage may be
//! short: it covers what has been written, and grows when anything reaches past it. It may also be longer than the
//! buffer, where a uniform block or a vertex stride reaches past the end.

mod read;
mod write;

use std::ops::Range;
use std::sync::Arc;

use glesvk_vulkan::{self as vulkan, MemoryUse, Recorder};

use self::read::Mirror;
use super::Usage;
use super::derived::{Derived, DerivedCache, Recipe};
use super::mapping::{Access, Mapping};
use crate::GlResult;

const MIN_SHORT_BYTES: usize = 256;
/// Each draw has to check its range against short storage, so after this many without a write it grows to full size.
const MAX_SHORT_DRAWS: u8 = 8;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Placement {
    pub memory: MemoryUse,
    /// The storage starts as zeros, and is never short.
    pub robust: bool,
    /// Bytes to allocate past the buffer's end, for storage that a persistent mapping will keep from growing.
    pub slack: usize,
}

/// What is in the bytes that the program has not written.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Unwritten {
    /// The program has given up their contents.
    #[default]
    Anything,
    /// The buffer is new, so they are to be zeroed before anything reads them.
    ZerosOwed,
    Zeros,
}

#[derive(Default)]
pub(crate) struct Store {
    /// `None` while the buffer is empty, or orphaned and not yet written.
    storage: Option<Arc<vulkan::Buffer>>,
    pub size: usize,
    /// Encloses every byte that the program has written.
    written: Range<usize>,
    unwritten: Unwritten,
    /// How much new storage should hold at least: as far as draws reach past the end, or as the last filling went.
    least_capacity: usize,
    placement: Placement,
    mirror: Mirror,
    short_draws: u8,
    is_imported: bool,
    pub(super) usage: Usage,
    pub(super) immutable: bool,
    pub(super) allowed: Access,
    pub(super) mapping: Option<Mapping>,
    derived: Option<Box<DerivedCache>>,
}

impl Store {
    /// Storage in a memory object, which the program can neither map nor update.
    pub(super) fn imported(storage: Arc<vulkan::Buffer>) -> Self {
        let size = storage.size();
        let mut store = Self { storage: Some(storage), size, written: 0..size, is_imported: true, ..Self::default() };
        (store.usage, store.immutable) = (Usage::DynamicDraw, true);
        store.mirror.lose_to_gpu();
        store
    }

    #[inline]
    pub fn storage(&self) -> Option<&Arc<vulkan::Buffer>> {
        self.storage.as_ref()
    }

    /// The storage, if a draw may read as much of it as there is.
    #[inline]
    pub fn readable_storage(&self) -> Option<&Arc<vulkan::Buffer>> {
        self.storage().filter(|_| self.unwritten != Unwritten::ZerosOwed)
    }

    /// The storage, if a draw may read any vertex of it.
    #[inline]
    pub fn vertex_storage(&self, stride: usize) -> Option<&Arc<vulkan::Buffer>> {
        self.readable_storage().filter(|storage| storage.size() >= self.size && storage.is_padded_for(stride))
    }

    /// Storage whose first `end` bytes can be read. `end` is at least 1, and may lie past the buffer's end.
    #[inline]
    pub fn storage_up_to(&mut self, recorder: &mut Recorder, end: usize) -> GlResult<&Arc<vulkan::Buffer>> {
        self.grow_to(recorder, end)?;
        if self.unwritten == Unwritten::ZerosOwed {
            self.zero_unwritten(recorder)?;
        }
        Ok(self.storage().expect("growing leaves storage"))
    }

    /// As [`Self::storage_up_to`], for a draw that found no [`Self::vertex_storage`].
    #[inline]
    pub fn storage_for_vertices(
        &mut self,
        recorder: &mut Recorder,
        end: usize,
        stride: usize,
    ) -> GlResult<&Arc<vulkan::Buffer>> {
        self.short_draws = self.short_draws.saturating_add(1);
        let end = if self.short_draws > MAX_SHORT_DRAWS { self.size } else { end.min(self.size) };
        let is_padded = self.storage().is_some_and(|storage| storage.is_padded_for(stride));
        self.storage_up_to(recorder, if is_padded { end } else { end.max(stride) })
    }

    pub fn storage_for_gpu_write(
        &mut self,
        recorder: &mut Recorder,
        range: Range<usize>,
    ) -> GlResult<&Arc<vulkan::Buffer>> {
        if range.len() < self.size {
            self.storage_up_to(recorder, self.size)?;
        }
        self.grow_to(recorder, self.size)?;
        self.mirror.lose_to_gpu();
        self.mark_written(range);
        self.storage_up_to(recorder, self.size)
    }

    /// A persistent mapping or a memory object ties the buffer to its storage, and lets the contents change unseen.
    #[inline]
    pub fn is_pinned(&self) -> bool {
        self.is_imported || self.mapping.as_ref().is_some_and(|mapping| mapping.access.contains(Access::PERSISTENT))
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

    /// Gives the buffer a new size, and `bytes` unless they are empty. If there is no memory for it, nothing changes.
    pub(super) fn specify(
        &mut self,
        recorder: &mut Recorder,
        size: usize,
        placement: Placement,
        bytes: &[u8],
    ) -> GlResult {
        let allocate =
            |recorder: &mut Recorder| recorder.create_buffer(size.saturating_add(placement.slack), placement.memory);
        if (size, placement) != (self.size, self.placement) {
            self.storage = (size > 0).then(|| allocate(recorder)).transpose()?;
            (self.size, self.placement, self.least_capacity) = (size, placement, 0);
            (self.written, self.unwritten) = (0..0, Unwritten::ZerosOwed);
        } else if !bytes.is_empty() && self.storage().is_none_or(|storage| storage.size() < size || storage.is_busy()) {
            self.storage = Some(allocate(recorder)?);
        }
        self.mapping = None;
        if bytes.is_empty() {
            return self.discard(recorder);
        }
        (self.written, self.unwritten) = (0..0, Unwritten::Anything);
        self.write(recorder, 0, bytes)
    }

    /// Makes all the contents undefined, so that any byte can be written in place.
    pub(super) fn discard(&mut self, recorder: &mut Recorder) -> GlResult {
        self.mirror.clear();
        self.forget_derived();
        if self.placement.robust && self.size > 0 {
            match self.storage().filter(|storage| !storage.is_busy()) {
                Some(storage) => storage.write_zeros(0..storage.size())?,
                None => {
                    self.storage = Some(recorder.create_buffer(self.capacity_for(self.size), self.placement.memory)?)
                }
            }
            (self.written, self.unwritten) = (0..self.size, Unwritten::Anything);
            return Ok(());
        }
        if self.storage.take_if(|storage| storage.is_busy()).is_some() {
            self.unwritten = Unwritten::Anything;
        }
        // A program that orphans a buffer is about to fill it as far as it did last time.
        if self.least_capacity <= self.size {
            self.least_capacity = self.written.end;
        }
        self.written = 0..0;
        Ok(())
    }

    #[inline]
    fn grow_to(&mut self, recorder: &mut Recorder, end: usize) -> GlResult {
        if self.storage().is_some_and(|storage| storage.size() >= end) {
            return Ok(());
        }
        if end > self.size {
            self.least_capacity = end;
        }
        self.rename(recorder, end, 0..0)
    }

    #[inline]
    fn capacity_for(&self, end: usize) -> usize {
        let needed = end.max(self.written.end).max(self.least_capacity);
        let short = needed.max(MIN_SHORT_BYTES).next_power_of_two();
        let may_be_short = short <= self.size / 4 && !self.placement.robust && self.placement.slack == 0;
        if may_be_short { short } else { needed.max(self.size + self.placement.slack) }
    }

    #[inline]
    pub(super) fn mark_written(&mut self, range: Range<usize>) {
        let Range { start, end } = if self.written.is_empty() { range.clone() } else { self.written.clone() };
        self.written = start.min(range.start)..end.max(range.end);
        if self.written.len() == self.size {
            self.unwritten = Unwritten::Anything;
        }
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
