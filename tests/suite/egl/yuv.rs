//! YUV dma-bufs, sampled through `samplerExternalOES`.

use std::os::unix::fs::FileExt;

use glesvk_tests::egl::EGLint;
use glesvk_tests::*;

use super::dma_bufs::{Memory, texture_of, try_import};

/// Wide enough for a chroma plane's rows to be 64 bytes, which is what lavapipe takes without modifiers.
const PICTURE: [usize; 2] = [128, 16];
/// None has a channel at either end, where clamping would hide an error.
pub const COLORS: [Rgba; 4] = [[200, 40, 30, 255], [30, 190, 60, 255], [50, 70, 220, 255], [120, 120, 120, 255]];

#[derive(Clone, Copy)]
pub struct Encoding {
    /// The weights of red and blue in luma.
    pub weights: [f64; 2],
    pub is_full_range: bool,
}

const BT601: Encoding = Encoding { weights: [0.299, 0.114], is_full_range: false };
pub const BT709: Encoding = Encoding { weights: [0.2126, 0.0722], ..BT601 };
const BT2020: Encoding = Encoding { weights: [0.2627, 0.0593], ..BT601 };

impl Encoding {
    /// Y, Cb and Cr, by the equations of the ITU's recommendations.
    pub fn encode(self, color: Rgba, bits: u32) -> [u16; 3] {
        let ([red, green, blue, _], [of_red, of_blue]) = (to_floats(color).map(f64::from), self.weights);
        let luma = of_red * red + (1.0 - of_red - of_blue) * green + of_blue * blue;
        let (cb, cr) = ((blue - luma) / (2.0 - 2.0 * of_blue), (red - luma) / (2.0 - 2.0 * of_red));
        let (scale, top) = (f64::from(1 << (bits - 8)), f64::from((1 << bits) - 1));
        let codes = match self.is_full_range {
            true => [luma * top, cb * top + 128.0 * scale, cr * top + 128.0 * scale],
            false => [219.0 * luma + 16.0, 224.0 * cb + 128.0, 224.0 * cr + 128.0].map(|code| code * scale),
        };
        codes.map(|code| code.round() as u16)
    }
}

/// A plane's width and height as fractions of the picture's, and the components in each of its texels.
type Plane = ([usize; 2], &'static [usize]);
const LUMA: Plane = ([1, 1], &[0]);
const NV12: &[Plane] = &[LUMA, ([2, 2], &[1, 2])];

/// The bytes of a picture with a colour in each quarter, and each plane's offset and pitch.
fn picture(planes: &[Plane], bits: u32, quarters: [[u16; 3]; 4]) -> (Vec<u8>, Vec<[EGLint; 2]>) {
    let (mut bytes, mut layout) = (Vec::new(), Vec::new());
    for &([across, down], components) in planes {
        let (start, [width, height]) = (bytes.len(), [PICTURE[0] / across, PICTURE[1] / down]);
        for (y, x) in (0..height).flat_map(|y| (0..width).map(move |x| (y, x))) {
            for &component in components {
                let code = quarters[2 * (2 * y / height) + 2 * x / width][component];
                bytes.extend(if bits == 8 { vec![code as u8] } else { (code << (16 - bits)).to_le_bytes().into() });
            }
        }
        layout.push([start as EGLint, ((bytes.len() - start) / height) as EGLint]);
    }
    (bytes, layout)
}

/// Binds the picture as an external texture.
#[track_caller]
fn bind(format: &[u8; 4], (bytes, layout): (Vec<u8>, Vec<[EGLint; 2]>), hints: &[[EGLint; 2]]) -> (Memory, u32) {
    let memory = Memory::new(&bytes);
    let planes: Vec<_> = layout.iter().map(|&[offset, pitch]| [memory.fd(), offset, pitch]).collect();
    let image = try_import(format, PICTURE.map(|side| side as i32), &planes, hints);
    assert!(!image.is_null(), "{}", egl_error());
    (memory, texture_of(gl::TEXTURE_EXTERNAL_OES, image))
}

pub fn use_external_sampler() {
    let fragment = "#version 300 es
        #extension GL_OES_EGL_image_external_essl3 : require
        precision highp float;
        uniform highp samplerExternalOES image;
        in vec2 uv;
        out vec4 result;
        void main() { result = texture(image, uv); }";
    use_program(QUAD_SHADER, fragment);
}

#[track_caller]
fn assert_shows_quarters(colors: [Rgba; 4]) {
    draw_quad();
    for (index, color) in (0..).zip(colors) {
        assert_rect(index % 2 * SIZE / 2 + 8, index / 2 * SIZE / 2 + 8, SIZE / 2 - 16, SIZE / 2 - 16, color);
    }
}

#[test]
fn nv12_has_the_colours_of_its_matrix_and_range() {
    Test::new().recent().once().run(|| {
        use_external_sampler();
        // With no hints, the colour bars of BT.601.
        bind(b"NV12", picture(NV12, 8, [[81, 90, 240], [145, 54, 34], [41, 240, 110], [235, 128, 128]]), &[]);
        assert_shows_quarters([RED, GREEN, BLUE, WHITE]);
        for (matrix, encoding) in [(egl::ITU_REC601, BT601), (egl::ITU_REC709, BT709), (egl::ITU_REC2020, BT2020)] {
            for (range, is_full_range) in [(egl::YUV_NARROW_RANGE, false), (egl::YUV_FULL_RANGE, true)] {
                let quarters = COLORS.map(|color| Encoding { is_full_range, ..encoding }.encode(color, 8));
                bind(
                    b"NV12",
                    picture(NV12, 8, quarters),
                    &[[egl::YUV_COLOR_SPACE_HINT, matrix], [egl::SAMPLE_RANGE_HINT, range]],
                );
                assert_shows_quarters(COLORS);
            }
        }
    });
}

#[test]
fn every_layout_gives_the_same_picture() {
    Test::new().recent().run(|| {
        use_external_sampler();
        let layouts: [(_, &[Plane], _); 12] = [
            (b"NV21", &[LUMA, ([2, 2], &[2, 1])], 8),
            (b"NV16", &[LUMA, ([2, 1], &[1, 2])], 8),
            (b"NV24", &[LUMA, ([1, 1], &[1, 2])], 8),
            (b"P010", NV12, 10),
            (b"P012", NV12, 12),
            (b"P016", NV12, 16),
            (b"YU12", &[LUMA, ([2, 2], &[1]), ([2, 2], &[2])], 8),
            (b"YV12", &[LUMA, ([2, 2], &[2]), ([2, 2], &[1])], 8),
            (b"YU16", &[LUMA, ([2, 1], &[1]), ([2, 1], &[2])], 8),
            (b"YU24", &[LUMA, ([1, 1], &[1]), ([1, 1], &[2])], 8),
            (b"YUYV", &[([2, 1], &[0, 1, 0, 2])], 8),
            (b"UYVY", &[([2, 1], &[1, 0, 2, 0])], 8),
        ];
        for (format, planes, bits) in layouts {
            println!("{}", format.escape_ascii());
            bind(format, picture(planes, bits, COLORS.map(|color| BT601.encode(color, bits))), &[]);
            assert_shows_quarters(COLORS);
        }
    });
}

#[test]
fn p010_keeps_its_two_extra_bits() {
    Test::new().recent().once().run(|| {
        let head = "#version 300 es\n#extension GL_OES_EGL_image_external_essl3 : require\nprecision highp float;";
        let body = "uniform highp samplerExternalOES image; in vec2 uv; out vec4 result;
            void main() { result = vec4((texture(image, uv).rgb * 876.0 - 100.0) / 5.0, 1); }";
        use_program(QUAD_SHADER, &format!("{head}\n{body}"));
        bind(b"P010", picture(NV12, 10, [165, 166, 167, 168].map(|luma| [luma, 512, 512])), &[]);
        draw_quad();
        let steps = [[8, 8], [56, 8], [8, 56], [56, 56]].map(|[x, y]| (f32::from(read_pixel(x, y)[1]) / 51.0).round());
        assert_eq!(steps, [1.0, 2.0, 3.0, 4.0]);
    });
}

#[test]
fn chroma_lies_where_the_hint_says() {
    Test::new().recent().once().size(PICTURE[0] as i32, PICTURE[1] as i32).run(|| {
        use_external_sampler();
        // Red is 128 on the left, and 240 on the right.
        let quarters = [[128, 128, 128], [128, 128, 208], [128, 128, 128], [128, 128, 208]];
        for (siting, expected) in
            [(egl::YUV_CHROMA_SITING_0_5, [128, 156, 212, 240]), (egl::YUV_CHROMA_SITING_0, [128, 184, 240, 240])]
        {
            let hints =
                [[egl::YUV_CHROMA_HORIZONTAL_SITING_HINT, siting], [egl::SAMPLE_RANGE_HINT, egl::YUV_FULL_RANGE]];
            bind(b"NV12", picture(NV12, 8, quarters), &hints);
            draw_quad();
            let reds = [62, 63, 64, 65].map(|x| read_pixel(x, 0)[0]);
            assert!(is_near(reds, expected), "{reds:?}");
        }
    });
}

#[test]
fn binding_again_shows_the_next_frame() {
    Test::new().recent().run(|| {
        use_external_sampler();
        let frame = |colors: [Rgba; 4]| picture(NV12, 8, colors.map(|color| BT601.encode(color, 8)));
        let (memory, texture) = bind(b"NV12", frame(COLORS), &[]);
        assert_shows_quarters(COLORS);
        let next = [3, 2, 1, 0].map(|index| COLORS[index]);
        memory.file.write_all_at(&frame(next).0, 0).unwrap();
        glBindTexture(gl::TEXTURE_EXTERNAL_OES, texture);
        assert_shows_quarters(next);
    });
}

#[test]
fn nothing_but_an_external_texture_takes_yuv() {
    Test::new().recent().once().run(|| {
        let memory = Memory::new(&[0; 8192]);
        let image = try_import(b"NV12", [64, 64], &[[memory.fd(), 0, 64], [memory.fd(), 4096, 64]], &[]);
        texture_of(gl::TEXTURE_2D, image);
        assert_error(gl::INVALID_OPERATION);
        glBindRenderbuffer(gl::RENDERBUFFER, generate(glGenRenderbuffers));
        glEGLImageTargetRenderbufferStorageOES(gl::RENDERBUFFER, image);
        assert_error(gl::INVALID_OPERATION);
    });
}
