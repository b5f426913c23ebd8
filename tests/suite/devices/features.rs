//! Missing features, odd limits, and what robustness costs.

use std::ptr::{null, null_mut, without_provenance};

use glesvk_tests::probe::{count, start_counting, start_counting_after};
use glesvk_tests::*;

use super::posing_as;

#[test]
fn a_device_that_is_refused_is_named_with_the_reason() {
    let output = posing_as("vulkan-1.0").unvalidated().run_without_context(|| {
        // SAFETY: the platform takes no native display, and the outputs may be null.
        let started = unsafe {
            let display = eglGetPlatformDisplay(egl::PLATFORM_SURFACELESS_MESA as u32, null_mut(), null());
            eglInitialize(display, null_mut(), null_mut())
        };
        assert_eq!((started, egl_error()), (0, "EGL_NOT_INITIALIZED"));
    });
    if is_parent() {
        assert!(
            output.contains("llvmpipe") && output.contains("Vulkan 1.0") && !output.contains("install"),
            "{output}"
        );
    }
}

#[test]
fn without_independent_blending_there_is_es_2() {
    Test::new().once().env("GLESVK_DISABLE", "independentBlend").run_without_context(|| {
        let mut setup = Setup { context: vec![[egl::CONTEXT_CLIENT_VERSION, 2]], ..Setup::default() };
        setup.config.retain(|[name, _]| *name != egl::RENDERABLE_TYPE);
        setup.config.push([egl::RENDERABLE_TYPE, egl::OPENGL_ES2_BIT]);
        let pbuffer @ Pbuffer { display, config, .. } = setup.create();
        assert!(get_string(gl::VERSION).starts_with("OpenGL ES 2.0"));
        assert!(!has_extension("GL_EXT_draw_buffers"));
        let es3 = attribute_list(&[[egl::CONTEXT_CLIENT_VERSION, 3]]);
        // SAFETY: the list is terminated, and the output is one integer.
        unsafe {
            assert_eq!(
                out(|it| _ = eglGetConfigAttrib(display, config, egl::RENDERABLE_TYPE, it)),
                egl::OPENGL_ES_BIT | egl::OPENGL_ES2_BIT
            );
            assert!(eglCreateContext(display, config, egl::NO_CONTEXT, es3.as_ptr()).is_null());
        }
        assert_eq!(egl_error(), "EGL_BAD_CONFIG");
        use_program(
            "attribute vec4 position; void main() { gl_Position = position; }",
            "void main() { gl_FragColor = vec4(0, 1, 0, 1); }",
        );
        draw_quad();
        assert_all_pixels(GREEN);
        pbuffer.terminate();
    });
}

#[test]
fn the_largest_texture_need_not_be_a_power_of_two() {
    posing_as("texture-size=16383").run(|| {
        assert_eq!(get_integer(gl::MAX_TEXTURE_SIZE), 16383);
        framebuffer(texture(16383, 1, &[GREEN; 16383]));
        assert_pixel(16382, 0, GREEN);
        texture(16384, 1, &[]);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn the_last_vertex_has_a_whole_stride_in_its_buffer() {
    Test::new().once().probed().run(|| {
        use_color(GREEN);
        // Each position ends its vertex, so that the last one's stride reaches past the data.
        let quad =
            [[-1f32, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]].map(|corner| [[0.0; 2], [0.0; 2], [0.0; 2], corner]);
        glEnableVertexAttribArray(0);
        for (source, base) in [(buffer(gl::ARRAY_BUFFER, &quad), null()), (0, quad.as_ptr())] {
            glBindBuffer(gl::ARRAY_BUFFER, source);
            let pointer = if source == 0 { base.wrapping_byte_add(24).cast() } else { without_provenance(24) };
            // SAFETY: the pointer is an offset, or points into `quad`.
            unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 32, pointer) };
            clear(RED);
            start_counting();
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
            start_counting_after(&[("vkCmdDraw", 1), ("vertex past range", 0)]);
            assert_all_pixels(GREEN);
        }
    });
}

#[test]
fn only_robust_contexts_pay_for_bounds_checks() {
    for is_robust in [false, true] {
        let test = Test::new().once().probed().env("PROBE_DRIVER_EXTRAS", "1");
        test.context(egl::CONTEXT_OPENGL_ROBUST_ACCESS, is_robust.into()).run(|| {
            use_color(GREEN);
            draw_quad();
            assert_all_pixels(GREEN);
            assert_eq!((count("robust device"), count("robust pipeline") > 0), (0, is_robust));
        });
    }
}
