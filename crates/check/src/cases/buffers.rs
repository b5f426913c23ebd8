//! Every way to change a buffer that earlier draws are still to read.

use super::Group;
use crate::kit::*;

/// Writes bytes at an offset of the buffer that is bound to a target.
type Update = fn(GLenum, usize, &[u8]);

const UPDATES: [(&str, Update); 5] = [
    ("sub_data", buffer_sub_data),
    ("mapped", |target, offset, bytes| write_mapped(target, offset, 0, bytes)),
    ("mapped_range_invalidated", |target, offset, bytes| {
        write_mapped(target, offset, gl::MAP_INVALIDATE_RANGE_BIT | gl::MAP_FLUSH_EXPLICIT_BIT, bytes);
    }),
    ("mapped_buffer_invalidated", |target, offset, bytes| {
        write_mapped(target, offset, gl::MAP_INVALIDATE_BUFFER_BIT, bytes);
    }),
    ("copied", |target, offset, bytes| {
        buffer(gl::COPY_READ_BUFFER, bytes);
        glCopyBufferSubData(gl::COPY_READ_BUFFER, target, 0, offset as isize, bytes.len() as isize);
    }),
];

/// A multiple of every device's alignment for uniform buffers.
const OFFSET: usize = 256;

pub fn add(group: &mut Group) {
    for (name, update) in UPDATES {
        // A small buffer is renamed and a large one is updated in place, and static ones may be out of the CPU's reach.
        for (size_name, size, usage) in [("small", 512, gl::DYNAMIC_DRAW), ("large", 1 << 20, gl::STATIC_DRAW)] {
            group.add(format!("vertices.{size_name}.{name}"), move || vertices(update, size, usage));
        }
        group.add(format!("indices.{name}"), move || indices(update));
        group.add(format!("uniforms.{name}"), move || uniforms(update));
    }
    group.add("orphaned", || {
        let orphan: Update = |target, offset, bytes| {
            buffer_data(target, &[&vec![0; offset], bytes].concat(), gl::STREAM_DRAW);
        };
        vertices(orphan, 512, gl::STREAM_DRAW);
    });
    group.add("appended", || append(buffer_sub_data));
    group.add("appended_unsynchronized", || {
        append(|target, offset, bytes| write_mapped(target, offset, gl::MAP_UNSYNCHRONIZED_BIT, bytes));
    });
    group.add("uniform_ranges", || {
        use_block();
        let ranges = QUARTERS.map(|(_, color)| [to_floats(color); OFFSET / 16]);
        let colors = buffer(gl::UNIFORM_BUFFER, ranges.as_flattened());
        for (index, (area, _)) in QUARTERS.into_iter().enumerate() {
            glBindBufferRange(gl::UNIFORM_BUFFER, 2, colors, (index * OFFSET) as isize, 16);
            quad(area);
        }
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("the_rest_is_kept", || {
        let mut expected: Vec<u32> = (0..100_000).collect();
        buffer(gl::ARRAY_BUFFER, &expected);
        use_vertex_colors("");
        attribute(0, 2, FLOATS, 0, Place::at(0));
        glDrawArrays(gl::TRIANGLES, 0, 3);
        buffer_sub_data(gl::ARRAY_BUFFER, 4, &[7_u32]);
        expected[1] = 7;
        let actual = read_buffer::<u32>(gl::ARRAY_BUFFER, expected.len());
        expect_equal("the first changed word", actual.iter().zip(&expected).position(|(a, b)| a != b), None);
    });
}

fn draw_each_quarter(mut draw: impl FnMut(usize, Area)) {
    use_vertex_colors("");
    for (index, (area, color)) in QUARTERS.into_iter().enumerate() {
        constant_color(1, color);
        draw(index, area);
    }
    expect_areas(BLANK, &QUARTERS);
}

fn empty_buffer(target: GLenum, size: usize, usage: GLenum) -> GLuint {
    let name = buffer::<u8>(target, &[]);
    buffer_data(target, &vec![0_u8; size], usage);
    name
}

fn vertices(update: Update, size: usize, usage: GLenum) {
    empty_buffer(gl::ARRAY_BUFFER, size, usage);
    attribute(0, 2, FLOATS, 0, Place::at(OFFSET));
    draw_each_quarter(|_, area| {
        update(gl::ARRAY_BUFFER, OFFSET, bytemuck::bytes_of(&corners(area)));
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
    });
}

fn append(update: Update) {
    empty_buffer(gl::ARRAY_BUFFER, 1 << 20, gl::STREAM_DRAW);
    attribute(0, 2, FLOATS, 0, Place::at(0));
    draw_each_quarter(|index, area| {
        update(gl::ARRAY_BUFFER, 32 * index, bytemuck::bytes_of(&corners(area)));
        glDrawArrays(gl::TRIANGLE_STRIP, 4 * index as i32, 4);
    });
}

/// Bytes, because a converted copy of those may have to follow the change.
fn indices(update: Update) {
    float_attribute(0, QUARTERS.map(|(area, _)| corners(area)).as_flattened());
    empty_buffer(gl::ELEMENT_ARRAY_BUFFER, 512, gl::STATIC_DRAW);
    draw_each_quarter(|index, _| {
        update(gl::ELEMENT_ARRAY_BUFFER, 3, &[0, 1, 2, 3].map(|corner| 4 * index as u8 + corner));
        draw_elements(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_BYTE, Place::at(3));
    });
}

fn use_block() {
    use_expression("layout(std140) uniform Material { vec4 tint; };", "tint");
    bind_block("Material", 2);
}

fn uniforms(update: Update) {
    use_block();
    glBindBufferRange(
        gl::UNIFORM_BUFFER,
        2,
        empty_buffer(gl::UNIFORM_BUFFER, 512, gl::DYNAMIC_DRAW),
        OFFSET as isize,
        16,
    );
    for (area, color) in QUARTERS {
        update(gl::UNIFORM_BUFFER, OFFSET, bytemuck::bytes_of(&to_floats(color)));
        quad(area);
    }
    expect_areas(BLANK, &QUARTERS);
}
