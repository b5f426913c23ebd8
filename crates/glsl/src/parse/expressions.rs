//! Expressions.

use super::Parser;
use crate::check::Value;
use crate::diagnostics::Result;
use crate::keywords::Keyword;
use crate::token::{Token, TokenKind};
use crate::{BinaryOp, Scalar, Type, UnaryOp};

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<Value> {
        let mut left = self.assignment()?;
        while self.peek().is(b',') {
            let at = self.advance().at;
            let right = self.assignment()?;
            left = self.check.sequence(at, left, right)?;
        }
        Ok(left)
    }

    /// An expression without a comma operator at its top.
    pub(super) fn assignment(&mut self) -> Result<Value> {
        self.enter()?;
        let mut value = self.binary(1)?;
        let Token { kind, at, .. } = self.peek();
        match kind {
            TokenKind::Assign(op) => {
                self.advance();
                let assigned = self.assignment()?;
                value = self.check.assign(at, op, value, assigned)?;
            }
            TokenKind::Symbol(b'?') => value = self.conditional(value)?,
            _ => {}
        }
        self.leave();
        Ok(value)
    }

    fn conditional(&mut self, condition: Value) -> Result<Value> {
        let at = self.advance().at;
        let accept = self.expression()?;
        self.expect(b':')?;
        let reject = self.assignment()?;
        self.check.conditional(at, condition, accept, reject)
    }

    fn binary(&mut self, least_precedence: u8) -> Result<Value> {
        let mut left = self.unary()?;
        while let Token { kind: TokenKind::Operator(op), at, .. } = self.peek()
            && op.precedence() >= least_precedence
        {
            self.advance();
            self.enter()?;
            let right = self.binary(op.precedence() + 1)?;
            self.leave();
            left = self.check.binary(at, op, left, right)?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<Value> {
        match self.peek().kind {
            TokenKind::Increment
            | TokenKind::Decrement
            | TokenKind::Operator(BinaryOp::Add | BinaryOp::Subtract)
            | TokenKind::Symbol(b'!' | b'~') => self.prefixed(),
            _ => {
                let primary = self.primary()?;
                self.postfixes(primary)
            }
        }
    }

    fn prefixed(&mut self) -> Result<Value> {
        let Token { kind, at, .. } = self.advance();
        self.enter()?;
        let operand = self.unary()?;
        self.leave();
        match kind {
            TokenKind::Increment => self.check.step(at, BinaryOp::Add, operand, false),
            TokenKind::Decrement => self.check.step(at, BinaryOp::Subtract, operand, false),
            TokenKind::Operator(BinaryOp::Add) => self.check.plus(at, operand),
            TokenKind::Operator(_) => self.check.unary(at, UnaryOp::Negate, operand),
            TokenKind::Symbol(b'!') => self.check.unary(at, UnaryOp::Not, operand),
            _ => self.check.unary(at, UnaryOp::Complement, operand),
        }
    }

    fn postfixes(&mut self, mut value: Value) -> Result<Value> {
        loop {
            let at = self.peek().at;
            value = if self.accept(b'[') {
                let index = self.expression()?;
                self.expect(b']')?;
                self.check.index(at, value, index)
            } else if self.accept(b'.') {
                self.selection(value)
            } else if self.accept_kind(TokenKind::Increment) {
                self.check.step(at, BinaryOp::Add, value, true)
            } else if self.accept_kind(TokenKind::Decrement) {
                self.check.step(at, BinaryOp::Subtract, value, true)
            } else {
                return self.check.check_whole(at, value).map(|()| value);
            }?;
        }
    }

    fn selection(&mut self, base: Value) -> Result<Value> {
        let Token { at, name, .. } = self.expect_identifier()?;
        if self.accept(b'(') {
            self.expect(b')')?;
            return self.check.method(at, base, name);
        }
        self.check.select(at, base, name)
    }

    fn primary(&mut self) -> Result<Value> {
        if self.accept(b'(') {
            let value = self.expression()?;
            self.expect(b')').map(|()| value)
        } else if self.named_type(self.peek()).is_some() {
            self.constructor()
        } else if self.peek().kind == TokenKind::Identifier && self.peek_at(1).is(b'(') {
            let Token { at, name, .. } = self.advance();
            let mut arguments = self.list(Self::assignment)?;
            self.check.call(at, name, &mut arguments, self.context.in_control_flow)
        } else {
            self.leaf()
        }
    }

    fn leaf(&mut self) -> Result<Value> {
        let Token { kind, at, name, .. } = self.peek();
        let value = match kind {
            TokenKind::Identifier => self.check.identifier(at, name),
            TokenKind::Number => self.check.number(at, name),
            TokenKind::Keyword(Keyword::Bool(value)) => {
                self.check.add_constant(at, &[Scalar::Bool(value)], Type::BOOL, None)
            }
            _ => return Err(self.expected("an expression")),
        };
        self.advance();
        value
    }

    fn constructor(&mut self) -> Result<Value> {
        let specifier = self.type_specifier()?;
        let arguments = self.list(Self::assignment)?;
        self.check.construct(&specifier, arguments)
    }
}
