//! `EGLDeviceEXT`: a handle for each Vulkan device, whose position in the list is also its `GLESVK_DEVICE` index.

use std::ffi::{CStr, CString};

use glesvk_khronos::egl;
use glesvk_vulkan::Adapter;
use parking_lot::Mutex;

use crate::attribute::{describe, unknown_attribute};
use crate::{EglError, EglResult, Handle, egl_error, strings, vulkan};

#[derive(Clone, Copy)]
struct Device {
    handle: Handle,
    name: &'static CStr,
}

/// Only grows, because handles and strings must stay valid for as long as the process lives.
static DEVICES: Mutex<Vec<Device>> = Mutex::new(Vec::new());

/// Gives a handle to each device that has none yet, and returns them all.
pub(crate) fn register(adapters: &[Adapter]) -> Vec<Handle> {
    let mut devices = DEVICES.lock();
    for adapter in adapters.iter().skip(devices.len()) {
        let name = Box::leak(CString::new(adapter.name()).unwrap_or_default().into_boxed_c_str());
        devices.push(Device { handle: Handle::unique(), name });
    }
    devices.iter().map(|device| device.handle).collect()
}

/// Empty if there is no Vulkan driver.
pub fn all() -> Vec<Handle> {
    if DEVICES.lock().is_empty() {
        register(&vulkan::discover_adapters());
    }
    DEVICES.lock().iter().map(|device| device.handle).collect()
}

pub(crate) fn index_of(handle: Handle) -> EglResult<usize> {
    let index = DEVICES.lock().iter().position(|device| device.handle == handle);
    index.ok_or_else(|| egl_error!(BAD_DEVICE_EXT, "{handle} is not a device"))
}

/// Devices have no attributes: this says whether the device or the attribute is at fault.
pub fn refuse_attribute(device: Handle, name: i32) -> EglError {
    index_of(device).err().unwrap_or_else(|| unknown_attribute(name))
}

pub fn string(device: Handle, name: i32) -> EglResult<&'static CStr> {
    let index = index_of(device)?;
    match name {
        egl::EXTENSIONS => Ok(&strings::DEVICE_EXTENSIONS),
        egl::RENDERER_EXT => Ok(DEVICES.lock()[index].name),
        egl::VENDOR => Ok(c"glesvk"),
        _ => Err(egl_error!(BAD_PARAMETER, "{} is not the name of a string", describe(name))),
    }
}
