//! Queries of values that are fixed for the life of a context.

use glesvk_formats::Format;
use glesvk_khronos::gl::{self, Extension};

use super::value::{Scalar, many, one};
use crate::Context;
use crate::base::label::MAX_LABEL_LENGTH;
use crate::objects::program::BINARY_FORMAT;
use crate::state::debug;
use crate::support::limits::{MAX_UNIFORM_BUFFER_BINDINGS, RECOMMENDED_ELEMENTS};

impl Context {
    pub(super) fn implementation_value(&self, pname: u32) -> Option<Vec<Scalar>> {
        let limits = &self.limits;
        Some(match pname {
            gl::MAX_TEXTURE_SIZE => one(limits.max_texture_size),
            gl::MAX_3D_TEXTURE_SIZE => one(limits.max_3d_texture_size),
            gl::MAX_CUBE_MAP_TEXTURE_SIZE => one(limits.max_cube_map_texture_size),
            gl::MAX_ARRAY_TEXTURE_LAYERS => one(limits.max_array_texture_layers),
            gl::MAX_TEXTURE_LOD_BIAS => one(limits.max_texture_lod_bias),
            gl::MAX_TEXTURE_MAX_ANISOTROPY_EXT if self.extensions.has(Extension::ExtTextureFilterAnisotropic) => {
                one(limits.max_anisotropy)
            }
            gl::COMPRESSED_TEXTURE_FORMATS => many(self.compressed_formats()),
            gl::NUM_COMPRESSED_TEXTURE_FORMATS => one(self.compressed_formats().count()),

            gl::MAX_RENDERBUFFER_SIZE => one(limits.max_renderbuffer_size),
            gl::MAX_DRAW_BUFFERS => one(limits.max_draw_buffers),
            gl::MAX_COLOR_ATTACHMENTS => one(limits.max_color_attachments),
            gl::MAX_SAMPLES => one(limits.max_samples),

            gl::MAX_VIEWPORT_DIMS => many(limits.max_viewport_dims),
            gl::ALIASED_POINT_SIZE_RANGE => many(limits.point_size_range),
            gl::ALIASED_LINE_WIDTH_RANGE => many(limits.line_width_range),
            gl::SUBPIXEL_BITS => one(limits.subpixel_bits),
            gl::MAX_ELEMENT_INDEX => one(limits.max_element_index),
            gl::MAX_ELEMENTS_INDICES | gl::MAX_ELEMENTS_VERTICES => one(RECOMMENDED_ELEMENTS),
            gl::MAX_SERVER_WAIT_TIMEOUT => one(u64::MAX),

            gl::MAX_DEBUG_MESSAGE_LENGTH => one(debug::MAX_MESSAGE_LENGTH),
            gl::MAX_DEBUG_LOGGED_MESSAGES => one(debug::MAX_LOGGED_MESSAGES),
            gl::MAX_DEBUG_GROUP_STACK_DEPTH => one(debug::MAX_GROUP_STACK_DEPTH),
            gl::MAX_LABEL_LENGTH => one(MAX_LABEL_LENGTH),
            _ => return self.shader_limit(pname).or_else(|| self.context_property(pname)),
        })
    }

    fn shader_limit(&self, pname: u32) -> Option<Vec<Scalar>> {
        let limits = &self.limits.shader;
        let combined_components =
            |blocks, vectors| u64::from(blocks) * u64::from(limits.max_uniform_block_size / 4) + 4 * u64::from(vectors);
        Some(match pname {
            gl::MAX_VERTEX_ATTRIBS => one(limits.max_vertex_attribs),
            gl::MAX_VERTEX_UNIFORM_VECTORS => one(limits.max_vertex_uniform_vectors),
            gl::MAX_VERTEX_UNIFORM_COMPONENTS => one(4 * limits.max_vertex_uniform_vectors),
            gl::MAX_FRAGMENT_UNIFORM_VECTORS => one(limits.max_fragment_uniform_vectors),
            gl::MAX_FRAGMENT_UNIFORM_COMPONENTS => one(4 * limits.max_fragment_uniform_vectors),
            gl::MAX_VARYING_VECTORS => one(limits.max_varying_vectors),
            gl::MAX_VARYING_COMPONENTS => one(4 * limits.max_varying_vectors),
            gl::MAX_VERTEX_OUTPUT_COMPONENTS => one(4 * limits.max_vertex_output_vectors),
            gl::MAX_FRAGMENT_INPUT_COMPONENTS => one(4 * limits.max_fragment_input_vectors),

            gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS => one(limits.max_vertex_texture_image_units),
            gl::MAX_TEXTURE_IMAGE_UNITS => one(limits.max_texture_image_units),
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS => one(limits.max_combined_texture_image_units),
            gl::MIN_PROGRAM_TEXEL_OFFSET => one(limits.min_program_texel_offset),
            gl::MAX_PROGRAM_TEXEL_OFFSET => one(limits.max_program_texel_offset),

            gl::MAX_VERTEX_UNIFORM_BLOCKS => one(limits.max_vertex_uniform_blocks),
            gl::MAX_FRAGMENT_UNIFORM_BLOCKS => one(limits.max_fragment_uniform_blocks),
            gl::MAX_COMBINED_UNIFORM_BLOCKS => one(limits.max_combined_uniform_blocks),
            gl::MAX_UNIFORM_BLOCK_SIZE => one(limits.max_uniform_block_size),
            gl::MAX_UNIFORM_BUFFER_BINDINGS => one(MAX_UNIFORM_BUFFER_BINDINGS),
            gl::UNIFORM_BUFFER_OFFSET_ALIGNMENT => one(self.limits.uniform_buffer_offset_alignment),
            gl::MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS => {
                one(combined_components(limits.max_vertex_uniform_blocks, limits.max_vertex_uniform_vectors))
            }
            gl::MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => {
                one(combined_components(limits.max_fragment_uniform_blocks, limits.max_fragment_uniform_vectors))
            }

            gl::MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => {
                one(limits.max_transform_feedback_interleaved_components)
            }
            gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => one(limits.max_transform_feedback_separate_attribs),
            gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => one(limits.max_transform_feedback_separate_components),
            _ => return None,
        })
    }

    fn context_property(&self, pname: u32) -> Option<Vec<Scalar>> {
        let flags = self.flags;
        Some(match pname {
            gl::MAJOR_VERSION => one(3),
            gl::MINOR_VERSION => one(0),
            gl::NUM_EXTENSIONS => one(self.extensions.iter().count()),
            gl::SHADER_COMPILER => one(true),
            gl::NUM_SHADER_BINARY_FORMATS => one(0),
            gl::SHADER_BINARY_FORMATS => Vec::new(),
            gl::NUM_PROGRAM_BINARY_FORMATS => one(1),
            gl::PROGRAM_BINARY_FORMATS => one(BINARY_FORMAT),
            gl::CONTEXT_ROBUST_ACCESS => one(flags.robust_access),
            gl::RESET_NOTIFICATION_STRATEGY if flags.notify_reset => one(gl::LOSE_CONTEXT_ON_RESET),
            gl::RESET_NOTIFICATION_STRATEGY => one(gl::NO_RESET_NOTIFICATION),
            _ => return None,
        })
    }

    fn compressed_formats(&self) -> impl Iterator<Item = u32> {
        let supported = |format: &&Format| format.is_compressed() && self.extensions.has_family(format.info().family);
        Format::ALL.iter().filter(supported).map(|format| format.info().gl)
    }
}
