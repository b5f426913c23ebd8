//! The entry point of a vertex shader.

use foldhash::HashMap;
use glesvk_glsl::{BuiltinVariable, CaptureSource, Interpolation, Numeric, Placement, Program, ScalarKind, Type};
use naga::{AddressSpace, ArraySize, BinaryOperator, BuiltIn, MathFunction, Statement, StorageAccess, TypeInner};

use super::{Lowering, Set};
use crate::build::{Builder, Built, Interface, Value};
use crate::finish::Annotation;
use crate::varyings::{Recorded, Varyings};
use crate::{Capture, Options, PushConstant};

/// `capture` is `None` for the module that draws without transform feedback.
pub fn vertex(program: &Program, varyings: &Varyings, options: &Options, capture: Option<Capture>) -> Built {
    let mut this = Lowering::new(program, &program.vertex, options);
    this.read_attributes();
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
    /// Each location is declared once and whole, since attributes of different sizes may share it.
    fn read_attributes(&mut self) {
        let mut inputs = HashMap::<u32, Value>::default();
        for (handle, variable) in self.shader.variables.iter() {
            let (&Placement::Attribute { location }, Some(shape)) =
                (self.linked.placement(handle), variable.ty.numeric())
            else {
                continue;
            };
            let mut column = |b: &mut Builder, column: u32| {
                let input = *inputs.entry(location + column).or_insert_with(|| {
                    let interface = Interface::location(location + column, Interpolation::Flat, Annotation::default());
                    b.input(Type::vector(shape.kind, 4), interface)
                });
                b.slice(input, 0, shape.rows)
            };
            let value = if shape.is_matrix() { self.b.assemble(variable.ty, column) } else { column(&mut self.b, 0) };
            self.set_input(handle, value);
        }
    }

    /// Declares an index if the shader mentions it, or if it is `needed` anyway.
    fn read_index(&mut self, variable: BuiltinVariable, built_in: BuiltIn, needed: bool) -> Option<Value> {
        let variable = self.shader.builtin(variable);
        let index = (needed || variable.is_some()).then(|| self.b.input(Type::UINT, Interface::built_in(built_in)))?;
        if let Some(variable) = variable {
            let signed = self.b.bitcast(index, ScalarKind::Int);
            self.set_input(variable, signed);
        }
        Some(index)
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

    fn written_scalars(&mut self, source: CaptureSource) -> Vec<Value> {
        let value = self.written(source);
        let mut scalars = Vec::new();
        self.b.flatten(value, &mut scalars);
        scalars
    }

    /// The words of each of the program's captures.
    fn captured_words(&mut self) -> Vec<Vec<Value>> {
        let captures = self.program.captures.iter().map(|capture| {
            let scalars = self.written_scalars(capture.source);
            let captured = &scalars[capture.first_scalar as usize..][..capture.scalars as usize];
            captured.iter().map(|&scalar| self.b.bitcast(scalar, ScalarKind::Uint)).collect()
        });
        captures.collect()
    }

    fn write_recorded(&mut self, recorded: &[Recorded], outputs: &mut Vec<(Value, Interface)>) {
        let words = self.captured_words();
        for output in recorded {
            let scalars: Vec<Value> = output.scalars.iter().map(|&(capture, scalar)| words[capture][scalar]).collect();
            let annotation = Annotation { feedback: Some(output.feedback), ..Annotation::default() };
            let interface = Interface::location(output.location, Interpolation::Flat, annotation);
            outputs.push((self.b.vector(&scalars), interface));
        }
    }

    /// Vertices past `CaptureVertices` belong to an incomplete primitive, which GL does not record.
    fn store_captures(&mut self, vertex: Value, instance: Value) {
        let first = self.push_constant(PushConstant::CaptureFirst);
        let count = self.push_constant(PushConstant::CaptureVertices);
        let within_instance = self.b.subtract(vertex, first);
        let condition = self.b.binary(BinaryOperator::Less, within_instance, count).expr;
        let accept = self.nested(|this| {
            let earlier = this.b.multiply(instance, count);
            let record = this.b.add(earlier, within_instance);
            this.store_record(record);
        });
        self.b.statement(Statement::If { condition, accept, reject: naga::Block::new() });
    }

    fn store_record(&mut self, record: Value) {
        let words = self.captured_words();
        let offsets = self.push_constant(PushConstant::CaptureOffsets);
        let base = self.b.ty(Type::UINT);
        let ty = self.b.intern(TypeInner::Array { base, size: ArraySize::Dynamic, stride: 4 });
        let space = AddressSpace::Storage { access: StorageAccess::LOAD | StorageAccess::STORE };
        for (buffer, &stride) in (0..).zip(&self.program.reflection.capture_strides) {
            let global = self.b.resource(space, ty, Set::CaptureBuffers as u32, buffer);
            let array = self.b.address(global, Type::UINT);
            let (offset, stride) = (self.b.part(offsets, buffer), self.b.uint(stride));
            let skipped = self.b.multiply(record, stride);
            let start = self.b.add(offset, skipped);
            let captures = self.program.captures.iter().zip(&words).filter(|(capture, _)| capture.buffer == buffer);
            for (offset, &word) in captures.flat_map(|(capture, words)| (capture.offset..).zip(words)) {
                let offset = self.b.uint(offset);
                let index = self.b.add(start, offset);
                let pointer = self.b.dynamic_part_pointer(array, index);
                self.b.store(pointer, word);
            }
        }
    }
}
