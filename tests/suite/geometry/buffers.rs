//! Each draw sees the bytes that a buffer held when the draw was made, however they change afterwards.

use std::ptr::null;

use super::*;

/// One for each way of writing to a buffer that the GPU is using.
const SIZES: [usize; 3] = [16, 256 << 10, 16 << 20];

fn write_mapped(offset: usize, access: u32, colors: [Rgba; 4]) {
    let pointer = glMapBufferRange(gl::ARRAY_BUFFER, offset as isize, 16, gl::MAP_WRITE_BIT | access);
    assert_no_error();
    // SAFETY: 16 bytes are mapped.
    unsafe { pointer.cast::<[Rgba; 4]>().write(colors) };
    if access & gl::MAP_FLUSH_EXPLICIT_BIT != 0 {
        glFlushMappedBufferRange(gl::ARRAY_BUFFER, 0, 16);
    }
    assert_eq!(glUnmapBuffer(gl::ARRAY_BUFFER), 1);
}

fn check_writes_between_draws(write: impl Fn([Rgba; 4])) {
    use_colored_quad();
    for size in SIZES {
        clear(BLACK);
        let name = color_array(&vec![WHITE; size / 4 + 4]);
        draw_column(0);
        for (column, color) in [(1, RED), (2, GREEN), (3, BLUE)] {
            write([color; 4]);
            draw_column(column);
        }
        value_array(4, gl::UNSIGNED_BYTE, 0, size);
        draw_column(4);
        assert_columns(&[WHITE, RED, GREEN, BLUE, WHITE]);
        delete(glDeleteBuffers, name);
    }
}

#[test]
fn sub_data_changes_later_draws_only_and_keeps_the_rest() {
    probe::on_each_memory(|| check_writes_between_draws(|colors| sub_data(gl::ARRAY_BUFFER, 0, &colors)));
}

#[test]
fn a_mapping_changes_later_draws_only_and_keeps_the_rest() {
    probe::on_each_memory(|| {
        for access in [0, gl::MAP_READ_BIT, gl::MAP_INVALIDATE_RANGE_BIT, gl::MAP_FLUSH_EXPLICIT_BIT] {
            check_writes_between_draws(|colors| write_mapped(0, access, colors));
        }
    });
}

#[test]
fn orphaned_storage_stays_with_earlier_draws() {
    probe::on_each_memory(|| {
        use_colored_quad();
        color_array(&[RED; 1024]);
        draw_column(0);
        // SAFETY: there is no data.
        unsafe { glBufferData(gl::ARRAY_BUFFER, 4096, null(), gl::STREAM_DRAW) };
        sub_data(gl::ARRAY_BUFFER, 0, &[GREEN; 4]);
        draw_column(1);
        write_mapped(0, gl::MAP_INVALIDATE_BUFFER_BIT, [BLUE; 4]);
        draw_column(2);
        write_mapped(4080, gl::MAP_UNSYNCHRONIZED_BIT, [YELLOW; 4]);
        draw_column(3);
        value_array(4, gl::UNSIGNED_BYTE, 0, 4080);
        draw_column(4);
        assert_columns(&[RED, GREEN, BLUE, BLUE, YELLOW]);
    });
}

#[test]
fn an_unsynchronised_write_survives_an_earlier_update_elsewhere() {
    probe::on_each_memory(|| {
        use_colored_quad();
        color_array(&vec![RED; SIZES[1] / 4]);
        draw_column(0);
        sub_data(gl::ARRAY_BUFFER, 0, &[BLUE; 4]);
        write_mapped(16, gl::MAP_UNSYNCHRONIZED_BIT, [GREEN; 4]);
        value_array(4, gl::UNSIGNED_BYTE, 0, 16);
        draw_column(1);
        assert_columns(&[RED, GREEN]);
    });
}

#[test]
fn a_persistent_mapping_outlives_draws_and_updates() {
    probe::on_each_memory(|| {
        use_colored_quad();
        glBindBuffer(gl::ARRAY_BUFFER, generate(glGenBuffers));
        let access = gl::MAP_READ_BIT | gl::MAP_WRITE_BIT | gl::MAP_PERSISTENT_BIT_EXT | gl::MAP_COHERENT_BIT_EXT;
        // SAFETY: there is no data.
        unsafe { glBufferStorageEXT(gl::ARRAY_BUFFER, 32, null(), access | gl::DYNAMIC_STORAGE_BIT_EXT) };
        let mapped = glMapBufferRange(gl::ARRAY_BUFFER, 0, 32, access).cast::<[Rgba; 4]>();
        // Three bytes with an odd start: an array that may need converting, whose result must not be kept.
        value_array(3, gl::UNSIGNED_BYTE, 4, 1);
        for column in 0..4 {
            // SAFETY: the mapping is coherent and the GPU is idle.
            unsafe { mapped.write([[0, 0, 255, if column < 3 { 0 } else { 255 }]; 4]) };
            draw_column(column);
            glFinish();
        }
        draw_column(4);
        sub_data(gl::ARRAY_BUFFER, 16, &[RED; 4]);
        glFinish();
        // SAFETY: as above.
        assert_eq!(unsafe { mapped.add(1).read() }, [RED; 4]);
        assert_columns(&[GREEN, GREEN, GREEN, [0, 255, 255, 255]]);

        // SAFETY: there is no data.
        unsafe { glBufferData(gl::ARRAY_BUFFER, 32, null(), gl::STATIC_DRAW) };
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_mapped_buffer_cannot_be_drawn_from() {
    probe::on_each_memory(|| {
        use_colored_quad();
        color_array(&[RED; 4]);
        draw_column(0);
        let pointer = glMapBufferOES(gl::ARRAY_BUFFER, gl::WRITE_ONLY_OES);
        for _ in 0..2 {
            draw_column(1);
            assert_error(gl::INVALID_OPERATION);
        }
        // SAFETY: the whole buffer is mapped.
        unsafe { pointer.cast::<[Rgba; 4]>().write([GREEN; 4]) };
        glUnmapBufferOES(gl::ARRAY_BUFFER);
        draw_column(1);
        assert_columns(&[RED, GREEN]);
    });
}

#[test]
fn copies_and_writes_happen_in_order() {
    probe::on_each_memory(|| {
        buffer(gl::COPY_READ_BUFFER, &[1u32, 2, 3, 4]);
        buffer(gl::COPY_WRITE_BUFFER, &[0u32; 6]);
        glCopyBufferSubData(gl::COPY_READ_BUFFER, gl::COPY_WRITE_BUFFER, 4, 0, 12);
        sub_data(gl::COPY_READ_BUFFER, 4, &[9u32]);
        sub_data(gl::COPY_WRITE_BUFFER, 4, &[7u32]);
        glCopyBufferSubData(gl::COPY_WRITE_BUFFER, gl::COPY_WRITE_BUFFER, 0, 16, 8);
        assert_eq!(contents::<u32>(gl::COPY_WRITE_BUFFER), [2, 7, 4, 0, 2, 7]);
        assert_eq!(contents::<u32>(gl::COPY_READ_BUFFER), [1, 9, 3, 4]);

        glCopyBufferSubData(gl::COPY_READ_BUFFER, gl::COPY_WRITE_BUFFER, isize::MAX, 0, isize::MAX);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn uniform_blocks_follow_their_ranges_and_updates() {
    probe::on_each_memory(|| {
        use_fragment("uniform Block { vec4 color; };", "color");
        attribute(0, &QUAD);
        let step = get_integer(gl::UNIFORM_BUFFER_OFFSET_ALIGNMENT).max(16) as usize;
        let name = buffer(gl::UNIFORM_BUFFER, &vec![to_floats(RED); 1 + step / 16]);
        sub_data(gl::UNIFORM_BUFFER, step, &to_floats(GREEN));
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, name);
        draw_column(0);
        glBindBufferRange(gl::UNIFORM_BUFFER, 0, name, step as isize, 16);
        draw_column(1);
        sub_data(gl::UNIFORM_BUFFER, step, &to_floats(BLUE));
        draw_column(2);
        assert_columns(&[RED, GREEN, BLUE]);
    });
}

#[test]
fn a_uniform_block_moves_about_its_buffer() {
    probe::on_each_memory(|| {
        const SIZE: usize = 1 << 20;
        use_fragment("uniform Block { vec4 unused, color; };", "color");
        attribute(0, &QUAD);
        let step = get_integer(gl::UNIFORM_BUFFER_OFFSET_ALIGNMENT).max(32) as usize;
        let name = buffer(gl::UNIFORM_BUFFER, &vec![0u8; SIZE + 16]);
        let draw_from = |offset: usize, column| {
            glBindBufferRange(gl::UNIFORM_BUFFER, 0, name, offset as isize, 32);
            draw_column(column);
        };
        for (offset, color) in [(0, RED), (step, GREEN), (SIZE - step, BLUE)] {
            sub_data(gl::UNIFORM_BUFFER, offset + 16, &to_floats(color));
        }
        // The buffer's end cuts the block in half here, which must not outlast the move.
        draw_from(SIZE, 0);
        for (column, offset) in [0, step, SIZE - step, step].into_iter().enumerate() {
            draw_from(offset, column as _);
        }
        assert_columns(&[RED, GREEN, BLUE, GREEN]);

        // Storage that replaces busy storage is short, and a move past its end must make it grow.
        draw_from(0, 0);
        // SAFETY: there is no data to read.
        unsafe { glBufferData(gl::UNIFORM_BUFFER, SIZE as isize + 16, null(), gl::STATIC_DRAW) };
        sub_data(gl::UNIFORM_BUFFER, 16, &to_floats(WHITE));
        for (column, offset) in [(1, 0), (1, SIZE - step), (1, 0)] {
            draw_from(offset, column);
        }
        assert_columns(&[RED, WHITE, BLUE, GREEN]);
    });
}

#[test]
fn a_uniform_block_may_have_fewer_bytes_behind_it_than_it_declares() {
    probe::on_each_memory(|| {
        use_fragment("uniform Block { vec4 colors[64]; };", "colors[0] + vec4(0, 0, 1, 1)");
        attribute(0, &QUAD);
        draw_column(0);
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &[1f32, 1.0, 0.0, 0.0]));
        draw_column(1);
        assert_columns(&[BLUE, WHITE]);
    });
}

#[test]
fn a_large_buffer_that_is_rewritten_in_part_can_be_used_to_its_end() {
    probe::on_each_memory(|| {
        const SIZE: usize = 1 << 20;
        use_colored_quad();
        color_array(&vec![RED; SIZE / 4]);
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u16, 1, 2, 3]);
        for (column, color) in [GREEN, BLUE, YELLOW].into_iter().enumerate() {
            // SAFETY: there is no data.
            unsafe { glBufferData(gl::ARRAY_BUFFER, SIZE as isize, null(), gl::STREAM_DRAW) };
            sub_data(gl::ARRAY_BUFFER, 0, &[color; 4]);
            select_column(column);
            (0..=column * 8).for_each(|_| draw_elements(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_SHORT, 0));
        }
        // SAFETY: there is no data.
        unsafe { glBufferData(gl::ARRAY_BUFFER, SIZE as isize, null(), gl::STREAM_DRAW) };
        for (column, offset) in (3..).zip([0, 4096, SIZE - 16]) {
            sub_data(gl::ARRAY_BUFFER, offset, &[[column as u8 * 40; 4]; 4]);
            value_array(4, gl::UNSIGNED_BYTE, 0, offset);
            draw_column(column);
        }
        value_array(4, gl::UNSIGNED_BYTE, 0, 0);
        draw_column(6);
        assert_columns(&[GREEN, BLUE, YELLOW, [120; 4], [160; 4], [200; 4], [120; 4]]);
    });
}

#[test]
fn a_robust_context_starts_buffers_as_zeros() {
    robust_test().run(|| {
        for _ in 0..8 {
            delete(glDeleteBuffers, buffer(gl::ARRAY_BUFFER, &[u32::MAX; 256]));
            glBindBuffer(gl::ARRAY_BUFFER, generate(glGenBuffers));
            for _ in 0..2 {
                // SAFETY: there is no data.
                unsafe { glBufferData(gl::ARRAY_BUFFER, 1024, null(), gl::STATIC_DRAW) };
                assert_eq!(contents::<u32>(gl::ARRAY_BUFFER), [0; 256]);
                sub_data(gl::ARRAY_BUFFER, 0, &[u32::MAX; 256]);
            }
        }
    });
}

/// Runs `body` on another thread, in a context that shares the current one's objects.
fn in_shared_context(body: impl FnOnce() + Send) {
    let other = Setup::default().create_shared();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            other.make_current();
            body();
            glFinish();
            assert_no_error();
            other.release();
        });
    });
}

#[test]
fn a_buffer_deleted_by_another_context_lives_while_it_is_bound_or_in_flight() {
    probe::on_each_memory(|| {
        use_colored_quad();
        let name = color_array(&[GREEN; 4]);
        draw_column(0);
        glFlush();
        draw_column(1);
        in_shared_context(|| {
            delete(glDeleteBuffers, name);
            glBindBuffer(gl::ARRAY_BUFFER, name);
            // SAFETY: the size is the array's.
            unsafe { glBufferData(gl::ARRAY_BUFFER, 32, [RED; 8].as_ptr().cast(), gl::STATIC_DRAW) };
        });
        draw_column(2);
        sub_data(gl::ARRAY_BUFFER, 0, &[BLUE; 4]);
        draw_column(3);
        assert_columns(&[GREEN, GREEN, GREEN, BLUE]);

        // The name no longer stands for the buffer that is bound.
        glBindBuffer(gl::ARRAY_BUFFER, name);
        let mut size = 0;
        // SAFETY: the query has one value.
        unsafe { glGetBufferParameteriv(gl::ARRAY_BUFFER, gl::BUFFER_SIZE, &mut size) };
        assert_eq!(size, 32);
    });
}

#[test]
fn binding_a_buffer_again_reveals_what_another_context_wrote() {
    probe::on_each_memory(|| {
        use_colored_quad();
        let name = color_array(&[RED; 4]);
        glFinish();
        draw_column(0);
        in_shared_context(|| {
            glBindBuffer(gl::ARRAY_BUFFER, name);
            // SAFETY: the size is the array's.
            unsafe { glBufferData(gl::ARRAY_BUFFER, 32, [GREEN; 8].as_ptr().cast(), gl::STATIC_DRAW) };
        });
        glBindBuffer(gl::ARRAY_BUFFER, name);
        draw_column(1);
        assert_rect(COLUMN_WIDTH, 0, COLUMN_WIDTH, SIZE, GREEN);
    });
}

#[test]
fn mappings_are_aligned_and_keep_bytes_that_were_not_flushed() {
    probe::on_each_memory(|| {
        use_color(GREEN);
        for offset in [0, 64, 100] {
            attribute(0, &QUAD.repeat(64));
            // With a draw in flight, the mapping may be a copy.
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
            let access = gl::MAP_WRITE_BIT | gl::MAP_INVALIDATE_RANGE_BIT | gl::MAP_FLUSH_EXPLICIT_BIT;
            let mapping = glMapBufferRange(gl::ARRAY_BUFFER, offset as isize, 32, access).cast::<u8>();
            assert_eq!((mapping.addr() - offset) % 64, 0);
            // SAFETY: that much is mapped.
            unsafe { mapping.write_bytes(9, 32) };
            glFlushMappedBufferRange(gl::ARRAY_BUFFER, 0, 8);
            glUnmapBuffer(gl::ARRAY_BUFFER);
            assert_eq!(contents::<u8>(gl::ARRAY_BUFFER)[offset..][..32], [9; 32]);
        }
    });
}
