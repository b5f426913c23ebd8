//! The versions of OpenGL ES, and what each needs of the device.

use glesvk_vulkan::Capabilities;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    Es20,
    Es30,
}

impl Version {
    /// The highest version whose every requirement holds. Any Vulkan 1.1 device has ES 2.0.
    pub fn highest(caps: &Capabilities) -> Self {
        // Draw buffers of different formats need different blend states even where GL has only one.
        if caps.independent_blend { Self::Es30 } else { Self::Es20 }
    }

    /// Major and minor.
    pub fn numbers(self) -> (i32, i32) {
        match self {
            Self::Es20 => (2, 0),
            Self::Es30 => (3, 0),
        }
    }

    /// The highest version of the shading language, as `GL_SHADING_LANGUAGE_VERSION` spells it.
    pub(crate) fn shading_language(self) -> &'static str {
        match self {
            Self::Es20 => "1.00",
            Self::Es30 => "3.00",
        }
    }
}
