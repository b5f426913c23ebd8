//! Binds the buffers behind a program's uniform blocks.
//!
//! GL leaves a block undefined where no buffer reaches, and programs count on drawing all the same: they bind less
//! than a block with a long array needs, or nothing for a block that they never read.

use std::sync::Arc;

use arrayvec::ArrayVec;
use glesvk_vulkan::{self as vulkan, BufferRange, MAX_UNIFORM_BLOCKS, Recorder};

use crate::base::dirty::Dirty;
use crate::objects::buffer::IndexedBinding;
use crate::{Context, GlResult};

struct Block {
    storage: Arc<vulkan::Buffer>,
    offset: usize,
    size: usize,
    /// The block could be bound just as it is at any offset below this.
    offsets_end: usize,
}

/// Each bound block's binding point and `offsets_end`. Programs keep the blocks of many draws in one buffer, and a
/// move within it needs no lock and no other descriptor set.
#[derive(Default)]
pub(super) struct BoundBlocks(ArrayVec<(usize, usize), MAX_UNIFORM_BLOCKS>);

impl Context {
    #[inline]
    pub(super) fn apply_uniform_blocks(&mut self, dirty: Dirty) -> GlResult {
        let is_done = !self.draw.buffer_readers().contains(Dirty::UNIFORM_BUFFERS)
            || dirty == Dirty::UNIFORM_OFFSETS && self.move_uniform_blocks();
        if is_done { Ok(()) } else { self.bind_uniform_blocks() }
    }

    /// False if the blocks have to be bound afresh.
    #[inline]
    fn move_uniform_blocks(&mut self) -> bool {
        let mut offsets = ArrayVec::<u32, MAX_UNIFORM_BLOCKS>::new();
        for &(index, offsets_end) in &self.draw.bound_blocks.0 {
            let offset = self.buffers.uniform[index].offset;
            if offset >= offsets_end {
                return false;
            }
            offsets.push(offset as u32);
        }
        self.recorder.move_uniform_buffers(&offsets)
    }

    #[inline(never)]
    fn bind_uniform_blocks(&mut self) -> GlResult {
        let Some(executable) = self.programs.executable() else { return Ok(()) };
        let mut blocks = ArrayVec::<Block, MAX_UNIFORM_BLOCKS>::new();
        for (index, size) in executable.block_bindings() {
            blocks.push(match bound_block(&mut self.recorder, &self.buffers.uniform[index], size as usize)? {
                Some(block) => block,
                None => Block {
                    storage: self.draw.spare.zeros(&mut self.recorder, size as usize)?,
                    offset: 0,
                    size: size as usize,
                    offsets_end: 0,
                },
            });
        }
        let ranges: ArrayVec<_, MAX_UNIFORM_BLOCKS> =
            blocks.iter().map(|it| BufferRange { buffer: &it.storage, offset: it.offset, size: it.size }).collect();
        self.recorder.bind_uniform_buffers(&ranges)?;
        self.draw.bound_blocks.0.clear();
        let points = executable.block_bindings().map(|(index, _)| index);
        self.draw.bound_blocks.0.extend(points.zip(blocks.iter().map(|block| block.offsets_end)));
        Ok(())
    }
}

/// All of a block's `size` bytes, since nothing else keeps a shader inside a binding. The storage grows if need be.
#[inline]
fn bound_block(recorder: &mut Recorder, binding: &IndexedBinding, size: usize) -> GlResult<Option<Block>> {
    let Some(buffer) = &binding.buffer else { return Ok(None) };
    let mut store = buffer.lock_unmapped()?;
    let (offset, buffer_size) = (binding.offset, store.size);
    if offset >= buffer_size {
        return Ok(None);
    }
    let storage = store.storage_up_to(recorder, offset + size)?.clone();
    let offsets_end = (storage.size() - size + 1).min(buffer_size);
    Ok(Some(Block { storage, offset, size, offsets_end }))
}
