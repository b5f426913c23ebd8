//! Interned identifiers.

use std::hash::BuildHasher;
use std::ops::Range;

use foldhash::fast::RandomState;

/// An identifier; [`Shader::name`](crate::Shader::name) has its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(u32);

impl Name {
    /// The empty name, which every table starts with.
    pub(crate) const EMPTY: Self = Self(0);

    /// Names are numbered densely, so tables about them are plain vectors.
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// Each distinct spelling once, all in one string.
#[derive(Clone, Debug)]
pub(crate) struct Names {
    text: String,
    /// Name `n` is `text[bounds[n]..bounds[n + 1]]`.
    bounds: Vec<u32>,
    /// A hash table with linear probing, at most half full.
    slots: Vec<Name>,
    hasher: RandomState,
}

impl Names {
    pub fn new() -> Self {
        let mut bounds = Vec::with_capacity(128);
        bounds.extend([0, 0]);
        Self { text: String::with_capacity(512), bounds, slots: vec![Name::EMPTY; 256], hasher: RandomState::default() }
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub fn text(&self, name: Name) -> &str {
        self.text_at(name.index())
    }

    #[inline]
    pub fn text_at(&self, index: usize) -> &str {
        &self.text[self.span(index)]
    }

    fn span(&self, index: usize) -> Range<usize> {
        self.bounds[index] as usize..self.bounds[index + 1] as usize
    }

    /// The name for a spelling that is not empty.
    pub fn intern(&mut self, text: &str) -> Name {
        let slot = self.slot(text);
        if self.slots[slot] != Name::EMPTY {
            return self.slots[slot];
        }
        let name = Name(self.len() as u32);
        self.text.push_str(text);
        self.bounds.push(self.text.len() as u32);
        self.slots[slot] = name;
        if self.len() * 2 > self.slots.len() {
            self.grow();
        }
        name
    }

    /// The slot that holds `text`, or the free one where it belongs.
    fn slot(&self, text: &str) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = self.hasher.hash_one(text) as usize & mask;
        while self.slots[slot] != Name::EMPTY
            && self.text.as_bytes()[self.span(self.slots[slot].index())] != *text.as_bytes()
        {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn grow(&mut self) {
        self.slots = vec![Name::EMPTY; self.slots.len() * 4];
        for index in 1..self.len() {
            let slot = self.slot(self.text_at(index));
            self.slots[slot] = Name(index as u32);
        }
    }
}
