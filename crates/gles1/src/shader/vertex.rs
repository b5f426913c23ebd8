//! The vertex shader. `draw/uniforms.rs` says what is in each uniform.

use super::{Coordinates, Features, Key, components, varyings};
use crate::state::arrays::Array;
use crate::state::lighting::LightKind;
use crate::state::{MAX_PALETTE_MATRICES, MAX_TEXTURE_UNITS};

/// The linker drops what a shader does not read.
fn declarations(key: &Key) -> String {
    let mut text = String::from("#version 300 es\n");
    for (array, declaration) in [
        (Array::Position, "vec4 position"),
        (Array::Normal, "vec3 normal"),
        (Array::Color, "vec4 color"),
        (Array::PointSize, "float point_size"),
        (Array::Weights, "vec4 weights"),
        (Array::MatrixIndices, "vec4 matrix_indices"),
    ] {
        emit!(text, "layout(location = {}) in {declaration};", array.attribute(0));
    }
    emit!(text, "uniform mat4 transform, modelview, projection, palette[{MAX_PALETTE_MATRICES}];");
    emit!(text, "uniform mat3 normal_matrix;");
    emit!(text, "uniform vec4 material[5], points[2], rectangle[{}];", 3 + MAX_TEXTURE_UNITS);
    for (index, _) in key.units() {
        emit!(text, "layout(location = {}) in vec4 given{index};", Array::Coordinates.attribute(index));
        emit!(text, "uniform mat4 texture_matrix{index};");
    }
    for (index, _) in key.lights() {
        emit!(text, "uniform vec4 light{index}[6];");
    }
    for plane in key.clip_planes() {
        emit!(text, "uniform vec4 clip_plane{plane};");
    }
    // Programs draw in several passes with different state, and count on equal depths.
    text + &varyings(key, "out") + "invariant gl_Position;\n"
}

pub fn shader(key: &Key) -> String {
    let mut text = declarations(key);
    if key.has(Features::LIGHTING) {
        text += &lighting_function(key);
    }
    let body = if key.has(Features::RECTANGLE) { rectangle(key) } else { vertex(key) };
    emit!(text, "void main() {{\n{body}}}");
    text
}

fn rectangle(key: &Key) -> String {
    let mut text = String::new();
    emit!(text, "    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);");
    emit!(text, "    gl_Position = vec4(mix(rectangle[0].xy, rectangle[0].zw, corner), rectangle[1].x, 1.0);");
    emit!(text, "    front_color = clamp(rectangle[2], 0.0, 1.0);");
    for (index, unit) in key.units() {
        let (crop, components) = (format!("rectangle[{}]", 3 + index), components(unit.target));
        emit!(text, "    coordinates{index} = vec4(mix({crop}.xy, {crop}.zw, corner), 0.0, 1.0).{components};");
    }
    if key.has(Features::FOG) {
        emit!(text, "    eye_depth = 0.0;");
    }
    text
}

fn vertex(key: &Key) -> String {
    let mut text = transformation(key);
    if key.has(Features::LIGHTING) {
        emit!(text, "    front_color = lit(eye.xyz / eye.w, eye_normal);");
    } else {
        emit!(text, "    front_color = clamp(color, 0.0, 1.0);");
    }
    if key.has(Features::TWO_SIDED) {
        emit!(text, "    back_color = lit(eye.xyz / eye.w, -eye_normal);");
    }
    for (index, unit) in key.units().filter(|(_, unit)| !unit.coordinates.contains(Coordinates::SPRITE)) {
        let source = if unit.coordinates.contains(Coordinates::NORMAL_MAP) {
            format!("vec4(eye_normal, given{index}.q)")
        } else if unit.coordinates.contains(Coordinates::REFLECTION_MAP) {
            format!("vec4(reflect(normalize(eye.xyz), eye_normal), given{index}.q)")
        } else {
            format!("given{index}")
        };
        let matrix =
            if unit.coordinates.contains(Coordinates::MATRIX) { &format!("texture_matrix{index} * ") } else { "" };
        emit!(text, "    coordinates{index} = ({matrix}{source}).{};", components(unit.target));
    }
    for plane in key.clip_planes() {
        emit!(text, "    clip_distance{plane} = dot(clip_plane{plane}, eye);");
    }
    if key.has(Features::FOG) {
        emit!(text, "    eye_depth = eye.z / eye.w;");
    }
    if key.has(Features::SMOOTH_LINES) {
        emit!(text, "    line_position = gl_Position.xyw;");
    }
    if key.has(Features::POINTS) { text + &point_size(key) } else { text }
}

/// Sets `gl_Position`, and `eye` and `eye_normal` as far as they are needed.
fn transformation(key: &Key) -> String {
    let mut text = String::new();
    if key.blended_matrices == 0 {
        emit!(text, "    gl_Position = transform * position;");
        let eye = if key.reads_eye_position() { "modelview * position" } else { "vec4(0.0, 0.0, 0.0, 1.0)" };
        emit!(text, "    vec4 eye = {eye};");
        if key.reads_normals() {
            emit!(text, "    vec3 eye_normal = normal_matrix * normal;");
        }
    } else {
        emit!(text, "    vec4 eye = vec4(0.0);\n    vec3 eye_normal = vec3(0.0);\n    mat4 bone;\n    mat3 cofactors;");
        for unit in 0..key.blended_matrices {
            emit!(text, "    bone = palette[int(matrix_indices[{unit}]) & {}];", MAX_PALETTE_MATRICES - 1);
            emit!(text, "    eye += weights[{unit}] * (bone * position);");
            if key.reads_normals() {
                emit!(text, "    cofactors = mat3(cross(bone[1].xyz, bone[2].xyz), cross(bone[2].xyz, bone[0].xyz),");
                emit!(text, "                     cross(bone[0].xyz, bone[1].xyz));");
                emit!(text, "    if (weights[{unit}] != 0.0)");
                emit!(
                    text,
                    "        eye_normal += weights[{unit}] / dot(bone[0].xyz, cofactors[0]) * (cofactors * normal);"
                );
            }
        }
        emit!(text, "    gl_Position = projection * eye;");
    }
    if key.has(Features::NORMALIZE) {
        emit!(text, "    eye_normal *= inversesqrt(max(dot(eye_normal, eye_normal), 1e-30));");
    }
    text
}

fn lighting_function(key: &Key) -> String {
    let mut text = String::from(
        "// GL has zero to the power of zero as one.
float power(float base, float exponent) { return base > 0.0 ? pow(base, exponent) : float(exponent == 0.0); }
vec4 lit(vec3 eye, vec3 facing) {
    vec3 ambient = material[4].rgb, diffuse = vec3(0.0), specular = vec3(0.0), toward;
    float strength, range, cosine;
",
    );
    for (index, kind) in key.lights() {
        let light = format!("light{index}");
        if kind.contains(LightKind::POSITIONAL) {
            emit!(
                text,
                "    toward = {light}[3].xyz - eye;\n    range = length(toward);\n    toward /= max(range, 1e-30);"
            );
        } else {
            emit!(text, "    toward = {light}[3].xyz;");
        }
        if kind.contains(LightKind::ATTENUATED) {
            emit!(text, "    strength = 1.0 / dot({light}[5].xyz, vec3(1.0, range, range * range));");
        } else {
            emit!(text, "    strength = 1.0;");
        }
        if kind.contains(LightKind::SPOT) {
            emit!(text, "    cosine = max(-dot(toward, {light}[4].xyz), 0.0);");
            emit!(text, "    strength *= cosine >= {light}[4].w ? power(cosine, {light}[5].w) : 0.0;");
        }
        emit!(text, "    ambient += strength * {light}[0].rgb;");
        emit!(text, "    cosine = dot(facing, toward);");
        emit!(text, "    strength *= float(cosine > 0.0);");
        emit!(text, "    diffuse += strength * cosine * {light}[1].rgb;");
        emit!(text, "    cosine = dot(facing, normalize(toward + vec3(0.0, 0.0, 1.0)));");
        emit!(text, "    specular += strength * power(cosine, material[3].w) * {light}[2].rgb;");
    }
    let (ambient, diffuse) =
        if key.has(Features::COLOR_MATERIAL) { ("color", "color") } else { ("material[0]", "material[1]") };
    emit!(text, "    vec3 reflected = ambient * {ambient}.rgb + diffuse * {diffuse}.rgb + specular * material[2].rgb;");
    emit!(text, "    return clamp(vec4(material[3].rgb + reflected, {diffuse}.a), 0.0, 1.0);\n}}");
    text
}

fn point_size(key: &Key) -> String {
    let mut text = String::new();
    // A point goes when its centre leaves the viewport. Vulkan lets a device draw what is still inside.
    emit!(
        text,
        "    if (any(greaterThan(abs(gl_Position.xy), gl_Position.ww))) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);"
    );
    emit!(text, "    float size = {};", if key.has(Features::POINT_SIZE_ARRAY) { "point_size" } else { "points[0].x" });
    if key.has(Features::ATTENUATED_POINTS) {
        emit!(text, "    float range = length(eye.xyz / eye.w);");
        emit!(text, "    size *= inversesqrt(dot(points[1].xyz, vec3(1.0, range, range * range)));");
    }
    emit!(text, "    size = min(max(size, points[0].y), points[0].z);");
    if key.has(Features::FADED_POINTS) {
        emit!(text, "    point_fade = size < points[0].w ? size * size / (points[0].w * points[0].w) : 1.0;");
        emit!(text, "    size = max(size, points[0].w);");
    }
    if key.has(Features::ALIASED_POINTS) {
        emit!(text, "    size = floor(size + 0.5);");
    }
    if key.has(Features::SMOOTH_POINTS) {
        emit!(text, "    size += 1.0;");
    }
    emit!(text, "    gl_PointSize = clamp(size, 1.0, points[1].w);");
    if key.has(Features::SMOOTH_POINTS | Features::FADED_POINTS) {
        emit!(text, "    point_diameter = gl_PointSize;");
    }
    text
}
