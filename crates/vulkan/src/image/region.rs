//! Boxes of texels, as transfers name them.

use std::sync::Arc;

use super::Image;

/// A box of texels in one level. The third coordinate counts layers, faces or slices.
#[derive(Clone)]
pub struct Region {
    pub image: Arc<Image>,
    pub level: u32,
    pub origin: [u32; 3],
    pub extent: [u32; 3],
}

impl Region {
    pub fn whole_level(image: &Arc<Image>, level: u32) -> Self {
        Self { image: image.clone(), level, origin: [0; 3], extent: image.desc.level_extent(level) }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.extent.contains(&0)
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let starts_before_end =
            |a: &Self, b: &Self| (0..3).all(|axis| a.origin[axis] < b.origin[axis] + b.extent[axis]);
        Arc::ptr_eq(&self.image, &other.image)
            && self.level == other.level
            && starts_before_end(self, other)
            && starts_before_end(other, self)
    }

    /// Drivers trust regions, so one that is out of bounds would corrupt memory.
    pub(crate) fn assert_in_bounds(&self) {
        assert!(self.level < self.image.desc.levels, "region outside the image's levels");
        let size = self.image.desc.level_extent(self.level);
        let inside = |axis: usize| u64::from(self.origin[axis]) + u64::from(self.extent[axis]) <= size[axis].into();
        assert!((0..3).all(inside), "region outside the image");
    }
}
