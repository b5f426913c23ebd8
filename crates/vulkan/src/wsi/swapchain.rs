//! One swapchain, with the semaphores that order acquiring, drawing and presenting.

use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::{khr, vk};
use glesvk_formats::Format;
use parking_lot::Mutex;

use super::surface::Surface;
use super::{Frame, FrameRequest, Hints, Result};
use crate::submitter::Presentation;
use crate::{Device, Image, ImageDesc, Recorder, Serial};

/// How long to wait for an image before looking whether the window is still there.
const ACQUIRE_TIMEOUT: Duration = Duration::from_millis(500);

/// By clockwise quarter turns.
const ROTATIONS: [vk::SurfaceTransformFlagsKHR; 4] = [
    vk::SurfaceTransformFlagsKHR::IDENTITY,
    vk::SurfaceTransformFlagsKHR::ROTATE_90,
    vk::SurfaceTransformFlagsKHR::ROTATE_180,
    vk::SurfaceTransformFlagsKHR::ROTATE_270,
];

/// Where the submission thread leaves the result of a presentation.
type Outcome = Arc<Mutex<Option<VkResult<bool>>>>;

struct Slot {
    image: Arc<Image>,
    /// Signalled when the image was last acquired, and free again once `serial` completes.
    acquired: vk::Semaphore,
    /// Signalled when drawing is done. Only the image's next acquisition shows that presenting has waited for it.
    drawn: vk::Semaphore,
    serial: Serial,
    /// The number of the last frame that it showed.
    frame: Option<u64>,
}

pub struct Swapchain {
    raw: vk::SwapchainKHR,
    functions: khr::swapchain::Device,
    device: Arc<Device>,
    slots: Vec<Slot>,
    /// For the next acquisition, whose image is not known in advance.
    spare: vk::Semaphore,
    /// The slot of the frame being drawn.
    current: Option<usize>,
    /// The slot that was acquired for the next frame while the last was still waiting to be presented.
    next: Option<usize>,
    /// How many images the program may hold at once without risk of starving the display.
    spare_images: usize,
    /// The frame that the submission thread may still have to present. Until it has, the swapchain is its to use.
    presenting: Option<(Serial, Outcome)>,
    frames: u64,
    /// What it was built for. `None` once it no longer suits the window.
    pub request: Option<FrameRequest>,
    quarter_turns: usize,
    is_see_through: bool,
    /// The surface's transform and size when it was built.
    built_for: (vk::SurfaceTransformFlagsKHR, vk::Extent2D),
    fit: Fit,
}

/// What the driver has said of a swapchain that still works.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    /// No frame has been presented yet.
    Untried,
    Optimal,
    NoLongerOptimal,
    /// Suboptimal from its first frame, as on a mirrored display. Another like it would be no better.
    NeverOptimal,
}

/// The first mode on offer. With `blended`, the compositor should heed the image's alpha.
fn composite_alpha(supported: vk::CompositeAlphaFlagsKHR, blended: bool) -> vk::CompositeAlphaFlagsKHR {
    use vk::CompositeAlphaFlagsKHR as Alpha;
    let best = if blended { Alpha::PRE_MULTIPLIED } else { Alpha::OPAQUE };
    let modes = [best, Alpha::OPAQUE, Alpha::INHERIT, Alpha::PRE_MULTIPLIED];
    modes.into_iter().find(|&mode| supported.contains(mode)).unwrap_or(Alpha::POST_MULTIPLIED)
}

impl Swapchain {
    /// `None` if the window has no area. `old` is retired, even on failure.
    pub fn new(
        surface: &Surface,
        format: Format,
        blended: bool,
        request: FrameRequest,
        old: Option<&Self>,
    ) -> Result<Option<Self>> {
        let capabilities = surface.capabilities()?;
        let (min, max) = (capabilities.min_image_extent, capabilities.max_image_extent);
        let rotation = ROTATIONS.iter().position(|&rotation| rotation == capabilities.current_transform);
        let quarter_turns = rotation.unwrap_or(0);
        let [width, height] = if quarter_turns % 2 == 1 { [request.size[1], request.size[0]] } else { request.size };
        let extent =
            vk::Extent2D { width: width.max(min.width).min(max.width), height: height.max(min.height).min(max.height) };
        if extent.width == 0 || extent.height == 0 {
            return Ok(None);
        }

        // With a third image, the next frame need not wait for the display, and with a spare one not for the last
        // frame to be presented.
        let most_images = if capabilities.max_image_count == 0 { u32::MAX } else { capabilities.max_image_count };
        let usage = vk::ImageUsageFlags::COLOR_ATTACHMENT
            | vk::ImageUsageFlags::TRANSFER_SRC
            | vk::ImageUsageFlags::TRANSFER_DST
            | vk::ImageUsageFlags::INPUT_ATTACHMENT
            | vk::ImageUsageFlags::SAMPLED;
        // Frames are never drawn mirrored, so a display that wants that is left to do it.
        let upright = rotation.is_none() && capabilities.supported_transforms.contains(ROTATIONS[0]);
        let present_mode =
            if request.synchronized { vk::PresentModeKHR::FIFO } else { surface.unsynchronized_mode()? };
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(surface.raw)
            .min_image_count((capabilities.min_image_count + 1).max(3).min(most_images))
            .image_format(format.info().vk)
            .image_color_space(surface.color_space)
            .image_extent(extent)
            .image_array_layers(1)
            .image_usage(usage & capabilities.supported_usage_flags)
            .pre_transform(if upright { ROTATIONS[0] } else { capabilities.current_transform })
            .composite_alpha(composite_alpha(capabilities.supported_composite_alpha, blended))
            .present_mode(present_mode)
            // GL can read back covered pixels, and a buffer's age promises all of them.
            .clipped(false)
            .old_swapchain(old.map_or(vk::SwapchainKHR::null(), |old| old.raw));

        let device = surface.device.clone();
        let functions = khr::swapchain::Device::new(&device.adapter.instance.raw, &device.raw);
        // SAFETY: everything is within the surface's capabilities, and `old` was not yet retired.
        let raw = unsafe { functions.create_swapchain(&info, None) }?;
        let mut swapchain = Self {
            raw,
            functions,
            device,
            slots: Vec::new(),
            spare: vk::Semaphore::null(),
            current: None,
            next: None,
            spare_images: 0,
            presenting: None,
            frames: 0,
            request: Some(request),
            quarter_turns,
            is_see_through: info.composite_alpha != vk::CompositeAlphaFlagsKHR::OPAQUE,
            built_for: (capabilities.current_transform, capabilities.current_extent),
            fit: Fit::Untried,
        };
        swapchain.create_slots(ImageDesc::plain(format, extent.width, extent.height), info.image_usage)?;
        swapchain.spare_images = swapchain.slots.len().saturating_sub(capabilities.min_image_count as usize);
        Ok(Some(swapchain))
    }

    fn create_slots(&mut self, desc: ImageDesc, usage: vk::ImageUsageFlags) -> Result {
        let device = &self.device;
        // SAFETY: the device is alive.
        let semaphore = || unsafe { device.raw.create_semaphore(&vk::SemaphoreCreateInfo::default(), None) };
        self.spare = semaphore()?;
        // SAFETY: the swapchain is alive.
        for (index, raw) in unsafe { self.functions.get_swapchain_images(self.raw) }?.into_iter().enumerate() {
            let image = Image::from_swapchain(device, raw, desc, usage);
            let null = vk::Semaphore::null();
            // The slot comes first, so that a failure leaves no semaphore without an owner.
            self.slots.push(Slot { image, acquired: null, drawn: null, serial: Serial::default(), frame: None });
            self.slots[index].acquired = semaphore()?;
            self.slots[index].drawn = semaphore()?;
        }
        Ok(())
    }

    /// Whether the next frame can use it, and a new swapchain would be no better.
    pub fn suits(&self, surface: &Surface, request: FrameRequest) -> bool {
        let is_unchanged =
            |now: vk::SurfaceCapabilitiesKHR| (now.current_transform, now.current_extent) == self.built_for;
        self.request == Some(request)
            && !self.is_drawing()
            && match self.fit {
                Fit::Untried | Fit::Optimal => true,
                Fit::NoLongerOptimal => false,
                Fit::NeverOptimal => surface.capabilities().is_ok_and(is_unchanged),
            }
    }

    /// `None` if the swapchain needs rebuilding.
    pub fn acquire(&mut self, window_exists: impl Fn() -> bool) -> Result<Option<Frame>> {
        self.current = self.next.take();
        while self.current.is_none() {
            self.current = self.acquire_slot(ACQUIRE_TIMEOUT)?;
            match self.current {
                None if self.request.is_none() => break,
                None if self.device.is_lost() => self.give_up(vk::Result::ERROR_DEVICE_LOST)?,
                None if !window_exists() => self.give_up(vk::Result::ERROR_SURFACE_LOST_KHR)?,
                _ => {}
            }
        }
        let Self { quarter_turns, is_see_through, .. } = *self;
        Ok(self.current.map(|index| Frame { image: self.slots[index].image.clone(), quarter_turns, is_see_through }))
    }

    fn acquire_slot(&mut self, timeout: Duration) -> Result<Option<usize>> {
        self.finish_presenting()?;
        let timeout = timeout.as_nanos() as u64;
        // SAFETY: nothing is pending on the spare semaphore.
        let acquired = unsafe { self.functions.acquire_next_image(self.raw, timeout, self.spare, vk::Fence::null()) };
        let index = match acquired {
            Ok((index, suboptimal)) => {
                if suboptimal {
                    self.note_suboptimal();
                }
                index as usize
            }
            Err(vk::Result::TIMEOUT | vk::Result::NOT_READY) => return Ok(None),
            Err(error) => return self.give_up(error).map(|()| None),
        };
        let slot = &mut self.slots[index];
        std::mem::swap(&mut slot.acquired, &mut self.spare);
        slot.image.set_acquire_semaphore(slot.acquired);
        // The old semaphore is the next spare. An image that has been shown and returned was drawn long ago.
        self.device.wait_for(slot.serial, None)?;
        Ok(Some(index))
    }

    fn note_suboptimal(&mut self) {
        self.fit = match self.fit {
            Fit::Untried | Fit::NeverOptimal => Fit::NeverOptimal,
            Fit::Optimal | Fit::NoLongerOptimal => Fit::NoLongerOptimal,
        };
    }

    /// Marks the swapchain for rebuilding, which is all that being out of date calls for.
    fn give_up(&mut self, error: vk::Result) -> Result {
        self.request = None;
        match error {
            vk::Result::ERROR_OUT_OF_DATE_KHR => Ok(()),
            _ => Err(self.device.note_error(error).into()),
        }
    }

    pub fn is_drawing(&self) -> bool {
        self.current.is_some()
    }

    pub fn image_age(&self) -> u32 {
        self.current.and_then(|index| self.slots[index].frame).map_or(0, |frame| (self.frames - frame) as u32)
    }

    /// After a frame that was drawn elsewhere, the program's idea of what these images missed would be wrong.
    pub fn forget_contents(&mut self) {
        self.slots.iter_mut().for_each(|slot| slot.frame = None);
    }

    /// Submits the frame being drawn and shows it.
    pub fn present(&mut self, recorder: &mut Recorder, mut hints: Hints) -> Result {
        let may_defer = hints.may_defer;
        let Some(index) = self.current else { return Ok(()) };
        let mut earlier = self.finish_presenting();
        if may_defer && recorder.is_worth_deferring() && self.spare_images > 0 && self.request.is_some() {
            // If no image is free the display is what holds the program back, and there is time to wait later.
            earlier = earlier.and(self.acquire_slot(Duration::ZERO).map(|next| self.next = next));
        }
        let follows_another = self.slots.iter().any(|slot| slot.frame.is_some());
        if !self.device.caps.incremental_present || !follows_another {
            hints.damage.clear();
        }
        hints.time = hints.time.filter(|_| self.device.sharing().present_times);
        let (functions, raw, drawn) = (self.functions.clone(), self.raw, self.slots[index].drawn);
        let outcome = Arc::new(Mutex::new(None));
        let report = outcome.clone();
        let show = move |queue: crate::Result<vk::Queue>| {
            // SAFETY: the queue and the swapchain are this job's alone, and its batch signals the semaphore.
            *report.lock() =
                queue.ok().map(|queue| unsafe { show(&functions, queue, raw, index as u32, drawn, &hints) });
        };
        let slot = &mut self.slots[index];
        let (serial, flushed) =
            recorder.flush_and_present(&slot.image, Presentation { rendered: drawn, show: Box::new(show) });
        (slot.serial, slot.frame) = (serial, Some(self.frames));
        self.frames += 1;
        (self.current, self.presenting) = (None, Some((serial, outcome)));
        if !may_defer || self.device.submitter.has_handled(serial) {
            earlier = earlier.and(self.finish_presenting());
        }
        earlier.and(Ok(flushed?))
    }

    /// Waits until the last frame has been presented, and takes note of how that went.
    pub fn finish_presenting(&mut self) -> Result {
        let Some((serial, outcome)) = self.presenting.take() else { return Ok(()) };
        self.device.submitter.wait_until_handled(serial, Duration::MAX);
        let outcome = outcome.lock().take();
        match outcome {
            Some(Ok(true)) => self.note_suboptimal(),
            Some(Ok(false)) if self.fit == Fit::Untried => self.fit = Fit::Optimal,
            Some(Ok(false)) => {}
            Some(Err(error)) => return self.give_up(error),
            // The frame was dropped, which its recorder reports. Only a new swapchain gets the image back.
            None => self.request = None,
        }
        Ok(())
    }
}

/// # Safety
/// The image is acquired, a submission signals `drawn`, and no other thread is using the queue or the swapchain.
unsafe fn show(
    functions: &khr::swapchain::Device,
    queue: vk::Queue,
    swapchain: vk::SwapchainKHR,
    image: u32,
    drawn: vk::Semaphore,
    hints: &Hints,
) -> VkResult<bool> {
    let (semaphores, swapchains, indices) = ([drawn], [swapchain], [image]);
    let mut info =
        vk::PresentInfoKHR::default().wait_semaphores(&semaphores).swapchains(&swapchains).image_indices(&indices);
    let rectangle = |&[x, y, width, height]: &[u32; 4]| vk::RectLayerKHR {
        offset: vk::Offset2D { x: x as i32, y: y as i32 },
        extent: vk::Extent2D { width, height },
        layer: 0,
    };
    let damage: Vec<_> = hints.damage.iter().map(rectangle).collect();
    let regions = [vk::PresentRegionKHR::default().rectangles(&damage)];
    let mut regions = vk::PresentRegionsKHR::default().regions(&regions);
    if !damage.is_empty() {
        info = info.push_next(&mut regions);
    }
    // Zero would mean no time at all, and a video's first frame often has it.
    let time = hints.time.map(|time| vk::PresentTimeGOOGLE::default().desired_present_time(time.max(1)));
    let mut times = vk::PresentTimesInfoGOOGLE::default().times(time.as_slice());
    if time.is_some() {
        info = info.push_next(&mut times);
    }
    // SAFETY: the caller's promise.
    unsafe { functions.queue_present(queue, &info) }
}

impl Drop for Swapchain {
    /// The `Image`s may live on in finished batches and in caches, but none is used again without being acquired.
    fn drop(&mut self) {
        // Only the wait that follows covers presenting, but it may fail for want of memory.
        let _ = self.device.wait_for(self.device.submitter.last_issued(), None);
        let _ = self.finish_presenting();
        // An acquisition that nothing waited for may still be about to signal its semaphore.
        let unused: Vec<_> = self.slots.iter().filter_map(|slot| slot.image.state.acquired.lock().take()).collect();
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; unused.len()];
        let queue = self.device.queue.lock();
        // SAFETY: the queue is ours while locked, and once it is idle nothing uses these objects. That also holds
        // if a call fails because the device is lost.
        unsafe {
            if !unused.is_empty() && !self.device.is_lost() {
                let info = vk::SubmitInfo::default().wait_semaphores(&unused).wait_dst_stage_mask(&stages);
                let _ = self.device.raw.queue_submit(*queue, &[info], vk::Fence::null());
            }
            let _ = self.device.raw.queue_wait_idle(*queue).map_err(|error| self.device.note_error(error));
            drop(queue);
            self.functions.destroy_swapchain(self.raw, None);
            for semaphore in self.slots.iter().flat_map(|slot| [slot.acquired, slot.drawn]).chain([self.spare]) {
                self.device.raw.destroy_semaphore(semaphore, None);
            }
        }
    }
}
