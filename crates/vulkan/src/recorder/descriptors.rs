//! Descriptor sets, cached by the ids of their contents.

use std::hash::{Hash, Hasher};
use std::slice::from_ref;

use arrayvec::ArrayVec;
use ash::vk::{self, DescriptorType, Handle};
use glesvk_stages::MixedSet;
use indexmap::Equivalent;
use smallvec::SmallVec;

use super::predicting_map::PredictingMap;
use super::{BufferRange, Recorder, TexelRange};
use crate::pipeline::{MAX_BINDINGS, Set};
use crate::stream::DescriptorPool;
use crate::{ImageView, MAX_COLOR_ATTACHMENTS, Result, TextureBinding};

/// At this many sets the cache starts afresh.
const MAX_SETS: usize = 1 << 15;
/// Below this many, the sets of freed resources are not worth getting rid of.
const FEW_SETS: usize = 1 << 10;
/// What each kind of pool holds. The last is for any set that the others cannot hold.
const POOLS: [&[DescriptorType]; 5] = [
    &[DescriptorType::COMBINED_IMAGE_SAMPLER],
    &[DescriptorType::UNIFORM_BUFFER_DYNAMIC],
    &[DescriptorType::UNIFORM_BUFFER],
    &[DescriptorType::STORAGE_BUFFER_DYNAMIC],
    &[
        DescriptorType::STORAGE_BUFFER,
        DescriptorType::STORAGE_IMAGE,
        DescriptorType::STORAGE_TEXEL_BUFFER,
        DescriptorType::INPUT_ATTACHMENT,
        DescriptorType::UNIFORM_TEXEL_BUFFER,
        DescriptorType::COMBINED_IMAGE_SAMPLER,
    ],
];
/// A set's layout may have this many bindings that get no descriptor: capture buffers, and attachments that are missing.
const MOST_UNWRITTEN: usize = MixedSet::FIRST_BINDING as usize + MAX_COLOR_ATTACHMENTS + 2;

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
    pub fn push(&mut self, [first, second]: [u64; 2]) {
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

/// What one binding of a set names.
#[derive(Clone, Copy)]
pub(super) struct Descriptor {
    pub binding: u32,
    kind: DescriptorType,
    target: Target,
    /// Its two words of a [`ContentsKey`].
    identity: [u64; 2],
}

#[derive(Clone, Copy)]
enum Target {
    Image(vk::DescriptorImageInfo),
    Buffer(vk::DescriptorBufferInfo),
    Texels(vk::BufferView),
}

impl Descriptor {
    pub fn buffer(binding: u32, kind: DescriptorType, range: BufferRange<'_>) -> Self {
        let info = vk::DescriptorBufferInfo {
            buffer: range.buffer.raw,
            offset: range.offset as u64,
            range: range.size as u64,
        };
        Self { binding, kind, target: Target::Buffer(info), identity: range.identity() }
    }

    pub fn texels(binding: u32, kind: DescriptorType, TexelRange { range, format }: TexelRange<'_>) -> Result<Self> {
        let (view, id) = range.buffer.texel_view(format, range.offset, range.size)?;
        Ok(Self { binding, kind, target: Target::Texels(view), identity: [id.0, 0] })
    }

    pub fn texture(binding: u32, texture: &TextureBinding) -> Self {
        let (sampler, image_layout) = (texture.sampler.raw, texture.view.image.state.sampled_layout);
        let target = Target::Image(vk::DescriptorImageInfo { sampler, image_view: texture.view.raw, image_layout });
        let identity = [texture.view.id.0, texture.sampler.id.0];
        Self { binding, kind: DescriptorType::COMBINED_IMAGE_SAMPLER, target, identity }
    }

    /// A storage image or an input attachment.
    pub fn image(binding: u32, kind: DescriptorType, view: &ImageView) -> Self {
        let info = vk::DescriptorImageInfo::default().image_view(view.raw).image_layout(vk::ImageLayout::GENERAL);
        Self { binding, kind, target: Target::Image(info), identity: [view.id.0, binding.into()] }
    }

    fn write_to(&self, set: vk::DescriptorSet) -> vk::WriteDescriptorSet<'_> {
        let write = vk::WriteDescriptorSet::default().dst_set(set).dst_binding(self.binding).descriptor_type(self.kind);
        match &self.target {
            Target::Image(image) => write.image_info(from_ref(image)),
            Target::Buffer(buffer) => write.buffer_info(from_ref(buffer)),
            Target::Texels(view) => write.texel_buffer_view(from_ref(view)),
        }
    }
}

#[derive(Default)]
pub(super) struct DescriptorCache {
    sets: PredictingMap<StoredKey, vk::DescriptorSet>,
    /// For each of `POOLS`. The last pool of each may have room.
    pools: [Vec<DescriptorPool>; POOLS.len()],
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
    /// The set at `index` of the program's layout that has these descriptors.
    pub(super) fn set_with(&mut self, index: Set, descriptors: &[Descriptor]) -> Result<vk::DescriptorSet> {
        let mut key = ContentsKey::new(self.state.layout.sets[index as usize]);
        descriptors.iter().for_each(|descriptor| key.push(descriptor.identity));
        self.descriptors.get(&key).map_or_else(|| self.create_set(&key, descriptors), Ok)
    }

    #[cold]
    pub(super) fn create_set(&mut self, key: &ContentsKey, descriptors: &[Descriptor]) -> Result<vk::DescriptorSet> {
        let holds_all =
            |kinds: &&[DescriptorType]| descriptors.iter().all(|descriptor| kinds.contains(&descriptor.kind));
        let index = POOLS.iter().position(holds_all).expect("a pooled type");
        let count = descriptors.len() + if POOLS[index].len() > 1 { MOST_UNWRITTEN } else { 0 };
        let pools = &mut self.descriptors.pools[index];
        if pools.last().is_none_or(|pool| !pool.has_room_for(count)) {
            pools.push(DescriptorPool::new(&self.device, POOLS[index])?);
        }
        let pool = pools.last_mut().expect("one was just ensured");
        let set = pool.allocate(vk::DescriptorSetLayout::from_raw(key.0[0]), count)?;
        // Bindings differ in their stages, so one write cannot run on from one to the next.
        let writes: Vec<_> = descriptors.iter().map(|descriptor| descriptor.write_to(set)).collect();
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
