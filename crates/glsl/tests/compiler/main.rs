//! The compiler and linker, through their public interface.

mod bounds;
mod es310;
mod es320;
mod folding;
mod linking;
mod log;
mod pipelines;
mod preprocessor;
mod properties;
mod resources;
mod rules;
mod tree;

use std::sync::Arc;

use glesvk_glsl::*;

const ES100: &str = "precision mediump float;\n";
const ES300: &str = "#version 300 es\nprecision mediump float;\n";

const ES310: &str = "#version 310 es\nprecision mediump float;\n";
const ES320: &str = "#version 320 es\nprecision mediump float;\n";

/// Each stage is its declarations and the body of `main`, separated by `|`. It gets the layout that it needs, unless it
/// starts with one.
fn link_stages(stages: &[(Stage, &str)], options: &LinkOptions) -> Result<Program, String> {
    let shader = |&(stage, text): &(Stage, &str)| {
        let layout = match stage {
            _ if text.starts_with("layout(")
                && text.split(';').next().is_some_and(|first| first.ends_with(") in") || first.ends_with(") out")) =>
            {
                ""
            }
            Stage::TessControl => "layout(vertices = 3) out;",
            Stage::TessEvaluation => "layout(triangles) in;",
            Stage::Geometry => "layout(triangles) in; layout(points, max_vertices = 1) out;",
            Stage::Compute => "layout(local_size_x = 1) in;",
            Stage::Vertex | Stage::Fragment => "",
        };
        let (declarations, body) = text.split_once('|').unwrap_or((text, ""));
        let source = format!("{ES320}{layout}{declarations} void main() {{ {body} }}");
        let options = Options { limits: options.limits, ..Options::default() };
        let compiled = compile(stage, &[source.as_bytes()], &options);
        compiled.shader.unwrap_or_else(|| panic!("rejected:\n{source}\n{}", compiled.log))
    };
    link(&stages.iter().map(shader).collect::<Vec<_>>(), options)
}

#[track_caller]
fn fails_with(outcome: Result<Program, String>, message: &str) {
    let log = outcome.err().unwrap_or_else(|| panic!("linked, where \"{message}\" was expected"));
    assert!(log.contains(message), "expected \"{message}\" in:\n{log}");
}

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
