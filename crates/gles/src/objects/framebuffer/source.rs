//! The read buffer, as `glReadPixels` and `glCopyTex*` see it.

use glesvk_formats::Format;
use glesvk_khronos::gl;

use super::Framebuffer;
use super::attachment::{AttachedImage, Attachment};
use crate::objects::plane::Plane;
use crate::{Context, GlError, GlResult, gl_error, require};

/// `GL_IMPLEMENTATION_COLOR_READ_FORMAT` and `_TYPE`.
pub(crate) fn preferred_format_and_type(source: Format) -> (u32, u32) {
    source.client_format_and_type().unwrap_or((gl::RGBA, gl::UNSIGNED_BYTE))
}

fn nothing_to_read() -> GlError {
    gl_error!(InvalidOperation, "the read buffer is GL_NONE, or has no image attached")
}

impl Framebuffer {
    pub(super) fn read_image(&self) -> GlResult<AttachedImage> {
        self.read_color().and_then(Attachment::image).ok_or_else(nothing_to_read)
    }
}

impl Context {
    /// The format of the read buffer, if it can be read.
    pub(crate) fn check_read_color(&self) -> GlResult<Format> {
        let framebuffer = self.framebuffers.read();
        framebuffer.check(&self.device)?;
        let image = framebuffer.read_image()?;
        let readable = image.samples == 1 || image.resolves_itself;
        require!(readable, InvalidOperation, "the read framebuffer is multisampled; resolve it with a blit first");
        Ok(image.format)
    }

    pub(crate) fn read_color_plane(&mut self) -> GlResult<Plane> {
        let attachment = self.framebuffers.read().read_color().ok_or_else(nothing_to_read)?.clone();
        self.attachment_plane(&attachment)
    }
}
