//! Objects that belong to one context and of which one is always bound: vertex arrays and transform feedbacks.

use std::ops::{Deref, DerefMut};

use crate::base::names::NameTable;
use crate::{GlResult, Name, require};

/// Stands for the bound object, which is held directly so that using it needs no look-up, and keeps the others.
pub(crate) struct Bound<T> {
    pub name: Name,
    object: Box<T>,
    /// The bound object's entry is `None`.
    others: NameTable<Option<Box<T>>>,
}

impl<T: Default> Default for Bound<T> {
    fn default() -> Self {
        Self { name: Name::NONE, object: Box::default(), others: NameTable::default() }
    }
}

impl<T: Default> Bound<T> {
    pub fn generate(&mut self, names: &mut [Name]) {
        self.others.generate(names);
    }

    /// An object other than the default one. It exists once it has been bound.
    pub fn named(&self, name: Name) -> Option<&T> {
        let entry = self.others.get(name).filter(|_| !name.is_none())?;
        Some(entry.as_deref().unwrap_or(&self.object))
    }

    #[inline]
    pub fn bind(&mut self, name: Name) -> GlResult {
        require!(name.is_none() || self.others.is_in_use(name), InvalidOperation, "name {name} was not generated");
        self.switch_to(name);
        Ok(())
    }

    /// Deleting the bound object binds the default one.
    pub fn delete(&mut self, name: Name) {
        if name == self.name {
            self.switch_to(Name::NONE);
        }
        self.others.remove(name);
    }

    #[inline]
    fn switch_to(&mut self, name: Name) {
        if name != self.name {
            let object = self.others.get_or_insert_with(name, || None).take().unwrap_or_default();
            let previous = std::mem::replace(&mut self.object, object);
            self.others.insert(std::mem::replace(&mut self.name, name), Some(previous));
        }
    }
}

impl<T> Deref for Bound<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.object
    }
}

impl<T> DerefMut for Bound<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.object
    }
}
