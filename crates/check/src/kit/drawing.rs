//! Colours, areas, and quads that need no vertex data.

use super::*;

/// Of the surface and of every target, in pixels.
pub const SIDE: i32 = 32;
pub const HALF: i32 = SIDE / 2;

pub type Rgba = [u8; 4];
/// What a target starts with.
pub const BLANK: Rgba = [0; 4];
pub const RED: Rgba = [255, 0, 0, 255];
pub const GREEN: Rgba = [0, 255, 0, 255];
pub const BLUE: Rgba = [0, 0, 255, 255];
pub const WHITE: Rgba = [255; 4];

/// Left, bottom, width and height.
pub type Area = [i32; 4];
pub const ALL: Area = [0, 0, SIDE, SIDE];
pub const LEFT: Area = [0, 0, HALF, SIDE];
pub const RIGHT: Area = [HALF, 0, HALF, SIDE];
/// Off centre both ways, so that a flip shows.
pub const PATCH: Area = [3, 5, 9, 7];
/// In the order of a 2 by 2 texture's texels.
pub const QUARTERS: [(Area, Rgba); 4] = [
    ([0, 0, HALF, HALF], RED),
    ([HALF, 0, HALF, HALF], GREEN),
    ([0, HALF, HALF, HALF], BLUE),
    ([HALF, HALF, HALF, HALF], WHITE),
];

/// Four vertices make a counter-clockwise strip over `area`. The depth goes from left to right.
pub const QUAD_SHADER: &str = "
    uniform vec4 area;
    uniform vec2 depths;
    out vec2 uv;
    void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
        gl_Position = vec4(vec3(area.xy + area.zw * uv, mix(depths.x, depths.y, uv.x)) * 2.0 - 1.0, 1.0);
    }";

pub fn contains([left, bottom, width, height]: Area, x: i32, y: i32) -> bool {
    (left..left + width).contains(&x) && (bottom..bottom + height).contains(&y)
}

pub fn to_floats(color: Rgba) -> [f32; 4] {
    color.map(|channel| f32::from(channel) / 255.0)
}

pub fn to_bytes(color: [f32; 4]) -> Rgba {
    color.map(|channel| (channel * 255.0).round() as u8)
}

/// The clip coordinate of a pixel's centre.
pub fn centre(pixel: i32) -> f32 {
    (pixel as f32 + 0.5) / HALF as f32 - 1.0
}

/// The fragment shader may read `uv`, which goes from 0 to 1 over a quad.
pub fn use_quad_program(fragment: &str) {
    use_program(QUAD_SHADER, &format!("in vec2 uv;\n{fragment}"));
}

/// For quads whose colour is `expression`.
pub fn use_expression(declarations: &str, expression: &str) {
    use_quad_program(&format!("{declarations}\nout vec4 color; void main() {{ color = {expression}; }}"));
}

/// For quads in a [`value_target`], where `expression` may use the integer `pixel`.
pub fn use_value_expression(declarations: &str, expression: &str) {
    use_quad_program(&format!(
        "{declarations}
        out uvec4 bits;
        void main() {{ ivec2 pixel = ivec2(gl_FragCoord.xy); bits = floatBitsToUint(vec4({expression})); }}"
    ));
}

pub fn use_color(color: Rgba) {
    use_expression("uniform vec4 tint;", "tint");
    set_vectors("tint", &[to_floats(color)]);
}

/// Depths go from 0 to 1, as in the depth buffer.
pub fn sloped_quad(area: Area, [left, right]: [f32; 2]) {
    set_vectors("area", &[area.map(|pixels| pixels as f32 / SIDE as f32)]);
    glUniform2f(uniform("depths"), left, right);
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
}

pub fn quad(area: Area) {
    sloped_quad(area, [0.5; 2]);
}

pub fn fill(area: Area, color: Rgba) {
    fill_at(0.5, area, color);
}

pub fn fill_at(depth: f32, area: Area, color: Rgba) {
    use_color(color);
    sloped_quad(area, [depth; 2]);
}

pub fn fill_quarters() {
    QUARTERS.into_iter().for_each(|(area, color)| fill(area, color));
}

/// Draws the bound texture.
pub fn show_texture(area: Area) {
    use_expression("uniform sampler2D image;", "texture(image, uv)");
    quad(area);
}

pub fn clear(color: Rgba) {
    let [red, green, blue, alpha] = to_floats(color);
    glClearColor(red, green, blue, alpha);
    glClear(gl::COLOR_BUFFER_BIT);
}

pub fn clear_all() {
    glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
}

pub fn scissored([x, y, width, height]: Area, work: impl FnOnce()) {
    glEnable(gl::SCISSOR_TEST);
    glScissor(x, y, width, height);
    work();
    glDisable(gl::SCISSOR_TEST);
}

/// Makes the stencil buffer visible.
pub fn fill_where_stencil(value: i32, color: Rgba) {
    glDisable(gl::DEPTH_TEST);
    glEnable(gl::STENCIL_TEST);
    glStencilFunc(gl::EQUAL, value, 0xff);
    glStencilOp(gl::KEEP, gl::KEEP, gl::KEEP);
    fill(ALL, color);
}

/// Makes the depth buffer visible.
pub fn fill_where_deeper(depth: f32, color: Rgba) {
    glEnable(gl::DEPTH_TEST);
    glDepthFunc(gl::LESS);
    glDepthMask(0);
    fill_at(depth, ALL, color);
}
