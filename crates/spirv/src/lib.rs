//! Lowers linked GLSL ES programs to SPIR-V.
//!
//! Each stage goes through three steps: `lower` turns the typed tree into naga IR with the help of `build`, naga
//! writes SPIR-V, and `finish` adds to the words what naga's IR cannot express.
//!
//! The modules find their resources here:
//!
//! | Set | Binding | Resource |
//! |---|---|---|
//! | 0 | 0 | the default uniform block of both stages; see [`Options::has_default_block_in_storage`] |
//! | 1 | sampler slot | a combined image sampler |
//! | 2 | block index | a uniform block |
//! | 3 | buffer index | a capture buffer, with [`Capture::Stores`] |
//!
//! Push constants carry the surface transform, the depth range and the capture window; [`PushConstant`] has the layout.

#![forbid(unsafe_code)]

mod build;
mod finish;
mod lower;
mod push_constants;
mod validate;
mod varyings;
mod write;

use std::any::Any;
use std::borrow::Borrow;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::thread;

use glesvk_glsl::{Program, Reflection, Stages};

pub use crate::push_constants::PushConstant;
use crate::varyings::Varyings;

/// Trees up to this deep are translated on the caller's stack, which may be as small as 512 KiB.
const SHALLOW_DEPTH: u32 = 40;
/// Several times what the recursive walks, naga's included, need for one level in an unoptimised build.
const STACK_PER_LEVEL: usize = 32 << 10;

/// How a vertex shader hands varyings to transform feedback.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Capture {
    /// Outputs carry the decorations of `VK_EXT_transform_feedback`.
    Native,
    /// The shader stores to the buffers of descriptor set 3.
    Stores,
}

/// What the device needs of the generated code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    /// Map clip-space z from GL's `-w..w` to Vulkan's `0..w`, for devices without depth clip control.
    pub remap_depth: bool,
    pub capture: Capture,
    /// How many uniform buffers one stage can read.
    pub max_uniform_buffers: u32,
}

impl Options {
    /// For a device with only what Vulkan 1.1 guarantees. The code runs on any device that can store from vertices.
    pub const BARE: Self = Self { remap_depth: true, capture: Capture::Stores, max_uniform_buffers: 12 };

    /// Whether a program's own blocks leave no uniform buffer for the default one, which is then a storage buffer.
    pub fn has_default_block_in_storage(&self, reflection: &Reflection) -> bool {
        let count = |uses: fn(&Stages) -> bool| reflection.blocks.iter().filter(|block| uses(&block.stages)).count();
        count(|stages| stages.vertex).max(count(|stages| stages.fragment)) >= self.max_uniform_buffers as usize
    }
}

/// The SPIR-V modules of one program. Every entry point is called `main`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Modules {
    pub vertex: Vec<u32>,
    /// The vertex shader for draws with transform feedback active. Present if the program captures varyings.
    pub capturing_vertex: Option<Vec<u32>>,
    pub fragment: Vec<u32>,
}

/// Why a linked program could not be translated. The program is never at fault: what is too large does not link.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The system refused the thread whose stack a deeply nested shader needs.
    #[error("cannot start a thread for the SPIR-V generator: {0}")]
    NoThread(String),
    /// A fault in glesvk or naga.
    #[error("internal error in the SPIR-V generator: {0}")]
    Internal(String),
}

/// Translates both stages of a program.
pub fn translate(program: &Program, options: &Options) -> Result<Modules, Error> {
    Translation::new(program, *options).finish()
}

/// A translation that two threads can share, a stage each.
pub struct Translation<P> {
    program: P,
    options: Options,
    vertex: OnceLock<Result<VertexModules, Error>>,
}

/// The plain module and the capturing one.
type VertexModules = (Vec<u32>, Option<Vec<u32>>);

impl<P: Borrow<Program>> Translation<P> {
    pub fn new(program: P, options: Options) -> Self {
        Self { program, options, vertex: OnceLock::new() }
    }

    /// Does the part that [`Self::finish`] leaves for last.
    pub fn help(&self) {
        self.vertex();
    }

    pub fn finish(&self) -> Result<Modules, Error> {
        let options = self.options;
        let fragment = self.guarded(|program, varyings| write::words(lower::fragment(program, varyings, &options)))?;
        let (vertex, capturing_vertex) = self.vertex().clone()?;
        Ok(Modules { vertex, capturing_vertex, fragment })
    }

    fn vertex(&self) -> &Result<VertexModules, Error> {
        let options = self.options;
        self.vertex.get_or_init(|| {
            self.guarded(|program, varyings| {
                let module = |capture| write::words(lower::vertex(program, varyings, &options, capture));
                Ok((module(None)?, (!program.captures.is_empty()).then(|| module(Some(options.capture))).transpose()?))
            })
        })
    }

    /// Runs `work` with enough stack, and turns a panic into an error.
    fn guarded<T: Send>(&self, work: impl FnOnce(&Program, &Varyings) -> Result<T, Error> + Send) -> Result<T, Error> {
        let (program, capture) = (self.program.borrow(), self.options.capture);
        let work = || work(program, &Varyings::plan(program, capture));
        let depth = program.vertex.shader.depth.max(program.fragment.shader.depth);
        let outcome = if depth <= SHALLOW_DEPTH {
            panic::catch_unwind(AssertUnwindSafe(work))
        } else {
            thread::scope(|scope| {
                let builder = thread::Builder::new().stack_size(STACK_PER_LEVEL.saturating_mul(depth as usize));
                builder.spawn_scoped(scope, work).map(|worker| worker.join())
            })
            .map_err(|error| Error::NoThread(error.to_string()))?
        };
        outcome.unwrap_or_else(|payload| Err(Error::Internal(panic_message(&*payload).to_owned())))
    }
}

/// How many output locations the vertex stage takes. Native capture needs some for what no varying carries.
pub fn output_locations(program: &Program, capture: Capture) -> usize {
    let needs_plan = capture == Capture::Native && !program.captures.is_empty();
    program.varyings.len() + if needs_plan { Varyings::plan(program, capture).recorded.len() } else { 0 }
}

fn panic_message(payload: &(dyn Any + Send)) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")
}
