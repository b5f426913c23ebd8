//! Records one context's work into our own command stream, and submits it.

mod bindings;
mod descriptors;
mod draw;
mod fingerprint;
mod label;
mod lookup;
mod pass;
mod predicting_map;
mod query;
mod ring;
mod submit;
mod transfer;

use std::collections::VecDeque;
use std::ffi::CString;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::Ordering;

pub use bindings::BufferRange;
pub use pass::Bindings;
pub use ring::StreamSlice;
pub use submit::CpuAccess;

use crate::stream::{Batch, BufferPlace, Command, Label, Op, Pass, Spares, Transfer};
use crate::usage::Position;
use crate::{Buffer, BufferUse, Counters, Device, Error, Image, ImageDesc, RenderTargets, Result, Serial};

/// Something that a program made us do, which costs more than it could know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlowPath {
    TransferBrokePass,
    FeedbackLoop,
    CaptureBrokePass,
    WaitedForBuffer,
    WaitedForQuery,
}

impl fmt::Display for SlowPath {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::TransferBrokePass => "the render pass was split, because an upload or copy touched something it uses",
            Self::FeedbackLoop => "a texture was copied, because it is sampled while attached to the framebuffer",
            Self::CaptureBrokePass => "the render pass was split, because it also uses a transform feedback buffer",
            Self::WaitedForBuffer => "the CPU waited for the GPU to finish with data that it needs",
            Self::WaitedForQuery => "the CPU waited for the GPU, because a query's result was not available yet",
        })
    }
}

pub struct Recorder {
    device: Arc<Device>,
    /// The work since the last flush.
    batch: Batch,
    position: Position,
    /// A draw may go straight on while the batch has fewer commands. Zero sends it through `open_pass`'s slow path.
    command_limit: usize,
    /// The open pass. It joins the batch's operations when it closes, so transfers recorded meanwhile precede it.
    pass: Option<pass::OpenPass>,
    targets: Option<Arc<RenderTargets>>,
    sampled_images: pass::SampledImages,
    state: draw::DrawState,
    bound: bindings::Bound,
    occlusion: query::Occlusion,
    ring: ring::Ring,
    descriptors: descriptors::DescriptorCache,
    spares: Spares,
    in_flight: VecDeque<Batch>,
    /// Completed batches, kept for their allocations.
    idle: Vec<Batch>,
    last_serial: Serial,
    open_labels: Vec<CString>,
    zeroes_new_storage: bool,
    counters: Counters,
    slow_path: Option<SlowPath>,
}

impl Recorder {
    pub fn new(device: &Arc<Device>) -> Self {
        Self {
            device: device.clone(),
            batch: Batch::new(device),
            position: Position::of_new_recorder(),
            command_limit: 0,
            pass: None,
            targets: None,
            sampled_images: pass::SampledImages::default(),
            state: draw::DrawState::new(device.caps()),
            bound: bindings::Bound::default(),
            occlusion: query::Occlusion::default(),
            ring: ring::Ring::default(),
            descriptors: descriptors::DescriptorCache::default(),
            spares: Spares::default(),
            in_flight: VecDeque::new(),
            idle: Vec::new(),
            last_serial: Serial::default(),
            open_labels: Vec::new(),
            zeroes_new_storage: false,
            counters: Counters::default(),
            slow_path: None,
        }
    }

    /// A recorder whose buffers and uncompressed images start as zeros, even if the work that was to fill them is
    /// dropped.
    pub fn zeroing(device: &Arc<Device>) -> Self {
        let mut recorder = Self::new(device);
        recorder.zeroes_new_storage = true;
        device.zeroes_images.store(true, Ordering::Relaxed);
        recorder
    }

    pub fn device(&self) -> &Arc<Device> {
        &self.device
    }

    pub fn counters(&self) -> &Counters {
        &self.counters
    }

    /// The latest slow path since the last call.
    #[inline]
    pub fn take_slow_path(&mut self) -> Option<SlowPath> {
        self.slow_path.take()
    }

    /// A buffer with undefined contents, recycled if one of this size has been given up. This may flush.
    #[inline]
    pub fn create_buffer(&mut self, size: usize, purpose: BufferUse) -> Result<Arc<Buffer>> {
        if self.batch.is_heavy() {
            self.flush()?;
        }
        self.batch.streamed_bytes += size;
        let buffer = match self.spares.take(size, purpose) {
            Some(buffer) => buffer,
            None => self.reclaiming(|device| Buffer::new(device, size, purpose))?,
        };
        if self.zeroes_new_storage {
            buffer.zero();
        }
        Ok(buffer)
    }

    /// As [`Image::new`], but frees what it can before it gives up. This may flush.
    pub fn create_image(&mut self, desc: ImageDesc) -> Result<Arc<Image>> {
        let image = self.reclaiming(|device| Image::new(device, desc))?;
        image.starts_zeroed.store(self.zeroes_new_storage && !desc.format.is_compressed(), Ordering::Relaxed);
        Ok(image)
    }

    #[cold]
    fn reclaiming<T>(&mut self, create: impl Fn(&Arc<Device>) -> Result<T>) -> Result<T> {
        match create(&self.device) {
            Err(Error::OutOfMemory) => {
                self.flush()?;
                self.free_memory();
                create(&self.device)
            }
            result => result,
        }
    }

    /// Frees all that submitted work and the pools hold. It does not flush, so a draw may be half bound.
    #[cold]
    fn free_memory(&mut self) {
        // A lost device is reported by whatever is tried next.
        let _ = self.wait_for(self.last_serial);
        self.spares.clear();
        self.idle.clear();
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        // Work on shared objects must land even if its context dies first.
        let _ = self.flush();
        let _ = self.device.wait_for(self.last_serial, None);
    }
}
