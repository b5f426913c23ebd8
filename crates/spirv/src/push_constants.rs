//! The layout of the push constant block, which all stages share.

use glesvk_glsl::{Numeric, ScalarKind};

/// A member of the push constant block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
    /// Byte B is how many words to add to offsets in the counter buffer whose binding point is B.
    CounterOffsets,
    /// A bit for each clip distance that is enabled. The others are written as 0.
    ClipDistances,
    /// 0, or the advanced blend equation as [`glesvk_glsl::BlendEquations`] numbers it.
    BlendEquation,
    /// `gl_NumSamples`. If it is 1, what is written to `gl_SampleMask` is ignored.
    Samples,
    /// How many the framebuffer has, or 0 if it is not layered. Layer 0 stands in for any `gl_Layer` beyond them.
    Layers,
    /// A bit for each colour input attachment whose alpha is to read as 1.
    OpaqueColors,
}

impl PushConstant {
    /// The size of the block in bytes, rounded up so that a vector can follow.
    pub const BLOCK_SIZE: u32 = 112;

    /// In the order of their declaration, which is that of the block.
    pub const ALL: [Self; 13] = [
        Self::ClipTransform,
        Self::WindowTransform,
        Self::WindowOffset,
        Self::DepthRange,
        Self::CaptureOffsets,
        Self::CaptureFirst,
        Self::CaptureVertices,
        Self::CounterOffsets,
        Self::ClipDistances,
        Self::BlendEquation,
        Self::Samples,
        Self::Layers,
        Self::OpaqueColors,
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
            Self::CounterOffsets => 72,
            Self::ClipDistances => 80,
            Self::BlendEquation => 84,
            Self::Samples => 88,
            Self::Layers => 92,
            Self::OpaqueColors => 96,
        }
    }

    pub(crate) const fn shape(self) -> Numeric {
        match self {
            Self::ClipTransform | Self::WindowTransform => Numeric::vector(ScalarKind::Float, 4),
            Self::WindowOffset | Self::DepthRange => Numeric::vector(ScalarKind::Float, 2),
            Self::CaptureOffsets => Numeric::vector(ScalarKind::Uint, 4),
            Self::CounterOffsets => Numeric::vector(ScalarKind::Uint, 2),
            Self::CaptureFirst
            | Self::CaptureVertices
            | Self::ClipDistances
            | Self::BlendEquation
            | Self::Samples
            | Self::Layers
            | Self::OpaqueColors => Numeric::vector(ScalarKind::Uint, 1),
        }
    }
}
