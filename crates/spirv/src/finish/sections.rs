//! The finished module, in parts that can each still grow.

use glesvk_glsl::Interpolation;
use spirv::{BuiltIn, Capability, Decoration, ExecutionMode, ExecutionModel, Op};

use crate::plan::{Annotation, Feedback, Geometry, Slot};
use crate::words::{BOUND_WORD, HEADER_WORDS, push};

/// In the order of a module.
#[derive(Default)]
pub struct Sections {
    header: [u32; HEADER_WORDS],
    /// From the capabilities to the memory model.
    pub preamble: Vec<u32>,
    /// The operands of the one `OpEntryPoint`, which end in the variables of the interface.
    pub entry_point: Vec<u32>,
    pub modes: Vec<u32>,
    pub decorations: Vec<u32>,
    /// Types, constants and global variables.
    pub declarations: Vec<u32>,
    pub functions: Vec<u32>,
    has_feedback: bool,
}

impl Sections {
    /// With the header of `module`, and room for as much again.
    pub fn like(module: &[u32]) -> Self {
        Self {
            header: *module.first_chunk().expect("a module has a header"),
            decorations: Vec::with_capacity(module.len() / 4),
            declarations: Vec::with_capacity(module.len() / 2),
            functions: Vec::with_capacity(module.len()),
            ..Self::default()
        }
    }

    pub fn new_id(&mut self) -> u32 {
        let id = self.header[BOUND_WORD];
        self.header[BOUND_WORD] += 1;
        id
    }

    pub fn decorate(&mut self, id: u32, decoration: Decoration, operands: &[u32]) {
        push(&mut self.decorations, Op::Decorate, &[&[id, decoration as u32], operands]);
    }

    pub fn annotate(&mut self, id: u32, annotation: Annotation) {
        if annotation.relaxed {
            self.decorate(id, Decoration::RelaxedPrecision, &[]);
        }
        if annotation.invariant {
            self.decorate(id, Decoration::Invariant, &[]);
        }
        if annotation.component != 0 {
            self.decorate(id, Decoration::Component, &[annotation.component.into()]);
        }
        if let Some(Feedback { buffer, stride, offset }) = annotation.feedback {
            self.decorate(id, Decoration::XfbBuffer, &[buffer]);
            self.decorate(id, Decoration::XfbStride, &[4 * stride]);
            self.decorate(id, Decoration::Offset, &[4 * offset]);
            self.has_feedback = true;
        }
    }

    /// Changes the offset of a structure's member. Does nothing for any other type.
    pub fn move_only_member(&mut self, ty: u32, offset: u32) {
        let mut old = Vec::new();
        push(&mut old, Op::MemberDecorate, &[&[ty, 0, Decoration::Offset as u32, 0]]);
        if let Some(start) = self.decorations.windows(old.len()).position(|words| words == old) {
            self.decorations[start + old.len() - 1] = offset;
        }
    }

    /// Makes a variable part of the stage's interface.
    pub fn connect(&mut self, id: u32, slot: Slot) {
        self.entry_point.push(id);
        match slot {
            Slot::Position => self.decorate(id, Decoration::BuiltIn, &[BuiltIn::Position as u32]),
            Slot::Location(location, interpolation) => {
                self.decorate(id, Decoration::Location, &[location]);
                match interpolation {
                    Interpolation::Smooth => {}
                    Interpolation::Centroid => self.decorate(id, Decoration::Centroid, &[]),
                    Interpolation::Flat => self.decorate(id, Decoration::Flat, &[]),
                }
            }
        }
    }

    pub fn make_geometry_stage(&mut self, geometry: Geometry) {
        self.require(Capability::Geometry);
        self.entry_point[0] = ExecutionModel::Geometry as u32;
        self.modes.clear();
        self.set_mode(geometry.input, &[]);
        self.set_mode(ExecutionMode::Invocations, &[1]);
        self.set_mode(geometry.output, &[]);
        self.set_mode(ExecutionMode::OutputVertices, &[geometry.max_vertices]);
    }

    fn require(&mut self, capability: Capability) {
        let mut first = Vec::new();
        push(&mut first, Op::Capability, &[&[capability as u32]]);
        self.preamble.splice(..0, first);
    }

    fn set_mode(&mut self, mode: ExecutionMode, operands: &[u32]) {
        let function = self.entry_point[1];
        push(&mut self.modes, Op::ExecutionMode, &[&[function, mode as u32], operands]);
    }

    pub fn into_words(mut self) -> Vec<u32> {
        if self.has_feedback {
            self.require(Capability::TransformFeedback);
            self.set_mode(ExecutionMode::Xfb, &[]);
        }
        push(&mut self.preamble, Op::EntryPoint, &[&self.entry_point]);
        [&self.header[..], &self.preamble, &self.modes, &self.decorations, &self.declarations, &self.functions].concat()
    }
}
