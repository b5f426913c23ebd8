//! Thin rings, drawn with four samples a pixel and resolved by a blit. The left half shows them without.

use anyhow::Result;
use glam::{Mat4, Vec3, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

const RINGS: u32 = 10;

pub fn draw() -> Result<()> {
    let program = program!("model", "lit")?;
    program.set_matrix(c"camera", camera(vec3(0.0, 1.5, 4.6)));
    let ring = Mesh::torus(0.025);
    let draw_rings = |framebuffer| {
        begin(framebuffer);
        for share in (0..RINGS).map(|ring| ring as f32 / RINGS as f32) {
            let turn = Mat4::from_rotation_y(share * std::f32::consts::PI) * Mat4::from_rotation_x(1.2);
            program.set_matrix(c"model", turn * Mat4::from_scale(Vec3::splat(1.5)));
            program.set_vector(c"tint", hue(share));
            ring.draw();
        }
    };
    draw_rings(0);

    let multisampled = framebuffer();
    attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::RGBA8, 4);
    attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, 4);
    draw_rings(multisampled);

    // A resolve needs equal formats, and the surface's may differ, so it goes through a texture.
    let [width, height] = SIZE;
    let resolved = framebuffer();
    attach_texture(gl::COLOR_ATTACHMENT0, gl::RGBA8, SIZE);
    for (source, destination, left) in [(multisampled, resolved, 0), (resolved, 0, width / 2)] {
        glBindFramebuffer(gl::READ_FRAMEBUFFER, source);
        glBindFramebuffer(gl::DRAW_FRAMEBUFFER, destination);
        glBlitFramebuffer(left, 0, width, height, left, 0, width, height, gl::COLOR_BUFFER_BIT, gl::NEAREST);
    }
    glBindFramebuffer(gl::FRAMEBUFFER, 0);
    Ok(())
}
