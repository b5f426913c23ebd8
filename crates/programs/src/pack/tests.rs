use glesvk_formats::Format;
use glesvk_glsl::FeedbackMode;
use glesvk_glsl::Stage;
use glesvk_vulkan::{BlendFactor, BlendOp, CompareOp, CullMode, StencilOp, Topology};

use super::text::checksum;
use super::*;
use crate::linked::{LinkInputs, program_id};
use crate::shader::source_id;
use crate::state_text;

/// Never regenerate this file: it stands for the packs that users have shipped.
const VERSION_1: &str = include_str!("../../tests/data/version-1.pack");

#[test]
fn a_version_1_pack_means_what_it_did() {
    let inputs = LinkInputs {
        attribute_bindings: [("position".to_owned(), 0), ("normal".to_owned(), 12)].into(),
        feedback_varyings: vec!["speed".to_owned()],
        feedback_mode: FeedbackMode::Separate,
        ..LinkInputs::default()
    };
    let pack = Pack::parse(VERSION_1).unwrap();
    let sources = [(Stage::Vertex, source_id(b"vertex text")), (Stage::Fragment, source_id(b"fragment text"))];
    let states = pack.states(program_id(&sources.into_iter().collect(), &inputs)).collect::<Vec<_>>();
    let key = state_text::parse(states[1]).unwrap();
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
fn the_manuals_examples_are_packs() {
    let examples = include_str!("../../../../docs/packs.md").split("```text\n").skip(1);
    let packs: Vec<_> = examples.map(|rest| Pack::parse(rest.split_once("```").unwrap().0).unwrap()).collect();
    assert_eq!(packs.iter().map(Pack::version).collect::<Vec<_>>(), [1, 2]);
    for pack in packs {
        assert!(pack.state_count() > 0 && pack.uses().all(|(_, state)| state_text::parse(state).is_some()));
    }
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
    assert!(matches!(Pack::parse("glesvk pack 3\n"), Err(PackError::UnknownVersion(version)) if version == "3"));
}

#[test]
fn any_line_that_parses_can_be_written_and_read_again() {
    let words: Vec<_> = VERSION_1.split_inclusive([' ', ',', '=']).chain(["é", "9", "99999999999999999999"]).collect();
    let lines: Vec<_> = VERSION_1.lines().filter_map(|line| line.strip_prefix("state ")).collect();
    let mut parsed = 0;
    for round in 0u32..4000 {
        let [line, start, len, word, ..] = Key::builder("seed").add(round.to_le_bytes()).finish().0.map(usize::from);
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
    for line in ["topology=meshlets", "color8=Rgba8", "attribute16=F32x2Scaled,8,0", "write0=rgbx", "blend0=one"] {
        assert_eq!(state_text::parse(line), None, "{line}");
        let (mut merged, mut later) = (Pack::parse(VERSION_1).unwrap(), Pack::default());
        later.add(Key([1; Key::LEN]), line);
        merged.merge(&later);
        assert_eq!(Pack::parse(&merged.to_string()).unwrap().states(Key([1; Key::LEN])).collect::<Vec<_>>(), [line]);
    }
}

/// Never regenerate this file either. Its second program is of a kind that only a later release could link.
const VERSION_2: &str = include_str!("../../tests/data/version-2.pack");

/// Version 2 with one change, and the checksum that a forger would give it.
fn forged(old: &str, new: &str) -> Result<Pack, PackError> {
    let (body, _) = VERSION_2.rsplit_once("end ").unwrap();
    assert!(body.contains(old));
    let body = body.replacen(old, new, 1);
    Pack::parse(&format!("{body}end {}", checksum(body.lines())))
}

#[test]
fn a_version_2_pack_means_what_it_did() {
    let pack = Pack::parse(VERSION_2).unwrap();
    let [first, later, again] = pack.uses().map(|(program, _)| program).collect::<Vec<_>>()[..] else { panic!() };
    assert!(first == again && pack.recipes(later).is_none());
    let [recipe] = &pack.recipes(first).unwrap()[..] else { panic!() };
    assert_eq!((recipe.inputs.attribute_bindings["at"], &recipe.inputs.feedback_varyings[0][..]), (2, "gl_Position"));
    let sources = recipe.sources(|id| pack.source(id).map(<[u8]>::to_vec)).unwrap();
    assert_eq!(sources[Stage::Vertex].strings()[0], b"// \xe9\\n\r\n");
    assert_eq!(pack.to_string(), VERSION_2);
}

#[test]
fn merging_takes_both_versions_and_keeps_the_order() {
    let (one, two) = (Pack::parse(VERSION_1).unwrap(), Pack::parse(VERSION_2).unwrap());
    let mut merged = two.clone();
    merged.merge(&one);
    merged.merge(&two);
    let merged = Pack::parse(&merged.to_string()).unwrap();
    assert!(merged.uses().eq(two.uses().chain(one.uses())));
    assert_eq!((merged.recipes, merged.sources), (two.recipes, two.sources));
}

#[test]
fn shader_text_must_be_what_its_ids_say() {
    assert!(forged("lines", "points").is_ok());
    assert!(matches!(forged("vec4(1)", "vec4(0)"), Err(PackError::WrongSource(_))));
    assert!(matches!(forged("attribute 2", "attribute 3"), Err(PackError::WrongRecipe(_))));
    let absent = format!("link separable\nstage geometry {}", Key([0; Key::LEN]));
    assert!(matches!(forged("link separable", &absent), Err(PackError::WrongRecipe(_))));
    assert!(matches!(forged("vec4(1)", &" ".repeat(4 << 20)), Err(PackError::LongSource(_))));
    assert!(matches!(forged("glesvk pack 2", "glesvk pack 1"), Err(PackError::Malformed(2))));
}

#[test]
fn an_endless_file_is_refused() {
    use std::io::{Read, repeat};
    assert!(matches!(Pack::read_from(repeat(0)), Err(PackError::NotAPack)));
    assert!(matches!(Pack::read_from(b"glesvk pack 2\n".chain(repeat(0))), Err(PackError::TooLarge)));
}
