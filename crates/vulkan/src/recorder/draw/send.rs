//! Turns the state that has changed into commands, ahead of a draw.

use super::{Changed, DrawState};
use crate::pipeline::LineConstants;
use crate::recorder::{Command, Recorder};
use crate::{Capabilities, PipelineKey, Rect, Viewport};
use ash::vk;
use std::mem::offset_of;
use std::sync::Arc;

impl Recorder {
    pub(super) fn apply_changes(&mut self) {
        let mut changed = std::mem::take(&mut self.state.changed);
        if changed.intersects(Changed::KEY) {
            let DrawState { key, fingerprint, captures_next_draw, .. } = &mut self.state;
            fingerprint.replace(
                offset_of!(PipelineKey, capturing),
                &mut key.capturing,
                std::mem::take(captures_next_draw),
            );
            self.bind_pipeline(changed & Changed::KEY);
            self.send_key_state(changed);
            let is_scissored_away = self.state.key.discards_by_scissor(&self.device.caps);
            if std::mem::replace(&mut self.state.is_scissored_away, is_scissored_away) != is_scissored_away {
                changed |= Changed::SCISSOR;
            }
        }
        if let (true, Some(open)) = (changed.intersects(Changed::ACCESS), &mut self.pass) {
            open.pass.note_access(self.state.used_parts(), self.state.written_parts());
            open.pass.sampling_stages |= self.state.layout.sampling_stages;
        }
        if changed.intersects(!Changed::KEY) {
            self.send_other_state(changed);
        }
        if self.state.key.expands_lines(&self.device.caps) {
            self.send_line_constants(changed);
        }
    }

    #[inline]
    fn bind_pipeline(&mut self, changed: Changed) {
        let DrawState { key, fingerprint, wholly_dynamic, program, pipelines, bound_pipeline, .. } = &mut self.state;
        let program = program.as_ref().expect("a draw needs a program");
        // The pipeline stays, but a new key is still looked up, so that it is recorded for devices that do bake it.
        if wholly_dynamic.contains(changed) && pipelines.knows(program, *fingerprint) {
            return;
        }
        let known = pipelines.find(program, key, *fingerprint, &mut self.counters);
        let address = Arc::as_ptr(&known.pipeline).addr();
        if std::mem::replace(bound_pipeline, address) == address {
            return;
        }
        known.bind(&mut self.batch, self.position);
    }

    /// Sends the parts of the key that this device sets dynamically, and the vertex layout, which `ReadBytes` needs.
    #[inline]
    fn send_key_state(&mut self, changed: Changed) {
        let (caps, key, batch) = (&self.device.caps, &self.state.key, &mut self.batch);
        if changed.contains(Changed::VERTEX_LAYOUT) {
            batch.commands.push(Command::SetVertexLayout(batch.vertex_layouts.len() as u32));
            batch.vertex_layouts.push(key.vertex);
        }
        if caps.dynamic_state {
            if changed.contains(Changed::ASSEMBLY) {
                batch.commands.push(Command::SetAssembly(key.assembly));
            }
            let may_alter_raster = caps.expands_lines && changed.intersects(Changed::ASSEMBLY | Changed::CAPTURE);
            if changed.contains(Changed::RASTER) || may_alter_raster {
                batch.commands.push(Command::SetRaster(key.device_raster(caps)));
            }
            if changed.contains(Changed::DEPTH_STENCIL) {
                batch.push(|| Command::SetDepthStencil(key.depth_stencil));
            }
        }
        if changed.contains(Changed::BLEND) && caps.dynamic_blend {
            // Vulkan wants the state set even by a pass without colour attachments.
            for (slot, &state) in key.blend[..key.targets.color_count().max(1)].iter().enumerate() {
                batch.push(|| Command::SetBlend { slot: slot as u8, state });
            }
        }
    }

    fn send_other_state(&mut self, changed: Changed) {
        if changed.contains(Changed::PASS) {
            self.begin_query_segments();
        }
        if let (true, Some(open)) = (changed.intersects(Changed::PASS | Changed::SCISSOR), &mut self.pass) {
            let wanted = if self.state.is_scissored_away { Rect::default() } else { self.state.scissor };
            let scissor = wanted.clipped_to(open.pass.targets.size());
            open.has_work = true;
            open.feedback.note_work();
            open.pass.area = open.pass.area.enclosing(scissor);
            if changed.contains(Changed::SCISSOR) {
                self.batch.commands.push(Command::SetScissor(scissor));
            }
        }
        if changed.contains(Changed::CONSTANTS) {
            self.send_constants();
        }
        let (caps, state, batch) = (&self.device.caps, &self.state, &mut self.batch);
        if changed.contains(Changed::VIEWPORT) {
            batch.commands.push(Command::SetViewport(batch.viewports.len() as u32));
            batch.viewports.push(clamp_viewport(state.viewport, &caps.limits));
        }

        for (flag, command) in [
            (Changed::BLEND_CONSTANTS, Command::SetBlendConstants(state.blend_constants)),
            (Changed::STENCIL_VALUES, Command::SetStencilValues(state.stencil_values)),
            (Changed::DEPTH_BIAS, Command::SetDepthBias(state.depth_bias)),
            (Changed::LINE_WIDTH, Command::SetLineWidth(clamp_line_width(state.line_width, caps))),
        ] {
            if changed.contains(flag) {
                batch.commands.push(command);
            }
        }
    }

    #[cold]
    fn send_line_constants(&mut self, changed: Changed) {
        if changed.intersects(Changed::ASSEMBLY | Changed::VIEWPORT | Changed::LINE_WIDTH) {
            let caps = &self.device.caps;
            let viewport = clamp_viewport(self.state.viewport, &caps.limits);
            let constants = LineConstants::new(&viewport, clamp_line_width(self.state.line_width, caps));
            self.batch.commands.push(Command::SetLineConstants(constants));
        }
    }
}

fn clamp_line_width(width: f32, caps: &Capabilities) -> f32 {
    let [thinnest, widest] = if caps.wide_lines { caps.limits.line_width_range } else { [1.0; 2] };
    width.max(thinnest).min(widest)
}

fn clamp_viewport(Viewport { rect, near, far }: Viewport, limits: &vk::PhysicalDeviceLimits) -> vk::Viewport {
    // GL allows an empty viewport, through which only points and lines show. Vulkan needs a width.
    const SLIVER: f32 = 1.0 / 1024.0;
    let [low, high] = limits.viewport_bounds_range;
    let clamp = |start: i32, size: u32, max_size: u32| {
        let size = (size.min(max_size) as f32).max(SLIVER);
        ((start as f32).min((high - size).floor()).max(low), size)
    };
    let (x, width) = clamp(rect.x, rect.width, limits.max_viewport_dimensions[0]);
    let (y, height) = clamp(rect.y, rect.height, limits.max_viewport_dimensions[1]);
    vk::Viewport { x, y, width, height, min_depth: near, max_depth: far }
}
