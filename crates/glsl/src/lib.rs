//! The GLSL ES 1.00 and 3.00 front end and linker.
//!
//! [`compile`] turns source text into a typed [`Shader`], and [`link()`] joins one for each stage into a [`Program`].
//!
//! Text passes through `source`, `preprocess` and `parse`. The parser drives `check`, which applies the language's
//! rules, has `fold` evaluate what is constant, and builds the tree.

#![forbid(unsafe_code)]

mod arena;
mod bounds;
mod builtins;
mod check;
mod diagnostics;
mod fold;
mod keywords;
mod language;
mod layout;
mod link;
mod literal;
mod names;
mod options;
mod parse;
mod preprocess;
mod program;
mod reflection;
mod size;
mod source;
mod token;
mod tree;
mod types;

use std::sync::Arc;

pub use arena::{Arena, Handle};
pub use builtins::{BuiltinFunction, BuiltinVariable, Level, TextureLookup, TextureOperation};
pub use glesvk_stages::{PerStage, Stage, Stages};
pub use layout::{Layout, MATRIX_STRIDE};
pub use link::link;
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
pub fn compile(stage: Stage, strings: &[&[u8]], options: &Options) -> Compiled {
    if !Stages::VERTEX_AND_FRAGMENT.contains(stage) {
        return Compiled { shader: None, log: format!("ERROR: 0:1: GLSL ES 3.00 has no {stage} shaders\n") };
    }
    let mut source = match source::Source::decode(strings) {
        Ok(source) => source,
        Err(fault) => return Compiled { shader: None, log: format!("ERROR: 0:1: {fault}\n") },
    };
    let mut diagnostics = diagnostics::Diagnostics::default();
    let shader = preprocess::preprocess(&mut source, stage, options, &mut diagnostics)
        .and_then(|preprocessed| parse::parse(preprocessed, &source.lines, &options.limits, &mut diagnostics));
    Compiled { shader: shader.ok().map(Arc::new), log: diagnostics.into_log(&source) }
}
