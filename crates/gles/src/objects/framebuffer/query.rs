//! Questions about the bound framebuffers and their attachments.

use glesvk_formats::Format;
use glesvk_khronos::gl;
use glesvk_vulkan::{Aspects, Device};

use super::attachment::{Attachment, Layers};
use super::source::preferred_format_and_type;
use super::{AttachmentPoint, Framebuffer, FramebufferTarget, Framebuffers};
use crate::objects::texture::TextureTarget;
use crate::support::limits::Limits;
use crate::{Context, FromGl, GlResult, Name, gl_error, invalid_enum, require};

impl Framebuffers {
    #[inline]
    pub(crate) fn bound_name(&self, target: FramebufferTarget) -> Name {
        if target == FramebufferTarget::Read { self.read } else { self.draw }
    }

    pub(crate) fn stencil_bits(&self) -> u8 {
        self.draw()
            .attachments
            .stencil
            .as_ref()
            .and_then(Attachment::image)
            .map_or(0, |image| image.format.stencil_bits())
    }

    /// The `glGet` values that describe framebuffers.
    pub(crate) fn integer(&self, pname: u32, device: &Device, limits: &Limits) -> GlResult<u32> {
        let draw = self.draw();
        let bits = |attachment: Option<&Attachment>, of: &dyn Fn(Format) -> u8| {
            attachment.and_then(Attachment::image).map_or(0, |image| of(image.format).into())
        };
        let color_bits = |channel: usize| {
            let color = draw.drawn_colors().next().map(|(_, color)| color).or(draw.attachments.colors[0].as_ref());
            bits(color, &|format| format.color_bits()[channel])
        };
        let samples = || draw.check(device).ok().filter(|&samples| samples > 1);
        Ok(match pname {
            gl::READ_BUFFER => self.read().color_enum(self.read().read_buffer),
            gl::DRAW_BUFFER0..=gl::DRAW_BUFFER15 if pname - gl::DRAW_BUFFER0 < limits.max_draw_buffers => {
                let index = (pname - gl::DRAW_BUFFER0) as usize;
                draw.color_enum((draw.draw_buffers & (1 << index) != 0).then_some(index))
            }
            gl::RED_BITS => color_bits(0),
            gl::GREEN_BITS => color_bits(1),
            gl::BLUE_BITS => color_bits(2),
            gl::ALPHA_BITS => color_bits(3),
            gl::DEPTH_BITS => bits(draw.attachments.depth.as_ref(), &Format::depth_bits),
            gl::STENCIL_BITS => self.stencil_bits().into(),
            gl::SAMPLES => samples().unwrap_or(0),
            gl::SAMPLE_BUFFERS => samples().is_some().into(),
            gl::IMPLEMENTATION_COLOR_READ_FORMAT => self.read().preferred_read_arguments(device)?.0,
            gl::IMPLEMENTATION_COLOR_READ_TYPE => self.read().preferred_read_arguments(device)?.1,
            _ => return Err(invalid_enum(pname, "pname")),
        })
    }
}

impl Framebuffer {
    fn preferred_read_arguments(&self, device: &Device) -> GlResult<(u32, u32)> {
        require!(self.check(device).is_ok(), InvalidOperation, "the read framebuffer is incomplete");
        let (_, image) = self.attached_source(Aspects::COLOR)?;
        Ok(preferred_format_and_type(image.format))
    }

    fn queried_point(&self, attachment: u32, limits: &Limits) -> GlResult<AttachmentPoint> {
        let (point, of_default) = match attachment {
            gl::BACK => (AttachmentPoint::Color(0), true),
            gl::DEPTH => (AttachmentPoint::Depth, true),
            gl::STENCIL => (AttachmentPoint::Stencil, true),
            _ => (AttachmentPoint::from_gl(attachment, "attachment")?, false),
        };
        require!(
            of_default == self.is_default(),
            InvalidOperation,
            "attachment must be GL_BACK, GL_DEPTH or GL_STENCIL for framebuffer 0, and for no other"
        );
        point.within(limits)
    }
}

impl Context {
    pub fn framebuffer_attachment_parameter(
        &self,
        target: FramebufferTarget,
        attachment: u32,
        pname: u32,
    ) -> GlResult<i32> {
        let framebuffer = self.framebuffers.bound(target);
        let point = framebuffer.queried_point(attachment, &self.limits)?;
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
}

fn object_parameter(attachment: &Attachment, pname: u32) -> Option<u32> {
    match (attachment, pname) {
        (Attachment::SurfaceColor(_) | Attachment::SurfaceDepthStencil(_), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => {
            Some(gl::FRAMEBUFFER_DEFAULT)
        }
        (Attachment::Renderbuffer(_), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => Some(gl::RENDERBUFFER),
        (Attachment::Renderbuffer(renderbuffer), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => Some(renderbuffer.name.0),
        (Attachment::Texture(attached), _) => {
            let is_cube = attached.texture.target == TextureTarget::CubeMap && attached.layers == Layers::One;
            let views = if let Layers::Views(views) = attached.layers { Some(views) } else { None };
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
                gl::FRAMEBUFFER_ATTACHMENT_LAYERED => (attached.layers == Layers::All).into(),
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR => views.unwrap_or(0),
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR => views.map_or(0, |_| attached.layer),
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
