//! Device memory, suballocated from large blocks.

use std::sync::atomic::{AtomicU64, Ordering};

use ash::vk;
use gpu_allocator::vulkan::{Allocation, AllocationCreateDesc, AllocationScheme, Allocator, AllocatorCreateDesc};
use gpu_allocator::{AllocationSizes, AllocatorDebugSettings, MemoryLocation};
use parking_lot::Mutex;

use crate::{Adapter, Error, Result};

/// Blocks start small, so that a small program stays small, and double from there.
const FIRST_BLOCK_BYTES: u64 = 4 << 20;
const LARGEST_BLOCK_BYTES: u64 = 64 << 20;

/// Roughly what an object costs besides its contents, which for tiny ones is nearly everything.
const OBJECT_BYTES: u64 = 1 << 10;

pub(crate) struct Memory {
    allocator: Mutex<Allocator>,
    total_allocated: AtomicU64,
    resources_freed: AtomicU64,
}

impl Memory {
    pub fn new(adapter: &Adapter, device: &ash::Device) -> Result<Self> {
        let allocator = Allocator::new(&AllocatorCreateDesc {
            instance: adapter.instance.raw.clone(),
            device: device.clone(),
            physical_device: adapter.raw,
            debug_settings: AllocatorDebugSettings::default(),
            buffer_device_address: false,
            allocation_sizes: AllocationSizes::new(FIRST_BLOCK_BYTES, FIRST_BLOCK_BYTES)
                .with_max_device_memblock_size(LARGEST_BLOCK_BYTES)
                .with_max_host_memblock_size(LARGEST_BLOCK_BYTES),
        });
        Ok(Self {
            allocator: Mutex::new(allocator.map_err(|_| Error::OutOfMemory)?),
            total_allocated: AtomicU64::new(0),
            resources_freed: AtomicU64::new(0),
        })
    }

    /// Anything but `GpuOnly` is for buffers, and comes mapped and coherent.
    pub fn allocate(&self, requirements: vk::MemoryRequirements, location: MemoryLocation) -> Result<Allocation> {
        let desc = AllocationCreateDesc {
            name: "",
            requirements,
            location,
            linear: location != MemoryLocation::GpuOnly,
            allocation_scheme: AllocationScheme::GpuAllocatorManaged,
        };
        let allocation = self.allocator.lock().allocate(&desc).map_err(|error| {
            log::warn!("allocating {} bytes failed: {error}", requirements.size);
            Error::OutOfMemory
        })?;
        self.charge(requirements.size + OBJECT_BYTES);
        Ok(allocation)
    }

    pub fn free(&self, allocation: Allocation) {
        self.resources_freed.fetch_add(1, Ordering::Relaxed);
        if let Err(error) = self.allocator.lock().free(allocation) {
            log::error!("freeing device memory failed: {error}");
        }
    }

    /// Counts an object that the driver allocates for itself, by an estimate.
    pub fn charge(&self, bytes: u64) {
        self.total_allocated.fetch_add(bytes, Ordering::Relaxed);
    }

    /// How many images and buffers have ever been freed.
    pub fn resources_freed(&self) -> u64 {
        self.resources_freed.load(Ordering::Relaxed)
    }

    /// The bytes ever allocated. Its growth tells a recorder how much its unsubmitted work may be keeping alive.
    pub fn total_allocated(&self) -> u64 {
        self.total_allocated.load(Ordering::Relaxed)
    }
}
