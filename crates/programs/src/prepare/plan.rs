//! Which remembered use to prepare next, and when to hold back.
//!
//! The plan runs a bounded way ahead of the application. Each first draw of a program tells it where the application
//! is, or that the application is not following it.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use foldhash::HashMap;
use glesvk_store::Key;

use crate::history::Use;

/// How many pipelines may be waiting for their program's first draw.
const FULL_LEAD: usize = 256;
/// The same at first, for a history that may not be this application's or has predicted badly.
const CAUTIOUS_LEAD: usize = 16;
const LEAD_GAINED_BY_A_HIT: usize = 8;
/// The room that is made when the application turns up in a part of the plan that is not prepared.
const LEAD_AFTER_A_JUMP: usize = 32;
/// Work pauses after this many first draws in a row of programs that are not in the plan.
const MAX_STRANGERS: usize = 8;
/// It also pauses this long after the last first draw of one that is.
const PATIENCE: Duration = Duration::from_secs(30);
/// Applications delete a program and link it again, so this many are kept after their first draw.
const KEPT_AFTER_USE: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trust {
    Full,
    Cautious,
}

struct Progress {
    first_step: usize,
    steps_taken: usize,
    is_drawn: bool,
}

/// `P` keeps a prepared program alive.
pub(super) struct Plan<P> {
    /// `None` once taken.
    steps: Vec<Option<Use>>,
    steps_left: usize,
    cursor: usize,
    programs: HashMap<Key, Progress>,
    /// An element for each step whose program has not been drawn, oldest first.
    ahead: VecDeque<(Key, P)>,
    kept: VecDeque<P>,
    lead: usize,
    strangers: usize,
    last_hit: Instant,
}

impl<P> Plan<P> {
    pub fn new(uses: impl Iterator<Item = Use>, trust: Trust) -> Self {
        let (mut steps, mut programs) = (Vec::new(), HashMap::default());
        for (first_step, used) in uses.enumerate() {
            programs.entry(used.program).or_insert(Progress { first_step, steps_taken: 0, is_drawn: false });
            steps.push(Some(used));
        }
        Self {
            steps_left: steps.len(),
            steps,
            cursor: 0,
            programs,
            ahead: VecDeque::new(),
            kept: VecDeque::new(),
            lead: if trust == Trust::Full { FULL_LEAD } else { CAUTIOUS_LEAD },
            strangers: 0,
            last_hit: Instant::now(),
        }
    }

    pub fn has_work(&self) -> bool {
        let is_followed = self.strangers < MAX_STRANGERS && self.last_hit.elapsed() < PATIENCE;
        self.steps_left > 0 && self.ahead.len() < self.lead && is_followed
    }

    /// The next use, and whether its program has been drawn already. What a jump skipped comes last.
    pub fn take_step(&mut self) -> Option<(Use, bool)> {
        while self.has_work() {
            let step = self.steps[self.cursor].take();
            self.cursor = (self.cursor + 1) % self.steps.len();
            if let Some(used) = step {
                self.steps_left -= 1;
                let progress = self.programs.get_mut(&used.program)?;
                progress.steps_taken += 1;
                return Some((used, progress.is_drawn));
            }
        }
        None
    }

    /// Keeps the outcome of a step until the application draws with it.
    pub fn hold(&mut self, id: Key, program: P) {
        if self.programs.get(&id).is_some_and(|progress| !progress.is_drawn) {
            self.ahead.push_back((id, program));
        }
    }

    /// Notes a program's first draw. Returns what is no longer worth keeping.
    pub fn follow(&mut self, id: Key) -> Vec<P> {
        let Some(progress) = self.programs.get_mut(&id) else {
            self.strangers += 1;
            return Vec::new();
        };
        if std::mem::replace(&mut progress.is_drawn, true) {
            return Vec::new();
        }
        (self.strangers, self.last_hit) = (0, Instant::now());
        self.lead = FULL_LEAD.min(self.lead + LEAD_GAINED_BY_A_HIT);

        let (drawn, others): (VecDeque<_>, _) = self.ahead.drain(..).partition(|(held, _)| *held == id);
        self.ahead = others;
        self.kept.extend(drawn.into_iter().take(1).map(|(_, program)| program));
        let mut dropped: Vec<_> = self.kept.drain(..self.kept.len().saturating_sub(KEPT_AFTER_USE)).collect();
        if progress.steps_taken == 0 {
            self.cursor = progress.first_step;
            let excess = self.ahead.len().saturating_sub(self.lead.saturating_sub(LEAD_AFTER_A_JUMP));
            dropped.extend(self.ahead.drain(..excess).map(|(_, program)| program));
        }
        dropped
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn id(index: usize) -> Key {
        Key((index as u128).to_le_bytes())
    }

    fn plan(trust: Trust) -> Plan<usize> {
        Plan::new((0..10_000).map(|index| Use::new(id(index), "")), trust)
    }

    /// Works until the plan holds back, and returns the programs that were prepared.
    fn work(plan: &mut Plan<usize>) -> Vec<usize> {
        let mut prepared = Vec::new();
        while let Some((used, is_drawn)) = plan.take_step() {
            let index = u128::from_le_bytes(used.program.0) as usize;
            plan.hold(used.program, index);
            prepared.extend((!is_drawn).then_some(index));
        }
        prepared
    }

    #[test]
    fn it_stays_a_bounded_way_ahead_of_the_application() {
        let mut plan = plan(Trust::Full);
        assert_eq!(work(&mut plan), Vec::from_iter(0..FULL_LEAD));
        for index in 0..1000 {
            assert_eq!(plan.follow(id(index)), Vec::from_iter(index.checked_sub(KEPT_AFTER_USE)));
            assert_eq!(work(&mut plan), [FULL_LEAD + index]);
        }
    }

    #[test]
    fn it_follows_the_application_to_another_part_and_gives_up_the_oldest_work() {
        let mut plan = plan(Trust::Full);
        work(&mut plan);
        assert_eq!(plan.follow(id(5000)), Vec::from_iter(0..LEAD_AFTER_A_JUMP));
        assert_eq!(work(&mut plan), Vec::from_iter(5001..5001 + LEAD_AFTER_A_JUMP));
    }

    #[test]
    fn a_doubtful_history_must_earn_its_lead() {
        let mut plan = plan(Trust::Cautious);
        assert_eq!(work(&mut plan).len(), CAUTIOUS_LEAD);
        plan.follow(id(0));
        assert_eq!(work(&mut plan).len(), 1 + LEAD_GAINED_BY_A_HIT);
    }

    #[test]
    fn it_pauses_while_the_application_does_something_else() {
        let mut plan = plan(Trust::Full);
        (0..MAX_STRANGERS).for_each(|index| drop(plan.follow(id(20_000 + index))));
        assert!(!plan.has_work());
        plan.follow(id(0));
        assert!(plan.has_work());
        plan.last_hit -= PATIENCE;
        assert!(!plan.has_work());
    }
}
