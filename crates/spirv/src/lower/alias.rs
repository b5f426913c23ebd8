//! Finds the array and structure parameters that only ever stand for uniforms.
//!
//! Passing one by value would rebuild all of it, perhaps hundreds of matrices, to read one element. So if every call
//! passes something from one buffer and the function leaves it unchanged, the argument is just the row where it starts.

use foldhash::HashMap;
use glesvk_glsl::{Base, Direction, ExpressionKind, Handle, LinkedShader, Placement, Storage, Variable};

use super::Node;
use super::uniform::{Buffer, Region, Uniform};

#[derive(Default)]
pub struct Aliases(HashMap<Handle<Variable>, Region>);

impl Aliases {
    pub fn find(linked: &LinkedShader, default_block_split: Option<u32>) -> Self {
        let shader = &*linked.shader;
        let is_candidate = |parameter: Handle<Variable>| {
            let Variable { ty, storage, written, .. } = shader.variables[parameter];
            let is_aggregate = ty.numeric().is_none() && shader.scalar_count(ty) > 0;
            is_aggregate && storage == Storage::Parameter(Direction::In) && !written
        };
        // Callers come first, so that what they pass on is known.
        let parameters = shader.call_order.iter().rev().flat_map(|&function| &shader.functions[function].parameters);
        let candidates: Vec<_> = parameters.copied().filter(|&parameter| is_candidate(parameter)).collect();
        let mut aliases = Self::default();
        if candidates.is_empty() {
            return aliases;
        }

        let mut passed = HashMap::<Handle<Variable>, Vec<Node>>::default();
        for (_, expression) in shader.expressions.iter() {
            if let ExpressionKind::Call { function, ref arguments } = expression.kind {
                for (&parameter, &argument) in shader.functions[function].parameters.iter().zip(arguments) {
                    passed.entry(parameter).or_default().push(argument);
                }
            }
        }
        for parameter in candidates {
            let mut regions =
                passed[&parameter].iter().map(|&argument| aliases.region_of(linked, argument, default_block_split));
            if let Some(Some(first)) = regions.next()
                && regions.all(|region| region == Some(first))
            {
                aliases.0.insert(parameter, first);
            }
        }
        aliases
    }

    pub fn get(&self, parameter: Handle<Variable>) -> Option<Region> {
        self.0.get(&parameter).copied()
    }

    /// Follows a chain of indices and fields from its end to its variable.
    fn region_of(&self, linked: &LinkedShader, mut link: Node, default_block_split: Option<u32>) -> Option<Region> {
        let shader = &*linked.shader;
        let (mut row_major, mut outermost_index) = (false, None);
        let variable = loop {
            (link, outermost_index) = match shader.expressions[link].kind {
                ExpressionKind::Index { base, index } => (base, shader.constant_index(index)),
                ExpressionKind::Field { base, field } => {
                    let Base::Struct(owner) = shader.expressions[base].ty.base else { return None };
                    row_major |= shader.structs[owner].fields[field as usize].row_major;
                    (base, None)
                }
                ExpressionKind::Variable(variable) => break variable,
                _ => return None,
            };
        };
        let Variable { ty, storage, .. } = shader.variables[variable];
        let buffer = match *linked.placement(variable) {
            Placement::Uniform { offset, .. } => Uniform::in_default_block(offset, default_block_split).buffer(),
            Placement::Block { .. } if matches!(storage, Storage::StorageBlock(_)) => return None,
            Placement::Block { first } if ty.array.is_some() => Buffer::Block(first + outermost_index?),
            Placement::Block { first } => Buffer::Block(first),
            _ => return self.get(variable),
        };
        Some(Region { buffer, row_major })
    }
}
