//! What the geometry shader of [`Variant::Lines`] needs of the back end.

use ash::vk;
use bytemuck::NoUninit;
use glesvk_stages::Variant;

use crate::{Capabilities, DriverConstants};

/// The geometry shader's push constants.
#[derive(Clone, Copy, Debug, PartialEq, NoUninit)]
#[repr(C)]
pub(crate) struct LineConstants {
    half_viewport: [f32; 2],
    width: f32,
}

impl LineConstants {
    /// They follow those that every stage has.
    pub const OFFSET: u32 = size_of::<DriverConstants>() as u32;

    pub fn new(viewport: &vk::Viewport, width: f32) -> Self {
        Self { half_viewport: [viewport.width / 2.0, viewport.height / 2.0], width: width.round().max(1.0) }
    }
}

pub(super) fn variant(caps: &Capabilities) -> Variant {
    let limits = &caps.limits;
    let per_corner = limits.max_geometry_total_output_components / Variant::LINE_CORNERS;
    let components = per_corner.min(limits.max_geometry_input_components).min(limits.max_geometry_output_components);
    Variant::Lines { provoking_vertex_last: caps.provoking_vertex_last, max_vectors: components / 4 }
}
