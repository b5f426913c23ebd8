//! The display, pbuffer and context that a test draws with.

use std::ptr::{null, null_mut};

use glesvk_loader::egl::{EGLConfig, EGLContext, EGLDisplay, EGLSurface, EGLint};
use glesvk_loader::*;

/// The width and height of a test's surface, unless it asks for another.
pub const SIZE: i32 = 64;

/// Attribute pairs as EGL takes them.
pub fn attribute_list(pairs: &[[EGLint; 2]]) -> Vec<EGLint> {
    pairs.iter().flatten().copied().chain([egl::NONE]).collect()
}

#[derive(Clone)]
pub struct Setup {
    pub size: [i32; 2],
    pub config: Vec<[EGLint; 2]>,
    pub context: Vec<[EGLint; 2]>,
}

impl Default for Setup {
    fn default() -> Self {
        let colors = [egl::RED_SIZE, egl::GREEN_SIZE, egl::BLUE_SIZE, egl::ALPHA_SIZE].map(|channel| [channel, 8]);
        let rest = [
            [egl::DEPTH_SIZE, 24],
            [egl::STENCIL_SIZE, 8],
            [egl::SURFACE_TYPE, egl::PBUFFER_BIT],
            [egl::RENDERABLE_TYPE, egl::OPENGL_ES3_BIT],
        ];
        Self { size: [SIZE; 2], config: [colors, rest].concat(), context: vec![[egl::CONTEXT_CLIENT_VERSION, 3]] }
    }
}

/// A context with a pbuffer of its own.
#[derive(Clone, Copy)]
pub struct Pbuffer {
    pub display: EGLDisplay,
    pub config: EGLConfig,
    pub surface: EGLSurface,
    pub context: EGLContext,
}

// SAFETY: EGL's handles are valid on every thread.
unsafe impl Send for Pbuffer {}

impl Setup {
    /// The same for OpenGL ES 1.1.
    pub fn es1(mut self) -> Self {
        self.config.retain(|pair| pair[0] != egl::RENDERABLE_TYPE);
        self.config.push([egl::RENDERABLE_TYPE, egl::OPENGL_ES_BIT]);
        Self { context: vec![[egl::CONTEXT_CLIENT_VERSION, 1]], ..self }
    }

    /// Initialises the surfaceless display, and makes a new context current.
    pub fn create(&self) -> Pbuffer {
        let pbuffer = self.create_sharing(egl::NO_CONTEXT);
        pbuffer.make_current();
        pbuffer
    }

    /// A context that shares the current one's objects. It is not made current.
    pub fn create_shared(&self) -> Pbuffer {
        self.create_sharing(eglGetCurrentContext())
    }

    #[allow(clippy::not_unsafe_ptr_arg_deref, reason = "EGL looks a handle up and never dereferences it")]
    pub fn create_sharing(&self, shared: EGLContext) -> Pbuffer {
        let size = [[egl::WIDTH, self.size[0]], [egl::HEIGHT, self.size[1]]];
        // SAFETY: the platform takes no native display, the lists are terminated and the outputs are null or locals.
        unsafe {
            let display = eglGetPlatformDisplay(egl::PLATFORM_SURFACELESS_MESA as u32, null_mut(), null());
            assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1, "eglInitialize: {}", egl_error());
            let config = self.choose_config(display);
            let surface = eglCreatePbufferSurface(display, config, attribute_list(&size).as_ptr());
            assert!(!surface.is_null(), "eglCreatePbufferSurface: {}", egl_error());
            let context = eglCreateContext(display, config, shared, attribute_list(&self.context).as_ptr());
            assert!(!context.is_null(), "eglCreateContext: {}", egl_error());
            Pbuffer { display, config, surface, context }
        }
    }

    /// The first matching config with exactly the red size asked for, as EGL sorts deeper ones first.
    #[allow(clippy::not_unsafe_ptr_arg_deref, reason = "EGL looks a handle up and never dereferences it")]
    pub fn choose_config(&self, display: EGLDisplay) -> EGLConfig {
        let (mut configs, mut count) = ([null_mut(); 256], 0);
        let attributes = attribute_list(&self.config);
        // SAFETY: the list is terminated, and `configs` has the length given.
        unsafe {
            eglChooseConfig(display, attributes.as_ptr(), configs.as_mut_ptr(), configs.len() as i32, &mut count)
        };
        let has_red_size = |config: &EGLConfig| {
            // SAFETY: the output is one integer.
            let red = crate::out(|red| _ = unsafe { eglGetConfigAttrib(display, *config, egl::RED_SIZE, red) });
            self.config.contains(&[egl::RED_SIZE, red])
        };
        configs.into_iter().take(count as usize).find(has_red_size).expect("no config matches")
    }
}

impl Pbuffer {
    pub fn make_current(&self) {
        assert_eq!(eglMakeCurrent(self.display, self.surface, self.surface, self.context), 1, "{}", egl_error());
    }

    pub fn release(&self) {
        assert_eq!(eglMakeCurrent(self.display, egl::NO_SURFACE, egl::NO_SURFACE, egl::NO_CONTEXT), 1);
    }

    /// Submits what is pending and destroys everything, so that the validation layer sees all of it.
    pub fn terminate(self) {
        glFinish();
        self.release();
        assert_eq!(eglTerminate(self.display), 1);
    }
}

/// Takes the thread's EGL error, by name.
pub fn egl_error() -> &'static str {
    egl::name(eglGetError()).unwrap_or("an unknown error")
}
