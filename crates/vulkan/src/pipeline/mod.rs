//! Programs and their pipelines: keys, layouts, compilation on worker threads, and guesses ahead of need.

mod create;
mod fit;
mod guess;
mod key;
mod layout;
mod lazy;
mod lines;
mod modules;
mod outputs;
mod program;
mod workers;

pub(crate) use guess::KeyHistory;
pub use key::PipelineKey;
pub use layout::ResourceLayout;
pub(crate) use layout::{Layout, LayoutCache, MAX_BINDINGS, Set};
pub(crate) use lazy::Pipeline;
pub(crate) use lines::LineConstants;
pub use program::{Interface, Program, ProgramDesc, ProgramObserver, Readiness, Shaders, VertexInput};
pub use workers::Priority;
pub(crate) use workers::{Job, Workers};
