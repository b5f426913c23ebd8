//! Interface matching, placement and reflection.

use super::*;

/// Each stage is its declarations and the body of `main`, separated by `|`.
pub fn link_with(prefix: &str, vertex: &str, fragment: &str, options: &LinkOptions) -> Result<Program, String> {
    let shader = |stage, text: &str| {
        let (declarations, body) = text.split_once('|').unwrap_or((text, ""));
        valid(stage, &format!("{prefix}{declarations} void main() {{ {body} }}"))
    };
    link(&[shader(Stage::Vertex, vertex), shader(Stage::Fragment, fragment)], options)
}

fn link_es300(vertex: &str, fragment: &str) -> Program {
    link_with(ES300, vertex, fragment, &LinkOptions::default()).unwrap()
}

#[test]
fn mismatches_and_excesses_are_named() {
    for (prefix, vertex, fragment, message) in [
        (ES100, "void f(); | f();", "", "needs the function 'f'"),
        (ES100, "", "varying float v; | v;", "does not declare"),
        (ES100, "varying vec2 v;", "varying vec3 v;", "'vec2' in the vertex shader and 'vec3' in the fragment"),
        (ES100, "invariant varying float v;", "varying float v;", "invariant in only one"),
        (ES100, "", "invariant gl_FragCoord;", "only be invariant if gl_Position"),
        (ES100, "uniform int u; | u;", "uniform int u; | u;", "same precision"),
        (ES100, "varying vec4 v[16];", "varying vec4 v[16]; | v;", "too many varying components"),
        (ES100, "", "uniform vec4 u[257]; | u;", "too many fragment uniform components"),
        (ES100, "uniform float a[1000]; | a;", "uniform float b[100]; | b;", "too many bytes of uniforms"),
        (ES100, "uniform sampler2D s[17]; uniform int i; | texture2D(s[i], vec2(0));", "", "too many vertex samplers"),
        (ES100, "attribute mat4 a, b, c, d; attribute float e; | a, b, c, d, e;", "", "'e' does not fit"),
        (ES300, "layout(location = 14) in mat3 m; | m;", "", "'m' does not fit"),
        (ES300, "layout(location = 0) in mat2 m; layout(location = 1) in float f; | m, f;", "", "overlaps"),
        (ES300, "flat out float v;", "in float v;", "'flat' in only one"),
        (ES300, "struct S { float a; }; uniform S u;", "struct S { float b; }; uniform S u;", "members differ"),
        (ES300, "uniform B { mat2 m; };", "layout(row_major) uniform B { mat2 m; };", "declared differently"),
        (ES300, "uniform B { float u; };", "uniform B { highp float u; } b;", "declared differently"),
        (ES300, "uniform B { float u; }; | u;", "uniform float u; | u;", "different blocks"),
        (ES300, "uniform B { vec4 v[1025]; };", "", "bytes in the uniform block 'B'"),
        (ES300, "uniform B { int i; } b[13]; | b[0].i;", "", "too many vertex uniform blocks"),
    ] {
        let log = link_with(prefix, vertex, fragment, &LinkOptions::default()).expect_err(message);
        assert!(log.starts_with("ERROR: ") && log.contains(message), "{message}: {log}");
    }
}

#[test]
fn both_stages_need_main_and_one_version() {
    let fragment = valid(Stage::Fragment, "void main() {}");
    let log = |source| link(&[valid(Stage::Vertex, source), fragment.clone()], &LinkOptions::default()).unwrap_err();
    assert!(log("int x;").contains("the vertex shader has no function 'main'"));
    assert!(log("#version 300 es\nvoid main() {}").contains("same #version"));
}

#[test]
fn attributes_take_their_layout_then_their_binding_then_a_free_place() {
    let bindings =
        [("bound", 9), ("pinned", 9), ("bound", 2), ("idle", 0)].map(|(name, location)| (name.to_owned(), location));
    let options = LinkOptions { attribute_bindings: bindings.into(), ..LinkOptions::default() };
    let vertex =
        "in float free, bound, idle; in mat2 wide; layout(location = 1) in int pinned; | free, bound, wide, pinned;";
    let program = link_with(ES300, vertex, "", &options).unwrap();
    let places: Vec<_> = program.reflection.attributes.iter().map(|a| (a.name.as_str(), a.location)).collect();
    assert_eq!(places, [("free", 0), ("bound", 2), ("wide", 3), ("pinned", 1)]);

    let aliases = LinkOptions { attribute_bindings: vec![("a".into(), 5), ("b".into(), 5)], ..LinkOptions::default() };
    let program = link_with(ES100, "attribute vec4 a, b; | a, b;", "", &aliases).unwrap();
    assert!(program.reflection.attributes.iter().map(|attribute| attribute.location).eq([5, 5]));
}

#[test]
fn the_default_block_is_shared_by_the_stages() {
    let reflection = link_es300(
        "uniform vec3 a; uniform float idle, b; | a, b;",
        "struct S { sampler2D t[2]; mat2 m; }; uniform S s[2]; uniform float b; void f(S all[2]) {} | f(s), b;",
    )
    .reflection;
    let uniforms: Vec<_> =
        reflection.uniforms.iter().map(|u| (u.name.as_str(), u.location.unwrap(), u.storage)).collect();
    let (at, slot) = (|offset| UniformStorage::Default { offset }, |slot| UniformStorage::Sampler { slot });
    let expected = [
        ("a", 0, at(80)),
        ("b", 1, at(0)),
        ("s[0].t", 2, slot(0)),
        ("s[0].m", 4, at(16)),
        ("s[1].t", 5, slot(2)),
        ("s[1].m", 7, at(48)),
    ];
    assert_eq!(uniforms, expected);
    assert_eq!(reflection.default_block_size, 96);
    assert_eq!(reflection.locations[6], Some(UniformLocation { uniform: 4, element: 1 }));
    assert!(reflection.samplers.iter().map(|slot| slot.stages).eq([Stages::only(Stage::Fragment); 4]));
}

#[test]
fn blocks_follow_std140() {
    let reflection = link_es300(
        "struct S { bvec2 b; mat2x3 m; }; layout(packed) uniform Idle { int i; };
         layout(std140) uniform B { float a; vec2 b; vec3 c; float d[2]; layout(row_major) S s; mat2x3 n; } x[2]; | x[1].a;",
        "uniform Listed { int j; };",
    )
    .reflection;
    let blocks: Vec<_> = reflection
        .blocks
        .iter()
        .map(|b| (b.name.as_str(), b.size, b.uniforms.len(), b.stages.contains(Stage::Vertex)))
        .collect();
    assert_eq!(blocks, [("B[0]", 160, 7, false), ("B[1]", 160, 7, true), ("Listed", 16, 1, false)]);
    let members = reflection.uniforms.iter().map(|uniform| match uniform.storage {
        UniformStorage::Block { block, offset, array_stride, matrix_stride, row_major } => {
            (uniform.name.as_str(), block, offset, array_stride, matrix_stride, row_major)
        }
        other => panic!("{other:?}"),
    });
    let expected = [
        ("B.a", 0, 0, 0, 0, false),
        ("B.b", 0, 8, 0, 0, false),
        ("B.c", 0, 16, 0, 0, false),
        ("B.d", 0, 32, 16, 0, false),
        ("B.s.b", 0, 64, 0, 0, false),
        ("B.s.m", 0, 80, 0, 16, true),
        ("B.n", 0, 128, 0, 16, false),
        ("j", 2, 0, 0, 0, false),
    ];
    assert_eq!(members.collect::<Vec<_>>(), expected);
}

#[test]
fn frag_color_is_broadcast_only_under_the_extension() {
    let size = |prefix: &str| {
        let program = link_with(prefix, "", "| gl_FragColor = vec4(1);", &LinkOptions::default()).unwrap();
        program.reflection.outputs[0].array_size
    };
    assert_eq!(size(""), None);
    assert_eq!(size("#extension GL_EXT_draw_buffers : require\n"), Some(4));
}

#[test]
fn captures_are_laid_out_in_the_order_given() {
    let capture = |feedback_mode, names: &[&str]| {
        let feedback_varyings = names.iter().map(|&name| name.to_owned()).collect();
        let options = LinkOptions { feedback_varyings, feedback_mode, ..LinkOptions::default() };
        link_with(ES300, "out vec3 v[3]; struct S { float a; vec2 b; }; out S s;", "", &options)
    };
    let places = |program: &Program| -> Vec<_> {
        program.captures.iter().map(|c| (c.first_scalar, c.scalars, c.buffer, c.offset)).collect()
    };
    let interleaved = capture(FeedbackMode::Interleaved, &["v[2]", "gl_Position", "s.b"]).unwrap();
    assert_eq!(places(&interleaved), [(6, 3, 0, 0), (0, 4, 0, 3), (1, 2, 0, 7)]);
    assert_eq!(interleaved.reflection.capture_strides, [9]);
    let separate = capture(FeedbackMode::Separate, &["gl_PointSize", "v[0]"]).unwrap();
    assert_eq!(places(&separate), [(0, 1, 0, 0), (0, 3, 1, 0)]);
    for (names, message) in
        [(["v", "v[1]"], "twice"), (["v[3]", "v"], "not an output"), (["s", "v"], "member by member")]
    {
        assert!(capture(FeedbackMode::Interleaved, &names).unwrap_err().contains(message), "{names:?}");
    }
    assert!(capture(FeedbackMode::Separate, &["v"]).unwrap_err().contains("too many captured components"));
}

/// For each sampler slot, whether the fragment shader can read it.
fn samplers_read(fragment: &str) -> Vec<bool> {
    let program = link_with(ES100, "", &fragment.replace("READ", "texture2D(s, vec2(0))"), &LinkOptions::default());
    program.unwrap().reflection.samplers.iter().map(|slot| slot.stages.contains(Stage::Fragment)).collect()
}

#[test]
fn a_sampler_in_code_that_cannot_run_is_active_but_not_read() {
    let read = |body| samplers_read(&format!("uniform sampler2D s; uniform bool u; void f() {{ READ; }} | {body}"));
    for dead in [
        "if (false) READ;",
        "if (1 < 2) ; else f();",
        "if (u) ; else if (true) ; else if (u) READ;",
        "false ? READ : vec4(0);",
        "false && READ.x > 0.0;",
        "true || READ.x > 0.0;",
        "while (false) f();",
        "for (int i = 0; i < 0; i++) f();",
        "if (true) return; f();",
        "if (u) { discard; f(); }",
    ] {
        assert_eq!(read(dead), [false], "{dead}");
    }
    for live in ["if (u) f();", "if (false) ; else READ;", "do f(); while (false);", "for (int i = 0; i < 1; i++) f();"]
    {
        assert_eq!(read(live), [true], "{live}");
    }
}

#[test]
fn only_the_samplers_that_are_read_take_units() {
    let structure = "struct S { sampler2D a[2]; samplerCube b; }; uniform S u[2]; uniform int i; void f(S s) {}";
    let read = |body| samplers_read(&format!("{structure} | {body}"));
    assert_eq!(read("texture2D(u[1].a[1], vec2(0));"), [false, false, false, false, true, false]);
    assert_eq!(read("texture2D(u[0].a[i], vec2(0));"), [true, true, false, false, false, false]);
    assert_eq!(read("f(u[1]);"), [false, false, false, true, true, true]);
    assert_eq!(samplers_read("uniform sampler2D many[500]; | texture2D(many[2], vec2(0));"), [false, false, true]);
}
