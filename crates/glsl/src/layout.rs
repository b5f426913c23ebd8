//! The std140 and std430 layouts.

use crate::{Base, BlockLayout, Field, Handle, Numeric, Shader, Struct, Type};

/// The rules that a value is laid out by. The default is that of the default block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Packing {
    /// For every matrix in the value.
    pub row_major: bool,
    /// Arrays and structures are not rounded up to 16 bytes.
    pub std430: bool,
}

impl Packing {
    pub const STD140: Self = Self::ALL[0];
    pub(crate) const ALL: [Self; 4] = [
        Self { row_major: false, std430: false },
        Self { row_major: true, std430: false },
        Self { row_major: false, std430: true },
        Self { row_major: true, std430: true },
    ];

    pub fn of_block(layout: BlockLayout) -> Self {
        Self { row_major: false, std430: layout == BlockLayout::Std430 }
    }

    /// That of a field within a value of this packing.
    pub fn of_field(self, field: &Field) -> Self {
        Self { row_major: self.row_major || field.row_major, ..self }
    }

    /// The distance between the columns of a matrix, or between the rows of a row-major one.
    pub fn matrix_stride(self, matrix: Numeric) -> u32 {
        let components = if self.row_major { matrix.columns } else { matrix.rows };
        if self.std430 && components == 2 { 8 } else { 16 }
    }

    /// That of an array or structure whose parts need `alignment`.
    fn aggregate_alignment(self, alignment: u32) -> u32 {
        if self.std430 { alignment } else { 16 }
    }
}

/// The place that a type takes in a block, in bytes. Opaque types take none, nor do structures of nothing else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// With one element in an array that has no size.
    pub size: u32,
    alignment: u32,
    /// 0 if the type is no array.
    pub array_stride: u32,
}

impl Layout {
    pub(crate) const NOTHING: Self = Self::single(0, 1);

    const fn single(size: u32, alignment: u32) -> Self {
        Self { size, alignment, array_stride: 0 }
    }

    /// Places a value after `end`, moves `end` past it and returns its offset. Saturates; limits are checked on the total.
    pub(crate) fn append(self, end: &mut u32) -> u32 {
        let offset = align(*end, self.alignment);
        *end = offset.saturating_add(self.size);
        offset
    }
}

impl Shader {
    pub fn layout(&self, ty: Type, packing: Packing) -> Layout {
        let element = match ty.base {
            Base::Numeric(matrix) if matrix.is_matrix() => {
                let stride = packing.matrix_stride(matrix);
                Layout::single(stride * u32::from(if packing.row_major { matrix.rows } else { matrix.columns }), stride)
            }
            Base::Numeric(vector) => {
                Layout::single(4 * vector.components(), 4 * vector.components().next_power_of_two())
            }
            Base::Struct(handle) => {
                self.structs[handle].layouts[usize::from(packing.row_major) + 2 * usize::from(packing.std430)]
            }
            Base::Array(inner) => self.layout(self.arrays[inner], packing),
            Base::Void | Base::Sampler(_) | Base::Image(_) | Base::AtomicCounter => Layout::NOTHING,
        };
        if element.size == 0 || ty.array.is_none() {
            return element;
        }
        let alignment = packing.aggregate_alignment(element.alignment);
        let array_stride = align(element.size, alignment);
        Layout { size: array_stride.saturating_mul(ty.elements()), alignment, array_stride }
    }

    /// The offset of each field from the start of a structure or block.
    pub fn field_offsets(&self, handle: Handle<Struct>, packing: Packing) -> impl Iterator<Item = u32> {
        let place =
            move |end: &mut u32, field: &Field| Some(self.layout(field.ty, packing.of_field(field)).append(end));
        self.structs[handle].fields.iter().scan(0, place)
    }

    pub(crate) fn struct_layout(&self, fields: &[Field], packing: Packing) -> Layout {
        let (mut end, mut alignment) = (0, 1);
        for field in fields {
            let layout = self.layout(field.ty, packing.of_field(field));
            layout.append(&mut end);
            alignment = alignment.max(layout.alignment);
        }
        let alignment = packing.aggregate_alignment(alignment);
        if end == 0 { Layout::NOTHING } else { Layout::single(align(end, alignment), alignment) }
    }
}

pub(crate) fn align(offset: u32, alignment: u32) -> u32 {
    offset.checked_next_multiple_of(alignment).unwrap_or(u32::MAX)
}
