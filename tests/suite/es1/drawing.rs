//! What llvmpipe lacks, or does in a way that no tolerance covers.

use glesvk_tests::*;

use super::{draw_square, draw_vertices, es1_test, use_flat_color};

const HALF: i32 = SIZE / 2;

#[test]
fn every_logic_operation_takes_the_place_of_blending() {
    let body = || {
        let (source, destination) = ([0b1100_1100, 0x0F, 0x81, 0xF0], [0b1010_1010, 0x33, 0x7E, 0x5A]);
        #[rustfmt::skip]
        let operations: [fn(u8, u8) -> u8; 16] = [
            |_, _| 0, |s, d| s & d, |s, d| s & !d, |s, _| s, |s, d| !s & d, |_, d| d, |s, d| s ^ d, |s, d| s | d,
            |s, d| !(s | d), |s, d| !(s ^ d), |_, d| !d, |s, d| s | !d, |s, _| !s, |s, d| !s | d, |s, d| !(s & d), |_, _| 255,
        ];
        glViewport(8, 16, 32, 24);
        glEnable(gl::COLOR_LOGIC_OP);
        glEnable(gl::BLEND);
        glBlendFunc(gl::ZERO, gl::ONE);
        use_flat_color(source);
        for (name, operation) in (gl::CLEAR..).zip(operations) {
            clear(BLACK);
            scissored([8, 16, 4, 4], || clear(destination));
            glLogicOp(name);
            draw_square();
            assert_eq!(
                read_pixel(11, 19),
                std::array::from_fn(|channel| operation(source[channel], destination[channel])),
                "{name:#x}"
            );
        }
        glDisable(gl::COLOR_LOGIC_OP);
        draw_square();
        assert_all_pixels(WHITE);
    };
    es1_test(body);
    Test::es1().once().env("GLESVK_DISABLE", "logicOp").run(body);
    Test::es1().once().config(egl::SAMPLES, 4).env("GLESVK_DISABLE", "logicOp").run(body);
}

#[test]
fn a_vertex_blends_the_matrices_of_the_palette() {
    es1_test(|| {
        glMatrixMode(gl::MATRIX_PALETTE_OES);
        glCurrentPaletteMatrixOES(31);
        glTranslatef(4.0, 0.0, 0.0);
        glMatrixMode(gl::MODELVIEW);
        glScalef(1.0, 1.0, 0.25);
        glCurrentPaletteMatrixOES(7);
        glLoadPaletteFromModelViewMatrixOES();
        glTranslatef(9.0, 9.0, 9.0);
        glEnable(gl::MATRIX_PALETTE_OES);
        glEnableClientState(gl::WEIGHT_ARRAY_OES);
        glEnableClientState(gl::MATRIX_INDEX_ARRAY_OES);
        let (weights, indices) = ([[0.25f32, 0.75]; 4], [[31u8, 7]; 4]);
        // SAFETY: the arrays outlive the draw.
        unsafe {
            glWeightPointerOES(2, gl::FLOAT, 0, weights.as_ptr().cast());
            glMatrixIndexPointerOES(2, gl::UNSIGNED_BYTE, 0, indices.as_ptr().cast());
        }
        glEnable(gl::LIGHTING);
        glEnable(gl::LIGHT0);
        glNormal3f(0.0, 0.0, 0.2);
        clear(RED);
        draw_square();
        assert_rect(0, 0, HALF, SIZE, RED);
        // The normal is 0.2 * (0.25 + 0.75 * 4), and the light 0.04 + 0.8 times that.
        assert_rect(HALF, 0, HALF, SIZE, [143, 143, 143, 255]);

        glDisableClientState(gl::WEIGHT_ARRAY_OES);
        clear(RED);
        draw_square();
        assert_all_pixels(RED);
    });
}

#[test]
fn the_alpha_test_finds_equal_bytes_equal() {
    es1_test(|| {
        glEnable(gl::ALPHA_TEST);
        for (func, passes) in (gl::NEVER..).zip(0..8) {
            glAlphaFunc(func, 0.3);
            for (bit, alpha) in [76, 77, 78].into_iter().enumerate() {
                clear(BLACK);
                use_flat_color([255, 0, 0, alpha]);
                draw_square();
                assert_eq!(read_pixel(0, 0) != BLACK, passes >> bit & 1 != 0, "{func:#x} of {alpha}");
            }
        }
    });
}

/// The area that white on transparent black covers, in pixels.
fn covered_area() -> f32 {
    read_pixels(0, 0, SIZE, SIZE).iter().map(|pixel| f32::from(pixel[3]) / 255.0).sum()
}

#[test]
fn smooth_points_and_lines_cover_their_true_area() {
    es1_test(|| {
        let assert_area = |expected: f32| {
            let is_partial = |pixel: &&Rgba| (20..235).contains(&pixel[3]);
            assert!((covered_area() / expected - 1.0).abs() < 0.06, "{} is not {expected}", covered_area());
            assert!(read_pixels(0, 0, SIZE, SIZE).iter().filter(is_partial).count() > 16);
            clear(TRANSPARENT);
        };
        clear(TRANSPARENT);
        glEnable(gl::POINT_SMOOTH);
        glPointSize(10.5);
        draw_vertices(gl::POINTS, &[[0.01, 0.02]]);
        assert_area(std::f32::consts::PI * 5.25 * 5.25);

        glEnable(gl::LINE_SMOOTH);
        glLineWidth(2.5);
        glViewport(8, 4, 48, 48);
        draw_vertices(gl::LINES, &[[-1.0, -0.75], [1.0, 0.75]]);
        assert_area(2.5 * 60.0);
        assert_eq!(get_floats(gl::LINE_WIDTH), [2.5]);
        glDisable(gl::LINE_SMOOTH);
        glLineWidth(2.0);
        draw_vertices(gl::LINES, &[[-1.0, 0.01], [1.0, 0.01]]);
        assert!((covered_area() - 96.0).abs() <= 2.0);
    });
}

#[test]
fn multisampled_points_are_round_and_fade_below_their_threshold() {
    Test::es1().config(egl::SAMPLES, 4).run(|| {
        clear(TRANSPARENT);
        glPointSize(10.0);
        glPointParameterf(gl::POINT_FADE_THRESHOLD_SIZE, 20.0);
        draw_vertices(gl::POINTS, &[[0.0, 0.0]]);
        assert_pixel(HALF + 8, HALF, [255, 255, 255, 64]);
        assert_pixel(HALF + 8, HALF + 8, TRANSPARENT);
    });
}

#[test]
fn alpha_becomes_coverage_and_then_one_while_multisampling_is_on() {
    Test::es1().config(egl::SAMPLES, 4).run(|| {
        let drawn = || {
            clear(TRANSPARENT);
            draw_square();
            read_pixel(1, 1)
        };
        glColor4f(1.0, 1.0, 1.0, 0.5);
        glEnable(gl::SAMPLE_ALPHA_TO_ONE);
        assert_eq!(drawn(), WHITE);
        glEnable(gl::SAMPLE_ALPHA_TO_COVERAGE);
        assert!(is_near(drawn(), [128; 4]), "{:?}", drawn());
        glDisable(gl::MULTISAMPLE);
        assert!(is_near(drawn(), [255, 255, 255, 128]));
    });
}

#[test]
fn nothing_is_drawn_without_positions() {
    es1_test(|| {
        draw_square();
        clear(GREEN);
        glDisableClientState(gl::VERTEX_ARRAY);
        glPointSize(8.0);
        glDrawArrays(gl::POINTS, 0, 4);
        assert_all_pixels(GREEN);
        glDrawArrays(gl::POINTS, 0, -1);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn depths_are_equal_whatever_the_state() {
    es1_test(|| {
        clear(BLACK);
        glEnable(gl::DEPTH_TEST);
        glFrustumf(-0.1, 0.1, -0.1, 0.1, 1.0, 7.0);
        glTranslatef(0.0, 0.0, -3.0);
        glRotatef(33.0, 1.0, 2.0, 0.5);
        [gl::LIGHTING, gl::FOG].into_iter().for_each(glEnable);
        draw_square();
        [gl::LIGHTING, gl::FOG].into_iter().for_each(glDisable);
        glDepthFunc(gl::EQUAL);
        draw_square();
        assert_all_pixels(WHITE);
    });
}

#[test]
fn a_framebuffer_object_is_drawn_to_and_then_sampled() {
    es1_test(|| {
        let target = texture(SIZE, SIZE, &[RED; (SIZE * SIZE) as usize]);
        glBindFramebufferOES(gl::FRAMEBUFFER, generate(glGenFramebuffersOES));
        glFramebufferTexture2DOES(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, target, 0);
        assert_eq!(glCheckFramebufferStatusOES(gl::FRAMEBUFFER), gl::FRAMEBUFFER_COMPLETE);
        use_flat_color(YELLOW);
        draw_square();
        glBindFramebufferOES(gl::FRAMEBUFFER, 0);
        glEnable(gl::TEXTURE_2D);
        use_flat_color([0, 255, 255, 255]);
        draw_square();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_lit_colour_is_clamped_before_it_is_interpolated() {
    es1_test(|| {
        [gl::LIGHTING, gl::LIGHT0].into_iter().for_each(glEnable);
        glEnableClientState(gl::NORMAL_ARRAY);
        let normals = [[0.0f32, 0.0, 0.0], [0.0, 0.0, 9.0]].repeat(2);
        // SAFETY: the array outlives the draw.
        unsafe { glNormalPointer(gl::FLOAT, 0, normals.as_ptr().cast()) };
        draw_square();
        assert_pixel(HALF, 0, [134, 134, 134, 255]);
    });
}

#[test]
fn each_points_own_size_shrinks_with_its_distance_from_the_eye() {
    es1_test(|| {
        clear(TRANSPARENT);
        glMatrixMode(gl::PROJECTION);
        glOrthof(-8.0, 8.0, -8.0, 8.0, -1.0, 1.0);
        glEnableClientState(gl::POINT_SIZE_ARRAY_OES);
        let sizes = [30.0f32, 8.0];
        // SAFETY: there are three coefficients, and the array outlives the draw.
        unsafe {
            glPointParameterfv(gl::POINT_DISTANCE_ATTENUATION, [1.0, 2.0, 1.0].as_ptr());
            glPointSizePointerOES(gl::FLOAT, 0, sizes.as_ptr().cast());
        }
        draw_vertices(gl::POINTS, &[[3.0, 4.0], [-1.0, 0.0]]);
        assert_eq!(covered_area(), 5.0 * 5.0 + 4.0 * 4.0);
    });
}

#[test]
fn a_point_is_clipped_by_its_centre() {
    es1_test(|| {
        clear(TRANSPARENT);
        glPointSize(8.0);
        draw_vertices(gl::POINTS, &[[0.0, -1.02], [1.02, 0.0], [-0.9375, 0.0]]);
        assert_eq!(covered_area(), 6.0 * 8.0);
    });
}
