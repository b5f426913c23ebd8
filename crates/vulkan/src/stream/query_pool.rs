//! The Vulkan queries of one batch, and the sums that they are delivered to.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use ash::vk;

use crate::{Device, PrimitiveCounter, Result, Serial};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QueryKind {
    /// Zero if no sample passed, and otherwise some other number.
    Occlusion,
    /// The primitives that draws made. Needs `Capabilities::primitive_counter`.
    Generated,
    /// The primitives that were captured with a [`crate::CaptureCounter`].
    Captured,
    Timestamp,
}

impl QueryKind {
    pub(crate) const ALL: [Self; 4] = [Self::Occlusion, Self::Generated, Self::Captured, Self::Timestamp];

    fn pool_info(self, device: &Device) -> vk::QueryPoolCreateInfo<'static> {
        let info = vk::QueryPoolCreateInfo::default();
        match self {
            Self::Occlusion => info.query_type(vk::QueryType::OCCLUSION),
            Self::Generated if device.caps.primitive_counter == PrimitiveCounter::Clipped => info
                .query_type(vk::QueryType::PIPELINE_STATISTICS)
                .pipeline_statistics(vk::QueryPipelineStatisticFlags::CLIPPING_INVOCATIONS),
            Self::Generated => info.query_type(vk::QueryType::PRIMITIVES_GENERATED_EXT),
            Self::Captured => info.query_type(vk::QueryType::TRANSFORM_FEEDBACK_STREAM_EXT),
            Self::Timestamp => info.query_type(vk::QueryType::TIMESTAMP),
        }
    }
}

/// It belongs to the recorder that made it.
#[derive(Default)]
pub struct Query {
    pending_segments: AtomicU32,
    sum: AtomicU64,
    /// Of the last batch that counts for it, or `UNFLUSHED`.
    serial: AtomicU64,
}

const UNFLUSHED: u64 = u64::MAX;

impl Query {
    /// `None` if its last segment has not been flushed.
    pub(crate) fn serial(&self) -> Option<Serial> {
        Some(self.serial.load(Ordering::Relaxed)).filter(|&serial| serial != UNFLUSHED).map(Serial)
    }

    /// `None` while a batch that counts for it has not been retired.
    pub(crate) fn result(&self) -> Option<u64> {
        (self.pending_segments.load(Ordering::Relaxed) == 0).then(|| self.sum.load(Ordering::Relaxed))
    }
}

/// A batch's queries of one type. The Vulkan pool is made at replay, when their number is known.
pub(crate) struct QueryPool {
    pub raw: vk::QueryPool,
    capacity: u32,
    kind: QueryKind,
    slots: Vec<Arc<Query>>,
    /// The slots were reset on the GPU. If not, their batch was dropped, and they count as zero.
    pub submitted: bool,
    device: Arc<Device>,
}

impl QueryPool {
    pub fn new(device: &Arc<Device>, kind: QueryKind) -> Self {
        Self {
            raw: vk::QueryPool::null(),
            capacity: 0,
            kind,
            slots: Vec::new(),
            submitted: false,
            device: device.clone(),
        }
    }

    pub fn mark_flushed(&self, serial: Serial) {
        self.slots.iter().for_each(|query| query.serial.store(serial.0, Ordering::Relaxed));
    }

    pub fn add(&mut self, query: &Arc<Query>) -> u32 {
        query.pending_segments.fetch_add(1, Ordering::Relaxed);
        query.serial.store(UNFLUSHED, Ordering::Relaxed);
        self.slots.push(query.clone());
        self.slots.len() as u32 - 1
    }

    /// Makes room for the slots in use, and records their reset.
    pub fn prepare(&mut self, commands: vk::CommandBuffer) -> Result {
        let (device, count) = (&self.device.raw, self.slots.len() as u32);
        // SAFETY: the pool's previous batch has completed, and the command buffer is recording outside a pass.
        unsafe {
            if count > self.capacity {
                let info = self.kind.pool_info(&self.device).query_count(count.next_power_of_two());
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

    pub fn deliver_results(&mut self) {
        // A query of transform feedback has a second number, which is of no use to us.
        let mut results = vec![[0u64; 2]; self.slots.len()];
        if std::mem::take(&mut self.submitted) && !results.is_empty() {
            // SAFETY: the slots were reset and their batch has completed. Ones that never ran keep their zeros.
            let read = unsafe {
                self.device.raw.get_query_pool_results(self.raw, 0, &mut results, vk::QueryResultFlags::TYPE_64)
            };
            if let Some(error) = read.err().filter(|&error| error != vk::Result::NOT_READY) {
                let error = self.device.note_error(error);
                log::warn!("query results are missing: {error}");
                // A program that is told that something is visible only draws more than it need.
                results.fill([(self.kind == QueryKind::Occlusion).into(), 0]);
            }
        }
        for (query, [result, _]) in self.slots.drain(..).zip(results) {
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
