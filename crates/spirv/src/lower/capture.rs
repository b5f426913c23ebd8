//! Transform feedback, in each of the ways that [`crate::Capture`] lists.

use glesvk_glsl::{BuiltinVariable, Interpolation, ScalarKind, Type};
use glesvk_stages::ComputeCapture;
use naga::{AddressSpace, BinaryOperator, Block, MathFunction, Statement, StorageAccess};
use spirv::BuiltIn;

use super::outputs::Outputs;
use super::{Lowering, Set, Task};
use crate::PushConstant;
use crate::build::{Built, Entry, Pointer, Value};
use crate::plan::{Annotation, Interface};

/// The entry point of [`crate::Capture::Compute`].
pub fn vertex_as_compute(task: Task) -> Built {
    let mut this = Lowering::new(task, Entry::Compute([ComputeCapture::WORKGROUP_SIZE, 1, 1]));
    let invocation = this.b.input(Type::vector(ScalarKind::Uint, 3), Interface::built_in(BuiltIn::GlobalInvocationId));
    let [column, row] = this.b.components(invocation);
    let row_length = this.b.uint(ComputeCapture::ROW_LENGTH);
    let earlier_rows = this.b.multiply(row, row_length);
    let number = this.b.add(earlier_rows, column);
    let inputs = this.storage_array(ComputeCapture::INPUT_BINDING, Type::UINT, StorageAccess::LOAD);
    let total = this.b.uint(ComputeCapture::TOTAL_WORD);
    let total = this.load_word(inputs, total);
    let condition = this.b.binary(BinaryOperator::GreaterEqual, number, total).expr;
    let accept = this.nested(|this| this.b.statement(Statement::Return { value: None }));
    this.b.statement(Statement::If { condition, accept, reject: Block::new() });

    let count = this.b.push_constant(PushConstant::CaptureVertices);
    let instance = this.b.divide(number, count);
    let earlier_instances = this.b.multiply(instance, count);
    let within_instance = this.b.subtract(number, earlier_instances);
    this.read_attributes(|this, location, ty| {
        let kind = ty.numeric().expect("an attribute is numeric").kind;
        this.fetch_attribute(inputs, location, kind, [within_instance, instance])
    });
    let first = this.b.push_constant(PushConstant::CaptureFirst);
    let vertex = this.b.add(first, within_instance);
    this.set_index(BuiltinVariable::VertexId, vertex);
    this.set_index(BuiltinVariable::InstanceId, instance);

    this.run_main();

    this.store_record(within_instance, instance, count);
    this.b.finish_module(Vec::new())
}

impl Lowering<'_> {
    fn load_word(&mut self, words: Pointer, index: Value) -> Value {
        let word = self.b.dynamic_part_pointer(words, index);
        self.b.load(word)
    }

    fn fetch_attribute(
        &mut self,
        inputs: Pointer,
        location: u32,
        kind: ScalarKind,
        [vertex, instance]: [Value; 2],
    ) -> Value {
        let [base, stride, divisor, components] = [0, 1, 2, 3].map(|word| {
            let index = self.b.uint(4 * location + word);
            self.load_word(inputs, index)
        });
        let (zero, one) = (self.b.uint(0), self.b.uint(1));
        let is_per_vertex = self.b.binary(BinaryOperator::Equal, divisor, zero);
        let nonzero_divisor = self.b.componentwise(MathFunction::Max, &[divisor, one]);
        let by_instance = self.b.divide(instance, nonzero_divisor);
        let element = self.b.select(is_per_vertex, vertex, by_instance);
        let skipped = self.b.multiply(element, stride);
        let start = self.b.add(base, skipped);

        let default_w = if kind == ScalarKind::Float { 1f32.to_bits() } else { 1 };
        let words = [(0, 0), (1, 0), (2, 0), (3, default_w)].map(|(component, default)| {
            let (component, default) = (self.b.uint(component), self.b.uint(default));
            let is_given = self.b.binary(BinaryOperator::Less, component, components);
            let offset = self.b.select(is_given, component, zero);
            let index = self.b.add(start, offset);
            let word = self.load_word(inputs, index);
            self.b.select(is_given, word, default)
        });
        let bits = self.b.vector(&words);
        self.b.bitcast(bits, kind)
    }

    /// Declares a buffer of the mixed set, as an array of any length.
    fn storage_array(&mut self, binding: u32, element: Type, access: StorageAccess) -> Pointer {
        let (base, stride) = (self.b.ty(element), 4 * self.shader.scalar_count(element));
        let ty = self.b.buffer_array(base, None, stride);
        let global = self.b.resource(AddressSpace::Storage { access }, ty, Set::Mixed as u32, binding);
        self.b.address(global, Type { array: Some(Type::UNSIZED), ..element })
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

    pub(super) fn write_recorded(&mut self, outputs: &mut Outputs) {
        let words = self.captured_words();
        for output in &self.task.outputs.recorded {
            let scalars: Vec<Value> = output.scalars.iter().map(|&(capture, scalar)| words[capture][scalar]).collect();
            let annotation = Annotation { feedback: Some(output.feedback), ..Annotation::default() };
            let interface = Interface::location(output.location, Interpolation::FLAT, annotation);
            outputs.push((self.b.vector(&scalars), interface));
        }
    }

    /// Vertices past `CaptureVertices` belong to an incomplete primitive, which GL does not record.
    pub(super) fn store_captures(&mut self, vertex: Value, instance: Value) {
        let first = self.b.push_constant(PushConstant::CaptureFirst);
        let count = self.b.push_constant(PushConstant::CaptureVertices);
        let within_instance = self.b.subtract(vertex, first);
        let condition = self.b.binary(BinaryOperator::Less, within_instance, count).expr;
        let accept = self.nested(|this| this.store_record(within_instance, instance, count));
        self.b.statement(Statement::If { condition, accept, reject: Block::new() });
    }

    fn store_record(&mut self, within_instance: Value, instance: Value, per_instance: Value) {
        let earlier = self.b.multiply(instance, per_instance);
        let record = self.b.add(earlier, within_instance);
        let words = self.captured_words();
        let offsets = self.b.push_constant(PushConstant::CaptureOffsets);

        for (buffer, &stride) in (0..).zip(&self.program.reflection.capture_strides) {
            let array = self.storage_array(buffer, Type::UINT, StorageAccess::LOAD | StorageAccess::STORE);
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
