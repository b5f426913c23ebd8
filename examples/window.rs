//! Draws in a winit window, on X11 or Wayland. `window FILE.png` saves the first frame and exits.

use std::ffi::c_void;
use std::path::PathBuf;
use std::ptr::{NonNull, null_mut, without_provenance_mut};
use std::time::Instant;

use anyhow::{Result, bail};
use glesvk_examples::{Canvas, Picture, Scene};
use glesvk_loader::egl;
use libloading::Library;
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::window::{Window, WindowId};

/// On Wayland, EGL draws to a `wl_egl_window`, which adds a size to the window's surface.
struct WaylandWindow {
    library: Library,
    handle: *mut c_void,
}

impl WaylandWindow {
    fn new(surface: NonNull<c_void>, [width, height]: [i32; 2]) -> Result<Self> {
        type Create = unsafe extern "C" fn(NonNull<c_void>, i32, i32) -> *mut c_void;
        // SAFETY: the signature is that of wayland-egl-core.h, and the surface is winit's.
        unsafe {
            let library = Library::new("libwayland-egl.so.1")?;
            let handle = library.get::<Create>(b"wl_egl_window_create")?(surface, width, height);
            Ok(Self { library, handle })
        }
    }

    fn resize(&self, [width, height]: [i32; 2]) -> Result<()> {
        type Resize = unsafe extern "C" fn(*mut c_void, i32, i32, i32, i32);
        // SAFETY: the signature is that of wayland-egl-core.h.
        unsafe { self.library.get::<Resize>(b"wl_egl_window_resize")?(self.handle, width, height, 0, 0) };
        Ok(())
    }
}

/// The fields drop in order, so the canvas goes before its window.
struct View {
    scene: Scene,
    canvas: Canvas,
    wayland: Option<WaylandWindow>,
    window: Window,
    start: Instant,
}

impl View {
    fn new(event_loop: &ActiveEventLoop) -> Result<Self> {
        let attributes = Window::default_attributes().with_title("glesvk").with_inner_size(PhysicalSize::new(800, 600));
        let window = event_loop.create_window(attributes)?;
        let (platform, display, native_window, wayland) =
            match (window.display_handle()?.as_raw(), window.window_handle()?.as_raw()) {
                (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(handle)) => {
                    let display = display.display.map_or(null_mut(), NonNull::as_ptr);
                    (egl::PLATFORM_X11_KHR, display, without_provenance_mut(handle.window as usize), None)
                }
                (RawDisplayHandle::Wayland(display), RawWindowHandle::Wayland(handle)) => {
                    let wayland = WaylandWindow::new(handle.surface, window.inner_size().into())?;
                    (egl::PLATFORM_WAYLAND_KHR, display.display.as_ptr(), wayland.handle, Some(wayland))
                }
                _ => bail!("this example knows X11 and Wayland only"),
            };
        // SAFETY: the handles belong to `window`, which outlives the canvas.
        let canvas = unsafe { Canvas::window(platform, display, native_window) }?;
        window.request_redraw();
        Ok(Self { scene: Scene::new()?, canvas, wayland, window, start: Instant::now() })
    }

    fn draw(&self, screenshot: Option<&PathBuf>) -> Result<()> {
        let size = self.window.inner_size().into();
        self.wayland.iter().try_for_each(|wayland| wayland.resize(size))?;
        self.scene.draw(size, if screenshot.is_some() { 0.0 } else { self.start.elapsed().as_secs_f32() });
        screenshot.map(|path| Picture::capture(size)?.save(path)).transpose()?;
        self.window.request_redraw();
        self.canvas.present()
    }
}

struct App {
    screenshot: Option<PathBuf>,
    view: Option<View>,
    outcome: Result<()>,
}

impl ApplicationHandler for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        self.outcome = View::new(event_loop).map(|view| self.view = Some(view));
        if self.outcome.is_err() {
            event_loop.exit();
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match (event, &self.view) {
            (WindowEvent::RedrawRequested, Some(view)) if !event_loop.exiting() => {
                self.outcome = view.draw(self.screenshot.as_ref());
                if self.outcome.is_err() || self.screenshot.is_some() {
                    event_loop.exit();
                }
            }
            (WindowEvent::CloseRequested, _) => event_loop.exit(),
            _ => {}
        }
    }

    /// EGL must let go of the display before winit closes it.
    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.view = None;
    }
}

fn main() -> Result<()> {
    let mut app = App { screenshot: std::env::args_os().nth(1).map(PathBuf::from), view: None, outcome: Ok(()) };
    EventLoop::new()?.run_app(&mut app)?;
    app.outcome
}
