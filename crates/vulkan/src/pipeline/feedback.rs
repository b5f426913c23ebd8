//! `VK_EXT_pipeline_creation_feedback`: whether the driver's cache spared it a compile.

use ash::vk::{self, PipelineCreationFeedbackFlags as Flags};
use glesvk_stages::Stage;

/// What the driver found in the cache that it was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DriverCache {
    Hit,
    Miss,
}

#[derive(Default)]
pub(super) struct Feedback {
    pipeline: vk::PipelineCreationFeedback,
    /// Not read, but the extension's first revision requires them.
    stages: [vk::PipelineCreationFeedback; Stage::COUNT],
}

impl Feedback {
    pub fn request(&mut self, stage_count: u32) -> vk::PipelineCreationFeedbackCreateInfo<'_> {
        vk::PipelineCreationFeedbackCreateInfo::default()
            .pipeline_creation_feedback(&mut self.pipeline)
            .pipeline_stage_creation_feedbacks(&mut self.stages[..stage_count as usize])
    }

    /// `None` if the driver was not asked, or did not say.
    pub fn driver_cache(&self) -> Option<DriverCache> {
        let flags = self.pipeline.flags;
        let is_hit = flags.contains(Flags::APPLICATION_PIPELINE_CACHE_HIT);
        flags.contains(Flags::VALID).then_some(if is_hit { DriverCache::Hit } else { DriverCache::Miss })
    }
}
