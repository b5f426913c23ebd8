//! Buffers. Most are mapped for their whole life, so the CPU writes straight into them when the GPU is not using them.

mod mapped;
mod texels;

use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use ash::vk;
use gpu_allocator::vulkan::Allocation;

pub use self::mapped::BufferBytes;
use self::texels::TexelViews;
use crate::external::{ExternalMemory, ImportError};
use crate::usage::{Id, Usage};
use crate::{CaptureMode, Device, Error, MAX_VERTEX_STRIDE, MemoryUse, Result};

/// What GL promises of a mapping's address.
pub const MAP_ALIGNMENT: usize = 64;

/// A device may end a vertex binding at its last whole stride, and so lose the attributes of a last vertex that
/// ends sooner. Every buffer is therefore padded: by its own size, within this and [`MAX_VERTEX_STRIDE`].
const MIN_PADDING: usize = 256;

pub struct Buffer {
    pub(crate) raw: vk::Buffer,
    size: usize,
    /// Any use by the GPU.
    pub(crate) uses: Usage,
    /// The uses that write.
    pub(crate) writes: Usage,
    /// The bits of every pipeline stage that a draw has bound the buffer for. Its barriers name no others.
    reading_stages: AtomicU32,
    /// The last run of barrier-free transfers that touched the buffer. Only replay uses it.
    pub(crate) transfer_run: AtomicU64,
    pub(crate) id: Id,
    texel_views: OnceLock<Box<TexelViews>>,
    purpose: MemoryUse,
    allocation: Allocation,
    /// In place of an allocation.
    imported: Option<ExternalMemory>,
    device: Arc<Device>,
}

impl Buffer {
    /// Holds several rows of blocks of the widest compressed image.
    pub(crate) const ZERO_BYTES: usize = 256 << 10;

    /// The contents are whatever the memory last held. [`crate::Recorder::create_buffer`] also recycles.
    pub fn new(device: &Arc<Device>, size: usize, purpose: MemoryUse) -> Result<Arc<Self>> {
        let mut buffer = Self::unbound(device, size, purpose, false)?;
        // SAFETY: the buffer is new, and the allocation meets its requirements.
        unsafe {
            let mut requirements = device.raw.get_buffer_memory_requirements(buffer.raw);
            // Flushing or invalidating one buffer must not touch the cache lines of another.
            let atom = device.caps.limits.non_coherent_atom_size.max(MAP_ALIGNMENT as u64);
            requirements.alignment = requirements.alignment.max(atom);
            requirements.size = requirements.size.next_multiple_of(atom);
            buffer.allocation = device.memory.allocate(requirements, purpose)?;
            device.raw.bind_buffer_memory(buffer.raw, buffer.allocation.memory(), buffer.allocation.offset())?;
        }
        Ok(Arc::new(buffer))
    }

    /// `import` gives memory that meets the buffer's requirements at `offset`. The other side leaves no room for padding.
    pub(crate) fn in_imported_memory(
        device: &Arc<Device>,
        size: usize,
        offset: u64,
        import: impl FnOnce(vk::Buffer, vk::MemoryRequirements) -> Result<ExternalMemory, ImportError>,
    ) -> Result<Arc<Self>, ImportError> {
        let mut buffer = Self::unbound(device, size, MemoryUse::Static, true)?;
        // SAFETY: the buffer is new, and the memory meets its requirements.
        unsafe {
            let memory =
                buffer.imported.insert(import(buffer.raw, device.raw.get_buffer_memory_requirements(buffer.raw))?);
            device.raw.bind_buffer_memory(buffer.raw, memory.raw, offset)?;
        }
        Ok(Arc::new(buffer))
    }

    #[inline]
    pub fn is_imported(&self) -> bool {
        self.imported.is_some()
    }

    fn unbound(device: &Arc<Device>, size: usize, purpose: MemoryUse, is_imported: bool) -> Result<Self> {
        use vk::BufferUsageFlags as Flags;
        // Drivers do 32-bit arithmetic on sizes.
        if size > i32::MAX as usize - MAX_VERTEX_STRIDE {
            return Err(Error::OutOfMemory);
        }
        let mut usage = Flags::VERTEX_BUFFER | Flags::INDEX_BUFFER | Flags::UNIFORM_BUFFER;
        usage |= Flags::STORAGE_BUFFER | Flags::TRANSFER_SRC | Flags::TRANSFER_DST;
        usage |= Flags::INDIRECT_BUFFER | Flags::UNIFORM_TEXEL_BUFFER | Flags::STORAGE_TEXEL_BUFFER;
        if device.caps.capture == CaptureMode::Native {
            usage |= Flags::TRANSFORM_FEEDBACK_BUFFER_EXT | Flags::TRANSFORM_FEEDBACK_COUNTER_BUFFER_EXT;
        }

        let padding = size.clamp(MIN_PADDING, MAX_VERTEX_STRIDE);
        let mut external =
            vk::ExternalMemoryBufferCreateInfo::default().handle_types(vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD);
        let info = vk::BufferCreateInfo::default().usage(usage);
        let info = if is_imported {
            info.size(size as u64).push_next(&mut external)
        } else {
            info.size((size + padding) as u64)
        };
        Ok(Self {
            // SAFETY: the size is not zero, and the usages are enabled on the device.
            raw: unsafe { device.raw.create_buffer(&info, None) }?,
            size,
            uses: Usage::default(),
            writes: Usage::default(),
            reading_stages: AtomicU32::new(0),
            transfer_run: AtomicU64::new(0),
            id: Id::unique(),
            texel_views: OnceLock::new(),
            purpose,
            allocation: Allocation::default(),
            imported: None,
            device: device.clone(),
        })
    }

    /// [`Self::ZERO_BYTES`] zeros to copy from, shared by all who hold them at a time.
    pub(crate) fn zeros(device: &Arc<Device>) -> Result<Arc<Self>> {
        let mut known = device.zeros.lock();
        if let Some(zeros) = known.upgrade() {
            return Ok(zeros);
        }
        let zeros = Self::new(device, Self::ZERO_BYTES, MemoryUse::Staging)?;
        zeros.zero()?;
        *known = Arc::downgrade(&zeros);
        Ok(zeros)
    }

    #[inline]
    pub fn size(&self) -> usize {
        self.size
    }

    #[inline]
    pub fn purpose(&self) -> MemoryUse {
        self.purpose
    }

    /// Whether the padding is enough for vertices that are `stride` apart. A buffer of that size always has enough.
    #[inline]
    pub fn is_padded_for(&self, stride: usize) -> bool {
        stride <= MIN_PADDING || stride <= self.size
    }

    /// Whether recorded or running work may still use the buffer.
    #[inline]
    pub fn is_busy(&self) -> bool {
        self.uses.is_busy(&self.device)
    }

    /// Whether recorded or running work may still write to the buffer.
    #[inline]
    pub fn has_pending_writes(&self) -> bool {
        self.writes.is_busy(&self.device)
    }

    #[inline]
    pub(crate) fn note_reader(&self, stages: vk::PipelineStageFlags) {
        if !self.reading_stages().contains(stages) {
            self.reading_stages.fetch_or(stages.as_raw(), Ordering::Relaxed);
        }
    }

    #[inline]
    pub(crate) fn reading_stages(&self) -> vk::PipelineStageFlags {
        vk::PipelineStageFlags::from_raw(self.reading_stages.load(Ordering::Relaxed))
    }

    /// For an idle buffer that is about to start a new life.
    pub(crate) fn forget_readers(&self) {
        self.reading_stages.store(0, Ordering::Relaxed);
        // SAFETY: it is idle.
        unsafe { self.destroy_texel_views() };
    }

    pub fn set_label(&self, label: &str) {
        self.device.set_label(self.raw, label);
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // SAFETY: batches hold the buffers they use until they complete.
        unsafe {
            self.destroy_texel_views();
            self.device.raw.destroy_buffer(self.raw, None);
        }
        self.device.memory.free(std::mem::take(&mut self.allocation));
    }
}
