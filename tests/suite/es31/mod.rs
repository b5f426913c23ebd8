//! What OpenGL ES 3.1 adds.

mod attributes;
mod compute;
mod images;
mod indirect;
mod pipelines;
mod robust;
mod textures;

use glesvk_tests::*;

pub const STORAGE: u32 = gl::SHADER_STORAGE_BUFFER;
pub const QUAD_STAGE: (u32, &str) = (
    gl::VERTEX_SHADER,
    "layout(location = 0) in vec4 position; out vec2 uv; void main() { gl_Position = position; uv = position.xy * 0.5 + 0.5; }",
);

/// As `use_fragment`, in a later `version` of the language.
#[track_caller]
pub fn use_expression(version: u32, declarations: &str, expression: &str) -> u32 {
    let text = format!("{declarations}\nin vec2 uv; out vec4 result; void main() {{ result = {expression}; }}");
    use_stages(version, &[QUAD_STAGE, (gl::FRAGMENT_SHADER, &text)])
}

/// Runs work groups in a row, and lets whatever follows see what they wrote.
pub fn dispatch(groups: u32) {
    glDispatchCompute(groups, 1, 1);
    glMemoryBarrier(gl::ALL_BARRIER_BITS);
}
