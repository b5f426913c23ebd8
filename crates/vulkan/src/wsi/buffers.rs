//! Windows that are a ring of dma-bufs, which the program shows by itself.

use std::os::fd::{AsFd, OwnedFd};
use std::sync::Arc;

use glesvk_formats::Format;

use super::{Error, Frame, Result};
use crate::external::{DmaBuf, Fourcc, ImportError};
use crate::{Device, Image, Recorder};

/// The window's side of the ring. A slot keeps its buffer for good.
pub trait BufferQueue: Send {
    fn fourcc(&self) -> Fourcc;

    /// The slot to draw the next frame in. `None` if the program holds them all, or there is no memory.
    fn dequeue(&self) -> Option<usize>;

    fn describe(&self, slot: usize) -> Option<DmaBuf<OwnedFd>>;

    /// The frame's fence is in the dma-buf by now.
    fn queue(&self, slot: usize);
}

struct Slot {
    number: usize,
    image: Arc<Image>,
    /// The number of the last frame that it showed.
    frame: Option<u64>,
}

pub(super) struct BufferRing {
    queue: Box<dyn BufferQueue>,
    pub format: Format,
    slots: Vec<Slot>,
    /// Which of them the frame being drawn is in.
    current: Option<usize>,
    frames: u64,
}

impl BufferRing {
    pub fn new(queue: Box<dyn BufferQueue>, color: Format) -> Result<Self> {
        let (_, stored) = queue.fourcc().rgb().ok_or(Error::NoFormat)?;
        let format = if color.is_srgb() { stored.srgb_twin().ok_or(Error::NoFormat)? } else { stored };
        Ok(Self { queue, format, slots: Vec::new(), current: None, frames: 0 })
    }

    pub fn acquire(&mut self, device: &Arc<Device>) -> Result<Frame> {
        self.current = None;
        let number = self.queue.dequeue().ok_or(Error::NoBuffer)?;
        let index = match self.slots.iter().position(|slot| slot.number == number) {
            Some(index) => index,
            None => {
                self.slots.push(Slot { number, image: self.import(device, number)?, frame: None });
                self.slots.len() - 1
            }
        };
        self.current = Some(index);
        let is_see_through = self.queue.fourcc().rgb().is_some_and(|(shown, _)| shown.has_alpha());
        Ok(Frame { image: self.slots[index].image.clone(), quarter_turns: 0, is_see_through })
    }

    fn import(&self, device: &Arc<Device>, slot: usize) -> Result<Arc<Image>> {
        let dma_buf = self.queue.describe(slot).ok_or(Error::NoBuffer)?;
        let borrowed = dma_buf.try_map(|descriptor| Result::Ok(descriptor.as_fd()))?;
        borrowed.import_to_draw(device, self.format).map_err(|error| match error {
            ImportError::Device(error) => error.into(),
            refusal => {
                log::error!("cannot draw to the window's buffer: {refusal}");
                Error::CannotPresent
            }
        })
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

    pub fn present(&mut self, recorder: &mut Recorder) -> Result {
        let drawn = self.current.take();
        recorder.publish().inspect_err(|_| self.forget_contents())?;
        if let Some(slot) = drawn.map(|index| &mut self.slots[index]) {
            slot.frame = Some(self.frames);
            self.frames += 1;
            self.queue.queue(slot.number);
        }
        Ok(())
    }
}
