//! What a link starts in the background: the states on record, or else translation and guesses.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};
use std::time::Instant;

use glesvk_store::Key;
use glesvk_vulkan::{Device, Job, PipelineKey, Priority, TargetLayout};

use crate::guess::{Guesses, STRAIGHT_AFTER_LINKING};
use crate::{LinkedProgram, ProgramCache, section, state_text};

/// Of a pack's states for one program. No application draws with so many, but anyone may write a pack.
const MAX_PACKED_STATES: usize = 4096;

/// How far a program's warming has got.
#[derive(Default)]
pub(crate) struct Warming {
    /// The application has linked it. Until then only the preparer knows of it.
    is_claimed: AtomicBool,
    needs_guesses: AtomicBool,
    /// Only a program with nothing on record has one.
    head_start: OnceLock<Arc<HeadStart>>,
}

/// Translates a program that has not been drawn straight after its link, and hands it to the guesser.
struct HeadStart {
    program: Weak<LinkedProgram>,
    linked: Instant,
    is_hurried: AtomicBool,
    is_done: AtomicBool,
}

impl Job for HeadStart {
    fn run(&self) {
        let Some(program) = self.program.upgrade() else { return };
        // An error comes up again with the first pipeline.
        _ = program.translate();
        let has_guesses = !self.is_done.swap(true, Ordering::Relaxed) && program.observer.guesses.lock().has_more();
        if let Some(cache) = program.observer.cache.upgrade().filter(|_| has_guesses) {
            cache.guesser.add(self.program.clone(), self.linked);
        }
    }
}

impl LinkedProgram {
    /// Whether no earlier run has said what to compile ahead, and nobody has guessed yet. True at most once.
    pub fn take_need_for_guesses(&self) -> bool {
        self.warming.needs_guesses.swap(false, Ordering::Relaxed)
    }
}

impl ProgramCache {
    /// Starts compiling the states that the store and the pack have. False if the application has linked it before.
    pub(crate) fn claim(&self, program: &LinkedProgram) -> bool {
        if program.warming.is_claimed.swap(true, Ordering::Relaxed) {
            return false;
        }
        let id = program.observer.id;
        let stored = self.stored_states(id);
        let packed = self.pack.for_link().into_iter().flat_map(|pack| pack.states(id)).take(MAX_PACKED_STATES);
        let started =
            stored.lines().chain(packed).filter(|state| self.warm(program, state, Priority::Recorded)).count();
        program.warming.needs_guesses.store(started == 0, Ordering::Relaxed);
        true
    }

    pub(crate) fn stored_states(&self, program: Key) -> String {
        String::from_utf8_lossy(&self.store.load(section::STATES, program).unwrap_or_default()).into_owned()
    }

    /// False if this release cannot read the state, or it does not fit the program on this device.
    pub(crate) fn warm(&self, program: &LinkedProgram, state: &str, priority: Priority) -> bool {
        state_text::parse(state).is_some_and(|key| program.gpu.warm(&with_formats_of(&self.device, key), priority))
    }

    /// Takes the states that a program is likely to be drawn with, likeliest first. Some may be compiled.
    pub fn offer_guesses(&self, program: &Arc<LinkedProgram>, guesses: Vec<PipelineKey>) {
        *program.observer.guesses.lock() = Guesses::new(guesses);
        let job = program.warming.head_start.get_or_init(|| {
            let (is_hurried, is_done) = Default::default();
            Arc::new(HeadStart { program: Arc::downgrade(program), linked: Instant::now(), is_hurried, is_done })
        });
        let due = job.linked + STRAIGHT_AFTER_LINKING;
        self.device.queue_job_at(Arc::downgrade(job) as Weak<dyn Job>, Priority::FirstGuess, due);
    }

    /// `GL_COMPLETION_STATUS_KHR`. Asking shows that the application will wait, so what was put off starts now.
    pub fn poll(&self, program: &LinkedProgram) -> bool {
        let head_start = program.warming.head_start.get();
        if let Some(job) = head_start.filter(|job| !job.is_hurried.swap(true, Ordering::Relaxed)) {
            self.guesser.hurry(program);
            if !self.device.queue_job(Arc::downgrade(job) as Weak<dyn Job>, Priority::FirstGuess) {
                job.run();
            }
        }
        head_start.is_none_or(|job| job.is_done.load(Ordering::Relaxed)) && program.gpu.is_ready()
    }
}

/// A state may come from a device that renders to formats which this one keeps in others.
fn with_formats_of(device: &Device, key: PipelineKey) -> PipelineKey {
    let local =
        |format| device.storage_for(format, |support| support.renderable).map_or(format, |storage| storage.actual);
    let colors = std::array::from_fn(|slot| key.targets.color(slot).map(local));
    PipelineKey {
        targets: TargetLayout::new(colors, key.targets.depth_stencil().map(local), key.targets.samples())
            .with_traits(key.targets.traits),
        ..key
    }
}
