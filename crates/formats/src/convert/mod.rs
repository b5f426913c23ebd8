//! Conversion between any two uncompressed formats: a few fast paths, and one general path that defines the result.

mod general;
mod repack;
mod shuffle;

use half::f16;
use half::slice::HalfFloatSliceExt;

use self::repack::Repack;
use self::shuffle::Shuffle;
use crate::{Channel, ComponentType, Field, Format, Storage, Swizzle};

/// How many pixels at a time pass through the aligned buffers that half-precision conversion needs.
const RUN_PIXELS: usize = 64;

/// Turns pixels of one format into another. Colour spaces are ignored: sRGB values pass through as they are.
#[derive(Clone, Debug)]
pub struct Conversion {
    plan: Plan,
    path: Path,
}

#[derive(Clone, Debug)]
enum Path {
    Copy,
    Shuffle(Shuffle),
    Repack(Repack),
    /// Single to half precision, then a shuffle.
    Halve(Shuffle),
    /// A shuffle, then half to single precision.
    Widen(Shuffle),
    General,
}

#[derive(Clone, Copy, Debug)]
struct Plan {
    from: Format,
    to: Format,
    /// For each colour channel of `to`, where it comes from in `from`.
    sources: Swizzle,
}

/// One field of the destination, and what goes in it.
#[derive(Clone, Copy)]
struct Move {
    /// `Err` for a constant, which is one if true.
    from: Result<Field, bool>,
    to: Field,
    to_type: ComponentType,
    same_type: bool,
}

impl Plan {
    fn moves(self) -> impl Iterator<Item = Move> {
        let (from, to) = (self.from.info(), self.to.info());
        let present = |field: Field, is_one| if field.bits == 0 { Err(is_one) } else { Ok(field) };
        let (to_type, same_type) = (to.component_type, from.component_type == to.component_type);
        let color = self.sources.0.into_iter().zip(to.color).map(move |(source, field)| {
            let is_one = matches!(source, Channel::One | Channel::Alpha);
            let source = present(source.index().map_or(Field::ABSENT, |index| from.color[index]), is_one);
            Move { from: source, to: field, to_type, same_type }
        });
        let depth = Move { from: present(from.depth, false), to: to.depth, to_type, same_type };
        let stencil =
            Move { from: present(from.stencil, false), to: to.stencil, to_type: ComponentType::Uint, same_type: true };
        color.chain([depth, stencil]).filter(|step| step.to.bits != 0)
    }

    fn pixel_bytes(self) -> (usize, usize) {
        (self.from.info().block_bytes.into(), self.to.info().block_bytes.into())
    }

    fn fastest_path(self) -> Path {
        // Float depth must be clamped, which only the general path does.
        if self.to.has_depth() && self.to.info().component_type == ComponentType::Float {
            return Path::General;
        }
        let (from_bytes, to_bytes) = self.pixel_bytes();
        if from_bytes == to_bytes && self.moves().all(|step| step.same_type && step.from == Ok(step.to)) {
            return Path::Copy;
        }
        let halved = || Shuffle::new(Self { from: half_precision(self.from)?, ..self }).map(Path::Halve);
        let widened = || Shuffle::new(Self { to: half_precision(self.to)?, ..self }).map(Path::Widen);
        (Shuffle::new(self).map(Path::Shuffle))
            .or_else(|| Repack::new(self).map(Path::Repack))
            .or_else(halved)
            .or_else(widened)
            .unwrap_or(Path::General)
    }
}

fn half_precision(format: Format) -> Option<Format> {
    match format {
        Format::R32F => Some(Format::R16F),
        Format::Rg32F => Some(Format::Rg16F),
        Format::Rgb32F => Some(Format::Rgb16F),
        Format::Rgba32F => Some(Format::Rgba16F),
        _ => None,
    }
}

impl Conversion {
    /// Neither format may be compressed. Channels that `from` lacks become zero, or one for alpha.
    pub fn new(from: impl Into<Storage>, to: impl Into<Storage>) -> Self {
        let (from, to) = (from.into(), to.into());
        debug_assert!(!from.actual.is_compressed() && !to.actual.is_compressed());
        let plan = Plan { from: from.actual, to: to.actual, sources: from.swizzle.then(to.swizzle.inverse()) };
        Self { plan, path: plan.fastest_path() }
    }

    /// Whether the bytes stay as they are.
    pub fn is_copy(&self) -> bool {
        matches!(self.path, Path::Copy)
    }

    /// Converts as many pixels as both slices hold.
    pub fn row(&self, source: &[u8], destination: &mut [u8]) {
        let (from_bytes, to_bytes) = self.plan.pixel_bytes();
        let pixels = (source.len() / from_bytes).min(destination.len() / to_bytes);
        let (source, destination) = (&source[..pixels * from_bytes], &mut destination[..pixels * to_bytes]);
        match &self.path {
            Path::Copy => destination.copy_from_slice(source),
            Path::Shuffle(shuffle) => shuffle.row(source, destination),
            Path::Repack(repack) => repack.row(source, destination),
            Path::Halve(shuffle) => self.halve(shuffle, source, destination),
            Path::Widen(shuffle) => self.widen(shuffle, source, destination),
            Path::General => general::row(self.plan, source, destination),
        }
    }

    /// Converts a rectangle. Strides are in bytes, and each slice may end with the last row's last pixel.
    pub fn rows(
        &self,
        source: &[u8],
        source_stride: usize,
        destination: &mut [u8],
        destination_stride: usize,
        width: u32,
        height: u32,
    ) {
        let (from_bytes, to_bytes) = self.plan.pixel_bytes();
        let (mut width, mut height) = (width as usize, height as usize);
        if (source_stride, destination_stride) == (width * from_bytes, width * to_bytes) {
            (width, height) = (width * height, 1);
        }
        for row in (0..height).filter(|_| width > 0) {
            let source = &source[row * source_stride..][..width * from_bytes];
            self.row(source, &mut destination[row * destination_stride..][..width * to_bytes]);
        }
    }

    fn halve(&self, shuffle: &Shuffle, source: &[u8], destination: &mut [u8]) {
        let (mut singles, mut halves) = ([0f32; RUN_PIXELS * 4], [f16::ZERO; RUN_PIXELS * 4]);
        for (source, destination) in self.runs(source, destination) {
            let count = source.len() / size_of::<f32>();
            bytemuck::cast_slice_mut(&mut singles[..count]).copy_from_slice(source);
            halves[..count].convert_from_f32_slice(&singles[..count]);
            shuffle.row(bytemuck::cast_slice(halves[..count].reinterpret_cast()), destination);
        }
    }

    fn widen(&self, shuffle: &Shuffle, source: &[u8], destination: &mut [u8]) {
        let (mut singles, mut halves) = ([0f32; RUN_PIXELS * 4], [f16::ZERO; RUN_PIXELS * 4]);
        for (source, destination) in self.runs(source, destination) {
            let count = destination.len() / size_of::<f32>();
            shuffle.row(source, bytemuck::cast_slice_mut(halves[..count].reinterpret_cast_mut()));
            halves[..count].convert_to_f32_slice(&mut singles[..count]);
            destination.copy_from_slice(bytemuck::cast_slice(&singles[..count]));
        }
    }

    fn runs<'a>(&self, source: &'a [u8], destination: &'a mut [u8]) -> impl Iterator<Item = (&'a [u8], &'a mut [u8])> {
        let (from_bytes, to_bytes) = self.plan.pixel_bytes();
        source.chunks(RUN_PIXELS * from_bytes).zip(destination.chunks_mut(RUN_PIXELS * to_bytes))
    }
}

#[cfg(test)]
mod tests;
