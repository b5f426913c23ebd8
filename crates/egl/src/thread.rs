//! What is current on one thread.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use glesvk_khronos::egl;

use crate::attribute::describe;
use crate::context::{Context, Gl};
use crate::surface::Surface;
use crate::{Display, EglError, EglResult, Handle, egl_error, ensure};

/// The arguments of `eglMakeCurrent`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    pub display: Handle,
    pub draw: Handle,
    pub read: Handle,
    pub context: Handle,
}

impl Binding {
    pub const NONE: Self =
        Self { display: Handle::NONE, draw: Handle::NONE, read: Handle::NONE, context: Handle::NONE };
}

/// Keeps other threads from making a surface current.
pub(crate) struct Claim(pub Arc<Surface>);

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.claimed.store(false, Ordering::Release);
    }
}

pub(crate) struct Current {
    pub binding: Binding,
    pub gl: Gl,
    pub context: Arc<Context>,
    /// Draw and read.
    surfaces: Option<[Rc<Claim>; 2]>,
}

impl Current {
    pub fn draw_surface(&self) -> Option<Arc<Surface>> {
        self.surfaces.as_ref().map(|[draw, _]| draw.0.clone())
    }
}

/// EGL's state for one thread.
#[derive(Default)]
pub struct Thread {
    pub(crate) current: Option<Current>,
}

impl Thread {
    pub const fn new() -> Self {
        Self { current: None }
    }

    pub fn binding(&self) -> Binding {
        self.current.as_ref().map_or(Binding::NONE, |current| current.binding)
    }

    /// The context that GL commands go to. What it points to stays at its address for as long as it is current.
    pub fn api(&mut self) -> Option<&mut Gl> {
        self.current.as_mut().map(|current| &mut current.gl)
    }

    /// The core of that context.
    pub fn gl(&mut self) -> Option<&mut glesvk_gles::Context> {
        self.current.as_mut().map(|current| &mut *current.gl)
    }

    /// What is current, if it belongs to `display`.
    pub(crate) fn current_on(&mut self, display: &Display) -> Option<&mut Current> {
        self.current.as_mut().filter(|current| current.binding.display == display.handle)
    }

    /// On failure, what was current stays so.
    pub fn make_current(&mut self, binding: Binding) -> EglResult {
        let surfaceless = [binding.draw, binding.read].map(|surface| surface == Handle::NONE);
        if binding.context == Handle::NONE {
            Display::check_handle(binding.display)?;
            ensure!(surfaceless == [true; 2], BAD_MATCH, "surfaces cannot be current without a context");
            self.release();
            return Ok(());
        }
        let display = Display::initialized(binding.display)?;
        let context = display.context(binding.context)?;
        ensure!(
            surfaceless[0] == surfaceless[1],
            BAD_MATCH,
            "there must be both a draw and a read surface, or neither"
        );
        let surfaces = match binding.draw.some() {
            Some(draw) => Some([display.surface(draw)?, display.surface(binding.read)?]),
            None => None,
        };
        if binding == self.binding() {
            return Ok(());
        }
        let surfaces = surfaces.map(|surfaces| self.claim(&context, surfaces)).transpose()?;
        let (draw, read) = match &surfaces {
            Some([draw, read]) => (Some(draw.0.buffers_on(&context.gpu)?), Some(read.0.buffers_on(&context.gpu)?)),
            None => (None, None),
        };

        let mut gl = match self.current.take_if(|current| Arc::ptr_eq(&current.context, &context)) {
            Some(mut same) => {
                same.leave();
                same.gl
            }
            None => {
                context.gl.lock().take().ok_or_else(|| egl_error!(BAD_ACCESS, "the context is current elsewhere"))?
            }
        };
        self.release();
        gl.set_surfaces(draw, read);
        let render_buffer = surfaces.as_ref().map_or(egl::NONE, |[draw, _]| draw.0.drawn_buffer());
        context.render_buffer.store(render_buffer, Ordering::Relaxed);
        // A pixmap that is gone is reported by the commands that wait for it.
        _ = self.current.insert(Current { binding, gl, context, surfaces }).reload_pixmaps();
        Ok(())
    }

    fn claim(&self, context: &Context, [draw, read]: [Arc<Surface>; 2]) -> EglResult<[Rc<Claim>; 2]> {
        let held = self.current.iter().flat_map(|current| current.surfaces.iter().flatten());
        let mut held: Vec<_> = held.cloned().collect();
        let mut claim = |surface: Arc<Surface>| {
            let compatible = context.config.is_none_or(|config| config.is_compatible(&surface.config));
            ensure!(compatible, BAD_MATCH, "the surface's buffers differ from those of the context's config");
            if let Some(claim) = held.iter().find(|claim| Arc::ptr_eq(&claim.0, &surface)) {
                return Ok(claim.clone());
            }
            ensure!(!surface.claimed.swap(true, Ordering::Acquire), BAD_ACCESS, "the surface is current elsewhere");
            let claim = Rc::new(Claim(surface));
            held.push(claim.clone());
            Ok(claim)
        };
        Ok([claim(draw)?, claim(read)?])
    }

    pub fn release(&mut self) {
        if let Some(mut current) = self.current.take() {
            current.leave();
            *current.context.gl.lock() = Some(current.gl);
        }
    }

    /// As [`Display::forget_what_fork_broke`].
    pub fn forget_what_fork_broke(&mut self) {
        std::mem::forget(self.current.take_if(|current| !current.context.gpu.survives_fork()));
    }

    /// `eglWaitClient` and `eglWaitGL`.
    pub fn wait_client(&mut self) -> EglResult {
        let Some(current) = &mut self.current else { return Ok(()) };
        current.update_pixmap().map_err(bad_current_surface)?;
        Ok(current.gl.finish()?)
    }

    pub fn wait_native(&mut self, engine: i32) -> EglResult {
        let Some(current) = &mut self.current else { return Ok(()) };
        ensure!(engine == egl::CORE_NATIVE_ENGINE, BAD_PARAMETER, "{} is not an engine", describe(engine));
        if let Ok(display) = Display::initialized(current.binding.display) {
            display.system.wait();
        }
        current.reload_pixmaps().map_err(bad_current_surface)
    }
}

fn bad_current_surface(error: EglError) -> EglError {
    if error.code == egl::BAD_NATIVE_PIXMAP { EglError { code: egl::BAD_CURRENT_SURFACE, ..error } } else { error }
}

impl Current {
    fn update_pixmap(&mut self) -> EglResult {
        self.draw_surface().map_or(Ok(()), |surface| surface.update_pixmap(&mut self.gl))
    }

    fn reload_pixmaps(&mut self) -> EglResult {
        let Some([draw, read]) = &self.surfaces else { return Ok(()) };
        draw.0.reload_pixmap(&mut self.gl)?;
        if Rc::ptr_eq(draw, read) { Ok(()) } else { read.0.reload_pixmap(&mut self.gl) }
    }

    /// Submits the context's work, so that its surfaces can be drawn to by another or destroyed.
    fn leave(&mut self) {
        _ = self.update_pixmap();
        if self.gl.is_lost() {
            self.gl.recorder().abandon();
        } else if let Err(error) = self.gl.submit() {
            self.gl.record_error("eglMakeCurrent", error);
        }
        self.gl.set_surfaces(None, None);
        self.context.render_buffer.store(egl::NONE, Ordering::Relaxed);
        self.surfaces = None;
    }
}
