//! Locations for the fragment outputs.

use std::num::NonZeroU32;

use super::{Global, Linker, Result, globals};
use crate::{BuiltinVariable as V, Extensions, FragmentOutput, Placement, Stage, Storage};

impl Linker<'_> {
    pub(super) fn place_outputs(&mut self) -> Result<()> {
        let Some(&shader) = self.shaders.get(Stage::Fragment) else { return Ok(()) };
        let is_color = |storage| {
            matches!(
                storage,
                Storage::Output
                    | Storage::Builtin(V::FragColor | V::FragData | V::SecondaryFragColor | V::SecondaryFragData)
            )
        };
        let active = globals(shader, is_color).filter(|global| global.variable.active);
        let mut outputs: Vec<_> = active.map(|global| (global, self.requested_place(global))).collect();
        outputs.sort_by_key(|(_, place)| place.is_none());
        let limits = &self.options.limits;
        let is_dual = outputs.iter().any(|(_, place)| matches!(place, Some((_, 1..))));
        let limit = if is_dual { limits.max_dual_source_draw_buffers } else { limits.max_draw_buffers }.min(u32::BITS);

        let mut taken = [0u64; 2];
        for (global, place) in outputs {
            let Some(ty) = shader.element(global.variable.ty).numeric() else { continue };
            let array_size = match global.variable.storage {
                Storage::Builtin(V::FragColor) if shader.extensions.contains(Extensions::EXT_DRAW_BUFFERS) => {
                    Some(limit)
                }
                Storage::Builtin(V::FragData) => Some(limit),
                _ => global.variable.ty.array.map(NonZeroU32::get),
            };
            let (name, count) = (global.name(), array_size.unwrap_or(1));
            let fits = |first: u32| first.saturating_add(count) <= limit;
            let mask = |first: u32| ((1u64 << count) - 1) << first;
            let first_free = || Some(((0..limit).find(|&first| fits(first) && mask(first) & taken[0] == 0)?, 0));
            let Some((location, index @ 0..=1)) = place.or_else(first_free).filter(|&(first, _)| fits(first)) else {
                return Err(format!("the output '{name}' does not fit in the {limit} draw buffers"));
            };
            if mask(location) & taken[index as usize] != 0 {
                return Err(format!("the output '{name}' at location {location} overlaps another"));
            }
            taken[index as usize] |= mask(location);
            self.place(global, Placement::Output { location, count, index: index as u8 });
            self.program.reflection.outputs.push(FragmentOutput {
                name: name.to_owned(),
                ty,
                array_size,
                location,
                index,
            });
        }
        Ok(())
    }

    /// The location and index from the layout, or else from the API.
    fn requested_place(&self, global: Global) -> Option<(u32, u32)> {
        match (global.variable.storage, global.variable.location) {
            (Storage::Builtin(builtin), _) => {
                Some((0, matches!(builtin, V::SecondaryFragColor | V::SecondaryFragData).into()))
            }
            (_, Some(location)) => Some((location, global.variable.index.unwrap_or(0).into())),
            (_, None) => {
                let is_its = |bound: &str| {
                    bound == global.name()
                        || (global.variable.ty.array.is_some() && bound.strip_suffix("[0]") == Some(global.name()))
                };
                let binding = self.options.output_bindings.iter().rfind(|(bound, ..)| is_its(bound));
                binding.map(|&(_, location, index)| (location, index))
            }
        }
    }
}
