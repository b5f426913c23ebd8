//! The GL commands that take an EGL image.

use glesvk_egl::Display;
use glesvk_gles::objects::shared_image::SharedImage;
use glesvk_gles::{Context, FromGl, GlResult, gl_error, require};
use glesvk_khronos::gl::{GLeglImageOES, GLenum};

use crate::egl::thread;

fn find(cx: &mut Context, image: GLeglImageOES) -> GlResult<SharedImage> {
    let display = Display::initialized(thread::binding().display).ok();
    let found = display.and_then(|display| display.image_for(cx, image.into()));
    found.ok_or_else(|| gl_error!(InvalidValue, "image is not an EGL image of the current display"))
}

pub fn egl_image_target_texture_2d(cx: &mut Context, target: GLenum, image: GLeglImageOES) -> GlResult {
    let image = find(cx, image)?;
    cx.image_target_texture_2d(target, &image)
}

pub fn egl_image_target_renderbuffer_storage(cx: &mut Context, target: GLenum, image: GLeglImageOES) -> GlResult {
    let image = find(cx, image)?;
    cx.image_target_renderbuffer_storage(target, &image)
}

pub unsafe fn egl_image_target_tex_storage(
    cx: &mut Context,
    target: GLenum,
    image: GLeglImageOES,
    list: *const i32,
) -> GlResult {
    let (target, image) = (FromGl::from_gl(target, "target")?, find(cx, image)?);
    // SAFETY: the program passes null, or a list that ends.
    require!(list.is_null() || unsafe { list.read_unaligned() } == 0, InvalidValue, "attrib_list is not empty");
    cx.image_target_tex_storage(target, &image)
}
