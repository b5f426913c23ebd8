//! Programs and their uniforms.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use super::*;
use crate::Kind;

const PRECISIONS: &str = "
    precision highp float; precision highp int;
    precision highp sampler2D; precision highp isampler2D; precision highp usampler2D; precision highp sampler2DShadow;
    precision highp sampler3D; precision highp sampler2DArray; precision highp samplerCube;
";

thread_local! {
    /// By their text. Programs outlive a case, so a case sets every uniform that it reads.
    static PROGRAMS: RefCell<HashMap<String, GLuint>> = RefCell::default();
}

/// Makes current the program of these shaders, which come without a version or precisions.
pub fn use_program(vertex: &str, fragment: &str) -> GLuint {
    use_capturing_program(vertex, fragment, &[], gl::INTERLEAVED_ATTRIBS)
}

pub fn use_capturing_program(vertex: &str, fragment: &str, captured: &[&CStr], mode: GLenum) -> GLuint {
    use_linked(300, &[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)], captured, mode)
}

/// As [`use_program`], for any stages in a `version` of the language such as 310.
pub fn use_stages(version: u32, stages: &[(GLenum, &str)]) -> GLuint {
    use_linked(version, stages, &[], gl::INTERLEAVED_ATTRIBS)
}

fn use_linked(version: u32, stages: &[(GLenum, &str)], captured: &[&CStr], mode: GLenum) -> GLuint {
    let key = format!("{version}{stages:?}{captured:?}{mode}");
    let known = PROGRAMS.with_borrow(|programs| programs.get(&key).copied());
    let program = known.unwrap_or_else(|| link(version, stages, captured, mode));
    PROGRAMS.with_borrow_mut(|programs| programs.insert(key, program));
    glUseProgram(program);
    program
}

fn link(version: u32, stages: &[(GLenum, &str)], captured: &[&CStr], mode: GLenum) -> GLuint {
    let program = glCreateProgram();
    let mut logs = String::new();
    for &(stage, text) in stages {
        let (shader, source) = (glCreateShader(stage), c_string(&format!("#version {version} es{PRECISIONS}{text}")));
        // SAFETY: there is one C string.
        unsafe { glShaderSource(shader, 1, &source.as_ptr(), null()) };
        glCompileShader(shader);
        logs += &info_log(glGetShaderInfoLog, shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    let names: Vec<_> = captured.iter().map(|name| name.as_ptr()).collect();
    let mut linked = 0;
    // SAFETY: the names are C strings, and the status is one integer.
    unsafe {
        glTransformFeedbackVaryings(program, names.len() as i32, names.as_ptr(), mode);
        glLinkProgram(program);
        glGetProgramiv(program, gl::LINK_STATUS, &mut linked);
    }
    if linked == 0 {
        note(Kind::Error, format!("a program did not link: {logs}{}", info_log(glGetProgramInfoLog, program)));
    }
    program
}

fn info_log(get: unsafe fn(GLuint, i32, *mut i32, *mut gl::GLchar), object: GLuint) -> String {
    let mut log = [0; 512];
    // SAFETY: GL is told the length, and ends the text with a NUL.
    unsafe {
        get(object, log.len() as i32, null_mut(), log.as_mut_ptr());
        to_string(log.as_ptr())
    }
}

fn c_string(text: &str) -> CString {
    CString::new(text).expect("no case's text has a NUL")
}

fn current_program() -> GLuint {
    integer(gl::CURRENT_PROGRAM) as GLuint
}

/// A location in the current program.
pub fn uniform(name: &str) -> i32 {
    // SAFETY: the name is a C string.
    unsafe { glGetUniformLocation(current_program(), c_string(name).as_ptr()) }
}

pub fn set_vectors(name: &str, values: &[[f32; 4]]) {
    // SAFETY: the count is the slice's.
    unsafe { glUniform4fv(uniform(name), values.len() as i32, values.as_ptr().cast()) };
}

pub fn bind_block(name: &str, binding: GLuint) {
    // SAFETY: the name is a C string.
    let index = unsafe { glGetUniformBlockIndex(current_program(), c_string(name).as_ptr()) };
    glUniformBlockBinding(current_program(), index, binding);
}
