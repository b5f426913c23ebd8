//! What a shader may use, worked out from the device's limits.

use glesvk_glsl::{self as glsl, Stage, StageLimits};
use glesvk_vulkan::{
    Capabilities, Device, MAX_CAPTURE_BUFFERS, MAX_COLOR_ATTACHMENTS, MAX_COUNTER_BUFFERS, MAX_IMAGE_SLOTS,
    MAX_SAMPLER_SLOTS, MAX_STAGE_UNIFORM_BLOCKS, MAX_STORAGE_BLOCKS, MAX_UNIFORM_BLOCKS, MAX_VERTEX_ATTRIBUTES,
};

const LARGEST_UNIFORM_BLOCK: u32 = 65536;
/// Of one stage.
const STAGE_TEXTURE_UNITS: u32 = 32;
const STAGE_STORAGE_BLOCKS: u32 = 16;
const STAGE_IMAGES: u32 = 16;
const ATOMIC_COUNTERS: u32 = 4096;
/// The push constants have a bit for each.
const CLIP_DISTANCES: u32 = 8;
const MAX_VARYING_LOCATIONS: u32 = 32;

pub fn shader_limits(device: &Device) -> glsl::Limits {
    let caps = device.caps();
    let vulkan = &caps.limits;
    let block_size = vulkan.max_uniform_buffer_range.min(LARGEST_UNIFORM_BLOCK);
    // Two spare locations go to built-in outputs, or to flat and centroid varyings, which Vulkan cannot pack with others.
    let locations =
        (vulkan.max_vertex_output_components.min(vulkan.max_fragment_input_components) / 4).min(MAX_VARYING_LOCATIONS);
    let varying_vectors = locations.saturating_sub(2).max(15);
    let attachments = vulkan.max_color_attachments.min(vulkan.max_fragment_output_attachments);
    let draw_buffers = if caps.independent_blend { attachments.min(MAX_COLOR_ATTACHMENTS as u32) } else { 1 };
    let stages: glsl::PerStage<_> =
        Stage::ALL.into_iter().map(|stage| (stage, stage_limits(caps, stage, block_size, varying_vectors))).collect();
    let most = stages[Stage::Compute];
    // The default block and the capture buffers may be storage buffers too.
    let spare_buffers = vulkan.max_descriptor_set_storage_buffers.saturating_sub(most.atomic_counter_buffers + 6);
    let storage_blocks = spare_buffers.min(MAX_STORAGE_BLOCKS as u32);
    let images = vulkan.max_descriptor_set_storage_images.min(MAX_IMAGE_SLOTS as u32);
    let distances = |limit: u32| if caps.clip_and_cull_distances { limit.min(CLIP_DISTANCES) } else { 0 };
    let samples = vulkan.framebuffer_color_sample_counts.as_raw() & 0b1111;
    glsl::Limits {
        stages,
        max_vertex_attribs: MAX_VERTEX_ATTRIBUTES as u32,
        max_varying_vectors: varying_vectors,
        max_varying_locations: locations,
        max_draw_buffers: draw_buffers,
        max_dual_source_draw_buffers: caps.dual_source_blend.into(),
        max_views: caps.max_views,
        max_samples: 1 << samples.max(1).ilog2(),
        max_clip_distances: distances(vulkan.max_clip_distances),
        max_cull_distances: distances(vulkan.max_cull_distances),
        max_combined_clip_and_cull_distances: distances(vulkan.max_combined_clip_and_cull_distances),

        max_combined_texture_image_units: MAX_SAMPLER_SLOTS as u32,
        min_program_texel_offset: vulkan.min_texel_offset,
        max_program_texel_offset: vulkan.max_texel_offset as i32,
        min_program_texture_gather_offset: vulkan.min_texel_gather_offset,
        max_program_texture_gather_offset: vulkan.max_texel_gather_offset as i32,

        max_uniform_locations: 2 * block_size / 16,
        max_combined_uniform_blocks: vulkan.max_descriptor_set_uniform_buffers.min(MAX_UNIFORM_BLOCKS as u32),
        max_uniform_buffer_bindings: MAX_UNIFORM_BLOCKS as u32,
        max_uniform_block_size: block_size,
        // The stages share one default block.
        max_default_block_size: 5 * block_size,

        max_combined_storage_blocks: storage_blocks,
        max_storage_buffer_bindings: MAX_STORAGE_BLOCKS as u32,
        max_storage_block_size: vulkan.max_storage_buffer_range.min(1 << 30),
        max_image_units: MAX_IMAGE_SLOTS as u32,
        max_combined_image_uniforms: images,
        max_combined_shader_output_resources: (storage_blocks + images + draw_buffers)
            .min(vulkan.max_fragment_combined_output_resources.saturating_sub(most.atomic_counter_buffers)),
        max_combined_atomic_counters: ATOMIC_COUNTERS,
        max_combined_atomic_counter_buffers: MAX_COUNTER_BUFFERS as u32,
        max_atomic_counter_bindings: MAX_COUNTER_BUFFERS as u32,
        max_atomic_counter_buffer_size: 4 * ATOMIC_COUNTERS,

        max_compute_work_group_count: vulkan.max_compute_work_group_count.map(|count| count.min(i32::MAX as u32)),
        max_compute_work_group_size: vulkan.max_compute_work_group_size,
        max_compute_work_group_invocations: vulkan.max_compute_work_group_invocations,
        max_compute_shared_memory_size: vulkan.max_compute_shared_memory_size,
        max_geometry_output_vertices: vulkan.max_geometry_output_vertices,
        max_geometry_total_output_components: vulkan.max_geometry_total_output_components,
        max_geometry_shader_invocations: vulkan.max_geometry_shader_invocations,
        max_patch_vertices: vulkan.max_tessellation_patch_size.min(u8::MAX.into()),
        max_tess_gen_level: vulkan.max_tessellation_generation_level,
        max_tess_patch_components: vulkan.max_tessellation_control_per_patch_output_components,
        max_tess_control_total_output_components: vulkan.max_tessellation_control_total_output_components,

        max_transform_feedback_interleaved_components: 64,
        max_transform_feedback_separate_attribs: MAX_CAPTURE_BUFFERS as u32,
        max_transform_feedback_separate_components: 32,
    }
}

fn stage_limits(caps: &Capabilities, stage: Stage, block_size: u32, varying_vectors: u32) -> StageLimits {
    let vulkan = &caps.limits;
    let (can_store, inputs, outputs) = match stage {
        Stage::Vertex => (caps.vertex_stores, 0, u32::MAX),
        Stage::TessControl => (
            caps.vertex_stores,
            vulkan.max_tessellation_control_per_vertex_input_components,
            vulkan.max_tessellation_control_per_vertex_output_components,
        ),
        Stage::TessEvaluation => (
            caps.vertex_stores,
            vulkan.max_tessellation_evaluation_input_components,
            vulkan.max_tessellation_evaluation_output_components,
        ),
        Stage::Geometry => {
            (caps.vertex_stores, vulkan.max_geometry_input_components, vulkan.max_geometry_output_components)
        }
        Stage::Fragment => (caps.fragment_stores, 4 * varying_vectors, 0),
        Stage::Compute => (true, 0, 0),
    };
    // One storage buffer is kept for the default block, and a vertex shader may need more to capture with.
    let kept = 1 + if stage == Stage::Vertex && !caps.counts_captures { MAX_CAPTURE_BUFFERS as u32 } else { 0 };
    let buffers = if can_store { vulkan.max_per_stage_descriptor_storage_buffers.saturating_sub(kept) } else { 0 };
    let counter_buffers = (buffers / 3).min(MAX_COUNTER_BUFFERS as u32);
    let samplers = vulkan.max_per_stage_descriptor_samplers.min(vulkan.max_per_stage_descriptor_sampled_images);
    StageLimits {
        uniform_vectors: block_size / 16,
        texture_image_units: samplers.min(STAGE_TEXTURE_UNITS),
        uniform_blocks: MAX_STAGE_UNIFORM_BLOCKS,
        storage_blocks: (buffers - counter_buffers).min(STAGE_STORAGE_BLOCKS),
        image_uniforms: if can_store { vulkan.max_per_stage_descriptor_storage_images.min(STAGE_IMAGES) } else { 0 },
        atomic_counters: if counter_buffers > 0 { ATOMIC_COUNTERS } else { 0 },
        atomic_counter_buffers: counter_buffers,
        input_components: inputs.min(4 * (varying_vectors + 1)),
        output_components: outputs.min(4 * (varying_vectors + 1)),
    }
}
