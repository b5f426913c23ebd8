//! Compiles any bytes as every stage, and links, joins and translates what is valid.
//!
//! Form feeds separate the shaders of a program. Without one, every stage gets the whole input.

#![no_main]

use std::sync::Arc;

use glesvk_glsl::{Compiled, LinkOptions, Options, Program, Shader, Stage, Stages, compile, join, link};

fn checked_compile(stage: Stage, source: &[u8]) -> Option<Arc<Shader>> {
    let (first, second) = source.split_at(source.len() / 2);
    let Compiled { shader, log, .. } = compile(stage, &[first, second], &Options::default());
    assert_eq!(shader.is_none(), log.lines().any(|line| line.starts_with("ERROR: ")), "{log}");
    assert!(!log.contains('\0'), "the log must survive as a C string");
    shader
}

fn checked_program(outcome: Result<Program, String>) -> Option<Program> {
    let program = outcome.inspect_err(|log| assert!(log.starts_with("ERROR: "), "{log}")).ok()?;
    glesvk_spirv::translate(&program, &glesvk_spirv::Options::BARE).expect("what links can be translated");
    Some(program)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let sources: Vec<&[u8]> = data.split(|&byte| byte == 0x0c).collect();
    let stages: Vec<Stage> = match sources.len() {
        1 => Stage::ALL.into(),
        2 => Stages::VERTEX_AND_FRAGMENT.iter().collect(),
        3 => Stages::VERTEX_AND_FRAGMENT.with(Stage::Geometry).iter().collect(),
        4 => Stages::GRAPHICS.without(Stage::Geometry).iter().collect(),
        _ => Stages::GRAPHICS.iter().collect(),
    };
    let compiled = stages.into_iter().zip(sources.iter().cycle()).map(|(stage, source)| checked_compile(stage, source));
    let mut shaders: Vec<_> = compiled.flatten().collect();

    let separable = LinkOptions { separable: true, ..LinkOptions::default() };
    let parts: Vec<_> = shaders.chunks(1).filter_map(|shader| checked_program(link(shader, &separable))).collect();
    checked_program(join(&parts.iter().map(|part| (part, Stages::GRAPHICS)).collect::<Vec<_>>(), &separable));

    shaders.retain(|shader| shader.stage != Stage::Compute);
    for feedback_varyings in [Vec::new(), vec!["gl_Position".to_owned(), "v[1]".to_owned()]] {
        checked_program(link(&shaders, &LinkOptions { feedback_varyings, ..LinkOptions::default() }));
    }
});
