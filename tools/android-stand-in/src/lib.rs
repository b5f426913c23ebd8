//! Stands in for Android's libnativewindow and libvulkan. Tests find this one library under both names.
//!
//! Like Android's, the libvulkan wraps the real one. It turns Android's windows into X11's and its buffers into
//! dma-bufs, and so the validation layer below sees the calls only once they are translated.

#![allow(non_snake_case, reason = "Android's names")]
#![allow(clippy::missing_safety_doc, reason = "the NDK and Vulkan bind the caller")]

mod buffers;
#[path = "../../probe-driver/src/hook.rs"]
mod hook;
mod setup;
mod windows;

use std::ffi::{CStr, c_char};
use std::sync::{LazyLock, OnceLock};

use ash::vk::{self, PFN_vkGetDeviceProcAddr, PFN_vkGetInstanceProcAddr, PFN_vkVoidFunction};
use libloading::Library;

type Function = unsafe extern "system" fn();

static INSTANCE_LOOKUP: LazyLock<PFN_vkGetInstanceProcAddr> = LazyLock::new(|| {
    let debian = format!("/usr/lib/{}-linux-gnu", std::env::consts::ARCH);
    // SAFETY: that is the loader's function, and the loader is never closed.
    unsafe {
        let open = |folder| Library::new(format!("{folder}/libvulkan.so.1")).ok();
        let loader = [&debian, "/usr/lib64", "/usr/lib"].into_iter().find_map(open).expect("there is no Vulkan loader");
        *Box::leak(Box::new(loader)).get(b"vkGetInstanceProcAddr").unwrap()
    }
});
static DEVICE_LOOKUP: OnceLock<PFN_vkGetDeviceProcAddr> = OnceLock::new();

unsafe fn intercept(name: *const c_char, real: PFN_vkVoidFunction) -> PFN_vkVoidFunction {
    // SAFETY: the name is a C string, and the casts are between a function's own type and Vulkan's generic one.
    unsafe {
        let name = CStr::from_ptr(name).to_str().ok()?;
        let own = match name {
            "vkCreateAndroidSurfaceKHR" => windows::create_surface as *const (),
            "vkGetAndroidHardwareBufferPropertiesANDROID" => buffers::properties as *const (),
            "vkGetDeviceProcAddr" => {
                let real = real?;
                DEVICE_LOOKUP.get_or_init(|| std::mem::transmute::<Function, PFN_vkGetDeviceProcAddr>(real));
                device_lookup as *const ()
            }
            _ => return Some(buffers::wrap(name, windows::wrap(name, setup::wrap(name, real?)))),
        };
        Some(std::mem::transmute::<*const (), Function>(own))
    }
}

unsafe extern "system" fn device_lookup(device: vk::Device, name: *const c_char) -> PFN_vkVoidFunction {
    // SAFETY: the arguments are passed on unchanged.
    unsafe { intercept(name, DEVICE_LOOKUP.get()?(device, name)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn vkGetInstanceProcAddr(instance: vk::Instance, name: *const c_char) -> PFN_vkVoidFunction {
    // SAFETY: the arguments are passed on unchanged.
    unsafe { intercept(name, INSTANCE_LOOKUP(instance, name)) }
}
