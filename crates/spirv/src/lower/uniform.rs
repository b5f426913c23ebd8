//! Reads from the default block and from uniform blocks.
//!
//! Every block is declared as an array of `uvec4` rows, and values are rebuilt from their std140 offsets. That one
//! rule covers what naga's layouts cannot: booleans, two-row matrices, row-major ones, and samplers in structures.

use std::num::NonZeroU32;

use glesvk_glsl::{Base, Numeric, Packing, ScalarKind, Shader, Type};
use naga::{AddressSpace, MathFunction};

use super::place::Index;
use super::{Lowering, Set};
use crate::build::{Pointer, Value};

const ROW_BYTES: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Buffer {
    Default,
    /// The default block from its split on.
    LargeUniforms,
    Block(u32),
}

/// All that must be known at compile time to read an array or structure from a row that is known only at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub buffer: Buffer,
    pub row_major: bool,
}

/// The start of a value in a block.
#[derive(Clone, Copy, Debug)]
pub struct Uniform {
    buffer: Buffer,
    /// A run-time index into an array of blocks that starts at `buffer`, and the length of that array.
    element: Option<(Value, u32)>,
    /// In bytes.
    offset: u32,
    /// Rows to add to the offset. Elements and columns always start a row.
    rows: Option<Value>,
    row_major: bool,
}

impl Uniform {
    pub fn new(buffer: Buffer, offset: u32) -> Self {
        Self { buffer, element: None, offset, rows: None, row_major: false }
    }

    pub fn in_array_of_blocks(first: u32, length: u32, index: Index) -> Self {
        match index {
            Index::Constant(index) => Self::new(Buffer::Block(first + index), 0),
            Index::Dynamic(index) => Self { element: Some((index, length)), ..Self::new(Buffer::Block(first), 0) },
        }
    }

    pub fn in_default_block(offset: u32, split: Option<u32>) -> Self {
        match split.and_then(|split| offset.checked_sub(split)) {
            Some(offset) => Self::new(Buffer::LargeUniforms, offset),
            None => Self::new(Buffer::Default, offset),
        }
    }

    pub fn buffer(self) -> Buffer {
        self.buffer
    }

    pub fn at_row(Region { buffer, row_major }: Region, row: Value) -> Self {
        Self { buffer, element: None, offset: 0, rows: Some(row), row_major }
    }

    /// Whether the parts of a `ty` stored here can be read without reading the whole.
    pub fn has_addressable_parts(self, ty: Type) -> bool {
        ty.numeric().is_none_or(|shape| shape.is_matrix() && !self.row_major)
    }

    fn packing(self) -> Packing {
        Packing { row_major: self.row_major, ..Packing::STD140 }
    }

    fn part(self, shader: &Shader, ty: Type, index: u32) -> Self {
        match (ty.base, ty.array) {
            (Base::Struct(handle), None) => {
                let offset = shader.field_offsets(handle, self.packing()).nth(index as usize);
                self.field(&shader.structs[handle].fields[index as usize], offset.expect("a field of the structure"))
            }
            _ => Self { offset: self.offset + index * self.stride(shader, ty), ..self },
        }
    }

    fn field(self, field: &glesvk_glsl::Field, offset: u32) -> Self {
        Self { offset: self.offset + offset, row_major: self.row_major || field.row_major, ..self }
    }

    fn stride(self, shader: &Shader, ty: Type) -> u32 {
        if ty.array.is_some() { shader.layout(ty, self.packing()).array_stride } else { ROW_BYTES }
    }
}

impl Lowering<'_> {
    pub(super) fn uniform_part(&mut self, uniform: Uniform, ty: Type, index: Index) -> Uniform {
        match index {
            Index::Constant(index) => uniform.part(self.shader, ty, index),
            Index::Dynamic(index) => {
                let stride = uniform.stride(self.shader, ty) / ROW_BYTES;
                Uniform { rows: Some(self.advance(uniform.rows, index, self.b.part_count(ty), stride)), ..uniform }
            }
        }
    }

    /// Moves `start` on to the element at a run-time `index`, which is clamped.
    pub(super) fn advance(&mut self, start: Option<Value>, index: Value, length: u32, stride: u32) -> Value {
        let mut skipped = self.b.clamp_index(index, length);
        if stride != 1 {
            let stride = self.b.uint(stride);
            skipped = self.b.multiply(skipped, stride);
        }
        start.map_or(skipped, |start| self.b.add(start, skipped))
    }

    pub(super) fn load_uniform(&mut self, uniform: Uniform, ty: Type) -> Value {
        if let (Buffer::Block(first), Some((index, length))) = (uniform.buffer, uniform.element) {
            return self.switch_over(index, (0..length).collect(), ty, &mut |this, element| {
                this.load_uniform(Uniform { buffer: Buffer::Block(first + element), element: None, ..uniform }, ty)
            });
        }
        let shader = self.shader;
        let parts: Vec<Value> = match (ty.base, ty.array) {
            _ if matches!(shader.innermost(ty), Base::Sampler(_)) => return self.b.void(),
            (Base::Numeric(shape), None) if !shape.is_matrix() => return self.load_uniform_vector(uniform, shape),
            (Base::Numeric(shape), None) if uniform.row_major => {
                let stored = Numeric::matrix(shape.rows, shape.columns);
                let stored = self.load_uniform(Uniform { row_major: false, ..uniform }, stored.into());
                return self.b.math(MathFunction::Transpose, ty, &[stored]);
            }
            (Base::Struct(handle), None) => {
                let fields = shader.structs[handle].fields.iter().zip(shader.field_offsets(handle, uniform.packing()));
                fields.map(|(field, offset)| self.load_uniform(uniform.field(field, offset), field.ty)).collect()
            }
            _ => {
                let part = self.b.part_type(ty, 0);
                (0..self.b.part_count(ty))
                    .map(|index| self.load_uniform(uniform.part(shader, ty, index), part))
                    .collect()
            }
        };
        self.b.compose(ty, &parts)
    }

    /// The row of its buffer that a value starts in.
    pub(super) fn row(&mut self, uniform: Uniform) -> Value {
        self.sum(uniform.rows, uniform.offset / ROW_BYTES)
    }

    pub(super) fn sum(&mut self, dynamic: Option<Value>, constant: u32) -> Value {
        match (dynamic, constant) {
            (Some(dynamic), 0) => dynamic,
            (Some(dynamic), _) => {
                let constant = self.b.uint(constant);
                self.b.add(dynamic, constant)
            }
            (None, _) => self.b.uint(constant),
        }
    }

    fn load_uniform_vector(&mut self, uniform: Uniform, shape: Numeric) -> Value {
        let block = self.buffer(uniform.buffer);
        let row = if uniform.rows.is_some() {
            let row = self.row(uniform);
            self.b.dynamic_part_pointer(block, row)
        } else {
            self.b.part_pointer(block, uniform.offset / ROW_BYTES)
        };
        let first = uniform.offset % ROW_BYTES / 4;
        let bits = if shape.is_scalar() {
            let word = self.b.part_pointer(row, first);
            self.b.load(word)
        } else {
            let row = self.b.load(row);
            self.b.slice(row, first as u8, shape.rows)
        };
        match shape.kind {
            ScalarKind::Bool => self.b.convert(bits, ScalarKind::Bool),
            kind => self.b.bitcast(bits, kind),
        }
    }

    fn buffer(&mut self, buffer: Buffer) -> Pointer {
        let reflection = &self.program.reflection;
        let (set, binding, size) = match buffer {
            Buffer::Default => {
                (Set::DefaultBlock, 0, self.default_block_split.unwrap_or(reflection.default_block_size))
            }
            Buffer::LargeUniforms => {
                (Set::DefaultBlock, 1, reflection.default_block_size - reflection.large_uniforms_offset)
            }
            Buffer::Block(index) => (Set::UniformBlocks, index, reflection.blocks[index as usize].size),
        };
        let ty = Type { array: NonZeroU32::new(size.div_ceil(ROW_BYTES)), ..Type::vector(ScalarKind::Uint, 4) };
        let space = match buffer {
            Buffer::Default if self.has_default_block_in_storage => {
                AddressSpace::Storage { access: naga::StorageAccess::LOAD }
            }
            _ => AddressSpace::Uniform,
        };
        let global = *self.buffers.entry(buffer).or_insert_with(|| {
            let row = self.b.ty(self.shader.element(ty));
            let rows = self.b.buffer_array(row, ty.array, ROW_BYTES);
            self.b.resource(space, rows, set as u32, binding)
        });
        self.b.address(global, ty)
    }
}
