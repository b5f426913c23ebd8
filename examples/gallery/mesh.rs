//! Parametric surfaces, with position, normal and texture coordinates in attributes 0, 1 and 2.

use std::f32::consts::{PI, TAU};
use std::ptr::null;

use glam::{Vec2, Vec3, vec2, vec3};
use glesvk_loader::*;

use crate::kit::{buffer, generate, interleaved_attributes};

#[derive(Clone, Copy)]
#[repr(C)]
struct Vertex(Vec3, Vec3, Vec2);

pub struct Mesh {
    array: gl::GLuint,
    index_count: i32,
}

impl Mesh {
    /// A grid of `steps` by `steps` quads over a surface whose parameters run from 0 to 1.
    pub fn new(steps: u16, surface: impl Fn(f32, f32) -> Vec3) -> Self {
        const NUDGE: f32 = 1e-3;
        let vertex = |row: u16, column: u16| {
            let uv = vec2(column.into(), row.into()) / f32::from(steps);
            // Keeping off the edges keeps the normal defined at a sphere's poles.
            let (u, v) = (uv.x, uv.y.clamp(NUDGE, 1.0 - 2.0 * NUDGE));
            let normal = (surface(u + NUDGE, v) - surface(u, v)).cross(surface(u, v + NUDGE) - surface(u, v));
            Vertex(surface(uv.x, uv.y), normal.normalize(), uv)
        };
        let vertices: Vec<_> = (0..=steps)
            .flat_map(|row| (0..=steps).map(move |column| (row, column)))
            .map(|(row, column)| vertex(row, column))
            .collect();
        // One strip a row, with the restart index between them.
        let strip =
            |row: u16| (0..=steps).flat_map(move |column| [row + 1, row].map(|line| line * (steps + 1) + column));
        let indices: Vec<u16> = (0..steps).flat_map(|row| strip(row).chain([u16::MAX])).collect();

        let array = generate(glGenVertexArrays);
        glBindVertexArray(array);
        buffer(gl::ARRAY_BUFFER, &vertices);
        buffer(gl::ELEMENT_ARRAY_BUFFER, &indices);
        interleaved_attributes(&[3, 3, 2]);
        Self { array, index_count: indices.len() as i32 }
    }

    pub fn sphere() -> Self {
        Self::new(48, |u, v| vec3((TAU * u).sin() * (PI * v).sin(), -(PI * v).cos(), (TAU * u).cos() * (PI * v).sin()))
    }

    pub fn torus(thickness: f32) -> Self {
        Self::new(48, |u, v| {
            let reach = 1.0 + thickness * (TAU * v).cos();
            vec3(reach * (TAU * u).sin(), thickness * (TAU * v).sin(), reach * (TAU * u).cos())
        })
    }

    /// From -1 to 1 in x and z, facing up.
    pub fn floor(steps: u16) -> Self {
        Self::new(steps, |u, v| vec3(2.0 * u - 1.0, 0.0, 1.0 - 2.0 * v))
    }

    pub fn draw(&self) {
        self.draw_instances(1);
    }

    pub fn draw_instances(&self, count: i32) {
        glBindVertexArray(self.array);
        glEnable(gl::PRIMITIVE_RESTART_FIXED_INDEX);
        // SAFETY: with an element buffer bound, the pointer is an offset.
        unsafe { glDrawElementsInstanced(gl::TRIANGLE_STRIP, self.index_count, gl::UNSIGNED_SHORT, null(), count) };
    }
}
