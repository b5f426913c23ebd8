//! The parts of the reflection that follow from the stages, once everything has its place.

use std::ops::Range;

use super::flatten::Part;
use super::{Global, Linker, globals};
use crate::{
    Base, BuiltinVariable as V, Coherence, Fetch, Handle, InterfaceVariable, LinkedShader, Placement, Sampling,
};
use crate::{ScalarKind, Shader, Stage, Stages, Storage, Variable};

impl Linker<'_> {
    pub(super) fn describe_stages(&mut self) {
        let reflection = &mut self.program.reflection;
        for &shader in self.shaders.values() {
            let (layout, uses) = (&shader.layout, |builtin| shader.active_builtin(builtin).is_some());
            match shader.stage {
                Stage::Vertex => {
                    (reflection.uses_vertex_id, reflection.uses_instance_id) = (uses(V::VertexId), uses(V::InstanceId));
                    reflection.view_count = layout.view_count;
                }
                Stage::TessControl => reflection.patch_vertices = layout.patch_vertices,
                Stage::TessEvaluation => reflection.tessellation = layout.tessellation(),
                Stage::Geometry => reflection.geometry = layout.geometry(),
                Stage::Fragment => {
                    reflection.blend_equations = layout.blend_equations;
                    reflection.fetch = fetch(&self.program.stages[Stage::Fragment]);
                    reflection.shades_samples = shades_samples(shader);
                }
                Stage::Compute => reflection.workgroup_size = layout.workgroup_size,
            }
        }
        if let Some(stage) = reflection.stages.projecting() {
            reflection.uses_point_size = self.shaders[stage].active_builtin(V::PointSize).is_some();
            reflection.clip_distances = self.shaders[stage].builtin_length(V::ClipDistance);
        }
    }

    pub(super) fn list_interfaces(&mut self) {
        let (stages, reflection) = (&self.program.stages, &mut self.program.reflection);
        if let (Some(first), Some(last)) = (stages.values().next(), stages.values().next_back()) {
            (reflection.inputs, reflection.stage_outputs) = (list(first, false), list(last, true));
        }
    }
}

fn fetch(linked: &LinkedShader) -> Fetch {
    let mut fetch = Fetch::default();
    for (handle, _) in linked.shader.interface().filter(|(_, variable)| variable.fetch.is_some() && variable.active) {
        let global = Global::new(&linked.shader, handle);
        let bits = |locations: Range<u32>| locations.fold(0, |bits, location| bits | 1u8.unbounded_shl(location));
        fetch.coherent |= global.variable.fetch == Some(Coherence::Coherent);
        match (global.variable.storage, linked.placement(global.handle)) {
            (Storage::Builtin(V::LastFragColor), _) => fetch.colors |= 1,
            (Storage::Builtin(V::LastFragDepth), _) => fetch.depth = true,
            (Storage::Builtin(V::LastFragStencil), _) => fetch.stencil = true,
            (_, &Placement::Output { location, count, .. }) => fetch.colors |= bits(location..location + count),
            _ => global.uses().for_each(|elements| fetch.colors |= bits(elements)),
        }
    }
    fetch.colors |= u8::from(linked.blended_output().is_some());
    fetch
}

impl LinkedShader {
    /// The fragment output that advanced blending applies to, if the shader supports any.
    pub fn blended_output(&self) -> Option<Handle<Variable>> {
        if self.shader.layout.blend_equations.is_empty() {
            return None;
        }
        let is_blended = |&(handle, variable): &(_, &Variable)| {
            matches!(self.placement(handle), Placement::Output { location: 0, index: 0, .. })
                && matches!(variable.ty.base, Base::Numeric(shape) if shape.kind == ScalarKind::Float)
        };
        self.shader.interface().find(is_blended).map(|(handle, _)| handle)
    }
}

fn shades_samples(shader: &Shader) -> bool {
    shader.interface().filter(|(_, variable)| variable.referenced).any(|(_, variable)| match variable.storage {
        Storage::Builtin(builtin) => matches!(builtin, V::SampleId | V::SamplePosition),
        Storage::Input => {
            let members = shader.block(variable.ty).map_or(&[][..], |block| &block.fields);
            variable.interpolation.sampling == Sampling::Sample
                || members.iter().any(|field| field.interpolation.sampling == Sampling::Sample)
        }
        _ => false,
    })
}

/// The active inputs or outputs of one stage.
fn list(linked: &LinkedShader, are_outputs: bool) -> Vec<InterfaceVariable> {
    let shader = &*linked.shader;
    let is_listed = |storage| match storage {
        Storage::Builtin(V::DepthRange | V::NumSamples | V::VerticesIn | V::VerticesOut) => false,
        Storage::Builtin(builtin) => builtin.is_output(shader.stage) == are_outputs,
        _ => storage == if are_outputs { Storage::Output } else { Storage::Input },
    };
    let mut list = Vec::new();
    for global @ Global { variable, .. } in globals(shader, is_listed).filter(|global| global.variable.active) {
        let (location, index) = match *linked.placement(global.handle) {
            Placement::Attribute { location } => (Some(location), 0),
            Placement::Output { location, index, .. } => (Some(location), index.into()),
            _ => (variable.location, 0),
        };
        let mut whole = Part { location, ..Part::whole(variable) };
        let mut add = |name: String, part: Part| {
            let Base::Numeric(ty) = part.ty.base else { return };
            let (array_size, location, stages) = (part.array_size(), part.location, Stages::only(shader.stage));
            list.push(InterfaceVariable { name, ty, array_size, location, index, per_patch: variable.patch, stages });
        };
        match (variable.storage, variable.ty.base) {
            (Storage::Builtin(_), _) => {
                let name =
                    if variable.per_vertex { format!("gl_PerVertex.{}", global.name()) } else { global.prefix() };
                add(name, Part { ty: shader.varying_type(variable), location: None, ..whole });
            }
            (_, base) => {
                // Names do not tell which vertex or which element of an array of blocks is meant.
                if matches!(base, Base::Struct(_)) && (variable.per_vertex || shader.block(variable.ty).is_some()) {
                    whole.ty = shader.element(variable.ty);
                }
                whole.flatten(shader, global.prefix(), &mut add);
            }
        }
    }
    list
}
