//! The preprocessor: text in, the tokens of the language proper out.

mod condition;
mod directives;
mod lexer;
mod macros;

use directives::{Conditional, Preamble};
use lexer::Lexer;
use macros::MacroSlot;

use crate::diagnostics::{Diagnostics, Reported, Result};
use crate::language::Language;
use crate::source::{Lines, Source};
use crate::token::{Token, TokenKind};
use crate::{Extensions, Names, Options, Stage, Version};

pub(crate) struct Preprocessed {
    /// Ends with [`TokenKind::End`].
    pub tokens: Vec<Token>,
    pub names: Names,
    pub language: Language,
}

struct Preprocessor<'a> {
    lexer: Lexer<'a>,
    lines: &'a mut Lines,
    options: &'a Options,
    diagnostics: &'a mut Diagnostics,
    names: Names,
    language: Language,
    output: Vec<Token>,
    /// Indexed by name, and filled as names appear.
    macros: Vec<MacroSlot>,
    /// Tokens to read before the lexer's, last first.
    queue: Vec<Token>,
    expanded_tokens: usize,
    nesting: u32,
    conditionals: Vec<Conditional>,
    preamble: Preamble,
    at_line_start: bool,
    /// Something other than white space and comments has been read.
    started: bool,
}

pub(crate) fn preprocess(
    source: &mut Source,
    stage: Stage,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Result<Preprocessed> {
    let mut preprocessor = Preprocessor {
        lexer: Lexer::new(&source.text),
        lines: &mut source.lines,
        options,
        diagnostics,
        names: Names::new(),
        language: Language {
            stage,
            version: Version::Es100,
            extensions: Extensions::empty(),
            warned: Extensions::empty(),
            multisample_samplers: options.multisample_samplers,
            all_invariant: false,
        },
        output: Vec::with_capacity(source.text.len() / 3),
        macros: Vec::with_capacity(64),
        queue: Vec::new(),
        expanded_tokens: 0,
        nesting: 0,
        conditionals: Vec::new(),
        preamble: Preamble::default(),
        at_line_start: true,
        started: false,
    };
    preprocessor.run()?;
    let Preprocessor { output, names, language, .. } = preprocessor;
    Ok(Preprocessed { tokens: output, names, language })
}

impl Preprocessor<'_> {
    fn run(&mut self) -> Result<()> {
        loop {
            let token = self.next_expanded()?;
            if token.kind == TokenKind::End {
                // Messages about a missing ending point at the last thing written, not at blank lines after it.
                self.output.push(Token { at: self.output.last().map_or(0, |last| last.at), ..token });
                break;
            }
            self.output.push(token);
        }
        if let Some(open) = self.conditionals.last() {
            self.diagnostics.error(open.at, "this conditional has no #endif");
        }
        self.diagnostics.clean()
    }

    fn lex(&mut self) -> Result<Token> {
        self.lexer.next(&mut self.names, self.diagnostics)
    }

    /// The next token of the text that is neither part of a directive nor skipped by one.
    #[inline(always)]
    fn next_from_text(&mut self) -> Result<Token> {
        loop {
            let token = self.lex()?;
            match token.kind {
                TokenKind::Newline => self.at_line_start = true,
                TokenKind::End => return Ok(token),
                TokenKind::Symbol(b'#') if self.at_line_start => {
                    self.directive()?;
                    self.started = true;
                }
                _ => {
                    self.at_line_start = false;
                    self.started = true;
                    if !self.is_skipping() {
                        return Ok(token);
                    }
                }
            }
        }
    }

    fn expected(&mut self, what: &str, found: Token) -> Reported {
        self.diagnostics.error(found.at, format!("expected {what}, found {}", found.describe(&self.names)))
    }
}
