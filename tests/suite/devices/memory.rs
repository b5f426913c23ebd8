//! Which memory things go to, and what the CPU reads.

use std::ptr::null;

use glesvk_tests::probe::{count, start_counting};
use glesvk_tests::*;

const MIB: usize = 1 << 20;

fn with_memory(kind: &str) -> Test {
    Test::new().once().probed().env("PROBE_DRIVER_MEMORY", kind)
}

#[test]
fn a_discrete_gpu_gets_each_thing_in_the_memory_that_suits_it() {
    with_memory("discrete").size(1024, 1024).run(|| {
        start_counting();
        buffer(gl::ARRAY_BUFFER, &vec![1u8; 24 * MIB]);
        assert!(count("device memory") > 0, "static buffers");
        assert!(count("system memory") > 0, "staging");
        assert_eq!(count("aperture memory") + count("cached memory"), 0);
        clear(GREEN);
        assert_eq!(read_pixels(0, 0, 1024, 1024)[0], GREEN);
        assert!(count("cached memory") > 0, "read-back");
    });
}

#[test]
fn a_full_heap_spills_to_the_next() {
    with_memory("discrete").run(|| {
        // Twice what the device's own heap holds.
        let textures = [(); 8].map(|()| {
            framebuffer(texture(2048, 2048, &[]));
            clear(GREEN);
            get_integer(gl::TEXTURE_BINDING_2D) as u32
        });
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        use_fragment("uniform sampler2D image;", "texture(image, uv)");
        for name in textures {
            clear(RED);
            glBindTexture(gl::TEXTURE_2D, name);
            draw_quad();
            assert_all_pixels(GREEN);
        }
    });
}

fn stream(target: u32, size: usize) {
    // SAFETY: there is no data.
    unsafe { glBufferData(target, size as isize, null(), gl::STREAM_DRAW) };
}

fn append_and_draw(size: usize) {
    stream(gl::ARRAY_BUFFER, size);
    for quad in 0..8 {
        sub_data(gl::ARRAY_BUFFER, quad * size_of_val(&QUAD), &QUAD);
        glDrawArrays(gl::TRIANGLE_STRIP, quad as i32 * 4, 4);
    }
    sub_data(gl::ARRAY_BUFFER, 0, &QUAD);
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
}

fn scan_indices_for_client_vertices() {
    buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u16, 1, 2, 3].repeat(1024));
    glBindBuffer(gl::ARRAY_BUFFER, 0);
    // SAFETY: the indices are in a buffer, and stay inside the static quad.
    unsafe {
        glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, QUAD.as_ptr().cast());
        glDrawElements(gl::TRIANGLE_FAN, 4096, gl::UNSIGNED_SHORT, null());
    }
}

#[test]
fn the_cpu_never_copies_from_uncached_memory() {
    let folder = tempfile::tempdir().unwrap();
    let counter = build_fixture("uncached_reads", folder.path());
    for kind in ["discrete", "phone"] {
        with_memory(kind).unvalidated().env("LD_PRELOAD", &counter).run(|| {
            type Take = extern "C" fn(extern "C" fn(usize) -> bool) -> usize;
            let process = libloading::os::unix::Library::this();
            // SAFETY: the type is the fixture's.
            let take = unsafe { process.get::<Take>(b"take_uncached_bytes") }.unwrap();
            use_color(GREEN);
            attribute(0, &QUAD);
            take(probe::is_uncached());
            for size in [16 << 10, 2 * MIB] {
                append_and_draw(size);
                glFlush();
                append_and_draw(size);
            }
            scan_indices_for_client_vertices();
            assert_all_pixels(GREEN);
            assert_eq!(take(probe::is_uncached()), 0);

            // A mapping for writing alone is direct, so reading it shows that the counter works.
            glBindBuffer(gl::ARRAY_BUFFER, generate(glGenBuffers));
            stream(gl::ARRAY_BUFFER, 4096);
            let mapping =
                glMapBufferRange(gl::ARRAY_BUFFER, 0, 4096, gl::MAP_WRITE_BIT | gl::MAP_INVALIDATE_BUFFER_BIT);
            // SAFETY: that much is mapped.
            std::hint::black_box(unsafe { std::slice::from_raw_parts(mapping.cast::<u8>(), 4096) }.to_vec());
            assert_eq!(take(probe::is_uncached()), 4096);
        });
    }
}
