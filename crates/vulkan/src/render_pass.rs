//! Render pass objects. Each has one subpass and changes no layouts: barriers between passes do that.

use arrayvec::ArrayVec;
use ash::vk;
use foldhash::HashMap;
use parking_lot::Mutex;

use crate::{Device, MAX_COLOR_ATTACHMENTS, Result, TargetLayout};

/// Colour, depth and stencil, then resolve attachments, in this order in every pass and framebuffer.
pub(crate) const MAX_ATTACHMENTS: usize = 2 * MAX_COLOR_ATTACHMENTS + 1;

/// A set of the parts of a pass that are loaded and stored apart: each colour attachment, depth, and stencil.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Parts(u16);

impl Parts {
    pub const DEPTH: Self = Self(1 << MAX_COLOR_ATTACHMENTS);
    pub const STENCIL: Self = Self(2 << MAX_COLOR_ATTACHMENTS);

    pub fn color(index: usize) -> Self {
        Self(1 << index)
    }

    pub fn contains(self, part: Self) -> bool {
        self.0 & part.0 != 0
    }

    pub fn add(&mut self, parts: Self) {
        self.0 |= parts.0;
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct RenderPassKey {
    pub layout: TargetLayout,
    pub cleared: Parts,
    pub loaded: Parts,
    pub stored: Parts,
    pub resolved: Parts,
}

impl RenderPassKey {
    /// The pass that pipelines are created with. Single-subpass passes are compatible whatever they load, store or resolve.
    pub fn compatible_with(layout: TargetLayout) -> Self {
        Self { layout, ..Self::default() }
    }

    fn ops(&self, part: Parts) -> (vk::AttachmentLoadOp, vk::AttachmentStoreOp) {
        let load = match (self.cleared.contains(part), self.loaded.contains(part)) {
            (true, _) => vk::AttachmentLoadOp::CLEAR,
            (false, true) => vk::AttachmentLoadOp::LOAD,
            (false, false) => vk::AttachmentLoadOp::DONT_CARE,
        };
        (load, if self.stored.contains(part) { vk::AttachmentStoreOp::STORE } else { vk::AttachmentStoreOp::DONT_CARE })
    }
}

#[derive(Default)]
pub(crate) struct RenderPassCache(Mutex<HashMap<RenderPassKey, vk::RenderPass>>);

impl RenderPassCache {
    /// # Safety
    /// No pass may be in use, now or later.
    pub unsafe fn destroy(&mut self, device: &ash::Device) {
        for (_, pass) in self.0.get_mut().drain() {
            // SAFETY: the caller's promise.
            unsafe { device.destroy_render_pass(pass, None) };
        }
    }
}

impl Device {
    pub(crate) fn render_pass(&self, key: &RenderPassKey) -> Result<vk::RenderPass> {
        let mut passes = self.render_passes.0.lock();
        if let Some(&pass) = passes.get(key) {
            return Ok(pass);
        }
        let pass = create_render_pass(self, key)?;
        passes.insert(*key, pass);
        Ok(pass)
    }
}

fn create_render_pass(device: &Device, key: &RenderPassKey) -> Result<vk::RenderPass> {
    const COLOR: vk::ImageLayout = vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL;
    const DEPTH_STENCIL: vk::ImageLayout = vk::ImageLayout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    const UNUSED: vk::AttachmentReference =
        vk::AttachmentReference { attachment: vk::ATTACHMENT_UNUSED, layout: COLOR };
    const DISCARD: (vk::AttachmentLoadOp, vk::AttachmentStoreOp) =
        (vk::AttachmentLoadOp::DONT_CARE, vk::AttachmentStoreOp::DONT_CARE);

    let mut attachments = ArrayVec::<_, MAX_ATTACHMENTS>::new();
    let mut attach = |format: glesvk_formats::Format, samples: u8, layout, (load_op, store_op), stencil_ops| {
        let (stencil_load_op, stencil_store_op) = stencil_ops;
        attachments.push(vk::AttachmentDescription {
            flags: vk::AttachmentDescriptionFlags::empty(),
            format: format.info().vk,
            samples: vk::SampleCountFlags::from_raw(samples.into()),
            load_op,
            store_op,
            stencil_load_op,
            stencil_store_op,
            initial_layout: layout,
            final_layout: layout,
        });
        vk::AttachmentReference { attachment: attachments.len() as u32 - 1, layout }
    };

    let (layout, samples) = (key.layout, key.layout.samples());
    let slots = 0..layout.color_count();
    let colors: ArrayVec<_, MAX_COLOR_ATTACHMENTS> = slots
        .clone()
        .map(|slot| {
            layout.color(slot).map_or(UNUSED, |it| attach(it, samples, COLOR, key.ops(Parts::color(slot)), DISCARD))
        })
        .collect();
    let depth_stencil = layout
        .depth_stencil()
        .map(|format| attach(format, samples, DEPTH_STENCIL, key.ops(Parts::DEPTH), key.ops(Parts::STENCIL)));
    let resolves: ArrayVec<_, MAX_COLOR_ATTACHMENTS> = slots
        .map(|slot| layout.color(slot).filter(|_| key.resolved.contains(Parts::color(slot))))
        .map(|format| {
            format.map_or(UNUSED, |it| attach(it, 1, COLOR, (DISCARD.0, vk::AttachmentStoreOp::STORE), DISCARD))
        })
        .collect();

    let mut subpass = vk::SubpassDescription::default()
        .pipeline_bind_point(vk::PipelineBindPoint::GRAPHICS)
        .color_attachments(&colors);
    if key.resolved != Parts::default() {
        subpass = subpass.resolve_attachments(&resolves);
    }
    if let Some(depth_stencil) = &depth_stencil {
        subpass = subpass.depth_stencil_attachment(depth_stencil);
    }
    let info = vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(std::slice::from_ref(&subpass));
    // SAFETY: the formats are renderable, and every reference names an attachment above.
    Ok(unsafe { device.raw.create_render_pass(&info, None) }?)
}
