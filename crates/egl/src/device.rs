//! `EGLDeviceEXT`: a handle for each Vulkan device, whose position in the list is also its `GLESVK_DEVICE` index.

use std::ffi::CStr;

use glesvk_khronos::egl;
use glesvk_vulkan::Adapter;
use glesvk_vulkan::external::DrmNodes;
use parking_lot::Mutex;

use crate::attribute::{describe, unknown_attribute};
use crate::{EglError, EglResult, Handle, egl_error, extensions, strings, vulkan};

#[derive(Clone, Copy)]
struct Device {
    handle: Handle,
    name: &'static CStr,
    nodes: DrmNodes,
}

/// Only grows, because handles and strings must stay valid for as long as the process lives.
static DEVICES: Mutex<Vec<Device>> = Mutex::new(Vec::new());

/// Gives a handle to each device that has none yet, and returns them all.
pub(crate) fn register(adapters: &[Adapter]) -> Vec<Handle> {
    let mut devices = DEVICES.lock();
    for adapter in adapters.iter().skip(devices.len()) {
        devices.push(Device {
            handle: Handle::unique(),
            name: strings::lasting(&adapter.name()),
            nodes: adapter.drm_nodes(),
        });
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

pub(crate) fn has_drm_node(index: usize) -> bool {
    DEVICES.lock()[index].nodes != DrmNodes::default()
}

/// The file that the kernel would name a character device by.
fn path_of(node: libc::dev_t) -> Option<&'static CStr> {
    let event =
        std::fs::read_to_string(format!("/sys/dev/char/{}:{}/uevent", libc::major(node), libc::minor(node))).ok()?;
    event.lines().find_map(|line| line.strip_prefix("DEVNAME=")).map(|name| strings::lasting(&format!("/dev/{name}")))
}

/// `None` for a kind of DRM node that the device does not have, which is no error.
pub fn string(device: Handle, name: i32) -> EglResult<Option<&'static CStr>> {
    let index = index_of(device)?;
    let Device { name: renderer, nodes, .. } = DEVICES.lock()[index];
    let is_drm = has_drm_node(index);
    match name {
        egl::EXTENSIONS => Ok(Some(strings::list(extensions::of_device(is_drm)))),
        egl::RENDERER_EXT => Ok(Some(renderer)),
        egl::VENDOR => Ok(Some(c"glesvk")),
        egl::DRM_DEVICE_FILE_EXT if is_drm => Ok(nodes.primary.and_then(path_of)),
        egl::DRM_RENDER_NODE_FILE_EXT if is_drm => Ok(nodes.render.and_then(path_of)),
        _ => Err(egl_error!(BAD_PARAMETER, "{} is not the name of a string", describe(name))),
    }
}
