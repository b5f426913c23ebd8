//! Pixmaps. A pixmap surface is a pbuffer, which is copied to and from the pixmap where EGL says that the two agree.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use glesvk_gles::Context;
use glesvk_gles::base::transform::Size;
use parking_lot::Mutex;

use super::Surface;
use super::attributes::{Attributes, Kind};
use crate::platform::Pixmaps;
use crate::{Attribute, Display, EglResult, Handle, Thread, WindowArgument, egl_error, ensure};

static PIXMAP_SURFACES: AtomicUsize = AtomicUsize::new(0);

/// Whether the process has any, so that a flush need not look further.
#[inline]
pub fn has_pixmap_surfaces() -> bool {
    PIXMAP_SURFACES.load(Ordering::Relaxed) > 0
}

pub(super) struct Pixmap {
    system: Arc<dyn Pixmaps>,
    id: u32,
    size: Size,
    depth: u8,
    /// The pixels when the two sides last agreed. A side that still has them must not undo what the other has drawn.
    agreed: Mutex<Vec<u8>>,
}

impl Pixmap {
    /// # Safety
    /// A pointer in `pixmap` points to what the display's platform calls a pixmap.
    unsafe fn open(display: &Display, pixmap: WindowArgument) -> EglResult<Self> {
        let system = display.system.clone().pixmaps()?;
        // SAFETY: the caller's promise.
        let (id, size, depth) = unsafe { system.find(pixmap) }?;
        PIXMAP_SURFACES.fetch_add(1, Ordering::Relaxed);
        Ok(Self { system, id, size, depth, agreed: Mutex::default() })
    }

    fn copy_from(&self, surface: &Surface, gl: &mut Context) -> EglResult {
        let pixels = gl.read_surface(&surface.buffers())?;
        if self.is_news(&pixels) { self.system.write(self.id, self.size, self.depth, &pixels) } else { Ok(()) }
    }

    fn copy_to(&self, surface: &Surface, gl: &mut Context) -> EglResult {
        let mut pixels = self.system.read(self.id, self.size)?;
        if self.depth < 32 {
            pixels.iter_mut().skip(3).step_by(4).for_each(|padding| *padding = u8::MAX);
        }
        Ok(if self.is_news(&pixels) { gl.write_surface(&surface.buffers(), &pixels) } else { Ok(()) }?)
    }

    fn is_news(&self, pixels: &[u8]) -> bool {
        let mut agreed = self.agreed.lock();
        let differs = *agreed != pixels;
        if differs {
            pixels.clone_into(&mut agreed);
        }
        differs
    }
}

impl Drop for Pixmap {
    fn drop(&mut self) {
        PIXMAP_SURFACES.fetch_sub(1, Ordering::Relaxed);
    }
}

impl Surface {
    /// Shows in the pixmap, if there is one, what has been drawn.
    pub(crate) fn update_pixmap(&self, gl: &mut Context) -> EglResult {
        self.pixmap.as_ref().filter(|_| !gl.is_lost()).map_or(Ok(()), |pixmap| pixmap.copy_from(self, gl))
    }

    /// Takes in what the window system has drawn to the pixmap, if there is one.
    pub(crate) fn reload_pixmap(&self, gl: &mut Context) -> EglResult {
        self.pixmap.as_ref().filter(|_| !gl.is_lost()).map_or(Ok(()), |pixmap| pixmap.copy_to(self, gl))
    }
}

impl Display {
    /// # Safety
    /// A pointer in `pixmap` points to what the display's platform calls a pixmap.
    pub unsafe fn create_pixmap_surface(
        &self,
        config: Handle,
        pixmap: WindowArgument,
        attributes: &[Attribute],
    ) -> EglResult<Handle> {
        let config = self.config(config)?;
        // SAFETY: the caller's promise.
        let pixmap = unsafe { Pixmap::open(self, pixmap) }?;
        ensure!(
            config.pixmap_depth == Some(pixmap.depth),
            BAD_MATCH,
            "the config is not for pixmaps of depth {}",
            pixmap.depth
        );
        let attributes =
            Attributes { size: pixmap.size, ..Attributes::parse(self, Kind::Pixmap, &config, attributes)? };
        let taken = self.surfaces.any(|surface| surface.pixmap.as_ref().is_some_and(|other| other.id == pixmap.id));
        ensure!(!taken, BAD_ALLOC, "the pixmap already has a surface");
        ensure!(pixmap.size.width.max(pixmap.size.height) <= config.max_size, BAD_ALLOC, "the pixmap is too large");
        let mut surface = Surface::new(self.working_gpu()?, config, attributes, None)?;
        surface.pixmap = Some(pixmap);
        Ok(self.surfaces.insert(surface))
    }

    /// For `EGL_MATCH_NATIVE_PIXMAP`.
    pub(crate) fn pixmap_depth(&self, pixmap: isize) -> EglResult<u8> {
        // SAFETY: a pixmap that is named this way is a number, and is not dereferenced.
        Ok(unsafe { Pixmap::open(self, WindowArgument::Legacy(std::ptr::without_provenance_mut(pixmap as usize))) }?
            .depth)
    }

    /// After `glFlush` and `glFinish`, which have no way to report a pixmap that is gone.
    pub fn show_in_pixmap(&self, surface: Handle, gl: &mut Context) {
        if let Some(Err(error)) = self.surfaces.get(surface).map(|surface| surface.update_pixmap(gl)) {
            log::warn!("{}", error.message);
        }
    }
}

impl Thread {
    /// # Safety
    /// As for [`Display::create_pixmap_surface`].
    pub unsafe fn copy_buffers(&mut self, display: &Display, surface: Handle, pixmap: WindowArgument) -> EglResult {
        display.surface(surface)?;
        // SAFETY: the caller's promise.
        let pixmap = unsafe { Pixmap::open(display, pixmap) }
            .map_err(|error| egl_error!(BAD_NATIVE_PIXMAP, "{}", error.message))?;
        let (current, surface) = self.drawing_to(display, surface)?;
        current.gl.begin_frame(&surface.buffers())?;
        let fits = pixmap.size == surface.size() && matches!(pixmap.depth, 24 | 32);
        ensure!(fits, BAD_MATCH, "the pixmap must have the surface's size, and a depth of 24 or 32");
        pixmap.copy_from(&surface, &mut current.gl)
    }
}
