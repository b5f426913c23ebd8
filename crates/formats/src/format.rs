//! What is known about a pixel format.

use ash::vk;
use glesvk_khronos::gl;

use crate::Format;

/// How a channel's bits make a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ComponentType {
    Unorm,
    Snorm,
    Float,
    Uint,
    Int,
}

impl ComponentType {
    pub const fn to_gl(self) -> u32 {
        match self {
            Self::Unorm => gl::UNSIGNED_NORMALIZED,
            Self::Snorm => gl::SIGNED_NORMALIZED,
            Self::Float => gl::FLOAT,
            Self::Uint => gl::UNSIGNED_INT,
            Self::Int => gl::INT,
        }
    }
}

/// Which channels a format has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BaseFormat {
    Red,
    Rg,
    Rgb,
    Rgba,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Depth,
    Stencil,
    DepthStencil,
}

/// Formats that a device has or lacks together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    /// Uncompressed, and available on every device.
    Plain,
    Norm16,
    Etc1,
    Etc2,
    S3tc,
    S3tcSrgb,
    Rgtc,
    Bptc,
    Astc,
}

/// Where a channel lies in a pixel, read as one little-endian number. An absent channel has no bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Field {
    pub shift: u8,
    pub bits: u8,
}

impl Field {
    pub(crate) const ABSENT: Self = Self { shift: 0, bits: 0 };
}

#[derive(Clone, Copy, Debug)]
pub struct FormatInfo {
    /// The sized internal format, or `GL_NONE` for one that programs cannot name.
    pub gl: u32,
    /// `UNDEFINED` where the format is always kept in another.
    pub vk: vk::Format,
    pub block_bytes: u8,
    pub block_width: u8,
    pub block_height: u8,
    pub base: BaseFormat,
    /// Of the colour channels, or else of depth.
    pub component_type: ComponentType,
    pub family: Family,
    pub srgb: bool,
    /// Red (or luminance), green, blue and alpha. Compressed formats have none.
    pub color: [Field; 4],
    pub depth: Field,
    pub stencil: Field,
    /// GL lets it be attached to a framebuffer, given our extensions. The device has a say too.
    pub renderable: bool,
    /// GL lets it be filtered linearly, given our extensions. The device has a say too.
    pub filterable: bool,
}

impl Format {
    #[inline]
    pub const fn index(self) -> u8 {
        self as u8
    }

    #[inline]
    pub fn from_index(index: u8) -> Option<Self> {
        Self::ALL.get(usize::from(index).checked_sub(1)?).copied()
    }

    /// The format that a sized or compressed internal format names.
    pub fn from_gl(internal_format: u32) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.info().gl == internal_format && internal_format != gl::NONE)
    }

    #[inline]
    pub fn has_depth(self) -> bool {
        self.info().depth.bits != 0
    }

    #[inline]
    pub fn has_stencil(self) -> bool {
        self.info().stencil.bits != 0
    }

    #[inline]
    pub fn is_color(self) -> bool {
        !self.has_depth() && !self.has_stencil()
    }

    #[inline]
    pub fn has_alpha(self) -> bool {
        matches!(self.info().base, BaseFormat::Rgba | BaseFormat::Alpha | BaseFormat::LuminanceAlpha)
    }

    #[inline]
    pub fn is_compressed(self) -> bool {
        self.info().block_width > 1
    }

    /// Whether it is a colour format that shaders read as integers.
    #[inline]
    pub fn is_integer(self) -> bool {
        self.is_color() && matches!(self.info().component_type, ComponentType::Uint | ComponentType::Int)
    }

    #[inline]
    pub fn is_srgb(self) -> bool {
        self.info().srgb
    }

    /// The sizes of red (or luminance), green, blue and alpha.
    pub fn color_bits(self) -> [u8; 4] {
        self.info().color.map(|field| field.bits)
    }

    /// A bit for each colour channel that it has, as in a write mask: red is bit 0.
    pub fn channel_mask(self) -> u8 {
        self.color_bits().iter().enumerate().map(|(channel, &bits)| u8::from(bits > 0) << channel).sum()
    }

    pub fn depth_bits(self) -> u8 {
        self.info().depth.bits
    }

    pub fn stencil_bits(self) -> u8 {
        self.info().stencil.bits
    }

    /// The uncompressed format with the same bits in the other colour space.
    pub fn srgb_twin(self) -> Option<Self> {
        const TWINS: [(Format, Format); 3] =
            [(Format::Rgb8, Format::Srgb8), (Format::Rgba8, Format::Srgb8Alpha8), (Format::Bgra8, Format::Bgra8Srgb)];
        TWINS.iter().find_map(|&(linear, srgb)| (self == linear).then_some(srgb).or((self == srgb).then_some(linear)))
    }

    /// The same bits, with no sRGB conversion on the way in or out. A compressed format stays as it is.
    pub fn without_srgb(self) -> Self {
        self.srgb_twin().filter(|_| self.is_srgb()).unwrap_or(self)
    }

    /// For an sRGB format, compressed or not, the one that has the same bits and does not decode them.
    pub fn linear_twin(self) -> Option<Self> {
        match self {
            _ if !self.is_srgb() => None,
            Self::Sr8 => Some(Self::R8),
            Self::Srg8 => Some(Self::Rg8),
            // The table lists each straight after its twin.
            _ if self.is_compressed() => Self::from_index(self.index() - 1),
            _ => self.srgb_twin(),
        }
    }

    /// How Vulkan lays out this format's depth in a buffer.
    pub fn depth_aspect(self) -> Option<Self> {
        match self.depth_bits() {
            0 => None,
            16 => Some(Self::Depth16),
            24 => Some(Self::Depth24),
            _ => Some(Self::Depth32F),
        }
    }

    /// How Vulkan lays out this format's stencil in a buffer.
    pub fn stencil_aspect(self) -> Option<Self> {
        self.has_stencil().then_some(Self::Stencil8)
    }

    /// The bytes in a tightly packed image, or `None` on overflow.
    pub fn image_bytes(self, width: u32, height: u32, depth: u32) -> Option<usize> {
        let info = self.info();
        let columns = width.div_ceil(info.block_width.into()) as usize;
        let rows = height.div_ceil(info.block_height.into()) as usize;
        columns.checked_mul(rows)?.checked_mul(depth as usize)?.checked_mul(info.block_bytes.into())
    }
}

impl std::fmt::Display for Format {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match gl::name(self.info().gl).filter(|_| self.info().gl != gl::NONE) {
            Some(name) => formatter.write_str(name),
            None => write!(formatter, "{self:?}"),
        }
    }
}
