//! Image layouts and memory hazards. Every barrier is placed here.
//!
//! Images are tracked by level. Buffers use memory barriers, which name only the stages that read the buffers at stake.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use ash::vk::{self, AccessFlags as Access, PipelineStageFlags as Stage};

use crate::external::Handover;
use crate::image::{FIRST_USE_OF_WINDOW, ImageUse, LevelState};
use crate::pipeline::pipeline_stages;
use crate::render_pass::fetch_dependency;
use crate::stream::{BufferPlace, Pass};
use crate::usage::Id;
use crate::{Aspects, Buffer, CaptureMode, Device, Image, conv};

/// A set of accesses, as one side of a barrier.
#[derive(Clone, Copy, Default)]
struct Scope(Stage, Access);

impl Scope {
    const TRANSFERS: Self =
        Self(Stage::TRANSFER, Access::from_raw(Access::TRANSFER_READ.as_raw() | Access::TRANSFER_WRITE.as_raw()));
    const TRANSFER_WRITES: Self = Self(Stage::TRANSFER, Access::TRANSFER_WRITE);

    /// All the ways in which draws read buffers in `stages`.
    fn reads_in(stages: Stage) -> Self {
        let mut access = Access::empty();
        if stages.contains(Stage::VERTEX_INPUT) {
            access |= Access::VERTEX_ATTRIBUTE_READ | Access::INDEX_READ;
        }
        if stages.contains(Stage::DRAW_INDIRECT) {
            access |= Access::INDIRECT_COMMAND_READ;
        }
        if !(stages & !(Stage::VERTEX_INPUT | Stage::DRAW_INDIRECT)).is_empty() {
            access |= Access::UNIFORM_READ | Access::SHADER_READ;
        }
        Self(stages, access)
    }

    /// A storage buffer counts as read too, unless the shader declares that it is not.
    fn storage_in(stages: Stage) -> Self {
        Self(stages, Access::SHADER_READ | Access::SHADER_WRITE)
    }

    fn with(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }
}

pub(super) struct Hazards<'a> {
    device: &'a Device,
    commands: vk::CommandBuffer,
    /// The barrier being gathered: its identity, its two sides, and its parts.
    barrier: u64,
    before: Stage,
    after: Stage,
    memory: Option<(Access, Access)>,
    images: Vec<vk::ImageMemoryBarrier<'static>>,

    /// Identifies the transfers of buffers since the last barrier between such transfers.
    transfer_run: u64,
    /// Earlier submissions may have transfers that still read a buffer, and no barrier has covered them yet.
    follows_other_transfers: bool,
    /// The stages that read what transfers have written, and cannot see it yet.
    waiting_readers: Stage,
    /// Transform feedback has written since the last barrier for it.
    has_unseen_captures: bool,
    /// What shaders have written to buffers since the last barrier for it, and the stages that read those buffers.
    unseen_stores: (Scope, Stage),
    /// Every kind of write to a buffer so far.
    buffer_writes: Scope,

    acquired: Vec<(&'a Image, vk::Semaphore)>,
    pub handover: Handover<'a>,
    /// For when the submission fails, and the images stay as they were.
    undo: Vec<(&'a Image, u32, LevelState)>,
}

impl<'a> Hazards<'a> {
    pub fn new(device: &'a Device, commands: vk::CommandBuffer) -> Self {
        Self {
            device,
            commands,
            barrier: Id::unique().0,
            before: Stage::empty(),
            after: Stage::empty(),
            memory: None,
            images: Vec::new(),
            transfer_run: Id::unique().0,
            follows_other_transfers: true,
            waiting_readers: Stage::empty(),
            has_unseen_captures: false,
            unseen_stores: Default::default(),
            buffer_writes: Scope::default(),
            acquired: Vec::new(),
            handover: Handover::default(),
            undo: Vec::new(),
        }
    }

    /// Readies levels for the next command. Call `place_barrier` once all its resources are named.
    pub fn use_image(&mut self, image: &'a Image, levels: Range<u32>, next: ImageUse) {
        if let Some(semaphore) = image.state.acquired.lock().take() {
            self.acquired.push((image, semaphore));
            self.before |= FIRST_USE_OF_WINDOW;
        }
        for level in levels {
            let current = image.state.level(level);
            let last = current.last_use;
            if current.barrier == self.barrier || last.allows(next) {
                continue;
            }
            self.before |= last.stages;
            self.after |= next.stages;
            let range = vk::ImageSubresourceRange {
                aspect_mask: conv::aspects(Aspects::of(image.desc().format)),
                base_mip_level: level,
                level_count: 1,
                base_array_layer: 0,
                layer_count: vk::REMAINING_ARRAY_LAYERS,
            };
            let [from, to] = self.handover.families(image, level, next);
            self.images.push(
                vk::ImageMemoryBarrier::default()
                    .src_access_mask(last.writes)
                    .dst_access_mask(next.reads | next.writes)
                    .old_layout(last.layout)
                    .new_layout(next.layout)
                    .src_queue_family_index(from)
                    .dst_queue_family_index(to)
                    .image(image.raw)
                    .subresource_range(range),
            );
            let stages = if last.reads_alongside(next) { last.stages | next.stages } else { next.stages };
            self.set_level(
                image,
                level,
                LevelState { last_use: ImageUse { stages, ..next }, barrier: self.barrier, ..current },
            );
        }
    }

    /// Changes what is known of a level's contents.
    pub fn update_level<T>(&mut self, image: &'a Image, level: u32, change: impl FnOnce(&mut LevelState) -> T) -> T {
        let old = image.state.level(level);
        let mut new = old;
        let result = change(&mut new);
        if new != old {
            self.set_level(image, level, new);
        }
        result
    }

    fn set_level(&mut self, image: &'a Image, level: u32, state: LevelState) {
        self.undo.push((image, level, image.state.level(level)));
        image.state.set_level(level, state);
    }

    /// Readies the buffers of transfers that do not depend on each other. Each pair is a source and a destination.
    pub fn transfer_buffers<'b>(&mut self, transfers: impl Iterator<Item = [Option<&'b BufferPlace>; 2]> + Clone) {
        let tracked = || transfers.clone().flatten().flatten().filter(|place| !place.is_staging);
        if tracked().next().is_none() {
            return;
        }
        let (mut before, _) = self.unseen_stores;
        for destination in transfers.clone().filter_map(|[_, destination]| destination) {
            before.0 |= destination.earlier_readers;
            self.waiting_readers |= destination.buffer.reading_stages();
            self.buffer_writes = self.buffer_writes.with(Scope::TRANSFER_WRITES);
        }
        if self.has_unseen_captures {
            before = before.with(self.captures());
        }
        let is_in_run = |place: &BufferPlace| place.buffer.transfer_run.load(Ordering::Relaxed) == self.transfer_run;
        if self.follows_other_transfers || tracked().any(is_in_run) {
            before = before.with(Scope::TRANSFER_WRITES);
            (self.transfer_run, self.follows_other_transfers) = (Id::unique().0, false);
        }
        self.add_memory_barrier(before, Scope::TRANSFERS);
        tracked().for_each(|place| place.buffer.transfer_run.store(self.transfer_run, Ordering::Relaxed));
    }

    /// Makes transfers to buffers visible to draws. Images wait for fragments, so sharing a barrier with them, or
    /// following theirs, would make the next pass's vertices wait for the last pass's fragments.
    pub fn show_transfers_to_readers(&mut self) {
        let readers = std::mem::take(&mut self.waiting_readers);
        if !readers.is_empty() {
            self.add_memory_barrier(Scope::TRANSFER_WRITES, Scope::reads_in(readers));
            self.place_barrier();
        }
    }

    /// Shows the next pass what shaders have written, and readies the buffers that it writes in `stages`.
    pub fn order_shader_writes(&mut self, stages: Stage, written: &[Arc<Buffer>]) {
        let (stores, readers) = std::mem::take(&mut self.unseen_stores);
        self.add_memory_barrier(stores, Scope::reads_in(readers).with(Scope::TRANSFERS));
        if written.is_empty() {
            return;
        }
        let readers = written.iter().fold(stages, |readers, buffer| readers | buffer.reading_stages());
        let earlier = Scope(readers | Stage::TRANSFER, Access::empty()).with(self.buffer_writes);
        self.add_memory_barrier(earlier, Scope::storage_in(stages));
        self.unseen_stores = (Scope(stages, Access::SHADER_WRITE), readers);
        self.buffer_writes = self.buffer_writes.with(self.unseen_stores.0);
    }

    /// Readies captured buffers for the next pass, or for transform feedback by compute.
    pub fn order_captures(&mut self, captures: bool) {
        if std::mem::take(&mut self.has_unseen_captures) {
            self.add_memory_barrier(self.captures(), self.any_access());
        }
        if captures {
            let earlier = Scope(self.any_access().0, self.buffer_writes.1);
            self.add_memory_barrier(earlier, self.captures());
            self.has_unseen_captures = true;
            self.buffer_writes = self.buffer_writes.with(self.captures());
        }
    }

    fn captures(&self) -> Scope {
        let counters = Access::TRANSFORM_FEEDBACK_COUNTER_READ_EXT | Access::TRANSFORM_FEEDBACK_COUNTER_WRITE_EXT;
        match self.device.caps.capture {
            CaptureMode::Native => {
                Scope(Stage::TRANSFORM_FEEDBACK_EXT, Access::TRANSFORM_FEEDBACK_WRITE_EXT | counters)
            }
            CaptureMode::Stores => Scope::storage_in(Stage::VERTEX_SHADER),
            CaptureMode::Compute => Scope::storage_in(Stage::COMPUTE_SHADER),
        }
    }

    fn any_access(&self) -> Scope {
        let shaders = pipeline_stages(self.device.caps.stages());
        let draws = Scope::reads_in(Stage::DRAW_INDIRECT | Stage::VERTEX_INPUT | shaders);
        draws.with(Scope::storage_in(shaders)).with(Scope::TRANSFERS).with(self.captures())
    }

    fn add_memory_barrier(&mut self, before: Scope, after: Scope) {
        if before.0.is_empty() {
            return;
        }
        self.before |= before.0;
        self.after |= after.0;
        let (writes, accesses) = self.memory.unwrap_or_default();
        self.memory = Some((writes | before.1, accesses | after.1));
    }

    pub fn place_barrier(&mut self) {
        if self.after.is_empty() {
            return;
        }
        let memory =
            self.memory.take().map(|(from, to)| vk::MemoryBarrier::default().src_access_mask(from).dst_access_mask(to));
        let (before, after) = (std::mem::take(&mut self.before), std::mem::take(&mut self.after));
        let before = if before.is_empty() { Stage::TOP_OF_PIPE } else { before };
        let (device, flags) = (&self.device.raw, vk::DependencyFlags::empty());
        // SAFETY: the command buffer is recording outside a pass, and the batch holds the images.
        unsafe {
            device.cmd_pipeline_barrier(self.commands, before, after, flags, memory.as_slice(), &[], &self.images)
        };
        self.images.clear();
        self.barrier = Id::unique().0;
    }

    /// Makes buffer writes visible to the CPU and to later submissions, and gives the semaphores to wait for.
    pub fn finish(&mut self) -> Vec<vk::Semaphore> {
        let host = Scope(Stage::HOST, Access::HOST_READ | Access::HOST_WRITE);
        self.add_memory_barrier(self.buffer_writes, self.any_access().with(host));
        self.place_barrier();
        self.acquired.iter().map(|(_, semaphore)| *semaphore).collect()
    }

    pub fn undo(self) {
        for (image, level, state) in self.undo.into_iter().rev() {
            image.state.set_level(level, state);
        }
        for (image, semaphore) in self.acquired {
            image.set_acquire_semaphore(semaphore);
        }
    }
}

/// Carries out [`crate::stream::Command::Barrier`].
///
/// # Safety
/// The command buffer is recording the commands of `pass`.
pub(super) unsafe fn barrier_within(device: &Device, commands: vk::CommandBuffer, pass: &Pass) {
    let dependency = fetch_dependency(pass.layout.traits).unwrap_or_else(|| {
        let dispatches = Scope::reads_in(Stage::DRAW_INDIRECT | Stage::COMPUTE_SHADER);
        vk::SubpassDependency::default()
            .src_stage_mask(dispatches.0)
            .src_access_mask(Access::SHADER_WRITE)
            .dst_stage_mask(dispatches.0)
            .dst_access_mask(dispatches.1 | Access::SHADER_WRITE)
    });
    let vk::SubpassDependency { src_stage_mask, dst_stage_mask, src_access_mask, dst_access_mask, .. } = dependency;
    let memory = [vk::MemoryBarrier::default().src_access_mask(src_access_mask).dst_access_mask(dst_access_mask)];
    let flags = dependency.dependency_flags;
    // SAFETY: the caller's promise. A render pass declares this very dependency on itself.
    unsafe { device.raw.cmd_pipeline_barrier(commands, src_stage_mask, dst_stage_mask, flags, &memory, &[], &[]) };
}
