//! Dispatches. A run of them is a pass without targets, so that they are bound for and tracked as draws are.

use std::sync::Arc;

use ash::vk;

use super::draw::Changed;
use super::{Command, Recorder};
use crate::Buffer;

/// Whether the next dispatch of the open pass must wait for those before it.
#[derive(Default)]
pub(super) struct DispatchOrder {
    pub needs_barrier: bool,
    writes_bound_storage: bool,
    /// The last dispatch wrote to the storage that is still bound.
    would_repeat_writes: bool,
}

impl DispatchOrder {
    pub fn note_storage(&mut self, is_written: bool) {
        (self.writes_bound_storage, self.would_repeat_writes) = (is_written, false);
    }

    #[inline]
    fn take_barrier(&mut self) -> bool {
        let repeats = std::mem::replace(&mut self.would_repeat_writes, self.writes_bound_storage);
        std::mem::take(&mut self.needs_barrier) || repeats
    }
}

impl Recorder {
    /// Takes the place of [`Self::set_targets`] before dispatches.
    #[inline]
    pub fn set_no_targets(&mut self) {
        if !self.targets.as_ref().is_some_and(|targets| targets.is_for_dispatches()) {
            self.set_targets(&self.dispatch_targets.clone());
        }
    }

    /// The pass must be open, with a compute program set and its resources bound.
    #[inline]
    pub fn dispatch(&mut self, groups: [u32; 3]) {
        self.push_dispatch(Command::Dispatch(groups));
    }

    /// Call before the last [`Self::open_pass`] of an indirect draw or dispatch, as for any other binding.
    #[inline]
    pub fn use_indirect_buffer(&mut self, buffer: &Arc<Buffer>) {
        self.read_in_pass(buffer, vk::PipelineStageFlags::DRAW_INDIRECT);
    }

    /// As [`Self::dispatch`], with the counts at `offset`, a multiple of 4.
    #[inline]
    pub fn dispatch_indirect(&mut self, buffer: &Buffer, offset: usize) {
        assert!(offset + size_of::<vk::DispatchIndirectCommand>() <= buffer.size(), "command outside its buffer");
        self.push_dispatch(Command::DispatchIndirect { offset: offset as u32, buffer: buffer.raw });
    }

    #[inline(always)]
    fn push_dispatch(&mut self, dispatch: Command) {
        let open = self.pass.as_mut().expect("a dispatch needs a pass");
        open.has_work = true;
        open.pass.sampling_stages = vk::PipelineStageFlags::COMPUTE_SHADER;
        if open.dispatches.take_barrier() {
            self.batch.push(|| Command::Barrier);
        }
        // The rest of the state is for draws, and the next render pass is told all of it anyway.
        let changed = std::mem::take(&mut self.state.changed);
        if changed.contains(Changed::PROGRAM) {
            self.bind_compute_pipeline();
        }
        if changed.contains(Changed::CONSTANTS) {
            self.send_constants();
        }
        self.batch.push(|| dispatch);
    }
}
