//! A fountain that lives on the GPU: transform feedback writes each step's particles for the next step to read.

use std::f32::consts::TAU;

use anyhow::Result;
use glam::{Vec3, vec3};
use glesvk_examples::Program;
use glesvk_loader::*;

use crate::kit::*;

const COUNT: u32 = 6000;
const STEPS: usize = 60;

#[derive(Clone, Copy)]
#[repr(C)]
struct Particle {
    position: Vec3,
    velocity: Vec3,
    /// Negative while it waits to be born.
    age: f32,
}

pub fn draw() -> Result<()> {
    let particle = |index: u32| {
        let [angle, spread, delay] = [0, 1, 2].map(|field| random(3 * index + field));
        let (sine, cosine) = (TAU * angle).sin_cos();
        let velocity = vec3(sine, 0.0, cosine) * (0.4 + spread) + Vec3::Y * (6.2 - spread);
        Particle { position: vec3(0.0, -1.6, 0.0), velocity, age: -2.4 * delay }
    };
    let particles: Vec<_> = (0..COUNT).map(particle).collect();
    let buffers = [(); 2].map(|()| buffer(gl::ARRAY_BUFFER, &particles));
    let read_from = |step: usize| {
        glBindBuffer(gl::ARRAY_BUFFER, buffers[step % 2]);
        interleaved_attributes(&[3, 3, 1]);
    };

    let outputs = [c"next_position", c"next_velocity", c"next_age"];
    Program::capturing(include_str!("shaders/simulate.vert"), include_str!("shaders/nothing.frag"), &outputs)?.bind();
    glEnable(gl::RASTERIZER_DISCARD);
    for step in 0..STEPS {
        read_from(step);
        glBindBufferBase(gl::TRANSFORM_FEEDBACK_BUFFER, 0, buffers[(step + 1) % 2]);
        glBeginTransformFeedback(gl::POINTS);
        glDrawArrays(gl::POINTS, 0, COUNT as i32);
        glEndTransformFeedback();
    }
    glBindBufferBase(gl::TRANSFORM_FEEDBACK_BUFFER, 0, 0);
    glDisable(gl::RASTERIZER_DISCARD);

    begin(0);
    glDisable(gl::DEPTH_TEST);
    glEnable(gl::BLEND);
    glBlendFunc(gl::ONE, gl::ONE);
    program!("spark", "spark")?.set_matrix(c"camera", camera(vec3(0.0, 2.2, 8.0)));
    read_from(STEPS);
    glDrawArrays(gl::POINTS, 0, COUNT as i32);
    Ok(())
}
