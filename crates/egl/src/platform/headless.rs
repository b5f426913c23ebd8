//! The surfaceless and device platforms: pbuffers and framebuffer objects, and no windows.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_vulkan::{Adapter, Device};

use super::{NativeWindow, Visual, WindowArgument, WindowSystem};
use crate::{EglResult, egl_error};

pub struct Headless;

impl WindowSystem for Headless {
    fn is_served_by(&self, _: &Adapter) -> bool {
        false
    }

    fn visual(&self, _: &Device, _: Format) -> Option<Visual> {
        None
    }

    unsafe fn open_window(self: Arc<Self>, _: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        Err(egl_error!(BAD_NATIVE_WINDOW, "this display has no window system"))
    }
}
