//! The fragment shader. `draw/uniforms.rs` says what is in each uniform.

use glesvk_gles::base::compare::CompareFunc;

use super::{Coordinates, Features, Key, varyings};
use crate::state::environment::{Argument, Combiner, Function, Operand, Source};
use crate::state::fog::FogMode;
use crate::state::fragment::Operation;
use crate::textures::Target;

fn declarations(key: &Key) -> String {
    let mut text = String::from("#version 300 es\n");
    if key.units().any(|(_, unit)| unit.target == Target::External) {
        emit!(text, "#extension GL_OES_EGL_image_external_essl3 : require");
    }
    emit!(text, "precision mediump float;");
    emit!(text, "uniform highp vec4 fog[2], alpha_reference, line[2], logic[2];");
    for (index, unit) in key.units() {
        let sampler = match unit.target {
            Target::D2 => "sampler2D",
            Target::CubeMap => "samplerCube",
            Target::External => "samplerExternalOES",
        };
        emit!(text, "uniform mediump {sampler} texture{index};\nuniform vec4 constant{index};");
    }
    if key.logic_op.is_some() {
        emit!(text, "uniform highp sampler2DArray destination;");
    }
    text + &varyings(key, "in") + "out vec4 color;\n"
}

pub fn shader(key: &Key) -> String {
    let mut text = declarations(key) + "void main() {\n";
    let primary =
        if key.has(Features::TWO_SIDED) { "gl_FrontFacing ? front_color : back_color" } else { "front_color" };
    emit!(text, "    vec4 primary = {primary}, previous = primary;");
    text += &texturing(key);
    if let Some(mode) = key.fog {
        let clearness = match mode {
            FogMode::Linear => "(fog[1].x - abs(eye_depth)) * fog[1].y",
            FogMode::Exp => "exp(-fog[1].z * abs(eye_depth))",
            FogMode::Exp2 => "exp(-fog[1].z * fog[1].z * eye_depth * eye_depth)",
        };
        emit!(text, "    previous.rgb = mix(fog[0].rgb, previous.rgb, clamp({clearness}, 0.0, 1.0));");
    }
    text += &coverage(key);
    // Nothing is discarded until every derivative has been taken.
    for plane in key.clip_planes() {
        emit!(text, "    if (clip_distance{plane} < 0.0) discard;");
    }
    if key.has(Features::ALPHA_TO_ONE) {
        emit!(text, "    previous.a = 1.0;");
    }
    if let Some(func) = key.alpha_test {
        // Both sides are in 255ths, as in the framebuffer, so that values which look equal are.
        emit!(text, "    float alpha = floor(previous.a * 255.0 + 0.5);");
        emit!(text, "    if ({}) discard;", failure(func));
    }
    if let Some(operation) = key.logic_op {
        emit!(text, "    vec4 below = texelFetch(destination, ivec3(gl_FragCoord.xy - logic[1].xy, 0), 0);");
        emit!(text, "    ivec4 s = ivec4(previous * logic[0] + 0.5), d = ivec4(below * logic[0] + 0.5);");
        emit!(text, "    previous = vec4(({}) & ivec4(logic[0])) / logic[0];", logic(operation));
    }
    text + "    color = previous;\n}\n"
}

fn texturing(key: &Key) -> String {
    let mut text = String::new();
    for (index, unit) in key.units() {
        let lookup = match (unit.target, unit.coordinates.contains(Coordinates::SPRITE)) {
            (Target::CubeMap, true) => format!("texture(texture{index}, vec3(gl_PointCoord, 0.0))"),
            (Target::CubeMap, false) => format!("texture(texture{index}, coordinates{index})"),
            (_, true) => format!("texture(texture{index}, gl_PointCoord)"),
            (_, false) => format!("textureProj(texture{index}, coordinates{index})"),
        };
        emit!(text, "    vec4 texel{index} = {lookup};");
    }
    for (index, unit) in key.units() {
        let Some([rgb, alpha]) = &unit.combiners else { continue };
        let color = combined(rgb, index);
        let result = match rgb.function {
            Function::Dot3Rgba => color,
            _ => format!("vec4(({color}).rgb, ({}).a)", combined(alpha, index)),
        };
        emit!(text, "    previous = clamp({result}, 0.0, 1.0);");
    }
    text
}

/// A `vec4`, of which the caller takes the part that the combiner is for.
fn combined(combiner: &Combiner, unit: usize) -> String {
    let [first, second, third] = combiner.arguments.map(|given| argument(given, unit));
    let value = match combiner.function {
        Function::Replace => first,
        Function::Modulate => format!("{first} * {second}"),
        Function::Add => format!("{first} + {second}"),
        Function::AddSigned => format!("{first} + {second} - 0.5"),
        Function::Interpolate => format!("mix({second}, {first}, {third})"),
        Function::Subtract => format!("{first} - {second}"),
        Function::Dot3Rgb | Function::Dot3Rgba => format!("vec4(4.0 * dot({first}.rgb - 0.5, {second}.rgb - 0.5))"),
    };
    if combiner.scale == 1 { value } else { format!("({value}) * {}.0", combiner.scale) }
}

fn argument((source, operand): Argument, unit: usize) -> String {
    let value = match source {
        Source::Constant => &format!("constant{unit}"),
        Source::Primary => "primary",
        Source::Previous => "previous",
        _ => &format!("texel{}", source.named_unit().unwrap_or(unit)),
    };
    match operand {
        Operand::Color => value.to_owned(),
        Operand::OneMinusColor => format!("(1.0 - {value})"),
        Operand::Alpha => format!("{value}.aaaa"),
        Operand::OneMinusAlpha => format!("(1.0 - {value}.aaaa)"),
    }
}

/// Smooth points and lines are drawn too large, and fade over the pixel that their edge runs through.
fn coverage(key: &Key) -> String {
    let mut text = String::new();
    if key.has(Features::SMOOTH_POINTS) {
        emit!(text, "    float coverage = (0.5 - length(gl_PointCoord - 0.5)) * point_diameter;");
    } else if key.has(Features::SMOOTH_LINES) {
        emit!(text, "    highp vec2 on_line = line_position.xy / line_position.z * line[0].xy + line[0].zw;");
        emit!(text, "    highp vec2 by_x = dFdx(on_line), by_y = dFdy(on_line);");
        emit!(text, "    highp vec2 along = normalize(dot(by_x, by_x) > dot(by_y, by_y) ? by_x : by_y);");
        emit!(text, "    float coverage = line[1].x - abs(dot(gl_FragCoord.xy - on_line, vec2(-along.y, along.x)));");
    }
    if key.has(Features::SMOOTH_POINTS | Features::SMOOTH_LINES) {
        emit!(text, "    if (coverage <= 0.0) discard;\n    previous.a *= min(coverage, 1.0);");
    }
    if key.has(Features::ROUND_POINTS) {
        emit!(text, "    if ((length(gl_PointCoord - 0.5) - 0.5) * point_diameter > 0.25) discard;");
    }
    if key.has(Features::FADED_POINTS) {
        emit!(text, "    previous.a *= point_fade;");
    }
    text
}

fn failure(func: CompareFunc) -> &'static str {
    match func {
        CompareFunc::Never => "true",
        CompareFunc::Less => "alpha >= alpha_reference.x",
        CompareFunc::Equal => "alpha != alpha_reference.x",
        CompareFunc::LessOrEqual => "alpha > alpha_reference.x",
        CompareFunc::Greater => "alpha <= alpha_reference.x",
        CompareFunc::NotEqual => "alpha == alpha_reference.x",
        CompareFunc::GreaterOrEqual => "alpha < alpha_reference.x",
        CompareFunc::Always => "false",
    }
}

/// The bits of an operation's number are its truth table.
fn logic(operation: Operation) -> String {
    let cases = ["s & d", "s & ~d", "~s & d", "~s & ~d"].into_iter().enumerate();
    let chosen = cases.filter(|(bit, _)| operation as usize >> bit & 1 != 0);
    chosen.fold("ivec4(0)".to_owned(), |sum, (_, case)| sum + " | " + case)
}
