//! Packs: the states that programs were drawn with, in one text file that an application can ship.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use glesvk_cache::{Directory, Key};

use super::section;

const SIGNATURE: &str = "glesvk pack ";
const VERSION: &str = "1";

#[derive(Debug, thiserror::Error)]
pub enum PackError {
    #[error(transparent)]
    Unreadable(#[from] std::io::Error),
    #[error("it is not a glesvk pack")]
    NotAPack,
    #[error("it has version {0}, and this glesvk reads version {VERSION}")]
    UnknownVersion(String),
    #[error("it is damaged or cut short: its checksum does not match")]
    Damaged,
    #[error("line {0} is neither a program nor one of its states")]
    Malformed(usize),
}

/// States stay text until their program links, so merging keeps those that this release cannot read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pack {
    /// In the order in which they were first drawn.
    states: BTreeMap<Key, Vec<String>>,
}

/// Line ends are left out, because version control may change them.
fn checksum<'text>(lines: impl Iterator<Item = &'text str>) -> Key {
    lines.fold(&mut Key::builder("pack"), |checksum, line| checksum.add(line)).finish()
}

impl Pack {
    pub fn read(path: &Path) -> Result<Self, PackError> {
        Self::parse(&String::from_utf8_lossy(&std::fs::read(path)?))
    }

    pub fn parse(text: &str) -> Result<Self, PackError> {
        let lines: Vec<_> = text.trim_start_matches('\u{feff}').trim_end().lines().collect();
        let version = lines.first().and_then(|line| line.strip_prefix(SIGNATURE)).ok_or(PackError::NotAPack)?;
        if version != VERSION {
            return Err(PackError::UnknownVersion(version.chars().take(16).collect()));
        }
        let (last, body) = lines.split_last().ok_or(PackError::NotAPack)?;
        if last.strip_prefix("end ").and_then(Key::from_hex) != Some(checksum(body.iter().copied())) {
            return Err(PackError::Damaged);
        }

        let mut pack = Self::default();
        let mut program = None;
        for (number, line) in (1..).zip(body).skip(1) {
            let malformed = || PackError::Malformed(number);
            match line.split_once(' ') {
                Some(("program", id)) => program = Some(Key::from_hex(id).ok_or_else(malformed)?),
                Some(("state", state)) => pack.add(program.ok_or_else(malformed)?, state),
                _ => return Err(malformed()),
            }
        }
        Ok(pack)
    }

    /// Every state that the cache has recorded.
    pub fn from_cache(directory: &Directory) -> Self {
        let mut pack = Self::default();
        for id in directory.keys(section::STATES) {
            let text = directory.load(section::STATES, id).unwrap_or_default();
            String::from_utf8_lossy(&text).lines().for_each(|state| pack.add(id, state));
        }
        pack
    }

    pub fn merge(&mut self, other: &Self) {
        for (&id, states) in &other.states {
            states.iter().for_each(|state| self.add(id, state));
        }
    }

    fn add(&mut self, id: Key, state: &str) {
        let states = self.states.entry(id).or_default();
        if !states.iter().any(|known| known == state) {
            states.push(state.to_owned());
        }
    }

    pub fn program_count(&self) -> usize {
        self.states.len()
    }

    pub fn state_count(&self) -> usize {
        self.states.values().map(Vec::len).sum()
    }

    pub(super) fn states(&self, id: Key) -> &[String] {
        self.states.get(&id).map_or(&[], Vec::as_slice)
    }
}

/// The text of the file.
impl fmt::Display for Pack {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = vec![format!("{SIGNATURE}{VERSION}")];
        for (id, states) in &self.states {
            lines.push(format!("program {id}"));
            lines.extend(states.iter().map(|state| format!("state {state}")));
        }
        writeln!(formatter, "{}\nend {}", lines.join("\n"), checksum(lines.iter().map(String::as_str)))
    }
}
