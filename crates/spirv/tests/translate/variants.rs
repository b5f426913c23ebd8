//! Modules made to suit a pipeline.

use glesvk_glsl::LinkOptions;
use glesvk_spirv::{Capture, Options, Variant};

use crate::support::*;

#[test]
fn only_pipelines_of_points_get_a_point_size() {
    for vertex in [EMPTY_MAIN, "invariant gl_PointSize; void main() { gl_PointSize = 3.0; }"] {
        for options in [NATIVE, FALLBACKS] {
            let modules = translate(&link(vertex, EMPTY_MAIN, &capturing(&["gl_PointSize"])), options);
            for (capturing, points) in [(false, false), (false, true), (true, false), (true, true)] {
                let text = disassemble(
                    &variant(&modules, Variant::Projecting { stage: Stage::Vertex, capturing, points }).unwrap(),
                );
                assert_eq!(text.contains("BuiltIn PointSize"), points, "{text}");
                assert_eq!(text.contains("XfbBuffer") || text.contains("StorageBuffer"), capturing, "{text}");
            }
        }
    }
}

#[test]
fn unused_colours_are_left_out() {
    let vertex = es3("out vec4 v; void main() {}");
    let modules = modules(&vertex, &es3("in vec4 v; out vec4 c[3]; void main() { c[0] = c[1] = c[2] = v; }"));
    let fragment =
        variant(&modules, Variant::Fragment { unused_outputs: 0b101, multisampled: false, per_sample: false }).unwrap();
    assert_eq!(locations(&fragment, "Output"), ["v4float: Location 1"]);
    assert_eq!(locations(&fragment, "Input"), ["v4float: Location 0"]);
}

#[test]
fn the_line_shader_hands_on_every_varying_that_it_has_room_for() {
    let varyings = "$ vec3 a; flat $ ivec2 b; centroid $ mediump float c;";
    let fragment = varyings.replace('$', "in") + "out vec4 color; void main() { color = vec4(a, c) + vec4(b, b); }";
    let modules = modules(&es3(&(varyings.replace('$', "out") + EMPTY_MAIN)), &es3(&fragment));
    for provoking_vertex_last in [false, true] {
        let lines = |max_vectors| variant(&modules, Variant::Lines { provoking_vertex_last, max_vectors });
        assert_eq!(locations(&lines(4).unwrap(), "Output"), locations(&modules.stages[Stage::Vertex], "Output"));
        assert_eq!(lines(3), None);
    }
}

#[test]
fn capture_by_compute_reads_attributes_from_a_buffer_and_samples_by_level() {
    let options = Options { capture: Capture::Compute, ..FALLBACKS };
    let vertex = es3("in mat2 m; in ivec3 i; in uint u; uniform sampler2D s; out vec4 a; flat out int b;
        void main() { a = texture(s, m[1]); if (u > 2u) return; b = i.z + gl_VertexID + gl_InstanceID; }");
    let modules = translate(&link(&vertex, &es3(EMPTY_MAIN), &capturing(&["a", "b", "gl_Position"])), options);
    let text = disassemble(&variant(&modules, Variant::Capture).unwrap());
    assert!(text.contains("GLCompute") && text.contains("LocalSize 64 1 1") && text.contains("ExplicitLod"), "{text}");
    let buffers = results(&text, "OpVariable %_ptr_StorageBuffer");
    let bindings: Vec<_> = buffers.iter().map(|id| decorations(&text, id).join(", ")).collect();
    assert_eq!(bindings, ["Binding 4, DescriptorSet 3, NonWritable", "Binding 0, DescriptorSet 3"]);

    let drawing =
        variant(&modules, Variant::Projecting { stage: Stage::Vertex, capturing: true, points: false }).unwrap();
    assert!(!disassemble(&drawing).contains("StorageBuffer"));
    let uncaptured = translate(&link(&vertex, &es3(EMPTY_MAIN), &LinkOptions::default()), options);
    assert_eq!(variant(&uncaptured, Variant::Capture), None);
}
