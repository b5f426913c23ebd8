//! Binds the buffers behind a program's uniform blocks.
//!
//! GL leaves a block undefined where no buffer reaches, and programs count on drawing all the same: they bind less
//! than a block with a long array needs, or nothing for a block that they never read.

use std::sync::Arc;

use arrayvec::ArrayVec;
use glesvk_vulkan::{self as vulkan, BufferRange, BufferUse, MAX_UNIFORM_BLOCKS, Recorder};

use crate::buffer::IndexedBinding;
use crate::{Context, GlResult};

struct Block {
    storage: Arc<vulkan::Buffer>,
    offset: usize,
    size: usize,
}

/// Stands in where a block has no bytes at all.
#[derive(Default)]
pub(super) struct Zeros(Option<Arc<vulkan::Buffer>>);

impl Zeros {
    #[cold]
    fn block(&mut self, recorder: &mut Recorder, size: usize) -> GlResult<Block> {
        let storage = match &mut self.0 {
            Some(storage) if storage.size() >= size => storage,
            kept => {
                let storage = recorder.create_buffer(size, BufferUse::Draw)?;
                storage.write_with(0, size, |bytes| bytes.fill(0));
                kept.insert(storage)
            }
        };
        Ok(Block { storage: storage.clone(), offset: 0, size })
    }
}

impl Context {
    #[inline]
    pub(super) fn bind_uniform_blocks(&mut self) -> GlResult {
        let Some(executable) = self.programs.executable().filter(|_| self.draw.reads_uniform_buffers) else {
            return Ok(());
        };
        let mut blocks = ArrayVec::<Block, MAX_UNIFORM_BLOCKS>::new();
        for (index, size) in executable.block_bindings() {
            blocks.push(match bound_block(&mut self.recorder, &self.buffers.uniform[index], size as usize)? {
                Some(block) => block,
                None => self.draw.zeros.block(&mut self.recorder, size as usize)?,
            });
        }
        let ranges: ArrayVec<_, MAX_UNIFORM_BLOCKS> =
            blocks.iter().map(|it| BufferRange { buffer: &it.storage, offset: it.offset, size: it.size }).collect();
        Ok(self.recorder.bind_uniform_buffers(&ranges)?)
    }
}

/// As many of a block's `size` bytes as the binding has.
#[inline]
fn bound_block(recorder: &mut Recorder, binding: &IndexedBinding, size: usize) -> GlResult<Option<Block>> {
    let Some(buffer) = &binding.buffer else { return Ok(None) };
    let mut store = buffer.lock_unmapped()?;
    let range = binding.range(store.size);
    let (offset, size) = (range.start, size.min(range.len()));
    if size == 0 {
        return Ok(None);
    }
    Ok(Some(Block { storage: store.storage_up_to(recorder, offset + size)?.clone(), offset, size }))
}
