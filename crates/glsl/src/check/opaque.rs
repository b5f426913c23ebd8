//! The layouts of uniforms: locations, bindings, image formats and the offsets of atomic counters.

use std::collections::BTreeMap;

use super::{Checker, Kinds, Qualifiers};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{Base, ImageType, Memory, Type, Variable, bounds, feature};

/// The atomic counters declared so far.
#[derive(Default)]
pub(super) struct Counters {
    /// By binding: the offset of a counter that names none.
    next_offsets: BTreeMap<u32, u32>,
    /// By binding and offset: where each ends.
    ends: BTreeMap<(u32, u32), u32>,
}

impl Checker<'_> {
    pub(super) fn check_uniform_qualifiers(&mut self, at: Offset, base: Base, qualifiers: &Qualifiers) -> Result<()> {
        let (own, place) = match base {
            Base::Sampler(_) => (Kinds::LOCATION | Kinds::BINDING, "a sampler"),
            Base::Image(_) => (Kinds::LOCATION | Kinds::BINDING | Kinds::FORMAT | Kinds::MEMORY, "an image"),
            Base::AtomicCounter => (Kinds::BINDING | Kinds::OFFSET, "an atomic counter"),
            _ => (Kinds::LOCATION, "this uniform"),
        };
        self.allow(at, qualifiers, Kinds::STORAGE | Kinds::PRECISION | Kinds::PRECISE | own, place)?;
        if qualifiers.has(Kinds::LOCATION) {
            self.require(at, feature::RESOURCE_LAYOUTS, "a location on a uniform")?;
        }
        Ok(())
    }

    /// Fills in what the layout of a uniform says.
    pub(super) fn complete_uniform(
        &mut self,
        at: Offset,
        qualifiers: &Qualifiers,
        variable: &mut Variable,
    ) -> Result<()> {
        let ty = variable.ty;
        (variable.location, variable.binding) = (qualifiers.location, qualifiers.binding);
        let limit = self.limits.max_uniform_locations.min(bounds::UNIFORM_LOCATIONS);
        if qualifiers.location.is_some_and(|first| first.saturating_add(self.shader.leaf_count(ty)) > limit) {
            return Err(self.error(at, format!("this uniform lies beyond the {limit} locations")));
        }
        match self.shader.innermost(ty) {
            Base::Sampler(_) => self.check_binding(at, qualifiers, ty, self.limits.max_combined_texture_image_units),
            Base::Image(image) => {
                (variable.format, variable.memory) = (qualifiers.format, qualifiers.memory);
                self.check_format(at, image, qualifiers)?;
                let format =
                    qualifiers.format.ok_or_else(|| self.error(at, "an image needs a format in its layout"))?;
                let is_one_way = qualifiers.memory.intersects(Memory::READ_ONLY | Memory::WRITE_ONLY);
                let rule = "an image must be 'readonly' or 'writeonly' unless its format is 'r32f', 'r32i' or 'r32ui'";
                self.ensure(is_one_way || format.is_one_word(), at, rule)?;
                self.check_binding(at, qualifiers, ty, self.limits.max_image_units)
            }
            Base::AtomicCounter => {
                variable.offset = self.place_counters(at, qualifiers, self.shader.leaf_count(ty))?;
                Ok(())
            }
            _ => Ok(()),
        }
    }

    pub(super) fn check_format(&mut self, at: Offset, image: ImageType, qualifiers: &Qualifiers) -> Result<()> {
        if qualifiers.format.is_some_and(|format| format.kind() != image.kind) {
            return Err(self.error(at, format!("this format is not one for '{image}'")));
        }
        Ok(())
    }

    /// The elements of an array take consecutive bindings.
    pub(super) fn check_binding(&mut self, at: Offset, qualifiers: &Qualifiers, ty: Type, limit: u32) -> Result<()> {
        if qualifiers.binding.is_some_and(|first| first.saturating_add(self.shader.flattened(ty).1) > limit) {
            return Err(self.error(at, format!("this lies beyond the {limit} bindings")));
        }
        Ok(())
    }

    /// Returns the offset of the first. With none, it only sets the offset of those that follow.
    pub(super) fn place_counters(&mut self, at: Offset, qualifiers: &Qualifiers, count: u32) -> Result<u32> {
        let binding = qualifiers.binding.ok_or_else(|| self.error(at, "an atomic counter needs a binding"))?;
        self.check_binding(at, qualifiers, Type::UINT, self.limits.max_atomic_counter_bindings)?;
        let next = self.counters.next_offsets.entry(binding).or_default();
        let offset = qualifiers.offset.unwrap_or(*next);
        let end = offset.saturating_add(4 * count);
        *next = end;
        self.ensure(offset.is_multiple_of(4), at, "the offset of an atomic counter must be a multiple of 4")?;
        let limit = self.limits.max_atomic_counter_buffer_size;
        if end > limit {
            return Err(
                self.error(at, format!("this lies beyond the {limit} bytes that a buffer of counters can have"))
            );
        }
        if count > 0 {
            let nearest = self.counters.ends.range((binding, 0)..(binding, end)).next_back();
            let is_free = nearest.is_none_or(|(_, &other_end)| other_end <= offset);
            self.ensure(is_free, at, "another atomic counter has this binding and offset")?;
            self.counters.ends.insert((binding, offset), end);
        }
        Ok(offset)
    }
}
