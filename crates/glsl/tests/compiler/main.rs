//! The compiler and linker, through their public interface.

mod bounds;
mod folding;
mod linking;
mod log;
mod preprocessor;
mod properties;
mod rules;
mod tree;

use std::sync::Arc;

use glesvk_glsl::*;

const ES100: &str = "precision mediump float;\n";
const ES300: &str = "#version 300 es\nprecision mediump float;\n";

fn compile_text(stage: Stage, source: &str) -> Compiled {
    compile(stage, &[source.as_bytes()], &Options::default())
}

#[track_caller]
fn valid(stage: Stage, source: &str) -> Arc<Shader> {
    let compiled = compile_text(stage, source);
    compiled.shader.unwrap_or_else(|| panic!("rejected:\n{source}\n{}", compiled.log))
}

/// Asserts that the source is rejected, and that the first error says `message`.
#[track_caller]
fn invalid(stage: Stage, source: &str, message: &str) {
    let compiled = compile_text(stage, source);
    assert!(compiled.shader.is_none(), "accepted:\n{source}");
    let first = compiled.log.lines().find(|line| line.starts_with("ERROR")).unwrap_or_default();
    assert!(first.contains(message), "expected \"{message}\" for:\n{source}\n{}", compiled.log);
}

fn main_body(shader: &Shader) -> &Block {
    &shader.functions[*shader.call_order.last().unwrap()].body
}

/// The constant that the first statement of `main` assigns or initialises with.
#[track_caller]
fn first_constant(shader: &Shader) -> Vec<Scalar> {
    let (Statement::Declare { value, .. } | Statement::Expression(value)) = main_body(shader)[0] else {
        panic!("main starts with {:?}", main_body(shader)[0]);
    };
    match shader.expressions[value].kind {
        ExpressionKind::Constant(constant) => shader.constant(constant).to_vec(),
        ref other => panic!("not folded: {other:?}"),
    }
}
