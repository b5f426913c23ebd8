//! Translates the stages of a program, on as many threads as offer to.

use std::any::Any;
use std::borrow::Borrow;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::thread;

use glesvk_glsl::{Fetch, PerStage, Program, Stage};

use crate::lower::{LineInterface, Task};
use crate::varyings::Varyings;
use crate::{Capture, Error, Modules, Options, lower, write};

/// Trees up to this deep are translated on the caller's stack, which may be as small as 512 KiB.
const SHALLOW_DEPTH: u32 = 40;
/// More than twice what the recursive walks, naga's included, need for one level in an unoptimised build.
const STACK_PER_LEVEL: usize = 16 << 10;

/// What comes of one shader.
struct Translated {
    plain: Vec<u32>,
    /// The one that captures, or the one for several samples.
    special: Option<Vec<u32>>,
}

/// A translation that threads can share, a stage each.
pub struct Translation<P> {
    program: P,
    options: Options,
    varyings: OnceLock<PerStage<Varyings>>,
    stages: PerStage<OnceLock<Result<Translated, Error>>>,
}

impl<P: Borrow<Program>> Translation<P> {
    pub fn new(program: P, options: Options) -> Self {
        let stages = program.borrow().stages.map(|_| OnceLock::new());
        Self { program, options, varyings: OnceLock::new(), stages }
    }

    /// Does the stages that [`Self::finish`] leaves for later.
    pub fn help(&self) {
        for (stage, _) in self.stages.iter().filter(|&(stage, _)| stage != Stage::Fragment) {
            self.stage(stage);
        }
    }

    pub fn finish(&self) -> Result<Modules, Error> {
        let mut modules = Modules::default();
        for (stage, _) in self.stages.iter().rev() {
            let Translated { plain, special } = self.stage(stage).as_ref().map_err(Error::clone)?;
            modules.stages.insert(stage, plain.clone());
            match (special.clone(), self.options.capture) {
                (None, _) => {}
                (Some(words), _) if stage == Stage::Fragment => modules.multisampled = Some(words),
                (Some(words), Capture::Compute) => modules.stages.insert(Stage::Compute, words),
                (Some(words), Capture::Native | Capture::Stores) => modules.capturing = Some(words),
            }
        }
        modules.first_input_binding = self.program.borrow().reflection.mixed_set().color_input(0);
        modules.line_interface = LineInterface::of(self.program.borrow(), self.varyings());
        Ok(modules)
    }

    fn varyings(&self) -> &PerStage<Varyings> {
        let program = self.program.borrow();
        let plan = |stage| (stage, Varyings::plan(program, stage, self.options.capture));
        self.varyings.get_or_init(|| self.stages.stages().without(Stage::Fragment).iter().map(plan).collect())
    }

    fn stage(&self, stage: Stage) -> &Result<Translated, Error> {
        let task = Task::new(self.program.borrow(), stage, self.varyings(), &self.options);
        self.stages[stage].get_or_init(|| guarded(task.program.stages[stage].shader.depth, || translate_stage(task)))
    }
}

fn translate_stage(task: Task) -> Result<Translated, Error> {
    let plain = write::words(match task.stage {
        Stage::Vertex => lower::vertex(task, None),
        Stage::TessControl => lower::tess_control(task),
        Stage::TessEvaluation => lower::tess_evaluation(task, false),
        Stage::Geometry => lower::geometry(task, false),
        Stage::Fragment => lower::fragment(task, false),
        Stage::Compute => lower::compute(task),
    })?;
    let special = match (task.stage, task.options.capture) {
        (Stage::Fragment, _) => {
            (task.program.reflection.fetch != Fetch::default()).then(|| lower::fragment(task, true))
        }
        _ if task.program.captures.is_empty() || !task.is_projecting() => None,
        (Stage::Vertex, Capture::Compute) => Some(lower::vertex_as_compute(task)),
        (Stage::Vertex, capture) => Some(lower::vertex(task, Some(capture))),
        (Stage::TessEvaluation, Capture::Native) => Some(lower::tess_evaluation(task, true)),
        (Stage::Geometry, Capture::Native) => Some(lower::geometry(task, true)),
        _ => None,
    };
    Ok(Translated { plain, special: special.map(write::words).transpose()? })
}

/// Runs `work` with enough stack for a tree of this `depth`, and turns a panic into an error.
pub(crate) fn guarded<T: Send>(depth: u32, work: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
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

fn panic_message(payload: &(dyn Any + Send)) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")
}
