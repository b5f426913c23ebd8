//! `GL_EXT_semaphore` and `GL_EXT_semaphore_fd`.

use std::os::fd::BorrowedFd;
use std::sync::Arc;

use glesvk_khronos::gl::{self, Extension};
use glesvk_vulkan::external::{Guarded, Layout, Semaphore};

use crate::{Context, GlError, GlResult, Name, gl_error, invalid_enum, require};

pub(super) fn check_handle_type(handle_type: u32) -> GlResult {
    if handle_type == gl::HANDLE_TYPE_OPAQUE_FD_EXT { Ok(()) } else { Err(invalid_enum(handle_type, "handleType")) }
}

fn layout(raw: u32) -> GlResult<Layout> {
    Ok(match raw {
        gl::NONE => Layout::UNDEFINED,
        gl::LAYOUT_GENERAL_EXT => Layout::GENERAL,
        gl::LAYOUT_COLOR_ATTACHMENT_EXT => Layout::COLOR_ATTACHMENT_OPTIMAL,
        gl::LAYOUT_DEPTH_STENCIL_ATTACHMENT_EXT => Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        gl::LAYOUT_DEPTH_STENCIL_READ_ONLY_EXT => Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
        gl::LAYOUT_SHADER_READ_ONLY_EXT => Layout::SHADER_READ_ONLY_OPTIMAL,
        gl::LAYOUT_TRANSFER_SRC_EXT => Layout::TRANSFER_SRC_OPTIMAL,
        gl::LAYOUT_TRANSFER_DST_EXT => Layout::TRANSFER_DST_OPTIMAL,
        gl::LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_EXT => Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        gl::LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_EXT => Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
        _ => return Err(invalid_enum(raw, "layout")),
    })
}

impl Context {
    pub fn gen_semaphores(&mut self, names: &mut [Name]) -> GlResult {
        self.require_extension(Extension::ExtSemaphore)?;
        self.shared.external.semaphores.lock().generate(names);
        Ok(())
    }

    pub fn delete_semaphores(&mut self, names: &[Name]) -> GlResult {
        self.require_extension(Extension::ExtSemaphore)?;
        names.iter().for_each(|&name| drop(self.shared.external.semaphores.lock().remove(name)));
        Ok(())
    }

    pub fn is_semaphore(&self, name: Name) -> GlResult<bool> {
        self.require_extension(Extension::ExtSemaphore)?;
        Ok(self.shared.external.semaphores.lock().is_in_use(name))
    }

    /// Only the semaphores of Direct3D have parameters.
    pub fn refuse_semaphore_parameter(&self, pname: u32) -> GlError {
        self.require_extension(Extension::ExtSemaphore).err().unwrap_or_else(|| invalid_enum(pname, "pname"))
    }

    /// The caller closes `descriptor` if this succeeds.
    pub fn import_semaphore(&mut self, name: Name, handle_type: u32, descriptor: BorrowedFd<'_>) -> GlResult {
        require!(self.is_semaphore(name)?, InvalidValue, "{name} is not a semaphore");
        check_handle_type(handle_type)?;
        let semaphore = Semaphore::import_opaque(&self.device, descriptor)?;
        self.shared.external.semaphores.lock().insert(name, semaphore);
        Ok(())
    }

    pub fn wait_for_semaphore(&mut self, name: Name, buffers: &[Name], textures: &[Name], layouts: &[u32]) -> GlResult {
        let (semaphore, guarded) = (self.imported_semaphore(name)?, self.guarded(buffers, textures, layouts)?);
        Ok(self.recorder.wait_for_semaphore(semaphore, guarded)?)
    }

    pub fn signal_semaphore(&mut self, name: Name, buffers: &[Name], textures: &[Name], layouts: &[u32]) -> GlResult {
        let (semaphore, guarded) = (self.imported_semaphore(name)?, self.guarded(buffers, textures, layouts)?);
        Ok(self.recorder.signal_semaphore(semaphore, guarded)?)
    }

    fn imported_semaphore(&self, name: Name) -> GlResult<Arc<Semaphore>> {
        require!(self.is_semaphore(name)?, InvalidValue, "{name} is not a semaphore");
        let semaphore = self.shared.external.semaphores.lock().get(name).cloned();
        semaphore.ok_or_else(|| gl_error!(InvalidOperation, "nothing has been imported into semaphore {name}"))
    }

    /// Names that stand for nothing are ignored, as other drivers do.
    fn guarded(&self, buffers: &[Name], textures: &[Name], layouts: &[u32]) -> GlResult<Guarded> {
        let mut guarded = Guarded::default();
        for &name in buffers {
            let buffer = self.shared.buffers.lock().get(name).cloned();
            guarded.buffers.extend(buffer.and_then(|buffer| buffer.lock().readable_storage().cloned()));
        }
        for (&name, &raw) in textures.iter().zip(layouts) {
            let (texture, layout) = (self.shared.textures.lock().get(name).cloned(), layout(raw)?);
            guarded.images.extend(texture.and_then(|texture| Some((texture.lock().chain_image()?, layout))));
        }
        Ok(guarded)
    }
}
