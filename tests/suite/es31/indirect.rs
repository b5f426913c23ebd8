//! Draws whose arguments are in a buffer. Without fast paths, most of these are converted on the GPU.

use std::ptr::{null, without_provenance};

use glesvk_tests::probe::{assert_counts, start_counting};
use glesvk_tests::*;

use super::{STORAGE, dispatch};

/// Leaves a command that only the GPU has seen in the indirect buffer, and a green program current.
fn command_from_gpu(command: [u32; 5]) {
    let stores: String = command.iter().enumerate().map(|(index, word)| format!("words[{index}] = {word}u;")).collect();
    use_compute(1, &format!("layout(std430) buffer Words {{ uint words[]; }}; void main() {{ {stores} }}"));
    glBindBuffer(gl::DRAW_INDIRECT_BUFFER, indexed_buffer(STORAGE, 0, &[0u32; 5]));
    dispatch(1);
    use_color(GREEN);
}

fn indirect_test(body: impl FnOnce()) {
    gl_test(|| {
        glBindVertexArray(generate(glGenVertexArrays));
        clear(BLACK);
        body();
    });
}

fn draw_arrays(mode: u32) {
    // SAFETY: the pointer is an offset.
    unsafe { glDrawArraysIndirect(mode, null()) };
}

fn draw_elements(mode: u32, ty: u32) {
    // SAFETY: the pointer is an offset.
    unsafe { glDrawElementsIndirect(mode, ty, null()) };
}

#[test]
fn a_command_names_its_first_vertex() {
    indirect_test(|| {
        attribute(0, &[[[0.0; 2]; 4], QUAD].concat());
        command_from_gpu([4, 1, 4, 0, 0]);
        draw_arrays(gl::TRIANGLE_STRIP);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn byte_indices_restart_and_have_a_base_vertex() {
    indirect_test(|| {
        attribute(0, &[[[0.0; 2]; 4], QUAD].concat());
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[9u8, 0, 1, 255, 0, 1, 2, 2, 1, 3]);
        glEnable(gl::PRIMITIVE_RESTART_FIXED_INDEX);
        command_from_gpu([9, 1, 1, 4, 0]);
        draw_elements(gl::TRIANGLES, gl::UNSIGNED_BYTE);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_line_loop_is_closed() {
    indirect_test(|| {
        let inset = 1.0 - 1.0 / SIZE as f32;
        attribute(0, &[[-inset, -inset], [inset, -inset], [inset, inset], [-inset, inset]]);
        command_from_gpu([4, 1, 0, 0, 0]);
        draw_arrays(gl::LINE_LOOP);
        assert_rect(0, 2, 1, SIZE - 4, GREEN);
        assert_rect(2, 2, SIZE - 4, SIZE - 4, BLACK);
    });
}

#[test]
fn fixed_point_positions_and_a_divisor_are_converted() {
    indirect_test(|| {
        buffer(gl::ARRAY_BUFFER, &QUAD.map(|corner| corner.map(|at| at as i32 * 65536)));
        // SAFETY: the pointer is an offset.
        unsafe { glVertexAttribPointer(0, 2, gl::FIXED, 0, 0, null()) };
        glEnableVertexAttribArray(0);
        attribute(1, &[RED, GREEN, BLUE].map(to_floats));
        glVertexAttribDivisor(1, 3);
        command_from_gpu([4, 6, 0, 0, 0]);
        let vertex = "in vec4 position; layout(location = 1) in vec4 tint; out vec4 shade;
            void main() { gl_Position = position; shade = tint; }";
        let fragment = "in vec4 shade; out vec4 result; void main() { result = shade; }";
        use_stages(310, &[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]);
        draw_arrays(gl::TRIANGLE_STRIP);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_conversion_does_not_wait_for_the_gpu() {
    Test::new().probed().once().env("GLESVK_DISABLE", "all").run(|| {
        glBindVertexArray(generate(glGenVertexArrays));
        attribute(0, &QUAD);
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u8, 1, 3, 2]);
        start_counting();
        command_from_gpu([4, 1, 0, 0, 0]);
        draw_elements(gl::TRIANGLE_FAN, gl::UNSIGNED_BYTE);
        assert_counts(&[("vkQueueSubmit", 0), ("vkWaitForFences", 0)]);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn several_commands_are_a_stride_apart() {
    indirect_test(|| {
        attribute(0, &QUAD);
        use_color(GREEN);
        buffer(gl::DRAW_INDIRECT_BUFFER, &[3u32, 1, 0, 0, 99, 3, 1, 1, 0]);
        // SAFETY: the pointer is an offset.
        unsafe { glMultiDrawArraysIndirectEXT(gl::TRIANGLES, null(), 2, 20) };
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_command_needs_a_vertex_array_and_must_lie_in_its_buffer() {
    indirect_test(|| {
        use_color(GREEN);
        buffer(gl::DRAW_INDIRECT_BUFFER, &[0u32; 4]);
        for (offset, error) in [(0, gl::NO_ERROR), (2, gl::INVALID_VALUE), (4, gl::INVALID_OPERATION)] {
            // SAFETY: the pointer is an offset.
            unsafe { glDrawArraysIndirect(gl::POINTS, without_provenance(offset)) };
            assert_error(error);
        }
        glBindVertexArray(0);
        draw_arrays(gl::POINTS);
        assert_error(gl::INVALID_OPERATION);
    });
}
