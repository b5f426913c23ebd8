//! Queries of values that the implementation chooses.

use glesvk_formats::Format;
use glesvk_glsl::Stage;
use glesvk_khronos::gl::{self, Extension};

use super::Answer;
use crate::base::label::MAX_LABEL_LENGTH;
use crate::objects::program::BINARY_FORMAT;
use crate::state::debug;
use crate::support::extensions::Extensions;
use crate::support::limits::{MAX_UNIFORM_BUFFER_BINDINGS, RECOMMENDED_ELEMENTS};
use crate::{Context, GlResult};

impl Context {
    #[inline(never)]
    pub(super) fn implementation_value(&self, pname: u32, answer: impl Answer) -> GlResult {
        let limits = &self.limits;
        match pname {
            gl::MAX_TEXTURE_SIZE => answer.one(limits.max_texture_size),
            gl::MAX_3D_TEXTURE_SIZE => answer.one(limits.max_3d_texture_size),
            gl::MAX_CUBE_MAP_TEXTURE_SIZE => answer.one(limits.max_cube_map_texture_size),
            gl::MAX_ARRAY_TEXTURE_LAYERS => answer.one(limits.max_array_texture_layers),
            gl::MAX_TEXTURE_LOD_BIAS => answer.one(limits.max_texture_lod_bias),
            gl::MAX_TEXTURE_MAX_ANISOTROPY_EXT if self.extensions.has(Extension::ExtTextureFilterAnisotropic) => {
                answer.one(limits.max_anisotropy)
            }
            gl::COMPRESSED_TEXTURE_FORMATS => answer.many(compressed_formats(self.extensions)),
            gl::NUM_COMPRESSED_TEXTURE_FORMATS => answer.one(compressed_formats(self.extensions).count()),

            gl::MAX_RENDERBUFFER_SIZE => answer.one(limits.max_renderbuffer_size),
            gl::MAX_DRAW_BUFFERS => answer.one(limits.max_draw_buffers),
            gl::MAX_COLOR_ATTACHMENTS => answer.one(limits.max_color_attachments),
            gl::MAX_SAMPLES => answer.one(limits.max_samples),

            gl::MAX_VIEWPORT_DIMS => answer.many(limits.max_viewport_dims),
            gl::ALIASED_POINT_SIZE_RANGE => answer.many(limits.point_size_range),
            gl::ALIASED_LINE_WIDTH_RANGE => answer.many(limits.line_width_range),
            gl::SUBPIXEL_BITS => answer.one(limits.subpixel_bits),
            gl::MAX_ELEMENT_INDEX => answer.one(limits.max_element_index),
            gl::MAX_ELEMENTS_INDICES | gl::MAX_ELEMENTS_VERTICES => answer.one(RECOMMENDED_ELEMENTS),
            gl::MAX_SERVER_WAIT_TIMEOUT => answer.one(u64::MAX),

            gl::MAX_DEBUG_MESSAGE_LENGTH => answer.one(debug::MAX_MESSAGE_LENGTH),
            gl::MAX_DEBUG_LOGGED_MESSAGES => answer.one(debug::MAX_LOGGED_MESSAGES),
            gl::MAX_DEBUG_GROUP_STACK_DEPTH => answer.one(debug::MAX_GROUP_STACK_DEPTH),
            gl::MAX_LABEL_LENGTH => answer.one(MAX_LABEL_LENGTH),

            gl::MAJOR_VERSION => answer.one(3),
            gl::MINOR_VERSION => answer.one(0),
            gl::NUM_EXTENSIONS => answer.one(self.extensions.iter().count()),
            gl::NUM_DEVICE_UUIDS_EXT if self.has_identity() => answer.one(1),
            gl::DEVICE_UUID_EXT | gl::DRIVER_UUID_EXT => return self.query_uuid(pname, None, answer),
            gl::SHADER_COMPILER => answer.one(true),
            gl::NUM_SHADER_BINARY_FORMATS => answer.one(0),
            gl::SHADER_BINARY_FORMATS => {}
            gl::NUM_PROGRAM_BINARY_FORMATS => answer.one(1),
            gl::PROGRAM_BINARY_FORMATS => answer.one(BINARY_FORMAT),
            gl::CONTEXT_ROBUST_ACCESS => answer.one(self.flags.robust_access),
            gl::RESET_NOTIFICATION_STRATEGY if self.flags.notify_reset => answer.one(gl::LOSE_CONTEXT_ON_RESET),
            gl::RESET_NOTIFICATION_STRATEGY => answer.one(gl::NO_RESET_NOTIFICATION),
            _ => return self.shader_limit(pname, answer),
        }
        Ok(())
    }

    fn shader_limit(&self, pname: u32, answer: impl Answer) -> GlResult {
        let limits = &self.limits.shader;
        let combined_components =
            |blocks, vectors| u64::from(blocks) * u64::from(limits.max_uniform_block_size / 4) + 4 * u64::from(vectors);
        match pname {
            gl::MAX_VERTEX_ATTRIBS => answer.one(limits.max_vertex_attribs),
            gl::MAX_VERTEX_UNIFORM_VECTORS => answer.one(limits.stages[Stage::Vertex].uniform_vectors),
            gl::MAX_VERTEX_UNIFORM_COMPONENTS => answer.one(4 * limits.stages[Stage::Vertex].uniform_vectors),
            gl::MAX_FRAGMENT_UNIFORM_VECTORS => answer.one(limits.stages[Stage::Fragment].uniform_vectors),
            gl::MAX_FRAGMENT_UNIFORM_COMPONENTS => answer.one(4 * limits.stages[Stage::Fragment].uniform_vectors),
            gl::MAX_VARYING_VECTORS => answer.one(limits.max_varying_vectors),
            gl::MAX_VARYING_COMPONENTS => answer.one(4 * limits.max_varying_vectors),
            gl::MAX_VERTEX_OUTPUT_COMPONENTS => answer.one(limits.stages[Stage::Vertex].output_components),
            gl::MAX_FRAGMENT_INPUT_COMPONENTS => answer.one(limits.stages[Stage::Fragment].input_components),

            gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS => answer.one(limits.stages[Stage::Vertex].texture_image_units),
            gl::MAX_TEXTURE_IMAGE_UNITS => answer.one(limits.stages[Stage::Fragment].texture_image_units),
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS => answer.one(limits.max_combined_texture_image_units),
            gl::MIN_PROGRAM_TEXEL_OFFSET => answer.one(limits.min_program_texel_offset),
            gl::MAX_PROGRAM_TEXEL_OFFSET => answer.one(limits.max_program_texel_offset),

            gl::MAX_VERTEX_UNIFORM_BLOCKS => answer.one(limits.stages[Stage::Vertex].uniform_blocks),
            gl::MAX_FRAGMENT_UNIFORM_BLOCKS => answer.one(limits.stages[Stage::Fragment].uniform_blocks),
            gl::MAX_COMBINED_UNIFORM_BLOCKS => answer.one(limits.max_combined_uniform_blocks),
            gl::MAX_UNIFORM_BLOCK_SIZE => answer.one(limits.max_uniform_block_size),
            gl::MAX_UNIFORM_BUFFER_BINDINGS => answer.one(MAX_UNIFORM_BUFFER_BINDINGS),
            gl::UNIFORM_BUFFER_OFFSET_ALIGNMENT => answer.one(self.limits.uniform_buffer_offset_alignment),
            gl::MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS => answer.one(combined_components(
                limits.stages[Stage::Vertex].uniform_blocks,
                limits.stages[Stage::Vertex].uniform_vectors,
            )),
            gl::MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => answer.one(combined_components(
                limits.stages[Stage::Fragment].uniform_blocks,
                limits.stages[Stage::Fragment].uniform_vectors,
            )),

            gl::MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => {
                answer.one(limits.max_transform_feedback_interleaved_components)
            }
            gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => answer.one(limits.max_transform_feedback_separate_attribs),
            gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => {
                answer.one(limits.max_transform_feedback_separate_components)
            }
            _ => answer.one(self.framebuffers.integer(pname, &self.device, &self.limits)?),
        }
        Ok(())
    }
}

fn compressed_formats(extensions: Extensions) -> impl Iterator<Item = u32> {
    let supported = move |format: &&Format| format.is_compressed() && extensions.has_family(format.info().family);
    Format::ALL.iter().filter(supported).map(|format| format.info().gl)
}
