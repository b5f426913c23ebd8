//! What the typed tree promises to its consumers.

use super::*;

fn statement_expressions(shader: &Shader) -> impl Iterator<Item = &Expression> {
    main_body(shader).iter().map(|statement| match statement {
        Statement::Expression(expression) => &shader.expressions[*expression],
        other => panic!("{other:?}"),
    })
}

#[test]
fn precision_comes_from_the_operands() {
    let source = "lowp float l; highp int h; lowp int i; float m; uniform sampler2D s; void main() {
        l * 2.0; l + m; i << h; vec2(l, h); l = m; texture(s, vec2(m)); textureSize(s, i); floatBitsToInt(l); l < m; 1.0; }";
    let shader = valid(Stage::Fragment, &format!("{ES300}{source}"));
    let (low, medium, high) = (Some(Precision::Low), Some(Precision::Medium), Some(Precision::High));
    let precisions: Vec<_> = statement_expressions(&shader).map(|expression| expression.precision).collect();
    assert_eq!(precisions, [low, medium, low, high, low, low, high, high, None, None]);
}

#[test]
fn side_effects_are_marked_and_never_folded_away() {
    let source = "float x; int[2] f() { return int[](1, 2); }
        void main() { -x; 1.0 + x++; modf(1.5, x); f().length(); x < 0.0 && x-- > 0.0; }";
    let shader = valid(Stage::Vertex, &format!("{ES300}{source}"));
    assert!(
        statement_expressions(&shader)
            .map(|expression| expression.has_side_effects)
            .eq([false, true, true, true, true])
    );
}

#[test]
fn only_what_main_reaches_is_active() {
    let source = "uniform float used, unreached, unused; void b(); void a() { b(); } void dead() { unreached; }
        void main() { a(); b(); } void b() { used; }";
    let shader = valid(Stage::Vertex, source);
    assert!(
        shader.call_order.iter().map(|&function| shader.name(shader.functions[function].name)).eq(["b", "a", "main"])
    );
    let uses = shader.variables.iter().map(|(_, variable)| (variable.referenced, variable.active));
    assert!(uses.eq([(true, true), (true, false), (false, false)]));
}

#[test]
fn texture_arguments_are_sorted_by_their_meaning() {
    let source = "uniform sampler2D s; void main() { textureProjOffset(s, vec3(1), ivec2(2, -3), 4.0); }";
    let shader = valid(Stage::Fragment, &format!("{ES300}{source}"));
    let ExpressionKind::Texture(lookup) = &statement_expressions(&shader).next().unwrap().kind else { panic!() };
    assert_eq!(lookup.offset, Some([2, -3, 0]));
    let TextureOperation::Sample { projective: true, level: Level::Bias(bias), .. } = lookup.operation else {
        panic!()
    };
    assert_eq!(shader.expressions[bias].ty, Type::FLOAT);
}
