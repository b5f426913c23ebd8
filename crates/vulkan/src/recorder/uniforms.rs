//! Sends the default uniform block through the ring.

use ash::vk;

use super::{BufferRange, Command, Recorder};
use crate::pipeline::{Layout, Set};
use crate::uniform_words::LargeVersion;
use crate::usage::Id;
use crate::{Result, UniformWords};

/// Descriptors come in powers of two from this size, so that programs share them.
const MIN_WINDOW: usize = 64;

#[derive(Default)]
pub(super) struct BoundUniforms {
    pub set: vk::DescriptorSet,
    /// The second is for the large uniforms of a block that is split.
    pub offsets: [u32; 2],
    /// The set for a whole block in this ring chunk, by the logarithm of its size.
    whole_sets: [(Option<Id>, vk::DescriptorSet); 18],
    /// What `set` and the second offset show of a split block, and in which chunk.
    large: Option<(LargeVersion, Option<Id>)>,
}

impl BoundUniforms {
    #[inline]
    pub fn change_layout(&mut self, old: &Layout, new: &Layout) {
        let first_set = |layout: &Layout| layout.sets[Set::Uniforms as usize];
        if old.default_block != new.default_block {
            *self = Self::default();
        } else if first_set(old) != first_set(new) {
            (self.set, self.large) = (vk::DescriptorSet::null(), None);
        }
    }
}

#[inline]
fn window(len: usize) -> usize {
    len.next_power_of_two().max(MIN_WINDOW)
}

impl Recorder {
    #[inline]
    pub fn set_uniforms(&mut self, words: &UniformWords) -> Result {
        let len = words.byte_len();
        if len == 0 {
            return Ok(());
        }
        let (_, align, _) = self.state.layout.default_block;
        if let Some(split) = self.state.layout.default_block_split {
            return self.set_split_uniforms(words, split as usize, align as usize);
        }
        let (bytes, slice) = self.reserve(len, window(len), align as usize, 0)?;
        words.copy_to(0, bytes);
        let index = window(len).ilog2() as usize;
        if self.bound.uniforms.whole_sets[index].0 != self.chunk_id() {
            self.bound.uniforms.whole_sets[index] = (self.chunk_id(), self.uniform_set(&[len])?);
        }
        let set = self.bound.uniforms.whole_sets[index].1;
        (self.bound.uniforms.set, self.bound.uniforms.offsets[0]) = (set, slice.offset);
        self.batch.push(|| Command::BindUniforms { offset: slice.offset, set });
        Ok(())
    }

    /// Sends the large uniforms only if they have changed, or their copy is in another chunk.
    fn set_split_uniforms(&mut self, words: &UniformWords, split: usize, align: usize) -> Result {
        let (bytes, slice) = self.reserve(split, window(split), align, 0)?;
        words.copy_to(0, bytes);
        self.bound.uniforms.offsets[0] = slice.offset;
        if self.bound.uniforms.large != Some((words.large_version(), self.chunk_id())) {
            let (start, len) = (split.next_multiple_of(align), words.byte_len() - split);
            let (bytes, slice) = self.reserve(start + len, window(split).max(start + window(len)), align, 0)?;
            words.copy_to(0, &mut bytes[..split]);
            words.copy_to(split, &mut bytes[start..]);
            self.bound.uniforms.set = self.uniform_set(&[split, len])?;
            self.bound.uniforms.offsets = [slice.offset, slice.offset + start as u32];
            self.bound.uniforms.large = Some((words.large_version(), self.chunk_id()));
        }
        let BoundUniforms { set, offsets, .. } = self.bound.uniforms;
        self.batch.push(|| Command::BindSplitUniforms { offsets, set });
        Ok(())
    }

    #[inline]
    fn chunk_id(&self) -> Option<Id> {
        self.ring.chunk.as_ref().map(|chunk| chunk.id)
    }

    /// A set with a window onto the ring's chunk for each length.
    #[inline(never)]
    fn uniform_set(&mut self, lengths: &[usize]) -> Result<vk::DescriptorSet> {
        let chunk = self.ring.chunk.clone().expect("streaming leaves a chunk");
        let (kind, ..) = self.state.layout.default_block;
        let limit = match kind {
            vk::DescriptorType::STORAGE_BUFFER_DYNAMIC => usize::MAX,
            _ => self.device.caps.limits.max_uniform_buffer_range as usize,
        };
        let ranges = lengths.iter().map(|&len| BufferRange { buffer: &chunk, offset: 0, size: window(len).min(limit) });
        self.buffer_set(Set::Uniforms, kind, ranges)
    }
}
