//! Lowers linked GLSL ES programs to SPIR-V.
//!
//! Each stage goes through three steps: `lower` turns the typed tree into naga IR with the help of `build`, naga
//! writes SPIR-V, and `finish` adds to the words what naga's IR cannot express.
//!
//! The modules find their resources here:
//!
//! | Set | Binding | Resource |
//! |---|---|---|
//! | 0 | 0 | the default uniform block of both stages |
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
use std::panic::{self, AssertUnwindSafe};
use std::thread;

use glesvk_glsl::Program;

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
    let work = || translate_stages(program, options);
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

/// How many output locations the vertex stage takes. Native capture needs some for what no varying carries.
pub fn output_locations(program: &Program, capture: Capture) -> usize {
    let needs_plan = capture == Capture::Native && !program.captures.is_empty();
    program.varyings.len() + if needs_plan { Varyings::plan(program, capture).recorded.len() } else { 0 }
}

fn translate_stages(program: &Program, options: &Options) -> Result<Modules, Error> {
    let varyings = Varyings::plan(program, options.capture);
    let vertex = |capture| write::words(lower::vertex(program, &varyings, options.remap_depth, capture));
    Ok(Modules {
        vertex: vertex(None)?,
        capturing_vertex: (!program.captures.is_empty()).then(|| vertex(Some(options.capture))).transpose()?,
        fragment: write::words(lower::fragment(program, &varyings))?,
    })
}

fn panic_message(payload: &(dyn Any + Send)) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")
}
