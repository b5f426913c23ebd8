//! Every uncompressed colour format: uploaded and sampled, and drawn to where GL allows that.

use half::f16;

use super::Group;
use crate::kit::*;

/// Three texels to a row, so that rows of most formats need padding.
const SIZE: [i32; 2] = [3, 2];
const TEXELS: usize = 6;

#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Unorm,
    Srgb,
    Snorm,
    Float,
    Int,
    Uint,
}

#[derive(Clone, Copy)]
struct Format {
    internal: GLenum,
    /// The format and the type of `glTexImage2D`.
    layout: GLenum,
    kind: GLenum,
    numbers: Numbers,
    extension: &'static str,
}

pub fn add(group: &mut Group) {
    for format in formats() {
        let name = label(format.internal);
        group.add(format!("{name}.sampled"), move || format.sampled());
        if let Some(extension) = format.renderable_with() {
            group.add(format!("{name}.rendered"), move || format.rendered(extension));
        }
    }
}

fn formats() -> Vec<Format> {
    use Numbers::*;
    use gl::*;
    let by_channels = [
        ([R8, RG8, RGB8, RGBA8], UNSIGNED_BYTE, Unorm),
        ([R8_SNORM, RG8_SNORM, RGB8_SNORM, RGBA8_SNORM], BYTE, Snorm),
        ([R16F, RG16F, RGB16F, RGBA16F], HALF_FLOAT, Float),
        ([R32F, RG32F, RGB32F, RGBA32F], FLOAT, Float),
        ([R8I, RG8I, RGB8I, RGBA8I], BYTE, Int),
        ([R16I, RG16I, RGB16I, RGBA16I], SHORT, Int),
        ([R32I, RG32I, RGB32I, RGBA32I], INT, Int),
        ([R8UI, RG8UI, RGB8UI, RGBA8UI], UNSIGNED_BYTE, Uint),
        ([R16UI, RG16UI, RGB16UI, RGBA16UI], UNSIGNED_SHORT, Uint),
        ([R32UI, RG32UI, RGB32UI, RGBA32UI], UNSIGNED_INT, Uint),
    ];
    let regular = by_channels.into_iter().flat_map(|(internals, kind, numbers)| {
        let layouts = match numbers {
            Int | Uint => [RED_INTEGER, RG_INTEGER, RGB_INTEGER, RGBA_INTEGER],
            _ => [gl::RED, RG, RGB, RGBA],
        };
        internals.into_iter().zip(layouts).map(move |(internal, layout)| (internal, layout, kind, numbers, ""))
    });
    let others = [
        (RGB565, RGB, UNSIGNED_SHORT_5_6_5, Unorm, ""),
        (RGBA4, RGBA, UNSIGNED_SHORT_4_4_4_4, Unorm, ""),
        (RGB5_A1, RGBA, UNSIGNED_SHORT_5_5_5_1, Unorm, ""),
        (RGB10_A2, RGBA, UNSIGNED_INT_2_10_10_10_REV, Unorm, ""),
        (RGB10_A2UI, RGBA_INTEGER, UNSIGNED_INT_2_10_10_10_REV, Uint, ""),
        (R11F_G11F_B10F, RGB, FLOAT, Float, ""),
        (RGB9_E5, RGB, FLOAT, Float, ""),
        (SRGB8, RGB, UNSIGNED_BYTE, Srgb, ""),
        (SRGB8_ALPHA8, RGBA, UNSIGNED_BYTE, Srgb, ""),
        (ALPHA, ALPHA, UNSIGNED_BYTE, Unorm, ""),
        (LUMINANCE, LUMINANCE, UNSIGNED_BYTE, Unorm, ""),
        (LUMINANCE_ALPHA, LUMINANCE_ALPHA, UNSIGNED_BYTE, Unorm, ""),
        (BGRA_EXT, BGRA_EXT, UNSIGNED_BYTE, Unorm, "GL_EXT_texture_format_BGRA8888"),
        (R16_EXT, gl::RED, UNSIGNED_SHORT, Unorm, "GL_EXT_texture_norm16"),
        (RGBA16_EXT, RGBA, UNSIGNED_SHORT, Unorm, "GL_EXT_texture_norm16"),
    ];
    let format = |(internal, layout, kind, numbers, extension)| Format { internal, layout, kind, numbers, extension };
    regular.chain(others).map(format).collect()
}

impl Format {
    /// The extension that makes it renderable, which is empty if the core does.
    fn renderable_with(self) -> Option<&'static str> {
        let has_three_channels = self.channels().len() == 3;
        match (self.internal, self.numbers) {
            (gl::RGB8 | gl::RGB565, _) => Some(""),
            (gl::R11F_G11F_B10F, _) => Some("GL_EXT_color_buffer_float"),
            (gl::ALPHA | gl::LUMINANCE | gl::LUMINANCE_ALPHA, _) | (_, Numbers::Snorm) => None,
            _ if has_three_channels => None,
            (_, Numbers::Float) => Some("GL_EXT_color_buffer_float"),
            _ => Some(self.extension),
        }
    }

    /// For each stored component, the channels that a shader finds it in.
    fn channels(self) -> &'static [&'static [usize]] {
        match self.layout {
            gl::RED | gl::RED_INTEGER => &[&[0]],
            gl::RG | gl::RG_INTEGER => &[&[0], &[1]],
            gl::RGB | gl::RGB_INTEGER => &[&[0], &[1], &[2]],
            gl::BGRA_EXT => &[&[2], &[1], &[0], &[3]],
            gl::ALPHA => &[&[3]],
            gl::LUMINANCE => &[&[0, 1, 2]],
            gl::LUMINANCE_ALPHA => &[&[0, 1, 2], &[3]],
            _ => &[&[0], &[1], &[2], &[3]],
        }
    }

    /// A component's lowest bit in the texel, and its number of bits.
    fn field(self, component: usize) -> (usize, usize) {
        match self.kind {
            gl::UNSIGNED_SHORT_5_6_5 => [(11, 5), (5, 6), (0, 5)][component],
            gl::UNSIGNED_SHORT_4_4_4_4 => (12 - 4 * component, 4),
            gl::UNSIGNED_SHORT_5_5_5_1 => [(11, 5), (6, 5), (1, 5), (0, 1)][component],
            gl::UNSIGNED_INT_2_10_10_10_REV => (10 * component, if component == 3 { 2 } else { 10 }),
            gl::BYTE | gl::UNSIGNED_BYTE => (8 * component, 8),
            gl::SHORT | gl::UNSIGNED_SHORT | gl::HALF_FLOAT => (16 * component, 16),
            _ => (32 * component, 32),
        }
    }

    /// The stored bits of a component, and what a shader should see. Every format holds these values exactly.
    fn component(self, texel: usize, component: usize) -> (u32, f32) {
        let is_signed = matches!(self.numbers, Numbers::Snorm | Numbers::Int);
        let sign = if is_signed && texel % 2 == 1 { -1.0 } else { 1.0 };
        let fraction = sign * ((texel + 2 * component) % 7 + 1) as f32 / 8.0;
        // A float has 24 bits to pass an integer in.
        let largest = ((1 << (self.field(component).1.min(24) - usize::from(is_signed))) - 1) as f32;
        let whole = (fraction * largest).round();
        let value = match self.numbers {
            Numbers::Float if self.kind == gl::FLOAT => return ((4.0 * fraction).to_bits(), 4.0 * fraction),
            Numbers::Float => return (f16::from_f32(4.0 * fraction).to_bits().into(), 4.0 * fraction),
            Numbers::Srgb if component < 3 => ((whole / largest + 0.055) / 1.055).powf(2.4),
            Numbers::Unorm | Numbers::Snorm | Numbers::Srgb => whole / largest,
            Numbers::Int | Numbers::Uint => whole,
        };
        (whole as i32 as u32, value)
    }

    /// The bytes to upload, and the values to expect.
    fn image(self) -> (Vec<u8>, [[f32; 4]; TEXELS]) {
        let (mut bytes, mut values) = (Vec::new(), [[0.0, 0.0, 0.0, 1.0]; TEXELS]);
        for (texel, seen) in values.iter_mut().enumerate() {
            let (mut packed, mut used) = (0_u128, 0);
            for (component, channels) in self.channels().iter().enumerate() {
                let ((bits, value), (shift, width)) = (self.component(texel, component), self.field(component));
                packed |= (u128::from(bits) & ((1 << width) - 1)) << shift;
                used += width;
                channels.iter().for_each(|&channel| seen[channel] = value);
            }
            bytes.extend(&packed.to_le_bytes()[..used / 8]);
            if texel + 1 == SIZE[0] as usize {
                bytes.resize(bytes.len().next_multiple_of(4), 0);
            }
        }
        (bytes, values)
    }

    fn prefix(self) -> &'static str {
        match self.numbers {
            Numbers::Int => "i",
            Numbers::Uint => "u",
            _ => "",
        }
    }

    fn define(self, bytes: &[u8]) -> GLuint {
        let (texture, [width, height]) = (empty_texture(gl::TEXTURE_2D), SIZE);
        let (internal, pixels) = (self.internal as i32, bytes.as_ptr().cast());
        // SAFETY: the bytes are as many as `image` makes.
        unsafe { glTexImage2D(gl::TEXTURE_2D, 0, internal, width, height, 0, self.layout, self.kind, pixels) };
        texture
    }

    fn expect_texels(self, values: &[[f32; 4]]) {
        value_target();
        use_value_expression(&format!("uniform {}sampler2D image;", self.prefix()), "texelFetch(image, pixel, 0)");
        quad([0, 0, SIZE[0], SIZE[1]]);
        // A narrow format may be stored in a wider one, and so be rounded twice.
        let tolerance = if self.prefix().is_empty() { 0.01 } else { 0.0 };
        expect_values(SIZE[0] as usize, values, tolerance);
    }

    fn sampled(self) {
        if !lacks(self.extension) {
            let (bytes, values) = self.image();
            self.define(&bytes);
            self.expect_texels(&values);
        }
    }

    /// Clears to the last texel's value, and draws the others.
    fn rendered(self, extension: &str) {
        if lacks(extension) {
            return;
        }
        let (bytes, values) = self.image();
        framebuffer();
        let texture = self.define(&vec![0; bytes.len()]);
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, texture, 0);
        expect_complete();
        glDisable(gl::DITHER);
        let last = values[TEXELS - 1];
        // SAFETY: a colour is four values.
        unsafe {
            match self.numbers {
                Numbers::Int => glClearBufferiv(gl::COLOR, 0, last.map(|value| value as i32).as_ptr()),
                Numbers::Uint => glClearBufferuiv(gl::COLOR, 0, last.map(|value| value as u32).as_ptr()),
                _ => glClearBufferfv(gl::COLOR, 0, last.as_ptr()),
            }
        }
        let vector = format!("{}vec4", self.prefix());
        use_quad_program(&format!(
            "uniform vec4 value; out {vector} color; void main() {{ color = {vector}(value); }}"
        ));
        for (texel, value) in (0..).zip(&values[..TEXELS - 1]) {
            set_vectors("value", &[*value]);
            quad([texel % SIZE[0], texel / SIZE[0], 1, 1]);
        }
        self.expect_texels(&values);
    }
}
