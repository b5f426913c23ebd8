//! The names and overloads of the built-in functions that compute a value from numbers.

use super::{BuiltinFunction as F, effects};
use crate::ScalarKind::{Bool, Float, Int, Uint};
use crate::feature::{self, ALWAYS, Availability, SINCE_ES300, SINCE_ES310};
use crate::language::Language;
use crate::{Extensions, Numeric, Precision, Stage};

pub(crate) fn lookup(name: &str) -> Option<(F, Availability)> {
    let derivative = SINCE_ES300.or_with(Extensions::OES_STANDARD_DERIVATIVES).only(Stage::Fragment);
    match name {
        "dFdx" => Some((F::DFdx, derivative)),
        "dFdy" => Some((F::DFdy, derivative)),
        "fwidth" => Some((F::Fwidth, derivative)),
        "fma" => Some((F::Fma, feature::GPU_SHADER5)),
        _ => common(name)
            .map(|f| (f, ALWAYS))
            .or_else(|| es300(name).map(|f| (f, SINCE_ES300)))
            .or_else(|| es310(name).map(|f| (f, SINCE_ES310)))
            .or_else(|| effects::lookup(name)),
    }
}

fn common(name: &str) -> Option<F> {
    Some(match name {
        "radians" => F::Radians,
        "degrees" => F::Degrees,
        "sin" => F::Sin,
        "cos" => F::Cos,
        "tan" => F::Tan,
        "asin" => F::Asin,
        "acos" => F::Acos,
        "atan" => F::Atan,
        "pow" => F::Pow,
        "exp" => F::Exp,
        "log" => F::Log,
        "exp2" => F::Exp2,
        "log2" => F::Log2,
        "sqrt" => F::Sqrt,
        "inversesqrt" => F::InverseSqrt,
        "abs" => F::Abs,
        "sign" => F::Sign,
        "floor" => F::Floor,
        "ceil" => F::Ceil,
        "fract" => F::Fract,
        "mod" => F::Mod,
        "min" => F::Min,
        "max" => F::Max,
        "clamp" => F::Clamp,
        "mix" => F::Mix,
        "step" => F::Step,
        "smoothstep" => F::SmoothStep,
        "length" => F::Length,
        "distance" => F::Distance,
        "dot" => F::Dot,
        "cross" => F::Cross,
        "normalize" => F::Normalize,
        "faceforward" => F::FaceForward,
        "reflect" => F::Reflect,
        "refract" => F::Refract,
        "matrixCompMult" => F::MatrixCompMult,
        "lessThan" => F::LessThan,
        "lessThanEqual" => F::LessThanEqual,
        "greaterThan" => F::GreaterThan,
        "greaterThanEqual" => F::GreaterThanEqual,
        "equal" => F::Equal,
        "notEqual" => F::NotEqual,
        "any" => F::Any,
        "all" => F::All,
        "not" => F::Not,
        _ => return None,
    })
}

fn es300(name: &str) -> Option<F> {
    Some(match name {
        "sinh" => F::Sinh,
        "cosh" => F::Cosh,
        "tanh" => F::Tanh,
        "asinh" => F::Asinh,
        "acosh" => F::Acosh,
        "atanh" => F::Atanh,
        "trunc" => F::Trunc,
        "round" => F::Round,
        "roundEven" => F::RoundEven,
        "modf" => F::Modf,
        "isnan" => F::IsNan,
        "isinf" => F::IsInf,
        "floatBitsToInt" => F::FloatBitsToInt,
        "floatBitsToUint" => F::FloatBitsToUint,
        "intBitsToFloat" => F::IntBitsToFloat,
        "uintBitsToFloat" => F::UintBitsToFloat,
        "packSnorm2x16" => F::PackSnorm2x16,
        "unpackSnorm2x16" => F::UnpackSnorm2x16,
        "packUnorm2x16" => F::PackUnorm2x16,
        "unpackUnorm2x16" => F::UnpackUnorm2x16,
        "packHalf2x16" => F::PackHalf2x16,
        "unpackHalf2x16" => F::UnpackHalf2x16,
        "outerProduct" => F::OuterProduct,
        "transpose" => F::Transpose,
        "determinant" => F::Determinant,
        "inverse" => F::Inverse,
        _ => return None,
    })
}

fn es310(name: &str) -> Option<F> {
    Some(match name {
        "frexp" => F::Frexp,
        "ldexp" => F::Ldexp,
        "packUnorm4x8" => F::PackUnorm4x8,
        "packSnorm4x8" => F::PackSnorm4x8,
        "unpackUnorm4x8" => F::UnpackUnorm4x8,
        "unpackSnorm4x8" => F::UnpackSnorm4x8,
        "bitfieldExtract" => F::BitfieldExtract,
        "bitfieldInsert" => F::BitfieldInsert,
        "bitfieldReverse" => F::BitfieldReverse,
        "bitCount" => F::BitCount,
        "uaddCarry" => F::UaddCarry,
        "usubBorrow" => F::UsubBorrow,
        "findLSB" => F::FindLsb,
        "findMSB" => F::FindMsb,
        _ => return None,
    })
}

/// The result of the overload that takes these arguments, if there is one.
pub(crate) fn resolve(function: F, arguments: &[Numeric], language: &Language) -> Option<Numeric> {
    if arguments.iter().any(|argument| argument.is_matrix()) {
        return resolve_matrix(function, arguments);
    }
    let scalar = |kind| Numeric::vector(kind, 1);
    let like = |shape: Numeric, kind| Numeric { kind, ..shape };
    // Where `other` may be the same as `main` or one component of it.
    let fits = |other: Numeric, main: Numeric| other == main || other == scalar(main.kind);
    let integers_too = language.has(feature::INTEGER_OVERLOADS);
    let integer = |x: Numeric| matches!(x.kind, Int | Uint);
    let ordered = |x: Numeric| x.kind == Float || (integers_too && x.kind != Bool);
    let floats = arguments.iter().all(|argument| argument.kind == Float);
    let alike = arguments.iter().all(|argument| *argument == arguments[0]);
    Some(match (function, arguments) {
        (F::Abs | F::Sign, &[x]) if ordered(x) && x.kind != Uint => x,
        (F::Min | F::Max, &[x, y]) if ordered(x) && fits(y, x) => x,
        (F::Clamp, &[x, low, high]) if ordered(x) && fits(low, x) && low == high => x,
        (F::Mix, &[x, y, a]) if x.kind == Float && x == y && (fits(a, x) || (integers_too && a == like(x, Bool))) => x,
        (F::Mix, &[x, y, a]) if x == y && a == like(x, Bool) && language.has(feature::INTEGER_MIX) => x,
        (F::Frexp | F::Ldexp, &[x, exponent]) if x.kind == Float && exponent == like(x, Int) => x,
        (F::UnpackSnorm4x8 | F::UnpackUnorm4x8, &[x]) if x == scalar(Uint) => Numeric::vector(Float, 4),
        (F::BitfieldExtract, &[x, offset, bits]) if integer(x) && [offset, bits] == [scalar(Int); 2] => x,
        (F::BitfieldInsert, &[x, y, offset, bits]) if integer(x) && x == y && [offset, bits] == [scalar(Int); 2] => x,
        (F::BitfieldReverse, &[x]) if integer(x) => x,
        (F::BitCount | F::FindLsb | F::FindMsb, &[x]) if integer(x) => like(x, Int),
        (F::UaddCarry | F::UsubBorrow, &[x, _, _]) if alike && x.kind == Uint => x,
        (F::InterpolateAtSample, &[x, sample]) if x.kind == Float && sample == scalar(Int) => x,
        (F::IntBitsToFloat, &[x]) if x.kind == Int => like(x, Float),
        (F::UintBitsToFloat, &[x]) if x.kind == Uint => like(x, Float),
        (F::UnpackSnorm2x16 | F::UnpackUnorm2x16 | F::UnpackHalf2x16, &[x]) if x == scalar(Uint) => {
            Numeric::vector(Float, 2)
        }
        (F::LessThan | F::LessThanEqual | F::GreaterThan | F::GreaterThanEqual, &[x, _])
            if alike && x.is_vector() && x.kind != Bool =>
        {
            like(x, Bool)
        }
        (F::Equal | F::NotEqual, &[x, _]) if alike && x.is_vector() => like(x, Bool),
        (F::Any | F::All, &[x]) if x.is_vector() && x.kind == Bool => scalar(Bool),
        (F::Not, &[x]) if x.is_vector() && x.kind == Bool => x,
        _ if !floats => return None,
        (F::Radians | F::Degrees | F::Sin | F::Cos | F::Tan | F::Asin | F::Acos | F::Atan, &[x])
        | (F::Sinh | F::Cosh | F::Tanh | F::Asinh | F::Acosh | F::Atanh, &[x])
        | (F::Exp | F::Log | F::Exp2 | F::Log2 | F::Sqrt | F::InverseSqrt, &[x])
        | (F::Floor | F::Trunc | F::Round | F::RoundEven | F::Ceil | F::Fract, &[x])
        | (F::Normalize | F::DFdx | F::DFdy | F::Fwidth | F::InterpolateAtCentroid, &[x]) => x,
        (F::InterpolateAtOffset, &[x, offset]) if offset.rows == 2 => x,
        (F::PackSnorm4x8 | F::PackUnorm4x8, &[x]) if x.rows == 4 => scalar(Uint),
        (F::Atan | F::Pow | F::Modf | F::Reflect, &[x, _]) | (F::FaceForward | F::Fma, &[x, _, _]) if alike => x,
        (F::Mod, &[x, y]) | (F::Step, &[y, x]) if fits(y, x) => x,
        (F::SmoothStep, &[low, high, x]) if fits(low, x) && low == high => x,
        (F::IsNan | F::IsInf, &[x]) => like(x, Bool),
        (F::FloatBitsToInt, &[x]) => like(x, Int),
        (F::FloatBitsToUint, &[x]) => like(x, Uint),
        (F::PackSnorm2x16 | F::PackUnorm2x16 | F::PackHalf2x16, &[x]) if x.rows == 2 => scalar(Uint),
        (F::Length, [_]) | (F::Distance | F::Dot, [_, _]) if alike => scalar(Float),
        (F::Cross, &[x, _]) if alike && x.rows == 3 => x,
        (F::Refract, &[x, normal, eta]) if x == normal && eta.is_scalar() => x,
        (F::OuterProduct, &[column, row]) if column.is_vector() && row.is_vector() => {
            Numeric::matrix(row.rows, column.rows)
        }
        _ => return None,
    })
}

fn resolve_matrix(function: F, arguments: &[Numeric]) -> Option<Numeric> {
    Some(match (function, arguments) {
        (F::MatrixCompMult, &[x, y]) if x == y => x,
        (F::Transpose, &[x]) => Numeric::matrix(x.rows, x.columns),
        (F::Determinant, &[x]) if x.rows == x.columns => Numeric::vector(Float, 1),
        (F::Inverse, &[x]) if x.rows == x.columns => x,
        _ => return None,
    })
}

/// The precision of the result, where it is not that of the arguments.
pub(crate) fn fixed_precision(function: F) -> Option<Precision> {
    match function {
        F::FloatBitsToInt | F::FloatBitsToUint | F::IntBitsToFloat | F::UintBitsToFloat => Some(Precision::High),
        F::PackSnorm2x16 | F::PackUnorm2x16 | F::PackHalf2x16 => Some(Precision::High),
        F::UnpackSnorm2x16 | F::UnpackUnorm2x16 => Some(Precision::High),
        F::PackSnorm4x8 | F::PackUnorm4x8 | F::Frexp | F::Ldexp => Some(Precision::High),
        F::BitfieldReverse | F::UaddCarry | F::UsubBorrow => Some(Precision::High),
        F::Atomic(_) | F::ImageAtomic(_) | F::ImageSize => Some(Precision::High),
        F::AtomicCounter | F::AtomicCounterIncrement | F::AtomicCounterDecrement => Some(Precision::High),
        F::UnpackHalf2x16 | F::UnpackSnorm4x8 | F::UnpackUnorm4x8 => Some(Precision::Medium),
        F::BitCount | F::FindLsb | F::FindMsb => Some(Precision::Low),
        _ => None,
    }
}

/// How many arguments, from the first, decide the precision of a result that has no fixed one.
pub(crate) fn deciding_arguments(function: F) -> usize {
    match function {
        F::Modf | F::BitfieldExtract | F::ImageLoad => 1,
        F::InterpolateAtSample | F::InterpolateAtOffset => 1,
        F::BitfieldInsert => 2,
        _ => usize::MAX,
    }
}
