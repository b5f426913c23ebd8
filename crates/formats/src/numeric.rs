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
    /// Four 32-bit numbers of this kind.
    #[inline]
    pub const fn vec4(self) -> VertexFormat {
        match self {
            Self::Float => VertexFormat::FLOAT4,
            Self::Int => VertexFormat::INT4,
            Self::Uint => VertexFormat::UINT4,
        }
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
