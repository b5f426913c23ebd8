//! GLSL's operators on values of any shape.

use glesvk_glsl::{BinaryOp, ScalarKind, UnaryOp};
use naga::{BinaryOperator, RelationalFunction, UnaryOperator};

use crate::build::{Builder, Value, is_scalar_or_vector};

pub fn unary(b: &mut Builder, op: UnaryOp, operand: Value) -> Value {
    let shape = operand.shape();
    match op {
        UnaryOp::Not => b.not(operand),
        UnaryOp::Complement => b.unary(UnaryOperator::BitwiseNot, operand),
        UnaryOp::Negate if shape.is_matrix() => b.assemble(operand.ty, |b, index| {
            let column = b.part(operand, index);
            b.unary(UnaryOperator::Negate, column)
        }),
        UnaryOp::Negate if shape.kind == ScalarKind::Uint => {
            let zero = b.uint(0);
            b.subtract(zero, operand)
        }
        UnaryOp::Negate => b.unary(UnaryOperator::Negate, operand),
    }
}

/// Both operands have been evaluated, so `&&` and `||` skip nothing here.
pub fn binary(b: &mut Builder, op: BinaryOp, left: Value, right: Value) -> Value {
    let op = match op {
        BinaryOp::Multiply => return b.multiply(left, right),
        BinaryOp::Equal => return equal(b, left, right),
        BinaryOp::NotEqual => {
            let equal = equal(b, left, right);
            return b.not(equal);
        }
        // naga would call a function of its own that guards against overflow.
        BinaryOp::Remainder if left.shape().kind == ScalarKind::Int => {
            let quotient = b.divide(left, right);
            let multiple = b.multiply(quotient, right);
            return b.subtract(left, multiple);
        }
        BinaryOp::Remainder => BinaryOperator::Modulo,
        BinaryOp::Add => BinaryOperator::Add,
        BinaryOp::Subtract => BinaryOperator::Subtract,
        BinaryOp::Divide => BinaryOperator::Divide,
        BinaryOp::ShiftLeft => return shift(b, BinaryOperator::ShiftLeft, left, right),
        BinaryOp::ShiftRight => return shift(b, BinaryOperator::ShiftRight, left, right),
        BinaryOp::BitAnd => BinaryOperator::And,
        BinaryOp::BitOr => BinaryOperator::InclusiveOr,
        BinaryOp::BitXor => BinaryOperator::ExclusiveOr,
        BinaryOp::Less => BinaryOperator::Less,
        BinaryOp::LessEqual => BinaryOperator::LessEqual,
        BinaryOp::Greater => BinaryOperator::Greater,
        BinaryOp::GreaterEqual => BinaryOperator::GreaterEqual,
        BinaryOp::And => BinaryOperator::LogicalAnd,
        BinaryOp::Or => BinaryOperator::LogicalOr,
        BinaryOp::Xor => BinaryOperator::NotEqual,
    };
    componentwise(b, op, left, right)
}

/// Applies `op` to each component, of matrices too. Either operand may be a scalar.
pub fn componentwise(b: &mut Builder, op: BinaryOperator, left: Value, right: Value) -> Value {
    match [left, right].into_iter().find(|operand| operand.shape().is_matrix()) {
        Some(matrix) => b.assemble(matrix.ty, |b, column| {
            let (left, right) = (b.part(left, column), b.part(right, column));
            b.binary(op, left, right)
        }),
        None => b.binary(op, left, right),
    }
}

/// naga wants the amount unsigned.
fn shift(b: &mut Builder, op: BinaryOperator, value: Value, amount: Value) -> Value {
    let amount = b.bitcast(amount, ScalarKind::Uint);
    b.binary(op, value, amount)
}

fn equal(b: &mut Builder, left: Value, right: Value) -> Value {
    if is_scalar_or_vector(left.ty) {
        let each = b.binary(BinaryOperator::Equal, left, right);
        return b.relational(RelationalFunction::All, each);
    }
    let mut all = None;
    for index in 0..b.part_count(left.ty) {
        let (left, right) = (b.part(left, index), b.part(right, index));
        let part = equal(b, left, right);
        all = Some(all.map_or(part, |all| b.binary(BinaryOperator::LogicalAnd, all, part)));
    }
    all.expect("an aggregate has at least one part")
}
