//! The pass over naga's words that adds what its IR cannot say.
//!
//! naga does not tell which id it gave to what, but it does write debug information. So a variable's name is an index
//! into [`Annotations`], and a statement's source line is a [`Mark`]. This pass acts on both and removes them.

use std::collections::HashMap;

use spirv::{Capability, Decoration, ExecutionMode, Op};

const HEADER_WORDS: usize = 5;
const BOUND_WORD: usize = 3;
const MAX_SPELLED_OUT_ELEMENTS: u32 = 4096;

/// What is to be done to the instructions of a statement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    /// Floats may be computed at `mediump`. Integers never are: it gains little, and programs do overflow 16 bits.
    Relaxed,
    /// The texel may be `mediump`, but not the coordinates that naga prepares along with it.
    RelaxedTexel,
    /// naga wants a shadow lookup's level as an integer and converts it. This one holds the bits of a float.
    FloatLevel,
}

impl Mark {
    const ALL: [Self; 4] = [Self::None, Self::Relaxed, Self::RelaxedTexel, Self::FloatLevel];
    /// The pretended source text: one line for each mark.
    pub const SOURCE: &str = "\n\n\n\n";

    pub fn span(self) -> naga::Span {
        naga::Span::new(self as u32, self as u32)
    }

    fn from_line(line: u32) -> Self {
        Self::ALL[line as usize - 1]
    }
}

/// Where transform feedback writes an output, in 32-bit words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Feedback {
    pub buffer: u32,
    pub stride: u32,
    pub offset: u32,
}

/// The decorations of one variable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Annotation {
    pub relaxed: bool,
    pub invariant: bool,
    /// The first component within the location.
    pub component: u8,
    pub feedback: Option<Feedback>,
}

impl Annotation {
    pub fn relaxed(relaxed: bool) -> Self {
        Self { relaxed, ..Self::default() }
    }

    fn write(&self, id: u32, out: &mut Vec<u32>) {
        if self.relaxed {
            push(out, Op::Decorate, &[id, Decoration::RelaxedPrecision as u32]);
        }
        if self.invariant {
            push(out, Op::Decorate, &[id, Decoration::Invariant as u32]);
        }
        if self.component != 0 {
            push(out, Op::Decorate, &[id, Decoration::Component as u32, self.component.into()]);
        }
        if let Some(Feedback { buffer, stride, offset }) = self.feedback {
            push(out, Op::Decorate, &[id, Decoration::XfbBuffer as u32, buffer]);
            push(out, Op::Decorate, &[id, Decoration::XfbStride as u32, 4 * stride]);
            push(out, Op::Decorate, &[id, Decoration::Offset as u32, 4 * offset]);
        }
    }
}

/// The annotations of a module's variables.
#[derive(Debug, Default)]
pub struct Annotations(Vec<Annotation>);

impl Annotations {
    /// The name to give a variable so that it gets these decorations.
    pub fn name(&mut self, annotation: Annotation) -> Option<String> {
        (annotation != Annotation::default()).then(|| {
            self.0.push(annotation);
            (self.0.len() - 1).to_string()
        })
    }

    /// `name` is a string as SPIR-V packs it. Those that naga makes up are not numbers.
    fn find(&self, name: &[u32]) -> Option<&Annotation> {
        let mut index = 0;
        for byte in name.iter().flat_map(|word| word.to_le_bytes()).take_while(|&byte| byte != 0) {
            index = 10 * index + char::from(byte).to_digit(10)? as usize;
        }
        self.0.get(index)
    }

    fn has_feedback(&self) -> bool {
        self.0.iter().any(|annotation| annotation.feedback.is_some())
    }
}

pub fn finish(words: &[u32], annotations: &Annotations) -> Vec<u32> {
    let mut pass = Pass {
        annotations,
        head: Vec::with_capacity(words.len()),
        body: Vec::with_capacity(words.len()),
        is_float_type: vec![false; words[BOUND_WORD] as usize],
        constants: HashMap::new(),
        arrays: HashMap::new(),
        mark: Mark::None,
    };
    let (header, mut rest) = words.split_at(HEADER_WORDS);
    pass.head.extend_from_slice(header);
    if annotations.has_feedback() {
        push(&mut pass.head, Op::Capability, &[Capability::TransformFeedback as u32]);
    }
    while let Some(&first) = rest.first() {
        let op = Op::from_u32(first & 0xffff).expect("naga writes known instructions");
        let (instruction, after) = rest.split_at((first >> 16) as usize);
        pass.instruction(op, &instruction[1..]);
        rest = after;
    }
    pass.head.append(&mut pass.body);
    pass.head
}

struct Pass<'a> {
    annotations: &'a Annotations,
    /// Everything up to the last decoration.
    head: Vec<u32>,
    /// Types, variables and functions.
    body: Vec<u32>,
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
        match op {
            Op::String | Op::Source | Op::MemberName => {}
            Op::Name => {
                if let Some(annotation) = self.annotations.find(&operands[1..]) {
                    annotation.write(operands[0], &mut self.head);
                }
            }
            Op::Line => self.mark = Mark::from_line(operands[1]),
            Op::EntryPoint => {
                push(&mut self.head, op, operands);
                if self.annotations.has_feedback() {
                    push(&mut self.head, Op::ExecutionMode, &[operands[1], ExecutionMode::Xfb as u32]);
                }
            }
            Op::Capability
            | Op::Extension
            | Op::ExtInstImport
            | Op::MemoryModel
            | Op::ExecutionMode
            | Op::Decorate
            | Op::MemberDecorate => push(&mut self.head, op, operands),
            Op::ConvertSToF if self.mark == Mark::FloatLevel => push(&mut self.body, Op::Bitcast, operands),
            Op::ConstantNull => self.null_constant(operands[0], operands[1]),
            _ => {
                self.observe(op, operands);
                push(&mut self.body, op, operands);
            }
        }
    }

    /// Spells out a null array. SPIRV-Tools, which SwiftShader optimises with, crashes folding a store into one.
    fn null_constant(&mut self, ty: u32, id: u32) {
        let Some(&(element_type, length @ ..=MAX_SPELLED_OUT_ELEMENTS)) = self.arrays.get(&ty) else {
            return push(&mut self.body, Op::ConstantNull, &[ty, id]);
        };
        let element = self.head[BOUND_WORD];
        self.head[BOUND_WORD] += 1;
        push(&mut self.body, Op::ConstantNull, &[element_type, element]);
        push(&mut self.body, Op::ConstantComposite, &[vec![ty, id], vec![element; length as usize]].concat());
    }

    fn observe(&mut self, op: Op, operands: &[u32]) {
        match (op, operands) {
            (Op::Constant, &[_, id, bits]) => _ = self.constants.insert(id, bits),
            (Op::TypeArray, &[id, element, length]) => _ = self.arrays.insert(id, (element, self.constants[&length])),
            (Op::TypeFloat, &[id, ..]) => self.is_float_type[id as usize] = true,
            (Op::TypeVector | Op::TypeMatrix, &[id, part, ..]) => {
                self.is_float_type[id as usize] = self.is_float_type[part as usize];
            }
            (Op::Label | Op::FunctionEnd, _) => self.mark = Mark::None,
            // Within a function, a first operand that is a type is the type of the result that follows it.
            (_, &[ty, result, ..]) if self.relaxes(op) && self.is_float_type[ty as usize] => {
                Annotation::relaxed(true).write(result, &mut self.head);
            }
            _ => {}
        }
    }

    fn relaxes(&self, op: Op) -> bool {
        match self.mark {
            Mark::Relaxed => true,
            Mark::RelaxedTexel => (Op::ImageSampleImplicitLod as u32..=Op::ImageFetch as u32).contains(&(op as u32)),
            Mark::None | Mark::FloatLevel => false,
        }
    }
}

fn push(out: &mut Vec<u32>, op: Op, operands: &[u32]) {
    out.push((operands.len() as u32 + 1) << 16 | op as u32);
    out.extend_from_slice(operands);
}
