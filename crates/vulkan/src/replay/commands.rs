//! Sends the commands inside a pass to Vulkan.
//!
//! Every method here needs a command buffer that is inside the pass that the commands were recorded for. The
//! recorder writes an extension's commands only if the device has it, and keeps every handle alive.

use std::slice::from_ref;

use arrayvec::ArrayVec;
use ash::vk;

use super::Replay;
use super::hazards::barrier_within;
use crate::MAX_CAPTURE_BUFFERS;
use crate::pipeline::{Layout, LineConstants, Set};
use crate::stream::{Command, Counter, Pass};
use crate::{
    Aspects, Assembly, BlendState, ClearValues, DepthStencilState, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES,
    RasterState, Rect, StencilValues, VertexLayout, Workaround, conv,
};

const FACES: [vk::StencilFaceFlags; 2] = [vk::StencilFaceFlags::FRONT, vk::StencilFaceFlags::BACK];

/// Remembers what the pass has sent, so that of a changed group of state only the changed members go out.
pub(super) struct Encoder<'a> {
    replay: &'a Replay<'a>,
    device: &'a ash::Device,
    commands: vk::CommandBuffer,
    pass: &'a Pass,
    bind_point: vk::PipelineBindPoint,
    layout: vk::PipelineLayout,
    /// Vertex buffers are sent at the draw, in as few calls as their slots allow.
    unsent_vertex_slots: u32,
    /// Where strides are sent with the buffers, only the slots that the pipeline reads.
    wanted_vertex_slots: u32,
    vertex_buffers: [vk::Buffer; MAX_VERTEX_ATTRIBUTES],
    vertex_offsets: [u64; MAX_VERTEX_ATTRIBUTES],
    /// Present if strides are sent with the buffers.
    vertex_strides: Option<[u64; MAX_VERTEX_ATTRIBUTES]>,
    assembly: Option<Assembly>,
    raster: Option<RasterState>,
    depth_stencil: Option<DepthStencilState>,
    blend: [Option<BlendState>; MAX_COLOR_ATTACHMENTS],
    stencil_values: Option<[StencilValues; 2]>,
}

/// Whether some members of a group differ between the old value, if there is one, and the new.
macro_rules! differs {
    ($old:expr, $new:expr, $($member:ident),+) => {
        $old.is_none_or(|old| $(old.$member != $new.$member)||+)
    };
}

#[allow(unsafe_op_in_unsafe_fn, reason = "every line is a Vulkan call under the module's one precondition")]
impl<'a> Encoder<'a> {
    pub fn new(replay: &'a Replay<'a>, pass: &'a Pass) -> Self {
        let is_compute = pass.targets.is_for_dispatches();
        Self {
            replay,
            device: &replay.device.raw,
            commands: replay.commands,
            pass,
            bind_point: if is_compute { vk::PipelineBindPoint::COMPUTE } else { vk::PipelineBindPoint::GRAPHICS },
            layout: vk::PipelineLayout::null(),
            unsent_vertex_slots: 0,
            wanted_vertex_slots: u32::MAX,
            vertex_buffers: Default::default(),
            vertex_offsets: Default::default(),
            vertex_strides: replay.device.caps.dynamic_strides.then(Default::default),
            assembly: None,
            raster: None,
            depth_stencil: None,
            blend: Default::default(),
            stencil_values: None,
        }
    }

    /// # Safety
    /// See the module's precondition.
    pub unsafe fn run(mut self, mut stream: &[Command]) {
        let (device, commands, batch) = (self.device, self.commands, self.replay.batch);
        let merges = self.replay.device.caps.max_merged_draws > 0;
        while let [command, rest @ ..] = stream {
            match *command {
                Command::Draw { instances, .. } | Command::DrawIndexed { instances, .. }
                    if merges && matches!(rest, [Command::Draw { .. } | Command::DrawIndexed { .. }, ..]) =>
                {
                    self.send_vertex_buffers();
                    stream = &stream[self.replay.merge_draws(stream, instances)..];
                    continue;
                }
                Command::Draw { first, count, instances } => {
                    self.send_vertex_buffers();
                    device.cmd_draw(commands, count, instances.count, first, instances.first);
                }
                Command::DrawIndexed { first, count, instances, base_vertex } => {
                    self.send_vertex_buffers();
                    device.cmd_draw_indexed(commands, count, instances.count, first, base_vertex, instances.first);
                }
                Command::DrawIndirect { is_indexed, offset, count, stride, buffer } => {
                    self.send_vertex_buffers();
                    match is_indexed {
                        true => device.cmd_draw_indexed_indirect(commands, buffer, offset.into(), count, stride),
                        false => device.cmd_draw_indirect(commands, buffer, offset.into(), count, stride),
                    }
                }
                Command::Dispatch([x, y, z]) => device.cmd_dispatch(commands, x, y, z),
                Command::BindPipeline(pipeline) => device.cmd_bind_pipeline(commands, self.bind_point, pipeline),
                Command::UseLayout(layout) => self.layout = layout,
                Command::BindVertexBuffer { slot, offset, buffer } => {
                    let slot = usize::from(slot) % MAX_VERTEX_ATTRIBUTES;
                    (self.vertex_buffers[slot], self.vertex_offsets[slot]) = (buffer, offset.into());
                    self.unsent_vertex_slots |= 1 << slot;
                }
                Command::BindIndexBuffer { index_type, offset, buffer } => {
                    device.cmd_bind_index_buffer(commands, buffer, offset.into(), conv::index_type(index_type));
                }
                Command::BindUniforms { offset, set } => self.bind_set(Set::Uniforms, set, &[offset]),
                Command::BindSplitUniforms { offsets, set } => self.bind_set(Set::Uniforms, set, &offsets),
                Command::BindSet { index, offset_count, first_offset, set } => {
                    let offsets = &batch.dynamic_offsets[first_offset as usize..][..offset_count.into()];
                    self.bind_set(index, set, offsets);
                }
                Command::SetDepthStencil(state) => self.set_depth_stencil(state),
                Command::SetBlend { slot, state } => self.set_blend(slot, state),
                _ => self.run_rare(command),
            }
            stream = rest;
        }
    }

    #[inline]
    unsafe fn bind_set(&self, index: Set, set: vk::DescriptorSet, offsets: &[u32]) {
        self.device.cmd_bind_descriptor_sets(
            self.commands,
            self.bind_point,
            self.layout,
            index as u32,
            &[set],
            offsets,
        );
    }

    #[inline(never)]
    unsafe fn run_rare(&mut self, command: &Command) {
        let (device, commands, batch) = (self.device, self.commands, self.replay.batch);
        let feedback = self.replay.device.ext.feedback.fp();
        match *command {
            Command::BindPendingPipeline(index) => {
                let pipeline = batch.pending_pipelines[index as usize].wait().expect("failures were checked for");
                device.cmd_bind_pipeline(commands, self.bind_point, pipeline);
            }
            Command::SetConstants(index) => {
                let bytes = bytemuck::bytes_of(&batch.constants[index as usize]);
                let stages = Layout::constant_stages(&self.replay.device.caps);
                device.cmd_push_constants(commands, self.layout, stages, 0, bytes);
            }
            Command::SetVertexLayout(index) => self.set_vertex_layout(&batch.vertex_layouts[index as usize]),
            Command::SetViewport(index) => {
                device.cmd_set_viewport(commands, 0, from_ref(&batch.viewports[index as usize]))
            }
            Command::SetScissor(rect) => device.cmd_set_scissor(commands, 0, &[conv::rect(rect)]),
            Command::SetAssembly(assembly) => self.set_assembly(assembly),
            Command::SetRaster(state) => self.set_raster(state),
            Command::SetBlendConstants(color) => device.cmd_set_blend_constants(commands, &color),
            Command::SetStencilValues(values) => self.set_stencil_values(values),
            Command::SetDepthBias(bias) => {
                let scale = if self.replay.device.needs(Workaround::DoubleDepthBias) { 2.0 } else { 1.0 };
                device.cmd_set_depth_bias(commands, scale * bias.constant, bias.clamp, bias.slope);
            }
            Command::SetLineWidth(width) => device.cmd_set_line_width(commands, width),
            Command::SetLineConstants(constants) => {
                let (stage_flags, offset) = (Layout::constant_stages(&self.replay.device.caps), LineConstants::OFFSET);
                device.cmd_push_constants(commands, self.layout, stage_flags, offset, bytemuck::bytes_of(&constants));
            }
            Command::Clear(index) => self.clear(&batch.clears[index as usize]),
            Command::BindCaptureBuffer { slot, offset, size, buffer } => {
                (feedback.cmd_bind_transform_feedback_buffers_ext)(
                    commands,
                    slot.into(),
                    1,
                    &buffer,
                    &offset.into(),
                    &size.into(),
                );
            }
            Command::BeginCapture(counter) => self.mark_capture(feedback.cmd_begin_transform_feedback_ext, counter),
            Command::EndCapture(counter) => self.mark_capture(feedback.cmd_end_transform_feedback_ext, counter),
            Command::BeginQuery(kind, slot) => {
                device.cmd_begin_query(
                    commands,
                    batch.queries[kind as usize].raw,
                    slot,
                    vk::QueryControlFlags::empty(),
                );
            }
            Command::EndQuery(kind, slot) => device.cmd_end_query(commands, batch.queries[kind as usize].raw, slot),
            Command::DispatchIndirect { offset, buffer } => {
                device.cmd_dispatch_indirect(commands, buffer, offset.into())
            }
            Command::Barrier => barrier_within(self.replay.device, commands, self.pass),
            Command::Label(index) => self.replay.label(index),
            _ => unreachable!("`run` handles the frequent commands"),
        }
    }

    /// `command` begins or ends transform feedback, which take the same arguments.
    unsafe fn mark_capture(&self, command: vk::PFN_vkCmdBeginTransformFeedbackEXT, counter: Counter) {
        let (buffers, offsets) = ([counter.buffer; MAX_CAPTURE_BUFFERS], [0, 4, 8, 12]);
        command(self.commands, 0, counter.capture_buffers.into(), buffers.as_ptr(), offsets.as_ptr());
    }

    #[inline]
    unsafe fn send_vertex_buffers(&mut self) {
        let mut due = self.unsent_vertex_slots & self.wanted_vertex_slots;
        self.unsent_vertex_slots ^= due;
        while due != 0 {
            let first = due.trailing_zeros();
            let end = first + (due >> first).trailing_ones();
            due &= !0 << end;
            let slots = first as usize..end as usize;
            let (buffers, offsets) = (&self.vertex_buffers[slots.clone()], &self.vertex_offsets[slots.clone()]);
            match &self.vertex_strides {
                None => self.device.cmd_bind_vertex_buffers(self.commands, first, buffers, offsets),
                Some(strides) => {
                    let dynamic = &self.replay.device.ext.dynamic1;
                    dynamic.cmd_bind_vertex_buffers2(
                        self.commands,
                        first,
                        buffers,
                        offsets,
                        None,
                        Some(&strides[slots]),
                    );
                }
            }
        }
    }

    unsafe fn set_vertex_layout(&mut self, layout: &VertexLayout) {
        if let Some(strides) = &mut self.vertex_strides {
            for (slot, attribute) in layout.attributes() {
                let changed = std::mem::replace(&mut strides[slot], attribute.stride.into()) != attribute.stride.into();
                self.unsent_vertex_slots |= u32::from(changed) << slot;
            }
            self.wanted_vertex_slots = layout.locations();
            // A pipeline without attributes has no dynamic strides, so binding it loses them all.
            if self.wanted_vertex_slots == 0 {
                self.unsent_vertex_slots = u32::MAX;
            }
            return;
        }
        if !self.replay.device.caps.dynamic_vertex_input {
            return;
        }
        let mut bindings = ArrayVec::<_, MAX_VERTEX_ATTRIBUTES>::new();
        let mut attributes = ArrayVec::<_, MAX_VERTEX_ATTRIBUTES>::new();
        for (slot, attribute) in layout.attributes() {
            let binding = vk::VertexInputBindingDescription2EXT::default()
                .binding(slot as u32)
                .stride(attribute.stride.into())
                .input_rate(conv::input_rate(attribute.divisor))
                .divisor(attribute.divisor.max(1).into());
            bindings.push(binding);
            let description = vk::VertexInputAttributeDescription2EXT::default().format(attribute.format.vk());
            attributes.push(description.location(slot as u32).binding(slot as u32));
        }
        self.replay.device.ext.vertex_input.cmd_set_vertex_input(self.commands, &bindings, &attributes);
    }

    unsafe fn set_assembly(&mut self, new: Assembly) {
        let (ext, old) = (&self.replay.device.ext, self.assembly.replace(new));
        if self.replay.device.caps.dynamic_topology && differs!(old, new, topology) {
            ext.dynamic1.cmd_set_primitive_topology(self.commands, conv::topology(new.topology));
        }
        if differs!(old, new, primitive_restart) {
            ext.dynamic2.cmd_set_primitive_restart_enable(self.commands, new.primitive_restart);
        }
    }

    unsafe fn set_raster(&mut self, new: RasterState) {
        let (ext, old) = (&self.replay.device.ext, self.raster.replace(new));
        if self.replay.device.caps.dynamic_cull && differs!(old, new, cull) {
            ext.dynamic1.cmd_set_cull_mode(self.commands, conv::cull_mode(new.cull));
        }
        if differs!(old, new, front_face) {
            ext.dynamic1.cmd_set_front_face(self.commands, conv::front_face(new.front_face));
        }
        if differs!(old, new, depth_bias) {
            ext.dynamic2.cmd_set_depth_bias_enable(self.commands, new.depth_bias);
        }
        if differs!(old, new, discard) {
            ext.dynamic2.cmd_set_rasterizer_discard_enable(self.commands, new.discard);
        }
    }

    unsafe fn set_depth_stencil(&mut self, new: DepthStencilState) {
        let (dynamic, old) = (&self.replay.device.ext.dynamic1, self.depth_stencil.replace(new));
        if differs!(old, new, depth_test) {
            dynamic.cmd_set_depth_test_enable(self.commands, new.depth_test);
        }
        if differs!(old, new, depth_write) {
            dynamic.cmd_set_depth_write_enable(self.commands, new.depth_write);
        }
        if differs!(old, new, depth_compare) {
            dynamic.cmd_set_depth_compare_op(self.commands, conv::compare_op(new.depth_compare));
        }
        if differs!(old, new, stencil_test) {
            dynamic.cmd_set_stencil_test_enable(self.commands, new.stencil_test);
        }
        if differs!(old, new, front, back) {
            for (face, ops) in FACES.into_iter().zip([new.front, new.back].map(conv::stencil_face)) {
                dynamic.cmd_set_stencil_op(
                    self.commands,
                    face,
                    ops.fail_op,
                    ops.pass_op,
                    ops.depth_fail_op,
                    ops.compare_op,
                );
            }
        }
    }

    unsafe fn set_stencil_values(&mut self, values: [StencilValues; 2]) {
        let sent = self.stencil_values.replace(values);
        for (index, (face, new)) in FACES.into_iter().zip(values).enumerate() {
            let old = sent.map(|sent| sent[index]);
            if differs!(old, new, reference) {
                self.device.cmd_set_stencil_reference(self.commands, face, new.reference.into());
            }
            if differs!(old, new, compare_mask) {
                self.device.cmd_set_stencil_compare_mask(self.commands, face, new.compare_mask.into());
            }
            if differs!(old, new, write_mask) {
                self.device.cmd_set_stencil_write_mask(self.commands, face, new.write_mask.into());
            }
        }
    }

    unsafe fn set_blend(&mut self, slot: u8, mut new: BlendState) {
        let (dynamic, sent) = (&self.replay.device.ext.dynamic3, &mut self.blend[usize::from(slot)]);
        if let (false, Some(old)) = (new.enabled, *sent) {
            (new.color, new.alpha) = (old.color, old.alpha);
        }
        let old = sent.replace(new);
        if differs!(old, new, enabled) {
            dynamic.cmd_set_color_blend_enable(self.commands, slot.into(), &[new.enabled.into()]);
        }
        if differs!(old, new, color, alpha) {
            dynamic.cmd_set_color_blend_equation(self.commands, slot.into(), &[conv::blend_equation(&new)]);
        }
        if differs!(old, new, write_mask) {
            dynamic.cmd_set_color_write_mask(self.commands, slot.into(), &[conv::write_mask(&new)]);
        }
    }

    unsafe fn clear(&self, (area, values): &(Rect, ClearValues)) {
        let attachment = |aspects, slot: usize, clear_value| vk::ClearAttachment {
            aspect_mask: conv::aspects(aspects),
            color_attachment: slot as u32,
            clear_value,
        };
        let mut aspects = Aspects::empty();
        aspects.set(Aspects::DEPTH, values.depth.is_some());
        aspects.set(Aspects::STENCIL, values.stencil.is_some());
        let depth_stencil = attachment(aspects, 0, conv::clear_depth_stencil(values.depth, values.stencil));
        let attachments: ArrayVec<_, { MAX_COLOR_ATTACHMENTS + 1 }> = (values.colors.iter().enumerate())
            .filter_map(|(slot, color)| color.map(|color| attachment(Aspects::COLOR, slot, conv::clear_color(color))))
            .chain((!aspects.is_empty()).then_some(depth_stencil))
            .collect();
        let rect =
            vk::ClearRect { rect: conv::rect(*area), base_array_layer: 0, layer_count: self.pass.targets.layers() };
        self.device.cmd_clear_attachments(self.commands, &attachments, &[rect]);
    }
}
