//! What lowering asks of the finishing pass, because naga's IR cannot say it.
//!
//! naga does not tell which id it gave to what, but it does write debug information. So the name of a variable or
//! function is the index of its [`Note`], and a statement's source line is its [`Mark`].

use glesvk_glsl::Interpolation;
use serde::{Deserialize, Serialize};
use spirv::ExecutionMode;

/// Goes with one naga module.
#[derive(Debug, Default)]
pub struct Plan {
    /// The module is lowered as a compute shader, and is to become this.
    pub geometry: Option<Geometry>,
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
pub struct Geometry {
    pub input: ExecutionMode,
    pub output: ExecutionMode,
    pub max_vertices: u32,
}

#[derive(Clone, Copy, Debug)]
pub enum Note {
    Annotation(Annotation),
    /// A private variable that is really part of the interface, in a stage that naga lacks.
    Port(Port),
    /// An empty function, whose calls stand for an instruction.
    Intrinsic(Intrinsic),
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
}

#[derive(Clone, Copy, Debug)]
pub struct Port {
    pub flow: Flow,
    pub slot: Slot,
    pub annotation: Annotation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    In,
    Out,
}

#[derive(Clone, Copy, Debug)]
pub enum Slot {
    Position,
    Location(u32, Interpolation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Intrinsic {
    EmitVertex,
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
    Unclamped,
}

impl Mark {
    const ALL: [Self; 6] =
        [Self::None, Self::Relaxed, Self::Texel, Self::RelaxedTexel, Self::FloatLevel, Self::Unclamped];
    /// The pretended source text: one line for each mark.
    pub const SOURCE: &str = "\n\n\n\n\n\n";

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Feedback {
    pub buffer: u32,
    pub stride: u32,
    pub offset: u32,
}
