//! Occlusion queries and timestamps. A Vulkan query cannot span passes, so one of ours is the sum of several.

use std::sync::Arc;

use super::draw::Changed;
use super::submit::Then;
use super::{Command, Op, Recorder, SlowPath};
use crate::{Query, Result, SplitReason};

#[derive(Default)]
pub(super) struct Occlusion {
    active: Option<Arc<Query>>,
    suspended: bool,
    /// The slot that is counting in the open pass.
    segment: Option<u32>,
}

impl Recorder {
    /// The result is zero if no sample passed, and otherwise some other number.
    pub fn begin_occlusion(&mut self) -> Arc<Query> {
        self.end_occlusion_segment();
        self.state.changed |= Changed::PASS;
        self.occlusion.active.insert(Arc::default()).clone()
    }

    pub fn end_occlusion(&mut self) {
        self.end_occlusion_segment();
        self.occlusion.active = None;
    }

    /// Keeps draws that the program did not ask for out of its query.
    pub fn suspend_occlusion(&mut self, suspended: bool) {
        self.end_occlusion_segment();
        self.state.changed |= Changed::PASS;
        self.occlusion.suspended = suspended;
    }

    pub(super) fn begin_occlusion_segment(&mut self) {
        if let Occlusion { active: Some(query), suspended: false, segment: segment @ None } = &mut self.occlusion {
            let slot = self.batch.occlusion_queries.add(query);
            self.batch.commands.push(Command::BeginQuery(slot));
            *segment = Some(slot);
        }
    }

    pub(super) fn end_occlusion_segment(&mut self) {
        if let Some(slot) = self.occlusion.segment.take() {
            self.batch.commands.push(Command::EndQuery(slot));
            self.state.changed |= Changed::PASS;
        }
    }

    /// The GPU's clock when earlier work ends, in ticks of `timestamp_period`. A pass has no order inside, so it closes.
    pub fn write_timestamp(&mut self) -> Result<Arc<Query>> {
        self.interrupt_pass(SplitReason::Timestamp);
        self.flush_if_heavy()?;
        let query = Arc::default();
        self.batch.ops.push(Op::Timestamp(self.batch.timestamps.add(&query)));
        Ok(query)
    }

    /// The result of an ended query. It is flushed if need be, so that polling always ends.
    pub fn query_result(&mut self, query: &Arc<Query>, wait: bool) -> Result<Option<u64>> {
        if query.result().is_none() {
            if query.serial().is_none() {
                self.submit(SplitReason::ReadBack, None, if wait { Then::Wait } else { Then::GoOn })?;
            }
            self.retire_completed();
        }
        if query.result().is_none() && wait {
            self.slow_path = Some(SlowPath::WaitedForQuery);
            self.wait_for(query.serial().unwrap_or(self.last_serial))?;
        }
        Ok(query.result())
    }
}
