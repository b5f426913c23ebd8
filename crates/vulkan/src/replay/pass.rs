//! Replays a pass: chooses its load and store ops, readies its images, and begins it.

use arrayvec::ArrayVec;
use ash::vk;

use super::Replay;
use super::commands::Encoder;
use crate::image::ImageUse;
use crate::render_pass::{Parts, RenderPassKey};
use crate::stream::{Command, Pass};
use crate::{Aspects, ClearValues, MAX_COLOR_ATTACHMENTS, Rect, Result, conv};

impl<'a> Replay<'a> {
    /// Whatever can fail comes first, so that a pass is replayed whole or not at all.
    pub(super) fn pass(&mut self, pass: &'a Pass) -> Result {
        let commands = &self.batch.commands[pass.commands.clone()];
        self.check_pipelines(commands)?;
        let key = self.choose_ops(pass);
        let render_pass = self.device.render_pass(&key)?;
        let framebuffer = pass.targets.framebuffer(render_pass, pass.resolves.iter().flatten())?;
        self.ready_resources(pass, &key);

        let clear = &pass.clear;
        let colors = pass.targets.colors.iter().zip(clear.colors).filter(|(view, _)| view.is_some());
        let clear_values: ArrayVec<_, { MAX_COLOR_ATTACHMENTS + 1 }> = colors
            .map(|(_, color)| conv::clear_color(color.unwrap_or_default()))
            .chain(pass.targets.depth_stencil.as_ref().map(|_| conv::clear_depth_stencil(clear.depth, clear.stencil)))
            .collect();
        let info = vk::RenderPassBeginInfo::default()
            .render_pass(render_pass)
            .framebuffer(framebuffer.raw)
            .render_area(conv::rect(Rect::covering(pass.targets.size())))
            .clear_values(if key.cleared == Parts::default() { &[] } else { &clear_values });
        // SAFETY: the attachments are in the pass's layouts, and the recorder wrote these commands for this pass.
        unsafe {
            self.device.raw.cmd_begin_render_pass(self.commands, &info, vk::SubpassContents::INLINE);
            Encoder::new(self).run(commands);
            self.device.raw.cmd_end_render_pass(self.commands);
        }
        self.framebuffers.push(framebuffer);
        self.counters.passes += 1;
        Ok(())
    }

    fn check_pipelines(&self, commands: &[Command]) -> Result {
        if !self.batch.pending_pipelines.iter().any(|pipeline| pipeline.has_failed()) {
            return Ok(());
        }
        commands.iter().try_for_each(|command| match *command {
            Command::BindPendingPipeline(index) => self.batch.pending_pipelines[index as usize].wait().map(drop),
            _ => Ok(()),
        })
    }

    fn choose_ops(&self, pass: &Pass) -> RenderPassKey {
        let mut key = RenderPassKey::compatible_with(pass.targets.layout());
        key.cleared = cleared_parts(&pass.clear);
        for (part, view, aspect) in pass.targets.parts() {
            if !key.cleared.contains(part) && self.hazards.is_defined(&view.image, view.desc.base_level, aspect) {
                key.loaded.add(part);
            }
            if !pass.discarded.contains(part) {
                key.stored.add(part);
            }
        }
        for slot in (0..MAX_COLOR_ATTACHMENTS).filter(|&slot| pass.resolves[slot].is_some()) {
            key.resolved.add(Parts::color(slot));
        }
        key
    }

    fn ready_resources(&mut self, pass: &'a Pass, key: &RenderPassKey) {
        for (part, view, aspect) in pass.targets.parts() {
            let usage = if aspect == Aspects::COLOR { ImageUse::Color } else { ImageUse::DepthStencil };
            self.hazards.use_image(&view.image, view.desc.level_range(), usage);
            // Definedness is known by level, and the level's other layers keep their contents.
            let defined = key.stored.contains(part) || view.image.desc().extent[2] > 1;
            self.hazards.set_defined(&view.image, view.desc.base_level, aspect, defined);
        }
        for view in pass.resolves.iter().flatten() {
            self.hazards.use_image(&view.image, view.desc.level_range(), ImageUse::Color);
            self.hazards.set_defined(&view.image, view.desc.base_level, Aspects::COLOR, true);
        }
        let sampled = if pass.samples_in_vertex_stage { ImageUse::Sampled } else { ImageUse::SampledByFragments };
        for texture in &self.batch.textures[pass.sampled.clone()] {
            self.hazards.use_image(&texture.view.image, texture.view.desc.level_range(), sampled);
        }
        self.hazards.pass_buffers(pass.captures);
        self.hazards.place_barrier();
    }
}

fn cleared_parts(clear: &ClearValues) -> Parts {
    let colors = clear.colors.iter().enumerate().filter_map(|(slot, color)| color.map(|_| Parts::color(slot)));
    let mut parts = Parts::default();
    colors
        .chain(clear.depth.map(|_| Parts::DEPTH))
        .chain(clear.stencil.map(|_| Parts::STENCIL))
        .for_each(|it| parts.add(it));
    parts
}
