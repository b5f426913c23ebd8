//! Whole modules, for review. Run with `UPDATE_SNAPSHOTS=1` to accept a change.

use std::path::Path;
use std::{env, fs};

use glesvk_glsl::LinkOptions;
use glesvk_spirv::Options;

use crate::support::{FALLBACKS, NATIVE, Stage, capturing, disassemble, link, translate};

fn check(name: &str, link_options: &LinkOptions, options: Options) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/snapshots").join(name);
    let [vertex, fragment] = ["vert", "frag"].map(|stage| fs::read_to_string(path.with_extension(stage)).unwrap());
    let modules = translate(&link(&vertex, &fragment, link_options), options);
    let vertex = modules.capturing.unwrap_or_else(|| modules.stages[Stage::Vertex].clone());
    let actual =
        format!("; vertex\n{}\n; fragment\n{}", disassemble(&vertex), disassemble(&modules.stages[Stage::Fragment]));
    let snapshot = path.with_extension("spvasm");
    if env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(&snapshot, &actual).unwrap();
    }
    let expected = fs::read_to_string(&snapshot).unwrap();
    assert!(actual == expected, "{} differs from\n{actual}", snapshot.display());
}

#[test]
fn textured() {
    check("textured", &LinkOptions::default(), NATIVE);
}

#[test]
fn particles_without_fast_paths() {
    check("particles", &capturing(&["next"]), FALLBACKS);
}
