//! Occlusion queries and timestamps. A Vulkan query cannot span passes, so one of ours is the sum of several.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use ash::vk;

use super::draw::Changed;
use super::{Command, Op, Recorder, SlowPath};
use crate::{Device, Result};

/// It belongs to the recorder that made it.
#[derive(Default)]
pub struct Query {
    pending_segments: AtomicU32,
    sum: AtomicU64,
}

#[derive(Default)]
pub(super) struct Occlusion {
    active: Option<Arc<Query>>,
    suspended: bool,
    /// The slot that is counting in the open pass.
    segment: Option<u32>,
}

/// A batch's queries of one type. The Vulkan pool is made at replay, when their number is known.
pub(crate) struct QueryPool {
    pub raw: vk::QueryPool,
    capacity: u32,
    kind: vk::QueryType,
    slots: Vec<Arc<Query>>,
    /// The slots were reset on the GPU. If not, their batch was dropped, and they count as zero.
    pub submitted: bool,
    device: Arc<Device>,
}

impl QueryPool {
    pub fn new(device: &Arc<Device>, kind: vk::QueryType) -> Self {
        Self {
            raw: vk::QueryPool::null(),
            capacity: 0,
            kind,
            slots: Vec::new(),
            submitted: false,
            device: device.clone(),
        }
    }

    fn add(&mut self, query: &Arc<Query>) -> u32 {
        query.pending_segments.fetch_add(1, Ordering::Relaxed);
        self.slots.push(query.clone());
        self.slots.len() as u32 - 1
    }

    /// Makes room for the slots in use, and records their reset.
    pub fn prepare(&mut self, commands: vk::CommandBuffer) -> Result {
        let (device, count) = (&self.device.raw, self.slots.len() as u32);
        // SAFETY: the pool's previous batch has completed, and the command buffer is recording outside a pass.
        unsafe {
            if count > self.capacity {
                let info =
                    vk::QueryPoolCreateInfo::default().query_type(self.kind).query_count(count.next_power_of_two());
                let larger = device.create_query_pool(&info, None)?;
                device.destroy_query_pool(std::mem::replace(&mut self.raw, larger), None);
                self.capacity = info.query_count;
            }
            if count > 0 {
                device.cmd_reset_query_pool(commands, self.raw, 0, count);
            }
        }
        Ok(())
    }

    pub(super) fn deliver_results(&mut self) {
        let mut results = vec![0u64; self.slots.len()];
        if std::mem::take(&mut self.submitted) && !results.is_empty() {
            // SAFETY: the slots were reset and their batch has completed. Ones that never ran keep their zeros.
            let read = unsafe {
                self.device.raw.get_query_pool_results(self.raw, 0, &mut results, vk::QueryResultFlags::TYPE_64)
            };
            if let Some(error) = read.err().filter(|&error| error != vk::Result::NOT_READY) {
                let error = self.device.note_error(error);
                log::warn!("query results are missing: {error}");
                // A program that is told that something is visible only draws more than it need.
                results.fill((self.kind == vk::QueryType::OCCLUSION).into());
            }
        }
        for (query, result) in self.slots.drain(..).zip(results) {
            query.sum.fetch_add(result, Ordering::Relaxed);
            query.pending_segments.fetch_sub(1, Ordering::Relaxed);
        }
    }
}

impl Drop for QueryPool {
    fn drop(&mut self) {
        // SAFETY: the batch has completed. A null handle is ignored.
        unsafe { self.device.raw.destroy_query_pool(self.raw, None) };
    }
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
        self.close_pass();
        self.flush_if_heavy()?;
        let query = Arc::default();
        self.batch.ops.push(Op::Timestamp(self.batch.timestamps.add(&query)));
        Ok(query)
    }

    /// The result of an ended query. It is flushed if need be, so that polling always ends.
    pub fn query_result(&mut self, query: &Arc<Query>, wait: bool) -> Result<Option<u64>> {
        let is_in = |pool: &QueryPool| pool.slots.iter().any(|slot| Arc::ptr_eq(slot, query));
        let holds_it = |batch: &super::Batch| is_in(&batch.occlusion_queries) || is_in(&batch.timestamps);
        let is_pending = || query.pending_segments.load(Ordering::Relaxed) != 0;
        if is_pending() {
            if holds_it(&self.batch) {
                self.flush()?;
            }
            self.retire_completed();
        }
        if is_pending() && wait {
            let last =
                self.in_flight.iter().rfind(|batch| holds_it(batch)).map_or(self.last_serial, |batch| batch.serial);
            self.slow_path = Some(SlowPath::WaitedForQuery);
            self.wait_for(last)?;
        }
        Ok((!is_pending()).then(|| query.sum.load(Ordering::Relaxed)))
    }
}
