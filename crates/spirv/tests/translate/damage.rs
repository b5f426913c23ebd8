//! Whatever links can be translated: tried on seeded, damaged copies of shaders that use most of 3.20.

use fastrand::Rng;
use glesvk_glsl::{LinkOptions, Program, Stages};

use crate::support::*;

const SAMPLES: [(Stage, &str); 6] = [
    (Stage::Vertex, include_str!("../samples/all.vert")),
    (Stage::TessControl, include_str!("../samples/all.tesc")),
    (Stage::TessEvaluation, include_str!("../samples/all.tese")),
    (Stage::Geometry, include_str!("../samples/all.geom")),
    (Stage::Fragment, include_str!("../samples/all.frag")),
    (Stage::Compute, include_str!("../samples/all.comp")),
];

fn separable(stage: Stage, source: &str) -> Result<Program, String> {
    let compiled = glesvk_glsl::compile(stage, &[source.as_bytes()], &Default::default());
    assert_eq!(compiled.shader.is_none(), compiled.log.contains("ERROR: "), "{source}");
    glesvk_glsl::link(&[compiled.shader.ok_or(compiled.log)?], &LinkOptions { separable: true, ..Default::default() })
}

/// A word is more often replaced with another word, as more of those shaders are still valid.
fn damaged(source: &str, rng: &mut Rng) -> String {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let pieces =
        source.split_inclusive(|c| !is_word(c)).flat_map(|piece| <[&str; 2]>::from(piece.split_at(piece.len() - 1)));
    let mut pieces: Vec<&str> = pieces.filter(|piece| !piece.is_empty()).collect();
    let words: Vec<usize> = (0..pieces.len()).filter(|&index| pieces[index].starts_with(is_word)).collect();
    let (anywhere, [word, other]) = (rng.usize(..pieces.len()), [(); 2].map(|()| words[rng.usize(..words.len())]));
    match rng.u32(..8) {
        0 => pieces[anywhere] = "",
        1 => pieces.insert(anywhere, pieces[rng.usize(..pieces.len())]),
        2 => pieces[word] = "",
        _ => pieces[word] = pieces[other],
    }
    pieces.concat()
}

#[test]
fn damaged_stages_are_refused_or_translated() {
    let intact = SAMPLES.map(|(stage, source)| separable(stage, source).unwrap());
    let seeds = std::env::var("MUTATIONS").map_or(200, |count| count.parse().unwrap()) * 6;
    let mut translated = 0;
    for seed in 0..seeds {
        let (stage, source) = SAMPLES[seed as usize % SAMPLES.len()];
        let source = damaged(source, &mut Rng::with_seed(seed));
        let Ok(changed) = separable(stage, &source) else { continue };
        let others = if stage == Stage::Compute { Stages::NONE } else { Stages::GRAPHICS.without(stage) };
        let parts: Vec<_> = intact.iter().map(|program| (program, others)).chain([(&changed, Stages::ALL)]).collect();
        let parts: Vec<_> = parts
            .into_iter()
            .filter(|(program, stages)| !program.reflection.stages.intersection(*stages).is_empty())
            .collect();
        if let Ok(program) = glesvk_glsl::join(&parts, &LinkOptions::default()) {
            eprintln!("seed {seed}");
            translate(&program, if seed % 12 < 6 { NATIVE } else { FALLBACKS });
            translated += 1;
        }
    }
    assert!(
        (seeds / 100..seeds / 2).contains(&translated),
        "{translated} were translated, so the damage proves little"
    );
}
