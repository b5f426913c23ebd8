//! Pixel and vertex formats, and conversions between them.
//!
//! A [`Format`] has three uses: what a program asked for (the intended format), what the device keeps it in (the
//! actual format, see [`Storage`]), and how pixels lie in the program's memory (see [`client_layout`]).

mod client;
mod format;
mod storage;
mod table;
mod vertex;

pub use client::{client_layout, is_client_format, is_client_type, texture_format, type_bytes};
pub use format::{BaseFormat, ComponentType, Family, Field, FormatInfo};
pub use storage::{Channel, Storage, Swizzle};
pub use table::Format;
pub use vertex::{VertexFormat, VertexMode, VertexScalar};
