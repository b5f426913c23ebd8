//! The objects, each with the commands that make, change and query it.

pub mod buffer;
pub mod external;
pub mod framebuffer;
pub mod plane;
pub mod program;
pub mod query;
pub mod renderbuffer;
pub mod sampler;
pub mod shared_image;
pub mod surface;
pub mod sync;
pub mod texture;
pub mod transform_feedback;
pub mod vertex_array;
