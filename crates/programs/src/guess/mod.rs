//! Compiling guesses for programs that have nothing on record, for as long as that pays.

mod score;

use std::collections::VecDeque;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use glesvk_vulkan::{Device, Job, PipelineKey, Priority};
use parking_lot::Mutex;

use self::score::Score;
use crate::LinkedProgram;

/// A program that is drawn this soon after its link has no use for a head start, and gets none.
pub(crate) const STRAIGHT_AFTER_LINKING: Duration = Duration::from_millis(10);
/// An application that has linked and then drawn nothing for this long is loading, and can spare the time.
const LOADING: Duration = Duration::from_millis(400);
const MAX_WAITING_PROGRAMS: usize = 8192;

/// A job that starts one guess, and then queues itself behind it.
pub(crate) struct Guesser {
    device: Arc<Device>,
    this: Weak<Self>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    score: Score,
    first_link: Option<Instant>,
    /// Programs whose likeliest guess is yet to start, and those that take turns with their other guesses.
    likeliest: VecDeque<Weak<LinkedProgram>>,
    others: VecDeque<Weak<LinkedProgram>>,
    is_queued: bool,
}

impl State {
    fn is_loading(&self) -> bool {
        self.score.is_blank() && self.first_link.is_some_and(|link| link.elapsed() >= LOADING)
    }

    /// The programs whose turn it is, if any guess may start now.
    fn next_in_line(&mut self) -> Option<(&mut VecDeque<Weak<LinkedProgram>>, Priority)> {
        if !self.likeliest.is_empty() && (self.is_loading() || self.score.allows_likeliest()) {
            Some((&mut self.likeliest, Priority::FirstGuess))
        } else if !self.others.is_empty() && (self.is_loading() || self.score.allows_any()) {
            Some((&mut self.others, Priority::Guess))
        } else {
            None
        }
    }
}

impl Guesser {
    pub fn new(device: &Arc<Device>) -> Arc<Self> {
        Arc::new_cyclic(|this| Self { device: device.clone(), this: this.clone(), state: Mutex::default() })
    }

    /// Takes on a program that was linked at `linked` and has not been drawn since.
    pub fn add(&self, program: Weak<LinkedProgram>, linked: Instant) {
        let mut state = self.state.lock();
        if state.first_link.is_none() {
            state.first_link = Some(linked);
            self.device.queue_job_at(self.this.clone(), Priority::Guess, linked + LOADING);
        }
        push_bounded(&mut state.likeliest, program);
        self.queue(&mut state);
    }

    /// The application is waiting for the program, so its likeliest guess starts now unless such guesses are known to miss.
    pub fn hurry(&self, program: &LinkedProgram) {
        let state = self.state.lock();
        let is_allowed = state.score.is_blank() || state.score.allows_likeliest();
        drop(state);
        if is_allowed {
            self.start(program, Priority::FirstGuess);
        }
    }

    pub fn note_earlier_misses(&self) {
        self.state.lock().score.missed_in_earlier_runs = true;
    }

    pub fn note_likeliest(&self, was_right: bool) {
        let score = &mut self.state.lock().score;
        score.likeliest_right += u64::from(was_right);
        score.likeliest_wrong += u64::from(!was_right);
    }

    /// A pipeline that was started at `priority` has had its first draw.
    pub fn note_use(&self, priority: Priority) {
        let mut state = self.state.lock();
        state.score.used += 1;
        state.score.hits += u64::from(matches!(priority, Priority::FirstGuess | Priority::Guess));
        self.queue(&mut state);
    }

    pub fn guesses_miss(&self) -> bool {
        self.state.lock().score.guesses_miss()
    }

    fn queue(&self, state: &mut State) {
        if !state.is_queued && state.next_in_line().is_some() {
            state.is_queued = self.device.queue_job(self.this.clone(), Priority::Guess);
        }
    }

    fn start(&self, program: &LinkedProgram, priority: Priority) {
        let key = program.observer.guesses.lock().take(priority);
        if key.is_some_and(|key| program.gpu.warm(&key, priority)) {
            self.state.lock().score.started += 1;
        }
    }
}

impl Job for Guesser {
    fn run(&self) {
        let next = self.state.lock().next_in_line().and_then(|(line, priority)| Some((line.pop_front()?, priority)));
        if let Some((program, priority)) = next.and_then(|(program, priority)| Some((program.upgrade()?, priority))) {
            self.start(&program, priority);
            if program.observer.guesses.lock().has_more() {
                push_bounded(&mut self.state.lock().others, Arc::downgrade(&program));
            }
        }
        let mut state = self.state.lock();
        state.is_queued = false;
        self.queue(&mut state);
    }
}

fn push_bounded(line: &mut VecDeque<Weak<LinkedProgram>>, program: Weak<LinkedProgram>) {
    if line.len() == MAX_WAITING_PROGRAMS {
        line.pop_front();
    }
    line.push_back(program);
}

/// One program's guesses, likeliest first. They last until its first draw.
#[derive(Default)]
pub(crate) struct Guesses {
    keys: Vec<PipelineKey>,
    taken: usize,
}

impl Guesses {
    pub fn new(keys: Vec<PipelineKey>) -> Self {
        Self { keys, taken: 0 }
    }

    pub fn likeliest(&self) -> Option<&PipelineKey> {
        self.keys.first()
    }

    pub fn has_more(&self) -> bool {
        self.taken < self.keys.len()
    }

    fn take(&mut self, priority: Priority) -> Option<PipelineKey> {
        let key = self.keys.get(self.taken).filter(|_| priority == Priority::Guess || self.taken == 0)?;
        self.taken += 1;
        Some(*key)
    }
}
