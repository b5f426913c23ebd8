//! The built-in functions that compute a value from numbers.

use glesvk_glsl::{BuiltinFunction as F, Precision, ScalarKind, Type};
use naga::{BinaryOperator, DerivativeAxis, MathFunction as M, RelationalFunction};
use spirv::{GlslStd450Op, Op};

use super::{Lowering, Node, driver, operator};
use crate::build::{Builder, Value};
use crate::plan::Intrinsic;

impl Lowering<'_> {
    pub(super) fn builtin(&mut self, function: F, nodes: &[Node], ty: Type, precision: Option<Precision>) -> Value {
        if let Some(result) = self.effect(function, nodes, ty, precision) {
            return result;
        }
        let arguments = self.expressions(nodes);
        let precision = precision.filter(|_| may_relax(function));
        match function {
            F::DFdx => self.window_derivative(DerivativeAxis::X, arguments[0], precision),
            F::DFdy => self.window_derivative(DerivativeAxis::Y, arguments[0], precision),
            _ => self.b.at(precision, |b| evaluate(b, function, ty, &arguments)),
        }
    }
}

/// The bit patterns of floats must not be narrowed.
fn may_relax(function: F) -> bool {
    !matches!(function, F::IntBitsToFloat | F::UintBitsToFloat | F::UnpackSnorm2x16 | F::UnpackUnorm2x16)
}

fn evaluate(b: &mut Builder, function: F, ty: Type, arguments: &[Value]) -> Value {
    let first = arguments[0];
    let last = arguments[arguments.len() - 1];
    match function {
        F::Radians => b.componentwise(M::Radians, arguments),
        F::Degrees => b.componentwise(M::Degrees, arguments),
        F::Sin => b.componentwise(M::Sin, arguments),
        F::Cos => b.componentwise(M::Cos, arguments),
        F::Tan => b.componentwise(M::Tan, arguments),
        F::Asin => b.componentwise(M::Asin, arguments),
        F::Acos => b.componentwise(M::Acos, arguments),
        F::Atan => b.componentwise(if arguments.len() == 1 { M::Atan } else { M::Atan2 }, arguments),
        F::Sinh => b.componentwise(M::Sinh, arguments),
        F::Cosh => b.componentwise(M::Cosh, arguments),
        F::Tanh => b.componentwise(M::Tanh, arguments),
        F::Asinh => b.componentwise(M::Asinh, arguments),
        F::Acosh => b.componentwise(M::Acosh, arguments),
        F::Atanh => b.componentwise(M::Atanh, arguments),
        F::Pow => b.componentwise(M::Pow, arguments),
        F::Exp => b.componentwise(M::Exp, arguments),
        F::Log => b.componentwise(M::Log, arguments),
        F::Exp2 => b.componentwise(M::Exp2, arguments),
        F::Log2 => b.componentwise(M::Log2, arguments),
        F::Sqrt => b.componentwise(M::Sqrt, arguments),
        F::InverseSqrt => b.componentwise(M::InverseSqrt, arguments),

        F::Abs => b.componentwise(M::Abs, arguments),
        F::Sign => b.componentwise(M::Sign, arguments),
        F::Floor => b.componentwise(M::Floor, arguments),
        F::Trunc => b.componentwise(M::Trunc, arguments),
        F::Round | F::RoundEven => b.componentwise(M::Round, arguments),
        F::Ceil => b.componentwise(M::Ceil, arguments),
        F::Fract => b.componentwise(M::Fract, arguments),
        F::Mod => modulus(b, first, last),
        F::Min => b.componentwise(M::Min, arguments),
        F::Max => b.componentwise(M::Max, arguments),
        F::Clamp => b.componentwise(M::Clamp, arguments),
        F::Mix if last.shape().kind == ScalarKind::Bool => b.select(last, arguments[1], first),
        F::Mix => b.componentwise(M::Mix, arguments),
        F::Step => b.componentwise(M::Step, arguments),
        F::SmoothStep => b.componentwise(M::SmoothStep, arguments),
        F::IsNan => b.relational(RelationalFunction::IsNan, first),
        F::IsInf => b.relational(RelationalFunction::IsInf, first),

        F::FloatBitsToInt => b.bitcast(first, ScalarKind::Int),
        F::FloatBitsToUint => b.bitcast(first, ScalarKind::Uint),
        F::IntBitsToFloat | F::UintBitsToFloat => b.bitcast(first, ScalarKind::Float),
        F::PackSnorm2x16 => b.math(M::Pack2x16snorm, ty, arguments),
        F::UnpackSnorm2x16 => b.math(M::Unpack2x16snorm, ty, arguments),
        F::PackUnorm2x16 => b.math(M::Pack2x16unorm, ty, arguments),
        F::UnpackUnorm2x16 => b.math(M::Unpack2x16unorm, ty, arguments),
        F::PackHalf2x16 => b.math(M::Pack2x16float, ty, arguments),
        F::UnpackHalf2x16 => b.math(M::Unpack2x16float, ty, arguments),

        F::PackSnorm4x8 => b.math(M::Pack4x8snorm, ty, arguments),
        F::UnpackSnorm4x8 => b.math(M::Unpack4x8snorm, ty, arguments),
        F::PackUnorm4x8 => b.math(M::Pack4x8unorm, ty, arguments),
        F::UnpackUnorm4x8 => b.math(M::Unpack4x8unorm, ty, arguments),
        F::Fma => b.math(M::Fma, ty, arguments),
        F::Ldexp => b.math(M::Ldexp, ty, arguments),

        // naga's own clamp their operands, and have results of the argument's type.
        F::BitfieldExtract if first.shape().kind == ScalarKind::Int => {
            b.instruction(Op::BitFieldSExtract, arguments, ty)
        }
        F::BitfieldExtract => b.instruction(Op::BitFieldUExtract, arguments, ty),
        F::BitfieldInsert => b.instruction(Op::BitFieldInsert, arguments, ty),
        F::BitfieldReverse => b.instruction(Op::BitReverse, arguments, ty),
        F::BitCount => b.instruction(Op::BitCount, arguments, ty),
        F::FindLsb => b.intrinsic(Intrinsic::Extended(GlslStd450Op::FindILsb), None, arguments, ty),
        F::FindMsb if first.ty == ty => b.intrinsic(Intrinsic::Extended(GlslStd450Op::FindSMsb), None, arguments, ty),
        F::FindMsb => b.intrinsic(Intrinsic::Extended(GlslStd450Op::FindUMsb), None, arguments, ty),

        F::Length => b.math(M::Length, ty, arguments),
        F::Distance => b.math(M::Distance, ty, arguments),
        F::Dot if first.shape().is_scalar() => b.multiply(first, last),
        F::Dot => b.math(M::Dot, ty, arguments),
        F::Cross => b.math(M::Cross, ty, arguments),
        F::Normalize => geometric(b, M::Normalize, arguments),
        F::FaceForward => geometric(b, M::FaceForward, arguments),
        F::Reflect => geometric(b, M::Reflect, arguments),
        F::Refract => geometric(b, M::Refract, arguments),

        F::MatrixCompMult => operator::componentwise(b, BinaryOperator::Multiply, first, last),
        // naga's own has the rows and columns of its result swapped.
        F::OuterProduct => b.assemble(ty, |b, column| {
            let factor = b.part(last, column);
            b.multiply(first, factor)
        }),
        F::Transpose => b.math(M::Transpose, ty, arguments),
        F::Determinant => b.math(M::Determinant, ty, arguments),
        F::Inverse => b.math(M::Inverse, ty, arguments),

        F::LessThan => b.binary(BinaryOperator::Less, first, last),
        F::LessThanEqual => b.binary(BinaryOperator::LessEqual, first, last),
        F::GreaterThan => b.binary(BinaryOperator::Greater, first, last),
        F::GreaterThanEqual => b.binary(BinaryOperator::GreaterEqual, first, last),
        F::Equal => b.binary(BinaryOperator::Equal, first, last),
        F::NotEqual => b.binary(BinaryOperator::NotEqual, first, last),
        F::Any => b.relational(RelationalFunction::Any, first),
        F::All => b.relational(RelationalFunction::All, first),
        F::Not => b.not(first),

        // A sum over both axes, which flips and quarter turns leave as it is.
        F::Fwidth => driver::derivative(b, DerivativeAxis::Width, first),
        _ => unreachable!("{function:?} needs more than its arguments' values"),
    }
}

/// naga's remainder has the sign of `x`, and GLSL's that of `y`.
fn modulus(b: &mut Builder, x: Value, y: Value) -> Value {
    let quotient = b.divide(x, y);
    let whole = b.componentwise(M::Floor, &[quotient]);
    let multiple = b.multiply(whole, y);
    b.subtract(x, multiple)
}

/// naga has these for vectors only. A scalar gives the same result as a vector along the x axis.
fn geometric(b: &mut Builder, function: M, arguments: &[Value]) -> Value {
    if arguments[0].shape().is_vector() {
        return b.math(function, arguments[0].ty, arguments);
    }
    let zero = b.float(0.0);
    let mut vectors: Vec<Value> = arguments.iter().map(|&scalar| b.vector(&[scalar, zero])).collect();
    if function == M::Refract {
        vectors[2] = arguments[2];
    }
    let result = b.math(function, vectors[0].ty, &vectors);
    b.part(result, 0)
}
