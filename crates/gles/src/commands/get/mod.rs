//! `glGet*v` and `glGetString`.

mod implementation;
mod state;
mod strings;

pub use self::strings::{StringName, intern};
pub use crate::base::answer::{Answer, Scalar};
