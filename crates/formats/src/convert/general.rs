//! The general path: each pixel goes through doubles, which hold every channel's values exactly.

use half::f16;

use super::Plan;
use crate::{ComponentType, Field, Format};

pub(super) fn row(plan: Plan, source: &[u8], destination: &mut [u8]) {
    let (from, to) = (plan.from.info(), plan.to.info());
    let (from_bytes, to_bytes) = plan.pixel_bytes();
    for (source, destination) in source.chunks_exact(from_bytes).zip(destination.chunks_exact_mut(to_bytes)) {
        let mut bytes = [0; 16];
        bytes[..from_bytes].copy_from_slice(source);
        let pixel = u128::from_le_bytes(bytes);
        let converted = if plan.to.is_color() {
            encode_color(plan.to, plan.sources.apply(decode_color(plan.from, pixel), 0.0, 1.0))
        } else {
            let depth = decode(pixel, from.depth, from.component_type).unwrap_or(0.0);
            let stencil = decode(pixel, from.stencil, ComponentType::Uint).unwrap_or(0.0);
            let depth = if depth > 0.0 { depth.min(1.0) } else { 0.0 };
            encode(depth, to.depth, to.component_type) | encode(stencil, to.stencil, ComponentType::Uint)
        };
        destination.copy_from_slice(&converted.to_le_bytes()[..to_bytes]);
    }
}

fn decode_color(format: Format, pixel: u128) -> [f64; 4] {
    let info = format.info();
    let (component_type, scale) = match format {
        Format::Rgb9E5 => (ComponentType::Uint, 2f64.powi((pixel >> 27) as i32 - SHARED_EXPONENT_BIAS)),
        _ => (info.component_type, 1.0),
    };
    let channel = |index: usize| decode(pixel, info.color[index], component_type).map(|value| value * scale);
    [channel(0).unwrap_or(0.0), channel(1).unwrap_or(0.0), channel(2).unwrap_or(0.0), channel(3).unwrap_or(1.0)]
}

fn encode_color(format: Format, color: [f64; 4]) -> u128 {
    let info = format.info();
    let fields = |color: [f64; 4], component_type| {
        color.into_iter().zip(info.color).fold(0, |pixel, (value, field)| pixel | encode(value, field, component_type))
    };
    if format != Format::Rgb9E5 {
        return fields(color, info.component_type);
    }
    let largest = color[0].max(color[1]).max(color[2]);
    let unit = |exponent: i32| 2f64.powi(exponent - SHARED_EXPONENT_BIAS);
    let exponent = (0..31).find(|&exponent| largest < 511.5 * unit(exponent) || largest.is_nan()).unwrap_or(31);
    fields(color.map(|value| value / unit(exponent)), ComponentType::Uint) | (exponent as u128) << 27
}

/// The exponent's bias of 15, plus the 9 bits of the mantissas.
const SHARED_EXPONENT_BIAS: i32 = 24;

fn unsigned_max(field: Field) -> u32 {
    u32::MAX >> (32 - field.bits)
}

fn decode(pixel: u128, field: Field, component_type: ComponentType) -> Option<f64> {
    if field.bits == 0 {
        return None;
    }
    let bits = (pixel >> field.shift) as u32 & unsigned_max(field);
    let signed = f64::from((bits << (32 - field.bits)) as i32 >> (32 - field.bits));
    Some(match component_type {
        ComponentType::Unorm => f64::from(bits) / f64::from(unsigned_max(field)),
        ComponentType::Snorm => (signed / f64::from(unsigned_max(field) >> 1)).max(-1.0),
        ComponentType::Uint => bits.into(),
        ComponentType::Int => signed,
        ComponentType::Float => match field.bits {
            32 => f32::from_bits(bits).into(),
            16 => f16::from_bits(bits as u16).to_f64(),
            // The small floats are halves without the sign and the last bits.
            small => f16::from_bits((bits << (15 - small)) as u16).to_f64(),
        },
    })
}

/// The value in its place in a pixel.
pub(super) fn encode(value: f64, field: Field, component_type: ComponentType) -> u128 {
    if field.bits == 0 {
        return 0;
    }
    let (max, signed_max) = (f64::from(unsigned_max(field)), f64::from(unsigned_max(field) >> 1));
    let bits = match component_type {
        ComponentType::Unorm => (value.clamp(0.0, 1.0) * max + 0.5) as u32,
        ComponentType::Snorm => (value.clamp(-1.0, 1.0) * signed_max).round() as i32 as u32,
        ComponentType::Uint => (value.clamp(0.0, max) + 0.5) as u32,
        ComponentType::Int => value.clamp(-signed_max - 1.0, signed_max) as i32 as u32,
        ComponentType::Float => match field.bits {
            32 => (value as f32).to_bits(),
            16 => f16::from_f32(value as f32).to_bits().into(),
            small => small_float(value, small),
        },
    };
    u128::from(bits & unsigned_max(field)) << field.shift
}

fn small_float(value: f64, bits: u8) -> u32 {
    let dropped = 15 - bits;
    let infinity = u32::from(f16::INFINITY.to_bits()) >> dropped;
    match value {
        _ if value.is_nan() => infinity | 1,
        f64::INFINITY => infinity,
        _ if value <= 0.0 => 0,
        _ => ((u32::from(f16::from_f32(value as f32).to_bits()) + (1 << (dropped - 1))) >> dropped).min(infinity - 1),
    }
}
