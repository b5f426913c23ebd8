//! Locations for the vertex inputs.

use std::cmp::Reverse;

use super::{Global, Linker, Result, globals};
use crate::{Attribute, Numeric, Placement, Shader, Stage, Storage, feature};

struct Input<'a> {
    global: Global<'a>,
    ty: Numeric,
    /// From its layout qualifier, or else from `glBindAttribLocation`.
    requested: Option<u32>,
}

impl<'a> Linker<'a> {
    pub(super) fn place_attributes(&mut self) -> Result<()> {
        let Some(&shader) = self.shaders.get(Stage::Vertex) else { return Ok(()) };
        let limit = self.options.limits.max_vertex_attribs.min(u64::BITS);
        let mut inputs = self.active_inputs(shader);
        // Those with a location go first, then matrices, which need their locations side by side.
        inputs.sort_by_key(|input| (input.requested.is_none(), Reverse(input.ty.columns)));

        let mut taken = 0u64;
        let mut placed = Vec::with_capacity(inputs.len());
        for Input { global, ty, requested } in inputs {
            let columns = u32::from(ty.columns);
            let fits = |first: u32| first.saturating_add(columns) <= limit;
            let mask = |first: u32| ((1u64 << columns) - 1) << first;
            let first_free = || (0..limit).find(|&first| fits(first) && mask(first) & taken == 0);
            let Some(location) = requested.or_else(first_free).filter(|&first| fits(first)) else {
                return Err(format!(
                    "the attribute '{}' does not fit in the {limit} attribute locations",
                    global.name()
                ));
            };
            if mask(location) & taken != 0 && !self.has(feature::ATTRIBUTE_ALIASING) {
                return Err(format!("the attribute '{}' at location {location} overlaps another", global.name()));
            }
            taken |= mask(location);
            placed.push((global, ty, location));
        }

        self.program.reflection.attributes.reserve_exact(placed.len());
        placed.sort_by_key(|(global, ..)| global.handle.index());
        for (global, ty, location) in placed {
            self.place(global, Placement::Attribute { location });
            self.program.reflection.attributes.push(Attribute { name: global.name().to_owned(), ty, location });
        }
        Ok(())
    }

    fn active_inputs(&self, shader: &'a Shader) -> Vec<Input<'a>> {
        let bindings = &self.options.attribute_bindings;
        let bound = |global: Global| bindings.iter().rfind(|(name, _)| name == global.name()).map(|&(_, at)| at);
        let active = globals(shader, |storage| storage == Storage::Input).filter(|global| global.variable.active);
        let input = |global: Global<'a>| {
            let requested = global.variable.location.or_else(|| bound(global));
            Some(Input { global, ty: global.variable.ty.numeric()?, requested })
        };
        active.filter_map(input).collect()
    }
}
