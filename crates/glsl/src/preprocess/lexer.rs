//! Splits the cleaned text into tokens.

use crate::diagnostics::{Diagnostics, Result};
use crate::source::Offset;
use crate::token::{Token, TokenKind};
use crate::{BinaryOp, Names, bounds};

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn offset(&self) -> Offset {
        self.at as Offset
    }

    pub fn next(&mut self, names: &mut Names, diagnostics: &mut Diagnostics) -> Result<Token> {
        let before = self.at;
        self.skip_blanks(diagnostics)?;
        let start = self.at;
        let rest = &self.text.as_bytes()[start..];
        let (kind, length) = match rest {
            [] => (TokenKind::End, 0),
            [b'\n', ..] => (TokenKind::Newline, 1),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                (TokenKind::Identifier, rest.iter().position(|&byte| !is_word(byte)).unwrap_or(rest.len()))
            }
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (TokenKind::Number, number_length(rest)),
            _ => punctuation(rest),
        };
        self.at += length;
        let mut token = Token { spaced: start > before, ..Token::new(kind, start as Offset) };
        if matches!(kind, TokenKind::Identifier | TokenKind::Number) {
            if length > bounds::TOKEN_LENGTH {
                return Err(diagnostics.limit(token.at, "the length of a name or number", bounds::TOKEN_LENGTH));
            }
            token.name = names.intern(&self.text[start..self.at]);
        }
        Ok(token)
    }

    fn skip_blanks(&mut self, diagnostics: &mut Diagnostics) -> Result<()> {
        loop {
            self.at += match self.text.as_bytes()[self.at..] {
                [b' ' | b'\t' | 0x0b | 0x0c, ..] => 1,
                [b'/', b'/', ..] => self.text[self.at..].find('\n').unwrap_or(self.text.len() - self.at),
                [b'/', b'*', ..] => match self.text[self.at + 2..].find("*/") {
                    Some(length) => length + 4,
                    None => return Err(diagnostics.fatal(self.offset(), "this comment is never closed")),
                },
                _ => return Ok(()),
            };
        }
    }
}

fn is_word(byte: u8) -> bool {
    static TABLE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}

/// Takes letters too, so that `1xyz` is one bad number and not a number and a name.
fn number_length(text: &[u8]) -> usize {
    let hexadecimal = matches!(text, [b'0', b'x' | b'X', ..]);
    let continues = |index: usize| match text[index] {
        b'+' | b'-' => !hexadecimal && matches!(text[index - 1], b'e' | b'E'),
        byte => is_word(byte) || byte == b'.',
    };
    (1..text.len()).find(|&index| !continues(index)).unwrap_or(text.len())
}

fn punctuation(text: &[u8]) -> (TokenKind, usize) {
    let (op, length) = match text {
        [b'+', b'+', ..] => return (TokenKind::Increment, 2),
        [b'-', b'-', ..] => return (TokenKind::Decrement, 2),
        [b'<', b'<', ..] => (BinaryOp::ShiftLeft, 2),
        [b'>', b'>', ..] => (BinaryOp::ShiftRight, 2),
        [b'<', b'=', ..] => return (TokenKind::Operator(BinaryOp::LessEqual), 2),
        [b'>', b'=', ..] => return (TokenKind::Operator(BinaryOp::GreaterEqual), 2),
        [b'=', b'=', ..] => return (TokenKind::Operator(BinaryOp::Equal), 2),
        [b'!', b'=', ..] => return (TokenKind::Operator(BinaryOp::NotEqual), 2),
        [b'&', b'&', ..] => return (TokenKind::Operator(BinaryOp::And), 2),
        [b'|', b'|', ..] => return (TokenKind::Operator(BinaryOp::Or), 2),
        [b'^', b'^', ..] => return (TokenKind::Operator(BinaryOp::Xor), 2),
        [b'<', ..] => return (TokenKind::Operator(BinaryOp::Less), 1),
        [b'>', ..] => return (TokenKind::Operator(BinaryOp::Greater), 1),
        [b'=', ..] => return (TokenKind::Assign(None), 1),
        [b'+', ..] => (BinaryOp::Add, 1),
        [b'-', ..] => (BinaryOp::Subtract, 1),
        [b'*', ..] => (BinaryOp::Multiply, 1),
        [b'/', ..] => (BinaryOp::Divide, 1),
        [b'%', ..] => (BinaryOp::Remainder, 1),
        [b'&', ..] => (BinaryOp::BitAnd, 1),
        [b'|', ..] => (BinaryOp::BitOr, 1),
        [b'^', ..] => (BinaryOp::BitXor, 1),
        _ => return (TokenKind::Symbol(text[0]), 1),
    };
    if text.get(length) == Some(&b'=') {
        (TokenKind::Assign(Some(op)), length + 1)
    } else {
        (TokenKind::Operator(op), length)
    }
}
