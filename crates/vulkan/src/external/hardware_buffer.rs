//! Android's `AHardwareBuffer`.

use std::ffi::c_void;
use std::ptr::NonNull;
use std::sync::Arc;

use ash::vk::{self, FormatFeatureFlags as Feature, ImageUsageFlags as Usage};
use glesvk_formats::Format;

use super::conversion::{Parameters, Source, Ycbcr};
use super::memory::{Request, UnboundImage, plain_image_info};
use super::{Conversion, ExternalMemory, ImportError, Imported, KernelSource, Loan};
use crate::{Device, ImageDesc, conv};

const HANDLE: vk::ExternalMemoryHandleTypeFlags = vk::ExternalMemoryHandleTypeFlags::ANDROID_HARDWARE_BUFFER_ANDROID;

/// A buffer of one layer, and what it was allocated as.
#[derive(Clone, Copy)]
pub struct HardwareBuffer {
    pub raw: NonNull<c_void>,
    pub size: [u32; 2],
    pub has_mipmaps: bool,
    pub can_be_sampled: bool,
    pub can_be_drawn_to: bool,
    /// Its alpha channel is only padding.
    pub is_opaque: bool,
    /// It is known to have no more than 8 bits a channel.
    pub is_shallow: bool,
}

impl HardwareBuffer {
    /// The image keeps a reference of its own to the buffer.
    ///
    /// # Safety
    /// `raw` is a live buffer, which the other fields describe.
    pub unsafe fn import(&self, device: &Arc<Device>, kernel: KernelSource) -> Result<Imported, ImportError> {
        let largest = device.caps.limits.max_image_dimension2_d;
        let fits = self.size.iter().all(|side| (1..=largest).contains(side));
        if !device.sharing().hardware_buffers || !fits || !(self.can_be_sampled || self.can_be_drawn_to) {
            return Err(ImportError::Format);
        }
        let mut texels = vk::AndroidHardwareBufferFormatPropertiesANDROID::default();
        let mut properties = vk::AndroidHardwareBufferPropertiesANDROID::default().push_next(&mut texels);
        // SAFETY: the caller's promise.
        unsafe {
            device.external.hardware_buffers.get_android_hardware_buffer_properties(self.raw.as_ptr(), &mut properties)
        }?;
        let (size, types) = (properties.allocation_size, properties.memory_type_bits);

        let is_it = |format: &Format| texels.format != vk::Format::UNDEFINED && format.info().vk == texels.format;
        let known = Format::ALL.iter().copied().find(is_it);
        if known.is_none() && !self.can_be_sampled {
            return Err(ImportError::Format);
        }
        let [width, height] = self.size;
        let levels = if self.has_mipmaps { width.max(height).ilog2() + 1 } else { 1 };
        let mut external = vk::ExternalFormatANDROID::default().external_format(texels.external_format);
        let info = match known {
            Some(format) => plain_image_info(texels.format, self.size).usage(self.usage(device, format)),
            None => plain_image_info(vk::Format::UNDEFINED, self.size).usage(Usage::SAMPLED).push_next(&mut external),
        };
        // SAFETY: the format is the one that the driver named, and the usage is within the buffer's.
        let image = unsafe { UnboundImage::new(device, info.mip_levels(levels), HANDLE) }?;
        let mut import = vk::ImportAndroidHardwareBufferInfoANDROID::default().buffer(self.raw.as_ptr());
        let memory = ExternalMemory::new(device, Request { size, types, dedicated: image.dedicated() }, &mut import)?;
        // Of an external format, barriers need only know that it is a colour.
        let desc = ImageDesc { levels, ..ImageDesc::plain(known.unwrap_or(Format::Rgba8), width, height) };
        // SAFETY: the memory is dedicated to the image.
        let image = unsafe { image.bind(desc, Loan::foreign(memory), 0) }?;

        let Some(format) = known else {
            let format = if self.is_shallow { Format::Rgba8 } else { Format::Rgba16F };
            let source = Source::Ycbcr(image, suggested_conversion(&texels));
            return Ok(Conversion::image(device, source, format, Parameters::new(self.size), kernel)?);
        };
        let format = if self.is_opaque && format == Format::Rgba8 { Format::Rgb8 } else { format };
        Ok(Imported { image, format, is_for_sampling_only: false })
    }

    fn usage(&self, device: &Device, format: Format) -> Usage {
        let mut usage = Usage::TRANSFER_SRC | Usage::TRANSFER_DST;
        if self.can_be_sampled {
            usage |= Usage::SAMPLED;
        }
        if self.can_be_drawn_to {
            usage |= Usage::COLOR_ATTACHMENT | Usage::DEPTH_STENCIL_ATTACHMENT;
        }
        usage & conv::image_usage(format, device.format_support(format))
    }
}

fn suggested_conversion(texels: &vk::AndroidHardwareBufferFormatPropertiesANDROID<'_>) -> Ycbcr {
    let features = texels.format_features;
    let supported = |suggested| match suggested {
        _ if !features.contains(Feature::MIDPOINT_CHROMA_SAMPLES) => vk::ChromaLocation::COSITED_EVEN,
        _ if !features.contains(Feature::COSITED_CHROMA_SAMPLES) => vk::ChromaLocation::MIDPOINT,
        suggested => suggested,
    };
    let filters =
        features.contains(Feature::SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER | Feature::SAMPLED_IMAGE_FILTER_LINEAR);
    let vk::ComponentMapping { r, g, b, a } = texels.sampler_ycbcr_conversion_components;
    Ycbcr {
        external_format: texels.external_format,
        model: texels.suggested_ycbcr_model,
        range: texels.suggested_ycbcr_range,
        components: [r, g, b, a],
        siting: [texels.suggested_x_chroma_offset, texels.suggested_y_chroma_offset].map(supported),
        filter: if filters { vk::Filter::LINEAR } else { vk::Filter::NEAREST },
    }
}
