//! Errors and state queries.

use glesvk_loader::gl::GLenum;
use glesvk_loader::*;

/// The value that `query` writes through its argument.
pub fn out<T: Default>(query: impl FnOnce(&mut T)) -> T {
    let mut value = T::default();
    query(&mut value);
    value
}

/// Takes the GL error, which must be `expected`.
#[track_caller]
pub fn assert_error(expected: GLenum) {
    let name = |error| gl::name(error).unwrap_or("GL_NO_ERROR");
    let actual = glGetError();
    assert!(actual == expected, "expected {}, got {}", name(expected), name(actual));
}

#[track_caller]
pub fn assert_no_error() {
    assert_error(gl::NO_ERROR);
}

/// More values than any state has.
const ROOM: usize = 256;

pub fn get_integers<const N: usize>(name: GLenum) -> [i32; N] {
    let mut values = [0; ROOM];
    // SAFETY: there is room for any state.
    unsafe { glGetIntegerv(name, values.as_mut_ptr()) };
    std::array::from_fn(|index| values[index])
}

pub fn get_floats<const N: usize>(name: GLenum) -> [f32; N] {
    let mut values = [0.0; ROOM];
    // SAFETY: there is room for any state.
    unsafe { glGetFloatv(name, values.as_mut_ptr()) };
    std::array::from_fn(|index| values[index])
}

pub fn get_integer(name: GLenum) -> i32 {
    get_integers::<1>(name)[0]
}

pub fn get_string(name: GLenum) -> String {
    // SAFETY: GL returns null or a C string.
    unsafe { to_string(glGetString(name).cast()) }
}

pub fn has_extension(name: &str) -> bool {
    get_string(gl::EXTENSIONS).split(' ').any(|extension| extension == name)
}
