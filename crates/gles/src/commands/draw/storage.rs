//! Binds what a program's shaders can write: storage blocks, atomic counters and images.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_vulkan::{self as vulkan, MAX_COUNTER_BUFFERS, Recorder, Resource, StorageImage, TexelRange};
use smallvec::SmallVec;

use crate::base::dirty::Dirty;
use crate::objects::buffer::{IndexedBinding, StorageRange};
use crate::{Context, GlResult};

/// A [`Resource`] that is held.
pub(crate) enum Stored {
    Buffer(StorageRange),
    Texels(StorageRange, Format),
    Image(StorageImage),
}

impl Stored {
    fn borrow(&self) -> Resource<'_> {
        match self {
            Self::Buffer(range) => Resource::Buffer(range.borrow()),
            Self::Texels(range, format) => Resource::Texels(TexelRange { range: range.borrow(), format: *format }),
            Self::Image(image) => Resource::Image(image),
        }
    }
}

/// What stands in where a shader's buffer has no bytes at all.
#[derive(Default)]
pub(super) struct Spare {
    zeros: Option<Arc<vulkan::Buffer>>,
    /// For shaders that write.
    scratch: Option<Arc<vulkan::Buffer>>,
}

impl Spare {
    pub fn zeros(&mut self, recorder: &mut Recorder, size: usize) -> GlResult<Arc<vulkan::Buffer>> {
        at_least(&mut self.zeros, recorder, size)
    }
}

#[cold]
fn at_least(
    kept: &mut Option<Arc<vulkan::Buffer>>,
    recorder: &mut Recorder,
    size: usize,
) -> GlResult<Arc<vulkan::Buffer>> {
    match kept {
        Some(storage) if storage.size() >= size => Ok(storage.clone()),
        _ => Ok(kept.insert(recorder.create_filled_buffer(size, |bytes| bytes.fill(0))?.0).clone()),
    }
}

impl Context {
    pub(crate) fn zero_range(&mut self, size: usize) -> GlResult<StorageRange> {
        Ok(StorageRange { storage: self.draw.spare.zeros(&mut self.recorder, size)?, offset: 0, size })
    }

    pub(crate) fn scratch_range(&mut self, size: usize) -> GlResult<StorageRange> {
        Ok(StorageRange { storage: at_least(&mut self.draw.spare.scratch, &mut self.recorder, size)?, offset: 0, size })
    }

    #[inline]
    pub(super) fn apply_storage(&mut self) -> GlResult {
        if self.draw.buffer_readers().contains(Dirty::STORAGE) { self.bind_storage() } else { Ok(()) }
    }

    #[inline(never)]
    fn bind_storage(&mut self) -> GlResult {
        let Some(executable) = self.programs.executable().cloned() else { return Ok(()) };
        let reflection = executable.reflection();
        let mut resources = SmallVec::<[(Stored, bool); 4]>::new();
        for block in &reflection.storage_blocks {
            let binding = if block.stages.is_empty() {
                IndexedBinding::default()
            } else {
                self.buffers.storage[block.binding as usize].clone()
            };
            resources.push((Stored::Buffer(self.block_range(&binding, block.size, block.written)?), block.written));
        }
        // GL lets counters start at any word, and Vulkan does not, so the shader is told how far in they are.
        let mut counter_offsets = [0; MAX_COUNTER_BUFFERS];
        for buffer in &reflection.counter_buffers {
            let binding = self.buffers.counters[buffer.binding as usize].clone();
            let StorageRange { storage, offset, size } = self.block_range(&binding, buffer.size, buffer.written)?;
            let slack = offset % self.limits.storage_buffer_offset_alignment as usize;
            counter_offsets[buffer.binding as usize] = (slack / 4) as u8;
            resources.push((
                Stored::Buffer(StorageRange { storage, offset: offset - slack, size: size + slack }),
                buffer.written,
            ));
        }
        for slot in &reflection.images {
            resources.push((self.image_for(slot)?, slot.written));
        }
        self.recorder.set_counter_offsets(counter_offsets);
        Ok(self.recorder.bind_storage(resources.iter().map(|(stored, is_written)| (stored.borrow(), *is_written)))?)
    }

    /// All of a block's `size` bytes at least, since nothing else keeps a shader inside a binding.
    fn block_range(&mut self, binding: &IndexedBinding, size: u32, is_written: bool) -> GlResult<StorageRange> {
        let (size, most) = (size as usize, self.limits.shader.max_storage_block_size as usize);
        match self.shader_range(binding, [size, most], is_written)? {
            Some(range) => Ok(range),
            None if is_written => self.scratch_range(size),
            None => self.zero_range(size),
        }
    }
}
