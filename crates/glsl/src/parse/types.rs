//! Qualifiers and types.

use super::Parser;
use crate::check::{ArraySize, Declarator, LayoutQualifiers, MatrixOrder, Member, Qualifiers, Symbol, TypeSpecifier};
use crate::diagnostics::Result;
use crate::keywords::Keyword;
use crate::token::{Token, TokenKind};
use crate::{Base, BlockLayout};

/// Where a qualifier must come among the others.
pub(super) fn qualifier_rank(kind: TokenKind) -> Option<u8> {
    let TokenKind::Keyword(keyword) = kind else { return None };
    Some(match keyword {
        Keyword::Invariant => 1,
        Keyword::Interpolation(_) => 2,
        Keyword::Layout => 3,
        Keyword::Centroid => 4,
        Keyword::Const => 5,
        Keyword::Storage(_) => 6,
        Keyword::PrecisionQualifier(_) => 7,
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let mut qualifiers = Qualifiers::default();
        let mut last_rank = 0;
        while let (Some(rank), TokenKind::Keyword(keyword)) = (qualifier_rank(self.peek().kind), self.peek().kind) {
            let at = self.advance().at;
            let rule = "qualifiers come once each, in the order invariant, interpolation, layout, storage, precision";
            // The grammar has no place for a layout beside 'invariant', so either order will do.
            let after_layout = keyword == Keyword::Invariant
                && qualifiers == Qualifiers { layout: qualifiers.layout, ..Qualifiers::default() };
            self.check.ensure(rank > last_rank || after_layout, at, rule)?;
            last_rank = last_rank.max(rank);
            match keyword {
                Keyword::Invariant => qualifiers.invariant = true,
                Keyword::Layout => qualifiers.layout = Some(self.layout()?),
                Keyword::Centroid => qualifiers.centroid = true,
                Keyword::Const => qualifiers.constant = true,
                Keyword::Storage(word) => qualifiers.storage = Some(word),
                Keyword::PrecisionQualifier(precision) => qualifiers.precision = Some(precision),
                Keyword::Interpolation(word) => qualifiers.interpolation = Some(word),
                _ => unreachable!("{keyword:?} has a rank, so it is a qualifier"),
            }
        }
        Ok(qualifiers)
    }

    fn layout(&mut self) -> Result<LayoutQualifiers> {
        let mut layout = LayoutQualifiers::default();
        self.expect(b'(')?;
        loop {
            let word = self.expect_identifier()?;
            match self.check.shader.name(word.name) {
                "shared" => layout.block = Some(BlockLayout::Shared),
                "packed" => layout.block = Some(BlockLayout::Packed),
                "std140" => layout.block = Some(BlockLayout::Std140),
                "row_major" => layout.matrix_order = Some(MatrixOrder::RowMajor),
                "column_major" => layout.matrix_order = Some(MatrixOrder::ColumnMajor),
                "location" => layout.location = Some(self.location()?),
                other => {
                    return Err(self
                        .check
                        .error(word.at, format!("'{other}' is not a layout qualifier of GLSL ES 3.00")));
                }
            }
            if !self.accept(b',') {
                return self.expect(b')').map(|()| layout);
            }
        }
    }

    fn location(&mut self) -> Result<u32> {
        if !self.accept_kind(TokenKind::Assign(None)) {
            return Err(self.expected("'='"));
        } else if self.peek().kind != TokenKind::Number {
            return Err(self.expected("a number"));
        }
        let token = self.advance();
        let value = self.check.number(token.at, token.name)?;
        let location = self.check.integer_of(value).and_then(|location| u32::try_from(location).ok());
        location.ok_or_else(|| self.check.error(token.at, "a location must be an integer that is not negative"))
    }

    /// The type that one token names.
    pub(super) fn named_type(&self, token: Token) -> Option<Base> {
        match token.kind {
            TokenKind::Keyword(Keyword::Void) => Some(Base::Void),
            TokenKind::Keyword(Keyword::Numeric(numeric)) => Some(Base::Numeric(numeric)),
            TokenKind::Keyword(Keyword::Sampler(sampler)) => Some(Base::Sampler(sampler)),
            TokenKind::Identifier => match self.check.scopes.lookup(token.name) {
                Some(Symbol::Struct(handle)) => Some(Base::Struct(handle)),
                _ => None,
            },
            _ => None,
        }
    }

    pub(super) fn type_specifier(&mut self) -> Result<TypeSpecifier> {
        let token = self.peek();
        let defines_struct = self.accept_keyword(Keyword::Struct);
        let base = if defines_struct {
            self.struct_definition(token)?
        } else if let Some(base) = self.named_type(token) {
            self.advance();
            base
        } else {
            let reported = match self.check.scopes.lookup(token.name) {
                Some(Symbol::Faulty(reported)) => reported,
                _ => self.expected("a type"),
            };
            if self.peek_at(1).kind == TokenKind::Identifier {
                self.check.mark_faulty(self.peek_at(1).name, reported);
            }
            return Err(reported);
        };
        Ok(TypeSpecifier { at: token.at, base, array: self.array_size()?, defines_struct })
    }

    pub(super) fn array_size(&mut self) -> Result<ArraySize> {
        if !self.accept(b'[') {
            return Ok(ArraySize::NotArray);
        }
        let at = self.peek().at;
        let size = if self.peek().is(b']') {
            ArraySize::Implied
        } else {
            let size = self.assignment()?;
            self.check.array_size(at, size)?
        };
        self.expect(b']')?;
        self.check.ensure(!self.peek().is(b'['), self.peek().at, "there are no arrays of arrays")?;
        Ok(size)
    }

    pub(super) fn declarator(&mut self) -> Result<Declarator> {
        let Token { at, name, .. } = self.expect_identifier()?;
        let array = self.array_size().inspect_err(|&reported| self.check.mark_faulty(name, reported))?;
        Ok(Declarator { at, name, array })
    }

    fn struct_definition(&mut self, keyword: Token) -> Result<Base> {
        let name = if self.peek().is(b'{') { None } else { Some(self.expect_identifier()?) };
        let at = name.unwrap_or(keyword).at;
        let name = name.map(|token| token.name);
        let defined = self.members().and_then(|members| self.check.define_struct(at, name, &members));
        if let (Some(name), Err(reported)) = (name, defined) {
            self.check.mark_faulty(name, reported);
        }
        defined.map(Base::Struct)
    }

    /// The braces of a structure or a uniform block, and what is between them.
    pub(super) fn members(&mut self) -> Result<Vec<Member>> {
        self.expect(b'{')?;
        let mut members = Vec::new();
        while members.is_empty() || !self.accept(b'}') {
            let qualifiers = self.qualifiers()?;
            let nested = self.peek().kind == TokenKind::Keyword(Keyword::Struct);
            self.check.ensure(!nested, self.peek().at, "a structure cannot be defined inside a structure or block")?;
            let specifier = self.type_specifier()?;
            loop {
                members.push(Member { qualifiers, specifier, declarator: self.declarator()? });
                if !self.accept(b',') {
                    break;
                }
            }
            self.expect_semicolon()?;
        }
        Ok(members)
    }
}
