//! The pipeline that the present state would need, as a hint for a program that has just been linked.

use glesvk_formats::Primitive;
use glesvk_programs::NumericMasks;
use glesvk_vulkan::{PipelineKey, Program};

use super::assembly;
use super::lower::Targets;
use crate::Context;

impl Context {
    pub(crate) fn likely_keys(&self, program: &Program, outputs: NumericMasks) -> Vec<PipelineKey> {
        let Some((target, targets)) = self.likely_draw_target() else { return Vec::new() };
        let colors = Targets::new(&target, &self.extensions);
        let key = PipelineKey {
            blend: std::array::from_fn(|index| self.fixed.lower_blend(index, &colors, outputs)),
            depth_stencil: self.fixed.lower_depth_stencil(&target),
            raster: self.fixed.lower_raster(&target),
            assembly: assembly(Primitive::Triangles, false),
            targets,
            ..PipelineKey::default()
        };
        self.recorder.likely_keys(program, &key)
    }
}
