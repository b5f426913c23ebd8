//! The entry point of a vertex shader.

use foldhash::HashMap;
use glesvk_glsl::{
    BuiltinVariable, CaptureSource, Interpolation, Numeric, Placement, Program, ScalarKind, Stage, Type,
};
use naga::{BuiltIn, MathFunction};

use super::Lowering;
use crate::build::{Built, Interface, Value};
use crate::plan::Annotation;
use crate::varyings::Varyings;
use crate::{Capture, Options, PushConstant};

/// `capture` is `None` for the module that draws without transform feedback.
pub fn vertex(program: &Program, varyings: &Varyings, options: &Options, capture: Option<Capture>) -> Built {
    let mut this = Lowering::new(program, Stage::Vertex, options);
    this.read_attributes(|this, location, ty| {
        this.b.input(ty, Interface::location(location, Interpolation::Flat, Annotation::default()))
    });
    let stores = capture == Some(Capture::Stores);
    let vertex = this.read_index(BuiltinVariable::VertexId, BuiltIn::VertexIndex, stores);
    let instance = this.read_index(BuiltinVariable::InstanceId, BuiltIn::InstanceIndex, stores);

    this.run_main();

    let mut outputs = vec![this.position(options.remap_depth), this.point_size()];
    this.write_varyings(varyings, capture == Some(Capture::Native), &mut outputs);
    match (capture, vertex.zip(instance)) {
        (Some(Capture::Native), _) => this.write_recorded(&varyings.recorded, &mut outputs),
        (Some(Capture::Stores), Some((vertex, instance))) => this.store_captures(vertex, instance),
        _ => {}
    }
    this.b.finish_module(naga::ShaderStage::Vertex, outputs)
}

impl Lowering<'_> {
    /// Each location is `read` once and whole, since attributes of different sizes may share it.
    pub(super) fn read_attributes(&mut self, mut read: impl FnMut(&mut Self, u32, Type) -> Value) {
        let mut inputs = HashMap::<u32, Value>::default();
        for (handle, variable) in self.shader.variables.iter() {
            let (&Placement::Attribute { location }, Some(shape)) =
                (self.linked.placement(handle), variable.ty.numeric())
            else {
                continue;
            };
            let columns: Vec<Value> = (location..location + u32::from(shape.columns))
                .map(|location| {
                    let whole =
                        *inputs.entry(location).or_insert_with(|| read(self, location, Type::vector(shape.kind, 4)));
                    self.b.slice(whole, 0, shape.rows)
                })
                .collect();
            let value = if shape.is_matrix() { self.b.compose(variable.ty, &columns) } else { columns[0] };
            self.set_input(handle, value);
        }
    }

    /// Declares an index if the shader mentions it, or if it is `needed` anyway.
    fn read_index(&mut self, variable: BuiltinVariable, built_in: BuiltIn, needed: bool) -> Option<Value> {
        let is_read = needed || self.shader.builtin(variable).is_some();
        let index = is_read.then(|| self.b.input(Type::UINT, Interface::built_in(built_in)))?;
        self.set_index(variable, index);
        Some(index)
    }

    /// Gives `gl_VertexID` or `gl_InstanceID` its value, if the shader mentions it.
    pub(super) fn set_index(&mut self, variable: BuiltinVariable, index: Value) {
        if let Some(variable) = self.shader.builtin(variable) {
            let signed = self.b.bitcast(index, ScalarKind::Int);
            self.set_input(variable, signed);
        }
    }

    /// What the shader left in an output: zero, unless it wrote it.
    fn written(&mut self, source: CaptureSource) -> Value {
        let (variable, size) = match source {
            CaptureSource::Position => (self.shader.builtin(BuiltinVariable::Position), 4),
            CaptureSource::PointSize => (self.shader.builtin(BuiltinVariable::PointSize), 1),
            CaptureSource::Variable(variable) => return self.load_private(variable),
        };
        variable.map(|variable| self.load_private(variable)).unwrap_or_else(|| {
            let zero = self.b.float(0.0);
            self.b.widen(zero, size)
        })
    }

    fn is_invariant(&self, builtin: BuiltinVariable) -> bool {
        self.shader.builtin(builtin).is_some_and(|variable| self.shader.variables[variable].invariant)
    }

    fn position(&mut self, remap_depth: bool) -> (Value, Interface) {
        let position = self.written(CaptureSource::Position);
        let transformed = self.transform(PushConstant::ClipTransform, position);
        let [x, y] = self.b.components(transformed);
        let (mut z, w) = (self.b.part(position, 2), self.b.part(position, 3));
        if remap_depth {
            let sum = self.b.add(z, w);
            let half = self.b.float(0.5);
            z = self.b.multiply(sum, half);
        }
        let invariant = self.is_invariant(BuiltinVariable::Position);
        (self.b.vector(&[x, y, z, w]), Interface::built_in(BuiltIn::Position { invariant }))
    }

    /// GL's smallest point is one pixel wide; a Vulkan device's may be smaller, and a size of zero is undefined there.
    fn point_size(&mut self) -> (Value, Interface) {
        let mut size = self.b.float(1.0);
        if let Some(variable) = self.shader.builtin(BuiltinVariable::PointSize) {
            let written = self.load_private(variable);
            size = self.b.componentwise(MathFunction::Max, &[written, size]);
        }
        let annotation =
            Annotation { invariant: self.is_invariant(BuiltinVariable::PointSize), ..Annotation::default() };
        (size, Interface { annotation, ..Interface::built_in(BuiltIn::PointSize) })
    }

    fn write_varyings(&mut self, varyings: &Varyings, with_feedback: bool, outputs: &mut Vec<(Value, Interface)>) {
        let mut slots = vec![[None; 4]; self.program.varyings.len()];
        for (handle, _) in self.shader.variables.iter() {
            if let Placement::Varying(places) = self.linked.placement(handle) {
                for (place, scalar) in places.iter().zip(self.written_scalars(CaptureSource::Variable(handle))) {
                    slots[usize::from(place.location)][usize::from(place.component)] = Some(scalar);
                }
            }
        }
        for varying in &varyings.shared {
            let Numeric { kind, rows, .. } = varying.ty;
            let slots = &slots[varying.location as usize][varying.component.into()..][..rows.into()];
            let scalars: Vec<Value> = slots
                .iter()
                .map(|slot| match *slot {
                    Some(scalar) => self.b.bitcast(scalar, kind),
                    None => self.b.number(kind, 0),
                })
                .collect();
            let annotation = Annotation {
                invariant: varying.invariant,
                feedback: varying.feedback.filter(|_| with_feedback),
                ..varying.annotation()
            };
            let interface = Interface::location(varying.location, varying.interpolation, annotation);
            outputs.push((self.b.vector(&scalars), interface));
        }
    }

    pub(super) fn written_scalars(&mut self, source: CaptureSource) -> Vec<Value> {
        let value = self.written(source);
        let mut scalars = Vec::new();
        self.b.flatten(value, &mut scalars);
        scalars
    }
}
