//! Declarations of variables, blocks, functions and defaults.

use super::Parser;
use super::qualifiers::is_qualifier;
use crate::Block;
use crate::check::{Brackets, Declarator, Kinds, Parameter, Prototype, Qualifiers, TypeSpecifier};
use crate::diagnostics::Result;
use crate::keywords::Keyword;
use crate::token::TokenKind;

impl Parser<'_> {
    pub(super) fn global_declaration(&mut self, initializers: &mut Block) -> Result<()> {
        let at = self.peek().at;
        if self.accept(b';') {
            self.check.diagnostics.warning(at, "stray ';'");
            return Ok(());
        }
        self.declaration(initializers)
    }

    /// Tells a declaration from an expression, which can start with a type too: `vec2[2](a, b)`.
    pub(super) fn at_declaration(&self) -> bool {
        let first = self.peek();
        if is_qualifier(first.kind) || matches!(first.kind, TokenKind::Keyword(Keyword::Struct | Keyword::Precision)) {
            return true;
        } else if self.named_type(first).is_none() {
            // Two names in a row can only be meant as a declaration.
            return first.kind == TokenKind::Identifier && self.peek_at(1).kind == TokenKind::Identifier;
        }
        let mut brackets = 0u32;
        for token in &self.tokens[self.next + 1..] {
            match token.kind {
                TokenKind::Symbol(b';') => break,
                TokenKind::Symbol(b'[') => brackets += 1,
                _ if brackets == 0 => return !token.is(b'('),
                TokenKind::Symbol(b']') => brackets -= 1,
                _ => {}
            }
        }
        true
    }

    /// Appends the statements that initialise what is declared.
    pub(super) fn declaration(&mut self, block: &mut Block) -> Result<()> {
        if self.accept_keyword(Keyword::Precision) {
            return self.precision_statement();
        }
        let at = self.peek().at;
        let qualifiers = self.qualifiers()?;
        let (first, second) = (self.peek(), self.peek_at(1));
        if first.is(b';') && qualifiers.kinds.intersects(Kinds::LAYOUT) {
            self.advance();
            return self.check.set_defaults(at, &qualifiers);
        } else if first.kind == TokenKind::Identifier && second.is(b'{') {
            return self.interface_block(&qualifiers);
        } else if first.kind == TokenKind::Identifier
            && (second.is(b';') || second.is(b','))
            && !qualifiers.kinds.is_empty()
            && (Kinds::INVARIANT | Kinds::PRECISE).contains(qualifiers.kinds)
        {
            return self.requalified_names(qualifiers.kinds);
        }
        let specifier = self.type_specifier()?;
        if self.peek().is(b';') || self.peek().is(b',') {
            self.check.empty_declaration(&qualifiers, &specifier)?;
            if self.accept(b',') {
                self.variables(&qualifiers, &specifier, block)?;
            }
        } else if self.peek_at(1).is(b'(') {
            return self.function(qualifiers, specifier);
        } else {
            self.variables(&qualifiers, &specifier, block)?;
        }
        self.expect_semicolon()
    }

    fn precision_statement(&mut self) -> Result<()> {
        let TokenKind::Keyword(Keyword::PrecisionQualifier(precision)) = self.peek().kind else {
            return Err(self.expected("'lowp', 'mediump' or 'highp'"));
        };
        self.advance();
        let specifier = self.type_specifier()?;
        self.check.precision_statement(precision, &specifier)?;
        self.expect_semicolon()
    }

    /// The names in `invariant a, b;` or `precise a, b;`.
    fn requalified_names(&mut self, kinds: Kinds) -> Result<()> {
        loop {
            let token = self.expect_identifier()?;
            self.check.requalify(token.at, token.name, kinds)?;
            if !self.accept(b',') {
                return self.expect_semicolon();
            }
        }
    }

    fn interface_block(&mut self, qualifiers: &Qualifiers) -> Result<()> {
        let name = self.advance();
        let members = self.members()?;
        let instance = if self.peek().kind == TokenKind::Identifier { Some(self.declarator()?) } else { None };
        self.check.declare_block(name.at, qualifiers, name.name, &members, instance)?;
        self.expect_semicolon()
    }

    fn variables(&mut self, qualifiers: &Qualifiers, specifier: &TypeSpecifier, block: &mut Block) -> Result<()> {
        loop {
            let declarator = self.declarator()?;
            let initializer = self.accept_kind(TokenKind::Assign(None)).then(|| self.assignment()).transpose();
            let declared = match initializer {
                Ok(value) => self.check.declare_variable(qualifiers, specifier, declarator, value),
                // Its type is still known, so the statements that use it can be checked.
                Err(reported)
                    if !qualifiers.has(Kinds::CONST) && specifier.array.is_complete && declarator.array.is_complete =>
                {
                    self.check.declare_variable(qualifiers, specifier, declarator, None).and(Err(reported))
                }
                Err(reported) => Err(reported),
            };
            block.extend(declared.inspect_err(|&reported| self.check.mark_faulty(declarator.name, reported))?);
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }

    fn function(&mut self, qualifiers: Qualifiers, result: TypeSpecifier) -> Result<()> {
        let name = self.expect_identifier()?;
        let declared = self.list(Self::parameter).and_then(|parameters| {
            let prototype = Prototype { at: name.at, qualifiers, result, name: name.name, parameters };
            if !self.peek().is(b'{') {
                self.check.declare_prototype(&prototype)?;
                return self.expect_semicolon().map(|()| None);
            }
            self.check.begin_function(&prototype).map(Some)
        });
        if let Some(function) = declared.inspect_err(|&reported| self.check.mark_faulty(name.name, reported))? {
            let mut body = Block::new();
            let read = self.braced_statements(&mut body);
            self.check.end_function(name.at, function, body);
            read?;
        }
        Ok(())
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let qualifiers = self.qualifiers()?;
        let specifier = self.type_specifier()?;
        if self.peek().is(b',') || self.peek().is(b')') {
            return Ok(Parameter { at: specifier.at, qualifiers, specifier, name: None, array: Brackets::NONE });
        }
        let Declarator { at, name, array } = self.declarator()?;
        Ok(Parameter { at, qualifiers, specifier, name: Some(name), array })
    }
}
