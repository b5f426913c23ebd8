//! Idle buffers, kept because streaming asks for the same sizes frame after frame.

use std::sync::Arc;

use foldhash::HashMap;

use crate::{Buffer, MemoryUse};

const MAX_BYTES: usize = 96 << 20;
/// What a buffer costs besides its contents, roughly.
const OVERHEAD_BYTES: usize = 512;
/// Buffers that went unused for this many submissions are freed.
const SUBMISSIONS_PER_TRIM: u32 = 64;

#[derive(Default)]
struct Shelf {
    buffers: Vec<Arc<Buffer>>,
    /// The fewest that it has held since the last trim: these were not needed.
    low_water: usize,
}

#[derive(Default)]
pub(crate) struct Spares {
    shelves: HashMap<(usize, MemoryUse), Shelf>,
    bytes: usize,
    submissions: u32,
}

impl Spares {
    #[inline]
    pub fn take(&mut self, size: usize, purpose: MemoryUse) -> Option<Arc<Buffer>> {
        let shelf = self.shelves.get_mut(&(size, purpose))?;
        let buffer = shelf.buffers.pop()?;
        shelf.low_water = shelf.low_water.min(shelf.buffers.len());
        self.bytes -= size + OVERHEAD_BYTES;
        Some(buffer)
    }

    #[inline]
    pub fn put(&mut self, buffer: Arc<Buffer>) {
        let cost = buffer.size() + OVERHEAD_BYTES;
        // A weak reference means that some cache knows the buffer by its identity.
        if self.bytes + cost <= MAX_BYTES && Arc::weak_count(&buffer) == 0 {
            self.bytes += cost;
            buffer.forget_readers();
            self.shelves.entry((buffer.size(), buffer.purpose())).or_default().buffers.push(buffer);
        }
    }

    pub fn note_submission(&mut self) {
        self.submissions = self.submissions.wrapping_add(1);
        if !self.submissions.is_multiple_of(SUBMISSIONS_PER_TRIM) {
            return;
        }
        self.shelves.retain(|&(size, _), shelf| {
            self.bytes -= shelf.buffers.drain(..shelf.low_water).len() * (size + OVERHEAD_BYTES);
            shelf.low_water = shelf.buffers.len();
            !shelf.buffers.is_empty()
        });
    }

    pub fn clear(&mut self) {
        *self = Self::default();
    }
}
