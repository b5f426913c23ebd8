//! From the current state to a pipeline, without hashing anything that did not change.

use std::sync::Arc;

use bytemuck::NoUninit;

use crate::pipeline::{KeyHistory, Pipeline};
use crate::usage::Id;
use crate::{Counters, PipelineKey, Program};

const RECENT_PIPELINES: usize = 256;

/// A hash of a key that is kept up to date as its parts are replaced: the exclusive or of the parts' hashes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Fingerprint(u64);

impl Fingerprint {
    /// Replaces a part of the key, and says whether it changed. `position` tells the key's parts apart.
    ///
    /// Parts are handled as whole words, in registers. Comparing bytes that were just stored would stall the CPU.
    #[inline(always)]
    pub fn replace<T: NoUninit>(&mut self, position: usize, part: &mut T, new: T) -> bool {
        if words(part).zip(words(&new)).fold(0, |difference, (old, new)| difference | old ^ new) == 0 {
            return false;
        }
        let hash = |part: &T| words(part).fold(mix(position as u64), |hash, word| mix(hash ^ word));
        self.0 ^= hash(part) ^ hash(&new);
        *part = new;
        true
    }
}

#[inline(always)]
fn words<T: NoUninit>(value: &T) -> impl Iterator<Item = u64> {
    let (whole, rest) = bytemuck::bytes_of(value).as_chunks();
    let last = (!rest.is_empty()).then(|| rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
    whole.iter().copied().map(u64::from_ne_bytes).chain(last)
}

#[inline(always)]
fn mix(word: u64) -> u64 {
    let product = u128::from(word ^ 0x243F_6A88_85A3_08D3) * 0x9E37_79B9_7F4A_7C15;
    (product >> 64) as u64 ^ product as u64
}

pub(super) struct Recent {
    program: Id,
    fingerprint: Fingerprint,
    pub pipeline: Arc<Pipeline>,
    /// Where the pipeline is in the batch's list, if `stamp` is in this batch.
    pub index: u32,
    pub stamp: u64,
    key: PipelineKey,
}

/// The pipelines that a context has used lately, which it finds without the program's lock.
pub(super) struct RecentPipelines {
    slots: Box<[Option<Box<Recent>>; RECENT_PIPELINES]>,
    pub history: KeyHistory,
}

impl Default for RecentPipelines {
    fn default() -> Self {
        Self { slots: Box::new([const { None }; RECENT_PIPELINES]), history: KeyHistory::default() }
    }
}

impl RecentPipelines {
    #[inline]
    fn slot(program: Id, fingerprint: Fingerprint) -> usize {
        mix(program.0 ^ fingerprint.0) as usize % RECENT_PIPELINES
    }

    /// Whether the program has very probably been drawn with this state.
    #[inline]
    pub fn knows(&self, program: &Program, fingerprint: Fingerprint) -> bool {
        let recent = &self.slots[Self::slot(program.id, fingerprint)];
        recent.as_ref().is_some_and(|recent| recent.program == program.id && recent.fingerprint == fingerprint)
    }

    #[inline]
    pub fn find(
        &mut self,
        program: &Program,
        key: &PipelineKey,
        fingerprint: Fingerprint,
        counters: &mut Counters,
    ) -> &mut Recent {
        let slot = &mut self.slots[Self::slot(program.id, fingerprint)];
        if slot.as_ref().is_some_and(|recent| recent.program == program.id && recent.key == *key) {
            counters.recent_pipeline_hits += 1;
        } else {
            let (pipeline, readiness) = program.pipeline(key);
            if readiness.is_some() {
                counters.new_pipeline_keys += 1;
                self.history.note(key);
            } else {
                counters.program_pipeline_hits += 1;
            }
            let recent = Recent { program: program.id, fingerprint, key: *key, pipeline, index: 0, stamp: 0 };
            match slot {
                Some(old) => **old = recent,
                None => *slot = Some(Box::new(recent)),
            }
        }
        slot.as_mut().expect("it was just filled")
    }

    pub fn clear(&mut self) {
        self.slots.fill_with(|| None);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fingerprint_depends_on_the_state_and_not_on_the_way_there() {
        let after = |steps: &[(usize, [u8; 12])]| {
            let (mut fingerprint, mut parts) = (Fingerprint::default(), [[0; 12]; 2]);
            steps.iter().for_each(|&(position, new)| assert!(fingerprint.replace(position, &mut parts[position], new)));
            fingerprint.0
        };
        let (first, mut last) = ([1; 12], [0; 12]);
        last[11] = 1;
        assert_eq!(after(&[(0, first), (1, first), (0, last)]), after(&[(0, last), (1, first)]));
        assert_ne!(after(&[(0, last), (1, first)]), after(&[(0, first), (1, last)]));
    }
}
