//! How many times a draw is made, and where its arguments are.

use ash::vk;

/// The instances of a draw. A first one other than zero needs `Capabilities::base_instance`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instances {
    pub first: u32,
    pub count: u32,
}

impl From<u32> for Instances {
    #[inline]
    fn from(count: u32) -> Self {
        Self { first: 0, count }
    }
}

/// Draws whose arguments lie in a buffer, as Vulkan and GL both lay them out.
#[derive(Clone, Copy)]
pub struct Indirect {
    pub is_indexed: bool,
    /// A multiple of 4, as is the stride.
    pub offset: usize,
    /// More than one needs `Capabilities::multi_draw_indirect`.
    pub count: u32,
    pub stride: u32,
}

impl Indirect {
    #[inline]
    pub const fn command_bytes(is_indexed: bool) -> usize {
        if is_indexed { size_of::<vk::DrawIndexedIndirectCommand>() } else { size_of::<vk::DrawIndirectCommand>() }
    }

    /// Where the last command ends. There is one at least.
    #[inline]
    pub fn end(self) -> usize {
        let last = (self.count as usize - 1).saturating_mul(self.stride as usize).saturating_add(self.offset);
        last.saturating_add(Self::command_bytes(self.is_indexed))
    }
}
