//! Queries of values that the implementation chooses.

use glesvk_formats::Format;
use glesvk_khronos::gl::{self, Extension};

use super::{Answer, Scalar};
use crate::base::label::MAX_LABEL_LENGTH;
use crate::objects::program::BINARY_FORMAT;
use crate::state::debug;
use crate::support::extensions::Extensions;
use crate::support::limits::RECOMMENDED_ELEMENTS;
use crate::{Context, ContextFlags, GlResult, Version};

impl Context {
    #[inline(never)]
    pub(super) fn implementation_value(&self, pname: u32, answer: impl Answer) -> GlResult {
        let (limits, vulkan) = (&self.limits, &self.device.caps().limits);
        let interpolates = self.has(Extension::OesShaderMultisampleInterpolation);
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

            gl::MAJOR_VERSION => answer.one(self.version.numbers().0),
            gl::MINOR_VERSION => answer.one(self.version.numbers().1),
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
            gl::MULTISAMPLE_LINE_WIDTH_RANGE if self.version >= Version::Es32 => answer.many(limits.line_width_range),
            gl::MULTISAMPLE_LINE_WIDTH_GRANULARITY if self.version >= Version::Es32 => {
                answer.one(vulkan.line_width_granularity)
            }
            gl::CONTEXT_FLAGS if self.version >= Version::Es32 => answer.one(self.context_flags()),
            gl::MIN_FRAGMENT_INTERPOLATION_OFFSET if interpolates => answer.one(vulkan.min_interpolation_offset),
            gl::MAX_FRAGMENT_INTERPOLATION_OFFSET if interpolates => answer.one(vulkan.max_interpolation_offset),
            gl::FRAGMENT_INTERPOLATION_OFFSET_BITS if interpolates => {
                answer.one(vulkan.sub_pixel_interpolation_offset_bits)
            }
            _ => match self.limit(pname) {
                Some(limit) => answer.one(Scalar::Integer(limit)),
                None => answer.one(self.framebuffers.integer(pname, &self.device, &self.limits)?),
            },
        }
        Ok(())
    }

    fn context_flags(&self) -> u32 {
        let ContextFlags { debug, robust_access, no_error, .. } = self.flags;
        let bits = [
            (debug, gl::CONTEXT_FLAG_DEBUG_BIT),
            (robust_access, gl::CONTEXT_FLAG_ROBUST_ACCESS_BIT),
            (no_error, gl::CONTEXT_FLAG_NO_ERROR_BIT_KHR),
        ];
        bits.into_iter().filter_map(|(is_set, bit)| is_set.then_some(bit)).sum()
    }
}

fn compressed_formats(extensions: Extensions) -> impl Iterator<Item = u32> {
    let supported = move |format: &&Format| format.is_compressed() && extensions.has_family(format.info().family);
    Format::ALL.iter().filter(supported).map(|format| format.info().gl)
}
