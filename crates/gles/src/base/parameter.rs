//! The values that `glTexParameter*` and `glSamplerParameter*` take and give.

/// A parameter of a texture or a sampler, in the type it was given in or is kept in.
#[derive(Clone, Copy, Debug)]
pub enum ParameterValue {
    Int(i32),
    Float(f32),
    /// The bits of four floats or four integers.
    Color([u32; 4]),
}

impl ParameterValue {
    /// A colour's scalar value is that of its first component's bits.
    pub fn to_int(self) -> i32 {
        match self {
            Self::Int(value) => value,
            Self::Float(value) => value.round() as i32,
            Self::Color([first, ..]) => first as i32,
        }
    }

    pub fn to_float(self) -> f32 {
        match self {
            Self::Int(value) => value as f32,
            Self::Float(value) => value,
            Self::Color([first, ..]) => f32::from_bits(first),
        }
    }

    pub(crate) fn to_enum(self) -> u32 {
        self.to_int() as u32
    }
}

impl From<i32> for ParameterValue {
    fn from(value: i32) -> Self {
        Self::Int(value)
    }
}

impl From<u32> for ParameterValue {
    fn from(value: u32) -> Self {
        Self::Int(i32::try_from(value).unwrap_or(i32::MAX))
    }
}

impl From<f32> for ParameterValue {
    fn from(value: f32) -> Self {
        Self::Float(value)
    }
}
