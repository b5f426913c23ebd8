//! Records one context's work into our own command stream, and submits it.

mod bindings;
mod capture;
mod descriptors;
mod dispatch;
mod draw;
mod feedback_loop;
mod fetch;
mod fingerprint;
mod label;
mod lookup;
mod pass;
mod predicting_map;
mod query;
mod read_bytes;
mod ring;
mod staging;
mod storage;
mod submit;
mod transfer;
mod uniforms;

use std::collections::VecDeque;
use std::ffi::CString;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::Ordering;

pub use bindings::{BufferRange, TexelRange};
pub use capture::{CaptureBytes, CaptureCounter, CaptureInputs, CaptureSource};
pub use draw::{Indirect, Instances};
use parking_lot::Mutex;
pub use pass::Bindings;
pub use ring::StreamSlice;
pub use storage::{Resource, StorageImage};
pub use submit::CpuAccess;

use crate::stream::{Batch, BufferPlace, Command, Label, Op, Pass, Pools, Transfer};
use crate::usage::Position;
use crate::{
    Buffer, Counters, Device, Error, Image, ImageDesc, MemoryUse, RenderTargets, Result, Serial, SharedTransfers,
    SplitReason,
};

/// Something that a program made us do, which costs more than it could know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlowPath {
    TransferBrokePass,
    FeedbackLoop,
    CaptureBrokePass,
    ShaderWriteBrokePass,
    WaitedForBuffer,
    WaitedForQuery,
}

impl fmt::Display for SlowPath {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::TransferBrokePass => "the render pass was split, because an upload or copy touched something it uses",
            Self::FeedbackLoop => "a texture was copied, because it is sampled while attached to the framebuffer",
            Self::CaptureBrokePass => "the render pass was split, because it also uses a transform feedback buffer",
            Self::ShaderWriteBrokePass => "the render pass was split, because it uses what one of its shaders writes",
            Self::WaitedForBuffer => "the CPU waited for the GPU to finish with data that it needs",
            Self::WaitedForQuery => "the CPU waited for the GPU, because a query's result was not available yet",
        })
    }
}

pub struct Recorder {
    device: Arc<Device>,
    /// The work since the last flush.
    batch: Box<Batch>,
    shared: Arc<SharedTransfers>,
    /// The program has asked for a flush, which waits for the open pass to end.
    is_flush_due: bool,
    position: Position,
    /// A draw may go straight on while the batch has fewer commands. Zero sends it through `open_pass`'s slow path.
    command_limit: usize,
    /// The open pass. It joins the batch's operations when it closes, so transfers recorded meanwhile precede it.
    pass: Option<pass::OpenPass>,
    targets: Option<Arc<RenderTargets>>,
    dispatch_targets: Arc<RenderTargets>,
    fetched_targets: fetch::FetchedTargets,
    sampled_images: pass::SampledImages,
    read_bytes: read_bytes::ReadBytes,
    /// Why the last pass ended, while the targets are still its own.
    interrupted: Option<SplitReason>,
    snapshots: feedback_loop::Snapshots,
    state: draw::DrawState,
    bound: bindings::Bound,
    /// The descriptors of the last [`Self::bind_storage`], which capture buffers may have to join.
    storage: Vec<descriptors::Descriptor>,
    queries: query::ActiveQueries,
    ring: ring::Ring,
    staging: staging::Staging,
    descriptors: descriptors::DescriptorCache,
    pools: Arc<Mutex<Pools>>,
    /// The serial and the weight of each batch that was not complete when last seen.
    in_flight: VecDeque<(Serial, usize)>,
    last_serial: Serial,
    open_labels: Vec<CString>,
    is_robust: bool,
    counters: Counters,
    slow_path: Option<SlowPath>,
}

impl Recorder {
    /// If it `is_robust`, its draws stay inside their buffers, which start as zeros and so must not be static.
    pub fn new(device: &Arc<Device>, shared: Arc<SharedTransfers>, is_robust: bool) -> Self {
        device.recorders.fetch_add(1, Ordering::Relaxed);
        Self {
            device: device.clone(),
            batch: Batch::new(device),
            shared,
            is_flush_due: false,
            position: Position::of_new_recorder(),
            command_limit: 0,
            pass: None,
            targets: None,
            dispatch_targets: RenderTargets::for_dispatches(),
            fetched_targets: fetch::FetchedTargets::default(),
            sampled_images: pass::SampledImages::default(),
            read_bytes: read_bytes::ReadBytes::default(),
            interrupted: None,
            snapshots: feedback_loop::Snapshots::default(),
            state: draw::DrawState::new(device.caps(), is_robust),
            bound: bindings::Bound::default(),
            storage: Vec::new(),
            queries: query::ActiveQueries::default(),
            ring: ring::Ring::default(),
            staging: staging::Staging::default(),
            descriptors: descriptors::DescriptorCache::default(),
            pools: Arc::default(),
            in_flight: VecDeque::new(),
            last_serial: Serial::default(),
            open_labels: Vec::new(),
            is_robust,
            counters: Counters::default(),
            slow_path: None,
        }
    }

    pub fn device(&self) -> &Arc<Device> {
        &self.device
    }

    pub fn counters(&self) -> Counters {
        Counters { replayed: self.pools.lock().replayed, ..self.counters }
    }

    /// Whether the device has no other recorder, which could see this one's work.
    pub fn is_alone(&self) -> bool {
        self.device.recorders.load(Ordering::Relaxed) == 1
    }

    /// The latest slow path since the last call.
    #[inline]
    pub fn take_slow_path(&mut self) -> Option<SlowPath> {
        self.slow_path.take()
    }

    /// A buffer with undefined contents, recycled if one of this size has been given up. This may flush.
    #[inline]
    pub fn create_buffer(&mut self, size: usize, purpose: MemoryUse) -> Result<Arc<Buffer>> {
        self.flush_if_heavy()?;
        self.batch.add_bytes(size);
        let buffer = match self.take_spare(size, purpose) {
            Some(buffer) => buffer,
            None => self.reclaiming(|device| Buffer::new(device, size, purpose))?,
        };
        if self.is_robust {
            buffer.zero()?;
        }
        Ok(buffer)
    }

    /// A buffer for draws, whose contents `fill` writes. This may flush.
    pub fn create_filled_buffer<T>(
        &mut self,
        size: usize,
        fill: impl FnOnce(&mut [u8]) -> T,
    ) -> Result<(Arc<Buffer>, T)> {
        let mut buffer = self.create_buffer(size, MemoryUse::Dynamic)?;
        let result = fill(buffer.bytes_mut());
        Ok((buffer, result))
    }

    /// As [`Image::new`], but frees what it can before it gives up. This may flush.
    pub fn create_image(&mut self, desc: ImageDesc) -> Result<Arc<Image>> {
        self.reclaiming(|device| Image::new(device, desc))
    }

    #[inline]
    fn take_spare(&self, size: usize, purpose: MemoryUse) -> Option<Arc<Buffer>> {
        self.pools.lock().spares.take(size, purpose)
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
        let _ = self.device.wait_for(self.last_serial, None);
        self.pools.lock().free_memory(&self.device);
        self.snapshots = Default::default();
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        // Work on shared objects must land even if its context dies first.
        let _ = self.finish();
        // Freed here, they cannot leave the submission thread as the device's last owner.
        self.free_memory();
        self.device.recorders.fetch_sub(1, Ordering::Relaxed);
    }
}
