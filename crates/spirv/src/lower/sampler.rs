//! Finds the samplers in uniforms and parameters. Vulkan 1.1 need not support indexing them at run time.

use glesvk_glsl::{Base, SamplerType, Type};
use naga::{AddressSpace, Expression};

use super::selection::{Selection, Unit};
use super::{Lowering, Set};
use crate::build::Expr;
use crate::plan::Annotation;

/// naga's separate image and sampler. Vulkan lets both name the one combined descriptor.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub image: Expr,
    /// A buffer has none.
    pub sampler: Option<Expr>,
}

impl Lowering<'_> {
    /// Declares parameters for all the samplers in a `ty`.
    pub(super) fn declare_sampler_parameters(&mut self, ty: Type) -> Selection {
        let first = self.sampler_parameters.len() as u32;
        self.for_each_sampler(ty, &mut |this, sampler| {
            let (image, sampler) = this.b.sampler_types(sampler);
            let image = this.b.untyped_parameter(image);
            let sampler = sampler.map(|ty| this.b.untyped_parameter(ty));
            this.sampler_parameters.push(Pair { image, sampler });
        });
        Selection::new(Unit::SamplerParameters, first)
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
    pub(super) fn pair(&mut self, samplers: &Selection, index: u32, relaxed: bool) -> Pair {
        let number = samplers.first + index;
        if samplers.unit == Unit::SamplerParameters {
            return self.sampler_parameters[number as usize];
        }
        let (image, sampler) = *self.sampler_slots[number as usize].get_or_insert_with(|| {
            let (image, sampler) = self.b.sampler_types(self.program.reflection.samplers[number as usize].ty);
            let mut declare = |ty| {
                let global = self.b.resource(AddressSpace::Handle, ty, Set::Samplers as u32, number);
                // Some drivers take the precision of a texel from the variable, not from the lookup.
                self.b.annotate(global, Annotation::relaxed(relaxed));
                global
            };
            (declare(image), sampler.map(declare))
        });
        let image = self.b.untyped(Expression::GlobalVariable(image));
        Pair { image, sampler: sampler.map(|global| self.b.untyped(Expression::GlobalVariable(global))) }
    }
}
