//! A furry ring: a geometry shader keeps each triangle, and grows a hair from it.

use anyhow::Result;
use glam::{Mat4, vec3};
use glesvk_examples::Program;
use glesvk_loader::*;

use crate::kit::*;
use crate::mesh::Mesh;

pub fn draw() -> Result<()> {
    begin(0);
    let program = Program::of_stages([
        (gl::VERTEX_SHADER, include_str!("shaders/fur.vert")),
        (gl::GEOMETRY_SHADER, include_str!("shaders/fur.geom")),
        (gl::FRAGMENT_SHADER, include_str!("shaders/fur.frag")),
    ])?;
    program.bind();
    program.set_matrix(c"camera", camera(vec3(0.0, 1.8, 5.0)) * Mat4::from_rotation_x(0.6));
    Mesh::torus(0.35).draw();
    Ok(())
}
