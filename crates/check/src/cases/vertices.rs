//! Where vertices come from: strides, divisors, constants, vertex arrays and large indices.

use super::Group;
use crate::kit::*;

pub fn add(group: &mut Group) {
    for (name, memory) in Memory::BOTH {
        for divisor in [1, 2, 3, 300] {
            group.add(format!("divisor_{divisor}.{name}"), move || instances(divisor, memory));
        }
        for stride in [4, 7, 20, 252] {
            group.add(format!("last_vertex_stride_{stride}.{name}"), move || last_vertex(stride, memory));
        }
    }
    group.add("constant_changes", || {
        use_vertex_colors("");
        float_attribute(0, QUARTERS.map(|(area, _)| corners(area)).as_flattened());
        for (index, (_, color)) in (0..).zip(QUARTERS) {
            constant_color(1, color);
            glDrawArrays(gl::TRIANGLE_STRIP, 4 * index, 4);
        }
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("stride_changes", || {
        use_vertex_colors("");
        for (skipped, (area, color)) in QUARTERS.into_iter().enumerate() {
            // Attribute 0 keeps its buffer and its stride, so that only a later binding changes.
            if skipped == 0 {
                float_attribute(0, &corners(ALL));
            }
            let colors = [vec![color], vec![BLANK; skipped]].concat().repeat(4);
            attribute(1, 4, COLOR_BYTES, 4 + 4 * skipped, Memory::Buffer.store(gl::ARRAY_BUFFER, &colors));
            scissored(area, || glDrawArrays(gl::TRIANGLE_STRIP, 0, 4));
        }
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("vertex_arrays", vertex_arrays);
    group.add("largest_byte_index", || largest_index(gl::UNSIGNED_BYTE, &[0_u8, 1, 2, 255]));
    group.add("largest_short_index", || largest_index(gl::UNSIGNED_SHORT, &[0_u16, 1, 2, 65_535]));
    group.add("index_above_16_bits", || largest_index(gl::UNSIGNED_INT, &[0_u32, 1, 2, 70_000]));
    group.add("base_vertex", || {
        if !lacks("GL_OES_draw_elements_base_vertex") {
            use_vertex_colors("");
            float_attribute(0, [corners(RIGHT), corners(PATCH)].as_flattened());
            constant_color(1, GREEN);
            let place = Memory::Buffer.store(gl::ELEMENT_ARRAY_BUFFER, &[0_u16, 1, 2, 3]);
            // SAFETY: with an element buffer bound, the pointer is an offset.
            unsafe { glDrawElementsBaseVertexOES(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_SHORT, place.pointer(), 4) };
            expect_areas(BLANK, &[(PATCH, GREEN)]);
        }
    });
}

/// Draws a point for each instance, from a first vertex that must not shift the instanced attribute.
fn instances(divisor: i32, memory: Memory) {
    let vertex = format!(
        "layout(location = 3) in vec4 paint;
        out vec4 shade;
        void main() {{
            vec2 pixel = vec2(gl_InstanceID % {SIDE} + gl_VertexID - 2, gl_InstanceID / {SIDE});
            shade = paint;
            gl_Position = vec4((pixel + 0.5) / {HALF}.0 - 1.0, 0, 1);
            gl_PointSize = 1.0;
        }}"
    );
    use_program(&vertex, "in vec4 shade; out vec4 color; void main() { color = shade; }");
    let color = |index: i32| [(index * 16) as u8, (index / 16 * 4) as u8, 255, 255];
    let colors: Vec<_> = (0..=(SIDE * SIDE - 1) / divisor).map(color).collect();
    attribute(3, 4, COLOR_BYTES, 0, memory.store(gl::ARRAY_BUFFER, &colors));
    glVertexAttribDivisor(3, divisor as u32);
    glDrawArraysInstanced(gl::POINTS, 2, 1, SIDE * SIDE);
    expect_pixels(|x, y| Some(color((y * SIDE + x) / divisor)));
}

/// The data ends inside the last vertex's stride, which a device may count as out of range.
fn last_vertex(stride: usize, memory: Memory) {
    use_vertex_colors("");
    float_attribute(0, [corners(ALL), corners(ALL)].as_flattened());
    let mut bytes = vec![0; 4 + 7 * stride + 4];
    (4..8).for_each(|vertex| bytes[4 + vertex * stride..][..4].copy_from_slice(&GREEN));
    attribute(1, 4, COLOR_BYTES, stride, memory.store(gl::ARRAY_BUFFER, &bytes).plus(4));
    glDrawArrays(gl::TRIANGLE_STRIP, 4, 4);
    expect_color(GREEN);
}

/// Alternates between layouts.
fn vertex_arrays() {
    use_vertex_colors("");
    let arrays = QUARTERS.map(|(area, color)| {
        let array = generate(glGenVertexArrays, glDeleteVertexArrays);
        glBindVertexArray(array);
        float_attribute(0, &corners(area));
        if area[0] == 0 {
            color_attribute(1, &[color; 4])
        } else {
            float_attribute(1, &[to_floats(color); 4])
        }
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0_u16, 1, 2, 3]);
        array
    });
    for array in arrays {
        glBindVertexArray(array);
        draw_elements(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_SHORT, Place::at(0));
    }
    expect_areas(BLANK, &QUARTERS);
}

/// Without restart, every value is an index.
fn largest_index<T: bytemuck::Pod + Into<u32>>(kind: GLenum, indices: &[T; 4]) {
    use_vertex_colors("");
    let mut positions = vec![[0.0; 2]; indices[3].into() as usize + 1];
    indices.iter().zip(corners(PATCH)).for_each(|(&index, corner)| positions[index.into() as usize] = corner);
    float_attribute(0, &positions);
    constant_color(1, GREEN);
    draw_elements(gl::TRIANGLE_STRIP, 4, kind, Memory::Buffer.store(gl::ELEMENT_ARRAY_BUFFER, indices));
    expect_areas(BLANK, &[(PATCH, GREEN)]);
}
