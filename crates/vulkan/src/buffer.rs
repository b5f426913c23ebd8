//! Buffers. All are mapped for their whole life, so the CPU writes straight into them when the GPU is not using them.

use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use ash::vk;
use gpu_allocator::MemoryLocation;
use gpu_allocator::vulkan::Allocation;

use crate::usage::{Id, Usage};
use crate::{CaptureMode, Device, Error, Result};

/// Which way the data mostly flows. It picks the memory type; any buffer can serve any purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BufferUse {
    Draw,
    /// Cached on the CPU's side.
    Readback,
}

pub struct Buffer {
    pub(crate) raw: vk::Buffer,
    mapped: NonNull<u8>,
    size: usize,
    /// Any use by the GPU.
    pub(crate) uses: Usage,
    /// The uses that write.
    pub(crate) writes: Usage,
    /// The last run of barrier-free transfers that touched the buffer. Only replay uses it.
    pub(crate) transfer_run: AtomicU64,
    pub(crate) id: Id,
    purpose: BufferUse,
    allocation: Allocation,
    device: Arc<Device>,
}

// SAFETY: `mapped` points into the allocation that the buffer owns. GL makes programs order their threads' accesses.
unsafe impl Send for Buffer {}
// SAFETY: as for `Send`.
unsafe impl Sync for Buffer {}

impl Buffer {
    /// The contents are whatever the memory last held. [`crate::Recorder::create_buffer`] also recycles.
    pub fn new(device: &Arc<Device>, size: usize, purpose: BufferUse) -> Result<Arc<Self>> {
        use vk::BufferUsageFlags as Flags;
        // Drivers do 32-bit arithmetic on sizes.
        if size > i32::MAX as usize {
            return Err(Error::OutOfMemory);
        }
        let capture = match device.caps.capture {
            CaptureMode::Native => Flags::TRANSFORM_FEEDBACK_BUFFER_EXT,
            CaptureMode::Stores => Flags::STORAGE_BUFFER,
        };
        let mut reads = Flags::VERTEX_BUFFER | Flags::INDEX_BUFFER | Flags::UNIFORM_BUFFER | Flags::TRANSFER_SRC;
        if device.caps.is_short_of_uniform_buffers() {
            reads |= Flags::STORAGE_BUFFER;
        }
        let info =
            vk::BufferCreateInfo::default().size(size.max(1) as u64).usage(reads | Flags::TRANSFER_DST | capture);
        let mut buffer = Self {
            // SAFETY: the size is not zero, and the usages are enabled on the device.
            raw: unsafe { device.raw.create_buffer(&info, None) }?,
            mapped: NonNull::dangling(),
            size,
            uses: Usage::default(),
            writes: Usage::default(),
            transfer_run: AtomicU64::new(0),
            id: Id::unique(),
            purpose,
            allocation: Allocation::default(),
            device: device.clone(),
        };
        let location = match purpose {
            BufferUse::Draw => MemoryLocation::CpuToGpu,
            BufferUse::Readback => MemoryLocation::GpuToCpu,
        };
        // SAFETY: the buffer is new, and the allocation meets its requirements.
        unsafe {
            let mut requirements = device.raw.get_buffer_memory_requirements(buffer.raw);
            requirements.alignment = requirements.alignment.max(16);
            buffer.allocation = device.memory.allocate(requirements, location)?;
            device.raw.bind_buffer_memory(buffer.raw, buffer.allocation.memory(), buffer.allocation.offset())?;
        }
        buffer.mapped = buffer.allocation.mapped_ptr().ok_or(Error::OutOfMemory)?.cast();
        Ok(Arc::new(buffer))
    }

    #[inline]
    pub fn size(&self) -> usize {
        self.size
    }

    #[inline]
    pub fn purpose(&self) -> BufferUse {
        self.purpose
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
    pub fn mapped_ptr(&self) -> NonNull<u8> {
        self.mapped
    }

    /// The bytes as the CPU sees them now. Nothing may write to them while the slice lives.
    #[inline]
    pub fn read(&self, offset: usize, len: usize) -> &[u8] {
        // SAFETY: the range lies in the mapping, which lives as long as `self`.
        unsafe { &*self.range(offset, len) }
    }

    #[inline]
    pub fn write(&self, offset: usize, bytes: &[u8]) {
        // SAFETY: the range lies in the mapping. `bytes` may be part of it, which `copy` allows.
        unsafe { std::ptr::copy(bytes.as_ptr(), self.range(offset, bytes.len()).cast(), bytes.len()) }
    }

    /// Lets `fill` write a range that nothing else is reading or writing.
    #[inline]
    pub fn write_with<T>(&self, offset: usize, len: usize, fill: impl FnOnce(&mut [u8]) -> T) -> T {
        // SAFETY: the range lies in the mapping, and the slice does not outlive the call.
        fill(unsafe { &mut *self.range(offset, len) })
    }

    /// Includes the padding after the buffer, which robust access may read. Nothing else may be using the buffer.
    #[cold]
    pub(crate) fn zero(&self) {
        // SAFETY: the whole allocation is mapped.
        unsafe { self.mapped.write_bytes(0, self.allocation.size() as usize) };
    }

    pub fn set_label(&self, label: &str) {
        self.device.set_label(self.raw, label);
    }

    #[inline]
    pub(crate) fn range(&self, offset: usize, len: usize) -> *mut [u8] {
        assert!(offset <= self.size && len <= self.size - offset, "range outside the buffer");
        std::ptr::slice_from_raw_parts_mut(self.mapped.as_ptr().wrapping_add(offset), len)
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // SAFETY: batches hold the buffers they use until they complete.
        unsafe { self.device.raw.destroy_buffer(self.raw, None) };
        self.device.memory.free(std::mem::take(&mut self.allocation));
    }
}
