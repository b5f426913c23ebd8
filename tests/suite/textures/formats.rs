//! Uncompressed formats, and where their pixels come from.

use super::*;

#[track_caller]
fn assert_reads<T: Pod>(formats: Formats, texel: &[T], expected: Rgba) {
    define(gl::TEXTURE_2D, 0, formats, [1, 1], texel);
    draw_quad();
    let actual = read_pixel(0, 0);
    assert!(is_near(actual, expected), "{:?} reads {actual:?}, expected {expected:?}", gl::name(formats.0));
}

fn unsized_format(format: GLenum, kind: GLenum) -> Formats {
    (format, format, kind)
}

#[test]
fn each_format_reads_as_its_channels_with_the_rest_filled_in() {
    const HALVES: [u16; 3] = [0x3800, 0x3400, 0x3C00];
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        show_2d();
        for (format, expected) in [
            (gl::ALPHA, [0, 0, 0, 10]),
            (gl::LUMINANCE, [10, 10, 10, 255]),
            (gl::LUMINANCE_ALPHA, [10, 10, 10, 60]),
            (gl::RED, [10, 0, 0, 255]),
            (gl::RG, [10, 60, 0, 255]),
            (gl::RGB, [10, 60, 188, 255]),
            (gl::BGRA_EXT, [188, 60, 10, 40]),
            (gl::SRGB_ALPHA_EXT, [1, 12, 128, 40]),
        ] {
            assert_reads(unsized_format(format, gl::UNSIGNED_BYTE), &[10u8, 60, 188, 40], expected);
        }
        assert_reads((gl::RGB565, gl::RGB, gl::UNSIGNED_BYTE), &[255u8, 0, 132], [255, 0, 132, 255]);
        assert_reads(unsized_format(gl::RGBA, gl::UNSIGNED_SHORT_4_4_4_4), &[0x1234u16], [17, 34, 51, 68]);
        assert_reads(unsized_format(gl::RGBA, gl::UNSIGNED_SHORT_5_5_5_1), &[0xF820u16], [255, 0, 132, 0]);
        assert_reads((gl::RGB8_SNORM, gl::RGB, gl::BYTE), &[127i8, -5, 64], [255, 0, 128, 255]);
        assert_reads(unsized_format(gl::LUMINANCE_ALPHA, gl::HALF_FLOAT_OES), &HALVES, [128, 128, 128, 64]);
        assert_reads(unsized_format(gl::ALPHA, gl::FLOAT), &[0.25f32], [0, 0, 0, 64]);
        for internal in [gl::RGB16F, gl::R11F_G11F_B10F, gl::RGB9_E5] {
            assert_reads((internal, gl::RGB, gl::HALF_FLOAT), &HALVES, [128, 64, 255, 255]);
            assert_reads((internal, gl::RGB, gl::FLOAT), &[1.0f32, 0.5, 0.25], [255, 128, 64, 255]);
        }
        if has_extension("GL_EXT_texture_norm16") {
            assert_reads((gl::RGB16_EXT, gl::RGB, gl::UNSIGNED_SHORT), &[0x4000u16, 0, 0xFFFF], [64, 0, 255, 255]);
        }
    });
}

#[test]
fn integer_textures_keep_every_bit_and_have_an_alpha_of_one() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        define(gl::TEXTURE_2D, 0, (gl::RGB32I, gl::RGB_INTEGER, gl::INT), [1, 1], &[i32::MAX, -7, 16_777_217]);
        show("isampler2D", "vec4(equal(texture(image, uv), ivec4(2147483647, -7, 16777217, 1)))");
        assert_all_pixels(WHITE);
    });
}

#[test]
fn unsized_depth_reads_as_luminance_and_sized_depth_as_red() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        show_2d();
        assert_reads(unsized_format(gl::DEPTH_COMPONENT, gl::UNSIGNED_SHORT), &[0x4000u16], [64, 64, 64, 255]);
        assert_reads((gl::DEPTH_COMPONENT24, gl::DEPTH_COMPONENT, gl::UNSIGNED_INT), &[1u32 << 30], [64, 0, 0, 255]);
        assert_reads(
            (gl::DEPTH24_STENCIL8, gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8),
            &[0x8000_00FFu32],
            [128, 0, 0, 255],
        );
        assert_reads((gl::DEPTH_COMPONENT32F, gl::DEPTH_COMPONENT, gl::FLOAT), &[0.75f32], [191, 0, 0, 255]);
    });
}

#[test]
fn every_unpack_setting_moves_a_3d_upload_from_a_buffer() {
    gl_test(|| {
        for (name, value) in [
            (gl::UNPACK_ALIGNMENT, 8),
            (gl::UNPACK_ROW_LENGTH, 5),
            (gl::UNPACK_IMAGE_HEIGHT, 4),
            (gl::UNPACK_SKIP_PIXELS, 2),
            (gl::UNPACK_SKIP_ROWS, 1),
            (gl::UNPACK_SKIP_IMAGES, 1),
        ] {
            glPixelStorei(name, value);
            assert_eq!(get_integer(name), value);
        }
        buffer(gl::PIXEL_UNPACK_BUFFER, &(0..=255).collect::<Vec<u8>>());
        for (target, sampler) in [(gl::TEXTURE_3D, "sampler3D"), (gl::TEXTURE_2D_ARRAY, "sampler2DArray")] {
            bind_new(target);
            let (internal, offset) = (gl::R8 as i32, std::ptr::without_provenance(100));
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glTexImage3D(target, 0, internal, 2, 2, 2, 0, gl::RED, gl::UNSIGNED_BYTE, offset) };
            let texel = |position| format!("texelFetch(image, ivec3({position}), 0).r");
            show(sampler, &format!("vec4({})", ["0, 0, 0", "1, 0, 0", "0, 1, 0", "0, 0, 1"].map(texel).join(", ")));
            assert_eq!(read_pixel(0, 0), [142, 143, 150, 174]);
        }
    });
}

#[test]
fn a_refused_definition_leaves_the_level_as_it_was() {
    gl_test(|| {
        texture(1, 1, &[GREEN]);
        for (formats, size, error) in [
            ((gl::RGBA8, gl::RGBA, gl::FLOAT), [1, 1], gl::INVALID_OPERATION),
            ((gl::RGBA8, gl::RGBA, gl::RGBA), [1, 1], gl::INVALID_ENUM),
            ((gl::FLOAT, gl::RGBA, gl::UNSIGNED_BYTE), [1, 1], gl::INVALID_VALUE),
            (RGBA8, [i32::MAX, i32::MAX], gl::INVALID_VALUE),
        ] {
            define::<u8>(gl::TEXTURE_2D, 0, formats, size, &[]);
            assert_error(error);
        }
        buffer(gl::PIXEL_UNPACK_BUFFER, &[0u8; 15]);
        define::<u8>(gl::TEXTURE_2D, 0, RGBA8, [2, 2], &[]);
        assert_error(gl::INVALID_OPERATION);
        assert_level(0, GREEN);
    });
}
