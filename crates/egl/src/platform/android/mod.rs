//! Android's windows and buffers.
//!
//! This is built for Linux too, where it works only if there is a libnativewindow. That is how it is tested.

mod buffer;
mod native;

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use glesvk_khronos::egl::{self, Extension};
use glesvk_vulkan::wsi::Target;
use glesvk_vulkan::{Adapter, Device};
use ndk_sys::AHardwareBuffer_Format as BufferFormat;
use raw_window_handle::{AndroidDisplayHandle, AndroidNdkWindowHandle};

pub use self::buffer::client_buffer;
pub(crate) use self::buffer::describe_client_buffer;
use self::native::NativeWindowApi;
use super::{NativePointer, NativeWindow, Visual, WindowArgument, WindowSystem};
use crate::attribute::expect_none;
use crate::{Attribute, EglResult, ensure};

/// What the system's libEGL asks a driver for once it has found `ANGLEGetDisplayPlatform` in it.
pub const PLATFORM_ANGLE: i32 = 0x3202;

/// Android has one display, and nothing to connect to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Connection {
    /// The program calls the system's libEGL, which calls us.
    pub is_behind_loader: bool,
}

impl Connection {
    pub(super) fn new(platform: i32, pointer: Option<NativePointer>, attributes: &[Attribute]) -> EglResult<Self> {
        ensure!(NativeWindowApi::get().is_ok(), BAD_PARAMETER, "this is not Android");
        ensure!(pointer.is_none(), BAD_PARAMETER, "Android has only EGL_DEFAULT_DISPLAY");
        // The loader's attributes choose among ANGLE's back ends and workarounds.
        if platform == egl::PLATFORM_ANDROID_KHR {
            expect_none(attributes)?;
        }
        Ok(Self { is_behind_loader: platform == PLATFORM_ANGLE })
    }
}

impl WindowSystem for Connection {
    fn is_served_by(&self, adapter: &Adapter) -> bool {
        // SAFETY: there is no connection to be closed.
        unsafe { adapter.can_present(AndroidDisplayHandle::new().into(), 0) }
    }

    /// The id is the format that apps pass on to `ANativeWindow_setBuffersGeometry`.
    fn visual(&self, device: &Device, color: Format) -> Option<Visual> {
        let format = match color {
            _ if !device.caps().swapchain => return None,
            Format::Rgba8 => BufferFormat::AHARDWAREBUFFER_FORMAT_R8G8B8A8_UNORM,
            Format::Rgb8 => BufferFormat::AHARDWAREBUFFER_FORMAT_R8G8B8X8_UNORM,
            Format::Rgb565 => BufferFormat::AHARDWAREBUFFER_FORMAT_R5G6B5_UNORM,
            Format::Rgb10A2 => BufferFormat::AHARDWAREBUFFER_FORMAT_R10G10B10A2_UNORM,
            Format::Rgba16F => BufferFormat::AHARDWAREBUFFER_FORMAT_R16G16B16A16_FLOAT,
            _ => return None,
        };
        let id = format.0 as i32;
        // A video encoder takes 8 or 10 bits a channel, and every composer takes 8.
        let (is_recordable, is_framebuffer_target) =
            (matches!(color.color_bits()[0], 8 | 10), color.color_bits()[0] == 8);
        Some(Visual { id, kind: id, native: true, is_recordable, is_framebuffer_target })
    }

    fn offers(&self, extension: Extension) -> bool {
        extension.name().starts_with("EGL_ANDROID_") || extension.name().starts_with("EGL_EXT_gl_colorspace_")
    }

    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        let (pointer, api) = (window.pointer()?, NativeWindowApi::get()?);
        // SAFETY: the caller vouches that this is an `ANativeWindow`.
        unsafe { (api.ANativeWindow_acquire)(pointer.as_ptr().cast()) };
        Ok(Box::new(Window { pointer: NativePointer(pointer), api, is_behind_loader: self.is_behind_loader }))
    }
}

/// Holds a reference, so the pointer stays valid after the app is paused and the window abandoned.
struct Window {
    pointer: NativePointer,
    api: &'static NativeWindowApi,
    is_behind_loader: bool,
}

impl Drop for Window {
    fn drop(&mut self) {
        // SAFETY: this gives back the reference that `open_window` took.
        unsafe { (self.api.ANativeWindow_release)(self.pointer.0.as_ptr().cast()) };
    }
}

impl NativeWindow for Window {
    fn id(&self) -> usize {
        self.pointer.0.addr().get()
    }

    /// The loader and the framework set the next frame's time and metadata on the window as soon as a swap returns.
    fn may_present_later(&self) -> bool {
        !self.is_behind_loader
    }

    fn target(&self) -> Target {
        Target::Surface(AndroidDisplayHandle::new().into(), AndroidNdkWindowHandle::new(self.pointer.0).into())
    }

    /// An abandoned window gives a negative error code.
    fn size(&self) -> Option<Size> {
        let window = self.pointer.0.as_ptr().cast();
        // SAFETY: we hold a reference to the window.
        let (width, height) =
            unsafe { ((self.api.ANativeWindow_getWidth)(window), (self.api.ANativeWindow_getHeight)(window)) };
        Some(Size { width: width.try_into().ok()?, height: height.try_into().ok()? })
    }

    /// That is where `ANativeWindow_setBuffersGeometry` shows.
    fn takes_size_from_vulkan(&self) -> bool {
        true
    }
}
