//! Sets of stages.

use std::fmt;

use serde::{Deserialize, Serialize, Serializer};

use crate::Stage;

/// A set of stages, such as those that use a resource.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize)]
pub struct Stages(u8);

impl Stages {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << Stage::COUNT) - 1);
    pub const GRAPHICS: Self = Self::ALL.without(Stage::Compute);
    /// What every program that draws must have.
    pub const VERTEX_AND_FRAGMENT: Self = Self::only(Stage::Vertex).with(Stage::Fragment);

    pub const fn only(stage: Stage) -> Self {
        Self(1 << stage as u8)
    }

    pub const fn with(self, stage: Stage) -> Self {
        Self(self.0 | Self::only(stage).0)
    }

    pub const fn without(self, stage: Stage) -> Self {
        Self(self.0 & !Self::only(stage).0)
    }

    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub const fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The last stage before rasterisation.
    pub fn projecting(self) -> Option<Stage> {
        [Stage::Geometry, Stage::TessEvaluation, Stage::Vertex].into_iter().find(|&stage| self.contains(stage))
    }

    pub const fn contains(self, stage: Stage) -> bool {
        self.0 & Self::only(stage).0 != 0
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// In the order of the pipeline.
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Stage> {
        Stage::ALL.into_iter().filter(move |&stage| self.contains(stage))
    }
}

impl FromIterator<Stage> for Stages {
    fn from_iter<I: IntoIterator<Item = Stage>>(stages: I) -> Self {
        stages.into_iter().fold(Self::NONE, Self::with)
    }
}

impl fmt::Debug for Stages {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// JSON gets `true` or `false` under the name of each stage. The cache gets the bits.
impl Serialize for Stages {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_map(Self::ALL.iter().map(|stage| (stage.name(), self.contains(stage))))
        } else {
            serializer.serialize_newtype_struct("Stages", &self.0)
        }
    }
}
