//! Defining and expanding macros.

use std::rc::Rc;

use super::Preprocessor;
use crate::diagnostics::Result;
use crate::token::{Token, TokenKind};
use crate::{Extensions, Name, bounds};

#[derive(Clone)]
pub(super) struct MacroSlot {
    definition: Definition,
    /// Its expansion is being read, so it does not expand again.
    busy: bool,
}

#[derive(Clone)]
enum Definition {
    None,
    Line,
    File,
    Predefined(i32),
    User(Rc<Macro>),
}

struct Macro {
    /// `None` if it is used without brackets.
    parameters: Option<Vec<Name>>,
    /// Each token, and which parameter it names.
    body: Vec<(Token, Option<usize>)>,
}

impl Macro {
    fn is_same_as(&self, other: &Self) -> bool {
        let key = |(token, _): &(Token, _)| (token.kind, token.name, token.spaced);
        self.parameters == other.parameters && self.body.iter().map(key).eq(other.body.iter().map(key))
    }
}

impl Preprocessor<'_> {
    #[inline(always)]
    fn slot(&mut self, name: Name) -> &mut MacroSlot {
        if self.macros.len() <= name.index() {
            self.add_slots(name);
        }
        &mut self.macros[name.index()]
    }

    #[inline(never)]
    fn add_slots(&mut self, name: Name) {
        while self.macros.len() <= name.index() {
            let definition = self.predefined(self.names.text_at(self.macros.len()));
            self.macros.push(MacroSlot { definition, busy: false });
        }
    }

    fn predefined(&self, name: &str) -> Definition {
        match name {
            "__LINE__" => Definition::Line,
            "__FILE__" => Definition::File,
            "__VERSION__" => Definition::Predefined(self.language.version.number().into()),
            "GL_ES" | "GL_FRAGMENT_PRECISION_HIGH" => Definition::Predefined(1),
            _ if name.starts_with("GL_") => {
                let supported = self.options.extensions & Extensions::written_for(self.language.version);
                match Extensions::named(name) {
                    Some(extension) if supported.contains(extension) => Definition::Predefined(1),
                    _ => Definition::None,
                }
            }
            _ => Definition::None,
        }
    }

    pub(super) fn is_defined(&mut self, name: Name) -> bool {
        !matches!(self.slot(name).definition, Definition::None)
    }

    /// Checks that a token names something that may be defined and undefined.
    fn macro_name(&mut self, token: Token) -> Result<Name> {
        if token.kind != TokenKind::Identifier {
            return Err(self.expected("the name of a macro", token));
        }
        let predefined = !matches!(self.slot(token.name).definition, Definition::None | Definition::User(_));
        let text = self.names.text(token.name);
        if predefined || text == "defined" || text.starts_with("GL_") {
            return Err(self.diagnostics.error(token.at, format!("the macro name '{text}' is reserved")));
        }
        Ok(token.name)
    }

    /// `line` is what follows `#define`, up to and including the line's end.
    pub(super) fn define(&mut self, line: &[Token]) -> Result<()> {
        let name = self.macro_name(line[0])?;
        let mut rest = &line[1..];
        let parameters = if rest[0].is(b'(') && !rest[0].spaced { Some(self.parameters(&mut rest)?) } else { None };
        let parameter = |token: &Token| parameters.as_ref()?.iter().position(|&name| name == token.name);
        let mut body: Vec<_> = rest[..rest.len() - 1].iter().map(|token| (*token, parameter(token))).collect();
        if let Some((first, _)) = body.first_mut() {
            first.spaced = false;
        }
        let new = Macro { parameters, body };
        if matches!(&self.slot(name).definition, Definition::User(old) if !old.is_same_as(&new)) {
            let message = format!("the macro '{}' is already defined differently", self.names.text(name));
            return Err(self.diagnostics.error(line[0].at, message));
        }
        self.slot(name).definition = Definition::User(Rc::new(new));
        Ok(())
    }

    /// Reads a bracketed list of parameters off the front of `rest`.
    fn parameters(&mut self, rest: &mut &[Token]) -> Result<Vec<Name>> {
        let mut parameters = Vec::new();
        if rest[1].is(b')') {
            *rest = &rest[2..];
            return Ok(parameters);
        }
        loop {
            let parameter = rest[1];
            if parameter.kind != TokenKind::Identifier {
                return Err(self.expected("the name of a parameter", parameter));
            }
            if parameters.contains(&parameter.name) {
                return Err(self.diagnostics.error(parameter.at, "the macro already has a parameter of this name"));
            }
            if parameters.len() == bounds::MACRO_PARAMETERS {
                let what = "the number of macro parameters";
                return Err(self.diagnostics.limit(parameter.at, what, bounds::MACRO_PARAMETERS));
            }
            parameters.push(parameter.name);
            *rest = &rest[2..];
            if rest[0].is(b')') {
                *rest = &rest[1..];
                return Ok(parameters);
            } else if !rest[0].is(b',') {
                return Err(self.expected("',' or ')'", rest[0]));
            }
        }
    }

    pub(super) fn undefine(&mut self, token: Token) -> Result<()> {
        let name = self.macro_name(token)?;
        self.slot(name).definition = Definition::None;
        Ok(())
    }

    #[inline(always)]
    pub(super) fn next_unexpanded(&mut self) -> Result<Token> {
        loop {
            match self.queue.pop() {
                Some(token) if token.kind == TokenKind::MacroEnd => self.slot(token.name).busy = false,
                Some(token) => return Ok(token),
                None => return self.next_from_text(),
            }
        }
    }

    /// Drops what is left of a directive's line after an error in it.
    pub(super) fn clear_queue(&mut self) {
        while let Some(token) = self.queue.pop() {
            if token.kind == TokenKind::MacroEnd {
                self.slot(token.name).busy = false;
            }
        }
    }

    pub(super) fn next_expanded(&mut self) -> Result<Token> {
        loop {
            let token = self.next_unexpanded()?;
            if token.kind != TokenKind::Identifier || token.inert {
                return Ok(token);
            }
            let slot = self.slot(token.name);
            let value = match &slot.definition {
                Definition::None => return Ok(token),
                Definition::User(_) if slot.busy => return Ok(Token { inert: true, ..token }),
                Definition::User(definition) => {
                    let definition = Rc::clone(definition);
                    if self.expand(token, &definition)? {
                        continue;
                    }
                    return Ok(token);
                }
                Definition::Line => self.lines.position(token.at).line,
                Definition::File => self.lines.position(token.at).string,
                &Definition::Predefined(value) => value,
            };
            let name = self.names.intern(&value.cast_unsigned().to_string());
            return Ok(Token { kind: TokenKind::Number, name, ..token });
        }
    }

    /// Queues the replacement of a macro. False if it takes arguments and is not followed by any.
    fn expand(&mut self, call: Token, definition: &Macro) -> Result<bool> {
        let mut at = call.at;
        let mut arguments = Vec::new();
        if let Some(parameters) = &definition.parameters {
            let next = self.next_unexpanded()?;
            if !next.is(b'(') {
                self.queue.push(next);
                return Ok(false);
            }
            let close = self.read_arguments(call, parameters.len(), &mut arguments)?;
            for argument in &mut arguments {
                self.expand_argument(call, argument)?;
            }
            // `__LINE__` in the body is the line on which the call ends.
            if self.lines.index(close.at) != self.lines.index(at) {
                at = close.at;
            }
        }
        self.queue.push(Token { kind: TokenKind::MacroEnd, ..call });
        self.slot(call.name).busy = true;
        self.spend(call, definition.body.len() + 1)?;
        for &(token, parameter) in definition.body.iter().rev() {
            match parameter {
                Some(index) => {
                    self.spend(call, arguments[index].len())?;
                    self.queue.extend(arguments[index].iter().rev());
                }
                None => self.queue.push(Token { at, ..token }),
            }
        }
        Ok(true)
    }

    /// Reads up to the closing bracket, and returns it.
    fn read_arguments(&mut self, call: Token, expected: usize, arguments: &mut Vec<Vec<Token>>) -> Result<Token> {
        let mut argument = Vec::new();
        let mut depth = 0u32;
        let close = loop {
            let mut token = self.next_unexpanded()?;
            self.spend(call, 1)?;
            match token.kind {
                TokenKind::End | TokenKind::Newline => {
                    let message = format!("the call of the macro '{}' has no ')'", self.names.text(call.name));
                    return Err(self.diagnostics.error(call.at, message));
                }
                TokenKind::Symbol(b')') if depth == 0 => break token,
                TokenKind::Symbol(b',') if depth == 0 => {
                    arguments.push(std::mem::take(&mut argument));
                    continue;
                }
                TokenKind::Symbol(b'(') => depth += 1,
                TokenKind::Symbol(b')') => depth -= 1,
                TokenKind::Identifier => token.inert |= self.slot(token.name).busy,
                _ => {}
            }
            argument.push(token);
        };
        if expected > 0 || !argument.is_empty() || !arguments.is_empty() {
            arguments.push(argument);
        }
        if arguments.len() != expected {
            let name = self.names.text(call.name);
            let message = format!("the macro '{name}' takes {expected} argument(s), not {}", arguments.len());
            return Err(self.diagnostics.error(call.at, message));
        }
        Ok(close)
    }

    fn expand_argument(&mut self, call: Token, argument: &mut Vec<Token>) -> Result<()> {
        self.diagnostics.check_recursion(call.at, self.nesting + 1, &bounds::MACRO_NESTING)?;
        self.nesting += 1;
        self.queue.push(Token::new(TokenKind::End, call.at));
        self.queue.extend(argument.drain(..).rev());
        loop {
            let token = self.next_expanded()?;
            if token.kind == TokenKind::End {
                self.nesting -= 1;
                return Ok(());
            }
            argument.push(token);
        }
    }

    fn spend(&mut self, call: Token, tokens: usize) -> Result<()> {
        self.expanded_tokens += tokens;
        if self.expanded_tokens > bounds::EXPANDED_TOKENS {
            return Err(self.diagnostics.limit(
                call.at,
                "the number of tokens from macro expansion",
                bounds::EXPANDED_TOKENS,
            ));
        }
        Ok(())
    }
}
