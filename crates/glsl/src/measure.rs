//! What a type consists of. Only a shader can tell, as it holds the structures and the inner arrays.

use std::fmt::Write;

use crate::{Base, Shader, Struct, Type};

impl Shader {
    /// The type of one element of an array; any other type is its own element.
    pub fn element(&self, ty: Type) -> Type {
        match ty.base {
            Base::Array(inner) => self.arrays[inner],
            base => Type::of(base),
        }
    }

    /// What is within all the brackets of a type, and how many of it there are.
    #[inline]
    pub fn flattened(&self, mut ty: Type) -> (Base, u32) {
        let mut count = ty.elements();
        while let Base::Array(inner) = ty.base {
            ty = self.arrays[inner];
            count = count.saturating_mul(ty.elements());
        }
        (ty.base, count)
    }

    /// What is within all the brackets of a type.
    pub fn innermost(&self, ty: Type) -> Base {
        self.flattened(ty).0
    }

    #[inline]
    fn count(&self, ty: Type, in_struct: impl Fn(&Struct) -> u32, in_other: impl Fn(Base) -> u32) -> u32 {
        match self.flattened(ty) {
            (Base::Struct(handle), count) => in_struct(&self.structs[handle]).saturating_mul(count),
            (base, count) => in_other(base).saturating_mul(count),
        }
    }

    /// How many scalars a value of the type holds. Opaque types count for none.
    pub fn scalar_count(&self, ty: Type) -> u32 {
        self.count(
            ty,
            |inner| inner.scalars,
            |base| if let Base::Numeric(shape) = base { shape.components() } else { 0 },
        )
    }

    /// How many samplers a value of the type holds.
    pub fn sampler_count(&self, ty: Type) -> u32 {
        self.count(ty, |inner| inner.samplers, |base| matches!(base, Base::Sampler(_)).into())
    }

    /// The parts that are neither arrays nor structures. As a uniform, each takes a location.
    pub fn leaf_count(&self, ty: Type) -> u32 {
        self.count(ty, |inner| inner.leaves, |_| 1)
    }

    /// The scalars, vectors and matrix columns. As a varying, each takes a location.
    pub(crate) fn vector_count(&self, ty: Type) -> u32 {
        self.count(
            ty,
            |inner| inner.vectors,
            |base| if let Base::Numeric(shape) = base { shape.columns.into() } else { 0 },
        )
    }

    /// The vectors, columns and structures in a value, nested ones included. Any other leaf counts as a vector.
    pub(crate) fn parts(&self, ty: Type) -> u64 {
        let (base, count) = self.flattened(ty);
        let each = match base {
            Base::Numeric(shape) => shape.columns.into(),
            Base::Struct(handle) => self.structs[handle].parts,
            _ => 1,
        };
        each.saturating_mul(count.into())
    }

    /// Images and atomic counters, and arrays of them. No structure holds any.
    pub fn is_image_or_counter(&self, ty: Type) -> bool {
        matches!(self.innermost(ty), Base::Image(_) | Base::AtomicCounter)
    }

    pub(crate) fn holds_opaque(&self, ty: Type) -> bool {
        match self.innermost(ty) {
            Base::Sampler(_) | Base::Image(_) | Base::AtomicCounter => true,
            Base::Struct(handle) => self.structs[handle].samplers > 0,
            Base::Void | Base::Numeric(_) | Base::Array(_) => false,
        }
    }

    /// The members, if the type is that of a block or of an array of blocks.
    pub fn block(&self, ty: Type) -> Option<&Struct> {
        match self.innermost(ty) {
            Base::Struct(handle) => Some(&self.structs[handle]).filter(|members| members.is_block),
            _ => None,
        }
    }

    /// The structures, and the arrays that are elements of arrays, on the longest way down to a leaf.
    pub(crate) fn nesting(&self, ty: Type) -> u32 {
        match ty.base {
            Base::Struct(handle) => self.structs[handle].depth,
            Base::Array(inner) => 1 + self.nesting(self.arrays[inner]),
            _ => 0,
        }
    }

    /// The type as GLSL spells it.
    pub(crate) fn type_name(&self, mut ty: Type) -> String {
        let mut name = match self.innermost(ty) {
            Base::Numeric(numeric) => numeric.to_string(),
            Base::Sampler(sampler) => sampler.to_string(),
            Base::Image(image) => image.to_string(),
            Base::AtomicCounter => "atomic_uint".to_owned(),
            Base::Struct(handle) => self.structs[handle].name.map_or("struct", |name| self.name(name)).to_owned(),
            Base::Void | Base::Array(_) => "void".to_owned(),
        };
        while let Some(length) = ty.array {
            _ = if ty.is_unsized() { write!(name, "[]") } else { write!(name, "[{length}]") };
            ty = self.element(ty);
        }
        name
    }
}
