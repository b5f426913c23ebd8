//! Finds the functions and samplers that a shader can use, once constant conditions have had their say.
//!
//! That is finer than what is active. A sampler that nothing can read takes no texture unit, and clashes with no other.

use std::ops::Range;

use foldhash::HashMap;

use crate::walk::{Part, reachable};
use crate::{Base, Expression, ExpressionKind, Handle, Shader, Statement, Storage, Variable};

/// Fills in [`Shader::sampler_reads`], and takes from [`Shader::call_order`] what only dead code called.
pub(crate) fn trace(shader: &mut Shader) {
    let Some(&main) = shader.call_order.last() else { return };
    let mut tracer = Tracer {
        shader,
        pending: Vec::new(),
        is_called: vec![false; shader.functions.len()],
        reads: HashMap::default(),
    };
    tracer.is_called[main.index()] = true;
    tracer.block(&shader.initializers);
    // Callers come first this way round.
    for &function in shader.call_order.iter().rev() {
        if tracer.is_called[function.index()] {
            tracer.block(&shader.functions[function].body);
        }
    }
    let Tracer { is_called, reads, .. } = tracer;
    shader.call_order.retain(|function| is_called[function.index()]);
    shader.sampler_reads = reads;
}

struct Tracer<'a> {
    shader: &'a Shader,
    /// Expressions can be too deep for recursion on a small stack.
    pending: Vec<Handle<Expression>>,
    is_called: Vec<bool>,
    reads: HashMap<Handle<Variable>, Vec<Range<u32>>>,
}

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
                    arguments.iter().for_each(|&argument| self.read_samplers(argument));
                }
                ExpressionKind::Texture(lookup) => self.read_samplers(lookup.sampler),
                _ => {}
            }
            kind.for_each_operand(|operand| self.pending.push(operand));
        }
    }

    /// Follows a chain of indices and fields from its end to its variable.
    fn read_samplers(&mut self, mut link: Handle<Expression>) {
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
                    let Base::Struct(owner) = shader.expressions[base].ty.base else { return };
                    let earlier = &shader.structs[owner].fields[..field as usize];
                    (base, after(earlier.iter().map(|field| shader.sampler_count(field.ty)).sum(), samplers))
                }
                ExpressionKind::Variable(variable) if shader.variables[variable].storage == Storage::Uniform => {
                    return self.reads.entry(variable).or_default().push(samplers);
                }
                _ => return,
            };
        }
    }
}
