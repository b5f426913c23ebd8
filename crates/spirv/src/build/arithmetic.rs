//! Operations on scalars and vectors. Where two operands differ in size, the scalar one is widened.

use glesvk_glsl::{Numeric, ScalarKind, Type};
use naga::{BinaryOperator, Expression, MathFunction, RelationalFunction, UnaryOperator};

use super::types::scalar;
use super::{Builder, Value};
use crate::plan::Mark;

impl Builder<'_> {
    pub fn unary(&mut self, op: UnaryOperator, value: Value) -> Value {
        self.value(value.ty, Expression::Unary { op, expr: value.expr })
    }

    pub fn not(&mut self, value: Value) -> Value {
        self.unary(UnaryOperator::LogicalNot, value)
    }

    pub fn binary(&mut self, op: BinaryOperator, left: Value, right: Value) -> Value {
        use BinaryOperator::{Equal, Greater, GreaterEqual, Less, LessEqual, NotEqual};
        let Numeric { kind, rows, .. } = left.shape();
        if op == NotEqual && kind == ScalarKind::Float {
            // naga's comparison is ordered, but a NaN differs from everything.
            let equal = self.binary(Equal, left, right);
            return self.not(equal);
        }
        let size = rows.max(right.shape().rows);
        let [left, right] = [left, right].map(|operand| self.widen(operand, size).expr);
        let compares = matches!(op, Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual);
        let kind = if compares { ScalarKind::Bool } else { kind };
        self.value(Type::vector(kind, size), Expression::Binary { op, left, right })
    }

    pub fn add(&mut self, left: Value, right: Value) -> Value {
        self.binary(BinaryOperator::Add, left, right)
    }

    pub fn subtract(&mut self, left: Value, right: Value) -> Value {
        self.binary(BinaryOperator::Subtract, left, right)
    }

    pub fn divide(&mut self, left: Value, right: Value) -> Value {
        self.binary(BinaryOperator::Divide, left, right)
    }

    /// GLSL's `*`, which takes matrices too.
    pub fn multiply(&mut self, left: Value, right: Value) -> Value {
        let shape = match (left.shape(), right.shape()) {
            (scalar, other) | (other, scalar) if scalar.is_scalar() => other,
            (left, right) if left.is_matrix() => Numeric { columns: right.columns, ..left },
            (left, right) if right.is_matrix() => Numeric { rows: right.columns, ..left },
            (left, _) => left,
        };
        let op = BinaryOperator::Multiply;
        self.value(shape.into(), Expression::Binary { op, left: left.expr, right: right.expr })
    }

    pub fn select(&mut self, condition: Value, accept: Value, reject: Value) -> Value {
        let select = Expression::Select { condition: condition.expr, accept: accept.expr, reject: reject.expr };
        self.value(accept.ty, select)
    }

    pub fn relational(&mut self, fun: RelationalFunction, value: Value) -> Value {
        let size = value.shape().rows;
        match fun {
            RelationalFunction::All | RelationalFunction::Any if size == 1 => value,
            RelationalFunction::All | RelationalFunction::Any => {
                self.value(Type::BOOL, Expression::Relational { fun, argument: value.expr })
            }
            RelationalFunction::IsNan | RelationalFunction::IsInf => {
                self.value(Type::vector(ScalarKind::Bool, size), Expression::Relational { fun, argument: value.expr })
            }
        }
    }

    /// A function of the operands as they are.
    pub fn math(&mut self, fun: MathFunction, ty: Type, operands: &[Value]) -> Value {
        let [arg1, arg2, arg3] = [1, 2, 3].map(|index| operands.get(index).map(|operand| operand.expr));
        self.value(ty, Expression::Math { fun, arg: operands[0].expr, arg1, arg2, arg3 })
    }

    /// A function that acts on each component by itself. Takes up to three operands.
    pub fn componentwise(&mut self, fun: MathFunction, operands: &[Value]) -> Value {
        let size = operands.iter().fold(1, |size, operand| operand.shape().rows.max(size));
        let mut widened = [operands[0]; 3];
        for (widened, &operand) in widened.iter_mut().zip(operands) {
            *widened = self.widen(operand, size);
        }
        self.math(fun, widened[0].ty, &widened[..operands.len()])
    }

    pub fn convert(&mut self, value: Value, kind: ScalarKind) -> Value {
        let shape = value.shape();
        if shape.kind == kind {
            return value;
        }
        match (shape.kind, kind) {
            (ScalarKind::Float, ScalarKind::Int) => self.marked(Mark::Unclamped, |b| b.cast(value, kind)),
            (ScalarKind::Float, ScalarKind::Uint) => self.marked(Mark::Unclamped, |b| b.float_to_uint(value)),
            _ => self.cast(value, kind),
        }
    }

    fn cast(&mut self, value: Value, kind: ScalarKind) -> Value {
        self.value(Type::vector(kind, value.shape().rows), Expression::As { expr: value.expr, target: scalar(kind) })
    }

    /// A negative float wraps around as its `int` would, which is what folding does and what hashes of cells rely on.
    fn float_to_uint(&mut self, value: Value) -> Value {
        let (signed, unsigned) = (self.cast(value, ScalarKind::Int), self.cast(value, ScalarKind::Uint));
        let wrapped = self.bitcast(signed, ScalarKind::Uint);
        let zero = self.float(0.0);
        let is_negative = self.binary(BinaryOperator::Less, value, zero);
        self.select(is_negative, wrapped, unsigned)
    }

    pub fn bitcast(&mut self, value: Value, kind: ScalarKind) -> Value {
        let ty = Type::vector(kind, value.shape().rows);
        if ty == value.ty {
            return value;
        }
        let bitcast = Expression::Bitcast { expr: value.expr, ty: self.ty(ty) };
        self.value(ty, bitcast)
    }

    /// An index as a `uint` below `length`. A negative one becomes the last, as it does in naga's own clamps.
    pub fn clamp_index(&mut self, index: Value, length: u32) -> Value {
        let index = self.bitcast(index, ScalarKind::Uint);
        let last = self.uint(length - 1);
        self.componentwise(MathFunction::Min, &[index, last])
    }
}
