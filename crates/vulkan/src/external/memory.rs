//! Memory that is imported or can be exported, and the images that are waiting for some.

use std::mem::ManuallyDrop;
use std::os::fd::{AsRawFd, BorrowedFd, FromRawFd, IntoRawFd, OwnedFd, RawFd};
use std::sync::Arc;

use ash::vk::{self, ExternalMemoryHandleTypeFlags as HandleType};

use super::{External, ImportError, Loan};
use crate::{Device, Error, Image, ImageDesc, Result, memory};

/// A whole allocation, which the suballocator knows nothing of.
pub(crate) struct ExternalMemory {
    pub raw: vk::DeviceMemory,
    pub(super) device: Arc<Device>,
}

/// The size and the allowed types of an allocation, and the one resource that it is for, if there is just one.
pub(super) struct Request {
    pub size: u64,
    pub types: u32,
    pub dedicated: vk::MemoryDedicatedAllocateInfo<'static>,
}

impl ExternalMemory {
    /// `source` says where the memory comes from, or how it can be exported.
    pub(super) fn new(
        device: &Arc<Device>,
        mut request: Request,
        source: &mut impl vk::ExtendsMemoryAllocateInfo,
    ) -> Result<Self, vk::Result> {
        // SAFETY: the physical device belongs to the instance.
        let properties =
            unsafe { device.adapter.instance.raw.get_physical_device_memory_properties(device.adapter.raw) };
        let is_local = |index: &u32| {
            properties.memory_types[*index as usize].property_flags.contains(vk::MemoryPropertyFlags::DEVICE_LOCAL)
        };
        let mut allowed = (0..properties.memory_type_count).filter(|index| request.types & (1 << index) != 0);
        let index = allowed.clone().find(is_local).or(allowed.next());
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(request.size)
            .memory_type_index(index.ok_or(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE)?)
            .push_next(&mut request.dedicated)
            .push_next(source);
        // SAFETY: the type suits both the resource and the source.
        let raw = unsafe { device.raw.allocate_memory(&info, None) }?;
        memory::charge(request.size);
        Ok(Self { raw, device: device.clone() })
    }

    /// The caller keeps `descriptor`.
    pub(super) fn import(
        device: &Arc<Device>,
        request: Request,
        handle: HandleType,
        descriptor: BorrowedFd<'_>,
    ) -> Result<Self, ImportError> {
        give_copy(descriptor, |copy| {
            Self::new(device, request, &mut vk::ImportMemoryFdInfoKHR::default().handle_type(handle).fd(copy))
        })
    }

    pub(super) fn export_dma_buf(&self) -> Result<OwnedFd> {
        let info = vk::MemoryGetFdInfoKHR::default().memory(self.raw).handle_type(HandleType::DMA_BUF_EXT);
        // SAFETY: the memory was allocated for export, and the descriptor is a new one.
        let exported = unsafe { OwnedFd::from_raw_fd(self.device.external.memory_fd.get_memory_fd(&info)?) };
        // Vulkan does not say whether a program that is started would inherit the first.
        exported.try_clone().map_err(|_| Error::OutOfMemory)
    }
}

impl Drop for ExternalMemory {
    fn drop(&mut self) {
        // SAFETY: the one resource that was bound to it has been destroyed.
        unsafe { self.device.raw.free_memory(self.raw, None) };
        self.device.memory.note_freed();
    }
}

/// Gives the driver a copy of a descriptor, which it owns if `import` succeeds.
pub(super) fn give_copy<T>(
    descriptor: BorrowedFd<'_>,
    import: impl FnOnce(RawFd) -> Result<T, vk::Result>,
) -> Result<T, ImportError> {
    let copy = descriptor.try_clone_to_owned().map_err(|_| Error::OutOfMemory)?.into_raw_fd();
    let imported = import(copy);
    // Lavapipe closes a descriptor that it refuses, whose number may by now be another thread's.
    if imported.is_err() && file_identity(copy) == file_identity(descriptor.as_raw_fd()) {
        // SAFETY: the copy is still open, and still ours.
        drop(unsafe { OwnedFd::from_raw_fd(copy) });
    }
    Ok(imported?)
}

/// Equal for the descriptors of one file. `None` if it is not open.
pub(super) fn file_identity(descriptor: RawFd) -> Option<impl Eq> {
    // SAFETY: the struct is plain numbers, and the call fills it.
    unsafe {
        let mut status: libc::stat = std::mem::zeroed();
        (libc::fstat(descriptor, &mut status) == 0).then_some((status.st_dev, status.st_ino))
    }
}

/// An image with no memory yet.
pub(super) struct UnboundImage<'a> {
    pub raw: vk::Image,
    device: &'a Arc<Device>,
    usage: vk::ImageUsageFlags,
}

impl<'a> UnboundImage<'a> {
    /// # Safety
    /// The device supports the description, with memory of the `handle` type.
    pub unsafe fn new(
        device: &'a Arc<Device>,
        info: vk::ImageCreateInfo<'_>,
        handle: HandleType,
    ) -> Result<Self, vk::Result> {
        let mut external = vk::ExternalMemoryImageCreateInfo::default().handle_types(handle);
        // SAFETY: the caller's promise.
        let raw = unsafe { device.raw.create_image(&info.push_next(&mut external), None) }?;
        Ok(Self { raw, device, usage: info.usage })
    }

    pub fn requirements(&self) -> vk::MemoryRequirements {
        // SAFETY: the image is alive, and not disjoint.
        unsafe { self.device.raw.get_image_memory_requirements(self.raw) }
    }

    pub fn dedicated(&self) -> vk::MemoryDedicatedAllocateInfo<'static> {
        vk::MemoryDedicatedAllocateInfo::default().image(self.raw)
    }

    /// # Safety
    /// The loan's memory meets the image's requirements at `offset`.
    pub unsafe fn bind(self, desc: ImageDesc, loan: Loan, offset: u64) -> Result<Arc<Image>, vk::Result> {
        // SAFETY: the caller's promise.
        unsafe { self.device.raw.bind_image_memory(self.raw, loan.memory.raw, offset) }?;
        Ok(self.finish(desc, External::Lent(loan)))
    }

    /// For an image that has been given its memory.
    pub fn finish(self, desc: ImageDesc, external: External) -> Arc<Image> {
        let this = ManuallyDrop::new(self);
        let image = Image::from_external(this.device, this.raw, desc, this.usage, external);
        (0..desc.levels).for_each(|level| image.state.set_level(level, super::loan::initial_state()));
        image
    }
}

impl Drop for UnboundImage<'_> {
    fn drop(&mut self) {
        // SAFETY: nothing has used the image.
        unsafe { self.device.raw.destroy_image(self.raw, None) };
    }
}

/// One level and one layer, with the usage and the tiling still to be set.
pub(super) fn plain_image_info<'a>(format: vk::Format, [width, height]: [u32; 2]) -> vk::ImageCreateInfo<'a> {
    vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(format)
        .extent(vk::Extent3D { width, height, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
}

/// What can be done with the memory of such an image: nothing, if the device cannot make it.
pub(super) fn memory_features(
    device: &Device,
    image: &vk::ImageCreateInfo<'_>,
    handle: HandleType,
    modifier: Option<u64>,
) -> vk::ExternalMemoryFeatureFlags {
    let mut external = vk::PhysicalDeviceExternalImageFormatInfo::default().handle_type(handle);
    let mut with_modifier =
        vk::PhysicalDeviceImageDrmFormatModifierInfoEXT::default().drm_format_modifier(modifier.unwrap_or(0));
    let mut info = vk::PhysicalDeviceImageFormatInfo2::default()
        .format(image.format)
        .ty(image.image_type)
        .tiling(image.tiling)
        .usage(image.usage)
        .flags(image.flags)
        .push_next(&mut external);
    if image.tiling == vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT {
        info = info.push_next(&mut with_modifier);
    }
    let mut memory = vk::ExternalImageFormatProperties::default();
    let mut properties = vk::ImageFormatProperties2::default().push_next(&mut memory);
    let adapter = &device.adapter;
    // SAFETY: the device has the extensions of the handle type and the tiling.
    let found = unsafe {
        adapter.instance.raw.get_physical_device_image_format_properties2(adapter.raw, &info, &mut properties)
    };
    let limits = properties.image_format_properties;
    let fits = image.extent.width <= limits.max_extent.width
        && image.extent.height <= limits.max_extent.height
        && image.extent.depth <= limits.max_extent.depth
        && image.mip_levels <= limits.max_mip_levels
        && image.array_layers <= limits.max_array_layers
        && limits.sample_counts.contains(image.samples);
    if found.is_ok() && fits { memory.external_memory_properties.external_memory_features } else { Default::default() }
}
