//! Multisampled renderbuffers, surfaces and textures.

use glesvk_tests::*;

const WHOLE: [i32; 4] = [0, 0, SIZE, SIZE];

/// Covers the lower left half with `color`. The diagonal runs through the centres of pixels.
fn draw_half(color: Rgba) {
    use_color(color);
    attribute(0, &[[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0]]);
    glDrawArrays(gl::TRIANGLES, 0, 3);
}

#[track_caller]
fn assert_smooth_green_over_blue() {
    assert_pixel(8, 8, GREEN);
    assert_pixel(SIZE - 8, SIZE - 8, BLUE);
    assert_pixel(8, SIZE - 9, [0, 128, 128, 255]);
}

fn multisampled_texture_framebuffer(color: Rgba) -> (u32, u32) {
    let name = texture(SIZE, SIZE, &[color; (SIZE * SIZE) as usize]);
    let framebuffer = empty_framebuffer();
    glFramebufferTexture2DMultisampleEXT(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, name, 0, 4);
    (name, framebuffer)
}

#[test]
fn a_renderbuffer_is_read_by_resolving_it_in_place() {
    gl_test(|| {
        let source = color_framebuffer(gl::RGBA8, 4);
        clear(BLUE);
        draw_half(GREEN);
        glCopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 0, 0, 1, 1, 0);
        assert_error(gl::INVALID_OPERATION);
        blit((source, WHOLE), (0, [1, 0, SIZE + 1, SIZE]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_error(gl::INVALID_OPERATION);
        blit((source, WHOLE), (0, WHOLE), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_smooth_green_over_blue();
    });
}

#[test]
fn a_surface_is_read_resolved() {
    Test::new().config(egl::SAMPLES, 4).run(|| {
        clear(BLUE);
        assert_all_pixels(BLUE);
        draw_half(GREEN);
        assert_smooth_green_over_blue();
    });
}

#[test]
fn a_texture_is_resolved_over_what_it_held() {
    gl_test(|| {
        multisampled_texture_framebuffer(BLUE);
        glBindRenderbuffer(gl::RENDERBUFFER, generate(glGenRenderbuffers));
        glRenderbufferStorageMultisampleEXT(gl::RENDERBUFFER, 4, gl::DEPTH_COMPONENT16, SIZE, SIZE);
        let depth = get_integer(gl::RENDERBUFFER_BINDING) as u32;
        glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::DEPTH_ATTACHMENT, gl::RENDERBUFFER, depth);
        glClear(gl::DEPTH_BUFFER_BIT);
        glEnable(gl::DEPTH_TEST);
        draw_half(GREEN);
        draw_half(RED);
        assert_smooth_green_over_blue();

        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        glDisable(gl::DEPTH_TEST);
        use_fragment("uniform sampler2D image;", "texture(image, uv)");
        draw_quad();
        assert_smooth_green_over_blue();
    });
}

#[test]
fn a_texture_keeps_changes_made_between_multisampled_draws() {
    gl_test(|| {
        let (name, multisampled) = multisampled_texture_framebuffer(BLACK);
        clear(BLUE);
        // SAFETY: the data is the one pixel.
        unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, 60, 60, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, RED.as_ptr().cast()) };
        draw_half(WHITE);
        framebuffer(name);
        scissored([61, 60, 1, 1], || clear(YELLOW));
        glBindFramebuffer(gl::FRAMEBUFFER, multisampled);
        draw_half(GREEN);
        assert_eq!(read_pixels(59, 60, 3, 1), [BLUE, RED, YELLOW]);
        assert_pixel(8, 8, GREEN);
    });
}

#[test]
fn a_cleared_texture_neither_loads_nor_stores_its_samples() {
    Test::new().probed().run(|| {
        let (name, _) = multisampled_texture_framebuffer(BLACK);
        probe::reset();
        clear(BLUE);
        draw_half(GREEN);
        framebuffer(name);
        assert_smooth_green_over_blue();
        probe::assert_counts(&[("vkCmdBeginRenderPass", 1), ("resolve", 1), ("load", 0), ("store", 0)]);
    });
}

#[test]
fn a_resolve_may_change_the_order_or_the_encoding_of_four_bytes() {
    crate::debug::debug_test(|| {
        let whole = [0, 0, SIZE, SIZE];
        for (from, to, expected) in [
            (gl::RGBA8, gl::BGRA8_EXT, [255, 55, 0, 255]),
            (gl::BGRA8_EXT, gl::RGBA8, [255, 55, 0, 255]),
            (gl::RGBA8, gl::SRGB8_ALPHA8, [255, 128, 0, 255]),
            (gl::SRGB8_ALPHA8, gl::RGBA8, [255, 55, 0, 255]),
        ] {
            let source = color_framebuffer(from, 4);
            clear([255, 55, 0, 255]);
            blit((source, whole), (color_framebuffer(to, 0), whole), gl::COLOR_BUFFER_BIT, gl::NEAREST);
            crate::debug::assert_forgiven("was resolved to");
            assert_all_pixels(expected);
        }
    });
}
