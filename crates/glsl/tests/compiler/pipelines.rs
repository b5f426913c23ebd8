//! Programs of more or fewer than two stages, and pipelines of separable ones.

use super::*;
use Stage::{Compute, Fragment, Geometry, TessControl, TessEvaluation, Vertex};

fn separable(stages: &[(Stage, &str)]) -> Program {
    link_stages(stages, &LinkOptions { separable: true, ..LinkOptions::default() }).unwrap()
}

fn join_all(programs: &[Program]) -> Result<Program, String> {
    join(&programs.iter().map(|program| (program, Stages::ALL)).collect::<Vec<_>>(), &LinkOptions::default())
}

#[test]
fn a_program_needs_the_right_stages_and_their_layouts() {
    for (stages, message) in [
        (&[(Vertex, "")][..], "one vertex and one fragment shader"),
        (&[(Vertex, ""), (Fragment, ""), (Compute, "")], "must be alone"),
        (&[(Vertex, ""), (TessEvaluation, ""), (Fragment, "")], "both a control and an evaluation shader"),
        (&[(Vertex, ""), (Geometry, "layout(points) in;"), (Fragment, "")], "needs layouts with"),
        (
            &[
                (Vertex, ""),
                (Geometry, "layout(points) in; layout(points, max_vertices = 256) out; out vec4 a, b; | a = b;"),
                (Fragment, ""),
            ],
            "components from the geometry",
        ),
        (
            &[(Vertex, "out vec2 v;"), (Geometry, "in vec3 v[];"), (Fragment, "")],
            "'vec2' in the vertex shader and 'vec3' in the geometry",
        ),
        (&[(Vertex, "layout(location = 1) out vec2 v;"), (Fragment, "in vec2 v; | v;")], "with the same location"),
        (&[(Vertex, "flat out float v;"), (Geometry, "in float v[];"), (Fragment, "")], "'flat' in only one"),
        (&[(Vertex, "out B { float a; };"), (Fragment, "in B { flat float a; };")], "'flat' in only one"),
        (
            &[(Vertex, ""), (TessControl, "patch out float v;"), (TessEvaluation, "in float v[];"), (Fragment, "")],
            "'patch' in only one",
        ),
    ] {
        fails_with(link_stages(stages, &LinkOptions::default()), message);
    }
}

#[test]
fn the_layouts_of_the_stages_are_reflected() {
    let stages = [
        (Vertex, ""),
        (TessControl, "layout(vertices = 5) out;"),
        (TessEvaluation, "layout(quads, fractional_odd_spacing, point_mode) in;"),
        (
            Geometry,
            "layout(points, invocations = 2) in; layout(line_strip, max_vertices = 6) out; out B { vec2 a; float b[2]; } o;",
        ),
        (Fragment, "layout(blend_support_screen) out; out vec4 c; | c = vec4(gl_SampleID);"),
    ];
    let options = LinkOptions { feedback_varyings: vec!["B.b[1]".to_owned()], ..LinkOptions::default() };
    let Program { reflection, captures, .. } = link_stages(&stages, &options).unwrap();
    let (mode, spacing) = (TessellationMode::Quads, TessellationSpacing::FractionalOdd);
    assert_eq!(reflection.tessellation, Some(TessellationLayout { mode, spacing, clockwise: false, point_mode: true }));
    let (input, output) = (InputPrimitive::Points, OutputPrimitive::LineStrip);
    assert_eq!(reflection.geometry, Some(GeometryLayout { input, output, max_vertices: 6, invocations: 2 }));
    assert_eq!((reflection.patch_vertices, reflection.shades_samples), (Some(5), true));
    assert_eq!(
        (reflection.blend_equations, reflection.fetch),
        (BlendEquations::SCREEN, Fetch { colors: 1, ..Fetch::default() })
    );
    assert_eq!((captures[0].first_scalar, captures[0].scalars), (3, 1));
}

#[test]
fn the_inputs_of_the_first_stage_and_the_outputs_of_the_last_are_listed() {
    let control = "struct S { mat2 m; int i; }; layout(location = 3) in B { vec2 a; S s; } b[]; in float unused[]; patch out vec3 p[2];
        | p[1] = gl_in[0].gl_Position.xyz + b[0].a.x; gl_TessLevelInner[0] = 1.0;";
    let Reflection { inputs, stage_outputs, .. } = separable(&[(TessControl, control)]).reflection;
    let listed: Vec<_> = inputs
        .iter()
        .chain(&stage_outputs)
        .map(|each| (&*each.name, each.array_size, each.location, each.per_patch))
        .collect();
    let expected = [
        ("B.a", None, Some(3), false),
        ("B.s.m", None, Some(4), false),
        ("B.s.i", None, Some(6), false),
        ("gl_PerVertex.gl_Position", None, None, false),
        ("p", Some(2), None, true),
        ("gl_TessLevelInner", Some(2), None, true),
    ];
    assert_eq!(listed, expected);
}

#[test]
fn a_pipeline_has_its_parts_resources_one_after_another() {
    let resources = "uniform highp vec3 u; uniform sampler2D s; uniform B { highp float b; };";
    let both = separable(&[
        (Vertex, &format!("{resources} layout(location = 1) out vec2 a; | a = texture(s, u.xy).xy * b;")),
        (Fragment, "uniform sampler2D other; layout(location = 1) in vec2 a; | texture(other, a);"),
    ]);
    let fragment =
        separable(&[(Fragment, &format!("{resources} layout(location = 1) in vec2 z; | texture(s, u.xy * z * b);"))]);
    let joined = join(&[(&both, Stages::only(Vertex)), (&fragment, Stages::ALL)], &LinkOptions::default()).unwrap();
    let users: Vec<_> = joined.reflection.samplers.iter().map(|slot| slot.stages).collect();
    assert_eq!(users, [Stages::only(Vertex), Stages::NONE, Stages::only(Fragment)]);
    assert_eq!(joined.reflection.default_block_size, 32);
    let linked = &joined.stages[Fragment];
    let placements: Vec<_> = linked.shader.interface().map(|(handle, _)| linked.placement(handle).clone()).collect();
    let slots = [0, 1].map(|component| VaryingSlot { location: 0, component });
    let expected = [
        Placement::Uniform { offset: 16, first_sampler: 2 },
        Placement::Uniform { offset: 28, first_sampler: 2 },
        Placement::Block { first: 1 },
        Placement::Varying(slots.into()),
    ];
    assert_eq!(placements, expected);
}

#[test]
fn the_interfaces_of_a_pipeline_must_match_exactly() {
    for (vertex, fragment, message) in [
        ("out float a; | a = 1.0;", "", "which the fragment shader does not declare"),
        ("", "in float a; | a;", "which the vertex shader does not declare"),
        ("out highp float a;", "in mediump float a;", "the same precision"),
        ("layout(location = 0) out float a;", "layout(location = 0) in vec2 b;", "is 'float' in the vertex shader"),
    ] {
        fails_with(join_all(&[separable(&[(Vertex, vertex)]), separable(&[(Fragment, fragment)])]), message);
    }
    let (outer, geometry) = (separable(&[(Vertex, ""), (Fragment, "")]), separable(&[(Geometry, "")]));
    fails_with(join_all(&[outer, geometry.clone()]), "comes between");
    fails_with(join_all(&[geometry]), "need a vertex shader");
    assert!(join_all(&[separable(&[(Vertex, "out float a; | a = 1.0;")])]).is_ok());
}
