//! The shaders of a state: its [`Key`], the words that name it in caches and packs, and its GLSL.

/// Adds a line of GLSL.
macro_rules! emit {
    ($text:expr, $($line:tt)+) => {
        $crate::shader::add_line(&mut $text, format_args!($($line)+))
    };
}

mod fragment;
mod key;
mod vertex;
mod words;

use glesvk_stages::Stage;

pub use self::key::{Coordinates, Features, Key, UnitKey};
use crate::textures::Target;

/// The GLSL for the words of one stage's state. `None` unless this release would write those very words.
pub fn generate(stage: Stage, words: &str) -> Option<String> {
    let key = Key::parse(words).filter(|key| key.words(stage) == words)?;
    Some(if stage == Stage::Vertex { vertex::shader(&key) } else { fragment::shader(&key) })
}

#[inline(never)]
fn add_line(text: &mut String, line: std::fmt::Arguments<'_>) {
    *text += &format!("{line}\n");
}

/// The declarations of what passes between the stages. `direction` is `in` or `out`.
fn varyings(key: &Key, direction: &str) -> String {
    let mut text = String::new();
    let interpolation = if key.has(Features::FLAT) { "flat" } else { "smooth" };
    emit!(text, "{interpolation} {direction} mediump vec4 front_color;");
    if key.has(Features::TWO_SIDED) {
        emit!(text, "{interpolation} {direction} mediump vec4 back_color;");
    }
    for (index, _) in key.units().filter(|(_, unit)| !unit.coordinates.contains(Coordinates::SPRITE)) {
        emit!(text, "{direction} highp vec3 coordinates{index};");
    }
    for plane in key.clip_planes() {
        emit!(text, "{direction} highp float clip_distance{plane};");
    }
    for (features, declaration) in [
        (Features::FOG, "float eye_depth"),
        (Features::SMOOTH_POINTS | Features::FADED_POINTS, "float point_diameter"),
        (Features::FADED_POINTS, "float point_fade"),
        (Features::SMOOTH_LINES, "vec3 line_position"),
    ] {
        if key.has(features) {
            emit!(text, "{direction} highp {declaration};");
        }
    }
    text
}

/// The components of a texture coordinate that a target needs: a direction, or s, t and their divisor.
fn components(target: Target) -> &'static str {
    if target == Target::CubeMap { "stp" } else { "stq" }
}
