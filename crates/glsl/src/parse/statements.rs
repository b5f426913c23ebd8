//! Statements, and the rules on where each may stand.

use foldhash::HashSet;

use super::Parser;
use crate::check::Value;
use crate::diagnostics::Result;
use crate::keywords::Keyword;
use crate::token::TokenKind;
use crate::{Block, Branch, NESTED_BRANCHES, Scalar, Stage, Statement, SwitchCase, Type, bounds};

impl Parser<'_> {
    /// `{ ... }`, in the scope that is open.
    pub(super) fn braced_statements(&mut self, block: &mut Block) -> Result<()> {
        self.expect(b'{')?;
        while !self.at_closing_brace()? {
            self.recovering(block, Self::statement)?;
        }
        Ok(())
    }

    fn at_closing_brace(&mut self) -> Result<bool> {
        if self.peek().kind == TokenKind::End {
            return Err(self.check.diagnostics.fatal(self.peek().at, "expected '}', found the end of the source"));
        }
        Ok(self.accept(b'}'))
    }

    fn statement(&mut self, block: &mut Block) -> Result<()> {
        let compound = match self.peek().kind {
            TokenKind::Symbol(b'{') => Self::braced_statements,
            TokenKind::Keyword(Keyword::If) => Self::if_statement,
            TokenKind::Keyword(Keyword::For) => Self::for_loop,
            TokenKind::Keyword(Keyword::While) => Self::while_loop,
            TokenKind::Keyword(Keyword::Do) => Self::do_loop,
            TokenKind::Keyword(Keyword::Switch) => Self::switch,
            TokenKind::Keyword(Keyword::Break | Keyword::Continue | Keyword::Return | Keyword::Discard) => {
                return self.jump(block);
            }
            TokenKind::Keyword(Keyword::Case | Keyword::Default) => {
                return Err(self.check.error(self.peek().at, "a label must be directly inside a 'switch'"));
            }
            _ => return self.simple_statement(block),
        };
        let (outer, scope) = (self.context, self.check.scopes.depth());
        self.context.in_control_flow |= !self.peek().is(b'{');
        self.enter()?;
        self.deepen();
        self.check.scopes.push();
        compound(self, block)?;
        self.check.scopes.pop_to(scope);
        self.context = outer;
        Ok(())
    }

    /// Keeps [`Shader::depth`](crate::Shader::depth) an upper bound.
    fn deepen(&mut self) {
        self.context.statement_depth += 1;
        self.deepest_statement = self.deepest_statement.max(self.context.statement_depth);
    }

    fn simple_statement(&mut self, block: &mut Block) -> Result<()> {
        if self.at_declaration() {
            return self.declaration(block);
        } else if !self.peek().is(b';') {
            block.push(Statement::Expression(self.expression()?));
        }
        self.expect_semicolon()
    }

    /// The body of a loop, whose braces open no scope beyond the loop's own.
    fn body(&mut self, block: &mut Block) -> Result<()> {
        if self.peek().is(b'{') { self.braced_statements(block) } else { self.statement(block) }
    }

    fn scoped_body(&mut self, block: &mut Block) -> Result<()> {
        let scope = self.check.scopes.depth();
        self.check.scopes.push();
        let outcome = self.body(block);
        self.check.scopes.pop_to(scope);
        outcome
    }

    /// The body of a `for` or `while`. The loop is left out if it `runs` not even once.
    fn loop_body(
        &mut self,
        block: &mut Block,
        condition: Option<Value>,
        step: Option<Value>,
        runs: bool,
    ) -> Result<()> {
        self.context.in_loop = true;
        let mut body = Block::new();
        self.body(&mut body)?;
        if runs {
            block.push(Statement::Loop { condition, step, body, test_first: true });
        }
        Ok(())
    }

    fn condition(&mut self) -> Result<Value> {
        let at = self.peek().at;
        let value = self.expression()?;
        self.check.expect_type(at, value, Type::BOOL, "the condition").map(|()| value)
    }

    fn bracketed_condition(&mut self) -> Result<Value> {
        self.expect(b'(')?;
        let condition = self.condition()?;
        self.expect(b')').map(|()| condition)
    }

    /// Reads a chain of `else if` in a loop, so that its length costs no stack. Constant conditions are settled here.
    fn if_statement(&mut self, block: &mut Block) -> Result<()> {
        let (mut branches, mut otherwise) = (Vec::new(), Block::new());
        let mut is_settled = false;
        loop {
            let condition = if self.accept_keyword(Keyword::If) { Some(self.bracketed_condition()?) } else { None };
            let truth = condition.map_or(Some(true), |condition| self.check.truth_of(condition));
            if is_settled || truth == Some(false) {
                self.scoped_body(&mut Block::new())?;
            } else if let (Some(condition), None) = (condition, truth) {
                let mut body = Block::new();
                self.scoped_body(&mut body)?;
                branches.push(Branch { condition, body });
            } else {
                self.scoped_body(if branches.is_empty() { block } else { &mut otherwise })?;
                is_settled = true;
            }
            if condition.is_none() || !self.accept_keyword(Keyword::Else) {
                break;
            }
            if branches.len() <= NESTED_BRANCHES {
                self.deepen();
            }
        }
        if !branches.is_empty() {
            block.push(join_chain(branches, otherwise));
        }
        Ok(())
    }

    /// The condition of a `for` or `while`, which may declare a variable.
    fn loop_condition(&mut self) -> Result<Value> {
        if !self.at_declaration() {
            return self.condition();
        }
        let qualifiers = self.qualifiers()?;
        let specifier = self.type_specifier()?;
        let declarator = self.declarator()?;
        if !self.accept_kind(TokenKind::Assign(None)) {
            return Err(self.expected("'='"));
        }
        let value = self.assignment()?;
        self.check.expect_type(declarator.at, value, Type::BOOL, "the condition")?;
        match self.check.declare_variable(&qualifiers, &specifier, declarator, Some(value))? {
            Some(Statement::Declare { variable, .. }) => {
                let target = self.check.variable(declarator.at, variable)?;
                self.check.assign(declarator.at, None, target, value)
            }
            _ => Ok(value),
        }
    }

    fn for_loop(&mut self, block: &mut Block) -> Result<()> {
        self.advance();
        self.expect(b'(')?;
        let start = block.len();
        self.simple_statement(block)?;
        let condition = if self.peek().is(b';') { None } else { Some(self.loop_condition()?) };
        self.expect(b';')?;
        let step = if self.peek().is(b')') { None } else { Some(self.expression()?) };
        self.expect(b')')?;
        let runs = condition.is_none_or(|condition| self.check.may_hold_after(&block[start..], condition));
        self.loop_body(block, condition, step, runs)
    }

    fn while_loop(&mut self, block: &mut Block) -> Result<()> {
        self.advance();
        self.expect(b'(')?;
        let condition = self.loop_condition()?;
        self.expect(b')')?;
        self.loop_body(block, Some(condition), None, self.check.truth_of(condition) != Some(false))
    }

    fn do_loop(&mut self, block: &mut Block) -> Result<()> {
        self.advance();
        self.context.in_loop = true;
        let mut body = Block::new();
        self.scoped_body(&mut body)?;
        if !self.accept_keyword(Keyword::While) {
            return Err(self.expected("'while'"));
        }
        block.push(Statement::Loop {
            condition: Some(self.bracketed_condition()?),
            step: None,
            body,
            test_first: false,
        });
        self.expect_semicolon()
    }

    fn switch(&mut self, block: &mut Block) -> Result<()> {
        let at = self.advance().at;
        self.expect(b'(')?;
        let selector = self.expression()?;
        let ty = self.check.type_of(selector);
        self.check.expect_type(at, selector, if ty == Type::UINT { ty } else { Type::INT }, "the selector")?;
        self.expect(b')')?;
        self.expect(b'{')?;
        self.context.in_switch = true;
        let mut cases: Vec<SwitchCase> = Vec::new();
        let mut seen = HashSet::default();
        let mut bare_label = None;
        while !self.at_closing_brace()? {
            if matches!(self.peek().kind, TokenKind::Keyword(Keyword::Case | Keyword::Default)) {
                if cases.len() == bounds::SWITCH_LABELS {
                    return Err(self.check.diagnostics.limit(at, "the number of labels", bounds::SWITCH_LABELS));
                }
                bare_label = Some(self.peek().at);
                cases.push(SwitchCase { label: self.label(ty, &mut seen)?, body: Block::new() });
            } else if let Some(case) = cases.last_mut() {
                bare_label = None;
                self.recovering(&mut case.body, Self::statement)?;
            } else {
                return Err(self.expected("'case' or 'default'"));
            }
        }
        if let Some(at) = bare_label {
            self.check.error(at, "the last label of a 'switch' needs a statement");
        }
        block.push(Statement::Switch { selector, cases });
        Ok(())
    }

    fn label(&mut self, ty: Type, seen: &mut HashSet<Option<i64>>) -> Result<Option<Scalar>> {
        let word = self.advance();
        let mut number = None;
        if word.kind == TokenKind::Keyword(Keyword::Case) {
            let value = self.expression()?;
            let value = self.check.label_as(word.at, value, ty)?;
            self.check.expect_type(word.at, value, ty, "the label")?;
            number = self.check.integer_of(value);
            self.check.ensure(number.is_some(), word.at, "a label must be a constant expression")?;
        }
        self.check.ensure(seen.insert(number), word.at, "the 'switch' already has this label")?;
        self.expect(b':')?;
        Ok(number.map(|number| if ty == Type::INT { Scalar::Int(number as i32) } else { Scalar::Uint(number as u32) }))
    }

    fn jump(&mut self, block: &mut Block) -> Result<()> {
        let word = self.advance();
        let (statement, allowed, rule) = match word.kind {
            TokenKind::Keyword(Keyword::Break) => (
                Statement::Break,
                self.context.in_loop || self.context.in_switch,
                "'break' belongs in a loop or a 'switch'",
            ),
            TokenKind::Keyword(Keyword::Continue) => {
                (Statement::Continue, self.context.in_loop, "'continue' belongs in a loop")
            }
            TokenKind::Keyword(Keyword::Discard) => {
                (Statement::Discard, self.check.language.stage == Stage::Fragment, "only a fragment shader can discard")
            }
            _ => {
                let value = if self.peek().is(b';') { None } else { Some(self.expression()?) };
                block.push(self.check.return_statement(word.at, value)?);
                return self.expect_semicolon();
            }
        };
        self.check.ensure(allowed, word.at, rule)?;
        block.push(statement);
        self.expect_semicolon()
    }
}

/// `else { if ... }`, which is how translators write `else if`, continues the chain too.
fn join_chain(first: Vec<Branch>, mut otherwise: Block) -> Statement {
    if let [Statement::If { branches, .. }] = &mut otherwise[..] {
        first.into_iter().rev().for_each(|branch| branches.push_front(branch));
        return otherwise.remove(0);
    }
    Statement::If { branches: first.into(), otherwise }
}
