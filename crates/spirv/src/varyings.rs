//! Decides which SPIR-V variables carry the varyings, and which of them native transform feedback records.
//!
//! Feedback records whole variables, so a location whose components go to different places is split into several.
//! Both stages split alike, because Vulkan wants an input to have exactly the type of its output.

use glesvk_glsl::{
    CaptureSource, Interpolation, Numeric, Placement, Precision, Program, ScalarKind, Stage, VaryingSlot,
};
use serde::{Deserialize, Serialize};

use crate::Capture;
use crate::plan::{Annotation, Feedback};

/// One variable between the stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Varying {
    pub location: u32,
    pub component: u8,
    pub ty: Numeric,
    pub interpolation: Interpolation,
    /// Both stages allow `mediump`, so the device may store it so.
    pub relaxed: bool,
    /// The fragment shader needs no more than `mediump` of it.
    pub relaxed_input: bool,
    pub invariant: bool,
    pub feedback: Option<Feedback>,
}

impl Varying {
    /// The decorations of the output, but for invariance and feedback.
    pub fn annotation(&self) -> Annotation {
        Annotation { relaxed: self.relaxed, component: self.component, ..Annotation::default() }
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

#[derive(Debug, Default)]
pub struct Varyings {
    pub shared: Vec<Varying>,
    pub recorded: Vec<Recorded>,
}

impl Varyings {
    pub fn plan(program: &Program, capture: Capture) -> Self {
        let mut varyings = Self::default();
        let mut destinations = vec![[None; 4]; program.varyings.len()];
        if capture == Capture::Native {
            varyings.route_captures(program, &mut destinations);
        }
        for ((location, declared), destinations) in (0..).zip(&program.varyings).zip(&destinations) {
            let mut component = 0;
            let may_relax = declared.kind == ScalarKind::Float
                && declared.read_precision < Precision::High
                && destinations.iter().all(Option::is_none);
            let together = |&a: &Option<Feedback>, &b: &Option<Feedback>| a.map(|a| after(a, 1)) == b;
            for run in destinations[..declared.components.into()].chunk_by(together) {
                varyings.shared.push(Varying {
                    location,
                    component,
                    ty: Numeric::vector(declared.kind, run.len() as u8),
                    interpolation: declared.interpolation,
                    relaxed: may_relax && declared.written_precision < Precision::High,
                    relaxed_input: may_relax,
                    invariant: declared.invariant,
                    feedback: run[0],
                });
                component += run.len() as u8;
            }
        }
        varyings
    }

    /// Records each captured scalar from the varying that already carries it, if there is one.
    fn route_captures(&mut self, program: &Program, destinations: &mut [[Option<Feedback>; 4]]) {
        for (index, capture) in program.captures.iter().enumerate() {
            let stride = program.reflection.capture_strides[capture.buffer as usize];
            let start = Feedback { buffer: capture.buffer, stride, offset: capture.offset };
            let slots = slots(program, capture.source);
            for scalar in 0..capture.scalars {
                let feedback = after(start, scalar);
                let slot = slots.get((capture.first_scalar + scalar) as usize);
                match slot.map(|slot| &mut destinations[usize::from(slot.location)][usize::from(slot.component)]) {
                    Some(destination @ None) => *destination = Some(feedback),
                    _ => self.record(program, feedback, (index, scalar as usize)),
                }
            }
        }
    }

    fn record(&mut self, program: &Program, feedback: Feedback, scalar: (usize, usize)) {
        let location = (program.varyings.len() + self.recorded.len()) as u32;
        match self.recorded.last_mut() {
            Some(last) if last.scalars.len() < 4 && after(last.feedback, last.scalars.len() as u32) == feedback => {
                last.scalars.push(scalar);
            }
            _ => self.recorded.push(Recorded { location, feedback, scalars: vec![scalar] }),
        }
    }
}

/// The built-in outputs have none: what Vulkan gets of them is not what the shader wrote.
fn slots(program: &Program, source: CaptureSource) -> &[VaryingSlot] {
    match source {
        CaptureSource::Variable(variable) => match program.stages[Stage::Vertex].placement(variable) {
            Placement::Varying(slots) => slots,
            _ => &[],
        },
        CaptureSource::Position | CaptureSource::PointSize => &[],
    }
}

fn after(feedback: Feedback, words: u32) -> Feedback {
    Feedback { offset: feedback.offset + words, ..feedback }
}
