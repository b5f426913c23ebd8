//! Changes what a fragment shader takes in.

use spirv::{Capability, Decoration, Op, StorageClass};

use crate::words::{HEADER_WORDS, instructions, push};

const LOCATION: u32 = Decoration::Location as u32;
const FLAT: u32 = Decoration::Flat as u32;
const CENTROID: u32 = Decoration::Centroid as u32;
const SAMPLE: u32 = Decoration::Sample as u32;
const INPUT: u32 = StorageClass::Input as u32;
const SAMPLE_RATE_SHADING: u32 = Capability::SampleRateShading as u32;
const BINDING: u32 = Decoration::Binding as u32;
const ATTACHMENT_INDEX: u32 = Decoration::InputAttachmentIndex as u32;

/// `unused` has a bit for each binding from `first_binding` on. What was read from them becomes a zero constant.
pub fn without_attachments(module: &[u32], first_binding: u32, unused: u32) -> Vec<u32> {
    let is_unused =
        |binding: u32| binding.checked_sub(first_binding).is_some_and(|bit| unused.unbounded_shr(bit) & 1 != 0);
    let (mut attachments, mut candidates, mut removed, mut zeros) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (op, operands) in instructions(module) {
        match (op, operands) {
            (Op::Decorate, &[id, ATTACHMENT_INDEX, _]) => attachments.push(id),
            (Op::Decorate, &[id, BINDING, binding]) if is_unused(binding) => candidates.push(id),
            (Op::Variable, &[_, id, ..]) if attachments.contains(&id) && candidates.contains(&id) => removed.push(id),
            (Op::Load, &[_, id, variable]) if removed.contains(&variable) => removed.push(id),
            (Op::ImageRead, &[ty, id, image, ..]) if removed.contains(&image) => {
                removed.push(id);
                push(&mut zeros, Op::ConstantNull, &[&[ty, id]]);
            }
            _ => {}
        }
    }

    let mut words = module[..HEADER_WORDS].to_vec();
    for (op, operands) in instructions(module) {
        match (op, operands) {
            (Op::Decorate, [id, ..]) | (Op::Variable | Op::Load | Op::ImageRead, [_, id, ..])
                if removed.contains(id) =>
            {
                continue;
            }
            (Op::Function, _) => words.append(&mut zeros),
            _ => {}
        }
        push(&mut words, op, &[operands]);
    }
    words
}

/// Has every varying that is not flat interpolated at the sample that is being shaded.
pub fn at_each_sample(module: &[u32]) -> Vec<u32> {
    let (mut flat, mut interpolated) = (Vec::new(), Vec::new());
    for (op, operands) in instructions(module) {
        match (op, operands) {
            (Op::Decorate, &[id, FLAT]) => flat.push(id),
            (Op::Variable, &[_, id, INPUT, ..]) if !flat.contains(&id) => interpolated.push(id),
            _ => {}
        }
    }

    let mut words = module[..HEADER_WORDS].to_vec();
    push(&mut words, Op::Capability, &[&[SAMPLE_RATE_SHADING]]);
    for (op, operands) in instructions(module) {
        match (op, operands) {
            (Op::Capability, [SAMPLE_RATE_SHADING]) | (Op::Decorate, [_, CENTROID | SAMPLE]) => continue,
            (Op::Decorate, &[id, LOCATION, _]) if interpolated.contains(&id) => push(&mut words, op, &[&[id, SAMPLE]]),
            _ => {}
        }
        push(&mut words, op, &[operands]);
    }
    words
}
