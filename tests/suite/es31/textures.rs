//! Multisample and stencil textures, and gathering.

use glesvk_tests::*;

use super::use_expression;

#[test]
fn a_sample_mask_picks_the_samples_that_a_shader_then_fetches() {
    gl_test(|| {
        const TARGET: u32 = gl::TEXTURE_2D_MULTISAMPLE;
        let name = generate(glGenTextures);
        glBindTexture(TARGET, name);
        glTexStorage2DMultisample(TARGET, 4, gl::RGBA8, SIZE, SIZE, 1);
        // SAFETY: the parameter is one integer.
        assert_eq!(out(|it| unsafe { glGetTexLevelParameteriv(TARGET, 0, gl::TEXTURE_SAMPLES, it) }), 4);
        empty_framebuffer();
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, TARGET, name, 0);
        glEnable(gl::SAMPLE_MASK);
        glSampleMaski(0, 0b1010);
        use_color(WHITE);
        draw_quad();
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        let samples = [0, 1, 2, 3].map(|sample| format!("texelFetch(image, ivec2(3), {sample}).r")).join(", ");
        use_expression(310, "uniform highp sampler2DMS image;", &format!("vec4({samples})"));
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_depth_stencil_texture_can_read_as_its_stencil() {
    gl_test(|| {
        empty_framebuffer();
        let name = texture_storage(gl::DEPTH24_STENCIL8, 4, 4);
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::DEPTH_STENCIL_ATTACHMENT, gl::TEXTURE_2D, name, 0);
        glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.5, 77);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        glTexParameteri(gl::TEXTURE_2D, gl::DEPTH_STENCIL_TEXTURE_MODE, gl::STENCIL_INDEX as i32);
        use_expression(310, "uniform highp usampler2D image;", "vec4(vec3(texture(image, uv)) / 255.0, 1)");
        draw_quad();
        assert_all_pixels([77, 0, 0, 255]);
    });
}

#[test]
fn a_gather_gives_one_channel_of_four_texels() {
    gl_test(|| {
        texture(2, 2, &[10, 20, 30, 40].map(|green| [0, green, 0, 0]));
        use_expression(310, "uniform highp sampler2D image;", "textureGather(image, vec2(0.5), 1)");
        draw_quad();
        assert_all_pixels([30, 40, 20, 10]);
    });
}

#[test]
fn a_level_that_an_immutable_texture_lacks_cannot_be_attached() {
    Test::new().once().run(|| {
        empty_framebuffer();
        glFramebufferTexture2D(
            gl::FRAMEBUFFER,
            gl::COLOR_ATTACHMENT0,
            gl::TEXTURE_2D,
            texture_storage(gl::RGBA8, 4, 4),
            1,
        );
        assert_error(gl::INVALID_VALUE);
    });
}
