//! A Vulkan driver for tests and benchmarks: lavapipe, with its calls counted, failed or dropped.
//!
//! With `PROBE_DRIVER_NULL` set, every `vkCmd*` does nothing, so that a frame's CPU time is the layer's own.
//! Otherwise a test opens this library too, and steers it through the functions in [`control`].

mod broken;
mod calls;
pub mod control;
mod events;
mod extras;
mod formats;
mod hook;
mod limits;
mod memory;
mod pipeline_cache;
mod pose;
mod sharing;
mod windows;

use std::ffi::{CStr, c_char};
use std::sync::{LazyLock, OnceLock};

use ash::vk::{self, PFN_vkGetDeviceProcAddr, PFN_vkGetInstanceProcAddr, PFN_vkVoidFunction};
use libloading::Library;

// SAFETY: a Vulkan driver's initialisers have no preconditions.
static LAVAPIPE: LazyLock<Option<Library>> = LazyLock::new(|| unsafe { Library::new("libvulkan_lvp.so") }.ok());
static IS_NULL: LazyLock<bool> = LazyLock::new(|| std::env::var_os("PROBE_DRIVER_NULL").is_some());
static DEVICE_LOOKUP: OnceLock<PFN_vkGetDeviceProcAddr> = OnceLock::new();

type Function = unsafe extern "system" fn();
type Wrap = unsafe fn(&str, Function) -> Function;

/// # Safety
/// `T` is the type of lavapipe's export `name`.
unsafe fn export<T: Copy>(name: &CStr) -> Option<T> {
    // SAFETY: the caller's promise.
    unsafe { LAVAPIPE.as_ref()?.get(name.to_bytes_with_nul()) }.ok().map(|symbol| *symbol)
}

/// On the ABIs that Vulkan runs on, the caller cleans up the arguments, so this stands in for any `void` function.
extern "system" fn nothing() {}

/// # Safety
/// `name` is a C string, and `real` is the driver's function of that name.
unsafe fn intercept(name: *const c_char, real: PFN_vkVoidFunction) -> PFN_vkVoidFunction {
    // SAFETY: the caller's promise; the casts are between a function's own type and Vulkan's generic one.
    unsafe {
        let name = CStr::from_ptr(name).to_str().ok()?;
        if let Some(own) = sharing::stand_in(name) {
            return Some(own);
        }
        let real = real?;
        sharing::note(name, real);
        if let Some(broken) = broken::stand_in(name) {
            return Some(broken);
        }
        let layers: [(bool, Wrap); 6] = [
            (pose::POSE.is_some(), pose::wrap),
            (*extras::HAS_EXTRAS || sharing::SHARING.is_some(), extras::wrap),
            (sharing::SHARING.is_some(), sharing::wrap),
            (memory::TABLE.is_some(), memory::wrap),
            (windows::TRAITS.is_some(), windows::wrap),
            (!*IS_NULL, events::wrap),
        ];
        let real = layers.into_iter().filter(|(is_on, _)| *is_on).fold(real, |inner, (_, wrap)| wrap(name, inner));
        Some(match name {
            "vkGetDeviceProcAddr" => {
                DEVICE_LOOKUP.get_or_init(|| std::mem::transmute::<Function, PFN_vkGetDeviceProcAddr>(real));
                std::mem::transmute::<PFN_vkGetDeviceProcAddr, Function>(device_lookup)
            }
            "vkGetPhysicalDeviceFormatProperties" if *formats::HIDES_D24 => formats::wrap(real),
            "vkGetPhysicalDeviceProperties" if *limits::HAS_FEW_BLOCKS => limits::wrap(real),
            "vkGetPipelineCacheData" if *pipeline_cache::HAS_DATA => pipeline_cache::stand_in(),
            _ if *IS_NULL && name.starts_with("vkCmd") => nothing,
            _ if *IS_NULL => real,
            _ => calls::wrap(name, real),
        })
    }
}

unsafe extern "system" fn device_lookup(device: vk::Device, name: *const c_char) -> PFN_vkVoidFunction {
    // SAFETY: the loader's arguments are passed on unchanged.
    unsafe { intercept(name, DEVICE_LOOKUP.get()?(device, name)) }
}

/// # Safety
/// As the loader's driver interface requires.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn vk_icdGetInstanceProcAddr(
    instance: vk::Instance,
    name: *const c_char,
) -> PFN_vkVoidFunction {
    // SAFETY: the loader's arguments are passed on unchanged.
    unsafe { intercept(name, export::<PFN_vkGetInstanceProcAddr>(c"vk_icdGetInstanceProcAddr")?(instance, name)) }
}

/// # Safety
/// As the loader's driver interface requires.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn vk_icdGetPhysicalDeviceProcAddr(
    instance: vk::Instance,
    name: *const c_char,
) -> PFN_vkVoidFunction {
    // SAFETY: the loader's arguments are passed on unchanged.
    unsafe { intercept(name, export::<PFN_vkGetInstanceProcAddr>(c"vk_icdGetPhysicalDeviceProcAddr")?(instance, name)) }
}

/// # Safety
/// As the loader's driver interface requires.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn vk_icdNegotiateLoaderICDInterfaceVersion(version: *mut u32) -> vk::Result {
    type Negotiate = unsafe extern "system" fn(*mut u32) -> vk::Result;
    // SAFETY: the loader's argument is passed on unchanged.
    unsafe {
        export::<Negotiate>(c"vk_icdNegotiateLoaderICDInterfaceVersion")
            .map_or(vk::Result::ERROR_INCOMPATIBLE_DRIVER, |negotiate| negotiate(version))
    }
}
