//! The further kinds of texture, and what can be done to them.

use glesvk_tests::*;

use super::{es32_test, layers, read_layer};
use crate::es31::use_expression;

fn show_texture() {
    use_fragment("uniform sampler2D image;", "texture(image, uv)");
    draw_quad();
}

/// Fills `format`, which has a byte for each channel of `texel`.
fn one_texel(format: u32, layout: u32, texel: &[u8]) -> u32 {
    let name = texture_storage(format, 1, 1);
    // SAFETY: the caller gives one texel.
    unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 1, 1, layout, gl::UNSIGNED_BYTE, texel.as_ptr().cast()) };
    name
}

#[test]
fn astc_blocks_are_decoded() {
    // A 4 by 4 grid of two-bit weights that rise to the right, between red and cyan in the RGB direct mode.
    let endpoints = u128::from_le_bytes([255, 0, 0, 255, 0, 255, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let ramp = 0x42 | 8 << 13 | endpoints << 17 | u128::from(0xE4E4_E4E4_u32).reverse_bits();
    let constant_blue = 0xFFFF_FFFF_0000_0000_FFFF_FFFF_FFFF_FDFC_u128;
    let reserved_mode = 0;
    gl_test(|| {
        let blocks = [ramp, constant_blue, reserved_mode].map(u128::to_le_bytes);
        unfiltered_texture(gl::TEXTURE_2D);
        // SAFETY: the size is that of the blocks.
        unsafe {
            glCompressedTexImage2D(
                gl::TEXTURE_2D,
                0,
                gl::COMPRESSED_RGBA_ASTC_4x4,
                10,
                3,
                0,
                48,
                blocks.as_ptr().cast(),
            )
        };
        glViewport(0, 0, 10, 3);
        show_texture();
        for (x, cyan) in (0..).zip([0, 84, 171, 255]) {
            assert_rect(x, 0, 1, 3, [255 - cyan, cyan, cyan, 255]);
        }
        assert_rect(4, 0, 4, 3, BLUE);
        assert_rect(8, 0, 2, 3, [255, 0, 255, 255]);
    });
}

#[test]
fn a_buffer_texture_follows_its_buffer() {
    es32_test(|| {
        let start = get_integer(gl::TEXTURE_BUFFER_OFFSET_ALIGNMENT) as usize;
        let name = buffer(gl::TEXTURE_BUFFER, &vec![RED; start / 4 + 2]);
        glTexBufferRange(gl::TEXTURE_BUFFER, gl::RGBA8, name, start as isize, 8);
        use_expression(320, "uniform highp samplerBuffer texels;", "texelFetch(texels, textureSize(texels) - 1)");
        scissored([0, 0, 1, 1], draw_quad);
        sub_data(gl::TEXTURE_BUFFER, start + 4, &[GREEN]);
        scissored([1, 0, 1, 1], draw_quad);
        assert_eq!(read_pixels(0, 0, 2, 1), [RED, GREEN]);
    });
}

#[test]
fn a_cube_map_array_has_six_layers_for_each_cube() {
    es32_test(|| {
        const TARGET: u32 = gl::TEXTURE_CUBE_MAP_ARRAY;
        unfiltered_texture(TARGET);
        glTexStorage3D(TARGET, 1, gl::RGBA8, 1, 1, 7);
        assert_error(gl::INVALID_VALUE);
        glTexStorage3D(TARGET, 1, gl::RGBA8, 1, 1, 12);
        // SAFETY: there is one texel.
        unsafe { glTexSubImage3D(TARGET, 0, 0, 0, 8, 1, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, GREEN.as_ptr().cast()) };
        use_expression(320, "uniform highp samplerCubeArray cubes;", "texture(cubes, vec4(0, 1, 0, 1))");
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_view_shares_a_layer_in_another_format_and_outlives_its_original() {
    gl_test(|| {
        let (original, view) = (layers(3), generate(glGenTextures));
        glTextureViewOES(view, gl::TEXTURE_2D, original, gl::R32UI, 0, 1, 2, 1);
        // SAFETY: there is one texel.
        unsafe { glClearTexImageEXT(view, 0, gl::RED_INTEGER, gl::UNSIGNED_INT, GREEN.as_ptr().cast()) };
        assert_eq!([1, 2].map(|layer| read_layer(original, layer)), [TRANSPARENT, GREEN]);
        delete(glDeleteTextures, original);
        framebuffer(view);
        assert_eq!(read_as::<u32>(0, 0, gl::RGBA_INTEGER, gl::UNSIGNED_INT)[0], u32::from_ne_bytes(GREEN));
    });
}

#[test]
fn a_part_of_a_texture_is_cleared() {
    gl_test(|| {
        let name = texture(2, 1, &[RED, RED]);
        // SAFETY: there is one texel.
        unsafe { glClearTexSubImageEXT(name, 0, 1, 0, 0, 1, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, GREEN.as_ptr().cast()) };
        framebuffer(name);
        assert_eq!(read_pixels(0, 0, 2, 1), [RED, GREEN]);
    });
}

#[test]
fn srgb_is_decoded_in_one_and_two_channels_unless_that_is_skipped() {
    gl_test(|| {
        let cases =
            [(gl::SR8_EXT, gl::RED, [1, 0, 0]), (gl::SRG8_EXT, gl::RG, [1, 1, 0]), (gl::SRGB8, gl::RGB, [1, 1, 1])];
        for (format, layout, [red, green, blue]) in cases {
            one_texel(format, layout, &[188; 4]);
            for (mode, value) in [(gl::DECODE_EXT, 128), (gl::SKIP_DECODE_EXT, 188)] {
                glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_SRGB_DECODE_EXT, mode as i32);
                show_texture();
                assert_all_pixels([red * value, green * value, blue * value, 255]);
            }
        }
    });
}

#[test]
fn a_stencil_texture_is_uploaded_and_sampled() {
    gl_test(|| {
        one_texel(gl::STENCIL_INDEX8, gl::STENCIL_INDEX, &[99, 0, 0, 0]);
        use_expression(310, "uniform highp usampler2D image;", "vec4(float(texture(image, uv).r) / 255.0)");
        draw_quad();
        assert_all_pixels([99; 4]);
    });
}

#[test]
fn mirror_clamp_mirrors_once() {
    es32_test(|| {
        texture(2, 1, &[RED, GREEN]);
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::MIRROR_CLAMP_TO_EDGE_EXT as i32);
        use_fragment("uniform sampler2D image;", "texture(image, vec2(-0.25 - floor(gl_FragCoord.x) * 0.5, 0))");
        draw_quad();
        assert_eq!(read_pixels(0, 0, 4, 1), [RED, GREEN, GREEN, GREEN]);
    });
}

#[test]
fn a_signed_normalised_target_keeps_the_sign_or_is_refused() {
    Test::new().once().run(|| {
        color_framebuffer(gl::RGBA8_SNORM, 0);
        if !has_extension("GL_EXT_render_snorm") {
            return assert_error(gl::INVALID_ENUM);
        }
        use_fragment("", "vec4(-1, 1, 0, -0.2)");
        draw_quad();
        assert_eq!(read_as::<i8>(0, 0, gl::RGBA, gl::BYTE), [-127, 127, 0, -25]);
    });
}
