//! Claims two extensions that Debian's lavapipe is too old for, when `PROBE_DRIVER_EXTRAS` is set.
//!
//! Lavapipe honours both by accident: it never drops an attachment's contents, and always checks its buffer accesses.

use std::ffi::{CStr, c_char};
use std::sync::LazyLock;

use ash::{ext, vk};

use crate::hook::{Opaque, find_in_chain, hooks, slice};

pub static HAS_EXTRAS: LazyLock<bool> = LazyLock::new(|| std::env::var_os("PROBE_DRIVER_EXTRAS").is_some());
const EXTRAS: [&CStr; 2] = [ext::load_store_op_none::NAME, ext::pipeline_robustness::NAME];

hooks! {
    real;
    "vkEnumerateDeviceExtensionProperties" => fn(device: Opaque, layer: Opaque, count: *mut u32, out: *mut vk::ExtensionProperties) -> vk::Result {
        let room = *count;
        let result = real(device, layer, count, out);
        for name in EXTRAS.into_iter().filter(|_| result == vk::Result::SUCCESS) {
            if !out.is_null() {
                if *count == room {
                    return vk::Result::INCOMPLETE;
                }
                out.add(*count as usize).write(vk::ExtensionProperties::default().extension_name(name).unwrap_or_default());
            }
            *count += 1;
        }
        result
    }
    "vkGetPhysicalDeviceFeatures2" => fn(device: Opaque, features: *mut vk::PhysicalDeviceFeatures2<'_>) {
        real(device, features);
        let robustness = find_in_chain::<vk::PhysicalDevicePipelineRobustnessFeaturesEXT<'_>>((*features).p_next);
        robustness.as_mut().into_iter().for_each(|robustness| robustness.pipeline_robustness = vk::TRUE);
    }
    "vkCreateDevice" => fn(physical: Opaque, info: *const vk::DeviceCreateInfo<'_>, allocator: Opaque, device: Opaque) -> vk::Result {
        let names = slice((*info).pp_enabled_extension_names, (*info).enabled_extension_count);
        let known: Vec<*const c_char> = names.iter().copied().filter(|&name| !EXTRAS.contains(&CStr::from_ptr(name))).collect();
        // Lavapipe refuses the feature. The struct is the application's, which does not look at it again.
        let robustness = find_in_chain::<vk::PhysicalDevicePipelineRobustnessFeaturesEXT<'_>>((*info).p_next);
        robustness.as_mut().into_iter().for_each(|robustness| robustness.pipeline_robustness = vk::FALSE);
        real(physical, &(*info).enabled_extension_names(&known), allocator, device)
    }
}
