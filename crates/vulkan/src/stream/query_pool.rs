//! The Vulkan queries of one batch, and the sums that they are delivered to.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use ash::vk;

use crate::{Device, Result, Serial};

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

    pub fn deliver_results(&mut self) {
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
