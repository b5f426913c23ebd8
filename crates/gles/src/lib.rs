//! The OpenGL ES context: objects, validation and lowering to the back end.
//!
//! A GL command is a method of [`Context`]. It validates, stores and sets a dirty bit; a draw handles the set bits.
//!
//! The layers, from the bottom: [`base`], [`support`], [`state`], [`objects`] and [`commands`].

pub mod base;
pub mod commands;
mod context;
pub mod objects;
pub mod state;
pub mod support;

pub use base::client::ClientPointer;
pub use base::enums::{FromGl, IntoGl, invalid_enum};
pub use base::error::{ErrorCode, GlError, GlResult, non_negative};
pub use base::names::Name;
pub use context::{Context, ContextDesc, ContextFlags, ShareGroup};
pub use support::version::{Offer, Version};
