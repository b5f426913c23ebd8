//! The default block: offsets, sampler slots and locations.

use std::fmt::Write;
use std::num::NonZeroU32;

use super::matching::{Precisions, difference};
use super::{Global, Linker, Result, Shared, within};
use crate::layout::align;
use crate::{Base, Placement, Precision, SamplerSlot, Shader, StageLimits, Storage, Type, Uniform};
use crate::{UniformLocation, UniformStorage, UniformType, Version};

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
        Uniform { name: name.to_owned(), ty, precision: self.precision, array_size, location, storage }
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
        let mut end = 0;
        for uniform in uniforms {
            let offset = uniform.first().shader.layout(uniform.first().variable.ty, false).append(&mut end);
            let first_sampler = self.program.reflection.samplers.len() as u32;
            for global in uniform.active() {
                self.place(global, Placement::Uniform { offset, first_sampler });
            }
            self.reflect_uniform(&uniform, offset);
        }
        self.program.reflection.default_block_size = align(end, 16);
        within(align(end, 16).into(), self.options.limits.max_default_block_size, "bytes of uniforms")
    }

    fn match_uniform(&mut self, first: Global, other: Global) -> Result<()> {
        let (name, a, b) = (first.name, first.variable, other.variable);
        // Many 1.00 programs declare a uniform in both stages under different defaults, and use it in one.
        let strict = self.version() != Version::Es100 || (a.referenced && b.referenced);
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
        let mut all_samplers = 0;
        for stage in self.shaders.stages().iter() {
            let StageLimits { uniform_vectors, texture_image_units, .. } = limits.of_stage(stage);
            let (mut scalars, mut samplers) = (0, 0);
            for first in uniforms.iter().filter(|uniform| uniform.stages().contains(stage)).map(Shared::first) {
                scalars += u64::from(first.shader.scalar_count(first.variable.ty));
                samplers += u64::from(first.shader.sampler_count(first.variable.ty));
            }
            within(scalars, uniform_vectors.saturating_mul(4), format_args!("{stage} uniform components"))?;
            within(samplers, texture_image_units, format_args!("{stage} samplers"))?;
            all_samplers += samplers;
        }
        within(all_samplers, limits.max_combined_texture_image_units, "samplers")
    }

    fn reflect_uniform(&mut self, uniform: &Shared, offset: u32) {
        let Global { shader, variable, name, .. } = uniform.first();
        let reflection = &mut self.program.reflection;
        let whole = Part { ty: variable.ty, precision: variable.precision, offset, row_major: false };
        flatten(shader, &mut name.to_owned(), whole, &mut |name, ty, part| {
            let elements = 0..part.ty.elements();
            let storage = match ty {
                UniformType::Numeric(_) => UniformStorage::Default { offset: part.offset },
                UniformType::Sampler(ty) => {
                    let slot = reflection.samplers.len() as u32;
                    reflection.samplers.extend(elements.clone().map(|_| SamplerSlot { ty, stages: uniform.stages() }));
                    UniformStorage::Sampler { slot }
                }
            };
            let location = Some(reflection.locations.len() as u32);
            let index = reflection.uniforms.len() as u32;
            reflection.locations.extend(elements.map(|element| UniformLocation { uniform: index, element }));
            reflection.uniforms.push(part.reflect(name, ty, location, storage));
        });
    }
}
