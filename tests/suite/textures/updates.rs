//! Updates between draws: each draw must see the texture as it was then.

use super::*;

/// Draws the point of the texture at `x` along its bottom row into one quarter of the window.
fn draw_quarter(quarter: i32, x: f32) {
    glViewport(quarter % 2 * SIZE / 2, quarter / 2 * SIZE / 2, SIZE / 2, SIZE / 2);
    glUniform1f(uniform("x"), x);
    draw_quad();
}

fn use_probe() {
    use_fragment("uniform sampler2D image; uniform float x;", "texture(image, vec2(x, 0))");
}

#[test]
fn each_draw_sees_the_updates_before_it_and_none_after() {
    gl_test(|| {
        use_probe();
        for (size, updated) in [(8, 8), (8, 1), (512, 512), (512, 1)] {
            texture(size, size, &vec![WHITE; (size * size) as usize]);
            for (quarter, color) in (0..).zip([RED, GREEN, BLUE]) {
                fill(0, [0, 0, updated, updated], color);
                draw_quarter(quarter, 0.0);
            }
            draw_quarter(3, 0.99);
            assert_quarters([RED, GREEN, BLUE, if updated == size { BLUE } else { WHITE }]);
        }
    });
}

#[test]
fn an_atlas_fills_up_between_draws() {
    gl_test(|| {
        use_probe();
        texture(1024, 1024, &[]);
        for (quarter, (x, color)) in (0..).zip([(0, RED), (9, GREEN), (18, BLUE), (5, YELLOW)]) {
            fill(0, [x, 0, 9, 9], color);
            draw_quarter(quarter, (x as f32 + 4.5) / 1024.0);
        }
        draw_quarter(3, 12.5 / 1024.0);
        assert_quarters([RED, GREEN, BLUE, YELLOW]);
    });
}

#[test]
fn an_upload_after_a_redefinition_does_not_reach_earlier_draws() {
    gl_test(|| {
        use_probe();
        texture(512, 512, &[]);
        for (quarter, color) in (0..).zip([RED, GREEN, BLUE, YELLOW]) {
            define::<u8>(gl::TEXTURE_2D, 0, RGBA8, [512, 512], &[]);
            fill(0, [0, 0, 4, 4], color);
            draw_quarter(quarter, 0.0);
        }
        assert_quarters([RED, GREEN, BLUE, YELLOW]);
    });
}

#[test]
fn an_upload_lands_on_top_of_what_was_drawn() {
    gl_test(|| {
        framebuffer(texture(SIZE, SIZE, &[]));
        use_color(BLUE);
        draw_quad();
        fill(0, [0, 0, SIZE, SIZE / 2], GREEN);
        glViewport(0, 0, SIZE / 2, SIZE / 2);
        set_color(RED);
        draw_quad();
        assert_quarters([RED, GREEN, BLUE, BLUE]);
    });
}

#[test]
fn another_contexts_change_shows_after_binding_again() {
    gl_test(|| {
        let name = texture(1, 1, &[RED]);
        assert_level(0, RED);
        let other = Setup::default().create_shared();
        let redefine = move || {
            other.make_current();
            glBindTexture(gl::TEXTURE_2D, name);
            define_solid(gl::TEXTURE_2D, 0, [2, 2], GREEN);
            glFinish();
            other.release();
        };
        std::thread::spawn(redefine).join().unwrap();
        glBindTexture(gl::TEXTURE_2D, name);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_level_that_one_context_only_reads_is_there_for_another() {
    gl_test(|| {
        // With no base level to follow from, it waits on the CPU.
        let name = bind_new(gl::TEXTURE_2D);
        define_solid(gl::TEXTURE_2D, 2, [4, 4], GREEN);
        glFinish();
        let attach = move || {
            framebuffer(0);
            glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, name, 2);
        };
        attach();
        bind_new(gl::TEXTURE_2D);
        let other = Setup::default().create_shared();
        glCopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 0, 0, 4, 4, 0);
        let read = move || {
            other.make_current();
            attach();
            assert_pixel(1, 1, GREEN);
            other.release();
        };
        std::thread::spawn(read).join().unwrap();
    });
}

#[test]
fn deleting_a_texture_unbinds_it_but_earlier_draws_still_read_it() {
    gl_test(|| {
        use_probe();
        let name = texture(1, 1, &[GREEN]);
        (0..2).for_each(|quarter| draw_quarter(quarter, 0.0));
        delete(glDeleteTextures, name);
        assert_eq!((get_integer(gl::TEXTURE_BINDING_2D), glIsTexture(name)), (0, 0));
        (2..4).for_each(|quarter| draw_quarter(quarter, 0.0));
        assert_quarters([GREEN, GREEN, BLACK, BLACK]);
    });
}
