//! Textures and samplers.

mod compressed;
mod copies;
mod copy_image;
mod cost;
mod formats;
mod levels;
mod sampling;
mod sharing;
mod slips;
mod updates;

use std::ptr::null;

use bytemuck::Pod;
use glesvk_tests::gl::{GLenum, GLuint};
use glesvk_tests::*;

/// An internal format, with the format and type of its data.
type Formats = (GLenum, GLenum, GLenum);

const RGBA8: Formats = (gl::RGBA8, gl::RGBA, gl::UNSIGNED_BYTE);

/// A new texture with no images and nearest filtering, left bound.
fn bind_new(target: GLenum) -> GLuint {
    let name = generate(glGenTextures);
    glBindTexture(target, name);
    set(target, gl::TEXTURE_MIN_FILTER, gl::NEAREST);
    set(target, gl::TEXTURE_MAG_FILTER, gl::NEAREST);
    name
}

fn set(target: GLenum, name: GLenum, value: u32) {
    glTexParameteri(target, name, value as i32);
}

/// With no data, the level is undefined or comes from the start of the unpack buffer.
fn define<T: Pod>(target: GLenum, level: i32, (internal, format, kind): Formats, size: [i32; 2], data: &[T]) {
    let pointer = if data.is_empty() { null() } else { data.as_ptr().cast() };
    // SAFETY: each test gives the data that its arguments describe.
    unsafe { glTexImage2D(target, level, internal as i32, size[0], size[1], 0, format, kind, pointer) };
}

fn define_solid(target: GLenum, level: i32, [width, height]: [i32; 2], color: Rgba) {
    define(target, level, RGBA8, [width, height], &vec![color; (width * height) as usize]);
}

/// Fills a rectangle of the 2D texture.
fn fill(level: i32, [x, y, width, height]: [i32; 4], color: Rgba) {
    let pixels = vec![color; (width * height) as usize];
    let (_, format, kind) = RGBA8;
    // SAFETY: tightly packed, the rectangle is exactly `pixels`.
    unsafe { glTexSubImage2D(gl::TEXTURE_2D, level, x, y, width, height, format, kind, pixels.as_ptr().cast()) };
}

fn define_compressed(format: GLenum, [width, height]: [i32; 2], blocks: &[u8]) {
    let (len, pointer) = (blocks.len() as i32, blocks.as_ptr().cast());
    // SAFETY: the length is the slice's.
    unsafe { glCompressedTexImage2D(gl::TEXTURE_2D, 0, format, width, height, 0, len, pointer) };
}

/// Draws `expression`, which may use `image`, a sampler of the given type on unit 0.
fn show(sampler: &str, expression: &str) {
    use_fragment(&format!("uniform highp {sampler} image;"), expression);
    draw_quad();
}

/// Stretches the 2D texture over the viewport.
fn show_2d() {
    show("sampler2D", "texture(image, uv)");
}

#[track_caller]
fn assert_level(level: u32, expected: Rgba) {
    show("sampler2D", &format!("textureLod(image, uv, {level}.0)"));
    assert_all_pixels(expected);
}

/// Checks the centres of the viewport's quarters, from the bottom left in rows.
#[track_caller]
fn assert_quarters(expected: [Rgba; 4]) {
    for (quarter, color) in (0..).zip(expected) {
        assert_pixel(SIZE / 4 + quarter % 2 * SIZE / 2, SIZE / 4 + quarter / 2 * SIZE / 2, color);
    }
}
