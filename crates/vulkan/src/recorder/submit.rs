//! Flushes batches to the GPU, waits for them, and recycles them.

use std::sync::Arc;
use std::time::Instant;

use ash::vk;

use super::{Batch, Op, Recorder, SlowPath};
use crate::pipeline::Job;
use crate::{Buffer, Error, Fence, Image, Result, Serial, replay};

/// How far the CPU may run ahead. A window's swaps hold it back sooner.
const MAX_BATCHES_IN_FLIGHT: usize = 16;
const MAX_BYTES_IN_FLIGHT: usize = 128 << 20;
const MAX_IDLE_BATCHES: usize = 4;

/// What the CPU is about to do with a buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CpuAccess {
    Read,
    Write,
}

impl Recorder {
    /// Submits everything recorded so far. If that fails, the work is dropped and the recorder stays usable.
    pub fn flush(&mut self) -> Result {
        self.submit(None).1
    }

    pub fn finish(&mut self) -> Result {
        let flushed = self.flush();
        self.wait_for(self.last_serial).and(flushed)
    }

    /// A fence after all work recorded so far. It does not flush: it is submitted with its batch.
    pub fn fence(&mut self) -> Arc<Fence> {
        if self.pass.is_none() && self.batch.ops.is_empty() {
            return Fence::new(&self.device, Some(self.last_serial));
        }
        self.batch.fence.get_or_insert_with(|| Fence::new(&self.device, None)).clone()
    }

    /// Flushes, leaving `image` ready to present once `rendered` is signalled.
    pub(crate) fn flush_for_present(&mut self, image: &Arc<Image>, rendered: vk::Semaphore) -> Result<Serial> {
        self.close_pass();
        self.batch.ops.push(Op::Present(image.clone()));
        match self.submit(Some(rendered)) {
            // The semaphore will be signalled, so the frame must be presented even if some of it is missing.
            (true, _) => Ok(self.last_serial),
            (false, outcome) => outcome.map(|()| self.last_serial),
        }
    }

    /// Drops what is recorded but not submitted, and wakes whoever waits for it.
    pub fn abandon(&mut self) {
        self.close_pass();
        self.start_next_batch();
    }

    /// Waits until the CPU may access the buffer. Another context's work counts only once that has flushed.
    pub fn wait_for_buffer(&mut self, buffer: &Buffer, access: CpuAccess) -> Result {
        let usage = if access == CpuAccess::Read { &buffer.writes } else { &buffer.uses };
        if usage.is_unsubmitted() {
            self.flush()?;
        }
        if self.device.has_completed(usage.serial()) {
            return Ok(());
        }
        self.slow_path = Some(SlowPath::WaitedForBuffer);
        self.wait_for(usage.serial())
    }

    pub(super) fn flush_if_heavy(&mut self) -> Result {
        if self.batch.is_heavy() { self.flush() } else { Ok(()) }
    }

    pub(super) fn wait_for(&mut self, serial: Serial) -> Result {
        self.counters.gpu_waits += u64::from(!self.device.has_completed(serial));
        let waited = self.device.wait_for(serial, None);
        self.retire_completed();
        waited.map(drop)
    }

    /// Notices what the GPU has finished, which frees its memory and makes its buffers idle.
    pub fn retire_completed(&mut self) {
        while self.in_flight.front().is_some_and(|batch| self.device.has_completed(batch.serial)) {
            let Some(mut batch) = self.in_flight.pop_front() else { break };
            batch.retire(&mut self.spares);
            if self.idle.len() < MAX_IDLE_BATCHES {
                self.idle.push(batch);
            }
        }
    }

    /// Whether anything was submitted, and the first error. A pass that fails does not stop the others.
    fn submit(&mut self, signal: Option<vk::Semaphore>) -> (bool, Result) {
        self.close_pass();
        self.evict_descriptors();
        self.state.pipelines.evict(&self.device, &mut self.batch);
        let (mut submitted, mut outcome) = (false, Ok(()));
        if !self.batch.ops.is_empty() {
            self.await_pipelines();
            let mut replayed = replay::submit(&self.device, &mut self.batch, signal, &mut self.counters);
            if replayed.serial.is_none() && replayed.outcome == Err(Error::OutOfMemory) {
                self.free_memory();
                replayed = replay::submit(&self.device, &mut self.batch, signal, &mut self.counters);
            }
            if let Some(serial) = replayed.serial {
                (submitted, self.last_serial) = (true, serial);
                self.spares.note_submission();
            }
            outcome = replayed.outcome;
        }
        if outcome.is_err() {
            // A compile may be what failed, and the next draw is to try it again.
            self.state.pipelines.evict_all(&mut self.batch);
            self.spares.clear();
        }
        self.start_next_batch();
        (submitted, self.throttle().and(outcome))
    }

    /// Done before taking the queue, so that other threads can submit meanwhile.
    fn await_pipelines(&self) {
        let missing: Vec<_> = self.batch.pending_pipelines.iter().filter(|pipeline| !pipeline.is_ready()).collect();
        if missing.is_empty() {
            return;
        }
        let timed = |work: &dyn Fn()| {
            let start = Instant::now();
            work();
            start.elapsed()
        };
        // Workers take these from the front, so this thread lends a hand from the back.
        let helped: Vec<_> = missing.iter().rev().map(|pipeline| timed(&|| pipeline.run())).collect();
        for (pipeline, helped) in missing.iter().rev().zip(helped) {
            pipeline.report_wait(helped + timed(&|| drop(pipeline.wait())));
        }
    }

    fn start_next_batch(&mut self) {
        self.retire_completed();
        let next = self.idle.pop().unwrap_or_else(|| Batch::new(&self.device));
        let mut finished = std::mem::replace(&mut self.batch, next);
        finished.mark_submitted(self.last_serial);
        self.in_flight.push_back(finished);
        self.batch.start();
        self.batch.inherited_labels.clone_from(&self.open_labels);
        self.position.start_batch();
        self.ring.start_batch();
    }

    fn throttle(&mut self) -> Result {
        while let Some(oldest) = self.in_flight.front() {
            let bytes: usize = self.in_flight.iter().skip(1).map(|batch| batch.streamed_bytes).sum();
            if self.in_flight.len() <= MAX_BATCHES_IN_FLIGHT && bytes <= MAX_BYTES_IN_FLIGHT {
                break;
            }
            self.wait_for(oldest.serial)?;
        }
        Ok(())
    }
}
