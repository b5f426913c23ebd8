//! Geometry shaders, layers and views.

use std::ptr::null;

use glesvk_tests::*;

use super::{GREEN_STAGE, IDLE_STAGE, es32_test, layers, read_layer};
use crate::es31::QUAD_STAGE;

const COVER: &str = "void cover(int layer) {
    for (int corner = 0; corner < 4; corner++) {
        gl_Position = vec4(vec2(corner & 1, corner >> 1) * 2.0 - 1.0, 0, 1);
        gl_Layer = layer;
        EmitVertex();
    }
    EndPrimitive();
}";

fn use_covering(input: &str, layer: &str) {
    let text = format!(
        "layout({input}) in; layout(triangle_strip, max_vertices = 4) out; {COVER} void main() {{ cover({layer}); }}"
    );
    use_stages(320, &[IDLE_STAGE, (gl::GEOMETRY_SHADER, &text), GREEN_STAGE]);
}

#[test]
fn each_invocation_draws_to_its_own_layer() {
    es32_test(|| {
        let name = layers(4);
        empty_framebuffer();
        glFramebufferTexture(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, name, 0);
        clear(RED);
        use_covering("points, invocations = 2", "1 + 2 * gl_InvocationID");
        glDrawArrays(gl::POINTS, 0, 1);
        assert_eq!([0, 1, 2, 3].map(|layer| read_layer(name, layer)), [RED, GREEN, RED, GREEN]);
    });
}

#[test]
fn a_mode_must_suit_the_geometry_shader() {
    es32_test(|| {
        use_covering("lines_adjacency", "0");
        glDrawArrays(gl::LINES, 0, 4);
        assert_error(gl::INVALID_OPERATION);
        glDrawArrays(gl::LINE_STRIP_ADJACENCY, 0, 4);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn lines_reach_the_programs_own_geometry_shader_where_they_are_emulated() {
    Test::new().once().env("GLESVK_DISABLE", "VK_EXT_line_rasterization").run(|| {
        use_covering("lines", "0");
        glDrawArrays(gl::LINES, 0, 2);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn what_a_geometry_shader_emits_is_captured_and_counted() {
    es32_test(|| {
        const TARGET: u32 = gl::TRANSFORM_FEEDBACK_BUFFER;
        let vertex = with_version(320, "out Data { flat int id; }; void main() { id = gl_VertexID; }");
        let geometry = "layout(points) in; layout(points, max_vertices = 3) out; in Data { flat int id; } data[];
            flat out int value; void main() { for (int copy = 0; copy < data[0].id; copy++) { value = data[0].id; EmitVertex(); } }";
        let (geometry, fragment) = (with_version(320, geometry), with_version(320, GREEN_STAGE.1));
        let stages =
            [(gl::VERTEX_SHADER, &vertex[..]), (gl::GEOMETRY_SHADER, &geometry), (gl::FRAGMENT_SHADER, &fragment)];
        // SAFETY: there is one C string.
        let capture =
            |program| unsafe { glTransformFeedbackVaryings(program, 1, &c"value".as_ptr(), gl::SEPARATE_ATTRIBS) };
        glUseProgram(try_stages(&stages, capture).unwrap());
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[2u16, 0, 1]);
        indexed_buffer(TARGET, 0, &[-1; 5]);
        let targets = [gl::PRIMITIVES_GENERATED, gl::TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN];
        let queries = targets.map(|target| {
            let query = generate(glGenQueries);
            glBeginQuery(target, query);
            query
        });
        glBeginTransformFeedback(gl::POINTS);
        // SAFETY: the pointer is an offset.
        unsafe { glDrawElements(gl::POINTS, 3, gl::UNSIGNED_SHORT, null()) };
        glFinish();
        glDrawArrays(gl::POINTS, 3, 1);
        glEndTransformFeedback();
        targets.into_iter().for_each(glEndQuery);
        assert_eq!(contents::<i32>(TARGET), [2, 2, 1, 3, 3]);
        assert_eq!(queries.map(|query| parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT)), [6, 5]);
    });
}

#[test]
fn each_view_has_its_own_layer_and_number() {
    gl_test(|| {
        let name = layers(3);
        empty_framebuffer();
        glFramebufferTextureMultiviewOVR(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, name, 0, 1, 2);
        use_color(RED);
        draw_quad();
        assert_error(gl::INVALID_OPERATION);
        let extension = "#extension GL_OVR_multiview2 : require\n";
        let vertex = format!("{extension}layout(num_views = 2) in; {}", QUAD_STAGE.1);
        let fragment = format!("{extension}out vec4 result; void main() {{ result = vec4(gl_ViewID_OVR, 1, 0, 1); }}");
        use_stages(300, &[(gl::VERTEX_SHADER, &vertex), (gl::FRAGMENT_SHADER, &fragment)]);
        draw_quad();
        assert_eq!([0, 1, 2].map(|layer| read_layer(name, layer)), [TRANSPARENT, GREEN, YELLOW]);
    });
}
