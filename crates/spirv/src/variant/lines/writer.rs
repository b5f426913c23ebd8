//! Writes a geometry shader from lines to triangle strips. naga, which writes the other stages, has no such stage.

use std::cell::{Cell, RefCell};
use std::ops;

use foldhash::HashMap;
use spirv::{
    AddressingModel, Capability, Decoration, ExecutionMode, ExecutionModel, GlslStd450Op as Math, MemoryModel, Op,
    StorageClass,
};

use crate::words::push;

const VERSION_1_3: u32 = 0x0001_0300;
/// The ids that every module has.
const MATH: u32 = 1;
const MAIN: u32 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scalar {
    Bool,
    Float,
    Int,
    Uint,
}

#[derive(Default)]
pub(super) struct Writer {
    last_id: Cell<u32>,
    interface: RefCell<Vec<u32>>,
    decorations: RefCell<Vec<u32>>,
    globals: RefCell<Vec<u32>>,
    body: RefCell<Vec<u32>>,
    /// Types and constants by their opcode and operands, since a module may declare a type only once.
    declared: RefCell<HashMap<(Op, Vec<u32>), u32>>,
}

impl Writer {
    pub fn new() -> Self {
        Self { last_id: Cell::new(MAIN), ..Self::default() }
    }

    fn id(&self) -> u32 {
        self.last_id.set(self.last_id.get() + 1);
        self.last_id.get()
    }

    /// `ty` is the type of a constant, and empty for a type.
    fn declare(&self, op: Op, ty: &[u32], operands: &[u32]) -> u32 {
        *self.declared.borrow_mut().entry((op, [ty, operands].concat())).or_insert_with(|| {
            let id = self.id();
            push(&mut self.globals.borrow_mut(), op, &[ty, &[id], operands]);
            id
        })
    }

    pub fn ty(&self, scalar: Scalar, components: u32) -> u32 {
        let scalar = match scalar {
            Scalar::Bool => self.declare(Op::TypeBool, &[], &[]),
            Scalar::Float => self.declare(Op::TypeFloat, &[], &[32]),
            Scalar::Int | Scalar::Uint => self.declare(Op::TypeInt, &[], &[32, (scalar == Scalar::Int).into()]),
        };
        if components == 1 { scalar } else { self.declare(Op::TypeVector, &[], &[scalar, components]) }
    }

    fn pointer(&self, class: StorageClass, ty: u32) -> u32 {
        self.declare(Op::TypePointer, &[], &[class as u32, ty])
    }

    fn constant(&self, scalar: Scalar, bits: u32) -> Value<'_> {
        let ty = self.ty(scalar, 1);
        Value { writer: self, ty, id: self.declare(Op::Constant, &[ty], &[bits]) }
    }

    fn variable(&self, class: StorageClass, ty: u32, decorations: &[&[u32]]) -> u32 {
        let (pointer, id) = (self.pointer(class, ty), self.id());
        push(&mut self.globals.borrow_mut(), Op::Variable, &[&[pointer, id, class as u32]]);
        for decoration in decorations {
            push(&mut self.decorations.borrow_mut(), Op::Decorate, &[&[id], decoration]);
        }
        if class != StorageClass::PushConstant {
            self.interface.borrow_mut().push(id);
        }
        id
    }

    fn statement(&self, op: Op, operands: &[u32]) {
        push(&mut self.body.borrow_mut(), op, &[operands]);
    }

    fn value(&self, op: Op, ty: u32, operands: &[u32]) -> Value<'_> {
        let id = self.id();
        push(&mut self.body.borrow_mut(), op, &[&[ty, id], operands]);
        Value { writer: self, ty, id }
    }

    fn load_parts<const N: usize>(&self, class: StorageClass, variable: u32, ty: u32) -> [Value<'_>; N] {
        std::array::from_fn(|index| {
            let index = self.constant(Scalar::Uint, index as u32);
            let part = self.value(Op::AccessChain, self.pointer(class, ty), &[variable, index.id]);
            self.value(Op::Load, ty, &[part.id])
        })
    }

    /// Declares an input, and reads it at both ends of the line.
    pub fn inputs(&self, ty: u32, decorations: &[&[u32]]) -> [Value<'_>; 2] {
        let array = self.declare(Op::TypeArray, &[], &[ty, self.constant(Scalar::Uint, 2).id]);
        self.load_parts(StorageClass::Input, self.variable(StorageClass::Input, array, decorations), ty)
    }

    pub fn output(&self, ty: u32, decorations: &[&[u32]]) -> u32 {
        self.variable(StorageClass::Output, ty, decorations)
    }

    /// Declares and reads consecutive floats.
    pub fn push_constants<const N: usize>(&self, offset: u32) -> [Value<'_>; N] {
        let float = self.ty(Scalar::Float, 1);
        let block = self.declare(Op::TypeStruct, &[], &[float; N]);
        push(&mut self.decorations.borrow_mut(), Op::Decorate, &[&[block, Decoration::Block as u32]]);
        for member in 0..N as u32 {
            let operands = [block, member, Decoration::Offset as u32, offset + 4 * member];
            push(&mut self.decorations.borrow_mut(), Op::MemberDecorate, &[&operands]);
        }
        self.load_parts(StorageClass::PushConstant, self.variable(StorageClass::PushConstant, block, &[]), float)
    }

    pub fn vector(&self, floats: &[Value<'_>; 4]) -> Value<'_> {
        self.value(Op::CompositeConstruct, self.ty(Scalar::Float, 4), &floats.map(|float| float.id))
    }

    pub fn when(&self, condition: Value<'_>, body: impl FnOnce()) {
        let (inside, after) = (self.id(), self.id());
        self.statement(Op::SelectionMerge, &[after, 0]);
        self.statement(Op::BranchConditional, &[condition.id, inside, after]);
        self.statement(Op::Label, &[inside]);
        body();
        self.statement(Op::Branch, &[after]);
        self.statement(Op::Label, &[after]);
    }

    pub fn emit_vertex<'a>(&self, outputs: impl Iterator<Item = (u32, Value<'a>)>) {
        outputs.for_each(|(output, value)| self.statement(Op::Store, &[output, value.id]));
        self.statement(Op::EmitVertex, &[]);
    }

    pub fn finish(&self, vertices: u32) -> Vec<u32> {
        let void = self.declare(Op::TypeVoid, &[], &[]);
        let (signature, entry) = (self.declare(Op::TypeFunction, &[], &[void]), self.id());
        let mut words = vec![spirv::MAGIC_NUMBER, VERSION_1_3, 0, self.id(), 0];
        push(&mut words, Op::Capability, &[&[Capability::Geometry as u32]]);
        push(&mut words, Op::ExtInstImport, &[&[MATH], &string("GLSL.std.450")]);
        push(&mut words, Op::MemoryModel, &[&[AddressingModel::Logical as u32, MemoryModel::GLSL450 as u32]]);
        let stage = [ExecutionModel::Geometry as u32, MAIN];
        push(&mut words, Op::EntryPoint, &[&stage, &string("main"), &self.interface.borrow()]);
        for (mode, operands) in [
            (ExecutionMode::InputLines, &[][..]),
            (ExecutionMode::Invocations, &[1]),
            (ExecutionMode::OutputTriangleStrip, &[]),
            (ExecutionMode::OutputVertices, &[vertices]),
        ] {
            push(&mut words, Op::ExecutionMode, &[&[MAIN, mode as u32], operands]);
        }
        words.extend(self.decorations.take());
        words.extend(self.globals.take());
        push(&mut words, Op::Function, &[&[void, MAIN, 0, signature]]);
        push(&mut words, Op::Label, &[&[entry]]);
        words.extend(self.body.take());
        push(&mut words, Op::Return, &[]);
        push(&mut words, Op::FunctionEnd, &[]);
        words
    }
}

/// A literal string, which ends in at least one zero byte.
fn string(text: &str) -> Vec<u32> {
    let byte = |index: usize| text.as_bytes().get(index).copied().unwrap_or(0);
    (0..=text.len() / 4).map(|word| u32::from_le_bytes([0, 1, 2, 3].map(|i| byte(4 * word + i)))).collect()
}

/// A value in the shader. Computing with it writes the instructions that do so.
#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    writer: &'a Writer,
    ty: u32,
    id: u32,
}

/// A value, or a number that stands for a constant.
pub(super) trait Operand {
    fn id(self, writer: &Writer) -> u32;
}

impl Operand for Value<'_> {
    fn id(self, _: &Writer) -> u32 {
        self.id
    }
}

impl Operand for f32 {
    fn id(self, writer: &Writer) -> u32 {
        writer.constant(Scalar::Float, self.to_bits()).id
    }
}

impl Value<'_> {
    pub fn float(self, number: f32) -> Self {
        self.writer.constant(Scalar::Float, number.to_bits())
    }

    /// A component of a vector of floats.
    pub fn part(self, index: u32) -> Self {
        self.writer.value(Op::CompositeExtract, self.writer.ty(Scalar::Float, 1), &[self.id, index])
    }

    fn binary(self, op: Op, other: impl Operand) -> Self {
        self.writer.value(op, self.ty, &[self.id, other.id(self.writer)])
    }

    fn math(self, function: Math, others: &[u32]) -> Self {
        self.writer.value(Op::ExtInst, self.ty, &[&[MATH, function as u32, self.id], others].concat())
    }

    pub fn abs(self) -> Self {
        self.math(Math::FAbs, &[])
    }

    pub fn sign(self) -> Self {
        self.math(Math::FSign, &[])
    }

    pub fn fract(self) -> Self {
        self.math(Math::Fract, &[])
    }

    pub fn min(self, other: impl Operand) -> Self {
        self.math(Math::FMin, &[other.id(self.writer)])
    }

    pub fn max(self, other: impl Operand) -> Self {
        self.math(Math::FMax, &[other.id(self.writer)])
    }

    /// Interpolates floats or vectors. It is exact if `fraction` is zero, or if the two are equal.
    pub fn towards(self, other: Self, fraction: Self) -> Self {
        let scale = if self.ty == fraction.ty { Op::FMul } else { Op::VectorTimesScalar };
        self + (other - self).binary(scale, fraction)
    }

    pub fn less_than(self, other: impl Operand) -> Self {
        self.writer.value(Op::FOrdLessThan, self.writer.ty(Scalar::Bool, 1), &[self.id, other.id(self.writer)])
    }

    pub fn and(self, other: Self) -> Self {
        self.binary(Op::LogicalAnd, other)
    }

    pub fn select(self, if_true: Self, if_false: impl Operand) -> Self {
        self.writer.value(Op::Select, if_true.ty, &[self.id, if_true.id, if_false.id(self.writer)])
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident => $op:ident,)+) => {$(
        impl<T: Operand> ops::$operator<T> for Value<'_> {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.binary(Op::$op, other)
            }
        }
    )+};
}

operators! {
    Add::add => FAdd,
    Sub::sub => FSub,
    Mul::mul => FMul,
    Div::div => FDiv,
}

impl ops::Neg for Value<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.writer.value(Op::FNegate, self.ty, &[self.id])
    }
}
