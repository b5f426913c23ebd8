//! State values, and their conversions to the type that a query asks for.

use crate::Name;

/// One component of a piece of state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Integer(i64),
    /// Keeps its bits as a `GLint`, so that saving and restoring it changes nothing.
    Mask(u32),
    Float(f32),
    /// A colour or a depth: as an integer, -1 to 1 spans the range of a `GLint`.
    Normalized(f32),
}

impl Scalar {
    #[inline(always)]
    pub fn to_bool(self) -> bool {
        self.to_f32() != 0.0
    }

    #[inline(always)]
    pub fn to_f32(self) -> f32 {
        match self {
            Self::Integer(value) => value as f32,
            Self::Mask(bits) => bits as f32,
            Self::Float(value) | Self::Normalized(value) => value,
        }
    }

    #[inline(always)]
    pub fn to_i64(self) -> i64 {
        match self {
            Self::Integer(value) => value,
            Self::Mask(bits) => bits.into(),
            Self::Float(value) => value.round() as i64,
            Self::Normalized(value) => (f64::from(value.clamp(-1.0, 1.0)) * f64::from(i32::MAX)).round() as i64,
        }
    }

    #[inline(always)]
    pub fn to_i32(self) -> i32 {
        match self {
            Self::Mask(bits) => bits as i32,
            _ => self.to_i64().clamp(i32::MIN.into(), i32::MAX.into()) as i32,
        }
    }
}

macro_rules! integer_scalars {
    ($($ty:ty),+) => {
        $(impl From<$ty> for Scalar {
            #[inline(always)]
            fn from(value: $ty) -> Self {
                Self::Integer(i64::try_from(i128::from(value)).unwrap_or(i64::MAX))
            }
        })+
    };
}
integer_scalars!(bool, i32, u32, u64);

impl From<usize> for Scalar {
    #[inline(always)]
    fn from(value: usize) -> Self {
        (value as u64).into()
    }
}

impl From<f32> for Scalar {
    #[inline(always)]
    fn from(value: f32) -> Self {
        Self::Float(value)
    }
}

impl From<Name> for Scalar {
    #[inline(always)]
    fn from(name: Name) -> Self {
        Self::Mask(name.0)
    }
}

/// Where a query's result goes. Queries are generic over it, so that a value is converted and stored where it is read.
pub trait Answer: Sized {
    fn store(&self, index: usize, value: impl Into<Scalar>);

    #[inline(always)]
    fn one(self, value: impl Into<Scalar>) {
        self.store(0, value);
    }

    /// Spelt out, because a loop would choose each value's conversion at run time.
    #[inline(always)]
    fn four(self, [x, y, z, w]: [impl Into<Scalar>; 4]) {
        self.store(0, x);
        self.store(1, y);
        self.store(2, z);
        self.store(3, w);
    }

    fn many(self, values: impl IntoIterator<Item: Into<Scalar>>) {
        for (index, value) in values.into_iter().enumerate() {
            self.store(index, value);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_round_clamp_or_scale_by_the_kind_of_state() {
        assert_eq!(Scalar::Float(-1.6).to_i32(), -2);
        assert_eq!(Scalar::from(u32::MAX).to_i32(), i32::MAX);
        assert_eq!(Scalar::Mask(u32::MAX).to_i32(), -1);
        assert_eq!([1.0, 0.0, 7.0].map(|value| Scalar::Normalized(value).to_i32()), [i32::MAX, 0, i32::MAX]);
    }
}
