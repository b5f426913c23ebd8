//! Packs: one text file that an application can ship, with the states that its programs were drawn with. Version 2
//! adds the programs themselves and the order of their use. docs/packs.md has the format.

mod export;
mod shipped;
#[cfg(test)]
mod tests;
pub(crate) mod text;

use std::collections::{BTreeMap, BTreeSet};

use glesvk_store::Key;
use indexmap::IndexSet;

pub use self::shipped::PackLocation;
pub(crate) use self::shipped::ShippedPack;
pub use self::text::PackError;
use crate::recipe::{Recipe, stage_of};

/// States and recipes stay text until they are needed, so merging keeps those that this release cannot read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pack {
    states: BTreeMap<Key, IndexSet<String, foldhash::fast::RandomState>>,
    /// Every state, as its program and its index there, in the order of first use.
    order: Vec<(Key, usize)>,
    recipes: BTreeMap<Key, Vec<String>>,
    sources: BTreeMap<Key, Vec<u8>>,
}

impl Pack {
    /// The oldest version of the format that can hold it.
    pub fn version(&self) -> u32 {
        if self.has_shaders() { 2 } else { 1 }
    }

    pub fn has_shaders(&self) -> bool {
        !self.recipes.is_empty()
    }

    /// What is new in `other` comes after what is here.
    pub fn merge(&mut self, other: &Self) {
        other.uses().for_each(|(id, state)| self.add(id, state));
        for (&id, lines) in &other.recipes {
            // A recipe that could be checked against its id beats one that could not.
            if !self.recipes.contains_key(&id) || (self.recipes(id).is_none() && other.recipes(id).is_some()) {
                self.recipes.insert(id, lines.clone());
            }
        }
        for (&id, text) in &other.sources {
            self.sources.entry(id).or_insert_with(|| text.clone());
        }
    }

    fn add(&mut self, id: Key, state: &str) {
        if let (index, true) = self.states.entry(id).or_default().insert_full(state.to_owned()) {
            self.order.push((id, index));
        }
    }

    /// In the order of first use.
    pub fn programs(&self) -> Vec<Key> {
        let mut seen = BTreeSet::new();
        let drawn = self.order.iter().map(|(id, _)| id);
        drawn.chain(self.recipes.keys()).copied().filter(|&id| seen.insert(id)).collect()
    }

    pub fn program_count(&self) -> usize {
        self.programs().len()
    }

    pub fn state_count(&self) -> usize {
        self.order.len()
    }

    /// The text of each shader, however many programs share it.
    pub fn shaders(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.sources.values().map(Vec::as_slice)
    }

    pub fn states(&self, program: Key) -> impl Iterator<Item = &str> {
        self.states.get(&program).into_iter().flatten().map(String::as_str)
    }

    /// The tag and the text of each stage of a program. There are none if the pack has only its states.
    pub fn stages(&self, program: Key) -> impl Iterator<Item = (&str, &[u8])> {
        let stages = self.recipes.get(&program).into_iter().flatten().filter_map(|line| stage_of(line));
        stages.filter_map(|(tag, id)| Some((tag, self.source(id)?)))
    }

    /// Each program and state, in the order of first use.
    pub(crate) fn uses(&self) -> impl Iterator<Item = (Key, &str)> {
        self.order.iter().map(|&(id, index)| (id, self.states[&id][index].as_str()))
    }

    pub(crate) fn recipes(&self, program: Key) -> Option<Vec<Recipe>> {
        Recipe::parse_all(&self.recipes.get(&program)?.iter().map(String::as_str).collect::<Vec<_>>())
    }

    pub(crate) fn source(&self, id: Key) -> Option<&[u8]> {
        self.sources.get(&id).map(Vec::as_slice)
    }
}
