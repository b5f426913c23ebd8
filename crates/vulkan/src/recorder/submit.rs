//! Flushes batches to the submission thread, and waits for them.

use std::sync::Arc;
use std::time::Instant;

use super::{Batch, Op, Recorder, SlowPath};
use crate::external::{SemaphoreOp, Turn};
use crate::pipeline::Job as _;
use crate::submitter::{Job, Presentation};
use crate::{Buffer, Error, Fence, Image, Result, Serial, SplitReason};

/// How far the CPU may run ahead. A window's swaps hold it back sooner.
const MAX_BATCHES_IN_FLIGHT: usize = 16;
const MAX_BYTES_IN_FLIGHT: usize = 128 << 20;
/// Between passes, a batch this long is handed over, so that the driver records it while the program goes on.
const HAND_OVER_COMMANDS: usize = 4096;

/// What the CPU is about to do with a buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CpuAccess {
    Read,
    Write,
}

/// What the caller does after a flush.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Then {
    GoOn,
    /// It waits for the work, so it may as well submit a small batch itself.
    Wait,
}

impl Recorder {
    /// Submits everything recorded so far. If that fails, the work is dropped and the recorder stays usable. An error
    /// on the submission thread is returned by the first flush or wait after it.
    pub fn flush(&mut self) -> Result {
        self.submit(SplitReason::Flush, None, Then::GoOn)
    }

    /// As [`Self::flush`], and returns once the driver has the work, so that other processes can wait for it.
    pub fn publish(&mut self) -> Result {
        let flushed = self.submit(SplitReason::Flush, None, Then::Wait);
        self.device.submitter.wait_until_handled(self.last_serial, std::time::Duration::MAX);
        flushed.and(self.take_failure())
    }

    /// A wait holds back the whole batch. A signal follows the open pass.
    pub(crate) fn push_semaphore(&mut self, op: SemaphoreOp) {
        if op.turn == Turn::Theirs {
            self.interrupt_pass(SplitReason::Flush);
        }
        self.batch.ops.push(Op::Semaphore(Box::new(op)));
    }

    /// As [`Self::flush`], but not before the open pass ends, unless something waits for it.
    #[inline]
    pub fn flush_after_pass(&mut self) -> Result {
        let can_wait = self.pass.as_ref().is_some_and(|open| open.has_effect() && !open.pass.captures);
        if can_wait && self.batch.fence.is_none() {
            self.is_flush_due = true;
            return Ok(());
        }
        self.flush()
    }

    /// Whether the open pass is all that this recorder has not flushed.
    pub fn has_only_open_pass(&self) -> bool {
        self.batch.ops.is_empty()
    }

    /// Whether a flush now would leave the batch to the submission thread.
    pub(crate) fn is_worth_deferring(&self) -> bool {
        !self.is_quick_to_replay(&self.batch) && self.device.submitter.is_threaded()
    }

    fn is_quick_to_replay(&self, batch: &Batch) -> bool {
        self.pools.lock().pace.is_quick(batch.steps())
    }

    pub(crate) fn last_serial(&self) -> Serial {
        self.last_serial
    }

    pub fn finish(&mut self) -> Result {
        let flushed = self.submit(SplitReason::Flush, None, Then::Wait);
        self.wait_for(self.last_serial).and(flushed)
    }

    /// A fence after all work recorded so far. It does not flush: it is submitted with its batch.
    pub fn fence(&mut self) -> Arc<Fence> {
        let shared = self.shared.lock();
        if self.pass.is_none() && self.batch.ops.is_empty() && shared.transfers.is_empty() {
            return Fence::new(&self.device, Some(self.last_serial.max(shared.last_serial)));
        }
        self.batch.fence.get_or_insert_with(|| Fence::new(&self.device, None)).clone()
    }

    /// Flushes, and then has `image` presented. The serial is the frame's, even if there is an error.
    pub(crate) fn flush_and_present(&mut self, image: &Arc<Image>, presentation: Presentation) -> (Serial, Result) {
        self.close_pass();
        self.batch.ops.push(Op::Present(image.clone()));
        // A small frame gains nothing from the thread, and this way its errors are known at once.
        let outcome = self.submit(SplitReason::Flush, Some(presentation), Then::Wait);
        (self.last_serial, outcome)
    }

    /// Drops what is recorded but not submitted, and wakes whoever waits for it.
    pub fn abandon(&mut self) {
        self.close_pass();
        self.batch.ops.clear();
        self.batch.commands.clear();
        self.hand_over(None, Then::Wait);
    }

    /// Waits until the CPU may access the buffer. Another context's draws count only once that has flushed.
    pub fn wait_for_buffer(&mut self, buffer: &Buffer, access: CpuAccess) -> Result {
        let usage = if access == CpuAccess::Read { &buffer.writes } else { &buffer.uses };
        if usage.is_unsubmitted() {
            self.submit(SplitReason::ReadBack, None, Then::Wait)?;
        }
        if !self.device.has_completed(usage.serial()) {
            self.slow_path = Some(SlowPath::WaitedForBuffer);
            return self.wait_for(usage.serial());
        }
        self.take_failure()
    }

    #[inline]
    pub(super) fn flush_if_heavy(&mut self) -> Result {
        if self.batch.is_heavy() { self.submit(SplitReason::MemoryLimit, None, Then::GoOn) } else { Ok(()) }
    }

    /// Call when no pass is open.
    pub(super) fn flush_between_passes(&mut self) -> Result {
        // With pipelines still compiling the flush would wait, and the frame's later ones could not start meanwhile.
        let is_long = self.batch.commands.len() >= HAND_OVER_COMMANDS && self.batch.pending_pipelines.is_empty();
        if self.is_flush_due || (is_long && self.device.submitter.is_threaded()) { self.flush() } else { Ok(()) }
    }

    pub(super) fn wait_for(&mut self, serial: Serial) -> Result {
        self.counters.gpu_waits += u64::from(!self.device.has_completed(serial));
        let waited = self.device.wait_for(serial, None);
        // The GPU may be done before the submission thread has handed the batch back.
        self.device.submitter.wait_until_handled(serial, std::time::Duration::MAX);
        self.retire_completed();
        waited.and(self.take_failure())
    }

    /// Notices what the GPU has finished, which frees its memory and makes its buffers idle.
    pub fn retire_completed(&mut self) {
        self.pools.lock().retire_completed(&self.device);
        let completed = self.device.queue.last_completed();
        while self.in_flight.front().is_some_and(|(serial, _)| *serial <= completed) {
            self.in_flight.pop_front();
        }
    }

    fn take_failure(&mut self) -> Result {
        let mut pools = self.pools.lock();
        let Some(failure) = pools.failure.take() else { return Ok(()) };
        pools.spares.clear();
        Err(failure)
    }

    pub(super) fn submit(&mut self, why: SplitReason, presentation: Option<Presentation>, then: Then) -> Result {
        self.interrupt_pass(why);
        self.evict_descriptors();
        self.state.pipelines.evict(&self.device, &mut self.batch);
        self.await_pipelines();
        let compiled = self.batch.pending_pipelines.iter().try_for_each(|pipeline| pipeline.wait().map(drop));
        if compiled.is_err() {
            // The next draw is to try again.
            self.state.pipelines.evict_all(&mut self.batch);
        }
        let had_work = self.hand_over(presentation, then);
        let is_lost = had_work && self.device.is_lost();
        let throttled = self.throttle();
        if is_lost { Err(Error::DeviceLost) } else { compiled.and(throttled).and(self.take_failure()) }
    }

    /// Done before the batch is queued, so that one context's compile holds up no other.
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

    /// Queues the batch, behind the group's waiting transfers, and starts the next. False if it had no work.
    fn hand_over(&mut self, presentation: Option<Presentation>, then: Then) -> bool {
        self.retire_completed();
        let next = self.pools.lock().take_idle().unwrap_or_else(|| Batch::new(&self.device));
        let mut batch = std::mem::replace(&mut self.batch, next);

        let mut shared = self.shared.lock();
        let takes_shared = !shared.transfers.is_empty();
        for [source, destination] in shared.transfers.iter().map(|transfer| transfer.buffers()) {
            source.inspect(|place| batch.read_ahead_of_pass(&place.buffer, self.position));
            destination.inspect(|place| batch.write_ahead_of_pass(&place.buffer, self.position));
        }
        batch.ops.splice(0..0, shared.transfers.drain(..).map(Op::Transfer));
        let has_work = !batch.ops.is_empty();
        if has_work {
            let may_run_it = then == Then::Wait && self.is_quick_to_replay(&batch);
            self.last_serial = self.device.submitter.enqueue(|serial| {
                batch.mark_submitted(serial);
                self.in_flight.push_back((serial, batch.bytes));
                Job { batch, presentation, pools: self.pools.clone() }
            });
            if takes_shared {
                shared.last_serial = self.last_serial;
            }
            drop(shared);
            self.device.start_jobs(self.last_serial, may_run_it);
            self.pools.lock().spares.note_submission();
        } else {
            // Another recorder may have taken our transfers. What the batch holds must outlive those too.
            self.last_serial = self.last_serial.max(shared.last_serial);
            drop(shared);
            batch.mark_submitted(self.last_serial);
            self.pools.lock().add_submitted(batch);
        }
        self.batch.inherited_labels.clone_from(&self.open_labels);
        self.position.start_batch();
        self.ring.start_batch();
        self.is_flush_due = false;
        has_work
    }

    fn throttle(&mut self) -> Result {
        while let Some(&(oldest, _)) = self.in_flight.front() {
            let bytes: usize = self.in_flight.iter().skip(1).map(|(_, bytes)| bytes).sum();
            if self.in_flight.len() <= MAX_BATCHES_IN_FLIGHT && bytes <= MAX_BYTES_IN_FLIGHT {
                break;
            }
            self.wait_for(oldest)?;
        }
        Ok(())
    }
}
