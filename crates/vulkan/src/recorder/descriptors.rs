//! Descriptor sets, cached by the ids of their contents.

use std::hash::{Hash, Hasher};

use arrayvec::ArrayVec;
use ash::vk::{self, DescriptorType, Handle};
use indexmap::Equivalent;
use smallvec::SmallVec;

use super::Recorder;
use super::predicting_map::PredictingMap;
use crate::Result;
use crate::pipeline::MAX_BINDINGS;
use crate::stream::DescriptorPool;

/// At this many sets the cache starts afresh.
const MAX_SETS: usize = 1 << 15;
/// Below this many, the sets of freed resources are not worth getting rid of.
const FEW_SETS: usize = 1 << 10;
const TYPES: [DescriptorType; 5] = [
    DescriptorType::COMBINED_IMAGE_SAMPLER,
    DescriptorType::UNIFORM_BUFFER_DYNAMIC,
    DescriptorType::UNIFORM_BUFFER,
    DescriptorType::STORAGE_BUFFER_DYNAMIC,
    DescriptorType::STORAGE_BUFFER,
];

const MAX_KEY_WORDS: usize = 1 + 2 * MAX_BINDINGS;

/// Has room inside for a set of two bindings.
type StoredKey = SmallVec<[u64; 5]>;

/// A set layout, then two words for each binding.
pub(super) struct ContentsKey(ArrayVec<u64, MAX_KEY_WORDS>);

impl ContentsKey {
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

impl Hash for ContentsKey {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_slice().hash(state);
    }
}

impl Equivalent<StoredKey> for ContentsKey {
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

#[derive(Default)]
pub(super) struct DescriptorCache {
    sets: PredictingMap<StoredKey, vk::DescriptorSet>,
    /// For each of `TYPES`. The last pool of each may have room.
    pools: [Vec<DescriptorPool>; TYPES.len()],
    /// The device's count of freed resources when the cache was last empty.
    freed_at_start: u64,
}

impl DescriptorCache {
    #[inline]
    pub fn get(&mut self, key: &ContentsKey) -> Option<vk::DescriptorSet> {
        self.sets.seek(key).then(|| *self.sets.current())
    }
}

impl Recorder {
    #[cold]
    pub(super) fn create_set(&mut self, key: &ContentsKey, contents: &Contents<'_>) -> Result<vk::DescriptorSet> {
        let (kind, count) = match *contents {
            Contents::Images(images) => (DescriptorType::COMBINED_IMAGE_SAMPLER, images.len()),
            Contents::Buffers(kind, buffers) => (kind, buffers.len()),
        };
        let pools = &mut self.descriptors.pools[TYPES.iter().position(|&known| known == kind).expect("a pooled type")];
        if pools.last().is_none_or(|pool| !pool.has_room_for(count)) {
            pools.push(DescriptorPool::new(&self.device, kind)?);
        }
        let pool = pools.last_mut().expect("one was just ensured");
        let set = pool.allocate(vk::DescriptorSetLayout::from_raw(key.0[0]), count)?;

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
