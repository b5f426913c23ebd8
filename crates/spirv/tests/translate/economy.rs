//! What a module must not contain, because it would cost the driver's compiler or the GPU.

use std::fs;
use std::path::Path;

use crate::support::*;

#[test]
fn uniforms_are_never_rebuilt_to_be_indexed() {
    let declarations = "struct Rig { mat4 bones[16]; }; uniform Rig rig; uniform Block { Rig rigs[2]; } block[2];
        uniform int i; out vec4 color;
        vec4 pick(mat4 bones[16]) { return bones[i][0]; }
        vec4 pass_on(Rig rig) { return pick(rig.bones); }";
    let loads = |body: &str| {
        fragment_text(&format!("{declarations} void main() {{ {body} }}")).matches("OpLoad %v4uint").count()
    };
    assert_eq!(loads("color = pass_on(rig) + pick(rig.bones);"), 1);
    assert_eq!(loads("color = pass_on(block[1].rigs[i]) + pass_on(block[1].rigs[0]);"), 1);
    assert_eq!(loads("mat4 copy[16] = rig.bones; color = copy[i][0];"), 1);
    assert_eq!(loads("mat4 copy[16] = rig.bones; copy[3][0].x++; color = copy[i][0];"), 64);
}

#[test]
fn conversions_and_cube_lookups_get_no_guards_that_glsl_does_not_ask_for() {
    let text = fragment_text(
        "uniform samplerCube low; uniform highp samplerCube high; uniform vec3 v; out vec4 color;
        void main() { color = texture(low, v) + texture(high, v) + vec4(ivec3(v), 0); }",
    );
    assert!(text.contains("OpConvertFToS") && !text.contains("FClamp") && !text.contains("OpSelect"), "{text}");
}

#[test]
fn code_that_cannot_run_is_left_out() {
    let text = fragment_text(
        "uniform sampler2D s; out vec4 color; vec4 dead() { return texture(s, vec2(0)); }
        void main() { if (false) color = dead(); color = 1 > 2 ? dead() : vec4(1); }",
    );
    assert!(!text.contains("OpTypeImage") && !text.contains("OpBranchConditional"), "{text}");
}

/// These are the programs that the manual counts real drivers' instructions for.
#[test]
fn typical_programs_are_valid() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/typical");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let programs: Vec<_> = paths.filter(|path| path.extension().is_some_and(|ending| ending == "vert")).collect();
    assert_eq!(programs.len(), 10);
    for path in programs {
        let [vertex, fragment] =
            ["vert", "frag"].map(|ending| fs::read_to_string(path.with_extension(ending)).unwrap());
        modules(&vertex, &fragment);
    }
}
