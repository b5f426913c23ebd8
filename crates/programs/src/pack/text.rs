//! A pack as a file. Anyone may have written one, so reading checks all that can be checked.

use std::collections::BTreeSet;
use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use glesvk_store::Key;

use super::Pack;
use crate::escape::{escape, unescape};
use crate::recipe::{Recipe, stage_of};
use crate::shader::source_id;

const SIGNATURE: &str = "glesvk pack ";
/// Enough for a byte order mark and the first line.
const HEAD_BYTES: u64 = 64;
/// Version 1 never had a limit, and so cannot be given one.
const MAX_VERSION_2_BYTES: usize = 256 << 20;
/// The compiler takes no more.
const MAX_SOURCE_BYTES: usize = 4 << 20;

#[derive(Debug, thiserror::Error)]
pub enum PackError {
    #[error(transparent)]
    Unreadable(#[from] std::io::Error),
    #[error("it is not a glesvk pack")]
    NotAPack,
    #[error("it has version {0}, and this glesvk reads versions 1 and 2")]
    UnknownVersion(String),
    #[error("it is larger than the {} MiB that a pack with shaders may be", MAX_VERSION_2_BYTES >> 20)]
    TooLarge,
    #[error("it is damaged or cut short: its checksum does not match")]
    Damaged,
    #[error("line {0} is of an unknown kind, or out of place")]
    Malformed(usize),
    #[error("shader {0} is longer than {limit} MiB", limit = MAX_SOURCE_BYTES >> 20)]
    LongSource(Key),
    #[error("the text of shader {0} is not what its id says")]
    WrongSource(Key),
    #[error("the shaders of program {0} are missing, or are not what its id says")]
    WrongRecipe(Key),
}

/// Line ends are left out, because version control may change them.
pub(crate) fn checksum<'text>(lines: impl Iterator<Item = &'text str>) -> Key {
    lines.fold(&mut Key::builder("pack"), |checksum, line| checksum.add(line)).finish()
}

/// The version that the start of a file declares.
fn version_of(text: &str) -> Result<u32, PackError> {
    let first = text.trim_start_matches('\u{feff}').lines().next().unwrap_or_default();
    match first.strip_prefix(SIGNATURE).ok_or(PackError::NotAPack)? {
        "1" => Ok(1),
        "2" => Ok(2),
        other => Err(PackError::UnknownVersion(other.chars().take(16).collect())),
    }
}

/// Reads the start of a file, and returns that with the version.
pub(super) fn read_head(file: impl Read) -> Result<(Vec<u8>, u32), PackError> {
    let mut head = Vec::new();
    file.take(HEAD_BYTES).read_to_end(&mut head)?;
    let version = version_of(&String::from_utf8_lossy(&head))?;
    Ok((head, version))
}

/// What the lines being read belong to.
#[derive(Clone, Copy)]
enum Block {
    None,
    Source(Key),
    Program(Key),
}

impl Pack {
    pub fn read(path: &Path) -> Result<Self, PackError> {
        Self::read_from(File::open(path)?)
    }

    pub(super) fn read_from(mut file: impl Read) -> Result<Self, PackError> {
        let (mut bytes, version) = read_head(&mut file)?;
        let limit = if version == 1 { u64::MAX } else { MAX_VERSION_2_BYTES as u64 };
        if file.take(limit).read_to_end(&mut bytes)? as u64 == limit {
            return Err(PackError::TooLarge);
        }
        Self::parse(&String::from_utf8_lossy(&bytes))
    }

    pub fn parse(text: &str) -> Result<Self, PackError> {
        let version = version_of(text)?;
        let mut body = text.trim_start_matches('\u{feff}').trim_end().lines();
        let end = body.next_back().and_then(|line| Key::from_hex(line.strip_prefix("end ")?));
        if end != Some(checksum(body.clone())) {
            return Err(PackError::Damaged);
        }
        let (mut pack, mut block) = (Self::default(), Block::None);
        for (number, line) in (1..).zip(body).skip(1) {
            pack.read_line(line, version, &mut block).ok_or(PackError::Malformed(number))?;
        }
        pack.check_shaders()?;
        Ok(pack)
    }

    fn read_line(&mut self, line: &str, version: u32, block: &mut Block) -> Option<()> {
        let (kind, rest) = line.split_once(' ')?;
        match (kind, *block, version) {
            ("program", _, _) => *block = Block::Program(Key::from_hex(rest)?),
            ("state", Block::Program(id), _) => self.add(id, rest),
            ("stage" | "link", Block::Program(id), 2) => self.recipes.entry(id).or_default().push(line.to_owned()),
            ("source", _, 2) => {
                let id = Key::from_hex(rest)?;
                self.sources.insert(id, Vec::new());
                *block = Block::Source(id);
            }
            ("text", Block::Source(id), 2) => self.sources.get_mut(&id)?.extend(unescape(rest)?),
            _ => return None,
        }
        Some(())
    }

    fn check_shaders(&self) -> Result<(), PackError> {
        for (&id, text) in &self.sources {
            if text.len() > MAX_SOURCE_BYTES {
                return Err(PackError::LongSource(id));
            }
            if source_id(text) != id {
                return Err(PackError::WrongSource(id));
            }
        }
        for (&id, lines) in &self.recipes {
            let has_text = |line: &String| stage_of(line).is_some_and(|(_, source)| self.sources.contains_key(&source));
            let is_complete = lines.iter().filter(|line| line.starts_with("stage ")).all(has_text);
            if !is_complete || self.recipes(id).is_some_and(|recipes| Recipe::id_of_all(&recipes) != id) {
                return Err(PackError::WrongRecipe(id));
            }
        }
        Ok(())
    }

    /// Version 1 has no order, so its programs are sorted, which keeps differences between two packs small.
    fn version_1_lines(&self, lines: &mut Vec<String>) {
        for (id, states) in &self.states {
            lines.push(format!("program {id}"));
            lines.extend(states.iter().map(|state| format!("state {state}")));
        }
    }

    fn version_2_lines(&self, lines: &mut Vec<String>) {
        for (id, text) in &self.sources {
            lines.push(format!("source {id}"));
            lines.extend(text.split_inclusive(|&byte| byte == b'\n').map(|line| format!("text {}", escape(line))));
        }
        let drawn = self.uses().map(|(id, state)| (id, Some(state)));
        let undrawn = self.recipes.keys().filter(|id| !self.states.contains_key(id)).map(|&id| (id, None));
        let (mut current, mut introduced) = (None, BTreeSet::new());
        for (id, state) in drawn.chain(undrawn) {
            if current.replace(id) != Some(id) {
                lines.push(format!("program {id}"));
            }
            if introduced.insert(id) {
                lines.extend(self.recipes.get(&id).into_iter().flatten().cloned());
            }
            lines.extend(state.map(|state| format!("state {state}")));
        }
    }

    /// The text of the file, unless it would be too large to read back.
    pub fn to_text(&self) -> Result<String, PackError> {
        let text = self.to_string();
        if self.has_shaders() && text.len() > MAX_VERSION_2_BYTES { Err(PackError::TooLarge) } else { Ok(text) }
    }
}

impl fmt::Display for Pack {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = vec![format!("{SIGNATURE}{}", self.version())];
        match self.version() {
            1 => self.version_1_lines(&mut lines),
            _ => self.version_2_lines(&mut lines),
        }
        writeln!(formatter, "{}\nend {}", lines.join("\n"), checksum(lines.iter().map(String::as_str)))
    }
}
