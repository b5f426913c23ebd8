//! libGLESv2: the C ABI of OpenGL ES and EGL. Raw pointers become slices here, and panics stop here.
//!
//! The exports are generated. A GL export calls the function of its name in `gl/` if there is one (a shim), and the
//! context's method of that name otherwise. An EGL export always calls a shim in `egl/`. The functions of OpenGL ES
//! 1.1 do as GL's, with `gl1/` and the context of that version.

mod boundary;
mod current;
mod egl;
mod gl;
mod gl1;
mod lookup;
mod pointers;
mod thread_exit;

#[rustfmt::skip]
#[allow(clippy::missing_safety_doc, clippy::undocumented_unsafe_blocks, reason = "the specifications bind the caller")]
#[allow(clippy::redundant_closure, reason = "every export has one form")]
mod generated {
    pub mod addresses;
    pub mod egl;
    pub mod gl;
    pub mod gl1;
}

use lookup::proc_address;
