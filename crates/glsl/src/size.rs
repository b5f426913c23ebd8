//! Estimates the code that a shader expands to, so that one too large to translate fails to link.
//!
//! The length of the source does not bound it: one operator can take a whole array apart, and a use of samplers is
//! repeated for everything that their run-time indices can select. An operation is about one SPIR-V instruction.

use foldhash::HashSet;

use crate::walk::Part;
use crate::{BinaryOp, Constant, Expression, ExpressionKind, Handle, Shader, Statement, Storage};
use crate::{Type, Variable, bounds};

/// Operations for a statement, or for one step on a scalar, a vector or a column.
const STEP: u64 = 4;

/// Operations for one use of an image or a counter, guarded and dispatched.
const OPAQUE_USE: u64 = 256;

/// The limit that the shader is past, if any, worded to follow "the vertex shader".
pub(crate) fn excess(shader: &Shader) -> Option<String> {
    let mut estimate = Estimate {
        shader,
        operations: 0,
        pending: Vec::new(),
        constants: HashSet::default(),
        tables: HashSet::default(),
    };
    estimate.block(&shader.initializers);
    for &function in &shader.call_order {
        estimate.block(&shader.functions[function].body);
    }
    let globals = shader.variables.iter().filter(|(_, variable)| variable.active).count() + estimate.tables.len();
    if estimate.operations > bounds::OPERATIONS {
        Some(format!("expands to more than the limit of {} operations", bounds::OPERATIONS))
    } else if globals > bounds::GLOBALS {
        Some(format!("uses more than the limit of {} global variables", bounds::GLOBALS))
    } else if globals.saturating_mul(shader.call_order.len()) > bounds::FUNCTIONS_TIMES_GLOBALS {
        let limit = bounds::FUNCTIONS_TIMES_GLOBALS;
        Some(format!("uses so many functions and global variables that their product exceeds the limit of {limit}"))
    } else {
        None
    }
}

struct Estimate<'a> {
    shader: &'a Shader,
    operations: u64,
    /// Expressions still to be counted. They can be too deep for recursion on a small stack.
    pending: Vec<Handle<Expression>>,
    /// Constant arrays and structures, which are written once however often they are used.
    constants: HashSet<(Constant, Type)>,
    /// Constants that are indexed at run time, each of which becomes a global variable.
    tables: HashSet<(Constant, Type)>,
}

impl Estimate<'_> {
    fn spend(&mut self, operations: u64) {
        self.operations = self.operations.saturating_add(operations);
    }

    fn block(&mut self, statements: &[Statement]) {
        for statement in statements {
            self.spend(STEP);
            match statement {
                Statement::If { branches, .. } => self.spend(STEP * branches.len() as u64),
                Statement::Switch { cases, .. } => self.spend(cases.len() as u64),
                _ => {}
            }
            statement.for_each_part(|part| match part {
                Part::Expression(expression) => self.pending.push(expression),
                Part::Block(block) => self.block(block),
            });
            while let Some(expression) = self.pending.pop() {
                self.expression(expression);
            }
        }
    }

    fn expression(&mut self, handle: Handle<Expression>) {
        let Expression { ref kind, ty, .. } = self.shader.expressions[handle];
        match *kind {
            ExpressionKind::Constant(constant) => return self.constant(constant, ty),
            ExpressionKind::Variable(_)
            | ExpressionKind::Index { .. }
            | ExpressionKind::Field { .. }
            | ExpressionKind::Swizzle { .. } => return self.access(handle),
            ExpressionKind::Binary { op: BinaryOp::Equal | BinaryOp::NotEqual, left, .. } => {
                self.spend(STEP * self.shader.parts(self.shader.expressions[left].ty));
            }
            // Which image or counter a parameter stands for is found out at run time.
            ExpressionKind::Builtin { ref arguments, .. } => match arguments.first() {
                Some(&first) if self.shader.is_image_or_counter(self.shader.expressions[first].ty) => {
                    self.spend(OPAQUE_USE)
                }
                _ => self.spend(STEP),
            },
            ExpressionKind::Call { ref arguments, .. } => self.dispatch(arguments),
            ExpressionKind::Texture(ref lookup) => self.dispatch(&[lookup.sampler]),
            _ => {}
        }
        kind.for_each_operand(|operand| self.pending.push(operand));
        self.spend(STEP * ty.numeric().map_or(1, |shape| shape.columns.into()));
    }

    fn constant(&mut self, constant: Constant, ty: Type) {
        if ty.numeric().is_some() || self.constants.insert((constant, ty)) {
            self.spend(u64::from(constant.len) + self.shader.parts(ty));
        }
    }

    /// A chain of indices, fields and swizzles. Only what its end selects is read.
    fn access(&mut self, end: Handle<Expression>) {
        let expressions = &self.shader.expressions;
        let mut link = end;
        loop {
            self.spend(1);
            link = match expressions[link].kind {
                ExpressionKind::Field { base, .. } | ExpressionKind::Swizzle { base, .. } => base,
                ExpressionKind::Index { base, index } => {
                    if !self.is_constant(index) {
                        self.spend(STEP);
                        self.pending.push(index);
                        if let ExpressionKind::Constant(table) = expressions[base].kind {
                            self.tables.insert((table, expressions[base].ty));
                        }
                    }
                    base
                }
                ExpressionKind::Variable(variable) => {
                    return self.transfer(&self.shader.variables[variable], end);
                }
                _ => return self.pending.push(link),
            };
        }
    }

    /// What is in a block, or in the ports of a stage, is moved part by part.
    fn transfer(&mut self, variable: &Variable, end: Handle<Expression>) {
        let shader = self.shader;
        let ty = shader.expressions[end].ty;
        let has_ports =
            variable.per_vertex || variable.patch || (shader.interpolates && variable.storage == Storage::Input);
        let times = match variable.storage {
            Storage::StorageBlock(_) if shader.scalar_count(ty) > bounds::ARRAY_LENGTH => u64::MAX,
            Storage::UniformBlock(_) => variable.ty.elements().into(),
            Storage::Uniform | Storage::StorageBlock(_) => 1,
            _ if has_ports => self.choices(end).saturating_mul(STEP),
            _ => return,
        };
        self.spend(shader.parts(ty).saturating_mul(STEP).saturating_mul(times));
    }

    /// A call or a lookup, once for each choice of the samplers among its arguments.
    fn dispatch(&mut self, arguments: &[Handle<Expression>]) {
        let (mut choices, mut operations) = (1u64, STEP);
        for &argument in arguments {
            let samplers = self.shader.sampler_count(self.shader.expressions[argument].ty);
            operations += 1 + 2 * u64::from(samplers);
            if samplers > 0 {
                choices = choices.saturating_mul(self.choices(argument));
            }
        }
        self.spend(choices.saturating_mul(operations));
    }

    /// How many things the run-time indices in a chain can select.
    fn choices(&self, mut link: Handle<Expression>) -> u64 {
        let mut choices = 1u64;
        loop {
            link = match self.shader.expressions[link].kind {
                ExpressionKind::Index { base, index } if !self.is_constant(index) => {
                    choices = choices.saturating_mul(self.shader.expressions[base].ty.elements().into());
                    base
                }
                ExpressionKind::Index { base, .. } | ExpressionKind::Field { base, .. } => base,
                _ => return choices,
            };
        }
    }

    fn is_constant(&self, expression: Handle<Expression>) -> bool {
        matches!(self.shader.expressions[expression].kind, ExpressionKind::Constant(_))
    }
}
