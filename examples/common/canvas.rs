//! From nothing to a current OpenGL ES 3.0 context.

use std::ffi::c_void;
use std::path::Path;
use std::ptr::{null, null_mut};

use anyhow::{Context, Result, ensure};
use glesvk_loader::egl::{EGLConfig, EGLDisplay, EGLSurface, EGLint};
use glesvk_loader::*;

/// A surface, with a context that is current on it.
pub struct Canvas {
    display: EGLDisplay,
    surface: EGLSurface,
}

impl Canvas {
    /// An off-screen surface, which needs no window system.
    pub fn off_screen([width, height]: [i32; 2]) -> Result<Self> {
        let size = [egl::WIDTH, width, egl::HEIGHT, height, egl::NONE];
        // SAFETY: the surfaceless platform takes no native display, and the list is terminated.
        unsafe {
            Self::new(egl::PLATFORM_SURFACELESS_MESA, null_mut(), egl::PBUFFER_BIT, |display, config| {
                eglCreatePbufferSurface(display, config, size.as_ptr())
            })
        }
    }

    /// # Safety
    /// `display` and `window` are what EGL takes on `platform`, and outlive the canvas.
    pub unsafe fn window(platform: EGLint, display: *mut c_void, window: *mut c_void) -> Result<Self> {
        // SAFETY: the caller vouched for both.
        unsafe {
            Self::new(platform, display, egl::WINDOW_BIT, |display, config| {
                eglCreateWindowSurface(display, config, window, null())
            })
        }
    }

    unsafe fn new(
        platform: EGLint,
        native_display: *mut c_void,
        surface_type: EGLint,
        create_surface: impl FnOnce(EGLDisplay, EGLConfig) -> EGLSurface,
    ) -> Result<Self> {
        load(Path::new("")).context("no OpenGL ES driver was found; try this under `glesvk run`")?;
        let wanted = [
            [egl::SURFACE_TYPE, surface_type],
            [egl::RENDERABLE_TYPE, egl::OPENGL_ES3_BIT],
            [egl::DEPTH_SIZE, 24],
            [egl::BUFFER_SIZE, 24],
            [egl::NONE; 2],
        ];
        let version = [egl::CONTEXT_MAJOR_VERSION, 3, egl::NONE];
        let (mut config, mut count) = (null_mut(), 0);
        // SAFETY: the caller vouched for the native display, the lists are terminated, and the outputs are locals.
        unsafe {
            let display = eglGetPlatformDisplay(platform as u32, native_display, null());
            check(eglInitialize(display, null_mut(), null_mut()) != 0, "eglInitialize")?;
            eglChooseConfig(display, wanted.as_ptr().cast(), &mut config, 1, &mut count);
            ensure!(count == 1, "the driver has no OpenGL ES 3.0 config with a depth buffer");
            let canvas = Self { display, surface: create_surface(display, config) };
            check(!canvas.surface.is_null(), "creating the surface")?;
            let context = eglCreateContext(display, config, egl::NO_CONTEXT, version.as_ptr());
            check(!context.is_null(), "eglCreateContext")?;
            check(eglMakeCurrent(display, canvas.surface, canvas.surface, context) != 0, "eglMakeCurrent")?;
            println!("Drawing with {}", to_string(glGetString(gl::RENDERER).cast()));
            Ok(canvas)
        }
    }

    pub fn present(&self) -> Result<()> {
        check(eglSwapBuffers(self.display, self.surface) != 0, "eglSwapBuffers")
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        eglMakeCurrent(self.display, egl::NO_SURFACE, egl::NO_SURFACE, egl::NO_CONTEXT);
        eglTerminate(self.display);
    }
}

fn check(succeeded: bool, step: &str) -> Result<()> {
    ensure!(succeeded, "{step} failed with {}", egl::name(eglGetError()).unwrap_or("an unknown error"));
    Ok(())
}
