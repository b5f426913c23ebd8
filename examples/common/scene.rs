//! A lit, textured knot.

use std::f32::consts::TAU;
use std::mem::offset_of;
use std::ptr::{null, without_provenance};

use anyhow::Result;
use glam::{Mat4, Vec2, Vec3, vec2, vec3};
use glesvk_loader::*;

use crate::Program;

/// Quads along the tube and around it.
const ALONG: u16 = 360;
const AROUND: u16 = 24;
const INDEX_COUNT: i32 = ALONG as i32 * AROUND as i32 * 6;

#[repr(C)]
struct Vertex {
    position: Vec3,
    normal: Vec3,
    uv: Vec2,
}

pub struct Scene {
    program: Program,
}

impl Scene {
    /// Creates the scene's objects in the current context, and leaves them bound.
    pub fn new() -> Result<Self> {
        let program = Program::new(include_str!("shaders/lit.vert"), include_str!("shaders/lit.frag"))?;
        program.bind();
        upload_knot();
        upload_tiles();
        glEnable(gl::DEPTH_TEST);
        glEnable(gl::CULL_FACE);
        Ok(Self { program })
    }

    pub fn draw(&self, [width, height]: [i32; 2], seconds: f32) {
        glViewport(0, 0, width, height);
        glClearColor(0.07, 0.08, 0.11, 1.0);
        glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);

        let eye = vec3(0.0, 0.0, 10.5);
        let projection = Mat4::perspective_rh_gl(0.7, width as f32 / height as f32, 1.0, 20.0);
        let model = Mat4::from_rotation_y(0.4 + seconds * 0.5) * Mat4::from_rotation_x(-0.4 + seconds * 0.3);
        self.program.set_matrix(c"camera", projection * Mat4::look_at_rh(eye, Vec3::ZERO, Vec3::Y));
        self.program.set_matrix(c"model", model);
        self.program.set_vector(c"eye", eye);
        // SAFETY: with an index buffer bound, the pointer is an offset.
        unsafe { glDrawElements(gl::TRIANGLES, INDEX_COUNT, gl::UNSIGNED_SHORT, null()) };
    }
}

/// A point on a tube around a trefoil knot. Both coordinates run from 0 to 1.
fn knot_vertex(along: f32, around: f32) -> Vertex {
    let centre = |t: f32| {
        let radius = 2.0 + 0.85 * (3.0 * t).cos();
        (Vec2::from_angle(2.0 * t) * radius).extend((3.0 * t).sin())
    };
    let t = along * TAU;
    let forward = (centre(t + 0.01) - centre(t - 0.01)).normalize();
    let side = forward.cross(Vec3::Z).normalize();
    let (sine, cosine) = (around * TAU).sin_cos();
    let normal = side * cosine + side.cross(forward) * sine;
    Vertex { position: centre(t) + normal * 0.5, normal, uv: vec2(along * 36.0, around * 4.0) }
}

fn upload_knot() {
    let grid = |along: u16, around: u16| (0..along).flat_map(move |row| (0..around).map(move |column| (row, column)));
    let vertex = |(row, column)| knot_vertex(f32::from(row) / f32::from(ALONG), f32::from(column) / f32::from(AROUND));
    let vertices: Vec<Vertex> = grid(ALONG + 1, AROUND + 1).map(vertex).collect();
    let quad = |(row, column): (u16, u16)| {
        let (here, next) = (row * (AROUND + 1) + column, (row + 1) * (AROUND + 1) + column);
        [here, next, here + 1, here + 1, next, next + 1]
    };
    let indices: Vec<u16> = grid(ALONG, AROUND).flat_map(quad).collect();
    upload_buffer(gl::ARRAY_BUFFER, &vertices);
    upload_buffer(gl::ELEMENT_ARRAY_BUFFER, &indices);

    let attributes = [(3, offset_of!(Vertex, position)), (3, offset_of!(Vertex, normal)), (2, offset_of!(Vertex, uv))];
    for (location, (size, offset)) in (0..).zip(attributes) {
        let stride = size_of::<Vertex>() as i32;
        // SAFETY: with a vertex buffer bound, the pointer is an offset.
        unsafe { glVertexAttribPointer(location, size, gl::FLOAT, 0, stride, without_provenance(offset)) };
        glEnableVertexAttribArray(location);
    }
}

fn upload_buffer<T>(target: gl::GLenum, data: &[T]) {
    let mut buffer = 0;
    // SAFETY: one name is asked for, and the size is the slice's.
    unsafe {
        glGenBuffers(1, &mut buffer);
        glBindBuffer(target, buffer);
        glBufferData(target, size_of_val(data) as isize, data.as_ptr().cast(), gl::STATIC_DRAW);
    }
}

fn upload_tiles() {
    const SIDE: i32 = 64;
    const TILE: i32 = SIDE / 2;
    let texel = |x: i32, y: i32| match (x % TILE < 2 || y % TILE < 2, x / TILE == y / TILE) {
        (true, _) => [40, 36, 44, 255_u8],
        (false, true) => [235, 110, 50, 255],
        (false, false) => [240, 228, 205, 255],
    };
    let texels: Vec<_> = (0..SIDE * SIDE).map(|index| texel(index % SIDE, index / SIDE)).collect();
    let mut texture = 0;
    // SAFETY: one name is asked for, and `texels` is the whole image.
    unsafe {
        glGenTextures(1, &mut texture);
        glBindTexture(gl::TEXTURE_2D, texture);
        let data = texels.as_ptr().cast();
        glTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8 as i32, SIDE, SIDE, 0, gl::RGBA, gl::UNSIGNED_BYTE, data);
    }
    glGenerateMipmap(gl::TEXTURE_2D);
    glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR_MIPMAP_LINEAR as i32);
}
