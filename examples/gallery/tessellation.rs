//! The island again, from sixteen patches: those nearer the eye are cut into more triangles, which their facets show.

use anyhow::Result;
use glam::vec3;
use glesvk_examples::Program;
use glesvk_loader::*;

use crate::kit::*;
use crate::terrain::bind_heights;

pub fn draw() -> Result<()> {
    let eye = vec3(0.9, 1.9, 4.2);
    bind_heights();
    begin(0);
    let program = Program::of_stages([
        (gl::VERTEX_SHADER, include_str!("shaders/patches.vert")),
        (gl::TESS_CONTROL_SHADER, include_str!("shaders/patches.tesc")),
        (gl::TESS_EVALUATION_SHADER, include_str!("shaders/patches.tese")),
        (gl::FRAGMENT_SHADER, include_str!("shaders/facets.frag")),
    ])?;
    program.bind();
    program.set_matrix(c"camera", camera(eye));
    program.set_vector(c"eye", eye);
    glPatchParameteri(gl::PATCH_VERTICES, 4);
    glDrawArraysInstanced(gl::PATCHES, 0, 4, 16);
    Ok(())
}
