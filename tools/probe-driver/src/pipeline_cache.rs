//! Gives pipeline caches contents, when `PROBE_DRIVER_CACHE_DATA` is set. Lavapipe's are a bare header.

use std::ffi::c_void;
use std::sync::LazyLock;

use ash::vk;

use crate::{Function, control};

pub static HAS_DATA: LazyLock<bool> = LazyLock::new(|| std::env::var_os("PROBE_DRIVER_CACHE_DATA").is_some());

/// Longer than a header. Lavapipe ignores the data that a cache is created with.
const DATA: [u8; 48] = [0xC5; 48];

/// Stands in for `vkGetPipelineCacheData`.
pub fn stand_in() -> Function {
    // SAFETY: the cast is from the function's own type to Vulkan's generic one.
    unsafe { std::mem::transmute::<vk::PFN_vkGetPipelineCacheData, Function>(get_data) }
}

unsafe extern "system" fn get_data(
    _: vk::Device,
    _: vk::PipelineCache,
    size: *mut usize,
    data: *mut c_void,
) -> vk::Result {
    // SAFETY: `size` is valid, and `data` is null or has that many bytes.
    unsafe {
        if data.is_null() {
            *size = DATA.len();
        } else if *size < DATA.len() {
            *size = 0;
            return vk::Result::INCOMPLETE;
        } else {
            *size = DATA.len();
            data.copy_from(DATA.as_ptr().cast(), DATA.len());
        }
    }
    vk::Result::SUCCESS
}

/// # Safety
/// `info` is valid for `vkCreatePipelineCache`.
pub unsafe fn count_restored(info: &vk::PipelineCacheCreateInfo<'_>) {
    // SAFETY: the data has the size that it is said to.
    if info.initial_data_size == DATA.len() && unsafe { *info.p_initial_data.cast::<[u8; DATA.len()]>() } == DATA {
        control::count("restored_cache");
    }
}
