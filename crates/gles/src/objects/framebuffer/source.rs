//! The read framebuffer, as `glReadPixels` and `glCopyTex*` see it.

use glesvk_formats::Format;
use glesvk_khronos::gl;
use glesvk_vulkan::{Aspects, Device};

use super::Framebuffer;
use super::attachment::{AttachedImage, Attachment};
use crate::{GlResult, gl_error, require};

/// `GL_IMPLEMENTATION_COLOR_READ_FORMAT` and `_TYPE`.
pub(crate) fn preferred_format_and_type(source: Format) -> (u32, u32) {
    source.client_format_and_type().unwrap_or((gl::RGBA, gl::UNSIGNED_BYTE))
}

impl Framebuffer {
    /// The attachment that has `aspects`, if they can be read.
    pub(crate) fn source(&self, aspects: Aspects, device: &Device) -> GlResult<(Attachment, AttachedImage)> {
        self.check_readable(device)?;
        let (attachment, image) = self.attached_source(aspects)?;
        let readable = image.samples == 1 || image.resolves_itself;
        require!(readable, InvalidOperation, "the read framebuffer is multisampled; resolve it with a blit first");
        Ok((attachment.clone(), image))
    }

    pub(super) fn attached_source(&self, aspects: Aspects) -> GlResult<(&Attachment, AttachedImage)> {
        let (depth, stencil) = (self.attachments.depth.as_ref(), self.attachments.stencil.as_ref());
        let (attachment, missing) = match aspects {
            Aspects::COLOR => (self.read_color(), "the read buffer is GL_NONE, or has no image attached"),
            Aspects::DEPTH => (depth, "the read framebuffer has no depth buffer"),
            Aspects::STENCIL => (stencil, "the read framebuffer has no stencil buffer"),
            // In a complete framebuffer they are one image.
            _ => (depth.and(stencil), "the read framebuffer lacks a depth or a stencil buffer"),
        };
        attachment.zip(attachment.and_then(Attachment::image)).ok_or_else(|| gl_error!(InvalidOperation, "{missing}"))
    }
}
