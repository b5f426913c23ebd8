//! The default block: offsets, slots and locations.

use std::num::NonZeroU32;
use std::ops::Range;

use super::flatten::Part;
use super::locations::Locations;
use super::matching::{Precisions, difference};
use super::{Global, Linker, Result, Shared, opaque, within};
use crate::layout::align;
use crate::{Base, Packing, Placement, SamplerSlot, Stage, Stages, Storage, Type, Uniform};
use crate::{UniformStorage, UniformType, bounds, feature};

/// Copying a uniform this large costs about as much as the rest of a draw.
const LARGE_BYTES: u32 = 1024;

impl Linker<'_> {
    pub(super) fn place_uniforms(&mut self) -> Result<()> {
        let mut uniforms = self.group(|storage| storage == Storage::Uniform);
        for uniform in &uniforms {
            uniform.others.iter().try_for_each(|&other| self.match_uniform(uniform.first, other))?;
            uniform.agreed("binding", |variable| variable.binding)?;
        }
        let mut locations = Locations::reserve(&uniforms, &mut self.program.reflection)?;
        uniforms.retain(|uniform| !uniform.stages.is_empty());
        self.check_uniform_limits(&uniforms)?;
        self.check_images_and_counters(&uniforms)?;
        let (offsets, large) = lay_out(&uniforms);
        let leaves = uniforms.iter().map(|Shared { first, .. }| first.shader.leaf_count(first.variable.ty) as usize);
        self.program.reflection.locations.reserve(leaves.sum::<usize>().min(bounds::UNIFORM_LOCATIONS as usize));
        self.program.reflection.uniforms.reserve(uniforms.len());
        for (uniform, offset) in uniforms.iter().zip(offsets) {
            let reflection = &self.program.reflection;
            let placement = match uniform.first.shader.innermost(uniform.first.variable.ty) {
                Base::Image(_) => Placement::Image { first: reflection.images.len() as u32 },
                Base::AtomicCounter => Placement::None,
                _ => Placement::Uniform { offset, first_sampler: reflection.samplers.len() as u32 },
            };
            uniform.active().for_each(|global| self.place(global, placement.clone()));
            self.reflect_uniform(uniform, offset, &mut locations);
        }
        self.check_slots()?;
        let (reflection, limits) = (&mut self.program.reflection, &self.options.limits);
        (reflection.large_uniforms_offset, reflection.default_block_size) = (large.start, large.end);
        within(large.end.into(), limits.max_default_block_size, "bytes of uniforms")?;
        // Before 3.10 the specification has no such limit.
        let limit =
            if self.has(feature::RESOURCE_LAYOUTS) { limits.max_uniform_locations } else { bounds::UNIFORM_LOCATIONS };
        within(self.program.reflection.locations.len() as u64, limit, "uniform locations")
    }

    fn match_uniform(&mut self, first: Global, other: Global) -> Result<()> {
        let (name, a, b) = (first.name(), first.variable, other.variable);
        // Many 1.00 programs declare a uniform in both stages under different defaults, and use it in one.
        let strict = !self.has(feature::UNUSED_UNIFORM_PRECISIONS) || (a.referenced && b.referenced);
        if !self.matcher.same(first, other, Precisions::Ignored) {
            Err(format!("the uniform '{name}' {}", difference(first, other)))
        } else if strict && !self.matcher.same(first, other, Precisions::Compared) {
            Err(format!("the uniform '{name}' must have the same precision in both shaders"))
        } else if (a.format, a.offset) != (b.format, b.offset) {
            Err(format!("the uniform '{name}' must have the same layout in both shaders"))
        } else {
            Ok(())
        }
    }

    fn check_uniform_limits(&self, uniforms: &[Shared]) -> Result<()> {
        let scalars = |stage| {
            let used = uniforms.iter().filter(|uniform| uniform.stages.contains(stage));
            used.map(|Shared { first, .. }| u64::from(first.shader.scalar_count(first.variable.ty))).sum()
        };
        self.within_stages("uniform components", scalars, |own| own.uniform_vectors.saturating_mul(4), u32::MAX)?;
        let slots =
            uniforms.iter().map(|uniform| u64::from(uniform.first.shader.sampler_count(self.reflected_type(uniform))));
        within(slots.sum(), self.options.limits.max_combined_texture_image_units, "samplers")
    }

    /// As declared, except that an array of more samplers than a stage can read ends with the last that is read.
    #[inline]
    fn reflected_type(&self, uniform: &Shared) -> Type {
        let Global { shader, variable, .. } = uniform.first;
        let ty = variable.ty;
        if !matches!(ty.base, Base::Sampler(_))
            || ty.elements() <= self.options.limits.stages[shader.stage].texture_image_units
        {
            return ty;
        }
        let end = uniform.active().flat_map(Global::uses).map(|read| read.end).max();
        Type { array: NonZeroU32::new(end.unwrap_or(1)), ..ty }
    }

    fn reflect_uniform(&mut self, uniform: &Shared, offset: u32, locations: &mut Locations) {
        let Global { shader, variable, .. } = uniform.first;
        let whole = Part { ty: self.reflected_type(uniform), offset, ..Part::whole(variable) };
        let reflection = &mut self.program.reflection;
        let first_slot = reflection.samplers.len();
        let mut next_location = uniform.all().find_map(|global| global.variable.location);
        let binding = uniform.all().find_map(|global| global.variable.binding);
        let mut skipped = 0;
        whole.flatten(shader, uniform.first.name().to_owned(), &mut |name, part| {
            let (elements, first_unit) = (part.ty.elements(), binding.map(|first| first + skipped));
            let (ty, storage) = match part.ty.base {
                Base::Numeric(ty) => (UniformType::Numeric(ty), UniformStorage::Default { offset: part.offset }),
                Base::Sampler(ty) => {
                    let slot = reflection.samplers.len() as u32;
                    let units = (0..elements).map(|element| first_unit.map_or(0, |first| first + element));
                    reflection.samplers.extend(units.map(|binding| SamplerSlot {
                        ty,
                        binding,
                        stages: Stages::NONE,
                        fetched: false,
                    }));
                    (UniformType::Sampler(ty), UniformStorage::Sampler { slot })
                }
                Base::Image(ty) => {
                    let slot = opaque::add_images(reflection, uniform, ty, first_unit, elements);
                    (UniformType::Image(ty), UniformStorage::Image { slot })
                }
                _ => {
                    (UniformType::AtomicCounter, opaque::add_counters(reflection, uniform, skipped, part.array_size()))
                }
            };
            skipped += elements;
            let location = (ty != UniformType::AtomicCounter)
                .then(|| locations.assign(reflection, elements, next_location.as_mut()));
            let (precision, array_size) = (part.precision, part.array_size());
            reflection.uniforms.push(Uniform {
                name,
                ty,
                precision,
                array_size,
                location,
                storage,
                stages: uniform.stages,
            });
        });
        if reflection.samplers.len() == first_slot {
            return;
        }
        for global in uniform.active() {
            for sampler in global.uses().flatten() {
                let slot = &mut reflection.samplers[first_slot + sampler as usize];
                slot.stages = slot.stages.with(global.shader.stage);
            }
            for sampler in global.shader.fetches.get(&global.handle).into_iter().flatten().cloned().flatten() {
                reflection.samplers[first_slot + sampler as usize].fetched = true;
            }
        }
    }
}

/// The offset of each uniform, and the bytes that the large ones take, which end the block. Of each kind the fragment
/// shader's come first: it runs most often, and small offsets cost some GPUs fewer instructions.
fn lay_out(uniforms: &[Shared]) -> (impl Iterator<Item = u32> + use<>, Range<u32>) {
    let layout = |Shared { first, .. }: &Shared| first.shader.layout(first.variable.ty, Packing::STD140);
    let (mut places, mut end): (Vec<_>, _) = (uniforms.iter().map(|uniform| (layout(uniform), 0)).collect(), 0);
    let [small_end, large_end] = [false, true].map(|are_large| {
        for of_fragments in [true, false] {
            for (uniform, (layout, offset)) in uniforms.iter().zip(&mut places) {
                if (layout.size >= LARGE_BYTES, uniform.stages.contains(Stage::Fragment)) == (are_large, of_fragments) {
                    *offset = layout.append(&mut end);
                }
            }
        }
        end = align(end, 16);
        end
    });
    (places.into_iter().map(|(_, offset)| offset), small_end..large_end)
}
