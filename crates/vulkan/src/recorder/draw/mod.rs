//! Draw state and draws. Setters note what changed; a draw turns that into commands and, if need be, a pipeline.

mod arguments;
mod send;

use std::mem::offset_of;
use std::sync::Arc;

pub use self::arguments::{Indirect, Instances};
use super::fingerprint::Fingerprint;
use super::lookup::KnownPipelines;
use super::{Command, Recorder};
use crate::pipeline::{Layout, Pipeline};
use crate::render_pass::Parts;
use crate::stream::Counter;
use crate::{
    Assembly, BlendState, Capabilities, CaptureConstants, CaptureMode, DepthBias, DepthStencilState, DriverConstants,
    PipelineKey, Program, RasterState, Rect, StencilValues, TargetLayout, VertexLayout, Viewport,
};
use crate::{Buffer, MAX_COUNTER_BUFFERS, Modes, QueryKind};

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
}
