//! The draw framebuffer, lowered to the recorder's render targets.

use glesvk_formats::Format;

use super::MAX_COLOR_ATTACHMENTS;
use crate::transform::{Size, SurfaceTransform};

/// What a draw needs to know of the framebuffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct DrawTarget {
    /// The area that all attachments cover, before `transform`.
    pub size: Size,
    pub transform: SurfaceTransform,
    /// One when not multisampled.
    pub samples: u32,
    /// The storage may have an aspect that GL does not see. Its test must then be off.
    pub has_depth: bool,
    pub has_stencil: bool,
    /// The intended format behind each draw buffer. Draw buffer N is colour target N.
    pub colors: [Option<Format>; MAX_COLOR_ATTACHMENTS],
}
