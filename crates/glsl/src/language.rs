//! The dialect that one shader is written in, and what that makes available.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::feature::{Availability, Core};
use crate::{Extensions, Stage};

/// A version of the language. Later ones are greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Version {
    #[default]
    Es100,
    Es300,
    Es310,
    Es320,
}

impl Version {
    pub(crate) const ALL: [Self; 4] = [Self::Es100, Self::Es300, Self::Es310, Self::Es320];

    /// The value of `__VERSION__`.
    pub(crate) fn number(self) -> u16 {
        match self {
            Self::Es100 => 100,
            Self::Es300 => 300,
            Self::Es310 => 310,
            Self::Es320 => 320,
        }
    }

    /// What follows `#version`.
    pub(crate) fn directive(self) -> &'static str {
        match self {
            Self::Es100 => "100",
            Self::Es300 => "300 es",
            Self::Es310 => "310 es",
            Self::Es320 => "320 es",
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.number() / 100, self.number() % 100)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Language {
    pub stage: Stage,
    pub version: Version,
    pub extensions: Extensions,
    /// Those of `extensions` whose use is to be warned of.
    pub warned: Extensions,
    pub multisample_samplers: bool,
    /// `#pragma STDGL invariant(all)`
    pub all_invariant: bool,
}

impl Language {
    #[inline]
    pub fn has(&self, availability: Availability) -> bool {
        availability.stages.contains(self.stage)
            && (availability.is_core_in(self.version) || self.extensions.intersects(availability.extensions))
    }

    /// Why this shader lacks something, worded to follow its name.
    #[cold]
    pub fn obstacle(&self, availability: Availability) -> String {
        let offered = availability.extensions & Extensions::written_for(self.version);
        match availability.core {
            _ if !availability.stages.contains(self.stage) => {
                let stages: Vec<_> = availability.stages.iter().map(|stage| stage.to_string()).collect();
                format!("is only available in {} shaders", stages.join(" and "))
            }
            _ if !offered.is_empty() => format!("needs '#extension {} : enable'", offered.gl_name()),
            Core::Since(version) => format!("needs '#version {}'", version.directive()),
            _ => format!("does not exist in GLSL ES {}", self.version),
        }
    }

    /// The extension that something comes from, if the shader asked to be warned of it.
    pub fn warned_extension(&self, availability: Availability) -> Option<Extensions> {
        let warned = self.warned & availability.extensions;
        (!warned.is_empty() && !availability.is_core_in(self.version)).then_some(warned)
    }
}
