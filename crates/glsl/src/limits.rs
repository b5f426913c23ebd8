//! The limits of a context: the `gl_Max...` constants, and what the compiler and linker enforce.

use crate::{PerStage, Stage};

/// Named as OpenGL ES names them. The default is the least that ES 3.2 allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limits {
    /// Has every stage.
    pub stages: PerStage<StageLimits>,
    pub max_vertex_attribs: u32,
    pub max_varying_vectors: u32,
    /// The locations that the device has between the stages. Varyings that are interpolated differently cannot share
    /// one, so this should exceed `max_varying_vectors` where the device allows.
    pub max_varying_locations: u32,
    pub max_draw_buffers: u32,
    pub max_dual_source_draw_buffers: u32,
    pub max_views: u32,
    pub max_samples: u32,
    pub max_clip_distances: u32,
    pub max_cull_distances: u32,
    pub max_combined_clip_and_cull_distances: u32,

    pub max_combined_texture_image_units: u32,
    pub min_program_texel_offset: i32,
    pub max_program_texel_offset: i32,
    pub min_program_texture_gather_offset: i32,
    pub max_program_texture_gather_offset: i32,

    pub max_uniform_locations: u32,
    pub max_combined_uniform_blocks: u32,
    pub max_uniform_buffer_bindings: u32,
    /// In bytes.
    pub max_uniform_block_size: u32,
    /// The most bytes that can be bound for the default block, which holds all stages' uniforms as std140.
    pub max_default_block_size: u32,

    pub max_combined_storage_blocks: u32,
    pub max_storage_buffer_bindings: u32,
    /// In bytes.
    pub max_storage_block_size: u32,
    pub max_image_units: u32,
    pub max_combined_image_uniforms: u32,
    /// Storage blocks, images and fragment outputs together.
    pub max_combined_shader_output_resources: u32,
    pub max_combined_atomic_counters: u32,
    pub max_combined_atomic_counter_buffers: u32,
    /// At most 8.
    pub max_atomic_counter_bindings: u32,
    /// In bytes.
    pub max_atomic_counter_buffer_size: u32,

    pub max_compute_work_group_count: [u32; 3],
    pub max_compute_work_group_size: [u32; 3],
    pub max_compute_work_group_invocations: u32,
    /// In bytes.
    pub max_compute_shared_memory_size: u32,

    pub max_geometry_output_vertices: u32,
    pub max_geometry_total_output_components: u32,
    pub max_geometry_shader_invocations: u32,
    pub max_patch_vertices: u32,
    pub max_tess_gen_level: u32,
    pub max_tess_patch_components: u32,
    pub max_tess_control_total_output_components: u32,

    pub max_transform_feedback_interleaved_components: u32,
    pub max_transform_feedback_separate_attribs: u32,
    pub max_transform_feedback_separate_components: u32,
}

/// The most that one stage can have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StageLimits {
    pub uniform_vectors: u32,
    pub texture_image_units: u32,
    pub uniform_blocks: u32,
    pub storage_blocks: u32,
    pub image_uniforms: u32,
    pub atomic_counters: u32,
    pub atomic_counter_buffers: u32,
    /// Of varyings, for each vertex; 0 in the stages that read none.
    pub input_components: u32,
    /// Likewise.
    pub output_components: u32,
}

impl StageLimits {
    fn least(stage: Stage) -> Self {
        let common = Self { uniform_vectors: 256, texture_image_units: 16, uniform_blocks: 12, ..Self::default() };
        let storing = |count| Self {
            storage_blocks: count,
            image_uniforms: count,
            atomic_counters: 8,
            atomic_counter_buffers: 1,
            ..common
        };
        match stage {
            Stage::Vertex => Self { output_components: 64, ..common },
            Stage::TessControl | Stage::TessEvaluation | Stage::Geometry => {
                Self { input_components: 64, output_components: 64, ..common }
            }
            Stage::Fragment => Self { input_components: 60, ..storing(4) },
            Stage::Compute => storing(8),
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            stages: Stage::ALL.into_iter().map(|stage| (stage, StageLimits::least(stage))).collect(),
            max_vertex_attribs: 16,
            max_varying_vectors: 15,
            max_varying_locations: 16,
            max_draw_buffers: 4,
            max_dual_source_draw_buffers: 1,
            max_views: 2,
            max_samples: 4,
            max_clip_distances: 8,
            max_cull_distances: 8,
            max_combined_clip_and_cull_distances: 8,

            max_combined_texture_image_units: 96,
            min_program_texel_offset: -8,
            max_program_texel_offset: 7,
            min_program_texture_gather_offset: -8,
            max_program_texture_gather_offset: 7,

            max_uniform_locations: 1024,
            max_combined_uniform_blocks: 60,
            max_uniform_buffer_bindings: 72,
            max_uniform_block_size: 16384,
            max_default_block_size: 16384,

            max_combined_storage_blocks: 8,
            max_storage_buffer_bindings: 8,
            max_storage_block_size: 1 << 27,
            max_image_units: 4,
            max_combined_image_uniforms: 8,
            max_combined_shader_output_resources: 4,
            max_combined_atomic_counters: 8,
            max_combined_atomic_counter_buffers: 1,
            max_atomic_counter_bindings: 1,
            max_atomic_counter_buffer_size: 32,

            max_compute_work_group_count: [65535; 3],
            max_compute_work_group_size: [128, 128, 64],
            max_compute_work_group_invocations: 128,
            max_compute_shared_memory_size: 16384,

            max_geometry_output_vertices: 256,
            max_geometry_total_output_components: 1024,
            max_geometry_shader_invocations: 32,
            max_patch_vertices: 32,
            max_tess_gen_level: 64,
            max_tess_patch_components: 120,
            max_tess_control_total_output_components: 2048,

            max_transform_feedback_interleaved_components: 64,
            max_transform_feedback_separate_attribs: 4,
            max_transform_feedback_separate_components: 4,
        }
    }
}
