//! Statements and control flow.

use glesvk_glsl::{Part, Scalar, Statement, SwitchCase, reachable};
use naga::{Block, SwitchValue};

use super::{Lowering, Node};

impl Lowering<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        for statement in reachable(statements) {
            self.statement(statement);
        }
    }

    fn block(&mut self, statements: &[Statement]) -> Block {
        self.nested(|this| this.statements(statements))
    }

    fn statement(&mut self, statement: &Statement) {
        let lowered = match statement {
            &Statement::Expression(node) => {
                self.expression(node);
                return;
            }
            &Statement::Declare { variable, value } => return self.declare(variable, value),
            Statement::If { branches, otherwise } => {
                let branches: Vec<_> = branches.iter().map(|branch| (branch.condition, &branch.body[..])).collect();
                return self.chain(&branches, otherwise, &Self::statements);
            }
            Statement::Loop { condition, step, body, test_first: true } => self.while_loop(*condition, *step, body),
            Statement::Loop { condition, body, .. } => self.do_loop(*condition, body),
            Statement::Switch { selector, cases } => self.switch(*selector, cases),
            Statement::Break => naga::Statement::Break,
            Statement::Continue => naga::Statement::Continue,
            Statement::Return(node) => naga::Statement::Return { value: node.map(|node| self.expression(node).expr) },
            Statement::Discard => naga::Statement::Kill,
        };
        self.b.statement(lowered);
    }

    fn while_loop(&mut self, condition: Option<Node>, step: Option<Node>, body: &[Statement]) -> naga::Statement {
        let body = self.nested(|this| {
            if let Some(condition) = condition {
                let condition = this.expression(condition).expr;
                let reject = Block::from_vec(vec![naga::Statement::Break]);
                this.b.statement(naga::Statement::If { condition, accept: Block::new(), reject });
            }
            this.statements(body)
        });
        let continuing = self.nested(|this| {
            if let Some(step) = step {
                this.expression(step);
            }
        });
        naga::Statement::Loop { body, continuing, break_if: None }
    }

    fn do_loop(&mut self, condition: Option<Node>, body: &[Statement]) -> naga::Statement {
        let body = self.block(body);
        let mut break_if = None;
        let continuing = self.nested(|this| {
            let again = condition.map(|condition| this.expression(condition));
            break_if = again.map(|again| this.b.not(again).expr);
        });
        naga::Statement::Loop { body, continuing, break_if }
    }

    fn switch(&mut self, selector: Node, source: &[SwitchCase]) -> naga::Statement {
        let selector = self.expression(selector).expr;
        let mut cases = Vec::with_capacity(source.len() + 1);
        for (index, case) in source.iter().enumerate() {
            let value = match case.label {
                Some(Scalar::Int(label)) => SwitchValue::I32(label),
                Some(Scalar::Uint(label)) => SwitchValue::U32(label),
                _ => SwitchValue::Default,
            };
            let body = self.nested(|this| this.case_body(&case.body));
            let fall_through = index + 1 < source.len() && !case.body.iter().any(Statement::is_jump);
            cases.push(naga::SwitchCase { value, body, fall_through });
        }
        if source.iter().all(|case| case.label.is_some()) {
            cases.push(naga::SwitchCase { value: SwitchValue::Default, body: Block::new(), fall_through: false });
        }
        // naga merges an empty case with the next, and then miscounts where the later ones fall to.
        if cases.iter().any(|case| case.fall_through && !case.body.is_empty()) {
            for case in cases.iter_mut().filter(|case| case.body.is_empty()) {
                case.body = Block::from_vec(vec![naga::Statement::Block(Block::new())]);
            }
        }
        naga::Statement::Switch { selector, cases }
    }

    /// Later cases see the variables that this one declares, but may be entered without it: those need memory.
    fn case_body(&mut self, statements: &[Statement]) {
        for statement in statements {
            if let &Statement::Declare { variable, .. } = statement {
                self.keep_in_memory(variable);
            }
        }
        self.statements(statements)
    }
}

/// Whether a function's body has a `return` anywhere, or ends the invocation whatever happens.
pub(super) fn ends_early(body: &[Statement]) -> bool {
    body.contains(&Statement::Discard) || has_return(body)
}

fn has_return(statements: &[Statement]) -> bool {
    statements.iter().any(|statement| {
        let mut found = matches!(statement, Statement::Return(_));
        statement.for_each_part(|part| found |= matches!(part, Part::Block(block) if has_return(block)));
        found
    })
}
