//! What a device can share, and the extensions that it takes.

use std::ffi::CStr;
use std::sync::atomic::{AtomicU32, Ordering};

use ash::{android, ext, google, khr, vk};

use super::conversion::Converters;
use crate::{Adapter, Device, Instance};

/// The ways in which a device can share its work.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sharing {
    pub dma_bufs: bool,
    /// Without these, a dma-buf must be linear and have the pitch that the driver would choose.
    pub modifiers: bool,
    pub sync_files: bool,
    pub opaque_memory: bool,
    pub opaque_semaphores: bool,
    pub hardware_buffers: bool,
    /// A frame can say when it is to be shown.
    pub present_times: bool,
    pub device_uuid: [u8; vk::UUID_SIZE],
    pub driver_uuid: [u8; vk::UUID_SIZE],
}

/// How a device's work ranks against that of other processes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum QueuePriority {
    Low,
    #[default]
    Medium,
    High,
}

impl QueuePriority {
    /// `None` for the default, which needs no extension.
    pub(crate) fn request(self) -> Option<vk::DeviceQueueGlobalPriorityCreateInfoKHR<'static>> {
        let priority = match self {
            Self::Low => vk::QueueGlobalPriorityKHR::LOW,
            Self::Medium => return None,
            Self::High => vk::QueueGlobalPriorityKHR::HIGH,
        };
        Some(vk::DeviceQueueGlobalPriorityCreateInfoKHR::default().global_priority(priority))
    }
}

/// The device numbers of a GPU's files in `/dev/dri`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct DrmNodes {
    pub primary: Option<libc::dev_t>,
    pub render: Option<libc::dev_t>,
}

/// Each extension after those that it needs.
const EXTENSIONS: [(&CStr, Option<&CStr>); 9] = [
    (khr::external_memory_fd::NAME, None),
    (khr::external_semaphore_fd::NAME, None),
    (khr::global_priority::NAME, None),
    (ext::global_priority::NAME, None),
    (ext::queue_family_foreign::NAME, None),
    (ext::external_memory_dma_buf::NAME, Some(khr::external_memory_fd::NAME)),
    (ext::image_drm_format_modifier::NAME, Some(khr::image_format_list::NAME)),
    (android::external_memory_android_hardware_buffer::NAME, Some(ext::queue_family_foreign::NAME)),
    (google::display_timing::NAME, Some(khr::swapchain::NAME)),
];

/// Adds the extensions for sharing to those that are `enabled`.
pub(crate) fn extensions(enabled: &mut Vec<&'static CStr>, instance: &Instance, is_available: impl Fn(&CStr) -> bool) {
    // Lavapipe claims hardware buffers on Linux too, where it has none of their commands.
    let is_android = instance.has_extension(khr::android_surface::NAME);
    for (name, needed) in EXTENSIONS {
        let belongs = is_android || name != android::external_memory_android_hardware_buffer::NAME;
        if belongs && is_available(name) && needed.is_none_or(|needed| enabled.contains(&needed)) {
            enabled.push(name);
        }
    }
}

/// Android's extension promises this feature, and nothing else of ours uses it.
pub(crate) fn ycbcr_feature(enabled: &[&CStr]) -> vk::PhysicalDeviceSamplerYcbcrConversionFeatures<'static> {
    let is_needed = enabled.contains(&android::external_memory_android_hardware_buffer::NAME);
    vk::PhysicalDeviceSamplerYcbcrConversionFeatures::default().sampler_ycbcr_conversion(is_needed)
}

/// A device's part in sharing. Its commands may be called only if `sharing` says so.
pub(crate) struct ExternalDevice {
    pub(super) sharing: Sharing,
    pub(super) memory_fd: khr::external_memory_fd::Device,
    pub(super) semaphore_fd: khr::external_semaphore_fd::Device,
    pub(super) modifiers: ext::image_drm_format_modifier::Device,
    pub(super) hardware_buffers: android::external_memory_android_hardware_buffer::Device,
    /// The queue family that stands for other devices.
    pub(super) foreign_family: u32,
    pub(super) converters: Converters,
    /// How many images others wait for by way of their dma-bufs.
    pub(super) watched_images: AtomicU32,
}

impl ExternalDevice {
    pub fn new(adapter: &Adapter, device: &ash::Device, enabled: &[&CStr]) -> Self {
        use vk::ExternalSemaphoreFeatureFlags as Feature;
        use vk::ExternalSemaphoreHandleTypeFlags as Handle;

        let instance = &adapter.instance.raw;
        let has = |name| enabled.contains(&name);
        let semaphores = |handle, wanted| {
            has(khr::external_semaphore_fd::NAME) && adapter.semaphore_features(handle).contains(wanted)
        };
        let mut ids = vk::PhysicalDeviceIDProperties::default();
        let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut ids);
        // SAFETY: the struct is part of Vulkan 1.1.
        unsafe { instance.get_physical_device_properties2(adapter.raw, &mut properties) };
        Self {
            sharing: Sharing {
                dma_bufs: has(ext::external_memory_dma_buf::NAME),
                modifiers: has(ext::external_memory_dma_buf::NAME) && has(ext::image_drm_format_modifier::NAME),
                sync_files: semaphores(Handle::SYNC_FD, Feature::IMPORTABLE | Feature::EXPORTABLE),
                opaque_memory: has(khr::external_memory_fd::NAME),
                opaque_semaphores: semaphores(Handle::OPAQUE_FD, Feature::IMPORTABLE),
                hardware_buffers: has(android::external_memory_android_hardware_buffer::NAME),
                present_times: has(google::display_timing::NAME),
                device_uuid: ids.device_uuid,
                driver_uuid: ids.driver_uuid,
            },
            memory_fd: khr::external_memory_fd::Device::new(instance, device),
            semaphore_fd: khr::external_semaphore_fd::Device::new(instance, device),
            modifiers: ext::image_drm_format_modifier::Device::new(instance, device),
            hardware_buffers: android::external_memory_android_hardware_buffer::Device::new(instance, device),
            foreign_family: match has(ext::queue_family_foreign::NAME) {
                true => vk::QUEUE_FAMILY_FOREIGN_EXT,
                false => vk::QUEUE_FAMILY_EXTERNAL,
            },
            converters: Converters::default(),
            watched_images: AtomicU32::new(0),
        }
    }

    /// # Safety
    /// The device must be idle, and must not be used again.
    pub unsafe fn destroy(&mut self, device: &ash::Device) {
        // SAFETY: the caller's promise.
        unsafe { self.converters.destroy(device) };
    }
}

impl Device {
    pub fn sharing(&self) -> &Sharing {
        &self.external.sharing
    }

    /// Whether another process could learn of flushed work from a dma-buf, with no fence passed by the program.
    #[inline]
    pub fn is_watched(&self) -> bool {
        self.external.watched_images.load(Ordering::Relaxed) > 0
    }
}

impl Adapter {
    fn has_extension(&self, name: &CStr) -> bool {
        // SAFETY: the physical device belongs to the instance.
        let available = unsafe { self.instance.raw.enumerate_device_extension_properties(self.raw) };
        available.is_ok_and(|all| all.iter().any(|found| found.extension_name_as_c_str() == Ok(name)))
    }

    /// Whether a device can be asked for another priority than the default. The system may still refuse it.
    pub fn has_priorities(&self) -> bool {
        self.has_extension(khr::global_priority::NAME) || self.has_extension(ext::global_priority::NAME)
    }

    pub fn drm_nodes(&self) -> DrmNodes {
        let mut drm = vk::PhysicalDeviceDrmPropertiesEXT::default();
        if self.has_extension(ext::physical_device_drm::NAME) {
            let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut drm);
            // SAFETY: the device has the struct's extension.
            unsafe { self.instance.raw.get_physical_device_properties2(self.raw, &mut properties) };
        }
        let node = |has, major, minor| (has == vk::TRUE).then(|| libc::makedev(major as u32, minor as u32));
        DrmNodes {
            primary: node(drm.has_primary, drm.primary_major, drm.primary_minor),
            render: node(drm.has_render, drm.render_major, drm.render_minor),
        }
    }

    fn semaphore_features(&self, handle: vk::ExternalSemaphoreHandleTypeFlags) -> vk::ExternalSemaphoreFeatureFlags {
        let info = vk::PhysicalDeviceExternalSemaphoreInfo::default().handle_type(handle);
        let mut properties = vk::ExternalSemaphoreProperties::default();
        // SAFETY: the query is part of Vulkan 1.1.
        unsafe {
            self.instance.raw.get_physical_device_external_semaphore_properties(self.raw, &info, &mut properties)
        };
        properties.external_semaphore_features
    }
}

impl DrmNodes {
    pub fn contains(self, node: libc::dev_t) -> bool {
        [self.primary, self.render].contains(&Some(node))
    }
}
