//! Paces a Wayland window by its frame callbacks.
//!
//! A driver asks for a callback with each synchronised frame, and waits for it as it presents the next. Ours belongs
//! to the same commit, so once ours has come the driver has nothing to wait for.

use std::ffi::{c_char, c_int, c_void};
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::platform::library::library;
use crate::platform::{NativePointer, Pacer, WindowSystem};
use crate::{EglResult, egl_error};

library! {
    struct Api = "libwayland-client.so.0" {
        fn wl_display_create_queue(*mut c_void) -> *mut c_void;
        fn wl_display_dispatch_queue(*mut c_void, *mut c_void) -> c_int;
        fn wl_display_dispatch_queue_pending(*mut c_void, *mut c_void) -> c_int;
        fn wl_event_queue_destroy(*mut c_void);
        fn wl_proxy_create_wrapper(*mut c_void) -> *mut c_void;
        fn wl_proxy_wrapper_destroy(*mut c_void);
        fn wl_proxy_set_queue(*mut c_void, *mut c_void);
        fn wl_proxy_marshal_array_constructor(*mut c_void, u32, *mut usize, *const Interface) -> *mut c_void;
        fn wl_proxy_add_listener(*mut c_void, *const Done, *const c_void) -> c_int;
        fn wl_proxy_destroy(*mut c_void);
    }
}

/// `struct wl_message`.
#[repr(C)]
struct Message {
    name: *const c_char,
    signature: *const c_char,
    types: *const *const Interface,
}

/// `struct wl_interface`.
#[repr(C)]
struct Interface {
    name: *const c_char,
    version: c_int,
    request_count: c_int,
    requests: *const Message,
    event_count: c_int,
    events: *const Message,
}

// SAFETY: the one value of this type points to constants.
unsafe impl Sync for Interface {}

static CALLBACK: Interface = Interface {
    name: c"wl_callback".as_ptr(),
    version: 1,
    request_count: 0,
    requests: ptr::null(),
    event_count: 1,
    events: &Message { name: c"done".as_ptr(), signature: c"u".as_ptr(), types: &ptr::null() },
};

/// The opcode of `wl_surface.frame`.
const SURFACE_FRAME: u32 = 3;

type Done = unsafe extern "C" fn(is_done: *const AtomicBool, callback: *mut c_void, time: u32);

static LISTENER: Done = done;

/// # Safety
/// `is_done` belongs to the `FrameCallback` that is dispatching its queue.
unsafe extern "C" fn done(is_done: *const AtomicBool, _callback: *mut c_void, _time: u32) {
    // SAFETY: the caller vouches for it.
    unsafe { &*is_done }.store(true, Ordering::Relaxed);
}

pub struct FrameCallback {
    api: &'static Api,
    display: NativePointer,
    surface: NativePointer,
    /// Our own, so that dispatching runs none of the program's listeners.
    queue: NativePointer,
    pending: Option<NativePointer>,
    is_done: Box<AtomicBool>,
    _system: Arc<dyn WindowSystem>,
}

impl FrameCallback {
    /// `surface` is a `wl_surface` of `display`, which `system` keeps open.
    pub fn new(system: Arc<dyn WindowSystem>, display: NativePointer, surface: NativePointer) -> EglResult<Self> {
        let api = Api::get()?;
        // SAFETY: the display is open.
        let queue = NativePointer::new(unsafe { (api.wl_display_create_queue)(display.0.as_ptr()) });
        let queue = queue.ok_or_else(|| egl_error!(BAD_ALLOC, "cannot make a Wayland event queue"))?;
        Ok(Self { api, display, surface, queue, pending: None, is_done: Box::default(), _system: system })
    }

    fn is_waiting(&self) -> bool {
        self.pending.is_some() && !self.is_done.load(Ordering::Relaxed)
    }
}

impl Pacer for FrameCallback {
    fn may_wait(&mut self) -> bool {
        // SAFETY: the display and the queue are alive.
        unsafe { (self.api.wl_display_dispatch_queue_pending)(self.display.0.as_ptr(), self.queue.0.as_ptr()) };
        self.is_waiting()
    }

    fn wait(&mut self) {
        // SAFETY: the display and the queue are alive.
        let dispatch =
            || unsafe { (self.api.wl_display_dispatch_queue)(self.display.0.as_ptr(), self.queue.0.as_ptr()) };
        // A broken connection is for the driver to report.
        while self.is_waiting() && dispatch() >= 0 {}
    }

    unsafe fn watch_next_frame(&mut self) {
        self.forget();
        self.is_done.store(false, Ordering::Relaxed);
        let api = self.api;
        // SAFETY: the surface is alive. The request has one argument, the new object, which libwayland fills in.
        // Only this value dispatches the queue, and it destroys the callback before the flag.
        unsafe {
            let wrapper = (api.wl_proxy_create_wrapper)(self.surface.0.as_ptr());
            if wrapper.is_null() {
                return;
            }
            (api.wl_proxy_set_queue)(wrapper, self.queue.0.as_ptr());
            let callback = (api.wl_proxy_marshal_array_constructor)(wrapper, SURFACE_FRAME, &mut 0, &CALLBACK);
            (api.wl_proxy_wrapper_destroy)(wrapper);
            self.pending = NativePointer::new(callback);
            if self.pending.is_some() {
                (api.wl_proxy_add_listener)(callback, &LISTENER, ptr::from_ref(&*self.is_done).cast());
            }
        }
    }

    fn forget(&mut self) {
        if let Some(callback) = self.pending.take() {
            // SAFETY: the proxy is ours, and is not used again.
            unsafe { (self.api.wl_proxy_destroy)(callback.0.as_ptr()) };
        }
    }
}

impl Drop for FrameCallback {
    fn drop(&mut self) {
        self.forget();
        // SAFETY: the queue is ours, and no proxy is left on it.
        unsafe { (self.api.wl_event_queue_destroy)(self.queue.0.as_ptr()) };
    }
}
