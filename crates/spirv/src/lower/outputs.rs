//! What a vertex, evaluation or geometry shader gives out for one vertex.

use glesvk_glsl::{BuiltinVariable, CaptureSource, Numeric, Placement, ScalarKind, Stage, Type};
use naga::{BinaryOperator, MathFunction};
use spirv::BuiltIn;

use super::Lowering;
use crate::PushConstant;
use crate::build::Value;
use crate::plan::Interface;

pub type Outputs = Vec<(Value, Interface)>;

impl Lowering<'_> {
    /// With the decorations of native transform feedback, if it is `capturing`.
    pub(super) fn vertex_outputs(&mut self, capturing: bool) -> Outputs {
        let mut outputs = Vec::with_capacity(2 + self.task.outputs.shared.len());
        if self.task.is_projecting() {
            outputs.push(self.position());
            if self.task.stage == Stage::Vertex || self.task.options.has_geometry_point_size {
                outputs.push(self.point_size());
            }
            self.write_distances(&mut outputs);
        }
        self.write_varyings(capturing, &mut outputs);
        if capturing {
            self.write_recorded(&mut outputs);
        }
        outputs
    }

    fn write_distances(&mut self, outputs: &mut Outputs) {
        if let Some(variable) = self.shader.active_builtin(BuiltinVariable::ClipDistance) {
            let (written, zero) = (self.load_private(variable), self.b.float(0.0));
            let enabled: Vec<Value> =
                (0..written.ty.elements()).map(|plane| self.has_bit(PushConstant::ClipDistances, plane)).collect();
            let distances = self.b.assemble(written.ty, |b, plane| {
                let distance = b.part(written, plane);
                b.select(enabled[plane as usize], distance, zero)
            });
            outputs.push((distances, self.built_in(BuiltIn::ClipDistance)));
        }
        if let Some(variable) = self.shader.active_builtin(BuiltinVariable::CullDistance) {
            outputs.push((self.load_private(variable), self.built_in(BuiltIn::CullDistance)));
        }
    }

    /// Those that only a geometry shader has.
    pub(super) fn write_primitive(&mut self, outputs: &mut Outputs) {
        if let Some(variable) = self.shader.active_builtin(BuiltinVariable::Layer) {
            let (layer, zero) = (self.load_private(variable), self.b.number(ScalarKind::Int, 0));
            let (unsigned, layers) =
                (self.b.bitcast(layer, ScalarKind::Uint), self.b.push_constant(PushConstant::Layers));
            let exists = self.b.binary(BinaryOperator::Less, unsigned, layers);
            outputs.push((self.b.select(exists, layer, zero), self.built_in(BuiltIn::Layer)));
        }
        let fragment = self.program.stages.get(Stage::Fragment);
        if fragment.is_some_and(|linked| linked.shader.active_builtin(BuiltinVariable::PrimitiveId).is_some()) {
            let id = match self.shader.active_builtin(BuiltinVariable::PrimitiveIdOut) {
                Some(variable) => self.load_private(variable),
                None => self.read_built_in(BuiltIn::PrimitiveId, Type::INT),
            };
            outputs.push((id, self.built_in(BuiltIn::PrimitiveId)));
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

    fn built_in_output(&mut self, variable: BuiltinVariable, built_in: BuiltIn) -> Interface {
        let mut interface = self.built_in(built_in);
        interface.annotation.invariant =
            self.shader.builtin(variable).is_some_and(|variable| self.shader.variables[variable].invariant);
        interface
    }

    fn position(&mut self) -> (Value, Interface) {
        let position = self.written(CaptureSource::Position);
        let transformed = self.transform(PushConstant::ClipTransform, position);
        let [x, y] = self.b.components(transformed);
        let (mut z, w) = (self.b.part(position, 2), self.b.part(position, 3));
        if self.task.options.remap_depth {
            let sum = self.b.add(z, w);
            let half = self.b.float(0.5);
            z = self.b.multiply(sum, half);
        }
        (self.b.vector(&[x, y, z, w]), self.built_in_output(BuiltinVariable::Position, BuiltIn::Position))
    }

    /// GL's smallest point is one pixel wide; a Vulkan device's may be smaller, and a size of zero is undefined there.
    fn point_size(&mut self) -> (Value, Interface) {
        let mut size = self.b.float(1.0);
        if let Some(variable) = self.shader.builtin(BuiltinVariable::PointSize) {
            let written = self.load_private(variable);
            size = self.b.componentwise(MathFunction::Max, &[written, size]);
        }
        (size, self.built_in_output(BuiltinVariable::PointSize, BuiltIn::PointSize))
    }

    fn write_varyings(&mut self, with_feedback: bool, outputs: &mut Outputs) {
        let mut slots = vec![[None; 4]; self.program.varyings.get(self.task.stage).map_or(0, Vec::len)];
        for (handle, variable) in self.shader.interface() {
            if let Placement::Varying(places) = self.linked.placement(handle)
                && variable.is_output(self.task.stage)
            {
                for (place, scalar) in places.iter().zip(self.written_scalars(CaptureSource::Variable(handle))) {
                    slots[usize::from(place.location)][usize::from(place.component)] = Some(scalar);
                }
            }
        }
        for varying in &self.task.outputs.shared {
            let Numeric { kind, rows, .. } = varying.ty;
            let slots = &slots[usize::from(varying.index)][varying.component.into()..][..rows.into()];
            let scalars: Vec<Value> = slots
                .iter()
                .map(|slot| match *slot {
                    Some(scalar) => self.b.bitcast(scalar, kind),
                    None => self.b.number(kind, 0),
                })
                .collect();
            let mut interface = varying.interface();
            interface.annotation.invariant = varying.invariant;
            interface.annotation.feedback = varying.feedback.filter(|_| with_feedback);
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
