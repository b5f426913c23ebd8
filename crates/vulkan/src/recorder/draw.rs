//! Draw state and draws. Setters note what changed; a draw turns that into commands and, if need be, a pipeline.

use std::hash::BuildHasher;
use std::sync::Arc;

use ash::vk;
use foldhash::fast::FixedState;

use super::{Command, Recorder};
use crate::pipeline::{KeyHistory, Layout, Pipeline};
use crate::usage::Id;
use crate::{
    Assembly, BlendState, CaptureConstants, CaptureMode, DepthBias, DepthStencilState, DriverConstants,
    MAX_COLOR_ATTACHMENTS, PipelineKey, Program, RasterState, Rect, StencilValues, TargetLayout, VertexLayout,
    Viewport,
};

const RECENT_PIPELINES: usize = 256;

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
    }
}

/// A recently used pipeline, in a table indexed by a hash of the program and key.
struct Recent {
    program: Id,
    key: PipelineKey,
    pipeline: Arc<Pipeline>,
    /// Where the pipeline is in the batch's list, if `stamp` is in this batch.
    index: u32,
    stamp: u64,
}

pub(super) struct DrawState {
    pub changed: Changed,
    pub key: PipelineKey,
    pub layout: Layout,
    program: Option<Arc<Program>>,
    viewport: Viewport,
    scissor: Rect,
    constants: DriverConstants,
    blend_constants: [f32; 4],
    stencil_values: [StencilValues; 2],
    depth_bias: DepthBias,
    line_width: f32,
    captures_next_draw: bool,
    /// Its address. The batch holds the pipeline, so no other can have it.
    bound_pipeline: usize,
    recent: Box<[Option<Box<Recent>>; RECENT_PIPELINES]>,
    history: KeyHistory,
}

impl Default for DrawState {
    fn default() -> Self {
        Self {
            changed: Changed::all(),
            key: PipelineKey::default(),
            layout: Layout::default(),
            program: None,
            viewport: Viewport::default(),
            scissor: Rect::default(),
            constants: DriverConstants::default(),
            blend_constants: [0.0; 4],
            stencil_values: Default::default(),
            depth_bias: DepthBias::default(),
            line_width: 1.0,
            captures_next_draw: false,
            bound_pipeline: 0,
            recent: Box::new([const { None }; RECENT_PIPELINES]),
            history: KeyHistory::default(),
        }
    }
}

impl DrawState {
    /// Each pass is told everything afresh, so that it can be replayed, or dropped, on its own.
    pub fn start_pass(&mut self, targets: TargetLayout) {
        self.changed = Changed::all();
        self.key.targets = targets;
        self.captures_next_draw = false;
        self.bound_pipeline = 0;
    }

    /// After a failed compile, so that the next draw tries again.
    pub fn forget_pipelines(&mut self) {
        self.recent.fill_with(|| None);
    }
}

/// Defines setters that store a value and flag it only if it differs.
macro_rules! setters {
    ($($(#[$meta:meta])* $name:ident($type:ty) => $($field:ident).+, $flag:ident, $compare:path;)+) => {$(
        $(#[$meta])*
        #[inline]
        pub fn $name(&mut self, value: $type) {
            if !$compare(&self.state.$($field).+, &value) {
                self.state.$($field).+ = value;
                self.state.changed |= Changed::$flag;
            }
        }
    )+};
}

#[inline]
fn same_bytes<T: bytemuck::NoUninit>(a: &T, b: &T) -> bool {
    bytemuck::bytes_of(a) == bytemuck::bytes_of(b)
}

#[inline]
fn same_blends(a: &[BlendState; MAX_COLOR_ATTACHMENTS], b: &[BlendState; MAX_COLOR_ATTACHMENTS]) -> bool {
    a.iter().zip(b).all(|(a, b)| same_bytes(a, b))
}

impl Recorder {
    setters! {
        /// Exactly the locations that the program reads.
        set_vertex_layout(VertexLayout) => key.vertex, VERTEX_LAYOUT, same_bytes;
        set_assembly(Assembly) => key.assembly, ASSEMBLY, same_bytes;
        set_raster(RasterState) => key.raster, RASTER, same_bytes;
        set_depth_stencil(DepthStencilState) => key.depth_stencil, DEPTH_STENCIL, same_bytes;
        set_blend([BlendState; MAX_COLOR_ATTACHMENTS]) => key.blend, BLEND, same_blends;
        /// It is clamped to the device's limits.
        set_viewport(Viewport) => viewport, VIEWPORT, PartialEq::eq;
        /// It is clipped to the targets.
        set_scissor(Rect) => scissor, SCISSOR, PartialEq::eq;
        set_constants(DriverConstants) => constants, CONSTANTS, same_bytes;
        set_blend_constants([f32; 4]) => blend_constants, BLEND_CONSTANTS, same_bytes;
        /// Front, then back.
        set_stencil_values([StencilValues; 2]) => stencil_values, STENCIL_VALUES, PartialEq::eq;
        set_depth_bias(DepthBias) => depth_bias, DEPTH_BIAS, PartialEq::eq;
        /// It is clamped to the device's limits.
        set_line_width(f32) => line_width, LINE_WIDTH, PartialEq::eq;
    }

    #[inline]
    pub fn set_program(&mut self, program: &Arc<Program>) {
        if self.state.program.as_ref().is_some_and(|current| Arc::ptr_eq(current, program)) {
            return;
        }
        if self.state.layout.raw != program.layout.raw {
            self.state.layout = program.layout;
            self.bound.forget_program_sets();
            self.batch.commands.push(Command::UseLayout(program.layout.raw));
        }
        self.state.program = Some(program.clone());
        self.state.changed |= Changed::PROGRAM;
    }

    /// Starts compiling the pipelines that a new program is likely to be drawn with. `current` is the state that the
    /// context has now; its vertex layout is ignored.
    pub fn warm_likely(&self, program: &Program, current: &PipelineKey) {
        self.state.history.warm_likely(program, current);
    }

    pub(super) fn capture_next_draw(&mut self, constants: CaptureConstants) {
        self.state.captures_next_draw = true;
        self.state.changed |= Changed::CAPTURE;
        self.set_constants(DriverConstants { capture: constants, ..self.state.constants });
    }

    /// The pass must be open, with a program set and its resources bound.
    #[inline]
    pub fn draw(&mut self, first: u32, count: u32, instances: u32) {
        self.push_draw(Command::Draw { first, count, instances });
    }

    /// As [`Self::draw`]. `first` counts indices from the index buffer's offset.
    #[inline]
    pub fn draw_indexed(&mut self, first: u32, count: u32, base_vertex: i32, instances: u32) {
        self.push_draw(Command::DrawIndexed { first, count, instances, base_vertex });
    }

    #[inline]
    fn push_draw(&mut self, draw: Command) {
        debug_assert!(self.pass.is_some());
        if !self.state.changed.is_empty() {
            self.apply_changes();
            if self.state.key.capturing {
                return self.push_capturing_draw(draw);
            }
        }
        self.batch.commands.push(draw);
    }

    #[cold]
    fn push_capturing_draw(&mut self, draw: Command) {
        match self.device.caps.capture {
            CaptureMode::Native => self.batch.commands.extend([Command::BeginCapture, draw, Command::EndCapture]),
            CaptureMode::Stores => self.batch.commands.push(draw),
        }
        self.state.changed |= Changed::CAPTURE;
    }

    fn apply_changes(&mut self) {
        let changed = std::mem::take(&mut self.state.changed);
        if changed.intersects(Changed::KEY) {
            self.state.key.capturing = std::mem::take(&mut self.state.captures_next_draw);
            self.bind_pipeline();
            self.send_key_state(changed);
        }
        if changed.intersects(!Changed::KEY) {
            self.send_other_state(changed);
        }
    }

    #[inline]
    fn bind_pipeline(&mut self) {
        let DrawState { key, program, recent, history, bound_pipeline, .. } = &mut self.state;
        let program = program.as_ref().expect("a draw needs a program");
        let hash = FixedState::with_seed(program.id.0).hash_one(bytemuck::bytes_of(key));
        let recent = match &mut recent[hash as usize % RECENT_PIPELINES] {
            Some(recent) if recent.program == program.id && recent.key == *key => {
                self.counters.recent_pipeline_hits += 1;
                recent
            }
            slot => {
                let (pipeline, readiness) = program.pipeline(key);
                if readiness.is_some() {
                    self.counters.new_pipeline_keys += 1;
                    history.note(key);
                } else {
                    self.counters.program_pipeline_hits += 1;
                }
                let recent = Recent { program: program.id, key: *key, pipeline, index: 0, stamp: 0 };
                match slot {
                    Some(old) => **old = recent,
                    None => *slot = Some(Box::new(recent)),
                }
                slot.as_mut().expect("it was just filled")
            }
        };
        let address = Arc::as_ptr(&recent.pipeline).addr();
        if std::mem::replace(bound_pipeline, address) == address {
            return;
        }
        if !self.position.is_in_batch(recent.stamp) {
            (recent.index, recent.stamp) = (self.batch.pipelines.len() as u32, self.position.now);
            self.batch.pipelines.push(recent.pipeline.clone());
        }
        self.batch.commands.push(Command::BindPipeline(recent.index));
        if let (true, Some(open)) = (program.samples_in_vertex_stage, &mut self.pass) {
            open.pass.samples_in_vertex_stage = true;
        }
    }

    /// Sends the parts of the key that this device sets dynamically.
    #[inline]
    fn send_key_state(&mut self, changed: Changed) {
        let (caps, key, batch) = (&self.device.caps, &self.state.key, &mut self.batch);
        if changed.contains(Changed::VERTEX_LAYOUT) && (caps.dynamic_vertex_input || caps.dynamic_state) {
            batch.commands.push(Command::SetVertexLayout(batch.vertex_layouts.len() as u32));
            batch.vertex_layouts.push(key.vertex);
        }
        if caps.dynamic_state {
            if changed.contains(Changed::ASSEMBLY) {
                batch.commands.push(Command::SetAssembly(key.assembly));
            }
            if changed.contains(Changed::RASTER) {
                batch.commands.push(Command::SetRaster(key.raster));
            }
            if changed.contains(Changed::DEPTH_STENCIL) {
                batch.commands.push(Command::SetDepthStencil(key.depth_stencil));
            }
        }
        if changed.contains(Changed::BLEND) && caps.dynamic_blend {
            // Vulkan wants the state set even by a pass without colour attachments.
            for (slot, &state) in key.blend[..key.targets.color_count().max(1)].iter().enumerate() {
                batch.commands.push(Command::SetBlend { slot: slot as u8, state });
            }
        }
    }

    fn send_other_state(&mut self, changed: Changed) {
        if changed.contains(Changed::PASS) {
            self.note_draw_in_pass();
        }
        let (caps, state, batch) = (&self.device.caps, &self.state, &mut self.batch);
        if changed.contains(Changed::VIEWPORT) {
            batch.commands.push(Command::SetViewport(batch.viewports.len() as u32));
            batch.viewports.push(clamp_viewport(state.viewport, &caps.limits));
        }
        if let (true, Some(targets)) = (changed.contains(Changed::SCISSOR), &self.targets) {
            batch.commands.push(Command::SetScissor(state.scissor.clipped_to(targets.size())));
        }
        if changed.contains(Changed::CONSTANTS) {
            batch.commands.push(Command::SetConstants(batch.constants.len() as u32));
            batch.constants.push(state.constants);
        }
        let [thinnest, widest] = if caps.wide_lines { caps.limits.line_width_range } else { [1.0; 2] };
        for (flag, command) in [
            (Changed::BLEND_CONSTANTS, Command::SetBlendConstants(state.blend_constants)),
            (Changed::STENCIL_VALUES, Command::SetStencilValues(state.stencil_values)),
            (Changed::DEPTH_BIAS, Command::SetDepthBias(state.depth_bias)),
            (Changed::LINE_WIDTH, Command::SetLineWidth(state.line_width.max(thinnest).min(widest))),
        ] {
            if changed.contains(flag) {
                batch.commands.push(command);
            }
        }
    }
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
