//! How a case ended, and the line by which a worker says so.

use std::fmt;

/// Sets the worker's replies apart from what drivers and layers print.
const MARK: &str = "@check ";

/// From best to worst. A case that meets several is given the worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    #[default]
    Passed,
    /// It needs something optional that the context lacks.
    Skipped,
    /// A pixel or a value is not the expected one.
    Wrong,
    /// GL raised an error, or refused a program or a framebuffer.
    Error,
    /// The Vulkan validation layer complained.
    Invalid,
    Crashed,
    Hung,
}

impl Kind {
    const ALL: [Self; 7] =
        [Self::Passed, Self::Skipped, Self::Wrong, Self::Error, Self::Invalid, Self::Crashed, Self::Hung];

    pub fn is_failure(self) -> bool {
        self > Self::Skipped
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    pub kind: Kind,
    /// One line.
    pub reason: String,
    /// What the driver and its layers printed meanwhile.
    pub log: Vec<String>,
}

impl Outcome {
    pub fn new(kind: Kind, reason: impl Into<String>) -> Self {
        Self { kind, reason: reason.into().replace('\n', " "), log: Vec::new() }
    }

    pub(crate) fn reply(&self) {
        println!("{MARK}{} {}", self.kind, self.reason);
    }

    /// The reply may follow text that a driver left without a newline.
    pub(crate) fn from_reply(line: &str) -> Option<Self> {
        let (word, reason) = line.split_once(MARK)?.1.split_once(' ')?;
        Kind::ALL.into_iter().find(|kind| kind.to_string() == word).map(|kind| Self::new(kind, reason))
    }
}
