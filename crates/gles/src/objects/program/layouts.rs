//! The part of `glGetProgramiv` that tells what a stage's layout qualifiers said.

use glesvk_glsl::{InputPrimitive, OutputPrimitive, Reflection, Stage, TessellationMode, TessellationSpacing};
use glesvk_khronos::gl;

use crate::base::answer::Answer;
use crate::base::enums::gl_enum;
use crate::{Context, GlResult, Name, gl_error, require};

gl_enum! {
    pub enum LayoutParameter {
        WorkGroupSize = COMPUTE_WORK_GROUP_SIZE,
        GeometryVertices = GEOMETRY_VERTICES_OUT,
        GeometryInput = GEOMETRY_INPUT_TYPE,
        GeometryOutput = GEOMETRY_OUTPUT_TYPE,
        GeometryInvocations = GEOMETRY_SHADER_INVOCATIONS,
        PatchVertices = TESS_CONTROL_OUTPUT_VERTICES,
        TessellationMode = TESS_GEN_MODE,
        Spacing = TESS_GEN_SPACING,
        VertexOrder = TESS_GEN_VERTEX_ORDER,
        PointMode = TESS_GEN_POINT_MODE,
    }
}

impl LayoutParameter {
    fn stage(self) -> Stage {
        match self {
            Self::WorkGroupSize => Stage::Compute,
            Self::GeometryVertices | Self::GeometryInput | Self::GeometryOutput | Self::GeometryInvocations => {
                Stage::Geometry
            }
            Self::PatchVertices => Stage::TessControl,
            Self::TessellationMode | Self::Spacing | Self::VertexOrder | Self::PointMode => Stage::TessEvaluation,
        }
    }

    /// `None` if the program lacks the stage.
    fn values(self, reflection: &Reflection) -> Option<Vec<u32>> {
        let Reflection { geometry, tessellation, .. } = *reflection;
        Some(vec![match self {
            Self::WorkGroupSize => return reflection.workgroup_size.map(Vec::from),
            Self::GeometryVertices => geometry?.max_vertices,
            Self::GeometryInvocations => geometry?.invocations,
            Self::GeometryInput => match geometry?.input {
                InputPrimitive::Points => gl::POINTS,
                InputPrimitive::Lines => gl::LINES,
                InputPrimitive::LinesAdjacency => gl::LINES_ADJACENCY,
                InputPrimitive::Triangles => gl::TRIANGLES,
                InputPrimitive::TrianglesAdjacency => gl::TRIANGLES_ADJACENCY,
            },
            Self::GeometryOutput => match geometry?.output {
                OutputPrimitive::Points => gl::POINTS,
                OutputPrimitive::LineStrip => gl::LINE_STRIP,
                OutputPrimitive::TriangleStrip => gl::TRIANGLE_STRIP,
            },
            Self::PatchVertices => reflection.patch_vertices?,
            Self::TessellationMode => match tessellation?.mode {
                TessellationMode::Triangles => gl::TRIANGLES,
                TessellationMode::Quads => gl::QUADS,
                TessellationMode::Isolines => gl::ISOLINES,
            },
            Self::Spacing => match tessellation?.spacing {
                TessellationSpacing::Equal => gl::EQUAL,
                TessellationSpacing::FractionalEven => gl::FRACTIONAL_EVEN,
                TessellationSpacing::FractionalOdd => gl::FRACTIONAL_ODD,
            },
            Self::VertexOrder if tessellation?.clockwise => gl::CW,
            Self::VertexOrder => gl::CCW,
            Self::PointMode => tessellation?.point_mode.into(),
        }])
    }
}

impl Context {
    pub fn layout_parameter(&self, program: Name, pname: LayoutParameter, answer: impl Answer) -> GlResult {
        let stage = pname.stage();
        require!(self.has_stage(stage), InvalidEnum, "pname cannot be {pname}");
        let values = pname.values(self.linked_executable(program)?.reflection());
        answer.many(values.ok_or_else(|| gl_error!(InvalidOperation, "program {program} has no {stage} shader"))?);
        Ok(())
    }
}
