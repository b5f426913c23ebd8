//! What the modules show to each other and to the pipeline.

use glesvk_glsl::{FeedbackMode, LinkOptions};

use crate::support::*;

#[test]
fn varyings_that_nothing_reads_are_not_written() {
    let vertex = es3("out vec3 read; out vec4 unread; void main() { read = vec3(1); unread = vec4(2); }");
    let fragment = es3("in vec3 read; in vec4 unread; out vec3 color; void main() { color = read; }");
    let modules = modules(&vertex, &fragment);
    assert_eq!(locations(&modules.stages[Stage::Vertex], "Output"), ["v3float: Location 0"]);
    assert_eq!(locations(&modules.stages[Stage::Fragment], "Input"), ["v3float: Location 0"]);
    assert_eq!(locations(&modules.stages[Stage::Fragment], "Output"), ["v4float: Location 0"]);
}

#[test]
fn the_stages_declare_aggregates_and_qualifiers_alike() {
    let varyings = "struct S { vec2 a; float b; };
        $ S s; $ mat2x3 m; flat $ ivec2 i[2]; centroid $ mediump vec4 c;";
    let vertex = es3(&(varyings.replace('$', "out") + "void main() { s.b = 1.0; }"));
    let uses = "out vec4 color; void main() { color = c + vec4(m[1], s.b) + vec4(s.a, i[1]); }";
    let modules = modules(&vertex, &es3(&(varyings.replace('$', "in") + uses)));
    let inputs = locations(&modules.stages[Stage::Fragment], "Input");
    assert_eq!(locations(&modules.stages[Stage::Vertex], "Output"), inputs);
    let count = |decoration| inputs.iter().filter(|input| input.contains(decoration)).count();
    assert_eq!([count("Location"), count("Flat"), count("Centroid"), count("RelaxedPrecision")], [7, 2, 1, 1]);
}

#[test]
fn invariance_reaches_the_outputs() {
    let vertex = "invariant gl_Position; invariant varying vec2 v; void main() { v = vec2(1); gl_Position = v.xyxy; }";
    let fragment = "invariant varying highp vec2 v; void main() { gl_FragColor = v.xyxy; }";
    let modules = modules(vertex, fragment);
    assert_eq!(locations(&modules.stages[Stage::Vertex], "Output"), ["v2float: Invariant, Location 0"]);
    assert_eq!(
        decorations(&disassemble(&modules.stages[Stage::Vertex]), "%gl_Position"),
        ["BuiltIn Position", "Invariant"]
    );
}

#[test]
fn aliased_attributes_share_an_input() {
    let vertex = "attribute vec2 a; attribute mat2 b; uniform bool which;
        void main() { gl_Position = which ? a.xyxy : vec4(b); }";
    let attribute_bindings = vec![("a".to_owned(), 4), ("b".to_owned(), 3)];
    let program = link(vertex, EMPTY_MAIN, &LinkOptions { attribute_bindings, ..Default::default() });
    assert_eq!(
        locations(&translate(&program, NATIVE).stages[Stage::Vertex], "Input"),
        ["v4float: Location 4", "v4float: Location 3"]
    );
}

#[test]
fn frag_color_is_broadcast_only_with_draw_buffers() {
    let main = "void main() { gl_FragColor = vec4(1); }";
    let outputs = |fragment: &str| locations(&modules(EMPTY_MAIN, fragment).stages[Stage::Fragment], "Output").len();
    assert_eq!(outputs(main), 1);
    assert_eq!(outputs(&format!("#extension GL_EXT_draw_buffers : require\n{main}")), 4);
}

#[test]
fn depth_is_replaced_only_by_shaders_that_write_it() {
    assert!(fragment_text("void main() { gl_FragDepth = 0.5; }").contains("DepthReplacing"));
    assert!(!fragment_text("void unused() { gl_FragDepth = 0.5; } void main() {}").contains("DepthReplacing"));
}

#[test]
fn a_stage_declares_only_the_resources_it_uses() {
    let uniforms = "uniform sampler2D first, second; uniform Block { vec4 member; };";
    let vertex = es3(&format!("{uniforms} void main() {{ gl_Position = texture(first, member.xy); }}"));
    let fragment = es3(&format!("{uniforms} out vec4 color; void main() {{ color = texture(second, vec2(0)); }}"));
    let text = disassemble(&modules(&vertex, &fragment).stages[Stage::Fragment]);
    let variables = results(&text, "OpVariable %_ptr_Uniform");
    let bindings: Vec<_> = variables.iter().map(|id| decorations(&text, id)).collect();
    assert_eq!(bindings, [["Binding 1", "DescriptorSet 1", "RelaxedPrecision"]; 2]);
}

const CAPTURED: &str = "out vec2 shown; flat out int hidden[3];
    void main() { shown = vec2(1); hidden[1] = 2; gl_Position = vec4(3); }";
const SHOWING: &str = "in vec2 shown; out vec2 color; void main() { color = shown; }";

#[test]
fn native_capture_records_varyings_in_place_and_the_rest_from_spare_locations() {
    let program = link(&es3(CAPTURED), &es3(SHOWING), &capturing(&["hidden[1]", "gl_Position", "shown"]));
    let modules = translate(&program, NATIVE);
    assert_eq!(locations(&modules.stages[Stage::Vertex], "Output"), ["v2float: Location 0"]);
    assert!(!disassemble(&modules.stages[Stage::Vertex]).contains("Xfb"));
    assert_eq!(
        locations(&modules.capturing.unwrap(), "Output"),
        [
            "v2float: Location 0, Offset 20, XfbBuffer 0, XfbStride 28",
            "v4uint: Flat, Location 1, Offset 0, XfbBuffer 0, XfbStride 28",
            "uint: Flat, Location 2, Offset 16, XfbBuffer 0, XfbStride 28",
        ]
    );
}

#[test]
fn native_capture_splits_packed_locations_in_both_stages() {
    let vertex = es3("out float a[15], b[15]; void main() { a[0] = b[0] = 1.0; }");
    let fragment = es3("in float a[15], b[15]; uniform int i; out float color; void main() { color = a[i] + b[i]; }");
    let modules = translate(&link(&vertex, &fragment, &capturing(&["b[5]"])), NATIVE);
    assert_eq!(
        locations(&modules.stages[Stage::Vertex], "Output"),
        locations(&modules.stages[Stage::Fragment], "Input")
    );
    let mut recorded = locations(&modules.capturing.unwrap(), "Output");
    assert_eq!(recorded.len(), locations(&modules.stages[Stage::Fragment], "Input").len());
    recorded.retain(|output| output.contains("Xfb"));
    assert!(matches!(&recorded[..], [only] if only.starts_with("float: ")), "{recorded:?}");
}

#[test]
fn stored_capture_has_a_buffer_for_each_separate_varying() {
    let options = LinkOptions { feedback_mode: FeedbackMode::Separate, ..capturing(&["hidden", "gl_PointSize"]) };
    let modules = translate(&link(&es3(CAPTURED), &es3(SHOWING), &options), FALLBACKS);
    assert!(!disassemble(&modules.stages[Stage::Vertex]).contains("StorageBuffer"));
    let capturing = modules.capturing.unwrap();
    assert_eq!(locations(&capturing, "Output"), ["v2float: Location 0"]);
    let text = disassemble(&capturing);
    let buffers = results(&text, "OpVariable %_ptr_StorageBuffer");
    let bindings: Vec<_> = buffers.iter().map(|id| decorations(&text, id)).collect();
    assert_eq!(bindings, [["Binding 0", "DescriptorSet 3"], ["Binding 1", "DescriptorSet 3"]]);
}
