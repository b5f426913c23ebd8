//! Choosing the colour buffers that are drawn to and read from.

use glesvk_khronos::gl;

use super::attachment::color_attachment_index;
use super::{Framebuffer, FramebufferTarget};
use crate::{Context, FromGl, GlResult, gl_error, invalid_enum, require};

/// An argument of `glDrawBuffers` or `glReadBuffer`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorBuffer {
    None,
    Back,
    Attachment(usize),
}

impl FromGl<u32> for ColorBuffer {
    fn from_gl(raw: u32, argument: &'static str) -> GlResult<Self> {
        match raw {
            gl::NONE => Ok(Self::None),
            gl::BACK => Ok(Self::Back),
            _ => color_attachment_index(raw).map(Self::Attachment).ok_or_else(|| invalid_enum(raw, argument)),
        }
    }
}

impl Framebuffer {
    /// The colour attachment that `buffer` names in this framebuffer.
    fn color_index(&self, buffer: ColorBuffer, limit: u32, argument: &str) -> GlResult<Option<usize>> {
        match (buffer, self.is_default()) {
            (ColorBuffer::None, _) => Ok(None),
            (ColorBuffer::Back, true) => Ok(Some(0)),
            (ColorBuffer::Attachment(index), false) if index < limit as usize => Ok(Some(index)),
            (_, true) => Err(gl_error!(InvalidOperation, "{argument} must be GL_BACK or GL_NONE for framebuffer 0")),
            (_, false) => Err(gl_error!(
                InvalidOperation,
                "{argument} must be GL_NONE or one of the {limit} colour attachments of a framebuffer object"
            )),
        }
    }

    /// The enumerant that names a colour attachment of this framebuffer.
    pub(super) fn color_enum(&self, index: Option<usize>) -> u32 {
        match index {
            Some(_) if self.is_default() && self.attachments.is_empty() => gl::NONE,
            Some(_) if self.is_default() => gl::BACK,
            Some(index) => gl::COLOR_ATTACHMENT0 + index as u32,
            None => gl::NONE,
        }
    }
}

impl Context {
    pub fn draw_buffers(&mut self, buffers: &[u32]) -> GlResult {
        let (count, limit) = (buffers.len(), self.limits.max_draw_buffers);
        require!(count <= limit as usize, InvalidValue, "n is {count}, but GL_MAX_DRAW_BUFFERS is {limit}");
        buffers.iter().try_for_each(|&raw| ColorBuffer::from_gl(raw, "bufs").map(drop))?;

        let framebuffer = self.framebuffers.draw();
        require!(count == 1 || !framebuffer.is_default(), InvalidOperation, "n must be 1 for framebuffer 0");
        let mut enabled = 0;
        for (position, &raw) in buffers.iter().enumerate() {
            if let Some(index) = framebuffer.color_index(ColorBuffer::from_gl(raw, "bufs")?, limit, "bufs")? {
                require!(
                    index == position,
                    InvalidOperation,
                    "bufs[{position}] must be GL_COLOR_ATTACHMENT{position} or GL_NONE"
                );
                enabled |= 1 << index;
            }
        }
        if framebuffer.draw_buffers != enabled {
            self.change_framebuffer(FramebufferTarget::Draw).draw_buffers = enabled;
        }
        Ok(())
    }

    pub fn read_buffer(&mut self, buffer: ColorBuffer) -> GlResult {
        let framebuffer = self.framebuffers.bound_mut(FramebufferTarget::Read);
        framebuffer.read_buffer = framebuffer.color_index(buffer, self.limits.max_color_attachments, "src")?;
        Ok(())
    }
}
