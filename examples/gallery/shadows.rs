//! A shadow map: depth as the light sees it, compared in hardware and softened by percentage-closer filtering.

use anyhow::Result;
use glam::{Mat4, Vec3, vec3};
use glesvk_examples::Program;
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

const MAP_SIZE: i32 = 512;

pub fn draw() -> Result<()> {
    let at = |x, y, z| Mat4::from_translation(vec3(x, y, z));
    let things = [
        (Mesh::floor(1), at(0.0, -0.8, 0.0) * Mat4::from_scale(Vec3::splat(3.2)), vec3(0.85, 0.82, 0.76)),
        (Mesh::torus(0.3), at(-0.9, 0.5, 0.0) * Mat4::from_rotation_x(1.0), hue(0.0)),
        (Mesh::sphere(), at(1.4, -0.1, 0.7) * Mat4::from_scale(Vec3::splat(0.7)), hue(0.4)),
    ];
    let draw_things = |program: &Program| {
        for (mesh, model, tint) in &things {
            program.set_matrix(c"model", *model);
            program.set_vector(c"tint", *tint);
            mesh.draw();
        }
    };
    let light = Mat4::orthographic_rh_gl(-4.5, 4.5, -4.5, 4.5, 1.0, 14.0)
        * Mat4::look_at_rh(vec3(3.5, 5.5, 2.5), Vec3::ZERO, Vec3::Y);

    let map = framebuffer();
    attach_texture(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, [MAP_SIZE; 2]);
    glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, gl::COMPARE_REF_TO_TEXTURE as i32);
    begin(map);
    glViewport(0, 0, MAP_SIZE, MAP_SIZE);
    // Pushing the depths back keeps surfaces from shadowing themselves.
    glEnable(gl::POLYGON_OFFSET_FILL);
    glPolygonOffset(4.0, 16.0);
    let depth_only = program!("model", "nothing")?;
    depth_only.set_matrix(c"camera", light);
    draw_things(&depth_only);
    glDisable(gl::POLYGON_OFFSET_FILL);

    begin(0);
    let shadowed = program!("model", "shadowed")?;
    shadowed.set_matrix(c"camera", camera(vec3(-2.0, 4.0, 6.5)));
    shadowed.set_matrix(c"light", light);
    draw_things(&shadowed);
    Ok(())
}
