//! How a device keeps a format that it may lack.

use std::sync::LazyLock;

use ash::vk;

use crate::{BaseFormat, Family, Format};

/// Where one channel of a result comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

impl Channel {
    /// The position in RGBA order, unless it is a constant.
    #[inline]
    pub fn index(self) -> Option<usize> {
        Some(self as usize).filter(|&index| index < 4)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Swizzle(pub [Channel; 4]);

impl Swizzle {
    pub const IDENTITY: Self = Self([Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha]);
    /// Hides an alpha channel that the intended format does not have.
    pub const OPAQUE: Self = Self([Channel::Red, Channel::Green, Channel::Blue, Channel::One]);

    /// The swizzle that applies `self` and then `next`.
    pub fn then(self, next: Self) -> Self {
        Self(next.0.map(|channel| channel.index().map_or(channel, |index| self.0[index])))
    }

    pub fn apply<T: Copy>(self, color: [T; 4], zero: T, one: T) -> [T; 4] {
        let [red, green, blue, alpha] = color;
        self.0.map(|channel| [red, green, blue, alpha, zero, one][channel as usize])
    }

    /// For each stored channel, the first channel of the result that reads it.
    pub fn inverse(self) -> Self {
        Self(Self::IDENTITY.0.map(|stored| match self.0.iter().position(|&source| source == stored) {
            Some(reader) => Self::IDENTITY.0[reader],
            None if stored == Channel::Alpha => Channel::One,
            None => Channel::Zero,
        }))
    }
}

impl Default for Swizzle {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// An actual format, and the swizzle that makes it read as the intended one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Storage {
    pub actual: Format,
    pub swizzle: Swizzle,
}

impl From<Format> for Storage {
    fn from(actual: Format) -> Self {
        Self { actual, swizzle: Swizzle::IDENTITY }
    }
}

impl Storage {
    /// `intended` kept in `actual`, which has at least as many channels.
    pub fn new(intended: Format, actual: Format) -> Self {
        use Channel::{Alpha, Blue, Green, One, Red, Zero};
        let channels = match intended.info().base {
            BaseFormat::Alpha => [Zero, Zero, Zero, Red],
            BaseFormat::Luminance => [Red, Red, Red, One],
            BaseFormat::LuminanceAlpha => [Red, Red, Red, Green],
            BaseFormat::Rgb if actual.has_alpha() => [Red, Green, Blue, One],
            _ => [Red, Green, Blue, Alpha],
        };
        Self { actual, swizzle: Swizzle(channels) }
    }
}

impl Format {
    /// The ways to keep this format, best first.
    pub fn storage_candidates(self) -> &'static [Storage] {
        static CANDIDATES: LazyLock<Vec<Vec<Storage>>> = LazyLock::new(|| {
            let candidates = |&format: &Format| {
                let itself = (format.info().vk != vk::Format::UNDEFINED).then_some(&format);
                itself.into_iter().chain(substitutes(format)).map(|&actual| Storage::new(format, actual)).collect()
            };
            Format::ALL.iter().map(candidates).collect()
        });
        &CANDIDATES[self as usize - 1]
    }
}

/// Three-channel formats always go to four: devices seldom have them, and are slow where they do.
fn substitutes(format: Format) -> &'static [Format] {
    use Format::*;
    match format {
        Rgb8 | Rgb565 | Rgba4 | Argb4 | A1Rgb5 | Etc2Rgb8 | Etc2Rgb8A1 | Etc2Rgba8 => &[Rgba8],
        Rgb5A1 => &[A1Rgb5, Rgba8],
        _ if format.info().family == Family::Astc => {
            if format.is_srgb() {
                &[Srgb8Alpha8]
            } else {
                &[Rgba8]
            }
        }
        Sr8 | Srg8 | Srgb8 | Etc2Srgb8 | Etc2Srgb8A1 | Etc2Srgb8Alpha8 => &[Srgb8Alpha8],
        Bgr10A2 => &[Rgb10A2],
        Rgb8Snorm => &[Rgba8Snorm],
        Rgb16 => &[Rgba16],
        Rgb16Snorm => &[Rgba16Snorm],
        Rgb16F | Rg11B10F | Rgb9E5 => &[Rgba16F],
        Rgb32F => &[Rgba32F],
        Rgb8Ui => &[Rgba8Ui],
        Rgb8I => &[Rgba8I],
        Rgb16Ui | Rgb10A2Ui => &[Rgba16Ui],
        Rgb16I => &[Rgba16I],
        Rgb32Ui => &[Rgba32Ui],
        Rgb32I => &[Rgba32I],
        Alpha8 | Luminance8 => &[R8],
        Alpha16F | Luminance16F => &[R16F],
        Alpha32F | Luminance32F => &[R32F],
        LuminanceAlpha8 => &[Rg8],
        LuminanceAlpha16F => &[Rg16F],
        LuminanceAlpha32F => &[Rg32F],
        Depth24 => &[Depth24Stencil8, Depth32F],
        Depth32 => &[Depth32F],
        Depth24Stencil8 => &[Depth32FStencil8],
        Depth32FStencil8 => &[Depth24Stencil8],
        Stencil8 => &[Depth24Stencil8, Depth32FStencil8],
        Etc1Rgb8 => &[Etc2Rgb8, Rgba8],
        EacR11 => &[R16, R16F],
        EacR11Snorm => &[R16Snorm, R16F],
        EacRg11 => &[Rg16, Rg16F],
        EacRg11Snorm => &[Rg16Snorm, Rg16F],
        _ => &[],
    }
}
