//! Memory that another user of the same driver and device exported, and the images and buffers in it.

use std::os::fd::{AsFd, OwnedFd};
use std::sync::Arc;

use ash::vk::{self, FormatFeatureFlags as Feature, ImageCreateFlags as Flags, ImageUsageFlags as Usage};
use glesvk_formats::Format;

use super::memory::{Request, UnboundImage, memory_features};
use super::{ExternalMemory, ImportError, Loan};
use crate::caps::format_properties;
use crate::{Buffer, Device, Image, ImageDesc, ImageKind};

const OPAQUE: vk::ExternalMemoryHandleTypeFlags = vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD;

/// Vulkan wants to know a dedicated allocation's resource as it imports, so each resource imports it anew.
pub struct OpaqueMemory {
    pub descriptor: OwnedFd,
    pub size: u64,
    pub is_dedicated: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tiling {
    #[default]
    Optimal,
    Linear,
}

impl Device {
    /// Whether such an image can be in opaque memory.
    pub fn can_import(&self, desc: &ImageDesc, tiling: Tiling) -> bool {
        let importable =
            |info| memory_features(self, &info, OPAQUE, None).contains(vk::ExternalMemoryFeatureFlags::IMPORTABLE);
        self.sharing().opaque_memory && self.opaque_image_info(desc, tiling).is_some_and(importable)
    }

    /// Both sides must describe the image alike, and `GL_EXT_memory_object` has them ask for every usage there is.
    fn opaque_image_info<'a>(&self, desc: &ImageDesc, tiling: Tiling) -> Option<vk::ImageCreateInfo<'a>> {
        let properties = format_properties(&self.adapter, desc.format.info().vk);
        let optimal = properties.optimal_tiling_features;
        let (raw_tiling, features) = match tiling {
            Tiling::Optimal => (vk::ImageTiling::OPTIMAL, optimal),
            Tiling::Linear => (vk::ImageTiling::LINEAR, properties.linear_tiling_features),
        };
        // The rest of the back end asks only what the optimal tiling can do.
        let counted_on = Feature::SAMPLED_IMAGE_FILTER_LINEAR
            | Feature::COLOR_ATTACHMENT_BLEND
            | Feature::BLIT_SRC
            | Feature::BLIT_DST;
        if !features
            .contains(Feature::SAMPLED_IMAGE | Feature::TRANSFER_SRC | Feature::TRANSFER_DST | (optimal & counted_on))
        {
            return None;
        }
        let mut usage = Usage::SAMPLED | Usage::TRANSFER_SRC | Usage::TRANSFER_DST;
        for (feature, allowed) in [
            (Feature::STORAGE_IMAGE, Usage::STORAGE),
            (Feature::COLOR_ATTACHMENT, Usage::COLOR_ATTACHMENT | Usage::INPUT_ATTACHMENT),
            (Feature::DEPTH_STENCIL_ATTACHMENT, Usage::DEPTH_STENCIL_ATTACHMENT | Usage::INPUT_ATTACHMENT),
        ] {
            if features.contains(feature) {
                usage |= allowed;
            }
        }
        let (is_3d, is_drawable) = (desc.kind == ImageKind::D3, usage.contains(Usage::COLOR_ATTACHMENT));
        let mut flags = Flags::empty();
        for (wanted, flag) in [
            (matches!(desc.kind, ImageKind::Cube | ImageKind::CubeArray), Flags::CUBE_COMPATIBLE),
            (is_3d && is_drawable, Flags::TYPE_2D_ARRAY_COMPATIBLE),
            (is_drawable && has_linear_twin(desc.format), Flags::MUTABLE_FORMAT),
        ] {
            if wanted {
                flags |= flag;
            }
        }
        Some(desc.create_info().flags(flags).tiling(raw_tiling).usage(usage))
    }
}

fn has_linear_twin(format: Format) -> bool {
    format.is_srgb() && format.srgb_twin().is_some()
}

impl OpaqueMemory {
    pub fn image(
        &self,
        device: &Arc<Device>,
        offset: u64,
        desc: ImageDesc,
        tiling: Tiling,
    ) -> Result<Arc<Image>, ImportError> {
        let info = device.opaque_image_info(&desc, tiling).filter(|_| device.can_import(&desc, tiling));
        // SAFETY: the device has just said that it supports the image.
        let image = unsafe { UnboundImage::new(device, info.ok_or(ImportError::Format)?, OPAQUE) }?;
        let memory = self.import(device, image.requirements(), offset, image.dedicated())?;
        // SAFETY: importing has checked the requirements.
        Ok(unsafe { image.bind(desc, Loan::to_same_driver(memory), offset) }?)
    }

    /// The buffer is not mapped.
    pub fn buffer(&self, device: &Arc<Device>, offset: u64, size: usize) -> Result<Arc<Buffer>, ImportError> {
        Buffer::in_imported_memory(device, size, offset, |raw, requirements| {
            self.import(device, requirements, offset, vk::MemoryDedicatedAllocateInfo::default().buffer(raw))
        })
    }

    fn import(
        &self,
        device: &Arc<Device>,
        requirements: vk::MemoryRequirements,
        offset: u64,
        dedicated: vk::MemoryDedicatedAllocateInfo<'static>,
    ) -> Result<ExternalMemory, ImportError> {
        if offset.checked_add(requirements.size).is_none_or(|end| end > self.size) {
            return Err(ImportError::Layout("the memory object is too small"));
        }
        if !offset.is_multiple_of(requirements.alignment) || (self.is_dedicated && offset != 0) {
            return Err(ImportError::Layout("the driver does not allow that offset"));
        }
        let dedicated = if self.is_dedicated { dedicated } else { Default::default() };
        let request = Request { size: self.size, types: requirements.memory_type_bits, dedicated };
        ExternalMemory::import(device, request, OPAQUE, self.descriptor.as_fd())
    }
}
