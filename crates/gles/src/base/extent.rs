//! The size of a texture's level, or of a part of one.

use glesvk_formats::Format;

/// The depth of an array texture is its number of layers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    pub width: u32,
    pub height: u32,
    pub depth: u32,
}

impl Extent {
    pub const fn new(width: u32, height: u32, depth: u32) -> Self {
        Self { width, height, depth }
    }

    pub fn is_empty(self) -> bool {
        self.to_array().contains(&0)
    }

    pub fn to_array(self) -> [u32; 3] {
        [self.width, self.height, self.depth]
    }

    /// The bytes of a tightly packed image. One too large for memory gives a size that no allocation can meet.
    pub(crate) fn bytes(self, format: Format) -> usize {
        format.image_bytes(self.width, self.height, self.depth).unwrap_or(usize::MAX)
    }
}
