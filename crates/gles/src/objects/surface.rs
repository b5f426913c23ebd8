//! The buffers of a default framebuffer. EGL creates a [`Surface`] and gives it to the contexts that draw to it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use glesvk_formats::{Format, Storage};
use glesvk_vulkan::{Aspects, Device, Image, Recorder};
use parking_lot::Mutex;

use crate::base::transform::{Rect, Rotation, Size, SurfaceTransform};
use crate::commands::transfer::{Mapping, Transfer};
use crate::objects::plane::{Plane, PlaneDesc};
use crate::support::formats::storage_for;
use crate::{Context, GlResult};

/// The buffers that an EGL config describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SurfaceFormat {
    /// An sRGB format for an sRGB surface. A window's images may have another format.
    pub color: Format,
    pub depth_stencil: Option<Format>,
    /// One for a surface that is not multisampled.
    pub samples: u32,
}

/// The image that a window will show next.
pub struct BackBuffer {
    pub image: Arc<Image>,
    /// The window's size as the program sees it: the image's, with the axes exchanged by a quarter turn.
    pub size: Size,
    pub rotation: Rotation,
    /// Whether the compositor may heed the image's alpha.
    pub is_see_through: bool,
}

/// Where a window surface gets its images.
pub trait Window: Send + Sync {
    /// Called once a frame, when the frame first needs its colour buffer. A window that cannot be shown still gives
    /// an image to draw to.
    fn acquire(&self, recorder: &mut Recorder) -> GlResult<BackBuffer>;

    /// The format that its images will have.
    fn image_format(&self) -> Option<Format>;
}

pub struct Surface {
    format: SurfaceFormat,
    window: Option<Arc<dyn Window>>,
    generation: AtomicU64,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    size: Size,
    preserved: bool,
    /// The program has drawn to an sRGB window without encoding, which a window's own images do not allow.
    needs_linear_view: bool,
    /// The window's image for the frame being drawn.
    back: Option<Plane>,
    /// The config has no alpha, but `back` has, and it would show.
    needs_opaque_alpha: bool,
    /// What the program invalidated of the colour buffer before the frame began.
    invalidated: Option<Rect>,
    /// Where colour is drawn, unless that is straight to `back`.
    own_color: Option<Plane>,
    depth_stencil: Option<Plane>,
    /// A pbuffer's mipmap levels, one of which is also `own_color` and `depth_stencil`.
    levels: Vec<SurfacePlanes>,
}

/// What a frame draws to.
#[derive(Clone)]
pub(crate) struct SurfacePlanes {
    pub color: Plane,
    pub depth_stencil: Option<Plane>,
}

impl SurfaceFormat {
    /// Whether a window's images hold this colour without loss.
    fn fits_in(&self, window: Format) -> bool {
        self.color.color_bits().into_iter().zip(window.color_bits()).all(|(wanted, had)| wanted <= had)
    }

    fn depth_stencil_desc(&self, device: &Device, color: PlaneDesc) -> GlResult<Option<PlaneDesc>> {
        let desc = |format| Ok(PlaneDesc { format, storage: storage_for(device, format)?, ..color });
        self.depth_stencil.map(desc).transpose()
    }
}

impl Surface {
    pub fn pbuffer(device: &Arc<Device>, format: SurfaceFormat, size: Size, mipmapped: bool) -> GlResult<Arc<Self>> {
        let storage = storage_for(device, format.color)?;
        let create = |desc: PlaneDesc| Image::new(device, desc.image()).map(|image| desc.plane(image));
        let create_level = |size| {
            let color = PlaneDesc { samples: format.samples, ..PlaneDesc::new(format.color, storage, size) };
            let depth_stencil = format.depth_stencil_desc(device, color)?.map(create).transpose()?;
            Ok(SurfacePlanes { color: create(color)?, depth_stencil })
        };
        let halve = |&Size { width, height }: &Size| {
            let has_next = mipmapped && !size.is_empty() && width.max(height) > 1;
            has_next.then(|| Size::new((width / 2).max(1), (height / 2).max(1)))
        };
        let levels = std::iter::successors(Some(size), halve).map(create_level).collect::<GlResult<_>>()?;
        let surface = Self::new(format, None, State { size, levels, ..State::default() });
        surface.select_level(0, None);
        Ok(surface)
    }

    pub fn window(format: SurfaceFormat, size: Size, window: Arc<dyn Window>) -> Arc<Self> {
        Self::new(format, Some(window), State { size, ..State::default() })
    }

    fn new(format: SurfaceFormat, window: Option<Arc<dyn Window>>, state: State) -> Arc<Self> {
        Arc::new(Self { format, window, generation: AtomicU64::new(0), state: Mutex::new(state) })
    }

    /// The size of the frame being drawn, or else of the last one.
    pub(crate) fn size(&self) -> Size {
        self.state.lock().size
    }

    /// Makes drawing and reading use a pbuffer's `level`, or the closest that it has. `current` is the calling
    /// thread's context.
    pub fn select_level(&self, level: i32, current: Option<&mut Context>) {
        let state = &mut *self.state.lock();
        let Some(planes) = state.levels.get(level.max(0) as usize).or(state.levels.last()).cloned() else { return };
        (state.own_color, state.depth_stencil) = (Some(planes.color), planes.depth_stencil);
        self.generation.fetch_add(1, Ordering::Relaxed);
        if let Some(cx) = current {
            cx.forget_surface_images();
        }
    }

    /// Whether the colour buffer keeps its contents across swaps.
    pub fn set_preserved(&self, preserved: bool) {
        self.state.lock().preserved = preserved;
    }

    /// Makes the colour plane one that [`Plane::without_srgb`] can be drawn to through.
    pub(crate) fn allow_linear_view(&self) {
        self.state.lock().needs_linear_view = self.format.color.is_srgb();
    }

    pub(crate) fn format(&self) -> SurfaceFormat {
        self.format
    }

    /// Whether it is a pbuffer, which a texture may be given.
    pub(crate) fn can_be_bound(&self) -> bool {
        self.window.is_none()
    }

    /// The colour of each of a pbuffer's levels.
    pub(crate) fn level_colors(&self) -> Vec<Plane> {
        self.state.lock().levels.iter().map(|level| level.color.clone()).collect()
    }

    /// The actual format of a window's colour, where that is the window's choice.
    pub(crate) fn window_format(&self) -> Option<Format> {
        self.window.as_ref()?.image_format().filter(|&format| self.format.fits_in(format))
    }

    /// Grows whenever the planes may have changed.
    #[inline]
    pub(crate) fn generation(&self) -> u64 {
        self.generation.load(Ordering::Relaxed)
    }

    /// False, unless this is a window between frames. Beginning one would fix its size, which the program may be
    /// about to change. Depth and stencil have been discarded already.
    pub(crate) fn defer_invalidation(&self, color: Option<Rect>) -> bool {
        let mut state = self.state.lock();
        let is_between_frames = self.window.is_some() && state.back.is_none();
        if is_between_frames && color.is_some() {
            state.invalidated = color;
        }
        is_between_frames
    }

    fn needs_own_color(&self, state: &State, back: &Image) -> bool {
        let suits = self.format.fits_in(back.desc().format) && back.allows_transfers() && back.allows_fetch();
        self.format.samples > 1 || state.preserved || state.needs_linear_view || !suits
    }
}

impl Context {
    /// Acquires the frame's image if that has not happened yet.
    pub fn begin_frame(&mut self, surface: &Surface) -> GlResult {
        self.surface_planes(surface).map(drop)
    }

    /// Resolves the frame into the window's image, and discards what need not outlive it. Does not flush.
    pub fn end_frame(&mut self, surface: &Surface) -> GlResult {
        let SurfacePlanes { color, depth_stencil } = self.surface_planes(surface)?;
        let mut state = surface.state.lock();
        let Some(back) = state.back.take() else { return Ok(()) };
        self.planes_changed(surface);
        if !surface.needs_own_color(&state, &back.image) {
            state.own_color = None;
        }
        if state.needs_opaque_alpha {
            self.make_opaque(&color, depth_stencil.as_ref())?;
        }
        // Discarded before the copy, which would put the pass that drew it out of reach.
        if let Some(depth_stencil) = &depth_stencil {
            self.discard_plane(depth_stencil, Aspects::of(depth_stencil.storage.actual));
        }
        if !color.is_same(&back) {
            self.copy_plane(&color, &back)?;
        }
        if color.samples() > 1 && !state.preserved {
            self.discard_plane(&color, Aspects::COLOR);
        }
        self.recorder.release_targets();
        Ok(())
    }

    pub(crate) fn surface_planes(&mut self, surface: &Surface) -> GlResult<SurfacePlanes> {
        let state = &mut *surface.state.lock();
        let drawn_so_far = state.own_color.clone().or_else(|| state.back.clone());
        if let Some(window) = &surface.window {
            self.fit_to_window(surface, window.as_ref(), state)?;
        }

        if let (Some(old), Some(new)) = (&drawn_so_far, &state.own_color)
            && !old.is_same(new)
            && (state.preserved || new.samples() == 1)
        {
            self.planes_changed(surface);
            self.carry_over(old, new)?;
        }
        let color = state.own_color.as_ref().or(state.back.as_ref()).expect("a pbuffer has one, a window the other");
        if state.invalidated.take().and_then(|area| area.intersection(color.bounds())) == Some(color.bounds()) {
            self.discard_plane(color, Aspects::COLOR);
        }
        Ok(SurfacePlanes { color: color.clone(), depth_stencil: state.depth_stencil.clone() })
    }

    /// Acquires the window's image, and gives the other planes its size and rotation.
    fn fit_to_window(&mut self, surface: &Surface, window: &dyn Window, state: &mut State) -> GlResult {
        let SurfaceFormat { color: format, samples, .. } = surface.format;
        let back = match &state.back {
            Some(back) => back.clone(),
            None => {
                let BackBuffer { image, size, rotation, is_see_through } = window.acquire(&mut self.recorder)?;
                let actual = image.desc().format;
                let desc = PlaneDesc::new(format, Storage::new(format, actual), size);
                let desc = PlaneDesc { transform: SurfaceTransform::window(rotation), ..desc };
                state.size = size;
                state.needs_opaque_alpha = is_see_through && actual.has_alpha() && !format.has_alpha();
                state.back.insert(desc.plane(image)).clone()
            }
        };
        let mut color = PlaneDesc { samples, ..back.desc() };
        if !surface.format.fits_in(back.storage.actual) {
            color.storage = storage_for(&self.device, format)?;
        }
        if state.own_color.is_some() || surface.needs_own_color(state, &back.image) {
            self.fit_plane(&mut state.own_color, color)?;
        }
        if let Some(desc) = surface.format.depth_stencil_desc(&self.device, color)? {
            self.fit_plane(&mut state.depth_stencil, desc)?;
        }
        Ok(())
    }

    /// Keeps the picture where it was on the screen, which is anchored at the top left.
    fn carry_over(&mut self, old: &Plane, new: &Plane) -> GlResult {
        let Size { width, height } = old.size.common(new.size);
        let from = Rect::new(0, (old.size.height - height) as i32, width, height);
        let mapping = Mapping::shift(from, old.size, [0, new.size.height - height]);
        mapping.map_or(Ok(()), |mapping| self.transfer_plane(Transfer::color(old, new, mapping)))
    }

    fn planes_changed(&mut self, surface: &Surface) {
        surface.generation.fetch_add(1, Ordering::Relaxed);
        self.forget_surface_images();
    }
}
