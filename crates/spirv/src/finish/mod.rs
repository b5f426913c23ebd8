//! The one pass over naga's words. It carries out the [`Plan`], and removes the debug information that conveyed it.

mod intrinsics;
mod ports;
mod sections;

use foldhash::{HashMap, HashSet};
use spirv::{Capability, Decoration, Dim, GlslStd450Op, ImageOperands, Op, StorageClass};

use self::intrinsics::Intrinsics;
use self::ports::Ports;
use self::sections::Sections;
use crate::plan::{Mark, Note, Plan};
use crate::words::{BOUND_WORD, instructions, push};

const MAX_SPELLED_OUT_ELEMENTS: u32 = 4096;
const FLOAT_CLAMP: u32 = GlslStd450Op::FClamp as u32;
const UNSIGNED_MIN: u32 = GlslStd450Op::UMin as u32;
const FMA: u32 = GlslStd450Op::Fma as u32;
const ONE_DIMENSION: u32 = Dim::Dim1D as u32;
const UNIFORM_CONSTANT: u32 = StorageClass::UniformConstant as u32;
const PUSH_CONSTANT: u32 = StorageClass::PushConstant as u32;

pub fn finish(words: &[u32], plan: &Plan) -> Vec<u32> {
    let mut pass = Pass {
        plan,
        out: Sections::like(words),
        position: Position::Declarations,
        ports: Ports::default(),
        intrinsics: Intrinsics::default(),
        without_layout: HashSet::default(),
        is_float_type: vec![false; words[BOUND_WORD] as usize],
        constants: HashMap::default(),
        arrays: HashMap::default(),
        mark: Mark::None,
    };
    for (op, operands) in instructions(words) {
        pass.instruction(op, operands);
    }
    pass.out.into_words(plan)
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
    intrinsics: Intrinsics,
    without_layout: HashSet<u32>,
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
            let is_placeholder = self.intrinsics.enter_function(operands[1]);
            self.position = if is_placeholder { Position::Placeholder } else { Position::Function };
        }
        if !self.ports.is_empty() && self.ports.replace(op, operands, &mut self.out) {
            return;
        }
        match self.position {
            Position::Declarations => self.declaration(op, operands),
            Position::Function => self.code(op, operands),
            Position::Placeholder if op == Op::FunctionParameter => self.intrinsics.add_parameter(operands[0]),
            Position::Placeholder => {}
        }
    }

    fn declaration(&mut self, op: Op, operands: &[u32]) {
        match op {
            Op::String | Op::Source | Op::MemberName => {}
            Op::Name => self.name(operands[0], &operands[1..]),
            Op::Capability if [Capability::Sampled1D as u32, Capability::Image1D as u32].contains(&operands[0]) => {}
            Op::Capability | Op::Extension | Op::MemoryModel => push(&mut self.out.preamble, op, &[operands]),
            Op::ExtInstImport => {
                self.intrinsics.extended_set = operands[0];
                push(&mut self.out.preamble, op, &[operands]);
            }
            Op::EntryPoint => self.out.entry_point.extend_from_slice(operands),
            Op::ExecutionMode => push(&mut self.out.modes, op, &[operands]),
            Op::Decorate | Op::MemberDecorate if self.without_layout.contains(&operands[0]) => {}
            Op::Decorate | Op::MemberDecorate => push(&mut self.out.decorations, op, &[operands]),
            Op::TypeImage if operands[2] == ONE_DIMENSION => self.stand_in_image(operands),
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
            Some(Note::Intrinsic(intrinsic)) => self.intrinsics.add(id, intrinsic),
            Some(Note::NoLayout) => _ = self.without_layout.insert(id),
            None => {}
        }
    }

    /// Spells out a null array. SPIRV-Tools, which SwiftShader optimises with, crashes folding a store into one.
    fn null_constant(&mut self, ty: u32, id: u32) {
        let Some(&(element_type, length @ ..=MAX_SPELLED_OUT_ELEMENTS)) = self.arrays.get(&ty) else {
            return push(&mut self.out.declarations, Op::ConstantNull, &[&[ty, id]]);
        };
        let element = self.out.new_id();
        self.null_constant(element_type, element);
        push(&mut self.out.declarations, Op::ConstantComposite, &[&[ty, id], &vec![element; length as usize]]);
    }

    /// OpenGL ES has no images of one dimension. So one stands for a buffer, and an array of them for an input attachment.
    fn stand_in_image(&mut self, operands: &[u32]) {
        const READ_WITHOUT_SAMPLER: u32 = 2;
        let &[id, texel, _, depth, arrayed, multisampled, sampled, format] = operands else {
            unreachable!("an image type")
        };
        let (dimension, sampled, capability) = match (arrayed, sampled) {
            (0, READ_WITHOUT_SAMPLER) => (Dim::DimBuffer, sampled, Capability::ImageBuffer),
            (0, _) => (Dim::DimBuffer, sampled, Capability::SampledBuffer),
            _ => (Dim::DimSubpassData, READ_WITHOUT_SAMPLER, Capability::InputAttachment),
        };
        self.out.require(capability);
        push(
            &mut self.out.declarations,
            Op::TypeImage,
            &[&[id, texel, dimension as u32, depth, 0, multisampled, sampled, format]],
        );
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
            (Op::TypePointer, &[id, UNIFORM_CONSTANT, pointee]) => self.intrinsics.add_handle_pointer(id, pointee),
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
            (Op::FunctionCall, &[_, _, callee, ..]) if self.intrinsics.contains(callee) => {
                self.intrinsics.expand(operands, &mut self.out)
            }
            (Op::Load, &[_, result, pointer]) if self.mark == Mark::Address => {
                self.intrinsics.add_address(result, pointer)
            }
            (Op::ImageGather | Op::ImageDrefGather, [head @ .., _, offset])
                if matches!(self.mark, Mark::DynamicOffset | Mark::FourOffsets) =>
            {
                let kind =
                    if self.mark == Mark::FourOffsets { ImageOperands::CONST_OFFSETS } else { ImageOperands::OFFSET };
                self.out.require(Capability::ImageGatherExtended);
                push(&mut self.out.functions, op, &[head, &[kind.bits(), *offset]]);
            }
            (Op::ConvertSToF, _) if self.mark == Mark::FloatLevel => self.write(Op::Bitcast, operands),
            (Op::ExtInst, &[ty, result, _, FLOAT_CLAMP | UNSIGNED_MIN, value, ..]) if self.mark == Mark::Unclamped => {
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

    #[inline(always)]
    fn write(&mut self, op: Op, operands: &[u32]) {
        if self.plan.is_precise && can_be_fused(op, operands) {
            self.out.decorate(operands[1], Decoration::NoContraction, &[]);
        }
        push(&mut self.out.functions, op, &[operands]);
    }

    fn relaxes(&self, op: Op) -> bool {
        match self.mark {
            Mark::Relaxed => true,
            Mark::RelaxedTexel => {
                (Op::ImageSampleImplicitLod as u32..=Op::ImageDrefGather as u32).contains(&(op as u32))
            }
            _ => false,
        }
    }
}

fn can_be_fused(op: Op, operands: &[u32]) -> bool {
    matches!(op, Op::FAdd | Op::FSub | Op::FMul | Op::FDiv | Op::Dot)
        || (Op::VectorTimesScalar as u32..=Op::MatrixTimesMatrix as u32).contains(&(op as u32))
        || (op == Op::ExtInst && operands[3] == FMA)
}
