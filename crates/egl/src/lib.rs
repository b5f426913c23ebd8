//! EGL 1.5: displays, configs, surfaces, contexts, syncs and images.
//!
//! A command that names a display is a method of [`Display`]. One that needs the current context is a method of
//! [`Thread`], or takes one.

mod attribute;
mod config;
mod context;
mod display;
mod error;
mod extensions;
mod gpu;
mod handle;
mod image;
mod platform;
mod surface;
mod sync;
mod thread;
mod vulkan;

pub mod debug;
pub mod device;
pub mod logging;
pub mod progress;
pub mod settings;
pub mod strings;

pub use attribute::Attribute;
pub use context::Gl;
pub use display::Display;
pub use error::{EglError, EglResult};
pub use glesvk_store::Backing;
pub use handle::Handle;
pub use platform::{NativeDisplay, WindowArgument, client_buffer};
pub use surface::has_pixmap_surfaces;
pub use thread::{Binding, Thread};
