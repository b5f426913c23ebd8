//! A physical device that meets the floor: Vulkan 1.1 with a graphics queue.

use std::sync::Arc;

use ash::vk;

use crate::Instance;

/// Ordered from the most to the least wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AdapterKind {
    Discrete,
    Integrated,
    Virtual,
    Other,
    Software,
}

#[derive(Clone)]
pub struct Adapter {
    pub(crate) instance: Arc<Instance>,
    pub(crate) raw: vk::PhysicalDevice,
    pub(crate) properties: vk::PhysicalDeviceProperties,
    pub(crate) queue_family: u32,
    pub(crate) timestamp_bits: u32,
}

impl Adapter {
    pub(crate) fn new(instance: &Arc<Instance>, raw: vk::PhysicalDevice) -> Option<Self> {
        // SAFETY: `raw` was enumerated from this instance.
        let (properties, features, families) = unsafe {
            (
                instance.raw.get_physical_device_properties(raw),
                instance.raw.get_physical_device_features(raw),
                instance.raw.get_physical_device_queue_family_properties(raw),
            )
        };
        let family = families.iter().position(|family| family.queue_flags.contains(vk::QueueFlags::GRAPHICS))?;
        // Without independent blending, one draw buffer could not be switched off while another is written.
        let usable = properties.api_version >= vk::API_VERSION_1_1 && features.independent_blend == vk::TRUE;
        usable.then(|| Self {
            instance: instance.clone(),
            raw,
            properties,
            queue_family: family as u32,
            timestamp_bits: families[family].timestamp_valid_bits,
        })
    }

    pub fn name(&self) -> String {
        self.properties.device_name_as_c_str().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn kind(&self) -> AdapterKind {
        match self.properties.device_type {
            vk::PhysicalDeviceType::DISCRETE_GPU => AdapterKind::Discrete,
            vk::PhysicalDeviceType::INTEGRATED_GPU => AdapterKind::Integrated,
            vk::PhysicalDeviceType::VIRTUAL_GPU => AdapterKind::Virtual,
            vk::PhysicalDeviceType::CPU => AdapterKind::Software,
            _ => AdapterKind::Other,
        }
    }

    /// The Vulkan version as major, minor and patch.
    pub fn api_version(&self) -> [u32; 3] {
        let version = self.properties.api_version;
        [vk::api_version_major(version), vk::api_version_minor(version), vk::api_version_patch(version)]
    }

    /// Bytes that differ between any two devices or drivers whose compiled pipelines may differ.
    pub fn identity(&self) -> Vec<u8> {
        let vk::PhysicalDeviceProperties { vendor_id, device_id, driver_version, pipeline_cache_uuid, .. } =
            self.properties;
        [vendor_id, device_id, driver_version]
            .into_iter()
            .flat_map(u32::to_le_bytes)
            .chain(pipeline_cache_uuid)
            .collect()
    }
}
