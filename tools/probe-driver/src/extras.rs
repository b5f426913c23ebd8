//! Claims two extensions that Debian's lavapipe is too old for, when `PROBE_DRIVER_EXTRAS` is set.
//!
//! Lavapipe honours both by accident: it never drops an attachment's contents, and always checks its buffer accesses.

use std::ffi::{CStr, c_char};
use std::sync::LazyLock;

use ash::{ext, vk};

use crate::hook::{Opaque, extend_list, find_in_chain, hooks, slice};
use crate::sharing;

pub static HAS_EXTRAS: LazyLock<bool> = LazyLock::new(|| std::env::var_os("PROBE_DRIVER_EXTRAS").is_some());
const EXTRAS: [&CStr; 2] = [ext::load_store_op_none::NAME, ext::pipeline_robustness::NAME];

/// With those of [`sharing`], which is offered and hidden in the same way.
fn claimed() -> impl Iterator<Item = &'static CStr> {
    let for_sharing = sharing::EXTENSIONS.into_iter().filter(|_| sharing::SHARING.is_some());
    EXTRAS.into_iter().filter(|_| *HAS_EXTRAS).chain(for_sharing)
}

hooks! {
    real;
    "vkEnumerateDeviceExtensionProperties" => fn(device: Opaque, layer: Opaque, count: *mut u32, out: *mut vk::ExtensionProperties) -> vk::Result {
        let properties = |name| vk::ExtensionProperties::default().extension_name(name).unwrap_or_default();
        extend_list(count, out, &claimed().map(properties).collect::<Vec<_>>(), || real(device, layer, count, out))
    }
    "vkGetPhysicalDeviceFeatures2" => fn(device: Opaque, features: *mut vk::PhysicalDeviceFeatures2<'_>) {
        real(device, features);
        let robustness = find_in_chain::<vk::PhysicalDevicePipelineRobustnessFeaturesEXT<'_>>((*features).p_next);
        robustness.as_mut().into_iter().for_each(|robustness| robustness.pipeline_robustness = vk::TRUE);
    }
    "vkCreateDevice" => fn(physical: Opaque, info: *const vk::DeviceCreateInfo<'_>, allocator: Opaque, device: Opaque) -> vk::Result {
        let names = slice((*info).pp_enabled_extension_names, (*info).enabled_extension_count);
        let known: Vec<*const c_char> = names.iter().copied().filter(|&name| claimed().all(|ours| ours != CStr::from_ptr(name))).collect();
        // Lavapipe refuses the feature. The struct is the application's, which does not look at it again.
        let robustness = find_in_chain::<vk::PhysicalDevicePipelineRobustnessFeaturesEXT<'_>>((*info).p_next);
        robustness.as_mut().into_iter().for_each(|robustness| robustness.pipeline_robustness = vk::FALSE);
        real(physical, &(*info).enabled_extension_names(&known), allocator, device)
    }
}
