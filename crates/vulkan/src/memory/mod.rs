//! Device memory, suballocated from large blocks.

mod types;

use std::cell::Cell;
use std::sync::atomic::{AtomicU64, Ordering};

use ash::vk;
use gpu_allocator::vulkan::{Allocation, AllocationCreateDesc, AllocationScheme, Allocator, AllocatorCreateDesc};
use gpu_allocator::{AllocationSizes, AllocatorDebugSettings, MemoryLocation};
use parking_lot::Mutex;

use self::types::MemoryType;
pub use self::types::MemoryUse;
use crate::{Adapter, Error, Result};

/// Blocks start small, so that a small program stays small, and double from there.
const FIRST_BLOCK_BYTES: u64 = 4 << 20;
const LARGEST_BLOCK_BYTES: u64 = 64 << 20;

/// Roughly what an object costs besides its contents, which for tiny ones is nearly everything.
const OBJECT_BYTES: u64 = 1 << 10;

pub(crate) struct Memory {
    allocator: Mutex<Allocator>,
    /// By [`MemoryUse`].
    types: [Vec<MemoryType>; MemoryUse::ALL.len()],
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
        // SAFETY: the physical device belongs to the instance.
        let properties = unsafe { adapter.instance.raw.get_physical_device_memory_properties(adapter.raw) };
        Ok(Self {
            allocator: Mutex::new(allocator.map_err(|_| Error::OutOfMemory)?),
            types: MemoryUse::ALL.map(|purpose| types::ranked(&properties, purpose)),
            resources_freed: AtomicU64::new(0),
        })
    }

    /// Memory of the best type for `purpose` whose heap has room.
    pub fn allocate(&self, requirements: vk::MemoryRequirements, purpose: MemoryUse) -> Result<Allocation> {
        let mut full_heaps = 0u32;
        for &MemoryType { index, heap, .. } in &self.types[purpose as usize] {
            if requirements.memory_type_bits & (1 << index) == 0 || full_heaps & (1 << heap) != 0 {
                continue;
            }
            let desc = AllocationCreateDesc {
                name: "",
                // With one type in the mask and no location, the allocator has no choice of its own to make.
                requirements: requirements.memory_type_bits(1 << index),
                location: MemoryLocation::Unknown,
                linear: !purpose.is_for_images(),
                allocation_scheme: AllocationScheme::GpuAllocatorManaged,
            };
            match self.allocator.lock().allocate(&desc) {
                Ok(allocation) => {
                    charge(requirements.size + OBJECT_BYTES);
                    return Ok(allocation);
                }
                Err(error) => log::info!("heap {heap} cannot give {} bytes: {error}", requirements.size),
            }
            full_heaps |= 1 << heap;
        }
        log::warn!("no heap has room for {} bytes", requirements.size);
        Err(Error::OutOfMemory)
    }

    pub fn has_cached_type(&self) -> bool {
        self.types[MemoryUse::Readback as usize].first().is_some_and(|best| best.is_cached())
    }

    pub fn note_freed(&self) {
        self.resources_freed.fetch_add(1, Ordering::Relaxed);
    }

    pub fn free(&self, allocation: Allocation) {
        self.note_freed();
        if let Err(error) = self.allocator.lock().free(allocation) {
            log::error!("freeing device memory failed: {error}");
        }
    }

    /// How many images and buffers have ever been freed.
    pub fn resources_freed(&self) -> u64 {
        self.resources_freed.load(Ordering::Relaxed)
    }
}

thread_local! {
    /// For each thread, so that what a loader allocates does not make a renderer's batch look heavy.
    static CHARGED_BYTES: Cell<u64> = const { Cell::new(0) };
}

/// Counts memory that the calling thread's unsubmitted work may come to keep alive.
pub(crate) fn charge(bytes: u64) {
    CHARGED_BYTES.set(CHARGED_BYTES.get() + bytes);
}

/// What the calling thread was charged since it last asked.
#[inline]
pub(crate) fn take_charges() -> usize {
    CHARGED_BYTES.replace(0).try_into().unwrap_or(usize::MAX)
}
