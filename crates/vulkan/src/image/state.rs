//! How submitted work last used each level of an image, and what the level holds.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering};

use ash::vk::{self, AccessFlags as Access, ImageLayout, PipelineStageFlags as Stage};
use parking_lot::Mutex;

use super::{Aspects, ImageDesc};
use crate::ClearColor;

/// The stages that wait for a swapchain image to be acquired.
pub(crate) const FIRST_USE_OF_WINDOW: Stage =
    Stage::from_raw(Stage::COLOR_ATTACHMENT_OUTPUT.as_raw() | Stage::TRANSFER.as_raw());

/// A way to use a level. The default stands for a level that nothing has used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ImageUse {
    pub layout: ImageLayout,
    pub stages: Stage,
    pub reads: Access,
    pub writes: Access,
}

const NONE: Access = Access::empty();

impl ImageUse {
    pub const TRANSFER_SOURCE: Self =
        Self::new(ImageLayout::TRANSFER_SRC_OPTIMAL, Stage::TRANSFER, Access::TRANSFER_READ, NONE);
    pub const TRANSFER_DESTINATION: Self =
        Self::new(ImageLayout::TRANSFER_DST_OPTIMAL, Stage::TRANSFER, NONE, Access::TRANSFER_WRITE);
    /// A transfer within one level.
    pub const TRANSFER_BOTH: Self =
        Self::new(ImageLayout::GENERAL, Stage::TRANSFER, Access::TRANSFER_READ, Access::TRANSFER_WRITE);
    pub const COLOR: Self = Self::new(
        ImageLayout::COLOR_ATTACHMENT_OPTIMAL,
        Stage::COLOR_ATTACHMENT_OUTPUT,
        Access::COLOR_ATTACHMENT_READ,
        Access::COLOR_ATTACHMENT_WRITE,
    );
    pub const DEPTH_STENCIL: Self = Self::new(
        ImageLayout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        Stage::from_raw(Stage::EARLY_FRAGMENT_TESTS.as_raw() | Stage::LATE_FRAGMENT_TESTS.as_raw()),
        Access::DEPTH_STENCIL_ATTACHMENT_READ,
        Access::DEPTH_STENCIL_ATTACHMENT_WRITE,
    );
    pub const PRESENT: Self = Self::new(ImageLayout::PRESENT_SRC_KHR, FIRST_USE_OF_WINDOW, NONE, NONE);

    const fn new(layout: ImageLayout, stages: Stage, reads: Access, writes: Access) -> Self {
        Self { layout, stages, reads, writes }
    }

    #[inline]
    pub fn sampled(layout: ImageLayout, stages: Stage) -> Self {
        Self::new(layout, stages, Access::SHADER_READ, NONE)
    }

    pub fn storage(stages: Stage, is_written: bool) -> Self {
        Self::new(
            ImageLayout::GENERAL,
            stages,
            Access::SHADER_READ,
            if is_written { Access::SHADER_WRITE } else { NONE },
        )
    }

    /// An attachment that fragment shaders also read.
    pub fn fetched(self) -> Self {
        let (stages, reads) = (self.stages | Stage::FRAGMENT_SHADER, self.reads | Access::INPUT_ATTACHMENT_READ);
        Self::new(ImageLayout::GENERAL, stages, reads, self.writes)
    }

    /// An attachment that `stages` also sample. Its store op counts as a write, though it changes nothing.
    pub fn sampled_depth_stencil(stages: Stage) -> Self {
        let (sampled, attached) =
            (Self::sampled(ImageLayout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, stages), Self::DEPTH_STENCIL);
        Self::new(sampled.layout, stages | attached.stages, sampled.reads | attached.reads, attached.writes)
    }

    /// Whether both only read, in one layout.
    pub fn reads_alongside(self, next: Self) -> bool {
        self.layout == next.layout && self.writes.is_empty() && next.writes.is_empty()
    }

    /// Whether `next` can follow with no barrier between.
    pub fn allows(self, next: Self) -> bool {
        self.reads_alongside(next) && self.stages.contains(next.stages)
    }
}

/// A clear that has not been done yet, because the level's next use may make it free or needless. Every image starts
/// with one, so that none shows what its memory held before.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct OwedClear {
    pub aspects: Aspects,
    /// A bit for each layer that has since been written whole.
    pub written_layers: u64,
    pub color: ClearColor,
    pub depth: f32,
    pub stencil: u8,
}

impl OwedClear {
    pub fn is_owed_by(&self, layer: u32) -> bool {
        !self.aspects.is_empty() && self.written_layers.checked_shr(layer).is_none_or(|bits| bits & 1 == 0)
    }

    /// Notes that `aspects` of `layers` are overwritten. False if that is more than this can keep track of.
    pub fn forgive(&mut self, image: &ImageDesc, layers: Range<u32>, aspects: Aspects) -> bool {
        if layers.len() as u32 == image.layers() {
            self.aspects -= aspects;
        } else if aspects.contains(self.aspects) && image.layers() <= u64::BITS {
            layers.for_each(|layer| self.written_layers |= 1 << layer);
            if self.written_layers.count_ones() == image.layers() {
                self.aspects = Aspects::empty();
            }
        } else {
            return false;
        }
        true
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct LevelState {
    /// The last write, or all the reads since.
    pub last_use: ImageUse,
    /// The aspects whose contents matter.
    pub defined: Aspects,
    pub owed: OwedClear,
    /// The barrier that last changed the level.
    pub barrier: u64,
}

/// Only replay, which holds the queue, changes the levels.
pub(crate) struct ImageState {
    /// For each of `SAMPLING_STAGES`, a bit for each level that they may sample as it is. Most images stay that way
    /// for good, and a pass learns so from one load.
    sampleable: [AtomicU32; 2],
    pub sampled_layout: ImageLayout,
    levels: Mutex<Box<[LevelState]>>,
    /// What the first submission that uses the image must wait for.
    pub acquired: Mutex<Option<vk::Semaphore>>,
}

/// Leaving out the vertex stage lets a tiled GPU bin one pass while it shades the last.
const SAMPLING_STAGES: [Stage; 2] =
    [Stage::FRAGMENT_SHADER, Stage::from_raw(Stage::VERTEX_SHADER.as_raw() | Stage::FRAGMENT_SHADER.as_raw())];

impl ImageState {
    pub fn new(levels: u32, aspects: Aspects, sampled_layout: ImageLayout) -> Self {
        let level = LevelState { owed: OwedClear { aspects, ..OwedClear::default() }, ..LevelState::default() };
        let levels = Mutex::new(vec![level; levels as usize].into());
        Self { sampleable: Default::default(), sampled_layout, levels, acquired: Mutex::default() }
    }

    pub fn level(&self, level: u32) -> LevelState {
        self.levels.lock()[level as usize]
    }

    pub fn set_level(&self, level: u32, state: LevelState) {
        self.levels.lock()[level as usize] = state;
        for (levels, stages) in self.sampleable.iter().zip(SAMPLING_STAGES) {
            let is_ready =
                state.owed.aspects.is_empty() && state.last_use.allows(ImageUse::sampled(self.sampled_layout, stages));
            let others = levels.load(Ordering::Relaxed) & !(1 << level);
            levels.store(others | (u32::from(is_ready) << level), Ordering::Relaxed);
        }
    }

    /// True only if `stages` can sample the levels with no clear or barrier first.
    #[inline]
    pub fn is_ready_to_sample(&self, levels: Range<u32>, stages: Stage) -> bool {
        let Some(index) = SAMPLING_STAGES.iter().position(|known| known.contains(stages)) else { return false };
        let wanted = (1 << levels.end) - (1 << levels.start);
        u64::from(self.sampleable[index].load(Ordering::Relaxed)) & wanted == wanted
    }
}

#[cfg(test)]
mod tests {
    use glesvk_formats::Format;

    use super::*;

    #[test]
    fn only_levels_that_were_last_sampled_need_no_barrier() {
        let image = ImageState::new(3, Aspects::COLOR, ImageLayout::SHADER_READ_ONLY_OPTIMAL);
        let set = |level, last_use| image.set_level(level, LevelState { last_use, ..LevelState::default() });
        let ready = |levels: Range<u32>| SAMPLING_STAGES.map(|stages| image.is_ready_to_sample(levels.clone(), stages));
        set(1, ImageUse::sampled(image.sampled_layout, SAMPLING_STAGES[1]));
        set(2, ImageUse::sampled(image.sampled_layout, Stage::FRAGMENT_SHADER));
        assert_eq!([ready(1..2), ready(1..3), ready(0..3)], [[true, true], [true, false], [false, false]]);
        assert!(!image.is_ready_to_sample(1..2, Stage::COMPUTE_SHADER));

        set(1, ImageUse::COLOR);
        assert_eq!([ready(1..2), ready(2..3)], [[false, false], [true, false]]);
    }

    #[test]
    fn a_level_that_is_written_layer_by_layer_owes_nothing_in_the_end() {
        let cube = ImageDesc { extent: [4, 4, 6], ..ImageDesc::plain(Format::Rgba8, 4, 4) };
        let mut owed = OwedClear { aspects: Aspects::COLOR, ..OwedClear::default() };
        assert!(owed.forgive(&cube, 1..6, Aspects::COLOR));
        assert_eq!([0, 1].map(|layer| owed.is_owed_by(layer)), [true, false]);
        assert!(owed.forgive(&cube, 0..1, Aspects::COLOR));
        assert!(owed.aspects.is_empty());
    }
}
