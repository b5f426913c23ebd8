//! Replays a pass: chooses its load and store ops, readies its images, and begins it.

use std::ops::Range;
use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk;

use super::Replay;
use super::commands::Encoder;
use crate::image::ImageUse;
use crate::render_pass::{Parts, RenderPassKey};
use crate::stream::{Command, Op, Pass};
use crate::{Aspects, ClearValues, ImageKind, ImageView, MAX_COLOR_ATTACHMENTS, Rect, Result, Workaround, conv};
use crate::{PassInputs, StorageImage};

/// How many steps ahead to look for the pass that a clear is meant for.
const CLEAR_LOOKAHEAD: usize = 64;

impl<'a> Replay<'a> {
    /// `later` are the steps after it. A pass is replayed whole or not at all.
    pub(super) fn pass(&mut self, pass: &'a Pass, later: &[Op]) -> Result {
        let commands = &self.batch.commands[pass.commands.clone()];
        // The flush has reported a pipeline that failed.
        if self.has_failed_pipeline(commands) || self.postpone_clear(pass, later) {
            return Ok(());
        }
        self.settle_shader_resources(pass);
        let clear = self.absorb_owed_clears(pass);
        let key = self.choose_ops(pass, Parts::cleared_by(&clear));
        let render_pass = self.device.render_pass(&key)?;
        let framebuffer =
            pass.targets.framebuffer(self.batch.device(), render_pass, pass.layout, pass.resolves.iter().flatten())?;
        self.ready_resources(pass, &key);

        let is_whole = key.cleared != Parts::default() || key.resolved != Parts::default();
        let area = if is_whole { Rect::covering(pass.targets.size()) } else { pass.area };
        // Draws that are scissored away still run, for their queries and transform feedback.
        let area = if area.size().is_empty() { Rect::new(0, 0, 1, 1) } else { area };
        let colors = pass.targets.colors.iter().zip(clear.colors).filter(|(view, _)| view.is_some());
        let clear_values: ArrayVec<_, { MAX_COLOR_ATTACHMENTS + 1 }> = colors
            .map(|(_, color)| conv::clear_color(color.unwrap_or_default()))
            .chain(pass.targets.depth_stencil.as_ref().map(|_| conv::clear_depth_stencil(clear.depth, clear.stencil)))
            .collect();
        let info = vk::RenderPassBeginInfo::default()
            .render_pass(render_pass)
            .framebuffer(framebuffer.raw)
            .render_area(conv::rect(area))
            .clear_values(if key.cleared == Parts::default() { &[] } else { &clear_values });
        // SAFETY: the attachments are in the pass's layouts, and the recorder wrote these commands for this pass.
        unsafe {
            self.device.raw.cmd_begin_render_pass(self.commands, &info, vk::SubpassContents::INLINE);
            Encoder::new(self, pass).run(commands);
            self.device.raw.cmd_end_render_pass(self.commands);
        }
        self.framebuffers.push(framebuffer);
        self.count_traffic(pass, &key, area);
        Ok(())
    }

    pub(super) fn dispatches(&mut self, pass: &'a Pass) {
        let commands = &self.batch.commands[pass.commands.clone()];
        if !self.has_failed_pipeline(commands) {
            self.settle_shader_resources(pass);
            self.ready_shader_resources(pass);
            // SAFETY: the command buffer is outside a render pass, and the recorder wrote these commands for that.
            unsafe { Encoder::new(self, pass).run(commands) };
        }
    }

    fn settle_shader_resources(&mut self, pass: &'a Pass) {
        self.hazards.show_transfers_to_readers();
        self.settle_sampled(pass.sampled.clone(), pass.sampling_stages);
        for (StorageImage { view, .. }, _) in &pass.storage_images {
            self.settle(&view.image, view.desc.level_range());
        }
    }

    /// Places the barrier, so the attachments come first.
    fn ready_shader_resources(&mut self, pass: &'a Pass) {
        // Only a level's first use in a barrier counts, so the writes lead, and in the stages that may also sample it.
        for wanted in [true, false] {
            for (StorageImage { view, .. }, _) in
                pass.storage_images.iter().filter(|(_, is_written)| *is_written == wanted)
            {
                let usage = ImageUse::storage(pass.storage_stages | pass.sampling_stages, wanted);
                self.hazards.use_image(&view.image, view.desc.level_range(), usage);
                self.hazards.update_level(&view.image, view.desc.base_level, |state| state.defined = Aspects::all());
            }
        }
        self.use_sampled(pass.sampled.clone(), pass.sampling_stages);
        self.hazards.order_shader_writes(pass.storage_stages, &pass.written_buffers);
        self.hazards.order_captures(pass.captures);
        self.hazards.place_barrier();
    }

    fn has_failed_pipeline(&self, commands: &[Command]) -> bool {
        let pending = &self.batch.pending_pipelines;
        let binds_failure = |command: &Command| matches!(*command, Command::BindPendingPipeline(index) if pending[index as usize].has_failed());
        pending.iter().any(|pipeline| pipeline.has_failed()) && commands.iter().any(binds_failure)
    }

    /// Programs clear a target, draw elsewhere, and come back. The clear can then be that later pass's load op.
    fn postpone_clear(&mut self, pass: &'a Pass, later: &[Op]) -> bool {
        if !pass.commands.is_empty() || pass.resolves.iter().any(Option::is_some) {
            return false;
        }
        let cleared = || pass.targets.parts().filter(|(part, ..)| pass.cleared().contains(*part));
        let can_wait = |view: &ImageView| {
            let desc = view.image.desc();
            let draws_to_it =
                |op: &Op| matches!(op, Op::Pass(next) if next.targets.views().any(|other| other.id == view.id));
            let is_plain = desc.extent[2] == 1 && view.desc.format == desc.format && view.size() == pass.targets.size();
            is_plain
                && view.image.usage.contains(vk::ImageUsageFlags::TRANSFER_DST)
                && later.iter().take(CLEAR_LOOKAHEAD).any(draws_to_it)
        };
        if !cleared().all(|(_, view, _)| can_wait(view)) {
            return false;
        }
        for (part, view, aspect) in cleared() {
            self.hazards.update_level(&view.image, view.desc.base_level, |state| {
                state.owed.aspects |= aspect;
                match part.color_slot() {
                    Some(slot) => state.owed.color = pass.clear.colors[slot].unwrap_or_default(),
                    None if aspect == Aspects::DEPTH => state.owed.depth = pass.clear.depth.unwrap_or_default(),
                    None => state.owed.stencil = pass.clear.stencil.unwrap_or_default(),
                }
            });
        }
        true
    }

    pub(super) fn settle_sampled(&mut self, sampled: Range<usize>, stages: vk::PipelineStageFlags) {
        for ImageView { image, desc, .. } in self.batch.textures[sampled].iter().map(|texture| &texture.view) {
            if !image.state.is_ready_to_sample(desc.level_range(), stages) {
                self.settle(image, desc.level_range());
            }
        }
    }

    pub(super) fn use_sampled(&mut self, sampled: Range<usize>, stages: vk::PipelineStageFlags) {
        for ImageView { image, desc, .. } in self.batch.textures[sampled].iter().map(|texture| &texture.view) {
            if !image.state.is_ready_to_sample(desc.level_range(), stages) {
                self.hazards.use_image(
                    image,
                    desc.level_range(),
                    ImageUse::sampled(image.state.sampled_layout, stages),
                );
            }
        }
    }

    /// The pass's own load op clears, and those that its attachments owe. What it cannot absorb is settled first.
    fn absorb_owed_clears(&mut self, pass: &'a Pass) -> ClearValues {
        let mut clear = pass.clear;
        for view in pass.targets.views().chain(pass.resolves.iter().flatten()) {
            let (level, layers) = (view.desc.base_level, view.array_layers());
            let owed = view.image.state.level(level).owed;
            let owing = layers.clone().filter(|&layer| owed.is_owed_by(layer)).count();
            if owing == 0 {
                continue;
            }
            let desc = view.image.desc();
            let is_some_slices = desc.kind == ImageKind::D3 && desc.level_extent(level)[2] > view.desc.layers;
            let keeps_color = view.desc.format == desc.format || owed.color == Default::default();
            let covers = pass.targets.cover(view) && owing == layers.len() && !is_some_slices && keeps_color;
            if !covers || !{ owed }.forgive(desc, layers, view.desc.aspects) {
                self.settle(&view.image, level..level + 1);
                continue;
            }
            for (part, _, aspect) in
                pass.targets.parts().filter(|(_, it, aspect)| it.id == view.id && owed.aspects.contains(*aspect))
            {
                match part.color_slot() {
                    Some(slot) => _ = clear.colors[slot].get_or_insert(owed.color),
                    None if aspect == Aspects::DEPTH => _ = clear.depth.get_or_insert(owed.depth),
                    None => _ = clear.stencil.get_or_insert(owed.stencil),
                }
            }
        }
        clear
    }

    fn choose_ops(&self, pass: &Pass, cleared: Parts) -> RenderPassKey {
        let mut key = RenderPassKey::compatible_with(pass.layout);
        (key.cleared, key.samples_depth_stencil) = (cleared, pass.samples_depth_stencil);
        for (slot, resolve) in pass.resolves.iter().enumerate() {
            key.resolved.set(Parts::color(slot), resolve.is_some());
        }
        let mut used = pass.used;
        used.add(key.resolved);
        if self.device.needs(Workaround::MatchDepthAndStencilOps)
            && (used.contains(Parts::DEPTH_AND_STENCIL) || cleared.contains(Parts::DEPTH_AND_STENCIL))
        {
            used.add(Parts::DEPTH_AND_STENCIL);
        }
        for (part, view, aspect) in pass.targets.parts() {
            let has_contents =
                !cleared.contains(part) && view.image.state.level(view.desc.base_level).defined.contains(aspect);
            let is_written = cleared.contains(part) || pass.written.contains(part);
            let is_wanted = (is_written || has_contents) && !pass.discarded.contains(part);
            let is_kept = is_wanted && !is_written && self.device.caps.load_store_none;
            key.kept.set(part, is_kept);
            key.stored.set(part, is_wanted && !is_kept);
            key.loaded.set(part, has_contents && (used.contains(part) || key.stored.contains(part)));
        }
        key
    }

    fn ready_resources(&mut self, pass: &'a Pass, key: &RenderPassKey) {
        let inputs = pass.layout.traits.inputs;
        for (part, view, aspect) in pass.targets.parts() {
            let usage = match aspect {
                Aspects::COLOR if inputs == PassInputs::None => ImageUse::COLOR,
                Aspects::COLOR => ImageUse::COLOR.fetched(),
                _ if inputs == PassInputs::DepthAndStencil => ImageUse::DEPTH_STENCIL.fetched(),
                _ if pass.samples_depth_stencil => ImageUse::sampled_depth_stencil(pass.sampling_stages),
                _ => ImageUse::DEPTH_STENCIL,
            };
            self.use_attachment(view, usage, aspect, key.stored.contains(part) || key.kept.contains(part));
        }
        for view in pass.resolves.iter().flatten() {
            self.use_attachment(view, ImageUse::COLOR, Aspects::COLOR, true);
        }
        self.ready_shader_resources(pass);
    }

    fn use_attachment(&mut self, view: &'a ImageView, usage: ImageUse, aspect: Aspects, is_left_defined: bool) {
        let (image, layers): (&Arc<_>, _) = (&view.image, view.array_layers());
        self.hazards.use_image(image, view.desc.level_range(), usage);
        self.hazards.update_level(image, view.desc.base_level, |state| {
            // Definedness is known by level, and the level's other layers keep their contents.
            state.defined.set(aspect, is_left_defined || image.desc().extent[2] > 1);
            if state.owed.is_owed_by(layers.start) {
                state.owed.forgive(image.desc(), layers, view.desc.aspects);
            }
        });
    }

    fn count_traffic(&mut self, pass: &Pass, key: &RenderPassKey, area: Rect) {
        let pixels = u64::from(area.width) * u64::from(area.height);
        for (part, view, aspect) in pass.targets.parts() {
            let bytes = pixels * u64::from(view.desc.layers) * conv::packed_block_bytes(view.desc.format, aspect);
            let sample_bytes = bytes * u64::from(view.image.desc().samples);
            self.counts.bytes_loaded += if key.loaded.contains(part) { sample_bytes } else { 0 };
            self.counts.bytes_stored += if key.stored.contains(part) { sample_bytes } else { 0 };
            self.counts.bytes_stored += if key.resolved.contains(part) { bytes } else { 0 };
        }
        self.counts.passes += 1;
    }
}
