//! What a recorder gets back from the GPU and uses again.

use std::collections::VecDeque;

use super::pace::ReplayPace;
use super::{Batch, Spares};
use crate::counters::Replayed;
use crate::{Device, Error};

const MAX_IDLE_BATCHES: usize = 4;

/// Shared with the submission thread, which returns batches here and empties it when memory runs out.
#[derive(Default)]
pub(crate) struct Pools {
    submitted: VecDeque<Box<Batch>>,
    /// Completed batches, kept for their allocations.
    idle: VecDeque<Box<Batch>>,
    pub pace: ReplayPace,
    pub spares: Spares,
    pub replayed: Replayed,
    /// The first error of a submission that the recorder has not reported yet.
    pub failure: Option<Error>,
}

impl Pools {
    pub fn add_submitted(&mut self, batch: Box<Batch>) {
        // An empty batch can come back ahead of an earlier one that is still with the submission thread.
        let place = self.submitted.partition_point(|other| other.serial <= batch.serial);
        self.submitted.insert(place, batch);
    }

    /// The one that was used last, which the CPU's caches know best.
    pub fn take_idle(&mut self) -> Option<Box<Batch>> {
        self.idle.pop_back()
    }

    /// Notices what the GPU has finished, which frees its memory and makes its buffers idle.
    pub fn retire_completed(&mut self, device: &Device) {
        while self.submitted.front().is_some_and(|batch| device.has_completed(batch.serial)) {
            let Some(mut batch) = self.submitted.pop_front() else { break };
            batch.retire(&mut self.spares);
            if self.idle.len() < MAX_IDLE_BATCHES {
                self.idle.push_back(batch);
            }
        }
    }

    #[cold]
    pub fn free_memory(&mut self, device: &Device) {
        self.retire_completed(device);
        self.spares.clear();
        self.idle.clear();
    }
}
