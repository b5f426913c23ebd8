//! The implementation's limits, worked out from the device's.

use glesvk_glsl as glsl;
use glesvk_vulkan::{Device, MAX_STAGE_UNIFORM_BLOCKS};

use crate::renderable::SampleCounts;

// Limits that size arrays of state. Every Vulkan device reaches them, except where `Limits` has a field.
pub const MAX_VERTEX_ATTRIBS: usize = glesvk_vulkan::MAX_VERTEX_ATTRIBUTES;
pub const MAX_TEXTURE_UNITS: usize = glesvk_vulkan::MAX_SAMPLER_SLOTS;
pub const MAX_DRAW_BUFFERS: usize = glesvk_vulkan::MAX_COLOR_ATTACHMENTS;
pub const MAX_UNIFORM_BUFFER_BINDINGS: usize = 2 * MAX_STAGE_UNIFORM_BLOCKS as usize;
pub const MAX_FEEDBACK_BUFFERS: usize = glesvk_vulkan::MAX_CAPTURE_BUFFERS;

/// `GL_MAX_ELEMENTS_INDICES` and `GL_MAX_ELEMENTS_VERTICES`. They are advice, and no size of draw is slow for us.
pub const RECOMMENDED_ELEMENTS: u32 = 1 << 24;

/// Keeps the bytes of a level within what buffers and staging can hold.
const LARGEST_SIDE: u32 = 16384;
const LARGEST_UNIFORM_BLOCK: u32 = 65536;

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
    pub shader: glsl::Limits,
}

impl Limits {
    pub fn new(device: &Device) -> Self {
        let caps = device.caps();
        let vulkan = &caps.limits;
        // Any level of any texture may be attached to a framebuffer.
        let attachable = vulkan.max_framebuffer_width.min(vulkan.max_framebuffer_height).min(LARGEST_SIDE);
        let side = |limit: u32| 1 << limit.min(attachable).ilog2();
        let range_if = |supported: bool, [_, max]: [f32; 2]| [1.0, if supported { max } else { 1.0 }];
        let shader = shader_limits(device);
        Self {
            max_texture_size: side(vulkan.max_image_dimension2_d),
            max_3d_texture_size: side(vulkan.max_image_dimension3_d),
            max_cube_map_texture_size: side(vulkan.max_image_dimension_cube),
            max_array_texture_layers: vulkan.max_image_array_layers,
            max_texture_lod_bias: vulkan.max_sampler_lod_bias,
            max_anisotropy: if caps.anisotropy { vulkan.max_sampler_anisotropy } else { 1.0 },

            max_renderbuffer_size: side(vulkan.max_image_dimension2_d),
            max_draw_buffers: shader.max_draw_buffers,
            max_color_attachments: shader.max_draw_buffers,
            max_samples: SampleCounts::common(device).descending().next().unwrap_or(1),

            max_viewport_dims: vulkan.max_viewport_dimensions,
            point_size_range: range_if(caps.large_points, vulkan.point_size_range),
            line_width_range: range_if(caps.wide_lines, vulkan.line_width_range),
            subpixel_bits: vulkan.sub_pixel_precision_bits,
            max_element_index: vulkan.max_draw_indexed_index_value,

            uniform_buffer_offset_alignment: vulkan.min_uniform_buffer_offset_alignment.max(16) as u32,
            shader,
        }
    }
}

pub(crate) fn shader_limits(device: &Device) -> glsl::Limits {
    let vulkan = &device.caps().limits;
    let block_size = vulkan.max_uniform_buffer_range.min(LARGEST_UNIFORM_BLOCK);
    // The stages share one default block.
    let uniform_vectors = (block_size / 16 / 2).min(1024);
    let blocks = MAX_STAGE_UNIFORM_BLOCKS;
    // Spare locations go to built-in outputs, and to varyings that Vulkan cannot pack together as GL does.
    let locations = (vulkan.max_vertex_output_components.min(vulkan.max_fragment_input_components) / 4).min(32);
    let varying_vectors = locations.saturating_sub(4).max(15);
    let draw_buffers = vulkan.max_color_attachments.min(vulkan.max_fragment_output_attachments);
    glsl::Limits {
        max_vertex_attribs: MAX_VERTEX_ATTRIBS as u32,
        max_vertex_uniform_vectors: uniform_vectors,
        max_fragment_uniform_vectors: uniform_vectors,
        max_varying_vectors: varying_vectors,
        max_vertex_output_vectors: varying_vectors + 1,
        max_fragment_input_vectors: varying_vectors,
        max_varying_locations: locations,
        max_vertex_texture_image_units: MAX_TEXTURE_UNITS as u32 / 2,
        max_texture_image_units: MAX_TEXTURE_UNITS as u32 / 2,
        max_combined_texture_image_units: MAX_TEXTURE_UNITS as u32,
        max_draw_buffers: draw_buffers.min(MAX_DRAW_BUFFERS as u32),
        min_program_texel_offset: vulkan.min_texel_offset,
        max_program_texel_offset: vulkan.max_texel_offset as i32,
        max_vertex_uniform_blocks: blocks,
        max_fragment_uniform_blocks: blocks,
        max_combined_uniform_blocks: 2 * blocks,
        max_uniform_block_size: block_size,
        max_default_block_size: block_size,
        max_transform_feedback_interleaved_components: 64,
        max_transform_feedback_separate_attribs: MAX_FEEDBACK_BUFFERS as u32,
        max_transform_feedback_separate_components: 32,
    }
}
