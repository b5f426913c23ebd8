//! Memory objects and semaphores, which a program imports from Vulkan on the same device, and pixels for pixmaps.

mod memory;
mod pixels;
mod semaphore;

use std::sync::Arc;

use glesvk_khronos::gl::{self, Extension};
use glesvk_vulkan::external::{ImportError, Semaphore};
use parking_lot::Mutex;

use self::memory::MemoryObject;
pub use self::memory::MemoryPlace;
pub(crate) use self::memory::TextureTiling;
use crate::base::answer::Answer;
use crate::base::names::NameTable;
use crate::{Context, GlError, GlResult, gl_error, invalid_enum};

#[derive(Default)]
pub(crate) struct ExternalObjects {
    memories: Mutex<NameTable<MemoryObject>>,
    semaphores: Mutex<NameTable<Arc<Semaphore>>>,
}

impl From<ImportError> for GlError {
    fn from(error: ImportError) -> Self {
        match error {
            ImportError::Format => {
                gl_error!(InvalidOperation, "the device cannot keep such a texture in a memory object")
            }
            ImportError::Layout(_) | ImportError::Handle => gl_error!(InvalidValue, "{error}"),
            ImportError::Device(error) => error.into(),
        }
    }
}

impl Context {
    /// Whether the context answers the queries by which a program finds the same device in Vulkan.
    pub(crate) fn has_identity(&self) -> bool {
        self.extensions.has(Extension::ExtMemoryObject) || self.extensions.has(Extension::ExtSemaphore)
    }

    /// `GL_DRIVER_UUID_EXT`, which takes no index, or `GL_DEVICE_UUID_EXT`.
    pub(crate) fn query_uuid(&self, name: u32, index: Option<u32>, answer: impl Answer) -> GlResult {
        let sharing = self.device.sharing();
        let uuid = match (name, index) {
            _ if !self.has_identity() => return Err(invalid_enum(name, "pname")),
            (gl::DRIVER_UUID_EXT, _) => sharing.driver_uuid,
            (_, None | Some(0)) => sharing.device_uuid,
            (_, Some(index)) => return Err(gl_error!(InvalidValue, "index is {index}, but there is one device")),
        };
        answer.many(uuid.map(u32::from));
        Ok(())
    }
}
