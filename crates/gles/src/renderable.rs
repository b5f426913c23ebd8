//! Which formats and sample counts can be rendered to.

use glesvk_formats::{Format, Storage};
use glesvk_vulkan::Device;

use crate::texture::storage_for;
use crate::{GlResult, gl_error};

/// How `format` is kept, if GL and the device both let it be rendered to.
pub(crate) fn renderable_storage(device: &Device, format: Format) -> Option<Storage> {
    let storage = format.info().renderable.then(|| storage_for(device, format).ok())??;
    device.format_support(storage.actual).renderable.then_some(storage)
}

/// A set of sample counts above one. Each is a power of two, and its own bit.
#[derive(Clone, Copy)]
pub(crate) struct SampleCounts(u32);

impl SampleCounts {
    /// Those that colour, depth and stencil all have, so that one request gives matching attachments. A blit may
    /// have to sample them.
    pub fn common(device: &Device) -> Self {
        let limits = &device.caps().limits;
        let counts = limits.framebuffer_color_sample_counts
            & limits.framebuffer_depth_sample_counts
            & limits.framebuffer_stencil_sample_counts
            & limits.sampled_image_color_sample_counts
            & limits.sampled_image_depth_sample_counts;
        Self(counts.as_raw() & (2 | 4 | 8))
    }

    /// ES 3.0 has no multisampled integer formats.
    pub fn of(device: &Device, format: Format) -> Self {
        let storage = renderable_storage(device, format).filter(|_| !format.is_integer());
        Self(storage.map_or(0, |storage| device.sample_counts(storage.actual) & Self::common(device).0))
    }

    pub fn contains(self, samples: u32) -> bool {
        self.0 & samples != 0
    }

    pub fn descending(self) -> impl Iterator<Item = u32> {
        [8, 4, 2].into_iter().filter(move |&samples| self.contains(samples))
    }

    pub fn at_least(self, samples: u32) -> GlResult<u32> {
        let count = self.descending().take_while(|&count| count >= samples).last();
        count.ok_or_else(|| gl_error!(InvalidOperation, "samples is {samples}, more than the format can have"))
    }
}
