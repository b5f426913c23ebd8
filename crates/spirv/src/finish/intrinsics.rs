//! Replaces the calls of placeholder functions with the instructions that they stand for.

use foldhash::HashMap;
use spirv::{ImageOperands, Op, StorageClass};

use super::sections::Sections;
use crate::plan::Intrinsic;
use crate::words::push;

struct Placeholder {
    intrinsic: Intrinsic,
    /// The type of its first parameter, if that is an image. naga passes a pointer to the image's variable.
    image_type: Option<u32>,
}

#[derive(Default)]
pub struct Intrinsics {
    /// The id of `GLSL.std.450`.
    pub extended_set: u32,
    /// By function.
    placeholders: HashMap<u32, Placeholder>,
    /// The function being read.
    current: u32,
    /// What each type of pointer to an image or sampler points to.
    handle_types: HashMap<u32, u32>,
    /// The pointer that each load with [`Mark::Address`](crate::plan::Mark::Address) stands for.
    addresses: HashMap<u32, u32>,
}

impl Intrinsics {
    pub fn add(&mut self, function: u32, intrinsic: Intrinsic) {
        self.placeholders.insert(function, Placeholder { intrinsic, image_type: None });
    }

    pub fn contains(&self, function: u32) -> bool {
        self.placeholders.contains_key(&function)
    }

    pub fn add_handle_pointer(&mut self, pointer_type: u32, pointee: u32) {
        if !self.placeholders.is_empty() {
            self.handle_types.insert(pointer_type, pointee);
        }
    }

    /// Returns whether it is a placeholder.
    pub fn enter_function(&mut self, function: u32) -> bool {
        self.current = function;
        self.contains(function)
    }

    pub fn add_parameter(&mut self, ty: u32) {
        if let (Some(placeholder), Some(&image_type)) =
            (self.placeholders.get_mut(&self.current), self.handle_types.get(&ty))
        {
            placeholder.image_type = Some(image_type);
        }
    }

    pub fn add_address(&mut self, load: u32, pointer: u32) {
        self.addresses.insert(load, pointer);
    }

    pub fn expand(&self, call: &[u32], out: &mut Sections) {
        let &[ty, result, callee, ref arguments @ ..] = call else { unreachable!("a call names its function") };
        let Placeholder { intrinsic, image_type } = self.placeholders[&callee];
        let mut operands: Vec<u32> = arguments.iter().map(|id| *self.addresses.get(id).unwrap_or(id)).collect();
        if let Some(image_type) = image_type.filter(|_| !matches!(intrinsic, Intrinsic::ImageAtomic(_))) {
            operands[0] = out.new_id();
            push(&mut out.functions, Op::Load, &[&[image_type, operands[0], arguments[0]]]);
        }
        match intrinsic {
            Intrinsic::Instruction(
                op @ (Op::EmitVertex | Op::EndPrimitive | Op::ControlBarrier | Op::MemoryBarrier | Op::ImageWrite),
            ) => {
                push(&mut out.functions, op, &[&operands]);
            }
            Intrinsic::Instruction(op) => push(&mut out.functions, op, &[&[ty, result], &operands]),
            Intrinsic::Extended(op) => {
                push(&mut out.functions, Op::ExtInst, &[&[ty, result, self.extended_set, op as u32], &operands])
            }
            Intrinsic::ImageAtomic(op) => {
                let &[image, coordinate, _, zero, ..] = &operands[..] else { unreachable!("an atomic has semantics") };
                let (pointer_type, texel) = (out.pointer_type(StorageClass::Image, ty), out.new_id());
                push(&mut out.functions, Op::ImageTexelPointer, &[&[pointer_type, texel, image, coordinate, zero]]);
                push(&mut out.functions, op, &[&[ty, result, texel], &operands[2..]]);
            }
            Intrinsic::ReadSample => {
                push(
                    &mut out.functions,
                    Op::ImageRead,
                    &[&[ty, result], &operands[..2], &[ImageOperands::SAMPLE.bits(), operands[2]]],
                );
            }
        }
    }
}
