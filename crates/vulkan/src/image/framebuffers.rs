//! Vulkan framebuffers. Each is kept by its first attachment's image, so that it dies with it.

use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk;
use parking_lot::Mutex;

use super::ImageView;
use crate::render_pass::MAX_ATTACHMENTS;
use crate::usage::Id;
use crate::{Device, Result, Size, TargetLayout};

/// Enough for every face and level of a cube map.
const FRAMEBUFFERS_PER_IMAGE: usize = 64;

type FramebufferKey = (TargetLayout, ArrayVec<Id, MAX_ATTACHMENTS>);

#[derive(Default)]
pub(super) struct FramebufferCache(Mutex<Vec<(FramebufferKey, Arc<Framebuffer>)>>);

pub(crate) struct Framebuffer {
    pub raw: vk::Framebuffer,
    device: Arc<Device>,
}

impl Framebuffer {
    /// `views` are the attachments of `pass`, in its order. There is one at least, and each has `size` and `layers`.
    pub fn get(
        pass: vk::RenderPass,
        layout: TargetLayout,
        views: &[&ImageView],
        size: Size,
        layers: u32,
    ) -> Result<Arc<Self>> {
        let key = (layout, views.iter().map(|view| view.id).collect());
        let owner = &views[0].image;
        let mut cache = owner.framebuffers.0.lock();
        if let Some((_, framebuffer)) = cache.iter().find(|(known, _)| *known == key) {
            return Ok(framebuffer.clone());
        }
        let framebuffer = Self::new(&owner.device, pass, views, size, layers)?;
        if cache.len() == FRAMEBUFFERS_PER_IMAGE {
            cache.remove(0);
        }
        cache.push((key, framebuffer.clone()));
        Ok(framebuffer)
    }

    pub fn new(
        device: &Arc<Device>,
        pass: vk::RenderPass,
        views: &[&ImageView],
        size: Size,
        layers: u32,
    ) -> Result<Arc<Self>> {
        let handles: ArrayVec<_, MAX_ATTACHMENTS> = views.iter().map(|view| view.raw).collect();
        let info = vk::FramebufferCreateInfo::default()
            .render_pass(pass)
            .attachments(&handles)
            .width(size.width)
            .height(size.height)
            .layers(layers);
        // SAFETY: the views are alive, match the pass and are at least this large.
        let raw = unsafe { device.raw.create_framebuffer(&info, None) }?;
        Ok(Arc::new(Self { raw, device: device.clone() }))
    }
}

impl Drop for Framebuffer {
    fn drop(&mut self) {
        // SAFETY: batches hold the framebuffers they use until they complete.
        unsafe { self.device.raw.destroy_framebuffer(self.raw, None) };
    }
}
