//! How deeply a shader's branches and loops nest once it is translated, which SPIR-V limits.

use crate::walk::Part;
use crate::{BinaryOp, ExpressionKind, Shader, Statement, bounds};

/// A chain of `else if` or `?:` is translated in runs of this many branches, which nest. The runs do not.
pub const NESTED_BRANCHES: usize = 32;

pub(crate) fn nests_too_deeply(shader: &Shader) -> bool {
    // Each level of `depth` makes at most two of these.
    if 2 * shader.depth <= bounds::CONTROL_DEPTH {
        return false;
    }
    let expressions = expression_levels(shader);
    let bodies = shader.functions.iter().map(|(_, function)| &function.body);
    bodies.chain([&shader.initializers]).any(|body| block_levels(body, &expressions) > bounds::CONTROL_DEPTH)
}

/// A chain, or with no branches anything else.
#[derive(Clone, Copy)]
struct Levels {
    branches: usize,
    /// The most that any of its parts takes.
    inner: u32,
}

impl Levels {
    fn total(self) -> u32 {
        self.inner + self.branches.min(NESTED_BRANCHES + 1) as u32
    }
}

/// By handle. Operands come before what uses them.
fn expression_levels(shader: &Shader) -> Vec<Levels> {
    let mut all: Vec<Levels> = Vec::with_capacity(shader.expressions.len());
    for (_, expression) in shader.expressions.iter() {
        let levels = match expression.kind {
            ExpressionKind::Conditional { condition, accept, reject } => {
                let rest = all[reject.index()];
                let inner = rest.inner.max(all[condition.index()].total()).max(all[accept.index()].total());
                Levels { branches: rest.branches + 1, inner }
            }
            ExpressionKind::Binary { op: BinaryOp::And | BinaryOp::Or, left, right } => {
                Levels { branches: 0, inner: all[left.index()].total().max(all[right.index()].total() + 1) }
            }
            ref kind => {
                let mut inner = 0;
                kind.for_each_operand(|operand| inner = inner.max(all[operand.index()].total()));
                Levels { branches: 0, inner }
            }
        };
        all.push(levels);
    }
    all
}

fn block_levels(block: &[Statement], expressions: &[Levels]) -> u32 {
    let mut most = 0;
    for statement in block {
        let branches = match statement {
            Statement::If { branches, .. } => branches.len(),
            Statement::Loop { .. } | Statement::Switch { .. } => 1,
            _ => 0,
        };
        statement.for_each_part(|part| {
            let inner = match part {
                Part::Expression(expression) => expressions[expression.index()].total(),
                Part::Block(block) => block_levels(block, expressions),
            };
            most = most.max(Levels { branches, inner }.total());
        });
    }
    most
}
