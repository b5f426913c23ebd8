//! Render pass objects. Each has one subpass and changes no layouts: barriers between passes do that.

use arrayvec::ArrayVec;
use ash::vk;
use foldhash::HashMap;
use parking_lot::Mutex;

use crate::{ClearValues, Device, MAX_COLOR_ATTACHMENTS, Result, TargetLayout};

/// Colour, depth and stencil, then resolve attachments, in this order in every pass and framebuffer.
pub(crate) const MAX_ATTACHMENTS: usize = 2 * MAX_COLOR_ATTACHMENTS + 1;

/// A set of the parts of a pass that are loaded and stored apart: each colour attachment, depth, and stencil.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Parts(u16);

impl Parts {
    pub const DEPTH: Self = Self(1 << MAX_COLOR_ATTACHMENTS);
    pub const STENCIL: Self = Self(2 << MAX_COLOR_ATTACHMENTS);

    pub const DEPTH_AND_STENCIL: Self = Self(Self::DEPTH.0 | Self::STENCIL.0);

    #[inline]
    pub fn cleared_by(values: &ClearValues) -> Self {
        let mut parts = Self::default();
        for (slot, color) in values.colors.iter().enumerate() {
            parts.set(Self::color(slot), color.is_some());
        }
        parts.set(Self::DEPTH, values.depth.is_some());
        parts.set(Self::STENCIL, values.stencil.is_some());
        parts
    }

    #[inline]
    pub fn color(index: usize) -> Self {
        Self(1 << index)
    }

    /// Of a single part.
    pub fn color_slot(self) -> Option<usize> {
        Some(self.0.trailing_zeros() as usize).filter(|&slot| slot < MAX_COLOR_ATTACHMENTS)
    }

    /// Whether it has any of `parts`.
    #[inline]
    pub fn contains(self, parts: Self) -> bool {
        self.0 & parts.0 != 0
    }

    #[inline]
    pub fn add(&mut self, parts: Self) {
        self.0 |= parts.0;
    }

    #[inline]
    pub fn remove(&mut self, parts: Self) {
        self.0 &= !parts.0;
    }

    #[inline]
    pub fn set(&mut self, parts: Self, is_in: bool) {
        if is_in { self.add(parts) } else { self.remove(parts) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct RenderPassKey {
    pub layout: TargetLayout,
    pub cleared: Parts,
    pub loaded: Parts,
    pub stored: Parts,
    pub resolved: Parts,
    /// Where these are not loaded or not stored, their memory keeps its contents. It needs `load_store_none`.
    pub kept: Parts,
    pub samples_depth_stencil: bool,
}

impl RenderPassKey {
    /// The pass that pipelines are created with. Single-subpass passes are compatible whatever they load, store or resolve.
    pub fn compatible_with(layout: TargetLayout) -> Self {
        Self { layout, ..Self::default() }
    }

    fn ops(&self, part: Parts) -> (vk::AttachmentLoadOp, vk::AttachmentStoreOp) {
        let (mut load, mut store) = match self.kept.contains(part) {
            true => (vk::AttachmentLoadOp::NONE_EXT, vk::AttachmentStoreOp::NONE),
            false => (vk::AttachmentLoadOp::DONT_CARE, vk::AttachmentStoreOp::DONT_CARE),
        };
        if self.cleared.contains(part) {
            load = vk::AttachmentLoadOp::CLEAR;
        } else if self.loaded.contains(part) {
            load = vk::AttachmentLoadOp::LOAD;
        }
        if self.stored.contains(part) {
            store = vk::AttachmentStoreOp::STORE;
        }
        (load, store)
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
    let depth_layout = match key.samples_depth_stencil {
        true => vk::ImageLayout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
        false => vk::ImageLayout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    };
    let depth_stencil = layout
        .depth_stencil()
        .map(|format| attach(format, samples, depth_layout, key.ops(Parts::DEPTH), key.ops(Parts::STENCIL)));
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
