//! The pipeline that the present state would need, as a hint for a program that has just been linked.

use glesvk_formats::Primitive;
use glesvk_glsl::Reflection;
use glesvk_vulkan::{self as vulkan, PipelineKey};

use super::assembly;
use super::lower::{Outputs, Targets};
use crate::Context;

impl Context {
    pub(crate) fn warm_likely_pipelines(&self, program: &vulkan::Program, reflection: &Reflection) {
        let Some((target, targets)) = self.likely_draw_target() else { return };
        let (colors, outputs) = (Targets::new(&target, &self.extensions), Outputs::new(reflection));
        let key = PipelineKey {
            blend: std::array::from_fn(|index| self.fixed.lower_blend(index, &colors, outputs)),
            depth_stencil: self.fixed.lower_depth_stencil(&target),
            raster: self.fixed.lower_raster(&target),
            assembly: assembly(Primitive::Triangles, false),
            targets,
            ..PipelineKey::default()
        };
        self.recorder.warm_likely(program, &key);
    }
}
