//! Renderbuffers, and probing the depth and stencil buffers, which ES cannot read back.

use glesvk_loader::gl::{GLenum, GLuint};
use glesvk_loader::*;

use crate::{Rgba, SIZE, draw_quad_at, generate, use_color};

/// A new [`SIZE`]-square renderbuffer, left bound, and attached to the draw framebuffer.
pub fn attach_renderbuffer(attachment: GLenum, format: GLenum, samples: i32) -> GLuint {
    let name = generate(glGenRenderbuffers);
    glBindRenderbuffer(gl::RENDERBUFFER, name);
    glRenderbufferStorageMultisample(gl::RENDERBUFFER, samples, format, SIZE, SIZE);
    glFramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, name);
    name
}

/// A new framebuffer with nothing attached, left bound.
pub fn empty_framebuffer() -> GLuint {
    let name = generate(glGenFramebuffers);
    glBindFramebuffer(gl::FRAMEBUFFER, name);
    name
}

/// A new framebuffer with one colour renderbuffer, left bound.
pub fn color_framebuffer(format: GLenum, samples: i32) -> GLuint {
    let name = empty_framebuffer();
    attach_renderbuffer(gl::COLOR_ATTACHMENT0, format, samples);
    name
}

pub fn draw_buffers(buffers: &[GLenum]) {
    // SAFETY: the count is the slice's.
    unsafe { glDrawBuffers(buffers.len() as i32, buffers.as_ptr()) };
}

/// Runs `body` with a scissor box of x, y, width and height.
pub fn scissored([x, y, width, height]: [i32; 4], body: impl FnOnce()) {
    glEnable(gl::SCISSOR_TEST);
    glScissor(x, y, width, height);
    body();
    glDisable(gl::SCISSOR_TEST);
}

/// Draws `color` where the depth buffer holds more than `depth`.
pub fn paint_where_deeper(depth: f32, color: Rgba) {
    use_color(color);
    glEnable(gl::DEPTH_TEST);
    glDepthMask(0);
    draw_quad_at(depth * 2.0 - 1.0);
    glDepthMask(1);
    glDisable(gl::DEPTH_TEST);
}

/// Draws `color` where the stencil buffer holds `value`.
pub fn paint_where_stencil(value: i32, color: Rgba) {
    use_color(color);
    glEnable(gl::STENCIL_TEST);
    glStencilFunc(gl::EQUAL, value, !0);
    draw_quad_at(0.0);
    glDisable(gl::STENCIL_TEST);
}

/// Blits between corners, leaving `to` bound for drawing and reading.
pub fn blit(from: (GLuint, [i32; 4]), to: (GLuint, [i32; 4]), mask: u32, filter: GLenum) {
    let ([x0, y0, x1, y1], [x2, y2, x3, y3]) = (from.1, to.1);
    glBindFramebuffer(gl::READ_FRAMEBUFFER, from.0);
    glBindFramebuffer(gl::DRAW_FRAMEBUFFER, to.0);
    glBlitFramebuffer(x0, y0, x1, y1, x2, y2, x3, y3, mask, filter);
    glBindFramebuffer(gl::FRAMEBUFFER, to.0);
}

/// One pixel of the read buffer, as the four values of `format` and `pixel_type`.
#[track_caller]
pub fn read_as<T: bytemuck::Pod>(x: i32, y: i32, format: GLenum, pixel_type: GLenum) -> [T; 4] {
    let mut pixel = [[T::zeroed(); 4]; 4];
    // SAFETY: no pixel is larger than 16 bytes.
    unsafe { glReadPixels(x, y, 1, 1, format, pixel_type, pixel.as_mut_ptr().cast()) };
    crate::assert_no_error();
    pixel[0]
}

pub fn invalidate_framebuffer(attachments: &[u32]) {
    // SAFETY: the count is the slice's.
    unsafe { glInvalidateFramebuffer(gl::FRAMEBUFFER, attachments.len() as i32, attachments.as_ptr()) };
}
