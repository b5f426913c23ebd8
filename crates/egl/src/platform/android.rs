//! Android's `ANativeWindow`.

use std::ffi::c_void;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use glesvk_khronos::egl;
use raw_window_handle::{AndroidDisplayHandle, AndroidNdkWindowHandle, RawDisplayHandle, RawWindowHandle};

use super::{NativeDisplay, NativePointer, NativeWindow, Visual, WindowArgument, WindowSystem, unknown_platform};
use crate::attribute::expect_none;
use crate::{Attribute, EglResult, ensure};

#[link(name = "android")]
unsafe extern "C" {
    fn ANativeWindow_acquire(window: *mut c_void);
    fn ANativeWindow_release(window: *mut c_void);
    fn ANativeWindow_getWidth(window: *mut c_void) -> i32;
    fn ANativeWindow_getHeight(window: *mut c_void) -> i32;
}

/// Android has one display, and nothing to connect to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Connection;

pub fn guess(pointer: Option<NativePointer>) -> Option<NativeDisplay> {
    pointer.is_none().then_some(NativeDisplay::Windowed(Connection))
}

impl Connection {
    pub(super) fn new(platform: i32, pointer: Option<NativePointer>, attributes: &[Attribute]) -> EglResult<Self> {
        if platform != egl::PLATFORM_ANDROID_KHR {
            return Err(unknown_platform(platform));
        }
        ensure!(pointer.is_none(), BAD_PARAMETER, "Android has only EGL_DEFAULT_DISPLAY");
        expect_none(attributes).map(|()| Self)
    }

    pub(super) fn open(self) -> EglResult<Arc<dyn WindowSystem>> {
        Ok(Arc::new(self))
    }
}

impl WindowSystem for Connection {
    fn display_handle(&self) -> Option<RawDisplayHandle> {
        Some(AndroidDisplayHandle::new().into())
    }

    /// The id is the `AHardwareBuffer_Format` that apps pass on to `ANativeWindow_setBuffersGeometry`.
    fn visual(&self, color: Format) -> Option<Visual> {
        let id = match color.color_bits() {
            [8, 8, 8, 8] => 1,
            [8, 8, 8, 0] => 2,
            [5, 6, 5, 0] => 4,
            [10, 10, 10, 2] => 0x2b,
            _ => return None,
        };
        Some(Visual { id, kind: id, native: true })
    }

    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        let pointer = window.pointer()?;
        // SAFETY: the caller vouches that this is an `ANativeWindow`.
        unsafe { ANativeWindow_acquire(pointer.as_ptr()) };
        Ok(Box::new(Window(NativePointer(pointer))))
    }
}

/// Holds a reference, so the pointer stays valid after the app is paused and the window abandoned.
struct Window(NativePointer);

impl Drop for Window {
    fn drop(&mut self) {
        // SAFETY: this gives back the reference that `open_window` took.
        unsafe { ANativeWindow_release(self.0.0.as_ptr()) };
    }
}

impl NativeWindow for Window {
    fn id(&self) -> usize {
        self.0.0.addr().get()
    }

    fn may_present_later(&self) -> bool {
        true
    }

    fn handles(&self) -> (RawDisplayHandle, RawWindowHandle) {
        (AndroidDisplayHandle::new().into(), AndroidNdkWindowHandle::new(self.0.0).into())
    }

    /// An abandoned window gives a negative error code.
    fn size(&self) -> Option<Size> {
        let window = self.0.0.as_ptr();
        // SAFETY: we hold a reference to the window.
        let (width, height) = unsafe { (ANativeWindow_getWidth(window), ANativeWindow_getHeight(window)) };
        Some(Size { width: width.try_into().ok()?, height: height.try_into().ok()? })
    }
}
