//! EGL: its objects, its platforms, and the ways in which a program finds us.

mod abilities;
mod android;
mod board;
mod compositors;
mod contexts;
mod displays;
mod dma_bufs;
mod faults;
mod glvnd;
mod images;
mod memory_objects;
mod native_fences;
mod outages;
mod pbuffer_textures;
mod pixmaps;
mod threads;
mod translucency;
mod wayland;
mod window_copies;
mod windows;
mod xlib;
mod yuv;

use std::ffi::c_void;
use std::ptr::{null, null_mut};

use glesvk_tests::egl::{EGLConfig, EGLContext, EGLDisplay, EGLSurface, EGLint};
use glesvk_tests::*;

/// Declares a struct of functions from a system library.
macro_rules! library {
    (struct $name:ident = $file:literal { $(fn $function:ident($($argument:ty),*) $(-> $result:ty)?;)+ }) => {
        #[allow(non_snake_case, reason = "the library names them")]
        struct $name {
            $($function: unsafe extern "C" fn($($argument),*) $(-> $result)?,)+
        }

        impl $name {
            fn open() -> Self {
                // SAFETY: the signatures are those of the library's headers, and it is never closed.
                unsafe {
                    let library = std::mem::ManuallyDrop::new(libloading::Library::new($file).unwrap());
                    Self { $($function: *library.get(stringify!($function).as_bytes()).unwrap(),)+ }
                }
            }
        }
    };
}
use library;

#[track_caller]
fn assert_fails(failed: bool, error: &str) {
    assert_eq!((failed, egl_error()), (true, error));
}

fn has_display_extension(name: &str) -> bool {
    // SAFETY: the result is null or a C string.
    unsafe { to_string(eglQueryString(eglGetCurrentDisplay(), egl::EXTENSIONS)) }.split(' ').any(|found| found == name)
}

fn open_files() -> usize {
    std::fs::read_dir("/proc/self/fd").unwrap().count()
}

/// `eglGetDisplay` and `eglInitialize`.
#[track_caller]
fn open_display(native: *mut c_void) -> EGLDisplay {
    // SAFETY: the tests pass a live connection or null, and the version is not wanted.
    unsafe {
        let display = eglGetDisplay(native);
        assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1, "{}", egl_error());
        display
    }
}

fn create_context(display: EGLDisplay, config: EGLConfig, attributes: &[[EGLint; 2]]) -> EGLContext {
    let list = attribute_list(&[&[[egl::CONTEXT_CLIENT_VERSION, 3]], attributes].concat());
    // SAFETY: the list is terminated.
    unsafe { eglCreateContext(display, config, egl::NO_CONTEXT, list.as_ptr()) }
}

#[track_caller]
fn query_surface(display: EGLDisplay, surface: EGLSurface, name: EGLint) -> EGLint {
    // SAFETY: the output is one integer.
    out(|value| assert_eq!(unsafe { eglQuerySurface(display, surface, name, value) }, 1, "{}", egl_error()))
}

/// A window surface with a current context.
struct WindowSurface {
    display: EGLDisplay,
    config: EGLConfig,
    surface: EGLSurface,
}

impl WindowSurface {
    /// `config` has an exact red size, and anything else that matters.
    fn new(display: EGLDisplay, window: *mut c_void, config: &[[EGLint; 2]], attributes: &[[EGLint; 2]]) -> Self {
        let config = [config, &[[egl::RENDERABLE_TYPE, egl::OPENGL_ES3_BIT]]].concat();
        let config = Setup { config, ..Setup::default() }.choose_config(display);
        // SAFETY: the tests pass a live window, and the list is terminated.
        let surface = unsafe { eglCreateWindowSurface(display, config, window, attribute_list(attributes).as_ptr()) };
        assert!(!surface.is_null(), "{}", egl_error());
        let context = create_context(display, config, &[]);
        assert_eq!(eglMakeCurrent(display, surface, surface, context), 1, "{}", egl_error());
        Self { display, config, surface }
    }

    fn rgb8(display: EGLDisplay, window: *mut c_void) -> Self {
        Self::new(display, window, &[[egl::RED_SIZE, 8]], &[])
    }

    fn query(&self, name: EGLint) -> EGLint {
        query_surface(self.display, self.surface, name)
    }

    fn size(&self) -> [i32; 2] {
        [egl::WIDTH, egl::HEIGHT].map(|name| self.query(name))
    }

    #[track_caller]
    fn swap(&self) {
        assert_no_error();
        assert_eq!(eglSwapBuffers(self.display, self.surface), 1, "{}", egl_error());
    }

    /// Another surface on `window`, or none.
    fn try_another(&self, window: *mut c_void) -> EGLSurface {
        // SAFETY: as in `new`.
        unsafe { eglCreateWindowSurface(self.display, self.config, window, null()) }
    }

    fn terminate(self) {
        assert_eq!((eglReleaseThread(), eglTerminate(self.display)), (1, 1));
    }
}

/// What [`draw_corners`] shows, clockwise from the top left.
const CORNERS: [Rgba; 4] = [RED, GREEN, BLUE, YELLOW];

/// Gives each quarter of the surface a colour: by viewport, by `gl_FragCoord`, and by a scissored clear.
fn draw_corners([width, height]: [i32; 2]) {
    clear(BLUE);
    glEnable(gl::CULL_FACE);
    glViewport(0, height / 2, width, height - height / 2);
    use_fragment("uniform float middle;", "gl_FragCoord.x < middle ? vec4(1, 0, 0, 1) : vec4(0, 1, 0, 1)");
    glUniform1f(uniform("middle"), (width / 2) as f32);
    draw_quad();
    glEnable(gl::SCISSOR_TEST);
    glScissor(0, 0, width / 2, height / 2);
    clear(YELLOW);
    glDisable(gl::SCISSOR_TEST);
}
