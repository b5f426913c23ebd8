//! The children of statements and expressions, for passes that treat most kinds alike.

use crate::{Expression, ExpressionKind, GatherOffsets, Handle, Level, Statement, TextureOperation};

/// A child of a statement.
pub enum Part<'a> {
    Expression(Handle<Expression>),
    Block(&'a [Statement]),
}

/// The statements of a block up to its first jump.
pub fn reachable(block: &[Statement]) -> &[Statement] {
    block.iter().position(Statement::is_jump).map_or(block, |jump| &block[..=jump])
}

impl Statement {
    pub fn is_jump(&self) -> bool {
        matches!(self, Self::Break | Self::Continue | Self::Return(_) | Self::Discard)
    }

    pub fn for_each_part<'a>(&'a self, mut visit: impl FnMut(Part<'a>)) {
        match self {
            Self::Expression(value) | Self::Declare { value, .. } | Self::Return(Some(value)) => {
                visit(Part::Expression(*value));
            }
            Self::If { branches, otherwise } => {
                for branch in branches {
                    visit(Part::Expression(branch.condition));
                    visit(Part::Block(&branch.body));
                }
                visit(Part::Block(otherwise));
            }
            Self::Loop { condition, step, body, .. } => {
                condition.iter().chain(step).for_each(|&value| visit(Part::Expression(value)));
                visit(Part::Block(body));
            }
            Self::Switch { selector, cases } => {
                visit(Part::Expression(*selector));
                cases.iter().for_each(|case| visit(Part::Block(&case.body)));
            }
            Self::Break | Self::Continue | Self::Return(None) | Self::Discard => {}
        }
    }
}

impl ExpressionKind {
    /// Of the operators that chain to the left, as in `a + b + c`. Nothing limits the length of such a chain.
    pub fn left_operand(&self) -> Option<Handle<Expression>> {
        match *self {
            Self::Binary { left, .. } | Self::Sequence { left, .. } => Some(left),
            _ => None,
        }
    }

    pub(crate) fn for_each_operand(&self, mut visit: impl FnMut(Handle<Expression>)) {
        let operands: &[_] = match *self {
            Self::Constant(_) | Self::Variable(_) => &[],
            Self::Field { base, .. } | Self::Swizzle { base, .. } => &[base],
            Self::Unary { operand, .. } | Self::Step { target: operand, .. } => &[operand],
            Self::Index { base, index } => &[base, index],
            Self::Binary { left, right, .. } | Self::Sequence { left, right } => &[left, right],
            Self::Assign { target, value, .. } => &[target, value],
            Self::Conditional { condition, accept, reject } => &[condition, accept, reject],
            Self::Construct(ref arguments) | Self::Call { ref arguments, .. } | Self::Builtin { ref arguments, .. } => {
                arguments
            }
            Self::Texture(ref lookup) => {
                visit(lookup.sampler);
                return lookup.operation.operands().into_iter().flatten().for_each(visit);
            }
        };
        operands.iter().copied().for_each(visit);
    }
}

impl TextureOperation {
    fn operands(&self) -> [Option<Handle<Expression>>; 3] {
        match *self {
            Self::Sample { coordinate, level: Level::Gradients { x, y }, .. } => [Some(coordinate), Some(x), Some(y)],
            Self::Sample { coordinate, level: Level::Bias(level) | Level::Explicit(level), .. } => {
                [Some(coordinate), Some(level), None]
            }
            Self::Sample { coordinate, reference, level: Level::Implicit, .. } => [Some(coordinate), reference, None],
            Self::Fetch { coordinate, level } => [Some(coordinate), level, None],
            Self::Size { level } => [level, None, None],
            Self::Gather { coordinate, reference, offsets, .. } => {
                let offsets = offsets.map(|(GatherOffsets::Dynamic(value) | GatherOffsets::Four(value))| value);
                [Some(coordinate), reference, offsets]
            }
        }
    }
}
