//! Making objects, and asking about the context.

use std::cell::RefCell;

use super::*;
use crate::Kind;

type Delete = unsafe fn(i32, *const GLuint);

thread_local! {
    static OBJECTS: RefCell<Vec<(Delete, GLuint)>> = const { RefCell::new(Vec::new()) };
}

/// Makes an object that lasts until the end of the case.
pub fn generate(make: unsafe fn(i32, *mut GLuint), delete: Delete) -> GLuint {
    let mut name = 0;
    // SAFETY: a `glGen` function writes as many names as it is asked for.
    unsafe { make(1, &mut name) };
    OBJECTS.with_borrow_mut(|objects| objects.push((delete, name)));
    name
}

pub fn delete_objects() {
    for (delete, name) in OBJECTS.take() {
        // SAFETY: there is one name.
        unsafe { delete(1, &name) };
    }
}

pub fn string(name: GLenum) -> String {
    // SAFETY: GL returns a C string or null.
    unsafe { to_string(glGetString(name).cast()) }
}

/// The first values of a state that has at most four.
pub fn integers(name: GLenum) -> [i32; 4] {
    let mut values = [0; 4];
    // SAFETY: the cases ask for no state with more values.
    unsafe { glGetIntegerv(name, values.as_mut_ptr()) };
    values
}

pub fn integer(name: GLenum) -> i32 {
    integers(name)[0]
}

/// Marks the case as skipped if it does. An empty name stands for the core.
pub fn lacks(extension: &str) -> bool {
    let is_missing = !extension.is_empty() && string(gl::EXTENSIONS).split(' ').all(|name| name != extension);
    if is_missing {
        note(Kind::Skipped, format!("there is no {extension}"));
    }
    is_missing
}

/// Marks the case as skipped if the context is older than ES 3.`minor`.
pub fn lacks_version(minor: i32) -> bool {
    let is_older = integer(gl::MINOR_VERSION) < minor;
    if is_older {
        note(Kind::Skipped, format!("there is no OpenGL ES 3.{minor}"));
    }
    is_older
}

/// An enumerant as part of a case's name.
pub fn label(enumerant: GLenum) -> String {
    gl::name(enumerant).map_or(format!("{enumerant:#x}"), |name| name.trim_start_matches("GL_").to_lowercase())
}

/// The result of a new query, over what `work` draws.
pub fn query(target: GLenum, work: impl FnOnce()) -> GLuint {
    query_result(start_query(target, work))
}

pub fn start_query(target: GLenum, work: impl FnOnce()) -> GLuint {
    let query = generate(glGenQueries, glDeleteQueries);
    glBeginQuery(target, query);
    work();
    glEndQuery(target);
    query
}

pub fn query_result(query: GLuint) -> GLuint {
    let mut result = 0;
    // SAFETY: the result is one integer.
    unsafe { glGetQueryObjectuiv(query, gl::QUERY_RESULT, &mut result) };
    result
}
