//! Questions about the bound framebuffers and their attachments.

use glesvk_formats::Format;
use glesvk_khronos::gl;

use super::attachment::Attachment;
use super::source::preferred_format_and_type;
use super::{AttachmentPoint, Framebuffer, FramebufferTarget};
use crate::objects::texture::TextureTarget;
use crate::{Context, FromGl, GlResult, gl_error, invalid_enum, require};

impl Context {
    /// The `glGet` values that describe framebuffers; `None` for any other `pname`.
    pub(crate) fn framebuffer_integer(&self, pname: u32) -> GlResult<Option<i32>> {
        let draw = self.framebuffers.draw();
        let bits = |attachment: Option<&Attachment>, of: &dyn Fn(Format) -> u8| {
            attachment.and_then(Attachment::image).map_or(0, |image| of(image.format).into())
        };
        let color_bits = |channel: usize| {
            let color = draw.drawn_colors().next().map(|(_, color)| color).or(draw.attachments.colors[0].as_ref());
            bits(color, &|format| format.color_bits()[channel])
        };
        let samples = || draw.check(&self.device).ok().filter(|&samples| samples > 1);
        let value: u32 = match pname {
            gl::DRAW_FRAMEBUFFER_BINDING => self.framebuffers.draw.0,
            gl::READ_FRAMEBUFFER_BINDING => self.framebuffers.read.0,
            gl::RENDERBUFFER_BINDING => self.framebuffers.renderbuffer.as_ref().map_or(0, |bound| bound.name.0),
            gl::READ_BUFFER => self.framebuffers.read().color_enum(self.framebuffers.read().read_buffer),
            gl::DRAW_BUFFER0..=gl::DRAW_BUFFER15 if pname - gl::DRAW_BUFFER0 < self.limits.max_draw_buffers => {
                let index = (pname - gl::DRAW_BUFFER0) as usize;
                draw.color_enum((draw.draw_buffers & (1 << index) != 0).then_some(index))
            }
            gl::RED_BITS => color_bits(0),
            gl::GREEN_BITS => color_bits(1),
            gl::BLUE_BITS => color_bits(2),
            gl::ALPHA_BITS => color_bits(3),
            gl::DEPTH_BITS => bits(draw.attachments.depth.as_ref(), &Format::depth_bits),
            gl::STENCIL_BITS => bits(draw.attachments.stencil.as_ref(), &Format::stencil_bits),
            gl::SAMPLES => samples().unwrap_or(0),
            gl::SAMPLE_BUFFERS => samples().is_some().into(),
            gl::IMPLEMENTATION_COLOR_READ_FORMAT => self.preferred_read_arguments()?.0,
            gl::IMPLEMENTATION_COLOR_READ_TYPE => self.preferred_read_arguments()?.1,
            _ => return Ok(None),
        };
        Ok(Some(value as i32))
    }

    fn preferred_read_arguments(&self) -> GlResult<(u32, u32)> {
        let read = self.framebuffers.read();
        require!(read.check(&self.device).is_ok(), InvalidOperation, "the read framebuffer is incomplete");
        Ok(preferred_format_and_type(read.read_image()?.format))
    }

    pub fn framebuffer_attachment_parameter(
        &self,
        target: FramebufferTarget,
        attachment: u32,
        pname: u32,
    ) -> GlResult<i32> {
        let framebuffer = self.framebuffers.bound(target);
        let point = self.queried_point(framebuffer, attachment)?;
        let attached = framebuffer.attachments.get(point);
        if point == AttachmentPoint::DepthStencil {
            let same = match (attached, &framebuffer.attachments.stencil) {
                (Some(depth), Some(stencil)) => depth.is_same(stencil),
                (depth, stencil) => depth.is_none() && stencil.is_none(),
            };
            require!(same, InvalidOperation, "attachment is {point}, but depth and stencil are different images");
            require!(
                pname != gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
                InvalidOperation,
                "attachment is {point}, which has no one component type"
            );
        }
        let value = match (attached, pname) {
            (Some(attached), _) => {
                object_parameter(attached, pname).or_else(|| format_parameter(attached, point, pname))
            }
            (None, gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => Some(0),
            (None, _) => return Err(gl_error!(InvalidOperation, "pname describes an image, and {point} has none")),
        };
        value.map(|value| value as i32).ok_or_else(|| invalid_enum(pname, "pname"))
    }

    fn queried_point(&self, framebuffer: &Framebuffer, attachment: u32) -> GlResult<AttachmentPoint> {
        let (point, of_default) = match attachment {
            gl::BACK => (AttachmentPoint::Color(0), true),
            gl::DEPTH => (AttachmentPoint::Depth, true),
            gl::STENCIL => (AttachmentPoint::Stencil, true),
            _ => (AttachmentPoint::from_gl(attachment, "attachment")?, false),
        };
        require!(
            of_default == framebuffer.is_default(),
            InvalidOperation,
            "attachment must be GL_BACK, GL_DEPTH or GL_STENCIL for framebuffer 0, and for no other"
        );
        point.within(&self.limits)
    }
}

fn object_parameter(attachment: &Attachment, pname: u32) -> Option<u32> {
    match (attachment, pname) {
        (Attachment::SurfaceColor(_) | Attachment::SurfaceDepthStencil(_), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => {
            Some(gl::FRAMEBUFFER_DEFAULT)
        }
        (Attachment::Renderbuffer(_), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => Some(gl::RENDERBUFFER),
        (Attachment::Renderbuffer(renderbuffer), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => Some(renderbuffer.name.0),
        (Attachment::Texture(attached), _) => {
            let is_cube = attached.texture.target == TextureTarget::CubeMap;
            Some(match pname {
                gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => gl::TEXTURE,
                gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => attached.texture.name.0,
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => attached.level,
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE if is_cube => {
                    gl::TEXTURE_CUBE_MAP_POSITIVE_X + attached.layer
                }
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER if !is_cube => attached.layer,
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE | gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER => 0,
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_SAMPLES_EXT => attached.implicit_samples.unwrap_or(0),
                _ => return None,
            })
        }
        _ => None,
    }
}

fn format_parameter(attachment: &Attachment, point: AttachmentPoint, pname: u32) -> Option<u32> {
    let format = attachment.image().map(|image| image.format);
    let color_bits = format.map_or([0; 4], Format::color_bits);
    Some(match pname {
        gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE => color_bits[0].into(),
        gl::FRAMEBUFFER_ATTACHMENT_GREEN_SIZE => color_bits[1].into(),
        gl::FRAMEBUFFER_ATTACHMENT_BLUE_SIZE => color_bits[2].into(),
        gl::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE => color_bits[3].into(),
        gl::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE => format.map_or(0, Format::depth_bits).into(),
        gl::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => format.map_or(0, Format::stencil_bits).into(),
        gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if point == AttachmentPoint::Stencil => gl::UNSIGNED_INT,
        gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => format.map_or(gl::NONE, |it| it.info().component_type.to_gl()),
        gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if format.is_some_and(Format::is_srgb) => gl::SRGB,
        gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => gl::LINEAR,
        _ => return None,
    })
}
