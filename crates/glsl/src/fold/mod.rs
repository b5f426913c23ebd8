//! Evaluates operators, constructors and built-in functions on constants.
//!
//! Operands have been checked. Where the language leaves a result undefined, some value is returned.

mod functions;

use arrayvec::ArrayVec;
pub(crate) use functions::builtin;

use crate::{BinaryOp, Numeric, Scalar, ScalarKind, UnaryOp};

/// The components of a scalar, vector or matrix.
pub(crate) type Components = ArrayVec<Scalar, 16>;

/// A constant scalar, vector or matrix.
#[derive(Clone, Copy)]
pub(crate) struct Operand<'a> {
    pub shape: Numeric,
    pub scalars: &'a [Scalar],
}

impl Operand<'_> {
    /// A component; a scalar stands for a vector full of it.
    fn get(self, index: usize) -> Scalar {
        self.scalars[index.min(self.scalars.len() - 1)]
    }

    fn float(self, index: usize) -> f32 {
        self.get(index).to_float()
    }
}

impl Scalar {
    pub(crate) fn to_bool(self) -> bool {
        self.to_float() != 0.0
    }

    pub(crate) fn to_int(self) -> i32 {
        match self {
            Self::Bool(value) => value.into(),
            Self::Int(value) => value,
            Self::Uint(value) => value.cast_signed(),
            Self::Float(value) => value as i32,
        }
    }

    pub(crate) fn to_uint(self) -> u32 {
        match self {
            Self::Float(value) if value >= 0.0 => value as u32,
            _ => self.to_int().cast_unsigned(),
        }
    }

    pub(crate) fn to_float(self) -> f32 {
        match self {
            Self::Bool(value) => u8::from(value).into(),
            Self::Int(value) => value as f32,
            Self::Uint(value) => value as f32,
            Self::Float(value) => value,
        }
    }

    fn convert(self, kind: ScalarKind) -> Self {
        match kind {
            ScalarKind::Bool => Self::Bool(self.to_bool()),
            ScalarKind::Int => Self::Int(self.to_int()),
            ScalarKind::Uint => Self::Uint(self.to_uint()),
            ScalarKind::Float => Self::Float(self.to_float()),
        }
    }
}

pub(crate) fn unary(op: UnaryOp, operand: Scalar) -> Scalar {
    match (op, operand) {
        (UnaryOp::Not, _) => Scalar::Bool(!operand.to_bool()),
        (UnaryOp::Negate, Scalar::Float(value)) => Scalar::Float(-value),
        (UnaryOp::Negate, _) => Scalar::Int(operand.to_int().wrapping_neg()).convert(operand.kind()),
        (UnaryOp::Complement, _) => Scalar::Int(!operand.to_int()).convert(operand.kind()),
    }
}

pub(crate) fn scalar_binary(op: BinaryOp, left: Scalar, right: Scalar) -> Scalar {
    // Wide enough for both integer types; cutting the result back to 32 bits wraps it as the language asks.
    let (a, b) = (left.integer().unwrap_or(0), right.integer().unwrap_or(0));
    let wide = match (op, left, right) {
        (BinaryOp::Less, ..) => return Scalar::Bool(left < right),
        (BinaryOp::LessEqual, ..) => return Scalar::Bool(left <= right),
        (BinaryOp::Greater, ..) => return Scalar::Bool(left > right),
        (BinaryOp::GreaterEqual, ..) => return Scalar::Bool(left >= right),
        (BinaryOp::Equal, ..) => return Scalar::Bool(left == right),
        (BinaryOp::NotEqual | BinaryOp::Xor, ..) => return Scalar::Bool(left != right),
        (BinaryOp::And, ..) => return Scalar::Bool(left.to_bool() && right.to_bool()),
        (BinaryOp::Or, ..) => return Scalar::Bool(left.to_bool() || right.to_bool()),
        (BinaryOp::Add, Scalar::Float(a), Scalar::Float(b)) => return Scalar::Float(a + b),
        (BinaryOp::Subtract, Scalar::Float(a), Scalar::Float(b)) => return Scalar::Float(a - b),
        (BinaryOp::Multiply, Scalar::Float(a), Scalar::Float(b)) => return Scalar::Float(a * b),
        (BinaryOp::Divide, Scalar::Float(a), Scalar::Float(b)) => return Scalar::Float(a / b),
        (BinaryOp::Add, ..) => a + b,
        (BinaryOp::Subtract, ..) => a - b,
        (BinaryOp::Multiply, ..) => a.wrapping_mul(b),
        (BinaryOp::Divide, ..) => a.checked_div(b).unwrap_or(0),
        (BinaryOp::Remainder, ..) => a.checked_rem(b).unwrap_or(0),
        (BinaryOp::ShiftLeft, ..) => a << (b & 31),
        (BinaryOp::ShiftRight, ..) => a >> (b & 31),
        (BinaryOp::BitAnd, ..) => a & b,
        (BinaryOp::BitOr, ..) => a | b,
        (BinaryOp::BitXor, ..) => a ^ b,
    };
    Scalar::Int(wide as i32).convert(left.kind())
}

/// Any operator but `==` and `!=`.
pub(crate) fn binary(op: BinaryOp, left: Operand, right: Operand, result: Numeric) -> Components {
    let indices = 0..result.components() as usize;
    let is_product = op == BinaryOp::Multiply
        && (left.shape.is_matrix() || right.shape.is_matrix())
        && !(left.shape.is_scalar() || right.shape.is_scalar());
    if !is_product {
        return indices.map(|index| scalar_binary(op, left.get(index), right.get(index))).collect();
    }
    // A vector on the left is a matrix of one row, and on the right of one column.
    let inner = usize::from(right.shape.rows);
    let rows = left.scalars.len() / inner;
    let term = |index: usize, k: usize| left.float(k * rows + index % rows) * right.float(index / rows * inner + k);
    indices.map(|index| Scalar::Float((0..inner).map(|k| term(index, k)).sum())).collect()
}

pub(crate) fn construct(result: Numeric, arguments: &[Operand]) -> Components {
    let count = result.components() as usize;
    let cells = (0..result.columns).flat_map(|column| (0..result.rows).map(move |row| (column, row)));
    match *arguments {
        [only] if result.is_matrix() && only.shape.is_scalar() => {
            cells.map(|(column, row)| Scalar::Float(if column == row { only.float(0) } else { 0.0 })).collect()
        }
        [only] if result.is_matrix() && only.shape.is_matrix() => cells
            .map(|(column, row)| {
                if column < only.shape.columns && row < only.shape.rows {
                    only.get(usize::from(column * only.shape.rows + row))
                } else {
                    Scalar::Float(if column == row { 1.0 } else { 0.0 })
                }
            })
            .collect(),
        [only] if only.shape.is_scalar() => (0..count).map(|_| only.get(0).convert(result.kind)).collect(),
        _ => {
            arguments.iter().flat_map(|argument| argument.scalars).take(count).map(|x| x.convert(result.kind)).collect()
        }
    }
}
