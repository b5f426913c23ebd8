//! Vertex arrays and current values. Each is one of the core's attributes, and is kept there.

use std::cell::Cell;
use std::ops::RangeInclusive;

use glesvk_gles::commands::get::{Answer, Scalar};
use glesvk_gles::objects::vertex_array::{AttributeParameter, AttributeType, CurrentValue, VertexMode};
use glesvk_gles::{ClientPointer, GlResult, Name, gl_enum, invalid_enum, require};
use glesvk_khronos::gl;

use super::{MAX_TEXTURE_UNITS, MAX_VERTEX_UNITS, Stale, index_from};
use crate::Context;

gl_enum! {
    /// In the order of their attributes. Each texture unit has an array of coordinates.
    pub enum Array {
        Position = VERTEX_ARRAY,
        Normal = NORMAL_ARRAY,
        Color = COLOR_ARRAY,
        PointSize = POINT_SIZE_ARRAY_OES,
        Weights = WEIGHT_ARRAY_OES,
        MatrixIndices = MATRIX_INDEX_ARRAY_OES,
        Coordinates = TEXTURE_COORD_ARRAY,
    }
}

impl Array {
    #[inline]
    pub fn attribute(self, unit: usize) -> u32 {
        self as u32 + if self == Self::Coordinates { unit as u32 } else { 0 }
    }

    #[inline]
    fn sizes_and_types(self) -> (RangeInclusive<i32>, &'static [AttributeType]) {
        use AttributeType::{Byte, Fixed, Float, Short, UnsignedByte};
        match self {
            Self::Position | Self::Coordinates => (2..=4, &[Float, Fixed, Short, Byte]),
            Self::Normal => (3..=3, &[Float, Fixed, Short, Byte]),
            Self::Color => (4..=4, &[Float, Fixed, UnsignedByte]),
            Self::PointSize => (1..=1, &[Float, Fixed]),
            Self::Weights => (1..=MAX_VERTEX_UNITS as i32, &[Float, Fixed]),
            Self::MatrixIndices => (1..=MAX_VERTEX_UNITS as i32, &[UnsignedByte]),
        }
    }

    /// Most do not: a disabled array reads as its current value.
    #[inline]
    fn shapes_the_program(self) -> bool {
        matches!(self, Self::PointSize | Self::MatrixIndices)
    }
}

/// Takes the answer to a query of one integer.
struct Integer<'value>(&'value Cell<i32>);

impl Answer for Integer<'_> {
    #[inline]
    fn store(&self, _: usize, value: impl Into<Scalar>) {
        self.0.set(value.into().to_i32());
    }
}

impl Context {
    pub fn client_active_texture(&mut self, texture: u32) -> GlResult {
        self.state.client_unit = index_from(gl::TEXTURE0, MAX_TEXTURE_UNITS, texture, "texture")?;
        Ok(())
    }

    #[inline]
    pub fn enable_client_state(&mut self, array: Array) -> GlResult {
        let attribute = self.changing_array(array);
        self.core.enable_vertex_attrib_array(attribute)
    }

    #[inline]
    pub fn disable_client_state(&mut self, array: Array) -> GlResult {
        let attribute = self.changing_array(array);
        self.core.disable_vertex_attrib_array(attribute)
    }

    pub fn bind_vertex_array(&mut self, name: Name) -> GlResult {
        self.state.stale |= Stale::PROGRAM;
        self.core.bind_vertex_array(name)
    }

    pub fn delete_arrays(&mut self, names: &[Name]) {
        self.state.stale |= Stale::PROGRAM;
        self.core.delete_vertex_arrays(names);
    }

    /// `glVertexPointer` and its like.
    #[inline(never)]
    pub fn set_array(
        &mut self,
        array: Array,
        size: i32,
        ty: AttributeType,
        stride: i32,
        pointer: ClientPointer,
    ) -> GlResult {
        let (sizes, types) = array.sizes_and_types();
        require!(sizes.contains(&size), InvalidValue, "size cannot be {size}");
        if !types.contains(&ty) {
            return Err(invalid_enum(ty.to_raw(), "type"));
        }
        let is_normalized = matches!(array, Array::Normal | Array::Color);
        let mode = if is_normalized { VertexMode::Normalized } else { VertexMode::Scaled };
        let attribute = self.changing_array(array);
        self.core.set_attribute_array(attribute, size, ty, mode, stride, pointer)
    }

    /// The attribute of an array that is about to change.
    #[inline]
    fn changing_array(&mut self, array: Array) -> u32 {
        if array.shapes_the_program() {
            self.state.stale |= Stale::PROGRAM;
        }
        array.attribute(self.state.client_unit)
    }

    /// As a query has it. The core's attributes start as four floats, and those of the palette have no size at first.
    pub(crate) fn queried_array_parameter(&self, array: Array, parameter: AttributeParameter) -> i32 {
        let has_source = self.array_parameter(array, AttributeParameter::BufferBinding) != 0
            || self.array_pointer(array).is_ok_and(|pointer| !pointer.is_null());
        match (array, parameter) {
            (Array::MatrixIndices, AttributeParameter::Type) => gl::UNSIGNED_BYTE as i32,
            (Array::MatrixIndices | Array::Weights, AttributeParameter::Size) if !has_source => 0,
            _ => self.array_parameter(array, parameter),
        }
    }

    pub(crate) fn array_pointer(&self, array: Array) -> GlResult<ClientPointer> {
        self.core.attribute_pointer(array.attribute(self.state.client_unit), gl::VERTEX_ATTRIB_ARRAY_POINTER)
    }

    #[inline]
    pub(crate) fn has_array(&self, array: Array) -> bool {
        self.array_parameter(array, AttributeParameter::Enabled) != 0
    }

    #[inline]
    pub(crate) fn array_parameter(&self, array: Array, parameter: AttributeParameter) -> i32 {
        let value = Cell::new(0);
        let outcome =
            self.core.attribute_parameter(array.attribute(self.state.client_unit), parameter, Integer(&value));
        outcome.map_or(0, |()| value.get())
    }

    #[inline]
    pub fn color_4f(&mut self, red: f32, green: f32, blue: f32, alpha: f32) -> GlResult {
        self.state.color = [red, green, blue, alpha];
        self.core.set_current_value(Array::Color as u32, CurrentValue::Float(self.state.color))
    }

    pub fn color_4ub(&mut self, red: u8, green: u8, blue: u8, alpha: u8) -> GlResult {
        let [red, green, blue, alpha] = [red, green, blue, alpha].map(|byte| f32::from(byte) / 255.0);
        self.color_4f(red, green, blue, alpha)
    }

    pub fn normal_3f(&mut self, x: f32, y: f32, z: f32) -> GlResult {
        self.core.set_current_value(Array::Normal as u32, CurrentValue::Float([x, y, z, 1.0]))
    }

    pub fn multi_tex_coord_4f(&mut self, texture: u32, s: f32, t: f32, r: f32, q: f32) -> GlResult {
        let unit = index_from(gl::TEXTURE0, MAX_TEXTURE_UNITS, texture, "target")?;
        self.core.set_current_value(Array::Coordinates.attribute(unit), CurrentValue::Float([s, t, r, q]))
    }
}
