//! The surfaceless and device platforms: pbuffers and framebuffer objects, and no windows.

use std::sync::Arc;

use glesvk_formats::Format;
use raw_window_handle::RawDisplayHandle;

use super::{NativeWindow, Visual, WindowArgument, WindowSystem};
use crate::{EglResult, egl_error};

pub struct Headless;

impl WindowSystem for Headless {
    fn display_handle(&self) -> Option<RawDisplayHandle> {
        None
    }

    fn visual(&self, _: Format) -> Option<Visual> {
        None
    }

    unsafe fn open_window(self: Arc<Self>, _: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        Err(egl_error!(BAD_NATIVE_WINDOW, "this display has no window system"))
    }
}
