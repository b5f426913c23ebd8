//! OpenGL ES 1.1: the fixed functions, as shaders that are generated for the state in use.
//!
//! A [`Context`] wraps one of the core, which holds the objects and does all that the two APIs have in common. A command
//! that is new in ES 1.1, or that differs, is a method here. It stores its state and marks what that makes stale. A draw
//! then finds the state's program, and writes the stale uniforms.

mod context;
mod draw;
mod get;
mod matrix;
mod narrowed;
mod paletted;
mod shader;
mod state;
mod textures;
mod values;

pub use context::Context;
pub use matrix::Matrix;
pub use narrowed::BufferTarget;
pub use paletted::Palette;
pub use shader::generate;
pub use state::arrays::Array;
pub use values::{Arguments, Number, Values, from_fixed, to_fixed};
