//! What a shader may use, worked out from the device's limits.

use glesvk_glsl as glsl;
use glesvk_vulkan::{
    Device, MAX_CAPTURE_BUFFERS, MAX_COLOR_ATTACHMENTS, MAX_SAMPLER_SLOTS, MAX_STAGE_UNIFORM_BLOCKS,
    MAX_VERTEX_ATTRIBUTES,
};

const LARGEST_UNIFORM_BLOCK: u32 = 65536;

pub fn shader_limits(device: &Device) -> glsl::Limits {
    let vulkan = &device.caps().limits;
    let block_size = vulkan.max_uniform_buffer_range.min(LARGEST_UNIFORM_BLOCK);
    let uniform_vectors = block_size / 16;
    let sampler_limit = vulkan.max_per_stage_descriptor_samplers.min(vulkan.max_per_stage_descriptor_sampled_images);
    let texture_units = sampler_limit.min(MAX_SAMPLER_SLOTS as u32 / 2);
    let blocks = MAX_STAGE_UNIFORM_BLOCKS;
    // Two spare locations go to built-in outputs, or to flat and centroid varyings, which Vulkan cannot pack with others.
    let locations = (vulkan.max_vertex_output_components.min(vulkan.max_fragment_input_components) / 4).min(32);
    let varying_vectors = locations.saturating_sub(2).max(15);
    let attachments = vulkan.max_color_attachments.min(vulkan.max_fragment_output_attachments);
    let draw_buffers = if device.caps().independent_blend { attachments } else { 1 };
    let stage = glsl::StageLimits {
        uniform_vectors,
        texture_image_units: texture_units,
        uniform_blocks: blocks,
        input_components: 4 * varying_vectors,
        output_components: 4 * (varying_vectors + 1),
        ..glsl::StageLimits::default()
    };
    glsl::Limits {
        stages: glsl::Stage::ALL.into_iter().map(|each| (each, stage)).collect(),
        max_uniform_locations: u32::MAX,
        max_vertex_attribs: MAX_VERTEX_ATTRIBUTES as u32,
        max_varying_vectors: varying_vectors,
        max_varying_locations: locations,
        max_combined_texture_image_units: MAX_SAMPLER_SLOTS as u32,
        max_draw_buffers: draw_buffers.min(MAX_COLOR_ATTACHMENTS as u32),
        min_program_texel_offset: vulkan.min_texel_offset,
        max_program_texel_offset: vulkan.max_texel_offset as i32,
        max_combined_uniform_blocks: 2 * blocks,
        max_uniform_block_size: block_size,
        // The stages share one default block.
        max_default_block_size: 2 * block_size,
        max_transform_feedback_interleaved_components: 64,
        max_transform_feedback_separate_attribs: MAX_CAPTURE_BUFFERS as u32,
        max_transform_feedback_separate_components: 32,
        ..glsl::Limits::default()
    }
}
