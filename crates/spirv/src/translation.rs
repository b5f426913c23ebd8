//! Translates the stages of a program, on as many threads as offer to.

use std::any::Any;
use std::borrow::Borrow;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::thread;

use glesvk_glsl::{PerStage, Program, Stage};

use crate::varyings::Varyings;
use crate::{Capture, Error, Modules, Options, lower, write};

/// Trees up to this deep are translated on the caller's stack, which may be as small as 512 KiB.
const SHALLOW_DEPTH: u32 = 40;
/// More than twice what the recursive walks, naga's included, need for one level in an unoptimised build.
const STACK_PER_LEVEL: usize = 16 << 10;

/// What comes of one shader.
struct Translated {
    plain: Vec<u32>,
    capturing: Option<Vec<u32>>,
}

/// A translation that threads can share, a stage each.
pub struct Translation<P> {
    program: P,
    options: Options,
    varyings: OnceLock<Varyings>,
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
            let Translated { plain, capturing } = self.stage(stage).as_ref().map_err(Error::clone)?;
            modules.stages.insert(stage, plain.clone());
            match (capturing.clone(), self.options.capture) {
                (None, _) => {}
                (Some(words), Capture::Compute) => modules.stages.insert(Stage::Compute, words),
                (Some(words), Capture::Native | Capture::Stores) => modules.capturing_vertex = Some(words),
            }
        }
        modules.varyings = self.varyings().shared.clone();
        Ok(modules)
    }

    fn varyings(&self) -> &Varyings {
        self.varyings.get_or_init(|| Varyings::plan(self.program.borrow(), self.options.capture))
    }

    fn stage(&self, stage: Stage) -> &Result<Translated, Error> {
        let (program, varyings, options) = (self.program.borrow(), self.varyings(), &self.options);
        self.stages[stage].get_or_init(|| {
            guarded(program.stages[stage].shader.depth, || match stage {
                Stage::Vertex => translate_vertex(program, varyings, options),
                Stage::Fragment => Ok(Translated {
                    plain: write::words(lower::fragment(program, varyings, options))?,
                    capturing: None,
                }),
                _ => unreachable!("the front end has no {stage} shaders"),
            })
        })
    }
}

fn translate_vertex(program: &Program, varyings: &Varyings, options: &Options) -> Result<Translated, Error> {
    let plain = write::words(lower::vertex(program, varyings, options, None))?;
    if program.captures.is_empty() {
        return Ok(Translated { plain, capturing: None });
    }
    let capturing = match options.capture {
        Capture::Compute => lower::vertex_as_compute(program, options),
        capture => lower::vertex(program, varyings, options, Some(capture)),
    };
    Ok(Translated { plain, capturing: Some(write::words(capturing)?) })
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
