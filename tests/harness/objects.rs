//! Making the objects that most tests need, and drawing with them.

use std::ffi::CString;
use std::ptr::{null, null_mut};

use bytemuck::Pod;
use glesvk_loader::gl::{GLchar, GLenum, GLuint};
use glesvk_loader::*;

use crate::{Rgba, get_integer, out, to_floats};

/// A GLSL ES 3.00 vertex shader for [`draw_quad`]. `uv` runs from 0 to 1 across the viewport.
pub const QUAD_SHADER: &str = "#version 300 es
    in vec4 position;
    out vec2 uv;
    void main() { gl_Position = position; uv = position.xy * 0.5 + 0.5; }";

/// A strip that covers the viewport.
pub const QUAD: [[f32; 2]; 4] = [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]];

/// One new name, as in `generate(glGenTextures)`.
pub fn generate(function: unsafe fn(i32, *mut GLuint)) -> GLuint {
    // SAFETY: a glGen function writes as many names as it is asked for.
    out(|name| unsafe { function(1, name) })
}

/// As in `delete(glDeleteTextures, texture)`.
pub fn delete(function: unsafe fn(i32, *const GLuint), name: GLuint) {
    // SAFETY: a glDelete function reads as many names as it is told.
    unsafe { function(1, &name) };
}

/// As in `info_log(glGetShaderInfoLog, shader)`.
pub fn info_log(function: unsafe fn(GLuint, i32, *mut i32, *mut GLchar), object: GLuint) -> String {
    let mut log = vec![0; 1 << 16];
    // SAFETY: the buffer has the length given, and GL ends what it writes with a NUL.
    unsafe {
        function(object, log.len() as i32, null_mut(), log.as_mut_ptr());
        to_string(log.as_ptr())
    }
}

/// A one-valued parameter, as in `parameter(glGetProgramiv, program, gl::LINK_STATUS)`.
pub fn parameter<T: Default + Copy>(function: unsafe fn(u32, GLenum, *mut T), object: u32, name: GLenum) -> T {
    // SAFETY: no parameter has more than four values.
    out(|values: &mut [T; 4]| unsafe { function(object, name, values.as_mut_ptr()) })[0]
}

/// The shader, or its log if it does not compile.
pub fn try_shader(stage: GLenum, source: &str) -> Result<GLuint, String> {
    let shader = glCreateShader(stage);
    // SAFETY: there is one string, of the length given.
    unsafe { glShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as i32)) };
    glCompileShader(shader);
    let compiled = parameter(glGetShaderiv, shader, gl::COMPILE_STATUS) != 0;
    if compiled { Ok(shader) } else { Err(info_log(glGetShaderInfoLog, shader)) }
}

/// The program, or the log of what failed. `position` is attribute 0. `before_link` may set up more.
pub fn try_program(vertex: &str, fragment: &str, before_link: impl FnOnce(GLuint)) -> Result<GLuint, String> {
    try_stages(&[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)], before_link)
}

/// As [`try_program`], for any stages.
pub fn try_stages(stages: &[(GLenum, &str)], before_link: impl FnOnce(GLuint)) -> Result<GLuint, String> {
    let program = glCreateProgram();
    for &(stage, source) in stages {
        let shader = try_shader(stage, source)?;
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    // SAFETY: the name is a C string.
    unsafe { glBindAttribLocation(program, 0, c"position".as_ptr()) };
    before_link(program);
    glLinkProgram(program);
    let linked = parameter(glGetProgramiv, program, gl::LINK_STATUS) != 0;
    if linked { Ok(program) } else { Err(info_log(glGetProgramInfoLog, program)) }
}

/// Builds a program of shaders that come without their `#version` and precision, and makes it current.
#[track_caller]
pub fn use_stages(version: u32, stages: &[(GLenum, &str)]) -> GLuint {
    let sources: Vec<_> = stages.iter().map(|(_, text)| with_version(version, text)).collect();
    let stages: Vec<_> = stages.iter().zip(&sources).map(|((stage, _), source)| (*stage, source.as_str())).collect();
    let program = try_stages(&stages, drop).unwrap_or_else(|log| panic!("{log}"));
    glUseProgram(program);
    program
}

/// Puts a version before `text`, and high precision after the `#extension` lines that it starts with.
pub fn with_version(version: u32, text: &str) -> String {
    let (extensions, rest) = text.split_at(text.rfind(": require\n").map_or(0, |at| at + ": require\n".len()));
    format!("#version {version} es\n{extensions}precision highp float; precision highp int;\n{rest}")
}

/// Makes current a compute program of GLSL ES 3.10, whose work groups have `size` invocations.
#[track_caller]
pub fn use_compute(size: u32, text: &str) -> GLuint {
    use_stages(310, &[(gl::COMPUTE_SHADER, &format!("{text}\nlayout(local_size_x = {size}) in;"))])
}

/// Builds a program and makes it current.
#[track_caller]
pub fn use_program(vertex: &str, fragment: &str) -> GLuint {
    let program = try_program(vertex, fragment, |_| ()).unwrap_or_else(|log| panic!("{log}"));
    glUseProgram(program);
    program
}

/// Makes current a program whose fragments are `expression`, a `vec4` that may use `uv` and `declarations`.
#[track_caller]
pub fn use_fragment(declarations: &str, expression: &str) -> GLuint {
    let head = "#version 300 es\nprecision highp float;\nin vec2 uv;\nout vec4 result;";
    use_program(QUAD_SHADER, &format!("{head}\n{declarations}\nvoid main() {{ result = {expression}; }}"))
}

/// Makes current a program that draws in `color`, which is its uniform of that name.
pub fn use_color(color: Rgba) -> GLuint {
    let program = use_fragment("uniform vec4 color;", "color");
    set_color(color);
    program
}

/// Sets the current program's uniform `color`.
pub fn set_color(color: Rgba) {
    let [red, green, blue, alpha] = to_floats(color);
    glUniform4f(uniform("color"), red, green, blue, alpha);
}

/// The location of an active uniform of the current program.
#[track_caller]
pub fn uniform(name: &str) -> i32 {
    let c_name = CString::new(name).unwrap();
    // SAFETY: the name is a C string.
    let location = unsafe { glGetUniformLocation(get_integer(gl::CURRENT_PROGRAM) as GLuint, c_name.as_ptr()) };
    assert!(location >= 0, "{name} is not an active uniform");
    location
}

/// A new buffer holding `data`, left bound to `target`.
pub fn buffer<T: Pod>(target: GLenum, data: &[T]) -> GLuint {
    let name = generate(glGenBuffers);
    glBindBuffer(target, name);
    // SAFETY: the size is the slice's.
    unsafe { glBufferData(target, size_of_val(data) as isize, data.as_ptr().cast(), gl::STATIC_DRAW) };
    name
}

pub fn sub_data<T: Pod>(target: u32, offset: usize, data: &[T]) {
    // SAFETY: the size is the slice's.
    unsafe { glBufferSubData(target, offset as isize, size_of_val(data) as isize, data.as_ptr().cast()) };
}

/// A new buffer holding `data`, bound to `target` and to its binding point `index`.
pub fn indexed_buffer<T: Pod>(target: GLenum, index: GLuint, data: &[T]) -> GLuint {
    let name = buffer(target, data);
    glBindBufferBase(target, index, name);
    name
}

/// All of the buffer that is bound to `target`.
#[track_caller]
pub fn contents<T: Pod>(target: GLenum) -> Vec<T> {
    let size = parameter(glGetBufferParameteriv, target, gl::BUFFER_SIZE);
    let mapped = glMapBufferRange(target, 0, size as isize, gl::MAP_READ_BIT);
    crate::assert_no_error();
    // SAFETY: the mapping has `size` bytes.
    let bytes = unsafe { std::slice::from_raw_parts(mapped.cast::<u8>(), size as usize) };
    let values = bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned).collect();
    glUnmapBuffer(target);
    values
}

/// A new texture with one level of immutable storage and nearest filtering, left bound to `GL_TEXTURE_2D`.
pub fn texture_storage(format: GLenum, width: i32, height: i32) -> GLuint {
    let name = unfiltered_texture(gl::TEXTURE_2D);
    glTexStorage2D(gl::TEXTURE_2D, 1, format, width, height);
    name
}

/// A new texture with no storage and nearest filtering, left bound.
pub fn unfiltered_texture(target: GLenum) -> GLuint {
    let name = generate(glGenTextures);
    glBindTexture(target, name);
    for filter in [gl::TEXTURE_MIN_FILTER, gl::TEXTURE_MAG_FILTER] {
        glTexParameteri(target, filter, gl::NEAREST as i32);
    }
    name
}

/// Feeds attribute `index` from a new buffer, which is returned.
pub fn attribute<const N: usize>(index: GLuint, values: &[[f32; N]]) -> GLuint {
    let name = buffer(gl::ARRAY_BUFFER, values);
    // SAFETY: with a buffer bound, the pointer is an offset.
    unsafe { glVertexAttribPointer(index, N as i32, gl::FLOAT, 0, 0, null()) };
    glEnableVertexAttribArray(index);
    name
}

/// A new RGBA8 texture with nearest filtering, left bound to `GL_TEXTURE_2D`. With no pixels it is undefined.
pub fn texture(width: i32, height: i32, pixels: &[Rgba]) -> GLuint {
    assert!(pixels.is_empty() || pixels.len() == (width * height) as usize);
    let name = unfiltered_texture(gl::TEXTURE_2D);
    let data = if pixels.is_empty() { null() } else { pixels.as_ptr().cast() };
    // SAFETY: tightly packed, the image is exactly `pixels`.
    unsafe { glTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8 as i32, width, height, 0, gl::RGBA, gl::UNSIGNED_BYTE, data) };
    name
}

/// A new framebuffer that draws to level 0 of a 2D texture, left bound.
pub fn framebuffer(color_texture: GLuint) -> GLuint {
    let name = generate(glGenFramebuffers);
    glBindFramebuffer(gl::FRAMEBUFFER, name);
    glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, color_texture, 0);
    name
}

/// Covers the viewport with the current program. Replaces attribute 0 and the array buffer binding.
pub fn draw_quad() {
    draw_quad_at(0.0);
}

/// As [`draw_quad`], at a clip-space depth.
pub fn draw_quad_at(z: f32) {
    let vertices = attribute(0, &[[-1.0, -1.0, z], [1.0, -1.0, z], [-1.0, 1.0, z], [1.0, 1.0, z]]);
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
    glDisableVertexAttribArray(0);
    delete(glDeleteBuffers, vertices);
}
