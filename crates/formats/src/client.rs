//! The `format` and `type` arguments that describe pixels in the program's memory.

use glesvk_khronos::gl;

use crate::ComponentType;
use crate::Format::{self, *};

pub fn is_client_format(format: u32) -> bool {
    channel_count(format).is_some()
        || matches!(
            format,
            gl::ALPHA | gl::LUMINANCE | gl::LUMINANCE_ALPHA | gl::BGRA_EXT | gl::SRGB_EXT | gl::SRGB_ALPHA_EXT
        )
        || matches!(format, gl::DEPTH_COMPONENT | gl::DEPTH_STENCIL | gl::STENCIL_INDEX)
}

pub fn is_client_type(pixel_type: u32) -> bool {
    type_bytes(pixel_type).is_some()
}

/// The size of one datum of a pixel type, which offsets into pixel buffers must be a multiple of.
pub fn type_bytes(pixel_type: u32) -> Option<usize> {
    Some(match pixel_type {
        gl::UNSIGNED_BYTE | gl::BYTE => 1,
        gl::UNSIGNED_SHORT | gl::SHORT | gl::HALF_FLOAT | gl::HALF_FLOAT_OES => 2,
        gl::UNSIGNED_SHORT_5_6_5 | gl::UNSIGNED_SHORT_4_4_4_4 | gl::UNSIGNED_SHORT_5_5_5_1 => 2,
        gl::UNSIGNED_SHORT_4_4_4_4_REV_EXT | gl::UNSIGNED_SHORT_1_5_5_5_REV_EXT => 2,
        gl::UNSIGNED_INT | gl::INT | gl::FLOAT | gl::UNSIGNED_INT_24_8 | gl::FLOAT_32_UNSIGNED_INT_24_8_REV => 4,
        gl::UNSIGNED_INT_2_10_10_10_REV | gl::UNSIGNED_INT_10F_11F_11F_REV | gl::UNSIGNED_INT_5_9_9_9_REV => 4,
        _ => return None,
    })
}

/// For the formats in RGBA order: how many channels, and whether they are integers.
fn channel_count(format: u32) -> Option<(usize, bool)> {
    let position = |formats: [u32; 4]| formats.iter().position(|&candidate| candidate == format);
    let normalised = position([gl::RED, gl::RG, gl::RGB, gl::RGBA]).map(|index| (index + 1, false));
    let integer = [gl::RED_INTEGER, gl::RG_INTEGER, gl::RGB_INTEGER, gl::RGBA_INTEGER];
    normalised.or_else(|| position(integer).map(|index| (index + 1, true)))
}

/// The layout of pixels given as `format` and `pixel_type`, if the two go together.
pub fn client_layout(format: u32, pixel_type: u32) -> Option<Format> {
    let legacy = |[byte, half, float]: [Format; 3]| match pixel_type {
        gl::UNSIGNED_BYTE => Some(byte),
        gl::HALF_FLOAT | gl::HALF_FLOAT_OES => Some(half),
        gl::FLOAT => Some(float),
        _ => None,
    };
    Some(match (format, pixel_type) {
        (gl::RGB, gl::UNSIGNED_SHORT_5_6_5) => Rgb565,
        (gl::RGB, gl::UNSIGNED_INT_10F_11F_11F_REV) => Rg11B10F,
        (gl::RGB, gl::UNSIGNED_INT_5_9_9_9_REV) => Rgb9E5,
        (gl::RGBA, gl::UNSIGNED_SHORT_4_4_4_4) => Rgba4,
        (gl::RGBA, gl::UNSIGNED_SHORT_5_5_5_1) => Rgb5A1,
        (gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV) => Rgb10A2,
        (gl::RGBA_INTEGER, gl::UNSIGNED_INT_2_10_10_10_REV) => Rgb10A2Ui,
        (gl::BGRA_EXT, gl::UNSIGNED_BYTE) => Bgra8,
        (gl::BGRA_EXT, gl::UNSIGNED_SHORT_4_4_4_4_REV_EXT) => Argb4,
        (gl::BGRA_EXT, gl::UNSIGNED_SHORT_1_5_5_5_REV_EXT) => A1Rgb5,
        (gl::SRGB_EXT, gl::UNSIGNED_BYTE) => Srgb8,
        (gl::SRGB_ALPHA_EXT, gl::UNSIGNED_BYTE) => Srgb8Alpha8,
        (gl::DEPTH_COMPONENT, gl::UNSIGNED_SHORT) => Depth16,
        (gl::DEPTH_COMPONENT, gl::UNSIGNED_INT) => Depth32,
        (gl::DEPTH_COMPONENT, gl::FLOAT) => Depth32F,
        (gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8) => Depth24Stencil8,
        (gl::DEPTH_STENCIL, gl::FLOAT_32_UNSIGNED_INT_24_8_REV) => Depth32FStencil8,
        (gl::STENCIL_INDEX, gl::UNSIGNED_BYTE) => Stencil8,
        (gl::ALPHA, _) => legacy([Alpha8, Alpha16F, Alpha32F])?,
        (gl::LUMINANCE, _) => legacy([Luminance8, Luminance16F, Luminance32F])?,
        (gl::LUMINANCE_ALPHA, _) => legacy([LuminanceAlpha8, LuminanceAlpha16F, LuminanceAlpha32F])?,
        _ => {
            let (channels, integer) = channel_count(format)?;
            arrays_of(pixel_type, integer)?[channels - 1]
        }
    })
}

fn arrays_of(pixel_type: u32, integer: bool) -> Option<[Format; 4]> {
    Some(match (pixel_type, integer) {
        (gl::UNSIGNED_BYTE, false) => [R8, Rg8, Rgb8, Rgba8],
        (gl::BYTE, false) => [R8Snorm, Rg8Snorm, Rgb8Snorm, Rgba8Snorm],
        (gl::UNSIGNED_SHORT, false) => [R16, Rg16, Rgb16, Rgba16],
        (gl::SHORT, false) => [R16Snorm, Rg16Snorm, Rgb16Snorm, Rgba16Snorm],
        (gl::HALF_FLOAT | gl::HALF_FLOAT_OES, false) => [R16F, Rg16F, Rgb16F, Rgba16F],
        (gl::FLOAT, false) => [R32F, Rg32F, Rgb32F, Rgba32F],
        (gl::UNSIGNED_BYTE, true) => [R8Ui, Rg8Ui, Rgb8Ui, Rgba8Ui],
        (gl::BYTE, true) => [R8I, Rg8I, Rgb8I, Rgba8I],
        (gl::UNSIGNED_SHORT, true) => [R16Ui, Rg16Ui, Rgb16Ui, Rgba16Ui],
        (gl::SHORT, true) => [R16I, Rg16I, Rgb16I, Rgba16I],
        (gl::UNSIGNED_INT, true) => [R32Ui, Rg32Ui, Rgb32Ui, Rgba32Ui],
        (gl::INT, true) => [R32I, Rg32I, Rgb32I, Rgba32I],
        _ => return None,
    })
}

/// The format of a texture defined by these arguments of `glTexImage*`, if GL lets them go together.
pub fn texture_format(internal_format: u32, format: u32, pixel_type: u32) -> Option<Format> {
    let layout = client_layout(format, pixel_type)?;
    if internal_format != format {
        return sized_format(internal_format).filter(|sized| sized.accepts(layout));
    }
    // An unsized texture takes its format from the data, but only from the types that ES 2.0 and its extensions had.
    let is_es3_half_float = pixel_type == gl::HALF_FLOAT && !matches!(format, gl::RED | gl::RG);
    if is_es3_half_float || layout.is_integer() || layout.info().component_type == ComponentType::Snorm {
        return None;
    }
    match layout {
        Depth32 => Some(Depth24),
        R16 | Rg16 | Rgb16 | Rgba16 | Rg11B10F | Rgb9E5 | Rgb10A2 | Argb4 | A1Rgb5 => None,
        Depth32F | Depth32FStencil8 | Stencil8 => None,
        _ => Some(layout),
    }
}

/// The format that a sized `internalformat` of `glTexImage*` gives.
pub fn sized_format(internal_format: u32) -> Option<Format> {
    Format::from_gl(internal_format).or((internal_format == gl::LUMINANCE4_ALPHA4_OES).then_some(LuminanceAlpha8))
}

/// As [`texture_format`], for the combinations that GL refuses and other drivers take.
pub fn forgiven_texture_format(internal_format: u32, layout: Format) -> Option<Format> {
    match (internal_format, layout) {
        (gl::RGBA, Bgra8) => Some(Rgba8),
        (gl::BGRA_EXT, Rgba8) => Some(Bgra8),
        (gl::SRGB_EXT, Rgb8) => Some(Srgb8),
        (gl::SRGB_ALPHA_EXT, Rgba8) => Some(Srgb8Alpha8),
        (gl::DEPTH_COMPONENT, Depth32F) => Some(Depth32F),
        (gl::DEPTH_STENCIL, Depth32FStencil8) => Some(Depth32FStencil8),
        _ => Format::from_gl(internal_format)
            .filter(|sized| sized.is_rgba8_in_any_order() && layout.is_rgba8_in_any_order()),
    }
}

impl Format {
    /// Whether a texture of this format takes uncompressed data laid out as `layout`.
    pub fn accepts(self, layout: Self) -> bool {
        let others: &[Self] = match self {
            Sr8 => &[R8],
            Srg8 => &[Rg8],
            Rgb565 | Srgb8 => &[Rgb8],
            Rgba4 | Srgb8Alpha8 => &[Rgba8],
            Rgb5A1 => &[Rgba8, Rgb10A2],
            R16F => &[R32F],
            Rg16F => &[Rg32F],
            Rgb16F => &[Rgb32F],
            Rgba16F => &[Rgba32F],
            Rg11B10F | Rgb9E5 => &[Rgb16F, Rgb32F],
            Depth16 | Depth24 => &[Depth32],
            _ => &[],
        };
        self == layout || others.contains(&layout)
    }

    /// Whether it has four normalised bytes, as RGBA or BGRA, in either colour space.
    pub fn is_rgba8_in_any_order(self) -> bool {
        matches!(self.without_srgb(), Rgba8 | Bgra8)
    }

    /// The `format` and `type` that describe this format's pixels without loss, where there are any.
    pub fn client_format_and_type(self) -> Option<(u32, u32)> {
        const FORMATS: [u32; 9] = [
            gl::RED,
            gl::RG,
            gl::RGB,
            gl::RGBA,
            gl::RED_INTEGER,
            gl::RG_INTEGER,
            gl::RGB_INTEGER,
            gl::RGBA_INTEGER,
            gl::BGRA_EXT,
        ];
        const TYPES: [u32; 14] = [
            gl::UNSIGNED_BYTE,
            gl::BYTE,
            gl::UNSIGNED_SHORT,
            gl::SHORT,
            gl::UNSIGNED_INT,
            gl::INT,
            gl::HALF_FLOAT,
            gl::FLOAT,
            gl::UNSIGNED_SHORT_5_6_5,
            gl::UNSIGNED_SHORT_4_4_4_4,
            gl::UNSIGNED_SHORT_5_5_5_1,
            gl::UNSIGNED_INT_2_10_10_10_REV,
            gl::UNSIGNED_INT_10F_11F_11F_REV,
            gl::UNSIGNED_INT_5_9_9_9_REV,
        ];
        let linear = self.without_srgb();
        let mut pairs = FORMATS.into_iter().flat_map(|format| TYPES.map(|pixel_type| (format, pixel_type)));
        pairs.find(|&(format, pixel_type)| client_layout(format, pixel_type) == Some(linear))
    }
}
