//! Reads from and writes to storage blocks, which are declared with the types of [`Builder::stored_type`].
//!
//! Every index is clamped. Dispatches are often rounded up, and a clamp alone would send the writes of the surplus
//! invocations to the last element. So a write is also skipped if its outermost index is out of range.
//!
//! [`Builder::stored_type`]: crate::build::Builder::stored_type

use glesvk_glsl::{Base, BlockLayout, Memory, Numeric, Packing, ScalarKind, Type, Variable};
use naga::{AddressSpace, BinaryOperator, Expression, MathFunction, StorageAccess};

use super::place::Index;
use super::{Lowering, Set};
use crate::build::{Expr, Pointer, Value, stored_vector};
use crate::plan::Annotation;

/// A value in a storage block.
#[derive(Clone, Copy, Debug)]
pub struct Stored {
    pub pointer: Expr,
    packing: Packing,
    /// The value is this column of the row-major matrix at `pointer`.
    column: Option<Index>,
    /// The first index that had to be clamped was in range.
    in_range: Option<Value>,
}

impl Lowering<'_> {
    /// The block with this index in the reflection, which `variable` is or has as an element.
    pub(super) fn storage_block(&mut self, variable: &Variable, layout: BlockLayout, index: u32) -> Stored {
        let (shader, packing) = (self.shader, Packing::of_block(layout));
        let binding = self.program.reflection.mixed_set().storage_block(index);
        let global = self.mixed_resource(binding, |b| {
            let ty = b.stored_type(shader.element(variable.ty), packing);
            let access =
                if variable.written { StorageAccess::LOAD | StorageAccess::STORE } else { StorageAccess::LOAD };
            let global = b.resource(AddressSpace::Storage { access }, ty, Set::Mixed as u32, binding);
            // What one member asks for the whole block gets, and it promises only what all of them do.
            let members =
                shader.block(variable.ty).into_iter().flat_map(|block| &block.fields).map(|field| field.memory);
            let asked = members.clone().fold(Memory::empty(), Memory::union) & (Memory::COHERENT | Memory::VOLATILE);
            let promised = members.fold(Memory::RESTRICT, Memory::intersection);
            b.annotate(global, Annotation { memory: with_implied(asked | promised), ..Annotation::default() });
            global
        });
        Stored { pointer: self.b.untyped(Expression::GlobalVariable(global)), packing, column: None, in_range: None }
    }

    pub(super) fn stored_part(&mut self, mut stored: Stored, ty: Type, mut index: Index) -> Stored {
        let unchecked = match index {
            Index::Dynamic(value) => Some(self.b.bitcast(value, ScalarKind::Uint)),
            // What is bound has room for one element.
            Index::Constant(position) => (ty.is_unsized() && position > 0).then(|| self.b.uint(position)),
        };
        if let Some(position) = unchecked {
            let last = self.last_index(stored, ty);
            stored.in_range.get_or_insert_with(|| self.b.binary(BinaryOperator::LessEqual, position, last));
            index = Index::Dynamic(self.b.componentwise(MathFunction::Min, &[position, last]));
        }
        let packing = match (ty.base, ty.array, index) {
            (Base::Numeric(shape), None, _) if shape.is_matrix() && stored.packing.row_major => {
                return Stored { column: Some(index), ..stored };
            }
            (Base::Struct(handle), None, Index::Constant(field)) => {
                stored.packing.of_field(&self.shader.structs[handle].fields[field as usize])
            }
            _ => stored.packing,
        };
        let pointer = [Some(index), stored.column].into_iter().flatten().fold(stored.pointer, |base, index| {
            self.b.untyped(match index {
                Index::Constant(index) => Expression::AccessIndex { base, index },
                Index::Dynamic(index) => Expression::Access { base, index: index.expr },
            })
        });
        Stored { pointer, packing, column: None, ..stored }
    }

    fn last_index(&mut self, stored: Stored, ty: Type) -> Value {
        if !ty.is_unsized() {
            return self.b.uint(self.b.part_count(ty) - 1);
        }
        let (length, one) = (self.stored_length(stored), self.b.uint(1));
        self.b.subtract(length, one)
    }

    /// Builds `write`, which yields a `ty`. Out of range it is skipped, and gives zero.
    pub(super) fn if_in_range(&mut self, stored: Stored, ty: Type, write: impl FnOnce(&mut Self) -> Value) -> Value {
        match stored.in_range {
            Some(in_range) => self.or_zero(in_range, ty, write),
            None => write(self),
        }
    }

    pub(super) fn load_stored(&mut self, stored: Stored, ty: Type) -> Value {
        match ty.numeric() {
            Some(shape) if !shape.is_matrix() && stored.column.is_none() => {
                let value = self.b.load(Pointer { expr: stored.pointer, ty: stored_vector(shape) });
                self.b.convert(value, shape.kind)
            }
            Some(shape) if shape.is_matrix() && stored.packing.row_major => {
                let rows = self.load_stored(stored.by_rows(), Numeric::matrix(shape.rows, shape.columns).into());
                self.b.math(MathFunction::Transpose, ty, &[rows])
            }
            _ => {
                let parts = (0..self.b.part_count(ty)).map(|index| {
                    let part = self.stored_part(stored, ty, Index::Constant(index));
                    self.load_stored(part, self.b.part_type(ty, index))
                });
                let parts: Vec<Value> = parts.collect();
                self.b.compose(ty, &parts)
            }
        }
    }

    pub(super) fn store_stored(&mut self, stored: Stored, value: Value) {
        match value.ty.numeric() {
            Some(shape) if !shape.is_matrix() && stored.column.is_none() => {
                let value =
                    if shape.kind == ScalarKind::Bool { self.b.convert(value, ScalarKind::Uint) } else { value };
                self.b.store(Pointer { expr: stored.pointer, ty: value.ty }, value);
            }
            Some(shape) if shape.is_matrix() && stored.packing.row_major => {
                let rows =
                    self.b.math(MathFunction::Transpose, Numeric::matrix(shape.rows, shape.columns).into(), &[value]);
                self.store_stored(stored.by_rows(), rows);
            }
            _ => {
                for index in 0..self.b.part_count(value.ty) {
                    let (place, part) =
                        (self.stored_part(stored, value.ty, Index::Constant(index)), self.b.part(value, index));
                    self.store_stored(place, part);
                }
            }
        }
    }

    /// Of the array that ends a block.
    pub(super) fn stored_length(&mut self, array: Stored) -> Value {
        self.b.value(Type::UINT, Expression::ArrayLength(array.pointer))
    }
}

impl Stored {
    /// A row-major matrix as its transpose.
    fn by_rows(self) -> Self {
        Self { packing: Packing { row_major: false, ..self.packing }, ..self }
    }
}

/// What is `volatile` is `coherent` too.
pub fn with_implied(memory: Memory) -> Memory {
    if memory.contains(Memory::VOLATILE) { memory | Memory::COHERENT } else { memory }
}
