//! The default block: offsets, sampler slots and locations.

use std::fmt::Write;
use std::num::NonZeroU32;
use std::ops::Range;

use super::matching::{Precisions, difference};
use super::{Global, Linker, Result, Shared, within};
use crate::layout::align;
use crate::{Base, Placement, Precision, SamplerSlot, Shader, Stage, Stages, Storage, Type, Uniform};
use crate::{UniformLocation, UniformStorage, UniformType, feature};

/// Copying a uniform this large costs about as much as the rest of a draw.
const LARGE_BYTES: u32 = 1024;

/// A part of a uniform, on the way down to those parts that the API lists.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub ty: Type,
    pub precision: Option<Precision>,
    pub offset: u32,
    pub row_major: bool,
}

impl Part {
    pub fn reflect(self, name: &str, ty: UniformType, location: Option<u32>, storage: UniformStorage) -> Uniform {
        let array_size = self.ty.array.map(NonZeroU32::get);
        Uniform {
            name: name.to_owned(),
            ty,
            precision: self.precision,
            array_size,
            location,
            storage,
            stages: Stages::NONE,
        }
    }
}

/// Calls `visit` with the name of each part that is no structure. `name` is that of the whole, and is left as it was.
pub(super) fn flatten(
    shader: &Shader,
    name: &mut String,
    whole: Part,
    visit: &mut impl FnMut(&str, UniformType, Part),
) {
    let handle = match whole.ty.base {
        Base::Numeric(numeric) => return visit(name, UniformType::Numeric(numeric), whole),
        Base::Sampler(sampler) => return visit(name, UniformType::Sampler(sampler), whole),
        Base::Struct(handle) => handle,
        Base::Void => return,
    };
    let length = name.len();
    let stride = shader.layout(whole.ty, whole.row_major).array_stride;
    for element in 0..whole.ty.elements() {
        for (field, offset) in shader.structs[handle].fields.iter().zip(shader.field_offsets(handle, whole.row_major)) {
            if whole.ty.array.is_some() {
                write!(name, "[{element}]").expect("writing to a string cannot fail");
            }
            if !name.is_empty() {
                name.push('.');
            }
            name.push_str(shader.name(field.name));
            let offset = whole.offset + element * stride + offset;
            let part = Part {
                ty: field.ty,
                precision: field.precision,
                offset,
                row_major: whole.row_major || field.row_major,
            };
            flatten(shader, name, part, visit);
            name.truncate(length);
        }
    }
}

impl Linker<'_> {
    pub(super) fn place_uniforms(&mut self) -> Result<()> {
        let mut uniforms = self.group(|storage| storage == Storage::Uniform, |global| global.name);
        for uniform in &uniforms {
            for other in uniform.others() {
                self.match_uniform(uniform.first(), other)?;
            }
        }
        uniforms.retain(|uniform| !uniform.stages().is_empty());
        self.check_uniform_limits(&uniforms)?;
        let (offsets, large) = lay_out(&uniforms);
        for (uniform, offset) in uniforms.into_iter().zip(offsets) {
            let first_sampler = self.program.reflection.samplers.len() as u32;
            for global in uniform.active() {
                self.place(global, Placement::Uniform { offset, first_sampler });
            }
            self.reflect_uniform(&uniform, offset);
        }
        self.check_sampler_limits()?;
        self.program.reflection.large_uniforms_offset = large.start;
        self.program.reflection.default_block_size = large.end;
        within(large.end.into(), self.options.limits.max_default_block_size, "bytes of uniforms")
    }

    fn match_uniform(&mut self, first: Global, other: Global) -> Result<()> {
        let (name, a, b) = (first.name, first.variable, other.variable);
        // Many 1.00 programs declare a uniform in both stages under different defaults, and use it in one.
        let strict = !self.has(feature::UNUSED_UNIFORM_PRECISIONS) || (a.referenced && b.referenced);
        if !self.matcher.same(first, other, Precisions::Ignored) {
            Err(format!("the uniform '{name}' {}", difference(first, other)))
        } else if strict && (a.precision != b.precision || !self.matcher.same(first, other, Precisions::Compared)) {
            Err(format!("the uniform '{name}' must have the same precision in both shaders"))
        } else {
            Ok(())
        }
    }

    fn check_uniform_limits(&self, uniforms: &[Shared]) -> Result<()> {
        let limits = &self.options.limits;
        for stage in self.shaders.stages().iter() {
            let used = uniforms.iter().filter(|uniform| uniform.stages().contains(stage)).map(Shared::first);
            let scalars = used.map(|global| u64::from(global.shader.scalar_count(global.variable.ty))).sum();
            within(
                scalars,
                limits.stages[stage].uniform_vectors.saturating_mul(4),
                format_args!("{stage} uniform components"),
            )?;
        }
        let slots = uniforms
            .iter()
            .map(|uniform| u64::from(uniform.first().shader.sampler_count(self.reflected_type(uniform))));
        within(slots.sum(), limits.max_combined_texture_image_units, "samplers")
    }

    /// Only samplers that can be read take a texture unit.
    fn check_sampler_limits(&self) -> Result<()> {
        let (limits, slots) = (&self.options.limits, &self.program.reflection.samplers);
        let mut all = 0;
        for stage in self.shaders.stages().iter() {
            let units = slots.iter().filter(|slot| slot.stages.contains(stage)).count() as u64;
            within(units, limits.stages[stage].texture_image_units, format_args!("{stage} samplers"))?;
            all += units;
        }
        within(all, limits.max_combined_texture_image_units, "samplers")
    }

    /// As declared, except that an array of more samplers than a stage can read ends with the last that is read.
    fn reflected_type(&self, uniform: &Shared) -> Type {
        let ty = uniform.first().variable.ty;
        if !matches!(ty.base, Base::Sampler(_))
            || ty.elements() <= self.options.limits.stages[Stage::Fragment].texture_image_units
        {
            return ty;
        }
        let end = uniform.active().flat_map(sampler_reads).map(|read| read.end).max();
        Type { array: NonZeroU32::new(end.unwrap_or(1)), ..ty }
    }

    fn reflect_uniform(&mut self, uniform: &Shared, offset: u32) {
        let Global { shader, variable, name, .. } = uniform.first();
        let whole = Part { ty: self.reflected_type(uniform), precision: variable.precision, offset, row_major: false };
        let reflection = &mut self.program.reflection;
        let first_slot = reflection.samplers.len();
        flatten(shader, &mut name.to_owned(), whole, &mut |name, ty, part| {
            let elements = 0..part.ty.elements();
            let storage = match ty {
                UniformType::Numeric(_) => UniformStorage::Default { offset: part.offset },
                UniformType::Sampler(ty) => {
                    let slot = reflection.samplers.len() as u32;
                    reflection.samplers.extend(elements.clone().map(|_| SamplerSlot {
                        ty,
                        binding: 0,
                        stages: Stages::NONE,
                    }));
                    UniformStorage::Sampler { slot }
                }
                UniformType::Image(_) | UniformType::AtomicCounter => unreachable!("the parser has no such types"),
            };
            let location = Some(reflection.locations.len() as u32);
            let index = reflection.uniforms.len() as u32;
            reflection.locations.extend(elements.map(|element| Some(UniformLocation { uniform: index, element })));
            reflection.uniforms.push(part.reflect(name, ty, location, storage));
        });
        for global in uniform.active() {
            for sampler in sampler_reads(global).flatten() {
                let slot = &mut reflection.samplers[first_slot + sampler as usize];
                slot.stages = slot.stages.with(global.shader.stage);
            }
        }
    }
}

fn sampler_reads(global: Global<'_>) -> impl Iterator<Item = Range<u32>> {
    global.shader.sampler_reads.get(&global.handle).into_iter().flatten().cloned()
}

/// The offset of each uniform, and the bytes that the large ones take, which end the block. Of each kind the fragment
/// shader's come first: it runs most often, and small offsets cost some GPUs fewer instructions.
fn lay_out(uniforms: &[Shared]) -> (Vec<u32>, Range<u32>) {
    let (mut offsets, mut end) = (vec![0; uniforms.len()], 0);
    let [small_end, large_end] = [false, true].map(|are_large| {
        for of_fragments in [true, false] {
            for (uniform, offset) in uniforms.iter().zip(&mut offsets) {
                let Global { shader, variable, .. } = uniform.first();
                let layout = shader.layout(variable.ty, false);
                if (layout.size >= LARGE_BYTES, uniform.stages().contains(Stage::Fragment)) == (are_large, of_fragments)
                {
                    *offset = layout.append(&mut end);
                }
            }
        }
        end = align(end, 16);
        end
    });
    (offsets, small_end..large_end)
}
