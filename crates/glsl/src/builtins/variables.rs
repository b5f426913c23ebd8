//! The names and types of the built-in variables.

use std::num::NonZeroU32;

use super::{BuiltinVariable as V, PerVertex};
use crate::Stage::{Compute, Fragment, Geometry, TessControl, TessEvaluation, Vertex};
use crate::feature::{self, ALWAYS, Availability, SINCE_ES300, SINCE_ES310, SINCE_ES320};
use crate::language::Language;
use crate::{Extensions, Limits, Precision, ScalarKind, Stage, Stages, Type};

/// The one built-in structure.
pub(crate) const DEPTH_RANGE_TYPE: &str = "gl_DepthRangeParameters";
/// The one built-in block.
pub(crate) const PER_VERTEX_BLOCK: &str = "gl_PerVertex";

const TESSELLATING: Stages = Stages::only(TessControl).with(TessEvaluation);
const PROJECTING: Stages = Stages::only(Vertex).with(TessEvaluation).with(Geometry);

pub(crate) fn lookup(name: &str, language: &Language) -> Option<(V, Availability)> {
    let stage = language.stage;
    let by = Availability::by_extension;
    let fragment = |variable, availability: Availability| (variable, availability.only(Fragment));
    let compute = |variable| (variable, SINCE_ES310.only(Compute));
    let bounding_box = |availability: Availability| (V::BoundingBox, availability.only(TessControl));
    // An extension adds these only where there are no outputs that the shader declares.
    let with_colors =
        |availability| if language.has(feature::BUILTIN_COLORS) { availability } else { feature::BUILTIN_COLORS };
    Some(match name.strip_prefix("gl_")? {
        "Position" => (V::Position, ALWAYS.within(PROJECTING)),
        "PointSize" => (V::PointSize, feature::point_size(stage).within(PROJECTING)),
        "ClipDistance" => (V::ClipDistance, feature::DISTANCES.within(PROJECTING.with(Fragment))),
        "CullDistance" => (V::CullDistance, feature::DISTANCES.within(PROJECTING.with(Fragment))),
        "DepthRange" => (V::DepthRange, ALWAYS),
        "VertexID" => (V::VertexId, SINCE_ES300.only(Vertex)),
        "InstanceID" => (V::InstanceId, SINCE_ES300.only(Vertex)),
        "ViewID_OVR" => (V::ViewId, feature::MULTIVIEW.within(Stages::GRAPHICS)),

        "in" => (V::VerticesIn, ALWAYS.within(TESSELLATING.with(Geometry))),
        "out" => (V::VerticesOut, ALWAYS.only(TessControl)),
        "PatchVerticesIn" => (V::PatchVertices, ALWAYS.within(TESSELLATING)),
        "InvocationID" => (V::InvocationId, ALWAYS.within(Stages::only(TessControl).with(Geometry))),
        "TessCoord" => (V::TessCoord, ALWAYS.only(TessEvaluation)),
        "TessLevelOuter" => (V::TessLevelOuter, ALWAYS.within(TESSELLATING)),
        "TessLevelInner" => (V::TessLevelInner, ALWAYS.within(TESSELLATING)),
        "BoundingBox" => bounding_box(SINCE_ES320),
        "BoundingBoxEXT" => bounding_box(by(Extensions::EXT_PRIMITIVE_BOUNDING_BOX)),
        "BoundingBoxOES" => bounding_box(by(Extensions::OES_PRIMITIVE_BOUNDING_BOX)),
        "PrimitiveIDIn" => (V::PrimitiveId, ALWAYS.only(Geometry)),
        "PrimitiveID" if stage == Geometry => (V::PrimitiveIdOut, ALWAYS),
        "PrimitiveID" => (V::PrimitiveId, feature::GEOMETRY_OR_TESSELLATION.within(Stages::GRAPHICS.without(Vertex))),
        "Layer" => (V::Layer, feature::GEOMETRY.within(Stages::only(Geometry).with(Fragment))),

        "FragCoord" => fragment(V::FragCoord, ALWAYS),
        "FrontFacing" => fragment(V::FrontFacing, ALWAYS),
        "PointCoord" => fragment(V::PointCoord, ALWAYS),
        "FragColor" => fragment(V::FragColor, feature::BUILTIN_COLORS),
        "FragData" => fragment(V::FragData, feature::BUILTIN_COLORS),
        "FragDepth" => fragment(V::FragDepth, SINCE_ES300),
        "FragDepthEXT" => fragment(V::FragDepth, by(Extensions::EXT_FRAG_DEPTH)),
        "SecondaryFragColorEXT" => fragment(V::SecondaryFragColor, with_colors(feature::DUAL_SOURCE)),
        "SecondaryFragDataEXT" => fragment(V::SecondaryFragData, with_colors(feature::DUAL_SOURCE)),
        "LastFragData" => fragment(V::LastFragData, with_colors(feature::FETCH)),
        "LastFragColorARM" => fragment(V::LastFragColor, by(Extensions::ARM_SHADER_FRAMEBUFFER_FETCH)),
        "LastFragDepthARM" => fragment(V::LastFragDepth, by(Extensions::ARM_SHADER_FRAMEBUFFER_FETCH_DEPTH_STENCIL)),
        "LastFragStencilARM" => {
            fragment(V::LastFragStencil, by(Extensions::ARM_SHADER_FRAMEBUFFER_FETCH_DEPTH_STENCIL))
        }
        "HelperInvocation" => fragment(V::HelperInvocation, SINCE_ES310),
        "SampleID" => fragment(V::SampleId, feature::SAMPLE_VARIABLES),
        "SamplePosition" => fragment(V::SamplePosition, feature::SAMPLE_VARIABLES),
        "SampleMaskIn" => fragment(V::SampleMaskIn, feature::SAMPLE_VARIABLES),
        "SampleMask" => fragment(V::SampleMask, feature::SAMPLE_VARIABLES),
        "NumSamples" => (V::NumSamples, feature::SAMPLE_VARIABLES.within(Stages::GRAPHICS)),

        "NumWorkGroups" => compute(V::NumWorkGroups),
        "WorkGroupID" => compute(V::WorkGroupId),
        "LocalInvocationID" => compute(V::LocalInvocationId),
        "GlobalInvocationID" => compute(V::GlobalInvocationId),
        "LocalInvocationIndex" => compute(V::LocalInvocationIndex),
        _ => return None,
    })
}

/// A member of `gl_PerVertex`.
pub(crate) fn member(name: &str, stage: Stage) -> Option<(PerVertex, Availability)> {
    Some(match name {
        "gl_Position" => (PerVertex::Position, ALWAYS),
        "gl_PointSize" => (PerVertex::PointSize, feature::point_size(stage)),
        "gl_ClipDistance" => (PerVertex::ClipDistance, feature::DISTANCES),
        "gl_CullDistance" => (PerVertex::CullDistance, feature::DISTANCES),
        _ => return None,
    })
}

impl V {
    /// The type for one vertex, and the precision. `None` for those whose structure each shader has to declare.
    pub(crate) fn declaration(self, language: &Language, limits: &Limits) -> Option<(Type, Option<Precision>)> {
        let floats = |size| Type::vector(ScalarKind::Float, size);
        let array = |element, length: u32| Type { array: NonZeroU32::new(length.max(1)), ..element };
        let (high, medium, low) = (Some(Precision::High), Some(Precision::Medium), Some(Precision::Low));
        Some(match self {
            Self::Incoming(member) => return member.output().declaration(language, limits),
            Self::Position => (floats(4), high),
            Self::PointSize => (Type::FLOAT, if language.has(feature::HIGHP_POINT_SIZE) { high } else { medium }),
            Self::ClipDistance | Self::CullDistance => (array(Type::FLOAT, Type::UNSIZED.get()), high),
            Self::VertexId | Self::InstanceId | Self::PatchVertices | Self::InvocationId => (Type::INT, high),
            Self::PrimitiveId | Self::PrimitiveIdOut | Self::Layer => (Type::INT, high),
            Self::ViewId | Self::LocalInvocationIndex => (Type::UINT, high),
            Self::TessCoord => (floats(3), high),
            Self::TessLevelOuter => (array(Type::FLOAT, 4), high),
            Self::TessLevelInner => (array(Type::FLOAT, 2), high),
            Self::BoundingBox => (array(floats(4), 2), high),
            // 1.00 says mediump, which cannot tell apart the pixels of a large window.
            Self::FragCoord => (floats(4), high),
            Self::FrontFacing | Self::HelperInvocation => (Type::BOOL, None),
            Self::PointCoord | Self::SamplePosition => (floats(2), medium),
            Self::FragColor | Self::SecondaryFragColor | Self::LastFragColor => (floats(4), medium),
            Self::FragData | Self::LastFragData => (array(floats(4), limits.max_draw_buffers), medium),
            Self::SecondaryFragData => (array(floats(4), limits.max_dual_source_draw_buffers), medium),
            Self::FragDepth | Self::LastFragDepth => (Type::FLOAT, high),
            Self::SampleId | Self::NumSamples | Self::LastFragStencil => (Type::INT, low),
            Self::SampleMaskIn | Self::SampleMask => (array(Type::INT, limits.max_samples.div_ceil(32)), high),
            Self::NumWorkGroups | Self::WorkGroupId | Self::LocalInvocationId | Self::GlobalInvocationId => {
                (Type::vector(ScalarKind::Uint, 3), high)
            }
            Self::DepthRange | Self::VerticesIn | Self::VerticesOut => return None,
        })
    }

    pub fn is_output(self, stage: Stage) -> bool {
        match self {
            Self::Position | Self::PointSize | Self::VerticesOut | Self::PrimitiveIdOut | Self::BoundingBox => true,
            Self::FragColor | Self::FragData | Self::FragDepth | Self::SampleMask => true,
            Self::SecondaryFragColor | Self::SecondaryFragData => true,
            Self::ClipDistance | Self::CullDistance | Self::Layer => stage != Fragment,
            Self::TessLevelOuter | Self::TessLevelInner => stage == TessControl,
            _ => false,
        }
    }

    /// The member of `gl_PerVertex` that it is.
    pub(crate) fn member(self) -> Option<PerVertex> {
        match self {
            Self::Incoming(member) => Some(member),
            _ => PerVertex::ALL.into_iter().find(|member| member.output() == self),
        }
    }

    /// Whether it holds what is in the framebuffer.
    pub(crate) fn is_fetched(self) -> bool {
        matches!(self, Self::LastFragData | Self::LastFragColor | Self::LastFragDepth | Self::LastFragStencil)
    }
}
