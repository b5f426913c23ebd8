//! Packs: the states that programs were drawn with, in one text file that an application can ship.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use glesvk_store::{Directory, Key};

use crate::section;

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
pub(crate) fn checksum<'text>(lines: impl Iterator<Item = &'text str>) -> Key {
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

    pub(crate) fn states(&self, id: Key) -> &[String] {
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

#[cfg(test)]
mod tests {
    use glesvk_formats::Format;
    use glesvk_glsl::FeedbackMode;
    use glesvk_glsl::Stage;
    use glesvk_vulkan::{BlendFactor, BlendOp, CompareOp, CullMode, StencilOp, Topology};

    use super::*;
    use crate::linked::{LinkInputs, program_id};
    use crate::shader::source_id;
    use crate::state_text;

    /// Never regenerate this file: it stands for the packs that users have shipped.
    const VERSION_1: &str = include_str!("../tests/data/version-1.pack");

    #[test]
    fn a_version_1_pack_means_what_it_did() {
        let inputs = LinkInputs {
            attribute_bindings: [("position".to_owned(), 0), ("normal".to_owned(), 12)].into(),
            feedback_varyings: vec!["speed".to_owned()],
            feedback_mode: FeedbackMode::Separate,
        };
        let pack = Pack::parse(VERSION_1).unwrap();
        let sources = [(Stage::Vertex, source_id(b"vertex text")), (Stage::Fragment, source_id(b"fragment text"))];
        let states = pack.states(program_id(&sources.into_iter().collect(), &inputs));
        let key = state_text::parse(&states[1]).unwrap();
        assert_eq!((key.assembly.topology, key.raster.cull), (Topology::LineStrip, CullMode::Back));
        assert_eq!([1, 2].map(|slot| key.targets.color(slot)), [None, Some(Format::Rgba16F)]);
        assert_eq!(key.vertex.get(12).map(|attribute| (attribute.stride, attribute.divisor)), Some((4, 2)));
        let (blend, tests) = (key.blend[0], key.depth_stencil);
        assert_eq!((blend.color.source, blend.alpha.op, blend.write_mask), (BlendFactor::SourceAlpha, BlendOp::Max, 7));
        assert_eq!((tests.depth_compare, tests.back.depth_fail), (CompareOp::LessOrEqual, StencilOp::DecrementWrap));

        for line in pack.states.values().flatten() {
            assert_eq!(state_text::parse(line).map(|key| state_text::format(&key)).as_ref(), Some(line));
        }
        assert_eq!(pack.to_string(), VERSION_1);
    }

    #[test]
    fn the_manuals_example_is_a_pack() {
        let (_, example) = include_str!("../../../docs/pipeline-cache.md").split_once("```text\n").unwrap();
        let pack = Pack::parse(example.split_once("```").unwrap().0).unwrap();
        assert!(pack.state_count() > 0);
        assert!(pack.states.values().flatten().all(|state| state_text::parse(state).is_some()));
    }

    #[test]
    fn an_editor_may_change_line_ends_and_add_a_byte_order_mark() {
        let edited = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
        assert_eq!(Pack::parse(&edited).unwrap(), Pack::parse(VERSION_1).unwrap());
    }

    #[test]
    fn damage_and_later_versions_are_refused() {
        let intact = VERSION_1.trim_end();
        for position in (0..intact.len()).step_by(7) {
            let mut damaged = intact.as_bytes().to_vec();
            damaged[position] ^= 1 << (position % 4);
            assert!(Pack::parse(&String::from_utf8_lossy(&damaged)).is_err(), "byte {position}");
            assert!(Pack::parse(&intact[..position]).is_err());
        }
        assert!(matches!(Pack::parse("glesvk pack 2\n"), Err(PackError::UnknownVersion(version)) if version == "2"));
    }

    #[test]
    fn any_line_that_parses_can_be_written_and_read_again() {
        let words: Vec<_> =
            VERSION_1.split_inclusive([' ', ',', '=']).chain(["é", "9", "99999999999999999999"]).collect();
        let lines: Vec<_> = VERSION_1.lines().filter_map(|line| line.strip_prefix("state ")).collect();
        let mut parsed = 0;
        for round in 0u32..4000 {
            let [line, start, len, word, ..] =
                Key::builder("seed").add(round.to_le_bytes()).finish().0.map(usize::from);
            let line = lines[line % lines.len()];
            let (head, rest) = line.split_at(start * line.len() / 256);
            let mutated = [head, words[word * words.len() / 256], &rest[rest.len().min(len % 8)..]].concat();
            if let Some(text) = state_text::parse(&mutated).map(|key| state_text::format(&key)) {
                assert_eq!(state_text::parse(&text).map(|key| state_text::format(&key)), Some(text), "{mutated}");
                parsed += 1;
            }
        }
        assert!(parsed > 0);
    }

    #[test]
    fn a_state_with_unknown_words_is_skipped_but_survives_a_merge() {
        for line in ["topology=patches", "color8=Rgba8", "attribute16=F32x2Scaled,8,0", "write0=rgbx", "blend0=one"] {
            assert_eq!(state_text::parse(line), None, "{line}");
            let (mut merged, mut later) = (Pack::parse(VERSION_1).unwrap(), Pack::default());
            later.add(Key([1; Key::LEN]), line);
            merged.merge(&later);
            assert_eq!(Pack::parse(&merged.to_string()).unwrap().states(Key([1; Key::LEN])), [line]);
        }
    }
}
