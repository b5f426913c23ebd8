//! The draw framebuffer, lowered to the recorder's render targets.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_vulkan::{ImageView, PassTraits, RenderTargets, TargetLayout};

use super::attachment::{Attachment, Layers};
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
    /// Zero unless it is layered.
    pub layers: u32,
    /// Zero unless it was attached for multiview.
    pub views: u32,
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

/// A complete framebuffer, for as long as `generation` and `switches` stay the same.
pub(super) struct Lowered {
    generation: u64,
    switches: Switches,
    targets: Arc<RenderTargets>,
    target: DrawTarget,
    pub implicit: Vec<ImplicitSamples>,
}

/// The state outside a framebuffer that its targets depend on.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Switches {
    encodes_srgb: bool,
    dithers: bool,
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
            let now = (framebuffer.attachments.generation(), self.switches());
            if let Some(lowered) = framebuffer.lowered.as_ref().filter(|it| (it.generation, it.switches) == now) {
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
        let layout = TargetLayout::new(colors, attachments.depth_stencil().and_then(actual), target.samples as u8);
        Some((target, layout.with_traits(self.switches().traits(&target))))
    }

    #[inline]
    fn switches(&self) -> Switches {
        let dithers = self.device.caps().dithering && self.fixed.is_enabled(Capability::Dither);
        Switches { encodes_srgb: self.encodes_srgb(), dithers }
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
        let (attachments, draw_buffers, switches) =
            (framebuffer.attachments.clone(), framebuffer.draw_buffers, self.switches());
        if attachments.is_empty() {
            let target = DrawTarget {
                size: framebuffer.bare.size(),
                samples,
                layers: framebuffer.bare.layers(),
                ..DrawTarget::default()
            };
            let targets = RenderTargets::without_attachments(target.size, target.layers.max(1), samples as u8);
            return Ok(Lowered { generation, switches, targets, target, implicit: Vec::new() });
        }

        let mut colors: [Option<Plane>; MAX_DRAW_BUFFERS] = Default::default();
        for (plane, attachment) in colors.iter_mut().zip(&attachments.colors) {
            *plane = attachment.as_ref().map(|attachment| self.writable_plane(attachment)).transpose()?;
        }
        let depth_stencil = attachments.depth_stencil().map(|it| self.drawn_plane(it)).transpose()?;
        let planes = colors.iter().chain([&depth_stencil]).flatten().map(|plane| (plane.size, plane.transform));
        let (size, transform) = planes.reduce(|a, b| (a.0.common(b.0), a.1)).expect("it is complete, so not empty");

        let drawn = drawn_colors(&colors, draw_buffers);
        let layers_of = |attachment: &Attachment| {
            attachment.image().filter(|_| attachment.layers() != Layers::One).map(|image| image.layers)
        };
        let least_layers = attachments.iter().filter_map(|(_, attachment)| layers_of(attachment)).min().unwrap_or(0);
        let target = DrawTarget {
            size,
            transform,
            samples,
            layers: if attachments.layers() == Layers::All { least_layers } else { 0 },
            views: if attachments.layers() == Layers::All { 0 } else { least_layers },
            has_depth: attachments.depth.is_some(),
            has_stencil: attachments.stencil.is_some(),
            colors: drawn.map(|plane| plane.map(|plane| plane.format)),
        };

        // A pass needs an attachment to take its size from, even if only a query or transform feedback sees what is drawn.
        let draws_nothing = depth_stencil.is_none() && drawn.iter().all(Option::is_none);
        let in_pass = if draws_nothing { drawn_colors(&colors, u8::MAX) } else { drawn };
        let mut spare = std::mem::take(&mut self.framebuffers.bound_mut(FramebufferTarget::Draw).implicit_samples);
        let mut implicit = Vec::new();
        // The view to draw to, and the one that it is resolved to.
        let mut views_of =
            |plane: Option<&Plane>, attachment: Option<&Attachment>| -> GlResult<[Option<ImageView>; 2]> {
                let Some((plane, attachment)) = plane.zip(attachment) else { return Ok([None, None]) };
                let own = Some(plane.layered_view(layers_of(attachment))?);
                let Some(samples) = attachment.implicit_samples() else { return Ok([own, None]) };
                let hidden = self.implicit_samples_for(plane, samples, &mut spare)?;
                let view = hidden.samples.attachment_view()?;
                implicit.push(hidden);
                Ok([Some(view), own])
            };
        let (mut color_views, mut resolves): ([_; MAX_DRAW_BUFFERS], [_; MAX_DRAW_BUFFERS]) = Default::default();
        for (slot, plane) in in_pass.into_iter().enumerate() {
            [color_views[slot], resolves[slot]] = views_of(plane, attachments.colors[slot].as_ref())?;
        }
        let [depth_stencil, _] = views_of(depth_stencil.as_ref(), attachments.depth_stencil())?;
        let targets = RenderTargets::with_resolves(color_views, depth_stencil, resolves, switches.traits(&target));
        Ok(Lowered { generation, switches, targets, target, implicit })
    }
}

impl Switches {
    fn traits(self, target: &DrawTarget) -> PassTraits {
        // Dithering is on by default. It shows only in small formats, and the others are spared pipelines of their own.
        let is_coarse = |format: &Format| !format.is_integer() && format.color_bits()[0] < 8;
        let dithers = self.dithers && target.colors.iter().flatten().any(is_coarse);
        PassTraits { views: target.views as u8, dithers, ..PassTraits::default() }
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
