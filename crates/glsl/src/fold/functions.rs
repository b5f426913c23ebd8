//! The built-in functions on constants.

use half::f16;

use super::{Components, Operand, scalar_binary};
use crate::{BinaryOp, BuiltinFunction as F, Numeric, Scalar};

/// `None` for a function that cannot be part of a constant expression.
pub(crate) fn builtin(function: F, arguments: &[Operand], result: Numeric) -> Option<Components> {
    let indices = 0..result.components() as usize;
    let x = arguments[0];
    let y = arguments[arguments.len().min(2) - 1];
    let z = arguments[arguments.len() - 1];
    let floats = |component: &dyn Fn(usize) -> f32| indices.clone().map(|i| Scalar::Float(component(i))).collect();
    let one = |scalar| std::iter::once(scalar).collect();
    let pack =
        |half: &dyn Fn(f32) -> u16| one(Scalar::Uint(u32::from(half(x.float(0))) | u32::from(half(x.float(1))) << 16));
    let unpack = |half: &dyn Fn(u16) -> f32| floats(&|i| half((x.get(0).to_uint() >> (16 * i)) as u16));
    let rows = usize::from(result.rows);
    Some(match function {
        F::PackSnorm4x8 => pack_bytes(x, |value| ((value.clamp(-1.0, 1.0) * 127.0).round() as i8).cast_unsigned()),
        F::PackUnorm4x8 => pack_bytes(x, |value| (value.clamp(0.0, 1.0) * 255.0).round() as u8),
        F::UnpackSnorm4x8 => {
            floats(&|i| (f32::from(x.get(0).to_uint().to_le_bytes()[i].cast_signed()) / 127.0).max(-1.0))
        }
        F::UnpackUnorm4x8 => floats(&|i| f32::from(x.get(0).to_uint().to_le_bytes()[i]) / 255.0),
        F::BitfieldInsert => indices.map(|i| insert_bits(x.get(i), y.get(i), arguments[2].get(0), z.get(0))).collect(),
        F::PackSnorm2x16 => pack(&|value| ((value.clamp(-1.0, 1.0) * 32767.0).round() as i16).cast_unsigned()),
        F::PackUnorm2x16 => pack(&|value| (value.clamp(0.0, 1.0) * 65535.0).round() as u16),
        F::PackHalf2x16 => pack(&|value| f16::from_f32(value).to_bits()),
        F::UnpackSnorm2x16 => unpack(&|bits| (f32::from(bits.cast_signed()) / 32767.0).max(-1.0)),
        F::UnpackUnorm2x16 => unpack(&|bits| f32::from(bits) / 65535.0),
        F::UnpackHalf2x16 => unpack(&|bits| f16::from_bits(bits).to_f32()),
        F::Length => floats(&|_| dot(x, x).sqrt()),
        F::Distance => floats(&|_| (0..x.scalars.len()).map(|i| (x.float(i) - y.float(i)).powi(2)).sum::<f32>().sqrt()),
        F::Dot => floats(&|_| dot(x, y)),
        F::Cross => {
            floats(&|i| x.float((i + 1) % 3) * y.float((i + 2) % 3) - y.float((i + 1) % 3) * x.float((i + 2) % 3))
        }
        F::Normalize => floats(&|i| x.float(i) / dot(x, x).sqrt()),
        F::FaceForward => floats(&|i| if dot(z, y) < 0.0 { x.float(i) } else { -x.float(i) }),
        F::Reflect => floats(&|i| x.float(i) - 2.0 * dot(y, x) * y.float(i)),
        F::Refract => {
            let (eta, cosine) = (z.float(0), dot(y, x));
            let k = 1.0 - eta * eta * (1.0 - cosine * cosine);
            floats(&|i| if k < 0.0 { 0.0 } else { eta * x.float(i) - (eta * cosine + k.sqrt()) * y.float(i) })
        }
        F::OuterProduct => floats(&|i| x.float(i % rows) * y.float(i / rows)),
        F::Transpose => floats(&|i| x.float(i % rows * usize::from(result.columns) + i / rows)),
        F::Determinant => floats(&|_| minor(x, 0, 0)),
        F::Inverse => floats(&|i| {
            let (column, row) = (i / rows, i % rows);
            let sign = if (column + row) % 2 == 0 { 1.0 } else { -1.0 };
            sign * minor(x, 1 << row, 1 << column) / minor(x, 0, 0)
        }),
        F::Any => one(Scalar::Bool(x.scalars.iter().any(|scalar| scalar.to_bool()))),
        F::All => one(Scalar::Bool(x.scalars.iter().all(|scalar| scalar.to_bool()))),
        F::Atan if arguments.len() == 2 => floats(&|i| x.float(i).atan2(y.float(i))),
        _ => return indices.map(|i| component(function, x.get(i), y.get(i), z.get(i))).collect(),
    })
}

fn pack_bytes(x: Operand, byte: fn(f32) -> u8) -> Components {
    std::iter::once(Scalar::Uint(u32::from_le_bytes([0, 1, 2, 3].map(|i| byte(x.float(i)))))).collect()
}

/// The lowest `bits` bits.
fn low_mask(bits: Scalar) -> u32 {
    u32::MAX.checked_shl(bits.to_uint()).map_or(u32::MAX, |high| !high)
}

fn insert_bits(base: Scalar, insert: Scalar, offset: Scalar, bits: Scalar) -> Scalar {
    let mask = low_mask(bits).wrapping_shl(offset.to_uint());
    let inserted = insert.to_uint().wrapping_shl(offset.to_uint());
    Scalar::Uint((base.to_uint() & !mask) | (inserted & mask)).convert(base.kind())
}

fn extract_bits(value: Scalar, offset: Scalar, bits: Scalar) -> Scalar {
    let mask = low_mask(bits);
    let field = value.to_uint().wrapping_shr(offset.to_uint()) & mask;
    let is_negative = matches!(value, Scalar::Int(_)) && field > mask / 2;
    Scalar::Uint(if is_negative { field | !mask } else { field }).convert(value.kind())
}

/// The highest bit that is set, or -1.
fn highest_bit(bits: u32) -> Scalar {
    Scalar::Int(31 - bits.leading_zeros().cast_signed())
}

fn dot(x: Operand, y: Operand) -> f32 {
    (0..x.scalars.len()).map(|i| x.float(i) * y.float(i)).sum()
}

/// The determinant of a square matrix without the columns and rows whose bits are set.
fn minor(matrix: Operand, skipped_columns: u32, skipped_rows: u32) -> f32 {
    let size = usize::from(matrix.shape.rows);
    let Some(column) = (0..size).find(|column| skipped_columns & (1 << column) == 0) else { return 1.0 };
    let rows = (0..size).filter(|row| skipped_rows & (1 << row) == 0);
    let term = |row: usize| {
        matrix.float(column * size + row) * minor(matrix, skipped_columns | 1 << column, skipped_rows | 1 << row)
    };
    rows.enumerate().map(|(nth, row)| if nth % 2 == 0 { term(row) } else { -term(row) }).sum()
}

/// One component of a function that treats each alike.
fn component(function: F, x: Scalar, y: Scalar, z: Scalar) -> Option<Scalar> {
    let min = |a, b| if b < a { b } else { a };
    let max = |a, b| if a < b { b } else { a };
    Some(match (function, x, z) {
        (F::Abs, Scalar::Int(x), _) => Scalar::Int(x.wrapping_abs()),
        (F::Sign, Scalar::Int(x), _) => Scalar::Int(x.signum()),
        (F::Min, ..) => min(x, y),
        (F::Max, ..) => max(x, y),
        (F::Clamp, ..) => min(max(x, y), z),
        (F::Mix, _, Scalar::Bool(false)) => x,
        (F::Mix, _, Scalar::Bool(true)) => y,
        (F::IsNan, ..) => Scalar::Bool(x.to_float().is_nan()),
        (F::IsInf, ..) => Scalar::Bool(x.to_float().is_infinite()),
        (F::FloatBitsToInt, ..) => Scalar::Int(x.to_float().to_bits().cast_signed()),
        (F::FloatBitsToUint, ..) => Scalar::Uint(x.to_float().to_bits()),
        (F::IntBitsToFloat | F::UintBitsToFloat, ..) => Scalar::Float(f32::from_bits(x.to_uint())),
        (F::LessThan, ..) => scalar_binary(BinaryOp::Less, x, y),
        (F::LessThanEqual, ..) => scalar_binary(BinaryOp::LessEqual, x, y),
        (F::GreaterThan, ..) => scalar_binary(BinaryOp::Greater, x, y),
        (F::GreaterThanEqual, ..) => scalar_binary(BinaryOp::GreaterEqual, x, y),
        (F::Equal, ..) => Scalar::Bool(x == y),
        (F::NotEqual, ..) => Scalar::Bool(x != y),
        (F::BitfieldExtract, ..) => extract_bits(x, y, z),
        (F::BitfieldReverse, ..) => Scalar::Uint(x.to_uint().reverse_bits()).convert(x.kind()),
        (F::BitCount, ..) => Scalar::Int(x.to_uint().count_ones().cast_signed()),
        (F::FindLsb, ..) => highest_bit(x.to_uint() & x.to_uint().wrapping_neg()),
        (F::FindMsb, Scalar::Int(..0), _) => highest_bit(!x.to_uint()),
        (F::FindMsb, ..) => highest_bit(x.to_uint()),
        (F::Ldexp, ..) => Scalar::Float((f64::from(x.to_float()) * 2f64.powi(y.to_int())) as f32),
        (F::Not, ..) => Scalar::Bool(!x.to_bool()),
        _ => Scalar::Float(float_component(function, x.to_float(), y.to_float(), z.to_float())?),
    })
}

fn float_component(function: F, x: f32, y: f32, z: f32) -> Option<f32> {
    Some(match function {
        F::Radians => x.to_radians(),
        F::Degrees => x.to_degrees(),
        F::Sin => x.sin(),
        F::Cos => x.cos(),
        F::Tan => x.tan(),
        F::Asin => x.asin(),
        F::Acos => x.acos(),
        F::Atan => x.atan(),
        F::Sinh => x.sinh(),
        F::Cosh => x.cosh(),
        F::Tanh => x.tanh(),
        F::Asinh => x.asinh(),
        F::Acosh => x.acosh(),
        F::Atanh => x.atanh(),
        F::Pow => x.powf(y),
        F::Exp => x.exp(),
        F::Log => x.ln(),
        F::Exp2 => x.exp2(),
        F::Log2 => x.log2(),
        F::Sqrt => x.sqrt(),
        F::InverseSqrt => x.sqrt().recip(),
        F::Abs => x.abs(),
        F::Sign if x == 0.0 => 0.0,
        F::Sign => x.signum(),
        F::Floor => x.floor(),
        F::Trunc => x.trunc(),
        F::Round | F::RoundEven => x.round_ties_even(),
        F::Ceil => x.ceil(),
        F::Fract => x - x.floor(),
        F::Mod => x - y * (x / y).floor(),
        F::Mix => x * (1.0 - z) + y * z,
        F::Step if y < x => 0.0,
        F::Step => 1.0,
        F::SmoothStep => {
            let t = ((z - x) / (y - x)).clamp(0.0, 1.0);
            t * t * (3.0 - 2.0 * t)
        }
        F::MatrixCompMult => x * y,
        F::Fma => x * y + z,
        F::DFdx | F::DFdy | F::Fwidth => 0.0,
        _ => return None,
    })
}
