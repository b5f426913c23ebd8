//! The one table of pixel formats.

use ash::vk;
use glesvk_khronos::gl;

use crate::BaseFormat::{self, *};
use crate::ComponentType::{self, *};
use crate::Family::{self, *};
use crate::{Field, FormatInfo};

macro_rules! formats {
    ($($name:ident = $gl:ident, $vk:ident, $layout:expr;)+) => {
        /// A pixel format. Its index is never zero, so packed keys can use zero for none.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u8)]
        pub enum Format {
            $($name = Row::$name as u8 + 1),+
        }

        enum Row {
            $($name),+
        }

        static TABLE: [FormatInfo; Format::ALL.len()] =
            [$(FormatInfo { gl: gl::$gl, vk: vk::Format::$vk, ..$layout }),+];

        impl Format {
            pub const ALL: &[Self] = &[$(Self::$name),+];



            #[inline]
            pub fn info(self) -> &'static FormatInfo {
                &TABLE[self as usize - 1]
            }
        }
    };
}

formats! {
    // Normalised
    R8 = R8, R8_UNORM, array(Red, 8, Unorm).renders();
    Rg8 = RG8, R8G8_UNORM, array(Rg, 8, Unorm).renders();
    Rgb8 = RGB8, UNDEFINED, array(Rgb, 8, Unorm).renders();
    Rgba8 = RGBA8, R8G8B8A8_UNORM, array(Rgba, 8, Unorm).renders();
    Sr8 = SR8_EXT, R8_SRGB, array(Red, 8, Unorm).srgb();
    Srg8 = SRG8_EXT, R8G8_SRGB, array(Rg, 8, Unorm).srgb();
    Srgb8 = SRGB8, UNDEFINED, array(Rgb, 8, Unorm).srgb();
    Srgb8Alpha8 = SRGB8_ALPHA8, R8G8B8A8_SRGB, array(Rgba, 8, Unorm).srgb().renders();
    Bgra8 = BGRA8_EXT, B8G8R8A8_UNORM, packed([(16, 8), (8, 8), (0, 8), (24, 8)], Unorm).renders();
    Bgra8Srgb = NONE, B8G8R8A8_SRGB, packed([(16, 8), (8, 8), (0, 8), (24, 8)], Unorm).srgb().renders();
    R8Snorm = R8_SNORM, R8_SNORM, array(Red, 8, Snorm);
    Rg8Snorm = RG8_SNORM, R8G8_SNORM, array(Rg, 8, Snorm);
    Rgb8Snorm = RGB8_SNORM, UNDEFINED, array(Rgb, 8, Snorm);
    Rgba8Snorm = RGBA8_SNORM, R8G8B8A8_SNORM, array(Rgba, 8, Snorm);
    R16 = R16_EXT, R16_UNORM, array(Red, 16, Unorm).renders().of(Norm16);
    Rg16 = RG16_EXT, R16G16_UNORM, array(Rg, 16, Unorm).renders().of(Norm16);
    Rgb16 = RGB16_EXT, UNDEFINED, array(Rgb, 16, Unorm).of(Norm16);
    Rgba16 = RGBA16_EXT, R16G16B16A16_UNORM, array(Rgba, 16, Unorm).renders().of(Norm16);
    R16Snorm = R16_SNORM_EXT, R16_SNORM, array(Red, 16, Snorm).of(Norm16);
    Rg16Snorm = RG16_SNORM_EXT, R16G16_SNORM, array(Rg, 16, Snorm).of(Norm16);
    Rgb16Snorm = RGB16_SNORM_EXT, UNDEFINED, array(Rgb, 16, Snorm).of(Norm16);
    Rgba16Snorm = RGBA16_SNORM_EXT, R16G16B16A16_SNORM, array(Rgba, 16, Snorm).of(Norm16);
    Rgb565 = RGB565, R5G6B5_UNORM_PACK16, packed([(11, 5), (5, 6), (0, 5), (0, 0)], Unorm).renders();
    Rgba4 = RGBA4, R4G4B4A4_UNORM_PACK16, packed([(12, 4), (8, 4), (4, 4), (0, 4)], Unorm).renders();
    Rgb5A1 = RGB5_A1, R5G5B5A1_UNORM_PACK16, packed([(11, 5), (6, 5), (1, 5), (0, 1)], Unorm).renders();
    Argb4 = NONE, UNDEFINED, packed([(8, 4), (4, 4), (0, 4), (12, 4)], Unorm);
    A1Rgb5 = NONE, A1R5G5B5_UNORM_PACK16, packed([(10, 5), (5, 5), (0, 5), (15, 1)], Unorm).renders();
    Rgb10A2 = RGB10_A2, A2B10G10R10_UNORM_PACK32, packed([(0, 10), (10, 10), (20, 10), (30, 2)], Unorm).renders();
    Bgr10A2 = NONE, A2R10G10B10_UNORM_PACK32, packed([(20, 10), (10, 10), (0, 10), (30, 2)], Unorm).renders();

    // Floating point
    R16F = R16F, R16_SFLOAT, array(Red, 16, Float).renders();
    Rg16F = RG16F, R16G16_SFLOAT, array(Rg, 16, Float).renders();
    Rgb16F = RGB16F, UNDEFINED, array(Rgb, 16, Float).renders();
    Rgba16F = RGBA16F, R16G16B16A16_SFLOAT, array(Rgba, 16, Float).renders();
    R32F = R32F, R32_SFLOAT, array(Red, 32, Float).renders();
    Rg32F = RG32F, R32G32_SFLOAT, array(Rg, 32, Float).renders();
    Rgb32F = RGB32F, UNDEFINED, array(Rgb, 32, Float);
    Rgba32F = RGBA32F, R32G32B32A32_SFLOAT, array(Rgba, 32, Float).renders();
    Rg11B10F = R11F_G11F_B10F, B10G11R11_UFLOAT_PACK32, packed([(0, 11), (11, 11), (22, 10), (0, 0)], Float).renders();
    Rgb9E5 = RGB9_E5, E5B9G9R9_UFLOAT_PACK32, packed([(0, 9), (9, 9), (18, 9), (0, 0)], Float);

    // Integer
    R8Ui = R8UI, R8_UINT, array(Red, 8, Uint).renders();
    Rg8Ui = RG8UI, R8G8_UINT, array(Rg, 8, Uint).renders();
    Rgb8Ui = RGB8UI, UNDEFINED, array(Rgb, 8, Uint);
    Rgba8Ui = RGBA8UI, R8G8B8A8_UINT, array(Rgba, 8, Uint).renders();
    R8I = R8I, R8_SINT, array(Red, 8, Int).renders();
    Rg8I = RG8I, R8G8_SINT, array(Rg, 8, Int).renders();
    Rgb8I = RGB8I, UNDEFINED, array(Rgb, 8, Int);
    Rgba8I = RGBA8I, R8G8B8A8_SINT, array(Rgba, 8, Int).renders();
    R16Ui = R16UI, R16_UINT, array(Red, 16, Uint).renders();
    Rg16Ui = RG16UI, R16G16_UINT, array(Rg, 16, Uint).renders();
    Rgb16Ui = RGB16UI, UNDEFINED, array(Rgb, 16, Uint);
    Rgba16Ui = RGBA16UI, R16G16B16A16_UINT, array(Rgba, 16, Uint).renders();
    R16I = R16I, R16_SINT, array(Red, 16, Int).renders();
    Rg16I = RG16I, R16G16_SINT, array(Rg, 16, Int).renders();
    Rgb16I = RGB16I, UNDEFINED, array(Rgb, 16, Int);
    Rgba16I = RGBA16I, R16G16B16A16_SINT, array(Rgba, 16, Int).renders();
    R32Ui = R32UI, R32_UINT, array(Red, 32, Uint).renders();
    Rg32Ui = RG32UI, R32G32_UINT, array(Rg, 32, Uint).renders();
    Rgb32Ui = RGB32UI, UNDEFINED, array(Rgb, 32, Uint);
    Rgba32Ui = RGBA32UI, R32G32B32A32_UINT, array(Rgba, 32, Uint).renders();
    R32I = R32I, R32_SINT, array(Red, 32, Int).renders();
    Rg32I = RG32I, R32G32_SINT, array(Rg, 32, Int).renders();
    Rgb32I = RGB32I, UNDEFINED, array(Rgb, 32, Int);
    Rgba32I = RGBA32I, R32G32B32A32_SINT, array(Rgba, 32, Int).renders();
    Rgb10A2Ui = RGB10_A2UI, A2B10G10R10_UINT_PACK32, packed([(0, 10), (10, 10), (20, 10), (30, 2)], Uint).renders();

    // Luminance and alpha
    Alpha8 = ALPHA8_EXT, UNDEFINED, array(Alpha, 8, Unorm);
    Luminance8 = LUMINANCE8_EXT, UNDEFINED, array(Luminance, 8, Unorm);
    LuminanceAlpha8 = LUMINANCE8_ALPHA8_EXT, UNDEFINED, array(LuminanceAlpha, 8, Unorm);
    Alpha16F = ALPHA16F_EXT, UNDEFINED, array(Alpha, 16, Float);
    Luminance16F = LUMINANCE16F_EXT, UNDEFINED, array(Luminance, 16, Float);
    LuminanceAlpha16F = LUMINANCE_ALPHA16F_EXT, UNDEFINED, array(LuminanceAlpha, 16, Float);
    Alpha32F = ALPHA32F_EXT, UNDEFINED, array(Alpha, 32, Float);
    Luminance32F = LUMINANCE32F_EXT, UNDEFINED, array(Luminance, 32, Float);
    LuminanceAlpha32F = LUMINANCE_ALPHA32F_EXT, UNDEFINED, array(LuminanceAlpha, 32, Float);

    // Depth and stencil. The combined ones are laid out as in the program's memory: Vulkan copies one aspect at a time.
    Depth16 = DEPTH_COMPONENT16, D16_UNORM, depth_stencil(2, (0, 16), (0, 0), Unorm);
    Depth24 = DEPTH_COMPONENT24, X8_D24_UNORM_PACK32, depth_stencil(4, (0, 24), (0, 0), Unorm);
    Depth32 = DEPTH_COMPONENT32_OES, UNDEFINED, depth_stencil(4, (0, 32), (0, 0), Unorm);
    Depth32F = DEPTH_COMPONENT32F, D32_SFLOAT, depth_stencil(4, (0, 32), (0, 0), Float);
    Depth24Stencil8 = DEPTH24_STENCIL8, D24_UNORM_S8_UINT, depth_stencil(4, (8, 24), (0, 8), Unorm);
    Depth32FStencil8 = DEPTH32F_STENCIL8, D32_SFLOAT_S8_UINT, depth_stencil(8, (0, 32), (32, 8), Float);
    Stencil8 = STENCIL_INDEX8, S8_UINT, depth_stencil(1, (0, 0), (0, 8), Uint);

    // Compressed
    Etc1Rgb8 = ETC1_RGB8_OES, UNDEFINED, blocks(Etc1, Rgb, 8, Unorm);
    Etc2Rgb8 = COMPRESSED_RGB8_ETC2, ETC2_R8G8B8_UNORM_BLOCK, blocks(Etc2, Rgb, 8, Unorm);
    Etc2Srgb8 = COMPRESSED_SRGB8_ETC2, ETC2_R8G8B8_SRGB_BLOCK, blocks(Etc2, Rgb, 8, Unorm).srgb();
    Etc2Rgb8A1 = COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, ETC2_R8G8B8A1_UNORM_BLOCK, blocks(Etc2, Rgba, 8, Unorm);
    Etc2Srgb8A1 = COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, ETC2_R8G8B8A1_SRGB_BLOCK,
        blocks(Etc2, Rgba, 8, Unorm).srgb();
    Etc2Rgba8 = COMPRESSED_RGBA8_ETC2_EAC, ETC2_R8G8B8A8_UNORM_BLOCK, blocks(Etc2, Rgba, 16, Unorm);
    Etc2Srgb8Alpha8 = COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, ETC2_R8G8B8A8_SRGB_BLOCK, blocks(Etc2, Rgba, 16, Unorm).srgb();
    EacR11 = COMPRESSED_R11_EAC, EAC_R11_UNORM_BLOCK, blocks(Etc2, Red, 8, Unorm);
    EacR11Snorm = COMPRESSED_SIGNED_R11_EAC, EAC_R11_SNORM_BLOCK, blocks(Etc2, Red, 8, Snorm);
    EacRg11 = COMPRESSED_RG11_EAC, EAC_R11G11_UNORM_BLOCK, blocks(Etc2, Rg, 16, Unorm);
    EacRg11Snorm = COMPRESSED_SIGNED_RG11_EAC, EAC_R11G11_SNORM_BLOCK, blocks(Etc2, Rg, 16, Snorm);
    Bc1Rgb = COMPRESSED_RGB_S3TC_DXT1_EXT, BC1_RGB_UNORM_BLOCK, blocks(S3tc, Rgb, 8, Unorm);
    Bc1RgbSrgb = COMPRESSED_SRGB_S3TC_DXT1_EXT, BC1_RGB_SRGB_BLOCK, blocks(S3tcSrgb, Rgb, 8, Unorm).srgb();
    Bc1Rgba = COMPRESSED_RGBA_S3TC_DXT1_EXT, BC1_RGBA_UNORM_BLOCK, blocks(S3tc, Rgba, 8, Unorm);
    Bc1RgbaSrgb = COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, BC1_RGBA_SRGB_BLOCK, blocks(S3tcSrgb, Rgba, 8, Unorm).srgb();
    Bc2 = COMPRESSED_RGBA_S3TC_DXT3_EXT, BC2_UNORM_BLOCK, blocks(S3tc, Rgba, 16, Unorm);
    Bc2Srgb = COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, BC2_SRGB_BLOCK, blocks(S3tcSrgb, Rgba, 16, Unorm).srgb();
    Bc3 = COMPRESSED_RGBA_S3TC_DXT5_EXT, BC3_UNORM_BLOCK, blocks(S3tc, Rgba, 16, Unorm);
    Bc3Srgb = COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, BC3_SRGB_BLOCK, blocks(S3tcSrgb, Rgba, 16, Unorm).srgb();
    Bc4 = COMPRESSED_RED_RGTC1_EXT, BC4_UNORM_BLOCK, blocks(Rgtc, Red, 8, Unorm);
    Bc4Snorm = COMPRESSED_SIGNED_RED_RGTC1_EXT, BC4_SNORM_BLOCK, blocks(Rgtc, Red, 8, Snorm);
    Bc5 = COMPRESSED_RED_GREEN_RGTC2_EXT, BC5_UNORM_BLOCK, blocks(Rgtc, Rg, 16, Unorm);
    Bc5Snorm = COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT, BC5_SNORM_BLOCK, blocks(Rgtc, Rg, 16, Snorm);
    Bc6Unsigned = COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT, BC6H_UFLOAT_BLOCK, blocks(Bptc, Rgb, 16, Float);
    Bc6Signed = COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT, BC6H_SFLOAT_BLOCK, blocks(Bptc, Rgb, 16, Float);
    Bc7 = COMPRESSED_RGBA_BPTC_UNORM_EXT, BC7_UNORM_BLOCK, blocks(Bptc, Rgba, 16, Unorm);
    Bc7Srgb = COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT, BC7_SRGB_BLOCK, blocks(Bptc, Rgba, 16, Unorm).srgb();
    Astc4x4 = COMPRESSED_RGBA_ASTC_4x4_KHR, ASTC_4X4_UNORM_BLOCK, astc(4, 4);
    Astc4x4Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR, ASTC_4X4_SRGB_BLOCK, astc(4, 4).srgb();
    Astc5x4 = COMPRESSED_RGBA_ASTC_5x4_KHR, ASTC_5X4_UNORM_BLOCK, astc(5, 4);
    Astc5x4Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR, ASTC_5X4_SRGB_BLOCK, astc(5, 4).srgb();
    Astc5x5 = COMPRESSED_RGBA_ASTC_5x5_KHR, ASTC_5X5_UNORM_BLOCK, astc(5, 5);
    Astc5x5Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR, ASTC_5X5_SRGB_BLOCK, astc(5, 5).srgb();
    Astc6x5 = COMPRESSED_RGBA_ASTC_6x5_KHR, ASTC_6X5_UNORM_BLOCK, astc(6, 5);
    Astc6x5Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR, ASTC_6X5_SRGB_BLOCK, astc(6, 5).srgb();
    Astc6x6 = COMPRESSED_RGBA_ASTC_6x6_KHR, ASTC_6X6_UNORM_BLOCK, astc(6, 6);
    Astc6x6Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR, ASTC_6X6_SRGB_BLOCK, astc(6, 6).srgb();
    Astc8x5 = COMPRESSED_RGBA_ASTC_8x5_KHR, ASTC_8X5_UNORM_BLOCK, astc(8, 5);
    Astc8x5Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR, ASTC_8X5_SRGB_BLOCK, astc(8, 5).srgb();
    Astc8x6 = COMPRESSED_RGBA_ASTC_8x6_KHR, ASTC_8X6_UNORM_BLOCK, astc(8, 6);
    Astc8x6Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR, ASTC_8X6_SRGB_BLOCK, astc(8, 6).srgb();
    Astc8x8 = COMPRESSED_RGBA_ASTC_8x8_KHR, ASTC_8X8_UNORM_BLOCK, astc(8, 8);
    Astc8x8Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR, ASTC_8X8_SRGB_BLOCK, astc(8, 8).srgb();
    Astc10x5 = COMPRESSED_RGBA_ASTC_10x5_KHR, ASTC_10X5_UNORM_BLOCK, astc(10, 5);
    Astc10x5Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR, ASTC_10X5_SRGB_BLOCK, astc(10, 5).srgb();
    Astc10x6 = COMPRESSED_RGBA_ASTC_10x6_KHR, ASTC_10X6_UNORM_BLOCK, astc(10, 6);
    Astc10x6Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR, ASTC_10X6_SRGB_BLOCK, astc(10, 6).srgb();
    Astc10x8 = COMPRESSED_RGBA_ASTC_10x8_KHR, ASTC_10X8_UNORM_BLOCK, astc(10, 8);
    Astc10x8Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR, ASTC_10X8_SRGB_BLOCK, astc(10, 8).srgb();
    Astc10x10 = COMPRESSED_RGBA_ASTC_10x10_KHR, ASTC_10X10_UNORM_BLOCK, astc(10, 10);
    Astc10x10Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR, ASTC_10X10_SRGB_BLOCK, astc(10, 10).srgb();
    Astc12x10 = COMPRESSED_RGBA_ASTC_12x10_KHR, ASTC_12X10_UNORM_BLOCK, astc(12, 10);
    Astc12x10Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR, ASTC_12X10_SRGB_BLOCK, astc(12, 10).srgb();
    Astc12x12 = COMPRESSED_RGBA_ASTC_12x12_KHR, ASTC_12X12_UNORM_BLOCK, astc(12, 12);
    Astc12x12Srgb = COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR, ASTC_12X12_SRGB_BLOCK, astc(12, 12).srgb();
}

const fn field((shift, bits): (u8, u8)) -> Field {
    Field { shift, bits }
}

const fn pixel(bytes: u8, base: BaseFormat, component_type: ComponentType) -> FormatInfo {
    FormatInfo {
        gl: gl::NONE,
        vk: vk::Format::UNDEFINED,
        block_bytes: bytes,
        block_width: 1,
        block_height: 1,
        base,
        component_type,
        family: Plain,
        srgb: false,
        color: [Field::ABSENT; 4],
        depth: Field::ABSENT,
        stencil: Field::ABSENT,
        renderable: false,
        filterable: !matches!(component_type, Uint | Int),
    }
}

/// Channels of one size, one after another.
const fn array(base: BaseFormat, bits: u8, component_type: ComponentType) -> FormatInfo {
    let channels: &[usize] = match base {
        Red | Luminance => &[0],
        Rg => &[0, 1],
        Rgb => &[0, 1, 2],
        Alpha => &[3],
        LuminanceAlpha => &[0, 3],
        _ => &[0, 1, 2, 3],
    };
    let mut info = pixel(bits / 8 * channels.len() as u8, base, component_type);
    let mut position = 0;
    while position < channels.len() {
        info.color[channels[position]] = Field { shift: position as u8 * bits, bits };
        position += 1;
    }
    info
}

/// Channels at the given (shift, bits) in a 16-bit or 32-bit word.
const fn packed([red, green, blue, alpha]: [(u8, u8); 4], component_type: ComponentType) -> FormatInfo {
    let bytes = (red.1 + green.1 + blue.1 + alpha.1).div_ceil(8);
    let base = if alpha.1 == 0 { Rgb } else { Rgba };
    FormatInfo { color: [field(red), field(green), field(blue), field(alpha)], ..pixel(bytes, base, component_type) }
}

const fn depth_stencil(bytes: u8, depth: (u8, u8), stencil: (u8, u8), component_type: ComponentType) -> FormatInfo {
    let base = match (depth.1, stencil.1) {
        (0, _) => Stencil,
        (_, 0) => Depth,
        _ => DepthStencil,
    };
    let info = pixel(bytes, base, component_type).renders();
    FormatInfo { depth: field(depth), stencil: field(stencil), filterable: false, ..info }
}

const fn blocks(family: Family, base: BaseFormat, bytes: u8, component_type: ComponentType) -> FormatInfo {
    FormatInfo { block_width: 4, block_height: 4, ..pixel(bytes, base, component_type).of(family) }
}

const fn astc(block_width: u8, block_height: u8) -> FormatInfo {
    FormatInfo { block_width, block_height, ..blocks(Astc, Rgba, 16, Unorm) }
}

impl FormatInfo {
    const fn renders(self) -> Self {
        Self { renderable: true, ..self }
    }

    const fn srgb(self) -> Self {
        Self { srgb: true, ..self }
    }

    const fn of(self, family: Family) -> Self {
        Self { family, ..self }
    }
}
