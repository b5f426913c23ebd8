//! The GLSL ES front end and linker.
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
mod depth;
mod diagnostics;
mod extensions;
mod feature;
mod fold;
mod keywords;
mod language;
mod layout;
mod limits;
mod link;
mod literal;
mod measure;
mod names;
mod options;
mod parse;
mod preprocess;
mod program;
mod reflection;
mod size;
mod source;
mod stage_layout;
mod token;
mod tree;
mod types;
mod usage;
mod walk;

use std::sync::Arc;
use std::thread;

pub use arena::{Arena, Handle};
pub use builtins::{AtomicOp, BuiltinFunction, BuiltinVariable, Fence, GatherOffsets, Level, PerVertex};
pub use builtins::{TextureLookup, TextureOperation};
pub use depth::NESTED_BRANCHES;
use diagnostics::{Diagnostics, Stack};
pub use extensions::Extensions;
pub use glesvk_stages::{MixedSet, PerStage, Stage, Stages};
pub use language::Version;
pub use layout::{Layout, Packing};
pub use limits::{Limits, StageLimits};
pub use link::{join, link};
pub use names::Name;
use names::Names;
pub use options::*;
pub use program::*;
pub use reflection::*;
pub use stage_layout::*;
pub use tree::*;
pub use types::*;
pub use walk::{Part, reachable};

/// The result of [`compile`].
#[derive(Clone, Debug)]
pub struct Compiled {
    /// `None` if the source is not valid.
    pub shader: Option<Arc<Shader>>,
    /// Errors and warnings; empty if there are none.
    pub log: String,
    /// It failed for want of a thread, and may succeed another time.
    pub lacked_thread: bool,
}

impl Compiled {
    fn refused(fault: impl std::fmt::Display) -> Self {
        Self { shader: None, log: format!("ERROR: 0:1: {fault}\n"), lacked_thread: false }
    }
}

/// Compiles the concatenation of `strings`, as `glShaderSource` received them.
pub fn compile(stage: Stage, strings: &[&[u8]], options: &Options) -> Compiled {
    let first_attempt = compile_on(Stack::Callers, stage, strings, options);
    if !first_attempt.lacked_thread {
        return first_attempt;
    }
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(bounds::OWN_STACK_BYTES);
        match builder.spawn_scoped(scope, || compile_on(Stack::Own, stage, strings, options)) {
            Ok(worker) => worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => first_attempt,
        }
    })
}

fn compile_on(stack: Stack, stage: Stage, strings: &[&[u8]], options: &Options) -> Compiled {
    let mut source = match source::Source::decode(strings) {
        Ok(source) => source,
        Err(fault) => return Compiled::refused(fault),
    };
    let mut diagnostics = Diagnostics::on(stack);
    let shader = preprocess::preprocess(&mut source, stage, options, &mut diagnostics)
        .and_then(|preprocessed| parse::parse(preprocessed, &source.lines, &options.limits, &mut diagnostics));
    let lacked_thread = diagnostics.has_outgrown_stack();
    Compiled { shader: shader.ok().map(Arc::new), log: diagnostics.into_log(&source), lacked_thread }
}
