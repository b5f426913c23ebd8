//! The layout of the push constant block, which both stages share.

use glesvk_glsl::{Numeric, ScalarKind};

/// A member of the push constant block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PushConstant {
    /// The rows of the 2 by 2 matrix that takes GL's clip coordinates to the image's.
    ClipTransform,
    /// Likewise from the image's pixels to GL's window coordinates. It only flips and turns by right angles.
    WindowTransform,
    /// Added after `WindowTransform`.
    WindowOffset,
    /// Near and far.
    DepthRange,
    /// For each capture buffer, the word at which the draw starts writing.
    CaptureOffsets,
    /// The index of the first vertex of the draw.
    CaptureFirst,
    /// How many vertices of each instance are captured.
    CaptureVertices,
}

impl PushConstant {
    /// The size of the block in bytes.
    pub const BLOCK_SIZE: u32 = 80;

    /// In the order of their declaration, which is that of the block.
    pub const ALL: [Self; 7] = [
        Self::ClipTransform,
        Self::WindowTransform,
        Self::WindowOffset,
        Self::DepthRange,
        Self::CaptureOffsets,
        Self::CaptureFirst,
        Self::CaptureVertices,
    ];

    /// In bytes from the start of the block.
    pub const fn offset(self) -> u32 {
        match self {
            Self::ClipTransform => 0,
            Self::WindowTransform => 16,
            Self::WindowOffset => 32,
            Self::DepthRange => 40,
            Self::CaptureOffsets => 48,
            Self::CaptureFirst => 64,
            Self::CaptureVertices => 68,
        }
    }

    pub(crate) const fn shape(self) -> Numeric {
        match self {
            Self::ClipTransform | Self::WindowTransform => Numeric::vector(ScalarKind::Float, 4),
            Self::WindowOffset | Self::DepthRange => Numeric::vector(ScalarKind::Float, 2),
            Self::CaptureOffsets => Numeric::vector(ScalarKind::Uint, 4),
            Self::CaptureFirst | Self::CaptureVertices => Numeric::vector(ScalarKind::Uint, 1),
        }
    }
}
