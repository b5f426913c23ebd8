//! The numbers that commands take and queries give, in any of the API's three types.

use std::cell::RefCell;

use arrayvec::ArrayVec;
use glesvk_gles::commands::get::{Answer, Scalar};
use glesvk_gles::{FromGl, GlResult, gl_error};

const FIXED_ONE: f32 = 65536.0;

#[inline]
pub fn from_fixed(value: i32) -> f32 {
    value as f32 / FIXED_ONE
}

/// Enumerants, which are masks here, are not scaled.
pub fn to_fixed(value: Scalar) -> i32 {
    match value {
        Scalar::Mask(bits) => bits as i32,
        _ => (value.to_f32() * FIXED_ONE).round() as i32,
    }
}

#[derive(Clone, Copy)]
pub enum Number {
    Float(f32),
    Fixed(i32),
    Int(i32),
}

impl Number {
    #[inline]
    pub fn to_float(self) -> f32 {
        match self {
            Self::Float(value) => value,
            Self::Fixed(value) => from_fixed(value),
            Self::Int(value) => value as f32,
        }
    }

    fn to_color(self) -> f32 {
        match self {
            Self::Int(value) => value as f32 / i32::MAX as f32,
            _ => self.to_float(),
        }
    }
}

/// The value of a parameter, whose name says how many numbers there are.
#[derive(Clone, Copy)]
pub enum Arguments<'call> {
    One(Number),
    /// Reads one from the program's array.
    Array(&'call dyn Fn(usize) -> Number),
}

impl Arguments<'_> {
    fn first(self) -> Number {
        match self {
            Self::One(number) => number,
            Self::Array(read) => read(0),
        }
    }

    fn several<const COUNT: usize>(self, convert: fn(Number) -> f32) -> GlResult<[f32; COUNT]> {
        match self {
            Self::One(_) => Err(gl_error!(InvalidEnum, "pname has {COUNT} values, and the command takes one")),
            Self::Array(read) => Ok(std::array::from_fn(|index| convert(read(index)))),
        }
    }

    pub(crate) fn float(self) -> f32 {
        self.first().to_float()
    }

    /// Fails unless the value is in `range`.
    pub(crate) fn float_in(self, range: std::ops::RangeInclusive<f32>) -> GlResult<f32> {
        let value = self.float();
        range
            .contains(&value)
            .then_some(value)
            .ok_or_else(|| gl_error!(InvalidValue, "param is out of range ({value})"))
    }

    pub(crate) fn non_negative(self) -> GlResult<f32> {
        self.float_in(0.0..=f32::INFINITY)
    }

    pub(crate) fn floats<const COUNT: usize>(self) -> GlResult<[f32; COUNT]> {
        self.several(Number::to_float)
    }

    /// Clamped to [0, 1].
    pub(crate) fn color(self) -> GlResult<[f32; 4]> {
        self.several(|number| number.to_color().clamp(0.0, 1.0))
    }

    pub(crate) fn boolean(self) -> bool {
        self.float() != 0.0
    }

    /// An enumerant is not scaled when it is given as fixed point.
    pub(crate) fn enumerant<Enum: FromGl<u32>>(self) -> GlResult<Enum> {
        let raw = match self.first() {
            Number::Float(value) => value as u32,
            Number::Fixed(value) | Number::Int(value) => value as u32,
        };
        Enum::from_gl(raw, "param")
    }
}

/// What a query gives.
pub type Values = ArrayVec<Scalar, 16>;

pub(crate) fn one(value: impl Into<Scalar>) -> Values {
    Values::from_iter([value.into()])
}

pub(crate) fn enumerant(raw: u32) -> Values {
    one(Scalar::Mask(raw))
}

pub(crate) fn floats(values: &[f32]) -> Values {
    values.iter().map(|&value| Scalar::Float(value)).collect()
}

/// For colours and normals, which span the range of an integer when they are asked for as one.
pub(crate) fn normalized(values: &[f32]) -> Values {
    values.iter().map(|&value| Scalar::Normalized(value)).collect()
}

/// Takes the answer to one of the core's queries.
pub(crate) struct Collector<'values>(&'values RefCell<Values>);

impl Answer for Collector<'_> {
    #[inline(never)]
    fn store(&self, _: usize, value: impl Into<Scalar>) {
        self.0.borrow_mut().push(value.into());
    }
}

pub(crate) fn collect(query: impl FnOnce(Collector<'_>) -> GlResult) -> GlResult<Values> {
    let values = RefCell::default();
    query(Collector(&values))?;
    Ok(values.into_inner())
}
