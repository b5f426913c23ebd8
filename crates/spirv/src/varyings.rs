//! Decides which SPIR-V variables carry the varyings, and which of them native transform feedback records.
//!
//! Feedback records whole variables, so a location whose components go to different places is split into several.
//! Both stages split alike, because Vulkan wants an input to have exactly the type of its output.

use glesvk_glsl::{
    CaptureSource, Interpolation, Numeric, Placement, Precision, Program, ScalarKind, Stage, VaryingSlot,
};
use serde::{Deserialize, Serialize};

use crate::plan::{Annotation, Feedback, Interface};
use crate::{Capture, Options};

/// One variable between the stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Varying {
    /// As [`VaryingSlot`] counts.
    pub index: u8,
    pub location: u32,
    pub component: u8,
    pub patch: bool,
    pub ty: Numeric,
    pub interpolation: Interpolation,
    /// Both stages allow `mediump`, so the device may store it so.
    pub relaxed: bool,
    /// The reading stage needs no more than `mediump` of it.
    pub relaxed_input: bool,
    pub invariant: bool,
    pub feedback: Option<Feedback>,
}

impl Varying {
    /// As the output has it, but for invariance and feedback.
    pub fn interface(&self) -> Interface {
        let annotation =
            Annotation { relaxed: self.relaxed, component: self.component, patch: self.patch, ..Annotation::default() };
        Interface::location(self.location, self.interpolation, annotation)
    }

    pub fn input_interface(&self, options: &Options) -> Interface {
        let mut interface = self.interface();
        interface.annotation.relaxed = if options.match_varying_precisions { self.relaxed } else { self.relaxed_input };
        interface
    }

    /// Which of its components a scalar is in, if it is in any.
    pub fn find(&self, slot: VaryingSlot) -> Option<u32> {
        let component = slot.component.checked_sub(self.component)?;
        (slot.location == self.index && component < self.ty.rows).then_some(component.into())
    }
}

/// An output that exists only to be recorded. It holds the bits of up to four scalars.
#[derive(Clone, Debug)]
pub struct Recorded {
    pub location: u32,
    pub feedback: Feedback,
    /// Each is an index into the program's captures and a scalar of that capture.
    pub scalars: Vec<(usize, usize)>,
}

/// What one stage hands on.
#[derive(Debug, Default)]
pub struct Varyings {
    pub shared: Vec<Varying>,
    pub recorded: Vec<Recorded>,
}

impl Varyings {
    pub fn plan(program: &Program, stage: Stage, capture: Capture) -> Self {
        let locations = program.varyings.get(stage).map_or(&[][..], Vec::as_slice);
        let is_projecting = program.reflection.stages.projecting() == Some(stage);
        let mut varyings = Self::default();
        let mut destinations = vec![[None; 4]; locations.len()];
        if capture == Capture::Native && is_projecting {
            varyings.route_captures(program, stage, &mut destinations);
        }
        for ((declared, destinations), index) in locations.iter().zip(&destinations).zip(0..=u8::MAX) {
            let mut component = 0;
            let may_relax = declared.kind == ScalarKind::Float
                && declared.read_precision < Precision::High
                && destinations.iter().all(Option::is_none);
            let together = |&a: &Option<Feedback>, &b: &Option<Feedback>| a.map(|a| after(a, 1)) == b;
            for run in destinations[..declared.components.into()].chunk_by(together) {
                let relaxed = may_relax && declared.written_precision < Precision::High;
                varyings.shared.push(Varying {
                    index,
                    location: declared.number.into(),
                    patch: declared.patch,
                    component,
                    ty: Numeric::vector(declared.kind, run.len() as u8),
                    interpolation: declared.interpolation,
                    relaxed,
                    relaxed_input: if is_projecting { may_relax } else { relaxed },
                    invariant: declared.invariant,
                    feedback: run[0],
                });
                component += run.len() as u8;
            }
        }
        varyings
    }

    /// Records each captured scalar from the varying that already carries it, if there is one.
    fn route_captures(&mut self, program: &Program, stage: Stage, destinations: &mut [[Option<Feedback>; 4]]) {
        for (index, capture) in program.captures.iter().enumerate() {
            let stride = program.reflection.capture_strides[capture.buffer as usize];
            let start = Feedback { buffer: capture.buffer, stride, offset: capture.offset };
            let slots = slots(program, stage, capture.source);
            for scalar in 0..capture.scalars {
                let feedback = after(start, scalar);
                let slot = slots.get((capture.first_scalar + scalar) as usize);
                match slot.map(|slot| &mut destinations[usize::from(slot.location)][usize::from(slot.component)]) {
                    Some(destination @ None) => *destination = Some(feedback),
                    _ => self.record(destinations.len(), feedback, (index, scalar as usize)),
                }
            }
        }
    }

    fn record(&mut self, shared_locations: usize, feedback: Feedback, scalar: (usize, usize)) {
        let location = (shared_locations + self.recorded.len()) as u32;
        match self.recorded.last_mut() {
            Some(last) if last.scalars.len() < 4 && after(last.feedback, last.scalars.len() as u32) == feedback => {
                last.scalars.push(scalar);
            }
            _ => self.recorded.push(Recorded { location, feedback, scalars: vec![scalar] }),
        }
    }
}

/// The built-in outputs have none: what Vulkan gets of them is not what the shader wrote.
fn slots(program: &Program, stage: Stage, source: CaptureSource) -> &[VaryingSlot] {
    match source {
        CaptureSource::Variable(variable) => match program.stages[stage].placement(variable) {
            Placement::Varying(slots) => slots,
            _ => &[],
        },
        CaptureSource::Position | CaptureSource::PointSize => &[],
    }
}

fn after(feedback: Feedback, words: u32) -> Feedback {
    Feedback { offset: feedback.offset + words, ..feedback }
}
