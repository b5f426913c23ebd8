//! Tracks which recorded or submitted work uses a buffer, at the cost of one load per use.

use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use crate::{Device, Serial};

/// Identifies a resource in cache keys. Unlike a handle or an address, it is never reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Id(pub u64);

impl Id {
    pub fn unique() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// Where a recorder stands. A stamp is the recorder's number, then a counter that steps at each pass and batch.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    batch_start: u64,
    pub now: u64,
}

const COUNTER_BITS: u32 = 40;

impl Position {
    pub fn of_new_recorder() -> Self {
        static NEXT_RECORDER: AtomicU64 = AtomicU64::new(1);
        let batch_start = NEXT_RECORDER.fetch_add(1, Ordering::Relaxed) << COUNTER_BITS;
        Self { batch_start, now: batch_start + 1 }
    }

    pub fn step(&mut self) {
        self.now += 1;
    }

    pub fn start_batch(&mut self) {
        self.batch_start = self.now + 1;
        self.now += 2;
    }

    #[inline]
    pub fn is_in_batch(self, stamp: u64) -> bool {
        (self.batch_start..=self.now).contains(&stamp)
    }

    fn is_own(self, stamp: u64) -> bool {
        stamp >> COUNTER_BITS == self.now >> COUNTER_BITS
    }
}

#[derive(Default)]
pub(crate) struct Usage {
    /// The position of the latest use, by whichever recorder.
    stamp: AtomicU64,
    /// How many entries in unsubmitted batches hold the resource.
    unsubmitted: AtomicU32,
    serial: AtomicU64,
}

impl Usage {
    /// Notes a use by the current pass. True means that the batch must hold the resource, and later call `release`.
    #[inline]
    pub fn use_in_pass(&self, at: Position) -> bool {
        let stamp = self.stamp.load(Ordering::Relaxed);
        if stamp == at.now {
            return false;
        }
        self.stamp.store(at.now, Ordering::Relaxed);
        let first = !at.is_in_batch(stamp);
        if first {
            self.unsubmitted.fetch_add(1, Ordering::Relaxed);
        }
        first
    }

    /// As `use_in_pass`, for a transfer that runs before the open pass.
    pub fn use_ahead_of_pass(&self, at: Position) -> bool {
        if self.may_be_in_pass(at) {
            return self.use_in_pass(at);
        }
        let held = at.is_in_batch(self.stamp.load(Ordering::Relaxed));
        !held && self.use_in_pass(Position { now: at.batch_start, ..at })
    }

    /// Another recorder's stamp may have replaced ours, so in doubt the answer is yes.
    #[inline]
    pub fn may_be_in_pass(&self, at: Position) -> bool {
        let stamp = self.stamp.load(Ordering::Relaxed);
        stamp == at.now || (!at.is_own(stamp) && self.is_unsubmitted())
    }

    #[inline]
    pub fn is_unsubmitted(&self) -> bool {
        self.unsubmitted.load(Ordering::Acquire) != 0
    }

    /// The batch that held the resource was submitted as `serial`.
    pub fn release(&self, serial: Serial) {
        self.serial.fetch_max(serial.0, Ordering::Relaxed);
        self.unsubmitted.fetch_sub(1, Ordering::Release);
    }

    pub fn serial(&self) -> Serial {
        Serial(self.serial.load(Ordering::Relaxed))
    }

    #[inline]
    pub fn is_busy(&self, device: &Device) -> bool {
        self.is_unsubmitted() || self.serial() > device.queue.last_completed()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_batch_holds_a_resource_once() {
        let (usage, mut at) = (Usage::default(), Position::of_new_recorder());
        assert!(usage.use_ahead_of_pass(at));
        assert!(!usage.may_be_in_pass(at));
        assert!(!usage.use_in_pass(at));
        assert!(!usage.use_ahead_of_pass(at));
        assert!(usage.may_be_in_pass(at));
        at.step();
        assert!(!usage.may_be_in_pass(at));
        assert!(!usage.use_ahead_of_pass(at));
        usage.release(Serial(1));
        at.start_batch();
        assert!(usage.use_in_pass(at));
    }

    #[test]
    fn another_recorder_does_not_hide_a_use() {
        let (usage, ours, theirs) = (Usage::default(), Position::of_new_recorder(), Position::of_new_recorder());
        usage.use_in_pass(ours);
        usage.use_in_pass(theirs);
        assert!(usage.may_be_in_pass(ours));
        usage.use_ahead_of_pass(ours);
        assert!(usage.may_be_in_pass(ours));
    }
}
