//! The integer expressions of `#if`, `#elif` and `#line`.

use super::Preprocessor;
use crate::diagnostics::Result;
use crate::token::{Token, TokenKind};
use crate::{BinaryOp, Scalar, bounds, fold, literal};

impl Preprocessor<'_> {
    /// Evaluates the expression at the front of the queue, and leaves the token after it there.
    pub(super) fn evaluate(&mut self) -> Result<i32> {
        self.binary(1, true, 0)
    }

    /// An operand that `&&` or `||` skips is not `live`, and may hold undefined names and divisions by zero.
    fn binary(&mut self, least_precedence: u8, live: bool, depth: u32) -> Result<i32> {
        let mut left = self.unary(live, depth)?;
        loop {
            let token = self.next_expanded()?;
            let op = match token.kind {
                TokenKind::Operator(op) if op != BinaryOp::Xor && op.precedence() >= least_precedence => op,
                _ => {
                    self.queue.push(token);
                    return Ok(left);
                }
            };
            let decided = (op == BinaryOp::And && left == 0) || (op == BinaryOp::Or && left != 0);
            let right = self.binary(op.precedence() + 1, live && !decided, depth + 1)?;
            if live && right == 0 && matches!(op, BinaryOp::Divide | BinaryOp::Remainder) {
                return Err(self.diagnostics.error(token.at, "division by zero"));
            }
            left = fold::scalar_binary(op, Scalar::Int(left), Scalar::Int(right)).to_int();
        }
    }

    fn unary(&mut self, live: bool, depth: u32) -> Result<i32> {
        let token = self.next_expanded()?;
        self.diagnostics.check_recursion(token.at, depth, &bounds::NESTING)?;
        match token.kind {
            TokenKind::Operator(BinaryOp::Add) => self.unary(live, depth + 1),
            TokenKind::Operator(BinaryOp::Subtract) => Ok(self.unary(live, depth + 1)?.wrapping_neg()),
            TokenKind::Symbol(b'~') => Ok(!self.unary(live, depth + 1)?),
            TokenKind::Symbol(b'!') => Ok((self.unary(live, depth + 1)? == 0).into()),
            TokenKind::Symbol(b'(') => {
                let value = self.binary(1, live, depth + 1)?;
                let close = self.next_expanded()?;
                if close.is(b')') { Ok(value) } else { Err(self.expected("')'", close)) }
            }
            _ => self.operand(token, live),
        }
    }

    fn operand(&mut self, token: Token, live: bool) -> Result<i32> {
        let text = self.names.text(token.name);
        match token.kind {
            TokenKind::Number => match literal::parse(text) {
                Ok(Scalar::Float(_)) => Err(self.expected("an integer", token)),
                Ok(value) => Ok(value.to_int()),
                Err(fault) => Err(self.diagnostics.error(token.at, format!("'{text}' {fault}"))),
            },
            TokenKind::Identifier if text == "defined" => self.defined().map(i32::from),
            TokenKind::Identifier if live => {
                let message =
                    format!("'{text}' is not a macro; GLSL ES does not take it for 0, so test 'defined({text})'");
                Err(self.diagnostics.error(token.at, message))
            }
            TokenKind::Identifier => Ok(0),
            _ => Err(self.expected("an integer expression", token)),
        }
    }

    fn defined(&mut self) -> Result<bool> {
        let first = self.next_unexpanded()?;
        let name = if first.is(b'(') { self.next_unexpanded()? } else { first };
        if name.kind != TokenKind::Identifier {
            return Err(self.expected("the name of a macro", name));
        }
        if first.is(b'(') {
            let close = self.next_unexpanded()?;
            if !close.is(b')') {
                return Err(self.expected("')'", close));
            }
        }
        Ok(self.is_defined(name.name))
    }
}
