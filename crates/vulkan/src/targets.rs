//! The attachments of a pass.

use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk;

use crate::image::Framebuffer;
use crate::render_pass::{MAX_ATTACHMENTS, Parts};
use crate::{Aspects, Image, ImageView, MAX_COLOR_ATTACHMENTS, Result, Size, TargetLayout};

pub struct RenderTargets {
    pub(crate) colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
    pub(crate) depth_stencil: Option<ImageView>,
    pub(crate) resolves: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
    layout: TargetLayout,
    size: Size,
}

impl RenderTargets {
    /// Takes [`crate::ViewDesc::attachment`] views: at least one, all with one sample count. Sizes may differ.
    pub fn new(colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS], depth_stencil: Option<ImageView>) -> Arc<Self> {
        Self::with_resolves(colors, depth_stencil, Default::default())
    }

    /// Every pass ends by resolving each multisampled colour to the view in its slot, which has the same format.
    pub fn with_resolves(
        colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
        depth_stencil: Option<ImageView>,
        resolves: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
    ) -> Arc<Self> {
        let views = || colors.iter().chain([&depth_stencil]).flatten();
        let samples = views().next().expect("a pass needs an attachment").image.desc().samples;
        let size = views().map(ImageView::size).fold(Size::new(u32::MAX, u32::MAX), Size::common);
        let format = |view: &Option<ImageView>| view.as_ref().map(|view| view.desc.format);
        let layout = TargetLayout::new(colors.each_ref().map(format), format(&depth_stencil), samples as u8);
        Arc::new(Self { colors, depth_stencil, resolves, layout, size })
    }

    pub fn layout(&self) -> TargetLayout {
        self.layout
    }

    /// The area that all attachments have.
    pub fn size(&self) -> Size {
        self.size
    }

    pub(crate) fn views(&self) -> impl Iterator<Item = &ImageView> {
        self.colors.iter().chain([&self.depth_stencil]).flatten()
    }

    /// The attachments and the standing resolves.
    pub(crate) fn written_views(&self) -> impl Iterator<Item = &ImageView> {
        self.views().chain(self.resolves.iter().flatten())
    }

    /// Each separately loaded and stored part, with its view and aspect.
    pub(crate) fn parts(&self) -> impl Iterator<Item = (Parts, &ImageView, Aspects)> {
        let colors = self.colors.iter().enumerate();
        let colors = colors.filter_map(|(slot, view)| Some((Parts::color(slot), view.as_ref()?, Aspects::COLOR)));
        let others = [(Parts::DEPTH, Aspects::DEPTH), (Parts::STENCIL, Aspects::STENCIL)].into_iter();
        colors.chain(others.filter_map(|(part, aspect)| {
            let view = self.depth_stencil.as_ref().filter(|view| view.desc.aspects.contains(aspect))?;
            Some((part, view, aspect))
        }))
    }

    /// The parts that render to these aspects of one layer of one level.
    pub(crate) fn parts_at(&self, image: &Arc<Image>, level: u32, layer: u32, aspects: Aspects) -> Parts {
        let mut found = Parts::default();
        for (part, view, aspect) in self.parts() {
            if aspects.contains(aspect) && view.is_same_plane(image, level, layer) {
                found.add(part);
            }
        }
        found
    }

    pub(crate) fn has_same_views(&self, other: &Self) -> bool {
        let id = |view: &ImageView| view.id;
        self.layout == other.layout && self.written_views().map(id).eq(other.written_views().map(id))
    }

    /// Whether a level that `sampled` shows is rendered to.
    pub(crate) fn overlap(&self, sampled: &ImageView) -> bool {
        self.written_views().any(|view| view.is_shown_by(sampled))
    }

    /// The parts that render to a level that `sampled` shows, or are resolved to one.
    pub(crate) fn parts_shown_by(&self, sampled: &ImageView) -> Parts {
        let mut found = Parts::default();
        for (part, _, _) in self.parts().filter(|(_, view, _)| view.is_shown_by(sampled)) {
            found.add(part);
        }
        for (slot, resolve) in self.resolves.iter().enumerate() {
            if resolve.as_ref().is_some_and(|view| view.is_shown_by(sampled)) {
                found.add(Parts::color(slot));
            }
        }
        found
    }

    /// The framebuffer for `pass`, which also has the `resolves` attachments.
    pub(crate) fn framebuffer<'a>(
        &'a self,
        pass: vk::RenderPass,
        resolves: impl Iterator<Item = &'a ImageView>,
    ) -> Result<Arc<Framebuffer>> {
        let views: ArrayVec<_, MAX_ATTACHMENTS> = self.views().chain(resolves).collect();
        Framebuffer::get(pass, self.layout, &views, self.size)
    }
}
