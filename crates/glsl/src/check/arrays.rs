//! Array types, from the brackets after a type and a name.

use std::num::NonZeroU32;

use super::{Checker, TypeSpecifier, Value};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{Base, Type, bounds, feature};

/// Brackets as written, outermost first. The checker holds their lengths.
#[derive(Clone, Copy)]
pub(crate) struct Brackets {
    start: u32,
    count: u32,
    /// None of them is `[]`.
    pub is_complete: bool,
}

impl Brackets {
    pub const NONE: Self = Self { start: 0, count: 0, is_complete: true };

    pub fn count(self) -> u32 {
        self.count
    }
}

/// What `[]` means in a declaration.
#[derive(Clone, Copy)]
pub(super) enum Implied {
    Nothing,
    /// The length that this type has there.
    Like(Type),
    /// The outermost array has no size.
    Unsized,
}

impl Checker<'_> {
    pub fn array_length(&mut self, at: Offset, size: Value) -> Result<NonZeroU32> {
        let Some(size) = self.integer_of(size) else {
            return Err(self.error(at, "the size of an array must be a constant integer expression"));
        };
        // The greatest length would read as none. Either is far past every limit.
        let size = u32::try_from(size).ok().and_then(|size| NonZeroU32::new(size.min(u32::MAX - 1)));
        size.ok_or_else(|| self.error(at, "the size of an array must be greater than zero"))
    }

    pub fn brackets(&mut self, lengths: &[Option<NonZeroU32>]) -> Brackets {
        let start = self.lengths.len() as u32;
        self.lengths.extend(lengths);
        Brackets { start, count: lengths.len() as u32, is_complete: !lengths.contains(&None) }
    }

    pub(super) fn array_of(&mut self, element: Type, length: NonZeroU32) -> Type {
        let base = match element.array {
            Some(_) => {
                Base::Array(*self.inner_arrays.entry(element).or_insert_with(|| self.shader.arrays.push(element)))
            }
            None => element.base,
        };
        Type { base, array: Some(length) }
    }

    /// Joins the brackets after a type with those after a name.
    pub(super) fn complete_type(
        &mut self,
        at: Offset,
        specifier: &TypeSpecifier,
        outer: Brackets,
        implied: Implied,
    ) -> Result<Type> {
        if outer.count + specifier.array.count == 0 {
            return Ok(Type::of(specifier.base));
        }
        let ty = self.unbounded_type(at, specifier, outer, implied)?;
        self.check_size(at, ty).map(|()| ty)
    }

    /// As [`Self::complete_type`], however large a value of it would be.
    pub(super) fn unbounded_type(
        &mut self,
        at: Offset,
        specifier: &TypeSpecifier,
        outer: Brackets,
        mut implied: Implied,
    ) -> Result<Type> {
        let count = outer.count + specifier.array.count;
        self.ensure(specifier.base != Base::Void || count == 0, at, "there are no arrays of 'void'")?;
        if count > 1 {
            self.require(at, feature::ARRAYS_OF_ARRAYS, "an array of arrays")?;
            self.check_nesting(at, self.shader.nesting(Type::of(specifier.base)) + count - 1)?;
        }
        let mut lengths = Vec::with_capacity(count as usize);
        for index in
            [outer, specifier.array].into_iter().flat_map(|brackets| brackets.start..brackets.start + brackets.count)
        {
            let (length, inner) = match implied {
                Implied::Nothing => (None, Implied::Nothing),
                Implied::Like(ty) => (ty.array, Implied::Like(self.shader.element(ty))),
                Implied::Unsized => (Some(Type::UNSIZED), Implied::Nothing),
            };
            lengths.push(
                self.lengths[index as usize].or(length).ok_or_else(|| self.error(at, "this array needs a size"))?,
            );
            implied = inner;
        }
        Ok(lengths.into_iter().rfold(Type::of(specifier.base), |element, length| self.array_of(element, length)))
    }

    pub(super) fn check_nesting(&mut self, at: Offset, nesting: u32) -> Result<()> {
        if nesting > bounds::STRUCT_NESTING {
            return Err(self.diagnostics.limit(at, "the nesting of structures and arrays", bounds::STRUCT_NESTING));
        }
        Ok(())
    }

    pub(super) fn check_size(&mut self, at: Offset, ty: Type) -> Result<()> {
        let mut level = ty;
        while level.array.is_some() {
            if level.elements() > bounds::ARRAY_LENGTH {
                return Err(self.diagnostics.limit(at, "the size of an array", bounds::ARRAY_LENGTH));
            }
            level = self.shader.element(level);
        }
        let scalars = self.shader.scalar_count(ty).saturating_add(self.shader.sampler_count(ty));
        if scalars.max(self.shader.leaf_count(ty)) > bounds::TYPE_SCALARS {
            return Err(self.diagnostics.limit(at, "the number of scalars in one value", bounds::TYPE_SCALARS));
        }
        Ok(())
    }
}
