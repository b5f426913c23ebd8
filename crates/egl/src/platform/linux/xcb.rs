//! The X Window System, through XCB.

use std::ffi::{c_int, c_ulong, c_void};
use std::num::NonZeroU32;
use std::ptr::NonNull;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use glesvk_vulkan::wsi::Target;
use glesvk_vulkan::{Adapter, Device};
use raw_window_handle::{RawDisplayHandle, XcbDisplayHandle, XcbWindowHandle};
use x11rb::connection::{Connection, RequestConnection};
use x11rb::errors::ReplyOrIdError;
use x11rb::protocol::xproto::{
    ConnectionExt, CreateGCAux, GcontextWrapper, GetGeometryReply, ImageFormat, Screen, VisualClass, Visualid,
};
use x11rb::xcb_ffi::{XCBConnection, load_libxcb};

use crate::platform::library::library;
use crate::platform::{NativePointer, NativeWindow, Pixmaps, TranslucentWindow, Visual, WindowArgument, WindowSystem};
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

    /// # Safety
    /// A pointer in `argument` is null, or points to the id of a window or pixmap.
    unsafe fn resource(&self, argument: WindowArgument) -> Option<NonZeroU32> {
        let pointer = argument.pointer().ok()?;
        NonZeroU32::new(match argument {
            WindowArgument::Legacy(_) => u32::try_from(pointer.addr().get()).ok()?,
            // SAFETY: the caller vouches that it points to an `XID`.
            _ if self.xlib_windows => u32::try_from(unsafe { pointer.cast::<c_ulong>().read() }).ok()?,
            // SAFETY: the caller vouches that it points to one of XCB's ids.
            _ => unsafe { pointer.cast::<u32>().read() },
        })
    }

    /// An error comes back in place of the reply, which keeps it from Xlib's handler. That would end the process.
    fn geometry(&self, window: NonZeroU32) -> Option<GetGeometryReply> {
        self.connection.get_geometry(window.get()).ok()?.reply().ok()
    }

    fn put_pixels(&self, window: u32, width: u16, depth: u8, pixels: &[u8]) -> Result<(), ReplyOrIdError> {
        const HEADER_BYTES: usize = 32;
        let connection = &self.connection;
        let graphics = GcontextWrapper::create_gc(connection, window, &CreateGCAux::new())?;
        let row_bytes = 4 * usize::from(width);
        let rows_per_request = ((connection.maximum_request_bytes() - HEADER_BYTES) / row_bytes).max(1);
        for (index, strip) in pixels.chunks(rows_per_request * row_bytes).enumerate() {
            let (top, rows) = ((index * rows_per_request) as i16, (strip.len() / row_bytes) as u16);
            let (format, context) = (ImageFormat::Z_PIXMAP, graphics.gcontext());
            connection.put_image(format, window, context, width, rows, 0, top, 0, depth, strip)?.check()?;
        }
        Ok(())
    }
}

impl WindowSystem for Xcb {
    fn is_served_by(&self, adapter: &Adapter) -> bool {
        // SAFETY: the connection is open.
        self.visuals.first().is_some_and(|&(_, visual)| unsafe { adapter.can_present(self.handle(), visual) })
    }

    /// Configs with alpha get the opaque 24-bit visual too: most programs ask for alpha without wanting to be seen through.
    fn visual(&self, device: &Device, color: Format) -> Option<Visual> {
        if !device.caps().swapchain || color == Format::Rgba16F {
            return None;
        }
        let of_depth = |wanted| self.visuals.iter().find(|(depth, _)| *depth == wanted);
        let exact = of_depth(color.color_bits()[..3].iter().sum());
        let &(_, id) = exact.or_else(|| of_depth(24)).or(self.visuals.first())?;
        Some(Visual {
            id: id as i32,
            kind: u8::from(VisualClass::TRUE_COLOR).into(),
            native: exact.is_some(),
            ..Visual::default()
        })
    }

    fn translucent_visual(&self) -> Option<Visual> {
        let &(_, id) = self.visuals.iter().find(|(depth, _)| *depth == TRANSLUCENT_DEPTH)?;
        Some(Visual {
            id: id as i32,
            kind: u8::from(VisualClass::TRUE_COLOR).into(),
            native: true,
            ..Visual::default()
        })
    }

    fn has_pixmaps(&self) -> bool {
        true
    }

    fn pixmaps(self: Arc<Self>) -> EglResult<Arc<dyn Pixmaps>> {
        Ok(self)
    }

    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        // SAFETY: the caller's promise.
        let id =
            unsafe { self.resource(window) }.ok_or_else(|| egl_error!(BAD_NATIVE_WINDOW, "that is no X window"))?;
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

fn bad_pixmap(reason: impl std::fmt::Display) -> EglError {
    egl_error!(BAD_NATIVE_PIXMAP, "cannot use the pixmap: {reason}")
}

impl Pixmaps for Xcb {
    unsafe fn find(&self, pixmap: WindowArgument) -> EglResult<(u32, Size, u8)> {
        // SAFETY: the caller's promise.
        let id = unsafe { self.resource(pixmap) };
        let (id, geometry) =
            id.zip(id.and_then(|id| self.geometry(id))).ok_or_else(|| bad_pixmap("it does not exist"))?;
        Ok((id.get(), Size::new(geometry.width.into(), geometry.height.into()), geometry.depth))
    }

    fn read(&self, pixmap: u32, Size { width, height }: Size) -> EglResult<Vec<u8>> {
        let request = self.connection.get_image(ImageFormat::Z_PIXMAP, pixmap, 0, 0, width as u16, height as u16, !0);
        let pixels = request.map_err(bad_pixmap)?.reply().map_err(bad_pixmap)?.data;
        let is_expected = pixels.len() == 4 * width as usize * height as usize;
        if is_expected { Ok(pixels) } else { Err(bad_pixmap("its pixels do not have 32 bits")) }
    }

    fn write(&self, pixmap: u32, size: Size, depth: u8, pixels: &[u8]) -> EglResult {
        self.put_pixels(pixmap, size.width as u16, depth, pixels).map_err(bad_pixmap)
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

    fn target(&self) -> Target {
        Target::Surface(self.system.handle(), XcbWindowHandle::new(self.id).into())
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
        let sent = self.system.put_pixels(self.id.get(), size.width as u16, TRANSLUCENT_DEPTH, pixels);
        sent.map_err(|error| egl_error!(BAD_NATIVE_WINDOW, "cannot draw to the window: {error}"))
    }
}
