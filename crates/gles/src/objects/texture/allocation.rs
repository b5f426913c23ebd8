//! A Vulkan image that holds consecutive levels of a texture.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use glesvk_formats::Storage;
use glesvk_vulkan::{self as vulkan, Aspects, Filter, Image, ImageDesc, ImageKind, Recorder};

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
    /// For an image that is another object's: the level and layer that stand for ours.
    borrowed: Option<(u32, u32)>,
    /// Whether others use the image too, so that it can be neither renamed nor redefined in place.
    shared: AtomicBool,
}

impl TextureTarget {
    pub(crate) fn image_kind(self) -> ImageKind {
        match self {
            Self::D2 | Self::External => ImageKind::D2,
            Self::CubeMap => ImageKind::Cube,
            Self::D3 => ImageKind::D3,
            Self::D2Array => ImageKind::D2Array,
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
    ) -> GlResult<Arc<Self>> {
        let storage = storage_for(recorder.device(), first.format)?;
        Self::in_image(storage, target, first, first_level, levels, |desc| Ok(recorder.create_image(desc)?))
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
        };
        let image = create(desc)?;
        Ok(Arc::new(Self { image, storage, target, first, first_level, levels, borrowed: None, shared: false.into() }))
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
            borrowed: Some((plane.level, plane.layer)),
            shared: true.into(),
        })
    }

    pub(crate) fn is_borrowed(&self) -> bool {
        self.borrowed.is_some()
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
        self.borrowed.unwrap_or((level - self.first_level, layer))
    }

    fn level_size(&self, level: u32) -> Extent {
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
        let whole = |level| vulkan::Region::whole_level(&self.image, self.locate(level, 0).0);
        if support.blit_source && support.blit_destination {
            let filter = if support.filterable { Filter::Linear } else { Filter::Nearest };
            return Ok(cx.recorder.blit_image(whole(level - 1), whole(level), Aspects::COLOR, [false; 2], filter)?);
        }
        let step = if self.target == TextureTarget::D3 { 2 } else { 1 };
        (0..whole(level).extent[2])
            .try_for_each(|layer| cx.copy_plane(&self.plane(level - 1, layer * step), &self.plane(level, layer)))
    }
}
