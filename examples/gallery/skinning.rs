//! Tentacles bent by chains of bones. Each vertex blends the matrices of the two nearest.

use std::f32::consts::TAU;

use anyhow::Result;
use glam::{Mat4, Vec3, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

const BONES: usize = 16;
const BONE_LENGTH: f32 = 0.3;
const ARMS: u32 = 8;

/// For each bone, the move from its place in the straight mesh to its place in the pose.
fn pose(root: Mat4, bend: impl Fn(f32) -> f32) -> [Mat4; BONES] {
    let mut joint = root;
    std::array::from_fn(|bone| {
        let skin = joint * Mat4::from_translation(-Vec3::Y * BONE_LENGTH * bone as f32);
        joint *=
            Mat4::from_translation(Vec3::Y * BONE_LENGTH) * Mat4::from_rotation_x(bend(bone as f32 / BONES as f32));
        skin
    })
}

pub fn draw() -> Result<()> {
    let tentacle = Mesh::new(64, |u, v| {
        let radius = 0.34 * (1.0 - v).sqrt();
        vec3(radius * (TAU * u).sin(), v * BONE_LENGTH * (BONES - 1) as f32, radius * (TAU * u).cos())
    });
    begin(0);
    let program = program!("skinned", "lit")?;
    program.set_matrix(c"camera", camera(vec3(0.0, 3.0, 7.5)));
    for arm in 0..ARMS {
        let root =
            Mat4::from_rotation_y(TAU * arm as f32 / ARMS as f32 + 0.2) * Mat4::from_translation(vec3(0.0, -1.7, 0.6));
        let bones = pose(root, |along| 0.2 + (along * 5.0 + random(arm) * 2.0).sin() * along * 0.8);
        // SAFETY: the array holds this many matrices.
        unsafe { glUniformMatrix4fv(program.location(c"bones"), BONES as i32, 0, bones.as_ptr().cast()) };
        program.set_vector(c"tint", hue(0.45 + 0.05 * arm as f32));
        tentacle.draw();
    }
    Ok(())
}
