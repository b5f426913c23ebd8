//! `glGet*v`, `glGetPointerv` and `glGetString`.

use std::ffi::CStr;

use glesvk_gles::commands::get::{Scalar, StringName, intern};
use glesvk_gles::objects::vertex_array::AttributeParameter;
use glesvk_gles::{ClientPointer, GlResult, invalid_enum};
use glesvk_khronos::gl::{self, Es1Extension};

use crate::state::arrays::Array;
use crate::state::fragment::HintTarget;
use crate::state::transform::{MAX_STACK_DEPTH, Stack};
use crate::state::{MAX_CLIP_PLANES, MAX_LIGHTS, MAX_PALETTE_MATRICES, MAX_TEXTURE_UNITS, MAX_VERTEX_UNITS};
use crate::values::{collect, enumerant, floats, normalized, one};
use crate::{Context, Palette, Values};

/// The state that the core keeps under the same name.
#[rustfmt::skip]
const CORE_NUMBERS: &[u32] = &[
    gl::VIEWPORT, gl::DEPTH_RANGE, gl::SCISSOR_BOX, gl::POLYGON_OFFSET_FACTOR, gl::POLYGON_OFFSET_UNITS,
    gl::SAMPLE_COVERAGE_VALUE, gl::SAMPLE_COVERAGE_INVERT, gl::STENCIL_VALUE_MASK, gl::STENCIL_REF,
    gl::COLOR_WRITEMASK, gl::DEPTH_WRITEMASK, gl::STENCIL_WRITEMASK,
    gl::COLOR_CLEAR_VALUE, gl::DEPTH_CLEAR_VALUE, gl::STENCIL_CLEAR_VALUE, gl::PACK_ALIGNMENT, gl::UNPACK_ALIGNMENT,
    gl::ARRAY_BUFFER_BINDING, gl::ELEMENT_ARRAY_BUFFER_BINDING, gl::VERTEX_ARRAY_BINDING, gl::FRAMEBUFFER_BINDING,
    gl::RENDERBUFFER_BINDING, gl::TEXTURE_BINDING_2D, gl::TEXTURE_BINDING_CUBE_MAP, gl::TEXTURE_BINDING_EXTERNAL_OES,
    gl::RED_BITS, gl::GREEN_BITS, gl::BLUE_BITS, gl::ALPHA_BITS, gl::DEPTH_BITS, gl::STENCIL_BITS,
    gl::SAMPLE_BUFFERS, gl::SAMPLES, gl::SUBPIXEL_BITS, gl::ALIASED_POINT_SIZE_RANGE, gl::ALIASED_LINE_WIDTH_RANGE,
    gl::MAX_TEXTURE_SIZE, gl::MAX_CUBE_MAP_TEXTURE_SIZE, gl::MAX_RENDERBUFFER_SIZE, gl::MAX_VIEWPORT_DIMS,
    gl::MAX_TEXTURE_MAX_ANISOTROPY_EXT, gl::CONTEXT_ROBUST_ACCESS,
    gl::MAX_DEBUG_MESSAGE_LENGTH, gl::MAX_DEBUG_LOGGED_MESSAGES, gl::MAX_DEBUG_GROUP_STACK_DEPTH, gl::MAX_LABEL_LENGTH,
    gl::DEBUG_LOGGED_MESSAGES, gl::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, gl::DEBUG_GROUP_STACK_DEPTH,
];
#[rustfmt::skip]
const CORE_ENUMERANTS: &[u32] = &[
    gl::ACTIVE_TEXTURE, gl::CULL_FACE_MODE, gl::FRONT_FACE, gl::DEPTH_FUNC,
    gl::STENCIL_FUNC, gl::STENCIL_FAIL, gl::STENCIL_PASS_DEPTH_FAIL, gl::STENCIL_PASS_DEPTH_PASS,
    gl::BLEND_SRC_RGB, gl::BLEND_DST_RGB, gl::BLEND_SRC_ALPHA, gl::BLEND_DST_ALPHA,
    gl::BLEND_EQUATION_RGB, gl::BLEND_EQUATION_ALPHA,
    gl::IMPLEMENTATION_COLOR_READ_FORMAT, gl::IMPLEMENTATION_COLOR_READ_TYPE, gl::RESET_NOTIFICATION_STRATEGY,
];

/// For each [`Array`], the names of its size, type, stride, buffer and pointer. Zero stands for no name.
#[rustfmt::skip]
const ARRAY_NAMES: [[u32; 5]; Array::COUNT] = {
    use gl::*;
    [
        [VERTEX_ARRAY_SIZE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_STRIDE, VERTEX_ARRAY_BUFFER_BINDING, VERTEX_ARRAY_POINTER],
        [0, NORMAL_ARRAY_TYPE, NORMAL_ARRAY_STRIDE, NORMAL_ARRAY_BUFFER_BINDING, NORMAL_ARRAY_POINTER],
        [COLOR_ARRAY_SIZE, COLOR_ARRAY_TYPE, COLOR_ARRAY_STRIDE, COLOR_ARRAY_BUFFER_BINDING, COLOR_ARRAY_POINTER],
        [0, POINT_SIZE_ARRAY_TYPE, POINT_SIZE_ARRAY_STRIDE, POINT_SIZE_ARRAY_BUFFER_BINDING, POINT_SIZE_ARRAY_POINTER],
        [WEIGHT_ARRAY_SIZE, WEIGHT_ARRAY_TYPE, WEIGHT_ARRAY_STRIDE, WEIGHT_ARRAY_BUFFER_BINDING, WEIGHT_ARRAY_POINTER],
        [MATRIX_INDEX_ARRAY_SIZE, MATRIX_INDEX_ARRAY_TYPE, MATRIX_INDEX_ARRAY_STRIDE,
            MATRIX_INDEX_ARRAY_BUFFER_BINDING, MATRIX_INDEX_ARRAY_POINTER],
        [TEXTURE_COORD_ARRAY_SIZE, TEXTURE_COORD_ARRAY_TYPE, TEXTURE_COORD_ARRAY_STRIDE,
            TEXTURE_COORD_ARRAY_BUFFER_BINDING, TEXTURE_COORD_ARRAY_POINTER],
    ]
};

/// The array that `pname` is about, and which of its parameters. The pointer is none of them.
fn array_state(pname: u32) -> Option<(Array, Option<AttributeParameter>)> {
    use AttributeParameter::{BufferBinding, Size, Stride, Type};
    Array::ALL.iter().zip(ARRAY_NAMES).find_map(|(&array, names)| {
        let place = names.iter().position(|&name| name == pname && name != 0)?;
        Some((array, [Size, Type, Stride, BufferBinding].get(place).copied()))
    })
}

impl Context {
    pub fn get(&mut self, pname: u32) -> GlResult<Values> {
        let state = &self.state;
        let (matrices, points, fog, fragment) = (&state.matrices, &state.points, &state.fog, &state.fragment);
        let texture_stack = matrices.texture(state.active_unit);
        let matrix = |stack: &Stack| floats(stack.top.as_ref());
        let bits = |stack: &Stack| stack.top.as_ref().iter().map(|value| Scalar::Mask(value.to_bits())).collect();
        let current = |array: Array| {
            let attribute = array.attribute(state.active_unit);
            collect(|answer| self.core.attribute_parameter(attribute, AttributeParameter::CurrentValue, answer))
        };
        Ok(match pname {
            gl::CURRENT_COLOR => normalized(&state.color),
            gl::CURRENT_NORMAL => {
                current(Array::Normal)?[..3].iter().map(|it| Scalar::Normalized(it.to_f32())).collect()
            }
            gl::CURRENT_TEXTURE_COORDS => current(Array::Coordinates)?,
            gl::CLIENT_ACTIVE_TEXTURE => enumerant(gl::TEXTURE0 + state.client_unit as u32),

            gl::MATRIX_MODE => enumerant(matrices.mode.to_raw()),
            gl::MODELVIEW_MATRIX => matrix(matrices.modelview()),
            gl::PROJECTION_MATRIX => matrix(matrices.projection()),
            gl::TEXTURE_MATRIX => matrix(texture_stack),
            gl::MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES => bits(matrices.modelview()),
            gl::PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES => bits(matrices.projection()),
            gl::TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES => bits(texture_stack),
            gl::MODELVIEW_STACK_DEPTH => one(matrices.modelview().depth()),
            gl::PROJECTION_STACK_DEPTH => one(matrices.projection().depth()),
            gl::TEXTURE_STACK_DEPTH => one(texture_stack.depth()),
            gl::CURRENT_PALETTE_MATRIX_OES => one(matrices.palette_index),

            gl::SHADE_MODEL => enumerant(state.lighting.shade_model.to_raw()),
            gl::LIGHT_MODEL_AMBIENT => normalized(&state.lighting.scene_ambient),
            gl::LIGHT_MODEL_TWO_SIDE => one(state.lighting.is_two_sided),
            gl::FOG_MODE => enumerant(fog.mode.to_raw()),
            gl::FOG_DENSITY => one(fog.density),
            gl::FOG_START => one(fog.start),
            gl::FOG_END => one(fog.end),
            gl::FOG_COLOR => normalized(&fog.color),
            gl::POINT_SIZE => one(points.size),
            gl::POINT_SIZE_MIN => one(points.min),
            gl::POINT_SIZE_MAX => one(points.max),
            gl::POINT_FADE_THRESHOLD_SIZE => one(points.fade_threshold),
            gl::POINT_DISTANCE_ATTENUATION => floats(&points.attenuation),
            gl::LINE_WIDTH => one(fragment.line_width),
            gl::ALPHA_TEST_FUNC => enumerant(fragment.alpha_func.to_raw()),
            gl::ALPHA_TEST_REF => normalized(&[fragment.alpha_reference]),
            gl::LOGIC_OP_MODE => enumerant(fragment.logic_op.to_raw()),
            gl::BLEND_SRC => return self.get(gl::BLEND_SRC_RGB),
            gl::BLEND_DST => return self.get(gl::BLEND_DST_RGB),

            gl::MAX_LIGHTS => one(MAX_LIGHTS),
            gl::MAX_CLIP_PLANES => one(MAX_CLIP_PLANES),
            gl::MAX_TEXTURE_UNITS => one(MAX_TEXTURE_UNITS),
            gl::MAX_PALETTE_MATRICES_OES => one(MAX_PALETTE_MATRICES),
            gl::MAX_VERTEX_UNITS_OES => one(MAX_VERTEX_UNITS),
            gl::MAX_MODELVIEW_STACK_DEPTH | gl::MAX_PROJECTION_STACK_DEPTH | gl::MAX_TEXTURE_STACK_DEPTH => {
                one(MAX_STACK_DEPTH)
            }
            // A smooth point or line is drawn larger than it is, to have room for its edge.
            gl::SMOOTH_POINT_SIZE_RANGE => floats(&[1.0, (self.core.limits().point_size_range[1] - 1.0).max(1.0)]),
            gl::SMOOTH_LINE_WIDTH_RANGE => {
                floats(&[1.0, (self.core.limits().line_width_range[1] / 1.5 - 1.0).floor().max(1.0)])
            }
            gl::COMPRESSED_TEXTURE_FORMATS => self.compressed_formats(),
            gl::NUM_COMPRESSED_TEXTURE_FORMATS => one(self.compressed_formats().len()),
            _ => return self.get_by_kind(pname),
        })
    }

    fn get_by_kind(&mut self, pname: u32) -> GlResult<Values> {
        if CORE_ENUMERANTS.contains(&pname) {
            return Ok(enumerant(self.core_integer(pname)? as u32));
        }
        if CORE_NUMBERS.contains(&pname) {
            // The core has names as masks, which `glGetFixedv` would take for enumerants.
            let as_number = |value| match value {
                Scalar::Mask(bits) => Scalar::from(bits as i32),
                _ => value,
            };
            return Ok(self.core_values(pname)?.into_iter().map(as_number).collect());
        }
        if let Some(hint) = HintTarget::from_raw(pname) {
            return Ok(enumerant(self.state.fragment.hints[hint as usize].to_raw()));
        }
        match array_state(pname) {
            Some((array, Some(ty @ AttributeParameter::Type))) => {
                Ok(enumerant(self.queried_array_parameter(array, ty) as u32))
            }
            Some((array, Some(parameter))) => Ok(one(self.queried_array_parameter(array, parameter))),
            _ => self.is_enabled(pname).map(one).map_err(|_| invalid_enum(pname, "pname")),
        }
    }

    #[inline(never)]
    fn core_values(&mut self, pname: u32) -> GlResult<Values> {
        collect(|answer| self.core.query_state(pname, answer))
    }

    pub(crate) fn core_integer(&mut self, pname: u32) -> GlResult<i32> {
        Ok(self.core_values(pname)?[0].to_i32())
    }

    fn compressed_formats(&self) -> Values {
        let dxt1 = [gl::COMPRESSED_RGB_S3TC_DXT1_EXT, gl::COMPRESSED_RGBA_S3TC_DXT1_EXT];
        let dxt1 = dxt1.into_iter().filter(|_| self.has_extension(Es1Extension::ExtTextureCompressionDxt1));
        let palettes = Palette::ALL.iter().map(|palette| palette.to_raw());
        palettes.chain([gl::ETC1_RGB8_OES]).chain(dxt1).map(Scalar::Mask).collect()
    }

    pub fn pointer(&self, pname: u32) -> GlResult<ClientPointer> {
        match array_state(pname) {
            Some((array, None)) => self.array_pointer(array),
            _ => self.core.debug_pointer(pname),
        }
    }

    /// One that later versions have too needs of the device what it needs there. The others need nothing.
    fn has_extension(&self, extension: Es1Extension) -> bool {
        let twin = gl::Extension::ALL.iter().find(|twin| twin.c_name() == extension.c_name());
        twin.is_none_or(|&twin| self.core.extensions().has(twin))
    }

    pub fn string(&self, name: StringName) -> GlResult<&'static CStr> {
        Ok(match name {
            StringName::Vendor | StringName::Renderer => self.core.string(name),
            StringName::Version => intern(concat!("OpenGL ES-CM 1.1 glesvk ", env!("CARGO_PKG_VERSION"))),
            StringName::Extensions => {
                let offered = Es1Extension::ALL.iter().filter(|&&extension| self.has_extension(extension));
                intern(&offered.flat_map(|extension| [extension.name(), " "]).collect::<String>())
            }
            StringName::ShadingLanguageVersion => return Err(invalid_enum(name.to_raw(), "name")),
        })
    }
}
