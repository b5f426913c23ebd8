//! The state that, with a program, decides a pipeline.

use std::hash::{Hash, Hasher};

use bytemuck::NoUninit;

use crate::{
    Assembly, BlendState, Capabilities, CaptureMode, CullMode, DepthStencilState, FrontFace, LogicOp,
    MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES, RasterState, Robustness, TargetLayout, Topology, VertexLayout,
};
use crate::{Modes, PrimitiveCounter};

/// All the state of a draw that some device bakes into pipelines. It does not depend on what this device can set
/// dynamically, so a key recorded on one device warms the right pipeline on another.
#[derive(Clone, Copy, Debug, Default, Eq)]
#[repr(C)]
pub struct PipelineKey {
    pub vertex: VertexLayout,
    pub blend: [BlendState; MAX_COLOR_ATTACHMENTS],
    pub depth_stencil: DepthStencilState,
    pub targets: TargetLayout,
    pub raster: RasterState,
    pub assembly: Assembly,
    pub modes: Modes,
    /// Transform feedback is running.
    pub capturing: bool,
    /// The program's own stages make the primitives, or a query counts them, so lines must stay lines.
    pub exact_primitives: bool,
    /// The context has robust access.
    pub robust: bool,
}

// SAFETY: no field has padding, and the assertion below shows that there is none between them. The derive would do,
// but for the array, which it accepts only of `Pod`.
unsafe impl NoUninit for PipelineKey {}
const _: () = assert!(size_of::<PipelineKey>() == 64 + 64 + 12 + 13 + 8 + 2 + 4 + 3);

impl PartialEq for PipelineKey {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        bytemuck::bytes_of(self) == bytemuck::bytes_of(other)
    }
}

impl Hash for PipelineKey {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(bytemuck::bytes_of(self));
    }
}

impl PipelineKey {
    /// The key of a compute program's one pipeline.
    pub fn dispatch(robust: bool) -> Self {
        Self { robust, ..Self::default() }
    }

    /// A draw has a sample at least.
    pub fn is_dispatch(&self) -> bool {
        self.targets.samples() == 0
    }

    /// Drops what the device sets dynamically. Keys that are then equal share a pipeline.
    pub(crate) fn baked(mut self, caps: &Capabilities) -> Self {
        self.raster = self.device_raster(caps);
        self.exact_primitives &= caps.expands_lines;
        self.robust &= caps.robustness == Robustness::PerPipeline;
        if self.captures_by_compute(caps) {
            return Self { capturing: true, robust: self.robust, ..Self::default() };
        }
        if caps.dynamic_vertex_input {
            self.vertex = VertexLayout::default();
        }
        if caps.dynamic_blend {
            self.blend = Default::default();
        }
        if caps.dynamic_state {
            let front_face = FrontFace::default();
            self.raster = RasterState { front_face, depth_bias: false, discard: false, ..self.raster };
            self.depth_stencil = DepthStencilState::default();
            self.assembly.primitive_restart = false;
        }
        if caps.dynamic_cull {
            self.raster.cull = CullMode::None;
        }
        if caps.dynamic_topology {
            self.assembly.topology = self.assembly.topology.class();
        }
        if caps.dynamic_strides {
            self.vertex.strides = [0; MAX_VERTEX_ATTRIBUTES];
        }
        self
    }

    /// Whether its pipeline is the compute one that does a draw's transform feedback, and nothing else.
    pub(crate) fn captures_by_compute(&self, caps: &Capabilities) -> bool {
        self.capturing && caps.capture == CaptureMode::Compute
    }

    /// Whether the draw is of lines that become triangles. Multisampled lines are meant to be rectangles.
    #[inline]
    pub(crate) fn expands_lines(&self, caps: &Capabilities) -> bool {
        caps.expands_lines
            && self.assembly.topology.class() == Topology::Lines
            && (self.targets.samples(), self.targets.traits.views) == (1, 0)
            && !self.exact_primitives
    }

    /// Native transform feedback would record those triangles. So one draw records the lines, and a second shows them.
    #[inline]
    pub(crate) fn only_captures(&self, caps: &Capabilities) -> bool {
        self.capturing && caps.capture == CaptureMode::Native && self.expands_lines(caps)
    }

    /// Whether the draw's primitives are to be thrown away before they are rasterised.
    #[inline]
    pub(crate) fn discards(&self, caps: &Capabilities) -> bool {
        self.raster.discard || self.only_captures(caps)
    }

    /// Whether an empty scissor stands in for discarding. That is never baked, since such a pipeline lacks the state
    /// that others set. And not every device counts the primitives that it discards.
    #[inline]
    pub(crate) fn discards_by_scissor(&self, caps: &Capabilities) -> bool {
        let is_counted = caps.primitive_counter == PrimitiveCounter::Generated { even_if_discarded: true };
        self.discards(caps) && (!caps.dynamic_state || (self.exact_primitives && !is_counted))
    }

    /// The raster state to give the device. What applies only to polygons must spare the triangles of a line.
    #[inline]
    pub(crate) fn device_raster(&self, caps: &Capabilities) -> RasterState {
        let raster = RasterState { discard: self.discards(caps) && !self.discards_by_scissor(caps), ..self.raster };
        match self.expands_lines(caps) {
            true => RasterState {
                cull: CullMode::None,
                front_face: FrontFace::CounterClockwise,
                depth_bias: false,
                ..raster
            },
            false => raster,
        }
    }

    /// Of a baked key, what the library of shader stages depends on.
    pub(crate) fn shader_stages(self, caps: &Capabilities) -> Self {
        let topology = match self.assembly.topology.class() {
            Topology::Lines if !self.expands_lines(caps) => Topology::Triangles,
            class => class,
        };
        let assembly = Assembly { topology, primitive_restart: false };
        let raster = RasterState { logic_op: LogicOp::Off, ..self.raster };
        Self { vertex: VertexLayout::default(), blend: Default::default(), raster, assembly, ..self }
    }
}
