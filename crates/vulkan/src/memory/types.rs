//! Which memory types suit each purpose, best first.

use ash::vk::{self, MemoryPropertyFlags as Flags};

/// What memory is for. Any buffer can serve any purpose on the GPU; this decides what the CPU may do with it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum MemoryUse {
    /// Written seldom, and read often by the GPU. It is mapped only where that costs nothing.
    Static,
    /// Written by the CPU and read by draws. Mapped and coherent.
    #[default]
    Dynamic,
    /// Written by the CPU and copied once. Mapped and coherent.
    Staging,
    /// Read by the CPU. Mapped, and cached if the device has such memory.
    Readback,
    /// As `Readback`, but coherent above all, for a mapping that the program keeps.
    CoherentReadback,
    Image,
    /// An attachment that may never leave a tiled GPU's own memory.
    Transient,
}

impl MemoryUse {
    pub(super) const ALL: [Self; 7] = [
        Self::Static,
        Self::Dynamic,
        Self::Staging,
        Self::Readback,
        Self::CoherentReadback,
        Self::Image,
        Self::Transient,
    ];

    pub(super) fn is_for_images(self) -> bool {
        matches!(self, Self::Image | Self::Transient)
    }
}

#[derive(Clone, Copy)]
pub(super) struct MemoryType {
    pub index: u32,
    pub heap: u32,
    flags: Flags,
    /// Its heap is the small window through which the CPU sees part of a discrete GPU's memory.
    is_aperture: bool,
}

impl MemoryType {
    /// Lower is better, and `None` will not do.
    fn rank(self, purpose: MemoryUse) -> Option<[bool; 3]> {
        let is_local = self.flags.contains(Flags::DEVICE_LOCAL);
        let is_visible = self.flags.contains(Flags::HOST_VISIBLE);
        let is_coherent = self.flags.contains(Flags::HOST_VISIBLE | Flags::HOST_COHERENT);
        let is_cached = self.flags.contains(Flags::HOST_CACHED);
        let is_lazy = self.flags.contains(Flags::LAZILY_ALLOCATED);
        match purpose {
            MemoryUse::Transient => Some([!is_lazy, !is_local || self.is_aperture, is_visible]),
            _ if is_lazy => None,
            MemoryUse::Image => Some([!is_local || self.is_aperture, is_visible, is_local]),
            MemoryUse::Static => Some([!is_local || self.is_aperture, !is_coherent, is_local]),
            MemoryUse::Dynamic => is_coherent.then_some([!is_local, false, false]),
            MemoryUse::Staging => is_coherent.then_some([is_local, false, false]),
            MemoryUse::Readback => is_visible.then_some([!is_cached, !is_coherent, is_local]),
            MemoryUse::CoherentReadback => is_coherent.then_some([!is_cached, is_local, false]),
        }
    }

    pub fn is_cached(self) -> bool {
        self.flags.contains(Flags::HOST_CACHED)
    }
}

/// Among equals the driver's order stands, since Vulkan has it list the faster first.
pub(super) fn ranked(properties: &vk::PhysicalDeviceMemoryProperties, purpose: MemoryUse) -> Vec<MemoryType> {
    let special = Flags::PROTECTED | Flags::DEVICE_COHERENT_AMD | Flags::DEVICE_UNCACHED_AMD;
    let heaps = properties.memory_heaps_as_slice();
    let is_local = |heap: &vk::MemoryHeap| heap.flags.contains(vk::MemoryHeapFlags::DEVICE_LOCAL);
    let largest_local = heaps.iter().filter(|heap| is_local(heap)).map(|heap| heap.size).max().unwrap_or(0);
    let describe = |(index, memory_type): (u32, &vk::MemoryType)| {
        let (heap, flags) = (&heaps[memory_type.heap_index as usize], memory_type.property_flags);
        let is_aperture = is_local(heap) && flags.contains(Flags::HOST_VISIBLE) && heap.size < largest_local / 2;
        MemoryType { index, heap: memory_type.heap_index, flags, is_aperture }
    };
    let mut types: Vec<_> = (0..).zip(properties.memory_types_as_slice()).map(describe).collect();
    types.retain(|it| !it.flags.intersects(special) && it.rank(purpose).is_some());
    types.sort_by_key(|it| it.rank(purpose));
    types
}

#[cfg(test)]
mod tests {
    use super::*;

    const LOCAL: Flags = Flags::DEVICE_LOCAL;
    const COHERENT: Flags = Flags::from_raw(Flags::HOST_VISIBLE.as_raw() | Flags::HOST_COHERENT.as_raw());

    /// The order of the types for each purpose. A heap is its size in MiB, and whether it is the device's.
    fn orders(heaps: &[(u64, bool)], types: &[(Flags, u32)]) -> [Vec<u32>; 7] {
        let heap = |&(size, is_local): &(u64, bool)| vk::MemoryHeap {
            size: size << 20,
            flags: if is_local { vk::MemoryHeapFlags::DEVICE_LOCAL } else { vk::MemoryHeapFlags::empty() },
        };
        let heaps: Vec<_> = heaps.iter().map(heap).collect();
        let memory_type = |&(property_flags, heap_index): &(Flags, u32)| vk::MemoryType { property_flags, heap_index };
        let types: Vec<_> = types.iter().map(memory_type).collect();
        let properties = vk::PhysicalDeviceMemoryProperties::default().memory_heaps(&heaps).memory_types(&types);
        MemoryUse::ALL.map(|purpose| ranked(&properties, purpose).iter().map(|it| it.index).collect())
    }

    #[test]
    fn a_discrete_gpu_keeps_its_aperture_for_dynamic_data() {
        let types = [(LOCAL, 0), (COHERENT, 1), (COHERENT | Flags::HOST_CACHED, 1), (LOCAL | COHERENT, 2)];
        let [fixed, dynamic, staging, readback, _, image, _] =
            orders(&[(4096, true), (8192, false), (256, true)], &types);
        assert_eq!([fixed, image], [[0, 1, 2, 3], [0, 1, 2, 3]]);
        assert_eq!([dynamic, staging, readback], [[3, 1, 2], [1, 2, 3], [2, 1, 3]]);
    }

    #[test]
    fn static_buffers_are_mapped_where_all_of_the_device_is_visible() {
        let types = [(LOCAL, 0), (COHERENT, 1), (LOCAL | COHERENT, 0)];
        let [fixed, _, _, _, _, image, _] = orders(&[(4096, true), (8192, false)], &types);
        assert_eq!([fixed, image], [[2, 0, 1], [0, 2, 1]]);
    }

    #[test]
    fn a_phone_reads_back_through_its_cache_and_has_lazy_attachments() {
        let cached = LOCAL | Flags::HOST_VISIBLE | Flags::HOST_CACHED;
        let types =
            [(LOCAL | COHERENT, 0), (cached, 0), (LOCAL | Flags::LAZILY_ALLOCATED, 0), (LOCAL | Flags::PROTECTED, 0)];
        let expected: [&[u32]; 7] = [&[0, 1], &[0], &[0], &[1, 0], &[0], &[0, 1], &[2, 0, 1]];
        assert_eq!(orders(&[(4096, true)], &types), expected);
    }
}
