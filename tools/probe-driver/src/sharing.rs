//! Stands in for a GPU with a kernel driver, when `PROBE_DRIVER_SHARING` is set.
//!
//! - Semaphores can be imported and exported, as eventfds in place of sync files and opaque descriptors.
//! - The device's render node is `/dev/null`, and it has no primary one.
//! - Queues have priorities. The events `low priority` and `high priority` count the devices that asked for them, and
//!   the value `unprivileged` refuses the high one.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_int};
use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::FromRawFd;
use std::sync::{Arc, LazyLock, Mutex, OnceLock};

use ash::vk::{self, Handle};
use ash::{ext, khr};

use crate::hook::{Opaque, find_in_chain, hooks, slice};
use crate::{Function, control};

pub static SHARING: LazyLock<Option<String>> = LazyLock::new(|| std::env::var("PROBE_DRIVER_SHARING").ok());

pub const EXTENSIONS: [&CStr; 3] =
    [khr::external_semaphore_fd::NAME, ext::physical_device_drm::NAME, ext::global_priority::NAME];

/// By semaphore. With whether a wait resets it, as it does all but a sync file.
static IMPORTED: Mutex<BTreeMap<u64, (Arc<File>, bool)>> = Mutex::new(BTreeMap::new());
static EXPORTED: Mutex<Vec<u64>> = Mutex::new(Vec::new());
static WAIT_IDLE: OnceLock<unsafe extern "system" fn(Opaque) -> vk::Result> = OnceLock::new();

/// The functions that lavapipe may not have at all.
pub fn stand_in(name: &str) -> Option<Function> {
    let function = match name {
        _ if SHARING.is_none() => return None,
        "vkImportSemaphoreFdKHR" => import as *const (),
        "vkGetSemaphoreFdKHR" => export as *const (),
        _ => return None,
    };
    // SAFETY: Vulkan's generic function type stands for any.
    Some(unsafe { std::mem::transmute::<*const (), Function>(function) })
}

unsafe extern "system" fn import(_: Opaque, info: &vk::ImportSemaphoreFdInfoKHR<'_>) -> vk::Result {
    let target = std::fs::read_link(format!("/proc/self/fd/{}", info.fd));
    if !target.is_ok_and(|target| target.as_os_str() == "anon_inode:[eventfd]") {
        return vk::Result::ERROR_INVALID_EXTERNAL_HANDLE;
    }
    // SAFETY: the application gives the descriptor away.
    let file = Arc::new(unsafe { File::from_raw_fd(info.fd) });
    let is_reusable = info.handle_type == vk::ExternalSemaphoreHandleTypeFlags::OPAQUE_FD;
    IMPORTED.lock().unwrap().insert(info.semaphore.as_raw(), (file, is_reusable));
    vk::Result::SUCCESS
}

/// The submission that signals the semaphore has been waited for.
unsafe extern "system" fn export(_: Opaque, _: Opaque, fd: &mut c_int) -> vk::Result {
    // SAFETY: the call has no preconditions.
    *fd = unsafe { libc::eventfd(1, libc::EFD_CLOEXEC) };
    vk::Result::SUCCESS
}

fn imported(semaphore: &vk::Semaphore) -> Option<(Arc<File>, bool)> {
    IMPORTED.lock().unwrap().get(&semaphore.as_raw()).cloned()
}

fn wait(mut file: &File, resets: bool) {
    let mut count = [0; 8];
    file.read_exact(&mut count).unwrap();
    if !resets {
        file.write_all(&count).unwrap();
    }
}

hooks! {
    real;
    "vkGetPhysicalDeviceExternalSemaphoreProperties" => fn(device: Opaque, info: &vk::PhysicalDeviceExternalSemaphoreInfo<'_>, out: &mut vk::ExternalSemaphoreProperties<'_>) {
        real(device, info, out);
        out.compatible_handle_types = info.handle_type;
        out.external_semaphore_features = vk::ExternalSemaphoreFeatureFlags::IMPORTABLE | vk::ExternalSemaphoreFeatureFlags::EXPORTABLE;
    }
    "vkGetPhysicalDeviceProperties2" => fn(device: Opaque, properties: *mut vk::PhysicalDeviceProperties2<'_>) {
        real(device, properties);
        if let Some(drm) = find_in_chain::<vk::PhysicalDeviceDrmPropertiesEXT<'_>>((*properties).p_next).as_mut() {
            (drm.has_primary, drm.has_render, drm.render_major, drm.render_minor) = (vk::FALSE, vk::TRUE, 1, 3);
        }
    }
    "vkCreateDevice" => fn(physical: Opaque, info: &vk::DeviceCreateInfo<'_>, allocator: Opaque, device: Opaque) -> vk::Result {
        let queue = *info.p_queue_create_infos;
        match find_in_chain::<vk::DeviceQueueGlobalPriorityCreateInfoKHR<'_>>(queue.p_next).as_ref().map(|it| it.global_priority) {
            Some(vk::QueueGlobalPriorityKHR::HIGH) if SHARING.as_deref() == Some("unprivileged") => return vk::Result::ERROR_NOT_PERMITTED_KHR,
            Some(vk::QueueGlobalPriorityKHR::HIGH) => control::count("high priority"),
            Some(vk::QueueGlobalPriorityKHR::LOW) => control::count("low priority"),
            _ => {}
        }
        real(physical, info, allocator, device)
    }
    "vkCreateSemaphore" => fn(device: Opaque, info: &vk::SemaphoreCreateInfo<'_>, allocator: Opaque, semaphore: *mut u64) -> vk::Result {
        let result = real(device, &vk::SemaphoreCreateInfo::default(), allocator, semaphore);
        if !find_in_chain::<vk::ExportSemaphoreCreateInfo<'_>>(info.p_next).is_null() {
            EXPORTED.lock().unwrap().push(*semaphore);
        }
        result
    }
    "vkDestroySemaphore" => fn(device: Opaque, semaphore: u64, allocator: Opaque) {
        IMPORTED.lock().unwrap().remove(&semaphore);
        EXPORTED.lock().unwrap().retain(|&other| other != semaphore);
        real(device, semaphore, allocator)
    }

    "vkQueueSubmit" => fn(queue: Opaque, count: u32, infos: *const vk::SubmitInfo<'_>, fence: u64) -> vk::Result {
        let [info] = slice(infos, count) else { return real(queue, count, infos, fence) };
        let (waits, signals) = (slice(info.p_wait_semaphores, info.wait_semaphore_count), slice(info.p_signal_semaphores, info.signal_semaphore_count));
        waits.iter().filter_map(imported).for_each(|(file, resets)| wait(&file, resets));

        let native = |all: &[vk::Semaphore]| all.iter().copied().filter(|it| imported(it).is_none()).collect::<Vec<_>>();
        let (native_waits, native_signals) = (native(waits), native(signals));
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; native_waits.len()];
        let result = real(queue, 1, &info.wait_semaphores(&native_waits).wait_dst_stage_mask(&stages).signal_semaphores(&native_signals), fence);
        if signals.iter().any(|it| imported(it).is_some() || EXPORTED.lock().unwrap().contains(&it.as_raw())) {
            _ = WAIT_IDLE.wait()(queue);
        }
        signals.iter().filter_map(imported).for_each(|(file, _)| (&*file).write_all(&1u64.to_ne_bytes()).unwrap());
        result
    }
}

/// # Safety
/// `function` is the driver's function called `name`.
pub unsafe fn note(name: &str, function: Function) {
    if name == "vkQueueWaitIdle" {
        // SAFETY: that is the function's signature.
        WAIT_IDLE.get_or_init(|| unsafe {
            std::mem::transmute::<Function, unsafe extern "system" fn(Opaque) -> vk::Result>(function)
        });
    }
}
