//! What can go wrong in the back end.

use ash::vk;

pub type Result<T = (), E = Error> = std::result::Result<T, E>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the Vulkan loader cannot be opened: {0}")]
    NoLoader(String),
    #[error("out of memory")]
    OutOfMemory,
    #[error("the Vulkan device was lost")]
    DeviceLost,
    #[error("the window is gone")]
    SurfaceLost,
    #[error("the device does not support {0}")]
    Unsupported(&'static str),
    #[error("a shader could not be translated: {0}")]
    Translation(String),
    #[error("the Vulkan driver returned {0}")]
    Driver(vk::Result),
}

impl From<vk::Result> for Error {
    fn from(result: vk::Result) -> Self {
        match result {
            vk::Result::ERROR_OUT_OF_HOST_MEMORY
            | vk::Result::ERROR_OUT_OF_DEVICE_MEMORY
            | vk::Result::ERROR_OUT_OF_POOL_MEMORY
            | vk::Result::ERROR_FRAGMENTED_POOL
            | vk::Result::ERROR_MEMORY_MAP_FAILED
            | vk::Result::ERROR_TOO_MANY_OBJECTS => Self::OutOfMemory,
            vk::Result::ERROR_DEVICE_LOST => Self::DeviceLost,
            vk::Result::ERROR_SURFACE_LOST_KHR => Self::SurfaceLost,
            other => Self::Driver(other),
        }
    }
}
