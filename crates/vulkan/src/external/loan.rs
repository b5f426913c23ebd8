//! The terms on which an image goes to the outside between submissions.

use std::os::fd::OwnedFd;
use std::sync::OnceLock;
use std::sync::atomic::Ordering;

use ash::vk;

use super::{DmaBuf, External, ExternalMemory};
use crate::image::{ImageUse, LevelState};
use crate::{Aspects, Image};

pub(crate) struct Loan {
    /// The queue family that stands for the other side.
    pub family: u32,
    /// The layout that the other side expects. `None` if the program agrees on one with it.
    pub layout: Option<vk::ImageLayout>,
    pub(super) memory: ExternalMemory,
    /// How to describe an image that we allocated, but for the descriptor.
    pub(super) export: Option<DmaBuf<()>>,
    /// Where both sides leave their fences, once there is another side.
    dma_buf: OnceLock<OwnedFd>,
}

impl Loan {
    /// To any device.
    pub(super) fn foreign(memory: ExternalMemory) -> Self {
        let (family, layout) = (memory.device.external.foreign_family, Some(vk::ImageLayout::GENERAL));
        Self { family, layout, memory, export: None, dma_buf: OnceLock::new() }
    }

    /// To another user of the same driver and device.
    pub(super) fn to_same_driver(memory: ExternalMemory) -> Self {
        Self { family: vk::QUEUE_FAMILY_EXTERNAL, layout: None, memory, export: None, dma_buf: OnceLock::new() }
    }

    /// From now on, submissions wait for the dma-buf's fences and add their own.
    pub(super) fn synchronize_through(&self, dma_buf: OwnedFd) {
        if self.dma_buf.set(dma_buf).is_ok() {
            self.memory.device.external.watched_images.fetch_add(1, Ordering::Relaxed);
        }
    }

    pub(super) fn dma_buf(&self) -> Option<&OwnedFd> {
        self.dma_buf.get()
    }

    /// A level that may have been written by the time that it is next used, so that any use needs a barrier.
    pub fn state(layout: vk::ImageLayout, stages: vk::PipelineStageFlags) -> LevelState {
        let last_use = ImageUse { layout, stages, writes: vk::AccessFlags::MEMORY_WRITE, ..ImageUse::default() };
        LevelState { last_use, defined: Aspects::all(), ..LevelState::default() }
    }
}

/// A transition from the undefined layout could discard what the other side has put there.
pub(super) fn initial_state() -> LevelState {
    Loan::state(vk::ImageLayout::GENERAL, vk::PipelineStageFlags::ALL_COMMANDS)
}

impl Drop for Loan {
    fn drop(&mut self) {
        if self.dma_buf.get().is_some() {
            self.memory.device.external.watched_images.fetch_sub(1, Ordering::Relaxed);
        }
    }
}

impl Image {
    #[inline]
    pub(crate) fn loan(&self) -> Option<&Loan> {
        match self.external()? {
            External::Lent(loan) => Some(loan),
            External::Converted(_) => None,
        }
    }

    /// Whether its contents come from outside, or can go there.
    pub fn is_external(&self) -> bool {
        self.external().is_some()
    }

    /// False for memory from outside that was allocated only to be sampled.
    pub fn allows_drawing(&self) -> bool {
        self.usage.intersects(vk::ImageUsageFlags::COLOR_ATTACHMENT | vk::ImageUsageFlags::DEPTH_STENCIL_ATTACHMENT)
    }

    /// False for memory from outside that was allocated only to be drawn to.
    pub fn allows_sampling(&self) -> bool {
        self.usage.contains(vk::ImageUsageFlags::SAMPLED)
    }
}
