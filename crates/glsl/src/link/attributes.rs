//! Locations for the vertex inputs.

use std::cmp::Reverse;

use super::{Linker, Result, globals};
use crate::{Attribute, Placement, Storage, Version};

impl Linker<'_> {
    pub(super) fn place_attributes(&mut self) -> Result<()> {
        let limit = self.options.limits.max_vertex_attribs.min(u64::BITS);
        let mut inputs = Vec::new();
        for global in globals(self.vertex, |storage| storage == Storage::Input).filter(|global| global.variable.active)
        {
            let bound = || {
                self.options.attribute_bindings.iter().rfind(|(name, _)| name == global.name).map(|binding| binding.1)
            };
            inputs.extend(global.variable.ty.numeric().map(|ty| (global, ty, global.variable.location.or_else(bound))));
        }
        // Those with a location go first, then matrices, which need their locations side by side.
        inputs.sort_by_key(|&(_, ty, location)| (location.is_none(), Reverse(ty.columns)));

        let mut taken = 0u64;
        for (global, ty, location) in &mut inputs {
            let columns = u32::from(ty.columns);
            let mask = |first: u32| (first.saturating_add(columns) <= limit).then(|| ((1u64 << columns) - 1) << first);
            let free = || (0..limit).find(|&first| mask(first).is_some_and(|mask| mask & taken == 0));
            let Some((first, mask)) = location.or_else(free).and_then(|first| Some((first, mask(first)?))) else {
                return Err(format!("the attribute '{}' does not fit in the {limit} attribute locations", global.name));
            };
            if mask & taken != 0 && self.vertex.version != Version::Es100 {
                return Err(format!("the attribute '{}' at location {first} overlaps another", global.name));
            }
            taken |= mask;
            *location = Some(first);
        }

        inputs.sort_by_key(|(global, ..)| global.handle.index());
        for (global, ty, location) in inputs {
            let location = location.unwrap_or_default();
            self.place(global, Placement::Attribute { location });
            self.program.reflection.attributes.push(Attribute { name: global.name.to_owned(), ty, location });
        }
        Ok(())
    }
}
