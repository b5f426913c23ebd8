//! Primitive assembly: index types, restarts, loops, base vertices and the provoking vertex.

use super::*;

const INDEX_TYPES: [(u32, usize); 3] = [(gl::UNSIGNED_BYTE, 1), (gl::UNSIGNED_SHORT, 2), (gl::UNSIGNED_INT, 4)];
const RESTART: u32 = u32::MAX;
/// The corners of a square whose sides run through pixel centres, counter-clockwise from the lower left.
const SQUARE: [[f32; 2]; 4] = [[NEAR, NEAR], [FAR, NEAR], [FAR, FAR], [NEAR, FAR]];
const NEAR: f32 = 8.5 / 32.0 - 1.0;
const FAR: f32 = 56.5 / 32.0 - 1.0;

/// Draws `indices` in every type, from client memory and several times from a buffer, and checks each picture.
fn draw_every_way(mode: u32, indices: &[u32], check: impl Fn()) {
    for (ty, size) in INDEX_TYPES {
        let bytes: Vec<u8> = indices.iter().flat_map(|index| index.to_le_bytes()[..size].to_vec()).collect();
        clear(BLACK);
        glBindBuffer(gl::ELEMENT_ARRAY_BUFFER, 0);
        // SAFETY: the array holds as many indices as are drawn.
        unsafe { glDrawElements(mode, indices.len() as i32, ty, bytes.as_ptr().cast()) };
        check();
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[&[9; 4], &bytes[..]].concat());
        for _ in 0..3 {
            clear(BLACK);
            draw_elements(mode, indices.len(), ty, 4);
            check();
        }
    }
}

fn use_flat_colors(positions: &[[f32; 2]; 4]) {
    use_attribute("vec4", "flat", "value");
    attribute(0, positions);
    color_array(&[RED, GREEN, BLUE, YELLOW]);
}

/// The middles of the square's bottom, right, top and left sides.
#[track_caller]
fn assert_sides(expected: [Rgba; 4]) {
    assert_eq!([(32, 8), (56, 32), (32, 56), (8, 32)].map(|(x, y)| read_pixel(x, y)), expected);
}

#[test]
fn flat_triangles_take_the_last_vertex_and_keep_their_winding() {
    gl_test(|| {
        glEnable(gl::CULL_FACE);
        let corners =
            |points: [(i32, i32); 2], colors| move || assert_eq!(points.map(|(x, y)| read_pixel(x, y)), colors);
        for (mode, positions, check) in [
            (gl::TRIANGLES, &QUAD, corners([(12, 12), (52, 52)], [BLUE, BLACK])),
            (gl::TRIANGLE_STRIP, &QUAD, corners([(12, 12), (52, 52)], [BLUE, YELLOW])),
            (gl::TRIANGLE_FAN, &SQUARE, corners([(52, 12), (12, 52)], [BLUE, YELLOW])),
        ] {
            use_flat_colors(positions);
            clear(BLACK);
            glDrawArrays(mode, 0, 4);
            check();
            draw_every_way(mode, &[0, 1, 2, 3], check);
        }
    });
}

#[test]
fn flat_lines_take_the_last_vertex() {
    gl_test(|| {
        use_flat_colors(&SQUARE);
        for (mode, sides) in [
            (gl::LINES, [GREEN, BLACK, YELLOW, BLACK]),
            (gl::LINE_STRIP, [GREEN, BLUE, YELLOW, BLACK]),
            (gl::LINE_LOOP, [GREEN, BLUE, YELLOW, RED]),
        ] {
            clear(BLACK);
            glDrawArrays(mode, 0, 4);
            assert_sides(sides);
            draw_every_way(mode, &[0, 1, 2, 3], || assert_sides(sides));
        }
    });
}

#[test]
fn a_restart_ends_strips_lists_and_loops() {
    gl_test(|| {
        glEnable(gl::PRIMITIVE_RESTART_FIXED_INDEX);
        for qualifier in ["", "flat"] {
            use_attribute("vec4", qualifier, "value");
            glVertexAttrib3f(1, 0.0, 1.0, 0.0);
            attribute(0, &SQUARE);
            draw_every_way(gl::LINE_STRIP, &[0, 1, RESTART, 2, 3], || assert_sides([GREEN, BLACK, GREEN, BLACK]));
            draw_every_way(gl::LINES, &[0, RESTART, 1, 2, 3], || assert_sides([BLACK, GREEN, BLACK, BLACK]));
            draw_every_way(gl::LINES, &[0, 1, 1, 2], || assert_sides([GREEN, GREEN, BLACK, BLACK]));
            draw_every_way(gl::LINE_LOOP, &[1, 3, 0, RESTART, 2], || assert_sides([GREEN, BLACK, BLACK, GREEN]));
            draw_every_way(gl::TRIANGLE_FAN, &[RESTART; 3], || assert_all_pixels(BLACK));
            attribute(0, &QUAD);
            draw_every_way(gl::TRIANGLES, &[3, RESTART, 0, 1, 2, 2, 1, 3], || assert_all_pixels(GREEN));
        }
    });
}

#[test]
fn the_highest_index_is_a_vertex_while_restart_is_off() {
    gl_test(|| {
        use_color(GREEN);
        attribute(0, &[&[[0.0; 2]; 252][..], &QUAD].concat());
        draw_every_way(gl::TRIANGLE_STRIP, &[252, 253, 254, 255], || assert_all_pixels(GREEN));
    });
}

#[test]
fn a_base_vertex_is_added_to_every_index() {
    gl_test(|| {
        use_attribute("vec4", "", "gl_VertexID < 4 ? vec4(1) : value");
        attribute(0, &[QUAD, QUAD].concat());
        let colors = [[RED; 4], [GREEN; 4]];
        glBindBuffer(gl::ARRAY_BUFFER, 0);
        glEnableVertexAttribArray(1);
        // SAFETY: the arrays hold every vertex and index that is drawn, and outlive the draws.
        unsafe {
            glVertexAttribPointer(1, 4, gl::UNSIGNED_BYTE, 1, 0, colors.as_ptr().cast());
            for (column, (indices, base)) in [([0u8, 1, 2, 3], 4), ([9, 10, 11, 12], -5)].into_iter().enumerate() {
                select_column(column);
                glDrawElementsBaseVertexOES(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_BYTE, indices.as_ptr().cast(), base);
            }
        }
        assert_columns(&[GREEN; 2]);
    });
}

#[test]
fn indices_follow_changes_to_their_buffer_and_need_no_alignment() {
    gl_test(|| {
        use_attribute("vec4", "", "value");
        attribute(0, &[QUAD, QUAD].concat());
        color_array([[RED; 4], [GREEN; 4]].as_flattened());
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u8; 9]);
        let ways = [(gl::UNSIGNED_SHORT, 0), (gl::UNSIGNED_SHORT, 1)];
        for (way, (ty, offset)) in ways.into_iter().enumerate() {
            for (half, indices) in [[0u16, 1, 2, 3], [4, 5, 6, 7]].into_iter().enumerate() {
                sub_data(gl::ELEMENT_ARRAY_BUFFER, offset, &indices);
                select_column(2 * way + half);
                (0..3).for_each(|_| draw_elements(gl::TRIANGLE_STRIP, 4, ty, offset));
            }
        }
        assert_columns(&[RED, GREEN, RED, GREEN]);
    });
}
