//! Tessellation and geometry shaders.

use glesvk_glsl::LinkOptions;
use glesvk_spirv::{Options, Variant};

use crate::support::*;

const VERTEX: &str = "in vec4 at; out Data { vec3 normal; int id[2]; } data;
    void main() { data.normal = at.xyz; data.id[1] = gl_InstanceID; gl_Position = at; gl_PointSize = 2.0; gl_ClipDistance[1] = at.x; }";
const CONTROL: &str = "layout(vertices = 4) out; in Data { vec3 normal; int id[2]; } data[]; out vec3 normal[]; out float own[]; patch out mat2 m[2];
    void main() {
        gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position * gl_in[gl_PatchVerticesIn - 1].gl_PointSize;
        normal[gl_InvocationID].zx = data[gl_InvocationID].normal.xy; own[gl_InvocationID] = gl_in[0].gl_ClipDistance[0];
        barrier();
        m[data[0].id[gl_PrimitiveID]][gl_InvocationID].y = own[3]; gl_TessLevelOuter[gl_InvocationID] = 2.0; gl_BoundingBox[0] = vec4(1);
    }";
const EVALUATION: &str = "layout(quads, cw, fractional_even_spacing) in; in vec3 normal[]; patch in mat2 m[2]; out vec3 shade;
    void main() { shade = normal[gl_PrimitiveID] * gl_TessLevelInner[1]; gl_Position = gl_in[2].gl_Position + vec4(m[1] * gl_TessCoord.xy, 0, 0); }";
const GEOMETRY: &str = "layout(triangles, invocations = 2) in; layout(points, max_vertices = 3) out; in vec3 shade[]; flat out vec3 tint;
    vec3 first(vec3 three[3]) { return three[0]; }
    void emit(int i) { tint = shade[i] + first(shade); gl_Position = gl_in[i].gl_Position; gl_Layer = gl_InvocationID; EmitVertex(); }
    void main() { for (int i = 0; i < gl_in.length(); i++) emit(i); EndPrimitive(); }";

fn five_stages(options: &LinkOptions) -> glesvk_glsl::Program {
    let fragment =
        "flat in vec3 tint; out vec3 color; void main() { color = tint * float(gl_Layer + gl_PrimitiveID); }";
    let stages = [
        (Stage::Vertex, VERTEX),
        (Stage::TessControl, CONTROL),
        (Stage::TessEvaluation, EVALUATION),
        (Stage::Geometry, GEOMETRY),
        (Stage::Fragment, fragment),
    ];
    link_stages(&stages, options)
}

#[test]
fn every_input_has_an_output_and_only_the_last_stage_has_a_position() {
    let modules = translate(&five_stages(&LinkOptions::default()), FALLBACKS);
    let stages: Vec<_> = modules.stages.iter().collect();
    // Whether a variable is an array by vertex differs between the two sides.
    let without_arrays = |words, class| {
        locations(words, class)
            .into_iter()
            .map(|location| {
                let (ty, decorations) = location.trim_start_matches("_arr_").split_once(':').unwrap();
                format!("{}{decorations}", ty.split('_').next().unwrap())
            })
            .collect::<Vec<_>>()
    };
    for pair in stages.windows(2) {
        let (outputs, inputs) = (without_arrays(pair[0].1, "Output"), without_arrays(pair[1].1, "Input"));
        assert!(!inputs.is_empty() && inputs.iter().all(|input| outputs.contains(input)), "{outputs:?} {inputs:?}");
    }
    for (stage, words) in stages {
        let text = disassemble(words);
        assert_eq!(text.contains("BuiltIn Position"), stage == Stage::Geometry, "{text}");
        assert!(!text.contains("PointSize") && !text.contains("ClipDistance"), "{text}");
    }
}

#[test]
fn the_stages_have_their_modes() {
    let modules = translate(&five_stages(&LinkOptions::default()), NATIVE);
    let modes = |stage| {
        let text = disassemble(&modules.stages[stage]);
        let modes = text.lines().filter_map(|line| Some(line.strip_prefix("OpExecutionMode ")?.split_once(' ')?.1));
        modes.collect::<Vec<_>>().join(", ")
    };
    assert_eq!(modes(Stage::TessControl), "OutputVertices 4");
    assert_eq!(modes(Stage::TessEvaluation), "Quads, SpacingFractionalEven, VertexOrderCw");
    assert_eq!(modes(Stage::Geometry), "Triangles, Invocations 2, OutputPoints, OutputVertices 3");
}

#[test]
fn a_geometry_shader_captures_and_writes_the_point_size_when_asked() {
    let modules = translate(&five_stages(&capturing(&["tint", "gl_Position"])), NATIVE);
    for (capturing, points) in [(false, false), (true, true)] {
        let text =
            disassemble(&variant(&modules, Variant::Projecting { stage: Stage::Geometry, capturing, points }).unwrap());
        assert_eq!((text.contains("XfbBuffer"), text.contains("BuiltIn PointSize")), (capturing, points), "{text}");
        assert!(text.contains("BuiltIn PrimitiveId") && text.contains("BuiltIn Layer"), "{text}");
    }
    assert_eq!(variant(&modules, Variant::Lines { provoking_vertex_last: true, max_vectors: 32 }), None);
}

#[test]
fn a_control_shader_writes_its_own_vertex_without_a_clamp() {
    let control = "layout(vertices = 2) out; out float v[]; void main() { v[gl_InvocationID] = 1.0; }";
    let stages = [(Stage::TessControl, control), (Stage::TessEvaluation, "layout(isolines) in; void main() {}")];
    let modules = translate(&link_stages(&stages, &LinkOptions { separable: true, ..Default::default() }), NATIVE);
    assert!(!disassemble(&modules.stages[Stage::TessControl]).contains("UMin"));
}

#[test]
fn the_line_shader_hands_on_distances_and_the_primitive() {
    let vertex = "void main() { gl_ClipDistance[2] = gl_CullDistance[0] = 1.0; }";
    let fragment = "out float color; void main() { color = gl_ClipDistance[3] + float(gl_PrimitiveID); }";
    let modules = translate(
        &link_stages(&[(Stage::Vertex, vertex), (Stage::Fragment, fragment)], &LinkOptions::default()),
        NATIVE,
    );
    let text = disassemble(&variant(&modules, Variant::Lines { provoking_vertex_last: true, max_vectors: 3 }).unwrap());
    assert_eq!(
        ["ClipDistance", "CullDistance", "PrimitiveId"].map(|name| text.matches(&format!("BuiltIn {name}")).count()),
        [2; 3]
    );
}

#[test]
fn the_base_instance_is_subtracted_only_when_asked() {
    let vertex =
        "layout(num_views = 2) in; void main() { gl_Position.x = float(uint(gl_InstanceID) + gl_ViewID_OVR); }";
    assert_eq!(capabilities(&stage_text(Stage::Vertex, vertex, NATIVE)), ["MultiView"]);
    let text = stage_text(Stage::Vertex, vertex, Options { subtract_base_instance: true, ..NATIVE });
    assert_eq!(capabilities(&text), ["DrawParameters", "MultiView"]);
}
