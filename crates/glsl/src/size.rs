//! Estimates the code that a shader expands to, so that one too large to translate fails to link.
//!
//! The length of the source does not bound it: one operator can take a whole array apart, and a use of samplers is
//! repeated for everything that their run-time indices can select. An operation is about one SPIR-V instruction.

use foldhash::HashSet;

use crate::{Base, BinaryOp, Constant, Expression, ExpressionKind, Handle, Level, Shader, Statement, Storage};
use crate::{TextureLookup, TextureOperation, Type, bounds};

/// Operations for a statement, or for one step on a scalar, a vector or a column.
const STEP: u64 = 4;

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
                Statement::Expression(value) | Statement::Declare { value, .. } => self.pending.push(*value),
                Statement::Return(value) => self.pending.extend(*value),
                Statement::If { condition, accept, reject } => {
                    self.pending.push(*condition);
                    self.block(accept);
                    self.block(reject);
                }
                Statement::Loop { condition, step, body, .. } => {
                    self.pending.extend(condition.iter().chain(step));
                    self.block(body);
                }
                Statement::Switch { selector, cases } => {
                    self.pending.push(*selector);
                    self.spend(cases.len() as u64);
                    cases.iter().for_each(|case| self.block(&case.body));
                }
                Statement::Break | Statement::Continue | Statement::Discard => {}
            }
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
            ExpressionKind::Unary { operand, .. } | ExpressionKind::Step { target: operand, .. } => {
                self.pending.push(operand);
            }
            ExpressionKind::Binary { op: BinaryOp::Equal | BinaryOp::NotEqual, left, right } => {
                self.spend(STEP * self.shader.parts(self.shader.expressions[left].ty));
                self.pending.extend([left, right]);
            }
            ExpressionKind::Binary { left, right, .. }
            | ExpressionKind::Sequence { left, right }
            | ExpressionKind::Assign { target: left, value: right, .. } => self.pending.extend([left, right]),
            ExpressionKind::Conditional { condition, accept, reject } => {
                self.pending.extend([condition, accept, reject]);
            }
            ExpressionKind::Construct(ref arguments) => self.pending.extend_from_slice(arguments),
            ExpressionKind::Builtin { ref arguments, .. } => {
                self.spend(STEP);
                self.pending.extend_from_slice(arguments);
            }
            ExpressionKind::Call { ref arguments, .. } => {
                self.dispatch(arguments);
                self.pending.extend_from_slice(arguments);
            }
            ExpressionKind::Texture(ref lookup) => self.lookup(lookup),
        }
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
                    // A uniform is put together from its block part by part.
                    if matches!(self.shader.variables[variable].storage, Storage::Uniform | Storage::UniformBlock(_)) {
                        self.spend(STEP * self.shader.parts(expressions[end].ty));
                    }
                    return;
                }
                _ => return self.pending.push(link),
            };
        }
    }

    fn lookup(&mut self, lookup: &TextureLookup) {
        self.dispatch(&[lookup.sampler]);
        self.pending.push(lookup.sampler);
        match lookup.operation {
            TextureOperation::Sample { coordinate, level, .. } => {
                self.pending.push(coordinate);
                match level {
                    Level::Implicit => {}
                    Level::Bias(operand) | Level::Explicit(operand) => self.pending.push(operand),
                    Level::Gradients { x, y } => self.pending.extend([x, y]),
                }
            }
            TextureOperation::Fetch { coordinate, level } => self.pending.extend([coordinate, level]),
            TextureOperation::Size { level } => self.pending.extend(level),
        }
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
        let mut choices = 1;
        loop {
            link = match self.shader.expressions[link].kind {
                ExpressionKind::Index { base, index } if !self.is_constant(index) => {
                    choices *= u64::from(self.shader.expressions[base].ty.elements());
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

impl Shader {
    /// The vectors, columns and structures in a value, nested ones included. A scalar or a sampler counts as a vector.
    pub(crate) fn parts(&self, ty: Type) -> u64 {
        let each = match ty.base {
            Base::Numeric(shape) => shape.columns.into(),
            Base::Struct(handle) => self.structs[handle].parts,
            Base::Void | Base::Sampler(_) => 1,
        };
        each.saturating_mul(ty.elements().into())
    }
}
