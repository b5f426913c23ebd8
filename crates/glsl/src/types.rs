//! The types of GLSL ES.

use std::fmt;
use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use crate::{Handle, Name};

/// What the components of a scalar, vector or matrix are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ScalarKind {
    Bool,
    Int,
    Uint,
    Float,
}

/// A precision qualifier, ordered from least to most precise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Precision {
    Low,
    Medium,
    High,
}

/// A scalar (1 by 1), a vector (one column) or a matrix (always of floats).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Numeric {
    pub kind: ScalarKind,
    pub columns: u8,
    /// The size of a vector, or of each column of a matrix.
    pub rows: u8,
}

impl Numeric {
    /// A vector, or a scalar when `size` is 1.
    pub const fn vector(kind: ScalarKind, size: u8) -> Self {
        Self { kind, columns: 1, rows: size }
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self { kind: ScalarKind::Float, columns, rows }
    }

    pub const fn is_scalar(self) -> bool {
        self.columns == 1 && self.rows == 1
    }

    pub const fn is_vector(self) -> bool {
        self.columns == 1 && self.rows > 1
    }

    pub const fn is_matrix(self) -> bool {
        self.columns > 1
    }

    pub const fn components(self) -> u32 {
        self.columns as u32 * self.rows as u32
    }
}

/// The kind of texture that a sampler or an image reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Dimension {
    D2,
    D3,
    Cube,
    D2Array,
    /// `samplerExternalOES`: looked up like `D2`.
    External,
    D2Multisample,
    CubeArray,
    D2MultisampleArray,
    Buffer,
}

impl Dimension {
    /// How many components a coordinate has, the array layer included.
    pub const fn coordinates(self) -> u8 {
        match self {
            Self::Buffer => 1,
            Self::D2 | Self::External | Self::D2Multisample => 2,
            Self::D3 | Self::Cube | Self::D2Array | Self::D2MultisampleArray => 3,
            Self::CubeArray => 4,
        }
    }
}

/// One of the sampler types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct SamplerType {
    pub dimension: Dimension,
    /// What a lookup returns; never `Bool`.
    pub kind: ScalarKind,
    pub shadow: bool,
}

/// One of the image types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ImageType {
    pub dimension: Dimension,
    /// Never `Bool`.
    pub kind: ScalarKind,
}

/// The format in the layout of an image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ImageFormat {
    Rgba32f,
    Rgba16f,
    R32f,
    Rgba8,
    Rgba8Snorm,
    Rgba32i,
    Rgba16i,
    Rgba8i,
    R32i,
    Rgba32ui,
    Rgba16ui,
    Rgba8ui,
    R32ui,
}

/// A type other than an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Void,
    Numeric(Numeric),
    Sampler(SamplerType),
    Struct(Handle<Struct>),
}

/// Any type. There are no arrays of arrays, and precision is no part of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    pub base: Base,
    pub array: Option<NonZeroU32>,
}

impl Type {
    pub const VOID: Self = Self::of(Base::Void);
    pub const BOOL: Self = Self::vector(ScalarKind::Bool, 1);
    pub const INT: Self = Self::vector(ScalarKind::Int, 1);
    pub const UINT: Self = Self::vector(ScalarKind::Uint, 1);
    pub const FLOAT: Self = Self::vector(ScalarKind::Float, 1);

    pub const fn of(base: Base) -> Self {
        Self { base, array: None }
    }

    /// A vector, or a scalar when `size` is 1.
    pub const fn vector(kind: ScalarKind, size: u8) -> Self {
        Self::of(Base::Numeric(Numeric::vector(kind, size)))
    }

    /// The type of one element of an array; any other type is its own element.
    pub const fn element(self) -> Self {
        Self::of(self.base)
    }

    /// The length of an array, and 1 for any other type.
    pub fn elements(self) -> u32 {
        self.array.map_or(1, NonZeroU32::get)
    }

    /// The shape of a scalar, vector or matrix; `None` for arrays of them too.
    pub const fn numeric(self) -> Option<Numeric> {
        match (self.base, self.array) {
            (Base::Numeric(numeric), None) => Some(numeric),
            _ => None,
        }
    }
}

impl From<Numeric> for Type {
    fn from(numeric: Numeric) -> Self {
        Self::of(Base::Numeric(numeric))
    }
}

/// A structure, or the members of a uniform block.
#[derive(Clone, Debug, PartialEq)]
pub struct Struct {
    /// The type's or the block's name; `None` for an anonymous structure.
    pub name: Option<Name>,
    pub fields: Vec<Field>,
    /// Scalars in one value, nested ones included.
    pub scalars: u32,
    /// Samplers in one value, nested ones included.
    pub samplers: u32,
    /// The std140 size, with column-major and with row-major matrices.
    pub(crate) sizes: [u32; 2],
    /// For each field, how many scalars come before it.
    pub(crate) first_scalars: Vec<u32>,
    /// See [`Shader::parts`](crate::Shader::parts).
    pub(crate) parts: u64,
    pub(crate) depth: u32,
    pub(crate) contains_array: bool,
}

/// A member of a [`Struct`].
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: Name,
    pub ty: Type,
    /// `None` for booleans and structures.
    pub precision: Option<Precision>,
    /// Set on the members of a uniform block only; it holds for every matrix inside the member.
    pub row_major: bool,
}

impl ScalarKind {
    fn prefix(self) -> &'static str {
        match self {
            Self::Bool => "b",
            Self::Int => "i",
            Self::Uint => "u",
            Self::Float => "",
        }
    }
}

impl fmt::Display for Precision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Low => "lowp",
            Self::Medium => "mediump",
            Self::High => "highp",
        })
    }
}

impl fmt::Display for Numeric {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.columns, self.rows, self.kind) {
            (1, 1, ScalarKind::Bool) => f.write_str("bool"),
            (1, 1, ScalarKind::Int) => f.write_str("int"),
            (1, 1, ScalarKind::Uint) => f.write_str("uint"),
            (1, 1, ScalarKind::Float) => f.write_str("float"),
            (1, rows, kind) => write!(f, "{}vec{rows}", kind.prefix()),
            (columns, rows, _) if columns == rows => write!(f, "mat{rows}"),
            (columns, rows, _) => write!(f, "mat{columns}x{rows}"),
        }
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::D2 => "2D",
            Self::D3 => "3D",
            Self::Cube => "Cube",
            Self::D2Array => "2DArray",
            Self::External => "ExternalOES",
            Self::D2Multisample => "2DMS",
            Self::CubeArray => "CubeArray",
            Self::D2MultisampleArray => "2DMSArray",
            Self::Buffer => "Buffer",
        })
    }
}

impl fmt::Display for SamplerType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}sampler{}{}", self.kind.prefix(), self.dimension, if self.shadow { "Shadow" } else { "" })
    }
}

impl fmt::Display for ImageType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}image{}", self.kind.prefix(), self.dimension)
    }
}
