//! The X Window System, through XCB.

use std::ffi::{c_char, c_int, c_ulong, c_void};
use std::num::NonZeroU32;
use std::ptr::{self, NonNull};
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use raw_window_handle::{RawDisplayHandle, RawWindowHandle, XcbDisplayHandle, XcbWindowHandle};

use super::library::library;
use crate::platform::{NativePointer, NativeWindow, Visual, WindowArgument, WindowSystem};
use crate::{EglResult, egl_error, ensure};

/// The layout of all of XCB's iterators.
#[repr(C)]
struct Cursor<T> {
    data: *const T,
    remaining: c_int,
    index: c_int,
}

/// The start of `xcb_screen_t`.
#[repr(C)]
struct Screen {
    _root_to_installed_maps: [u32; 8],
    root_visual: u32,
}

/// The start of `xcb_depth_t`.
#[repr(C)]
struct Depth {
    depth: u8,
}

/// The start of `xcb_visualtype_t`.
#[repr(C)]
struct VisualType {
    id: u32,
    class: u8,
}

/// The start of `xcb_get_geometry_reply_t`.
#[repr(C)]
struct Geometry {
    _header_to_position: [u32; 4],
    width: u16,
    height: u16,
}

#[repr(C)]
struct Cookie(u32);

const TRUE_COLOR: u8 = 4;

library! {
    struct Api = "libxcb.so.1" {
        fn xcb_connect(*const c_char, *mut c_int) -> *mut c_void;
        fn xcb_disconnect(*mut c_void);
        fn xcb_connection_has_error(*mut c_void) -> c_int;
        fn xcb_get_setup(*mut c_void) -> *const c_void;
        fn xcb_setup_roots_iterator(*const c_void) -> Cursor<Screen>;
        fn xcb_screen_next(*mut Cursor<Screen>);
        fn xcb_screen_allowed_depths_iterator(*const Screen) -> Cursor<Depth>;
        fn xcb_depth_next(*mut Cursor<Depth>);
        fn xcb_depth_visuals_iterator(*const Depth) -> Cursor<VisualType>;
        fn xcb_visualtype_next(*mut Cursor<VisualType>);
        fn xcb_get_geometry(*mut c_void, u32) -> Cookie;
        fn xcb_get_geometry_reply(*mut c_void, Cookie, *mut *mut c_void) -> *mut Geometry;
        fn xcb_get_input_focus(*mut c_void) -> Cookie;
        fn xcb_get_input_focus_reply(*mut c_void, Cookie, *mut *mut c_void) -> *mut c_void;
    }
}

/// # Safety
/// `cursor` comes from XCB, over data that outlives the result, and `next` is its step function.
unsafe fn collect<T>(mut cursor: Cursor<T>, next: unsafe extern "C" fn(*mut Cursor<T>)) -> Vec<*const T> {
    let mut items = Vec::new();
    while cursor.remaining > 0 {
        items.push(cursor.data);
        // SAFETY: an item remains.
        unsafe { next(&mut cursor) };
    }
    items
}

pub struct Xcb {
    api: &'static Api,
    connection: NativePointer,
    owned: bool,
    screen: i32,
    /// The screen's TrueColor visuals as (depth, id), the root window's first.
    visuals: Vec<(u8, u32)>,
    /// Xlib's `Window` is a long, and XCB's is 32 bits.
    xlib_windows: bool,
}

impl Xcb {
    pub fn connect(given: Option<NativePointer>, screen: Option<i32>) -> EglResult<Self> {
        let api = Api::get()?;
        let mut default_screen = 0;
        let connection = given.or_else(|| {
            // SAFETY: a null name stands for $DISPLAY.
            NonNull::new(unsafe { (api.xcb_connect)(ptr::null(), &mut default_screen) }).map(NativePointer)
        });
        let connection = connection.ok_or_else(|| egl_error!(NOT_INITIALIZED, "cannot connect to the X server"))?;
        let screen = screen.unwrap_or(default_screen);
        let mut xcb =
            Self { api, connection, owned: given.is_none(), screen, visuals: Vec::new(), xlib_windows: false };
        // SAFETY: XCB returns a connection that can be asked this even when it fails to connect.
        let connected = unsafe { (api.xcb_connection_has_error)(xcb.raw()) == 0 };
        ensure!(connected, NOT_INITIALIZED, "cannot connect to the X server");
        xcb.visuals = xcb.read_visuals()?;
        Ok(xcb)
    }

    pub fn with_xlib_windows(mut self) -> Self {
        self.xlib_windows = true;
        self
    }

    fn raw(&self) -> *mut c_void {
        self.connection.0.as_ptr()
    }

    fn handle(&self) -> RawDisplayHandle {
        XcbDisplayHandle::new(Some(self.connection.0), self.screen).into()
    }

    fn read_visuals(&self) -> EglResult<Vec<(u8, u32)>> {
        let api = self.api;
        let mut visuals = Vec::new();
        // SAFETY: the connection is open, and everything here points into its set-up data.
        unsafe {
            let screens = collect((api.xcb_setup_roots_iterator)((api.xcb_get_setup)(self.raw())), api.xcb_screen_next);
            let screen = *screens
                .get(self.screen as usize)
                .ok_or_else(|| egl_error!(NOT_INITIALIZED, "the X server has no screen {}", self.screen))?;
            for depth in collect((api.xcb_screen_allowed_depths_iterator)(screen), api.xcb_depth_next) {
                for visual in collect((api.xcb_depth_visuals_iterator)(depth), api.xcb_visualtype_next) {
                    if (*visual).class == TRUE_COLOR {
                        visuals.push(((*depth).depth, (*visual).id));
                    }
                }
            }
            visuals.sort_by_key(|&(_, id)| id != (*screen).root_visual);
        }
        Ok(visuals)
    }

    fn window_size(&self, window: NonZeroU32) -> Option<Size> {
        let mut error = ptr::null_mut();
        // SAFETY: the connection is open. The reply and the error are ours to free, and either may be null. Taking
        // the error here keeps it from Xlib's handler, which would end the process.
        unsafe {
            let cookie = (self.api.xcb_get_geometry)(self.raw(), window.get());
            let reply = (self.api.xcb_get_geometry_reply)(self.raw(), cookie, &mut error);
            let size = reply.as_ref().map(|reply| Size { width: reply.width.into(), height: reply.height.into() });
            libc::free(reply.cast());
            libc::free(error);
            size
        }
    }
}

impl Drop for Xcb {
    fn drop(&mut self) {
        if self.owned {
            // SAFETY: we opened it, and every window keeps this value alive.
            unsafe { (self.api.xcb_disconnect)(self.raw()) };
        }
    }
}

impl WindowSystem for Xcb {
    fn display_handle(&self) -> Option<RawDisplayHandle> {
        Some(self.handle())
    }

    /// Configs with alpha get the opaque 24-bit visual too: programs ask for alpha without wanting to be seen through.
    fn visual(&self, color: Format) -> Option<Visual> {
        let of_depth = |wanted| self.visuals.iter().find(|(depth, _)| *depth == wanted);
        let exact = of_depth(color.color_bits()[..3].iter().sum());
        let &(_, id) = exact.or_else(|| of_depth(24)).or(self.visuals.first())?;
        Some(Visual { id: id as i32, kind: TRUE_COLOR.into(), native: exact.is_some() })
    }

    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        let pointer = window.pointer()?;
        let id = match window {
            WindowArgument::Legacy(_) => u32::try_from(pointer.addr().get()).ok(),
            // SAFETY: the caller vouches that it points to a `Window`.
            _ if self.xlib_windows => u32::try_from(unsafe { pointer.cast::<c_ulong>().read() }).ok(),
            // SAFETY: the caller vouches that it points to an `xcb_window_t`.
            _ => Some(unsafe { pointer.cast::<u32>().read() }),
        };
        let id = id.and_then(NonZeroU32::new).ok_or_else(|| egl_error!(BAD_NATIVE_WINDOW, "that is no X window"))?;
        Ok(Box::new(Window { system: self, id }))
    }

    fn wait(&self) {
        // SAFETY: the connection is open, and the reply is ours to free. Any request with a reply makes a round trip.
        unsafe {
            let cookie = (self.api.xcb_get_input_focus)(self.raw());
            libc::free((self.api.xcb_get_input_focus_reply)(self.raw(), cookie, ptr::null_mut()));
        }
    }
}

struct Window {
    system: Arc<Xcb>,
    id: NonZeroU32,
}

impl NativeWindow for Window {
    fn id(&self) -> usize {
        self.id.get() as usize
    }

    fn handles(&self) -> (RawDisplayHandle, RawWindowHandle) {
        (self.system.handle(), XcbWindowHandle::new(self.id).into())
    }

    fn size(&self) -> Option<Size> {
        self.system.window_size(self.id)
    }
}
