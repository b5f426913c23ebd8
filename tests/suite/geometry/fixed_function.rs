//! Blending, masks, the depth and stencil tests, and rasterisation state.

use super::*;

/// Binds a new framebuffer that draws to one renderbuffer for each of `formats`.
fn color_targets(formats: &[u32]) {
    glBindFramebuffer(gl::FRAMEBUFFER, generate(glGenFramebuffers));
    let attachments: Vec<_> = (gl::COLOR_ATTACHMENT0..).take(formats.len()).collect();
    for (&attachment, &format) in attachments.iter().zip(formats) {
        let renderbuffer = generate(glGenRenderbuffers);
        glBindRenderbuffer(gl::RENDERBUFFER, renderbuffer);
        glRenderbufferStorage(gl::RENDERBUFFER, format, SIZE, SIZE);
        glFramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, renderbuffer);
    }
    // SAFETY: the count is the array's.
    unsafe { glDrawBuffers(attachments.len() as i32, attachments.as_ptr()) };
}

fn use_outputs(declarations: &str, body: &str) {
    use_program(
        QUAD_SHADER,
        &format!("#version 300 es\nprecision highp float; {declarations} void main() {{ {body} }}"),
    );
}

#[test]
fn a_target_without_alpha_blends_as_if_it_were_one() {
    gl_test(|| {
        color_targets(&[gl::RGB8]);
        use_color([0, 0, 255, 0]);
        draw_quad();
        glEnable(gl::BLEND);
        set_color(GREEN);
        glBlendFunc(gl::DST_ALPHA, gl::ONE_MINUS_DST_ALPHA);
        draw_quad();
        assert_all_pixels(GREEN);
        set_color(RED);
        glBlendFunc(gl::SRC_ALPHA_SATURATE, gl::ONE);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn each_draw_buffer_has_its_own_blending_and_mask() {
    gl_test(|| {
        color_targets(&[gl::RGBA8; 4]);
        clear(RED);
        use_outputs("out vec4 colors[3];", "colors[0] = colors[1] = colors[2] = vec4(0, 1, 0, 1);");
        glEnableiOES(gl::BLEND, 1);
        glBlendEquationiOES(1, gl::MAX);
        glColorMaskiOES(2, 1, 0, 1, 1);
        draw_quad();
        // The program does not write the last one.
        for (attachment, expected) in (gl::COLOR_ATTACHMENT0..).zip([GREEN, YELLOW, BLACK, RED]) {
            glReadBuffer(attachment);
            assert_all_pixels(expected);
        }
        assert_eq!([0, 1].map(|index| glIsEnablediOES(gl::BLEND, index)), [0, 1]);
    });
}

#[test]
fn an_integer_target_ignores_blending() {
    gl_test(|| {
        color_targets(&[gl::RGBA8UI]);
        use_outputs("out uvec4 color;", "color = uvec4(1, 2, 3, 4);");
        glEnable(gl::BLEND);
        glBlendFunc(gl::ZERO, gl::ZERO);
        draw_quad();
        // SAFETY: there is room for one pixel.
        let pixel = out(|pixel: &mut [u32; 4]| unsafe {
            glReadPixels(0, 0, 1, 1, gl::RGBA_INTEGER, gl::UNSIGNED_INT, pixel.as_mut_ptr().cast());
        });
        assert_eq!(pixel, [1, 2, 3, 4]);
    });
}

#[test]
fn the_blend_color_is_followed_between_draws() {
    gl_test(|| {
        use_color(WHITE);
        attribute(0, &QUAD);
        glBlendFunc(gl::CONSTANT_COLOR, gl::ZERO);
        glBlendColor(1.0, 0.0, 0.0, 1.0);
        draw_column(0);
        glEnable(gl::BLEND);
        draw_column(1);
        glBlendColor(0.0, 1.0, 0.0, 1.0);
        draw_column(2);
        assert_columns(&[WHITE, RED, GREEN]);
    });
}

#[test]
fn stencil_follows_the_face_and_clamps_its_reference() {
    gl_test(|| {
        clear(BLACK);
        use_color(RED);
        attribute(0, &QUAD);
        glEnable(gl::STENCIL_TEST);
        glStencilFunc(gl::ALWAYS, 256, !0);
        glStencilOpSeparate(gl::FRONT, gl::KEEP, gl::KEEP, gl::REPLACE);
        draw_column(0);
        glFrontFace(gl::CW);
        draw_column(1);
        set_color(GREEN);
        glStencilFunc(gl::EQUAL, 255, !0);
        (0..2).for_each(draw_column);
        assert_columns(&[GREEN, RED]);
    });
}

#[test]
fn tests_pass_when_their_buffer_is_absent() {
    gl_test(|| {
        color_targets(&[gl::RGBA8]);
        glEnable(gl::DEPTH_TEST);
        glEnable(gl::STENCIL_TEST);
        glDepthFunc(gl::NEVER);
        glStencilFunc(gl::NEVER, 0, 0);
        use_color(GREEN);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn depth_range_and_polygon_offset_move_depth() {
    gl_test(|| {
        clear(BLACK);
        glEnable(gl::DEPTH_TEST);
        use_color(RED);
        draw_quad();
        attribute(0, &QUAD);
        set_color(GREEN);
        draw_column(0);
        glPolygonOffset(0.0, -16.0);
        glEnable(gl::POLYGON_OFFSET_FILL);
        draw_column(1);
        glDisable(gl::POLYGON_OFFSET_FILL);
        glDepthRangef(0.5, -3.0);
        draw_column(2);
        assert_columns(&[RED, GREEN, GREEN]);
    });
}

#[test]
fn extreme_viewports_and_scissor_boxes_draw_what_they_cover() {
    gl_test(|| {
        clear(BLACK);
        use_color(RED);
        for [x, y, width, height] in [[0, 0, 0, 0], [i32::MAX, 0, 8, 8], [i32::MIN, i32::MIN, i32::MAX, i32::MAX]] {
            glViewport(x, y, width, height);
            draw_quad();
        }
        set_color(GREEN);
        glViewport(-8, -8, i32::MAX, i32::MAX);
        glEnable(gl::SCISSOR_TEST);
        glScissor(8, -8, i32::MAX, i32::MAX);
        draw_quad();
        assert_rect(0, 0, 8, SIZE, BLACK);
        assert_rect(8, 0, SIZE - 8, SIZE, GREEN);
    });
}

#[test]
fn sample_coverage_and_its_inverse_split_the_samples() {
    Test::new().config(egl::SAMPLES, 4).run(|| {
        clear(BLACK);
        glEnable(gl::SAMPLE_COVERAGE);
        for (color, invert) in [(RED, 0), (BLUE, 1)] {
            use_color(color);
            glSampleCoverage(0.25, invert);
            draw_quad();
        }
        assert_all_pixels([64, 0, 191, 255]);
    });
}
