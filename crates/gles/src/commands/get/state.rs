//! Queries of the state that commands change.

use std::sync::Arc;

use glesvk_khronos::gl::{self, Extension};

use super::value::{Scalar, many, one};
use crate::objects::buffer::{Buffer, BufferTarget, IndexedTarget};
use crate::state::fixed_function::{Capability, ColorTarget, HintTarget, StencilFace};
use crate::{Context, GlResult, Name, invalid_enum};

fn buffer_name(buffer: Option<&Arc<Buffer>>) -> Vec<Scalar> {
    one(buffer.map_or(Name::NONE, |buffer| buffer.name))
}

fn color_target_value(target: &ColorTarget, pname: u32) -> Option<Vec<Scalar>> {
    Some(match pname {
        gl::BLEND => one(target.blend),
        gl::BLEND_SRC_RGB => one(target.src_rgb.to_raw()),
        gl::BLEND_DST_RGB => one(target.dst_rgb.to_raw()),
        gl::BLEND_SRC_ALPHA => one(target.src_alpha.to_raw()),
        gl::BLEND_DST_ALPHA => one(target.dst_alpha.to_raw()),
        gl::BLEND_EQUATION_RGB => one(target.equation_rgb.to_raw()),
        gl::BLEND_EQUATION_ALPHA => one(target.equation_alpha.to_raw()),
        gl::COLOR_WRITEMASK => many(target.writes()),
        _ => return None,
    })
}

impl Context {
    pub(super) fn binding_value(&self, pname: u32) -> Option<Vec<Scalar>> {
        let buffer = |target| buffer_name(self.bound_buffer(target));
        Some(match pname {
            gl::ARRAY_BUFFER_BINDING => buffer(BufferTarget::Array),
            gl::ELEMENT_ARRAY_BUFFER_BINDING => buffer(BufferTarget::ElementArray),
            gl::COPY_READ_BUFFER_BINDING => buffer(BufferTarget::CopyRead),
            gl::COPY_WRITE_BUFFER_BINDING => buffer(BufferTarget::CopyWrite),
            gl::PIXEL_PACK_BUFFER_BINDING => buffer(BufferTarget::PixelPack),
            gl::PIXEL_UNPACK_BUFFER_BINDING => buffer(BufferTarget::PixelUnpack),
            gl::TRANSFORM_FEEDBACK_BUFFER_BINDING => buffer(BufferTarget::TransformFeedback),
            gl::UNIFORM_BUFFER_BINDING => buffer(BufferTarget::Uniform),
            gl::VERTEX_ARRAY_BINDING => one(self.vertex_arrays.current.name),
            gl::TRANSFORM_FEEDBACK_BINDING => one(self.transform_feedbacks.current.name),
            gl::CURRENT_PROGRAM => one(self.programs.current),
            _ => return None,
        })
    }

    pub(super) fn state_value(&mut self, pname: u32) -> GlResult<Option<Vec<Scalar>>> {
        if let Some(capability) = Capability::from_raw(pname) {
            return Ok(Some(one(self.is_enabled(capability)?)));
        }
        let has_timers = self.extensions.has(Extension::ExtDisjointTimerQuery);
        Ok(Some(match pname {
            gl::TRANSFORM_FEEDBACK_ACTIVE => one(self.transform_feedbacks.is_active()),
            gl::TRANSFORM_FEEDBACK_PAUSED => one(self.transform_feedbacks.is_paused()),
            gl::TIMESTAMP_EXT if has_timers => one(self.gpu_timestamp()?),
            // Vulkan's timestamps are comparable for as long as the device lasts.
            gl::GPU_DISJOINT_EXT if has_timers => one(self.device.is_lost()),
            gl::MAX_SHADER_COMPILER_THREADS_KHR => one(self.programs.max_compiler_threads),
            gl::DEBUG_LOGGED_MESSAGES => one(self.debug.logged_messages()),
            gl::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => {
                one(self.next_logged_message().map_or(0, |message| message.text.len() + 1))
            }
            gl::DEBUG_GROUP_STACK_DEPTH => one(self.debug.group_stack_depth()),
            gl::STENCIL_REF => one(self.stencil_reference(&self.fixed.stencil_front)?),
            gl::STENCIL_BACK_REF => one(self.stencil_reference(&self.fixed.stencil_back)?),
            _ => return Ok(self.fixed_function_value(pname)),
        }))
    }

    fn stencil_reference(&self, face: &StencilFace) -> GlResult<i32> {
        let bits = self.framebuffer_integer(gl::STENCIL_BITS)?.unwrap_or(0);
        Ok(face.reference.clamp(0, (1 << bits) - 1))
    }

    fn fixed_function_value(&self, pname: u32) -> Option<Vec<Scalar>> {
        let fixed = &self.fixed;
        let (front, back) = (&fixed.stencil_front, &fixed.stencil_back);
        Some(match pname {
            gl::VIEWPORT | gl::SCISSOR_BOX => {
                let rect = if pname == gl::VIEWPORT { fixed.viewport } else { fixed.scissor };
                vec![rect.x.into(), rect.y.into(), rect.width.into(), rect.height.into()]
            }
            gl::DEPTH_RANGE => many(fixed.depth_range.map(Scalar::Normalized)),
            gl::CULL_FACE_MODE => one(fixed.cull_face.to_raw()),
            gl::FRONT_FACE => one(fixed.front_face.to_raw()),
            gl::LINE_WIDTH => one(fixed.line_width),
            gl::POLYGON_OFFSET_FACTOR => one(fixed.polygon_offset_factor),
            gl::POLYGON_OFFSET_UNITS => one(fixed.polygon_offset_units),
            gl::SAMPLE_COVERAGE_VALUE => one(fixed.sample_coverage_value),
            gl::SAMPLE_COVERAGE_INVERT => one(fixed.sample_coverage_invert),

            gl::DEPTH_FUNC => one(fixed.depth_func.to_raw()),
            gl::DEPTH_WRITEMASK => one(fixed.depth_mask),
            gl::STENCIL_FUNC => one(front.func.to_raw()),
            gl::STENCIL_VALUE_MASK => one(Scalar::Mask(front.value_mask)),
            gl::STENCIL_WRITEMASK => one(Scalar::Mask(front.write_mask)),
            gl::STENCIL_FAIL => one(front.fail.to_raw()),
            gl::STENCIL_PASS_DEPTH_FAIL => one(front.depth_fail.to_raw()),
            gl::STENCIL_PASS_DEPTH_PASS => one(front.depth_pass.to_raw()),
            gl::STENCIL_BACK_FUNC => one(back.func.to_raw()),
            gl::STENCIL_BACK_VALUE_MASK => one(Scalar::Mask(back.value_mask)),
            gl::STENCIL_BACK_WRITEMASK => one(Scalar::Mask(back.write_mask)),
            gl::STENCIL_BACK_FAIL => one(back.fail.to_raw()),
            gl::STENCIL_BACK_PASS_DEPTH_FAIL => one(back.depth_fail.to_raw()),
            gl::STENCIL_BACK_PASS_DEPTH_PASS => one(back.depth_pass.to_raw()),

            gl::BLEND_COLOR => many(fixed.blend_color.map(Scalar::Normalized)),
            gl::COLOR_CLEAR_VALUE => many(fixed.clear_color.map(Scalar::Normalized)),
            gl::DEPTH_CLEAR_VALUE => one(Scalar::Normalized(fixed.clear_depth)),
            gl::STENCIL_CLEAR_VALUE => one(fixed.clear_stencil),
            _ => match HintTarget::from_raw(pname) {
                Some(target) => one(fixed.hints[target as usize].to_raw()),
                None => return color_target_value(&fixed.color_targets.get(0), pname),
            },
        })
    }

    /// `glGet*i_v`.
    pub fn query_indexed_state(&self, target: u32, index: u32) -> GlResult<Vec<Scalar>> {
        let uniform = || self.indexed_buffer(IndexedTarget::Uniform, index);
        let feedback = || self.indexed_buffer(IndexedTarget::TransformFeedback, index);
        Ok(match target {
            gl::UNIFORM_BUFFER_BINDING => buffer_name(uniform()?.buffer.as_ref()),
            gl::UNIFORM_BUFFER_START => one(uniform()?.offset),
            gl::UNIFORM_BUFFER_SIZE => one(uniform()?.size),
            gl::TRANSFORM_FEEDBACK_BUFFER_BINDING => buffer_name(feedback()?.buffer.as_ref()),
            gl::TRANSFORM_FEEDBACK_BUFFER_START => one(feedback()?.offset),
            gl::TRANSFORM_FEEDBACK_BUFFER_SIZE => one(feedback()?.size),
            _ => {
                // A bad target outranks a bad index.
                let value_of = |state| color_target_value(&state, target).ok_or_else(|| invalid_enum(target, "target"));
                value_of(self.fixed.color_targets.get(0))?;
                value_of(self.color_target(index)?)?
            }
        })
    }
}
