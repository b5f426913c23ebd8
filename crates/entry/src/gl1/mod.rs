//! The shims of OpenGL ES 1.1: the commands that take pointers or fixed-point numbers.
//!
//! An unsafe shim's pointers must be valid as the specification requires of that command's caller.

pub mod arrays;
pub mod numbers;
pub mod parameters;
pub mod textures;
