//! Guesses the state that a program will be drawn with, when no earlier run has recorded it.

use std::collections::VecDeque;

use super::{PipelineKey, Program, VertexInput};
use crate::{Assembly, BlendEquation, BlendFactor, BlendOp, BlendState, Topology, VertexAttribute, VertexLayout};

const REMEMBERED_KEYS: usize = 32;
const GUESSES_FROM_HISTORY: usize = 3;

/// Source and destination factors of the three blend modes that engines offer for materials and sprites: straight
/// alpha, premultiplied alpha, and additive weighted by alpha.
const COMMON_BLENDS: [(BlendFactor, BlendFactor); 3] = [
    (BlendFactor::SourceAlpha, BlendFactor::OneMinusSourceAlpha),
    (BlendFactor::One, BlendFactor::OneMinusSourceAlpha),
    (BlendFactor::SourceAlpha, BlendFactor::One),
];

/// The keys that a context most recently drew with for the first time, newest first.
#[derive(Default)]
pub(crate) struct KeyHistory(VecDeque<PipelineKey>);

impl KeyHistory {
    pub fn note(&mut self, key: &PipelineKey) {
        self.0.retain(|known| known != key);
        self.0.truncate(REMEMBERED_KEYS - 1);
        self.0.push_front(*key);
    }

    /// An engine draws a new material as it drew the others that take the same attributes. The next best
    /// evidence is the state that it has set by the time it links. Each key has a pipeline of its own.
    pub fn likely_keys(&self, program: &Program, current: &PipelineKey) -> Vec<PipelineKey> {
        if program.is_compute() {
            return vec![PipelineKey::dispatch(current.robust)];
        }
        let mut guesses: Vec<_> =
            self.0.iter().filter(|key| program.fits(key)).take(GUESSES_FROM_HISTORY).copied().collect();
        guesses.push(suited_to(program, current));
        let opaque = with_blend(&guesses[0], None);
        guesses.push(opaque);
        guesses.extend(COMMON_BLENDS.map(|factors| with_blend(&opaque, Some(factors))));
        if program.code.interface.has_point_size {
            // Points need a vertex shader of their own. Some engines set a size whatever they draw, so the rest stay.
            let assembly = Assembly { topology: Topology::Points, primitive_restart: false };
            let points: Vec<_> = guesses.iter().map(|&key| PipelineKey { assembly, ..key }).collect();
            guesses.insert(1, points[0]);
            guesses.extend(points);
        }
        let mut distinct = Vec::new();
        for key in guesses {
            if !distinct.iter().any(|earlier| program.shares_pipeline(earlier, &key)) && program.fits(&key) {
                distinct.push(key);
            }
        }
        distinct
    }
}

/// Changes what the program itself decides.
fn suited_to(program: &Program, current: &PipelineKey) -> PipelineKey {
    let (interface, mut key) = (&program.code.interface, PipelineKey { vertex: packed_layout(program), ..*current });
    key.assembly.topology = interface.topology.unwrap_or(key.assembly.topology);
    key.exact_primitives = interface.topology.is_some();
    key.modes.patch_vertices = interface.patch_vertices;
    key.targets.traits.views = interface.views;
    key.targets.traits.inputs = program.layout.fetched.as_inputs();
    key
}

fn with_blend(key: &PipelineKey, factors: Option<(BlendFactor, BlendFactor)>) -> PipelineKey {
    let mut key = *key;
    let write_mask = key.blend[0].write_mask;
    key.blend[0] =
        factors.filter(|_| write_mask != 0).map_or(BlendState::replace(write_mask), |(source, destination)| {
            let equation = BlendEquation { source, destination, op: BlendOp::Add };
            BlendState { enabled: true, color: equation, alpha: equation, write_mask }
        });
    key
}

/// Each attribute in an array of its own, of just the type that the shader declares.
fn packed_layout(program: &Program) -> VertexLayout {
    let attribute = |input: VertexInput| {
        let format = input.numeric.vector(input.components.into());
        VertexAttribute { format, stride: format.size() as u16, divisor: 0 }
    };
    let mut layout = VertexLayout::default();
    for (location, input) in program.code.interface.inputs.iter().enumerate() {
        layout.set(location, input.map(attribute));
    }
    layout
}
