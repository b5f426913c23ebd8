//! `glGetVertexAttrib*`.

use glesvk_formats::VertexMode;
use glesvk_khronos::gl;

use super::{CurrentValue, Source, attribute_index};
use crate::base::answer::{Answer, Scalar};
use crate::base::enums::gl_enum;
use crate::{ClientPointer, Context, GlResult, invalid_enum};

gl_enum! {
    pub enum AttributeParameter {
        Enabled = VERTEX_ATTRIB_ARRAY_ENABLED,
        Size = VERTEX_ATTRIB_ARRAY_SIZE,
        Stride = VERTEX_ATTRIB_ARRAY_STRIDE,
        Type = VERTEX_ATTRIB_ARRAY_TYPE,
        Normalized = VERTEX_ATTRIB_ARRAY_NORMALIZED,
        Integer = VERTEX_ATTRIB_ARRAY_INTEGER,
        Divisor = VERTEX_ATTRIB_ARRAY_DIVISOR,
        BufferBinding = VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
        CurrentValue = CURRENT_VERTEX_ATTRIB,
        Binding = VERTEX_ATTRIB_BINDING,
        RelativeOffset = VERTEX_ATTRIB_RELATIVE_OFFSET,
    }
}

impl Context {
    #[inline]
    pub fn attribute_parameter(&self, index: u32, parameter: AttributeParameter, answer: impl Answer) -> GlResult {
        let index = attribute_index(index)?;
        let array = &*self.vertex_arrays.current;
        let attribute = &array.attributes[index];
        let value = match parameter {
            AttributeParameter::Enabled => self.vertex_arrays.current.enabled >> index & 1,
            AttributeParameter::Size => attribute.shape.size as u32,
            AttributeParameter::Stride => attribute.shape.stride as u32,
            AttributeParameter::Type => attribute.shape.ty.to_raw(),
            AttributeParameter::Normalized => (attribute.shape.mode == VertexMode::Normalized).into(),
            AttributeParameter::Integer => (attribute.shape.mode == VertexMode::Integer).into(),
            AttributeParameter::Divisor => array.binding(array.route(index).binding).divisor,
            AttributeParameter::Binding | AttributeParameter::RelativeOffset if !self.has_es31() => {
                return Err(invalid_enum(parameter.to_raw(), "pname"));
            }
            AttributeParameter::Binding => array.route(index).binding as u32,
            AttributeParameter::RelativeOffset => array.route(index).relative_offset,
            AttributeParameter::BufferBinding => match &attribute.source {
                Source::Buffer(buffer) => buffer.name.0,
                Source::Nothing | Source::Client => 0,
            },
            AttributeParameter::CurrentValue => {
                match self.vertex_arrays.values[index] {
                    CurrentValue::Float(value) => answer.four(value),
                    CurrentValue::Int(value) => answer.four(value),
                    CurrentValue::Uint(value) => answer.four(value.map(Scalar::Mask)),
                }
                return Ok(());
            }
        };
        answer.one(value);
        Ok(())
    }

    pub fn attribute_pointer(&self, index: u32, pname: u32) -> GlResult<ClientPointer> {
        let route = self.vertex_arrays.current.route(attribute_index(index)?);
        if pname == gl::VERTEX_ATTRIB_ARRAY_POINTER { Ok(route.pointer) } else { Err(invalid_enum(pname, "pname")) }
    }
}
