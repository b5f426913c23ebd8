//! Pixel and vertex formats, and conversions between them.
//!
//! A [`Format`] has three uses: what a program asked for (the intended format), what the device keeps it in (the
//! actual format, see [`Storage`]), and how pixels lie in the program's memory (see [`client_layout`]).

mod astc;
mod client;
mod convert;
mod etc;
mod format;
mod indices;
mod lanes;
mod numeric;
mod primitives;
mod storage;
mod table;
mod vertex;
mod vertex_conversion;

pub use astc::decode_astc;
pub use client::{
    client_layout, forgiven_texture_format, is_client_format, is_client_type, sized_format, texture_format, type_bytes,
};
pub use convert::Conversion;
pub use etc::decode_etc;
pub use format::{BaseFormat, ComponentType, Family, Field, FormatInfo};
pub use indices::{IndexScan, IndexType, Indices};
pub use numeric::NumericType;
pub use primitives::{Primitive, Unrolling};
pub use storage::{Channel, Storage, Swizzle};
pub use table::Format;
pub use vertex::{VertexFormat, VertexMode, VertexScalar};
pub use vertex_conversion::VertexConversion;

/// The same arbitrary bytes on every run.
#[cfg(test)]
fn noise(len: usize) -> Vec<u8> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(Some(0x9E37_79B9_7F4A_7C15), next).take(len).map(|state| (state >> 56) as u8).collect()
}
