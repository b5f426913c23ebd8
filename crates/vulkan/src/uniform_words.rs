//! The CPU copy of a program's default uniform block.

use std::sync::atomic::{AtomicU32, Ordering};

/// Programs are shared between threads, yet `glUniform` must take no lock. Relaxed atomics compile to plain moves.
pub struct UniformWords(Box<[AtomicU32]>);

impl UniformWords {
    pub fn new(len_words: usize) -> Self {
        Self((0..len_words).map(|_| AtomicU32::new(0)).collect())
    }

    /// Stores `values` from word `offset` on, and says whether any word changed.
    #[inline]
    pub fn write(&self, offset: usize, values: &[u32]) -> bool {
        let mut difference = 0;
        for (word, &value) in self.0[offset..offset + values.len()].iter().zip(values) {
            difference |= word.load(Ordering::Relaxed) ^ value;
            word.store(value, Ordering::Relaxed);
        }
        difference != 0
    }

    #[inline]
    pub fn word(&self, index: usize) -> u32 {
        self.0[index].load(Ordering::Relaxed)
    }

    #[inline]
    pub(crate) fn byte_len(&self) -> usize {
        size_of_val(&*self.0)
    }

    #[inline]
    pub(crate) fn copy_to(&self, destination: &mut [u8]) {
        let destination = &mut destination[..self.byte_len()];
        // SAFETY: the lengths match. A write on another thread during the copy is a race that GL forbids the program.
        unsafe { std::ptr::copy_nonoverlapping(self.0.as_ptr().cast(), destination.as_mut_ptr(), destination.len()) }
    }
}
