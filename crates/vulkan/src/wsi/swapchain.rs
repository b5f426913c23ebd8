//! One swapchain, with the semaphores that order acquiring, drawing and presenting.

use std::sync::Arc;
use std::time::Duration;

use ash::{khr, vk};
use glesvk_formats::Format;

use super::surface::Surface;
use super::{FrameRequest, Result};
use crate::{Device, Image, ImageDesc, Recorder, Serial};

/// A hidden window may never give an image back. The frame is then drawn off screen.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(2);

/// By clockwise quarter turns.
const ROTATIONS: [vk::SurfaceTransformFlagsKHR; 4] = [
    vk::SurfaceTransformFlagsKHR::IDENTITY,
    vk::SurfaceTransformFlagsKHR::ROTATE_90,
    vk::SurfaceTransformFlagsKHR::ROTATE_180,
    vk::SurfaceTransformFlagsKHR::ROTATE_270,
];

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
    frames: u64,
    /// What it was built for. `None` once it no longer suits the window.
    pub request: Option<FrameRequest>,
    pub quarter_turns: usize,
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

        // With a third image, the next frame need not wait for the display.
        let most_images = if capabilities.max_image_count == 0 { u32::MAX } else { capabilities.max_image_count };
        let usage = vk::ImageUsageFlags::COLOR_ATTACHMENT
            | vk::ImageUsageFlags::TRANSFER_SRC
            | vk::ImageUsageFlags::TRANSFER_DST
            | vk::ImageUsageFlags::SAMPLED;
        // Frames are never drawn mirrored, so a display that wants that is left to do it.
        let upright = rotation.is_none() && capabilities.supported_transforms.contains(ROTATIONS[0]);
        let present_mode =
            if request.synchronized { vk::PresentModeKHR::FIFO } else { surface.unsynchronized_mode()? };
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(surface.raw)
            .min_image_count(capabilities.min_image_count.max(3).min(most_images))
            .image_format(format.info().vk)
            .image_color_space(vk::ColorSpaceKHR::SRGB_NONLINEAR)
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
            frames: 0,
            request: Some(request),
            quarter_turns,
        };
        swapchain.create_slots(ImageDesc::plain(format, extent.width, extent.height))?;
        Ok(Some(swapchain))
    }

    fn create_slots(&mut self, desc: ImageDesc) -> Result {
        let device = &self.device;
        // SAFETY: the device is alive.
        let semaphore = || unsafe { device.raw.create_semaphore(&vk::SemaphoreCreateInfo::default(), None) };
        self.spare = semaphore()?;
        // SAFETY: the swapchain is alive.
        for (index, raw) in unsafe { self.functions.get_swapchain_images(self.raw) }?.into_iter().enumerate() {
            let image = Image::from_swapchain(device, raw, desc);
            let null = vk::Semaphore::null();
            // The slot comes first, so that a failure leaves no semaphore without an owner.
            self.slots.push(Slot { image, acquired: null, drawn: null, serial: Serial::default(), frame: None });
            self.slots[index].acquired = semaphore()?;
            self.slots[index].drawn = semaphore()?;
        }
        Ok(())
    }

    /// `None` if no image came. Unless the wait timed out, the swapchain then needs rebuilding.
    pub fn acquire(&mut self) -> Result<Option<Arc<Image>>> {
        let timeout = ACQUIRE_TIMEOUT.as_nanos() as u64;
        // SAFETY: nothing is pending on the spare semaphore.
        let acquired = unsafe { self.functions.acquire_next_image(self.raw, timeout, self.spare, vk::Fence::null()) };
        let index = match acquired {
            Ok((index, suboptimal)) => {
                self.note_suboptimal(suboptimal);
                index as usize
            }
            Err(vk::Result::TIMEOUT | vk::Result::NOT_READY) => return Ok(None),
            Err(error) => return self.give_up(error).map(|()| None),
        };
        let slot = &mut self.slots[index];
        std::mem::swap(&mut slot.acquired, &mut self.spare);
        slot.image.set_acquire_semaphore(slot.acquired);
        self.current = Some(index);
        // The old semaphore is the next spare. An image that has been shown and returned was drawn long ago.
        self.device.wait_for(slot.serial, None)?;
        Ok(Some(slot.image.clone()))
    }

    /// A suboptimal swapchain still shows this frame, and is rebuilt for the next.
    fn note_suboptimal(&mut self, suboptimal: bool) {
        if suboptimal {
            self.request = None;
        }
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

    /// Submits the frame being drawn and shows it. No `damage` means that everything may have changed.
    pub fn present(&mut self, recorder: &mut Recorder, damage: &[vk::RectLayerKHR]) -> Result {
        let Some(index) = self.current else { return Ok(()) };
        let follows_another = self.slots.iter().any(|slot| slot.frame.is_some());
        let slot = &mut self.slots[index];
        slot.serial = recorder.flush_for_present(&slot.image, slot.drawn)?;
        slot.frame = Some(self.frames);
        self.frames += 1;
        self.current = None;

        let (semaphores, swapchains, indices) = ([slot.drawn], [self.raw], [index as u32]);
        let mut info =
            vk::PresentInfoKHR::default().wait_semaphores(&semaphores).swapchains(&swapchains).image_indices(&indices);
        let regions = [vk::PresentRegionKHR::default().rectangles(damage)];
        let mut regions = vk::PresentRegionsKHR::default().regions(&regions);
        if self.device.caps.incremental_present && follows_another && !damage.is_empty() {
            info = info.push_next(&mut regions);
        }
        // SAFETY: the image is acquired, and the submission that signals the semaphore has been made.
        match self.device.with_queue(|queue| unsafe { self.functions.queue_present(queue, &info) }) {
            Ok(suboptimal) => {
                self.note_suboptimal(suboptimal);
                Ok(())
            }
            Err(error) => self.give_up(error),
        }
    }
}

impl Drop for Swapchain {
    /// The `Image`s may live on in finished batches and in caches, but none is used again without being acquired.
    fn drop(&mut self) {
        // An acquisition that nothing waited for may still be about to signal its semaphore.
        let unused: Vec<_> = self.slots.iter().filter_map(|slot| slot.image.state.acquired.lock().take()).collect();
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; unused.len()];
        let queue = self.device.queue.lock();
        // SAFETY: the queue is ours while locked, and once it is idle nothing uses these objects. That also holds
        // if a call fails because the device is lost.
        unsafe {
            if !unused.is_empty() {
                let _ = self
                    .device
                    .submit(&queue, vk::SubmitInfo::default().wait_semaphores(&unused).wait_dst_stage_mask(&stages));
            }
            // Only the second wait covers presenting, but it may fail for want of memory.
            let _ = self.device.wait_for(self.device.queue.last_submitted(), None);
            let _ = self.device.raw.queue_wait_idle(*queue).map_err(|error| self.device.note_error(error));
            drop(queue);
            self.functions.destroy_swapchain(self.raw, None);
            for semaphore in self.slots.iter().flat_map(|slot| [slot.acquired, slot.drawn]).chain([self.spare]) {
                self.device.raw.destroy_semaphore(semaphore, None);
            }
        }
    }
}
