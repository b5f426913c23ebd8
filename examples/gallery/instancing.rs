//! One draw makes many rings. Each instance finds its place and colour in a uniform buffer.

use anyhow::Result;
use glam::{Mat4, Quat, Vec3, Vec4, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

const COUNT: usize = 160;

/// As std140 lays it out.
#[derive(Clone, Copy)]
#[repr(C)]
struct Instance {
    model: Mat4,
    color: Vec4,
}

pub fn draw() -> Result<()> {
    const GOLDEN_ANGLE: f32 = 2.399_963;
    let instances: [Instance; COUNT] = std::array::from_fn(|index| {
        let (turn, reach) = (Quat::from_rotation_y(index as f32 * GOLDEN_ANGLE), (index as f32 / COUNT as f32).sqrt());
        let place = turn * vec3(0.0, (1.0 - reach * reach) * 1.5 - 0.3, 4.0 * reach);
        let model =
            Mat4::from_scale_rotation_translation(Vec3::splat(0.22), turn * Quat::from_rotation_x(reach), place);
        Instance { model, color: hue(reach).extend(1.0) }
    });
    // A uniform block starts out reading binding 0.
    glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &instances));

    begin(0);
    program!("instanced", "lit")?.set_matrix(c"camera", camera(vec3(0.0, 6.0, 7.5)));
    Mesh::torus(0.4).draw_instances(COUNT as i32);
    Ok(())
}
