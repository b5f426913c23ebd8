//! Images, buffers and fences that other devices, processes and APIs also use.
//!
//! Between submissions such an image is on loan to the outside. Each submission that uses it takes it back first and
//! lends it out again last, so a program never has to say when the other side's turn has come.

mod conversion;
mod dma_buf;
mod fourcc;
mod handover;
mod hardware_buffer;
mod loan;
mod memory;
mod opaque;
mod semaphore;
mod support;
mod sync_file;
mod yuv;

use ash::vk;
pub use ash::vk::ImageLayout as Layout;
use glesvk_formats::Format;

pub(crate) use self::conversion::Conversion;
pub use self::conversion::{Kernel, KernelSource};
pub use self::dma_buf::{DmaBuf, DmaBufPlane, Modifier, ModifierSupport};
pub use self::fourcc::Fourcc;
pub(crate) use self::handover::Handover;
pub use self::hardware_buffer::HardwareBuffer;
pub(crate) use self::loan::Loan;
pub(crate) use self::memory::ExternalMemory;
pub use self::opaque::{OpaqueMemory, Tiling};
pub use self::semaphore::{Guarded, Semaphore};
pub(crate) use self::semaphore::{SemaphoreOp, Turn};
pub use self::support::{DrmNodes, QueuePriority, Sharing};
pub(crate) use self::support::{ExternalDevice, extensions, ycbcr_feature};
pub use self::sync_file::SyncFile;
pub use self::yuv::{YuvEncoding, YuvMatrix};
use crate::{Error, Image};

/// What is behind an image whose contents come from outside.
#[allow(clippy::large_enum_variant, reason = "an image holds it in a box")]
pub(crate) enum External {
    Lent(Loan),
    /// The image is our own, and each submission that reads it first fills it from lent ones.
    Converted(Conversion),
}

/// An image from outside, ready for a texture or a renderbuffer.
pub struct Imported {
    pub image: std::sync::Arc<Image>,
    /// The channels that count. The image may have an alpha that does not.
    pub format: Format,
    /// Nothing but a shader can use it.
    pub is_for_sampling_only: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum ImportError {
    #[error("the device cannot use that format and modifier at that size")]
    Format,
    #[error("the layout cannot be used: {0}")]
    Layout(&'static str),
    #[error("the driver does not accept that descriptor or buffer")]
    Handle,
    #[error(transparent)]
    Device(#[from] Error),
}

impl From<vk::Result> for ImportError {
    fn from(result: vk::Result) -> Self {
        match result {
            vk::Result::ERROR_FORMAT_NOT_SUPPORTED => Self::Format,
            vk::Result::ERROR_INVALID_EXTERNAL_HANDLE => Self::Handle,
            vk::Result::ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT_EXT => {
                Self::Layout("the driver refuses the pitch or offset")
            }
            _ => Self::Device(result.into()),
        }
    }
}
