//! The state of the stages that have no shader: rasterisation, the per-fragment tests, blending and clear values.

mod blend;
mod capability;
mod depth_stencil;
mod primitives;
mod raster;

use glesvk_vulkan::LogicOp;

pub use blend::{BlendEquation, BlendFactor, ColorTarget};
pub use capability::Capability;
pub use depth_stencil::{StencilFace, StencilOp};
pub use primitives::{ClipDepth, ClipOrigin};
pub use raster::{Face, Hint, HintTarget, Winding};

use crate::base::compare::CompareFunc;
use crate::base::transform::Rect;
use crate::{Context, GlResult};

#[derive(Clone, Debug)]
pub(crate) struct FixedFunction {
    /// One bit for each [`Capability`], except those that are stored elsewhere: blending and the debug switches.
    enabled: u32,

    pub viewport: Rect,
    pub depth_range: [f32; 2],
    pub scissor: Rect,

    pub cull_face: Face,
    pub front_face: Winding,
    pub line_width: f32,
    pub polygon_offset_factor: f32,
    pub polygon_offset_units: f32,
    pub sample_coverage_value: f32,
    pub sample_coverage_invert: bool,
    pub polygon_offset_clamp: f32,
    pub sample_mask: u32,
    pub min_sample_shading: f32,

    pub patch_vertices: u32,
    /// A hint that no Vulkan device takes.
    pub bounding_box: [f32; 8],
    pub clip_origin: ClipOrigin,
    pub clip_depth: ClipDepth,

    pub depth_func: CompareFunc,
    pub depth_mask: bool,
    pub stencil_front: StencilFace,
    pub stencil_back: StencilFace,

    /// By draw buffer. The queries without an index read the first.
    pub color_targets: blend::ColorTargets,
    pub blend_color: [f32; 4],
    /// These two are OpenGL ES 1.1's.
    pub logic_op: LogicOp,
    pub alpha_to_one: bool,

    /// Not clamped, because float attachments take any value.
    pub clear_color: [f32; 4],
    pub clear_depth: f32,
    pub clear_stencil: i32,

    /// By [`HintTarget`].
    pub hints: [Hint; HintTarget::COUNT],
}

impl Default for FixedFunction {
    fn default() -> Self {
        Self {
            enabled: Capability::Dither.bit()
                | Capability::FramebufferSrgb.bit()
                | Capability::BlendAdvancedCoherent.bit(),
            viewport: Rect::default(),
            depth_range: [0.0, 1.0],
            scissor: Rect::default(),
            cull_face: Face::Back,
            front_face: Winding::CounterClockwise,
            line_width: 1.0,
            polygon_offset_factor: 0.0,
            polygon_offset_units: 0.0,
            sample_coverage_value: 1.0,
            sample_coverage_invert: false,
            polygon_offset_clamp: 0.0,
            sample_mask: u32::MAX,
            min_sample_shading: 0.0,
            patch_vertices: 3,
            bounding_box: [-1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0],
            clip_origin: ClipOrigin::LowerLeft,
            clip_depth: ClipDepth::NegativeOneToOne,
            depth_func: CompareFunc::Less,
            depth_mask: true,
            stencil_front: StencilFace::INITIAL,
            stencil_back: StencilFace::INITIAL,
            color_targets: blend::ColorTargets::INITIAL,
            blend_color: [0.0; 4],
            logic_op: LogicOp::Off,
            alpha_to_one: false,
            clear_color: [0.0; 4],
            clear_depth: 1.0,
            clear_stencil: 0,
            hints: [Hint::DontCare; HintTarget::COUNT],
        }
    }
}

impl FixedFunction {
    /// The scissor box, if its test is on.
    #[inline]
    pub fn active_scissor(&self) -> Option<Rect> {
        self.is_enabled(Capability::ScissorTest).then_some(self.scissor)
    }
}

impl Context {
    pub fn clear_color(&mut self, red: f32, green: f32, blue: f32, alpha: f32) -> GlResult {
        self.fixed.clear_color = [red, green, blue, alpha];
        Ok(())
    }

    pub fn clear_depthf(&mut self, depth: f32) -> GlResult {
        self.fixed.clear_depth = saturate(depth);
        Ok(())
    }

    pub fn clear_stencil(&mut self, stencil: i32) -> GlResult {
        self.fixed.clear_stencil = stencil;
        Ok(())
    }
}

/// Clamps to [0, 1]. NaN becomes 0, because Vulkan accepts none.
#[inline]
pub(crate) fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}
