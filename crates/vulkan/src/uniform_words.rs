//! The CPU copy of a program's default uniform block.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use crate::usage::Id;

/// Programs are shared between threads, yet `glUniform` must take no lock. Relaxed atomics compile to plain moves.
///
/// A write on one thread during a read on another is a race that GL forbids the program.
pub struct UniformWords {
    words: Box<[AtomicU32]>,
    first_large_word: usize,
    id: Id,
    large_changes: AtomicU64,
}

/// Equal for as long as the large uniforms of one block keep their values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct LargeVersion(Id, u64);

impl UniformWords {
    /// `large` is the bytes of the large uniforms, which end the block.
    pub fn new(large: Range<usize>) -> Self {
        let words = (0..large.end / 4).map(|_| AtomicU32::new(0)).collect();
        Self { words, first_large_word: large.start / 4, id: Id::unique(), large_changes: AtomicU64::new(0) }
    }

    /// Stores `values` from word `offset` on, and says whether any word changed. If so, call [`Self::note_change`].
    #[inline]
    pub fn write(&self, offset: usize, values: &[u32]) -> bool {
        let mut difference = 0;
        for (word, &value) in self.words[offset..offset + values.len()].iter().zip(values) {
            difference |= word.load(Ordering::Relaxed) ^ value;
            word.store(value, Ordering::Relaxed);
        }
        difference != 0
    }

    /// As [`Self::write`], and quicker for many words.
    pub fn write_bytes(&self, offset: usize, bytes: &[u8]) -> bool {
        let words = &self.words[offset..offset + bytes.len().div_ceil(4)];
        let stored = words.as_ptr().cast::<u8>().cast_mut();
        // SAFETY: the words span that many bytes, atomics may be written through a shared reference, and nothing races.
        unsafe {
            let has_changed = std::slice::from_raw_parts(stored, bytes.len()) != bytes;
            if has_changed {
                stored.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            }
            has_changed
        }
    }

    /// For a change to the uniform at word `offset`.
    #[inline]
    pub fn note_change(&self, offset: usize) {
        if offset >= self.first_large_word {
            self.large_changes.store(self.large_changes.load(Ordering::Relaxed) + 1, Ordering::Relaxed);
        }
    }

    #[inline]
    pub fn word(&self, index: usize) -> u32 {
        self.words[index].load(Ordering::Relaxed)
    }

    #[inline]
    pub(crate) fn large_version(&self) -> LargeVersion {
        LargeVersion(self.id, self.large_changes.load(Ordering::Relaxed))
    }

    #[inline]
    pub(crate) fn byte_len(&self) -> usize {
        size_of_val(&*self.words)
    }

    /// Fills `destination` with the bytes from `start` on.
    #[inline]
    pub(crate) fn copy_to(&self, start: usize, destination: &mut [u8]) {
        assert!(start + destination.len() <= self.byte_len());
        // SAFETY: the range was just checked, and nothing races.
        unsafe {
            destination
                .as_mut_ptr()
                .copy_from_nonoverlapping(self.words.as_ptr().cast::<u8>().add(start), destination.len())
        }
    }
}
