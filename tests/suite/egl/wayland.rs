//! A Wayland window under Weston, which draws into an X server so that the test can see what it shows.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::ptr::{from_mut, from_ref, null, null_mut};
use std::time::{Duration, Instant};

use glesvk_tests::*;

use super::xlib::{SCREEN_SIZE, Server};
use super::{CORNERS, WindowSurface, assert_fails, draw_corners, library, open_display};

type Proxy = *mut c_void;

/// Each member of `union wl_argument` fits in a word, and on a little-endian machine starts where the word does.
type Argument = usize;

#[repr(C)]
struct Message(*const c_char, *const c_char, *const *const Interface);

/// The name, the version, the requests and the events.
#[repr(C)]
struct Interface(*const c_char, c_int, c_int, *const Message, c_int, *const Message);

library! {
    struct Client = "libwayland-client.so.0" {
        fn wl_display_connect(*const c_char) -> Proxy;
        fn wl_display_roundtrip(Proxy) -> c_int;
        fn wl_proxy_add_listener(Proxy, *const c_void, *mut c_void) -> c_int;
        fn wl_proxy_marshal_array_constructor_versioned(Proxy, u32, *mut Argument, *const Interface, u32) -> Proxy;
    }
}

library! {
    struct WaylandEgl = "libwayland-egl.so.1" {
        fn wl_egl_window_create(Proxy, c_int, c_int) -> *mut c_void;
        fn wl_egl_window_resize(*mut c_void, c_int, c_int, c_int, c_int);
        fn wl_egl_window_get_attached_size(*mut c_void, *mut c_int, *mut c_int);
        fn wl_egl_window_destroy(*mut c_void);
    }
}

/// Returns a connection. The compositor ends with the calling thread, however the test ends.
#[allow(clippy::zombie_processes, reason = "the test's process ends first")]
fn start_weston(server: &Server, runtime: &std::path::Path, client: &Client) -> Proxy {
    let mut command = Command::new("weston");
    command.args(["--backend=x11-backend.so", "--shell=fullscreen-shell.so", "--use-pixman", "--no-config"]);
    command.args(["--socket=test", &format!("--width={SCREEN_SIZE}"), &format!("--height={SCREEN_SIZE}")]);
    command.env("XDG_RUNTIME_DIR", runtime).env("DISPLAY", &server.name).stdout(Stdio::null()).stderr(Stdio::null());
    let end_with_parent = || {
        // SAFETY: this option takes a signal's number.
        unsafe { libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGTERM) };
        Ok(())
    };
    // SAFETY: the closure makes one system call.
    unsafe { command.pre_exec(end_with_parent) }.spawn().expect("weston is not installed");
    let socket = CString::new(runtime.join("test").into_os_string().into_encoded_bytes()).unwrap();
    let deadline = Instant::now() + Duration::from_secs(60);
    loop {
        // SAFETY: the name is a C string.
        let display = unsafe { (client.wl_display_connect)(socket.as_ptr()) };
        if !display.is_null() {
            return display;
        }
        assert!(Instant::now() < deadline, "weston did not start");
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// `zwp_fullscreen_shell_v1`, as far as it is used: the smallest protocol that puts a surface on the screen.
fn fullscreen_shell() -> *const Interface {
    let types = vec![null(); 3].leak().as_ptr();
    let message = |name: &'static CStr, signature: &'static CStr| Message(name.as_ptr(), signature.as_ptr(), types);
    let messages = vec![message(c"release", c""), message(c"present_surface", c"?ou?o"), message(c"capability", c"u")];
    let messages = messages.leak();
    Box::leak(Box::new(Interface(c"zwp_fullscreen_shell_v1".as_ptr(), 1, 2, messages.as_ptr(), 1, &messages[2])))
}

/// A `wl_surface` in the middle of the screen, or else one that the compositor never shows.
///
/// # Safety
/// `display` is an open connection.
unsafe fn create_surface(client: &Client, display: Proxy, is_shown: bool) -> Proxy {
    type Globals = Vec<(u32, CString)>;
    unsafe extern "C" fn global(globals: &mut Globals, _: Proxy, name: u32, interface: *const c_char, _: u32) {
        // SAFETY: the compositor names the interface with a C string.
        globals.push((name, unsafe { CStr::from_ptr(interface) }.to_owned()));
    }
    const CENTER: Argument = 1;

    let listener = vec![global as *const c_void, null()].leak();
    let globals: *mut Globals = from_mut(Box::leak(Box::default()));
    // SAFETY: the opcodes and arguments are the protocols', and what the library keeps pointers to is never freed.
    unsafe {
        let library = libloading::Library::new("libwayland-client.so.0").unwrap();
        let core = |name: &[u8]| *library.get::<*const Interface>(name).unwrap();
        let request = |proxy, opcode, arguments: &[Argument], makes: *const Interface, version| {
            // The library writes the new object into the arguments.
            let mut arguments = arguments.to_vec();
            (client.wl_proxy_marshal_array_constructor_versioned)(proxy, opcode, arguments.as_mut_ptr(), makes, version)
        };
        let registry = request(display, 1, &[0], core(b"wl_registry_interface"), 1);
        (client.wl_proxy_add_listener)(registry, from_ref(listener).cast(), globals.cast());
        (client.wl_display_roundtrip)(display);
        let bind = |interface: *const Interface, version: u32| {
            let wanted = CStr::from_ptr((*interface).0);
            let (name, _) = (*globals).iter().find(|(_, offered)| offered.as_c_str() == wanted).unwrap();
            request(registry, 0, &[*name as _, wanted.as_ptr() as _, version as _, 0], interface, version)
        };
        let surface = request(bind(core(b"wl_compositor_interface"), 4), 0, &[0], core(b"wl_surface_interface"), 4);
        if is_shown {
            request(bind(fullscreen_shell(), 1), 1, &[surface as _, CENTER, 0], null_mut(), 1);
        }
        surface
    }
}

/// A 64x64 `wl_egl_window` with a current surface.
struct Window<'a> {
    server: &'a Server,
    display: Proxy,
    api: WaylandEgl,
    raw: *mut c_void,
    surface: &'a WindowSurface,
}

impl Window<'_> {
    fn resize(&self, [width, height]: [i32; 2]) {
        // SAFETY: the window is alive.
        unsafe { (self.api.wl_egl_window_resize)(self.raw, width, height, 0, 0) };
    }

    fn attached_size(&self) -> [i32; 2] {
        // SAFETY: the window is alive, and the outputs are integers.
        out(|[width, height]: &mut [i32; 2]| unsafe {
            (self.api.wl_egl_window_get_attached_size)(self.raw, width, height)
        })
    }

    #[track_caller]
    fn assert_shows_a_frame_of(&self, size: [i32; 2]) {
        draw_corners(size);
        self.surface.swap();
        self.server.assert_quarters(size.map(|side| (SCREEN_SIZE - side) / 2), size, CORNERS);
        assert_eq!((self.attached_size(), self.surface.size()), (size, size));
    }
}

fn on_window(test: Test, body: impl FnOnce(&Window)) {
    test.run_without_context(|| {
        let (server, client, api) = (Server::start(), Client::open(), WaylandEgl::open());
        let runtime = tempfile::tempdir().unwrap();
        let display = start_weston(&server, runtime.path(), &client);
        // SAFETY: the connection is open.
        let raw = unsafe { (api.wl_egl_window_create)(create_surface(&client, display, true), 64, 64) };
        let surface = WindowSurface::rgb8(open_display(display), raw);
        body(&Window { server: &server, display, api, raw, surface: &surface });
        surface.terminate();
    });
}

#[test]
fn a_wayland_window_is_shown_resized_and_destroyed() {
    on_window(Test::new(), |window @ Window { surface, .. }| {
        assert_fails(surface.try_another(window.raw).is_null(), "EGL_BAD_ALLOC");
        for size in [[64, 64], [200, 100], [40, 160]] {
            window.resize(size);
            window.assert_shows_a_frame_of(size);
        }
        // SAFETY: the window is alive, and is not used again.
        unsafe { (window.api.wl_egl_window_destroy)(window.raw) };
        assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_BAD_NATIVE_WINDOW");
    });
}

#[test]
fn a_resize_after_invalidating_applies_to_the_same_frame() {
    on_window(Test::new().once(), |window| {
        window.assert_shows_a_frame_of([64, 64]);
        // SAFETY: there are two attachments.
        unsafe { glInvalidateFramebuffer(gl::FRAMEBUFFER, 2, [gl::COLOR, gl::DEPTH].as_ptr()) };
        window.resize([100, 50]);
        window.assert_shows_a_frame_of([100, 50]);
    });
}

#[test]
fn a_window_with_no_area_keeps_its_last_frame_and_comes_back() {
    on_window(Test::new().once(), |window| {
        window.assert_shows_a_frame_of([64, 64]);
        for empty in [[0, 0], [64, 0]] {
            // `wl_egl_window_resize` ignores such a size, so it is stored as that function would store another.
            // SAFETY: the width and height follow the word that the struct starts with.
            unsafe { window.raw.cast::<isize>().add(1).cast::<[c_int; 2]>().write(empty) };
            assert_eq!(window.surface.size(), empty);
            clear(WHITE);
            draw_quad();
            window.surface.swap();
            assert_eq!(window.attached_size(), [64, 64]);
        }
        window.server.assert_quarters([(SCREEN_SIZE - 64) / 2; 2], [64, 64], CORNERS);
        window.resize([100, 50]);
        window.assert_shows_a_frame_of([100, 50]);
    });
}

#[test]
fn a_hidden_window_holds_up_no_other_thread() {
    on_window(Test::new().once().unvalidated(), |window| {
        // SAFETY: the connection is open.
        let hidden = unsafe {
            (window.api.wl_egl_window_create)(create_surface(&Client::open(), window.display, false), 64, 64)
        };
        let (display, hidden) = (window.surface.display as usize, hidden as usize);
        let (swapping, swaps) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            let surface = WindowSurface::rgb8(display as _, hidden as _);
            loop {
                clear(RED);
                swapping.send(()).unwrap();
                surface.swap();
            }
        });
        // The second swap waits for a frame callback that never comes.
        swaps.iter().take(2).for_each(drop);
        (0..10).for_each(|_| window.assert_shows_a_frame_of([64, 64]));
        assert!(swaps.try_recv().is_err(), "the hidden window did not wait");
    });
}
