//! Types.

use super::Parser;
use crate::Base;
use crate::check::{Brackets, Declarator, Member, Symbol, TypeSpecifier};
use crate::diagnostics::Result;
use crate::keywords::Keyword;
use crate::token::{Token, TokenKind};

impl Parser<'_> {
    /// The type that one token names.
    pub(super) fn named_type(&self, token: Token) -> Option<Base> {
        match token.kind {
            TokenKind::Keyword(Keyword::Void) => Some(Base::Void),
            TokenKind::Keyword(Keyword::Numeric(numeric)) => Some(Base::Numeric(numeric)),
            TokenKind::Keyword(Keyword::Sampler(sampler)) => Some(Base::Sampler(sampler)),
            TokenKind::Keyword(Keyword::Image(image)) => Some(Base::Image(image)),
            TokenKind::Keyword(Keyword::AtomicUint) => Some(Base::AtomicCounter),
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
        Ok(TypeSpecifier { at: token.at, base, array: self.brackets()?, defines_struct })
    }

    #[inline]
    fn brackets(&mut self) -> Result<Brackets> {
        if self.peek().is(b'[') { self.lengths() } else { Ok(Brackets::NONE) }
    }

    fn lengths(&mut self) -> Result<Brackets> {
        let mut lengths = Vec::new();
        while self.accept(b'[') {
            let at = self.peek().at;
            lengths.push(if self.peek().is(b']') {
                None
            } else {
                let size = self.assignment()?;
                Some(self.check.array_length(at, size)?)
            });
            self.expect(b']')?;
        }
        Ok(self.check.brackets(&lengths))
    }

    pub(super) fn declarator(&mut self) -> Result<Declarator> {
        let Token { at, name, .. } = self.expect_identifier()?;
        let array = self.brackets().inspect_err(|&reported| self.check.mark_faulty(name, reported))?;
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

    /// The braces of a structure or a block, and what is between them.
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
