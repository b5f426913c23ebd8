//! The process that draws. It replies once when it has a context, and then to each case's name on its standard input.

use std::fs;
use std::path::Path;
use std::process::ExitCode;
use std::ptr::{null, null_mut};

use glesvk_loader::egl::{EGLConfig, EGLContext, EGLDisplay, EGLSurface};
use glesvk_loader::*;

use crate::cases::{self, Case};
use crate::kit::{self, SIDE};
use crate::{Kind, Outcome};

/// Ends [`Run::driver`](crate::Run::driver) if the layer is loaded. Vulkan's loader ignores one that it cannot find.
pub const UNDER_VALIDATION: &str = ", under validation";

/// Draws with the libraries in `folder`, or with those that the dynamic linker finds if that is empty.
pub fn serve(folder: &Path) -> ExitCode {
    let display = match Display::open(folder) {
        Ok(display) => display,
        Err(reason) => {
            Outcome::new(Kind::Error, reason).reply();
            return ExitCode::FAILURE;
        }
    };
    let is_validated =
        fs::read_to_string("/proc/self/maps").is_ok_and(|maps| maps.contains("libVkLayer_khronos_validation"));
    let validation = if is_validated { UNDER_VALIDATION } else { "" };
    Outcome::new(Kind::Passed, format!("{}, {}{validation}", kit::string(gl::RENDERER), kit::string(gl::VERSION)))
        .reply();
    let cases = cases::all();
    for name in std::io::stdin().lines().map_while(Result::ok) {
        let case = cases.iter().find(|case| case.name == name).ok_or(format!("there is no case {name}"));
        case.and_then(|case| display.run(case)).unwrap_or_else(|reason| Outcome::new(Kind::Error, reason)).reply();
    }
    eglMakeCurrent(display.display, egl::NO_SURFACE, egl::NO_SURFACE, egl::NO_CONTEXT);
    eglTerminate(display.display);
    ExitCode::SUCCESS
}

struct Display {
    display: EGLDisplay,
    config: EGLConfig,
    surface: EGLSurface,
    /// Holds the programs, which cases share to save compiling them again.
    root: EGLContext,
}

impl Display {
    fn open(folder: &Path) -> Result<Self, String> {
        load(folder).map_err(|error| error.to_string())?;
        let wanted = [
            [egl::SURFACE_TYPE, egl::PBUFFER_BIT],
            [egl::RENDERABLE_TYPE, egl::OPENGL_ES3_BIT],
            [egl::ALPHA_SIZE, 8],
            [egl::DEPTH_SIZE, 24],
            [egl::STENCIL_SIZE, 8],
            [egl::NONE; 2],
        ];
        let size = [egl::WIDTH, SIDE, egl::HEIGHT, SIDE, egl::NONE];
        let (mut config, mut count) = (null_mut(), 0);
        // SAFETY: the platform takes no native display, the lists are terminated, and the outputs are null or locals.
        let (display, surface) = unsafe {
            let display = eglGetPlatformDisplay(egl::PLATFORM_SURFACELESS_MESA as u32, null_mut(), null());
            require(eglInitialize(display, null_mut(), null_mut()) != 0, "eglInitialize")?;
            eglChooseConfig(display, wanted.as_ptr().cast(), &mut config, 1, &mut count);
            require(count == 1, "eglChooseConfig")?;
            (display, eglCreatePbufferSurface(display, config, size.as_ptr()))
        };
        require(!surface.is_null(), "eglCreatePbufferSurface")?;
        let opened = Self { display, config, surface, root: egl::NO_CONTEXT };
        Ok(Self { root: opened.enter_new_context()?, ..opened })
    }

    fn enter_new_context(&self) -> Result<EGLContext, String> {
        let version = [egl::CONTEXT_MAJOR_VERSION, 3, egl::NONE];
        // SAFETY: the list is terminated.
        let context = unsafe { eglCreateContext(self.display, self.config, self.root, version.as_ptr()) };
        require(!context.is_null(), "eglCreateContext")?;
        require(eglMakeCurrent(self.display, self.surface, self.surface, context) != 0, "eglMakeCurrent")?;
        Ok(context)
    }

    /// Each case has a context of its own, and so starts from GL's initial state.
    fn run(&self, case: &Case) -> Result<Outcome, String> {
        let context = self.enter_new_context()?;
        kit::clear_all();
        (case.body)();
        glFinish();
        kit::expect_no_error();
        kit::delete_objects();
        eglMakeCurrent(self.display, egl::NO_SURFACE, egl::NO_SURFACE, egl::NO_CONTEXT);
        eglDestroyContext(self.display, context);
        Ok(kit::take_outcome())
    }
}

fn require(succeeded: bool, call: &str) -> Result<(), String> {
    if succeeded { Ok(()) } else { Err(format!("{call} failed: {}", egl::name(eglGetError()).unwrap_or_default())) }
}
