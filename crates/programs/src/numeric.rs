//! Which kind of number a program reads or writes at each location.

use glesvk_formats::NumericType;
use glesvk_glsl::ScalarKind;

pub fn numeric_type(kind: ScalarKind) -> NumericType {
    match kind {
        ScalarKind::Int => NumericType::Int,
        ScalarKind::Uint => NumericType::Uint,
        ScalarKind::Float | ScalarKind::Bool => NumericType::Float,
    }
}

/// A bit for each attribute location, or each draw buffer, by the kind of number there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NumericMasks {
    pub float: u32,
    int: u32,
    uint: u32,
}

impl NumericMasks {
    pub fn new(by_location: impl IntoIterator<Item = Option<NumericType>>) -> Self {
        let mut masks = Self::default();
        for (location, kind) in by_location.into_iter().enumerate() {
            match kind {
                Some(NumericType::Float) => masks.float |= 1 << location,
                Some(NumericType::Int) => masks.int |= 1 << location,
                Some(NumericType::Uint) => masks.uint |= 1 << location,
                None => {}
            }
        }
        masks
    }

    #[inline]
    pub fn in_use(self) -> u32 {
        self.float | self.int | self.uint
    }

    /// The locations at which both have the same kind.
    #[inline]
    pub fn agreeing_with(self, other: Self) -> u32 {
        self.float & other.float | self.int & other.int | self.uint & other.uint
    }

    /// The kind at a location that is in use.
    #[inline]
    pub fn at(self, location: usize) -> NumericType {
        match (self.int >> location & 1, self.uint >> location & 1) {
            (0, 0) => NumericType::Float,
            (0, _) => NumericType::Uint,
            _ => NumericType::Int,
        }
    }
}
