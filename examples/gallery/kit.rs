//! Small conveniences that all the scenes use.

use std::ptr::without_provenance;

use glam::{Mat4, Vec3};
use glesvk_loader::gl::{GLenum, GLuint};
use glesvk_loader::*;

pub const SIZE: [i32; 2] = [400, 300];

/// Builds and binds the program whose shaders are `shaders/VERTEX.vert` and `shaders/FRAGMENT.frag`.
macro_rules! program {
    ($vertex:literal, $fragment:literal) => {
        glesvk_examples::Program::new(
            include_str!(concat!("shaders/", $vertex, ".vert")),
            include_str!(concat!("shaders/", $fragment, ".frag")),
        )
        .inspect(glesvk_examples::Program::bind)
    };
}
pub(crate) use program;

/// Projection and view, looking at the origin.
pub fn camera(eye: Vec3) -> Mat4 {
    Mat4::perspective_rh_gl(0.7, SIZE[0] as f32 / SIZE[1] as f32, 0.5, 40.0)
        * Mat4::look_at_rh(eye, Vec3::ZERO, Vec3::Y)
}

/// Starts drawing to a framebuffer of the picture's size.
pub fn begin(framebuffer: GLuint) {
    glBindFramebuffer(gl::FRAMEBUFFER, framebuffer);
    glViewport(0, 0, SIZE[0], SIZE[1]);
    glClearColor(0.07, 0.08, 0.11, 1.0);
    glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
    glEnable(gl::DEPTH_TEST);
}

/// One new name, as in `generate(glGenTextures)`.
pub fn generate(function: unsafe fn(i32, *mut GLuint)) -> GLuint {
    let mut name = 0;
    // SAFETY: a glGen function writes as many names as it is asked for.
    unsafe { function(1, &mut name) };
    name
}

/// A new buffer, left bound.
pub fn buffer<T: Copy>(target: GLenum, data: &[T]) -> GLuint {
    let name = generate(glGenBuffers);
    glBindBuffer(target, name);
    // SAFETY: the size is the slice's.
    unsafe { glBufferData(target, size_of_val(data) as isize, data.as_ptr().cast(), gl::STATIC_DRAW) };
    name
}

/// Feeds attributes 0, 1, ... from the bound buffer, whose vertices are runs of floats of these lengths.
pub fn interleaved_attributes(lengths: &[i32]) {
    let (stride, mut offset) = (4 * lengths.iter().sum::<i32>(), 0);
    for (index, &length) in (0..).zip(lengths) {
        // SAFETY: with a buffer bound, the pointer is an offset.
        unsafe { glVertexAttribPointer(index, length, gl::FLOAT, 0, stride, without_provenance(offset)) };
        glEnableVertexAttribArray(index);
        offset += 4 * length as usize;
    }
}

/// A new texture with linear filtering and no storage yet, left bound.
pub fn texture(target: GLenum, wrap: GLenum) -> GLuint {
    let name = generate(glGenTextures);
    glBindTexture(target, name);
    glTexParameteri(target, gl::TEXTURE_MIN_FILTER, gl::LINEAR as i32);
    for axis in [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T, gl::TEXTURE_WRAP_R] {
        glTexParameteri(target, axis, wrap as i32);
    }
    name
}

/// Fills a square level 0 from a function of coordinates that run from 0 to 1.
pub fn paint(target: GLenum, size: i32, color: impl Fn(f32, f32) -> Vec3) {
    let at = |index: i32| (index as f32 + 0.5) / size as f32;
    let texels: Vec<Vec3> = (0..size * size).map(|index| color(at(index % size), at(index / size))).collect();
    // SAFETY: `texels` holds the whole image.
    unsafe { glTexImage2D(target, 0, gl::RGB16F as i32, size, size, 0, gl::RGB, gl::FLOAT, texels.as_ptr().cast()) };
}

/// Attaches a new texture to the bound framebuffer, and leaves it bound too.
pub fn attach_texture(attachment: GLenum, format: GLenum, [width, height]: [i32; 2]) -> GLuint {
    let name = texture(gl::TEXTURE_2D, gl::CLAMP_TO_EDGE);
    glTexStorage2D(gl::TEXTURE_2D, 1, format, width, height);
    glFramebufferTexture2D(gl::FRAMEBUFFER, attachment, gl::TEXTURE_2D, name, 0);
    name
}

/// Attaches a new renderbuffer of the picture's size to the bound framebuffer.
pub fn attach_renderbuffer(attachment: GLenum, format: GLenum, samples: i32) {
    let name = generate(glGenRenderbuffers);
    glBindRenderbuffer(gl::RENDERBUFFER, name);
    glRenderbufferStorageMultisample(gl::RENDERBUFFER, samples, format, SIZE[0], SIZE[1]);
    glFramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, name);
}

/// A new framebuffer, left bound.
pub fn framebuffer() -> GLuint {
    let name = generate(glGenFramebuffers);
    glBindFramebuffer(gl::FRAMEBUFFER, name);
    name
}

/// Covers the viewport. The vertex shader must make its triangle without attributes, as `screen.vert` does.
pub fn fill_screen() {
    glDisable(gl::DEPTH_TEST);
    glBindVertexArray(0);
    glDrawArrays(gl::TRIANGLES, 0, 3);
}

/// A repeatable number from 0 to 1 that looks random.
pub fn random(seed: u32) -> f32 {
    let mixed = [0x9E37_79B9_u32, 0x85EB_CA6B, 0xC2B2_AE35]
        .into_iter()
        .fold(seed + 1, |x, odd| (x ^ x >> 15).wrapping_mul(odd));
    (mixed >> 8) as f32 / (1 << 24) as f32
}

/// A bright colour. Whole numbers apart, hues repeat.
pub fn hue(turn: f32) -> Vec3 {
    Vec3::new(0.0, 0.33, 0.67).map(|phase| 0.55 + 0.42 * (std::f32::consts::TAU * (turn + phase)).cos())
}
