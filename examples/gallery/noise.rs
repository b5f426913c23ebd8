//! Marble carved from a solid: octaves of a 3D noise texture disturb its veins.

use anyhow::Result;
use glam::{Mat4, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

const SIDE: i32 = 16;

pub fn draw() -> Result<()> {
    let lattice: Vec<u8> = (0..SIDE.pow(3) as u32).map(|index| (random(index) * 255.0) as u8).collect();
    texture(gl::TEXTURE_3D, gl::REPEAT);
    glTexStorage3D(gl::TEXTURE_3D, 1, gl::R8, SIDE, SIDE, SIDE);
    // SAFETY: `lattice` holds the whole volume.
    unsafe {
        glTexSubImage3D(
            gl::TEXTURE_3D,
            0,
            0,
            0,
            0,
            SIDE,
            SIDE,
            SIDE,
            gl::RED,
            gl::UNSIGNED_BYTE,
            lattice.as_ptr().cast(),
        )
    };

    begin(0);
    let marble = program!("model", "marble")?;
    marble.set_matrix(c"camera", camera(vec3(0.0, 1.6, 4.0)));
    marble.set_matrix(c"model", Mat4::from_rotation_z(0.3) * Mat4::from_rotation_x(0.5));
    Mesh::torus(0.5).draw();
    Ok(())
}
