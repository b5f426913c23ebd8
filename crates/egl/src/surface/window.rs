//! Joins a native window to its Vulkan swapchain, or to its buffers.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::GlResult;
use glesvk_gles::base::transform::{Rect, Rotation, Size, SurfaceTransform};
use glesvk_gles::objects::surface::BackBuffer;
use glesvk_vulkan::wsi::{self, ColorSpace, FrameRequest, Hints, Presenter};
use glesvk_vulkan::{Device, Error, Recorder, Workaround};
use parking_lot::Mutex;

use crate::platform::{NativeWindow, Pacer};
use crate::settings::settings;
use crate::{EglError, EglResult, egl_error};

pub struct Window {
    pub id: usize,
    /// Locked before `state`, and for as long as a swap waits.
    pacer: Mutex<Option<Box<dyn Pacer>>>,
    state: Mutex<State>,
}

struct State {
    /// Declared before `native`, which it must not outlive.
    presenter: Option<Presenter>,
    /// `None` once the surface has let go of the window.
    native: Option<Box<dyn NativeWindow>>,
    /// The last size that the window was seen to have.
    native_size: Size,
    synchronized: bool,
    /// The size of the frame being drawn.
    frame: Option<Size>,
    /// The size of the last frame, if its swap preserved it.
    preserved_frame: Option<Size>,
    rotation: Rotation,
}

impl State {
    /// Call only between frames.
    fn look_at_window(&mut self) {
        match self.native.as_ref().and_then(|native| native.size()) {
            Some(size) => {
                let asks_vulkan = self.native.as_ref().is_some_and(|native| native.takes_size_from_vulkan());
                let better = self.presenter.as_ref().filter(|_| asks_vulkan).and_then(Presenter::current_size);
                self.native_size = better.map_or(size, |[width, height]| Size::new(width, height));
            }
            None => self.close(),
        }
    }

    fn close(&mut self) {
        if let Some(presenter) = &mut self.presenter {
            presenter.close();
        }
        self.native = None;
    }
}

impl From<wsi::Error> for EglError {
    fn from(error: wsi::Error) -> Self {
        match error {
            wsi::Error::WindowInUse | wsi::Error::NoBuffer => egl_error!(BAD_ALLOC, "{error}"),
            wsi::Error::Device(Error::SurfaceLost) => egl_error!(BAD_NATIVE_WINDOW, "{error}"),
            wsi::Error::OutOfDate => egl_error!(BAD_NATIVE_WINDOW, "{error}"),
            wsi::Error::CannotPresent | wsi::Error::NoFormat => egl_error!(BAD_MATCH, "{error}"),
            wsi::Error::Device(error) => error.into(),
        }
    }
}

impl Window {
    pub fn new(native: Box<dyn NativeWindow>) -> EglResult<Self> {
        let (id, pacer) = (native.id(), Mutex::new(native.pacer()?));
        let native_size = native.size().ok_or_else(|| egl_error!(BAD_NATIVE_WINDOW, "the window does not exist"))?;
        let state = State {
            presenter: None,
            native: Some(native),
            native_size,
            synchronized: true,
            frame: None,
            preserved_frame: None,
            rotation: Rotation::None,
        };
        Ok(Self { id, pacer, state: Mutex::new(state) })
    }

    /// Presents through `device` from now on.
    pub fn attach(&self, device: &Arc<Device>, color: Format, color_space: ColorSpace) -> EglResult {
        let mut state = self.state.lock();
        (state.presenter, state.frame, state.preserved_frame) = (None, None, None);
        let native = state.native.as_ref().ok_or_else(|| egl_error!(BAD_NATIVE_WINDOW, "the window is closed"))?;
        // SAFETY: `State` and `close` drop the presenter's surface before the native window.
        let mut presenter = unsafe { Presenter::new(device, native.target(), color, color_space) }?;
        if native.as_translucent().is_some() && device.needs(Workaround::SendTranslucentFrames) {
            presenter.keep_off_screen();
        }
        state.presenter = Some(presenter);
        Ok(())
    }

    /// Frames go to an off-screen image after this.
    pub fn close(&self) {
        self.drop_pacer();
        self.state.lock().close();
    }

    /// The program may close its connection next. One that does so during a swap is beyond help.
    fn drop_pacer(&self) {
        if let Some(mut pacer) = self.pacer.try_lock() {
            *pacer = None;
        }
    }

    /// A frame that has begun is in an image of the swapchain, which must then stay until the surface is released.
    pub fn close_unless_drawing(&self) {
        self.drop_pacer();
        let mut state = self.state.lock();
        if state.frame.is_none() {
            state.close();
        }
    }

    /// A frame keeps the size that it began with. Between frames, this is the size that the next will have.
    pub fn size(&self) -> Size {
        let mut state = self.state.lock();
        state.frame.unwrap_or_else(|| {
            state.look_at_window();
            SurfaceTransform::window(settings().rotation.unwrap_or_default()).size(state.native_size)
        })
    }

    pub fn set_synchronized(&self, synchronized: bool) {
        self.state.lock().synchronized = synchronized;
    }

    pub fn image_age(&self) -> u32 {
        self.state.lock().presenter.as_ref().map_or(0, Presenter::image_age)
    }

    pub fn continues_preserved_frame(&self) -> bool {
        let state = self.state.lock();
        state.frame == state.preserved_frame
    }

    pub fn present(&self, recorder: &mut Recorder, preserved: bool, damage: &[Rect], time: Option<u64>) -> EglResult {
        let mut pacer = self.pacer.lock();
        let flushed = pacer.as_deref_mut().map_or(Ok(()), |pacer| self.keep_pace(pacer, recorder));
        let state = &mut *self.state.lock();
        let frame = state.frame.take();
        state.preserved_frame = frame.filter(|_| preserved);
        // Drivers disagree on which way up damage is in a rotated image, and it is only a hint.
        let upright = frame.filter(|_| state.rotation == Rotation::None);
        let damage = damage.iter().filter_map(|&rect| damaged_texels(rect, upright?)).collect();
        let presenter = state.presenter.as_mut().ok_or(Error::DeviceLost)?;
        if let Some((window, frame)) = state.native.as_ref().and_then(|native| native.as_translucent()).zip(frame)
            && let Some(pixels) = presenter.read_frame(recorder)?
        {
            window.show(SurfaceTransform::window(state.rotation).size(frame), &pixels)?;
        }
        let is_shown = presenter.has_window_image();
        let mut pacer = pacer.as_mut().filter(|_| is_shown && state.synchronized && state.native.is_some());
        // SAFETY: the frame is in one of the window's images, and the program keeps the window until the swap returns.
        pacer.iter_mut().for_each(|pacer| unsafe { pacer.watch_next_frame() });
        let may_defer = state.native.as_ref().is_some_and(|it| it.may_present_later());
        let result = presenter.present(recorder, Hints { damage, time, may_defer });
        if let Some(pacer) = pacer.filter(|_| result.is_err() || presenter.is_outdated()) {
            pacer.forget();
        }
        match (&result, &state.native) {
            (Ok(()), Some(native)) if is_shown => native.presented(state.native_size),
            (Err(wsi::Error::Device(Error::SurfaceLost)), Some(native)) if native.size().is_some() => {
                // SAFETY: as in `attach`.
                unsafe { presenter.reopen(native.target()) };
            }
            _ => {}
        }
        Ok(result.and(flushed.map_err(wsi::Error::from))?)
    }

    /// Waits until the window system wants the frame. No lock is held that another thread could need.
    fn keep_pace(&self, pacer: &mut dyn Pacer, recorder: &mut Recorder) -> glesvk_vulkan::Result {
        let mut flushed = Ok(());
        if self.state.lock().synchronized && pacer.may_wait() {
            // The GPU draws this frame while the last one is on its way to the screen.
            flushed = recorder.flush();
            pacer.wait();
        }
        pacer.forget();
        flushed
    }
}

/// The x, y, width and height in a window's image of the part of `rect` that lies in the frame, if any does.
fn damaged_texels(rect: Rect, frame: Size) -> Option<[u32; 4]> {
    let texels = SurfaceTransform::window(Rotation::None).scissor(rect, frame);
    (!texels.size().is_empty()).then_some([texels.x as u32, texels.y as u32, texels.width, texels.height])
}

impl glesvk_gles::objects::surface::Window for Window {
    fn acquire(&self, recorder: &mut Recorder) -> GlResult<BackBuffer> {
        let state = &mut *self.state.lock();
        if state.frame.is_some() {
            // The last swap failed half way. The swapchain is about to be replaced, so its image's work goes first.
            recorder.flush()?;
        }
        state.look_at_window();
        let Size { width, height } = state.native_size;
        let request = FrameRequest { size: [width, height], synchronized: state.synchronized };
        let exists = || state.native.as_ref().is_some_and(|native| native.size().is_some());
        // Only a failed attempt to leave a lost device leaves no presenter.
        let frame = state.presenter.as_mut().ok_or(Error::DeviceLost)?.acquire(request, exists)?;
        let turns = [Rotation::None, Rotation::Quarter, Rotation::Half, Rotation::ThreeQuarters];
        let rotation = settings().rotation.unwrap_or(turns[frame.quarter_turns]);
        let [width, height, _] = frame.image.desc().extent;
        let size = SurfaceTransform::window(rotation).size(Size::new(width, height));
        (state.frame, state.rotation) = (Some(size), rotation);
        Ok(BackBuffer { image: frame.image, size, rotation, is_see_through: frame.is_see_through })
    }

    fn image_format(&self) -> Option<Format> {
        self.state.lock().presenter.as_ref().map(Presenter::format)
    }
}
