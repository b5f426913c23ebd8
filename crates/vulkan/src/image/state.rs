//! How submitted work last used each level of an image.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering};

use ash::vk::{self, AccessFlags as Access, ImageLayout, PipelineStageFlags as Stage};
use parking_lot::Mutex;

use crate::Aspects;

/// The stages that wait for a swapchain image to be acquired.
pub(crate) const FIRST_USE_OF_WINDOW: Stage =
    Stage::from_raw(Stage::COLOR_ATTACHMENT_OUTPUT.as_raw() | Stage::TRANSFER.as_raw());

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ImageUse {
    #[default]
    Unused,
    TransferSource,
    TransferDestination,
    /// A transfer within one level.
    TransferBoth,
    /// Leaving out the vertex stage lets a tiled GPU bin this pass while it shades the last.
    SampledByFragments,
    Sampled,
    Color,
    DepthStencil,
    Present,
}

impl ImageUse {
    pub fn layout(self) -> ImageLayout {
        match self {
            Self::Unused => ImageLayout::UNDEFINED,
            Self::TransferSource => ImageLayout::TRANSFER_SRC_OPTIMAL,
            Self::TransferDestination => ImageLayout::TRANSFER_DST_OPTIMAL,
            Self::TransferBoth => ImageLayout::GENERAL,
            Self::SampledByFragments | Self::Sampled => ImageLayout::SHADER_READ_ONLY_OPTIMAL,
            Self::Color => ImageLayout::COLOR_ATTACHMENT_OPTIMAL,
            Self::DepthStencil => ImageLayout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
            Self::Present => ImageLayout::PRESENT_SRC_KHR,
        }
    }

    /// The stages, what they read, and what they write.
    pub fn accesses(self) -> (Stage, Access, Access) {
        let none = Access::empty();
        match self {
            Self::Unused => (Stage::TOP_OF_PIPE, none, none),
            Self::TransferSource => (Stage::TRANSFER, Access::TRANSFER_READ, none),
            Self::TransferDestination => (Stage::TRANSFER, none, Access::TRANSFER_WRITE),
            Self::TransferBoth => (Stage::TRANSFER, Access::TRANSFER_READ, Access::TRANSFER_WRITE),
            Self::SampledByFragments => (Stage::FRAGMENT_SHADER, Access::SHADER_READ, none),
            Self::Sampled => (Stage::VERTEX_SHADER | Stage::FRAGMENT_SHADER, Access::SHADER_READ, none),
            Self::Color => {
                (Stage::COLOR_ATTACHMENT_OUTPUT, Access::COLOR_ATTACHMENT_READ, Access::COLOR_ATTACHMENT_WRITE)
            }
            Self::DepthStencil => (
                Stage::EARLY_FRAGMENT_TESTS | Stage::LATE_FRAGMENT_TESTS,
                Access::DEPTH_STENCIL_ATTACHMENT_READ,
                Access::DEPTH_STENCIL_ATTACHMENT_WRITE,
            ),
            Self::Present => (FIRST_USE_OF_WINDOW, none, none),
        }
    }

    fn writes(self) -> bool {
        !self.accesses().2.is_empty()
    }

    /// Whether `next` can follow with no barrier between.
    pub fn allows(self, next: Self) -> bool {
        (self == next && !self.writes()) || (self, next) == (Self::Sampled, Self::SampledByFragments)
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct LevelState {
    pub last_use: ImageUse,
    /// The aspects whose contents matter.
    pub defined: Aspects,
    /// The barrier that last changed the level.
    pub barrier: u64,
}

/// Only replay, which holds the queue, changes the levels.
pub(crate) struct ImageState {
    /// A bit for each level that fragment shaders, and then all shaders, may sample as it is. Most images stay that
    /// way for good, and a pass learns so from one load.
    sampleable: [AtomicU32; 2],
    levels: Mutex<Box<[LevelState]>>,
    /// What the first submission that uses the image must wait for.
    pub acquired: Mutex<Option<vk::Semaphore>>,
}

const SAMPLING: [ImageUse; 2] = [ImageUse::SampledByFragments, ImageUse::Sampled];

impl ImageState {
    pub fn new(levels: u32) -> Self {
        let levels = Mutex::new(vec![LevelState::default(); levels as usize].into());
        Self { sampleable: Default::default(), levels, acquired: Mutex::default() }
    }

    pub(crate) fn level(&self, level: u32) -> LevelState {
        self.levels.lock()[level as usize]
    }

    pub(crate) fn set_level(&self, level: u32, state: LevelState) {
        self.levels.lock()[level as usize] = state;
        for (levels, sampling) in self.sampleable.iter().zip(SAMPLING) {
            let others = levels.load(Ordering::Relaxed) & !(1 << level);
            levels.store(others | u32::from(state.last_use.allows(sampling)) << level, Ordering::Relaxed);
        }
    }

    /// Whether `next` is sampling that needs no barrier.
    #[inline]
    pub(crate) fn is_ready_to_sample(&self, levels: Range<u32>, next: ImageUse) -> bool {
        let Some(index) = SAMPLING.iter().position(|&sampling| sampling == next) else { return false };
        let wanted = (1 << levels.end) - (1 << levels.start);
        u64::from(self.sampleable[index].load(Ordering::Relaxed)) & wanted == wanted
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_levels_that_were_last_sampled_need_no_barrier() {
        let image = ImageState::new(3);
        let set = |level, last_use| image.set_level(level, LevelState { last_use, ..LevelState::default() });
        let ready = |levels: Range<u32>| SAMPLING.map(|next| image.is_ready_to_sample(levels.clone(), next));
        set(1, ImageUse::Sampled);
        set(2, ImageUse::SampledByFragments);
        assert_eq!([ready(1..2), ready(1..3), ready(0..3)], [[true, true], [true, false], [false, false]]);
        assert!(!image.is_ready_to_sample(1..2, ImageUse::TransferSource));
        set(1, ImageUse::Color);
        assert_eq!([ready(1..2), ready(2..3)], [[false, false], [true, false]]);
    }
}
