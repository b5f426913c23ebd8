//! The lines that start with `#`.
//!
//! Each handler gets the rest of its line, whose last token is always the line's end.

use super::Preprocessor;
use crate::diagnostics::Result;
use crate::source::{Offset, Position};
use crate::token::{Token, TokenKind};
use crate::{Extensions, Stage, Version, feature};

/// An `#if` whose `#endif` is still to come.
pub(super) struct Conditional {
    pub at: Offset,
    state: Branch,
    /// It is itself inside a skipped group, so only its nesting matters.
    buried: bool,
    has_else: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Seeking,
    Taken,
    Finished,
}

/// What the output so far consists of, which decides whether a late `#extension` is tolerated.
#[derive(Default)]
pub(super) struct Preamble {
    scanned: usize,
    in_precision: bool,
    has_declarations: bool,
    open_braces: i32,
}

impl Preprocessor<'_> {
    pub(super) fn is_skipping(&self) -> bool {
        self.conditionals.last().is_some_and(|conditional| conditional.state != Branch::Taken)
    }

    /// Reads and obeys one directive. A faulty one is logged and passed over.
    pub(super) fn directive(&mut self) -> Result<()> {
        let mut line = vec![self.lex()?];
        while !line[line.len() - 1].ends_line() {
            line.push(self.lex()?);
        }
        let last = line.len() - 1;
        line[last].kind = TokenKind::Newline;
        if last > 0 && self.dispatch(line[0], &line[1..]).is_err() {
            self.clear_queue();
            self.nesting = 0;
        }
        self.diagnostics.proceed()
    }

    fn dispatch(&mut self, word: Token, rest: &[Token]) -> Result<()> {
        match self.names.text(word.name) {
            "if" => self.open(word, |this| this.condition(rest)),
            "ifdef" => self.open(word, |this| this.tested_macro(rest)),
            "ifndef" => self.open(word, |this| this.tested_macro(rest).map(|defined| !defined)),
            "elif" => self.alternative(word, false, rest),
            "else" => self.alternative(word, true, rest),
            "endif" => match self.conditionals.pop() {
                Some(closed) if closed.buried => Ok(()),
                Some(_) => self.expect_line_end(rest[0]),
                None => Err(self.diagnostics.error(word.at, "#endif without #if")),
            },
            _ if self.is_skipping() => Ok(()),
            "define" => self.define(rest),
            "undef" => self.undefine(rest[0]).and_then(|()| self.expect_line_end(rest[1])),
            "version" => self.version(word, rest),
            "extension" => self.extension(word, rest),
            "line" => self.line(rest),
            "pragma" => self.pragma(word, rest),
            "error" => Err(self.diagnostics.error(word.at, format!("#error {}", self.spell(rest)))),
            _ => Err(self.expected("a directive", word)),
        }
    }

    fn spell(&self, line: &[Token]) -> String {
        let mut text = String::new();
        for token in &line[..line.len() - 1] {
            if token.spaced && !text.is_empty() {
                text.push(' ');
            }
            text += &token.spelling(&self.names);
        }
        text
    }

    fn expect_line_end(&mut self, token: Token) -> Result<()> {
        if token.ends_line() { Ok(()) } else { Err(self.expected("the end of the directive", token)) }
    }

    fn open(&mut self, word: Token, test: impl FnOnce(&mut Self) -> Result<bool>) -> Result<()> {
        let buried = self.is_skipping();
        let taken = if buried { Ok(false) } else { test(self) };
        let state = match taken {
            Ok(true) => Branch::Taken,
            Ok(false) if !buried => Branch::Seeking,
            _ => Branch::Finished,
        };
        self.conditionals.push(Conditional { at: word.at, state, buried, has_else: false });
        taken.map(drop)
    }

    fn alternative(&mut self, word: Token, is_else: bool, rest: &[Token]) -> Result<()> {
        let directive = if is_else { "#else" } else { "#elif" };
        let Some(index) = self.conditionals.len().checked_sub(1) else {
            return Err(self.diagnostics.error(word.at, format!("{directive} without #if")));
        };
        let Conditional { state, buried, has_else, .. } = self.conditionals[index];
        if has_else {
            return Err(self.diagnostics.error(word.at, format!("{directive} after #else")));
        }
        self.conditionals[index].has_else = is_else;
        self.conditionals[index].state = match state {
            Branch::Seeking if is_else || self.condition(rest)? => Branch::Taken,
            Branch::Seeking => Branch::Seeking,
            Branch::Taken | Branch::Finished => Branch::Finished,
        };
        if is_else && !buried { self.expect_line_end(rest[0]) } else { Ok(()) }
    }

    fn condition(&mut self, rest: &[Token]) -> Result<bool> {
        self.queue.extend(rest.iter().rev());
        let value = self.evaluate()?;
        let next = self.next_expanded()?;
        self.expect_line_end(next)?;
        Ok(value != 0)
    }

    fn tested_macro(&mut self, rest: &[Token]) -> Result<bool> {
        if rest[0].kind != TokenKind::Identifier {
            return Err(self.expected("the name of a macro", rest[0]));
        }
        self.expect_line_end(rest[1])?;
        Ok(self.is_defined(rest[0].name))
    }

    fn version(&mut self, word: Token, rest: &[Token]) -> Result<()> {
        if self.started {
            return Err(self.diagnostics.fatal(word.at, "#version must come before everything but comments"));
        }
        let known = Version::ALL.into_iter().filter(|&version| version <= self.options.max_version);
        let written = self.spell(rest);
        let Some(version) = known.clone().find(|version| version.directive() == written) else {
            let known: Vec<_> = known.map(|version| format!("'#version {}'", version.directive())).collect();
            return Err(self
                .diagnostics
                .fatal(rest[0].at, format!("version '{written}' is not supported; use {}", known.join(" or "))));
        };
        self.language.version = version;
        Ok(())
    }

    fn extension(&mut self, word: Token, rest: &[Token]) -> Result<()> {
        if rest[0].kind != TokenKind::Identifier {
            return Err(self.expected("the name of an extension", rest[0]));
        } else if !rest[1].is(b':') {
            return Err(self.expected("':'", rest[1]));
        } else if !matches!(self.names.text(rest[2].name), "require" | "enable" | "warn" | "disable") {
            return Err(self.expected("'require', 'enable', 'warn' or 'disable'", rest[2]));
        }
        self.expect_line_end(rest[3])?;
        self.check_extension_place(word)?;
        let (name, behavior) = (self.names.text(rest[0].name), self.names.text(rest[2].name));
        let supported = self.options.extensions & Extensions::accepted_in(self.language.version);
        let extensions = match Extensions::named(name).filter(|&extension| supported.contains(extension)) {
            Some(pack @ Extensions::ANDROID_EXTENSION_PACK_ES31A) => pack | feature::EXTENSION_PACK,
            Some(extension) => extension,
            _ if name == "all" && matches!(behavior, "warn" | "disable") => supported,
            _ if name == "all" => return Err(self.expected("'warn' or 'disable' for 'all'", rest[2])),
            _ => {
                let message = format!("the extension '{name}' is not supported");
                if behavior == "require" {
                    return Err(self.diagnostics.error(rest[0].at, message));
                }
                self.diagnostics.warning(rest[0].at, message);
                return Ok(());
            }
        };
        self.language.extensions.set(extensions, behavior != "disable");
        self.language.warned.set(extensions, behavior == "warn");
        Ok(())
    }

    fn check_extension_place(&mut self, word: Token) -> Result<()> {
        let preamble = &mut self.preamble;
        for token in &self.output[preamble.scanned..] {
            preamble.in_precision |= self.names.text(token.name) == "precision";
            preamble.has_declarations |= !preamble.in_precision;
            preamble.in_precision &= !token.is(b';');
            preamble.open_braces += i32::from(token.is(b'{')) - i32::from(token.is(b'}'));
        }
        preamble.scanned = self.output.len();
        let message = "#extension must come before all declarations";
        if preamble.open_braces > 0
            || (preamble.has_declarations && !self.language.has(feature::LATE_EXTENSION_DIRECTIVES))
        {
            return Err(self.diagnostics.error(word.at, message));
        } else if !self.output.is_empty() {
            self.diagnostics.warning(word.at, message);
        }
        Ok(())
    }

    fn line(&mut self, rest: &[Token]) -> Result<()> {
        self.queue.extend(rest.iter().rev());
        let mut position = Position { line: self.evaluate()?, ..self.lines.position(rest[0].at) };
        let mut next = self.next_expanded()?;
        if !next.ends_line() {
            self.queue.push(next);
            position.string = self.evaluate()?;
            next = self.next_expanded()?;
        }
        self.expect_line_end(next)?;
        self.lines.renumber(self.lexer.offset(), position);
        Ok(())
    }

    /// `optimize` and `debug` change nothing here, and unknown pragmas are to be ignored.
    fn pragma(&mut self, word: Token, rest: &[Token]) -> Result<()> {
        if self.spell(rest).replace(' ', "") == "STDGLinvariant(all)" {
            if !self.language.has(feature::INVARIANT_FRAGMENT_OUTPUTS_BY_PRAGMA)
                && self.language.stage == Stage::Fragment
            {
                return Err(self.diagnostics.error(word.at, "a fragment shader cannot make all its outputs invariant"));
            }
            self.language.all_invariant = true;
        }
        Ok(())
    }
}
