//! Stands in for other presentation engines, when `PROBE_DRIVER_WINDOWS` is set.
//!
//! The value is words with spaces between: `draw-only` for images that allow nothing else, `see-through` for a
//! compositor that cannot ignore alpha, `mirrored` for a display that finds every swapchain suboptimal, and `moved`
//! for one that finds the first suboptimal from its fourth frame.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};

use ash::vk;

use crate::hook::{Opaque, hooks};

pub static TRAITS: LazyLock<Option<String>> = LazyLock::new(|| std::env::var("PROBE_DRIVER_WINDOWS").ok());
static SWAPCHAINS: AtomicU32 = AtomicU32::new(0);
static FRAMES: AtomicU32 = AtomicU32::new(0);

fn is(wanted: &str) -> bool {
    TRAITS.iter().flat_map(|words| words.split(' ')).any(|word| word == wanted)
}

fn restrict(capabilities: &mut vk::SurfaceCapabilitiesKHR) {
    if is("draw-only") {
        capabilities.supported_usage_flags = vk::ImageUsageFlags::COLOR_ATTACHMENT;
    }
    if is("see-through") {
        capabilities.supported_composite_alpha = vk::CompositeAlphaFlagsKHR::INHERIT;
    }
    if is("mirrored") {
        capabilities.current_transform = vk::SurfaceTransformFlagsKHR::HORIZONTAL_MIRROR;
        capabilities.supported_transforms |= capabilities.current_transform;
    }
}

hooks! {
    real;
    "vkGetPhysicalDeviceSurfaceCapabilitiesKHR" => fn(device: Opaque, surface: u64, out: *mut vk::SurfaceCapabilitiesKHR) -> vk::Result {
        let result = real(device, surface, out);
        restrict(&mut *out);
        result
    }
    "vkCreateSwapchainKHR" => fn(device: Opaque, info: Opaque, allocator: Opaque, swapchain: Opaque) -> vk::Result {
        SWAPCHAINS.fetch_add(1, Ordering::Relaxed);
        real(device, info, allocator, swapchain)
    }
    "vkQueuePresentKHR" => fn(queue: Opaque, info: Opaque) -> vk::Result {
        let has_moved = FRAMES.fetch_add(1, Ordering::Relaxed) >= 3 && SWAPCHAINS.load(Ordering::Relaxed) == 1;
        match real(queue, info) {
            vk::Result::SUCCESS if is("mirrored") || (is("moved") && has_moved) => vk::Result::SUBOPTIMAL_KHR,
            result => result,
        }
    }
}
