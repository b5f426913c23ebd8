//! Image load and store.

use glesvk_tests::*;

use super::{STORAGE, dispatch, use_expression};

fn use_filler(format: &str, ty: &str, value: &str) {
    let declaration = format!("layout({format}, binding = 0) writeonly uniform highp {ty} target;");
    use_compute(
        1,
        &format!("{declaration} void main() {{ imageStore(target, ivec2(gl_GlobalInvocationID.xy), {value}); }}"),
    );
}

#[test]
fn a_stored_texel_is_sampled_and_the_rest_stay_zero() {
    gl_test(|| {
        glBindImageTexture(0, texture_storage(gl::RGBA8, 2, 1), 0, 0, 0, gl::WRITE_ONLY, gl::RGBA8);
        use_filler("rgba8", "image2D", "vec4(0, 1, 0, 1)");
        dispatch(1);
        use_fragment("uniform sampler2D image;", "texture(image, uv)");
        draw_quad();
        assert_rect(0, 0, SIZE / 2, SIZE, GREEN);
        assert_rect(SIZE / 2, 0, SIZE / 2, SIZE, TRANSPARENT);
    });
}

#[test]
fn a_texture_that_was_drawn_to_is_stored_to_in_another_format() {
    gl_test(|| {
        let name = texture_storage(gl::RGBA8, 2, 1);
        framebuffer(name);
        clear(RED);
        glBindImageTexture(0, name, 0, 0, 0, gl::WRITE_ONLY, gl::R32UI);
        use_filler("r32ui", "uimage2D", "uvec4(0xFFFF0000u)");
        dispatch(1);
        assert_eq!(read_pixels(0, 0, 2, 1), [BLUE, RED]);
    });
}

#[test]
fn one_layer_binds_as_a_2d_image() {
    gl_test(|| {
        use_filler("rgba8", "image2D", "vec4(0, 1, 0, 1)");
        for target in [gl::TEXTURE_2D_ARRAY, gl::TEXTURE_3D] {
            let name = unfiltered_texture(target);
            glTexStorage3D(target, 1, gl::RGBA8, 1, 1, 3);
            glBindImageTexture(0, name, 0, 0, 1, gl::WRITE_ONLY, gl::RGBA8);
            dispatch(1);
            empty_framebuffer();
            let read_layer = |layer| {
                glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, name, 0, layer);
                read_pixel(0, 0)
            };
            assert_eq!([0, 1, 2].map(read_layer), [TRANSPARENT, GREEN, TRANSPARENT]);
        }
    });
}

#[test]
fn an_empty_unit_ignores_stores_and_loads_zeros() {
    gl_test(|| {
        use_filler("rgba8", "image2D", "vec4(1)");
        dispatch(1);
        use_expression(
            310,
            "layout(rgba8) readonly uniform highp image2D image;",
            "vec4(imageLoad(image, ivec2(0)).rgb, 1)",
        );
        draw_quad();
        assert_all_pixels(BLACK);
        glBindImageTexture(0, texture(1, 1, &[RED]), 0, 0, 0, gl::READ_ONLY, gl::RGBA8);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn atomics_work_on_integer_and_float_images() {
    gl_test(|| {
        glBindImageTexture(0, texture_storage(gl::R32UI, 1, 1), 0, 0, 0, gl::READ_WRITE, gl::R32UI);
        glBindImageTexture(1, texture_storage(gl::R32F, 1, 1), 0, 0, 0, gl::READ_WRITE, gl::R32F);
        indexed_buffer(STORAGE, 0, &[0f32; 2]);
        let text = "#extension GL_OES_shader_image_atomic : require
            layout(r32ui, binding = 0) uniform highp uimage2D sum;
            layout(r32f, binding = 1) uniform highp image2D last;
            layout(std430) buffer Before { float before[2]; };
            void main() {
                before[0] = float(imageAtomicAdd(sum, ivec2(0), 3u));
                before[1] = imageAtomicExchange(last, ivec2(0), 0.5);
            }";
        use_compute(1, text);
        (0..3).for_each(|_| dispatch(1));
        assert_eq!(contents::<f32>(STORAGE), [6.0, 0.5]);
    });
}

#[test]
fn a_framebuffer_without_attachments_shades_its_default_size() {
    gl_test(|| {
        empty_framebuffer();
        assert_eq!(glCheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
        glFramebufferParameteri(gl::FRAMEBUFFER, gl::FRAMEBUFFER_DEFAULT_WIDTH, 5);
        glFramebufferParameteri(gl::FRAMEBUFFER, gl::FRAMEBUFFER_DEFAULT_HEIGHT, 3);
        indexed_buffer(STORAGE, 0, &[0u32]);
        use_expression(310, "buffer Count { uint count; };", "vec4(atomicAdd(count, 1u))");
        draw_quad();
        glMemoryBarrier(gl::BUFFER_UPDATE_BARRIER_BIT);
        assert_eq!(contents::<u32>(STORAGE), [15]);
    });
}
