//! Tokens, which the preprocessor and the parser share.

use std::mem::discriminant;

use crate::keywords::Keyword;
use crate::source::{FOREIGN, Offset};
use crate::{BinaryOp, Name, Names};

#[derive(Clone, Copy, Debug, Eq)]
pub(crate) enum TokenKind {
    Identifier,
    /// What an identifier may become after preprocessing.
    Keyword(Keyword),
    /// Anything that starts like a number; its spelling is checked when its value is needed.
    Number,
    Operator(BinaryOp),
    Assign(Option<BinaryOp>),
    Increment,
    Decrement,
    /// Any other single character, whether or not the language has a use for it.
    Symbol(u8),
    Newline,
    /// In the preprocessor's queue: the expansion of the macro `name` ends here.
    MacroEnd,
    End,
}

/// Nearly every comparison is with a constant, and comes down to one byte if it is inlined. The derived one is not.
impl PartialEq for TokenKind {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Keyword(a), Self::Keyword(b)) => a == b,
            (Self::Operator(a), Self::Operator(b)) => a == b,
            (Self::Assign(a), Self::Assign(b)) => a == b,
            (Self::Symbol(a), Self::Symbol(b)) => a == b,
            _ => discriminant(self) == discriminant(other),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: TokenKind,
    /// The spelling of an identifier, keyword or number.
    pub name: Name,
    pub at: Offset,
    /// White space or a comment comes before it.
    pub spaced: bool,
    /// It named a macro within that macro's own expansion, so it is never expanded.
    pub inert: bool,
}

impl Token {
    pub fn new(kind: TokenKind, at: Offset) -> Self {
        Self { kind, name: Name::EMPTY, at, spaced: false, inert: false }
    }

    pub fn is(&self, symbol: u8) -> bool {
        matches!(self.kind, TokenKind::Symbol(own) if own == symbol)
    }

    pub fn ends_line(&self) -> bool {
        matches!(self.kind, TokenKind::Newline | TokenKind::End)
    }

    pub fn spelling(&self, names: &Names) -> String {
        match self.kind {
            TokenKind::Operator(op) => op.symbol().to_owned(),
            TokenKind::Assign(op) => format!("{}=", op.map_or("", BinaryOp::symbol)),
            TokenKind::Increment => "++".to_owned(),
            TokenKind::Decrement => "--".to_owned(),
            TokenKind::Symbol(byte) => char::from(byte).to_string(),
            _ => names.text(self.name).to_owned(),
        }
    }

    /// The token as a message refers to it.
    pub fn describe(&self, names: &Names) -> String {
        match self.kind {
            TokenKind::Newline => "the end of the line".to_owned(),
            TokenKind::End => "the end of the source".to_owned(),
            TokenKind::Symbol(FOREIGN) => "a character outside ASCII, which only a comment may hold".to_owned(),
            TokenKind::Symbol(byte) if byte.is_ascii_control() => format!("the control character {byte:#04x}"),
            TokenKind::Keyword(Keyword::Reserved) => format!("the reserved word '{}'", self.spelling(names)),
            TokenKind::Keyword(_) => format!("the keyword '{}'", self.spelling(names)),
            _ => format!("'{}'", self.spelling(names)),
        }
    }
}

impl BinaryOp {
    /// The operator as GLSL spells it.
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::BitAnd => "&",
            Self::BitOr => "|",
            Self::BitXor => "^",
            Self::Less => "<",
            Self::LessEqual => "<=",
            Self::Greater => ">",
            Self::GreaterEqual => ">=",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::And => "&&",
            Self::Or => "||",
            Self::Xor => "^^",
        }
    }

    /// Higher binds tighter; the lowest is 1.
    pub(crate) fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::Xor => 2,
            Self::And => 3,
            Self::BitOr => 4,
            Self::BitXor => 5,
            Self::BitAnd => 6,
            Self::Equal | Self::NotEqual => 7,
            Self::Less | Self::LessEqual | Self::Greater | Self::GreaterEqual => 8,
            Self::ShiftLeft | Self::ShiftRight => 9,
            Self::Add | Self::Subtract => 10,
            Self::Multiply | Self::Divide | Self::Remainder => 11,
        }
    }
}
