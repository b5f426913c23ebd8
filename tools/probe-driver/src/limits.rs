//! Stands in for the GPUs that have no more uniform buffers than Vulkan guarantees, when `PROBE_DRIVER_FEW_BLOCKS` is set.

use std::sync::{LazyLock, OnceLock};

use ash::vk::{self, PFN_vkGetPhysicalDeviceProperties as Query};

use crate::Function;

pub static HAS_FEW_BLOCKS: LazyLock<bool> = LazyLock::new(|| std::env::var_os("PROBE_DRIVER_FEW_BLOCKS").is_some());
static REAL: OnceLock<Query> = OnceLock::new();

/// # Safety
/// `real` is the driver's `vkGetPhysicalDeviceProperties`.
pub unsafe fn wrap(real: Function) -> Function {
    // SAFETY: the casts are between the function's own type and Vulkan's generic one.
    unsafe {
        REAL.get_or_init(|| std::mem::transmute::<Function, Query>(real));
        std::mem::transmute::<Query, Function>(query)
    }
}

unsafe extern "system" fn query(device: vk::PhysicalDevice, properties: *mut vk::PhysicalDeviceProperties) {
    // SAFETY: the loader's arguments are passed on unchanged, and its output is valid to write.
    unsafe {
        REAL.wait()(device, properties);
        (*properties).limits.max_per_stage_descriptor_uniform_buffers = 12;
    }
}
