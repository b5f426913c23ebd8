//! Whether a framebuffer can be used.

use glesvk_formats::Format;
use glesvk_khronos::gl;
use glesvk_vulkan::Device;

use super::attachment::{AttachedImage, AttachedTexture, Attachment, Layers};
use super::{AttachmentPoint, Framebuffer, FramebufferTarget};
use crate::support::formats::{SampleCounts, renderable_storage};
use crate::{Context, GlError, GlResult, gl_error, require};

/// Why a framebuffer is not complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Incomplete {
    NoSurface,
    NoAttachment,
    NoImage(AttachmentPoint),
    NotRenderable(AttachmentPoint),
    SeparateDepthStencil,
    MixedSamples,
    MixedLayers,
    MixedViews,
}

impl Incomplete {
    fn status(self) -> u32 {
        match self {
            Self::NoSurface => gl::FRAMEBUFFER_UNDEFINED,
            Self::NoAttachment => gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            Self::NoImage(_) | Self::NotRenderable(_) => gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            Self::SeparateDepthStencil => gl::FRAMEBUFFER_UNSUPPORTED,
            Self::MixedSamples => gl::FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
            Self::MixedLayers => gl::FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
            Self::MixedViews => gl::FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR,
        }
    }
}

impl From<Incomplete> for GlError {
    #[cold]
    fn from(incomplete: Incomplete) -> Self {
        let reason = match incomplete {
            Incomplete::NoSurface => "the context has no surface".to_owned(),
            Incomplete::NoAttachment => "nothing is attached".to_owned(),
            Incomplete::NoImage(point) => format!("the image at {point} is empty or undefined"),
            Incomplete::NotRenderable(point) => format!("the image at {point} has a format that cannot go there"),
            Incomplete::SeparateDepthStencil => "depth and stencil are different images".to_owned(),
            Incomplete::MixedSamples => "the attachments have different sample counts or locations".to_owned(),
            Incomplete::MixedLayers => "the attachments are not layered in the same way".to_owned(),
            Incomplete::MixedViews => "the attachments have different numbers of views".to_owned(),
        };
        gl_error!(InvalidFramebufferOperation, "the framebuffer is incomplete: {reason}")
    }
}

impl Framebuffer {
    /// The sample count, one if not multisampled, of a complete framebuffer.
    pub(crate) fn check(&self, device: &Device) -> Result<u32, Incomplete> {
        if self.is_default() {
            let color = self.attachments.colors[0].as_ref().and_then(Attachment::image);
            return color.map(|image| image.samples).ok_or(Incomplete::NoSurface);
        }
        let mut samples = None;
        let mut mixed = false;
        for (point, attachment) in self.attachments.iter() {
            let image = check_attachment(point, attachment, device)?;
            let own = (image.samples, image.has_fixed_samples);
            mixed |= samples.replace(own).is_some_and(|earlier| earlier != own);
        }
        if let (Some(depth), Some(stencil)) = (&self.attachments.depth, &self.attachments.stencil)
            && !depth.is_same(stencil)
        {
            return Err(Incomplete::SeparateDepthStencil);
        }
        if mixed {
            return Err(Incomplete::MixedSamples);
        }
        self.check_layers()?;
        samples.map(|(samples, _)| samples).or_else(|| self.bare.samples(device)).ok_or(Incomplete::NoAttachment)
    }

    fn check_layers(&self) -> Result<(), Incomplete> {
        let first = self.attachments.layers();
        match (
            first,
            self.attachments.iter().map(|(_, attachment)| attachment.layers()).find(|&layers| layers != first),
        ) {
            (Layers::Views(_), Some(_)) | (_, Some(Layers::Views(_))) => return Err(Incomplete::MixedViews),
            (_, Some(_)) => return Err(Incomplete::MixedLayers),
            (Layers::All, None) => {}
            (_, None) => return Ok(()),
        }
        let target = |color: &Attachment| {
            if let Attachment::Texture(attached) = color { Some(attached.texture.target) } else { None }
        };
        let mut targets = self.attachments.colors.iter().flatten().map(target);
        let first = targets.next();
        if targets.all(|target| Some(target) == first) { Ok(()) } else { Err(Incomplete::MixedLayers) }
    }

    /// As [`Self::check`], for a command that reads it.
    pub(crate) fn check_readable(&self, device: &Device) -> GlResult<u32> {
        let has_one_view = !matches!(self.attachments.layers(), Layers::Views(2..));
        require!(has_one_view, InvalidFramebufferOperation, "the read framebuffer has several views");
        Ok(self.check(device)?)
    }
}

fn check_attachment(
    point: AttachmentPoint,
    attachment: &Attachment,
    device: &Device,
) -> Result<AttachedImage, Incomplete> {
    let image = attachment.image().filter(|image| image.usable).ok_or(Incomplete::NoImage(point))?;
    let fits = match point {
        // No extension makes GL_OES_texture_float's unsized RGBA renderable.
        AttachmentPoint::Color(_) => image.format.is_color() && !(image.is_unsized && image.format == Format::Rgba32F),
        AttachmentPoint::Depth | AttachmentPoint::DepthStencil => image.format.has_depth(),
        AttachmentPoint::Stencil => image.format.has_stencil(),
    };
    let has_samples = |samples| SampleCounts::of(device, image.format).contains(samples);
    if fits
        && attachment.implicit_samples().is_none_or(has_samples)
        && renderable_storage(device, image.format).is_some()
    {
        Ok(image)
    } else {
        Err(Incomplete::NotRenderable(point))
    }
}

impl Context {
    pub fn check_framebuffer_status(&mut self, target: FramebufferTarget) -> GlResult<u32> {
        let framebuffer = self.framebuffers.bound(target);
        if framebuffer.is_lowered() {
            return Ok(gl::FRAMEBUFFER_COMPLETE);
        }
        if let Err(incomplete) = framebuffer.check(&self.device) {
            return Ok(incomplete.status());
        }
        for (point, attachment) in framebuffer.attachments.iter() {
            if let Attachment::Texture(AttachedTexture { texture, level, .. }) = attachment
                && !texture.lock().may_attach_portably(*level)
            {
                self.debug.forgive(format_args!(
                    "level {level} at {point} is not part of a complete texture from its base level to its max level"
                ));
            }
        }
        Ok(gl::FRAMEBUFFER_COMPLETE)
    }
}
