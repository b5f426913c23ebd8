//! The state that, with a program, decides a pipeline.

use std::hash::{Hash, Hasher};

use bytemuck::NoUninit;

use crate::{
    Assembly, BlendState, Capabilities, DepthStencilState, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES, RasterState,
    TargetLayout, Topology, VertexLayout,
};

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
    /// Transform feedback is running.
    pub capturing: bool,
    /// Always zero: it makes the size even, so that there is no padding.
    pub reserved: u8,
}

// SAFETY: no field has padding, and the assertion below shows that there is none between them. The derive would do,
// but for the array, which it accepts only of `Pod`.
unsafe impl NoUninit for PipelineKey {}
const _: () = assert!(size_of::<PipelineKey>() == 64 + 64 + 12 + 10 + 6 + 2 + 1 + 1);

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
    /// Drops what the device sets dynamically. Keys that are then equal share a pipeline.
    pub(crate) fn baked(mut self, caps: &Capabilities) -> Self {
        if caps.dynamic_vertex_input {
            self.vertex = VertexLayout::default();
        }
        if caps.dynamic_blend {
            self.blend = Default::default();
        }
        if caps.dynamic_state {
            let RasterState { alpha_to_coverage, masked_samples, .. } = self.raster;
            self.raster = RasterState { alpha_to_coverage, masked_samples, ..RasterState::default() };
            self.depth_stencil = DepthStencilState::default();
            self.assembly = Assembly { topology: self.assembly.topology.class(), primitive_restart: false };
            self.vertex.strides = [0; MAX_VERTEX_ATTRIBUTES];
        }
        self
    }

    /// Of a baked key, what the library of shader stages depends on.
    pub(crate) fn shader_stages(self) -> Self {
        let assembly = Assembly { topology: Topology::Triangles, primitive_restart: false };
        Self { vertex: VertexLayout::default(), blend: Default::default(), assembly, ..self }
    }
}
