//! Clipping, depth, sample shading, and the further kinds of draw.

use glesvk_tests::*;

use super::{GREEN_STAGE, es32_test};
use crate::es31::use_expression;

#[test]
fn a_clip_distance_counts_only_while_it_is_enabled() {
    gl_test(|| {
        let vertex = "#extension GL_EXT_clip_cull_distance : require
            in vec4 position; out highp float gl_ClipDistance[2];
            void main() { gl_Position = position; gl_ClipDistance[0] = position.y; gl_ClipDistance[1] = position.x; }";
        use_stages(300, &[(gl::VERTEX_SHADER, vertex), GREEN_STAGE]);
        clear(RED);
        glEnable(gl::CLIP_DISTANCE1_EXT);
        draw_quad();
        assert_rect(0, 0, SIZE / 2, SIZE, RED);
        assert_rect(SIZE / 2, 0, SIZE / 2, SIZE, GREEN);
    });
}

#[test]
fn clip_control_turns_y_and_keeps_z() {
    es32_test(|| {
        glClipControlEXT(gl::UPPER_LEFT_EXT, gl::ZERO_TO_ONE_EXT);
        glEnable(gl::CULL_FACE);
        use_fragment("", "vec4(uv.y > 0.5, gl_FragCoord.z, 0, 1)");
        draw_quad_at(0.25);
        assert_pixel(0, 0, [255, 64, 0, 255]);
        assert_pixel(0, SIZE - 1, [0, 64, 0, 255]);
    });
}

#[test]
fn depth_clamp_draws_what_is_beyond_the_far_plane() {
    gl_test(|| {
        clear(RED);
        use_color(GREEN);
        draw_quad_at(2.0);
        assert_all_pixels(RED);
        glEnable(gl::DEPTH_CLAMP_EXT);
        draw_quad_at(2.0);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_polygon_offset_stops_at_its_clamp() {
    gl_test(|| {
        clear(RED);
        use_color(RED);
        [gl::DEPTH_TEST, gl::POLYGON_OFFSET_FILL].into_iter().for_each(glEnable);
        glPolygonOffsetClampEXT(0.0, 1e8, 0.1);
        draw_quad();
        glDisable(gl::POLYGON_OFFSET_FILL);
        paint_where_deeper(0.58, GREEN);
        paint_where_deeper(0.62, BLUE);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_shader_that_reads_its_sample_runs_for_each() {
    es32_test(|| {
        let target = color_framebuffer(gl::RGBA8, 4);
        use_expression(320, "", "vec4(gl_SampleID == 0, gl_NumSamples == 4, gl_SampleID != 0, 1)");
        draw_quad();
        blit((target, [0, 0, SIZE, SIZE]), (0, [0, 0, SIZE, SIZE]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_all_pixels([64, 255, 191, 255]);
    });
}

#[test]
fn sample_shading_interpolates_at_each_sample() {
    es32_test(|| {
        let target = color_framebuffer(gl::RGBA8, 4);
        glEnable(gl::SAMPLE_SHADING);
        glMinSampleShading(1.0);
        use_fragment("", &format!("vec4(fract(uv.x * {SIZE}.0) < 0.25, 0, 0, 1)"));
        draw_quad();
        blit((target, [0, 0, SIZE, SIZE]), (0, [0, 0, SIZE, SIZE]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        assert_all_pixels([64, 0, 0, 255]);
    });
}

#[test]
fn a_base_instance_moves_the_attributes_and_not_the_instance_id() {
    gl_test(|| {
        let vertex = "in vec4 position; layout(location = 1) in vec4 tint; out vec4 shade;
            void main() { gl_Position = position; shade = tint + float(gl_InstanceID); }";
        let fragment = "in vec4 shade; out vec4 result; void main() { result = shade; }";
        use_stages(300, &[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]);
        attribute(0, &QUAD);
        attribute(1, &[RED, BLUE, GREEN].map(to_floats));
        for divisor in [1, 2] {
            clear(BLACK);
            glVertexAttribDivisor(1, divisor);
            glDrawArraysInstancedBaseInstanceEXT(gl::TRIANGLE_STRIP, 0, 4, 1, 2);
            assert_all_pixels(GREEN);
        }
    });
}

#[test]
fn one_call_makes_several_draws() {
    gl_test(|| {
        use_color(GREEN);
        attribute(0, &QUAD);
        // SAFETY: both arrays have two elements.
        unsafe { glMultiDrawArraysEXT(gl::TRIANGLES, [0, 1].as_ptr(), [3, 3].as_ptr(), 2) };
        assert_all_pixels(GREEN);
    });
}
