//! Queries of the limits on shaders and what they use, by the version or extension that brought each.

use glesvk_formats::Format;
use glesvk_glsl::Stage;
use glesvk_khronos::gl::{self, Extension};

use crate::Context;
use crate::support::formats::SampleCounts;
use crate::support::limits::{MAX_RELATIVE_OFFSET, MAX_VERTEX_ATTRIBS, MAX_VERTEX_STRIDE};

/// From this place on in a row of [`stage_names`], they came with ES 3.1.
const FIRST_STORAGE_LIMIT: usize = 6;

/// In the order of [`Context::stage_values`].
fn stage_names(stage: Stage) -> [u32; 10] {
    match stage {
        Stage::Vertex => [
            gl::MAX_VERTEX_UNIFORM_COMPONENTS,
            gl::MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS,
            gl::MAX_VERTEX_UNIFORM_BLOCKS,
            gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS,
            gl::NONE,
            gl::MAX_VERTEX_OUTPUT_COMPONENTS,
            gl::MAX_VERTEX_SHADER_STORAGE_BLOCKS,
            gl::MAX_VERTEX_IMAGE_UNIFORMS,
            gl::MAX_VERTEX_ATOMIC_COUNTERS,
            gl::MAX_VERTEX_ATOMIC_COUNTER_BUFFERS,
        ],
        Stage::TessControl => [
            gl::MAX_TESS_CONTROL_UNIFORM_COMPONENTS,
            gl::MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS,
            gl::MAX_TESS_CONTROL_UNIFORM_BLOCKS,
            gl::MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS,
            gl::MAX_TESS_CONTROL_INPUT_COMPONENTS,
            gl::MAX_TESS_CONTROL_OUTPUT_COMPONENTS,
            gl::MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS,
            gl::MAX_TESS_CONTROL_IMAGE_UNIFORMS,
            gl::MAX_TESS_CONTROL_ATOMIC_COUNTERS,
            gl::MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS,
        ],
        Stage::TessEvaluation => [
            gl::MAX_TESS_EVALUATION_UNIFORM_COMPONENTS,
            gl::MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS,
            gl::MAX_TESS_EVALUATION_UNIFORM_BLOCKS,
            gl::MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS,
            gl::MAX_TESS_EVALUATION_INPUT_COMPONENTS,
            gl::MAX_TESS_EVALUATION_OUTPUT_COMPONENTS,
            gl::MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS,
            gl::MAX_TESS_EVALUATION_IMAGE_UNIFORMS,
            gl::MAX_TESS_EVALUATION_ATOMIC_COUNTERS,
            gl::MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS,
        ],
        Stage::Geometry => [
            gl::MAX_GEOMETRY_UNIFORM_COMPONENTS,
            gl::MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS,
            gl::MAX_GEOMETRY_UNIFORM_BLOCKS,
            gl::MAX_GEOMETRY_TEXTURE_IMAGE_UNITS,
            gl::MAX_GEOMETRY_INPUT_COMPONENTS,
            gl::MAX_GEOMETRY_OUTPUT_COMPONENTS,
            gl::MAX_GEOMETRY_SHADER_STORAGE_BLOCKS,
            gl::MAX_GEOMETRY_IMAGE_UNIFORMS,
            gl::MAX_GEOMETRY_ATOMIC_COUNTERS,
            gl::MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS,
        ],
        Stage::Fragment => [
            gl::MAX_FRAGMENT_UNIFORM_COMPONENTS,
            gl::MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS,
            gl::MAX_FRAGMENT_UNIFORM_BLOCKS,
            gl::MAX_TEXTURE_IMAGE_UNITS,
            gl::MAX_FRAGMENT_INPUT_COMPONENTS,
            gl::NONE,
            gl::MAX_FRAGMENT_SHADER_STORAGE_BLOCKS,
            gl::MAX_FRAGMENT_IMAGE_UNIFORMS,
            gl::MAX_FRAGMENT_ATOMIC_COUNTERS,
            gl::MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS,
        ],
        Stage::Compute => [
            gl::MAX_COMPUTE_UNIFORM_COMPONENTS,
            gl::MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS,
            gl::MAX_COMPUTE_UNIFORM_BLOCKS,
            gl::MAX_COMPUTE_TEXTURE_IMAGE_UNITS,
            gl::NONE,
            gl::NONE,
            gl::MAX_COMPUTE_SHADER_STORAGE_BLOCKS,
            gl::MAX_COMPUTE_IMAGE_UNIFORMS,
            gl::MAX_COMPUTE_ATOMIC_COUNTERS,
            gl::MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS,
        ],
    }
}

impl Context {
    pub(super) fn limit(&self, pname: u32) -> Option<i64> {
        (self.stage_limit(pname).or_else(|| self.es30_limit(pname)))
            .or_else(|| self.es31_limit(pname).filter(|_| self.has_es31()))
            .or_else(|| {
                self.extension_limit(pname).filter(|&(extension, _)| self.has(extension)).map(|(_, value)| value.into())
            })
    }

    fn stage_values(&self, stage: Stage) -> [i64; 10] {
        let own = self.limits.shader.stages[stage];
        let components = 4 * own.uniform_vectors;
        let with_blocks = components + own.uniform_blocks * (self.limits.shader.max_uniform_block_size / 4);
        let values = [
            components,
            with_blocks,
            own.uniform_blocks,
            own.texture_image_units,
            own.input_components,
            own.output_components,
            own.storage_blocks,
            own.image_uniforms,
            own.atomic_counters,
            own.atomic_counter_buffers,
        ];
        values.map(i64::from)
    }

    fn stage_limit(&self, pname: u32) -> Option<i64> {
        Stage::ALL.into_iter().filter(|&stage| self.has_stage(stage) && pname != gl::NONE).find_map(|stage| {
            let place = stage_names(stage).iter().position(|&name| name == pname)?;
            (place < FIRST_STORAGE_LIMIT || self.has_es31()).then(|| self.stage_values(stage)[place])
        })
    }

    fn es30_limit(&self, pname: u32) -> Option<i64> {
        let limits = &self.limits.shader;
        Some(i64::from(match pname {
            gl::MIN_PROGRAM_TEXEL_OFFSET => return Some(limits.min_program_texel_offset.into()),
            gl::MAX_PROGRAM_TEXEL_OFFSET => return Some(limits.max_program_texel_offset.into()),
            gl::MAX_VERTEX_ATTRIBS => limits.max_vertex_attribs,
            gl::MAX_VERTEX_UNIFORM_VECTORS => limits.stages[Stage::Vertex].uniform_vectors,
            gl::MAX_FRAGMENT_UNIFORM_VECTORS => limits.stages[Stage::Fragment].uniform_vectors,
            gl::MAX_VARYING_VECTORS => limits.max_varying_vectors,
            gl::MAX_VARYING_COMPONENTS => 4 * limits.max_varying_vectors,
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS => limits.max_combined_texture_image_units,
            gl::MAX_COMBINED_UNIFORM_BLOCKS => limits.max_combined_uniform_blocks,
            gl::MAX_UNIFORM_BLOCK_SIZE => limits.max_uniform_block_size,
            gl::MAX_UNIFORM_BUFFER_BINDINGS => limits.max_uniform_buffer_bindings,
            gl::UNIFORM_BUFFER_OFFSET_ALIGNMENT => self.limits.uniform_buffer_offset_alignment,
            gl::MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => limits.max_transform_feedback_interleaved_components,
            gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => limits.max_transform_feedback_separate_attribs,
            gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => limits.max_transform_feedback_separate_components,
            _ => return None,
        }))
    }

    fn es31_limit(&self, pname: u32) -> Option<i64> {
        let (all, limits) = (&self.limits, &self.limits.shader);
        Some(i64::from(match pname {
            gl::MIN_PROGRAM_TEXTURE_GATHER_OFFSET => return Some(limits.min_program_texture_gather_offset.into()),
            gl::MAX_PROGRAM_TEXTURE_GATHER_OFFSET => return Some(limits.max_program_texture_gather_offset.into()),
            gl::MAX_UNIFORM_LOCATIONS => limits.max_uniform_locations,
            gl::MAX_COMBINED_SHADER_STORAGE_BLOCKS => limits.max_combined_storage_blocks,
            gl::MAX_SHADER_STORAGE_BUFFER_BINDINGS => limits.max_storage_buffer_bindings,
            gl::MAX_SHADER_STORAGE_BLOCK_SIZE => limits.max_storage_block_size,
            gl::SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT => all.storage_buffer_offset_alignment,
            gl::MAX_IMAGE_UNITS => limits.max_image_units,
            gl::MAX_COMBINED_IMAGE_UNIFORMS => limits.max_combined_image_uniforms,
            gl::MAX_COMBINED_SHADER_OUTPUT_RESOURCES => limits.max_combined_shader_output_resources,
            gl::MAX_COMBINED_ATOMIC_COUNTERS => limits.max_combined_atomic_counters,
            gl::MAX_COMBINED_ATOMIC_COUNTER_BUFFERS => limits.max_combined_atomic_counter_buffers,
            gl::MAX_ATOMIC_COUNTER_BUFFER_BINDINGS => limits.max_atomic_counter_bindings,
            gl::MAX_ATOMIC_COUNTER_BUFFER_SIZE => limits.max_atomic_counter_buffer_size,
            gl::MAX_COMPUTE_WORK_GROUP_INVOCATIONS => limits.max_compute_work_group_invocations,
            gl::MAX_COMPUTE_SHARED_MEMORY_SIZE => limits.max_compute_shared_memory_size,
            gl::MAX_VERTEX_ATTRIB_BINDINGS => MAX_VERTEX_ATTRIBS as u32,
            gl::MAX_VERTEX_ATTRIB_STRIDE => MAX_VERTEX_STRIDE,
            gl::MAX_VERTEX_ATTRIB_RELATIVE_OFFSET => MAX_RELATIVE_OFFSET,
            gl::MAX_FRAMEBUFFER_WIDTH | gl::MAX_FRAMEBUFFER_HEIGHT => all.max_renderbuffer_size,
            gl::MAX_FRAMEBUFFER_SAMPLES | gl::MAX_COLOR_TEXTURE_SAMPLES | gl::MAX_DEPTH_TEXTURE_SAMPLES => {
                all.max_samples
            }
            gl::MAX_INTEGER_SAMPLES => SampleCounts::of(&self.device, Format::Rgba32Ui).most(),
            gl::MAX_SAMPLE_MASK_WORDS => 1,
            _ => return None,
        }))
    }

    fn extension_limit(&self, pname: u32) -> Option<(Extension, u32)> {
        use Extension::*;
        let (all, limits) = (&self.limits, &self.limits.shader);
        Some(match pname {
            gl::MAX_GEOMETRY_OUTPUT_VERTICES => (OesGeometryShader, limits.max_geometry_output_vertices),
            gl::MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => {
                (OesGeometryShader, limits.max_geometry_total_output_components)
            }
            gl::MAX_GEOMETRY_SHADER_INVOCATIONS => (OesGeometryShader, limits.max_geometry_shader_invocations),
            gl::MAX_FRAMEBUFFER_LAYERS => (OesGeometryShader, all.max_framebuffer_layers),
            gl::LAYER_PROVOKING_VERTEX => (OesGeometryShader, gl::UNDEFINED_VERTEX),
            gl::MAX_PATCH_VERTICES => (OesTessellationShader, limits.max_patch_vertices),
            gl::MAX_TESS_GEN_LEVEL => (OesTessellationShader, limits.max_tess_gen_level),
            gl::MAX_TESS_PATCH_COMPONENTS => (OesTessellationShader, limits.max_tess_patch_components),
            gl::MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS => {
                (OesTessellationShader, limits.max_tess_control_total_output_components)
            }
            gl::PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED => (OesTessellationShader, 0),
            gl::MAX_TEXTURE_BUFFER_SIZE => (OesTextureBuffer, all.max_texture_buffer_size),
            gl::TEXTURE_BUFFER_OFFSET_ALIGNMENT => (OesTextureBuffer, all.texture_buffer_offset_alignment),
            gl::MAX_CLIP_DISTANCES_EXT => (ExtClipCullDistance, limits.max_clip_distances),
            gl::MAX_CULL_DISTANCES_EXT => (ExtClipCullDistance, limits.max_cull_distances),
            gl::MAX_COMBINED_CLIP_AND_CULL_DISTANCES_EXT => {
                (ExtClipCullDistance, limits.max_combined_clip_and_cull_distances)
            }
            gl::MAX_DUAL_SOURCE_DRAW_BUFFERS_EXT => (ExtBlendFuncExtended, limits.max_dual_source_draw_buffers),
            gl::MAX_VIEWS_OVR => (OvrMultiview, limits.max_views),
            gl::FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT => (ExtShaderFramebufferFetchNonCoherent, 1),
            gl::FRAGMENT_SHADER_FRAMEBUFFER_FETCH_MRT_ARM => (ArmShaderFramebufferFetch, 1),
            _ => return None,
        })
    }
}
