//! `glBlitFramebuffer` and `glCopyTex*Image*`.

use glesvk_tests::*;

const WHOLE: [i32; 4] = [0, 0, SIZE, SIZE];
const HALF: i32 = SIZE / 2;
const DEPTH_AND_STENCIL: u32 = gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT;

/// A 2 by 2 framebuffer: red and green below, blue and yellow above.
fn four_colors() -> u32 {
    framebuffer(texture(2, 2, &[RED, GREEN, BLUE, YELLOW]))
}

#[track_caller]
fn assert_quarters(colors: [Rgba; 4]) {
    for (index, color) in (0..).zip(colors) {
        assert_rect(index % 2 * HALF, index / 2 * HALF, HALF, HALF, color);
    }
}

#[test]
fn a_blit_scales_and_mirrors() {
    gl_test(|| {
        let source = four_colors();
        blit((source, [2, 0, 0, 2]), (0, WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_quarters([GREEN, RED, YELLOW, BLUE]);
        blit((source, [0, 0, 2, 2]), (0, [0, SIZE, SIZE, 0]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_quarters([BLUE, YELLOW, RED, GREEN]);
    });
}

#[test]
fn a_blit_is_clipped_without_moving() {
    gl_test(|| {
        clear(BLACK);
        let source = four_colors();
        scissored([0, 0, SIZE, HALF], || {
            blit((source, [-1, 0, 3, 2]), (0, [0, 0, 2 * SIZE, SIZE]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        });
        assert_quarters([BLACK, RED, BLACK, BLACK]);
    });
}

#[test]
fn a_linear_blit_averages_in_linear_light() {
    gl_test(|| {
        let source = framebuffer(texture(2, 1, &[BLACK, WHITE]));
        let destination = color_framebuffer(gl::SRGB8_ALPHA8, 0);
        blit((source, [0, 0, 2, 1]), (destination, [0, 0, 1, 1]), gl::COLOR_BUFFER_BIT, gl::LINEAR);
        assert_pixel(0, 0, [188, 188, 188, 255]);
        blit((destination, WHOLE), (0, WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_pixel(0, 0, [128, 128, 128, 255]);
    });
}

#[test]
fn a_source_without_alpha_is_opaque() {
    gl_test(|| {
        let source = color_framebuffer(gl::RGB8, 0);
        use_color([0, 255, 0, 0]);
        draw_quad();
        blit((source, WHOLE), (0, WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn integers_convert_only_to_integers_of_the_same_sign() {
    gl_test(|| {
        let source = color_framebuffer(gl::RG16I, 0);
        // SAFETY: a colour has four values.
        unsafe { glClearBufferiv(gl::COLOR, 0, [-7, 300, 5, 5].as_ptr()) };
        let destination = color_framebuffer(gl::RGBA32I, 0);
        blit((source, [0, 0, 3, 3]), (destination, WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_eq!(read_as::<i32>(9, 9, gl::RGBA_INTEGER, gl::INT), [-7, 300, 0, 1]);
        blit((source, WHOLE), (color_framebuffer(gl::RG16UI, 0), WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn depth_and_stencil_are_scaled_mirrored_and_resolved() {
    gl_test(|| {
        for format in [gl::DEPTH24_STENCIL8, gl::DEPTH32F_STENCIL8] {
            for (samples, corners, marked) in [(0, WHOLE, 0), (0, [SIZE, 0, 0, 1], 1), (4, WHOLE, 0)] {
                let source = color_framebuffer(gl::RGBA8, samples);
                attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, format, samples);
                glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 0x5A);
                scissored([0, 0, HALF, SIZE], || glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.75, 0xC3));
                let destination = color_framebuffer(gl::RGBA8, 0);
                attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, format, 0);
                glClearStencil(0xFF);
                clear(BLACK);

                blit((source, corners), (destination, WHOLE), DEPTH_AND_STENCIL, gl::NEAREST);
                paint_where_deeper(0.5, GREEN);
                paint_where_stencil(0x5A, BLUE);
                assert_rect(marked * HALF, 0, HALF, SIZE, GREEN);
                assert_rect((1 - marked) * HALF, 0, HALF, SIZE, BLUE);
            }
        }
    });
}

#[test]
fn a_depth_blit_leaves_stencil_alone() {
    gl_test(|| {
        let source = empty_framebuffer();
        attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, 0);
        glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 1);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        glClearStencil(2);
        clear(RED);
        blit((source, WHOLE), (0, WHOLE), gl::DEPTH_BUFFER_BIT, gl::NEAREST);
        paint_where_stencil(2, GREEN);
        paint_where_deeper(0.5, RED);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn copies_to_luminance_and_alpha_take_red_and_alpha() {
    gl_test(|| {
        use_fragment("uniform sampler2D image;", "texture(image, uv)");
        texture(1, 1, &[]);
        let cases = [
            (gl::LUMINANCE, [10, 10, 10, 255]),
            (gl::ALPHA, [0, 0, 0, 40]),
            (gl::LUMINANCE_ALPHA, [10, 10, 10, 40]),
            (gl::RGB, [10, 20, 30, 255]),
        ];
        for (format, expected) in cases {
            clear([10, 20, 30, 40]);
            glCopyTexImage2D(gl::TEXTURE_2D, 0, format, 3, 5, 8, 8, 0);
            draw_quad();
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn a_sub_image_copy_skips_what_is_outside_the_source() {
    gl_test(|| {
        four_colors();
        let destination = texture(2, 2, &[WHITE; 4]);
        glCopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, -1, 1, 2, 2);
        framebuffer(destination);
        assert_eq!(read_pixels(0, 0, 2, 2), [WHITE, BLUE, WHITE, WHITE]);
    });
}

#[test]
fn a_level_can_be_redefined_from_itself() {
    gl_test(|| {
        four_colors();
        glCopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8, 1, 0, 1, 2, 0);
        assert_eq!(read_pixels(0, 0, 1, 2), [GREEN, YELLOW]);
    });
}

#[test]
fn a_slice_copies_to_another_and_blits_out() {
    gl_test(|| {
        let volume = generate(glGenTextures);
        glBindTexture(gl::TEXTURE_3D, volume);
        glTexStorage3D(gl::TEXTURE_3D, 1, gl::RGBA8, 2, 2, 3);
        let source = four_colors();
        for slice in [2, 1] {
            glCopyTexSubImage3D(gl::TEXTURE_3D, 0, 0, 0, slice, 0, 0, 2, 2);
            glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, volume, 0, slice);
        }
        blit((source, [0, 0, 2, 2]), (0, WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_quarters([RED, GREEN, BLUE, YELLOW]);
    });
}

#[test]
fn packed_floats_hold_no_negative_values() {
    gl_test(|| {
        const COLOR: [f32; 4] = [0.25, 2.0, -0.5, 1.0];
        for (from, to) in [(gl::R11F_G11F_B10F, gl::RGBA16F), (gl::RGBA16F, gl::R11F_G11F_B10F)] {
            let (destination, source) = (color_framebuffer(to, 0), color_framebuffer(from, 0));
            // SAFETY: a colour is four floats.
            unsafe { glClearBufferfv(gl::COLOR, 0, COLOR.as_ptr()) };
            let whole = [0, 0, SIZE, SIZE];
            blit((source, whole), (destination, whole), gl::COLOR_BUFFER_BIT, gl::NEAREST);
            assert_eq!(read_as::<f32>(5, 5, gl::RGBA, gl::FLOAT), [0.25, 2.0, 0.0, 1.0]);
        }
    });
}

#[test]
fn mipmaps_are_generated_for_packed_floats() {
    gl_test(|| {
        let image = texture(1, 1, &[]);
        let texels = [[4.0_f32, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 1.0], [0.0; 3]];
        let format = gl::R11F_G11F_B10F as i32;
        // SAFETY: `texels` is the whole image.
        unsafe { glTexImage2D(gl::TEXTURE_2D, 0, format, 2, 2, 0, gl::RGB, gl::FLOAT, texels.as_ptr().cast()) };
        glGenerateMipmap(gl::TEXTURE_2D);
        empty_framebuffer();
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, image, 1);
        assert_eq!(read_as::<f32>(0, 0, gl::RGBA, gl::FLOAT), [1.0, 0.5, 0.25, 1.0]);
    });
}
