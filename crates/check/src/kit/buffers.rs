//! Buffers, and the vertices and indices in them.

use std::ptr::without_provenance;

use bytemuck::Pod;

use super::*;
use crate::Kind;

/// Passes attribute 1 on as the colour.
pub fn use_vertex_colors(interpolation: &str) {
    let vertex = format!(
        "layout(location = 0) in vec4 position;
        layout(location = 1) in vec4 paint;
        {interpolation} out vec4 shade;
        void main() {{ shade = paint; gl_Position = position; gl_PointSize = 1.0; }}"
    );
    use_program(&vertex, &format!("{interpolation} in vec4 shade; out vec4 color; void main() {{ color = shade; }}"));
}

/// Makes and binds a buffer.
pub fn buffer<T: Pod>(target: GLenum, data: &[T]) -> GLuint {
    let buffer = generate(glGenBuffers, glDeleteBuffers);
    glBindBuffer(target, buffer);
    buffer_data(target, data, gl::STATIC_DRAW);
    buffer
}

pub fn buffer_data<T: Pod>(target: GLenum, data: &[T], usage: GLenum) {
    // SAFETY: the size is the slice's.
    unsafe { glBufferData(target, size_of_val(data) as isize, data.as_ptr().cast(), usage) };
}

pub fn buffer_sub_data<T: Pod>(target: GLenum, offset: usize, data: &[T]) {
    // SAFETY: the size is the slice's.
    unsafe { glBufferSubData(target, offset as isize, size_of_val(data) as isize, data.as_ptr().cast()) };
}

/// Maps a range of the bound buffer for as long as `work` takes.
pub fn with_mapping(target: GLenum, offset: usize, size: usize, access: u32, work: impl FnOnce(*mut u8)) {
    let mapping = glMapBufferRange(target, offset as isize, size as isize, access);
    if mapping.is_null() {
        return note(Kind::Error, "glMapBufferRange gave null".into());
    }
    work(mapping.cast());
    glUnmapBuffer(target);
}

pub fn write_mapped<T: Pod>(target: GLenum, offset: usize, access: u32, data: &[T]) {
    let size = size_of_val(data);
    with_mapping(target, offset, size, gl::MAP_WRITE_BIT | access, |mapping| {
        // SAFETY: the mapping is as large as the data.
        unsafe { mapping.copy_from_nonoverlapping(data.as_ptr().cast(), size) };
        if access & gl::MAP_FLUSH_EXPLICIT_BIT != 0 {
            glFlushMappedBufferRange(target, 0, size as isize);
        }
    });
}

/// The first `count` items of the bound buffer.
pub fn read_buffer<T: Pod>(target: GLenum, count: usize) -> Vec<T> {
    let (mut items, size) = (vec![T::zeroed(); count], count * size_of::<T>());
    // SAFETY: the mapping is as large as the items, which any bytes are valid for.
    let copy = |mapping: *mut u8| unsafe { mapping.copy_to_nonoverlapping(items.as_mut_ptr().cast(), size) };
    with_mapping(target, 0, size, gl::MAP_READ_BIT, copy);
    items
}

#[derive(Clone, Copy)]
pub enum Memory {
    Buffer,
    Client,
}

impl Memory {
    pub const BOTH: [(&str, Self); 2] = [("buffer", Self::Buffer), ("client", Self::Client)];

    /// Stores `data`, and returns the address or the offset that GL is to be given for it.
    pub fn store<T: Pod>(self, target: GLenum, data: &[T]) -> Place {
        match self {
            Self::Buffer => {
                buffer(target, data);
                Place::at(0)
            }
            Self::Client => {
                glBindBuffer(target, 0);
                // A few bytes are leaked so that no draw can outlive them.
                Place(data.to_vec().leak().as_ptr().cast())
            }
        }
    }
}

/// An offset into a bound buffer, or an address that stays valid.
#[derive(Clone, Copy)]
pub struct Place(*const u8);

impl Place {
    pub fn at(offset: usize) -> Self {
        Self(without_provenance(offset))
    }

    pub fn plus(self, bytes: usize) -> Self {
        Self(self.0.wrapping_add(bytes))
    }

    pub fn pointer<T>(self) -> *const T {
        self.0.cast()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Normalized,
    Scaled,
    Integer,
}

pub fn attribute(index: GLuint, size: usize, (kind, reading): (GLenum, Reading), stride: usize, place: Place) {
    let (size, stride, pointer) = (size as i32, stride as i32, place.pointer());
    // SAFETY: the place stays valid, and the cases draw no more vertices than they store.
    unsafe {
        match reading {
            Reading::Integer => glVertexAttribIPointer(index, size, kind, stride, pointer),
            _ => glVertexAttribPointer(index, size, kind, u8::from(reading == Reading::Normalized), stride, pointer),
        }
    }
    glEnableVertexAttribArray(index);
}

pub const FLOATS: (GLenum, Reading) = (gl::FLOAT, Reading::Scaled);
pub const COLOR_BYTES: (GLenum, Reading) = (gl::UNSIGNED_BYTE, Reading::Normalized);

pub fn float_attribute<const N: usize>(index: GLuint, values: &[[f32; N]]) {
    attribute(index, N, FLOATS, 0, Memory::Buffer.store(gl::ARRAY_BUFFER, values.as_flattened()));
}

pub fn color_attribute(index: GLuint, colors: &[Rgba]) {
    attribute(index, 4, COLOR_BYTES, 0, Memory::Buffer.store(gl::ARRAY_BUFFER, colors));
}

pub fn constant_color(index: GLuint, color: Rgba) {
    let [red, green, blue, alpha] = to_floats(color);
    glVertexAttrib4f(index, red, green, blue, alpha);
}

/// The clip coordinates of a strip over `area`.
pub fn corners([left, bottom, width, height]: Area) -> [[f32; 2]; 4] {
    let corners = [[left, bottom], [left + width, bottom], [left, bottom + height], [left + width, bottom + height]];
    corners.map(|corner| corner.map(|pixels| pixels as f32 / HALF as f32 - 1.0))
}

pub fn draw_elements(mode: GLenum, count: usize, kind: GLenum, place: Place) {
    // SAFETY: the place stays valid, and the cases draw no more indices than they store.
    unsafe { glDrawElements(mode, count as i32, kind, place.pointer()) };
}
