//! Removes the fragment outputs that a pass has no use for, such as the colour in a depth-only pass.
//!
//! Vulkan discards them by itself, but its validation layer warns of each, which would bury real messages.

use glesvk_formats::{Format, NumericType};
use spirv::{Decoration, Op, StorageClass};

use super::words::{HEADER_WORDS, instructions, push};
use super::{Interface, PipelineKey};

const DECORATION_LOCATION: u32 = Decoration::Location as u32;
const STORAGE_OUTPUT: u32 = StorageClass::Output as u32;

/// A bit for each output that has no attachment, or one that holds another kind of number.
pub(super) fn unused(interface: &Interface, key: &PipelineKey) -> u32 {
    let stored = |slot| key.targets.color(slot).map(Format::numeric_type);
    let is_unused =
        |(slot, output): (usize, &Option<_>)| u32::from(output.is_some() && *output != stored(slot)) << slot;
    interface.outputs.iter().enumerate().map(is_unused).sum::<u32>() & !u32::from(key.raster.alpha_to_coverage)
}

/// Coverage comes from the alpha of a float at location 0. Without one GL leaves it undefined, and Vulkan forbids it.
pub(super) fn has_coverage_alpha(interface: &Interface, key: &PipelineKey) -> bool {
    interface.outputs[0] == Some(NumericType::Float) && key.targets.color(0).is_none_or(|format| !format.is_integer())
}

/// The translator only ever stores whole values to an output, so its variable can go with those stores.
pub(super) fn remove(module: &[u32], locations: u32) -> Vec<u32> {
    let at_locations: Vec<u32> = instructions(module)
        .filter_map(|instruction| match instruction {
            (Op::Decorate, &[id, DECORATION_LOCATION, location]) if locations >> location & 1 != 0 => Some(id),
            _ => None,
        })
        .collect();
    let removed: Vec<u32> = instructions(module)
        .filter_map(|instruction| match instruction {
            (Op::Variable, &[_, id, STORAGE_OUTPUT, ..]) if at_locations.contains(&id) => Some(id),
            _ => None,
        })
        .collect();

    let mut words = module[..HEADER_WORDS].to_vec();
    for (op, operands) in instructions(module) {
        match (op, operands) {
            (Op::Name | Op::Decorate | Op::Store, [id, ..]) | (Op::Variable, [_, id, ..]) if removed.contains(id) => {}
            // The execution model, the function and "main" come before the variables.
            (Op::EntryPoint, [_, _, _, _, variables @ ..]) => {
                let kept: Vec<u32> = variables.iter().copied().filter(|id| !removed.contains(id)).collect();
                push(&mut words, op, &[&operands[..4], &kept]);
            }
            _ => push(&mut words, op, &[operands]),
        }
    }
    words
}
