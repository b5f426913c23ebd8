//! A pool of descriptor sets. Sets are never freed alone: the pool goes with the last batch that can use one.

use std::sync::Arc;

use ash::vk;

use crate::{Device, Result};

const SETS_PER_POOL: u32 = 256;
const DESCRIPTORS_PER_POOL: u32 = 4 * SETS_PER_POOL;

pub(crate) struct DescriptorPool {
    raw: vk::DescriptorPool,
    sets_left: u32,
    descriptors_left: u32,
    device: Arc<Device>,
}

impl DescriptorPool {
    /// Most pools serve one type, which wastes nothing on types that a program never uses.
    pub fn new(device: &Arc<Device>, kinds: &[vk::DescriptorType]) -> Result<Self> {
        let sizes: Vec<_> =
            kinds.iter().map(|&ty| vk::DescriptorPoolSize { ty, descriptor_count: DESCRIPTORS_PER_POOL }).collect();
        let info = vk::DescriptorPoolCreateInfo::default().max_sets(SETS_PER_POOL).pool_sizes(&sizes);
        // SAFETY: the device is alive.
        let raw = unsafe { device.raw.create_descriptor_pool(&info, None) }?;
        Ok(Self { raw, sets_left: SETS_PER_POOL, descriptors_left: DESCRIPTORS_PER_POOL, device: device.clone() })
    }

    pub fn has_room_for(&self, descriptors: usize) -> bool {
        self.sets_left > 0 && self.descriptors_left as usize >= descriptors
    }

    /// The pool must have room for the layout's `descriptors`.
    pub fn allocate(&mut self, layout: vk::DescriptorSetLayout, descriptors: usize) -> Result<vk::DescriptorSet> {
        self.sets_left -= 1;
        self.descriptors_left -= descriptors as u32;
        let layouts = [layout];
        let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(self.raw).set_layouts(&layouts);
        // SAFETY: the pool is ours alone and has room, and the layout lives as long as the device.
        Ok(unsafe { self.device.raw.allocate_descriptor_sets(&info) }?[0])
    }
}

impl Drop for DescriptorPool {
    fn drop(&mut self) {
        // SAFETY: a retired pool is held by the last batch that can use its sets, and the others by the recorder.
        unsafe { self.device.raw.destroy_descriptor_pool(self.raw, None) };
    }
}
