//! An X server of the test's own, so that no other window covers its pixels.

use std::ffi::{CString, c_char, c_int, c_uint, c_ulong, c_void};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use glesvk_tests::{Rgba, is_near};

use super::library;

type Display = *mut c_void;

library! {
    struct Xlib = "libX11.so.6" {
        fn XOpenDisplay(*const c_char) -> Display;
        fn XCloseDisplay(Display);
        fn XDefaultRootWindow(Display) -> c_ulong;
        fn XCreateSimpleWindow(Display, c_ulong, c_int, c_int, c_uint, c_uint, c_uint, c_ulong, c_ulong) -> c_ulong;
        fn XMapWindow(Display, c_ulong);
        fn XUnmapWindow(Display, c_ulong);
        fn XResizeWindow(Display, c_ulong, c_uint, c_uint);
        fn XDestroyWindow(Display, c_ulong);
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

    fn pixel(&self, [left, top]: [i32; 2]) -> Rgba {
        const Z_PIXMAP: c_int = 2;
        // SAFETY: the display is open, and the image is ours until we destroy it.
        let pixel = self.request(|x, display| unsafe {
            let image = (x.XGetImage)(display, (x.XDefaultRootWindow)(display), left, top, 1, 1, !0, Z_PIXMAP);
            let pixel = (x.XGetPixel)(image, 0, 0);
            (x.XDestroyImage)(image);
            pixel
        });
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
