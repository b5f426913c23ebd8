//! What common frames make a tiled GPU load, store and wait for.

use glesvk_tests::probe::{count, start_counting, start_counting_after};
use glesvk_tests::*;

const PASSES: &str = "vkCmdBeginRenderPass";

fn tiler() -> Test {
    Test::new().once().probed().env("PROBE_DRIVER_MEMORY", "phone").env("PROBE_DRIVER_EXTRAS", "1")
}

fn use_image() -> u32 {
    use_fragment("uniform sampler2D image;", "texture(image, uv)")
}

#[test]
fn a_flush_that_nothing_could_see_keeps_the_pass_open() {
    tiler().run(|| {
        let samples = color_framebuffer(gl::RGBA8, 4);
        use_color(GREEN);
        start_counting();
        clear(RED);
        for _ in 0..3 {
            draw_quad();
            glFlush();
        }
        start_counting_after(&[(PASSES, 1), ("load", 0)]);
        let whole = [0, 0, SIZE, SIZE];
        blit((samples, whole), (0, whole), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_clear_waits_for_its_targets_next_pass() {
    tiler().run(|| {
        let (image, offscreen) = (texture(SIZE, SIZE, &[]), generate(glGenFramebuffers));
        glBindFramebuffer(gl::FRAMEBUFFER, offscreen);
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, image, 0);
        let programs = [use_color(GREEN), use_image()];
        start_counting();
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        clear(BLUE);
        glBindFramebuffer(gl::FRAMEBUFFER, offscreen);
        glUseProgram(programs[0]);
        draw_quad();
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        glUseProgram(programs[1]);
        scissored([0, 0, 8, 8], draw_quad);
        start_counting_after(&[(PASSES, 2), ("load", 0), ("vkCmdClearColorImage", 0)]);
        assert_pixel(4, 4, GREEN);
        assert_pixel(20, 20, BLUE);
    });
}

#[test]
fn depth_that_is_only_read_is_sampled_in_place() {
    tiler().run(|| {
        framebuffer(texture(SIZE, SIZE, &[]));
        let depth = generate(glGenTextures);
        glBindTexture(gl::TEXTURE_2D, depth);
        glTexStorage2D(gl::TEXTURE_2D, 1, gl::DEPTH_COMPONENT32F, SIZE, SIZE);
        for filter in [gl::TEXTURE_MIN_FILTER, gl::TEXTURE_MAG_FILTER] {
            glTexParameteri(gl::TEXTURE_2D, filter, gl::NEAREST as i32);
        }
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::DEPTH_ATTACHMENT, gl::TEXTURE_2D, depth, 0);
        let [opaque, particles] = [use_color(BLUE), use_image()];
        glEnable(gl::DEPTH_TEST);
        start_counting();
        for (z, red) in [(0.0, 128), (0.5, 191)] {
            glDepthMask(1);
            clear(BLACK);
            glUseProgram(opaque);
            draw_quad_at(z);
            glDepthMask(0);
            glUseProgram(particles);
            draw_quad_at(-0.5);
            start_counting_after(&[(PASSES, 2), ("vkCreateImage", 0), ("vkCmdCopyImage", 0)]);
            assert_all_pixels([red, 0, 0, 255]);
            start_counting();
        }
    });
}

#[test]
fn invalidated_depth_stays_dropped_while_draws_leave_it_alone() {
    tiler().run(|| {
        use_color(BLUE);
        start_counting();
        clear(RED);
        glEnable(gl::DEPTH_TEST);
        draw_quad();
        invalidate_framebuffer(&[gl::DEPTH, gl::STENCIL]);
        glDisable(gl::DEPTH_TEST);
        set_color(GREEN);
        draw_quad();
        start_counting_after(&[(PASSES, 1), ("store", 1)]);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn an_attachment_that_a_pass_never_touches_is_neither_loaded_nor_stored() {
    tiler().run(|| {
        use_color(BLUE);
        glClearDepthf(0.25);
        clear(RED);
        start_counting();
        draw_quad();
        start_counting_after(&[(PASSES, 1), ("load", 1), ("store", 1)]);
        paint_where_deeper(0.2, GREEN);
        paint_where_deeper(0.3, RED);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn the_render_area_is_what_was_drawn() {
    tiler().run(|| {
        use_color(GREEN);
        clear(RED);
        start_counting();
        scissored([8, 8, 4, 4], draw_quad);
        scissored([14, 10, 4, 8], draw_quad);
        start_counting_after(&[(PASSES, 1), ("rendered pixels", 10 * 10)]);
        assert_rect(8, 8, 4, 4, GREEN);
        assert_rect(14, 10, 4, 8, GREEN);
        assert_rect(12, 0, 2, SIZE, RED);
    });
}

#[test]
fn implicit_samples_are_transient_and_never_stored() {
    tiler().run(|| {
        use_color(GREEN);
        let (image, target, depth) = (texture(SIZE, SIZE, &[]), empty_framebuffer(), generate(glGenRenderbuffers));
        start_counting();
        glFramebufferTexture2DMultisampleEXT(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, image, 0, 4);
        glBindRenderbuffer(gl::RENDERBUFFER, depth);
        glRenderbufferStorageMultisampleEXT(gl::RENDERBUFFER, 4, gl::DEPTH_COMPONENT16, SIZE, SIZE);
        glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::DEPTH_ATTACHMENT, gl::RENDERBUFFER, depth);
        glEnable(gl::DEPTH_TEST);
        clear(RED);
        draw_quad();
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        assert!(count("lazy memory") > 0);
        start_counting_after(&[("transient image", 2), (PASSES, 1), ("resolve", 1), ("load", 0), ("store", 0)]);
        glBindFramebuffer(gl::FRAMEBUFFER, target);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn updates_share_a_barrier_and_let_passes_overlap() {
    tiler().run(|| {
        let offscreen = framebuffer(texture(SIZE, SIZE, &[]));
        use_image();
        texture(4, 1, &[RED; 4]);
        let mut vertices = vec![[0.0; 2]; 1 << 16];
        vertices[..4].copy_from_slice(&QUAD);
        attribute(0, &vertices);
        let frame = |glyphs: i32| {
            glBindFramebuffer(gl::FRAMEBUFFER, offscreen);
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
            glBindFramebuffer(gl::FRAMEBUFFER, 0);
            sub_data(gl::ARRAY_BUFFER, 0, &QUAD);
            for x in 0..glyphs {
                // SAFETY: the data is one texel.
                unsafe {
                    glTexSubImage2D(gl::TEXTURE_2D, 0, x, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, GREEN.as_ptr().cast())
                };
            }
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
            glFinish();
            let barriers = count("barrier");
            start_counting_after(&[("fragments before vertices", 0)]);
            barriers
        };
        start_counting();
        frame(1);
        assert_eq!(frame(4), frame(1));
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_loaders_allocations_do_not_split_the_renderers_pass() {
    tiler().run(|| {
        use_color(GREEN);
        let loader = Setup::default().create_shared();
        start_counting();
        clear(RED);
        draw_quad();
        let load = move || {
            loader.make_current();
            for _ in 0..40 {
                delete(glDeleteTextures, texture(2048, 2048, &[]));
            }
            loader.release();
        };
        std::thread::spawn(load).join().unwrap();
        draw_quad();
        start_counting_after(&[(PASSES, 1)]);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn statistics_count_the_traffic_and_say_why_a_pass_was_split() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("stats.json");
    tiler().config(egl::DEPTH_SIZE, 0).config(egl::STENCIL_SIZE, 0).env("GLESVK_STATS", &path).run(|| {
        use_color(GREEN);
        clear(RED);
        assert_pixel(0, 0, RED);
        draw_quad();
        eglSwapBuffers(eglGetCurrentDisplay(), eglGetCurrentSurface(egl::DRAW));
        clear(GREEN);
        assert_pixel(0, 0, GREEN);
    });
    if is_parent() {
        let report: String = std::fs::read_to_string(path).unwrap().split_whitespace().collect();
        let target = SIZE * SIZE * 4;
        let expected =
            format!(r#""split_passes":{{"read_back":1}},"bytes_loaded":{target},"bytes_stored":{}"#, 3 * target);
        assert!(report.contains(&expected), "{report}");
    }
}
