//! Offers Android's extensions, and keeps them from the real loader.

use std::ffi::{CStr, c_char};

use ash::{android, google, khr, vk};

use crate::hook::{Opaque, extend_list, hooks, slice};

const OF_INSTANCE: [&CStr; 1] = [khr::android_surface::NAME];
const OF_DEVICE: [&CStr; 2] = [android::external_memory_android_hardware_buffer::NAME, google::display_timing::NAME];

fn properties(names: &[&CStr]) -> Vec<vk::ExtensionProperties> {
    names.iter().filter_map(|name| vk::ExtensionProperties::default().extension_name(name).ok()).collect()
}

unsafe fn without(names: *const *const c_char, count: u32, ours: &[&CStr]) -> Vec<*const c_char> {
    // SAFETY: the names are C strings.
    unsafe { slice(names, count).iter().copied().filter(|&name| !ours.contains(&CStr::from_ptr(name))).collect() }
}

hooks! {
    real;
    "vkEnumerateInstanceExtensionProperties" => fn(layer: Opaque, count: *mut u32, out: *mut vk::ExtensionProperties) -> vk::Result {
        extend_list(count, out, &properties(&OF_INSTANCE), || real(layer, count, out))
    }
    "vkEnumerateDeviceExtensionProperties" => fn(device: Opaque, layer: Opaque, count: *mut u32, out: *mut vk::ExtensionProperties) -> vk::Result {
        extend_list(count, out, &properties(&OF_DEVICE), || real(device, layer, count, out))
    }
    "vkCreateInstance" => fn(info: &vk::InstanceCreateInfo<'_>, allocator: Opaque, instance: Opaque) -> vk::Result {
        let names = without(info.pp_enabled_extension_names, info.enabled_extension_count, &OF_INSTANCE);
        real(&info.enabled_extension_names(&names), allocator, instance)
    }
    "vkCreateDevice" => fn(physical: Opaque, info: &vk::DeviceCreateInfo<'_>, allocator: Opaque, device: Opaque) -> vk::Result {
        let names = without(info.pp_enabled_extension_names, info.enabled_extension_count, &OF_DEVICE);
        real(physical, &info.enabled_extension_names(&names), allocator, device)
    }
}
