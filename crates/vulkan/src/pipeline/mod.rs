//! Programs and their pipelines: keys, layouts, compilation on worker threads, and guesses ahead of need.

mod create;
mod feedback;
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

pub use feedback::DriverCache;
pub(crate) use guess::KeyHistory;
pub use key::PipelineKey;
pub use layout::{Fetch, ResourceLayout};
pub(crate) use layout::{Layout, LayoutCache, MAX_BINDINGS, Set, pipeline_stages};
pub(crate) use lazy::Pipeline;
pub(crate) use lines::LineConstants;
pub use program::{Interface, Program, ProgramDesc, ProgramObserver, Readiness, Shaders, VertexInput};
pub(crate) use workers::Workers;
pub use workers::{Job, Priority};
