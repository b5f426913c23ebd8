//! An island from a flat grid: the vertex shader reads its heights from a texture.

use anyhow::Result;
use glam::{Vec2, Vec3, vec2, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

/// Ridges at ever smaller scales, sinking towards the edges.
fn height(at: Vec2) -> f32 {
    let ridge = |octave: u32| {
        let frequency = 6.0 * 1.32_f32.powi(octave as i32);
        let phase = Vec2::from_angle(octave as f32 * 2.4).dot(at) * frequency + random(octave) * 6.0;
        (0.62 - phase.sin().abs()) * 1.5 / frequency
    };
    (0..9).map(ridge).sum::<f32>() + 0.62 - 4.2 * at.length_squared()
}

/// Binds a new texture of the island's heights.
pub fn bind_heights() {
    texture(gl::TEXTURE_2D, gl::CLAMP_TO_EDGE);
    paint(gl::TEXTURE_2D, 128, |u, v| Vec3::splat(height(vec2(u, v) - 0.5)));
}

pub fn draw() -> Result<()> {
    bind_heights();
    begin(0);
    program!("terrain", "lit")?.set_matrix(c"camera", camera(vec3(2.6, 2.8, 4.4)));
    Mesh::floor(127).draw();
    Ok(())
}
