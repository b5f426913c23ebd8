//! What an application drew with in its last few runs, and in what order.
//!
//! A history holds only ids, which no release or device changes.

use std::sync::Arc;

use foldhash::HashMap;
use glesvk_store::{Key, Store};
use glesvk_vulkan::PipelineKey;
use indexmap::IndexSet;
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};

use crate::{Application, section, state_text};

pub(crate) const MAX_USES: usize = 16_384;
/// A use is forgotten once this many runs have done without it.
const RUNS_REMEMBERED: u32 = 10;
/// For how many runs guessing stays off once it has missed. It then gets another chance.
const RUNS_WITHOUT_GUESSES: u32 = 8;

/// A program drawn with a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Use {
    pub program: Key,
    /// Picks one of the program's recorded states.
    state_digest: [u8; 8],
}

impl Use {
    pub fn new(program: Key, state: &str) -> Self {
        let digest = Key::builder("state").add(state).finish();
        Self { program, state_digest: std::array::from_fn(|index| digest.0[index]) }
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
struct Entry {
    used: Use,
    first_run: u32,
    last_run: u32,
}

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct History {
    /// Runs count from 1. One that draws nothing does not count.
    latest_run: u32,
    last_run_of_missed_guesses: Option<u32>,
    /// The latest run's first.
    entries: Vec<Entry>,
}

impl History {
    pub fn decode(stored: Option<Vec<u8>>) -> Self {
        stored.and_then(|bytes| postcard::from_bytes(&bytes).ok()).unwrap_or_default()
    }

    pub fn encode(&self) -> Option<Vec<u8>> {
        postcard::to_allocvec(self).ok()
    }

    pub fn uses(&self) -> impl ExactSizeIterator<Item = Use> {
        self.entries.iter().map(|entry| entry.used)
    }

    pub fn next_run(&self) -> u32 {
        self.latest_run.saturating_add(1)
    }

    /// False for an application that makes new shaders each time: little of what was new in one run came back in the next.
    pub fn predicts_well(&self) -> bool {
        const ENOUGH_TO_JUDGE: usize = 16;
        let were_new = || self.entries.iter().filter(|entry| entry.first_run.saturating_add(1) == self.latest_run);
        let (count, returned) =
            (were_new().count(), were_new().filter(|entry| entry.last_run == self.latest_run).count());
        count < ENOUGH_TO_JUDGE || 4 * returned >= count
    }

    pub fn guesses_missed_lately(&self) -> bool {
        self.last_run_of_missed_guesses.is_some_and(|run| self.latest_run.saturating_sub(run) < RUNS_WITHOUT_GUESSES)
    }

    /// Puts a run's uses first. A run is added again as it goes on, and other processes may add theirs in between.
    pub fn add_run(&mut self, run: u32, uses: impl Iterator<Item = Use>) {
        self.latest_run = self.latest_run.max(run);
        let mut earlier: HashMap<_, _> = self.entries.iter().map(|entry| (entry.used, entry.first_run)).collect();
        let entry = |used| Entry { used, first_run: earlier.remove(&used).unwrap_or(run), last_run: self.latest_run };
        let mut entries: Vec<_> = uses.map(entry).collect();
        let is_recent = |entry: &&Entry| self.latest_run.saturating_sub(entry.last_run) < RUNS_REMEMBERED;
        entries.extend(self.entries.iter().filter(is_recent).filter(|entry| earlier.contains_key(&entry.used)));
        entries.truncate(MAX_USES);
        self.entries = entries;
    }

    fn judge_guesses(&mut self, run: u32, missed: bool) {
        // An early verdict of this same run may have been too harsh.
        let earlier = self.last_run_of_missed_guesses.filter(|&earlier| earlier != run);
        self.last_run_of_missed_guesses = if missed { Some(run) } else { earlier };
    }
}

/// Adds this run to the application's history as it goes.
pub(crate) struct HistoryWriter {
    keys: Vec<Key>,
    run: Arc<Mutex<Run>>,
}

#[derive(Default)]
struct Run {
    /// Left for the store's thread to spell out.
    new_draws: Vec<(Key, PipelineKey)>,
    uses: IndexSet<Use, foldhash::fast::RandomState>,
    /// Which run this is, in each history that it has been added to.
    numbers: HashMap<Key, u32>,
}

impl HistoryWriter {
    pub fn new(application: &Application) -> Self {
        Self { keys: [application.key()].into_iter().chain(application.shared_key()).collect(), run: Arc::default() }
    }

    pub fn add(&self, store: &Store, program: Key, state: &PipelineKey, guesses_missed: bool) {
        let mut run = self.run.lock();
        if run.uses.len() + run.new_draws.len() >= MAX_USES {
            return;
        }
        run.new_draws.push((program, *state));
        drop(run);
        for &key in &self.keys {
            let run = self.run.clone();
            store.update(section::HISTORIES, key, move |stored| {
                merge(&run, key, History::decode(stored), guesses_missed)
            });
        }
    }
}

/// Draws take the lock too, so it is not held for anything slow.
fn merge(run: &Mutex<Run>, key: Key, mut history: History, guesses_missed: bool) -> Option<Vec<u8>> {
    let draws = std::mem::take(&mut run.lock().new_draws);
    let new: Vec<_> = draws.iter().map(|(program, state)| Use::new(*program, &state_text::format(state))).collect();
    let mut run = run.lock();
    run.uses.extend(new);
    let number = *run.numbers.entry(key).or_insert(history.next_run());
    let uses: Vec<_> = run.uses.iter().copied().collect();
    drop(run);
    history.add_run(number, uses.into_iter());
    history.judge_guesses(number, guesses_missed);
    history.encode()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn play(history: &mut History, programs: impl IntoIterator<Item = u8> + Clone) {
        let run = history.next_run();
        for _ in 0..2 {
            history.add_run(run, programs.clone().into_iter().map(|program| Use::new(Key([program; Key::LEN]), "")));
        }
        *history = History::decode(history.encode());
    }

    fn programs(history: &History) -> Vec<u8> {
        history.uses().map(|used| used.program.0[0]).collect()
    }

    #[test]
    fn the_latest_order_comes_first_and_what_is_no_longer_used_is_forgotten() {
        let mut history = History::default();
        play(&mut history, [1, 2, 3]);
        (1..RUNS_REMEMBERED).for_each(|_| play(&mut history, [4, 2]));
        assert_eq!(programs(&history), [4, 2, 1, 3]);
        play(&mut history, [2]);
        assert_eq!(programs(&history), [2, 4]);
    }

    #[test]
    fn a_history_is_doubted_while_new_programs_do_not_come_back() {
        let mut history = History::default();
        let verdicts = [0..20, 20..40, 40..60, 40..60].map(|programs| {
            play(&mut history, programs);
            history.predicts_well()
        });
        assert_eq!(verdicts, [true, false, false, true]);
    }

    #[test]
    fn guesses_get_another_chance() {
        let mut history = History::default();
        play(&mut history, [1]);
        history.judge_guesses(1, true);
        history.judge_guesses(1, false);
        assert!(!history.guesses_missed_lately());
        history.judge_guesses(1, true);
        for _ in 0..RUNS_WITHOUT_GUESSES {
            assert!(history.guesses_missed_lately());
            play(&mut history, [1]);
            history.judge_guesses(history.latest_run, false);
        }
        assert!(!history.guesses_missed_lately());
    }
}
