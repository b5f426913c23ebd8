//! The three kinds of number that shaders exchange with images and vertex arrays.

use crate::{ComponentType, Format, VertexFormat, VertexMode, VertexScalar};

/// Vulkan requires a shader's declaration to be of the same kind as the format behind it. GL only leaves it undefined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NumericType {
    Float,
    Int,
    Uint,
}

impl NumericType {
    /// The format of from one to four 32-bit numbers of this kind.
    #[inline]
    pub fn vector(self, components: u32) -> VertexFormat {
        let (scalar, mode) = match self {
            Self::Float => (VertexScalar::F32, VertexMode::Scaled),
            Self::Int => (VertexScalar::I32, VertexMode::Integer),
            Self::Uint => (VertexScalar::U32, VertexMode::Integer),
        };
        VertexFormat::new(scalar, mode, components).expect("a vector has from one to four components")
    }
}

impl Format {
    /// Of the colour channels, or else of depth.
    #[inline]
    pub fn numeric_type(self) -> NumericType {
        match self.info().component_type {
            ComponentType::Int => NumericType::Int,
            ComponentType::Uint => NumericType::Uint,
            ComponentType::Unorm | ComponentType::Snorm | ComponentType::Float => NumericType::Float,
        }
    }
}

impl VertexFormat {
    #[inline]
    pub const fn numeric_type(self) -> NumericType {
        match (self.mode(), self.scalar()) {
            (VertexMode::Integer, VertexScalar::I8 | VertexScalar::I16 | VertexScalar::I32) => NumericType::Int,
            (VertexMode::Integer, _) => NumericType::Uint,
            _ => NumericType::Float,
        }
    }
}
