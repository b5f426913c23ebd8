//! The table of vertex formats.

use std::num::NonZeroU8;

use ash::vk;

/// The type of an attribute's components in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum VertexScalar {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F16,
    F32,
    /// Signed 16.16.
    Fixed,
    /// 10, 10, 10 and 2 signed bits in one word.
    PackedI10,
    /// 10, 10, 10 and 2 unsigned bits in one word.
    PackedU10,
}

impl VertexScalar {
    const ALL: [Self; 11] = {
        use VertexScalar::*;
        [I8, U8, I16, U16, I32, U32, F16, F32, Fixed, PackedI10, PackedU10]
    };

    /// The bytes of one component, or of the whole word for packed types.
    #[inline]
    pub const fn size(self) -> u32 {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 | Self::F16 => 2,
            _ => 4,
        }
    }

    #[inline]
    pub const fn is_packed(self) -> bool {
        matches!(self, Self::PackedI10 | Self::PackedU10)
    }

    /// Whether the components are fractions already, so that normalising means nothing.
    #[inline]
    pub const fn is_real(self) -> bool {
        matches!(self, Self::F16 | Self::F32 | Self::Fixed)
    }
}

/// How the shader sees an attribute's components.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum VertexMode {
    /// As floats of the same value.
    Scaled,
    /// As floats in 0 to 1, or -1 to 1.
    Normalized,
    Integer,
}

impl VertexMode {
    const ALL: [Self; 3] = [Self::Scaled, Self::Normalized, Self::Integer];
}

/// A scalar type, a mode and a component count, in one byte.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VertexFormat(NonZeroU8);

impl VertexFormat {
    pub const FLOAT4: Self = Self::new(VertexScalar::F32, VertexMode::Scaled, 4).unwrap();

    /// `None` for combinations that GL does not have. Real types ignore `Normalized`.
    #[inline]
    pub const fn new(scalar: VertexScalar, mode: VertexMode, components: u32) -> Option<Self> {
        let integer = matches!(mode, VertexMode::Integer);
        let bad_count = components == 0 || components > 4 || (scalar.is_packed() && components != 4);
        if bad_count || (integer && (scalar.is_real() || scalar.is_packed())) {
            return None;
        }
        let mode = if scalar.is_real() { VertexMode::Scaled } else { mode };
        let index = (scalar as u8 * 3 + mode as u8) * 4 + (components as u8 - 1);
        Some(Self(NonZeroU8::MIN.saturating_add(index)))
    }

    #[inline]
    pub const fn index(self) -> u8 {
        self.0.get()
    }

    pub fn from_index(index: u8) -> Option<Self> {
        let position = usize::from(index).checked_sub(1)?;
        let scalar = *VertexScalar::ALL.get(position / 12)?;
        Self::new(scalar, VertexMode::ALL[position / 4 % 3], position as u32 % 4 + 1)
            .filter(|format| format.index() == index)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (1..=u8::MAX).filter_map(Self::from_index)
    }

    #[inline]
    pub const fn scalar(self) -> VertexScalar {
        VertexScalar::ALL[(self.index() as usize - 1) / 12]
    }

    #[inline]
    pub const fn mode(self) -> VertexMode {
        VertexMode::ALL[(self.index() as usize - 1) / 4 % 3]
    }

    #[inline]
    pub const fn components(self) -> u32 {
        (self.index() as u32 - 1) % 4 + 1
    }

    /// The bytes of one element.
    #[inline]
    pub const fn size(self) -> u32 {
        if self.scalar().is_packed() { 4 } else { self.scalar().size() * self.components() }
    }

    /// `UNDEFINED` where Vulkan has no such format.
    pub fn vk(self) -> vk::Format {
        use VertexScalar::*;
        use vk::Format as F;
        // Vulkan numbers each layout's formats in the order UNORM, SNORM, USCALED, SSCALED, UINT, SINT.
        let signed = i32::from(matches!(self.scalar(), I8 | I16 | PackedI10));
        let variant = signed
            + match self.mode() {
                VertexMode::Normalized => 0,
                VertexMode::Scaled => 2,
                VertexMode::Integer => 4,
            };
        let (by_components, offset) = match (self.scalar(), self.mode()) {
            (I8 | U8, _) => ([F::R8_UNORM, F::R8G8_UNORM, F::R8G8B8_UNORM, F::R8G8B8A8_UNORM], variant),
            (I16 | U16, _) => ([F::R16_UNORM, F::R16G16_UNORM, F::R16G16B16_UNORM, F::R16G16B16A16_UNORM], variant),
            (PackedI10 | PackedU10, _) => ([F::A2B10G10R10_UNORM_PACK32; 4], variant),
            (F16, _) => ([F::R16_SFLOAT, F::R16G16_SFLOAT, F::R16G16B16_SFLOAT, F::R16G16B16A16_SFLOAT], 0),
            (F32, _) => ([F::R32_SFLOAT, F::R32G32_SFLOAT, F::R32G32B32_SFLOAT, F::R32G32B32A32_SFLOAT], 0),
            (I32, VertexMode::Integer) => ([F::R32_SINT, F::R32G32_SINT, F::R32G32B32_SINT, F::R32G32B32A32_SINT], 0),
            (U32, VertexMode::Integer) => ([F::R32_UINT, F::R32G32_UINT, F::R32G32B32_UINT, F::R32G32B32A32_UINT], 0),
            (I32 | U32 | Fixed, _) => return F::UNDEFINED,
        };
        F::from_raw(by_components[self.components() as usize - 1].as_raw() + offset)
    }
}

impl std::fmt::Debug for VertexFormat {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{:?}x{}{:?}", self.scalar(), self.components(), self.mode())
    }
}
