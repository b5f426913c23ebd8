//! A Vulkan image that holds consecutive levels of a texture.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use glesvk_formats::Storage;
use glesvk_vulkan::{self as vulkan, Aspects, Filter, Image, ImageDesc, ImageKind, Recorder, ViewDesc};

use super::levels::ImageOptions;
use super::upload::Pixels;
use super::{Extent, LevelDesc, LevelIndex, TextureTarget};
use crate::base::transform::{Size, SurfaceTransform};
use crate::objects::plane::Plane;
use crate::support::formats::storage_for;
use crate::{Context, GlResult};

pub(crate) struct Allocation {
    pub(super) image: Arc<Image>,
    pub(super) storage: Storage,
    target: TextureTarget,
    /// The largest level held, and its number in the texture.
    pub(super) first: LevelDesc,
    pub(super) first_level: u32,
    pub(super) levels: u32,
    /// The image's level and layer that stand for our first.
    origin: (u32, u32),
    /// The image is an EGL image's, a pbuffer's or a renderbuffer's.
    is_borrowed: bool,
    /// Whether others use the image too, so that it can be neither renamed nor redefined in place.
    shared: AtomicBool,
}

impl TextureTarget {
    pub(crate) fn image_kind(self) -> ImageKind {
        match self {
            Self::D2 | Self::External | Self::D2Multisample | Self::Buffer => ImageKind::D2,
            Self::CubeMapArray => ImageKind::CubeArray,
            Self::CubeMap => ImageKind::Cube,
            Self::D3 => ImageKind::D3,
            Self::D2Array | Self::D2MultisampleArray => ImageKind::D2Array,
        }
    }
}

impl Allocation {
    pub(super) fn new(
        recorder: &mut Recorder,
        target: TextureTarget,
        first: LevelDesc,
        first_level: u32,
        levels: u32,
        ImageOptions { samples, is_versatile }: ImageOptions,
    ) -> GlResult<Arc<Self>> {
        let storage = storage_for(recorder.device(), first.format)?;
        Self::in_image(storage, target, first, first_level, levels, |desc| {
            Ok(recorder.create_image(ImageDesc { samples, is_versatile, ..desc })?)
        })
    }

    pub(super) fn in_image(
        storage: Storage,
        target: TextureTarget,
        first: LevelDesc,
        first_level: u32,
        levels: u32,
        create: impl FnOnce(ImageDesc) -> GlResult<Arc<Image>>,
    ) -> GlResult<Arc<Self>> {
        let extent = [first.size.width, first.size.height, first.size.depth * target.faces()];
        let desc = ImageDesc {
            kind: target.image_kind(),
            format: storage.actual,
            extent,
            levels,
            samples: 1,
            is_transient: false,
            is_versatile: false,
        };
        let image = create(desc)?;
        let (origin, is_borrowed, shared) = Default::default();
        Ok(Arc::new(Self { image, storage, target, first, first_level, levels, origin, is_borrowed, shared }))
    }

    /// Another texture's view of `levels` of this one, from a level and layer on. `first` describes that level.
    pub(super) fn view(
        &self,
        target: TextureTarget,
        storage: Storage,
        first: LevelDesc,
        levels: u32,
        [level, layer]: [u32; 2],
    ) -> Arc<Self> {
        self.share();
        let (image, origin, is_borrowed) = (self.image.clone(), self.locate(level, layer), self.is_borrowed);
        Arc::new(Self {
            image,
            storage,
            target,
            first,
            first_level: 0,
            levels,
            origin,
            is_borrowed,
            shared: true.into(),
        })
    }

    /// Level 0 of a 2D texture, kept in another object's storage.
    pub(super) fn borrowing(plane: &Plane) -> Arc<Self> {
        let size = Extent::new(plane.size.width, plane.size.height, 1);
        let actual = plane.storage.actual;
        Arc::new(Self {
            image: plane.image.clone(),
            storage: Storage::new(plane.format, actual),
            target: TextureTarget::D2,
            first: LevelDesc { format: plane.format, is_unsized: false, size },
            first_level: 0,
            levels: 1,
            origin: (plane.level, plane.layer),
            is_borrowed: true,
            shared: true.into(),
        })
    }

    pub(crate) fn is_borrowed(&self) -> bool {
        self.is_borrowed
    }

    pub(super) fn is_shared(&self) -> bool {
        self.shared.load(Ordering::Relaxed)
    }

    pub(super) fn share(&self) {
        self.shared.store(true, Ordering::Relaxed);
    }

    pub(super) fn is_decompressed(&self) -> bool {
        self.first.format.is_compressed() && !self.storage.actual.is_compressed()
    }

    /// Whether it has room for `level` defined as `desc`.
    pub(super) fn holds(&self, level: u32, desc: LevelDesc) -> bool {
        let steps = level.checked_sub(self.first_level).filter(|&steps| steps < self.levels);
        steps.is_some_and(|steps| self.first.leads_to(self.target, steps, desc))
    }

    /// The image's level and layer for the texture's.
    pub(super) fn locate(&self, level: u32, layer: u32) -> (u32, u32) {
        (self.origin.0 + level - self.first_level, self.origin.1 + layer)
    }

    /// All layers of `levels`, as a shader of the texture's own type sees them.
    pub(super) fn view_desc(&self, levels: RangeInclusive<u32>) -> ViewDesc {
        let (base_level, layer) = self.locate(*levels.start(), 0);
        let (kind, levels) = (self.target.image_kind(), levels.end() - levels.start() + 1);
        let layers = if kind == ImageKind::D3 { 1 } else { self.first.size.depth * self.target.faces() };
        ViewDesc {
            kind,
            format: self.storage.actual,
            base_level,
            levels,
            layer,
            layers,
            ..ViewDesc::sampled(self.image.desc())
        }
    }

    pub(super) fn level_size(&self, level: u32) -> Extent {
        self.first.size.minified(self.target, level - self.first_level)
    }

    pub(super) fn region(&self, index: LevelIndex, [x, y, z]: [u32; 3], size: Extent) -> vulkan::Region {
        let (level, layer) = self.locate(index.level, index.face + z);
        vulkan::Region { image: self.image.clone(), level, origin: [x, y, layer], extent: size.to_array() }
    }

    pub(super) fn plane(&self, level: u32, layer: u32) -> Plane {
        let (Extent { width, height, .. }, (level, layer)) = (self.level_size(level), self.locate(level, layer));
        let (image, size) = (self.image.clone(), Size::new(width, height));
        let (format, storage) = (self.first.format, self.storage);
        Plane { image, level, layer, size, format, storage, transform: SurfaceTransform::IDENTITY }
    }

    /// Copies a whole level to another allocation for the same format.
    pub(super) fn copy_level(&self, recorder: &mut Recorder, index: LevelIndex, size: Extent, to: &Self) -> GlResult {
        if self.storage.actual == to.storage.actual {
            let (source, destination) = (self.region(index, [0; 3], size), to.region(index, [0; 3], size));
            return Ok(recorder.copy_image(source, destination, Aspects::of(self.first.format))?);
        }
        // A borrowed image may be stored as no texture of ours would be.
        let bytes = self.download(recorder, index, [0; 3], size)?;
        to.upload(recorder, index, [0; 3], size, Pixels::tight(self.first.format, size, &bytes), false)
    }

    /// Fills every face of `level` by halving the level before it.
    pub(super) fn reduce_into(&self, cx: &mut Context, level: u32) -> GlResult {
        let support = cx.device.format_support(self.storage.actual);
        let whole = |level| {
            let size = self.level_size(level);
            self.region(
                LevelIndex { level, face: 0 },
                [0; 3],
                Extent { depth: size.depth * self.target.faces(), ..size },
            )
        };
        if support.blit_source && support.blit_destination && self.storage.actual == self.image.desc().format {
            let filter = if support.filterable { Filter::Linear } else { Filter::Nearest };
            return Ok(cx.recorder.blit_image(whole(level - 1), whole(level), Aspects::COLOR, [false; 2], filter)?);
        }
        let step = if self.target == TextureTarget::D3 { 2 } else { 1 };
        (0..whole(level).extent[2])
            .try_for_each(|layer| cx.copy_plane(&self.plane(level - 1, layer * step), &self.plane(level, layer)))
    }
}
