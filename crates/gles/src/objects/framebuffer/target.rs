//! The draw framebuffer, lowered to the recorder's render targets.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_vulkan::{ImageView, RenderTargets, TargetLayout};

use super::attachment::Attachment;
use super::implicit::ImplicitSamples;
use super::{Framebuffer, FramebufferTarget};
use crate::base::transform::{Rect, Rotation, Size, SurfaceTransform};
use crate::objects::plane::Plane;
use crate::state::fixed_function::Capability;
use crate::support::formats::storage_for;
use crate::support::limits::MAX_DRAW_BUFFERS;
use crate::{Context, GlResult};

/// What a draw needs to know of the framebuffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct DrawTarget {
    /// The area that all attachments cover, before `transform`.
    pub size: Size,
    pub transform: SurfaceTransform,
    /// One when not multisampled.
    pub samples: u32,
    /// The storage may have an aspect that GL does not see. Its test must then be off.
    pub has_depth: bool,
    pub has_stencil: bool,
    /// The intended format behind each draw buffer. Draw buffer N is colour target N.
    pub colors: [Option<Format>; MAX_DRAW_BUFFERS],
}

impl DrawTarget {
    /// The texels that may be written, given the scissor box if its test is on.
    #[inline]
    pub fn writable_texels(&self, scissor: Option<Rect>) -> Rect {
        self.transform.scissor(scissor.unwrap_or(Rect::covering(self.size)), self.size)
    }
}

/// A complete framebuffer, for as long as `generation` and `encodes_srgb` stay the same.
pub(super) struct Lowered {
    generation: u64,
    encodes_srgb: bool,
    targets: Arc<RenderTargets>,
    target: DrawTarget,
    pub implicit: Option<ImplicitSamples>,
}

impl Framebuffer {
    /// Whether it has been drawn to as it is now, and so is complete.
    pub(super) fn is_lowered(&self) -> bool {
        self.lowered.as_ref().is_some_and(|lowered| lowered.generation == self.attachments.generation())
    }
}

impl Context {
    /// Points the recorder at the draw framebuffer, which must be complete.
    #[inline]
    pub(crate) fn sync_draw_framebuffer(&mut self) -> GlResult {
        self.select_draw_framebuffer()?;
        if self.load_implicit_samples()? {
            self.select_draw_framebuffer()?;
        }
        Ok(())
    }

    /// As [`Self::sync_draw_framebuffer`], short of loading implicit samples. True if the targets are new.
    #[inline]
    pub(crate) fn select_draw_framebuffer(&mut self) -> GlResult<bool> {
        let mut is_new = false;
        loop {
            let framebuffer = self.framebuffers.draw();
            let now = (framebuffer.attachments.generation(), self.encodes_srgb());
            if let Some(lowered) = framebuffer.lowered.as_ref().filter(|it| (it.generation, it.encodes_srgb) == now) {
                self.recorder.set_targets(&lowered.targets);
                (self.framebuffers.target, self.framebuffers.targets_window) =
                    (lowered.target, lowered.target.transform != SurfaceTransform::IDENTITY);
                return Ok(is_new);
            }
            // Finding an attachment's storage may allocate or move it, which calls for another round.
            let lowered = self.lower_draw_framebuffer()?;
            self.framebuffers.bound_mut(FramebufferTarget::Draw).lowered = Some(lowered);
            is_new = true;
        }
    }

    /// What a draw would find now, but for the size, without allocating or acquiring anything.
    pub(crate) fn likely_draw_target(&self) -> Option<(DrawTarget, TargetLayout)> {
        let framebuffer = self.framebuffers.draw();
        let attachments = &framebuffer.attachments;
        let mut target = DrawTarget {
            samples: framebuffer.check(&self.device).ok()?,
            has_depth: attachments.depth.is_some(),
            has_stencil: attachments.stencil.is_some(),
            ..DrawTarget::default()
        };
        let actual = |attachment: &Attachment| Some(storage_for(&self.device, attachment.image()?.format).ok()?.actual);
        let mut colors = [None; MAX_DRAW_BUFFERS];
        for (index, attachment) in framebuffer.drawn_colors() {
            target.colors[index] = Some(attachment.image()?.format);
            colors[index] = actual(attachment);
            if let Attachment::SurfaceColor(surface) = attachment
                && let Some(format) = surface.window_format()
            {
                (colors[index], target.transform) = (Some(format), SurfaceTransform::window(Rotation::None));
            }
        }
        Some((target, TargetLayout::new(colors, attachments.depth_stencil().and_then(actual), target.samples as u8)))
    }

    #[inline]
    pub(crate) fn encodes_srgb(&self) -> bool {
        self.fixed.is_enabled(Capability::FramebufferSrgb)
    }

    /// An attachment's plane, as drawing and blitting write to it.
    pub(crate) fn writable_plane(&mut self, attachment: &Attachment) -> GlResult<Plane> {
        if self.encodes_srgb() {
            return self.attachment_plane(attachment);
        }
        if let Attachment::SurfaceColor(surface) = attachment {
            surface.allow_linear_view();
        }
        self.attachment_plane(attachment).map(Plane::without_srgb)
    }

    #[cold]
    fn lower_draw_framebuffer(&mut self) -> GlResult<Lowered> {
        self.drop_implicit_samples();
        let framebuffer = self.framebuffers.draw();
        let generation = framebuffer.attachments.generation();
        let samples = framebuffer.check(&self.device)?;
        let (attachments, draw_buffers) = (framebuffer.attachments.clone(), framebuffer.draw_buffers);

        let mut colors: [Option<Plane>; MAX_DRAW_BUFFERS] = Default::default();
        for (plane, attachment) in colors.iter_mut().zip(&attachments.colors) {
            *plane = attachment.as_ref().map(|attachment| self.writable_plane(attachment)).transpose()?;
        }
        let depth_stencil = attachments.depth_stencil().map(|it| self.drawn_plane(it)).transpose()?;
        let planes = colors.iter().chain([&depth_stencil]).flatten().map(|plane| (plane.size, plane.transform));
        let (size, transform) = planes.reduce(|a, b| (a.0.common(b.0), a.1)).expect("it is complete, so not empty");

        let drawn = drawn_colors(&colors, draw_buffers);
        let target = DrawTarget {
            size,
            transform,
            samples,
            has_depth: attachments.depth.is_some(),
            has_stencil: attachments.stencil.is_some(),
            colors: drawn.map(|plane| plane.map(|plane| plane.format)),
        };

        // A pass needs an attachment, even if only a query or transform feedback sees what is drawn.
        let draws_nothing = depth_stencil.is_none() && drawn.iter().all(Option::is_none);
        let mut in_pass = if draws_nothing { drawn_colors(&colors, u8::MAX) } else { drawn };
        let implicit_samples = attachments.colors[0].as_ref().and_then(Attachment::implicit_samples);
        let implicit = self.implicit_samples_for(in_pass[0].zip(implicit_samples))?;
        let mut resolves = [None; MAX_DRAW_BUFFERS];
        if let Some(implicit) = &implicit {
            (in_pass[0], resolves[0]) = (Some(&implicit.samples), Some(&implicit.texture));
        }
        let depth_stencil = depth_stencil.as_ref().map(Plane::attachment_view).transpose()?;
        let targets = RenderTargets::with_resolves(views(in_pass)?, depth_stencil, views(resolves)?);
        Ok(Lowered { generation, encodes_srgb: self.encodes_srgb(), targets, target, implicit })
    }
}

/// The planes whose bit is set. One that is attached twice counts once: GL leaves that undefined, Vulkan forbids it.
fn drawn_colors(colors: &[Option<Plane>; MAX_DRAW_BUFFERS], enabled: u8) -> [Option<&Plane>; MAX_DRAW_BUFFERS] {
    let mut drawn = [None::<&Plane>; MAX_DRAW_BUFFERS];
    for (index, plane) in colors.iter().enumerate().filter(|(index, _)| enabled & (1 << index) != 0) {
        drawn[index] = plane.as_ref().filter(|plane| !drawn.iter().flatten().any(|other| other.is_same(plane)));
    }
    drawn
}

fn views(planes: [Option<&Plane>; MAX_DRAW_BUFFERS]) -> GlResult<[Option<ImageView>; MAX_DRAW_BUFFERS]> {
    let mut views: [Option<ImageView>; MAX_DRAW_BUFFERS] = Default::default();
    for (view, plane) in views.iter_mut().zip(planes) {
        *view = plane.map(Plane::attachment_view).transpose()?;
    }
    Ok(views)
}
