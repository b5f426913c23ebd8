//! `glFlush` and `glFinish`, after which a pixmap shows what was drawn to it.

use glesvk_egl::{Display, has_pixmap_surfaces};
use glesvk_gles::{Context, GlResult};

use crate::egl::thread;

#[inline]
pub fn flush(cx: &mut Context) -> GlResult {
    if has_pixmap_surfaces() {
        show_in_pixmap(cx);
    }
    cx.flush()
}

pub fn finish(cx: &mut Context) -> GlResult {
    if has_pixmap_surfaces() {
        show_in_pixmap(cx);
    }
    cx.finish()
}

#[cold]
fn show_in_pixmap(cx: &mut Context) {
    let binding = thread::binding();
    if let Ok(display) = Display::initialized(binding.display) {
        display.show_in_pixmap(binding.draw, cx);
    }
}
