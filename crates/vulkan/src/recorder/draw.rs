//! Draw state and draws. Setters note what changed; a draw turns that into commands and, if need be, a pipeline.

use std::mem::offset_of;
use std::sync::Arc;

use ash::vk;

use super::fingerprint::Fingerprint;
use super::lookup::KnownPipelines;
use super::{Command, Recorder};
use crate::pipeline::{Layout, LineConstants, Pipeline};
use crate::render_pass::Parts;
use crate::stream::Counter;
use crate::{
    Assembly, BlendState, Capabilities, CaptureConstants, CaptureMode, DepthBias, DepthStencilState, DriverConstants,
    PipelineKey, Program, RasterState, Rect, StencilValues, TargetLayout, VertexLayout, Viewport,
};
use crate::{Buffer, MAX_COUNTER_BUFFERS, Modes, QueryKind};

/// The instances of a draw. A first one other than zero needs `Capabilities::base_instance`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instances {
    pub first: u32,
    pub count: u32,
}

impl From<u32> for Instances {
    #[inline]
    fn from(count: u32) -> Self {
        Self { first: 0, count }
    }
}

/// Draws whose arguments lie in a buffer, as Vulkan and GL both lay them out.
#[derive(Clone, Copy)]
pub struct Indirect {
    pub is_indexed: bool,
    /// A multiple of 4, as is the stride.
    pub offset: usize,
    /// More than one needs `Capabilities::multi_draw_indirect`.
    pub count: u32,
    pub stride: u32,
}

impl Indirect {
    #[inline]
    pub const fn command_bytes(is_indexed: bool) -> usize {
        if is_indexed { size_of::<vk::DrawIndexedIndirectCommand>() } else { size_of::<vk::DrawIndirectCommand>() }
    }

    /// Where the last command ends. There is one at least.
    #[inline]
    pub fn end(self) -> usize {
        let last = (self.count as usize - 1).saturating_mul(self.stride as usize).saturating_add(self.offset);
        last.saturating_add(Self::command_bytes(self.is_indexed))
    }
}

bitflags::bitflags! {
    /// What the command stream has not been told yet.
    #[derive(Clone, Copy, Default, PartialEq, Eq)]
    pub(super) struct Changed: u32 {
        const PROGRAM = 1 << 0;
        const VERTEX_LAYOUT = 1 << 1;
        const ASSEMBLY = 1 << 2;
        const RASTER = 1 << 3;
        const DEPTH_STENCIL = 1 << 4;
        const BLEND = 1 << 5;
        /// The last draw captured, or the next one does.
        const CAPTURE = 1 << 6;
        const VIEWPORT = 1 << 7;
        const SCISSOR = 1 << 8;
        const CONSTANTS = 1 << 9;
        const BLEND_CONSTANTS = 1 << 10;
        const STENCIL_VALUES = 1 << 11;
        const DEPTH_BIAS = 1 << 12;
        const LINE_WIDTH = 1 << 13;
        /// The pass has had no draw since it opened, was invalidated, or its occlusion query changed.
        const PASS = 1 << 14;

        /// Whatever is in the pipeline key.
        const KEY = Self::VIEWPORT.bits() - 1;
/// Whatever decides how a draw uses the pass's attachments and textures.
const ACCESS = Self::PROGRAM.bits() | Self::DEPTH_STENCIL.bits() | Self::BLEND.bits() | Self::PASS.bits();
    }
}

pub(super) struct DrawState {
    pub changed: Changed,
    /// The parts of the key that no pipeline on this device depends on.
    wholly_dynamic: Changed,
    key: PipelineKey,
    fingerprint: Fingerprint,
    /// The key's blend states from here on are the default.
    blend_count: usize,
    /// The colour slots that the key's blend states write.
    written_colors: Parts,
    pub layout: Layout,
    program: Option<Arc<Program>>,
    viewport: Viewport,
    scissor: Rect,
    /// The scissor is empty for now, in place of rasterizer discard.
    is_scissored_away: bool,
    constants: DriverConstants,
    counter_offsets: [u8; MAX_COUNTER_BUFFERS],
    blend_constants: [f32; 4],
    stencil_values: [StencilValues; 2],
    depth_bias: DepthBias,
    line_width: f32,
    captures_next_draw: bool,
    /// Where the next capture finds how far the last one went, and where it leaves that.
    pub counters: [Counter; 2],
    /// Its address. Pipelines are let go only between passes, so no other can have it.
    bound_pipeline: usize,
    pub pipelines: KnownPipelines,
}

impl DrawState {
    pub fn new(caps: &Capabilities, robust: bool) -> Self {
        let mut wholly_dynamic = Changed::empty();
        wholly_dynamic.set(Changed::VERTEX_LAYOUT, caps.dynamic_vertex_input);
        wholly_dynamic.set(Changed::DEPTH_STENCIL, caps.dynamic_state);
        wholly_dynamic.set(Changed::BLEND, caps.dynamic_blend);
        Self {
            changed: Changed::all(),
            wholly_dynamic,
            key: PipelineKey { robust, ..PipelineKey::default() },
            fingerprint: Fingerprint::default(),
            blend_count: 0,
            written_colors: Parts::default(),
            layout: Layout::default(),
            program: None,
            viewport: Viewport::default(),
            scissor: Rect::default(),
            is_scissored_away: false,
            constants: DriverConstants::default(),
            counter_offsets: Default::default(),
            blend_constants: [0.0; 4],
            stencil_values: Default::default(),
            depth_bias: DepthBias::default(),
            line_width: 1.0,
            captures_next_draw: false,
            counters: Default::default(),
            bound_pipeline: 0,
            pipelines: KnownPipelines::default(),
        }
    }

    /// Each pass is told everything afresh, so that it can be replayed, or dropped, on its own.
    pub fn start_pass(&mut self, targets: TargetLayout) {
        self.changed = Changed::all();
        self.fingerprint.replace(offset_of!(PipelineKey, targets), &mut self.key.targets, targets);
        (self.captures_next_draw, self.counters) = Default::default();
        self.bound_pipeline = 0;
    }

    /// The attachments that a draw with this state writes.
    #[inline]
    pub fn written_parts(&self) -> Parts {
        let mut parts = self.written_colors;
        parts.set(Parts::DEPTH, self.key.depth_stencil.depth_write);
        parts.set(Parts::STENCIL, self.key.depth_stencil.writes_stencil());
        parts
    }

    #[inline]
    fn used_parts(&self) -> Parts {
        let mut parts = self.written_colors;
        parts.set(Parts::DEPTH, self.key.depth_stencil.depth_test);
        parts.set(Parts::STENCIL, self.key.depth_stencil.stencil_test);
        parts.add(self.layout.fetched);
        parts
    }

    /// Makes the next draw report to the pass, even if nothing has changed.
    pub fn note_next_draw(&mut self) {
        self.changed |= Changed::PASS;
    }
}

/// Defines setters that store a value and flag it only if it differs.
macro_rules! setters {
    ($($(#[$meta:meta])* $name:ident($type:ty) => $field:ident, $flag:ident;)+) => {$(
        $(#[$meta])*
        #[inline]
        pub fn $name(&mut self, value: $type) {
            if self.state.$field != value {
                self.state.$field = value;
                self.state.changed |= Changed::$flag;
            }
        }
    )+};
}

/// As `setters`, for the parts of the pipeline key.
macro_rules! key_setters {
    ($($(#[$meta:meta])* $name:ident($type:ty) => $field:ident, $flag:ident;)+) => {$(
        $(#[$meta])*
        #[inline(always)]
        pub fn $name(&mut self, value: $type) {
            if self.state.fingerprint.replace(offset_of!(PipelineKey, $field), &mut self.state.key.$field, value) {
                self.state.changed |= Changed::$flag;
            }
        }
    )+};
}

impl Recorder {
    key_setters! {
        /// Exactly the locations that the program reads.
        set_vertex_layout(VertexLayout) => vertex, VERTEX_LAYOUT;
        set_assembly(Assembly) => assembly, ASSEMBLY;
        set_raster(RasterState) => raster, RASTER;
        set_modes(Modes) => modes, RASTER;
        set_exact_primitives(bool) => exact_primitives, RASTER;
        set_depth_stencil(DepthStencilState) => depth_stencil, DEPTH_STENCIL;
    }

    setters! {
        /// It is clamped to the device's limits.
        set_viewport(Viewport) => viewport, VIEWPORT;
        /// It is clipped to the targets.
        set_scissor(Rect) => scissor, SCISSOR;
        set_constants(DriverConstants) => constants, CONSTANTS;
        /// See [`DriverConstants::counter_offsets`].
        set_counter_offsets([u8; MAX_COUNTER_BUFFERS]) => counter_offsets, CONSTANTS;
        set_blend_constants([f32; 4]) => blend_constants, BLEND_CONSTANTS;
        /// Front, then back.
        set_stencil_values([StencilValues; 2]) => stencil_values, STENCIL_VALUES;
        set_depth_bias(DepthBias) => depth_bias, DEPTH_BIAS;
        /// It is clamped to the device's limits.
        set_line_width(f32) => line_width, LINE_WIDTH;
    }

    /// Sets the first `count` colour slots. The others are not written.
    #[inline(always)]
    pub fn set_blend(&mut self, count: usize, blend_of: impl Fn(usize) -> BlendState) {
        let state = &mut self.state;
        for slot in 0..count.max(std::mem::replace(&mut state.blend_count, count)) {
            let blend = if slot < count { blend_of(slot) } else { BlendState::default() };
            if state.fingerprint.replace(offset_of!(PipelineKey, blend) + slot, &mut state.key.blend[slot], blend) {
                state.changed |= Changed::BLEND;
                state.written_colors.set(Parts::color(slot), blend.write_mask != 0);
            }
        }
    }

    #[inline]
    pub fn set_program(&mut self, program: &Arc<Program>) {
        if self.state.program.as_ref().is_some_and(|current| Arc::ptr_eq(current, program)) {
            return;
        }
        if self.state.layout.raw != program.layout.raw {
            self.bound.change_layout(&self.state.layout, &program.layout);
            self.state.layout = program.layout;
            self.batch.commands.push(Command::UseLayout(program.layout.raw));
            self.update_exact_primitives();
        }
        self.state.program = Some(program.clone());
        self.state.changed |= Changed::PROGRAM;
    }

    #[inline]
    pub(super) fn update_exact_primitives(&mut self) {
        self.set_exact_primitives(self.state.layout.makes_primitives || self.queries.counts_primitives());
    }

    pub(super) fn bind_compute_pipeline(&mut self) {
        let DrawState { program, pipelines, .. } = &mut self.state;
        let (program, key) =
            (program.as_ref().expect("a dispatch needs a program"), PipelineKey::dispatch(self.is_robust));
        pipelines.find(program, &key, Fingerprint::default(), &mut self.counters).bind(&mut self.batch, self.position);
    }

    pub(super) fn send_constants(&mut self) {
        self.batch.commands.push(Command::SetConstants(self.batch.constants.len() as u32));
        self.batch
            .constants
            .push(DriverConstants { counter_offsets: self.state.counter_offsets, ..self.state.constants });
    }

    /// The states that a new program is likely to be drawn with, likeliest first. `current` is the state that the
    /// context has now; its vertex layout is ignored.
    pub fn likely_keys(&self, program: &Program, current: &PipelineKey) -> Vec<PipelineKey> {
        self.state.pipelines.history.likely_keys(program, &PipelineKey { robust: self.is_robust, ..*current })
    }

    pub(super) fn capture_next_draw(&mut self, constants: CaptureConstants) {
        self.state.captures_next_draw = true;
        self.state.changed |= Changed::CAPTURE;
        self.set_constants(DriverConstants { capture: constants, ..self.state.constants });
    }

    /// The compute pipeline that captures a draw with the present state, and its push constants.
    pub(super) fn capture_pipeline(&mut self, capture: CaptureConstants) -> (Arc<Pipeline>, DriverConstants) {
        let DrawState { key, fingerprint, program, pipelines, constants, .. } = &mut self.state;
        let (mut key, mut fingerprint) = (*key, *fingerprint);
        fingerprint.replace(offset_of!(PipelineKey, capturing), &mut key.capturing, true);
        let program = program.as_ref().expect("a draw needs a program");
        let known = pipelines.find(program, &key, fingerprint, &mut self.counters);
        (known.pipeline.clone(), DriverConstants { capture, ..*constants })
    }

    /// The pass must be open, with a program set and its resources bound.
    #[inline]
    pub fn draw(&mut self, first: u32, count: u32, instances: Instances) {
        self.push_draw(|| Command::Draw { first, count, instances });
    }

    /// As [`Self::draw`]. `first` counts indices from the index buffer's offset.
    #[inline]
    pub fn draw_indexed(&mut self, first: u32, count: u32, base_vertex: i32, instances: Instances) {
        self.push_draw(|| Command::DrawIndexed { first, count, instances, base_vertex });
    }

    /// As [`Self::draw`], after [`Self::use_indirect_buffer`].
    #[inline]
    pub fn draw_indirect(&mut self, buffer: &Buffer, draws: Indirect) {
        assert!(draws.end() <= buffer.size(), "command outside its buffer");
        let Indirect { is_indexed, offset, count, stride } = draws;
        self.push_draw(|| Command::DrawIndirect {
            is_indexed,
            offset: offset as u32,
            count,
            stride,
            buffer: buffer.raw,
        });
    }

    #[inline(always)]
    fn push_draw(&mut self, draw: impl Fn() -> Command) {
        debug_assert!(self.pass.is_some());
        if !self.state.changed.is_empty() {
            self.apply_changes();
            if self.state.key.capturing {
                return self.push_capturing_draw(draw());
            }
        }
        self.batch.push(draw);
    }

    #[cold]
    fn push_capturing_draw(&mut self, draw: Command) {
        match self.device.caps.capture {
            CaptureMode::Native => {
                let [begin, end] = std::mem::take(&mut self.state.counters);
                let query = (end.capture_buffers > 0).then(|| self.begin_segment(QueryKind::Captured)).flatten();
                self.batch.commands.extend([Command::BeginCapture(begin), draw, Command::EndCapture(end)]);
                self.batch.commands.extend(query.map(|slot| Command::EndQuery(QueryKind::Captured, slot)));
            }
            CaptureMode::Stores | CaptureMode::Compute => self.batch.commands.push(draw),
        }
        self.state.changed |= Changed::CAPTURE;
        if self.state.key.only_captures(&self.device.caps) && !self.state.key.raster.discard {
            self.apply_changes();
            self.batch.commands.push(draw);
        }
    }

    fn apply_changes(&mut self) {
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
