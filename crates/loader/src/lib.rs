//! OpenGL ES and EGL under their C names, from libraries opened at run time: glesvk's or any other driver's.
//!
//! Functions that take no pointer are safe to call, for the convenience of tests and examples. That trusts the caller
//! not to draw from client arrays that it has freed.

use std::ffi::{CStr, CString, c_char, c_void};
use std::path::Path;
use std::sync::OnceLock;

use glesvk_khronos::libraries::Sonames;
pub use glesvk_khronos::{egl, gl};
use libloading::Library;

macro_rules! bindings {
    ($($safety:ident fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)+) => {
        pub(crate) fn names() -> impl Iterator<Item = &'static str> {
            [$(stringify!($name)),+].into_iter()
        }

        $(bindings!(@$safety $name($($parameter: $type),*) $(-> $result)? {
            type Function = unsafe extern "C" fn($($type),*) $(-> $result)?;
            static TARGET: std::sync::OnceLock<Function> = std::sync::OnceLock::new();
            // SAFETY: the signature is the registry's, and the caller vouches for the pointers.
            unsafe {
                let find = || std::mem::transmute::<*const c_void, Function>(crate::address(stringify!($name)));
                TARGET.get_or_init(find)($($parameter),*)
            }
        });)+
    };
    (@safe $($function:tt)+) => {
        pub fn $($function)+
    };
    (@unsafe $($function:tt)+) => {
        /// # Safety
        /// The pointers are valid as the specification requires.
        pub unsafe fn $($function)+
    };
}

#[rustfmt::skip]
#[allow(non_snake_case, clippy::too_many_arguments, clippy::not_unsafe_ptr_arg_deref, reason = "these are C's functions")]
mod generated {
    pub mod egl;
    pub mod gl;
    pub mod gl1;
}

pub use generated::egl::*;
pub use generated::gl::*;
pub use generated::gl1::*;

/// The name of every function that libGLESv2 exports and glesvk supports.
pub fn function_names() -> impl Iterator<Item = &'static str> {
    generated::gl::names().chain(generated::egl::names())
}

/// The name of every function that only OpenGL ES 1.1 has.
pub fn es1_function_names() -> impl Iterator<Item = &'static str> {
    generated::gl1::names()
}

static LIBRARIES: OnceLock<[Library; 2]> = OnceLock::new();

/// Opens the libraries in `folder`. An empty path leaves the choice to the dynamic linker. The first call decides.
pub fn load(folder: &Path) -> Result<(), libloading::Error> {
    // SAFETY: a GL driver's initialisers have no preconditions.
    let open = |soname| unsafe { Library::new(folder.join(soname)) };
    let libraries = [open(Sonames::TARGET.egl)?, open(Sonames::TARGET.gles)?];
    LIBRARIES.get_or_init(|| libraries);
    Ok(())
}

/// Copies a string that GL or EGL returned. Null gives an empty one.
///
/// # Safety
/// `text` is null or ends in a NUL.
pub unsafe fn to_string(text: *const c_char) -> String {
    // SAFETY: the caller vouched for the string.
    if text.is_null() { String::new() } else { unsafe { CStr::from_ptr(text) }.to_string_lossy().into_owned() }
}

fn address(name: &str) -> *const c_void {
    let libraries = LIBRARIES.get().expect("call `load` before any GL or EGL function");
    // SAFETY: only the symbol's address is taken.
    let exported = libraries.iter().find_map(|library| unsafe { library.get::<*const c_void>(name.as_bytes()) }.ok());
    let address = exported.as_deref().copied().unwrap_or_else(|| {
        let name = CString::new(name).expect("a function's name has no NUL");
        // SAFETY: the name is a C string.
        unsafe { eglGetProcAddress(name.as_ptr()) }
    });
    assert!(!address.is_null(), "the driver lacks {name}");
    address
}
