//! OpenGL ES. An extension's constant also goes by its name without the vendor suffix, unless that is taken.

use std::ffi::{c_char, c_void};

#[rustfmt::skip]
#[allow(non_upper_case_globals, reason = "the specification spells them")]
#[path = "generated/gl.rs"]
mod constants;
#[rustfmt::skip]
#[path = "generated/gl_extensions.rs"]
mod extensions;
#[rustfmt::skip]
#[path = "generated/gl1_extensions.rs"]
mod es1_extensions;

pub use constants::*;
pub use es1_extensions::Extension as Es1Extension;
pub use extensions::Extension;

pub type GLbitfield = u32;
pub type GLboolean = u8;
pub type GLchar = c_char;
pub type GLclampf = f32;
pub type GLclampx = i32;
pub type GLeglImageOES = *mut c_void;
pub type GLenum = u32;
pub type GLfixed = i32;
pub type GLfloat = f32;
pub type GLint = i32;
pub type GLint64 = i64;
pub type GLintptr = isize;
pub type GLshort = i16;
pub type GLsizei = i32;
pub type GLsizeiptr = isize;
pub type GLsync = *mut c_void;
pub type GLubyte = u8;
pub type GLuint = u32;
pub type GLuint64 = u64;

pub type GLDEBUGPROC = Option<
    unsafe extern "C" fn(
        source: GLenum,
        kind: GLenum,
        id: GLuint,
        severity: GLenum,
        length: GLsizei,
        message: *const GLchar,
        user_parameter: *const c_void,
    ),
>;
pub type GLDEBUGPROCKHR = GLDEBUGPROC;

/// The name of an enumerant, such as `"GL_TEXTURE_2D"`. Values below 256 and bits have none.
pub fn name(value: GLenum) -> Option<&'static str> {
    crate::find_name(&constants::NAMES, value)
}
