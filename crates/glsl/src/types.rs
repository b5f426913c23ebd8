//! The types of GLSL ES.

use std::fmt;
use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use crate::{Handle, Interpolation, Layout, Name};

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
    pub(crate) const COUNT: usize = 9;

    /// How many components a coordinate has, the array layer included.
    pub const fn coordinates(self) -> u8 {
        match self {
            Self::Buffer => 1,
            Self::D2 | Self::External | Self::D2Multisample => 2,
            Self::D3 | Self::Cube | Self::D2Array | Self::D2MultisampleArray => 3,
            Self::CubeArray => 4,
        }
    }

    /// How many components the size has.
    pub const fn extents(self) -> u8 {
        match self {
            Self::Cube | Self::CubeArray => self.coordinates() - 1,
            _ => self.coordinates(),
        }
    }

    /// How many components the coordinate of an image has. The faces of a cube are its layers.
    pub const fn image_coordinates(self) -> u8 {
        match self {
            Self::CubeArray => 3,
            _ => self.coordinates(),
        }
    }

    pub const fn is_array(self) -> bool {
        matches!(self, Self::D2Array | Self::CubeArray | Self::D2MultisampleArray)
    }

    pub const fn is_multisample(self) -> bool {
        matches!(self, Self::D2Multisample | Self::D2MultisampleArray)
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

impl ImageFormat {
    pub(crate) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "rgba32f" => Self::Rgba32f,
            "rgba16f" => Self::Rgba16f,
            "r32f" => Self::R32f,
            "rgba8" => Self::Rgba8,
            "rgba8_snorm" => Self::Rgba8Snorm,
            "rgba32i" => Self::Rgba32i,
            "rgba16i" => Self::Rgba16i,
            "rgba8i" => Self::Rgba8i,
            "r32i" => Self::R32i,
            "rgba32ui" => Self::Rgba32ui,
            "rgba16ui" => Self::Rgba16ui,
            "rgba8ui" => Self::Rgba8ui,
            "r32ui" => Self::R32ui,
            _ => return None,
        })
    }

    pub const fn kind(self) -> ScalarKind {
        match self {
            Self::Rgba32f | Self::Rgba16f | Self::R32f | Self::Rgba8 | Self::Rgba8Snorm => ScalarKind::Float,
            Self::Rgba32i | Self::Rgba16i | Self::Rgba8i | Self::R32i => ScalarKind::Int,
            Self::Rgba32ui | Self::Rgba16ui | Self::Rgba8ui | Self::R32ui => ScalarKind::Uint,
        }
    }

    /// Only these can be both read and written, and take atomic operations.
    pub const fn is_one_word(self) -> bool {
        matches!(self, Self::R32f | Self::R32i | Self::R32ui)
    }
}

/// A type without its outermost brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Void,
    Numeric(Numeric),
    Sampler(SamplerType),
    Image(ImageType),
    AtomicCounter,
    Struct(Handle<Struct>),
    /// The elements of an array of arrays. It is never the base of a type that is no array.
    Array(Handle<Type>),
}

/// Any type. Precision is no part of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    pub base: Base,
    pub array: Option<NonZeroU32>,
}

impl Type {
    /// The length of an array that has none: the end of a storage block, or for a while a built-in or per-vertex one.
    pub const UNSIZED: NonZeroU32 = NonZeroU32::MAX;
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

    /// The length of an array, and 1 for one without a size and for any other type.
    pub fn elements(self) -> u32 {
        self.array.filter(|&length| length != Self::UNSIZED).map_or(1, NonZeroU32::get)
    }

    pub fn is_unsized(self) -> bool {
        self.array == Some(Self::UNSIZED)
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

/// A structure, or the members of a block.
#[derive(Clone, Debug, PartialEq)]
pub struct Struct {
    /// The type's or the block's name; `None` for an anonymous structure.
    pub name: Option<Name>,
    pub fields: Vec<Field>,
    pub is_block: bool,
    /// Scalars in one value, nested ones included.
    pub scalars: u32,
    /// Samplers in one value, nested ones included.
    pub samplers: u32,
    /// See [`Shader::leaf_count`](crate::Shader::leaf_count).
    pub(crate) leaves: u32,
    /// See [`Shader::vector_count`](crate::Shader::vector_count).
    pub(crate) vectors: u32,
    /// For each of [`Packing::ALL`](crate::Packing::ALL).
    pub(crate) layouts: [Layout; 4],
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
    /// This and the rest are set on the members of a block only, and hold for everything inside the member.
    pub row_major: bool,
    pub memory: Memory,
    pub interpolation: Interpolation,
    pub invariant: bool,
    /// Its own, or the one that follows from the block's and those of earlier members.
    pub location: Option<u32>,
}

impl Field {
    pub(crate) fn new(name: Name, ty: Type, precision: Option<Precision>) -> Self {
        let (memory, interpolation) = Default::default();
        Self { name, ty, precision, row_major: false, memory, interpolation, invariant: false, location: None }
    }
}

bitflags::bitflags! {
    /// The memory qualifiers of an image or a buffer variable.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Memory: u8 {
        const COHERENT = 1 << 0;
        const VOLATILE = 1 << 1;
        const RESTRICT = 1 << 2;
        const READ_ONLY = 1 << 3;
        const WRITE_ONLY = 1 << 4;
    }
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
