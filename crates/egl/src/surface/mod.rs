//! Surfaces: creation, queries and destruction.

mod attributes;
mod pixmap;
mod swap;
mod tex_image;
mod window;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glesvk_gles::base::transform::Size;
use glesvk_gles::objects::shared_image::BoundSurface;
use glesvk_gles::objects::surface::{Surface as Buffers, SurfaceFormat};
use glesvk_khronos::egl;
use parking_lot::Mutex;

use self::attributes::{Attributes, Kind};
use self::pixmap::Pixmap;
pub use self::pixmap::has_pixmap_surfaces;
use self::swap::FrameSoFar;
use self::window::Window;
use crate::attribute::{describe, unknown_attribute};
use crate::config::Config;
use crate::gpu::Gpu;
use crate::{Attribute, Display, EglResult, Handle, Thread, WindowArgument, egl_error, ensure};

pub(crate) struct Surface {
    pub config: Config,
    /// Whether a thread has it current.
    pub claimed: AtomicBool,
    format: SurfaceFormat,
    window: Option<Arc<Window>>,
    pixmap: Option<Pixmap>,
    frame: Mutex<FrameSoFar>,
    attributes: Mutex<Attributes>,
    /// The buffers, after the device that they are on.
    buffers: Mutex<(Arc<Gpu>, Arc<Buffers>)>,
    texture: Mutex<Option<BoundSurface>>,
}

impl Surface {
    fn new(gpu: Arc<Gpu>, config: Config, attributes: Attributes, window: Option<Arc<Window>>) -> EglResult<Self> {
        let format = attributes.format(&config)?;
        let buffers = create_buffers(&gpu, format, &attributes, window.as_ref())?;
        Ok(Self {
            config,
            claimed: AtomicBool::new(false),
            format,
            window,
            pixmap: None,
            frame: Mutex::default(),
            attributes: Mutex::new(attributes),
            buffers: Mutex::new((gpu, buffers)),
            texture: Mutex::default(),
        })
    }

    fn buffers(&self) -> Arc<Buffers> {
        self.buffers.lock().1.clone()
    }

    /// A surface outlives a lost device: it gets new buffers when a context on the new device first uses it.
    pub fn buffers_on(&self, gpu: &Arc<Gpu>) -> EglResult<Arc<Buffers>> {
        let attributes = *self.attributes.lock();
        let mut buffers = self.buffers.lock();
        if !Arc::ptr_eq(&buffers.0, gpu) {
            ensure!(!gpu.device.is_lost(), CONTEXT_LOST, "the context's device was lost");
            *buffers = (gpu.clone(), create_buffers(gpu, self.format, &attributes, self.window.as_ref())?);
        }
        Ok(buffers.1.clone())
    }

    /// For a surface whose handle is gone. It can never be shown again, so even if it is still current it lets go
    /// of the window, which the program may be about to destroy or use afresh.
    pub fn retire(&self) {
        if let Some(window) = &self.window {
            window.close_unless_drawing();
        }
    }

    fn is_pbuffer(&self) -> bool {
        self.window.is_none() && self.pixmap.is_none()
    }

    /// What a context draws to. A window is double-buffered whatever it asked for.
    pub fn drawn_buffer(&self) -> i32 {
        if self.pixmap.is_some() { egl::SINGLE_BUFFER } else { egl::BACK_BUFFER }
    }

    fn size(&self) -> Size {
        self.window.as_ref().map_or_else(|| self.attributes.lock().size, |window| window.size())
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        if let Some(window) = &self.window {
            window.close();
        }
    }
}

fn create_buffers(
    gpu: &Gpu,
    format: SurfaceFormat,
    attributes: &Attributes,
    window: Option<&Arc<Window>>,
) -> EglResult<Arc<Buffers>> {
    let Some(window) = window else {
        let buffers = Buffers::pbuffer(&gpu.device, format, attributes.size, attributes.has_mipmaps())?;
        buffers.select_level(attributes.mipmap_level, None);
        return Ok(buffers);
    };
    window.attach(&gpu.device, format.color, attributes.color_space())?;
    let buffers = Buffers::window(format, window.size(), window.clone());
    buffers.set_preserved(attributes.preserved);
    Ok(buffers)
}

impl Display {
    pub(crate) fn surface(&self, handle: Handle) -> EglResult<Arc<Surface>> {
        self.surfaces.get(handle).ok_or_else(|| egl_error!(BAD_SURFACE, "{handle} is not a surface of this display"))
    }

    /// # Safety
    /// A pointer in `window` points to what the display's platform calls a window.
    pub unsafe fn create_window_surface(
        &self,
        config: Handle,
        window: WindowArgument,
        attributes: &[Attribute],
    ) -> EglResult<Handle> {
        let config = self.config(config)?;
        // SAFETY: the caller vouches for the window.
        let native = unsafe { self.system.clone().open_window(window) }?;
        let suits = config.visual.is_some_and(|visual| native.suits(visual));
        let window = Window::new(native)?;
        ensure!(suits, BAD_MATCH, "the config is not for windows, or not for this one's format");
        let attributes = Attributes::parse(self, Kind::Window, &config, attributes)?;
        let taken = self.surfaces.any(|surface| surface.window.as_ref().is_some_and(|other| other.id == window.id));
        ensure!(!taken, BAD_ALLOC, "the window already has a surface");
        Ok(self.surfaces.insert(Surface::new(self.working_gpu()?, config, attributes, Some(Arc::new(window)))?))
    }

    pub fn create_pbuffer_surface(&self, config: Handle, attributes: &[Attribute]) -> EglResult<Handle> {
        let config = self.config(config)?;
        let mut attributes = Attributes::parse(self, Kind::Pbuffer, &config, attributes)?;
        let (gpu, max) = (self.working_gpu()?, config.max_size);
        let allowed = attributes.size.common(Size::new(max, max));
        ensure!(allowed == attributes.size || attributes.largest_pbuffer, BAD_ALLOC, "a side exceeds {max} pixels");
        attributes.size = allowed;
        loop {
            let Size { width, height } = attributes.size;
            let may_shrink = attributes.largest_pbuffer && width.max(height) > 1;
            match Surface::new(gpu.clone(), config, attributes, None) {
                Err(error) if may_shrink && error.code == egl::BAD_ALLOC => {
                    attributes.size = Size::new(width.div_ceil(2), height.div_ceil(2));
                }
                result => return Ok(self.surfaces.insert(result?)),
            }
        }
    }

    pub fn destroy_surface(&self, handle: Handle) -> EglResult {
        let surface = self.surface(handle)?;
        self.surfaces.remove(handle);
        surface.retire();
        Ok(())
    }

    /// `None` for a pbuffer's attribute asked of another surface, which leaves the program's variable alone.
    pub fn surface_attribute(&self, handle: Handle, name: i32) -> EglResult<Option<i32>> {
        let surface = self.surface(handle)?;
        let attributes = *surface.attributes.lock();
        let of_pbuffer = |value| Ok(surface.is_pbuffer().then_some(value));
        Ok(Some(match name {
            egl::CONFIG_ID => surface.config.id,
            egl::WIDTH => surface.size().width as i32,
            egl::HEIGHT => surface.size().height as i32,
            egl::GL_COLORSPACE => attributes.colorspace,
            egl::RENDER_BUFFER => attributes.render_buffer,
            egl::SWAP_BEHAVIOR if attributes.preserved => egl::BUFFER_PRESERVED,
            egl::SWAP_BEHAVIOR => egl::BUFFER_DESTROYED,
            egl::MULTISAMPLE_RESOLVE => egl::MULTISAMPLE_RESOLVE_DEFAULT,
            egl::HORIZONTAL_RESOLUTION | egl::VERTICAL_RESOLUTION | egl::PIXEL_ASPECT_RATIO => egl::UNKNOWN,
            egl::VG_ALPHA_FORMAT => egl::VG_ALPHA_FORMAT_NONPRE,
            egl::VG_COLORSPACE => egl::VG_COLORSPACE_sRGB,
            egl::LARGEST_PBUFFER => return of_pbuffer(attributes.largest_pbuffer.into()),
            egl::TEXTURE_FORMAT => return of_pbuffer(attributes.texture_format),
            egl::TEXTURE_TARGET => return of_pbuffer(attributes.texture_target),
            egl::MIPMAP_TEXTURE => return of_pbuffer(attributes.mipmap_texture.into()),
            egl::MIPMAP_LEVEL => return of_pbuffer(attributes.mipmap_level),
            _ => return Err(unknown_attribute(name)),
        }))
    }
}

impl Thread {
    pub fn set_surface_attribute(&mut self, display: &Display, handle: Handle, name: i32, value: i32) -> EglResult {
        let surface = display.surface(handle)?;
        match (name, value) {
            (egl::MIPMAP_LEVEL, _) => {
                surface.attributes.lock().mipmap_level = value;
                surface.buffers().select_level(value, self.gl());
            }
            (egl::MULTISAMPLE_RESOLVE, egl::MULTISAMPLE_RESOLVE_DEFAULT) => {}
            (egl::MULTISAMPLE_RESOLVE, egl::MULTISAMPLE_RESOLVE_BOX) => {
                return Err(egl_error!(BAD_MATCH, "no config promises a box filter"));
            }
            (egl::SWAP_BEHAVIOR, egl::BUFFER_PRESERVED | egl::BUFFER_DESTROYED) => {
                surface.attributes.lock().preserved = value == egl::BUFFER_PRESERVED;
                surface.buffers().set_preserved(value == egl::BUFFER_PRESERVED);
            }
            (egl::MULTISAMPLE_RESOLVE | egl::SWAP_BEHAVIOR, _) => {
                return Err(egl_error!(BAD_PARAMETER, "{} cannot be {}", describe(name), describe(value)));
            }
            _ => return Err(unknown_attribute(name)),
        }
        Ok(())
    }
}
