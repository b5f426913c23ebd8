//! One two-dimensional slice of an image, as GL sees it.

use std::sync::Arc;

use glesvk_formats::{Format, Storage};
use glesvk_vulkan::{Aspects, Image, ImageDesc, ImageKind, ImageView, Region, ViewDesc};

use crate::base::transform::{Rect, Size, SurfaceTransform};
use crate::{Context, GlResult};

/// What textures, renderbuffers and surfaces offer to be drawn to, read or copied.
#[derive(Clone)]
pub struct Plane {
    pub image: Arc<Image>,
    /// The level within `image`, which need not be GL's level.
    pub level: u32,
    /// The array layer, cube face or slice of a 3D image.
    pub layer: u32,
    /// The size before `transform`.
    pub size: Size,
    /// The format that the program asked for.
    pub format: Format,
    /// How `image` holds that format.
    pub storage: Storage,
    pub transform: SurfaceTransform,
}

/// A plane that has an image to itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct PlaneDesc {
    pub format: Format,
    pub storage: Storage,
    pub size: Size,
    pub transform: SurfaceTransform,
    pub samples: u32,
    /// See [`ImageDesc::is_transient`].
    pub is_transient: bool,
}

impl PlaneDesc {
    /// Off screen, and not multisampled.
    pub fn new(format: Format, storage: Storage, size: Size) -> Self {
        Self { format, storage, size, transform: SurfaceTransform::IDENTITY, samples: 1, is_transient: false }
    }

    /// A pbuffer may have no pixels, but an image may not.
    pub fn image(&self) -> ImageDesc {
        let Size { width, height } = self.transform.size(self.size);
        ImageDesc {
            samples: self.samples,
            is_transient: self.is_transient,
            ..ImageDesc::plain(self.storage.actual, width.max(1), height.max(1))
        }
    }

    pub fn plane(&self, image: Arc<Image>) -> Plane {
        let Self { format, storage, size, transform, .. } = *self;
        Plane { image, level: 0, layer: 0, size, format, storage, transform }
    }
}

impl Plane {
    pub(crate) fn desc(&self) -> PlaneDesc {
        let Self { format, storage, size, transform, .. } = *self;
        PlaneDesc {
            format,
            storage,
            size,
            transform,
            samples: self.samples(),
            is_transient: self.image.desc().is_transient,
        }
    }

    pub(crate) fn samples(&self) -> u32 {
        self.image.desc().samples
    }

    pub(crate) fn bounds(&self) -> Rect {
        Rect::covering(self.size)
    }

    /// The size of the image's level.
    pub(crate) fn texel_size(&self) -> Size {
        self.transform.size(self.size)
    }

    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.image, &other.image) && (self.level, self.layer) == (other.level, other.layer)
    }

    /// The same bits, with no sRGB conversion on the way in or out.
    pub(crate) fn without_srgb(mut self) -> Self {
        self.storage.actual = self.storage.actual.without_srgb();
        self
    }

    /// A rectangle that lies inside the image's level.
    pub(crate) fn region(&self, texels: Rect) -> Region {
        let (origin, extent) = ([texels.x as u32, texels.y as u32, self.layer], [texels.width, texels.height, 1]);
        Region { image: self.image.clone(), level: self.level, origin, extent }
    }

    pub(crate) fn view_desc(&self) -> ViewDesc {
        ViewDesc::attachment(self.storage.actual, self.level, self.layer)
    }

    /// Of `layers` layers from this one on.
    pub(crate) fn layered_view(&self, layers: Option<u32>) -> GlResult<ImageView> {
        let Some(layers) = layers else { return self.attachment_view() };
        Ok(self.image.view(ViewDesc { kind: ImageKind::D2Array, layers, ..self.view_desc() })?)
    }

    pub(crate) fn attachment_view(&self) -> GlResult<ImageView> {
        Ok(self.image.view(self.view_desc())?)
    }
}

impl Context {
    /// A new plane, which reads as zeros.
    pub(crate) fn create_plane(&mut self, desc: PlaneDesc) -> GlResult<Plane> {
        Ok(desc.plane(self.recorder.create_image(desc.image())?))
    }

    /// The plane in `slot`, which is replaced unless it is as described.
    pub(crate) fn fit_plane(&mut self, slot: &mut Option<Plane>, desc: PlaneDesc) -> GlResult<Plane> {
        let plane = slot.take().filter(|plane| plane.desc() == desc).map_or_else(|| self.create_plane(desc), Ok)?;
        Ok(slot.insert(plane).clone())
    }

    /// Declares that contents are no longer needed. A robust context keeps them, lest other bytes show in their place.
    pub(crate) fn discard_plane(&mut self, plane: &Plane, aspects: Aspects) {
        if !self.flags.robust_access {
            self.recorder.invalidate(&plane.image, plane.level, plane.layer, aspects);
        }
    }
}
