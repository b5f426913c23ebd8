//! The implementation's limits, worked out from the device's.

use glesvk_vulkan::Device;

// Limits that size arrays of state. Every Vulkan device reaches them, except where `Limits` has a field.
pub const MAX_VERTEX_ATTRIBS: usize = 16;
pub const MAX_TEXTURE_UNITS: usize = 32;
pub const MAX_DRAW_BUFFERS: usize = 8;
pub const MAX_UNIFORM_BUFFER_BINDINGS: usize = 24;
pub const MAX_FEEDBACK_BUFFERS: usize = 4;

#[derive(Clone, Debug)]
pub struct Limits {
    pub max_texture_size: u32,
    pub max_3d_texture_size: u32,
    pub max_cube_map_texture_size: u32,
    pub max_array_texture_layers: u32,
    pub max_texture_lod_bias: f32,
    pub max_anisotropy: f32,

    pub max_renderbuffer_size: u32,
    pub max_draw_buffers: u32,
    pub max_color_attachments: u32,
    pub max_samples: u32,

    pub max_viewport_dims: [u32; 2],
    pub point_size_range: [f32; 2],
    pub line_width_range: [f32; 2],
    pub subpixel_bits: u32,
    pub max_element_index: u32,

    pub uniform_buffer_offset_alignment: u32,
    pub max_uniform_block_size: u32,
}
