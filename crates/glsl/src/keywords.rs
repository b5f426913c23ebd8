//! The words that cannot be identifiers.

use crate::language::Language;
use crate::{Dimension, Numeric, Precision, SamplerType, ScalarKind, feature};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    Void,
    Numeric(Numeric),
    Sampler(SamplerType),
    Struct,
    Bool(bool),
    Const,
    Storage(StorageWord),
    Centroid,
    Interpolation(InterpolationWord),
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
    In,
    Out,
    InOut,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InterpolationWord {
    Smooth,
    Flat,
}

pub(crate) fn keyword(word: &str, language: &Language) -> Option<Keyword> {
    common(word)
        .or_else(|| sampler(word, language))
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
        | "volatile"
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

fn es100(word: &str) -> Option<Keyword> {
    Some(match word {
        "attribute" => Keyword::Storage(StorageWord::Attribute),
        "varying" => Keyword::Storage(StorageWord::Varying),
        "packed" | "switch" | "default" | "flat" | "sampler3D" | "sampler2DShadow" => Keyword::Reserved,
        _ => return None,
    })
}

fn es300(word: &str) -> Option<Keyword> {
    Some(match word {
        "uint" => vector(ScalarKind::Uint, 1),
        "centroid" => Keyword::Centroid,
        "flat" => Keyword::Interpolation(InterpolationWord::Flat),
        "smooth" => Keyword::Interpolation(InterpolationWord::Smooth),
        "layout" => Keyword::Layout,
        "switch" => Keyword::Switch,
        "case" => Keyword::Case,
        "default" => Keyword::Default,
        "attribute"
        | "varying"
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
            _ => match (opaque(word, "image"), opaque(word, "sampler")) {
                (Some((_, "1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer")), _)
                | (_, Some((_, "1D" | "1DArray" | "2DRect" | "Buffer" | "2DMS" | "2DMSArray"))) => Keyword::Reserved,
                _ => return None,
            },
        },
    })
}

/// Splits a word such as `usampler2D` around its stem.
fn opaque<'a>(word: &'a str, stem: &str) -> Option<(ScalarKind, &'a str)> {
    let prefixes = [("", ScalarKind::Float), ("i", ScalarKind::Int), ("u", ScalarKind::Uint)];
    prefixes.into_iter().find_map(|(prefix, kind)| Some((kind, word.strip_prefix(prefix)?.strip_prefix(stem)?)))
}

fn sampler(word: &str, language: &Language) -> Option<Keyword> {
    let (kind, shape) = opaque(word, "sampler")?;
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
        _ => return None,
    };
    let has_integer_forms = !shadow && dimension != Dimension::External && language.has(feature::MORE_SAMPLERS);
    let exists = language.has(availability) && (kind == ScalarKind::Float || has_integer_forms);
    exists.then_some(Keyword::Sampler(SamplerType { dimension, kind, shadow }))
}
