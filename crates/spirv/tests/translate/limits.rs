//! Shaders far larger or deeper than real ones.

use std::thread;

use glesvk_glsl::{LinkOptions, Program};

use crate::support::*;

fn program(declarations: &str, body: &str) -> Program {
    let fragment = es3(&format!("uniform float u; out float c; {declarations} void main() {{ {body} }}"));
    link(&es3(EMPTY_MAIN), &fragment, &LinkOptions::default())
}

fn fragment_on_a_small_stack(program: &Program) -> String {
    let work = || translate(program, NATIVE).stages[Stage::Fragment].clone();
    let builder = thread::Builder::new().stack_size(512 << 10);
    disassemble(&thread::scope(|scope| builder.spawn_scoped(scope, work).unwrap().join().unwrap()))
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
    let sum = format!("c = u{};", " + u".repeat(1000));
    assert_eq!(fragment_on_a_small_stack(&program("", &sum)).matches("OpFAdd").count(), 1000);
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
