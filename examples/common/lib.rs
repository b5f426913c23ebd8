//! What the examples share: setting up EGL, building programs, a scene to draw, and saving pictures.

mod canvas;
mod picture;
mod program;
mod scene;

pub use canvas::Canvas;
pub use picture::Picture;
pub use program::Program;
pub use scene::Scene;
