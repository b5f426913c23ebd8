//! Faults of particular drivers. What a device may lawfully lack is in [`crate::Capabilities`] instead.

use ash::vk;

use crate::{Adapter, AdapterKind};

#[derive(Clone, Copy, Debug)]
pub struct Workarounds {
    /// Lavapipe's `vkCmdCopyImage` copies both depth and stencil of a combined format, whichever is asked for.
    pub copies_depth_with_stencil: bool,
    /// Lavapipe's `vkCmdBlitImage` gives wrong colours between 11-bit and 16-bit floats.
    pub misconverts_packed_floats: bool,
}

impl Workarounds {
    pub(crate) fn of(adapter: &Adapter) -> Self {
        let is_mesa = adapter.properties.vendor_id == vk::VendorId::MESA.as_raw() as u32;
        let is_lavapipe = is_mesa && adapter.kind() == AdapterKind::Software;
        Self { copies_depth_with_stencil: is_lavapipe, misconverts_packed_floats: is_lavapipe }
    }
}
