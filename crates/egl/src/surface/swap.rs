//! Ending a frame, and what a program can learn or choose about the next.

use std::sync::Arc;

use glesvk_gles::base::transform::Rect;

use super::Surface;
use crate::thread::Current;
use crate::{Display, EglResult, Handle, Thread, egl_error, ensure};

/// What the program has done since the last swap.
#[derive(Default)]
pub(super) struct FrameSoFar {
    knows_age: bool,
    has_damage_region: bool,
    /// Of the monotonic clock, in nanoseconds.
    time: Option<u64>,
}

impl Display {
    pub fn set_presentation_time(&self, surface: Handle, nanoseconds: i64) -> EglResult {
        self.surface(surface)?.frame.lock().time = Some(nanoseconds.max(0) as u64);
        Ok(())
    }
}

impl Thread {
    pub(super) fn drawing_to(&mut self, display: &Display, handle: Handle) -> EglResult<(&mut Current, Arc<Surface>)> {
        let surface = display.surface(handle)?;
        let current = self.current_on(display).filter(|current| current.binding.draw == handle);
        let current =
            current.ok_or_else(|| egl_error!(BAD_SURFACE, "the surface is not this thread's draw surface"))?;
        ensure!(!current.gl.is_lost(), CONTEXT_LOST, "the context was lost");
        Ok((current, surface))
    }

    pub fn swap_buffers(&mut self, display: &Display, surface: Handle, damage: &[Rect]) -> EglResult {
        let (current, surface) = self.drawing_to(display, surface)?;
        let FrameSoFar { time, .. } = std::mem::take(&mut *surface.frame.lock());
        let result = match &surface.window {
            Some(window) => {
                current.gl.end_frame(&surface.buffers())?;
                let preserved = surface.attributes.lock().preserved;
                window.present(current.gl.recorder(), preserved, damage, time)
            }
            // Nothing is shown, but programs count on a swap to keep their work moving.
            None => surface.update_pixmap(&mut current.gl).and_then(|()| Ok(current.gl.submit()?)),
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

    /// The region itself is not needed: a pass already loads and stores only what its scissors enclose.
    pub fn set_damage_region(&mut self, display: &Display, handle: Handle) -> EglResult {
        let surface = display.surface(handle)?;
        let is_drawn_to = self.current_on(display).is_some_and(|current| current.binding.draw == handle);
        ensure!(
            is_drawn_to && surface.window.is_some(),
            BAD_MATCH,
            "the surface is not the window that this thread draws to"
        );
        ensure!(!surface.attributes.lock().preserved, BAD_MATCH, "the surface is preserved");
        let mut frame = surface.frame.lock();
        ensure!(frame.knows_age, BAD_ACCESS, "the buffer's age has not been queried since the last swap");
        ensure!(
            !std::mem::replace(&mut frame.has_damage_region, true),
            BAD_ACCESS,
            "the frame has a damage region already"
        );
        Ok(())
    }

    /// How many swaps ago the back buffer's contents were shown, or zero if they are undefined.
    pub fn buffer_age(&mut self, display: &Display, surface: Handle) -> EglResult<i32> {
        let (current, surface) = self.drawing_to(display, surface)?;
        let Some(window) = &surface.window else { return Ok(0) };
        surface.frame.lock().knows_age = true;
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
