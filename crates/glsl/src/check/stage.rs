//! `layout(...) in;` and `layout(...) out;`.

use std::ops::RangeInclusive;

use super::{Checker, Kinds, Qualifiers};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{Stage, StageLayout};

impl Checker<'_> {
    pub(super) fn set_input_layout(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<()> {
        self.allow(at, qualifiers, Kinds::STORAGE | Kinds::STAGE_INPUT | Kinds::POINTS, "the inputs as a whole")?;
        let (new, old, limits) = (qualifiers.stage, self.shader.layout, self.limits);
        self.check_range(at, "the number of views", new.view_count, 1..=limits.max_views)?;
        self.check_range(at, "the number of invocations", new.invocations, 1..=limits.max_geometry_shader_invocations)?;
        if let Some(size) = new.workgroup_size {
            for (side, limit) in size.into_iter().zip(limits.max_compute_work_group_size) {
                self.check_range(at, "this side of a work group", Some(side), 1..=limit)?;
            }
            let invocations = size.into_iter().fold(1, u32::saturating_mul);
            self.check_range(
                at,
                "the size of a work group",
                Some(invocations),
                1..=limits.max_compute_work_group_invocations,
            )?;
        }
        self.shader.layout = StageLayout {
            workgroup_size: self.agree(at, old.workgroup_size, new.workgroup_size)?,
            view_count: self.agree(at, old.view_count, new.view_count)?,
            input: self.agree(at, old.input, new.input)?,
            invocations: self.agree(at, old.invocations, new.invocations)?,
            mode: self.agree(at, old.mode, new.mode)?,
            spacing: self.agree(at, old.spacing, new.spacing)?,
            clockwise: self.agree(at, old.clockwise, new.clockwise)?,
            point_mode: old.point_mode || new.point_mode,
            early_fragment_tests: old.early_fragment_tests || new.early_fragment_tests,
            ..old
        };
        match (old.input, new.input) {
            (None, Some(input)) => self.size_earlier_arrays(at, input.vertices()),
            _ => Ok(()),
        }
    }

    pub(super) fn set_output_layout(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<()> {
        self.allow(at, qualifiers, Kinds::STORAGE | Kinds::STAGE_OUTPUT | Kinds::POINTS, "the outputs as a whole")?;
        let (new, old, limits) = (qualifiers.stage, self.shader.layout, self.limits);
        self.check_range(at, "the number of vertices", new.patch_vertices, 1..=limits.max_patch_vertices)?;
        self.check_range(at, "the number of vertices", new.max_vertices, 0..=limits.max_geometry_output_vertices)?;
        self.shader.layout = StageLayout {
            patch_vertices: self.agree(at, old.patch_vertices, new.patch_vertices)?,
            output: self.agree(at, old.output, new.output)?,
            max_vertices: self.agree(at, old.max_vertices, new.max_vertices)?,
            blend_equations: old.blend_equations | new.blend_equations,
            ..old
        };
        match (old.patch_vertices, new.patch_vertices) {
            (None, Some(vertices)) => self.size_earlier_arrays(at, vertices),
            _ => Ok(()),
        }
    }

    fn check_range(&mut self, at: Offset, what: &str, value: Option<u32>, range: RangeInclusive<u32>) -> Result<()> {
        if value.is_some_and(|value| !range.contains(&value)) {
            return Err(self.error(at, format!("{what} must be from {} to {}", range.start(), range.end())));
        }
        Ok(())
    }

    fn agree<T: PartialEq>(&mut self, at: Offset, old: Option<T>, new: Option<T>) -> Result<Option<T>> {
        self.ensure(old.is_none() || new.is_none() || old == new, at, "this layout contradicts an earlier one")?;
        Ok(old.or(new))
    }

    fn size_earlier_arrays(&mut self, at: Offset, vertices: u32) -> Result<()> {
        self.ensure(self.highest_vertex < vertices, at, "an earlier index is beyond this number of vertices")?;
        let arrays: Vec<_> = self
            .shader
            .variables
            .iter()
            .filter(|(_, variable)| variable.per_vertex)
            .map(|(handle, _)| handle)
            .collect();
        arrays.into_iter().try_for_each(|handle| self.size_by_vertices(at, handle))
    }

    /// What the stage needs and the shader has not declared, worded to follow "the geometry shader".
    pub(super) fn missing_layout(&self) -> Option<&'static str> {
        let layout = &self.shader.layout;
        match self.language.stage {
            Stage::TessControl if layout.patch_vertices.is_none() => Some("needs 'layout(vertices = ...) out'"),
            Stage::TessEvaluation if layout.mode.is_none() => {
                Some("needs a layout with 'triangles', 'quads' or 'isolines'")
            }
            Stage::Geometry if layout.geometry().is_none() => {
                Some("needs layouts with its input primitive, its output primitive and 'max_vertices'")
            }
            Stage::Compute if layout.workgroup_size.is_none() => Some("needs 'layout(local_size_x = ...) in'"),
            _ => None,
        }
    }
}
