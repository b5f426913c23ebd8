//! Tables by stage.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use crate::{Stage, Stages};

/// A value for each of some stages. Indexing panics for any other stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct PerStage<T>([Option<T>; Stage::COUNT]);

impl<T> PerStage<T> {
    pub fn get(&self, stage: Stage) -> Option<&T> {
        self.0[stage as usize].as_ref()
    }

    pub fn insert(&mut self, stage: Stage, value: T) {
        self.0[stage as usize] = Some(value);
    }

    pub fn remove(&mut self, stage: Stage) {
        self.0[stage as usize] = None;
    }

    /// The stages that have a value.
    pub fn stages(&self) -> Stages {
        self.iter().map(|(stage, _)| stage).collect()
    }

    /// In the order of the pipeline.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Stage, &T)> {
        Stage::ALL.into_iter().zip(&self.0).filter_map(|(stage, value)| Some((stage, value.as_ref()?)))
    }

    /// In the order of the pipeline.
    pub fn values(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.0.iter().flatten()
    }

    pub fn map<'a, U>(&'a self, mut convert: impl FnMut(&'a T) -> U) -> PerStage<U> {
        PerStage(self.0.each_ref().map(|value| value.as_ref().map(&mut convert)))
    }
}

impl<T> Default for PerStage<T> {
    fn default() -> Self {
        Self([const { None }; Stage::COUNT])
    }
}

impl<T> FromIterator<(Stage, T)> for PerStage<T> {
    fn from_iter<I: IntoIterator<Item = (Stage, T)>>(entries: I) -> Self {
        let mut table = Self::default();
        for (stage, value) in entries {
            table.insert(stage, value);
        }
        table
    }
}

impl<T> Index<Stage> for PerStage<T> {
    type Output = T;

    fn index(&self, stage: Stage) -> &T {
        self.get(stage).unwrap_or_else(|| panic!("there is no {stage} stage"))
    }
}

impl<T> IndexMut<Stage> for PerStage<T> {
    fn index_mut(&mut self, stage: Stage) -> &mut T {
        self.0[stage as usize].as_mut().unwrap_or_else(|| panic!("there is no {stage} stage"))
    }
}
