//! Shaders far larger or deeper than real ones.

use std::thread;

use glesvk_glsl::{LinkOptions, Program};
use glesvk_spirv::Error;

use crate::support::*;

fn program(declarations: &str, body: &str) -> Program {
    let fragment = es3(&format!("uniform float u; out float c; {declarations} void main() {{ {body} }}"));
    link(&es3(EMPTY_MAIN), &fragment, &LinkOptions::default())
}

fn fragment_on_a_small_stack(program: &Program) -> String {
    let work = || translate(program, NATIVE).fragment;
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
    assert_eq!(text.matches("OpFunctionEnd").count(), 203);
}

#[track_caller]
fn assert_refused(declarations: &str, body: &str, reason: &str) {
    let error = glesvk_spirv::translate(&program(declarations, body), &NATIVE).unwrap_err();
    assert!(matches!(&error, Error::Limit(message) if message.contains(reason)), "{error}");
}

#[test]
fn comparing_huge_arrays_again_and_again_is_refused() {
    assert_refused("vec4 a[4000], b[4000];", &"c += float(a == b);".repeat(200), "operations");
}

#[test]
fn a_multitude_of_globals_is_refused() {
    let chain: String = (1..=2100).map(|n| format!("int g{n}; void f{n}() {{ f{}(); g{n}++; }}\n", n - 1)).collect();
    assert_refused(&format!("void f0() {{}} {chain}"), "f2100();", "functions times");

    let globals: String = (0..65_001).map(|n| format!("int g{n} = 0;\n")).collect();
    assert_refused(&globals, "", "uses more than");
}

#[test]
fn what_one_instruction_cannot_hold_is_refused() {
    let parameters: Vec<String> = (0..9).map(|n| format!("sampler2D s{n}[16]")).collect();
    let function = format!("uniform sampler2D s[16]; void f({}) {{}}", parameters.join(", "));
    assert_refused(&function, &format!("f({});", ["s"; 9].join(", ")), "parameters");

    let list = format!("struct S {{ int list[65535]; }} s = S(int[](0{}));", ",0".repeat(65_534));
    assert_refused(&list, "c = float(s.list[0]);", "elements");

    let members: String = (0..16_384).map(|n| format!("float m{n};")).collect();
    assert_refused(&format!("struct S {{ {members} }} s;"), "c = s.m0;", "members");

    let labels: String = (0..16_384).map(|n| format!("case {n}:")).collect();
    assert_refused("", &format!("switch (int(u)) {{ {labels} c = u; }}"), "labels");
}
