//! The one pass over naga's words. It carries out the [`Plan`], and removes the debug information that conveyed it.

mod ports;
mod sections;

use foldhash::HashMap;
use spirv::{Decoration, GlslStd450Op, Op, StorageClass};

use self::ports::Ports;
use self::sections::Sections;
use crate::plan::{Intrinsic, Mark, Note, Plan};
use crate::words::{BOUND_WORD, instructions, push};

const MAX_SPELLED_OUT_ELEMENTS: u32 = 4096;
const FLOAT_CLAMP: u32 = GlslStd450Op::FClamp as u32;
const PUSH_CONSTANT: u32 = StorageClass::PushConstant as u32;

pub fn finish(words: &[u32], plan: &Plan) -> Vec<u32> {
    let mut pass = Pass {
        plan,
        out: Sections::like(words),
        position: Position::Declarations,
        ports: Ports::default(),
        intrinsics: HashMap::default(),
        is_float_type: vec![false; words[BOUND_WORD] as usize],
        constants: HashMap::default(),
        arrays: HashMap::default(),
        mark: Mark::None,
    };
    for (op, operands) in instructions(words) {
        pass.instruction(op, operands);
    }
    if let Some(geometry) = plan.geometry {
        pass.out.make_geometry_stage(geometry);
    }
    pass.out.into_words()
}

#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Before the first function.
    Declarations,
    Function,
    /// In the function that stands for an intrinsic, which is left out.
    Placeholder,
}

struct Pass<'a> {
    plan: &'a Plan,
    out: Sections,
    position: Position,
    ports: Ports,
    /// By the function that stands for each.
    intrinsics: HashMap<u32, Intrinsic>,
    /// By id: floats, and vectors and matrices of them.
    is_float_type: Vec<bool>,
    /// The bits of each scalar constant.
    constants: HashMap<u32, u32>,
    /// The element type and length of each array type.
    arrays: HashMap<u32, (u32, u32)>,
    mark: Mark,
}

impl Pass<'_> {
    fn instruction(&mut self, op: Op, operands: &[u32]) {
        if op == Op::Function {
            let is_placeholder = self.intrinsics.contains_key(&operands[1]);
            self.position = if is_placeholder { Position::Placeholder } else { Position::Function };
        }
        if !self.ports.is_empty() && self.ports.replace(op, operands, &mut self.out) {
            return;
        }
        match self.position {
            Position::Declarations => self.declaration(op, operands),
            Position::Function => self.code(op, operands),
            Position::Placeholder => {}
        }
    }

    fn declaration(&mut self, op: Op, operands: &[u32]) {
        match op {
            Op::String | Op::Source | Op::MemberName => {}
            Op::Name => self.name(operands[0], &operands[1..]),
            Op::Capability | Op::Extension | Op::ExtInstImport | Op::MemoryModel => {
                push(&mut self.out.preamble, op, &[operands]);
            }
            Op::EntryPoint => self.out.entry_point.extend_from_slice(operands),
            Op::ExecutionMode => push(&mut self.out.modes, op, &[operands]),
            Op::Decorate | Op::MemberDecorate => push(&mut self.out.decorations, op, &[operands]),
            Op::ConstantNull => self.null_constant(operands[0], operands[1]),
            _ => {
                self.observe(op, operands);
                push(&mut self.out.declarations, op, &[operands]);
            }
        }
    }

    fn name(&mut self, id: u32, name: &[u32]) {
        match self.plan.find(name) {
            Some(Note::Annotation(annotation)) => self.out.annotate(id, annotation),
            Some(Note::Port(port)) => self.ports.add(id, port, &mut self.out),
            Some(Note::Intrinsic(intrinsic)) => _ = self.intrinsics.insert(id, intrinsic),
            None => {}
        }
    }

    /// Spells out a null array. SPIRV-Tools, which SwiftShader optimises with, crashes folding a store into one.
    fn null_constant(&mut self, ty: u32, id: u32) {
        let Some(&(element_type, length @ ..=MAX_SPELLED_OUT_ELEMENTS)) = self.arrays.get(&ty) else {
            return push(&mut self.out.declarations, Op::ConstantNull, &[&[ty, id]]);
        };
        let element = self.out.new_id();
        push(&mut self.out.declarations, Op::ConstantNull, &[&[element_type, element]]);
        push(&mut self.out.declarations, Op::ConstantComposite, &[&[ty, id], &vec![element; length as usize]]);
    }

    fn observe(&mut self, op: Op, operands: &[u32]) {
        match (op, operands) {
            (Op::Constant, &[_, id, bits]) => _ = self.constants.insert(id, bits),
            (Op::TypeArray, &[id, element, length]) => _ = self.arrays.insert(id, (element, self.constants[&length])),
            (Op::TypePointer, &[_, PUSH_CONSTANT, block]) => {
                if let Some(offset) = self.plan.push_constant_offset {
                    self.out.move_only_member(block, offset);
                }
            }
            (Op::TypeFloat, &[id, ..]) => self.is_float_type[id as usize] = true,
            (Op::TypeVector | Op::TypeMatrix, &[id, part, ..]) => {
                self.is_float_type[id as usize] = self.is_float_type[part as usize];
            }
            _ => {}
        }
    }

    fn code(&mut self, op: Op, operands: &[u32]) {
        match (op, operands) {
            (Op::Line, &[_, line, _]) => self.mark = Mark::from_line(line),
            (Op::Label | Op::FunctionEnd, _) => {
                self.mark = Mark::None;
                self.write(op, operands);
            }
            (Op::FunctionCall, [_, _, callee, ..]) => match self.intrinsics.get(callee) {
                Some(Intrinsic::EmitVertex) => self.write(Op::EmitVertex, &[]),
                None => self.write(op, operands),
            },
            (Op::ConvertSToF, _) if self.mark == Mark::FloatLevel => self.write(Op::Bitcast, operands),
            (Op::ExtInst, &[ty, result, _, FLOAT_CLAMP, value, _, _]) if self.mark == Mark::Unclamped => {
                self.write(Op::CopyObject, &[ty, result, value]);
            }
            (Op::Select, &[ty, result, _is_nan, _zero, direction]) if self.mark.is_lookup() => {
                self.write(Op::CopyObject, &[ty, result, direction]);
            }
            // Within a function, a first operand that is a type is the type of the result that follows it.
            (_, &[ty, result, ..]) if self.relaxes(op) && self.is_float_type[ty as usize] => {
                self.out.decorate(result, Decoration::RelaxedPrecision, &[]);
                self.write(op, operands);
            }
            _ => self.write(op, operands),
        }
    }

    fn write(&mut self, op: Op, operands: &[u32]) {
        push(&mut self.out.functions, op, &[operands]);
    }

    fn relaxes(&self, op: Op) -> bool {
        match self.mark {
            Mark::Relaxed => true,
            Mark::RelaxedTexel => (Op::ImageSampleImplicitLod as u32..=Op::ImageFetch as u32).contains(&(op as u32)),
            Mark::None | Mark::Texel | Mark::FloatLevel | Mark::Unclamped => false,
        }
    }
}
