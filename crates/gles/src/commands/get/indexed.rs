//! Queries of the state that has an index.

use glesvk_khronos::gl;

use super::state::buffer_name;
use super::{Answer, Scalar};
use crate::objects::buffer::IndexedTarget;
use crate::objects::vertex_array::attribute_index;
use crate::{Context, GlResult, gl_error, invalid_enum, require};

/// The names of each target's buffer, offset and size.
const BUFFER_NAMES: [(IndexedTarget, [u32; 3]); 4] = [
    (IndexedTarget::Uniform, [gl::UNIFORM_BUFFER_BINDING, gl::UNIFORM_BUFFER_START, gl::UNIFORM_BUFFER_SIZE]),
    (
        IndexedTarget::TransformFeedback,
        [
            gl::TRANSFORM_FEEDBACK_BUFFER_BINDING,
            gl::TRANSFORM_FEEDBACK_BUFFER_START,
            gl::TRANSFORM_FEEDBACK_BUFFER_SIZE,
        ],
    ),
    (
        IndexedTarget::ShaderStorage,
        [gl::SHADER_STORAGE_BUFFER_BINDING, gl::SHADER_STORAGE_BUFFER_START, gl::SHADER_STORAGE_BUFFER_SIZE],
    ),
    (
        IndexedTarget::AtomicCounter,
        [gl::ATOMIC_COUNTER_BUFFER_BINDING, gl::ATOMIC_COUNTER_BUFFER_START, gl::ATOMIC_COUNTER_BUFFER_SIZE],
    ),
];

impl Context {
    /// `glGet*i_v`.
    pub fn query_indexed_state(&self, target: u32, index: u32, answer: impl Answer) -> GlResult {
        if let Some(&(kind, names)) = BUFFER_NAMES.iter().find(|(_, names)| names.contains(&target)) {
            let binding = self.indexed_buffer(kind, index)?;
            match names.map(|name| name == target) {
                [true, ..] => answer.one(buffer_name(binding.buffer.as_ref())),
                [_, true, _] => answer.one(binding.offset),
                _ => answer.one(binding.size),
            }
            return Ok(());
        }
        let color_target = || self.color_target(index);
        match target {
            gl::BLEND => answer.one(color_target()?.blend),
            gl::BLEND_SRC_RGB => answer.one(color_target()?.src_rgb.to_raw()),
            gl::BLEND_DST_RGB => answer.one(color_target()?.dst_rgb.to_raw()),
            gl::BLEND_SRC_ALPHA => answer.one(color_target()?.src_alpha.to_raw()),
            gl::BLEND_DST_ALPHA => answer.one(color_target()?.dst_alpha.to_raw()),
            gl::BLEND_EQUATION_RGB => answer.one(color_target()?.equation_rgb.to_raw()),
            gl::BLEND_EQUATION_ALPHA => answer.one(color_target()?.equation_alpha.to_raw()),
            gl::COLOR_WRITEMASK => answer.four(color_target()?.writes()),
            gl::DEVICE_UUID_EXT => return self.query_uuid(target, Some(index), answer),
            _ if self.has_es31() => answer.one(self.es31_indexed_state(target, index)?),
            _ => return Err(invalid_enum(target, "target")),
        }
        Ok(())
    }

    fn es31_indexed_state(&self, target: u32, index: u32) -> GlResult<Scalar> {
        let image = || self.images.get(index).map(|(_, desc)| desc);
        let binding = || attribute_index(index).map(|index| self.vertex_arrays.current.binding(index));
        let along_axis = |limits: [u32; 3]| {
            limits
                .get(index as usize)
                .copied()
                .ok_or_else(|| gl_error!(InvalidValue, "index is {index}, but there are 3 axes"))
        };
        Ok(match target {
            gl::IMAGE_BINDING_NAME => self.images.get(index)?.0.into(),
            gl::IMAGE_BINDING_LEVEL => image()?.level.into(),
            gl::IMAGE_BINDING_LAYERED => image()?.is_layered.into(),
            gl::IMAGE_BINDING_LAYER => image()?.layer.into(),
            gl::IMAGE_BINDING_ACCESS => image()?.access.to_raw().into(),
            gl::IMAGE_BINDING_FORMAT => image()?.format.info().gl.into(),
            gl::VERTEX_BINDING_BUFFER => buffer_name(binding()?.buffer.as_ref()).into(),
            gl::VERTEX_BINDING_OFFSET => binding()?.offset.into(),
            gl::VERTEX_BINDING_STRIDE => binding()?.stride.into(),
            gl::VERTEX_BINDING_DIVISOR => binding()?.divisor.into(),
            gl::MAX_COMPUTE_WORK_GROUP_COUNT => along_axis(self.limits.shader.max_compute_work_group_count)?.into(),
            gl::MAX_COMPUTE_WORK_GROUP_SIZE => along_axis(self.limits.shader.max_compute_work_group_size)?.into(),
            gl::SAMPLE_MASK_VALUE => {
                require!(index == 0, InvalidValue, "index is {index}, but GL_MAX_SAMPLE_MASK_WORDS is 1");
                (self.fixed.sample_mask as i32).into()
            }
            _ => return Err(invalid_enum(target, "target")),
        })
    }
}
