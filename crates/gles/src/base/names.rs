//! Object names, and the tables that map them to objects.

use std::fmt;

use foldhash::HashMap;

use crate::{FromGl, GlResult, IntoGl};

/// The name of a GL object. Zero means none, or the default object.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Name(pub u32);

impl Name {
    pub const NONE: Self = Self(0);

    #[inline]
    pub fn is_none(self) -> bool {
        self == Self::NONE
    }
}

impl FromGl<u32> for Name {
    #[inline]
    fn from_gl(raw: u32, _: &'static str) -> GlResult<Self> {
        Ok(Self(raw))
    }
}

impl IntoGl<u32> for Name {
    fn into_gl(self) -> u32 {
        self.0
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

#[derive(Default)]
enum Slot<T> {
    #[default]
    Free,
    /// Generated, but not bound yet, so there is no object.
    Reserved,
    Live(T),
}

/// Generated names are dense and index a vector. ES also lets programs invent names, which may be huge and go to a map.
pub struct NameTable<T> {
    dense: Vec<Slot<T>>,
    sparse: HashMap<Name, T>,
    /// Candidates for reuse. A program may have bound one since it was freed.
    freed: Vec<Name>,
}

impl<T> Default for NameTable<T> {
    fn default() -> Self {
        Self { dense: vec![Slot::Free], sparse: HashMap::default(), freed: Vec::new() }
    }
}

impl<T> NameTable<T> {
    /// Returns an unused name and keeps it from being generated again.
    pub fn reserve(&mut self) -> Name {
        while let Some(name) = self.freed.pop() {
            if let slot @ Slot::Free = &mut self.dense[name.0 as usize] {
                *slot = Slot::Reserved;
                return name;
            }
        }
        loop {
            let name = Name(self.dense.len() as u32);
            let Some(invented) = self.sparse.remove(&name) else {
                self.dense.push(Slot::Reserved);
                return name;
            };
            self.dense.push(Slot::Live(invented));
        }
    }

    /// Fills `names` as `glGen*` does.
    pub fn generate(&mut self, names: &mut [Name]) {
        names.fill_with(|| self.reserve());
    }

    /// Whether the name was generated or bound, and not deleted since.
    pub fn is_in_use(&self, name: Name) -> bool {
        match self.dense.get(name.0 as usize) {
            Some(slot) => !matches!(slot, Slot::Free),
            None => self.sparse.contains_key(&name),
        }
    }

    #[inline]
    pub fn get(&self, name: Name) -> Option<&T> {
        match self.dense.get(name.0 as usize) {
            Some(Slot::Live(object)) => Some(object),
            Some(_) => None,
            None => self.sparse.get(&name),
        }
    }

    #[inline]
    pub fn get_mut(&mut self, name: Name) -> Option<&mut T> {
        match self.dense.get_mut(name.0 as usize) {
            Some(Slot::Live(object)) => Some(object),
            Some(_) => None,
            None => self.sparse.get_mut(&name),
        }
    }

    pub fn insert(&mut self, name: Name, object: T) {
        match self.dense.get_mut(name.0 as usize) {
            Some(slot) => *slot = Slot::Live(object),
            None => drop(self.sparse.insert(name, object)),
        }
    }

    /// Returns the named object, creating it as a first bind does.
    #[inline]
    pub fn get_or_insert_with(&mut self, name: Name, create: impl FnOnce() -> T) -> &mut T {
        let Some(slot) = self.dense.get_mut(name.0 as usize) else {
            return self.sparse.entry(name).or_insert_with(create);
        };
        if !matches!(slot, Slot::Live(_)) {
            *slot = Slot::Live(create());
        }
        let Slot::Live(object) = slot else { unreachable!("the slot was just filled") };
        object
    }

    /// Frees the name and returns its object, if it had one. Name zero is never freed.
    pub fn remove(&mut self, name: Name) -> Option<T> {
        if name.is_none() {
            return None;
        }
        let Some(slot) = self.dense.get_mut(name.0 as usize) else { return self.sparse.remove(&name) };
        let object = match std::mem::take(slot) {
            Slot::Free => return None,
            Slot::Reserved => None,
            Slot::Live(object) => Some(object),
        };
        // Binding and deleting one invented name for ever must not grow the list.
        if self.freed.len() < self.dense.len() {
            self.freed.push(name);
        }
        object
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn generated_names_avoid_invented_ones() {
        let mut table = NameTable::default();
        table.insert(Name(2), "invented");
        table.insert(Name(u32::MAX), "huge");
        assert_eq!([table.reserve(), table.reserve()], [Name(1), Name(3)]);
        assert_eq!(table.get(Name(2)), Some(&"invented"));
        assert_eq!(table.get(Name(u32::MAX)), Some(&"huge"));
    }

    #[test]
    fn a_freed_name_is_reused_unless_it_was_bound_again() {
        let mut table = NameTable::default();
        let (first, second) = (table.reserve(), table.reserve());
        table.remove(first);
        table.remove(second);
        table.insert(second, ());
        assert_eq!([table.reserve(), table.reserve()], [first, Name(3)]);
    }
}
