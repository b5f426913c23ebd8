//! Samples, interpolation, framebuffer fetch and blending.

use glesvk_glsl::LinkOptions;
use glesvk_spirv::{Modules, Variant};

use crate::support::*;

fn program(vertex: &str, fragment: &str) -> Modules {
    translate(&link_stages(&[(Stage::Vertex, vertex), (Stage::Fragment, fragment)], &LinkOptions::default()), NATIVE)
}

fn text_of(modules: &Modules, unused_outputs: u32, multisampled: bool) -> String {
    disassemble(&variant(modules, Variant::Fragment { unused_outputs, multisampled, per_sample: false }).unwrap())
}

fn attachments(text: &str) -> Vec<String> {
    let images = results(text, "OpVariable %_ptr_UniformConstant_");
    images.iter().map(|id| decorations(text, id).join(", ").replace(", DescriptorSet 3", "")).collect()
}

#[test]
fn only_what_runs_for_each_sample_needs_that_capability() {
    for (statement, expected) in [
        ("gl_SampleMask[0] = gl_SampleMaskIn[0] & gl_NumSamples & int(gl_HelperInvocation);", &[][..]),
        ("gl_SampleID;", &["SampleRateShading"]),
        ("gl_SamplePosition;", &["SampleRateShading"]),
    ] {
        let text = stage_text(
            Stage::Fragment,
            &format!("layout(early_fragment_tests) in; void main() {{ {statement} }}"),
            NATIVE,
        );
        assert!(capabilities(&text) == expected && text.contains("EarlyFragmentTests"), "{text}");
    }
}

#[test]
fn inputs_are_interpolated_in_their_ports() {
    let varyings = "$ vec2 a[3]; noperspective sample $ float b; flat $ float c;";
    let uses = "uniform int i; out vec4 color; void main() {
        color = vec4(interpolateAtOffset(a[i], a[0]), interpolateAtSample(b, i), interpolateAtCentroid(c)); }";
    let modules = program(&(varyings.replace('$', "out") + EMPTY_MAIN), &(varyings.replace('$', "in") + uses));
    let text = text_of(&modules, 0, false);
    assert_eq!(["AtOffset", "AtSample", "AtCentroid"].map(|function| results(&text, function).len()), [3, 1, 0]);
    assert_eq!(
        locations(&modules.stages[Stage::Fragment], "Input"),
        locations(&modules.stages[Stage::Vertex], "Output")
    );
}

#[test]
fn fetched_values_come_from_input_attachments() {
    let modules = program(
        EMPTY_MAIN,
        "layout(location = 1) inout uvec2 pair[2]; layout(location = 0, noncoherent) inout vec4 color;
         void main() { pair[1].x++; color.r = gl_LastFragDepthARM + float(gl_LastFragStencilARM); }",
    );
    let all = [(6, 1), (7, 2), (5, 0), (13, 8), (14, 8)]
        .map(|(binding, index)| format!("Binding {binding}, InputAttachmentIndex {index}"));
    let (single, several) = (text_of(&modules, 0, false), text_of(&modules, 0, true));
    assert_eq!([attachments(&single), attachments(&several)], [all.to_vec(), all.to_vec()]);
    assert_eq!(
        [capabilities(&single), capabilities(&several)],
        [&["InputAttachment"][..], &["InputAttachment", "SampleRateShading"]]
    );
    assert_eq!(attachments(&text_of(&modules, 0b1_0000_0101, true)), [&all[0][..], &all[4]]);
}

#[test]
fn a_shader_has_the_blend_equations_that_it_supports() {
    let cases = |layouts: &str| {
        let text = text_of(
            &program(EMPTY_MAIN, &format!("layout({layouts}) out; out vec3 color; void main() {{ color.r = 1.0; }}")),
            0,
            true,
        );
        assert_eq!(attachments(&text), ["Binding 5, InputAttachmentIndex 0"]);
        let switch = text.lines().find(|line| line.starts_with("OpSwitch")).unwrap().to_owned();
        switch.split(' ').filter_map(|word| word.parse().ok()).collect::<Vec<u32>>()
    };
    // The last is the default.
    assert_eq!(cases("blend_support_screen, blend_support_softlight, blend_support_hsl_hue"), [2, 9]);
    assert_eq!(cases("blend_support_all_equations"), (1..15).collect::<Vec<_>>());
}

#[test]
fn a_second_source_shares_its_location() {
    let modules = program(
        EMPTY_MAIN,
        "layout(location = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b; void main() { a = b; }",
    );
    let outputs = locations(&modules.stages[Stage::Fragment], "Output");
    assert!(
        outputs.iter().map(|output| output.split_once(": ").unwrap().1).eq(["Index 1, Location 0", "Location 0"]),
        "{outputs:?}"
    );
    assert!(!text_of(&modules, 1, false).contains("Location"));
}
