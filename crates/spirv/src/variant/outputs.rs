//! Removes outputs from a module. Lowering only ever stores whole values to one, so its variable can go with those.

use spirv::{BuiltIn, Decoration, Op, StorageClass};

use crate::words::{HEADER_WORDS, instructions, push};

const LOCATION: u32 = Decoration::Location as u32;
const OUTPUT: u32 = StorageClass::Output as u32;

/// `locations` has a bit for each.
pub fn without_locations(module: &[u32], locations: u32) -> Vec<u32> {
    without(module, |decoration| matches!(*decoration, [LOCATION, location] if locations & (1 << location) != 0))
}

pub fn without_point_size(module: &[u32]) -> Vec<u32> {
    without(module, |decoration| decoration == [Decoration::BuiltIn as u32, BuiltIn::PointSize as u32])
}

/// `is_unwanted` sees each decoration with its operands.
fn without(module: &[u32], is_unwanted: impl Fn(&[u32]) -> bool) -> Vec<u32> {
    let (mut decorated, mut removed) = (Vec::new(), Vec::new());
    for (op, operands) in instructions(module) {
        match (op, operands) {
            (Op::Decorate, [id, decoration @ ..]) if is_unwanted(decoration) => decorated.push(*id),
            (Op::Variable, &[_, id, OUTPUT, ..]) if decorated.contains(&id) => removed.push(id),
            (Op::Function, _) => break,
            _ => {}
        }
    }

    // What stays is copied in runs.
    let mut words = Vec::with_capacity(module.len());
    let (mut run_start, mut next) = (0, HEADER_WORDS);
    for (op, operands) in instructions(module) {
        let start = next;
        next += 1 + operands.len();
        let is_changed = match (op, operands) {
            (Op::Decorate | Op::Store, [id, ..]) | (Op::Variable, [_, id, ..]) => removed.contains(id),
            _ => op == Op::EntryPoint,
        };
        if is_changed {
            words.extend_from_slice(&module[run_start..start]);
            run_start = next;
        }
        if op == Op::EntryPoint {
            // The execution model, the function and "main" come before the variables.
            let (head, variables) = operands.split_at(4);
            let kept: Vec<u32> = variables.iter().copied().filter(|id| !removed.contains(id)).collect();
            push(&mut words, op, &[head, &kept]);
        }
    }
    words.extend_from_slice(&module[run_start..]);
    words
}
