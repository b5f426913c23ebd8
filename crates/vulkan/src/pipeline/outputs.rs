//! Removes the fragment outputs that a pass has no use for, such as the colour in a depth-only pass.
//!
//! Vulkan discards them by itself, but its validation layer warns of each, which would bury real messages.

use glesvk_formats::ComponentType;

use super::{Interface, NumericType, PipelineKey};

const HEADER_WORDS: usize = 5;
const OP_NAME: u32 = 5;
const OP_ENTRY_POINT: u32 = 15;
const OP_VARIABLE: u32 = 59;
const OP_STORE: u32 = 62;
const OP_DECORATE: u32 = 71;
const DECORATION_LOCATION: u32 = 30;
const STORAGE_OUTPUT: u32 = 3;

/// A bit for each output that has no attachment, or one that holds another kind of number.
pub(super) fn unused(interface: &Interface, key: &PipelineKey) -> u32 {
    let stored = |slot| {
        key.targets.color(slot).map(|format| match format.info().component_type {
            ComponentType::Int => NumericType::Int,
            ComponentType::Uint => NumericType::Uint,
            ComponentType::Unorm | ComponentType::Snorm | ComponentType::Float => NumericType::Float,
        })
    };
    let is_unused =
        |(slot, output): (usize, &Option<_>)| u32::from(output.is_some() && *output != stored(slot)) << slot;
    interface.outputs.iter().enumerate().map(is_unused).sum::<u32>() & !u32::from(key.raster.alpha_to_coverage)
}

fn instructions(module: &[u32]) -> impl Iterator<Item = (u32, &[u32])> {
    let mut rest = &module[HEADER_WORDS..];
    std::iter::from_fn(move || {
        let first = *rest.first()?;
        let instruction = rest.split_off(..(first >> 16).max(1) as usize)?;
        Some((first & 0xFFFF, &instruction[1..]))
    })
}

/// The translator only ever stores whole values to an output, so its variable can go with those stores.
pub(super) fn remove(module: &[u32], locations: u32) -> Vec<u32> {
    let at_locations: Vec<u32> = instructions(module)
        .filter_map(|instruction| match instruction {
            (OP_DECORATE, &[id, DECORATION_LOCATION, location]) if locations >> location & 1 != 0 => Some(id),
            _ => None,
        })
        .collect();
    let removed: Vec<u32> = instructions(module)
        .filter_map(|instruction| match instruction {
            (OP_VARIABLE, &[_, id, STORAGE_OUTPUT, ..]) if at_locations.contains(&id) => Some(id),
            _ => None,
        })
        .collect();

    let mut words = module[..HEADER_WORDS].to_vec();
    for (opcode, operands) in instructions(module) {
        let start = words.len();
        match (opcode, operands) {
            (OP_NAME | OP_DECORATE | OP_STORE, [id, ..]) | (OP_VARIABLE, [_, id, ..]) if removed.contains(id) => {
                continue;
            }
            // The execution model, the function and "main" come before the variables.
            (OP_ENTRY_POINT, [model, function, name, terminator, variables @ ..]) => {
                words.extend([opcode, *model, *function, *name, *terminator]);
                words.extend(variables.iter().filter(|id| !removed.contains(id)));
            }
            _ => words.extend([opcode].iter().chain(operands)),
        }
        words[start] |= ((words.len() - start) as u32) << 16;
    }
    words
}
