//! A hammered metal ball: a normal map dents it, and it mirrors the sky in a cube map.

use std::f32::consts::TAU;

use anyhow::Result;
use glam::{Mat4, Vec3, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

fn sky(direction: Vec3) -> Vec3 {
    let sun = direction.dot(vec3(0.5, 0.6, 0.62)).max(0.0).powi(60);
    let air = vec3(1.0, 0.72, 0.45).lerp(vec3(0.15, 0.35, 0.8), direction.y.max(0.0).sqrt()) + sun;
    let ground = vec3(0.3, 0.2, 0.16) * (0.8 + 0.3 * (9.0 * direction.x).sin() * (9.0 * direction.z).sin());
    ground.lerp(air, (direction.y * 20.0 + 0.5).clamp(0.0, 1.0))
}

pub fn draw() -> Result<()> {
    texture(gl::TEXTURE_CUBE_MAP, gl::CLAMP_TO_EDGE);
    for face in 0..6 {
        paint(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face, 64, |u, v| {
            let (s, t) = (2.0 * u - 1.0, 2.0 * v - 1.0);
            let faces = [[1.0, -t, -s], [-1.0, -t, s], [s, 1.0, t], [s, -1.0, -t], [s, -t, 1.0], [-s, -t, -1.0]];
            sky(Vec3::from(faces[face as usize]).normalize())
        });
    }
    glActiveTexture(gl::TEXTURE1);
    texture(gl::TEXTURE_2D, gl::REPEAT);
    paint(gl::TEXTURE_2D, 32, |u, v| vec3(0.18 * (TAU * u).sin(), 0.18 * (TAU * v).sin(), 1.0).normalize());

    let eye = vec3(0.0, 0.4, 3.6);
    begin(0);
    program!("screen", "sky")?.set_matrix(c"unproject", camera(eye).inverse());
    fill_screen();

    glEnable(gl::DEPTH_TEST);
    let metal = program!("model", "metal")?;
    metal.set_matrix(c"camera", camera(eye));
    metal.set_matrix(c"model", Mat4::from_rotation_z(0.4));
    metal.set_vector(c"eye", eye);
    glUniform1i(metal.location(c"dents"), 1);
    Mesh::sphere().draw();
    Ok(())
}
