//! The parts of a declaration as written, and the type and precision that they add up to.

use std::num::NonZeroU32;

use super::{Checker, Value, takes_precision};
use crate::diagnostics::Result;
use crate::keywords::{InterpolationWord, StorageWord};
use crate::source::Offset;
use crate::{Base, BlockLayout, Name, Precision, ScalarKind, Type, bounds};

/// Everything that may come before a type.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Qualifiers {
    pub invariant: bool,
    pub interpolation: Option<InterpolationWord>,
    pub centroid: bool,
    pub layout: Option<LayoutQualifiers>,
    pub constant: bool,
    pub storage: Option<StorageWord>,
    pub precision: Option<Precision>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct LayoutQualifiers {
    pub location: Option<u32>,
    pub block: Option<BlockLayout>,
    pub matrix_order: Option<MatrixOrder>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MatrixOrder {
    ColumnMajor,
    RowMajor,
}

impl Qualifiers {
    pub fn has_nothing_but_precision(&self) -> bool {
        *self == Self { precision: self.precision, ..Self::default() }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ArraySize {
    NotArray,
    /// `[]`
    Implied,
    Given(NonZeroU32),
}

#[derive(Clone, Copy)]
pub(crate) struct TypeSpecifier {
    pub at: Offset,
    pub base: Base,
    pub array: ArraySize,
    pub defines_struct: bool,
}

/// A name being declared, with the brackets after it.
#[derive(Clone, Copy)]
pub(crate) struct Declarator {
    pub at: Offset,
    pub name: Name,
    pub array: ArraySize,
}

impl Checker<'_> {
    pub fn array_size(&mut self, at: Offset, size: Value) -> Result<ArraySize> {
        let Some(size) = self.integer_of(size) else {
            return Err(self.error(at, "the size of an array must be a constant integer expression"));
        };
        let size = u32::try_from(size).ok().and_then(NonZeroU32::new);
        size.map(ArraySize::Given).ok_or_else(|| self.error(at, "the size of an array must be greater than zero"))
    }

    /// Joins the brackets after a type with those after a name. `implied` is the length that `[]` may take.
    pub(super) fn complete_type(
        &mut self,
        at: Offset,
        specifier: &TypeSpecifier,
        array: ArraySize,
        implied: Option<NonZeroU32>,
    ) -> Result<Type> {
        let array = match (specifier.array, array) {
            (ArraySize::NotArray, size) | (size, ArraySize::NotArray) => size,
            _ => return Err(self.error(at, "there are no arrays of arrays")),
        };
        let array = match array {
            ArraySize::NotArray => None,
            ArraySize::Given(length) => Some(length),
            ArraySize::Implied => Some(implied.ok_or_else(|| self.error(at, "this array needs a size"))?),
        };
        let ty = Type { base: specifier.base, array };
        self.ensure(ty.base != Base::Void || array.is_none(), at, "there are no arrays of 'void'")?;
        self.check_size(at, ty)?;
        Ok(ty)
    }

    pub(super) fn check_size(&mut self, at: Offset, ty: Type) -> Result<()> {
        if ty.elements() > bounds::ARRAY_LENGTH {
            return Err(self.diagnostics.limit(at, "the size of an array", bounds::ARRAY_LENGTH));
        }
        if self.shader.scalar_count(ty).saturating_add(self.shader.sampler_count(ty)) > bounds::TYPE_SCALARS {
            return Err(self.diagnostics.limit(at, "the number of scalars in one value", bounds::TYPE_SCALARS));
        }
        Ok(())
    }

    /// The precision of something declared with this qualifier or none.
    pub(super) fn declared_precision(
        &mut self,
        at: Offset,
        base: Base,
        written: Option<Precision>,
    ) -> Option<Precision> {
        if !takes_precision(base) {
            if written.is_some() {
                self.error(at, format!("'{}' cannot have a precision", self.shader.type_name(Type::of(base))));
            }
            return None;
        }
        written.or(self.scopes.default_precision(base)).or_else(|| {
            let name = if matches!(base, Base::Sampler(_)) {
                self.shader.type_name(Type::of(base))
            } else {
                "float".to_owned()
            };
            self.error(at, format!("'{name}' has no default precision here; add 'precision mediump {name};'"));
            // Once is enough.
            self.scopes.set_default_precision(base, Precision::Medium);
            Some(Precision::Medium)
        })
    }

    pub fn precision_statement(&mut self, precision: Precision, specifier: &TypeSpecifier) -> Result<()> {
        let allowed = match specifier.base {
            Base::Numeric(numeric) => {
                numeric.is_scalar() && matches!(numeric.kind, ScalarKind::Float | ScalarKind::Int)
            }
            base => matches!(base, Base::Sampler(_)),
        };
        let rule = "a default precision can only be set for 'float', 'int' and sampler types";
        self.ensure(allowed && specifier.array == ArraySize::NotArray, specifier.at, rule)?;
        self.scopes.set_default_precision(specifier.base, precision);
        Ok(())
    }
}
