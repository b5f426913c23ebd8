//! Takes a variable apart into what the API lists: the parts that are no structures and no arrays of arrays.

use crate::{Base, Numeric, Packing, Precision, Shader, Type, Variable};

/// A part of a variable, on the way down.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub ty: Type,
    pub precision: Option<Precision>,
    pub offset: u32,
    pub packing: Packing,
    /// As a varying.
    pub location: Option<u32>,
}

/// How a part lies in a block. Strides are 0 where there is no array or no matrix.
pub(super) struct Strides {
    pub array: u32,
    pub matrix: u32,
    pub row_major: bool,
}

impl Part {
    pub fn whole(variable: &Variable) -> Self {
        Self { ty: variable.ty, precision: variable.precision, offset: 0, packing: Packing::STD140, location: None }
    }

    /// 0 for an array that has no size.
    pub fn array_size(self) -> Option<u32> {
        self.ty.array.map(|length| if self.ty.is_unsized() { 0 } else { length.get() })
    }

    pub fn is_array_of_aggregates(self) -> bool {
        self.ty.array.is_some() && matches!(self.ty.base, Base::Struct(_) | Base::Array(_))
    }

    pub fn strides(self, shader: &Shader, shape: Numeric) -> Strides {
        Strides {
            array: shader.layout(self.ty, self.packing).array_stride,
            matrix: if shape.is_matrix() { self.packing.matrix_stride(shape) } else { 0 },
            row_major: shape.is_matrix() && self.packing.row_major,
        }
    }

    pub fn element(self, shader: &Shader, index: u32) -> Self {
        let ty = shader.element(self.ty);
        let offset = self.offset + index * shader.layout(self.ty, self.packing).array_stride;
        let location = self.location.map(|first| first + index * shader.vector_count(ty));
        Self { ty, offset, location, ..self }
    }

    /// Calls `visit` for each field of a structure or block, with the field's name added to `name`.
    pub fn for_each_field(self, shader: &Shader, name: &mut String, visit: &mut dyn FnMut(&mut String, Self)) {
        let Base::Struct(handle) = self.ty.base else { return };
        let (length, mut next_location) = (name.len(), self.location);
        for (field, offset) in shader.structs[handle].fields.iter().zip(shader.field_offsets(handle, self.packing)) {
            if length > 0 {
                name.push('.');
            }
            name.push_str(shader.name(field.name));
            let location = field.location.or(next_location);
            next_location = location.map(|location| location + shader.vector_count(field.ty));
            let (offset, packing) = (self.offset + offset, self.packing.of_field(field));
            visit(name, Self { ty: field.ty, precision: field.precision, offset, packing, location });
            name.truncate(length);
        }
    }

    /// Calls `visit` with the name of each part. `name` is that of the whole.
    pub fn flatten(self, shader: &Shader, mut name: String, visit: &mut dyn FnMut(String, Self)) {
        match self.ty.base {
            Base::Struct(_) | Base::Array(_) => self.descend(shader, &mut name, visit),
            _ => visit(name, self),
        }
    }

    /// Leaves `name` as it was.
    fn descend(self, shader: &Shader, name: &mut String, visit: &mut dyn FnMut(String, Self)) {
        if self.is_array_of_aggregates() {
            let length = name.len();
            for index in 0..self.ty.elements() {
                name.push('[');
                push_number(name, index);
                name.push(']');
                self.element(shader, index).descend(shader, name, visit);
                name.truncate(length);
            }
        } else if let Base::Struct(_) = self.ty.base {
            self.for_each_field(shader, name, &mut |name, field| field.descend(shader, name, visit));
        } else {
            visit(name.clone(), self);
        }
    }
}

/// `write!` would take longer than all else that is done for an element.
fn push_number(text: &mut String, number: u32) {
    if number >= 10 {
        push_number(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}
