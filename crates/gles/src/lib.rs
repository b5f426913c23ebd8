//! The OpenGL ES context: objects, validation and lowering to the back end.
//!
//! A GL command is a method of [`Context`]. It validates, stores and sets a dirty bit; a draw handles the set bits.

mod bits;
mod bound;
mod client;
mod context;
mod dirty;
mod enums;
mod error;
mod names;
mod renderable;

pub mod buffer;
pub mod draw;
pub mod fixed_function;
pub mod query;
pub mod sync;
pub mod transform_feedback;
pub mod vertex_array;

pub mod pixel_store;
pub mod sampler;
pub mod shared_image;
pub mod texture;

pub mod framebuffer;
pub mod plane;
pub mod renderbuffer;
pub mod surface;
pub mod transfer;
pub mod transform;

pub mod debug;
pub mod extensions;
pub mod get;
pub mod limits;
pub mod program;

pub use client::ClientPointer;
pub use context::{Context, ContextDesc, ContextFlags, ShareGroup};
pub use enums::{FromGl, IntoGl, invalid_enum};
pub use error::{ErrorCode, GlError, GlResult, non_negative};
pub use names::Name;
