//! Ending a frame, and what a program can learn or choose about the next.

use std::sync::Arc;

use glesvk_gles::base::transform::Rect;

use super::Surface;
use crate::thread::Current;
use crate::{Display, EglResult, Handle, Thread, egl_error, ensure};

impl Thread {
    fn drawing_to(&mut self, display: &Display, handle: Handle) -> EglResult<(&mut Current, Arc<Surface>)> {
        let surface = display.surface(handle)?;
        let current = self.current_on(display).filter(|current| current.binding.draw == handle);
        let current =
            current.ok_or_else(|| egl_error!(BAD_SURFACE, "the surface is not this thread's draw surface"))?;
        ensure!(!current.gl.is_lost(), CONTEXT_LOST, "the context was lost");
        Ok((current, surface))
    }

    pub fn swap_buffers(&mut self, display: &Display, surface: Handle, damage: &[Rect]) -> EglResult {
        let (current, surface) = self.drawing_to(display, surface)?;
        let result = match &surface.window {
            Some(window) => {
                current.gl.end_frame(&surface.buffers())?;
                let preserved = surface.attributes.lock().preserved;
                window.present(current.gl.recorder(), preserved, damage)
            }
            // Nothing is shown, but programs count on a swap to keep their work moving.
            None => Ok(current.gl.submit()?),
        };
        current.gl.record_frame();
        result
    }

    pub fn set_swap_interval(&mut self, display: &Display, interval: i32) -> EglResult {
        let current = self.current_on(display).ok_or_else(|| egl_error!(BAD_CONTEXT, "no context is current"))?;
        let surface = current.draw_surface().ok_or_else(|| egl_error!(BAD_SURFACE, "no surface is current"))?;
        if let Some(window) = &surface.window {
            window.set_synchronized(interval > 0);
        }
        Ok(())
    }

    /// How many swaps ago the back buffer's contents were shown, or zero if they are undefined.
    pub fn buffer_age(&mut self, display: &Display, surface: Handle) -> EglResult<i32> {
        let (current, surface) = self.drawing_to(display, surface)?;
        let Some(window) = &surface.window else { return Ok(0) };
        current.gl.begin_frame(&surface.buffers())?;
        Ok(if surface.attributes.lock().preserved {
            window.continues_preserved_frame().into()
        } else if surface.format.samples > 1 {
            // The samples are discarded at each swap, and the next resolve overwrites the whole image.
            0
        } else {
            window.image_age() as i32
        })
    }
}
