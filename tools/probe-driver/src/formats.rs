//! Stands in for the GPUs that have no 24-bit depth, when `PROBE_DRIVER_NO_D24` is set.

use std::sync::{LazyLock, OnceLock};

use ash::vk::{self, PFN_vkGetPhysicalDeviceFormatProperties as Query};

use crate::Function;

pub static HIDES_D24: LazyLock<bool> = LazyLock::new(|| std::env::var_os("PROBE_DRIVER_NO_D24").is_some());
static REAL: OnceLock<Query> = OnceLock::new();

/// # Safety
/// `real` is the driver's `vkGetPhysicalDeviceFormatProperties`.
pub unsafe fn wrap(real: Function) -> Function {
    // SAFETY: the casts are between the function's own type and Vulkan's generic one.
    unsafe {
        REAL.get_or_init(|| std::mem::transmute::<Function, Query>(real));
        std::mem::transmute::<Query, Function>(query)
    }
}

unsafe extern "system" fn query(device: vk::PhysicalDevice, format: vk::Format, properties: *mut vk::FormatProperties) {
    let hidden = matches!(format, vk::Format::D24_UNORM_S8_UINT | vk::Format::X8_D24_UNORM_PACK32);
    // SAFETY: the loader's arguments are passed on unchanged, and its output is valid to write.
    unsafe {
        match REAL.get() {
            Some(real) if !hidden => real(device, format, properties),
            _ => properties.write(vk::FormatProperties::default()),
        }
    }
}
