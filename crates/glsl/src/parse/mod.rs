//! The grammar, by recursive descent. After an error the parser skips to the next statement and carries on.

mod declarations;
mod expressions;
mod qualifiers;
mod statements;
mod types;

use crate::check::Checker;
use crate::diagnostics::{Diagnostics, Reported, Result};
use crate::keywords::{Keyword, keyword};
use crate::preprocess::Preprocessed;
use crate::source::Lines;
use crate::token::{Token, TokenKind};
use crate::{Block, Limits, Shader, bounds, feature};

struct Parser<'a> {
    tokens: Vec<Token>,
    /// Never past the final [`TokenKind::End`].
    next: usize,
    lines: &'a Lines,
    check: Checker<'a>,
    context: Context,
    deepest_statement: u32,
}

/// What encloses the point being read.
#[derive(Clone, Copy, Default)]
struct Context {
    nesting: u32,
    statement_depth: u32,
    in_loop: bool,
    in_switch: bool,
    in_control_flow: bool,
}

pub(crate) fn parse(
    input: Preprocessed,
    lines: &Lines,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) -> Result<Shader> {
    let Preprocessed { mut tokens, names, language } = input;
    let keywords: Vec<_> = (0..names.len()).map(|index| keyword(names.text_at(index), &language)).collect();
    for token in &mut tokens {
        if let Some(keyword) = keywords[token.name.index()] {
            token.kind = TokenKind::Keyword(keyword);
        } else if matches!(token.kind, TokenKind::Symbol(byte) if byte.is_ascii_control()) {
            // Named first, as the pieces of a word that it splits would only mislead.
            return Err(diagnostics.error(token.at, format!("found {}", token.describe(&names))));
        }
    }
    let check = Checker::new(names, language, tokens.len(), limits, diagnostics);
    let mut parser = Parser { tokens, next: 0, lines, check, context: Context::default(), deepest_statement: 0 };
    parser.check.ensure(parser.tokens.len() > 1, 0, "the shader is empty")?;
    parser.check.require(0, feature::stage(language.stage), format_args!("a {} shader", language.stage))?;
    let mut initializers = Vec::new();
    while parser.peek().kind != TokenKind::End {
        parser.recovering(&mut initializers, Parser::global_declaration)?;
    }
    parser.check.shader.initializers = initializers;
    parser.check.finish(parser.deepest_statement)
}

impl Parser<'_> {
    fn peek(&self) -> Token {
        self.tokens[self.next]
    }

    fn peek_at(&self, ahead: usize) -> Token {
        self.tokens[(self.next + ahead).min(self.tokens.len() - 1)]
    }

    fn advance(&mut self) -> Token {
        let token = self.peek();
        self.next += usize::from(token.kind != TokenKind::End);
        token
    }

    #[inline(always)]
    fn accept_kind(&mut self, kind: TokenKind) -> bool {
        let found = self.peek().kind == kind;
        self.next += usize::from(found);
        found
    }

    fn accept(&mut self, symbol: u8) -> bool {
        let found = self.peek().is(symbol);
        self.next += usize::from(found);
        found
    }

    #[inline(always)]
    fn accept_keyword(&mut self, keyword: Keyword) -> bool {
        self.accept_kind(TokenKind::Keyword(keyword))
    }

    #[cold]
    fn expected(&mut self, what: &str) -> Reported {
        let found = self.peek();
        self.check.error(found.at, format!("expected {what}, found {}", found.describe(&self.check.shader.names)))
    }

    fn expect(&mut self, symbol: u8) -> Result<()> {
        if self.accept(symbol) { Ok(()) } else { Err(self.expected(&format!("'{}'", char::from(symbol)))) }
    }

    /// A `;` that is missing at the end of a line is reported there, and the next line is still read.
    fn expect_semicolon(&mut self) -> Result<()> {
        if self.accept(b';') {
            return Ok(());
        }
        let last = self.tokens[self.next.saturating_sub(1)];
        if self.lines.index(last.at) == self.lines.index(self.peek().at) {
            return Err(self.expected("';'"));
        }
        self.check.error(last.at, format!("expected ';' after '{}'", last.spelling(&self.check.shader.names)));
        Ok(())
    }

    fn expect_identifier(&mut self) -> Result<Token> {
        if self.peek().kind == TokenKind::Identifier { Ok(self.advance()) } else { Err(self.expected("a name")) }
    }

    /// Parameters or arguments, with their brackets. `(void)` is an empty list.
    fn list<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect(b'(')?;
        if self.peek_at(1).is(b')') {
            self.accept_keyword(Keyword::Void);
        }
        let mut items = Vec::new();
        while !self.accept(b')') {
            if !items.is_empty() && !self.accept(b',') {
                return Err(self.expected("',' or ')'"));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Counts one level of recursion, until [`Self::leave`] or recovery from an error.
    fn enter(&mut self) -> Result<()> {
        self.context.nesting += 1;
        self.check.diagnostics.check_recursion(self.peek().at, self.context.nesting, &bounds::NESTING)
    }

    fn leave(&mut self) {
        self.context.nesting -= 1;
    }

    /// Reads one statement or declaration, or skips it if it is faulty. Fails only when compilation must stop.
    fn recovering(&mut self, block: &mut Block, item: fn(&mut Self, &mut Block) -> Result<()>) -> Result<()> {
        let (start, context, scope) = (self.next, self.context, self.check.scopes.depth());
        if item(self, block).is_err() {
            self.check.diagnostics.proceed()?;
            self.context = context;
            self.check.scopes.pop_to(scope);
            self.skip_statement(start);
        }
        self.check.diagnostics.proceed()
    }

    /// Moves past the statement that begins at token `start`, judging by its brackets alone.
    fn skip_statement(&mut self, start: usize) {
        let failed = std::mem::replace(&mut self.next, start);
        let (mut braces, mut header_semicolons, mut ends_at_brace) = (0u32, 0, true);
        loop {
            let token = self.peek();
            if token.kind == TokenKind::End || (token.is(b'}') && braces == 0 && self.next > start) {
                return;
            }
            let mut ended = false;
            match token.kind {
                TokenKind::Symbol(b'{') => {
                    // Structures, blocks and `do` loops go on after their braces.
                    if braces == 0 && self.next > start {
                        let before = self.tokens[self.next - 1];
                        ends_at_brace = before.is(b')') || before.kind == TokenKind::Keyword(Keyword::Else);
                    }
                    braces += 1;
                }
                TokenKind::Symbol(b'}') => {
                    braces = braces.saturating_sub(1);
                    ended = braces == 0 && ends_at_brace;
                }
                TokenKind::Keyword(Keyword::For) if braces == 0 => header_semicolons = 2,
                TokenKind::Symbol(b';') if braces == 0 && header_semicolons > 0 => header_semicolons -= 1,
                TokenKind::Symbol(b';') => ended = braces == 0,
                _ => {}
            }
            self.next += 1;
            if ended && self.next >= failed && self.peek().kind != TokenKind::Keyword(Keyword::Else) {
                return;
            }
        }
    }
}
