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

/// A physical device that is below the floor.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{name} cannot be used: {reason}")]
pub struct Refusal {
    pub name: String,
    pub reason: &'static str,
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
    pub(crate) fn new(instance: &Arc<Instance>, raw: vk::PhysicalDevice) -> Result<Self, Refusal> {
        // SAFETY: `raw` was enumerated from this instance.
        let (properties, families) = unsafe {
            (
                instance.raw.get_physical_device_properties(raw),
                instance.raw.get_physical_device_queue_family_properties(raw),
            )
        };
        let refuse = |reason| Refusal { name: device_name(&properties), reason };
        if properties.api_version < vk::API_VERSION_1_1 {
            return Err(refuse("its driver offers only Vulkan 1.0, and glesvk needs 1.1"));
        }
        let wanted = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
        let family = families.iter().position(|family| family.queue_flags.contains(wanted));
        let family = family.ok_or_else(|| refuse("it has no queue for both graphics and compute"))?;
        let timestamp_bits = families[family].timestamp_valid_bits;
        Ok(Self { instance: instance.clone(), raw, properties, queue_family: family as u32, timestamp_bits })
    }

    pub fn name(&self) -> String {
        device_name(&self.properties)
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

fn device_name(properties: &vk::PhysicalDeviceProperties) -> String {
    properties.device_name_as_c_str().unwrap_or_default().to_string_lossy().into_owned()
}
