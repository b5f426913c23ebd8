//! Linking and compiling what the application used before, or what its pack says it will, before it asks.

mod plan;
mod precompile;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use glesvk_store::Key;
use glesvk_vulkan::{Job, Priority};
use indexmap::IndexSet;
use parking_lot::Mutex;

use self::plan::{Plan, Trust};
pub use self::precompile::Precompiled;
use crate::history::{History, MAX_USES, Use};
use crate::recipe::Recipe;
use crate::{Author, LinkOutcome, LinkedProgram, Pack, ProgramCache, Source, section};

/// Of a history and a pack together.
const MAX_STEPS: usize = 4 * MAX_USES;

/// A job that takes one step of the plan, and then queues itself behind the pipeline that the step started.
pub(crate) struct Preparer {
    cache: Weak<ProgramCache>,
    this: Weak<Self>,
    is_stopped: AtomicBool,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// Made by the first job, so that start-up reads nothing.
    plan: Option<Plan<Arc<LinkedProgram>>>,
    /// The programs that were drawn before there was a plan.
    drawn_early: Vec<Key>,
    wants_new_plan: bool,
    is_queued: bool,
}

impl Preparer {
    pub fn new(cache: Weak<ProgramCache>) -> Arc<Self> {
        Arc::new_cyclic(|this| Self { cache, this: this.clone(), is_stopped: false.into(), state: Mutex::default() })
    }

    /// Makes a plan from what the store and the pack hold, and starts on it.
    pub fn start(&self, cache: &ProgramCache) {
        let mut state = self.state.lock();
        state.wants_new_plan = true;
        self.queue(cache, &mut state);
    }

    /// Takes no lock and destroys nothing, since the process may be exiting or be a forked child.
    pub fn stop(&self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }

    pub fn note_first_draw(&self, cache: &ProgramCache, program: Key) {
        let mut state = self.state.lock();
        let unwanted = state.plan.as_mut().map(|plan| plan.follow(program));
        if unwanted.is_none() && state.is_queued {
            state.drawn_early.push(program);
        }
        self.queue(cache, &mut state);
        drop(state);
    }

    fn queue(&self, cache: &ProgramCache, state: &mut State) {
        let has_work = state.wants_new_plan || state.plan.as_ref().is_some_and(Plan::has_work);
        if has_work && !state.is_queued && !self.is_stopped.load(Ordering::Relaxed) {
            state.is_queued = cache.device.queue_job(self.this.clone(), Priority::Remembered);
        }
    }

    fn make_plan(&self, cache: &ProgramCache) {
        let load = |key| History::decode(cache.store.load(section::HISTORIES, key));
        let mut history = load(cache.application.key());
        if history.guesses_missed_lately() {
            cache.guesser.note_earlier_misses();
        }
        let mut is_trusted = history.predicts_well();
        if let Some(shared) = cache.application.shared_key().filter(|_| history.uses().len() == 0) {
            (history, is_trusted) = (load(shared), false);
        }

        let pack = cache.pack.wait();
        let packed = pack.uses().take(if pack.has_shaders() { MAX_STEPS } else { 0 });
        let packed = packed.map(|(program, state)| Use::new(program, state));
        let uses: IndexSet<_, foldhash::fast::RandomState> =
            if is_trusted { history.uses().chain(packed).collect() } else { packed.chain(history.uses()).collect() };
        let trust = if is_trusted || pack.has_shaders() { Trust::Full } else { Trust::Cautious };
        let mut plan = Plan::new(uses.into_iter().take(MAX_STEPS), trust);

        let mut state = self.state.lock();
        state.drawn_early.drain(..).for_each(|program| drop(plan.follow(program)));
        state.plan = Some(plan);
    }

    fn take_step(&self, cache: &ProgramCache) -> Option<()> {
        let (used, is_drawn) = self.state.lock().plan.as_mut()?.take_step()?;
        let pack = cache.pack.wait();
        let program = match cache.programs_by_id.get(used.program) {
            Some(program) => program,
            // The application has been and gone.
            None if is_drawn => return None,
            None => cache.link_remembered(used.program, pack)?.ok()?,
        };
        let stored = cache.stored_states(used.program);
        let mut states = stored.lines().chain(pack.states(used.program));
        cache.warm(&program, states.find(|state| Use::new(used.program, state) == used)?, Priority::Remembered);
        self.state.lock().plan.as_mut()?.hold(used.program, program.clone());
        Some(())
    }
}

impl Job for Preparer {
    fn run(&self) {
        let Some(cache) = self.cache.upgrade().filter(|_| !self.is_stopped.load(Ordering::Relaxed)) else { return };
        let wants_new_plan = std::mem::take(&mut self.state.lock().wants_new_plan);
        if wants_new_plan {
            self.make_plan(&cache);
        } else {
            self.take_step(&cache);
        }
        let mut state = self.state.lock();
        state.is_queued = false;
        self.queue(&cache, &mut state);
    }
}

impl ProgramCache {
    /// Links a program that the application has not asked for. `None` if its shaders are not to be had.
    fn link_remembered(&self, id: Key, pack: &Pack) -> Option<LinkOutcome> {
        let stored = || {
            Recipe::parse_all(
                &String::from_utf8(self.store.load(section::RECIPES, id)?).ok()?.lines().collect::<Vec<_>>(),
            )
        };
        let recipes = stored().or_else(|| pack.recipes(id)).filter(|recipes| Recipe::id_of_all(recipes) == id)?;
        let text_of = |id| pack.source(id).map(<[u8]>::to_vec).or_else(|| self.store.load(section::SOURCES, id));
        let with_sources = |recipe: Recipe| recipe.sources(text_of).map(|sources| (recipe, sources));
        let ingredients: Vec<_> = recipes.into_iter().map(with_sources).collect::<Option<_>>()?;
        let [(recipe @ Recipe { taken: None, .. }, sources)] = &ingredients[..] else {
            return Some(self.find_or_join(id, ingredients).unwrap_or_else(|error| Err(error.to_string())));
        };
        let shader = |(stage, source): (_, &Arc<Source>)| match recipe.author {
            Author::Es1 => Some((stage, self.es1_shader(stage, source.clone())?)),
            author => Some((stage, self.shader(stage, source.clone(), author))),
        };
        let shaders = sources.iter().map(shader).collect::<Option<_>>()?;
        Some(self.find_or_link(id, &shaders, &recipe.inputs).unwrap_or_else(|error| Err(error.to_string())))
    }
}
