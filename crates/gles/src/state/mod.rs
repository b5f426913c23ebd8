//! The state of a context that belongs to no object.

pub mod debug;
pub mod fixed_function;
pub mod pixel_store;
