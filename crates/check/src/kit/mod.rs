//! What cases are written with: safe forms of the GL calls that take pointers, simple drawing, and expectations.
//!
//! An expectation that fails is noted and the case goes on, so that a driver which draws nothing still sees every call.

mod buffers;
mod drawing;
mod expect;
mod images;
mod objects;
mod programs;

pub use buffers::*;
pub use drawing::*;
pub use expect::*;
pub use glesvk_loader::gl::{GLenum, GLuint};
pub use glesvk_loader::*;
pub use images::*;
pub use objects::*;
pub use programs::*;
