//! Compiling and linking shaders, and setting their uniforms.

use std::ffi::CStr;
use std::ptr::null_mut;

use anyhow::{Result, bail};
use glam::{Mat4, Vec3};
use glesvk_loader::gl::{GLchar, GLenum, GLuint};
use glesvk_loader::*;

pub struct Program(GLuint);

impl Program {
    pub fn new(vertex: &str, fragment: &str) -> Result<Self> {
        Self::capturing(vertex, fragment, &[])
    }

    /// A program whose `outputs` go to transform feedback, interleaved.
    pub fn capturing(vertex: &str, fragment: &str, outputs: &[&CStr]) -> Result<Self> {
        Self::link([(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)], outputs)
    }

    /// A program of any shaders, each with its stage.
    pub fn of_stages<const N: usize>(stages: [(GLenum, &str); N]) -> Result<Self> {
        Self::link(stages, &[])
    }

    fn link<const N: usize>(stages: [(GLenum, &str); N], outputs: &[&CStr]) -> Result<Self> {
        let program = glCreateProgram();
        let shaders = stages.map(|(stage, source)| {
            let shader = glCreateShader(stage);
            // SAFETY: there is one string, of the length given.
            unsafe { glShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as i32)) };
            glCompileShader(shader);
            glAttachShader(program, shader);
            // The shader lives on for as long as it is attached.
            glDeleteShader(shader);
            shader
        });
        let names: Vec<_> = outputs.iter().map(|name| name.as_ptr()).collect();
        // SAFETY: the names are C strings, and the count is theirs.
        unsafe { glTransformFeedbackVaryings(program, names.len() as i32, names.as_ptr(), gl::INTERLEAVED_ATTRIBS) };
        glLinkProgram(program);
        let mut linked = 0;
        // SAFETY: the status is one integer.
        unsafe { glGetProgramiv(program, gl::LINK_STATUS, &mut linked) };
        if linked == 0 {
            let logs = shaders.map(|shader| info_log(glGetShaderInfoLog, shader));
            bail!("{}{}", logs.concat(), info_log(glGetProgramInfoLog, program));
        }
        Ok(Self(program))
    }

    /// Makes this the program that draws, and whose uniforms are set.
    pub fn bind(&self) {
        glUseProgram(self.0);
    }

    pub fn set_matrix(&self, name: &CStr, value: Mat4) {
        // SAFETY: a matrix is sixteen floats.
        unsafe { glUniformMatrix4fv(self.location(name), 1, 0, value.as_ref().as_ptr()) };
    }

    pub fn set_vector(&self, name: &CStr, value: Vec3) {
        glUniform3f(self.location(name), value.x, value.y, value.z);
    }

    pub fn location(&self, name: &CStr) -> i32 {
        // SAFETY: the name is a C string.
        unsafe { glGetUniformLocation(self.0, name.as_ptr()) }
    }
}

fn info_log(get: unsafe fn(GLuint, i32, *mut i32, *mut GLchar), object: GLuint) -> String {
    let mut log = [0; 4096];
    // SAFETY: the buffer has the length given, and GL ends what it writes with a NUL.
    unsafe {
        get(object, log.len() as i32, null_mut(), log.as_mut_ptr());
        to_string(log.as_ptr())
    }
}
