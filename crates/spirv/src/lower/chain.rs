//! Chains of `else if` and of `?:`, which may be far longer than SPIR-V and drivers let branches nest.

use glesvk_glsl::{NESTED_BRANCHES, Scalar, Type};
use naga::{Block, Statement};

use super::{Lowering, Node};
use crate::build::Pointer;

/// Lowers the body of one branch.
type Lower<'l, 'a, Body> = dyn Fn(&mut Lowering<'a>, Body) + 'l;

impl<'a> Lowering<'a> {
    /// Runs the body of the first branch whose condition holds, or else `otherwise`.
    pub(super) fn chain<Body: Copy>(
        &mut self,
        branches: &[(Node, Body)],
        otherwise: Body,
        lower: &Lower<'_, 'a, Body>,
    ) {
        if branches.len() <= NESTED_BRANCHES {
            return self.nest(branches, lower, &|this| lower(this, otherwise));
        }
        let undecided = self.b.local(Type::BOOL, false);
        self.set_flag(undecided, true);
        for run in branches.chunks(NESTED_BRANCHES) {
            self.if_flag(undecided, |this| {
                this.set_flag(undecided, false);
                this.nest(run, lower, &|this| this.set_flag(undecided, true));
            });
        }
        self.if_flag(undecided, |this| lower(this, otherwise));
    }

    fn nest<Body: Copy>(
        &mut self,
        branches: &[(Node, Body)],
        lower: &Lower<'_, 'a, Body>,
        otherwise: &dyn Fn(&mut Self),
    ) {
        let Some((&(condition, body), rest)) = branches.split_first() else { return otherwise(self) };
        let condition = self.expression(condition).expr;
        let accept = self.nested(|this| lower(this, body));
        let reject = self.nested(|this| this.nest(rest, lower, otherwise));
        self.b.statement(Statement::If { condition, accept, reject });
    }

    fn set_flag(&mut self, flag: Pointer, value: bool) {
        let value = self.b.scalar(Scalar::Bool(value));
        self.b.store(flag, value);
    }

    fn if_flag(&mut self, flag: Pointer, lower: impl FnOnce(&mut Self)) {
        let condition = self.b.load(flag).expr;
        let accept = self.nested(lower);
        self.b.statement(Statement::If { condition, accept, reject: Block::new() });
    }
}
