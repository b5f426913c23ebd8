//! The parts of a declaration as written, and the precision that they add up to.

use super::{Brackets, Checker, takes_precision};
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, BlockLayout, ImageFormat, Interpolation, Memory, Name, Precision, ScalarKind, StageLayout, Type};

bitflags::bitflags! {
    /// Kinds of qualifier. Each place in the grammar allows a set of them.
    #[derive(Clone, Copy, Default, PartialEq, Eq)]
    pub(crate) struct Kinds: u32 {
        const INVARIANT = 1 << 0;
        const PRECISE = 1 << 1;
        const INTERPOLATION = 1 << 2;
        const SAMPLING = 1 << 3;
        const PATCH = 1 << 4;
        const MEMORY = 1 << 5;
        const CONST = 1 << 6;
        const STORAGE = 1 << 7;
        const PRECISION = 1 << 8;
        const LOCATION = 1 << 9;
        const INDEX = 1 << 10;
        const BINDING = 1 << 11;
        const OFFSET = 1 << 12;
        const BLOCK_LAYOUT = 1 << 13;
        const MATRIX_ORDER = 1 << 14;
        const FORMAT = 1 << 15;
        const NONCOHERENT = 1 << 16;
        /// Of a stage as a whole, like the next.
        const STAGE_INPUT = 1 << 17;
        const STAGE_OUTPUT = 1 << 18;
        /// Of a geometry shader: either of the two above.
        const POINTS = 1 << 19;
    }
}

impl Kinds {
    /// All that are written within a layout: [`Self::LOCATION`] and those after it.
    pub const LAYOUT: Self = Self::from_bits_truncate(!(Self::LOCATION.bits() - 1));

    /// The first of them, as a message names it.
    fn describe(self) -> &'static str {
        match self.iter().next().unwrap_or(self) {
            Self::INVARIANT => "'invariant'",
            Self::PRECISE => "'precise'",
            Self::INTERPOLATION => "an interpolation qualifier",
            Self::SAMPLING => "'centroid' or 'sample'",
            Self::PATCH => "'patch'",
            Self::MEMORY => "a memory qualifier",
            Self::CONST => "'const'",
            Self::STORAGE => "this storage qualifier",
            Self::PRECISION => "a precision",
            Self::LOCATION => "a location",
            Self::INDEX => "an index",
            Self::BINDING => "a binding",
            Self::OFFSET => "an offset",
            Self::BLOCK_LAYOUT => "the layout of a block",
            Self::MATRIX_ORDER => "'row_major' or 'column_major'",
            Self::FORMAT => "an image format",
            Self::NONCOHERENT => "'noncoherent'",
            _ => "this layout qualifier",
        }
    }
}

/// Everything that may come before a type.
#[derive(Clone, Copy, Default)]
pub(crate) struct Qualifiers {
    pub kinds: Kinds,
    pub storage: Option<StorageWord>,
    pub precision: Option<Precision>,
    pub interpolation: Interpolation,
    pub memory: Memory,
    pub location: Option<u32>,
    pub index: Option<u32>,
    pub binding: Option<u32>,
    pub offset: Option<u32>,
    pub block_layout: Option<BlockLayout>,
    pub row_major: Option<bool>,
    pub format: Option<ImageFormat>,
    pub stage: StageLayout,
}

impl Qualifiers {
    /// Whether it has any of the kinds.
    pub fn has(&self, kinds: Kinds) -> bool {
        self.kinds.intersects(kinds)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct TypeSpecifier {
    pub at: Offset,
    pub base: Base,
    pub array: Brackets,
    pub defines_struct: bool,
}

/// A name being declared, with the brackets after it.
#[derive(Clone, Copy)]
pub(crate) struct Declarator {
    pub at: Offset,
    pub name: Name,
    pub array: Brackets,
}

impl Checker<'_> {
    /// Fails if there is a qualifier of any other kind. `place` is what they qualify.
    pub(super) fn allow(&mut self, at: Offset, qualifiers: &Qualifiers, allowed: Kinds, place: &str) -> Result<()> {
        let others = qualifiers.kinds.difference(allowed);
        if others.is_empty() {
            Ok(())
        } else {
            Err(self.error(at, format!("{} is not allowed on {place}", others.describe())))
        }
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
        if base == Base::AtomicCounter && written.is_some_and(|precision| precision != Precision::High) {
            self.error(at, "an atomic counter can only be 'highp'");
        }
        written.or(self.scopes.default_precision(base)).or_else(|| {
            let name = if matches!(base, Base::Sampler(_) | Base::Image(_)) {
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
            Base::AtomicCounter => precision == Precision::High,
            base => matches!(base, Base::Sampler(_) | Base::Image(_)),
        };
        let rule = "a default precision can only be set for 'float', 'int' and opaque types, and an atomic counter's is 'highp'";
        self.ensure(allowed && specifier.array.count() == 0, specifier.at, rule)?;
        self.scopes.set_default_precision(specifier.base, precision);
        Ok(())
    }
}
