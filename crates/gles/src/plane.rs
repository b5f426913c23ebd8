//! One two-dimensional slice of an image, as GL sees it.

use std::sync::Arc;

use glesvk_formats::{Format, Storage};
use glesvk_vulkan::Image;

use crate::transform::{Rect, Size, SurfaceTransform};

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

impl Plane {
    /// The only level and layer of an off-screen image.
    pub fn whole(image: Arc<Image>, size: Size, format: Format, storage: Storage) -> Self {
        Self { image, level: 0, layer: 0, size, format, storage, transform: SurfaceTransform::IDENTITY }
    }

    pub fn bounds(&self) -> Rect {
        Rect::covering(self.size)
    }

    /// Where a rectangle of GL pixels lies in the image.
    pub(crate) fn texels(&self, area: Rect) -> Rect {
        self.transform.rect(area, self.size)
    }

    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.image, &other.image) && (self.level, self.layer) == (other.level, other.layer)
    }
}
