//! Copies between planes: by a Vulkan transfer where one does the job, and otherwise by drawing.

mod draw;
mod mapping;
mod shaders;

use std::sync::Arc;

use glesvk_formats::{Storage, Swizzle};
use glesvk_vulkan::{Aspects, Filter, ImageKind, Workaround};

pub use self::mapping::Corners;
pub(crate) use self::mapping::Mapping;
use self::mapping::TexelMapping;
use self::shaders::Shaders;
use crate::base::transform::SurfaceTransform;
use crate::objects::plane::{Plane, PlaneDesc};
use crate::{Context, GlResult};

pub(crate) struct Transfer<'a> {
    pub source: &'a Plane,
    pub destination: &'a Plane,
    pub mapping: Mapping,
    pub aspects: Aspects,
    pub filter: Filter,
}

impl<'a> Transfer<'a> {
    pub fn color(source: &'a Plane, destination: &'a Plane, mapping: Mapping) -> Self {
        Self { source, destination, mapping, aspects: Aspects::COLOR, filter: Filter::Nearest }
    }
}

/// A [`Transfer`] in the images' own coordinates.
#[derive(Clone, Copy)]
struct TexelTransfer<'a> {
    source: &'a Plane,
    destination: &'a Plane,
    mapping: TexelMapping,
    aspects: Aspects,
    filter: Filter,
}

impl TexelTransfer<'_> {
    /// For each channel that the destination stores, what of the source's it takes.
    fn swizzle(&self) -> Swizzle {
        self.source.storage.swizzle.then(self.destination.storage.swizzle.inverse())
    }

    /// Whether every channel that the destination shows comes from the same channel of the source.
    fn keeps_channels(&self) -> bool {
        let Storage { actual, swizzle: shown } = self.destination.storage;
        let mut channels = Swizzle::IDENTITY.0.into_iter().zip(self.swizzle().0).zip(actual.color_bits());
        channels.all(|((stored, taken), bits)| stored == taken || bits == 0 || !shown.0.contains(&stored))
    }
}

/// The intermediate images. Each is kept, since a program tends to make the same copy every frame.
#[derive(Clone, Copy)]
pub(crate) enum Scratch {
    Source,
    ReadBack,
}

#[derive(Default)]
pub(crate) struct Transfers {
    shaders: Shaders,
    scratch: [Option<Plane>; 2],
}

impl Context {
    /// Stretches one colour plane over another, with linear filtering where the format has it.
    pub(crate) fn copy_plane(&mut self, source: &Plane, destination: &Plane) -> GlResult {
        let (from, to) = (Corners::of(source.bounds()), Corners::of(destination.bounds()));
        let Some(mapping) = Mapping::stretch(from, source.size, to, destination.bounds()) else { return Ok(()) };
        self.transfer_plane(Transfer { filter: Filter::Linear, ..Transfer::color(source, destination, mapping) })
    }

    pub(crate) fn transfer_plane(&mut self, transfer: Transfer<'_>) -> GlResult {
        let Transfer { source, destination, mapping, aspects, filter } = transfer;
        let mapping = mapping.in_texels((source.transform, source.size), (destination.transform, destination.size));
        let filters = !mapping.is_one_to_one() && self.device.format_support(source.storage.actual).filterable;
        let filter = if filters { filter } else { Filter::Nearest };
        let transfer = TexelTransfer { source, destination, mapping, aspects, filter };
        if self.transfer_directly(transfer)? {
            return Ok(());
        }
        if can_sample(transfer) {
            return self.draw_copy(transfer);
        }
        let transfer = TexelTransfer { source: &self.stage_source(transfer)?, ..transfer };
        if self.transfer_directly(transfer)? { Ok(()) } else { self.draw_copy(transfer) }
    }

    pub(crate) fn scratch_plane(&mut self, purpose: Scratch, desc: PlaneDesc) -> GlResult<Plane> {
        let mut slot = self.transfers.scratch[purpose as usize].take();
        let plane = self.fit_plane(&mut slot, desc)?;
        self.transfers.scratch[purpose as usize] = slot;
        Ok(plane)
    }

    /// False if no Vulkan transfer can do it.
    fn transfer_directly(&mut self, transfer: TexelTransfer<'_>) -> GlResult<bool> {
        let TexelTransfer { source, destination, mapping, aspects, filter } = transfer;
        if destination.samples() > 1 || source.is_same(destination) || !transfer.keeps_channels() {
            return Ok(false);
        }
        if !aspects.contains(Aspects::of(destination.format)) && self.device.needs(Workaround::CopyDepthByDrawing) {
            return Ok(false);
        }
        if !destination.image.allows_transfers() {
            return Ok(false);
        }
        let formats = [source, destination].map(|plane| plane.image.desc().format);
        let to = destination.region(mapping.area);
        if let Some(from) = mapping.as_copy().filter(|_| source.storage.actual == destination.storage.actual) {
            match source.samples() {
                1 => self.recorder.copy_image(source.region(from), to, aspects)?,
                _ if aspects == Aspects::COLOR && formats[0] == formats[1] => {
                    self.recorder.resolve_image(source.region(from), to)?;
                }
                _ => return Ok(false),
            }
            return Ok(true);
        }

        // Drivers break ties between two nearest texels unevenly, and may filter across the slices of a 3D image.
        let exact = mapping.is_one_to_one() || (filter == Filter::Linear && source.image.desc().kind != ImageKind::D3);
        // With a 3D image, Vulkan blits only to or from the other image's first layer.
        let is_3d = |plane: &Plane| plane.image.desc().kind == ImageKind::D3;
        let has_later_layer = |plane: &Plane| !is_3d(plane) && plane.layer > 0;
        let planes = [source, destination];
        let blits = exact
            && !(planes.into_iter().any(is_3d) && planes.into_iter().any(has_later_layer))
            && source.samples() == 1
            && formats == [source.storage.actual, destination.storage.actual]
            && (aspects == Aspects::COLOR || formats[0] == formats[1])
            && self.device.format_support(formats[0]).blit_source
            && self.device.format_support(formats[1]).blit_destination;
        let Some(corners) = mapping.as_blit(source.texel_size()).filter(|_| blits) else { return Ok(false) };
        self.recorder.blit_image(source.region(corners.rect()), to, aspects, corners.mirrored(), filter)?;
        Ok(true)
    }

    /// Copies what the transfer reads to the same place in a plain image, resolving colour on the way.
    fn stage_source(&mut self, transfer: TexelTransfer<'_>) -> GlResult<Plane> {
        let TexelTransfer { source, mapping, aspects, .. } = transfer;
        let storage = Storage { actual: source.image.desc().format, ..source.storage };
        let staged =
            self.scratch_plane(Scratch::Source, PlaneDesc::new(source.format, storage, source.texel_size()))?;
        let texels = mapping.footprint(source.texel_size());
        let (from, to) = (source.region(texels), staged.region(texels));
        match source.samples() {
            1 => self.recorder.copy_image(from, to, aspects)?,
            _ => self.recorder.resolve_image(from, to)?,
        }
        Ok(Plane { storage: source.storage, ..staged })
    }
}

fn can_sample(TexelTransfer { source, destination, aspects, .. }: TexelTransfer<'_>) -> bool {
    if aspects != Aspects::COLOR {
        return !source.is_same(destination);
    }
    // A window's images need not allow sampling, and no view shows one slice of a 3D image to a shader.
    source.samples() == 1
        && source.image.allows_sampling()
        && source.transform == SurfaceTransform::IDENTITY
        && source.image.desc().kind != ImageKind::D3
        && !(Arc::ptr_eq(&source.image, &destination.image) && source.level == destination.level)
}
