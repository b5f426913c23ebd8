//! Shader and program objects.
//!
//! A link yields an [`Executable`]: the program's own uniform values over a linked program, which every program with
//! the same source shares through the [`ProgramCache`].

mod binary;
mod es1;
mod executable;
mod habit;
mod layouts;
mod link;
mod objects;
mod pipeline;
mod reflect;
mod resources;
mod shader;
mod types;
mod uniform;

use std::sync::Arc;

use glesvk_programs::ProgramCache;
pub use glesvk_programs::Source;
use glesvk_vulkan::Counters;

pub use self::binary::BINARY_FORMAT;

pub use self::es1::{Es1Program, UniformPlace};
pub use self::executable::Executable;
pub(crate) use self::executable::Needs;
use self::habit::CompileHabit;
pub use self::layouts::LayoutParameter;
pub use self::link::{FeedbackMode, ProgramParameter};
pub(crate) use self::objects::ProgramTable;
pub use self::pipeline::PipelineParameter;
use self::pipeline::Pipelines;
pub use self::reflect::{ActiveVariable, BlockProperty, UniformProperty};
pub use self::resources::{Interface, InterfaceParameter};
pub use self::shader::{PrecisionFormat, PrecisionType, ShaderParameter, ShaderType};
pub use self::uniform::UniformScalar;
use crate::base::dirty::Dirty;
use crate::{Context, GlResult, Name, ShareGroup, require};

pub(crate) struct ProgramState {
    /// `GL_CURRENT_PROGRAM`. A program keeps its name while any context uses it.
    pub(crate) current: Name,
    /// Outlives a failed relink of the current program.
    executable: Option<Arc<Executable>>,
    pub(crate) pipelines: Pipelines,
    /// `GL_MAX_SHADER_COMPILER_THREADS_KHR`, which is a hint. Only zero is heeded.
    pub(crate) max_compiler_threads: u32,
    compile_habit: CompileHabit,
    pub(crate) cache: Arc<ProgramCache>,
    shared: Arc<ShareGroup>,
    /// The recorder's counters when they last went to the statistics.
    reported: Counters,
}

impl ProgramState {
    pub(crate) fn new(shared: Arc<ShareGroup>, cache: Arc<ProgramCache>) -> Self {
        Self {
            current: Name::NONE,
            executable: None,
            pipelines: Pipelines::default(),
            max_compiler_threads: u32::MAX,
            compile_habit: CompileHabit::default(),
            cache,
            shared,
            reported: Counters::default(),
        }
    }

    /// What the draw or dispatch that is being prepared runs.
    #[inline]
    pub(crate) fn executable(&self) -> Option<&Arc<Executable>> {
        self.executable.as_ref().or(self.pipelines.running.as_ref())
    }

    /// What `glUniform` sets.
    #[inline]
    fn for_uniforms(&self) -> Option<&Arc<Executable>> {
        self.executable.as_ref().or_else(|| self.pipelines.active_executable())
    }

    /// The one that has the last stage before rasterisation.
    pub(crate) fn capturing_executable(&self) -> Option<Arc<Executable>> {
        self.executable.as_ref().or_else(|| self.pipelines.projecting_executable()).cloned()
    }
}

impl Drop for ProgramState {
    fn drop(&mut self) {
        let mut table = self.shared.programs.lock();
        table.release_program(self.current);
        self.pipelines.release_all(&mut table);
    }
}

impl Context {
    #[inline]
    pub fn use_program(&mut self, name: Name) -> GlResult {
        require!(!self.transform_feedbacks.is_capturing(), InvalidOperation, "transform feedback is active");
        let mut table = self.shared.programs.lock();
        let executable = if name.is_none() {
            None
        } else {
            let program = table.program(name)?;
            let executable = program.executable()?;
            if self.programs.executable.as_ref().is_some_and(|current| Arc::ptr_eq(current, executable)) {
                return Ok(());
            }
            let executable = executable.clone();
            program.users += 1;
            Some(executable)
        };
        table.release_program(std::mem::replace(&mut self.programs.current, name));
        drop(table);
        self.install_executable(executable);
        Ok(())
    }

    #[inline]
    fn install_executable(&mut self, executable: Option<Arc<Executable>>) {
        self.programs.executable = executable;
        self.dirty |= Dirty::PROGRAM;
    }

    /// Marks a swap for `GLESVK_STATS`.
    pub fn record_frame(&mut self) {
        self.recorder.end_frame();
        self.record_work();
        self.programs.cache.stats().end_frame();
    }

    /// Adds what the context has done since the last call to `GLESVK_STATS`.
    pub(crate) fn record_work(&mut self) {
        let now = self.recorder.counters();
        self.programs.cache.stats().add_work(&std::mem::replace(&mut self.programs.reported, now), &now);
    }

    pub fn max_shader_compiler_threads(&mut self, count: u32) -> GlResult {
        self.programs.max_compiler_threads = count;
        self.programs.compile_habit.note_poll();
        Ok(())
    }
}
