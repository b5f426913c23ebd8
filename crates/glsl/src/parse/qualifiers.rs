//! Qualifiers, and the words within a layout.

use super::Parser;
use crate::check::{Kinds, Qualifiers};
use crate::diagnostics::Result;
use crate::feature::{self, Availability};
use crate::keywords::{Keyword, StorageWord};
use crate::token::TokenKind;
use crate::{BlendEquations, BlockLayout, ImageFormat, InputPrimitive, OutputPrimitive, Stage};
use crate::{TessellationMode, TessellationSpacing};

/// What a qualifier is, and where it must come among the others before 3.10.
fn classify(keyword: Keyword) -> Option<(Kinds, u8)> {
    Some(match keyword {
        Keyword::Precise => (Kinds::PRECISE, 1),
        Keyword::Invariant => (Kinds::INVARIANT, 1),
        Keyword::Interpolation(_) => (Kinds::INTERPOLATION, 2),
        Keyword::Layout => (Kinds::empty(), 3),
        Keyword::Sampling(_) => (Kinds::SAMPLING, 4),
        Keyword::Patch => (Kinds::PATCH, 4),
        Keyword::Memory(_) => (Kinds::MEMORY, 4),
        Keyword::Const => (Kinds::CONST, 5),
        Keyword::Storage(_) => (Kinds::STORAGE, 6),
        Keyword::PrecisionQualifier(_) => (Kinds::PRECISION, 7),
        _ => return None,
    })
}

pub(super) fn is_qualifier(kind: TokenKind) -> bool {
    matches!(kind, TokenKind::Keyword(keyword) if classify(keyword).is_some())
}

impl Parser<'_> {
    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let mut qualifiers = Qualifiers::default();
        let mut last_rank = 0;
        while let TokenKind::Keyword(keyword) = self.peek().kind
            && let Some((kind, rank)) = classify(keyword)
        {
            let at = self.advance().at;
            if self.check.language.has(feature::FREE_QUALIFIER_ORDER) {
                let is_repeated = kind != Kinds::MEMORY && qualifiers.has(kind);
                self.check.ensure(!is_repeated, at, "there already is a qualifier of this kind")?;
            } else {
                let rule =
                    "qualifiers come once each, in the order invariant, interpolation, layout, storage, precision";
                // The grammar has no place for a layout beside 'invariant', so either order will do.
                let after_layout = keyword == Keyword::Invariant && Kinds::LAYOUT.contains(qualifiers.kinds);
                self.check.ensure(rank > last_rank || after_layout, at, rule)?;
                last_rank = last_rank.max(rank);
            }
            qualifiers.kinds |= kind;
            match keyword {
                Keyword::Layout => self.layout(&mut qualifiers)?,
                Keyword::Storage(word) => qualifiers.storage = Some(word),
                Keyword::PrecisionQualifier(precision) => qualifiers.precision = Some(precision),
                Keyword::Interpolation(mode) => qualifiers.interpolation.mode = mode,
                Keyword::Sampling(sampling) => qualifiers.interpolation.sampling = sampling,
                Keyword::Memory(memory) => qualifiers.memory |= memory,
                Keyword::Precise => self.check.shader.is_precise = true,
                _ => {}
            }
        }
        Ok(qualifiers)
    }

    fn layout(&mut self, qualifiers: &mut Qualifiers) -> Result<()> {
        self.expect(b'(')?;
        loop {
            let is_shared = self.peek().kind == TokenKind::Keyword(Keyword::Storage(StorageWord::Shared));
            let word = if is_shared { self.advance() } else { self.expect_identifier()? };
            let value = if self.accept_kind(TokenKind::Assign(None)) { Some(self.layout_value()?) } else { None };
            let (name, stage) = (self.check.shader.name(word.name), self.check.language.stage);
            let found = match value {
                Some(value) => set_value(qualifiers, name, value),
                None => set_word(qualifiers, name).or_else(|| set_stage_word(qualifiers, name, stage)),
            };
            let Some((kind, availability)) = found else {
                let with = if value.is_some() { "with" } else { "without" };
                return Err(self.check.name_error(
                    word.at,
                    word.name,
                    &format!("is not a layout qualifier {with} a value"),
                ));
            };
            self.check.require_name(word.at, word.name, availability)?;
            qualifiers.kinds |= kind;
            if !self.accept(b',') {
                return self.expect(b')');
            }
        }
    }

    fn layout_value(&mut self) -> Result<u32> {
        if self.peek().kind != TokenKind::Number {
            return Err(self.expected("a number"));
        }
        let token = self.advance();
        let value = self.check.number(token.at, token.name)?;
        let value = self.check.integer_of(value).and_then(|value| u32::try_from(value).ok());
        value.ok_or_else(|| self.check.error(token.at, "a value in a layout must be an integer that is not negative"))
    }
}

/// Stores a value, and yields what else is to be said about its word.
fn set<T>(place: &mut Option<T>, value: T, kind: Kinds, availability: Availability) -> (Kinds, Availability) {
    *place = Some(value);
    (kind, availability)
}

fn set_value(qualifiers: &mut Qualifiers, name: &str, value: u32) -> Option<(Kinds, Availability)> {
    let layout = &mut qualifiers.stage;
    let geometry = feature::GEOMETRY.only(Stage::Geometry);
    Some(match name {
        "location" => set(&mut qualifiers.location, value, Kinds::LOCATION, feature::LOCATIONS),
        "index" => set(&mut qualifiers.index, value, Kinds::INDEX, feature::DUAL_SOURCE),
        "binding" => set(&mut qualifiers.binding, value, Kinds::BINDING, feature::RESOURCE_LAYOUTS),
        "offset" => set(&mut qualifiers.offset, value, Kinds::OFFSET, feature::RESOURCE_LAYOUTS),
        "num_views" => set(&mut layout.view_count, value, Kinds::STAGE_INPUT, feature::MULTIVIEW.only(Stage::Vertex)),
        "invocations" => set(&mut layout.invocations, value, Kinds::STAGE_INPUT, geometry),
        "max_vertices" => set(&mut layout.max_vertices, value, Kinds::STAGE_OUTPUT, geometry),
        "vertices" => {
            set(&mut layout.patch_vertices, value, Kinds::STAGE_OUTPUT, feature::TESSELLATION.only(Stage::TessControl))
        }
        _ => {
            let axis = ["local_size_x", "local_size_y", "local_size_z"].iter().position(|&known| known == name)?;
            layout.workgroup_size.get_or_insert([1; 3])[axis] = value;
            (Kinds::STAGE_INPUT, feature::SINCE_ES310.only(Stage::Compute))
        }
    })
}

fn set_word(qualifiers: &mut Qualifiers, name: &str) -> Option<(Kinds, Availability)> {
    let block = &mut qualifiers.block_layout;
    Some(match name {
        "shared" => set(block, BlockLayout::Shared, Kinds::BLOCK_LAYOUT, feature::UNIFORM_BLOCKS),
        "packed" => set(block, BlockLayout::Packed, Kinds::BLOCK_LAYOUT, feature::UNIFORM_BLOCKS),
        "std140" => set(block, BlockLayout::Std140, Kinds::BLOCK_LAYOUT, feature::UNIFORM_BLOCKS),
        "std430" => set(block, BlockLayout::Std430, Kinds::BLOCK_LAYOUT, feature::RESOURCE_LAYOUTS),
        "row_major" => set(&mut qualifiers.row_major, true, Kinds::MATRIX_ORDER, feature::UNIFORM_BLOCKS),
        "column_major" => set(&mut qualifiers.row_major, false, Kinds::MATRIX_ORDER, feature::UNIFORM_BLOCKS),
        "noncoherent" => (Kinds::NONCOHERENT, feature::NONCOHERENT_FETCH),
        _ => set(&mut qualifiers.format, ImageFormat::named(name)?, Kinds::FORMAT, feature::IMAGES),
    })
}

fn set_stage_word(qualifiers: &mut Qualifiers, name: &str, stage: Stage) -> Option<(Kinds, Availability)> {
    let layout = &mut qualifiers.stage;
    let (input, output) = (Kinds::STAGE_INPUT, Kinds::STAGE_OUTPUT);
    let geometry = feature::GEOMETRY.only(Stage::Geometry);
    let evaluation = feature::TESSELLATION.only(Stage::TessEvaluation);
    Some(match name {
        "triangles" if stage == Stage::TessEvaluation => {
            set(&mut layout.mode, TessellationMode::Triangles, input, evaluation)
        }
        "quads" => set(&mut layout.mode, TessellationMode::Quads, input, evaluation),
        "isolines" => set(&mut layout.mode, TessellationMode::Isolines, input, evaluation),
        "equal_spacing" => set(&mut layout.spacing, TessellationSpacing::Equal, input, evaluation),
        "fractional_even_spacing" => set(&mut layout.spacing, TessellationSpacing::FractionalEven, input, evaluation),
        "fractional_odd_spacing" => set(&mut layout.spacing, TessellationSpacing::FractionalOdd, input, evaluation),
        "cw" | "ccw" => set(&mut layout.clockwise, name == "cw", input, evaluation),
        "point_mode" => {
            layout.point_mode = true;
            (input, evaluation)
        }
        // Which of the two is meant is known only from the storage qualifier.
        "points" => {
            layout.input = Some(InputPrimitive::Points);
            set(&mut layout.output, OutputPrimitive::Points, Kinds::POINTS, geometry)
        }
        "lines" => set(&mut layout.input, InputPrimitive::Lines, input, geometry),
        "lines_adjacency" => set(&mut layout.input, InputPrimitive::LinesAdjacency, input, geometry),
        "triangles" => set(&mut layout.input, InputPrimitive::Triangles, input, geometry),
        "triangles_adjacency" => set(&mut layout.input, InputPrimitive::TrianglesAdjacency, input, geometry),
        "line_strip" => set(&mut layout.output, OutputPrimitive::LineStrip, output, geometry),
        "triangle_strip" => set(&mut layout.output, OutputPrimitive::TriangleStrip, output, geometry),
        "early_fragment_tests" => {
            layout.early_fragment_tests = true;
            (input, feature::SINCE_ES310.only(Stage::Fragment))
        }
        _ => {
            layout.blend_equations |= match name.strip_prefix("blend_support_")? {
                "all_equations" => BlendEquations::all(),
                one if one.contains(char::is_uppercase) => return None,
                one => BlendEquations::from_name(&one.to_ascii_uppercase())?,
            };
            (output, feature::ADVANCED_BLENDING.only(Stage::Fragment))
        }
    })
}
