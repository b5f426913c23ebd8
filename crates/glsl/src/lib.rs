//! The GLSL ES 1.00 and 3.00 front end and linker.
//!
//! [`compile`] turns source text into a typed [`Shader`], and [`link`] joins two of them into a [`Program`].

#![forbid(unsafe_code)]
#![allow(dead_code)]

mod arena;
mod builtins;
mod layout;
mod names;
mod options;
mod program;
mod reflection;
mod tree;
mod types;

use std::sync::Arc;

pub use arena::{Arena, Handle};
pub use builtins::{BuiltinFunction, BuiltinVariable, Level, TextureLookup, TextureOperation};
pub use layout::{Layout, MATRIX_STRIDE};
pub use names::Name;
use names::Names;
pub use options::*;
pub use program::*;
pub use reflection::*;
pub use tree::*;
pub use types::*;

/// The result of [`compile`].
#[derive(Clone, Debug)]
pub struct Compiled {
    /// `None` if the source is not valid.
    pub shader: Option<Arc<Shader>>,
    /// Errors and warnings; empty if there are none.
    pub log: String,
}

/// Compiles the concatenation of `strings`, as `glShaderSource` received them.
pub fn compile(_stage: Stage, _strings: &[&[u8]], _options: &Options) -> Compiled {
    Compiled { shader: None, log: "ERROR: 0:1: the compiler is not written yet\n".to_owned() }
}

/// Links a vertex and a fragment shader. The error is the info log.
pub fn link(_vertex: &Arc<Shader>, _fragment: &Arc<Shader>, _options: &LinkOptions) -> Result<Program, String> {
    Err("ERROR: the linker is not written yet\n".to_owned())
}
