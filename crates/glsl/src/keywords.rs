//! The words that cannot be identifiers.

use crate::language::Language;
use crate::{
    Dimension, ImageType, InterpolationMode, Memory, Numeric, Precision, SamplerType, Sampling, ScalarKind, feature,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    Void,
    Numeric(Numeric),
    Sampler(SamplerType),
    Image(ImageType),
    AtomicUint,
    Struct,
    Bool(bool),
    Const,
    Storage(StorageWord),
    Sampling(Sampling),
    Patch,
    Interpolation(InterpolationMode),
    Memory(Memory),
    Precise,
    Invariant,
    Layout,
    PrecisionQualifier(Precision),
    Precision,
    If,
    Else,
    For,
    While,
    Do,
    Switch,
    Case,
    Default,
    Break,
    Continue,
    Return,
    Discard,
    Reserved,
}

/// A storage or parameter qualifier other than `const`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StorageWord {
    Attribute,
    Varying,
    Uniform,
    Buffer,
    Shared,
    In,
    Out,
    InOut,
}

pub(crate) fn keyword(word: &str, language: &Language) -> Option<Keyword> {
    if word.len() < 2 || !word.as_bytes()[0].is_ascii_lowercase() {
        return None;
    }
    common(word)
        .or_else(|| by_feature(word, language))
        .or_else(|| opaque_type(word, language))
        .or_else(|| if language.has(feature::ES300_KEYWORDS) { es300(word) } else { es100(word) })
}

fn vector(kind: ScalarKind, size: u8) -> Keyword {
    Keyword::Numeric(Numeric::vector(kind, size))
}

fn common(word: &str) -> Option<Keyword> {
    Some(match word {
        "void" => Keyword::Void,
        "float" => vector(ScalarKind::Float, 1),
        "int" => vector(ScalarKind::Int, 1),
        "bool" => vector(ScalarKind::Bool, 1),
        "struct" => Keyword::Struct,
        "true" => Keyword::Bool(true),
        "false" => Keyword::Bool(false),
        "const" => Keyword::Const,
        "uniform" => Keyword::Storage(StorageWord::Uniform),
        "in" => Keyword::Storage(StorageWord::In),
        "out" => Keyword::Storage(StorageWord::Out),
        "inout" => Keyword::Storage(StorageWord::InOut),
        "invariant" => Keyword::Invariant,
        "lowp" => Keyword::PrecisionQualifier(Precision::Low),
        "mediump" => Keyword::PrecisionQualifier(Precision::Medium),
        "highp" => Keyword::PrecisionQualifier(Precision::High),
        "precision" => Keyword::Precision,
        "if" => Keyword::If,
        "else" => Keyword::Else,
        "for" => Keyword::For,
        "while" => Keyword::While,
        "do" => Keyword::Do,
        "break" => Keyword::Break,
        "continue" => Keyword::Continue,
        "return" => Keyword::Return,
        "discard" => Keyword::Discard,
        "asm"
        | "class"
        | "union"
        | "enum"
        | "typedef"
        | "template"
        | "this"
        | "goto"
        | "inline"
        | "noinline"
        | "public"
        | "static"
        | "extern"
        | "external"
        | "interface"
        | "long"
        | "short"
        | "double"
        | "half"
        | "fixed"
        | "unsigned"
        | "superp"
        | "input"
        | "output"
        | "sizeof"
        | "cast"
        | "namespace"
        | "using"
        | "sampler1D"
        | "sampler1DShadow"
        | "sampler2DRect"
        | "sampler3DRect"
        | "sampler2DRectShadow" => Keyword::Reserved,
        _ => match *word.as_bytes() {
            [b'v', b'e', b'c', size @ b'2'..=b'4'] => vector(ScalarKind::Float, size - b'0'),
            [b'i', b'v', b'e', b'c', size @ b'2'..=b'4'] => vector(ScalarKind::Int, size - b'0'),
            [b'b', b'v', b'e', b'c', size @ b'2'..=b'4'] => vector(ScalarKind::Bool, size - b'0'),
            [b'h' | b'd' | b'f', b'v', b'e', b'c', b'2'..=b'4'] => Keyword::Reserved,
            [b'm', b'a', b't', size @ b'2'..=b'4'] => Keyword::Numeric(Numeric::matrix(size - b'0', size - b'0')),
            _ => return None,
        },
    })
}

/// The words that some shaders of a version have and others lack, and those that 3.10 brought.
fn by_feature(word: &str, language: &Language) -> Option<Keyword> {
    let (keyword, availability) = match word {
        "layout" => (Keyword::Layout, feature::LAYOUTS),
        "buffer" => (Keyword::Storage(StorageWord::Buffer), feature::ES310_KEYWORDS),
        "shared" => (Keyword::Storage(StorageWord::Shared), feature::ES310_KEYWORDS),
        "atomic_uint" => (Keyword::AtomicUint, feature::ES310_KEYWORDS),
        "coherent" => (Keyword::Memory(Memory::COHERENT), feature::ES310_KEYWORDS),
        "volatile" => (Keyword::Memory(Memory::VOLATILE), feature::ES310_KEYWORDS),
        "restrict" => (Keyword::Memory(Memory::RESTRICT), feature::ES310_KEYWORDS),
        "readonly" => (Keyword::Memory(Memory::READ_ONLY), feature::ES310_KEYWORDS),
        "writeonly" => (Keyword::Memory(Memory::WRITE_ONLY), feature::ES310_KEYWORDS),
        "precise" => (Keyword::Precise, feature::PRECISE),
        "patch" => (Keyword::Patch, feature::TESSELLATION),
        "sample" => (Keyword::Sampling(Sampling::Sample), feature::SAMPLE_INTERPOLATION),
        "noperspective" => (Keyword::Interpolation(InterpolationMode::NoPerspective), feature::NOPERSPECTIVE),
        _ => return None,
    };
    language.has(availability).then_some(keyword)
}

fn es100(word: &str) -> Option<Keyword> {
    Some(match word {
        "attribute" => Keyword::Storage(StorageWord::Attribute),
        "varying" => Keyword::Storage(StorageWord::Varying),
        "packed" | "volatile" | "switch" | "default" | "flat" | "sampler3D" | "sampler2DShadow" => Keyword::Reserved,
        _ => return None,
    })
}

fn es300(word: &str) -> Option<Keyword> {
    Some(match word {
        "uint" => vector(ScalarKind::Uint, 1),
        "centroid" => Keyword::Sampling(Sampling::Centroid),
        "flat" => Keyword::Interpolation(InterpolationMode::Flat),
        "smooth" => Keyword::Interpolation(InterpolationMode::Smooth),
        "switch" => Keyword::Switch,
        "case" => Keyword::Case,
        "default" => Keyword::Default,
        "attribute"
        | "varying"
        | "volatile"
        | "coherent"
        | "restrict"
        | "readonly"
        | "writeonly"
        | "resource"
        | "atomic_uint"
        | "noperspective"
        | "patch"
        | "sample"
        | "subroutine"
        | "common"
        | "partition"
        | "active"
        | "filter"
        | "sampler1DArrayShadow" => Keyword::Reserved,
        _ => match *word.as_bytes() {
            [b'u', b'v', b'e', b'c', size @ b'2'..=b'4'] => vector(ScalarKind::Uint, size - b'0'),
            [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'] => {
                Keyword::Numeric(Numeric::matrix(columns - b'0', rows - b'0'))
            }
            _ => return None,
        },
    })
}

/// A word such as `usampler2D` or `image3D`.
fn opaque_type(word: &str, language: &Language) -> Option<Keyword> {
    let (kind, rest) = match word.as_bytes() {
        [b'i', b's' | b'i', ..] => (ScalarKind::Int, &word[1..]),
        [b'u', ..] => (ScalarKind::Uint, &word[1..]),
        _ => (ScalarKind::Float, word),
    };
    let (keyword, is_reserved) = if let Some(shape) = rest.strip_prefix("sampler") {
        (sampler(kind, shape, language), matches!(shape, "1D" | "1DArray" | "2DRect" | "Buffer" | "2DMS" | "2DMSArray"))
    } else {
        let shape = rest.strip_prefix("image")?;
        let is_reserved = matches!(shape, "1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer")
            || (matches!(shape, "2DRect" | "2DMS" | "2DMSArray") && language.has(feature::IMAGES));
        (image(kind, shape, language), is_reserved)
    };
    keyword.or((is_reserved && language.has(feature::ES300_KEYWORDS)).then_some(Keyword::Reserved))
}

fn image(kind: ScalarKind, shape: &str, language: &Language) -> Option<Keyword> {
    let (dimension, availability) = match shape {
        "2D" => (Dimension::D2, feature::IMAGES),
        "3D" => (Dimension::D3, feature::IMAGES),
        "Cube" => (Dimension::Cube, feature::IMAGES),
        "2DArray" => (Dimension::D2Array, feature::IMAGES),
        "CubeArray" => (Dimension::CubeArray, feature::CUBE_ARRAYS),
        "Buffer" => (Dimension::Buffer, feature::TEXTURE_BUFFERS),
        _ => return None,
    };
    language.has(availability).then_some(Keyword::Image(ImageType { dimension, kind }))
}

fn sampler(kind: ScalarKind, shape: &str, language: &Language) -> Option<Keyword> {
    let (dimension, shadow, availability) = match shape {
        "2D" => (Dimension::D2, false, feature::ALWAYS),
        "Cube" => (Dimension::Cube, false, feature::ALWAYS),
        "3D" => (Dimension::D3, false, feature::SAMPLER_3D),
        "2DArray" => (Dimension::D2Array, false, feature::MORE_SAMPLERS),
        "2DShadow" => (Dimension::D2, true, feature::SHADOW_SAMPLER),
        "CubeShadow" => (Dimension::Cube, true, feature::MORE_SAMPLERS),
        "2DArrayShadow" => (Dimension::D2Array, true, feature::MORE_SAMPLERS),
        "ExternalOES" => (Dimension::External, false, feature::EXTERNAL_SAMPLER),
        "2DMS" if language.multisample_samplers => (Dimension::D2Multisample, false, feature::MORE_SAMPLERS),
        "2DMS" => (Dimension::D2Multisample, false, feature::MULTISAMPLE_SAMPLERS),
        "2DMSArray" => (Dimension::D2MultisampleArray, false, feature::MULTISAMPLE_ARRAYS),
        "CubeArray" => (Dimension::CubeArray, false, feature::CUBE_ARRAYS),
        "CubeArrayShadow" => (Dimension::CubeArray, true, feature::CUBE_ARRAYS),
        "Buffer" => (Dimension::Buffer, false, feature::TEXTURE_BUFFERS),
        _ => return None,
    };
    let has_integer_forms = !shadow && dimension != Dimension::External && language.has(feature::MORE_SAMPLERS);
    let exists = language.has(availability) && (kind == ScalarKind::Float || has_integer_forms);
    exists.then_some(Keyword::Sampler(SamplerType { dimension, kind, shadow }))
}
