//! Parameters of textures and samplers, and what lookups make of them.

use super::*;

#[test]
fn a_swizzle_applies_after_the_formats_own() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        define(gl::TEXTURE_2D, 0, (gl::LUMINANCE_ALPHA, gl::LUMINANCE_ALPHA, gl::UNSIGNED_BYTE), [1, 1], &[50u8, 200]);
        for (channel, source) in (gl::TEXTURE_SWIZZLE_R..).zip([gl::ALPHA, gl::ZERO, gl::ONE, gl::GREEN]) {
            set(gl::TEXTURE_2D, channel, source);
            assert_eq!(parameter(glGetTexParameteriv, gl::TEXTURE_2D, channel), source as i32);
        }
        assert_level(0, [200, 0, 255, 50]);
    });
}

#[test]
fn a_sampler_object_overrides_the_texture_until_it_is_deleted() {
    gl_test(|| {
        texture(2, 1, &[RED, GREEN]);
        let sampler = generate(glGenSamplers);
        glBindSampler(0, sampler);
        show("sampler2D", "texture(image, vec2(1.25, 0))");
        assert_all_pixels(BLACK);
        glSamplerParameteri(sampler, gl::TEXTURE_MIN_FILTER, gl::NEAREST as i32);
        glSamplerParameterf(sampler, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_EDGE as f32);
        draw_quad();
        assert_all_pixels(GREEN);
        delete(glDeleteSamplers, sampler);
        draw_quad();
        assert_all_pixels(RED);
    });
}

#[test]
fn the_lod_range_limits_the_level() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        (0..)
            .zip([RED, GREEN, BLUE])
            .for_each(|(level, color)| define_solid(gl::TEXTURE_2D, level, [4 >> level; 2], color));
        set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR_MIPMAP_LINEAR);
        glTexParameterf(gl::TEXTURE_2D, gl::TEXTURE_MIN_LOD, 0.5);
        glTexParameterf(gl::TEXTURE_2D, gl::TEXTURE_MAX_LOD, 1.0);
        assert_level(0, [128, 128, 0, 255]);
        assert_level(2, GREEN);
    });
}

#[test]
fn a_shadow_lookup_compares_with_the_chosen_function() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        define(
            gl::TEXTURE_2D,
            0,
            (gl::DEPTH_COMPONENT16, gl::DEPTH_COMPONENT, gl::UNSIGNED_SHORT),
            [1, 1],
            &[0x8000u16],
        );
        set(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, gl::COMPARE_REF_TO_TEXTURE);
        set(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::LINEAR);
        for (function, expected) in [(gl::LEQUAL, RED), (gl::GREATER, GREEN)] {
            set(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_FUNC, function);
            show("sampler2DShadow", "vec4(texture(image, vec3(uv, 0.25)), texture(image, vec3(uv, 0.75)), 0, 1)");
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn filtering_an_integer_texture_makes_it_incomplete() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        define(gl::TEXTURE_2D, 0, (gl::RGBA8UI, gl::RGBA_INTEGER, gl::UNSIGNED_BYTE), [1, 1], &[0u8, 1, 0, 1]);
        for (filter, expected) in [(gl::NEAREST, GREEN), (gl::LINEAR, BLACK)] {
            set(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, filter);
            show("usampler2D", "vec4(texture(image, uv))");
            assert_all_pixels(expected);
        }
    });
}

/// GL leaves these undefined, but Vulkan must never be given a view that does not suit the shader.
#[test]
fn a_texture_that_does_not_suit_the_sampler_reads_as_black() {
    gl_test(|| {
        texture(1, 1, &[WHITE]);
        for (sampler, lookup) in [
            ("isampler2D", "vec4(texture(image, uv))"),
            ("sampler2DShadow", "vec4(vec3(texture(image, vec3(0))), 1)"),
            ("usampler3D", "vec4(texture(image, vec3(0)))"),
            ("sampler2DArrayShadow", "vec4(vec3(texture(image, vec4(0))), 1)"),
            ("samplerCubeShadow", "vec4(vec3(texture(image, vec4(1))), 1)"),
        ] {
            clear(RED);
            show(sampler, lookup);
            assert_all_pixels(BLACK);
        }
    });
}

#[test]
fn the_border_colour_has_the_textures_channels() {
    gl_test(|| {
        bind_new(gl::TEXTURE_2D);
        set(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_BORDER_OES);
        if !has_extension("GL_OES_texture_border_clamp") {
            return assert_error(gl::INVALID_ENUM);
        }
        // SAFETY: a colour is four values.
        unsafe { glTexParameterfv(gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR_OES, [0.2, 2.0, 0.0, 0.4].as_ptr()) };
        for (format, expected) in [
            (gl::RGBA, [51, 255, 0, 102]),
            (gl::RGB, [51, 255, 0, 255]),
            (gl::LUMINANCE_ALPHA, [51, 51, 51, 102]),
            (gl::ALPHA, [0, 0, 0, 102]),
        ] {
            define(gl::TEXTURE_2D, 0, (format, format, gl::UNSIGNED_BYTE), [1, 1], &[BLUE]);
            show("sampler2D", "texture(image, vec2(-3, 0))");
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn anisotropy_keeps_detail_across_a_slanted_texture() {
    gl_test(|| {
        texture(64, 64, &[[RED, RED, GREEN, GREEN]; 16 * 64].concat());
        glGenerateMipmap(gl::TEXTURE_2D);
        set(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR_MIPMAP_LINEAR);
        set(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::LINEAR);
        show("sampler2D", "textureGrad(image, vec2(1.0 / 64.0), vec2(1.0 / 64.0, 0), vec2(0, 8.0 / 64.0))");
        assert_all_pixels([128, 128, 0, 255]);
        glTexParameterf(gl::TEXTURE_2D, gl::TEXTURE_MAX_ANISOTROPY_EXT, 16.0);
        if !has_extension("GL_EXT_texture_filter_anisotropic") {
            return assert_error(gl::INVALID_ENUM);
        }
        draw_quad();
        assert!(read_pixel(0, 0)[0] > 180, "the red stripe is blurred: {:?}", read_pixel(0, 0));
    });
}

#[test]
fn an_external_texture_has_one_level_and_clamps() {
    gl_test(|| {
        let target = gl::TEXTURE_EXTERNAL_OES;
        glBindTexture(target, generate(glGenTextures));
        assert_eq!(parameter(glGetTexParameteriv, target, gl::TEXTURE_WRAP_S), gl::CLAMP_TO_EDGE as i32);
        for (name, value, error) in [
            (gl::TEXTURE_WRAP_T, gl::REPEAT, gl::INVALID_ENUM),
            (gl::TEXTURE_MIN_FILTER, gl::LINEAR_MIPMAP_LINEAR, gl::INVALID_ENUM),
            (gl::TEXTURE_BASE_LEVEL, 1, gl::INVALID_OPERATION),
        ] {
            set(target, name, value);
            assert_error(error);
        }
    });
}
