//! The path for conversions that only move, drop or add whole bytes, such as RGB to RGBA and BGRA to RGBA.

use super::{Plan, general};
use crate::lanes::{Bytes, Kernel, Lanes, ZERO, run_vectorised, zip};

/// Describes as many pixels as fit in one vector, both before and after.
#[derive(Clone, Debug)]
pub(super) struct Shuffle {
    indices: Bytes,
    constants: Bytes,
    source_step: usize,
    destination_step: usize,
}

impl Shuffle {
    pub(super) fn new(plan: Plan) -> Option<Self> {
        let (from_bytes, to_bytes) = plan.pixel_bytes();
        let pixels = 16 / from_bytes.max(to_bytes);
        let (mut indices, mut constants) = ([ZERO; 16], 0u128);
        for step in plan.moves() {
            let whole_bytes = (step.to.shift | step.to.bits) % 8 == 0;
            for pixel in 0..pixels {
                match step.from {
                    Ok(from) if whole_bytes && step.same_type && from.bits == step.to.bits && from.shift % 8 == 0 => {
                        for byte in 0..from.bits / 8 {
                            let lane = pixel * to_bytes + usize::from(step.to.shift / 8 + byte);
                            indices[lane] = (pixel * from_bytes) as u8 + from.shift / 8 + byte;
                        }
                    }
                    Err(is_one) if whole_bytes => {
                        let constant = general::encode(u8::from(is_one).into(), step.to, step.to_type);
                        constants |= constant << (pixel * to_bytes * 8);
                    }
                    _ => return None,
                }
            }
        }
        let constants = constants.to_le_bytes();
        Some(Self { indices, constants, source_step: pixels * from_bytes, destination_step: pixels * to_bytes })
    }

    pub(super) fn row(&self, source: &[u8], destination: &mut [u8]) {
        run_vectorised(Row { shuffle: self, source, destination });
    }
}

struct Row<'a> {
    shuffle: &'a Shuffle,
    source: &'a [u8],
    destination: &'a mut [u8],
}

impl Kernel for Row<'_> {
    #[inline(always)]
    fn run(self, lanes: impl Lanes) {
        let Self { shuffle: &Shuffle { indices, constants, source_step, destination_step }, mut source, .. } = self;
        let mut destination = self.destination;
        // A store may run past its pixels; the next one overwrites the excess.
        while let (Some(input), Some(output)) = (source.first_chunk(), destination.first_chunk_mut()) {
            *output = zip(lanes.look_up(*input, indices), constants, |moved, constant| moved | constant);
            (source, destination) = (&source[source_step..], &mut destination[destination_step..]);
        }
        for (source, destination) in source.chunks(source_step).zip(destination.chunks_mut(destination_step)) {
            let mut input = [0; 16];
            input[..source.len()].copy_from_slice(source);
            let output = zip(lanes.look_up(input, indices), constants, |moved, constant| moved | constant);
            destination.copy_from_slice(&output[..destination.len()]);
        }
    }
}
