//! Image layouts and memory hazards. Every barrier is placed here.
//!
//! Images are tracked by level. Buffers, which the GPU seldom writes, share global memory barriers.

use std::ops::Range;
use std::sync::atomic::Ordering;

use ash::vk::{self, AccessFlags as Access, PipelineStageFlags as Stage};

use crate::image::{FIRST_USE_OF_WINDOW, ImageUse, LevelState};
use crate::stream::BufferPlace;
use crate::usage::Id;
use crate::{Aspects, CaptureMode, Device, Image, conv};

/// A set of accesses, as one side of a barrier.
#[derive(Clone, Copy, Default)]
struct Scope(Stage, Access);

impl Scope {
    fn add(&mut self, other: Self) {
        *self = Self(self.0 | other.0, self.1 | other.1);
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

    /// Identifies the transfers since the last buffer barrier.
    transfer_run: u64,
    /// Passes may have read buffers since then. Earlier submissions count too.
    passes_read_buffers: bool,
    /// Buffer writes that passes cannot see yet.
    unseen_writes: Scope,
    wrote_buffers: bool,

    acquired: Vec<(&'a Image, vk::Semaphore)>,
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
            passes_read_buffers: true,
            unseen_writes: Scope::default(),
            wrote_buffers: false,
            acquired: Vec::new(),
            undo: Vec::new(),
        }
    }

    /// Readies levels for the next command. Call `place_barrier` once all its resources are named.
    #[inline]
    pub fn use_image(&mut self, image: &'a Image, levels: Range<u32>, next: ImageUse) {
        if !image.state.is_ready_to_sample(levels.clone(), next) {
            self.change_use(image, levels, next);
        }
    }

    fn change_use(&mut self, image: &'a Image, levels: Range<u32>, next: ImageUse) {
        if let Some(semaphore) = image.state.acquired.lock().take() {
            self.acquired.push((image, semaphore));
            self.before |= FIRST_USE_OF_WINDOW;
        }
        for level in levels {
            let current = image.state.level(level);
            if current.barrier == self.barrier || current.last_use.allows(next) {
                continue;
            }
            self.undo.push((image, level, current));
            let ((stages_before, _, writes_before), (stages, reads, writes)) =
                (current.last_use.accesses(), next.accesses());
            self.before |= stages_before;
            self.after |= stages;
            let range = vk::ImageSubresourceRange {
                aspect_mask: conv::aspects(Aspects::of(image.desc().format)),
                base_mip_level: level,
                level_count: 1,
                base_array_layer: 0,
                layer_count: vk::REMAINING_ARRAY_LAYERS,
            };
            self.images.push(
                vk::ImageMemoryBarrier::default()
                    .src_access_mask(writes_before)
                    .dst_access_mask(reads | writes)
                    .old_layout(current.last_use.layout())
                    .new_layout(next.layout())
                    .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
                    .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
                    .image(image.raw)
                    .subresource_range(range),
            );
            image.state.set_level(level, LevelState { last_use: next, barrier: self.barrier, ..current });
        }
    }

    pub fn is_unused(&self, image: &Image) -> bool {
        image.state.level(0).last_use == ImageUse::Unused
    }

    pub fn is_defined(&self, image: &Image, level: u32, aspect: Aspects) -> bool {
        image.state.level(level).defined.contains(aspect)
    }

    pub fn set_defined(&mut self, image: &'a Image, level: u32, aspects: Aspects, defined: bool) {
        let mut state = image.state.level(level);
        if state.defined.intersection(aspects) != if defined { aspects } else { Aspects::empty() } {
            self.undo.push((image, level, state));
            state.defined.set(aspects, defined);
            image.state.set_level(level, state);
        }
    }

    /// Readies the buffers of the next transfer. Transfers on distinct buffers need no barriers between them.
    pub fn transfer_buffers(&mut self, [source, destination]: [Option<&BufferPlace>; 2]) {
        let tracked = || [source, destination].into_iter().flatten().filter(|place| !place.is_staging);
        if tracked().next().is_none() {
            return;
        }
        let in_this_run = tracked().any(|place| place.buffer.transfer_run.load(Ordering::Relaxed) == self.transfer_run);
        if in_this_run || self.passes_read_buffers {
            let transfer = Scope(Stage::TRANSFER, Access::TRANSFER_READ | Access::TRANSFER_WRITE);
            let mut before = Scope(self.pass_reads().0 | self.capture().0 | Stage::TRANSFER, Access::empty());
            before.add(self.unseen_writes);
            self.add_memory_barrier(before, transfer);
            (self.transfer_run, self.passes_read_buffers) = (Id::unique().0, false);
        }
        tracked().for_each(|place| place.buffer.transfer_run.store(self.transfer_run, Ordering::Relaxed));
        if destination.is_some() {
            self.note_write(Scope(Stage::TRANSFER, Access::TRANSFER_WRITE));
        }
    }

    /// Readies all buffers for the next pass.
    pub fn pass_buffers(&mut self, captures: bool) {
        let mut before = std::mem::take(&mut self.unseen_writes);
        if captures {
            before.add(Scope(self.pass_reads().0 | Stage::TRANSFER, Access::empty()));
        }
        if !before.0.is_empty() {
            self.add_memory_barrier(before, self.any_device_access());
        }
        self.passes_read_buffers = true;
        if captures {
            self.note_write(self.capture());
        }
    }

    fn note_write(&mut self, write: Scope) {
        self.unseen_writes.add(write);
        self.wrote_buffers = true;
    }

    fn pass_reads(&self) -> Scope {
        Scope(
            Stage::VERTEX_INPUT | Stage::VERTEX_SHADER | Stage::FRAGMENT_SHADER,
            Access::VERTEX_ATTRIBUTE_READ | Access::INDEX_READ | Access::UNIFORM_READ,
        )
    }

    fn capture(&self) -> Scope {
        match self.device.caps.capture {
            CaptureMode::Native => Scope(Stage::TRANSFORM_FEEDBACK_EXT, Access::TRANSFORM_FEEDBACK_WRITE_EXT),
            // A storage buffer counts as read too, unless the shader declares that it is not.
            CaptureMode::Stores => Scope(Stage::VERTEX_SHADER, Access::SHADER_READ | Access::SHADER_WRITE),
        }
    }

    fn any_device_access(&self) -> Scope {
        let mut scope = Scope(Stage::TRANSFER, Access::TRANSFER_READ | Access::TRANSFER_WRITE);
        scope.add(self.pass_reads());
        scope.add(self.capture());
        scope
    }

    fn add_memory_barrier(&mut self, before: Scope, after: Scope) {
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
        let flags = vk::DependencyFlags::empty();
        // SAFETY: the command buffer is recording outside a pass, and the batch holds the images.
        unsafe {
            self.device.raw.cmd_pipeline_barrier(
                self.commands,
                before,
                after,
                flags,
                memory.as_slice(),
                &[],
                &self.images,
            )
        };
        self.images.clear();
        self.barrier = Id::unique().0;
    }

    /// Makes buffer writes visible to the CPU and to later submissions, and gives the semaphores to wait for.
    pub fn finish(&mut self) -> Vec<vk::Semaphore> {
        if self.wrote_buffers {
            let (mut before, mut after) = (self.capture(), self.any_device_access());
            before.add(Scope(Stage::TRANSFER, Access::TRANSFER_WRITE));
            after.add(Scope(Stage::HOST, Access::HOST_READ | Access::HOST_WRITE));
            self.add_memory_barrier(before, after);
        }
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
