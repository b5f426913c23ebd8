//! The placement and reflection of what 3.10 adds to a program's resources.

use super::*;
use Stage::{Compute, Fragment, Vertex};

fn roomy() -> LinkOptions {
    let mut limits = Limits {
        max_atomic_counter_bindings: 4,
        max_combined_atomic_counter_buffers: 4,
        max_combined_shader_output_resources: 16,
        ..Limits::default()
    };
    limits.stages[Compute].atomic_counter_buffers = 4;
    limits.stages[Vertex] = StageLimits { output_components: 64, ..limits.stages[Compute] };
    LinkOptions { limits, ..LinkOptions::default() }
}

fn reflect(compute: &str) -> Reflection {
    link_stages(&[(Compute, compute)], &roomy()).unwrap().reflection
}

#[test]
fn storage_blocks_follow_std430() {
    let reflection = reflect(
        "struct S { vec2 a; float b[3]; }; layout(std430, binding = 2) buffer B {
             float f; vec3 v; bool flags[2]; layout(row_major) mat2x3 m; int grid[2][3]; S rest[]; } b[2]; | b[1].f = 1.0;",
    );
    let blocks: Vec<_> = reflection
        .storage_blocks
        .iter()
        .map(|block| (&*block.name, block.binding, block.size, block.stages.is_empty()))
        .collect();
    assert_eq!(blocks, [("B[0]", 2, 112, true), ("B[1]", 3, 112, false)]);
    let variables = reflection.buffer_variables.iter().map(|variable| {
        let BufferVariable {
            offset, array_stride, matrix_stride, top_level_array_size, top_level_array_stride, ..
        } = *variable;
        (
            &*variable.name,
            variable.array_size,
            [offset, array_stride, matrix_stride, top_level_array_size, top_level_array_stride],
        )
    });
    let expected = [
        ("B.f", None, [0, 0, 0, 1, 0]),
        ("B.v", None, [16, 0, 0, 1, 0]),
        ("B.flags", Some(2), [28, 4, 0, 1, 0]),
        ("B.m", None, [40, 0, 8, 1, 0]),
        ("B.grid[0]", Some(3), [64, 4, 0, 2, 12]),
        ("B.rest[0].a", None, [88, 0, 0, 0, 24]),
        ("B.rest[0].b", Some(3), [96, 4, 0, 0, 24]),
    ];
    assert_eq!(variables.collect::<Vec<_>>(), expected);
}

#[test]
fn explicit_locations_come_first_and_the_rest_fill_the_gaps() {
    let reflection = reflect(
        "uniform float wide[3], narrow; layout(location = 2) uniform float grid[2][2]; layout(location = 7) uniform float unused;
         | wide, narrow, grid;",
    );
    let locations: Vec<_> =
        reflection.uniforms.iter().map(|uniform| (&*uniform.name, uniform.location.unwrap())).collect();
    assert_eq!(locations, [("wide", 8), ("narrow", 0), ("grid[0]", 2), ("grid[1]", 4)]);
    assert_eq!((reflection.locations[1], &reflection.inactive_locations[..]), (None, &[7][..]));
    assert_eq!(reflection.locations[5], Some(UniformLocation { uniform: 3, element: 1 }));
}

#[test]
fn opaque_uniforms_take_consecutive_bindings() {
    let reflection = reflect(
        "layout(binding = 5) uniform sampler2D s[2][2]; vec4 fetch(sampler2D p) { return texelFetch(p, ivec2(0), 0); }
         layout(r32f, binding = 1) uniform highp image2D i[2]; layout(rgba8) readonly uniform highp image3D r;
         layout(binding = 3, offset = 8) uniform atomic_uint; layout(binding = 3) uniform atomic_uint a[2], b; layout(binding = 1) uniform atomic_uint c;
         | fetch(s[1][0]); texture(s[0][1], vec2(0)); imageAtomicExchange(i[0], ivec2(0), 1.0); imageSize(r);
           atomicCounter(a[1]); atomicCounterIncrement(b); atomicCounter(c);",
    );
    let samplers: Vec<_> =
        reflection.samplers.iter().map(|slot| (slot.binding, !slot.stages.is_empty(), slot.fetched)).collect();
    assert_eq!(samplers, [(5, false, false), (6, true, false), (7, true, true), (8, false, false)]);
    let images: Vec<_> = reflection.images.iter().map(|slot| (slot.unit, slot.written, slot.needs_uint_view)).collect();
    assert_eq!(images, [(1, true, true), (2, true, true), (0, false, false)]);
    let buffers: Vec<_> = reflection
        .counter_buffers
        .iter()
        .map(|buffer| (buffer.binding, buffer.size, buffer.uniforms.len(), buffer.written))
        .collect();
    assert_eq!(buffers, [(3, 20, 2, true), (1, 4, 1, false)]);
    let b = reflection.uniforms.iter().find(|uniform| uniform.name == "b").unwrap();
    assert_eq!(
        (b.location, b.storage),
        (None, UniformStorage::AtomicCounter { buffer: 0, offset: 16, array_stride: 0 })
    );
}

#[test]
fn the_stages_must_agree() {
    for (vertex, fragment, message) in [
        ("layout(location = 0) uniform float a;", "layout(location = 0) uniform float b;", "overlaps another"),
        ("layout(location = 0) uniform float a;", "layout(location = 1) uniform float a;", "the same location"),
        ("layout(binding = 0) uniform sampler2D s;", "layout(binding = 1) uniform sampler2D s;", "the same binding"),
        ("layout(binding = 0) buffer B { int a; };", "layout(binding = 1) buffer B { int a; };", "the same binding"),
        ("buffer B { int a[]; };", "buffer B { int a[1]; };", "declared differently"),
        ("buffer A { int a; };", "buffer B { int a; };", "in different blocks"),
        (
            "layout(r32f) readonly uniform lowp image2D i;",
            "layout(rgba8) readonly uniform lowp image2D i;",
            "the same layout",
        ),
        (
            "layout(binding = 0) uniform atomic_uint a; | a;",
            "layout(binding = 0) uniform atomic_uint b; | b;",
            "overlap",
        ),
        ("", "buffer B { int a; } b[5];", "too many fragment storage blocks"),
        ("", "layout(r32f) uniform lowp image2D i[5]; | i;", "too many fragment images"),
    ] {
        fails_with(link_stages(&[(Vertex, vertex), (Fragment, fragment)], &roomy()), message);
    }
    fails_with(link_stages(&[(Compute, "shared vec4 s[1025]; | s[0];")], &roomy()), "bytes of shared variables");
}

#[test]
fn fragment_outputs_can_be_bound_by_name() {
    let fragment =
        "#version 300 es\n#extension GL_EXT_blend_func_extended : require\nout lowp vec4 a, b; void main() { a = b; }";
    let shaders = [valid(Vertex, &format!("{ES300}void main() {{}}")), valid(Fragment, fragment)];
    let bind = |location, index| {
        link(
            &shaders,
            &LinkOptions { output_bindings: vec![("b".to_owned(), location, index)], ..LinkOptions::default() },
        )
    };
    let places = |program: Program| {
        program.reflection.outputs.iter().map(|output| (output.location, output.index)).collect::<Vec<_>>()
    };
    assert_eq!(bind(0, 1).map(places), Ok(vec![(0, 1), (0, 0)]));
    assert_eq!(bind(0, 0).map(places), Ok(vec![(0, 0), (1, 0)]));
    fails_with(bind(1, 1), "does not fit in the 1 draw buffers");
}
