//! The finished module, in parts that can each still grow.

use foldhash::HashMap;
use glesvk_glsl::{InterpolationMode, Memory, Sampling};
use spirv::{Capability, Decoration, ExecutionMode, Op, StorageClass};

use crate::plan::{Annotation, Feedback, Plan, Slot};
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
    /// Those that naga did not ask for.
    capabilities: Vec<Capability>,
    /// Those that naga did not declare, by what they point to.
    pointer_types: HashMap<(StorageClass, u32), u32>,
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

    pub fn pointer_type(&mut self, class: StorageClass, pointee: u32) -> u32 {
        if let Some(&id) = self.pointer_types.get(&(class, pointee)) {
            return id;
        }
        let id = self.new_id();
        push(&mut self.declarations, Op::TypePointer, &[&[id, class as u32, pointee]]);
        self.pointer_types.insert((class, pointee), id);
        id
    }

    pub fn decorate(&mut self, id: u32, decoration: Decoration, operands: &[u32]) {
        push(&mut self.decorations, Op::Decorate, &[&[id, decoration as u32], operands]);
    }

    pub fn annotate(&mut self, id: u32, annotation: Annotation) {
        let flags = [
            (annotation.relaxed, Decoration::RelaxedPrecision),
            (annotation.invariant, Decoration::Invariant),
            (annotation.patch, Decoration::Patch),
            (annotation.flat, Decoration::Flat),
        ];
        for (_, decoration) in flags.into_iter().filter(|&(is_set, _)| is_set) {
            self.decorate(id, decoration, &[]);
        }
        if !annotation.memory.is_empty() {
            annotation.memory.iter().for_each(|qualifier| self.decorate(id, memory_decoration(qualifier), &[]));
        }
        if annotation.second_source {
            self.decorate(id, Decoration::Index, &[1]);
        }
        if let Some(index) = annotation.input_attachment {
            self.decorate(id, Decoration::InputAttachmentIndex, &[index.into()]);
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
            Slot::BuiltIn(built_in) => self.decorate(id, Decoration::BuiltIn, &[built_in as u32]),
            Slot::Location(location, interpolation) => {
                self.decorate(id, Decoration::Location, &[location]);
                match interpolation.mode {
                    InterpolationMode::Smooth => {}
                    InterpolationMode::Flat => self.decorate(id, Decoration::Flat, &[]),
                    InterpolationMode::NoPerspective => self.decorate(id, Decoration::NoPerspective, &[]),
                }
                match interpolation.sampling {
                    Sampling::Center => {}
                    Sampling::Centroid => self.decorate(id, Decoration::Centroid, &[]),
                    Sampling::Sample => {
                        self.require(Capability::SampleRateShading);
                        self.decorate(id, Decoration::Sample, &[]);
                    }
                }
            }
        }
    }

    pub fn require(&mut self, capability: Capability) {
        if !self.capabilities.contains(&capability) {
            self.capabilities.push(capability);
        }
    }

    fn set_mode(&mut self, mode: ExecutionMode, operands: &[u32]) {
        let function = self.entry_point[1];
        push(&mut self.modes, Op::ExecutionMode, &[&[function, mode as u32], operands]);
    }

    pub fn into_words(mut self, plan: &Plan) -> Vec<u32> {
        if let Some(model) = plan.model {
            self.entry_point[0] = model as u32;
            self.modes.clear();
        }
        plan.modes.iter().for_each(|(mode, operand)| self.set_mode(*mode, operand.as_slice()));
        plan.capabilities.iter().for_each(|&capability| self.require(capability));
        if self.has_feedback {
            self.require(Capability::TransformFeedback);
            self.set_mode(ExecutionMode::Xfb, &[]);
        }
        let mut capabilities = Vec::new();
        self.capabilities
            .iter()
            .for_each(|&capability| push(&mut capabilities, Op::Capability, &[&[capability as u32]]));
        push(&mut self.preamble, Op::EntryPoint, &[&self.entry_point]);
        [
            &self.header[..],
            &capabilities,
            &self.preamble,
            &self.modes,
            &self.decorations,
            &self.declarations,
            &self.functions,
        ]
        .concat()
    }
}

fn memory_decoration(qualifier: Memory) -> Decoration {
    match qualifier {
        Memory::COHERENT => Decoration::Coherent,
        Memory::VOLATILE => Decoration::Volatile,
        Memory::RESTRICT => Decoration::Restrict,
        Memory::READ_ONLY => Decoration::NonWritable,
        _ => Decoration::NonReadable,
    }
}
