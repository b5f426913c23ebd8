//! Errors and warnings, and the info log made of them.

use crate::bounds::{self, Recursion};
use crate::source::{Offset, Source};

/// Proof that an error is in the log. Whoever can carry on drops it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reported(());

pub(crate) type Result<T> = std::result::Result<T, Reported>;

struct Message {
    label: &'static str,
    at: Offset,
    text: String,
}

#[derive(Default)]
pub(crate) struct Diagnostics {
    messages: Vec<Message>,
    errors: usize,
    stopped: bool,
    stack: Stack,
}

/// Whose stack the compiler is running on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Stack {
    #[default]
    Callers,
    /// The caller's, and the shader has proved too deep for it.
    Outgrown,
    Own,
}

/// How much of a long line is shown on either side of the caret.
const CONTEXT: usize = 100;

impl Diagnostics {
    pub fn on(stack: Stack) -> Self {
        Self { stack, ..Self::default() }
    }

    pub fn has_outgrown_stack(&self) -> bool {
        self.stack == Stack::Outgrown
    }

    /// Fails if the compiler cannot recurse this deep.
    pub fn check_recursion(&mut self, at: Offset, depth: u32, bound: &Recursion) -> Result<()> {
        if depth <= bound.on_callers_stack {
            Ok(())
        } else if self.stack != Stack::Own {
            self.stack = Stack::Outgrown;
            // This is seen only if the second attempt cannot be made.
            Err(self.fatal(at, format!("{} this deep needs a thread, which the system refused", bound.what)))
        } else if depth > bound.limit {
            Err(self.limit(at, bound.what, bound.limit))
        } else {
            Ok(())
        }
    }

    #[cold]
    pub fn error(&mut self, at: Offset, text: impl Into<String>) -> Reported {
        if !self.stopped {
            self.messages.push(Message { label: "ERROR", at, text: text.into() });
            self.errors += 1;
            self.stopped = self.errors == bounds::MESSAGES;
        }
        Reported(())
    }

    /// An error after which nothing more is compiled.
    #[cold]
    pub fn fatal(&mut self, at: Offset, text: impl Into<String>) -> Reported {
        let reported = self.error(at, text);
        self.stopped = true;
        reported
    }

    /// A fatal error for passing one of the compiler's [`bounds`].
    #[cold]
    pub fn limit(&mut self, at: Offset, what: &str, limit: impl std::fmt::Display) -> Reported {
        self.fatal(at, format!("{what} exceeds the limit of {limit}"))
    }

    #[cold]
    pub fn warning(&mut self, at: Offset, text: impl Into<String>) {
        if !self.stopped && self.messages.len() - self.errors < bounds::MESSAGES {
            self.messages.push(Message { label: "WARNING", at, text: text.into() });
        }
    }

    /// Fails if there has been any error.
    pub fn clean(&self) -> Result<()> {
        if self.errors == 0 { Ok(()) } else { Err(Reported(())) }
    }

    /// Fails if compilation must not go on.
    pub fn proceed(&self) -> Result<()> {
        if self.stopped { Err(Reported(())) } else { Ok(()) }
    }

    pub fn into_log(mut self, source: &Source) -> String {
        self.messages.sort_by_key(|message| message.at);
        let mut log = String::new();
        for Message { label, at, text } in &self.messages {
            let position = source.lines.position(*at);
            log += &format!("{label}: {}:{}: ", position.string, position.line);
            log.extend(text.chars().map(printable));
            log.push('\n');
            let (line, column) = source.line_at(*at);
            quote(&mut log, line, column);
        }
        log
    }
}

fn quote(log: &mut String, line: &str, column: usize) {
    if line.trim().is_empty() {
        return;
    }
    let column = column.min(line.len());
    let start = column.saturating_sub(CONTEXT);
    log.push_str("    ");
    log.extend(line[start..line.len().min(column + CONTEXT)].chars().map(printable));
    log.push_str("\n    ");
    log.extend(line[start..column].chars().map(|c| if c == '\t' { c } else { ' ' }));
    log.push_str("^\n");
}

fn printable(c: char) -> char {
    if c.is_control() && c != '\t' { '?' } else { c }
}
