//! The small types that every other layer shares. Nothing here knows a `Context`.

pub(crate) mod answer;
pub(crate) mod bits;
pub(crate) mod bound;
pub(crate) mod client;
pub mod compare;
pub(crate) mod dirty;
pub(crate) mod enums;
pub(crate) mod error;
pub mod extent;
pub(crate) mod generation;
pub mod label;
pub mod mode;
pub(crate) mod names;
pub mod parameter;
pub mod transform;
