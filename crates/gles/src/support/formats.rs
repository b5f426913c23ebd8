//! How the device keeps each format, and which formats and sample counts it can render to.

use glesvk_formats::{Format, Storage};
use glesvk_vulkan::{Device, FormatSupport};

use crate::{GlResult, gl_error};

/// How this device keeps a format: in the first candidate that can do all that GL promises of it, or else the most.
pub(crate) fn storage_for(device: &Device, format: Format) -> GlResult<Storage> {
    let info = format.info();
    let draws = |support: FormatSupport| support.sampled && (support.renderable || !info.renderable);
    let does_all = |support: FormatSupport| {
        // A wider form of the unsigned floats would keep negative values, which is worse than blitting by a draw.
        let blits = (support.blit_source && support.blit_destination) || format == Format::Rg11B10F;
        let blends_and_blits = support.blendable && blits;
        draws(support) && (!info.filterable || (support.filterable && (blends_and_blits || !info.renderable)))
    };
    (device.storage_for(format, does_all))
        .or_else(|| device.storage_for(format, draws))
        .or_else(|| device.storage_for(format, |support| support.sampled))
        .ok_or_else(|| gl_error!(OutOfMemory, "the device has no way to store {format}"))
}

#[rustfmt::skip]
pub(crate) const BUFFER_TEXTURE_FORMATS: [Format; 30] = {
    use Format::*;
    [
        R8, R16F, R32F, R8I, R16I, R32I, R8Ui, R16Ui, R32Ui,
        Rg8, Rg16F, Rg32F, Rg8I, Rg16I, Rg32I, Rg8Ui, Rg16Ui, Rg32Ui,
        Rgb32F, Rgb32I, Rgb32Ui,
        Rgba8, Rgba16F, Rgba32F, Rgba8I, Rgba16I, Rgba32I, Rgba8Ui, Rgba16Ui, Rgba32Ui,
    ]
};

/// What `GL_EXT_render_snorm` makes renderable.
const SNORM_TARGETS: [Format; 6] = {
    use Format::*;
    [R8Snorm, Rg8Snorm, Rgba8Snorm, R16Snorm, Rg16Snorm, Rgba16Snorm]
};

pub(crate) fn renders_snorm(device: &Device) -> bool {
    let suffices = |support: FormatSupport| support.blendable && support.filterable;
    device.caps().independent_blend && SNORM_TARGETS.into_iter().all(|format| suffices(device.format_support(format)))
}

/// Whether GL lets `format` be rendered to, with the extensions that the device has.
pub(crate) fn is_renderable(device: &Device, format: Format) -> bool {
    format.info().renderable || (SNORM_TARGETS.contains(&format) && renders_snorm(device))
}

/// How `format` is kept, if GL and the device both let it be rendered to.
pub(crate) fn renderable_storage(device: &Device, format: Format) -> Option<Storage> {
    let storage = is_renderable(device, format).then(|| storage_for(device, format).ok())??;
    device.format_support(storage.actual).renderable.then_some(storage)
}

/// A set of sample counts above one. Each is a power of two, and its own bit.
#[derive(Clone, Copy, Default)]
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

    pub fn of(device: &Device, format: Format) -> Self {
        let storage = renderable_storage(device, format);
        Self(storage.map_or(0, |storage| device.sample_counts(storage.actual) & Self::common(device).0))
    }

    pub fn most(self) -> u32 {
        self.descending().next().unwrap_or(1)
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
