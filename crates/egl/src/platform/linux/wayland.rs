//! Wayland. The program says how large its window is through a `wl_egl_window`; Vulkan does the rest.

use std::ffi::{c_char, c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use glesvk_khronos::egl;
use glesvk_vulkan::wsi::Target;
use glesvk_vulkan::{Adapter, Device};
use parking_lot::Mutex;
use raw_window_handle::{RawDisplayHandle, WaylandDisplayHandle, WaylandWindowHandle};

use super::frame_callback::FrameCallback;
use crate::platform::library::library;
use crate::platform::{NativePointer, NativeWindow, Pacer, Pixmaps, Visual, WindowArgument, WindowSystem};
use crate::{EglResult, egl_error, ensure};

library! {
    struct Api = "libwayland-client.so.0" {
        fn wl_display_connect(*const c_char) -> *mut c_void;
        fn wl_display_disconnect(*mut c_void);
    }
}

/// Version 3 of `struct wl_egl_window`, from wayland-egl-backend.h. Later versions may only add to its end.
#[repr(C)]
struct EglWindow {
    version: isize,
    width: c_int,
    height: c_int,
    _offset: [c_int; 2],
    attached_width: c_int,
    attached_height: c_int,
    driver_private: *mut c_void,
    _resize_callback: *mut c_void,
    destroy_window_callback: Option<unsafe extern "C" fn(*mut c_void)>,
    surface: *mut c_void,
}

pub struct Wayland {
    display: NativePointer,
    /// Set if the connection is ours to close.
    opened_with: Option<&'static Api>,
}

impl Wayland {
    pub fn connect(given: Option<NativePointer>) -> EglResult<Self> {
        if let Some(display) = given {
            return Ok(Self { display, opened_with: None });
        }
        let api = Api::get()?;
        // SAFETY: a null name stands for $WAYLAND_DISPLAY.
        let display = NonNull::new(unsafe { (api.wl_display_connect)(ptr::null()) })
            .ok_or_else(|| egl_error!(NOT_INITIALIZED, "cannot connect to the Wayland compositor"))?;
        Ok(Self { display: NativePointer(display), opened_with: Some(api) })
    }

    fn handle(&self) -> RawDisplayHandle {
        WaylandDisplayHandle::new(self.display.0).into()
    }
}

impl Drop for Wayland {
    fn drop(&mut self) {
        if let Some(api) = self.opened_with {
            // SAFETY: we opened it, and every window keeps this value alive.
            unsafe { (api.wl_display_disconnect)(self.display.0.as_ptr()) };
        }
    }
}

impl WindowSystem for Wayland {
    fn is_served_by(&self, adapter: &Adapter) -> bool {
        // SAFETY: the connection is open.
        unsafe { adapter.can_present(self.handle(), 0) }
    }

    /// Compositors need only take 8 bits a channel.
    fn visual(&self, device: &Device, color: Format) -> Option<Visual> {
        device.caps().swapchain.then(|| Visual {
            kind: egl::NONE,
            native: color.color_bits()[0] == 8,
            ..Visual::default()
        })
    }

    fn pixmaps(self: Arc<Self>) -> EglResult<Arc<dyn Pixmaps>> {
        Err(egl_error!(BAD_PARAMETER, "Wayland has no pixmaps"))
    }

    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        let pointer = window.pointer()?;
        // SAFETY: the caller vouches that this is a `wl_egl_window`, of which every version starts with a word.
        let version = unsafe { pointer.cast::<isize>().read() };
        // Before there were versions, that word was a pointer.
        ensure!((3..4096).contains(&version), BAD_NATIVE_WINDOW, "that is no wl_egl_window of Wayland 1.15 or later");
        // SAFETY: the version promises this layout.
        let shared = unsafe { pointer.cast::<EglWindow>().as_mut() };
        ensure!(shared.driver_private.is_null(), BAD_ALLOC, "the window already has a surface");
        let surface =
            NonNull::new(shared.surface).ok_or_else(|| egl_error!(BAD_NATIVE_WINDOW, "the window has no surface"))?;

        let link: Arc<Link> = Arc::new(Mutex::new(Some(NativePointer(pointer))));
        shared.driver_private = Arc::as_ptr(&link).cast_mut().cast();
        shared.destroy_window_callback = Some(window_destroyed);
        Ok(Box::new(Window { system: self, surface: NativePointer(surface), link }))
    }
}

/// Points to the `EglWindow` until the program destroys it.
type Link = Mutex<Option<NativePointer>>;

/// # Safety
/// `link` is the `driver_private` of a window whose `Window` has not been dropped.
unsafe extern "C" fn window_destroyed(link: *mut c_void) {
    // SAFETY: dropping the `Window` removes this callback before it frees the link.
    *unsafe { &*link.cast::<Link>() }.lock() = None;
}

struct Window {
    system: Arc<Wayland>,
    surface: NativePointer,
    link: Arc<Link>,
}

impl Window {
    fn with_shared<T>(&self, work: impl FnOnce(&mut EglWindow) -> T) -> Option<T> {
        let link = self.link.lock();
        // SAFETY: the program cannot finish destroying the window while we hold the lock.
        link.map(|pointer| work(unsafe { pointer.0.cast().as_mut() }))
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.with_shared(|shared| (shared.driver_private, shared.destroy_window_callback) = (ptr::null_mut(), None));
    }
}

impl NativeWindow for Window {
    /// `driver_private` already guards against a second surface, and the address of a dead window may come back.
    fn id(&self) -> usize {
        Arc::as_ptr(&self.link).addr()
    }

    fn target(&self) -> Target {
        Target::Surface(self.system.handle(), WaylandWindowHandle::new(self.surface.0).into())
    }

    fn size(&self) -> Option<Size> {
        self.with_shared(|shared| Size { width: shared.width.max(0) as u32, height: shared.height.max(0) as u32 })
    }

    fn pacer(&self) -> EglResult<Option<Box<dyn Pacer>>> {
        Ok(Some(Box::new(FrameCallback::new(self.system.clone(), self.system.display, self.surface)?)))
    }

    fn presented(&self, size: Size) {
        self.with_shared(|shared| {
            (shared.attached_width, shared.attached_height) = (size.width as c_int, size.height as c_int);
        });
    }
}
