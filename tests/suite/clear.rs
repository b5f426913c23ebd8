//! `glClear` and `glClearBuffer*`.

use glesvk_tests::*;

#[test]
fn a_clear_obeys_the_scissor_and_the_colour_mask_but_not_the_viewport() {
    gl_test(|| {
        clear(RED);
        glViewport(0, 0, 1, 1);
        glColorMask(0, 1, 0, 0);
        scissored([8, 4, SIZE, 12], || clear(WHITE));
        assert_rect(8, 4, SIZE - 8, 12, YELLOW);
        for [x, y] in [[7, 4], [8, 3], [8, 16]] {
            assert_pixel(x, y, RED);
        }
    });
}

#[test]
fn a_stencil_clear_changes_only_the_writable_bits() {
    gl_test(|| {
        glClearStencil(0xAA);
        clear(RED);
        glStencilMask(0x0F);
        glClearStencil(0x155);
        glClear(gl::STENCIL_BUFFER_BIT);
        paint_where_stencil(0xA5, GREEN);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_masked_clear_disturbs_neither_state_nor_queries() {
    gl_test(|| {
        clear(BLACK);
        use_color(GREEN);
        draw_quad();
        let query = generate(glGenQueries);
        glBeginQuery(gl::ANY_SAMPLES_PASSED, query);
        glColorMask(1, 0, 1, 1);
        clear(WHITE);
        glEndQuery(gl::ANY_SAMPLES_PASSED);
        glViewport(0, 0, 8, 8);
        draw_quad();
        assert_eq!(parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT), 0);
        assert_all_pixels(GREEN);
        assert_pixel(8, 8, WHITE);
    });
}

#[test]
fn rasterizer_discard_and_the_depth_mask_stop_clears() {
    gl_test(|| {
        clear(BLUE);
        glEnable(gl::RASTERIZER_DISCARD);
        clear(RED);
        glDisable(gl::RASTERIZER_DISCARD);
        assert_all_pixels(BLUE);
        glDepthMask(0);
        glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.0, 0);
        paint_where_deeper(0.5, GREEN);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn integer_buffers_clear_exactly_under_their_own_masks() {
    gl_test(|| {
        color_framebuffer(gl::RGBA32UI, 0);
        attach_renderbuffer(gl::COLOR_ATTACHMENT1, gl::RGBA16I, 0);
        draw_buffers(&[gl::COLOR_ATTACHMENT0, gl::COLOR_ATTACHMENT1]);
        // SAFETY: each colour has four values.
        unsafe {
            glClearBufferuiv(gl::COLOR, 0, [1, 2, 3, 4].as_ptr());
            glClearBufferiv(gl::COLOR, 1, [-1, -2, -3, -4].as_ptr());
            glColorMaskiOES(0, 1, 0, 0, 0);
            glColorMaskiOES(1, 0, 0, 1, 1);
            glClearBufferuiv(gl::COLOR, 0, [u32::MAX - 1; 4].as_ptr());
            glClearBufferiv(gl::COLOR, 1, [-300; 4].as_ptr());
        }
        assert_eq!(read_as::<u32>(0, 0, gl::RGBA_INTEGER, gl::UNSIGNED_INT), [u32::MAX - 1, 2, 3, 4]);
        glReadBuffer(gl::COLOR_ATTACHMENT1);
        assert_eq!(read_as::<i32>(0, 0, gl::RGBA_INTEGER, gl::INT), [-1, -2, -300, -300]);
    });
}

#[test]
fn a_depth_clear_through_another_framebuffer_is_not_lost() {
    gl_test(|| {
        let drawn = color_framebuffer(gl::RGBA8, 0);
        let depth = attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, 0);
        clear(BLACK);
        glEnable(gl::DEPTH_TEST);
        use_color(RED);
        draw_quad_at(-0.5);

        empty_framebuffer();
        glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::DEPTH_ATTACHMENT, gl::RENDERBUFFER, depth);
        glClear(gl::DEPTH_BUFFER_BIT);

        glBindFramebuffer(gl::FRAMEBUFFER, drawn);
        set_color(GREEN);
        draw_quad_at(0.5);
        assert_all_pixels(GREEN);
    });
}
