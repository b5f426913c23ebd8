//! Textures, framebuffers, and moving pixels in and out of them.

use bytemuck::Pod;

use super::*;
use crate::Kind;

/// Makes and binds an unfiltered texture without storage.
pub fn empty_texture(target: GLenum) -> GLuint {
    let texture = generate(glGenTextures, glDeleteTextures);
    glBindTexture(target, texture);
    set_filters(target, gl::NEAREST, gl::NEAREST);
    texture
}

pub fn set_filters(target: GLenum, minification: GLenum, magnification: GLenum) {
    glTexParameteri(target, gl::TEXTURE_MIN_FILTER, minification as i32);
    glTexParameteri(target, gl::TEXTURE_MAG_FILTER, magnification as i32);
}

pub fn storage(format: GLenum, [width, height]: [i32; 2]) -> GLuint {
    let texture = empty_texture(gl::TEXTURE_2D);
    glTexStorage2D(gl::TEXTURE_2D, 1, format, width, height);
    texture
}

pub fn texture(size: [i32; 2], texels: &[Rgba]) -> GLuint {
    let texture = storage(gl::RGBA8, size);
    upload(gl::TEXTURE_2D, 0, [0, 0, size[0], size[1]], texels);
    texture
}

/// Shows as [`QUARTERS`].
pub fn quarters_texture() -> GLuint {
    texture([2, 2], &QUARTERS.map(|(_, color)| color))
}

pub fn upload(target: GLenum, level: i32, [x, y, width, height]: Area, texels: &[Rgba]) {
    assert!(texels.len() >= (width * height) as usize);
    // SAFETY: there are enough texels, and a case that sets unpack parameters brings the more that they call for.
    unsafe { glTexSubImage2D(target, level, x, y, width, height, gl::RGBA, gl::UNSIGNED_BYTE, texels.as_ptr().cast()) };
}

/// Sets one texel of a 3D or an array texture.
pub fn upload_to_layer(target: GLenum, layer: i32, texel: Rgba) {
    // SAFETY: there is one texel.
    unsafe { glTexSubImage3D(target, 0, 0, 0, layer, 1, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, texel.as_ptr().cast()) };
}

/// Each `T` is one pixel.
pub fn read<T: Pod>([x, y, width, height]: Area, format: GLenum, kind: GLenum) -> Vec<T> {
    assert!(size_of::<T>() == if kind == gl::UNSIGNED_BYTE { 4 } else { 16 });
    let mut pixels = vec![T::zeroed(); (width * height) as usize];
    // SAFETY: there is room for four channels of the type, in rows that need no padding.
    unsafe { glReadPixels(x, y, width, height, format, kind, pixels.as_mut_ptr().cast()) };
    pixels
}

pub fn framebuffer() -> GLuint {
    let framebuffer = generate(glGenFramebuffers, glDeleteFramebuffers);
    glBindFramebuffer(gl::FRAMEBUFFER, framebuffer);
    framebuffer
}

pub fn attach_texture(attachment: GLenum, format: GLenum) -> GLuint {
    let texture = storage(format, [SIDE; 2]);
    glFramebufferTexture2D(gl::FRAMEBUFFER, attachment, gl::TEXTURE_2D, texture, 0);
    texture
}

pub fn attach_renderbuffer(attachment: GLenum, format: GLenum, samples: i32, [width, height]: [i32; 2]) {
    let renderbuffer = generate(glGenRenderbuffers, glDeleteRenderbuffers);
    glBindRenderbuffer(gl::RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(gl::RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, renderbuffer);
}

pub fn attach_depth_stencil(format: GLenum, samples: i32) {
    let attachment = match format {
        gl::STENCIL_INDEX8 => gl::STENCIL_ATTACHMENT,
        gl::DEPTH24_STENCIL8 | gl::DEPTH32F_STENCIL8 => gl::DEPTH_STENCIL_ATTACHMENT,
        _ => gl::DEPTH_ATTACHMENT,
    };
    attach_renderbuffer(attachment, format, samples, [SIDE; 2]);
    glClear(gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
}

/// Binds a new framebuffer that draws to a cleared texture, which is left bound too. The format is not an integer one.
pub fn target(format: GLenum) -> GLuint {
    let framebuffer = framebuffer();
    attach_texture(gl::COLOR_ATTACHMENT0, format);
    clear(BLANK);
    framebuffer
}

/// Binds a new framebuffer that holds the bits of four floats a pixel.
pub fn value_target() {
    framebuffer();
    attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::RGBA32UI, 0, [SIDE; 2]);
    // SAFETY: a colour is four values.
    unsafe { glClearBufferuiv(gl::COLOR, 0, [f32::NAN.to_bits(); 4].as_ptr()) };
}

/// Binds a new framebuffer that draws to `count` cleared textures.
pub fn several_targets(count: u32) {
    framebuffer();
    let attachments: Vec<_> = (gl::COLOR_ATTACHMENT0..).take(count as usize).collect();
    for &attachment in &attachments {
        attach_texture(attachment, gl::RGBA8);
    }
    draw_buffers(&attachments);
    clear(BLANK);
}

pub fn draw_buffers(buffers: &[GLenum]) {
    // SAFETY: the count is the slice's.
    unsafe { glDrawBuffers(buffers.len() as i32, buffers.as_ptr()) };
}

pub fn expect_color_of(attachment: u32, color: Rgba) {
    glReadBuffer(gl::COLOR_ATTACHMENT0 + attachment);
    expect_color(color);
}

pub fn use_surface() {
    glBindFramebuffer(gl::FRAMEBUFFER, 0);
}

pub fn expect_complete() {
    let status = glCheckFramebufferStatus(gl::FRAMEBUFFER);
    if status != gl::FRAMEBUFFER_COMPLETE {
        note(Kind::Error, format!("the framebuffer's status is {}", label(status)));
    }
}

/// Leaves the destination bound. A negative width or height mirrors.
pub fn blit((source, from): (GLuint, Area), (destination, to): (GLuint, Area), mask: u32, filter: GLenum) {
    glBindFramebuffer(gl::READ_FRAMEBUFFER, source);
    glBindFramebuffer(gl::DRAW_FRAMEBUFFER, destination);
    let ([x0, y0, x1, y1], [u0, v0, u1, v1]) = (edges(from), edges(to));
    glBlitFramebuffer(x0, y0, x1, y1, u0, v0, u1, v1, mask, filter);
    glBindFramebuffer(gl::FRAMEBUFFER, destination);
}

fn edges([x, y, width, height]: Area) -> [i32; 4] {
    [x, y, x + width, y + height]
}

pub fn invalidate(attachments: &[GLenum]) {
    // SAFETY: the count is the slice's.
    unsafe { glInvalidateFramebuffer(gl::FRAMEBUFFER, attachments.len() as i32, attachments.as_ptr()) };
}
