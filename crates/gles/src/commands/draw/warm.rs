//! The pipeline that the present state would need, as a hint for a program that has just been linked.

use std::sync::Arc;

use glesvk_formats::Primitive;
use glesvk_glsl::Stage;
use glesvk_programs::{LinkedProgram, NumericMasks, can_run};
use glesvk_vulkan::{PipelineKey, Priority, Program};

use super::assembly;
use super::lower::Targets;
use crate::Context;

impl Context {
    /// Starts on the pipelines that a program will need, unless an earlier run has said which those are.
    pub(crate) fn warm_up(&self, linked: &Arc<LinkedProgram>) {
        let stages = linked.reflection().stages;
        if stages.contains(Stage::Compute) {
            linked.gpu.warm(&PipelineKey::dispatch(self.flags.robust_access), Priority::Recorded);
        } else if stages.contains(Stage::Fragment) && can_run(stages) && linked.take_need_for_guesses() {
            self.programs.cache.offer_guesses(linked, self.likely_keys(&linked.gpu, linked.outputs));
        }
    }

    fn likely_keys(&self, program: &Program, outputs: NumericMasks) -> Vec<PipelineKey> {
        let Some((target, targets)) = self.likely_draw_target() else { return Vec::new() };
        let colors = Targets::new(&target, &self.extensions);
        let key = PipelineKey {
            blend: std::array::from_fn(|index| self.fixed.lower_blend(index, &colors, outputs)),
            depth_stencil: self.fixed.lower_depth_stencil(&target),
            raster: self.fixed.lower_raster(&target),
            assembly: assembly(Primitive::Triangles, false),
            modes: self.fixed.lower_modes(&target, false),
            targets,
            ..PipelineKey::default()
        };
        self.recorder.likely_keys(program, &key)
    }
}
