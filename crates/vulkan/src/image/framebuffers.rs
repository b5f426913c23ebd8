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
    /// `views` are the attachments of `pass`, in its order, and are at least `size`.
    pub fn get(pass: vk::RenderPass, layout: TargetLayout, views: &[&ImageView], size: Size) -> Result<Arc<Self>> {
        let key = (layout, views.iter().map(|view| view.id).collect());
        let owner = &views[0].image;
        let mut cache = owner.framebuffers.0.lock();
        if let Some((_, framebuffer)) = cache.iter().find(|(known, _)| *known == key) {
            return Ok(framebuffer.clone());
        }
        let handles: ArrayVec<_, MAX_ATTACHMENTS> = views.iter().map(|view| view.raw).collect();
        let Size { width, height } = size;
        let info = vk::FramebufferCreateInfo::default()
            .render_pass(pass)
            .attachments(&handles)
            .width(width)
            .height(height)
            .layers(1);
        // SAFETY: the views are alive, match the pass and are at least this large.
        let raw = unsafe { owner.device.raw.create_framebuffer(&info, None) }?;
        let framebuffer = Arc::new(Framebuffer { raw, device: owner.device.clone() });
        if cache.len() == FRAMEBUFFERS_PER_IMAGE {
            cache.remove(0);
        }
        cache.push((key, framebuffer.clone()));
        Ok(framebuffer)
    }
}

impl Drop for Framebuffer {
    fn drop(&mut self) {
        // SAFETY: batches hold the framebuffers they use until they complete.
        unsafe { self.device.raw.destroy_framebuffer(self.raw, None) };
    }
}
