//! Render pass objects. Each has one subpass and changes no layouts: barriers between passes do that.

use arrayvec::ArrayVec;
use ash::vk::{self, SubpassDescriptionFlags as Subpass};
use foldhash::HashMap;
use glesvk_stages::MixedSet;
use parking_lot::Mutex;

use crate::image::ImageUse;
use crate::{Capabilities, PassInputs, PassTraits};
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

    pub fn of_colors(bits: u8) -> Self {
        Self(bits.into())
    }

    /// Colours by their slots, then depth, then stencil.
    pub fn bits(self) -> u32 {
        self.0.into()
    }

    /// What a pass must offer for shaders to read these.
    pub fn as_inputs(self) -> PassInputs {
        match self.contains(Self::DEPTH_AND_STENCIL) {
            true => PassInputs::DepthAndStencil,
            false if self == Self::default() => PassInputs::None,
            false => PassInputs::Colors,
        }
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

/// Whether the device itself orders reads of the colours, and of depth and stencil, after earlier fragments' writes.
pub(crate) fn ordered_inputs(caps: &Capabilities, inputs: PassInputs) -> [bool; 2] {
    [
        inputs >= PassInputs::Colors && caps.coherent_color_fetch,
        inputs == PassInputs::DepthAndStencil && caps.coherent_depth_stencil_fetch,
    ]
}

/// The one barrier that a pass with inputs allows inside itself: from what was drawn to the shaders that read it.
pub(crate) fn fetch_dependency(PassTraits { views, inputs, .. }: PassTraits) -> Option<vk::SubpassDependency> {
    let (color, depth_stencil) = (ImageUse::COLOR, ImageUse::DEPTH_STENCIL);
    let view_local = if views > 0 { vk::DependencyFlags::VIEW_LOCAL } else { vk::DependencyFlags::empty() };
    let dependency = vk::SubpassDependency::default()
        .src_stage_mask(color.stages | depth_stencil.stages)
        .src_access_mask(color.writes | depth_stencil.writes)
        .dst_stage_mask(vk::PipelineStageFlags::FRAGMENT_SHADER | color.stages)
        .dst_access_mask(vk::AccessFlags::INPUT_ATTACHMENT_READ)
        .dependency_flags(vk::DependencyFlags::BY_REGION | view_local);
    (inputs != PassInputs::None).then_some(dependency)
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
    let PassTraits { views, dithers, inputs } = layout.traits;
    let color_layout = if inputs == PassInputs::None { COLOR } else { vk::ImageLayout::GENERAL };
    let colors: ArrayVec<_, MAX_COLOR_ATTACHMENTS> = slots
        .clone()
        .map(|slot| {
            layout
                .color(slot)
                .map_or(UNUSED, |it| attach(it, samples, color_layout, key.ops(Parts::color(slot)), DISCARD))
        })
        .collect();
    let depth_layout = match key.samples_depth_stencil {
        _ if inputs == PassInputs::DepthAndStencil => vk::ImageLayout::GENERAL,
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
    let mut input_references = colors.to_vec();
    if let Some(depth_stencil) = depth_stencil.filter(|_| inputs == PassInputs::DepthAndStencil) {
        input_references.resize(MixedSet::DEPTH_STENCIL_INPUT_INDEX as usize, UNUSED);
        input_references.push(depth_stencil);
    }
    if inputs != PassInputs::None {
        subpass = subpass.input_attachments(&input_references);
    }
    let [orders_colors, orders_depth_stencil] = ordered_inputs(&device.caps, inputs);
    for (wanted, flag) in [
        (dithers, Subpass::ENABLE_LEGACY_DITHERING_EXT),
        (orders_colors, Subpass::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_EXT),
        (orders_depth_stencil, Subpass::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT),
        (orders_depth_stencil, Subpass::RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_EXT),
    ] {
        if wanted {
            subpass.flags |= flag;
        }
    }
    let (dependency, view_masks) = (fetch_dependency(layout.traits), [(1 << views) - 1]);
    let mut multiview =
        vk::RenderPassMultiviewCreateInfo::default().view_masks(&view_masks).correlation_masks(&view_masks);
    let mut info = vk::RenderPassCreateInfo::default()
        .attachments(&attachments)
        .subpasses(std::slice::from_ref(&subpass))
        .dependencies(dependency.as_slice());
    if views > 0 {
        info = info.push_next(&mut multiview);
    }
    // SAFETY: the formats are renderable, and every reference names an attachment above.
    Ok(unsafe { device.raw.create_render_pass(&info, None) }?)
}
