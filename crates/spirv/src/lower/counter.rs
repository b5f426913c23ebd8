//! Atomic counters, which are words of storage buffers. The number of one holds its binding and its word.

use glesvk_glsl::{AtomicOp, Base, BuiltinFunction as F, Memory, Type, Variable};
use naga::{AddressSpace, BinaryOperator, StorageAccess};
use spirv::Op;

use super::image::Numbered;
use super::{Lowering, Set};
use crate::PushConstant;
use crate::build::{Pointer, Value};
use crate::plan::Annotation;

const WORD_BITS: u32 = 28;
const WORD_MASK: u32 = (1 << WORD_BITS) - 1;

pub fn first_counter(uniform: &Variable) -> Numbered {
    Numbered::new((uniform.binding.unwrap_or(0) << WORD_BITS) | (uniform.offset / 4))
}

impl Lowering<'_> {
    pub(super) fn counter_function(&mut self, function: F, counter: Numbered) -> Value {
        if !counter.is_parameter {
            let word = self.sum(counter.dynamic, counter.constant & WORD_MASK);
            return self.apply_to_counter(function, counter.constant >> WORD_BITS, word);
        }
        let number = self.number(counter);
        let (bits, mask) = (self.b.uint(WORD_BITS), self.b.uint(WORD_MASK));
        let binding = self.b.binary(BinaryOperator::ShiftRight, number, bits);
        let word = self.b.binary(BinaryOperator::And, number, mask);
        let buffers =
            self.program.reflection.counter_buffers.iter().filter(|buffer| buffer.stages.contains(self.task.stage));
        let bindings = buffers
            .map(|buffer| buffer.binding)
            .filter(|&binding| function == F::AtomicCounter || self.changes_counters(binding));
        self.switch_over(binding, bindings.collect(), Type::UINT, &mut |this, binding| {
            this.apply_to_counter(function, binding, word)
        })
    }

    /// Whether this stage does.
    fn changes_counters(&self, binding: u32) -> bool {
        self.shader.interface().any(|(_, variable)| {
            self.shader.innermost(variable.ty) == Base::AtomicCounter
                && variable.binding == Some(binding)
                && variable.written
        })
    }

    fn apply_to_counter(&mut self, function: F, binding: u32, word: Value) -> Value {
        let is_written = self.changes_counters(binding);
        let counter = self.counter(binding, word, is_written);
        let one = self.b.uint(1);
        match function {
            F::AtomicCounterIncrement => self.atomic(AtomicOp::Add, counter, &[one]),
            F::AtomicCounterDecrement => {
                let minus_one = self.b.uint(u32::MAX);
                let old = self.atomic(AtomicOp::Add, counter, &[minus_one]);
                self.b.subtract(old, one)
            }
            _ if is_written => {
                let operands =
                    [self.b.address_operand(counter), self.b.uint(spirv::Scope::Device as u32), self.b.uint(0)];
                self.b.instruction(Op::AtomicLoad, &operands, Type::UINT)
            }
            _ => self.b.load(counter),
        }
    }

    fn counter(&mut self, binding: u32, word: Value, is_written: bool) -> Pointer {
        let reflection = &self.program.reflection;
        let index = reflection.counter_buffers.iter().position(|buffer| buffer.binding == binding);
        let descriptor = reflection.mixed_set().counter_buffer(index.expect("an active counter has a buffer") as u32);
        let global = self.mixed_resource(descriptor, |b| {
            let word = b.ty(Type::UINT);
            let ty = b.buffer_array(word, None, 4);
            let access = if is_written { StorageAccess::LOAD | StorageAccess::STORE } else { StorageAccess::LOAD };
            let global = b.resource(AddressSpace::Storage { access }, ty, Set::Mixed as u32, descriptor);
            b.annotate(global, Annotation { memory: Memory::COHERENT, ..Annotation::default() });
            global
        });
        let words = self.b.address(global, Type { array: Some(Type::UNSIZED), ..Type::UINT });

        let offsets = self.b.push_constant(PushConstant::CounterOffsets);
        let operands = [self.b.part(offsets, binding / 4), self.b.uint(8 * (binding % 4)), self.b.uint(8)];
        let skipped = self.b.instruction(Op::BitFieldUExtract, &operands, Type::UINT);
        let word = self.b.add(skipped, word);
        self.b.dynamic_part_pointer(words, word)
    }
}
