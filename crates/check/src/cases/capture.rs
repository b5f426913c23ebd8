//! Transform feedback.

use std::ffi::CStr;

use super::Group;
use crate::kit::*;

const TARGET: GLenum = gl::TRANSFORM_FEEDBACK_BUFFER;
/// What the buffers hold before a capture.
const UNTOUCHED: f32 = -1.0;
const FLOATS_EACH: usize = 64;

pub fn add(group: &mut Group) {
    for (name, mode) in [("points", gl::POINTS), ("lines", gl::LINES), ("triangles", gl::TRIANGLES)] {
        for interpolation in ["smooth", "flat"] {
            group.add(format!("{name}.{interpolation}"), move || whole_primitives(mode, interpolation));
        }
    }
    group.add("separate", || {
        prepare("smooth", &[c"value", c"ids"], gl::SEPARATE_ATTRIBS);
        let buffers = [0, 1].map(capture_buffer);
        capture(gl::POINTS, || glDrawArrays(gl::POINTS, 0, 2));
        expect_captured(buffers[0], &[10.0, 11.0]);
        expect_captured(buffers[1], &[0.0, 0.0, 1.0, 0.0]);
    });
    group.add("instanced", || {
        let captured = prepare_interleaved(&[c"ids"]);
        capture(gl::LINES, || glDrawArraysInstanced(gl::LINES, 3, 2, 2));
        expect_captured(captured, &[3.0, 0.0, 4.0, 0.0, 3.0, 1.0, 4.0, 1.0]);
    });
    group.add("paused_and_flushed", || {
        let captured = prepare_interleaved(&[c"value"]);
        capture(gl::POINTS, || {
            glDrawArrays(gl::POINTS, 0, 2);
            glPauseTransformFeedback();
            glDrawArrays(gl::POINTS, 2, 2);
            glResumeTransformFeedback();
            glDrawArrays(gl::POINTS, 4, 1);
            glFlush();
            glDrawArrays(gl::POINTS, 6, 1);
        });
        expect_captured(captured, &[10.0, 11.0, 14.0, 16.0]);
    });
    group.add("into_a_range", || {
        let captured = prepare_interleaved(&[c"value"]);
        glBindBufferRange(TARGET, 0, captured, 4, 8);
        capture(gl::POINTS, || glDrawArrays(gl::POINTS, 0, 2));
        expect_captured(captured, &[UNTOUCHED, 10.0, 11.0]);
    });
    group.add("matrix_and_integer", || {
        let captured = prepare_interleaved(&[c"matrix", c"bits"]);
        capture(gl::POINTS, || glDrawArrays(gl::POINTS, 0, 1));
        expect_captured(captured, &[10.0, 20.0, 30.0, 40.0, 10.0]);
    });
    // What is captured is the position that the shader wrote, whatever is done to it for Vulkan.
    group.add_on_both_targets("position", || {
        let captured = prepare_interleaved(&[c"gl_Position"]);
        glDisable(gl::RASTERIZER_DISCARD);
        capture(gl::POINTS, || glDrawArrays(gl::POINTS, 0, 1));
        expect_captured(captured, &[centre(3), centre(5), -0.5, 1.0]);
        expect_areas(BLANK, &[([3, 5, 1, 1], GREEN)]);
    });
    group.add("drawn_from", || {
        let vertex =
            "layout(location = 0) in vec2 given; out vec2 moved; void main() { moved = given; gl_PointSize = 1.0; }";
        use_capturing_program(vertex, "void main() {}", &[c"moved"], gl::INTERLEAVED_ATTRIBS);
        float_attribute(0, &corners(PATCH));
        let captured = capture_buffer(0);
        glEnable(gl::RASTERIZER_DISCARD);
        capture(gl::POINTS, || glDrawArrays(gl::POINTS, 0, 4));
        glDisable(gl::RASTERIZER_DISCARD);
        glBindBufferBase(TARGET, 0, 0);
        use_vertex_colors("");
        glBindBuffer(gl::ARRAY_BUFFER, captured);
        attribute(0, 2, FLOATS, 0, Place::at(0));
        constant_color(1, GREEN);
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        expect_areas(BLANK, &[(PATCH, GREEN)]);
    });
}

/// Vertex `n` has the value `10 + n`.
fn prepare(interpolation: &str, captured: &[&CStr], mode: GLenum) {
    let vertex = format!(
        "layout(location = 0) in float given;
        {interpolation} out float value;
        out vec2 ids;
        out mat2 matrix;
        flat out uint bits;
        void main() {{
            value = given;
            ids = vec2(gl_VertexID, gl_InstanceID);
            matrix = given * mat2(1, 2, 3, 4);
            bits = floatBitsToUint(given);
            gl_Position = vec4({:?}, {:?}, -0.5, 1);
            gl_PointSize = 1.0;
        }}",
        centre(3),
        centre(5)
    );
    let fragment =
        format!("{interpolation} in float value; out vec4 color; void main() {{ color = vec4(0, value, 0, 1); }}");
    use_capturing_program(&vertex, &fragment, captured, mode);
    float_attribute(0, &[10, 11, 12, 13, 14, 15, 16, 17].map(|value: u8| [f32::from(value)]));
    glEnable(gl::RASTERIZER_DISCARD);
}

fn prepare_interleaved(captured: &[&CStr]) -> GLuint {
    prepare("smooth", captured, gl::INTERLEAVED_ATTRIBS);
    capture_buffer(0)
}

fn capture_buffer(index: GLuint) -> GLuint {
    let buffer = buffer(TARGET, &[UNTOUCHED; FLOATS_EACH]);
    glBindBufferBase(TARGET, index, buffer);
    buffer
}

fn capture(mode: GLenum, draw: impl FnOnce()) {
    glBeginTransformFeedback(mode);
    draw();
    glEndTransformFeedback();
}

/// Nothing after the expected values may have been written.
fn expect_captured(buffer: GLuint, expected: &[f32]) {
    glBindBuffer(TARGET, buffer);
    expect_equal("the capture", read_buffer(TARGET, expected.len() + 2), [expected, &[UNTOUCHED; 2]].concat());
}

/// Of seven vertices, those that complete no primitive are dropped.
fn whole_primitives(mode: GLenum, interpolation: &str) {
    prepare(interpolation, &[c"value"], gl::INTERLEAVED_ATTRIBS);
    glDisable(gl::RASTERIZER_DISCARD);
    let captured = capture_buffer(0);
    let written = query(gl::TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, || capture(mode, || glDrawArrays(mode, 1, 7)));
    let (primitives, vertices) = match mode {
        gl::POINTS => (7, 7),
        gl::LINES => (3, 6),
        _ => (2, 6),
    };
    expect_equal("the number of primitives", written, primitives);
    expect_captured(captured, &(11..11 + vertices).map(|value: u8| value.into()).collect::<Vec<_>>());
}
