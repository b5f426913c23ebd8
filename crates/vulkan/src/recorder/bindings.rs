//! Binds buffers and textures for the next draws. Bindings last until the pass closes.
//!
//! Descriptor sets follow the program: set it first, and bind its textures and blocks again whenever it changes.

use std::borrow::Borrow;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use arrayvec::ArrayVec;
use ash::vk;
use glesvk_formats::{Format, IndexType};

use super::descriptors::{ContentsKey, Descriptor};
use super::uniforms::BoundUniforms;
use super::{Command, Op, Recorder, StreamSlice, Transfer};
use crate::pipeline::{Layout, MAX_BINDINGS, Set};
use crate::{Aspects, Buffer, Image, MAX_VERTEX_ATTRIBUTES, Region, Result, TextureBinding};

/// Must lie within the buffer, and not be empty.
#[derive(Clone, Copy)]
pub struct BufferRange<'a> {
    pub buffer: &'a Arc<Buffer>,
    pub offset: usize,
    pub size: usize,
}

impl BufferRange<'_> {
    #[inline]
    pub(super) fn identity(&self) -> [u64; 2] {
        [self.buffer.id.0, (self.offset as u64) << 32 | self.size as u64]
    }
}

/// Whole texels, no more of them than the device allows, from an offset that is aligned as it requires.
#[derive(Clone, Copy)]
pub struct TexelRange<'a> {
    pub range: BufferRange<'a>,
    pub format: Format,
}

/// What the open pass has bound, so that nothing is sent twice.
#[derive(Default)]
pub(super) struct Bound {
    vertex_buffers: [(vk::Buffer, u32); MAX_VERTEX_ATTRIBUTES],
    index_buffer: Option<(vk::Buffer, u32, IndexType)>,
    pub uniforms: BoundUniforms,
    pub textures: vk::DescriptorSet,
    pub blocks: vk::DescriptorSet,
    pub mixed: vk::DescriptorSet,
    /// How many of the batch's last dynamic offsets go with `blocks`.
    pub block_offsets: u8,
}

impl Bound {
    /// A new pipeline layout disturbs the sets after the first. Seldom, it needs another kind of first set too.
    pub fn change_layout(&mut self, old: &Layout, new: &Layout) {
        self.uniforms.change_layout(old, new);
        self.textures = vk::DescriptorSet::null();
        self.blocks = vk::DescriptorSet::null();
        self.mixed = vk::DescriptorSet::null();
    }
}

impl Recorder {
    /// `offset` must be less than the buffer's size.
    #[inline]
    pub fn bind_vertex_buffer(&mut self, slot: usize, buffer: &Arc<Buffer>, offset: usize) {
        debug_assert!(offset < buffer.size());
        self.read_in_pass(buffer, vk::PipelineStageFlags::VERTEX_INPUT);
        self.bind_vertex_stream(slot, StreamSlice { buffer: buffer.raw, offset: offset as u32 });
    }

    #[inline]
    pub fn bind_vertex_stream(&mut self, slot: usize, StreamSlice { buffer, offset }: StreamSlice) {
        if std::mem::replace(&mut self.bound.vertex_buffers[slot], (buffer, offset)) != (buffer, offset) {
            self.batch.push(|| Command::BindVertexBuffer { slot: slot as u8, offset, buffer });
        }
    }

    /// `offset` must be less than the buffer's size, and a multiple of the index's.
    #[inline]
    pub fn bind_index_buffer(&mut self, buffer: &Arc<Buffer>, offset: usize, index_type: IndexType) {
        self.read_in_pass(buffer, vk::PipelineStageFlags::VERTEX_INPUT);
        self.bind_index_stream(StreamSlice { buffer: buffer.raw, offset: offset as u32 }, index_type);
    }

    #[inline]
    pub fn bind_index_stream(&mut self, StreamSlice { buffer, offset }: StreamSlice, index_type: IndexType) {
        let binding = (buffer, offset, index_type);
        if self.bound.index_buffer.replace(binding) != Some(binding) {
            self.batch.push(|| Command::BindIndexBuffer { index_type, offset, buffer });
        }
    }

    #[inline]
    pub(super) fn read_in_pass(&mut self, buffer: &Arc<Buffer>, stages: vk::PipelineStageFlags) {
        buffer.note_reader(stages);
        if buffer.writes.is_unsubmitted() && buffer.writes.may_be_in_pass(self.position) {
            self.order_after_pass();
        }
        self.batch.read_in_pass(buffer, self.position);
    }

    #[inline]
    pub(super) fn buffer_set<'a>(
        &mut self,
        index: Set,
        kind: vk::DescriptorType,
        ranges: impl Iterator<Item = BufferRange<'a>> + Clone,
    ) -> Result<vk::DescriptorSet> {
        let mut key = ContentsKey::new(self.state.layout.sets[index as usize]);
        ranges.clone().for_each(|range| key.push(range.identity()));
        if let Some(set) = self.descriptors.get(&key) {
            return Ok(set);
        }
        let descriptors: Vec<_> =
            (0..).zip(ranges).map(|(binding, range)| Descriptor::buffer(binding, kind, range)).collect();
        self.create_set(&key, &descriptors)
    }

    /// One range for each of the program's blocks, aligned as the device requires.
    pub fn bind_uniform_buffers(&mut self, blocks: &[BufferRange<'_>]) -> Result {
        if blocks.is_empty() {
            return Ok(());
        }
        for block in blocks {
            assert!(block.offset + block.size <= block.buffer.size(), "uniform range outside its buffer");
            self.read_in_pass(block.buffer, self.state.layout.block_stages);
        }
        let (set, dynamic) = if self.state.layout.dynamic_blocks {
            let ranges = blocks.iter().map(|&block| BufferRange { offset: 0, ..block });
            (self.buffer_set(Set::Blocks, vk::DescriptorType::UNIFORM_BUFFER_DYNAMIC, ranges)?, blocks)
        } else {
            (self.buffer_set(Set::Blocks, vk::DescriptorType::UNIFORM_BUFFER, blocks.iter().copied())?, &[][..])
        };
        let offsets: ArrayVec<_, MAX_BINDINGS> = dynamic.iter().map(|block| block.offset as u32).collect();
        self.bind_block_set(set, &offsets);
        Ok(())
    }

    /// Moves the ranges of the last [`Self::bind_uniform_buffers`] to other offsets within their buffers. False if that
    /// takes binding them afresh.
    #[inline]
    pub fn move_uniform_buffers(&mut self, offsets: &[u32]) -> bool {
        let can_move = self.state.layout.dynamic_blocks && self.bound.blocks != vk::DescriptorSet::null();
        if can_move {
            self.bind_block_set(self.bound.blocks, offsets);
        }
        can_move
    }

    #[inline]
    fn bind_block_set(&mut self, set: vk::DescriptorSet, offsets: &[u32]) {
        let sent = &mut self.batch.dynamic_offsets;
        // Only this set has dynamic offsets in the list, so the ones that it is bound with come last.
        if self.bound.blocks == set && offsets.iter().rev().zip(sent.iter().rev()).all(|(new, old)| new == old) {
            return;
        }
        self.bound.blocks = set;
        let (first_offset, offset_count) = (sent.len() as u32, offsets.len() as u8);
        self.bound.block_offsets = offset_count;
        offsets.iter().for_each(|&offset| sent.push(offset));
        self.batch.push(|| Command::BindSet { index: Set::Blocks, offset_count, first_offset, set });
    }

    /// One binding for each of the program's sampler slots.
    #[inline]
    pub fn bind_textures(&mut self, textures: &[impl Borrow<Arc<TextureBinding>>]) -> Result {
        if textures.is_empty() {
            return Ok(());
        }
        let textures = textures.iter().map(Borrow::borrow);
        if !textures.clone().all(|texture| self.sample_in_pass(texture)) {
            return self.bind_textures_and_texels(textures.cloned().collect(), &[]);
        }
        self.bind_texture_set(textures)
    }

    #[inline]
    fn bind_texture_set<'a>(&mut self, textures: impl Iterator<Item = &'a Arc<TextureBinding>> + Clone) -> Result {
        let mut key = ContentsKey::new(self.state.layout.sets[Set::Textures as usize]);
        textures.clone().for_each(|texture| key.push([texture.view.id.0, texture.sampler.id.0]));
        let set = match self.descriptors.get(&key) {
            Some(set) => set,
            None => self.create_set(&key, &describe_textures(textures))?,
        };
        self.bind_sampled_set(set);
        Ok(())
    }

    #[inline]
    fn bind_sampled_set(&mut self, set: vk::DescriptorSet) {
        if std::mem::replace(&mut self.bound.textures, set) != set {
            self.batch.push(|| Command::BindSet { index: Set::Textures, offset_count: 0, first_offset: 0, set });
        }
    }

    /// Lists a texture among those that the pass samples. False if the pass also renders to it.
    #[inline]
    fn sample_in_pass(&mut self, texture: &Arc<TextureBinding>) -> bool {
        texture.last_pass.load(Ordering::Relaxed) == self.position.now || self.list_in_pass(texture)
    }

    fn list_in_pass(&mut self, texture: &Arc<TextureBinding>) -> bool {
        if self.pass_renders_to(&texture.view) {
            return false;
        }
        if self.pass.as_ref().is_some_and(|open| open.pass.storage_use(&texture.view.image) == Some(true)) {
            self.order_after_pass();
        }
        texture.last_pass.store(self.position.now, Ordering::Relaxed);
        self.batch.textures.push(texture.clone());
        if let Some(original) = &texture.original {
            self.mirror_ahead_of_pass(original, &texture.view.image);
        }
        true
    }

    #[cold]
    fn mirror_ahead_of_pass(&mut self, original: &Region, mirror: &Arc<Image>) {
        let (source, destination) = (original.clone(), Region::whole_level(mirror, 0));
        self.batch.ops.push(Op::Transfer(Transfer::CopyImage { source, destination, aspects: Aspects::COLOR }));
    }

    /// As [`Self::bind_textures`], but some slots read buffers, and ignore their textures.
    #[cold]
    pub fn bind_textures_and_texels(
        &mut self,
        mut textures: Vec<Arc<TextureBinding>>,
        texels: &[(usize, TexelRange<'_>)],
    ) -> Result {
        for texture in &mut textures {
            if !self.sample_in_pass(texture) {
                let Some(substitute) = self.break_feedback_loop(texture)? else { return Ok(()) };
                self.batch.textures.push(substitute.clone());
                *texture = substitute;
            }
        }
        let mut descriptors = describe_textures(textures.iter());
        for &(slot, texels) in texels {
            self.read_in_pass(texels.range.buffer, self.state.layout.sampling_stages);
            descriptors[slot] = Descriptor::texels(slot as u32, vk::DescriptorType::UNIFORM_TEXEL_BUFFER, texels)?;
        }
        let set = self.set_with(Set::Textures, &descriptors)?;
        self.bind_sampled_set(set);
        Ok(())
    }
}

#[cold]
fn describe_textures<'a>(textures: impl Iterator<Item = &'a Arc<TextureBinding>>) -> Vec<Descriptor> {
    (0..).zip(textures).map(|(binding, texture)| Descriptor::texture(binding, texture)).collect()
}
