//! Pbuffers bound as textures.

use std::sync::Arc;

use glesvk_gles::ErrorCode;
use glesvk_khronos::egl;

use super::Surface;
use crate::{Display, EglResult, Handle, Thread, egl_error, ensure};

fn texture_surface(display: &Display, handle: Handle, buffer: i32) -> EglResult<Arc<Surface>> {
    let surface = display.surface(handle)?;
    ensure!(surface.is_pbuffer(), BAD_SURFACE, "only a pbuffer can be a texture");
    ensure!(buffer == egl::BACK_BUFFER, BAD_PARAMETER, "buffer is not EGL_BACK_BUFFER");
    let format = surface.attributes.lock().texture_format;
    ensure!(format != egl::NO_TEXTURE, BAD_MATCH, "the pbuffer was created without a texture format");
    Ok(surface)
}

impl Thread {
    pub fn bind_tex_image(&mut self, display: &Display, handle: Handle, buffer: i32) -> EglResult {
        let surface = texture_surface(display, handle, buffer)?;
        let mut texture = surface.texture.lock();
        ensure!(texture.as_ref().is_none_or(|bound| !bound.is_bound()), BAD_ACCESS, "the pbuffer is bound already");
        let Some(current) = self.current_on(display) else { return Ok(()) };
        ensure!(!current.gl.is_lost(), CONTEXT_LOST, "the context was lost");

        let with_alpha = surface.attributes.lock().texture_format == egl::TEXTURE_RGBA;
        let bound = current.gl.bind_tex_image(&*surface.buffers_on(&current.context.gpu)?, with_alpha);
        *texture = Some(bound.map_err(|error| match error.code() {
            ErrorCode::InvalidOperation => egl_error!(BAD_MATCH, "{}", error.message()),
            _ => error.into(),
        })?);
        // Contexts that share the texture must see what was drawn to the pbuffer, and the copy of its mipmaps.
        if current.binding.draw == handle || surface.attributes.lock().has_mipmaps() {
            current.gl.submit()?;
        }
        Ok(())
    }

    pub fn release_tex_image(&mut self, display: &Display, surface: Handle, buffer: i32) -> EglResult {
        if let Some(bound) = texture_surface(display, surface, buffer)?.texture.lock().take() {
            bound.release(self.gl());
        }
        Ok(())
    }
}
