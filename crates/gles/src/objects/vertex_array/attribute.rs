//! One attribute's array, and the commands that describe it.

use std::ops::Range;
use std::sync::Arc;

use glesvk_formats::{VertexFormat, VertexMode, VertexScalar};

use super::attribute_index;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::objects::buffer::{Buffer, BufferTarget};
use crate::support::limits::MAX_VERTEX_STRIDE;
use crate::{ClientPointer, Context, GlError, GlResult, Version, gl_error, non_negative, require};

gl_enum! {
    pub enum AttributeType {
        Byte = BYTE,
        UnsignedByte = UNSIGNED_BYTE,
        Short = SHORT,
        UnsignedShort = UNSIGNED_SHORT,
        Int = INT,
        UnsignedInt = UNSIGNED_INT,
        HalfFloat = HALF_FLOAT,
        HalfFloatOes = HALF_FLOAT_OES,
        Float = FLOAT,
        Fixed = FIXED,
        Packed = INT_2_10_10_10_REV,
        UnsignedPacked = UNSIGNED_INT_2_10_10_10_REV,
    }
}

impl AttributeType {
    #[inline]
    fn scalar(self) -> VertexScalar {
        match self {
            Self::Byte => VertexScalar::I8,
            Self::UnsignedByte => VertexScalar::U8,
            Self::Short => VertexScalar::I16,
            Self::UnsignedShort => VertexScalar::U16,
            Self::Int => VertexScalar::I32,
            Self::UnsignedInt => VertexScalar::U32,
            Self::HalfFloat | Self::HalfFloatOes => VertexScalar::F16,
            Self::Float => VertexScalar::F32,
            Self::Fixed => VertexScalar::Fixed,
            Self::Packed => VertexScalar::PackedI10,
            Self::UnsignedPacked => VertexScalar::PackedU10,
        }
    }
}

#[derive(Default)]
pub(crate) enum Source {
    /// A null pointer, or an offset whose buffer was deleted. The attribute reads as its current value.
    #[default]
    Nothing,
    Client,
    Buffer(Arc<Buffer>),
}

/// The arguments that give an array its shape, as the program passed them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Shape {
    pub size: i32,
    pub stride: i32,
    pub ty: AttributeType,
    pub mode: VertexMode,
}

pub(crate) struct Attribute {
    pub(super) shape: Shape,
    pub format: VertexFormat,
    /// The format's size, kept because draws need it.
    pub element_size: u32,
    /// The distance between elements. Only `glBindVertexBuffer` can make it zero.
    pub stride: u32,
    /// The bits of an address that are zero where a component is aligned.
    alignment_mask: u8,
    pub divisor: u32,
    pub source: Source,
    pub pointer: ClientPointer,
}

impl Default for Attribute {
    fn default() -> Self {
        Self {
            shape: Shape { size: 4, stride: 0, ty: AttributeType::Float, mode: VertexMode::Scaled },
            format: VertexFormat::FLOAT4,
            element_size: VertexFormat::FLOAT4.size(),
            stride: VertexFormat::FLOAT4.size(),
            alignment_mask: 3,
            divisor: 0,
            source: Source::Nothing,
            pointer: ClientPointer::NULL,
        }
    }
}

impl Attribute {
    #[inline]
    pub fn reads(&self, buffer: &Buffer) -> bool {
        matches!(&self.source, Source::Buffer(source) if std::ptr::eq(&**source, buffer))
    }

    /// Whether every component lies at a multiple of its size, as Vulkan requires.
    #[inline]
    pub fn is_aligned(&self) -> bool {
        (self.pointer.offset() | self.stride as usize) & usize::from(self.alignment_mask) == 0
    }

    /// Where `elements`, of which there is at least one, lie from the array's start. `None` if that overflows.
    #[inline]
    pub fn bytes_of(&self, elements: &Range<usize>) -> Option<Range<usize>> {
        let end = (elements.end - 1).checked_mul(self.stride as usize)?.checked_add(self.element_size as usize)?;
        Some(elements.start * self.stride as usize..end)
    }

    /// Says whether that changes how the attribute is fetched, and not only from where.
    #[inline]
    pub(super) fn point_at(&mut self, buffer: Option<&Arc<Buffer>>, pointer: ClientPointer, is_client: bool) -> bool {
        let was_aligned = self.is_aligned();
        self.pointer = pointer;
        match (&mut self.source, buffer) {
            (Source::Buffer(old), Some(new)) if Arc::ptr_eq(old, new) => {}
            (Source::Buffer(old), Some(new)) => *old = new.clone(),
            (Source::Client, None) if is_client => {}
            (source, _) => {
                let unbuffered = if is_client { Source::Client } else { Source::Nothing };
                *source = buffer.cloned().map_or(unbuffered, Source::Buffer);
                return true;
            }
        }
        self.is_aligned() != was_aligned
    }

    pub(super) fn reshape(&mut self, shape: Shape) -> GlResult {
        let format =
            VertexFormat::new(shape.ty.scalar(), shape.mode, shape.size as u32).ok_or_else(|| shape.error())?;
        let stride: u32 = non_negative(shape.stride, "stride")?;
        (self.shape, self.format, self.element_size) = (shape, format, format.size());
        self.stride = if stride == 0 { format.size() } else { stride };
        self.alignment_mask = shape.ty.scalar().size() as u8 - 1;
        Ok(())
    }
}

impl Shape {
    /// Why there is no such format.
    #[cold]
    fn error(self) -> GlError {
        let Self { size, ty, .. } = self;
        if !(1..=4).contains(&size) {
            gl_error!(InvalidValue, "size {size} is not from 1 to 4")
        } else if self.mode == VertexMode::Integer {
            gl_error!(InvalidEnum, "type cannot be {ty}")
        } else {
            gl_error!(InvalidOperation, "size must be 4 for type {ty}")
        }
    }
}

impl Context {
    #[inline]
    pub fn set_attribute_array(
        &mut self,
        index: u32,
        size: i32,
        ty: AttributeType,
        mode: VertexMode,
        stride: i32,
        pointer: ClientPointer,
    ) -> GlResult {
        let index = attribute_index(index)?;
        let buffer = self.buffers.bound(BufferTarget::Array);
        let is_client = buffer.is_none() && !pointer.is_null();
        let array = &mut self.vertex_arrays.current;
        require!(!is_client || array.name.is_none(), InvalidOperation, "only vertex array 0 takes client memory");

        let is_too_long = stride > MAX_VERTEX_STRIDE as i32 && self.flags.requested >= Version::Es31;
        require!(!is_too_long, InvalidValue, "stride {stride} is above GL_MAX_VERTEX_ATTRIB_STRIDE");
        let shape = Shape { size, stride, ty, mode };
        if array.routing.is_some() {
            return self.set_routed_array(index, shape, buffer.cloned(), pointer);
        }
        let attribute = &mut array.attributes[index];
        let mut relayout = shape != attribute.shape;
        if relayout {
            attribute.reshape(shape)?;
        }
        relayout |= attribute.point_at(buffer, pointer, is_client);

        if relayout {
            self.dirty |= Dirty::VERTEX_LAYOUT;
        } else if !is_client {
            self.attribute_source_changed(index);
        }
        Ok(())
    }

    pub fn vertex_attrib_divisor(&mut self, index: u32, divisor: u32) -> GlResult {
        if self.vertex_arrays.current.routing.is_some() {
            return self.set_routed_divisor(index, divisor);
        }
        let attribute = &mut self.vertex_arrays.current.attributes[attribute_index(index)?];
        self.dirty.store(Dirty::VERTEX_LAYOUT, &mut attribute.divisor, divisor);
        Ok(())
    }
}
