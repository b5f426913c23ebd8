//! Expressions, evaluated from left to right.

use glesvk_glsl::{BinaryOp, Expression, ExpressionKind, Type};
use naga::{BinaryOperator, Block, Statement};

use super::variable::is_relaxed_float;
use super::{Lowering, Node, constructor, operator};
use crate::build::{Pointer, Value, is_scalar_or_vector};

/// How deep an operand may be and still be computed needlessly rather than branched around.
const CHEAP_DEPTH: u32 = 3;

impl Lowering<'_> {
    pub(super) fn expression(&mut self, node: Node) -> Value {
        let &Expression { ref kind, ty, precision, .. } = &self.shader.expressions[node];
        match *kind {
            ExpressionKind::Constant(constant) => self.b.constant(constant, ty),
            ExpressionKind::Variable(_)
            | ExpressionKind::Index { .. }
            | ExpressionKind::Field { .. }
            | ExpressionKind::Swizzle { .. } => self.read(node),
            ExpressionKind::Unary { op, operand } => {
                let operand = self.expression(operand);
                self.b.at(precision, |b| operator::unary(b, op, operand))
            }
            ExpressionKind::Binary { .. } | ExpressionKind::Sequence { .. } => self.left_chain(node),
            ExpressionKind::Assign { op, target, value } => self.assign(op, target, value),
            ExpressionKind::Step { op, target, postfix } => self.step(op, target, postfix),
            ExpressionKind::Conditional { condition, accept, reject } => {
                self.conditional(node, condition, accept, reject)
            }

            ExpressionKind::Construct(ref arguments) => {
                let arguments = self.expressions(arguments);
                self.b.at(precision, |b| constructor::construct(b, ty, &arguments))
            }
            ExpressionKind::Call { function, ref arguments } => self.call(function, arguments),
            ExpressionKind::Builtin { function, ref arguments } => self.builtin(function, arguments, ty, precision),
            ExpressionKind::Texture(ref lookup) => self.texture(lookup, ty, precision),
        }
    }

    pub(super) fn expressions(&mut self, nodes: &[Node]) -> Vec<Value> {
        nodes.iter().map(|&node| self.expression(node)).collect()
    }

    /// `a + b - c` and the like, in a loop.
    fn left_chain(&mut self, mut node: Node) -> Value {
        let enclosing = self.pending_operators.len();
        while let Some(left) = self.shader.expressions[node].kind.left_operand() {
            self.pending_operators.push(node);
            node = left;
        }
        let mut left = self.expression(node);
        for index in (enclosing..self.pending_operators.len()).rev() {
            let operator = &self.shader.expressions[self.pending_operators[index]];
            left = match operator.kind {
                ExpressionKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), right, .. } => {
                    self.short_circuit(op, left, right)
                }
                ExpressionKind::Binary { op, right, .. } => {
                    let right = self.expression(right);
                    self.b.at(operator.precision, |b| operator::binary(b, op, left, right))
                }
                ExpressionKind::Sequence { right, .. } => self.expression(right),
                _ => unreachable!("nothing else has a left operand"),
            };
        }
        self.pending_operators.truncate(enclosing);
        left
    }

    fn read(&mut self, node: Node) -> Value {
        let place = self.place(node);
        match place.pointer() {
            Some(pointer) => self.b.at(self.shader.expressions[node].precision, |b| b.load(pointer)),
            None => self.load(&place),
        }
    }

    fn assign(&mut self, op: Option<BinaryOp>, target: Node, source: Node) -> Value {
        let place = self.place(target);
        let old = op.map(|op| (op, self.load(&place)));
        let mut value = self.expression(source);
        if let Some((op, old)) = old {
            let precision = self.shader.expressions[target].precision.max(self.shader.expressions[source].precision);
            value = self.b.at(precision, |b| operator::binary(b, op, old, value));
        }
        self.store(&place, value);
        value
    }

    fn step(&mut self, op: BinaryOp, target: Node, postfix: bool) -> Value {
        let place = self.place(target);
        let old = self.load(&place);
        let one = self.b.number(old.shape().kind, 1);
        let new = self.b.at(self.shader.expressions[target].precision, |b| operator::binary(b, op, old, one));
        self.store(&place, new);
        if postfix { old } else { new }
    }

    fn short_circuit(&mut self, op: BinaryOp, left: Value, right: Node) -> Value {
        let is_and = op == BinaryOp::And;
        if self.is_cheap(right, CHEAP_DEPTH) {
            let right = self.expression(right);
            let op = if is_and { BinaryOperator::LogicalAnd } else { BinaryOperator::LogicalOr };
            return self.b.binary(op, left, right);
        }
        let result = self.b.spill(left);
        let right = self.nested(|this| this.evaluate_into(right, Some(result)));
        let (accept, reject) = if is_and { (right, Block::new()) } else { (Block::new(), right) };
        self.b.statement(Statement::If { condition: left.expr, accept, reject });
        self.b.load(result)
    }

    fn conditional(&mut self, node: Node, condition: Node, accept: Node, reject: Node) -> Value {
        let &Expression { ty, precision, .. } = &self.shader.expressions[node];
        if self.is_selection(node, accept, reject) {
            let [condition, accept, reject] = [condition, accept, reject].map(|node| self.expression(node));
            return self.b.select(condition, accept, reject);
        }
        let (mut branches, mut otherwise) = (vec![(condition, accept)], reject);
        while let ExpressionKind::Conditional { condition, accept, reject } = self.shader.expressions[otherwise].kind
            && !self.is_selection(otherwise, accept, reject)
        {
            branches.push((condition, accept));
            otherwise = reject;
        }
        let result = (ty != Type::VOID).then(|| self.b.local(ty, is_relaxed_float(ty, precision)));
        self.chain(&branches, otherwise, &|this, node| this.evaluate_into(node, result));
        self.load_result(result)
    }

    /// Whether `?:` does best to compute both values. Mesa selects in 32 bits whatever the precision, with conversions
    /// on either side, but it does flatten a branch into a 16-bit selection.
    fn is_selection(&self, node: Node, accept: Node, reject: Node) -> bool {
        let &Expression { ty, precision, .. } = &self.shader.expressions[node];
        is_scalar_or_vector(ty)
            && !is_relaxed_float(ty, precision)
            && self.is_cheap(accept, CHEAP_DEPTH)
            && self.is_cheap(reject, CHEAP_DEPTH)
    }

    /// Builds `lower`, which yields a `ty`, to run only if the condition holds.
    pub(super) fn or_zero(&mut self, condition: Value, ty: Type, lower: impl FnOnce(&mut Self) -> Value) -> Value {
        let result = (ty != Type::VOID).then(|| {
            let zero = self.b.zero(ty);
            self.b.spill(zero)
        });
        let accept = self.nested(|this| {
            let value = lower(this);
            if let Some(result) = result {
                this.b.store(result, value);
            }
        });
        self.b.statement(Statement::If { condition: condition.expr, accept, reject: Block::new() });
        self.load_result(result)
    }

    fn evaluate_into(&mut self, node: Node, result: Option<Pointer>) {
        let value = self.expression(node);
        if let Some(result) = result {
            self.b.store(result, value);
        }
    }

    /// What the branches of an expression stored; there is no variable for `void`.
    pub(super) fn load_result(&mut self, result: Option<Pointer>) -> Value {
        match result {
            Some(result) => self.b.load(result),
            None => self.b.void(),
        }
    }

    /// Whether an expression takes a few instructions and cannot be told from one that was skipped.
    fn is_cheap(&self, node: Node, depth: u32) -> bool {
        let expression = &self.shader.expressions[node];
        let cheap = |operand| depth > 0 && self.is_cheap(operand, depth - 1);
        match expression.kind {
            ExpressionKind::Constant(_) | ExpressionKind::Variable(_) => true,
            ExpressionKind::Field { base, .. } | ExpressionKind::Swizzle { base, .. } => cheap(base),
            ExpressionKind::Unary { operand, .. } => cheap(operand),
            // The condition may be what guards against a division by zero.
            ExpressionKind::Binary { op: BinaryOp::Divide | BinaryOp::Remainder, .. } => false,
            ExpressionKind::Binary { left, right, .. } => [left, right]
                .into_iter()
                .all(|operand| is_scalar_or_vector(self.shader.expressions[operand].ty) && cheap(operand)),
            _ => false,
        }
    }
}
