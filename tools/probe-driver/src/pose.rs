//! Poses as another maker's driver, when `PROBE_DRIVER_POSE` is set. Only the identity changes.
//!
//! The value is words with spaces between: `driver=` a `VkDriverId`, `version=` and `device=` raw numbers,
//! `texture-size=` a limit, `job-manager` for a Mali without multi-draw indirect, and `vulkan-1.0`.

use std::sync::LazyLock;

use ash::vk;

use crate::hook::{Opaque, find_in_chain, hooks};

pub static POSE: LazyLock<Option<String>> = LazyLock::new(|| std::env::var("PROBE_DRIVER_POSE").ok());

fn word(name: &str) -> Option<&'static str> {
    POSE.as_deref()?.split(' ').find_map(|word| word.strip_prefix(name))
}

fn number(name: &str) -> Option<u32> {
    word(name)?.parse().ok()
}

fn disguise(properties: &mut vk::PhysicalDeviceProperties) {
    let vk::PhysicalDeviceProperties { api_version, driver_version, device_id, limits, .. } = properties;
    for (name, field) in
        [("version=", driver_version), ("device=", device_id), ("texture-size=", &mut limits.max_image_dimension2_d)]
    {
        *field = number(name).unwrap_or(*field);
    }
    if word("job-manager").is_some() {
        limits.max_draw_indirect_count = 1;
    }
    if word("vulkan-1.0").is_some() {
        *api_version = vk::API_VERSION_1_0;
    }
}

hooks! {
    real;
    "vkGetPhysicalDeviceProperties" => fn(device: Opaque, properties: *mut vk::PhysicalDeviceProperties) {
        real(device, properties);
        disguise(&mut *properties);
    }
    "vkGetPhysicalDeviceProperties2" => fn(device: Opaque, properties: *mut vk::PhysicalDeviceProperties2<'_>) {
        real(device, properties);
        disguise(&mut (*properties).properties);
        let driver = find_in_chain::<vk::PhysicalDeviceDriverProperties<'_>>((*properties).p_next);
        if let Some((driver, id)) = driver.as_mut().zip(number("driver=")) {
            driver.driver_id = vk::DriverId::from_raw(id as i32);
        }
    }
}
