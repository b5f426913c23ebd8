//! The path between small normalised formats whose channels differ in size, such as RGB565 and RGBA8.

use super::Plan;
use crate::ComponentType;
use crate::lanes::{Kernel, Lanes, run_vectorised};

/// Enough fraction bits that channels of up to 10 bits round as exact division would, and few enough for a `u32`.
const FRACTION_BITS: u32 = 22;

#[derive(Clone, Copy, Debug, Default)]
struct Rescale {
    from_shift: u32,
    from_mask: u32,
    factor: u32,
    to_shift: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Repack {
    channels: [Rescale; 4],
    constants: u32,
    pixel_bytes: (usize, usize),
}

impl Repack {
    pub(super) fn new(plan: Plan) -> Option<Self> {
        let mut repack = Self { channels: Default::default(), constants: 0, pixel_bytes: plan.pixel_bytes() };
        if !matches!(repack.pixel_bytes, (2..=4, 2 | 4)) {
            return None;
        }
        for (step, channel) in plan.moves().zip(&mut repack.channels) {
            if !step.same_type || step.to_type != ComponentType::Unorm || step.to.bits > 10 {
                return None;
            }
            let (to_max, to_shift) = ((1 << step.to.bits) - 1, step.to.shift.into());
            match step.from {
                Ok(from) if from.bits <= 10 => {
                    let from_mask = (1 << from.bits) - 1;
                    let factor = ((to_max << FRACTION_BITS) + from_mask / 2) / from_mask;
                    *channel = Rescale { from_shift: from.shift.into(), from_mask, factor, to_shift };
                }
                Ok(_) => return None,
                Err(is_one) => repack.constants |= (u32::from(is_one) * to_max) << to_shift,
            }
        }
        Some(repack)
    }

    pub(super) fn row(&self, source: &[u8], destination: &mut [u8]) {
        run_vectorised(Row { repack: *self, source, destination });
    }
}

struct Row<'a> {
    repack: Repack,
    source: &'a [u8],
    destination: &'a mut [u8],
}

impl Row<'_> {
    #[inline(always)]
    fn convert<const FROM: usize, const TO: usize>(self) {
        let Repack { channels, constants, .. } = self.repack;
        for (source, destination) in self.source.as_chunks::<FROM>().0.iter().zip(self.destination.as_chunks_mut().0) {
            let mut bytes = [0; 4];
            bytes[..FROM].copy_from_slice(source);
            let (pixel, mut converted) = (u32::from_le_bytes(bytes), constants);
            for channel in channels {
                let scaled = (pixel >> channel.from_shift & channel.from_mask) * channel.factor;
                converted |= (scaled + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS << channel.to_shift;
            }
            <[u8; TO]>::as_mut_slice(destination).copy_from_slice(&converted.to_le_bytes()[..TO]);
        }
    }
}

impl Kernel for Row<'_> {
    #[inline(always)]
    fn run(self, _: impl Lanes) {
        match self.repack.pixel_bytes {
            (2, 2) => self.convert::<2, 2>(),
            (2, _) => self.convert::<2, 4>(),
            (3, 2) => self.convert::<3, 2>(),
            (3, _) => self.convert::<3, 4>(),
            (_, 2) => self.convert::<4, 2>(),
            _ => self.convert::<4, 4>(),
        }
    }
}
