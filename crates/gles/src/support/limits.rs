//! The implementation's limits, worked out from the device's.

use glesvk_glsl as glsl;
use glesvk_programs::shader_limits;
use glesvk_vulkan::Device;

use crate::base::mode::Mode;
use crate::support::extensions::{Extension, Extensions};
use crate::support::formats::SampleCounts;

// Limits that size arrays of state. Every Vulkan device reaches them, except where `Limits` has a field.
pub const MAX_VERTEX_ATTRIBS: usize = glesvk_vulkan::MAX_VERTEX_ATTRIBUTES;
pub const MAX_TEXTURE_UNITS: usize = glesvk_vulkan::MAX_SAMPLER_SLOTS;
pub const MAX_DRAW_BUFFERS: usize = glesvk_vulkan::MAX_COLOR_ATTACHMENTS;
pub const MAX_UNIFORM_BUFFER_BINDINGS: usize = glesvk_vulkan::MAX_UNIFORM_BLOCKS;
pub const MAX_STORAGE_BUFFER_BINDINGS: usize = glesvk_vulkan::MAX_STORAGE_BLOCKS;
pub const MAX_COUNTER_BUFFER_BINDINGS: usize = glesvk_vulkan::MAX_COUNTER_BUFFERS;
pub const MAX_IMAGE_UNITS: usize = glesvk_vulkan::MAX_IMAGE_SLOTS;
pub const MAX_VERTEX_STRIDE: u32 = glesvk_vulkan::MAX_VERTEX_STRIDE as u32;
pub const MAX_RELATIVE_OFFSET: u32 = MAX_VERTEX_STRIDE - 1;
pub const MAX_FEEDBACK_BUFFERS: usize = glesvk_vulkan::MAX_CAPTURE_BUFFERS;

/// `GL_MAX_ELEMENTS_INDICES` and `GL_MAX_ELEMENTS_VERTICES`. They are advice, and no size of draw is slow for us.
pub const RECOMMENDED_ELEMENTS: u32 = 1 << 24;

/// Keeps the bytes of a level within what buffers and staging can hold.
const LARGEST_SIDE: u32 = 16384;

const LARGEST_TEXTURE_BUFFER: u32 = 1 << 27;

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
    pub max_framebuffer_layers: u32,

    pub max_viewport_dims: [u32; 2],
    pub point_size_range: [f32; 2],
    pub line_width_range: [f32; 2],
    pub subpixel_bits: u32,
    pub max_element_index: u32,

    pub uniform_buffer_offset_alignment: u32,
    pub storage_buffer_offset_alignment: u32,
    pub texture_buffer_offset_alignment: u32,
    /// In texels.
    pub max_texture_buffer_size: u32,
    /// A bit for each kind of primitive that can be drawn.
    pub modes: u32,
    pub shader: glsl::Limits,
}

impl Limits {
    pub fn new(device: &Device, extensions: Extensions) -> Self {
        let caps = device.caps();
        let vulkan = &caps.limits;
        // Any level of any texture may be attached to a framebuffer.
        let attachable = vulkan.max_framebuffer_width.min(vulkan.max_framebuffer_height).min(LARGEST_SIDE);
        let side = |limit: u32| limit.min(attachable);
        let range_if = |supported: bool, [_, max]: [f32; 2]| [1.0, if supported { max } else { 1.0 }];
        let shader = shader_limits(device);
        Self {
            max_texture_size: side(vulkan.max_image_dimension2_d),
            max_3d_texture_size: side(vulkan.max_image_dimension3_d),
            max_cube_map_texture_size: side(vulkan.max_image_dimension_cube),
            max_array_texture_layers: vulkan.max_image_array_layers.min(vulkan.max_framebuffer_layers),
            max_texture_lod_bias: vulkan.max_sampler_lod_bias,
            max_anisotropy: if caps.anisotropy { vulkan.max_sampler_anisotropy } else { 1.0 },

            max_renderbuffer_size: side(vulkan.max_image_dimension2_d),
            max_draw_buffers: shader.max_draw_buffers,
            max_color_attachments: shader.max_draw_buffers,
            max_samples: SampleCounts::common(device).most(),
            max_framebuffer_layers: vulkan.max_framebuffer_layers,

            max_viewport_dims: vulkan.max_viewport_dimensions,
            point_size_range: range_if(caps.large_points, vulkan.point_size_range),
            line_width_range: range_if(caps.wide_lines, vulkan.line_width_range),
            subpixel_bits: vulkan.sub_pixel_precision_bits,
            max_element_index: vulkan.max_draw_indexed_index_value,

            uniform_buffer_offset_alignment: vulkan.min_uniform_buffer_offset_alignment.max(16) as u32,
            storage_buffer_offset_alignment: vulkan.min_storage_buffer_offset_alignment.max(4) as u32,
            texture_buffer_offset_alignment: vulkan.min_texel_buffer_offset_alignment.max(16) as u32,
            max_texture_buffer_size: vulkan.max_texel_buffer_elements.min(LARGEST_TEXTURE_BUFFER),
            modes: if extensions.has(Extension::OesGeometryShader) { u32::MAX } else { Mode::PLAIN },
            shader,
        }
    }
}
