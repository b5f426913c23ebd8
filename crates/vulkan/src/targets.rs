//! The attachments of a pass.

use std::sync::{Arc, OnceLock};

use arrayvec::ArrayVec;
use ash::vk;

use crate::image::Framebuffer;
use crate::render_pass::{MAX_ATTACHMENTS, Parts};
use crate::{Aspects, Image, ImageView, MAX_COLOR_ATTACHMENTS, Result, Size, TargetLayout};
use crate::{Device, PassTraits, ViewDesc};

pub struct RenderTargets {
    pub(crate) colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
    pub(crate) depth_stencil: Option<ImageView>,
    pub(crate) resolves: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
    layout: TargetLayout,
    size: Size,
    layers: u32,
    /// The framebuffer, if there is no attachment to keep it.
    bare: OnceLock<Arc<Framebuffer>>,
}

impl RenderTargets {
    /// Takes [`crate::ViewDesc::attachment`] views: at least one, all with one sample count. Sizes may differ.
    pub fn new(colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS], depth_stencil: Option<ImageView>) -> Arc<Self> {
        Self::with_resolves(colors, depth_stencil, Default::default(), PassTraits::default())
    }

    /// Every pass ends by resolving each multisampled colour to the view in its slot, which has the same format.
    pub fn with_resolves(
        colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
        depth_stencil: Option<ImageView>,
        resolves: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
        traits: PassTraits,
    ) -> Arc<Self> {
        let views = || colors.iter().chain([&depth_stencil]).flatten();
        let samples = views().next().expect("a pass needs an attachment").image.desc().samples;
        let size = views().map(ImageView::size).fold(Size::new(u32::MAX, u32::MAX), Size::common);
        let format = |view: &Option<ImageView>| view.as_ref().map(|view| view.desc.format);
        let layout = TargetLayout::new(colors.each_ref().map(format), format(&depth_stencil), samples as u8);
        let layers = views().fold(u32::MAX, |layers, view| layers.min(view.desc.layers));
        let (layout, bare) = (layout.with_traits(traits), OnceLock::new());
        Arc::new(Self { colors, depth_stencil, resolves, layout, size, layers, bare })
    }

    /// For shaders that only store to memory. Each argument is at least 1.
    pub fn without_attachments(size: Size, layers: u32, samples: u8) -> Arc<Self> {
        let (colors, resolves, bare) = Default::default();
        let layout = TargetLayout::new(Default::default(), None, samples);
        Arc::new(Self { colors, depth_stencil: None, resolves, layout, size, layers, bare })
    }

    /// What a pass of dispatches has in place of targets: not even a sample.
    pub(crate) fn for_dispatches() -> Arc<Self> {
        Self::without_attachments(Size::default(), 0, 0)
    }

    #[inline]
    pub(crate) fn is_for_dispatches(&self) -> bool {
        self.layout.samples() == 0
    }

    /// How many layers a geometry shader can choose from. A multiview pass has one.
    pub fn layers(&self) -> u32 {
        if self.layout.traits.views > 0 { 1 } else { self.layers }
    }

    /// One of [`Self::layers`], for a draw that has no geometry shader.
    pub fn layer(&self, index: u32) -> Result<Arc<Self>> {
        let narrow = |view: &Option<ImageView>| {
            let desc = |desc: ViewDesc| ViewDesc::attachment(desc.format, desc.base_level, desc.layer + index);
            view.as_ref().map(|view| view.image.view(desc(view.desc))).transpose()
        };
        let mut colors: [_; MAX_COLOR_ATTACHMENTS] = Default::default();
        for (narrowed, view) in colors.iter_mut().zip(&self.colors) {
            *narrowed = narrow(view)?;
        }
        Ok(Self::new(colors, narrow(&self.depth_stencil)?))
    }

    /// Whether all of the view is drawn to.
    pub(crate) fn cover(&self, view: &ImageView) -> bool {
        view.size() == self.size && view.desc.layers == self.layers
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
        (self.layout, self.size, self.layers) == (other.layout, other.size, other.layers)
            && self.written_views().map(id).eq(other.written_views().map(id))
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
        device: &Arc<Device>,
        pass: vk::RenderPass,
        layout: TargetLayout,
        resolves: impl Iterator<Item = &'a ImageView>,
    ) -> Result<Arc<Framebuffer>> {
        let views: ArrayVec<_, MAX_ATTACHMENTS> = self.views().chain(resolves).collect();
        if !views.is_empty() {
            return Framebuffer::get(pass, layout, &views, self.size, self.layers());
        }
        if let Some(framebuffer) = self.bare.get() {
            return Ok(framebuffer.clone());
        }
        let framebuffer = Framebuffer::new(device, pass, &[], self.size, self.layers)?;
        Ok(self.bare.get_or_init(|| framebuffer).clone())
    }
}
