//! Queries and timestamps. A Vulkan query cannot span passes, so one of ours is the sum of several.

use std::sync::Arc;

use super::draw::Changed;
use super::submit::Then;
use super::{Command, Op, Recorder, SlowPath};
use crate::{Query, QueryKind, Result, SplitReason};

#[derive(Default)]
pub(super) struct ActiveQueries {
    /// By [`QueryKind`].
    active: [Option<Arc<Query>>; QueryKind::ALL.len()],
    /// For each of `SPANNING`, the slot that is counting in the open pass.
    segments: [Option<u32>; SPANNING.len()],
    suspended: bool,
}

/// The kinds that count every draw.
const SPANNING: [QueryKind; 2] = [QueryKind::Occlusion, QueryKind::Generated];

impl ActiveQueries {
    #[inline]
    pub fn counts_primitives(&self) -> bool {
        self.active[QueryKind::Generated as usize].is_some()
    }
}

impl Recorder {
    /// Of any kind but a timestamp.
    pub fn begin_query(&mut self, kind: QueryKind) -> Arc<Query> {
        let query = Arc::<Query>::default();
        self.change_query(kind, Some(query.clone()));
        query
    }

    pub fn end_query(&mut self, kind: QueryKind) {
        self.change_query(kind, None);
    }

    #[inline]
    fn change_query(&mut self, kind: QueryKind, query: Option<Arc<Query>>) {
        self.end_query_segments();
        self.state.changed |= Changed::PASS;
        self.queries.active[kind as usize] = query;
        if kind == QueryKind::Generated {
            self.update_exact_primitives();
        }
    }

    /// Keeps draws that the program did not ask for out of its queries.
    pub fn suspend_queries(&mut self, suspended: bool) {
        self.end_query_segments();
        self.state.changed |= Changed::PASS;
        self.queries.suspended = suspended;
    }

    /// Has the active query of a kind count from here on, and gives its slot.
    pub(super) fn begin_segment(&mut self, kind: QueryKind) -> Option<u32> {
        let query = self.queries.active[kind as usize].as_ref().filter(|_| !self.queries.suspended)?;
        let pool = &mut self.batch.queries[kind as usize];
        let slot = pool.add(query);
        // In a multiview pass a query takes a slot for each view.
        for _ in 1..self.pass.as_ref().map_or(0, |open| open.pass.layout.traits.views) {
            pool.add(query);
        }
        self.batch.commands.push(Command::BeginQuery(kind, slot));
        Some(slot)
    }

    pub(super) fn begin_query_segments(&mut self) {
        for kind in SPANNING {
            if self.queries.segments[kind as usize].is_none() {
                self.queries.segments[kind as usize] = self.begin_segment(kind);
            }
        }
    }

    #[inline]
    pub(super) fn end_query_segments(&mut self) {
        for kind in SPANNING {
            if let Some(slot) = self.queries.segments[kind as usize].take() {
                self.batch.commands.push(Command::EndQuery(kind, slot));
                self.state.changed |= Changed::PASS;
            }
        }
    }

    /// The GPU's clock when earlier work ends, in ticks of `timestamp_period`. A pass has no order inside, so it closes.
    pub fn write_timestamp(&mut self) -> Result<Arc<Query>> {
        self.interrupt_pass(SplitReason::Timestamp);
        self.flush_if_heavy()?;
        let query = Arc::default();
        self.batch.ops.push(Op::Timestamp(self.batch.queries[QueryKind::Timestamp as usize].add(&query)));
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
