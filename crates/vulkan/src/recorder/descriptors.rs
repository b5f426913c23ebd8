//! Descriptor sets, cached by the ids of their contents.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk::{self, DescriptorType, Handle};
use indexmap::Equivalent;
use smallvec::SmallVec;

use super::Recorder;
use super::routine::RoutineMap;
use crate::pipeline::MAX_BINDINGS;
use crate::{Device, Result};

/// At this many sets the cache starts afresh.
const MAX_SETS: usize = 1 << 15;
/// Below this many, the sets of freed resources are not worth getting rid of.
const FEW_SETS: usize = 1 << 10;
const SETS_PER_POOL: u32 = 256;
const TYPES: [DescriptorType; 5] = [
    DescriptorType::COMBINED_IMAGE_SAMPLER,
    DescriptorType::UNIFORM_BUFFER_DYNAMIC,
    DescriptorType::UNIFORM_BUFFER,
    DescriptorType::STORAGE_BUFFER_DYNAMIC,
    DescriptorType::STORAGE_BUFFER,
];
const DESCRIPTORS_PER_POOL: u32 = 4 * SETS_PER_POOL;

const MAX_KEY_WORDS: usize = 1 + 2 * MAX_BINDINGS;

/// Has room inside for a set of two bindings.
type StoredKey = SmallVec<[u64; 5]>;

/// A set layout, then two words for each binding.
pub(super) struct SetKey(ArrayVec<u64, MAX_KEY_WORDS>);

impl SetKey {
    #[inline]
    pub fn new(layout: vk::DescriptorSetLayout) -> Self {
        let mut words = ArrayVec::new();
        words.push(layout.as_raw());
        Self(words)
    }

    #[inline]
    pub fn push(&mut self, first: u64, second: u64) {
        self.0.push(first);
        self.0.push(second);
    }
}

impl Hash for SetKey {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_slice().hash(state);
    }
}

impl Equivalent<StoredKey> for SetKey {
    /// Word by word: they were just stored that way, and a wider load of them would stall the CPU.
    #[inline]
    fn equivalent(&self, stored: &StoredKey) -> bool {
        self.0.len() == stored.len() && self.0.iter().zip(stored).all(|(ours, theirs)| ours == theirs)
    }
}

/// The descriptors of a set, one for each binding.
pub(super) enum Contents<'a> {
    Images(&'a [vk::DescriptorImageInfo]),
    Buffers(DescriptorType, &'a [vk::DescriptorBufferInfo]),
}

pub(crate) struct DescriptorPool {
    raw: vk::DescriptorPool,
    sets_left: u32,
    descriptors_left: u32,
    device: Arc<Device>,
}

impl DescriptorPool {
    /// A pool serves one type, which wastes nothing on types that a program never uses.
    fn new(device: &Arc<Device>, kind: DescriptorType) -> Result<Self> {
        let sizes = [vk::DescriptorPoolSize { ty: kind, descriptor_count: DESCRIPTORS_PER_POOL }];
        let info = vk::DescriptorPoolCreateInfo::default().max_sets(SETS_PER_POOL).pool_sizes(&sizes);
        // SAFETY: the device is alive.
        let raw = unsafe { device.raw.create_descriptor_pool(&info, None) }?;
        Ok(Self { raw, sets_left: SETS_PER_POOL, descriptors_left: DESCRIPTORS_PER_POOL, device: device.clone() })
    }
}

impl Drop for DescriptorPool {
    fn drop(&mut self) {
        // SAFETY: a retired pool is held by the last batch that can use its sets, and the others by the recorder.
        unsafe { self.device.raw.destroy_descriptor_pool(self.raw, None) };
    }
}

#[derive(Default)]
pub(super) struct DescriptorCache {
    sets: RoutineMap<StoredKey, vk::DescriptorSet>,
    /// For each of `TYPES`. The last pool of each may have room.
    pools: [Vec<DescriptorPool>; TYPES.len()],
    /// The device's count of freed resources when the cache was last empty.
    freed_at_start: u64,
}

impl DescriptorCache {
    #[inline]
    pub fn get(&mut self, key: &SetKey) -> Option<vk::DescriptorSet> {
        self.sets.seek(key).then(|| *self.sets.current())
    }
}

impl Recorder {
    #[cold]
    pub(super) fn create_set(&mut self, key: &SetKey, contents: &Contents<'_>) -> Result<vk::DescriptorSet> {
        let (kind, count) = match *contents {
            Contents::Images(images) => (DescriptorType::COMBINED_IMAGE_SAMPLER, images.len()),
            Contents::Buffers(kind, buffers) => (kind, buffers.len()),
        };
        let pools = &mut self.descriptors.pools[TYPES.iter().position(|&known| known == kind).expect("a pooled type")];
        if pools.last().is_none_or(|pool| pool.sets_left == 0 || pool.descriptors_left < count as u32) {
            pools.push(DescriptorPool::new(&self.device, kind)?);
        }
        let pool = pools.last_mut().expect("one was just ensured");
        pool.sets_left -= 1;
        pool.descriptors_left -= count as u32;
        let layouts = [vk::DescriptorSetLayout::from_raw(key.0[0])];
        let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool.raw).set_layouts(&layouts);
        // SAFETY: the pool is this recorder's alone and has room, and the layout lives as long as the device.
        let set = unsafe { self.device.raw.allocate_descriptor_sets(&info) }?[0];

        // Bindings differ in their stages, so one write cannot run on from one to the next.
        let write = |binding: usize| {
            let write =
                vk::WriteDescriptorSet::default().dst_set(set).dst_binding(binding as u32).descriptor_type(kind);
            match *contents {
                Contents::Images(images) => write.image_info(&images[binding..=binding]),
                Contents::Buffers(_, buffers) => write.buffer_info(&buffers[binding..=binding]),
            }
        };
        let writes: Vec<_> = (0..count).map(write).collect();
        // SAFETY: the set is new, and the caller holds the resources.
        unsafe { self.device.raw.update_descriptor_sets(&writes, &[]) };
        self.descriptors.sets.insert(key.0.as_slice().into(), set);
        Ok(set)
    }

    /// Call just before a flush: no later batch can then have one of the old sets bound.
    pub(super) fn evict_descriptors(&mut self) {
        let (sets, freed) = (self.descriptors.sets.len(), self.device.memory.resources_freed());
        // Nothing says which sets are dead. But freeing that much has cost far more than making the live ones again.
        let many_may_be_dead = sets >= FEW_SETS && 2 * (freed - self.descriptors.freed_at_start) >= sets as u64;
        if sets >= MAX_SETS || many_may_be_dead {
            let evicted = std::mem::take(&mut self.descriptors);
            self.batch.retired_pools.extend(evicted.pools.into_iter().flatten());
        }
        if self.descriptors.sets.len() == 0 {
            self.descriptors.freed_at_start = freed;
        }
    }
}
