//! `glGet*v` and `glGetString`.

mod implementation;
mod indexed;
mod limits;
mod state;
mod strings;

pub use self::strings::{StringName, intern};
pub use crate::base::answer::{Answer, Scalar};
