//! A strange attractor: a compute shader follows many orbits, and counts in a buffer how often each pixel is visited.

use anyhow::Result;
use glesvk_examples::Program;
use glesvk_loader::*;

use crate::kit::*;

pub fn draw() -> Result<()> {
    let visits = buffer(gl::SHADER_STORAGE_BUFFER, &vec![0_u32; (SIZE[0] * SIZE[1]) as usize]);
    glBindBufferBase(gl::SHADER_STORAGE_BUFFER, 0, visits);
    let run = |program: Program| {
        program.bind();
        glUniform2i(program.location(c"size"), SIZE[0], SIZE[1]);
    };
    run(Program::of_stages([(gl::COMPUTE_SHADER, include_str!("shaders/orbits.comp"))])?);
    glDispatchCompute(1024, 1, 1);
    glMemoryBarrier(gl::SHADER_STORAGE_BARRIER_BIT);

    begin(0);
    run(Program::new(include_str!("shaders/cover.vert"), include_str!("shaders/visits.frag"))?);
    fill_screen();
    Ok(())
}
