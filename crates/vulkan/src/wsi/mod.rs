//! Showing frames in a window. A frame always gets an image: the swapchain's, or a stand-in if none can be had.

mod buffers;
mod surface;
mod swapchain;

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk;
pub use ash::vk::ColorSpaceKHR as ColorSpace;
use glesvk_formats::Format;
use raw_window_handle::{RawDisplayHandle, RawWindowHandle};

pub use self::buffers::BufferQueue;
use self::buffers::BufferRing;
use self::surface::Surface;
use self::swapchain::Swapchain;
use crate::{Aspects, BufferBytes, Device, Image, ImageDesc, Recorder, Region, Serial};

/// How many finished frames the GPU may be behind when a swap returns.
const FRAMES_IN_FLIGHT: usize = 2;
/// A window that is being dragged to a new size can outdate a swapchain while it is built, and again at once.
const ATTEMPTS_PER_FRAME: usize = 4;

pub type Result<T = ()> = std::result::Result<T, Error>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the Vulkan device cannot present to this window")]
    CannotPresent,
    #[error("the window has no format that suits the config and colour space")]
    NoFormat,
    #[error("the window is in use by another surface or API")]
    WindowInUse,
    #[error("the window changed while its swapchain was being built")]
    OutOfDate,
    #[error("the program holds all of the window's buffers, or there is no memory for another")]
    NoBuffer,
    #[error(transparent)]
    Device(#[from] crate::Error),
}

impl From<vk::Result> for Error {
    fn from(result: vk::Result) -> Self {
        match result {
            vk::Result::ERROR_NATIVE_WINDOW_IN_USE_KHR => Self::WindowInUse,
            vk::Result::ERROR_OUT_OF_DATE_KHR => Self::OutOfDate,
            _ => Self::Device(result.into()),
        }
    }
}

/// Where frames go.
pub enum Target {
    Surface(RawDisplayHandle, RawWindowHandle),
    Buffers(Box<dyn BufferQueue>),
}

/// What is known of a frame besides its pixels.
pub struct Hints {
    /// The x, y, width and height of each part of the image that changed. Without any, all may have.
    pub damage: Vec<[u32; 4]>,
    /// When to show it, in nanoseconds of the monotonic clock.
    pub time: Option<u64>,
    /// The submission thread may present it after the swap returns.
    pub may_defer: bool,
}

/// What the next frame should be like. A change rebuilds the swapchain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameRequest {
    /// The window's width and height, before any rotation.
    pub size: [u32; 2],
    /// Whether presenting waits for the display's refresh.
    pub synchronized: bool,
}

pub struct Frame {
    pub image: Arc<Image>,
    /// How far clockwise the picture must be turned in the image.
    pub quarter_turns: usize,
    /// Whether the compositor may heed the image's alpha.
    pub is_see_through: bool,
}

pub struct Presenter {
    /// Declared before `surface`, which it must not outlive.
    swapchain: Option<Swapchain>,
    /// A presenter has this or `buffers`, until it is closed.
    surface: Option<Surface>,
    buffers: Option<BufferRing>,
    color_space: ColorSpace,
    device: Arc<Device>,
    format: Format,
    blended: bool,
    /// Every frame is drawn to the stand-in, and the caller shows it.
    is_off_screen: bool,
    stand_in: Option<Arc<Image>>,
    /// Why the frame being drawn cannot be shown.
    failure: Option<Error>,
    in_flight: VecDeque<Serial>,
}

impl Presenter {
    /// The swapchain waits for the first frame, by when the swap interval and the size have often changed.
    ///
    /// # Safety
    /// The handles stay valid until the presenter is closed or dropped.
    pub unsafe fn new(device: &Arc<Device>, target: Target, color: Format, color_space: ColorSpace) -> Result<Self> {
        let (format, surface, buffers) = match target {
            Target::Surface(display, window) => {
                // SAFETY: the caller vouches for the handles.
                let surface = unsafe { Surface::new(device, display, window, color_space) }?;
                (surface.closest_format(color)?, Some(surface), None)
            }
            Target::Buffers(queue) => BufferRing::new(queue, color).map(|ring| (ring.format, None, Some(ring)))?,
        };
        Ok(Self {
            swapchain: None,
            format,
            surface,
            buffers,
            color_space,
            device: device.clone(),
            blended: color.has_alpha(),
            is_off_screen: false,
            stand_in: None,
            failure: None,
            in_flight: VecDeque::new(),
        })
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// The size that the Vulkan surface has just now, if it has one of its own.
    pub fn current_size(&self) -> Option<[u32; 2]> {
        let vk::Extent2D { width, height } = self.surface.as_ref()?.capabilities().ok()?.current_extent;
        (width != u32::MAX).then_some([width, height])
    }

    /// Leaves showing frames to the caller, who gets each from [`Self::read_frame`].
    pub fn keep_off_screen(&mut self) {
        self.is_off_screen = true;
    }

    /// Waits for a frame that is kept off screen, and gives its pixels.
    pub fn read_frame(&self, recorder: &mut Recorder) -> crate::Result<Option<BufferBytes>> {
        let image = self.stand_in.as_ref().filter(|_| self.is_off_screen);
        image.map(|image| recorder.read_image(Region::whole_level(image, 0), Aspects::COLOR)).transpose()
    }

    /// Lets go of the window for good. Any commands that draw to the current frame must have been flushed.
    pub fn close(&mut self) {
        self.swapchain = None;
        self.surface = None;
        self.buffers = None;
    }

    /// Replaces a lost Vulkan surface, whose window may well still be there. On failure the presenter is closed.
    ///
    /// # Safety
    /// As for [`Self::new`].
    pub unsafe fn reopen(&mut self, target: Target) {
        self.close();
        if let Target::Surface(display, window) = target {
            // SAFETY: the caller vouches for the handles.
            self.surface = unsafe { Surface::new(&self.device, display, window, self.color_space) }.ok();
        }
    }

    /// Begins a frame. Trouble with the window is reported by `present`, and the next frame tries again.
    ///
    /// Waits for an image for as long as `window_exists`.
    pub fn acquire(&mut self, request: FrameRequest, window_exists: impl Fn() -> bool) -> crate::Result<Frame> {
        self.failure = match self.acquire_from_window(request, window_exists) {
            Ok(Some(frame)) => {
                (self.stand_in, self.failure) = (None, None);
                return Ok(frame);
            }
            Ok(None) => None,
            Err(Error::Device(crate::Error::DeviceLost)) => {
                return Err(self.device.note_error(vk::Result::ERROR_DEVICE_LOST));
            }
            Err(error) => Some(error),
        };
        if let Some(swapchain) = &mut self.swapchain {
            swapchain.forget_contents();
        }
        self.buffers.iter_mut().for_each(BufferRing::forget_contents);
        let largest = self.device.caps.limits.max_image_dimension2_d;
        let [width, height] = request.size.map(|side| side.clamp(1, largest));
        let desc = ImageDesc::plain(self.format, width, height);
        let image = match self.stand_in.take().filter(|image| *image.desc() == desc) {
            Some(image) => image,
            None => Image::new(&self.device, desc)?,
        };
        Ok(Frame { image: self.stand_in.insert(image).clone(), quarter_turns: 0, is_see_through: self.is_off_screen })
    }

    fn acquire_from_window(
        &mut self,
        request: FrameRequest,
        window_exists: impl Fn() -> bool,
    ) -> Result<Option<Frame>> {
        if let Some(buffers) = &mut self.buffers {
            return buffers.acquire(&self.device).map(Some);
        }
        let surface = self.surface.as_ref().ok_or(crate::Error::SurfaceLost)?;
        if request.size.contains(&0) || self.is_off_screen {
            return Ok(None);
        }
        for _ in 0..ATTEMPTS_PER_FRAME {
            if !self.swapchain.as_ref().is_some_and(|swapchain| swapchain.suits(surface, request)) {
                let mut old = self.swapchain.take();
                old.as_mut().map_or(Ok(()), Swapchain::finish_presenting)?;
                self.swapchain = match Swapchain::new(surface, self.format, self.blended, request, old.as_ref()) {
                    Err(Error::OutOfDate) => continue,
                    built => built?,
                };
            }
            let Some(swapchain) = &mut self.swapchain else { break };
            if let Some(frame) = swapchain.acquire(&window_exists)? {
                return Ok(Some(frame));
            }
        }
        Ok(None)
    }

    /// Whether the frame being drawn is in one of the window's images, and so will be shown.
    pub fn has_window_image(&self) -> bool {
        self.swapchain.as_ref().is_some_and(Swapchain::is_drawing)
            || self.buffers.as_ref().is_some_and(BufferRing::is_drawing)
    }

    /// Whether the swapchain no longer suits the window, so that the last frame may not have been shown.
    pub fn is_outdated(&self) -> bool {
        self.swapchain.as_ref().is_none_or(|swapchain| swapchain.request.is_none())
    }

    /// How many frames ago the current image's contents were shown, or zero if they are undefined.
    pub fn image_age(&self) -> u32 {
        self.swapchain
            .as_ref()
            .map(Swapchain::image_age)
            .or(self.buffers.as_ref().map(BufferRing::image_age))
            .unwrap_or(0)
    }

    /// Ends the frame.
    pub fn present(&mut self, recorder: &mut Recorder, hints: Hints) -> Result {
        match (self.swapchain.as_mut().filter(|swapchain| swapchain.is_drawing()), &mut self.buffers) {
            (Some(swapchain), _) => swapchain.present(recorder, hints)?,
            (_, Some(buffers)) => buffers.present(recorder)?,
            _ => recorder.flush()?,
        }
        self.in_flight.push_back(recorder.last_serial());
        if self.in_flight.len() > FRAMES_IN_FLIGHT
            && let Some(oldest) = self.in_flight.pop_front()
        {
            self.device.wait_for(oldest, None)?;
        }
        self.failure.take().map_or(Ok(()), Err)
    }
}
