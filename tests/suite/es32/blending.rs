//! Advanced and dual-source blending, and framebuffer fetch.

use glesvk_tests::probe::{assert_counts, start_counting};
use glesvk_tests::*;

use crate::es31::QUAD_STAGE;

fn use_fragment_stage(extension: &str, text: &str) {
    use_stages(310, &[QUAD_STAGE, (gl::FRAGMENT_SHADER, &format!("#extension {extension} : require\n{text}"))]);
}

const DOUBLING: &str = "layout(noncoherent) inout vec4 color; void main() { color *= 2.0; }";

#[test]
fn advanced_equations_need_no_new_program() {
    gl_test(|| {
        let text = "layout(blend_support_multiply, blend_support_difference) out; out vec4 result;
            void main() { result = vec4(0.5, 1, 0, 1); }";
        use_fragment_stage("GL_KHR_blend_equation_advanced", text);
        glEnable(gl::BLEND);
        for (equation, expected) in [(gl::MULTIPLY, [100, 55, 0, 255]), (gl::DIFFERENCE, [72, 200, 90, 255])] {
            clear([200, 55, 90, 255]);
            glBlendEquation(equation);
            glBlendBarrier();
            draw_quad();
            assert_all_pixels(expected);
        }
        color_framebuffer(gl::RGBA8, 0);
        draw_buffers(&[gl::COLOR_ATTACHMENT0, gl::COLOR_ATTACHMENT1]);
        draw_quad();
        assert_error(gl::INVALID_OPERATION);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        glBlendEquation(gl::SCREEN);
        draw_quad();
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_fetch_sees_earlier_draws_of_its_own_pass() {
    Test::new().probed().run(|| {
        use_fragment_stage("GL_EXT_shader_framebuffer_fetch_non_coherent", DOUBLING);
        attribute(0, &QUAD);
        start_counting();
        clear([10, 20, 0, 30]);
        for _ in 0..3 {
            glFramebufferFetchBarrierEXT();
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        }
        glFinish();
        assert_counts(&[("vkCmdBeginRenderPass", 1)]);
        assert_all_pixels([80, 160, 0, 240]);
    });
}

#[test]
fn a_target_without_alpha_is_fetched_as_opaque() {
    gl_test(|| {
        color_framebuffer(gl::RGB8, 0);
        clear(TRANSPARENT);
        let text = "layout(noncoherent) inout vec4 color; void main() { color = vec4(0, color.a, 0, 0); }";
        use_fragment_stage("GL_EXT_shader_framebuffer_fetch_non_coherent", text);
        glFramebufferFetchBarrierEXT();
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_coherent_fetch_needs_no_barrier() {
    Test::new().once().run(|| {
        use_fragment_stage("GL_EXT_shader_framebuffer_fetch", &DOUBLING.replace("layout(noncoherent)", ""));
        clear([10, 20, 0, 30]);
        attribute(0, &QUAD);
        glDrawArraysInstanced(gl::TRIANGLE_STRIP, 0, 4, 3);
        assert_all_pixels([80, 160, 0, 240]);
    });
    Test::new().once().env("GLESVK_DISABLE", "all").run(|| {
        assert!(
            !has_extension("GL_EXT_shader_framebuffer_fetch")
                && !has_extension("GL_KHR_blend_equation_advanced_coherent")
        );
    });
}

#[test]
fn a_second_output_is_a_blend_factor() {
    gl_test(|| {
        let text = "layout(location = 0, index = 0) out vec4 first; layout(location = 0, index = 1) out vec4 second;
            void main() { first = vec4(0, 0, 0, 1); second = vec4(0, 1, 0.5, 0); }";
        use_fragment_stage("GL_EXT_blend_func_extended", text);
        clear(WHITE);
        glEnable(gl::BLEND);
        glBlendFunc(gl::ONE, gl::SRC1_COLOR_EXT);
        draw_quad();
        assert_all_pixels([0, 255, 128, 255]);
    });
}
