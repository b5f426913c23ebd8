//! An X server of the test's own, so that no other window covers its pixels.

use std::ffi::{CString, c_char, c_int, c_uint, c_ulong, c_void};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use glesvk_tests::{Rgba, is_near};

use super::library;

type Display = *mut c_void;

/// `XVisualInfo`.
#[repr(C)]
struct VisualInfo {
    visual: *mut c_void,
    id: c_ulong,
    _rest: [c_ulong; 6],
}

/// `XSetWindowAttributes`, of which all but the colormap stays zero.
#[repr(C)]
#[derive(Default)]
struct WindowAttributes {
    _before: [c_ulong; 12],
    colormap: c_ulong,
    _cursor: c_ulong,
}

library! {
    struct Xlib = "libX11.so.6" {
        fn XOpenDisplay(*const c_char) -> Display;
        fn XCloseDisplay(Display);
        fn XDefaultRootWindow(Display) -> c_ulong;
        fn XCreateSimpleWindow(Display, c_ulong, c_int, c_int, c_uint, c_uint, c_uint, c_ulong, c_ulong) -> c_ulong;
        fn XMatchVisualInfo(Display, c_int, c_int, c_int, *mut VisualInfo) -> c_int;
        fn XCreateColormap(Display, c_ulong, *mut c_void, c_int) -> c_ulong;
        fn XCreateWindow(
            Display, c_ulong, c_int, c_int, c_uint, c_uint, c_uint, c_int, c_uint, *mut c_void, c_ulong, *const WindowAttributes
        ) -> c_ulong;
        fn XMapWindow(Display, c_ulong);
        fn XUnmapWindow(Display, c_ulong);
        fn XResizeWindow(Display, c_ulong, c_uint, c_uint);
        fn XDestroyWindow(Display, c_ulong);
        fn XCreatePixmap(Display, c_ulong, c_uint, c_uint, c_uint) -> c_ulong;
        fn XCreateGC(Display, c_ulong, c_ulong, *const c_void) -> *mut c_void;
        fn XSetForeground(Display, *mut c_void, c_ulong);
        fn XFillRectangle(Display, c_ulong, *mut c_void, c_int, c_int, c_uint, c_uint);
        fn XSync(Display, c_int);
        fn XGetImage(Display, c_ulong, c_int, c_int, c_uint, c_uint, c_ulong, c_int) -> *mut c_void;
        fn XGetPixel(*mut c_void, c_int, c_int) -> c_ulong;
        fn XDestroyImage(*mut c_void);
    }
}

pub const SCREEN_SIZE: i32 = 256;

pub struct Server {
    xlib: Xlib,
    /// As in `DISPLAY`.
    pub name: String,
    pub display: Display,
}

impl Server {
    /// The server ends when its last client does, however the test ends.
    #[allow(clippy::zombie_processes, reason = "the test's process ends first")]
    pub fn start() -> Self {
        let screen = format!("{SCREEN_SIZE}x{SCREEN_SIZE}x24");
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-terminate", "-nocursor", "-extension", "GLX", "-screen", "0", &screen]);
        let server = command.env_remove("LD_PRELOAD").stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let name = format!(":{}", BufReader::new(server.stdout.unwrap()).lines().next().unwrap().unwrap());
        Self::join(name)
    }

    /// Another connection to a server that is running.
    pub fn join(name: String) -> Self {
        let xlib = Xlib::open();
        // SAFETY: the name is a C string.
        let display = unsafe { (xlib.XOpenDisplay)(CString::new(name.as_str()).unwrap().as_ptr()) };
        assert!(!display.is_null());
        Self { xlib, name, display }
    }

    /// Makes a request with the open display, and waits until the server has carried it out.
    fn request<T>(&self, request: impl FnOnce(&Xlib, Display) -> T) -> T {
        let result = request(&self.xlib, self.display);
        // SAFETY: the display is open.
        unsafe { (self.xlib.XSync)(self.display, 0) };
        result
    }

    /// A window in the top left corner of the screen, as EGL takes it.
    pub fn window(&self, [width, height]: [i32; 2]) -> *mut c_void {
        // SAFETY: the display is open.
        self.request(|x, display| unsafe {
            let root = (x.XDefaultRootWindow)(display);
            let window = (x.XCreateSimpleWindow)(display, root, 0, 0, width as _, height as _, 0, 0, 0);
            (x.XMapWindow)(display, window);
            window as *mut c_void
        })
    }

    /// As [`Self::window`], with a visual of depth 32, whose id is returned too.
    pub fn translucent_window(&self, [width, height]: [i32; 2]) -> (*mut c_void, i32) {
        const TRUE_COLOR: c_int = 4;
        const BORDER_PIXEL_AND_COLORMAP: c_ulong = (1 << 3) | (1 << 13);
        // SAFETY: the display is open, and the structs have Xlib's layouts.
        self.request(|x, display| unsafe {
            let (root, mut info) = ((x.XDefaultRootWindow)(display), std::mem::zeroed::<VisualInfo>());
            assert_ne!((x.XMatchVisualInfo)(display, 0, 32, TRUE_COLOR, &mut info), 0);
            let colormap = (x.XCreateColormap)(display, root, info.visual, 0);
            let (mask, attributes) = (BORDER_PIXEL_AND_COLORMAP, WindowAttributes { colormap, ..Default::default() });
            let (width, height) = (width as _, height as _);
            let window =
                (x.XCreateWindow)(display, root, 0, 0, width, height, 0, 32, 0, info.visual, mask, &attributes);
            (x.XMapWindow)(display, window);
            (window as *mut c_void, info.id as i32)
        })
    }

    /// The alpha of the top left pixel of a window of depth 32, once it is `wanted` or the wait has been too long.
    pub fn wait_for_alpha(&self, window: *mut c_void, wanted: u8) -> u8 {
        let deadline = Instant::now() + Duration::from_secs(30);
        loop {
            let alpha = (self.raw_pixel(window as c_ulong, [0, 0]) >> 24) as u8;
            if alpha == wanted || Instant::now() > deadline {
                return alpha;
            }
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    pub fn pixmap(&self, [width, height]: [i32; 2], depth: u32) -> *mut c_void {
        // SAFETY: the display is open.
        self.request(|x, display| unsafe {
            (x.XCreatePixmap)(display, (x.XDefaultRootWindow)(display), width as _, height as _, depth) as _
        })
    }

    /// Fills a rectangle in the top left corner.
    pub fn fill(&self, drawable: *mut c_void, [width, height]: [i32; 2], [red, green, blue, _]: Rgba) {
        // SAFETY: the display is open.
        self.request(|x, display| unsafe {
            let graphics = (x.XCreateGC)(display, drawable as _, 0, std::ptr::null());
            (x.XSetForeground)(display, graphics, u32::from_be_bytes([0, red, green, blue]).into());
            (x.XFillRectangle)(display, drawable as _, graphics, 0, 0, width as _, height as _);
        });
    }

    pub fn resize(&self, window: *mut c_void, [width, height]: [i32; 2]) {
        // SAFETY: the display is open.
        self.request(|x, display| unsafe { (x.XResizeWindow)(display, window as _, width as _, height as _) });
    }

    pub fn set_mapped(&self, window: *mut c_void, mapped: bool) {
        // SAFETY: the display is open.
        self.request(|x, display| unsafe {
            (if mapped { x.XMapWindow } else { x.XUnmapWindow })(display, window as _)
        });
    }

    pub fn destroy(&self, window: *mut c_void) {
        // SAFETY: the display is open.
        self.request(|x, display| unsafe { (x.XDestroyWindow)(display, window as _) });
    }

    pub fn close(self) {
        // SAFETY: the display is open, and is not used again.
        unsafe { (self.xlib.XCloseDisplay)(self.display) };
    }

    fn raw_pixel(&self, window: c_ulong, [left, top]: [i32; 2]) -> c_ulong {
        const Z_PIXMAP: c_int = 2;
        // SAFETY: the display is open, and the image is ours until we destroy it.
        self.request(|x, display| unsafe {
            let image = (x.XGetImage)(display, window, left, top, 1, 1, !0, Z_PIXMAP);
            let pixel = (x.XGetPixel)(image, 0, 0);
            (x.XDestroyImage)(image);
            pixel
        })
    }

    fn pixel(&self, at: [i32; 2]) -> Rgba {
        // SAFETY: the display is open.
        self.pixel_of(unsafe { (self.xlib.XDefaultRootWindow)(self.display) } as _, at)
    }

    pub fn pixel_of(&self, drawable: *mut c_void, at: [i32; 2]) -> Rgba {
        let pixel = self.raw_pixel(drawable as _, at);
        [(pixel >> 16) as u8, (pixel >> 8) as u8, pixel as u8, 255]
    }

    /// Waits for the screen to show these colours, since a swap returns before its frame is shown.
    #[track_caller]
    pub fn assert_shows(&self, expected: &[([i32; 2], Rgba)]) {
        let deadline = Instant::now() + Duration::from_secs(30);
        while let Some(&(at, color)) = expected.iter().find(|&&(at, color)| !is_near(self.pixel(at), color)) {
            assert!(Instant::now() < deadline, "the screen has {:?} at {at:?}, not {color:?}", self.pixel(at));
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    /// Checks the outer and inner corner of each quarter of a rectangle, clockwise from the top left.
    #[track_caller]
    pub fn assert_quarters(&self, [left, top]: [i32; 2], [width, height]: [i32; 2], colors: [Rgba; 4]) {
        let mut expected = Vec::new();
        for ([column, row], color) in [[0, 0], [1, 0], [1, 1], [0, 1]].into_iter().zip(colors) {
            expected.push(([left + column * (width - 1), top + row * (height - 1)], color));
            expected.push(([left + width / 2 - 1 + column, top + height / 2 - 1 + row], color));
        }
        self.assert_shows(&expected);
    }
}
