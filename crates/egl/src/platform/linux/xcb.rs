//! The X Window System, through XCB.

use std::ffi::{c_int, c_ulong, c_void};
use std::num::NonZeroU32;
use std::ptr::NonNull;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use raw_window_handle::{RawDisplayHandle, RawWindowHandle, XcbDisplayHandle, XcbWindowHandle};
use x11rb::connection::{Connection, RequestConnection};
use x11rb::errors::ReplyOrIdError;
use x11rb::protocol::xproto::{
    ConnectionExt, CreateGCAux, GcontextWrapper, GetGeometryReply, ImageFormat, Screen, VisualClass, Visualid,
};
use x11rb::xcb_ffi::{XCBConnection, load_libxcb};

use super::library::library;
use crate::platform::{NativePointer, NativeWindow, TranslucentWindow, Visual, WindowArgument, WindowSystem};
use crate::{EglError, EglResult, egl_error};

const TRANSLUCENT_DEPTH: u8 = 32;

pub struct Xcb {
    connection: XCBConnection,
    screen: i32,
    /// The screen's TrueColor visuals as (depth, id), the root window's first.
    visuals: Vec<(u8, Visualid)>,
    /// Xlib's `Window` is a long, and XCB's is 32 bits.
    xlib_windows: bool,
}

fn cannot_connect(reason: impl std::fmt::Display) -> EglError {
    egl_error!(NOT_INITIALIZED, "cannot connect to the X server: {reason}")
}

/// Wraps the program's connection, and leaves closing it to the program.
fn borrow(connection: NativePointer) -> EglResult<XCBConnection> {
    library! {
        struct Api = "libxcb.so.1" {
            fn xcb_connection_has_error(*mut c_void) -> c_int;
        }
    }
    let raw = connection.0.as_ptr();
    // A broken connection has no set-up data, which x11rb reads without asking.
    // SAFETY: XCB returns a connection that can be asked this even when it fails to connect.
    if unsafe { (Api::get()?.xcb_connection_has_error)(raw) } != 0 {
        return Err(cannot_connect("the program's connection is broken"));
    }
    // SAFETY: the program keeps the connection open while the display is initialised.
    unsafe { XCBConnection::from_raw_xcb_connection(raw, false) }.map_err(cannot_connect)
}

fn true_color_visuals(screen: &Screen) -> Vec<(u8, Visualid)> {
    let mut visuals = Vec::new();
    for depth in &screen.allowed_depths {
        let true_color = depth.visuals.iter().filter(|visual| visual.class == VisualClass::TRUE_COLOR);
        visuals.extend(true_color.map(|visual| (depth.depth, visual.visual_id)));
    }
    visuals.sort_by_key(|&(_, id)| id != screen.root_visual);
    visuals
}

impl Xcb {
    pub fn connect(given: Option<NativePointer>, screen: Option<i32>) -> EglResult<Self> {
        load_libxcb().map_err(cannot_connect)?;
        let (connection, default_screen) = match given {
            Some(connection) => (borrow(connection)?, 0),
            None => XCBConnection::connect(None).map_err(cannot_connect)?,
        };
        let screen = screen.unwrap_or(default_screen as i32);
        let visuals = connection.setup().roots.get(screen as usize).map(true_color_visuals);
        let visuals = visuals.ok_or_else(|| egl_error!(NOT_INITIALIZED, "the X server has no screen {screen}"))?;
        Ok(Self { connection, screen, visuals, xlib_windows: false })
    }

    pub fn with_xlib_windows(mut self) -> Self {
        self.xlib_windows = true;
        self
    }

    fn handle(&self) -> RawDisplayHandle {
        XcbDisplayHandle::new(NonNull::new(self.connection.get_raw_xcb_connection()), self.screen).into()
    }

    /// An error comes back in place of the reply, which keeps it from Xlib's handler. That would end the process.
    fn geometry(&self, window: NonZeroU32) -> Option<GetGeometryReply> {
        self.connection.get_geometry(window.get()).ok()?.reply().ok()
    }

    fn put_pixels(&self, window: NonZeroU32, width: u16, pixels: &[u8]) -> Result<(), ReplyOrIdError> {
        const HEADER_BYTES: usize = 32;
        let (connection, window) = (&self.connection, window.get());
        let graphics = GcontextWrapper::create_gc(connection, window, &CreateGCAux::new())?;
        let row_bytes = 4 * usize::from(width);
        let rows_per_request = ((connection.maximum_request_bytes() - HEADER_BYTES) / row_bytes).max(1);
        for (index, strip) in pixels.chunks(rows_per_request * row_bytes).enumerate() {
            let (top, rows) = ((index * rows_per_request) as i16, (strip.len() / row_bytes) as u16);
            let (format, context) = (ImageFormat::Z_PIXMAP, graphics.gcontext());
            connection.put_image(format, window, context, width, rows, 0, top, 0, TRANSLUCENT_DEPTH, strip)?.check()?;
        }
        Ok(())
    }
}

impl WindowSystem for Xcb {
    fn display_handle(&self) -> Option<RawDisplayHandle> {
        Some(self.handle())
    }

    /// Configs with alpha get the opaque 24-bit visual too: most programs ask for alpha without wanting to be seen through.
    fn visual(&self, color: Format) -> Option<Visual> {
        let of_depth = |wanted| self.visuals.iter().find(|(depth, _)| *depth == wanted);
        let exact = of_depth(color.color_bits()[..3].iter().sum());
        let &(_, id) = exact.or_else(|| of_depth(24)).or(self.visuals.first())?;
        Some(Visual { id: id as i32, kind: u8::from(VisualClass::TRUE_COLOR).into(), native: exact.is_some() })
    }

    fn translucent_visual(&self) -> Option<Visual> {
        let &(_, id) = self.visuals.iter().find(|(depth, _)| *depth == TRANSLUCENT_DEPTH)?;
        Some(Visual { id: id as i32, kind: u8::from(VisualClass::TRUE_COLOR).into(), native: true })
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
        let is_translucent = self.geometry(id).is_some_and(|geometry| geometry.depth == TRANSLUCENT_DEPTH);
        Ok(Box::new(Window { system: self, id, is_translucent }))
    }

    /// Any request with a reply makes a round trip.
    fn wait(&self) {
        if let Ok(request) = self.connection.get_input_focus() {
            _ = request.reply();
        }
    }
}

struct Window {
    system: Arc<Xcb>,
    id: NonZeroU32,
    is_translucent: bool,
}

impl NativeWindow for Window {
    fn id(&self) -> usize {
        self.id.get() as usize
    }

    fn may_present_later(&self) -> bool {
        // Xlib tells us when its display is closed.
        self.system.xlib_windows
    }

    fn handles(&self) -> (RawDisplayHandle, RawWindowHandle) {
        (self.system.handle(), XcbWindowHandle::new(self.id).into())
    }

    fn size(&self) -> Option<Size> {
        self.system.geometry(self.id).map(|geometry| Size::new(geometry.width.into(), geometry.height.into()))
    }

    fn as_translucent(&self) -> Option<&dyn TranslucentWindow> {
        self.is_translucent.then_some(self)
    }
}

impl TranslucentWindow for Window {
    fn show(&self, size: Size, pixels: &[u8]) -> EglResult {
        let sent = self.system.put_pixels(self.id, size.width as u16, pixels);
        sent.map_err(|error| egl_error!(BAD_NATIVE_WINDOW, "cannot draw to the window: {error}"))
    }
}
