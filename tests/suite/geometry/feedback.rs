//! Transform feedback.

use super::*;

const TARGET: u32 = gl::TRANSFORM_FEEDBACK_BUFFER;

/// The usual devices capture by the extension or by stores in the vertex shader. A Mali has neither.
fn feedback_test(body: impl Fn()) {
    gl_test(&body);
    Test::new().once().env("GLESVK_DISABLE", "VK_EXT_transform_feedback,vertexPipelineStoresAndAtomics").run(&body);
}

/// Captures `id`, which tells vertices and instances apart, and then `doubled`, twice attribute 0.
fn use_capturing(mode: u32) {
    let vertex = "#version 300 es
        in vec2 position; flat out int id; out vec2 doubled;
        void main() { id = gl_InstanceID * 100 + gl_VertexID; doubled = position * 2.0; gl_Position = vec4(position, 0, 1); }";
    let fragment = "#version 300 es
        flat in highp int id; out lowp vec4 result;
        void main() { result = vec4(0, id == 2, 0, 1); }";
    let names = [c"id".as_ptr(), c"doubled".as_ptr()];
    // SAFETY: there are two C strings.
    let name_varyings = |program| unsafe { glTransformFeedbackVaryings(program, 2, names.as_ptr(), mode) };
    glUseProgram(try_program(vertex, fragment, name_varyings).unwrap());
}

/// Returns the buffers for `id` and for `doubled`.
fn capture_separately(vertices: usize) -> [u32; 2] {
    use_capturing(gl::SEPARATE_ATTRIBS);
    [0, 1].map(|index| {
        let name = buffer(TARGET, &vec![-1; vertices * (index + 1)]);
        glBindBufferBase(TARGET, index as u32, name);
        name
    })
}

#[test]
fn whole_primitives_are_appended_in_order_and_counted() {
    feedback_test(|| {
        let [ids, _] = capture_separately(10);
        attribute(0, &[QUAD, QUAD].concat());
        clear(BLUE);
        let query = generate(glGenQueries);
        glBeginQuery(gl::TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
        glBeginTransformFeedback(gl::TRIANGLES);
        glDrawArraysInstanced(gl::TRIANGLES, 4, 4, 2);
        glPauseTransformFeedback();
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        glResumeTransformFeedback();
        glDrawArrays(gl::TRIANGLES, 0, 3);
        glEndTransformFeedback();
        glEndQuery(gl::TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);

        assert_eq!(parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT), 3);
        glBindBuffer(TARGET, ids);
        assert_eq!(contents::<i32>(TARGET), [4, 5, 6, 104, 105, 106, 0, 1, 2, -1]);
        assert_pixel(8, 8, GREEN);
    });
}

#[test]
fn interleaved_varyings_stay_inside_their_range() {
    feedback_test(|| {
        use_capturing(gl::INTERLEAVED_ATTRIBS);
        attribute(0, &[[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]]);
        glBindBufferRange(TARGET, 0, buffer(TARGET, &[7u32; 10]), 4, 24);
        glEnable(gl::RASTERIZER_DISCARD);
        glBeginTransformFeedback(gl::POINTS);
        glDrawArrays(gl::POINTS, 1, 2);
        assert_no_error();
        glDrawArrays(gl::POINTS, 0, 1);
        // Geometry shaders lift the rule that a draw must fit. What does not fit is dropped.
        assert_error(if has_extension("GL_OES_geometry_shader") { gl::NO_ERROR } else { gl::INVALID_OPERATION });
        glEndTransformFeedback();
        let [a, b, c, d] = [6f32, 8.0, 10.0, 12.0].map(f32::to_bits);
        assert_eq!(contents::<u32>(TARGET), [7, 1, a, b, 2, c, d, 7, 7, 7]);
    });
}

#[test]
fn captured_vertices_feed_the_next_draw() {
    feedback_test(|| {
        let [_, first] = capture_separately(4);
        let mut buffers = [attribute(0, &QUAD.map(|corner| corner.map(|value| value / 8.0))), first];
        glEnable(gl::RASTERIZER_DISCARD);
        for _ in 0..3 {
            glBindBufferBase(TARGET, 1, buffers[1]);
            glBeginTransformFeedback(gl::POINTS);
            glDrawArrays(gl::POINTS, 0, 4);
            glEndTransformFeedback();
            glBindBufferBase(TARGET, 1, 0);
            buffers.reverse();
            glBindBuffer(gl::ARRAY_BUFFER, buffers[0]);
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, std::ptr::null()) };
        }
        glDisable(gl::RASTERIZER_DISCARD);
        use_color(GREEN);
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn draws_that_es_3_0_cannot_capture_are_refused() {
    Test::new().env("GLESVK_MAX_VERSION", "3.0").run(|| {
        capture_separately(8);
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u16; 2]);
        glBeginTransformFeedback(gl::LINES);
        glDrawArrays(gl::POINTS, 0, 2);
        assert_error(gl::INVALID_OPERATION);
        draw_elements(gl::LINES, 2, gl::UNSIGNED_SHORT, 0);
        assert_error(gl::INVALID_OPERATION);
        glDrawArraysInstanced(gl::LINES, 0, i32::MAX, i32::MAX);
        assert_error(gl::INVALID_OPERATION);
        glBindBufferBase(TARGET, 0, 0);
        assert_error(gl::INVALID_OPERATION);
        glEndTransformFeedback();
    });
}

#[test]
fn a_separate_buffer_takes_an_array_of_matrices() {
    feedback_test(|| {
        let vertex = "#version 300 es
            out mat4 pair[2];
            void main() { pair[0] = mat4(1); pair[1] = mat4(2); }";
        // SAFETY: there is one C string.
        let name_varyings =
            |program| unsafe { glTransformFeedbackVaryings(program, 1, &c"pair".as_ptr(), gl::SEPARATE_ATTRIBS) };
        glUseProgram(try_program(vertex, "#version 300 es\nvoid main() {}", name_varyings).unwrap());
        glBindBufferBase(TARGET, 0, buffer(TARGET, &[-1.0_f32; 32]));
        glBeginTransformFeedback(gl::POINTS);
        glDrawArrays(gl::POINTS, 0, 1);
        glEndTransformFeedback();
        let diagonal = |value| (0..16).map(move |index| if index % 5 == 0 { value } else { 0.0 });
        assert_eq!(contents::<f32>(TARGET), diagonal(1.0).chain(diagonal(2.0)).collect::<Vec<_>>());
    });
}

#[test]
fn captured_outputs_never_exceed_the_devices_locations() {
    let printed = Test::new().run(|| {
        let vectors = get_integer(gl::MAX_VARYING_VECTORS);
        let vertex = format!(
            "#version 300 es
            out vec4 shown[{vectors}]; out vec4 captured[16];
            void main() {{ shown[gl_VertexID] = vec4(1); captured[gl_VertexID] = vec4(2); gl_Position = vec4(0); }}"
        );
        let fragment = format!(
            "#version 300 es
            in highp vec4 shown[{vectors}]; out lowp vec4 result;
            void main() {{ result = shown[int(gl_FragCoord.x)]; }}"
        );
        let names = [c"captured".as_ptr()];
        // SAFETY: there is one C string.
        let name_varyings =
            |program| unsafe { glTransformFeedbackVaryings(program, 1, names.as_ptr(), gl::INTERLEAVED_ATTRIBS) };
        println!(
            "outcome: {}",
            try_program(&vertex, &fragment, name_varyings).map_or_else(|log| log, |_| "linked".into())
        );
    });
    // Stores, the fallback, take no locations.
    let outcomes: Vec<_> = printed.lines().filter_map(|line| Some(line.split_once("outcome: ")?.1)).collect();
    let refusal = "ERROR: the varyings and captured outputs take 46 vectors, and the limit is 32";
    assert!(!is_parent() || outcomes == [refusal, refusal, "linked"], "{outcomes:?}");
}

#[test]
fn captured_vertices_read_every_kind_of_input() {
    feedback_test(|| {
        let vertex = "#version 300 es
            layout(location = 1) in vec4 bytes; layout(location = 2) in vec2 each_instance; layout(location = 3) in float fixed_value;
            uniform float scale; uniform sampler2D image; uniform Block { float offset; }; out vec4 sum;
            void main() { sum = bytes * scale + vec4(each_instance, fixed_value, offset) + textureLod(image, vec2(0), 0.0); }";
        let fragment = "#version 300 es\nout lowp vec4 result; void main() { result = vec4(1); }";
        // SAFETY: there is one C string.
        let name =
            |program| unsafe { glTransformFeedbackVaryings(program, 1, &c"sum".as_ptr(), gl::INTERLEAVED_ATTRIBS) };
        glUseProgram(try_program(vertex, fragment, name).unwrap());
        glUniform1f(uniform("scale"), 10.0);
        texture(1, 1, &[[0, 255, 0, 0]]);
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &[5f32; 4]));
        color_array(&[BLACK, RED, BLUE]);
        attribute(2, &[[100.0, 200.0], [300.0, 400.0]]);
        glVertexAttribDivisor(2, 1);
        glVertexAttrib1f(3, 1000.0);
        glBindBufferBase(TARGET, 0, buffer(TARGET, &[[0f32; 4]; 4]));
        glBeginTransformFeedback(gl::POINTS);
        glDrawArraysInstanced(gl::POINTS, 1, 2, 2);
        glEndTransformFeedback();
        let expected = [[110, 201, 1000, 15], [100, 201, 1010, 15], [310, 401, 1000, 15], [300, 401, 1010, 15]];
        assert_eq!(contents::<[f32; 4]>(TARGET), expected.map(|sum| sum.map(|value: i32| value as f32)));
    });
}
