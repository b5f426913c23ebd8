//! Vertex attributes from buffers, client memory and current values, in every format and placement.

use bytemuck::cast_slice;

use super::*;

/// Enough draws from an unchanged buffer that a conversion is first streamed, then kept, then reused.
const REPEATS: usize = 4;

#[test]
fn every_type_is_read_at_any_offset_and_stride() {
    gl_test(|| {
        use_colored_quad();
        let magenta: [(u32, i32, &[u8]); 11] = [
            (gl::BYTE, 3, &[127, 0, 127]),
            (gl::UNSIGNED_BYTE, 3, &[255, 0, 255]),
            (gl::SHORT, 3, cast_slice(&[i16::MAX, 0, i16::MAX])),
            (gl::UNSIGNED_SHORT, 4, cast_slice(&[u16::MAX, 0, u16::MAX, u16::MAX])),
            (gl::INT, 3, cast_slice(&[i32::MAX, 0, i32::MAX])),
            (gl::UNSIGNED_INT, 3, cast_slice(&[u32::MAX, 0, u32::MAX])),
            (gl::FIXED, 3, cast_slice(&[1 << 16, 0, 1 << 16])),
            (gl::HALF_FLOAT_OES, 3, cast_slice(&[0x3c00u16, 0, 0x3c00])),
            (gl::FLOAT, 3, cast_slice(&[1f32, 0.0, 1.0])),
            (gl::INT_2_10_10_10_REV, 4, cast_slice(&[0x5ff0_01ffu32])),
            (gl::UNSIGNED_INT_2_10_10_10_REV, 4, cast_slice(&[0xfff0_03ffu32])),
        ];
        for (ty, size, element) in magenta {
            for (offset, stride) in [(0, element.len()), (1, 16), (40, 17), (4, 2052)] {
                let mut bytes = vec![0x55; offset + 3 * stride + element.len()];
                (0..4).for_each(|vertex| bytes[offset + vertex * stride..][..element.len()].copy_from_slice(element));
                clear(BLACK);
                buffer(gl::ARRAY_BUFFER, &bytes);
                value_array(size, ty, stride as i32, offset);
                (0..REPEATS).for_each(draw_column);
                glBindBuffer(gl::ARRAY_BUFFER, 0);
                // SAFETY: the array holds four vertices and outlives the draw.
                unsafe { glVertexAttribPointer(1, size, ty, 1, stride as i32, bytes[offset..].as_ptr().cast()) };
                draw_column(REPEATS);
                assert_columns(&[[255, 0, 255, 255]; REPEATS + 1]);
            }
        }
    });
}

#[test]
fn a_kept_conversion_is_dropped_when_its_buffer_changes() {
    gl_test(|| {
        use_colored_quad();
        buffer(gl::ARRAY_BUFFER, &[[1 << 16, 0, 0]; 4]);
        value_array(3, gl::FIXED, 0, 0);
        (0..REPEATS).for_each(draw_column);
        sub_data(gl::ARRAY_BUFFER, 0, &[[0, 1 << 16, 0]; 4]);
        draw_column(REPEATS);
        assert_columns(&[RED, RED, RED, RED, GREEN]);
    });
}

#[test]
fn interleaved_client_arrays_are_read_from_the_first_vertex_drawn() {
    gl_test(|| {
        const FIRST: usize = 100_000;
        let mut vertices = vec![[0f32; 5]; FIRST];
        vertices.extend(QUAD.map(|[x, y]| [x, y, 0.0, 1.0, 0.0]));
        let indices = [0, 1, 2, 3].map(|index| (FIRST + index) as u32);
        for expression in ["value", "gl_VertexID >= 100000 ? value : vec4(1)"] {
            use_attribute("vec4", "", expression);
            clear(BLACK);
            glBindBuffer(gl::ARRAY_BUFFER, 0);
            glEnableVertexAttribArray(0);
            glEnableVertexAttribArray(1);
            // SAFETY: the arrays hold every vertex and index that is drawn, and outlive the draws.
            unsafe {
                glVertexAttribPointer(0, 2, gl::FLOAT, 0, 20, vertices.as_ptr().cast());
                glVertexAttribPointer(1, 3, gl::FLOAT, 0, 20, vertices.as_ptr().cast::<f32>().add(2).cast());
                for columns in [0, 2] {
                    select_column(columns);
                    glDrawArrays(gl::TRIANGLE_STRIP, FIRST as i32, 4);
                    select_column(columns + 1);
                    glDrawElements(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_INT, indices.as_ptr().cast());
                    // The second round mixes a buffer with client memory.
                    buffer(gl::ARRAY_BUFFER, &vertices);
                    value_array(3, gl::FLOAT, 20, 8);
                }
            }
            assert_columns(&[GREEN; 4]);
        }
    });
}

#[test]
fn a_disabled_array_reads_as_its_current_value() {
    gl_test(|| {
        use_colored_quad();
        draw_column(0);
        glVertexAttrib2f(1, 1.0, 1.0);
        draw_column(1);
        color_array(&[RED; 4]);
        draw_column(2);
        glDisableVertexAttribArray(1);
        draw_column(3);
        use_attribute("ivec4", "", "vec4(-value)");
        glVertexAttribI4i(1, 0, 0, -1, -1);
        draw_column(4);
        assert_columns(&[BLACK, YELLOW, RED, YELLOW, BLUE]);
        assert_eq!(parameter(glGetVertexAttribIiv, 1, gl::VERTEX_ATTRIB_ARRAY_SIZE), 4);
    });
}

#[test]
fn integer_arrays_reach_integer_inputs_and_a_mismatch_is_harmless() {
    gl_test(|| {
        attribute(0, &QUAD);
        buffer(gl::ARRAY_BUFFER, &[[0u16, 300, 0]; 4]);
        // SAFETY: with a buffer bound, the pointer is an offset.
        unsafe { glVertexAttribIPointer(1, 3, gl::UNSIGNED_SHORT, 0, std::ptr::null()) };
        glEnableVertexAttribArray(1);
        use_attribute("uvec4", "", "vec4(value.r, value.g == 300u, value.ba)");
        draw_column(0);
        // GL leaves the values undefined, but Vulkan forbids the pipeline.
        for (column, ty) in [(1, "ivec4"), (2, "vec4")] {
            use_attribute(ty, "", "vec4(0, 0, 1, 1) + vec4(0, 0, abs(value.g), 0)");
            draw_column(column);
        }
        assert_columns(&[GREEN, BLUE, BLUE]);
    });
}

#[test]
fn a_divisor_repeats_each_element_for_that_many_instances() {
    gl_test(|| {
        let vertex = "#version 300 es
            in vec2 position; layout(location = 1) in vec4 value; out vec4 color;
            void main() {
                color = value;
                gl_Position = vec4((position.x + 1.0) / 16.0 + float(gl_InstanceID) / 8.0 - 1.0, position.y, 0, 1);
            }";
        use_program(
            vertex,
            "#version 300 es\nin lowp vec4 color; out lowp vec4 result; void main() { result = color; }",
        );
        attribute(0, &QUAD);
        let colors = [RED, GREEN, BLUE, YELLOW, WHITE];
        for divisor in [1, 2, 3, u32::MAX] {
            let expected: Vec<_> = (0..5).map(|instance| colors[(instance / divisor) as usize]).collect();
            color_array(&colors);
            glVertexAttribDivisor(1, divisor);
            for round in 0..=REPEATS {
                if round == REPEATS {
                    glBindBuffer(gl::ARRAY_BUFFER, 0);
                    // SAFETY: the array holds every instance and outlives the draw.
                    unsafe { glVertexAttribPointer(1, 4, gl::UNSIGNED_BYTE, 1, 0, colors.as_ptr().cast()) };
                }
                clear(BLACK);
                glDrawArraysInstanced(gl::TRIANGLE_STRIP, 0, 4, 5);
                assert_columns(&expected);
            }
        }
    });
}

#[test]
fn vertex_arrays_keep_their_state_and_their_deleted_buffers() {
    gl_test(|| {
        use_attribute("vec4", "", "value");
        let arrays = [RED, GREEN].map(|color| {
            let array = generate(glGenVertexArrays);
            glBindVertexArray(array);
            attribute(0, &QUAD);
            (array, color_array(&[color; 4]))
        });
        glBindVertexArray(0);
        delete(glDeleteBuffers, arrays[0].1);
        for column in 0..4 {
            glBindVertexArray(arrays[column % 2].0);
            draw_column(column);
        }
        assert_columns(&[RED, GREEN, RED, GREEN]);

        delete(glDeleteVertexArrays, arrays[1].0);
        assert_eq!(get_integer(gl::VERTEX_ARRAY_BINDING), 0);
        glBindVertexArray(arrays[1].0);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn an_array_with_no_bytes_behind_it_reads_as_its_current_value() {
    gl_test(|| {
        use_colored_quad();
        glVertexAttrib3f(1, 0.0, 0.0, 1.0);
        let name = color_array(&[GREEN; 4]);
        value_array(4, gl::UNSIGNED_BYTE, 0, 1 << 30);
        draw_column(0);
        value_array(4, gl::UNSIGNED_BYTE, 0, 0);
        draw_column(1);
        value_array(4, gl::UNSIGNED_BYTE, 0, 4);
        delete(glDeleteBuffers, name);
        draw_column(2);
        assert_columns(&[BLUE, GREEN, BLUE]);
    });
}

#[test]
fn a_robust_context_survives_indices_and_counts_out_of_range() {
    robust_test().run(|| {
        use_colored_quad();
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u32, 1, 2, 2, 1, 3, 1 << 28, 1 << 28, 1 << 28]);
        for (column, (ty, green)) in [(gl::FLOAT, 1f32.to_bits()), (gl::FIXED, 1 << 16)].into_iter().enumerate() {
            buffer(gl::ARRAY_BUFFER, &[[0, green]; 4]);
            value_array(2, ty, 0, 0);
            select_column(column);
            draw_elements(gl::TRIANGLES, 1 << 20, gl::UNSIGNED_INT, 0);
            draw_elements(gl::LINE_LOOP, 3, gl::UNSIGNED_BYTE, usize::MAX);
        }
        assert_columns(&[GREEN; 2]);
    });
}

#[test]
fn a_draw_without_attributes_leaves_the_others_theirs() {
    gl_test(|| {
        let with_attributes = use_color(RED);
        attribute(0, &QUAD);
        let vertex = "#version 300 es\nvoid main() { gl_Position = vec4(0, 0, 0, 1); }";
        let without = use_program(vertex, "#version 300 es\nout lowp vec4 color; void main() { color = vec4(0); }");
        for color in [RED, GREEN] {
            glUseProgram(without);
            glDrawArrays(gl::TRIANGLES, 0, 3);
            glUseProgram(with_attributes);
            set_color(color);
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        }
        assert_all_pixels(GREEN);
    });
}

#[test]
fn an_array_of_another_kind_gives_its_bits_if_it_has_32_and_else_its_values() {
    crate::debug::debug_test(|| {
        attribute(0, &QUAD);
        let bits = [0, 7, -2_i32];
        let cases: [(&str, &str, u32, &[u8]); 6] = [
            ("ivec4", "ivec4(0, 7, -2, 1)", gl::FLOAT, cast_slice(&bits)),
            ("uvec4", "uvec4(0, 7, -2, 1)", gl::FLOAT, cast_slice(&bits)),
            ("ivec4", "ivec4(0, 7, -2, 1)", gl::INT, cast_slice(&bits)),
            ("ivec4", "ivec4(0, 7, -2, 1)", gl::SHORT, cast_slice(&[0, 7, -2_i16])),
            ("uvec4", "uvec4(0, 7, 200, 1)", gl::UNSIGNED_BYTE, &[0, 7, 200]),
            ("vec4", "vec4(0, 7, -2, 1)", gl::INT, cast_slice(&[0.0, 7.0, -2_f32])),
        ];
        for (column, (input, expected, ty, element)) in cases.into_iter().enumerate() {
            use_attribute(input, "", &format!("vec4(0, value == {expected}, 0, 1)"));
            buffer(gl::ARRAY_BUFFER, &element.repeat(4));
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe {
                match input {
                    "vec4" => glVertexAttribIPointer(1, 3, ty, 0, std::ptr::null()),
                    _ => glVertexAttribPointer(1, 3, ty, 0, 0, std::ptr::null()),
                }
            }
            glEnableVertexAttribArray(1);
            draw_column(column);
            crate::debug::assert_forgiven("array 1 gives another kind of number");
        }
        assert_columns(&[GREEN; 6]);
    });
}
