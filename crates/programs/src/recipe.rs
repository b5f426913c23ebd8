//! Recipes: all that it takes to link a program again, in the words that packs and the store use.
//!
//! A recipe is a `stage` line for each stage and a `link` line for each other input. A later release adds kinds of
//! program by adding tags to those lines, and this one then leaves the recipe alone. A program pipeline has the recipes
//! of its programs, each after a `link part` line.

use std::sync::Arc;

use glesvk_glsl::{FeedbackMode, PerStage, Stage, Stages};
use glesvk_store::Key;
use glesvk_vulkan::{MAX_CAPTURE_BUFFERS, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES};

use crate::escape::{escape, unescape};
use crate::join::pipeline_id;
use crate::linked::{can_run, program_id};
use crate::shader::source_id;
use crate::{Author, LinkInputs, Source};

const PART: &str = "link part ";

#[derive(Clone)]
pub(crate) struct Recipe {
    pub stages: PerStage<StageSource>,
    pub inputs: LinkInputs,
    pub author: Author,
    /// The stages that a pipeline takes from the program.
    pub taken: Option<Stages>,
}

#[derive(Clone)]
pub(crate) struct StageSource {
    pub id: Key,
    /// Where each string but the first begins.
    pub breaks: Vec<usize>,
}

impl Recipe {
    pub fn id(&self) -> Key {
        program_id(&self.stages.map(|stage| stage.id), &self.inputs)
    }

    pub fn lines(&self) -> Vec<String> {
        let names = |stages: Stages| stages.iter().map(Stage::name).collect::<Vec<_>>().join(" ");
        let mut lines = Vec::from_iter(self.taken.map(|stages| format!("{PART}{}", names(stages))));
        for (stage, StageSource { id, breaks }) in self.stages.iter() {
            let breaks: String = breaks.iter().map(|offset| format!(" {offset}")).collect();
            lines.push(format!("stage {} {id}{breaks}", stage.name()));
        }
        for (name, location) in &self.inputs.attribute_bindings {
            lines.push(format!("link attribute {location} {}", escape(name.as_bytes())));
        }
        for name in &self.inputs.feedback_varyings {
            lines.push(format!("link capture {}", escape(name.as_bytes())));
        }
        if self.inputs.feedback_mode == FeedbackMode::Separate {
            lines.push("link separate".to_owned());
        }
        for (name, (location, index)) in &self.inputs.output_bindings {
            lines.push(format!("link output {location} {index} {}", escape(name.as_bytes())));
        }
        if self.inputs.separable {
            lines.push("link separable".to_owned());
        }
        match self.author {
            Author::Application => {}
            Author::Glesvk => lines.push("link internal".to_owned()),
            Author::Es1 => lines.push("link es1".to_owned()),
        }
        lines
    }

    /// `None` if a tag is unknown, or if no series of GL calls could have asked for such a link.
    pub fn parse<'text>(lines: impl IntoIterator<Item = &'text str>) -> Option<Self> {
        let mut recipe = Self {
            stages: PerStage::default(),
            inputs: LinkInputs::default(),
            author: Author::Application,
            taken: None,
        };
        lines.into_iter().try_for_each(|line| recipe.add(line))?;
        let LinkInputs { feedback_varyings, feedback_mode, .. } = &recipe.inputs;
        let captures_fit = *feedback_mode != FeedbackMode::Separate || feedback_varyings.len() <= MAX_CAPTURE_BUFFERS;
        (captures_fit && !recipe.stages.stages().is_empty()).then_some(recipe)
    }

    /// As [`Self::parse`], for a program or for a pipeline.
    pub fn parse_all(lines: &[&str]) -> Option<Vec<Self>> {
        let parts = lines.chunk_by(|_, next| !next.starts_with(PART)).map(|lines| Self::parse(lines.iter().copied()));
        let parts: Vec<_> = parts.collect::<Option<_>>()?;
        let is_program = matches!(parts[..], [Self { taken: None, .. }]);
        (is_program || is_pipeline(&parts)).then_some(parts)
    }

    /// Of what [`Self::parse_all`] gave.
    pub fn id_of_all(parts: &[Self]) -> Key {
        match parts {
            [program @ Self { taken: None, .. }] => program.id(),
            _ => pipeline_id(parts.iter().map(|part| (part.id(), part.taken.unwrap_or_default()))),
        }
    }

    fn add(&mut self, line: &str) -> Option<()> {
        let name = |escaped| String::from_utf8(unescape(escaped)?).ok();
        match line.splitn(3, ' ').collect::<Vec<_>>()[..] {
            ["stage", tag, rest] => {
                let stage = stage_named(tag).filter(|&stage| self.stages.get(stage).is_none())?;
                let mut words = rest.split(' ');
                let id = Key::from_hex(words.next()?)?;
                let breaks = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
                self.stages.insert(stage, StageSource { id, breaks });
            }
            ["link", "attribute", rest] => {
                let (location, escaped) = rest.split_once(' ')?;
                let location = location.parse().ok().filter(|&location| location < MAX_VERTEX_ATTRIBUTES as u32)?;
                self.inputs.attribute_bindings.insert(name(escaped).filter(|name| !name.starts_with("gl_"))?, location);
            }
            ["link", "output", rest] => {
                let [location, index, escaped] = rest.splitn(3, ' ').collect::<Vec<_>>()[..] else { return None };
                let location = location.parse().ok().filter(|&location| location < MAX_COLOR_ATTACHMENTS as u32)?;
                self.inputs
                    .output_bindings
                    .insert(name(escaped)?, (location, index.parse().ok().filter(|&index| index < 2)?));
            }
            ["link", "part", names] => self.taken = Some(names.split(' ').map(stage_named).collect::<Option<_>>()?),
            ["link", "separable"] => self.inputs.separable = true,
            ["link", "capture", escaped] => self.inputs.feedback_varyings.push(name(escaped)?),
            ["link", "separate"] => self.inputs.feedback_mode = FeedbackMode::Separate,
            ["link", "internal"] => self.author = Author::Glesvk,
            ["link", "es1"] => self.author = Author::Es1,
            _ => return None,
        }
        Some(())
    }

    /// Each stage's strings. `None` if `text_of` lacks a text, or gives one that is not what its id says.
    pub fn sources(&self, text_of: impl Fn(Key) -> Option<Vec<u8>>) -> Option<PerStage<Arc<Source>>> {
        let source = |(stage, StageSource { id, breaks }): (_, &StageSource)| {
            let text = text_of(*id).filter(|text| source_id(text) == *id)?;
            Some((stage, Arc::new(Source::with_breaks(text, breaks)?)))
        };
        self.stages.iter().map(source).collect()
    }
}

fn stage_named(name: &str) -> Option<Stage> {
    Stage::ALL.into_iter().find(|stage| stage.name() == name)
}

/// Whether each program is separable, has the stages that are taken from it, and shares none with another.
fn is_pipeline(parts: &[Recipe]) -> bool {
    let all = parts.iter().try_fold(Stages::NONE, |earlier, part| {
        let taken = part.taken.filter(|_| part.inputs.separable)?;
        let is_own = taken.intersection(part.stages.stages()) == taken && taken.intersection(earlier).is_empty();
        is_own.then_some(earlier.union(taken))
    });
    all.is_some_and(|stages| can_run(stages) && !stages.contains(Stage::Compute))
}

/// The tag and the source id of a `stage` line, whether or not this release knows the tag.
pub(crate) fn stage_of(line: &str) -> Option<(&str, Key)> {
    let mut words = line.strip_prefix("stage ")?.split(' ');
    Some((words.next()?, Key::from_hex(words.next()?)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(extra: &str) -> Option<Recipe> {
        let id = source_id(b"text");
        Recipe::parse(
            format!("stage vertex {id} 1 3\nstage fragment {id}\n{}", extra.replace("ID", &id.to_string())).lines(),
        )
    }

    #[test]
    fn a_recipe_is_written_as_it_was_read() {
        let links = "link attribute 3 odd\\x09name\nlink capture b\nlink capture a\nlink separate\nlink output 0 1 second\nlink separable\nlink internal";
        let recipe = parse(links).unwrap();
        assert_eq!(recipe.lines()[2..].join("\n"), links);
        let sources = recipe.sources(|_| Some(b"text".to_vec())).unwrap();
        assert_eq!(sources.values().next().unwrap().strings(), [&b"t"[..], b"ex", b"t"]);
        assert!(recipe.sources(|_| Some(b"other text".to_vec())).is_none());
    }

    #[test]
    fn the_line_of_every_stage_is_read_back() {
        for stage in Stage::ALL {
            let line = format!("stage {} {}", stage.name(), source_id(b"text"));
            assert_eq!(Recipe::parse([&*line]).unwrap().lines(), [line]);
        }
    }

    #[test]
    fn a_pipeline_takes_each_stage_from_one_separable_program() {
        let program = format!("stage vertex {0}\nstage fragment {0}\nlink separable", source_id(b"text"));
        let parse = |first: &str, second: &str| {
            let text = format!("link part {first}\n{program}\nlink part {second}\n{program}");
            Recipe::parse_all(&text.lines().collect::<Vec<_>>())
                .map(|parts| (Recipe::id_of_all(&parts), parts[1].lines()))
        };
        let (id, lines) = parse("vertex", "fragment").unwrap();
        assert_eq!(lines.join("\n"), format!("link part fragment\n{program}"));
        assert_ne!(id, parse("fragment", "vertex").unwrap().0);
        assert!(parse("vertex", "vertex").is_none() && parse("vertex", "geometry").is_none());
    }

    #[test]
    fn later_tags_and_what_gl_would_refuse_are_not_linked() {
        let too_many = "link separate\n".to_owned() + &"link capture a\n".repeat(MAX_CAPTURE_BUFFERS + 1);
        let later = ["stage mesh ID", "link traced"];
        let refused = ["stage vertex ID", "link attribute 16 a", "link attribute 0 gl_Vertex", &too_many];
        for line in later.into_iter().chain(refused) {
            assert!(parse(line).is_none(), "{line}");
        }
        assert!(Recipe::parse([]).is_none());
    }
}
