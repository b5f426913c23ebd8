//! Replays what involves the outside: semaphores, conversions of YUV, and lending images out again.

use ash::vk::{self, AccessFlags as Access, ImageLayout, PipelineStageFlags as Stage};

use super::Replay;
use crate::external::{External, Loan, SemaphoreOp, Turn};
use crate::image::ImageUse;
use crate::{Aspects, Image, conv};

impl<'a> Replay<'a> {
    pub(super) fn semaphore(&mut self, SemaphoreOp { semaphore, turn, guarded }: &'a SemaphoreOp) {
        for (image, layout) in
            guarded.images.iter().filter(|(image, _)| image.loan().is_some_and(|loan| loan.layout.is_none()))
        {
            let levels = 0..image.desc().levels;
            match turn {
                Turn::Ours => levels.for_each(|level| {
                    self.hazards.update_level(image, level, |state| *state = Loan::state(*layout, Stage::ALL_COMMANDS));
                }),
                Turn::Theirs if *layout == ImageLayout::UNDEFINED => {}
                Turn::Theirs => {
                    let theirs = ImageUse { layout: *layout, stages: Stage::ALL_COMMANDS, ..ImageUse::default() };
                    self.hazards.use_image(image, levels, theirs);
                }
            }
        }
        self.hazards.place_barrier();

        let (ours, theirs) = (self.device.adapter.queue_family, vk::QUEUE_FAMILY_EXTERNAL);
        let (from, to) = if *turn == Turn::Ours { (theirs, ours) } else { (ours, theirs) };
        let barrier = vk::BufferMemoryBarrier::default()
            .src_access_mask(Access::MEMORY_WRITE)
            .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE)
            .src_queue_family_index(from)
            .dst_queue_family_index(to)
            .size(vk::WHOLE_SIZE);
        let imported = guarded.buffers.iter().filter(|buffer| buffer.is_imported());
        let buffers: Vec<_> = imported.map(|buffer| barrier.buffer(buffer.raw)).collect();
        self.change_owner(Stage::ALL_COMMANDS, &buffers, &[]);

        let handover = &mut self.hazards.handover;
        if *turn == Turn::Ours { &mut handover.waits } else { &mut handover.signals }.push(semaphore.clone());
    }

    /// Fills an image that shows YUV, unless this submission has. Whatever the program waited for came before it.
    #[inline]
    pub(super) fn convert(&mut self, image: &'a Image) {
        let Some(External::Converted(conversion)) = image.external() else { return };
        if self.hazards.handover.converted.iter().any(|&done| std::ptr::eq(done, image)) {
            return;
        }
        self.hazards.handover.converted.push(image);
        for source in conversion.sources() {
            self.hazards.use_image(
                source,
                0..1,
                ImageUse::sampled(vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL, Stage::COMPUTE_SHADER),
            );
        }
        self.hazards.update_level(image, 0, |state| state.last_use.layout = ImageLayout::UNDEFINED);
        let stored = ImageUse {
            layout: ImageLayout::GENERAL,
            stages: Stage::COMPUTE_SHADER,
            reads: Access::empty(),
            writes: Access::SHADER_WRITE,
        };
        self.hazards.use_image(image, 0..1, stored);
        self.hazards.place_barrier();
        // SAFETY: the images were just readied, and the batch holds them.
        unsafe { conversion.record(self.commands) };
    }

    /// Ends the submission's use of what it took from the outside.
    pub(super) fn lend_again(&mut self) {
        for image in std::mem::take(&mut self.hazards.handover.converted) {
            self.hazards
                .update_level(image, 0, |state| *state = Loan::state(state.last_use.layout, state.last_use.stages));
        }
        let (mut stages, mut barriers) = (Stage::empty(), Vec::new());
        for (image, level) in self.hazards.handover.claimed_levels().collect::<Vec<_>>() {
            let (Some(loan), last) = (image.loan(), image.state.level(level).last_use) else { continue };
            let layout = loan.layout.unwrap_or(last.layout);
            let range = vk::ImageSubresourceRange::default()
                .aspect_mask(conv::aspects(Aspects::of(image.desc().format)))
                .base_mip_level(level)
                .level_count(1)
                .layer_count(vk::REMAINING_ARRAY_LAYERS);
            barriers.push(
                vk::ImageMemoryBarrier::default()
                    .src_access_mask(last.writes)
                    .old_layout(last.layout)
                    .new_layout(layout)
                    .src_queue_family_index(self.device.adapter.queue_family)
                    .dst_queue_family_index(loan.family)
                    .image(image.raw)
                    .subresource_range(range),
            );
            stages |= last.stages;
            self.hazards.update_level(image, level, |state| *state = Loan::state(layout, last.stages));
        }
        self.change_owner(stages, &[], &barriers);
    }

    /// `stages` are on both sides, so that the barrier that takes an image back can follow on from this one.
    fn change_owner(
        &self,
        stages: Stage,
        buffers: &[vk::BufferMemoryBarrier<'_>],
        images: &[vk::ImageMemoryBarrier<'_>],
    ) {
        if !buffers.is_empty() || !images.is_empty() {
            // SAFETY: the command buffer is recording outside a pass, and the batch holds the resources.
            unsafe {
                self.device.raw.cmd_pipeline_barrier(
                    self.commands,
                    stages,
                    stages,
                    Default::default(),
                    &[],
                    buffers,
                    images,
                )
            };
        }
    }
}
