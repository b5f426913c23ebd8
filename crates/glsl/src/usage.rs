//! Finds the functions, samplers and blocks that a shader can use, once constant conditions have had their say.
//!
//! That is finer than what is active. A sampler that nothing can read takes no texture unit, and clashes with no other.

use std::ops::Range;

use foldhash::HashMap;

use crate::walk::{Part, reachable};
use crate::{
    Base, BuiltinVariable, Expression, ExpressionKind, Handle, Shader, Statement, Storage, TextureOperation, Type,
    Variable,
};

/// Which parts of each variable are in use.
pub(crate) type Uses = HashMap<Handle<Variable>, Vec<Range<u32>>>;

/// Fills in [`Shader::uses`] and [`Shader::fetches`], and takes from [`Shader::call_order`] what only dead code called.
pub(crate) fn trace(shader: &mut Shader) {
    let Some(&main) = shader.call_order.last() else { return };
    let mut tracer = Tracer {
        shader,
        pending: Vec::new(),
        is_called: vec![false; shader.functions.len()],
        reads: Uses::default(),
        fetches: Uses::default(),
        passed: Vec::new(),
    };
    tracer.is_called[main.index()] = true;
    tracer.block(&shader.initializers);
    // Callers come first this way round.
    for &function in shader.call_order.iter().rev() {
        if tracer.is_called[function.index()] {
            tracer.block(&shader.functions[function].body);
        }
    }
    let Tracer { is_called, reads, mut fetches, passed, .. } = tracer;
    // And callees this way round.
    for (parameter, (argument, samplers)) in passed.into_iter().rev() {
        if fetches.contains_key(&parameter) {
            fetches.entry(argument).or_default().push(samplers);
        }
    }
    shader.call_order.retain(|function| is_called[function.index()]);
    (shader.uses, shader.fetches) = (reads, fetches);
}

struct Tracer<'a> {
    shader: &'a Shader,
    /// Expressions can be too deep for recursion on a small stack.
    pending: Vec<Handle<Expression>>,
    is_called: Vec<bool>,
    reads: Uses,
    fetches: Uses,
    /// Each parameter, with what a call passes for it.
    passed: Vec<(Handle<Variable>, Samplers)>,
}

/// Some of those of a uniform or a parameter.
type Samplers = (Handle<Variable>, Range<u32>);

impl Tracer<'_> {
    fn block(&mut self, block: &[Statement]) {
        for statement in reachable(block) {
            statement.for_each_part(|part| match part {
                Part::Expression(expression) => self.expression(expression),
                Part::Block(block) => self.block(block),
            });
        }
    }

    fn expression(&mut self, root: Handle<Expression>) {
        self.pending.push(root);
        while let Some(handle) = self.pending.pop() {
            let kind = &self.shader.expressions[handle].kind;
            match kind {
                ExpressionKind::Call { function, arguments } => {
                    self.is_called[function.index()] = true;
                    for (&parameter, &argument) in self.shader.functions[*function].parameters.iter().zip(arguments) {
                        if let Some(samplers) = self.read_samplers(argument) {
                            self.passed.push((parameter, samplers));
                        }
                    }
                }
                ExpressionKind::Texture(lookup) => {
                    if let (Some((variable, samplers)), TextureOperation::Fetch { .. }) =
                        (self.read_samplers(lookup.sampler), &lookup.operation)
                    {
                        self.fetches.entry(variable).or_default().push(samplers);
                    }
                }
                &ExpressionKind::Index { base, index } => {
                    if let (Some(array), Some(element)) =
                        (self.array_of_resources(base), self.shader.constant_index(index))
                    {
                        self.reads.entry(array).or_default().push(element..element + 1);
                        continue;
                    }
                }
                ExpressionKind::Variable(_) => {
                    if let Some(array) = self.array_of_resources(handle) {
                        self.reads.entry(array).or_default().push(0..self.shader.variables[array].ty.elements());
                    }
                }
                _ => {}
            }
            kind.for_each_operand(|operand| self.pending.push(operand));
        }
    }

    /// The variable that an expression is, if it is an array whose elements are bound one by one.
    fn array_of_resources(&self, expression: Handle<Expression>) -> Option<Handle<Variable>> {
        let Expression { kind: ExpressionKind::Variable(array), ty: Type { array: Some(_), .. }, .. } =
            self.shader.expressions[expression]
        else {
            return None;
        };
        let storage = self.shader.variables[array].storage;
        matches!(
            storage,
            Storage::UniformBlock(_) | Storage::StorageBlock(_) | Storage::Builtin(BuiltinVariable::LastFragData)
        )
        .then_some(array)
    }

    /// Follows a chain of indices and fields from its end to its variable.
    fn read_samplers(&mut self, mut link: Handle<Expression>) -> Option<Samplers> {
        let shader = self.shader;
        let count = |link: Handle<Expression>| shader.sampler_count(shader.expressions[link].ty);
        let after = |skipped: u32, samplers: Range<u32>| skipped + samplers.start..skipped + samplers.end;
        let mut samplers = 0..count(link);
        while !samplers.is_empty() {
            (link, samplers) = match shader.expressions[link].kind {
                ExpressionKind::Index { base, index } => match shader.constant_index(index) {
                    Some(element) => (base, after(element * count(link), samplers)),
                    None => (base, 0..count(base)),
                },
                ExpressionKind::Field { base, field } => {
                    let Base::Struct(owner) = shader.expressions[base].ty.base else { return None };
                    let earlier = &shader.structs[owner].fields[..field as usize];
                    (base, after(earlier.iter().map(|field| shader.sampler_count(field.ty)).sum(), samplers))
                }
                ExpressionKind::Variable(variable) => {
                    self.reads.entry(variable).or_default().push(samplers.clone());
                    return Some((variable, samplers));
                }
                _ => return None,
            };
        }
        None
    }
}
