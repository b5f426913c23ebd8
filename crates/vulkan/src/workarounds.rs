//! Faults of particular drivers. What a device may lawfully lack is in [`crate::Capabilities`] instead.

use ash::vk;

use crate::{Adapter, AdapterKind};

#[derive(Clone, Copy, Debug)]
pub struct Workarounds {
    /// Lavapipe's `vkCmdCopyImage` copies both depth and stencil of a combined format, whichever is asked for.
    pub copies_depth_with_stencil: bool,
}

impl Workarounds {
    pub(crate) fn of(adapter: &Adapter) -> Self {
        let is_mesa = adapter.properties.vendor_id == vk::VendorId::MESA.as_raw() as u32;
        Self { copies_depth_with_stencil: is_mesa && adapter.kind() == AdapterKind::Software }
    }
}
