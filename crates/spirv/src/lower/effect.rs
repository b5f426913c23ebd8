//! The built-in functions that need more than the values of their arguments.

use glesvk_glsl::{AtomicOp, Base, BuiltinFunction as F, Fence, Precision, ScalarKind, Stage, Type};
use naga::MathFunction;
use spirv::{Capability, GlslStd450Op, MemorySemantics, Op, Scope};

use super::place::Data;
use super::{Lowering, Node};
use crate::build::{Builder, Pointer, Value};
use crate::plan::Intrinsic;

impl Lowering<'_> {
    /// `None` for any other function.
    pub(super) fn effect(
        &mut self,
        function: F,
        nodes: &[Node],
        ty: Type,
        precision: Option<Precision>,
    ) -> Option<Value> {
        Some(match function {
            F::Modf | F::Frexp | F::UaddCarry | F::UsubBorrow | F::MulExtended => {
                self.with_outputs(function, nodes, precision)
            }
            F::InterpolateAtCentroid | F::InterpolateAtSample | F::InterpolateAtOffset => {
                self.interpolate(function, nodes)
            }
            F::ArrayLength
            | F::Atomic(_)
            | F::AtomicCounter
            | F::AtomicCounterIncrement
            | F::AtomicCounterDecrement
            | F::ImageSize
            | F::ImageLoad
            | F::ImageStore
            | F::ImageAtomic(_) => self.reach_memory(function, nodes, ty),
            F::Barrier => self.barrier(),
            F::MemoryBarrier(fence) => self.memory_barrier(fence),
            F::EmitVertex => self.b.call(self.emit_vertex.expect("a geometry shader has the function"), Vec::new(), ty),
            F::EndPrimitive => self.b.instruction(Op::EndPrimitive, &[], ty),
            _ => return None,
        })
    }

    fn with_outputs(&mut self, function: F, nodes: &[Node], precision: Option<Precision>) -> Value {
        let (inputs, outputs) = nodes.split_at(function.outputs().start);
        let inputs = self.expressions(inputs);
        let outputs: Vec<_> = outputs.iter().map(|&node| self.place(node)).collect();
        let x = inputs[0];
        let second = if function == F::Frexp { Type::vector(ScalarKind::Int, x.shape().rows) } else { x.ty };
        let mut pair = |intrinsic| self.b.intrinsic_pair(intrinsic, &inputs, [x.ty, second]);
        let [result, output] = match function {
            F::Frexp => pair(Intrinsic::Extended(GlslStd450Op::FrexpStruct)),
            F::UaddCarry => pair(Intrinsic::Instruction(Op::IAddCarry)),
            F::UsubBorrow => pair(Intrinsic::Instruction(Op::ISubBorrow)),
            F::MulExtended if x.shape().kind == ScalarKind::Uint => pair(Intrinsic::Instruction(Op::UMulExtended)),
            F::MulExtended => pair(Intrinsic::Instruction(Op::SMulExtended)),
            _ => self.b.at(precision, |b| {
                let whole = b.componentwise(MathFunction::Trunc, &[x]);
                [b.subtract(x, whole), whole]
            }),
        };
        self.store_output(&outputs[0], output);
        let Some(low_half) = outputs.get(1) else { return result };
        self.store_output(low_half, result);
        self.b.void()
    }

    fn interpolate(&mut self, function: F, nodes: &[Node]) -> Value {
        let place = self.place(nodes[0]);
        let mut operand = nodes.get(1).map(|&node| self.expression(node));
        let op = match function {
            F::InterpolateAtCentroid => GlslStd450Op::InterpolateAtCentroid,
            F::InterpolateAtSample => GlslStd450Op::InterpolateAtSample,
            _ => {
                operand = operand.map(|offset| self.in_image(offset));
                GlslStd450Op::InterpolateAtOffset
            }
        };
        // An input that no stage writes is the same everywhere.
        let Data::Ports(ported) = place.data else { return self.load(&place) };
        self.b.require(Capability::InterpolationFunction);
        self.read_ports(ported, &place, place.ty, &|b, varying, port| {
            if varying.interpolation.is_flat() {
                return b.load(port);
            }
            let operands: Vec<Value> = [b.address_operand(port)].into_iter().chain(operand).collect();
            b.intrinsic(Intrinsic::Extended(op), None, &operands, port.ty)
        })
    }

    /// The first argument says which memory.
    fn reach_memory(&mut self, function: F, nodes: &[Node], ty: Type) -> Value {
        let place = self.place(nodes[0]);
        let operands = self.expressions(&nodes[1..]);
        match (function, place.data, place.ty.base) {
            (F::ArrayLength, Data::Stored(array), _) => {
                let length = self.stored_length(array);
                self.b.bitcast(length, ScalarKind::Int)
            }
            (F::Atomic(op), Data::Stored(stored), _) => {
                self.if_in_range(stored, ty, |this| this.atomic(op, Pointer { expr: stored.pointer, ty }, &operands))
            }
            (F::Atomic(op), Data::Memory(pointer), _) => self.atomic(op, pointer, &operands),
            (_, Data::Numbered(image), Base::Image(image_type)) => {
                self.image_function(function, image, image_type, &operands, ty)
            }
            (_, Data::Numbered(counter), _) => self.counter_function(function, counter),
            _ => unreachable!("the front end has checked the first argument of {function:?}"),
        }
    }

    pub(super) fn atomic(&mut self, op: AtomicOp, pointer: Pointer, data: &[Value]) -> Value {
        let (op, mut operands) = atomic_instruction(&mut self.b, op, data);
        operands.insert(0, self.b.address_operand(pointer));
        self.b.instruction(op, &operands, pointer.ty)
    }

    fn barrier(&mut self) -> Value {
        let (memory, semantics) = match self.task.stage {
            Stage::Compute => (Scope::Workgroup, MemorySemantics::ACQUIRE_RELEASE | MemorySemantics::WORKGROUP_MEMORY),
            // It covers the outputs of a control shader without being told to.
            _ => (Scope::Invocation, MemorySemantics::empty()),
        };
        let operands = [Scope::Workgroup as u32, memory as u32, semantics.bits()].map(|number| self.b.uint(number));
        self.b.instruction(Op::ControlBarrier, &operands, Type::VOID)
    }

    fn memory_barrier(&mut self, fence: Fence) -> Value {
        let (buffers, images) = (MemorySemantics::UNIFORM_MEMORY, MemorySemantics::IMAGE_MEMORY);
        let shared = if self.task.stage == Stage::Compute {
            MemorySemantics::WORKGROUP_MEMORY
        } else {
            MemorySemantics::empty()
        };
        let (scope, memory) = match fence {
            Fence::All => (Scope::Device, buffers | images | shared),
            Fence::Buffers => (Scope::Device, buffers),
            Fence::Images => (Scope::Device, images),
            Fence::Shared => (Scope::Workgroup, shared),
            Fence::Group => (Scope::Workgroup, buffers | images | shared),
        };
        let operands =
            [scope as u32, (memory | MemorySemantics::ACQUIRE_RELEASE).bits()].map(|number| self.b.uint(number));
        self.b.instruction(Op::MemoryBarrier, &operands, Type::VOID)
    }
}

/// The instruction, and its operands after the pointer. `data` is as GLSL passes it.
pub fn atomic_instruction(b: &mut Builder, op: AtomicOp, data: &[Value]) -> (Op, Vec<Value>) {
    let (scope, relaxed) = (b.uint(Scope::Device as u32), b.uint(0));
    let is_signed = data[0].shape().kind == ScalarKind::Int;
    let op = match op {
        AtomicOp::Add => Op::AtomicIAdd,
        AtomicOp::Min if is_signed => Op::AtomicSMin,
        AtomicOp::Min => Op::AtomicUMin,
        AtomicOp::Max if is_signed => Op::AtomicSMax,
        AtomicOp::Max => Op::AtomicUMax,
        AtomicOp::And => Op::AtomicAnd,
        AtomicOp::Or => Op::AtomicOr,
        AtomicOp::Xor => Op::AtomicXor,
        AtomicOp::Exchange => Op::AtomicExchange,
        AtomicOp::CompSwap => return (Op::AtomicCompareExchange, vec![scope, relaxed, relaxed, data[1], data[0]]),
    };
    (op, vec![scope, relaxed, data[0]])
}
