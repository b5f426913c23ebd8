//! Shaders far larger or deeper than real ones.

use std::thread;

use glesvk_glsl::{LinkOptions, Program};
use glesvk_spirv::Modules;

use crate::support::*;

fn program(declarations: &str, body: &str) -> Program {
    let fragment = es3(&format!("uniform float u; out float c; {declarations} void main() {{ {body} }}"));
    link(&es3(EMPTY_MAIN), &fragment, &LinkOptions::default())
}

fn on_a_small_stack(work: impl FnOnce() -> Modules + Send) -> String {
    let builder = thread::Builder::new().stack_size(512 << 10);
    let modules = thread::scope(|scope| builder.spawn_scoped(scope, work).unwrap().join().unwrap());
    disassemble(&modules.stages[Stage::Fragment])
}

fn fragment_on_a_small_stack(program: &Program) -> String {
    on_a_small_stack(|| translate(program, NATIVE))
}

#[test]
fn nesting_does_not_overflow_a_small_stack() {
    // On either side of the depth at which translation moves to a stack of its own.
    for depth in [36, 120] {
        let loops = "while (c < u) ".repeat(depth) + "c++;";
        assert_eq!(fragment_on_a_small_stack(&program("", &loops)).matches("OpLoopMerge").count(), depth);
        let calls = format!("c = {}u{};", "f(".repeat(depth), ")".repeat(depth));
        let text = fragment_on_a_small_stack(&program("float f(float x) { return x; }", &calls));
        assert_eq!(text.matches("OpFunctionCall %float").count(), depth);
    }
}

#[test]
fn the_deepest_shaders_that_compile_translate() {
    for (body, instruction, count) in [
        ("while (c < u) ".repeat(1000) + "c++;", "OpLoopMerge", 1000),
        (format!("c = u{};", " + u".repeat(20_000)), "OpFAdd", 20_000),
        (format!("c = {}u;", "- ".repeat(10_000)), "OpFNegate", 10_000),
    ] {
        // The validator would take minutes over the loops.
        let text = on_a_small_stack(|| glesvk_spirv::translate(&program("", &body), &NATIVE).unwrap());
        assert_eq!(text.matches(instruction).count(), count);
    }
}

#[test]
fn chains_are_longer_than_spirv_lets_branches_nest() {
    for (link, end) in [("if (c < u) c++; else ", ";"), ("c < u ? c++ : ", "c;")] {
        let text = fragment_on_a_small_stack(&program("", &(link.repeat(1100) + end)));
        assert_eq!(text.matches("OpFAdd").count(), 1100);
    }
}

#[test]
fn the_deepest_structure_is_valid() {
    let structures: String = (1..120).map(|n| format!("struct S{n} {{ S{} a[1]; }};", n - 1)).collect();
    let declarations = format!("struct S0 {{ mat2 m[1]; }}; {structures} uniform S119 s; S119 copy[1];");
    let body = format!("copy[0] = s; c = copy[0]{}.m[0][1][1];", ".a[int(u)]".repeat(119));
    assert!(fragment_on_a_small_stack(&program(&declarations, &body)).contains("OpAccessChain"));
}

#[test]
fn a_long_chain_of_calls_needs_no_stack() {
    let chain: String = (1..=200).map(|n| format!("void f{n}() {{ f{}(); }}\n", n - 1)).collect();
    let text = fragment_on_a_small_stack(&program(&format!("void f0() {{ c = u; }} {chain}"), "f200();"));
    assert_eq!(text.matches("OpFunctionEnd").count(), 202);
}

#[test]
fn the_largest_instructions_that_link_are_valid() {
    let members: String = (0..16_383).map(|n| format!("bool m{n};")).collect();
    let labels: String = (0..16_383).map(|n| format!("case {n}:")).collect();
    let declarations = format!(
        "struct S {{ {members} }} s; const int list[] = int[](0{}); void f(int{}) {{}}",
        ",0".repeat(65_531),
        ", int".repeat(254)
    );
    let body = format!("f(0{}); switch (list[int(u)]) {{ {labels} c = float(s.m0); }}", ",0".repeat(254));
    let words = translate(&program(&declarations, &body), NATIVE).stages[Stage::Fragment].clone();
    let longest_composite = u32::from(u16::MAX) << 16 | spirv::Op::ConstantComposite as u32;
    assert!(words.contains(&longest_composite));
}

#[test]
fn a_sampler_in_arrays_of_one_element_needs_no_switch() {
    let structures: String = (0..15).map(|n| format!("struct S{} {{ S{n} a[1]; }};", n + 1)).collect();
    let parameters = vec!["sampler2D"; 100].join(",");
    let arguments = vec![format!("s{}.t", ".a[i]".repeat(15)); 100].join(",");
    let fragment = format!(
        "struct S0 {{ sampler2D t; }}; {structures} uniform S15 s; uniform int i;
        void f({parameters}) {{}} void main() {{ f({arguments}); }}"
    );
    let text = fragment_on_a_small_stack(&link(EMPTY_MAIN, &fragment, &LinkOptions::default()));
    assert_eq!((text.matches("OpSwitch").count(), text.matches("OpFunctionCall").count()), (0, 1));
}
