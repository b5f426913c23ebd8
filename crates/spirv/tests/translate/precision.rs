//! Where `RelaxedPrecision` goes, and where it must not.

use crate::support::*;

/// Whether each instruction that contains `pattern` is relaxed, when `color` is set to `expression`.
fn relaxed(expression: &str, pattern: &str) -> Vec<bool> {
    let text = fragment_text(&format!(
        "uniform mediump vec3 medium; uniform highp vec3 high; uniform mediump ivec3 integer;
        uniform lowp samplerCube coarse; uniform highp samplerCube fine;
        out vec3 color;
        void main() {{ color = {expression}; }}"
    ));
    results(&text, pattern).iter().map(|id| decorations(&text, id).contains(&"RelaxedPrecision")).collect()
}

#[test]
fn an_operation_has_the_precision_of_its_most_precise_operand() {
    assert_eq!(relaxed("medium * medium * high", "OpFMul"), [true, false]);
    assert_eq!(relaxed("high * high * (medium * medium)", "OpFMul"), [false, true, false]);
}

#[test]
fn integers_and_the_bits_of_uniforms_are_never_relaxed() {
    assert_eq!(relaxed("vec3(integer * integer)", "OpIMul"), [false]);
    assert_eq!(relaxed("medium", "OpBitcast"), [false]);
}

#[test]
fn a_texel_has_the_precision_of_its_sampler_and_leaves_the_coordinate_alone() {
    let both = "texture(coarse, high).rgb + texture(fine, medium).rgb";
    assert_eq!(relaxed(both, "OpImageSample"), [true, false]);
    assert_eq!(relaxed(both, "OpVariable %_ptr_UniformConstant"), [true, true, false, false]);
    assert!(!relaxed("texture(coarse, high).rgb", "%v3float %").contains(&true));
}

#[test]
fn functions_are_relaxed_too_so_that_nothing_converts_around_them() {
    assert_eq!(relaxed("sin(medium) + sin(high)", " Sin "), [true, false]);
    assert_eq!(relaxed("pow(medium, medium)", " Pow "), [true]);
}

#[test]
fn a_varying_is_stored_relaxed_only_if_both_stages_allow_it() {
    let vertex = es3("out mediump vec2 a, b; out highp vec2 c; void main() {}");
    let fragment = es3("in mediump vec2 a, c; in highp vec2 b; out vec2 color; void main() { color = a + b + c; }");
    let program = link(&vertex, &fragment, &Default::default());
    let relaxed = |options, stage, class| -> Vec<bool> {
        let variables = locations(&translate(&program, options).stages[stage], class);
        variables.iter().map(|variable| variable.contains("RelaxedPrecision")).collect()
    };
    assert_eq!(relaxed(NATIVE, Stage::Vertex, "Output"), [true, false, false]);
    // The locations are in the order of the fragment shader: a, c, b.
    assert_eq!(relaxed(NATIVE, Stage::Fragment, "Input"), [true, true, false]);
    assert_eq!(relaxed(FALLBACKS, Stage::Fragment, "Input"), [true, false, false]);
}
