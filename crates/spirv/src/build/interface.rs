//! The entry point, and the inputs and outputs of the stage.

use std::num::NonZeroU32;

use glesvk_glsl::{InterpolationMode, Sampling, Type};
use naga::{AddressSpace, Binding, Expression, Handle, ShaderStage, Span, Statement};
use spirv::{BuiltIn, ExecutionModel};

use super::{Builder, Built, Global, Pointer, Value, global_variable};
use crate::plan::{Flow, Interface, Note, Port, Slot};

/// What naga takes a module for.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    Vertex,
    Fragment,
    /// With the size of a work group.
    Compute([u32; 3]),
    /// A compute shader, which the finishing pass turns into this. All its inputs and outputs are ports.
    Disguised(ExecutionModel),
}

impl Builder<'_> {
    /// An input or output that any function can reach, and that naga takes for a private variable.
    pub fn port(&mut self, ty: Type, flow: Flow, interface: Interface) -> Pointer {
        let port_type = self.ty(ty);
        let global = self.port_variable(port_type, Port { flow, interface });
        self.address(global, ty)
    }

    /// Reads one vertex of an input, whose `ty` may itself be an array.
    pub fn vertex_input(&mut self, ty: Type, interface: Interface, vertices: NonZeroU32, vertex: u32) -> Value {
        let element = self.ty(ty);
        let port_type = self.array(element, vertices);
        let global = self.port_variable(port_type, Port { flow: Flow::In, interface });
        let base = self.untyped(Expression::GlobalVariable(global));
        let expr = self.untyped(Expression::AccessIndex { base, index: vertex });
        self.load(Pointer { expr, ty })
    }

    fn port_variable(&mut self, ty: Handle<naga::Type>, port: Port) -> Global {
        *self.ports.entry(port).or_insert_with(|| {
            let name = Some(self.plan.name(Note::Port(port)));
            let variable = naga::GlobalVariable { name, ..global_variable(AddressSpace::Private, ty) };
            self.module.global_variables.append(variable, Span::UNDEFINED)
        })
    }

    /// An input of the stage, for the entry point.
    pub fn input(&mut self, ty: Type, interface: Interface) -> Value {
        let Some(binding) = self.binding(interface) else {
            let port = self.port(ty, Flow::In, interface);
            return self.load(port);
        };
        let name = self.plan.annotate(interface.annotation);
        let argument = naga::FunctionArgument { name, ty: self.ty(ty), binding: Some(binding) };
        let expression = self.add_argument(argument);
        self.value(ty, expression)
    }

    pub fn write_port(&mut self, value: Value, interface: Interface) {
        let port = self.port(value.ty, Flow::Out, interface);
        self.store(port, value);
    }

    /// Ends the function by writing the stage's outputs, and makes it the module's entry point.
    pub fn finish_module(mut self, outputs: Vec<(Value, Interface)>) -> Built {
        let result = self.return_outputs(outputs);
        let function = self.take_function(result);
        self.declare_push_constants();
        let (stage, workgroup_size) = match self.entry {
            Entry::Vertex => (ShaderStage::Vertex, [0; 3]),
            Entry::Fragment => (ShaderStage::Fragment, [0; 3]),
            Entry::Compute(size) => (ShaderStage::Compute, size),
            Entry::Disguised(model) => {
                self.plan.model = Some(model);
                (ShaderStage::Compute, [1; 3])
            }
        };
        self.module.entry_points.push(naga::EntryPoint {
            name: "main".to_owned(),
            stage,
            function,
            early_depth_test: None,
            workgroup_size,
            workgroup_size_overrides: None,
            mesh_info: None,
            task_payload: None,
            incoming_ray_payload: None,
        });
        Built { module: self.module, plan: self.plan }
    }

    fn return_outputs(&mut self, outputs: Vec<(Value, Interface)>) -> Option<Handle<naga::Type>> {
        let (mut components, mut members) = (Vec::with_capacity(outputs.len()), Vec::with_capacity(outputs.len()));
        for (value, interface) in outputs {
            let Some(binding) = self.binding(interface) else {
                self.write_port(value, interface);
                continue;
            };
            let name = self.plan.annotate(interface.annotation);
            members.push(naga::StructMember { name, binding: Some(binding), ..self.member(value.ty) });
            components.push(value.expr);
        }
        if members.is_empty() {
            return None;
        }
        let ty = self.structure(members);
        let value = Some(self.untyped(Expression::Compose { ty, components }));
        self.statement(Statement::Return { value });
        Some(ty)
    }

    /// `None` for what has to be a port. naga's own inputs and outputs take less work in the finishing pass.
    fn binding(&self, Interface { slot, annotation }: Interface) -> Option<Binding> {
        if matches!(self.entry, Entry::Disguised(_)) || annotation.second_source {
            return None;
        }
        Some(match slot {
            Slot::BuiltIn(built_in) => Binding::BuiltIn(match built_in {
                BuiltIn::Position | BuiltIn::FragCoord => naga::BuiltIn::Position { invariant: false },
                BuiltIn::PointSize => naga::BuiltIn::PointSize,
                BuiltIn::VertexIndex => naga::BuiltIn::VertexIndex,
                BuiltIn::InstanceIndex => naga::BuiltIn::InstanceIndex,
                BuiltIn::FrontFacing => naga::BuiltIn::FrontFacing,
                BuiltIn::PointCoord => naga::BuiltIn::PointCoord,
                BuiltIn::FragDepth => naga::BuiltIn::FragDepth,
                BuiltIn::GlobalInvocationId => naga::BuiltIn::GlobalInvocationId,
                _ => return None,
            }),
            Slot::Location(location, interpolation) => {
                let sampling = match interpolation.sampling {
                    _ if interpolation.is_flat() => None,
                    Sampling::Center => None,
                    Sampling::Centroid => Some(naga::Sampling::Centroid),
                    Sampling::Sample => Some(naga::Sampling::Sample),
                };
                let interpolation = Some(match interpolation.mode {
                    InterpolationMode::Smooth => naga::Interpolation::Perspective,
                    InterpolationMode::Flat => naga::Interpolation::Flat,
                    InterpolationMode::NoPerspective => naga::Interpolation::Linear,
                });
                Binding::Location { location, interpolation, sampling, blend_src: None, per_primitive: false }
            }
        })
    }
}
