//! `ANativeWindow`, which a test makes of an X window.

use std::ffi::{c_ulong, c_void};
use std::sync::Mutex;

use ash::vk::{self, Handle};

use crate::INSTANCE_LOOKUP;
use crate::hook::{Opaque, extend_list, find_in_chain, hooks};

/// The test fills this in, and reads from it what has happened to it. It has one window at a time.
#[repr(C)]
pub struct Window {
    display: *mut c_void,
    /// Its size stands for the one that `ANativeWindow_setBuffersGeometry` sets, which only Vulkan reports.
    x_window: c_ulong,
    /// What `ANativeWindow_getWidth` and its twin give: negative once the window is abandoned.
    default_size: [i32; 2],
    references: i32,
    /// A window takes frames from one API at a time.
    is_connected: bool,
    color_space: vk::ColorSpaceKHR,
    timestamp: u64,
}

/// The address of the window that has a surface.
static CONNECTED: Mutex<usize> = Mutex::new(0);

fn with_connected(work: impl FnOnce(&mut Window)) {
    let address = CONNECTED.lock().unwrap();
    // SAFETY: the test keeps its window for as long as it has a surface.
    if let Some(window) = unsafe { (*address as *mut Window).as_mut() } {
        work(window);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn ANativeWindow_acquire(window: &mut Window) {
    window.references += 1;
}

#[unsafe(no_mangle)]
pub extern "C" fn ANativeWindow_release(window: &mut Window) {
    window.references -= 1;
}

#[unsafe(no_mangle)]
pub extern "C" fn ANativeWindow_getWidth(window: &Window) -> i32 {
    window.default_size[0]
}

#[unsafe(no_mangle)]
pub extern "C" fn ANativeWindow_getHeight(window: &Window) -> i32 {
    window.default_size[1]
}

pub unsafe extern "system" fn create_surface(
    instance: vk::Instance,
    info: &vk::AndroidSurfaceCreateInfoKHR<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    // SAFETY: the window is the test's, and the function has the type of its name.
    unsafe {
        let window = &mut *info.window.cast::<Window>();
        if std::mem::replace(&mut window.is_connected, true) {
            return vk::Result::ERROR_NATIVE_WINDOW_IN_USE_KHR;
        }
        *CONNECTED.lock().unwrap() = info.window as usize;
        let create = INSTANCE_LOOKUP(instance, c"vkCreateXlibSurfaceKHR".as_ptr()).expect("the loader knows Xlib");
        let create = std::mem::transmute::<crate::Function, vk::PFN_vkCreateXlibSurfaceKHR>(create);
        create(
            instance,
            &vk::XlibSurfaceCreateInfoKHR::default().dpy(window.display).window(window.x_window),
            allocator,
            surface,
        )
    }
}

hooks! {
    real;
    "vkDestroySurfaceKHR" => fn(instance: Opaque, surface: vk::SurfaceKHR, allocator: Opaque) {
        if !surface.is_null() {
            with_connected(|window| window.is_connected = false);
        }
        real(instance, surface, allocator)
    }

    "vkGetPhysicalDeviceSurfaceFormatsKHR" => fn(device: Opaque, surface: u64, count: *mut u32, out: *mut vk::SurfaceFormatKHR) -> vk::Result {
        let in_p3 = |format| vk::SurfaceFormatKHR { format, color_space: vk::ColorSpaceKHR::DISPLAY_P3_NONLINEAR_EXT };
        let wide = [vk::Format::B8G8R8A8_UNORM, vk::Format::B8G8R8A8_SRGB].map(in_p3);
        extend_list(count, out, &wide, || real(device, surface, count, out))
    }
    "vkCreateSwapchainKHR" => fn(device: Opaque, info: &vk::SwapchainCreateInfoKHR<'_>, allocator: Opaque, swapchain: Opaque) -> vk::Result {
        with_connected(|window| window.color_space = info.image_color_space);
        real(device, &info.image_color_space(vk::ColorSpaceKHR::SRGB_NONLINEAR), allocator, swapchain)
    }
    "vkQueuePresentKHR" => fn(queue: Opaque, info: &vk::PresentInfoKHR<'_>) -> vk::Result {
        let times = find_in_chain::<vk::PresentTimesInfoGOOGLE<'_>>(info.p_next).as_ref();
        with_connected(|window| window.timestamp = times.map_or(0, |times| (*times.p_times).desired_present_time));
        real(queue, &vk::PresentInfoKHR { p_next: std::ptr::null(), ..*info })
    }
}
