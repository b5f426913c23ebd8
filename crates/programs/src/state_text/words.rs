//! The words for a state's values.
//!
//! They are a promise to users' packs, and are spelt out so that renaming or reordering an enum cannot change them.

use glesvk_formats::{Format, VertexFormat, VertexMode, VertexScalar};
use glesvk_vulkan::{BlendFactor, BlendOp, CompareOp, CullMode, FrontFace, LogicOp, PassInputs, StencilOp, Topology};

pub trait Word: Sized {
    fn word(self) -> &'static str;
    fn from_word(word: &str) -> Option<Self>;
}

macro_rules! words {
    ($($ty:ident { $($variant:ident = $word:literal),+ $(,)? })+) => {$(
        impl Word for $ty {
            fn word(self) -> &'static str {
                match self { $(Self::$variant => $word),+ }
            }

            fn from_word(word: &str) -> Option<Self> {
                match word { $($word => Some(Self::$variant),)+ _ => None }
            }
        }
    )+};
}

words! {
    Topology {
        Points = "points", Lines = "lines", LineStrip = "line_strip",
        Triangles = "triangles", TriangleStrip = "triangle_strip", TriangleFan = "triangle_fan",
        LinesAdjacency = "lines_adjacency", LineStripAdjacency = "line_strip_adjacency",
        TrianglesAdjacency = "triangles_adjacency", TriangleStripAdjacency = "triangle_strip_adjacency",
        Patches = "patches",
    }
    PassInputs { None = "none", Colors = "colors", DepthAndStencil = "depth_and_stencil" }
    CullMode { None = "none", Front = "front", Back = "back", Both = "both" }
    FrontFace { CounterClockwise = "ccw", Clockwise = "cw" }
    CompareOp {
        Never = "never", Less = "less", Equal = "equal", LessOrEqual = "lequal",
        Greater = "greater", NotEqual = "notequal", GreaterOrEqual = "gequal", Always = "always",
    }
    StencilOp {
        Keep = "keep", Zero = "zero", Replace = "replace", IncrementClamp = "incr", DecrementClamp = "decr",
        Invert = "invert", IncrementWrap = "incr_wrap", DecrementWrap = "decr_wrap",
    }
    BlendOp { Add = "add", Subtract = "subtract", ReverseSubtract = "reverse_subtract", Min = "min", Max = "max" }
    LogicOp {
        Off = "off", Clear = "clear", And = "and", AndReverse = "and_reverse", Copy = "copy",
        AndInverted = "and_inverted", NoOp = "noop", Xor = "xor", Or = "or", Nor = "nor", Equivalent = "equiv",
        Invert = "invert", OrReverse = "or_reverse", CopyInverted = "copy_inverted", OrInverted = "or_inverted",
        Nand = "nand", Set = "set",
    }
    BlendFactor {
        Zero = "zero", One = "one", SourceAlphaSaturate = "src_alpha_saturate",
        SourceColor = "src_color", OneMinusSourceColor = "one_minus_src_color",
        DestinationColor = "dst_color", OneMinusDestinationColor = "one_minus_dst_color",
        SourceAlpha = "src_alpha", OneMinusSourceAlpha = "one_minus_src_alpha",
        DestinationAlpha = "dst_alpha", OneMinusDestinationAlpha = "one_minus_dst_alpha",
        ConstantColor = "constant_color", OneMinusConstantColor = "one_minus_constant_color",
        ConstantAlpha = "constant_alpha", OneMinusConstantAlpha = "one_minus_constant_alpha",
        SecondColor = "src1_color", OneMinusSecondColor = "one_minus_src1_color",
        SecondAlpha = "src1_alpha", OneMinusSecondAlpha = "one_minus_src1_alpha",
    }
    VertexScalar {
        I8 = "I8", U8 = "U8", I16 = "I16", U16 = "U16", I32 = "I32", U32 = "U32", F16 = "F16", F32 = "F32",
        Fixed = "Fixed", PackedI10 = "PackedI10", PackedU10 = "PackedU10",
    }
    VertexMode { Scaled = "Scaled", Normalized = "Normalized", Integer = "Integer" }
    Format {
        R8 = "R8", Rg8 = "Rg8", Rgb8 = "Rgb8", Rgba8 = "Rgba8", Srgb8 = "Srgb8", Srgb8Alpha8 = "Srgb8Alpha8",
        Bgra8 = "Bgra8", Bgra8Srgb = "Bgra8Srgb", R8Snorm = "R8Snorm", Rg8Snorm = "Rg8Snorm", Rgb8Snorm = "Rgb8Snorm",
        Rgba8Snorm = "Rgba8Snorm", R16 = "R16", Rg16 = "Rg16", Rgb16 = "Rgb16", Rgba16 = "Rgba16",
        R16Snorm = "R16Snorm", Rg16Snorm = "Rg16Snorm", Rgb16Snorm = "Rgb16Snorm", Rgba16Snorm = "Rgba16Snorm",
        Rgb565 = "Rgb565", Rgba4 = "Rgba4", Rgb5A1 = "Rgb5A1", Argb4 = "Argb4", A1Rgb5 = "A1Rgb5",
        Rgb10A2 = "Rgb10A2", Bgr10A2 = "Bgr10A2", R16F = "R16F", Rg16F = "Rg16F", Rgb16F = "Rgb16F",
        Rgba16F = "Rgba16F", R32F = "R32F", Rg32F = "Rg32F", Rgb32F = "Rgb32F", Rgba32F = "Rgba32F",
        Rg11B10F = "Rg11B10F", Rgb9E5 = "Rgb9E5", R8Ui = "R8Ui", Rg8Ui = "Rg8Ui", Rgb8Ui = "Rgb8Ui",
        Rgba8Ui = "Rgba8Ui", R8I = "R8I", Rg8I = "Rg8I", Rgb8I = "Rgb8I", Rgba8I = "Rgba8I", R16Ui = "R16Ui",
        Rg16Ui = "Rg16Ui", Rgb16Ui = "Rgb16Ui", Rgba16Ui = "Rgba16Ui", R16I = "R16I", Rg16I = "Rg16I",
        Rgb16I = "Rgb16I", Rgba16I = "Rgba16I", R32Ui = "R32Ui", Rg32Ui = "Rg32Ui", Rgb32Ui = "Rgb32Ui",
        Rgba32Ui = "Rgba32Ui", R32I = "R32I", Rg32I = "Rg32I", Rgb32I = "Rgb32I", Rgba32I = "Rgba32I",
        Rgb10A2Ui = "Rgb10A2Ui", Alpha8 = "Alpha8", Luminance8 = "Luminance8", LuminanceAlpha8 = "LuminanceAlpha8",
        Alpha16F = "Alpha16F", Luminance16F = "Luminance16F", LuminanceAlpha16F = "LuminanceAlpha16F",
        Alpha32F = "Alpha32F", Luminance32F = "Luminance32F", LuminanceAlpha32F = "LuminanceAlpha32F",
        Depth16 = "Depth16", Depth24 = "Depth24", Depth32 = "Depth32", Depth32F = "Depth32F",
        Depth24Stencil8 = "Depth24Stencil8", Depth32FStencil8 = "Depth32FStencil8", Stencil8 = "Stencil8",
        Etc1Rgb8 = "Etc1Rgb8", Etc2Rgb8 = "Etc2Rgb8", Etc2Srgb8 = "Etc2Srgb8", Etc2Rgb8A1 = "Etc2Rgb8A1",
        Etc2Srgb8A1 = "Etc2Srgb8A1", Etc2Rgba8 = "Etc2Rgba8", Etc2Srgb8Alpha8 = "Etc2Srgb8Alpha8", EacR11 = "EacR11",
        EacR11Snorm = "EacR11Snorm", EacRg11 = "EacRg11", EacRg11Snorm = "EacRg11Snorm", Bc1Rgb = "Bc1Rgb",
        Bc1RgbSrgb = "Bc1RgbSrgb", Bc1Rgba = "Bc1Rgba", Bc1RgbaSrgb = "Bc1RgbaSrgb", Bc2 = "Bc2", Bc2Srgb = "Bc2Srgb",
        Bc3 = "Bc3", Bc3Srgb = "Bc3Srgb", Bc4 = "Bc4", Bc4Snorm = "Bc4Snorm", Bc5 = "Bc5", Bc5Snorm = "Bc5Snorm",
        Bc6Unsigned = "Bc6Unsigned", Bc6Signed = "Bc6Signed", Bc7 = "Bc7", Bc7Srgb = "Bc7Srgb", Astc4x4 = "Astc4x4",
        Astc4x4Srgb = "Astc4x4Srgb", Astc5x4 = "Astc5x4", Astc5x4Srgb = "Astc5x4Srgb", Astc5x5 = "Astc5x5",
        Astc5x5Srgb = "Astc5x5Srgb", Astc6x5 = "Astc6x5", Astc6x5Srgb = "Astc6x5Srgb", Astc6x6 = "Astc6x6",
        Astc6x6Srgb = "Astc6x6Srgb", Astc8x5 = "Astc8x5", Astc8x5Srgb = "Astc8x5Srgb", Astc8x6 = "Astc8x6",
        Astc8x6Srgb = "Astc8x6Srgb", Astc8x8 = "Astc8x8", Astc8x8Srgb = "Astc8x8Srgb", Astc10x5 = "Astc10x5",
        Astc10x5Srgb = "Astc10x5Srgb", Astc10x6 = "Astc10x6", Astc10x6Srgb = "Astc10x6Srgb", Astc10x8 = "Astc10x8",
        Astc10x8Srgb = "Astc10x8Srgb", Astc10x10 = "Astc10x10", Astc10x10Srgb = "Astc10x10Srgb",
        Astc12x10 = "Astc12x10", Astc12x10Srgb = "Astc12x10Srgb", Astc12x12 = "Astc12x12",
        Astc12x12Srgb = "Astc12x12Srgb", Sr8 = "Sr8", Srg8 = "Srg8",
    }
}

pub fn vertex_format_word(format: VertexFormat) -> String {
    format!("{}x{}{}", format.scalar().word(), format.components(), format.mode().word())
}

pub fn vertex_format_from_word(word: &str) -> Option<VertexFormat> {
    VertexFormat::all().find(|&format| vertex_format_word(format) == word)
}

/// A word may be added to these tests, but none may change.
#[cfg(test)]
mod tests {
    use std::fmt::Debug;

    use super::*;

    #[track_caller]
    fn assert_words<Value: Word + Copy + Debug + PartialEq>(words: &str, values: &[Value]) {
        let words: Vec<_> = words.split_whitespace().collect();
        assert_eq!(values.iter().map(|value| value.word()).collect::<Vec<_>>(), words);
        assert_eq!(words.into_iter().filter_map(Value::from_word).collect::<Vec<_>>(), values);
    }

    #[test]
    fn the_words_for_primitives_are_pinned() {
        use Topology::*;
        assert_words("points lines line_strip", &[Points, Lines, LineStrip]);
        assert_words("triangles triangle_strip triangle_fan", &[Triangles, TriangleStrip, TriangleFan]);
        assert_words("lines_adjacency line_strip_adjacency patches", &[LinesAdjacency, LineStripAdjacency, Patches]);
        assert_words("triangles_adjacency triangle_strip_adjacency", &[TrianglesAdjacency, TriangleStripAdjacency]);
        assert_words("none colors depth_and_stencil", PassInputs::ALL);
        assert_words("none front back both", &[CullMode::None, CullMode::Front, CullMode::Back, CullMode::Both]);
        assert_words("ccw cw", &[FrontFace::CounterClockwise, FrontFace::Clockwise]);
    }

    #[test]
    fn the_words_for_depth_and_stencil_are_pinned() {
        use CompareOp::*;
        use StencilOp::*;
        assert_words("never less equal lequal", &[Never, Less, Equal, LessOrEqual]);
        assert_words("greater notequal gequal always", &[Greater, NotEqual, GreaterOrEqual, Always]);
        assert_words("keep zero replace invert", &[Keep, Zero, Replace, Invert]);
        assert_words("incr decr incr_wrap decr_wrap", &[IncrementClamp, DecrementClamp, IncrementWrap, DecrementWrap]);
    }

    #[test]
    fn the_words_for_blending_are_pinned() {
        use BlendFactor::*;
        use BlendOp::*;
        assert_words("add subtract reverse_subtract min max", &[Add, Subtract, ReverseSubtract, Min, Max]);
        assert_words("zero one src_alpha_saturate", &[Zero, One, SourceAlphaSaturate]);
        assert_words("src_color one_minus_src_color", &[SourceColor, OneMinusSourceColor]);
        assert_words("dst_color one_minus_dst_color", &[DestinationColor, OneMinusDestinationColor]);
        assert_words("src_alpha one_minus_src_alpha", &[SourceAlpha, OneMinusSourceAlpha]);
        assert_words("dst_alpha one_minus_dst_alpha", &[DestinationAlpha, OneMinusDestinationAlpha]);
        assert_words("src1_color one_minus_src1_color", &[SecondColor, OneMinusSecondColor]);
        assert_words("src1_alpha one_minus_src1_alpha", &[SecondAlpha, OneMinusSecondAlpha]);
        assert_words("constant_color one_minus_constant_color", &[ConstantColor, OneMinusConstantColor]);
        assert_words("constant_alpha one_minus_constant_alpha", &[ConstantAlpha, OneMinusConstantAlpha]);
    }

    #[test]
    fn the_words_for_logic_operations_are_pinned() {
        let words = "off clear and and_reverse copy and_inverted noop xor or \
                     nor equiv invert or_reverse copy_inverted or_inverted nand set";
        assert_words(words, LogicOp::ALL);
    }

    #[test]
    fn the_words_for_vertex_formats_are_pinned() {
        use VertexMode::*;
        use VertexScalar::*;
        assert_words("I8 U8 I16 U16 I32 U32", &[I8, U8, I16, U16, I32, U32]);
        assert_words("F16 F32 Fixed PackedI10 PackedU10", &[F16, F32, Fixed, PackedI10, PackedU10]);
        assert_words("Scaled Normalized Integer", &[Scaled, Normalized, Integer]);
        assert_eq!(vertex_format_from_word("U16x3Normalized"), VertexFormat::new(U16, Normalized, 3));
        for format in VertexFormat::all() {
            assert_eq!(vertex_format_from_word(&vertex_format_word(format)), Some(format));
        }
    }

    #[test]
    fn the_words_for_pixel_formats_are_pinned() {
        let pinned = include_str!("../../tests/data/format-words.txt").lines().filter(|line| !line.starts_with('#'));
        let pinned: Vec<_> = pinned.collect();
        let row =
            |format: &Format| format!("{} {:#06x} {}", format.word(), format.info().gl, format.info().vk.as_raw());
        let rows: Vec<_> = Format::ALL.iter().map(row).collect();
        let lost: Vec<_> = pinned.iter().filter(|&&line| !rows.iter().any(|row| row == line)).collect();
        assert!(lost.is_empty(), "these words have changed: {lost:?}");
        for (row, &format) in rows.iter().zip(Format::ALL) {
            assert!(pinned.contains(&row.as_str()), "add \"{row}\" to tests/data/format-words.txt");
            assert_eq!(Format::from_word(format.word()), Some(format));
        }
    }
}
