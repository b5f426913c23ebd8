//! The names and types of the built-in variables and constants.

use std::num::NonZeroU32;

use super::BuiltinVariable as V;
use crate::feature::{self, ALWAYS, Availability, BEFORE_ES300, SINCE_ES300};
use crate::language::Language;
use crate::{Extensions, Limits, Precision, ScalarKind, Stage, Type};

/// The one built-in structure.
pub(crate) const DEPTH_RANGE_TYPE: &str = "gl_DepthRangeParameters";

pub(crate) enum BuiltinValue {
    Variable(V),
    Constant(i32),
}

pub(crate) fn lookup(name: &str, limits: &Limits) -> Option<(BuiltinValue, Availability)> {
    let vertex = |variable, versions: Availability| (BuiltinValue::Variable(variable), versions.only(Stage::Vertex));
    let fragment =
        |variable, versions: Availability| (BuiltinValue::Variable(variable), versions.only(Stage::Fragment));
    let limit = |value: u32, versions| (BuiltinValue::Constant(value.try_into().unwrap_or(i32::MAX)), versions);
    Some(match name.strip_prefix("gl_")? {
        "Position" => vertex(V::Position, ALWAYS),
        "PointSize" => vertex(V::PointSize, ALWAYS),
        "VertexID" => vertex(V::VertexId, SINCE_ES300),
        "InstanceID" => vertex(V::InstanceId, SINCE_ES300),
        "FragCoord" => fragment(V::FragCoord, ALWAYS),
        "FrontFacing" => fragment(V::FrontFacing, ALWAYS),
        "PointCoord" => fragment(V::PointCoord, ALWAYS),
        "FragColor" => fragment(V::FragColor, BEFORE_ES300),
        "FragData" => fragment(V::FragData, BEFORE_ES300),
        "FragDepth" => fragment(V::FragDepth, SINCE_ES300),
        "FragDepthEXT" => fragment(V::FragDepth, Availability::by_extension(Extensions::EXT_FRAG_DEPTH)),
        "DepthRange" => (BuiltinValue::Variable(V::DepthRange), ALWAYS),
        "MaxVertexAttribs" => limit(limits.max_vertex_attribs, ALWAYS),
        "MaxVertexUniformVectors" => limit(limits.stages[Stage::Vertex].uniform_vectors, ALWAYS),
        "MaxFragmentUniformVectors" => limit(limits.stages[Stage::Fragment].uniform_vectors, ALWAYS),
        "MaxVaryingVectors" => limit(limits.max_varying_vectors, BEFORE_ES300),
        "MaxVertexOutputVectors" => limit(limits.stages[Stage::Vertex].output_components / 4, SINCE_ES300),
        "MaxFragmentInputVectors" => limit(limits.stages[Stage::Fragment].input_components / 4, SINCE_ES300),
        "MaxVertexTextureImageUnits" => limit(limits.stages[Stage::Vertex].texture_image_units, ALWAYS),
        "MaxTextureImageUnits" => limit(limits.stages[Stage::Fragment].texture_image_units, ALWAYS),
        "MaxCombinedTextureImageUnits" => limit(limits.max_combined_texture_image_units, ALWAYS),
        "MaxDrawBuffers" => limit(limits.max_draw_buffers, ALWAYS),
        "MinProgramTexelOffset" => (BuiltinValue::Constant(limits.min_program_texel_offset), SINCE_ES300),
        "MaxProgramTexelOffset" => (BuiltinValue::Constant(limits.max_program_texel_offset), SINCE_ES300),
        _ => return None,
    })
}

impl V {
    /// The type and precision; `None` for `gl_DepthRange`, whose structure each shader has to declare.
    pub(crate) fn declaration(self, language: &Language, limits: &Limits) -> Option<(Type, Option<Precision>)> {
        let vec4 = Type::vector(ScalarKind::Float, 4);
        let (high, medium) = (Some(Precision::High), Some(Precision::Medium));
        Some(match self {
            Self::Position => (vec4, high),
            Self::PointSize => (Type::FLOAT, if language.has(feature::HIGHP_POINT_SIZE) { high } else { medium }),
            Self::VertexId | Self::InstanceId => (Type::INT, high),
            // 1.00 says mediump, which cannot tell apart the pixels of a large window.
            Self::FragCoord => (vec4, high),
            Self::FrontFacing => (Type::BOOL, None),
            Self::PointCoord => (Type::vector(ScalarKind::Float, 2), medium),
            Self::FragColor => (vec4, medium),
            Self::FragData => (Type { array: NonZeroU32::new(limits.max_draw_buffers.max(1)), ..vec4 }, medium),
            Self::FragDepth => (Type::FLOAT, high),
            Self::DepthRange => return None,
        })
    }

    pub(crate) fn is_output(self) -> bool {
        matches!(self, Self::Position | Self::PointSize | Self::FragColor | Self::FragData | Self::FragDepth)
    }
}
