//! The built-in variables that any function reads or writes where they are. The entry point deals with the rest.

use glesvk_glsl::{BuiltinVariable as V, ScalarKind, Stage, Type};
use spirv::{BuiltIn, Capability};

use super::Lowering;
use super::place::Place;
use crate::PushConstant;
use crate::build::Value;
use crate::plan::{Flow, Interface};

impl Lowering<'_> {
    pub(super) fn builtin_place(&mut self, variable: V, ty: Type) -> Option<Place> {
        let built_in = match variable {
            V::DepthRange => return Some(self.depth_range(ty).into()),
            V::NumSamples => {
                let samples = self.b.push_constant(PushConstant::Samples);
                return Some(self.b.bitcast(samples, ScalarKind::Int).into());
            }
            V::SamplePosition => {
                let in_image = self.read_built_in(BuiltIn::SamplePosition, ty);
                let (from_centre, half) = (self.about_centre(in_image), self.b.float(0.5));
                return Some(self.b.add(from_centre, half).into());
            }
            V::ViewId => BuiltIn::ViewIndex,
            V::PatchVertices => BuiltIn::PatchVertices,
            V::PrimitiveId => BuiltIn::PrimitiveId,
            V::InvocationId => BuiltIn::InvocationId,
            V::TessCoord => BuiltIn::TessCoord,
            V::TessLevelOuter => BuiltIn::TessLevelOuter,
            V::TessLevelInner => BuiltIn::TessLevelInner,
            V::Layer if self.task.stage == Stage::Fragment => BuiltIn::Layer,
            V::HelperInvocation => BuiltIn::HelperInvocation,
            V::SampleId => BuiltIn::SampleId,
            V::SampleMaskIn => BuiltIn::SampleMask,
            V::NumWorkGroups => BuiltIn::NumWorkgroups,
            V::WorkGroupId => BuiltIn::WorkgroupId,
            V::LocalInvocationId => BuiltIn::LocalInvocationId,
            V::GlobalInvocationId => BuiltIn::GlobalInvocationId,
            V::LocalInvocationIndex => BuiltIn::LocalInvocationIndex,
            _ => return None,
        };
        let flow = if variable.is_output(self.task.stage) { Flow::Out } else { Flow::In };
        let interface = self.built_in(built_in);
        Some(self.b.port(ty, flow, interface).into())
    }

    pub(super) fn read_built_in(&mut self, built_in: BuiltIn, ty: Type) -> Value {
        let interface = self.built_in(built_in);
        let port = self.b.port(ty, Flow::In, interface);
        self.b.load(port)
    }

    /// Its interface in this stage. Asks for the capability that goes with it.
    pub(super) fn built_in(&mut self, built_in: BuiltIn) -> Interface {
        let (stage, stages) = (self.task.stage, self.program.reflection.stages);
        let capability = match (built_in, stage) {
            (BuiltIn::ViewIndex, _) => Some(Capability::MultiView),
            (BuiltIn::BaseInstance, _) => Some(Capability::DrawParameters),
            (BuiltIn::ClipDistance, _) => Some(Capability::ClipDistance),
            (BuiltIn::CullDistance, _) => Some(Capability::CullDistance),
            (BuiltIn::SampleId | BuiltIn::SamplePosition, _) => Some(Capability::SampleRateShading),
            (BuiltIn::PointSize, Stage::TessEvaluation) => Some(Capability::TessellationPointSize),
            (BuiltIn::PointSize, Stage::Geometry) => Some(Capability::GeometryPointSize),
            (BuiltIn::PrimitiveId, Stage::Fragment) if stages.contains(Stage::TessEvaluation) => {
                Some(Capability::Tessellation)
            }
            (BuiltIn::PrimitiveId | BuiltIn::Layer, Stage::Fragment) => Some(Capability::Geometry),
            _ => None,
        };
        self.b.plan.capabilities.extend(capability);
        let mut interface = Interface::built_in(built_in);
        interface.annotation.patch = matches!(built_in, BuiltIn::TessLevelOuter | BuiltIn::TessLevelInner);
        interface.annotation.flat = stage == Stage::Fragment
            && matches!(built_in, BuiltIn::ViewIndex | BuiltIn::PrimitiveId | BuiltIn::Layer | BuiltIn::SampleId);
        interface
    }
}
