//! Which driver is behind a device, and its version.

use ash::vk::{self, DriverId};

use crate::Adapter;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Driver {
    pub id: DriverId,
    /// Major, minor and patch, as its maker counts them. Mali's r44p1 is 44, 1, 0.
    pub version: [u32; 3],
    /// A Mali from before the command stream front end, which came with the G310, G510, G610 and G710.
    pub is_job_manager: bool,
    pub is_adreno_540: bool,
}

impl Driver {
    /// `reported` is `None` for a driver too old to name itself, which is then taken for its GPU maker's own.
    pub fn new(adapter: &Adapter, reported: Option<DriverId>) -> Self {
        let vk::PhysicalDeviceProperties { vendor_id, device_id, driver_version, ref limits, .. } = adapter.properties;
        let id = reported.unwrap_or_else(|| driver_of_vendor(vendor_id));
        Self {
            id,
            version: decode_version(id, driver_version),
            // Nothing in Vulkan tells the two apart, but only the later ones have multi-draw indirect.
            is_job_manager: id == DriverId::ARM_PROPRIETARY && limits.max_draw_indirect_count <= 1,
            is_adreno_540: id == DriverId::QUALCOMM_PROPRIETARY && device_id == 0x0504_0001,
        }
    }

    pub fn is_before(&self, id: DriverId, version: [u32; 3]) -> bool {
        self.id == id && self.version < version
    }
}

fn driver_of_vendor(vendor_id: u32) -> DriverId {
    match vendor_id {
        0x1002 => DriverId::AMD_PROPRIETARY,
        0x1010 => DriverId::IMAGINATION_PROPRIETARY,
        0x10DE => DriverId::NVIDIA_PROPRIETARY,
        0x13B5 => DriverId::ARM_PROPRIETARY,
        0x5143 => DriverId::QUALCOMM_PROPRIETARY,
        0x1_0005 => DriverId::MESA_LLVMPIPE,
        _ => DriverId::default(),
    }
}

fn decode_version(id: DriverId, raw: u32) -> [u32; 3] {
    let major = raw >> 22;
    match id {
        DriverId::NVIDIA_PROPRIETARY => [major, (raw >> 14) & 0xFF, (raw >> 6) & 0xFF],
        // Before 512 the number had no known structure.
        DriverId::QUALCOMM_PROPRIETARY if major < 512 => [0; 3],
        _ => [major, (raw >> 12) & 0x3FF, raw & 0xFFF],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_driver_that_does_not_name_itself_is_known_by_its_vendor() {
        assert_eq!(driver_of_vendor(0x13B5), DriverId::ARM_PROPRIETARY);
        assert_eq!(driver_of_vendor(vk::VendorId::MESA.as_raw() as u32), DriverId::MESA_LLVMPIPE);
    }

    #[test]
    fn each_maker_packs_its_version_in_its_own_way() {
        assert_eq!(decode_version(DriverId::ARM_PROPRIETARY, 0x0B00_1000), [44, 1, 0]);
        assert_eq!(decode_version(DriverId::QUALCOMM_PROPRIETARY, 0x802F_A00C), [512, 762, 12]);
        assert_eq!(decode_version(DriverId::QUALCOMM_PROPRIETARY, 0x1234_5678), [0, 0, 0]);
        assert_eq!(decode_version(DriverId::NVIDIA_PROPRIETARY, 0x85EC_C080), [535, 179, 2]);
    }
}
