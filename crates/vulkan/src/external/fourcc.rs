//! The kernel's pixel formats, from `drm_fourcc.h`.

use std::fmt;

use glesvk_formats::Channel::{self, Alpha, Blue, Green, Red};
use glesvk_formats::Format::{self, *};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fourcc(pub u32);

/// Where the samples of Y, Cb or Cr are.
#[derive(Clone, Copy)]
pub(super) struct Component {
    pub plane: usize,
    /// A format as which the plane has one sample in each texel.
    pub format: Format,
    pub channel: Channel,
    /// How many pixels across and down share a sample.
    pub subsampling: [u32; 2],
}

#[derive(Clone, Copy)]
pub(super) struct YuvLayout {
    pub components: [Component; 3],
    /// The bits of a sample that count. They are its highest.
    pub bits: u8,
}

const fn component(plane: usize, format: Format, channel: Channel, subsampling: [u32; 2]) -> Component {
    Component { plane, format, channel, subsampling }
}

/// Y in one plane, and Cb and Cr in these channels of a second.
const fn two_planes(bits: u8, subsampling: [u32; 2], [cb, cr]: [Channel; 2]) -> YuvLayout {
    let (luma, chroma) = if bits == 8 { (R8, Rg8) } else { (R16, Rg16) };
    let y = component(0, luma, Red, [1, 1]);
    YuvLayout { components: [y, component(1, chroma, cb, subsampling), component(1, chroma, cr, subsampling)], bits }
}

const fn three_planes(subsampling: [u32; 2], [cb, cr]: [usize; 2]) -> YuvLayout {
    let y = component(0, R8, Red, [1, 1]);
    YuvLayout { components: [y, component(cb, R8, Red, subsampling), component(cr, R8, Red, subsampling)], bits: 8 }
}

/// Two pixels in four bytes.
const fn packed([y, cb, cr]: [Channel; 3]) -> YuvLayout {
    let y = component(0, Rg8, y, [1, 1]);
    YuvLayout { components: [y, component(0, Rgba8, cb, [2, 1]), component(0, Rgba8, cr, [2, 1])], bits: 8 }
}

/// Each with the channels that count and the format of its texels. GL has no 10-bit format without alpha.
const RGB: [(&[u8; 4], Format, Format); 17] = [
    (b"AR24", Rgba8, Bgra8),
    (b"XR24", Rgb8, Bgra8),
    (b"AB24", Rgba8, Rgba8),
    (b"XB24", Rgb8, Rgba8),
    (b"RG16", Rgb565, Rgb565),
    (b"AR30", Rgb10A2, Bgr10A2),
    (b"AB30", Rgb10A2, Rgb10A2),
    (b"XR30", Rgb8, Bgr10A2),
    (b"XB30", Rgb8, Rgb10A2),
    (b"AB4H", Rgba16F, Rgba16F),
    (b"XB4H", Rgb16F, Rgba16F),
    (b"AB48", Rgba16, Rgba16),
    (b"XB48", Rgb16, Rgba16),
    (b"R8  ", R8, R8),
    (b"GR88", Rg8, Rg8),
    (b"R16 ", R16, R16),
    (b"GR32", Rg16, Rg16),
];

const YUV: [(&[u8; 4], YuvLayout); 13] = [
    (b"NV12", two_planes(8, [2, 2], [Red, Green])),
    (b"NV21", two_planes(8, [2, 2], [Green, Red])),
    (b"NV16", two_planes(8, [2, 1], [Red, Green])),
    (b"NV24", two_planes(8, [1, 1], [Red, Green])),
    (b"P010", two_planes(10, [2, 2], [Red, Green])),
    (b"P012", two_planes(12, [2, 2], [Red, Green])),
    (b"P016", two_planes(16, [2, 2], [Red, Green])),
    (b"YU12", three_planes([2, 2], [1, 2])),
    (b"YV12", three_planes([2, 2], [2, 1])),
    (b"YU16", three_planes([2, 1], [1, 2])),
    (b"YU24", three_planes([1, 1], [1, 2])),
    (b"YUYV", packed([Red, Green, Alpha])),
    (b"UYVY", packed([Green, Red, Blue])),
];

impl Fourcc {
    pub const fn new(letters: &[u8; 4]) -> Self {
        Self(u32::from_le_bytes(*letters))
    }

    /// Those that some device could import.
    pub fn known() -> impl Iterator<Item = Self> {
        RGB.iter().map(|row| row.0).chain(YUV.iter().map(|row| row.0)).map(Self::new)
    }

    /// The code for `format` kept in texels of `stored`.
    pub fn of(format: Format, stored: Format) -> Option<Self> {
        let format = if format == Bgra8 { Rgba8 } else { format };
        let has_same_alpha = |shown: Format| shown.has_alpha() == format.has_alpha();
        let is_swizzled = format.info().vk == ash::vk::Format::UNDEFINED && format.color_bits()[2] == 0;
        let row = RGB.iter().find(|&&(_, shown, texels)| texels == stored && has_same_alpha(shown) && !is_swizzled)?;
        Some(Self::new(row.0))
    }

    /// For an RGB format, the channels that count and the format of its texels.
    pub fn rgb(self) -> Option<(Format, Format)> {
        RGB.iter().find(|row| Self::new(row.0) == self).map(|&(_, shown, stored)| (shown, stored))
    }

    pub(super) fn yuv(self) -> Option<YuvLayout> {
        YUV.iter().find(|row| Self::new(row.0) == self).map(|row| row.1)
    }
}

impl YuvLayout {
    pub fn planes(&self) -> usize {
        self.components.iter().map(|component| component.plane + 1).max().unwrap_or(0)
    }
}

impl fmt::Debug for Fourcc {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.0.to_le_bytes().escape_ascii())
    }
}
