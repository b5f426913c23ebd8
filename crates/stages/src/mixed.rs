//! The bindings of descriptor set 3.

use crate::ComputeCapture;

/// How many of each resource a program has in set 3. They follow the bindings of capture, one for each element.
///
/// A resource that no stage uses keeps its number, and no module mentions it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct MixedSet {
    pub storage_blocks: u32,
    pub counter_buffers: u32,
    pub images: u32,
}

impl MixedSet {
    pub const FIRST_BINDING: u32 = ComputeCapture::INPUT_BINDING + 1;
    /// The `InputAttachmentIndex` of depth and of stencil. That of a colour is its location.
    pub const DEPTH_STENCIL_INPUT_INDEX: u32 = 8;

    pub const fn storage_block(self, index: u32) -> u32 {
        Self::FIRST_BINDING + index
    }

    pub const fn counter_buffer(self, index: u32) -> u32 {
        self.storage_block(self.storage_blocks) + index
    }

    /// A storage image, or for an `imageBuffer` a storage texel buffer.
    pub const fn image(self, slot: u32) -> u32 {
        self.counter_buffer(self.counter_buffers) + slot
    }

    pub const fn color_input(self, location: u32) -> u32 {
        self.image(self.images) + location
    }

    pub const fn depth_input(self) -> u32 {
        self.color_input(Self::DEPTH_STENCIL_INPUT_INDEX)
    }

    pub const fn stencil_input(self) -> u32 {
        self.depth_input() + 1
    }
}
