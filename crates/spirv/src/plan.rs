//! What lowering asks of the finishing pass, because naga's IR cannot say it.
//!
//! naga does not tell which id it gave to what, but it does write debug information. So the name of a variable, type or
//! function is the index of its [`Note`], and a statement's source line is its [`Mark`].

use glesvk_glsl::{Interpolation, Memory};
use serde::{Deserialize, Serialize};
use spirv::{BuiltIn, Capability, ExecutionMode, ExecutionModel, GlslStd450Op, Op};

/// Goes with one naga module.
#[derive(Debug, Default)]
pub struct Plan {
    /// The module is lowered as a compute shader, and is to become this.
    pub model: Option<ExecutionModel>,
    /// Each with its operand, if it has one.
    pub modes: Vec<(ExecutionMode, Option<u32>)>,
    /// They may repeat.
    pub capabilities: Vec<Capability>,
    /// No operation on floats may be fused with another.
    pub is_precise: bool,
    /// Where push constants that are one vector lie. naga would put them at the start.
    pub push_constant_offset: Option<u32>,
    notes: Vec<Note>,
}

impl Plan {
    /// The name to give a variable so that it gets these decorations.
    pub fn annotate(&mut self, annotation: Annotation) -> Option<String> {
        (annotation != Annotation::default()).then(|| self.name(Note::Annotation(annotation)))
    }

    /// The name that stands for the note.
    pub fn name(&mut self, note: Note) -> String {
        self.notes.push(note);
        (self.notes.len() - 1).to_string()
    }

    /// `name` is a string as SPIR-V packs it. Those that naga makes up are not numbers.
    pub fn find(&self, name: &[u32]) -> Option<Note> {
        let mut index = 0;
        for byte in name.iter().flat_map(|word| word.to_le_bytes()).take_while(|&byte| byte != 0) {
            index = 10 * index + char::from(byte).to_digit(10)? as usize;
        }
        self.notes.get(index).copied()
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Note {
    Annotation(Annotation),
    /// A private variable that is really part of the interface.
    Port(Port),
    /// An empty function, whose calls stand for an instruction.
    Intrinsic(Intrinsic),
    /// A type that is in no buffer. naga gives every type offsets and strides, which shared variables must not have.
    NoLayout,
}

/// The decorations of one variable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Annotation {
    pub relaxed: bool,
    pub invariant: bool,
    /// The first component within the location.
    pub component: u8,
    pub feedback: Option<Feedback>,
    pub patch: bool,
    /// For a built-in variable; a location has its own interpolation.
    pub flat: bool,
    /// Of dual-source blending.
    pub second_source: bool,
    pub memory: Memory,
    pub input_attachment: Option<u8>,
}

impl Annotation {
    pub fn relaxed(relaxed: bool) -> Self {
        Self { relaxed, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Port {
    pub flow: Flow,
    pub interface: Interface,
}

/// How an input or output of a stage is connected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Interface {
    pub slot: Slot,
    pub annotation: Annotation,
}

impl Interface {
    pub fn built_in(built_in: BuiltIn) -> Self {
        Self { slot: Slot::BuiltIn(built_in), annotation: Annotation::default() }
    }

    pub fn location(location: u32, interpolation: Interpolation, annotation: Annotation) -> Self {
        Self { slot: Slot::Location(location, interpolation), annotation }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Flow {
    In,
    Out,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    BuiltIn(BuiltIn),
    Location(u32, Interpolation),
}

/// The operands of the instruction are the call's arguments. An image can be the first of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Intrinsic {
    Instruction(Op),
    Extended(GlslStd450Op),
    /// The image and the coordinate make the pointer. The scope and the semantics, which are 0, come next.
    ImageAtomic(Op),
    /// The image, the coordinate and the sample.
    ReadSample,
}

/// What is to be done to the instructions of a statement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    /// Floats may be computed at `mediump`. Integers never are: it gains little, and programs do overflow 16 bits.
    Relaxed,
    /// A texture lookup. naga rids a cube's direction of NaNs, which takes six instructions and which GLSL does not ask.
    Texel,
    /// A lookup whose texel may be `mediump`, but not the coordinates that naga prepares along with it.
    RelaxedTexel,
    /// naga wants a shadow lookup's level as an integer and converts it. This lookup's holds the bits of a float.
    FloatLevel,
    /// naga clamps a float before making it an integer. GLSL leaves what is out of range undefined.
    /// It also clamps an index, and drivers want to see that a control shader writes to its own vertex.
    Unclamped,
    /// The load is not carried out. Its result stands for its pointer, as the argument of an intrinsic.
    Address,
    /// A gather whose offset is not constant.
    DynamicOffset,
    /// A gather whose offset is an array of four.
    FourOffsets,
}

impl Mark {
    const ALL: [Self; 9] = [
        Self::None,
        Self::Relaxed,
        Self::Texel,
        Self::RelaxedTexel,
        Self::FloatLevel,
        Self::Unclamped,
        Self::Address,
        Self::DynamicOffset,
        Self::FourOffsets,
    ];
    /// The pretended source text: one line for each mark.
    pub const SOURCE: &str = "\n\n\n\n\n\n\n\n\n";

    pub fn is_lookup(self) -> bool {
        matches!(self, Self::Texel | Self::RelaxedTexel | Self::FloatLevel)
    }

    pub fn span(self) -> naga::Span {
        naga::Span::new(self as u32, self as u32)
    }

    pub fn from_line(line: u32) -> Self {
        Self::ALL[line as usize - 1]
    }
}

/// Where transform feedback writes an output, in 32-bit words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Feedback {
    pub buffer: u32,
    pub stride: u32,
    pub offset: u32,
}
