//! Boxes of texels, as transfers name them.

use std::ops::Range;
use std::sync::Arc;

use super::{Image, ImageKind};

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

    /// The layers that the region covers whole, if it is made of whole ones. A 3D level is one layer.
    pub(crate) fn whole_layers(&self) -> Option<Range<u32>> {
        let (desc, [_, _, first], [_, _, count]) = (self.image.desc(), self.origin, self.extent);
        let level = desc.level_extent(self.level);
        match desc.kind {
            ImageKind::D3 => (self.extent == level).then_some(0..1),
            _ => (self.extent[..2] == level[..2]).then_some(first..first + count),
        }
    }

    pub(crate) fn is_in_level_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.image, &other.image) && self.level == other.level
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let starts_before_end =
            |a: &Self, b: &Self| (0..3).all(|axis| a.origin[axis] < b.origin[axis] + b.extent[axis]);
        self.is_in_level_of(other) && starts_before_end(self, other) && starts_before_end(other, self)
    }

    /// Drivers trust regions, so one that is out of bounds would corrupt memory.
    pub(crate) fn assert_in_bounds(&self) {
        assert!(self.level < self.image.desc.levels, "region outside the image's levels");
        let size = self.image.desc.level_extent(self.level);
        let inside = |axis: usize| u64::from(self.origin[axis]) + u64::from(self.extent[axis]) <= size[axis].into();
        assert!((0..3).all(inside), "region outside the image");
    }
}
