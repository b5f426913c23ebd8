//! Levels: the order they are defined in, completeness, immutable storage and generated mipmaps.

use super::*;

const COLORS: [Rgba; 4] = [RED, GREEN, BLUE, YELLOW];

fn bind_mipmapped(target: GLenum) -> GLuint {
    let name = bind_new(target);
    set(target, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
    name
}

fn define_chain(order: [usize; 4]) {
    for level in order {
        define_solid(gl::TEXTURE_2D, level as i32, [11 >> level, (3 >> level).max(1)], COLORS[level]);
    }
}

#[track_caller]
fn assert_chain() {
    (0..).zip(COLORS).for_each(|(level, color)| assert_level(level, color));
}

#[test]
fn levels_may_come_in_any_order() {
    gl_test(|| {
        for order in [[0, 1, 2, 3], [3, 2, 1, 0], [2, 0, 3, 1]] {
            bind_new(gl::TEXTURE_2D);
            define_chain(order);
            set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
            assert_chain();
        }
    });
}

#[test]
fn redefining_one_level_keeps_the_others() {
    gl_test(|| {
        bind_mipmapped(gl::TEXTURE_2D);
        define_chain([0, 1, 2, 3]);
        for (level, size) in [(0, [11, 3]), (2, [2, 1])] {
            define_solid(gl::TEXTURE_2D, level, [64, 64], WHITE);
            assert_level(1, BLACK);
            define_solid(gl::TEXTURE_2D, level, size, COLORS[level as usize]);
            assert_chain();
        }
    });
}

#[test]
fn base_and_max_level_choose_among_levels_that_disagree() {
    gl_test(|| {
        bind_mipmapped(gl::TEXTURE_2D);
        define_solid(gl::TEXTURE_2D, 0, [1, 1], RED);
        define_solid(gl::TEXTURE_2D, 2, [8, 8], WHITE);
        define_solid(gl::TEXTURE_2D, 3, [4, 4], BLUE);
        fill(2, [0, 0, 8, 8], GREEN);
        assert_level(0, RED);
        set(gl::TEXTURE_2D, gl::TEXTURE_BASE_LEVEL, 2);
        assert_level(0, BLACK);
        set(gl::TEXTURE_2D, gl::TEXTURE_MAX_LEVEL, 3);
        assert_level(0, GREEN);
        assert_level(5, BLUE);
        set(gl::TEXTURE_2D, gl::TEXTURE_BASE_LEVEL, 0);
        assert_level(0, RED);
    });
}

#[test]
fn a_cube_map_is_black_until_it_has_six_faces() {
    gl_test(|| {
        bind_new(gl::TEXTURE_CUBE_MAP);
        for face in 0..6 {
            show("samplerCube", "texture(image, vec3(0, -1, 0))");
            assert_all_pixels(BLACK);
            define_solid(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, [4, 4], if face == 3 { GREEN } else { RED });
        }
        set(gl::TEXTURE_CUBE_MAP, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
        glGenerateMipmap(gl::TEXTURE_CUBE_MAP);
        show("samplerCube", "textureLod(image, vec3(0, -1, 0), 2.0)");
        assert_all_pixels(GREEN);
    });
}

#[test]
fn immutable_storage_clamps_its_level_range_and_cannot_be_redefined() {
    gl_test(|| {
        bind_mipmapped(gl::TEXTURE_2D);
        glTexStorage2D(gl::TEXTURE_2D, 2, gl::RGBA8, 8, 8);
        fill(1, [0, 0, 4, 4], GREEN);
        define_solid(gl::TEXTURE_2D, 1, [4, 4], RED);
        assert_error(gl::INVALID_OPERATION);
        assert_eq!(parameter(glGetTexParameteriv, gl::TEXTURE_2D, gl::TEXTURE_IMMUTABLE_LEVELS), 2);
        set(gl::TEXTURE_2D, gl::TEXTURE_BASE_LEVEL, 9);
        assert_level(0, GREEN);
    });
}

#[test]
fn sizes_of_later_levels_are_known_without_a_mipmap_filter() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        glTexStorage2D(gl::TEXTURE_2D, 3, gl::RGBA8, 100, 30);
        fill(0, [0, 0, 100, 30], BLUE);
        show("sampler2D", "vec4(textureSize(image, 2), 0, 0) / 255.0 + textureLod(image, uv, 2.0)");
        assert_eq!(read_pixel(0, 0), [25, 7, 255, 255]);
    });
}

#[test]
fn generated_mipmaps_average_the_base_level() {
    gl_test(|| {
        bind_mipmapped(gl::TEXTURE_2D);
        glPixelStorei(gl::UNPACK_ALIGNMENT, 1);
        define(gl::TEXTURE_2D, 0, (gl::LUMINANCE, gl::LUMINANCE, gl::UNSIGNED_BYTE), [2, 2], &[0u8, 40, 80, 200]);
        glGenerateMipmap(gl::TEXTURE_2D);
        assert_level(1, [80, 80, 80, 255]);

        bind_mipmapped(gl::TEXTURE_3D);
        let (slices, (internal, format, kind)) = ([RED, GREEN], RGBA8);
        // SAFETY: the image is exactly `slices`.
        unsafe { glTexImage3D(gl::TEXTURE_3D, 0, internal as i32, 1, 1, 2, 0, format, kind, slices.as_ptr().cast()) };
        glGenerateMipmap(gl::TEXTURE_3D);
        show("sampler3D", "textureLod(image, vec3(0), 1.0)");
        assert_all_pixels([128, 128, 0, 255]);
    });
}

#[test]
fn an_attached_level_is_still_drawn_to_after_mipmaps_move_it() {
    gl_test(|| {
        let target = framebuffer(texture(4, 4, &[]));
        clear(RED);
        glGenerateMipmap(gl::TEXTURE_2D);
        clear(GREEN);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        delete(glDeleteFramebuffers, target);
        set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST);
        assert_level(0, GREEN);
        assert_level(2, RED);
    });
}

#[test]
fn one_level_can_be_drawn_from_another() {
    gl_test(|| {
        let name = bind_new(gl::TEXTURE_2D);
        glTexStorage2D(gl::TEXTURE_2D, 2, gl::RGBA8, 2, 2);
        fill(0, [0, 0, 2, 2], BLUE);
        show("sampler2D", "texture(image, uv).gbra");
        framebuffer(name);
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, name, 1);
        draw_quad();
        assert_pixel(0, 0, GREEN);
    });
}

#[test]
fn new_storage_is_zero_in_a_robust_context() {
    Test::new().context(egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1).run(|| {
        for immutable in [false, true] {
            let earlier = texture(64, 64, &[WHITE; 64 * 64]);
            glFinish();
            delete(glDeleteTextures, earlier);
            glFinish();
            bind_new(gl::TEXTURE_2D);
            if immutable {
                glTexStorage2D(gl::TEXTURE_2D, 1, gl::RGBA8, 64, 64);
            } else {
                define::<u8>(gl::TEXTURE_2D, 0, RGBA8, [64, 64], &[]);
            }
            assert_level(0, TRANSPARENT);
        }
    });
}
