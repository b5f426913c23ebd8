//! Sampling a texture while it is attached. The result is undefined, but programs count on seeing earlier draws.

use glesvk_tests::*;

#[test]
fn each_draw_sees_the_one_before() {
    gl_test(|| {
        framebuffer(texture(SIZE, SIZE, &[]));
        clear(BLACK);
        use_fragment("uniform sampler2D image;", "texture(image, uv) + vec4(0, 0.2, 0, 0)");
        attribute(0, &[[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]]);
        (0..4).for_each(|_| glDrawArrays(gl::TRIANGLES, 0, 3));
        assert_all_pixels([0, 204, 0, 255]);
    });
}

#[test]
fn a_clear_or_another_program_in_between_is_seen() {
    gl_test(|| {
        framebuffer(texture(SIZE, SIZE, &[]));
        let (plain, swapping) = (use_color(BLUE), use_fragment("uniform sampler2D image;", "texture(image, uv).grba"));
        clear(GREEN);
        draw_quad();
        clear(RED);
        draw_quad();
        glUseProgram(plain);
        scissored([0, 0, 8, SIZE], draw_quad);
        glUseProgram(swapping);
        draw_quad();
        assert_rect(0, 0, 8, SIZE, BLUE);
        assert_rect(8, 0, SIZE - 8, SIZE, RED);
    });
}
