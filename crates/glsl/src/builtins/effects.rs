//! The names and overloads of the built-in functions that reach memory or other invocations, or have no result.

use super::{AtomicOp, BuiltinFunction as F, Fence};
use crate::ScalarKind::{Float, Int, Uint};
use crate::feature::{self, Availability, SINCE_ES310};
use crate::{Base, ImageType, Stage, Stages, Type};

pub(super) fn lookup(name: &str) -> Option<(F, Availability)> {
    let compute = SINCE_ES310.only(Stage::Compute);
    let interpolation = feature::SAMPLE_INTERPOLATION.only(Stage::Fragment);
    Some(match name {
        "umulExtended" | "imulExtended" => (F::MulExtended, SINCE_ES310),
        "interpolateAtCentroid" => (F::InterpolateAtCentroid, interpolation),
        "interpolateAtSample" => (F::InterpolateAtSample, interpolation),
        "interpolateAtOffset" => (F::InterpolateAtOffset, interpolation),
        "atomicCounter" => (F::AtomicCounter, SINCE_ES310),
        "atomicCounterIncrement" => (F::AtomicCounterIncrement, SINCE_ES310),
        "atomicCounterDecrement" => (F::AtomicCounterDecrement, SINCE_ES310),
        "imageSize" => (F::ImageSize, SINCE_ES310),
        "imageLoad" => (F::ImageLoad, SINCE_ES310),
        "imageStore" => (F::ImageStore, SINCE_ES310),
        "barrier" => (F::Barrier, SINCE_ES310.within(Stages::only(Stage::TessControl).with(Stage::Compute))),
        "memoryBarrier" => (F::MemoryBarrier(Fence::All), SINCE_ES310),
        "memoryBarrierBuffer" | "memoryBarrierAtomicCounter" => (F::MemoryBarrier(Fence::Buffers), SINCE_ES310),
        "memoryBarrierImage" => (F::MemoryBarrier(Fence::Images), SINCE_ES310),
        "memoryBarrierShared" => (F::MemoryBarrier(Fence::Shared), compute),
        "groupMemoryBarrier" => (F::MemoryBarrier(Fence::Group), compute),
        "EmitVertex" => (F::EmitVertex, feature::GEOMETRY.only(Stage::Geometry)),
        "EndPrimitive" => (F::EndPrimitive, feature::GEOMETRY.only(Stage::Geometry)),
        _ => match name.strip_prefix("imageAtomic") {
            Some(op) => (F::ImageAtomic(atomic_op(op)?), feature::IMAGE_ATOMICS),
            None => (F::Atomic(atomic_op(name.strip_prefix("atomic")?)?), SINCE_ES310),
        },
    })
}

fn atomic_op(name: &str) -> Option<AtomicOp> {
    Some(match name {
        "Add" => AtomicOp::Add,
        "Min" => AtomicOp::Min,
        "Max" => AtomicOp::Max,
        "And" => AtomicOp::And,
        "Or" => AtomicOp::Or,
        "Xor" => AtomicOp::Xor,
        "Exchange" => AtomicOp::Exchange,
        "CompSwap" => AtomicOp::CompSwap,
        _ => return None,
    })
}

/// The result of the overload that takes these arguments, if there is one. `name` is how the function was spelled.
pub(crate) fn resolve(function: F, name: &str, arguments: &[Type]) -> Option<Type> {
    let are_operands = |op, operands: &[Type], ty| operands == &[ty; 2][..1 + usize::from(op == AtomicOp::CompSwap)];
    match (function, arguments) {
        (F::Barrier | F::MemoryBarrier(_) | F::EmitVertex | F::EndPrimitive, []) => Some(Type::VOID),
        (F::MulExtended, &[x, ..]) => {
            let kind = if name.starts_with('u') { Uint } else { Int };
            (arguments == [x; 4] && x.numeric()?.kind == kind).then_some(Type::VOID)
        }
        (F::AtomicCounter | F::AtomicCounterIncrement | F::AtomicCounterDecrement, &[counter]) => {
            (counter == Type::of(Base::AtomicCounter)).then_some(Type::UINT)
        }
        (F::Atomic(op), &[ty @ (Type::INT | Type::UINT), ref operands @ ..]) => {
            are_operands(op, operands, ty).then_some(ty)
        }
        (_, &[Type { base: Base::Image(ImageType { dimension, kind }), array: None }, ref rest @ ..]) => {
            let (texel, scalar) = (Type::vector(kind, 4), Type::vector(kind, 1));
            let Some((&coordinate, rest)) = rest.split_first() else {
                return (function == F::ImageSize).then_some(Type::vector(Int, dimension.extents()));
            };
            match function {
                _ if coordinate != Type::vector(Int, dimension.image_coordinates()) => None,
                F::ImageLoad if rest.is_empty() => Some(texel),
                F::ImageStore if rest == [texel] => Some(Type::VOID),
                F::ImageAtomic(op) if kind != Float || op == AtomicOp::Exchange => {
                    are_operands(op, rest, scalar).then_some(scalar)
                }
                _ => None,
            }
        }
        _ => None,
    }
}
