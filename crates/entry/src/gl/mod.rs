//! Shims: the GL commands that take or return pointers, and the families that share one method.
//!
//! An unsafe shim's pointers must be valid as the OpenGL ES specification requires of that command's caller.

pub mod buffer;
pub mod debug;
pub mod draw;
pub mod egl_image;
pub mod external;
pub mod flush;
pub mod framebuffer;
pub mod get;
pub mod multi_draw;
pub mod multisample;
pub mod program;
pub mod program_pipeline;
pub mod program_resource;
pub mod program_uniform;
pub mod query;
pub mod sampler;
pub mod texture;
pub mod uniform;
pub mod vertex_array;
