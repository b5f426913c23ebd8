//! What has been worked out from a buffer's contents, kept until they change.

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;
use glesvk_formats::{IndexScan, IndexType, Unrolling, VertexConversion};
use glesvk_vulkan as vulkan;

/// Past this many scans, or this many conversions, all are forgotten.
const MAX_ENTRIES: usize = 2048;
/// Conversions may take this many times the buffer's size, and `SPARE_BYTES` more. The last one is always kept.
const MAX_GROWTH: usize = 8;
const SPARE_BYTES: usize = 64 << 10;

/// The indices that one draw reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct IndexRun {
    pub ty: IndexType,
    pub offset: usize,
    pub count: usize,
    pub restart: bool,
}

impl IndexRun {
    pub fn bytes(self) -> Range<usize> {
        self.offset..self.offset + self.count * self.ty.size()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Recipe {
    /// `count` converted elements, in which each of the buffer's appears `repeat` times.
    Vertices { conversion: VertexConversion, offset: usize, stride: usize, repeat: usize, count: usize },
    /// Without an unrolling, the indices are only widened and aligned.
    Indices(IndexRun, Option<Unrolling>),
}

#[derive(Clone)]
pub(crate) struct Derived {
    pub storage: Arc<vulkan::Buffer>,
    /// In elements or indices.
    pub count: usize,
}

pub(crate) enum Lookup {
    Ready(Derived),
    /// Converting for single draws has cost as much as converting once and for all would.
    WorthKeeping,
    NotYet,
}

enum Entry {
    Spent(usize),
    Ready(Derived),
}

#[derive(Default)]
pub(crate) struct DerivedCache {
    scans: HashMap<IndexRun, IndexScan>,
    conversions: HashMap<Recipe, Entry>,
    bytes: usize,
}

impl DerivedCache {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.scans.clear();
        self.clear_conversions();
    }

    pub fn scan(&self, run: IndexRun) -> Option<IndexScan> {
        self.scans.get(&run).copied()
    }

    pub fn keep_scan(&mut self, run: IndexRun, scan: IndexScan) {
        if self.scans.len() >= MAX_ENTRIES {
            self.scans.clear();
        }
        self.scans.insert(run, scan);
    }

    /// Weighs converting `needed` elements for one draw against converting `all` of them to keep.
    ///
    /// A buffer that changes between draws thus never pays for all, and one that stays pays at most twice.
    pub fn look_up(&mut self, recipe: Recipe, needed: usize, all: usize) -> Lookup {
        if self.conversions.len() >= MAX_ENTRIES {
            self.clear_conversions();
        }
        match self.conversions.entry(recipe).or_insert(Entry::Spent(0)) {
            Entry::Ready(derived) => Lookup::Ready(derived.clone()),
            Entry::Spent(spent) if *spent >= all => Lookup::WorthKeeping,
            Entry::Spent(spent) => {
                *spent = spent.saturating_add(needed);
                Lookup::NotYet
            }
        }
    }

    pub(super) fn keep(&mut self, recipe: Recipe, derived: Derived, buffer_size: usize) {
        let bytes = derived.storage.size();
        if self.bytes + bytes > buffer_size.saturating_mul(MAX_GROWTH).saturating_add(SPARE_BYTES) {
            self.clear_conversions();
        }
        self.bytes += bytes;
        self.conversions.insert(recipe, Entry::Ready(derived));
    }

    #[inline]
    fn clear_conversions(&mut self) {
        self.conversions.clear();
        self.bytes = 0;
    }
}
