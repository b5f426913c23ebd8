//! Bloom with multiple render targets: one pass writes both colour and glow, and the blurred glow is added back.

use anyhow::Result;
use glam::{Mat4, Vec3, vec3};
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

pub fn draw() -> Result<()> {
    let scene = framebuffer();
    let attachments = [gl::COLOR_ATTACHMENT0, gl::COLOR_ATTACHMENT1];
    let [color, mut glow] = attachments.map(|attachment| attach_texture(attachment, gl::RGBA8, SIZE));
    attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, 0);
    // SAFETY: the counts are the arrays' lengths.
    unsafe {
        glDrawBuffers(2, attachments.as_ptr());
        begin(scene);
        glClearBufferfv(gl::COLOR, 1, [0.0; 4].as_ptr());
    }
    let neon = program!("model", "neon")?;
    neon.set_matrix(c"camera", camera(vec3(0.0, 1.0, 5.5)));
    let ring = Mesh::torus(0.07);
    for step in [0.0, 1.0, 2.0] {
        let tilt = Mat4::from_rotation_z(step * 1.05 + 0.3) * Mat4::from_rotation_x(0.45);
        neon.set_matrix(c"model", tilt * Mat4::from_scale(Vec3::splat(1.1 + 0.3 * step)));
        neon.set_vector(c"tint", hue(step / 3.0 + 0.1));
        ring.draw();
    }

    // The blur is separable, and runs at half size between two textures.
    let half = SIZE.map(|length| length / 2);
    let buffers = [(); 2].map(|()| (framebuffer(), attach_texture(gl::COLOR_ATTACHMENT0, gl::RGBA8, half)));
    let blur = program!("screen", "blur")?;
    glViewport(0, 0, half[0], half[1]);
    for pass in 0..4 {
        let (framebuffer, result) = buffers[pass % 2];
        let [x, y] = [[1.0, 0.0], [0.0, 1.0]][pass % 2];
        glBindFramebuffer(gl::FRAMEBUFFER, framebuffer);
        glBindTexture(gl::TEXTURE_2D, std::mem::replace(&mut glow, result));
        glUniform2f(blur.location(c"stride"), x / half[0] as f32, y / half[1] as f32);
        fill_screen();
    }

    begin(0);
    glUniform1i(program!("screen", "compose")?.location(c"glow"), 1);
    glBindTexture(gl::TEXTURE_2D, color);
    glActiveTexture(gl::TEXTURE1);
    glBindTexture(gl::TEXTURE_2D, glow);
    fill_screen();
    Ok(())
}
