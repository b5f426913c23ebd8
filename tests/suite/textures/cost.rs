//! What uploads ask of the Vulkan driver.

use glesvk_tests::probe::{assert_counts, count, reset};

use super::*;

fn start_counting() {
    glFinish();
    reset();
}

#[test]
fn a_chain_is_allocated_at_most_twice_in_the_usual_orders() {
    let faces = || gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z;
    let by_level = |levels: Vec<i32>| levels.into_iter().flat_map(move |level| faces().map(move |face| (face, level)));
    Test::new().probed().run(|| {
        clear(BLUE);
        let orders: [(Vec<_>, _); 3] = [
            (by_level((0..6).collect()).collect(), 2),
            (by_level((0..6).rev().collect()).collect(), 1),
            (faces().flat_map(|face| (0..6).map(move |level| (face, level))).collect(), 2),
        ];
        for (order, images) in orders {
            bind_new(gl::TEXTURE_CUBE_MAP);
            use_fragment("uniform samplerCube image;", "textureLod(image, vec3(0, 0, -1), 4.0)");
            start_counting();
            for (face, level) in order {
                define_solid(face, level, [32 >> level; 2], if level == 4 { GREEN } else { RED });
            }
            set(gl::TEXTURE_CUBE_MAP, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
            draw_quad();
            assert_all_pixels(GREEN);
            assert!(count("vkCreateImage") <= images, "{} images", count("vkCreateImage"));
        }
    });
}

#[test]
fn filling_an_atlas_neither_ends_the_pass_nor_copies_the_atlas() {
    Test::new().probed().run(|| {
        texture(1024, 1024, &[]);
        show_2d();
        start_counting();
        for glyph in 0..100 {
            fill(0, [glyph % 10 * 13, glyph / 10 * 17, 13, 17], GREEN);
            draw_quad();
        }
        glFinish();
        assert_counts(&[("vkCmdBeginRenderPass", 1), ("vkCreateImage", 0), ("vkCmdDraw", 100)]);
    });
}

#[test]
fn replacing_a_large_texture_does_not_end_the_pass() {
    Test::new().probed().run(|| {
        texture(512, 512, &[]);
        show_2d();
        start_counting();
        for color in [RED, BLUE, GREEN] {
            define_solid(gl::TEXTURE_2D, 0, [512, 512], color);
            draw_quad();
        }
        assert_all_pixels(GREEN);
        assert_counts(&[("vkCmdBeginRenderPass", 1), ("vkCmdCopyImage", 0)]);
    });
}

#[test]
fn pixels_pass_through_a_buffer_without_a_wait() {
    Test::new().probed().run(|| {
        let pixels = buffer(gl::PIXEL_PACK_BUFFER, &[RED; 64]);
        bind_new(gl::TEXTURE_2D);
        start_counting();
        clear(GREEN);
        // SAFETY: with a buffer bound, the pointer is an offset.
        unsafe { glReadPixels(0, 0, 8, 8, gl::RGBA, gl::UNSIGNED_BYTE, std::ptr::null_mut()) };
        glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);
        glBindBuffer(gl::PIXEL_UNPACK_BUFFER, pixels);
        define::<u8>(gl::TEXTURE_2D, 0, RGBA8, [8, 8], &[]);
        assert_counts(&[("vkQueueSubmit", 0)]);
        clear(BLUE);
        assert_level(0, GREEN);
    });
}
