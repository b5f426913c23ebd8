//! A `VkSurfaceKHR`, and what it allows.

use std::sync::Arc;

use ash::{khr, vk};
use glesvk_formats::Format;
use raw_window_handle::{RawDisplayHandle, RawWindowHandle};

use super::{Error, Result};
use crate::{Adapter, Device};

pub struct Surface {
    pub raw: vk::SurfaceKHR,
    pub device: Arc<Device>,
    pub color_space: vk::ColorSpaceKHR,
    functions: khr::surface::Instance,
}

impl Surface {
    /// # Safety
    /// The handles stay valid for as long as the surface lives.
    pub unsafe fn new(
        device: &Arc<Device>,
        display: RawDisplayHandle,
        window: RawWindowHandle,
        color_space: vk::ColorSpaceKHR,
    ) -> Result<Self> {
        if !device.caps.swapchain {
            return Err(Error::CannotPresent);
        }
        let Adapter { instance, raw: physical, queue_family, .. } = &device.adapter;
        let (entry, raw_instance) = (&instance.entry, &instance.raw);
        // SAFETY: each extension is enabled, and the caller vouches for the handles.
        let raw = unsafe {
            match (display, window) {
                (RawDisplayHandle::Xcb(display), RawWindowHandle::Xcb(window))
                    if instance.has_extension(khr::xcb_surface::NAME) =>
                {
                    let connection = display.connection.ok_or(Error::CannotPresent)?.as_ptr();
                    let info =
                        vk::XcbSurfaceCreateInfoKHR::default().connection(connection).window(window.window.get());
                    khr::xcb_surface::Instance::new(entry, raw_instance).create_xcb_surface(&info, None)
                }
                (RawDisplayHandle::Wayland(display), RawWindowHandle::Wayland(window))
                    if instance.has_extension(khr::wayland_surface::NAME) =>
                {
                    let info = vk::WaylandSurfaceCreateInfoKHR::default()
                        .display(display.display.as_ptr())
                        .surface(window.surface.as_ptr());
                    khr::wayland_surface::Instance::new(entry, raw_instance).create_wayland_surface(&info, None)
                }
                (_, RawWindowHandle::AndroidNdk(window)) if instance.has_extension(khr::android_surface::NAME) => {
                    let info = vk::AndroidSurfaceCreateInfoKHR::default().window(window.a_native_window.as_ptr());
                    khr::android_surface::Instance::new(entry, raw_instance).create_android_surface(&info, None)
                }
                _ => return Err(Error::CannotPresent),
            }
        }?;
        let surface = Self {
            raw,
            device: device.clone(),
            color_space,
            functions: khr::surface::Instance::new(entry, raw_instance),
        };
        // SAFETY: the surface and the physical device are of one instance.
        let supported =
            unsafe { surface.functions.get_physical_device_surface_support(*physical, *queue_family, raw) }?;
        if supported { Ok(surface) } else { Err(Error::CannotPresent) }
    }

    pub fn capabilities(&self) -> Result<vk::SurfaceCapabilitiesKHR> {
        // SAFETY: the device supports the surface.
        Ok(unsafe { self.functions.get_physical_device_surface_capabilities(self.device.adapter.raw, self.raw) }?)
    }

    /// The format that comes closest to `wanted`. Only an sRGB format can stand in for an sRGB one.
    pub fn closest_format(&self, wanted: Format) -> Result<Format> {
        use Format::*;
        let candidates: &[Format] = match wanted {
            Srgb8 | Srgb8Alpha8 => &[Srgb8Alpha8, Bgra8Srgb],
            Rgb565 => &[Rgb565, Rgba8, Bgra8, Rgb10A2, Bgr10A2],
            // Only the default colour space has no values outside 0 to 1 for a fixed format to lose.
            Rgba16F if self.color_space != vk::ColorSpaceKHR::SRGB_NONLINEAR => &[Rgba16F],
            Rgba16F => &[Rgba16F, Rgb10A2, Bgr10A2, Rgba8, Bgra8],
            Rgb10A2 => &[Rgb10A2, Bgr10A2, Rgba8, Bgra8],
            _ => &[Rgba8, Bgra8, Rgb10A2, Bgr10A2, Rgb565],
        };
        // SAFETY: the device supports the surface.
        let offered = unsafe { self.functions.get_physical_device_surface_formats(self.device.adapter.raw, self.raw) }?;
        let color_space = self.color_space;
        let is_offered =
            |format: &Format| offered.contains(&vk::SurfaceFormatKHR { format: format.info().vk, color_space });
        candidates.iter().copied().find(is_offered).ok_or(Error::NoFormat)
    }

    /// The mode for a swap interval of zero.
    pub fn unsynchronized_mode(&self) -> Result<vk::PresentModeKHR> {
        // SAFETY: the device supports the surface.
        let offered =
            unsafe { self.functions.get_physical_device_surface_present_modes(self.device.adapter.raw, self.raw) }?;
        let wanted = [vk::PresentModeKHR::IMMEDIATE, vk::PresentModeKHR::MAILBOX];
        Ok(wanted.into_iter().find(|mode| offered.contains(mode)).unwrap_or(vk::PresentModeKHR::FIFO))
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        // SAFETY: the presenter destroys the swapchain first.
        unsafe { self.functions.destroy_surface(self.raw, None) };
    }
}

impl Adapter {
    /// Whether a window may have other colour spaces than sRGB's.
    pub fn has_color_spaces(&self) -> bool {
        self.instance.has_extension(ash::ext::swapchain_colorspace::NAME)
    }

    /// Whether windows of `display` can show this device's images. `visual` is X11's, and ignored elsewhere.
    ///
    /// # Safety
    /// The display is open.
    pub unsafe fn can_present(&self, display: RawDisplayHandle, visual: u32) -> bool {
        let (entry, instance) = (&self.instance.entry, &self.instance.raw);
        let has = |extension| self.instance.has_extension(extension);
        // SAFETY: each extension is enabled, and the caller vouches for the display.
        unsafe {
            match display {
                RawDisplayHandle::Xcb(display) if has(khr::xcb_surface::NAME) => {
                    display.connection.is_some_and(|mut connection| {
                        khr::xcb_surface::Instance::new(entry, instance).get_physical_device_xcb_presentation_support(
                            self.raw,
                            self.queue_family,
                            connection.as_mut(),
                            visual,
                        )
                    })
                }
                RawDisplayHandle::Wayland(mut display) if has(khr::wayland_surface::NAME) => {
                    khr::wayland_surface::Instance::new(entry, instance)
                        .get_physical_device_wayland_presentation_support(
                            self.raw,
                            self.queue_family,
                            display.display.as_mut(),
                        )
                }
                RawDisplayHandle::Android(_) => has(khr::android_surface::NAME),
                _ => false,
            }
        }
    }
}
