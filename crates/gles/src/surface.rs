//! The buffers of a default framebuffer. EGL creates a [`Surface`] and gives it to the contexts that draw to it.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_vulkan::{Device, Image, Recorder};

use crate::plane::Plane;
use crate::transform::{Rotation, Size};
use crate::{Context, GlResult};

/// The buffers that an EGL config describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SurfaceFormat {
    /// An sRGB format for an sRGB surface. A window's images may have another format, with at least these channels.
    pub color: Format,
    pub depth_stencil: Option<Format>,
    /// One for a surface that is not multisampled.
    pub samples: u32,
}

/// The image that a window will show next.
pub struct BackBuffer {
    pub image: Arc<Image>,
    /// The window's size as the program sees it: the image's, with the axes exchanged by a quarter turn.
    pub size: Size,
    pub rotation: Rotation,
}

/// Where a window surface gets its images.
pub trait Window: Send + Sync {
    /// Called once a frame, when the frame first needs its colour buffer. A window that cannot be shown still gives
    /// an image to draw to.
    fn acquire(&self, recorder: &mut Recorder) -> GlResult<BackBuffer>;
}

pub struct Surface;

impl Surface {
    pub fn pbuffer(device: &Arc<Device>, format: SurfaceFormat, size: Size) -> GlResult<Arc<Self>>;
    pub fn window(format: SurfaceFormat, size: Size, window: Arc<dyn Window>) -> Arc<Self>;
    /// The size of the frame being drawn, or else of the last one.
    pub fn size(&self) -> Size;
    /// Whether the colour buffer keeps its contents across swaps.
    pub fn set_preserved(&self, preserved: bool);
}

impl Context {
    /// Makes these the default framebuffer; with none it is undefined. The first surface sizes viewport and scissor.
    pub fn set_surfaces(&mut self, draw: Option<Arc<Surface>>, read: Option<Arc<Surface>>);
    /// Acquires the frame's image if that has not happened yet.
    pub fn begin_frame(&mut self, surface: &Surface) -> GlResult;
    /// Resolves the frame, discards what need not outlive it, and returns the image to present. Does not flush.
    pub fn end_frame(&mut self, surface: &Surface) -> GlResult<Arc<Image>>;
    /// The surface's colour, resolved, for binding as a texture.
    pub fn surface_color(&mut self, surface: &Surface) -> GlResult<Plane>;
}
