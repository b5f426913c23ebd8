//! The std140 layout, which the default block and every uniform block use.

use crate::{Base, Field, Handle, Shader, Struct, Type};

/// The place that a type takes in a block, in bytes. Samplers take none, nor do structures of nothing else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub(crate) size: u32,
    alignment: u32,
    /// 0 if the type is no array.
    pub array_stride: u32,
}

/// The distance between the columns of a matrix, or between the rows of a row-major one.
pub const MATRIX_STRIDE: u32 = 16;

impl Shader {
    /// The layout of a type whose matrices are all row-major, or all column-major.
    pub fn layout(&self, ty: Type, row_major: bool) -> Layout {
        let (size, alignment) = match ty.base {
            Base::Numeric(matrix) if matrix.is_matrix() => {
                (MATRIX_STRIDE * u32::from(if row_major { matrix.rows } else { matrix.columns }), 16)
            }
            Base::Numeric(vector) => (4 * vector.components(), 4 * vector.components().next_power_of_two()),
            Base::Struct(handle) => (self.structs[handle].sizes[usize::from(row_major)], 16),
            Base::Void | Base::Sampler(_) => (0, 1),
        };
        match ty.array {
            _ if size == 0 => Layout { size: 0, alignment: 1, array_stride: 0 },
            Some(length) => {
                let array_stride = align(size, 16);
                Layout { size: array_stride.saturating_mul(length.get()), alignment: 16, array_stride }
            }
            None => Layout { size, alignment, array_stride: 0 },
        }
    }

    /// The offset of each field from the start of a structure or block. `row_major` is that of the block member which
    /// holds the structure; pass false for a block itself, whose fields have their own.
    pub fn field_offsets(&self, handle: Handle<Struct>, row_major: bool) -> impl Iterator<Item = u32> {
        self.structs[handle].fields.iter().scan(0, move |end, field| Some(self.place(end, field, row_major)))
    }

    pub(crate) fn struct_size(&self, fields: &[Field], row_major: bool) -> u32 {
        let mut end = 0;
        for field in fields {
            self.place(&mut end, field, row_major);
        }
        align(end, 16)
    }

    fn place(&self, end: &mut u32, field: &Field, row_major: bool) -> u32 {
        self.layout(field.ty, row_major || field.row_major).append(end)
    }
}

impl Layout {
    /// Places a value after `end`, moves `end` past it and returns its offset. Saturates; limits are checked on the total.
    pub(crate) fn append(self, end: &mut u32) -> u32 {
        let offset = align(*end, self.alignment);
        *end = offset.saturating_add(self.size);
        offset
    }
}

pub(crate) fn align(offset: u32, alignment: u32) -> u32 {
    offset.checked_next_multiple_of(alignment).unwrap_or(u32::MAX)
}
