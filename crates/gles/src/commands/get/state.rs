//! Queries of the state that commands change.

use std::sync::Arc;

use glesvk_khronos::gl::{self, Extension};

use super::{Answer, Scalar};
use crate::base::transform::Rect;
use crate::objects::buffer::{Buffer, BufferTarget};
use crate::objects::framebuffer::FramebufferTarget;
use crate::objects::texture::TextureTarget;
use crate::state::fixed_function::{Capability, HintTarget};
use crate::{Context, GlResult, Name};

#[inline]
pub(super) fn buffer_name(buffer: Option<&Arc<Buffer>>) -> Name {
    buffer.map_or(Name::NONE, |buffer| buffer.name)
}

#[inline(always)]
fn rect_values(rect: Rect) -> [Scalar; 4] {
    [rect.x.into(), rect.y.into(), rect.width.into(), rect.height.into()]
}

impl Context {
    /// `glGet*v`. Engines save and restore this state every frame, so it is one match, ahead of everything else.
    #[inline]
    pub fn query_state(&mut self, pname: u32, answer: impl Answer) -> GlResult {
        let fixed = &self.fixed;
        let (front, back) = (&fixed.stencil_front, &fixed.stencil_back);
        let color_target = || fixed.color_targets.get(0);
        let buffer = |target| buffer_name(self.buffers.bound(target));
        let texture = |target| self.textures.bound(target).name;
        match pname {
            gl::CURRENT_PROGRAM => answer.one(self.programs.current),
            gl::VERTEX_ARRAY_BINDING => answer.one(self.vertex_arrays.current.name),
            gl::TRANSFORM_FEEDBACK_BINDING => answer.one(self.transform_feedbacks.current.name),
            gl::DRAW_FRAMEBUFFER_BINDING => answer.one(self.framebuffers.bound_name(FramebufferTarget::Draw)),
            gl::READ_FRAMEBUFFER_BINDING => answer.one(self.framebuffers.bound_name(FramebufferTarget::Read)),
            gl::RENDERBUFFER_BINDING => {
                answer.one(self.framebuffers.renderbuffer.as_ref().map_or(Name::NONE, |bound| bound.name))
            }

            gl::ARRAY_BUFFER_BINDING => answer.one(buffer(BufferTarget::Array)),
            gl::ELEMENT_ARRAY_BUFFER_BINDING => {
                answer.one(buffer_name(self.vertex_arrays.current.element_buffer.as_ref()))
            }
            gl::COPY_READ_BUFFER_BINDING => answer.one(buffer(BufferTarget::CopyRead)),
            gl::COPY_WRITE_BUFFER_BINDING => answer.one(buffer(BufferTarget::CopyWrite)),
            gl::PIXEL_PACK_BUFFER_BINDING => answer.one(buffer(BufferTarget::PixelPack)),
            gl::PIXEL_UNPACK_BUFFER_BINDING => answer.one(buffer(BufferTarget::PixelUnpack)),
            gl::TRANSFORM_FEEDBACK_BUFFER_BINDING => answer.one(buffer(BufferTarget::TransformFeedback)),
            gl::UNIFORM_BUFFER_BINDING => answer.one(buffer(BufferTarget::Uniform)),

            gl::ACTIVE_TEXTURE => answer.one(gl::TEXTURE0 + self.textures.active() as u32),
            gl::TEXTURE_BINDING_2D => answer.one(texture(TextureTarget::D2)),
            gl::TEXTURE_BINDING_CUBE_MAP => answer.one(texture(TextureTarget::CubeMap)),
            gl::TEXTURE_BINDING_3D => answer.one(texture(TextureTarget::D3)),
            gl::TEXTURE_BINDING_2D_ARRAY => answer.one(texture(TextureTarget::D2Array)),
            gl::TEXTURE_BINDING_EXTERNAL_OES => answer.one(texture(TextureTarget::External)),
            gl::SAMPLER_BINDING => {
                let sampler = self.textures.units[self.textures.active()].sampler.as_ref();
                answer.one(sampler.map_or(Name::NONE, |sampler| sampler.name));
            }

            gl::BLEND => answer.one(color_target().blend),
            gl::BLEND_SRC_RGB => answer.one(color_target().src_rgb.to_raw()),
            gl::BLEND_DST_RGB => answer.one(color_target().dst_rgb.to_raw()),
            gl::BLEND_SRC_ALPHA => answer.one(color_target().src_alpha.to_raw()),
            gl::BLEND_DST_ALPHA => answer.one(color_target().dst_alpha.to_raw()),
            gl::BLEND_EQUATION_RGB => answer.one(color_target().equation_rgb.to_raw()),
            gl::BLEND_EQUATION_ALPHA => answer.one(color_target().equation_alpha.to_raw()),
            gl::COLOR_WRITEMASK => answer.four(color_target().writes()),

            gl::VIEWPORT => answer.four(rect_values(fixed.viewport)),
            gl::SCISSOR_BOX => answer.four(rect_values(fixed.scissor)),
            gl::CULL_FACE_MODE => answer.one(fixed.cull_face.to_raw()),
            gl::FRONT_FACE => answer.one(fixed.front_face.to_raw()),
            gl::LINE_WIDTH => answer.one(fixed.line_width),
            gl::POLYGON_OFFSET_FACTOR => answer.one(fixed.polygon_offset_factor),
            gl::POLYGON_OFFSET_UNITS => answer.one(fixed.polygon_offset_units),
            gl::SAMPLE_COVERAGE_VALUE => answer.one(fixed.sample_coverage_value),
            gl::SAMPLE_COVERAGE_INVERT => answer.one(fixed.sample_coverage_invert),

            gl::DEPTH_FUNC => answer.one(fixed.depth_func.to_raw()),
            gl::DEPTH_WRITEMASK => answer.one(fixed.depth_mask),
            gl::STENCIL_FUNC => answer.one(front.func.to_raw()),
            gl::STENCIL_VALUE_MASK => answer.one(Scalar::Mask(front.value_mask)),
            gl::STENCIL_WRITEMASK => answer.one(Scalar::Mask(front.write_mask)),
            gl::STENCIL_FAIL => answer.one(front.fail.to_raw()),
            gl::STENCIL_PASS_DEPTH_FAIL => answer.one(front.depth_fail.to_raw()),
            gl::STENCIL_PASS_DEPTH_PASS => answer.one(front.depth_pass.to_raw()),
            gl::STENCIL_BACK_FUNC => answer.one(back.func.to_raw()),
            gl::STENCIL_BACK_VALUE_MASK => answer.one(Scalar::Mask(back.value_mask)),
            gl::STENCIL_BACK_WRITEMASK => answer.one(Scalar::Mask(back.write_mask)),
            gl::STENCIL_BACK_FAIL => answer.one(back.fail.to_raw()),
            gl::STENCIL_BACK_PASS_DEPTH_FAIL => answer.one(back.depth_fail.to_raw()),
            gl::STENCIL_BACK_PASS_DEPTH_PASS => answer.one(back.depth_pass.to_raw()),

            gl::STENCIL_CLEAR_VALUE => answer.one(fixed.clear_stencil),
            _ => return self.other_state(pname, answer),
        }
        Ok(())
    }

    /// Out of line, so that the common queries need no stack frame for the calls that these make.
    #[inline(never)]
    fn other_state(&mut self, pname: u32, answer: impl Answer) -> GlResult {
        if let Some(capability) = Capability::from_raw(pname) {
            answer.one(self.is_enabled(capability)?);
            return Ok(());
        }
        if let Some(value) = self.pixel_store.setting(pname) {
            answer.one(*value);
            return Ok(());
        }
        let fixed = &self.fixed;
        let buffer = |target| self.check_buffer_target(target).map(|()| buffer_name(self.buffers.bound(target)));
        let texture = |target| self.check_texture_target(target).map(|()| self.textures.bound(target).name);
        let has_timers = self.extensions.has(Extension::ExtDisjointTimerQuery);
        let stencil_reference = |reference: i32| reference.clamp(0, (1 << self.framebuffers.stencil_bits()) - 1);
        let hint = |target: HintTarget| fixed.hints[target as usize].to_raw();
        match pname {
            gl::DEPTH_RANGE => answer.many(fixed.depth_range.map(Scalar::Normalized)),
            gl::BLEND_COLOR => answer.four(fixed.blend_color.map(Scalar::Normalized)),
            gl::COLOR_CLEAR_VALUE => answer.four(fixed.clear_color.map(Scalar::Normalized)),
            gl::DEPTH_CLEAR_VALUE => answer.one(Scalar::Normalized(fixed.clear_depth)),
            gl::STENCIL_REF => answer.one(stencil_reference(fixed.stencil_front.reference)),
            gl::STENCIL_BACK_REF => answer.one(stencil_reference(fixed.stencil_back.reference)),
            gl::GENERATE_MIPMAP_HINT => answer.one(hint(HintTarget::GenerateMipmap)),
            gl::FRAGMENT_SHADER_DERIVATIVE_HINT => answer.one(hint(HintTarget::FragmentShaderDerivative)),

            gl::SHADER_STORAGE_BUFFER_BINDING => answer.one(buffer(BufferTarget::ShaderStorage)?),
            gl::ATOMIC_COUNTER_BUFFER_BINDING => answer.one(buffer(BufferTarget::AtomicCounter)?),
            gl::DRAW_INDIRECT_BUFFER_BINDING => answer.one(buffer(BufferTarget::DrawIndirect)?),
            gl::DISPATCH_INDIRECT_BUFFER_BINDING => answer.one(buffer(BufferTarget::DispatchIndirect)?),
            gl::TEXTURE_BUFFER_BINDING => answer.one(buffer(BufferTarget::Texture)?),
            gl::TEXTURE_BINDING_2D_MULTISAMPLE => answer.one(texture(TextureTarget::D2Multisample)?),
            gl::TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => answer.one(texture(TextureTarget::D2MultisampleArray)?),
            gl::TEXTURE_BINDING_CUBE_MAP_ARRAY => answer.one(texture(TextureTarget::CubeMapArray)?),
            gl::TEXTURE_BINDING_BUFFER => answer.one(texture(TextureTarget::Buffer)?),
            gl::PROGRAM_PIPELINE_BINDING => answer.one(self.programs.pipelines.bound),
            gl::PATCH_VERTICES if self.has(Extension::OesTessellationShader) => answer.one(fixed.patch_vertices),
            gl::PRIMITIVE_BOUNDING_BOX if self.has(Extension::OesPrimitiveBoundingBox) => {
                answer.many(fixed.bounding_box)
            }
            gl::MIN_SAMPLE_SHADING_VALUE if self.has(Extension::OesSampleShading) => {
                answer.one(fixed.min_sample_shading)
            }
            gl::POLYGON_OFFSET_CLAMP_EXT if self.has(Extension::ExtPolygonOffsetClamp) => {
                answer.one(fixed.polygon_offset_clamp)
            }
            gl::CLIP_ORIGIN_EXT if self.has(Extension::ExtClipControl) => answer.one(fixed.clip_origin.to_raw()),
            gl::CLIP_DEPTH_MODE_EXT if self.has(Extension::ExtClipControl) => answer.one(fixed.clip_depth.to_raw()),
            gl::TRANSFORM_FEEDBACK_ACTIVE => answer.one(self.transform_feedbacks.is_active()),
            gl::TRANSFORM_FEEDBACK_PAUSED => answer.one(self.transform_feedbacks.is_paused()),
            gl::TIMESTAMP_EXT if has_timers => answer.one(self.gpu_timestamp()?),
            // Vulkan's timestamps are comparable for as long as the device lasts.
            gl::GPU_DISJOINT_EXT if has_timers => answer.one(self.device.is_lost()),
            // "No limit" is -1 in every type, so that they all agree.
            gl::MAX_SHADER_COMPILER_THREADS_KHR => answer.one(self.programs.max_compiler_threads as i32),
            gl::DEBUG_LOGGED_MESSAGES => answer.one(self.debug.logged_messages()),
            gl::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => {
                answer.one(self.next_logged_message().map_or(0, |message| message.text.len() + 1))
            }
            gl::DEBUG_GROUP_STACK_DEPTH => answer.one(self.debug.group_stack_depth()),
            _ => return self.implementation_value(pname, answer),
        }
        Ok(())
    }
}
