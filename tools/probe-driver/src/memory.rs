//! Stands in for the memory of a real GPU, when `PROBE_DRIVER_MEMORY` is `discrete` or `phone`.
//!
//! Heaps fill up, and a mapping that is not coherent is a copy that only flushing and invalidating keep in step.
//! Allocations count as the events `device memory`, `aperture memory`, `system memory`, `cached memory` and
//! `lazy memory`.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use ash::vk::{self, Handle, MemoryPropertyFlags as Flags};

use crate::control;
use crate::hook::{Opaque, hooks, slice};

pub(crate) struct Table {
    /// Each type's flags, heap and event.
    types: Vec<(Flags, u32, &'static str)>,
    /// Each heap's size in MiB, and whether it is the device's.
    heaps: Vec<(u64, bool)>,
}

pub(crate) static TABLE: LazyLock<Option<Table>> = LazyLock::new(|| {
    let (local, cached) = (Flags::DEVICE_LOCAL, Flags::HOST_VISIBLE | Flags::HOST_CACHED);
    let coherent = Flags::HOST_VISIBLE | Flags::HOST_COHERENT;
    match std::env::var("PROBE_DRIVER_MEMORY").ok()?.as_str() {
        "discrete" => Some(Table {
            types: vec![
                (local, 0, "device memory"),
                (coherent, 1, "system memory"),
                (coherent | cached, 1, "cached memory"),
                (local | coherent, 2, "aperture memory"),
            ],
            heaps: vec![(64, true), (4096, false), (16, true)],
        }),
        "phone" => Some(Table {
            types: vec![
                (local | coherent, 0, "device memory"),
                (local | cached, 0, "cached memory"),
                (local | Flags::LAZILY_ALLOCATED, 0, "lazy memory"),
            ],
            heaps: vec![(4096, true)],
        }),
        _ => None,
    }
});

struct Allocation {
    flags: Flags,
    heap: u32,
    size: usize,
    /// The address of lavapipe's own mapping.
    real: usize,
    /// What the application maps, if the memory is not coherent. Elements are aligned as a mapping must be.
    copy: Vec<Line>,
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Line(#[allow(dead_code, reason = "it is reached through pointers")] [u8; 64]);

/// The start and end of each uncached mapping. It has no lock, so that `memcpy` can read it.
static UNCACHED: [[AtomicUsize; 2]; 64] = [const { [const { AtomicUsize::new(0) }; 2] }; 64];

fn allocations() -> MutexGuard<'static, BTreeMap<u64, Allocation>> {
    static ALLOCATIONS: Mutex<BTreeMap<u64, Allocation>> = Mutex::new(BTreeMap::new());
    ALLOCATIONS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn table() -> &'static Table {
    TABLE.as_ref().expect("the hooks are used only with a table")
}

/// Whether an address is in a mapping that a real device would not cache.
#[unsafe(no_mangle)]
pub extern "C" fn probe_is_uncached(address: usize) -> bool {
    UNCACHED.iter().any(|[start, end]| (start.load(Ordering::Relaxed)..end.load(Ordering::Relaxed)).contains(&address))
}

fn replace_uncached(old_start: usize, new: [usize; 2]) {
    if let Some(slot) = UNCACHED.iter().find(|[start, _]| start.load(Ordering::Relaxed) == old_start) {
        slot.iter().zip(new).rev().for_each(|(end, address)| end.store(address, Ordering::Relaxed));
    }
}

fn properties() -> vk::PhysicalDeviceMemoryProperties {
    let types: Vec<_> = table()
        .types
        .iter()
        .map(|&(property_flags, heap_index, _)| vk::MemoryType { property_flags, heap_index })
        .collect();
    let heap = |&(size, is_local): &(u64, bool)| vk::MemoryHeap {
        size: size << 20,
        flags: vk::MemoryHeapFlags::from_raw(is_local.into()),
    };
    let heaps: Vec<_> = table().heaps.iter().map(heap).collect();
    vk::PhysicalDeviceMemoryProperties::default().memory_types(&types).memory_heaps(&heaps)
}

/// # Safety
/// The ranges are of mapped memory.
unsafe fn synchronize(ranges: &[vk::MappedMemoryRange<'_>], to_device: bool) {
    for range in ranges {
        let mut allocations = allocations();
        let Some(memory) = allocations.get_mut(&range.memory.as_raw()).filter(|it| !it.copy.is_empty()) else {
            continue;
        };
        let (real, copy) =
            (std::ptr::with_exposed_provenance_mut::<u8>(memory.real), memory.copy.as_mut_ptr().cast::<u8>());
        let (from, to) = if to_device { (copy, real) } else { (real, copy) };
        let (offset, len) = (range.offset as usize, (range.size as usize).min(memory.size - range.offset as usize));
        // SAFETY: both are as long as the allocation.
        unsafe { std::ptr::copy_nonoverlapping(from.add(offset), to.add(offset), len) };
    }
}

hooks! {
    real;
    "vkGetPhysicalDeviceMemoryProperties" => fn(device: Opaque, out: *mut vk::PhysicalDeviceMemoryProperties) {
        real(device, out);
        *out = properties();
    }
    "vkGetBufferMemoryRequirements" => fn(device: Opaque, buffer: u64, out: *mut vk::MemoryRequirements) {
        real(device, buffer, out);
        (*out).memory_type_bits = (1 << table().types.len()) - 1;
    }
    "vkGetImageMemoryRequirements" => fn(device: Opaque, image: u64, out: *mut vk::MemoryRequirements) {
        real(device, image, out);
        (*out).memory_type_bits = (1 << table().types.len()) - 1;
    }
    "vkAllocateMemory" => fn(device: Opaque, info: *const vk::MemoryAllocateInfo<'_>, allocator: Opaque, memory: *mut u64) -> vk::Result {
        let ((flags, heap, event), size) = (table().types[(*info).memory_type_index as usize], (*info).allocation_size);
        let mut allocations = allocations();
        let used: usize = allocations.values().filter(|other| other.heap == heap).map(|other| other.size).sum();
        if used as u64 + size > table().heaps[heap as usize].0 << 20 {
            return vk::Result::ERROR_OUT_OF_DEVICE_MEMORY;
        }
        let result = real(device, &(*info).memory_type_index(0), allocator, memory);
        if result == vk::Result::SUCCESS {
            control::count(event);
            allocations.insert(*memory, Allocation { flags, heap, size: size as usize, real: 0, copy: Vec::new() });
        }
        result
    }
    "vkFreeMemory" => fn(device: Opaque, memory: u64, allocator: Opaque) {
        if let Some(freed) = allocations().remove(&memory).filter(|freed| freed.real != 0) {
            replace_uncached(freed.real, [0, 0]);
        }
        real(device, memory, allocator);
    }
    "vkMapMemory" => fn(device: Opaque, memory: u64, offset: u64, size: u64, flags: u32, out: *mut *mut c_void) -> vk::Result {
        let result = real(device, memory, offset, size, flags, out);
        if let Some(mapped) = allocations().get_mut(&memory).filter(|_| result == vk::Result::SUCCESS) {
            mapped.real = (*out).expose_provenance();
            if !mapped.flags.contains(Flags::HOST_CACHED) {
                replace_uncached(0, [mapped.real, mapped.real + mapped.size]);
            } else if !mapped.flags.contains(Flags::HOST_COHERENT) {
                mapped.copy = vec![Line([0xA5; 64]); mapped.size.div_ceil(size_of::<Line>())];
                *out = mapped.copy.as_mut_ptr().cast();
            }
        }
        result
    }
    "vkFlushMappedMemoryRanges" => fn(device: Opaque, count: u32, ranges: *const vk::MappedMemoryRange<'_>) -> vk::Result {
        synchronize(slice(ranges, count), true);
        real(device, count, ranges)
    }
    "vkInvalidateMappedMemoryRanges" => fn(device: Opaque, count: u32, ranges: *const vk::MappedMemoryRange<'_>) -> vk::Result {
        synchronize(slice(ranges, count), false);
        real(device, count, ranges)
    }
}
