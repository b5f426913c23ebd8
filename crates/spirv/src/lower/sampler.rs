//! Finds the samplers in uniforms and parameters.
//!
//! The samplers of a variable are numbered by element and then by field. Vulkan 1.1 need not support indexing them at
//! run time, so such an index becomes a `switch` around their use, with one case for each element.

use glesvk_glsl::{Base, SamplerType, Shader, Type};
use naga::{AddressSpace, Expression, Statement, SwitchCase, SwitchValue};

use super::{Lowering, Set};
use crate::build::{Expr, Value};

/// naga's separate image and sampler. Vulkan lets both name the one combined descriptor.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub image: Expr,
    pub sampler: Expr,
}

/// The first sampler of a place.
#[derive(Clone, Debug)]
pub struct Samplers {
    source: Source,
    first: u32,
    indices: Vec<DynamicIndex>,
}

#[derive(Clone, Copy, Debug)]
enum Source {
    Slots,
    Parameters,
}

#[derive(Clone, Copy, Debug)]
struct DynamicIndex {
    value: Value,
    length: u32,
    stride: u32,
}

impl Samplers {
    pub fn slots(first: u32) -> Self {
        Self { source: Source::Slots, first, indices: Vec::new() }
    }

    pub fn part(mut self, shader: &Shader, ty: Type, index: u32) -> Self {
        self.first += match (ty.base, ty.array) {
            (_, Some(_)) => index * shader.sampler_count(ty.element()),
            (Base::Struct(handle), None) if shader.structs[handle].samplers > 0 => {
                shader.structs[handle].fields[..index as usize].iter().map(|field| shader.sampler_count(field.ty)).sum()
            }
            _ => 0,
        };
        self
    }

    pub fn dynamic_part(mut self, shader: &Shader, ty: Type, value: Value) -> Self {
        let stride = shader.sampler_count(ty.element());
        // Cases nest, and only this keeps arrays of one element from nesting them without bound.
        if stride > 0 && ty.elements() > 1 {
            self.indices.push(DynamicIndex { value, length: ty.elements(), stride });
        }
        self
    }
}

/// Builds one use of samplers whose indices are all known.
pub type Use<'u, 'a> = dyn FnMut(&mut Lowering<'a>, &[Samplers]) -> Value + 'u;

impl<'a> Lowering<'a> {
    /// Declares parameters for all the samplers in a `ty`.
    pub(super) fn declare_sampler_parameters(&mut self, ty: Type) -> Samplers {
        let first = self.sampler_parameters.len() as u32;
        self.for_each_sampler(ty, &mut |this, sampler| {
            let [image, sampler] = this.b.sampler_types(sampler).map(|ty| this.b.untyped_parameter(ty));
            this.sampler_parameters.push(Pair { image, sampler });
        });
        Samplers { source: Source::Parameters, first, indices: Vec::new() }
    }

    fn for_each_sampler(&mut self, ty: Type, visit: &mut dyn FnMut(&mut Self, SamplerType)) {
        if self.shader.sampler_count(ty) == 0 {
            return;
        }
        match (ty.base, ty.array) {
            (Base::Sampler(sampler), None) => visit(self, sampler),
            _ => (0..self.b.part_count(ty)).for_each(|part| self.for_each_sampler(self.b.part_type(ty, part), visit)),
        }
    }

    /// The sampler that comes `index` after the first. It is `relaxed` if it is known to be below `highp`.
    pub(super) fn pair(&mut self, samplers: &Samplers, index: u32, relaxed: bool) -> Pair {
        let number = samplers.first + index;
        if let Source::Parameters = samplers.source {
            return self.sampler_parameters[number as usize];
        }
        let globals = *self.sampler_slots[number as usize].get_or_insert_with(|| {
            let types = self.b.sampler_types(self.program.reflection.samplers[number as usize].ty);
            let [image, sampler] =
                types.map(|ty| self.b.resource(AddressSpace::Handle, ty, Set::Samplers as u32, number));
            if relaxed {
                self.b.relax_image(image);
                self.b.relax_image(sampler);
            }
            [image, sampler]
        });
        let [image, sampler] = globals.map(|global| self.b.untyped(Expression::GlobalVariable(global)));
        Pair { image, sampler }
    }

    /// Builds `usage`, which yields a `ty`, once for each thing that the samplers' run-time indices can select.
    pub(super) fn dispatch(&mut self, all: &mut [Samplers], ty: Type, usage: &mut Use<'_, 'a>) -> Value {
        let next = all.iter_mut().enumerate().find_map(|(which, samplers)| Some((which, samplers.indices.pop()?)));
        let Some((which, index)) = next else { return usage(self, all) };

        let selector = self.b.clamp_index(index.value, index.length).expr;
        let result = (ty != Type::VOID).then(|| self.b.local(ty, false));
        let first = all[which].first;
        let mut cases = Vec::new();
        for element in 0..index.length {
            all[which].first = first + element * index.stride;
            let body = self.nested(|this| {
                let value = this.dispatch(all, ty, usage);
                if let Some(result) = result {
                    this.b.store(result, value);
                }
            });
            let value = if element + 1 == index.length { SwitchValue::Default } else { SwitchValue::U32(element) };
            cases.push(SwitchCase { value, body, fall_through: false });
        }
        all[which].first = first;
        all[which].indices.push(index);
        self.b.statement(Statement::Switch { selector, cases });
        self.load_result(result)
    }
}
