//! Noticing that a shared object has changed.

use std::sync::atomic::{AtomicU64, Ordering};

/// Identifies an object and its state at once: no value is given out twice, and none is zero.
pub(crate) struct Generation(AtomicU64);

impl Generation {
    fn fresh() -> u64 {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        NEXT.fetch_add(1, Ordering::Relaxed)
    }

    #[inline]
    pub(crate) fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    pub(crate) fn advance(&self) {
        self.0.store(Self::fresh(), Ordering::Relaxed);
    }
}

impl Default for Generation {
    fn default() -> Self {
        Self(Self::fresh().into())
    }
}
