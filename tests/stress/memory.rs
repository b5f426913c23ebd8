//! Programs that never flush. Each goes through several times more memory or objects than it may hold at once.

use std::ptr::null;

use glesvk_tests::*;

use crate::churn::status;

const MIB: usize = 1 << 20;
/// What a context's open batch, its batches in flight and its spare buffers may add up to.
const MAX_HELD_BYTES: usize = 400 * MIB;
const TRAFFIC_BYTES: usize = 3 * MAX_HELD_BYTES;
const DOT: [[f32; 2]; 3] = [[-1.0, -1.0], [-1.0, -0.9], [-0.9, -1.0]];

fn memory_test(body: impl FnOnce()) {
    Test::new().probed().unvalidated().once().env("LP_NUM_THREADS", "0").run(|| {
        use_fragment("uniform sampler2D image; uniform vec4 color;", "color + texelFetch(image, ivec2(0), 0)");
        texture(1, 1, &[GREEN]);
        attribute(0, &DOT);
        draw();
        glFinish();
        probe::reset();
        let before = status("VmHWM");
        body();
        assert_pixel(0, 0, GREEN);
        let growth = (status("VmHWM") - before) << 10;
        assert!(growth < MAX_HELD_BYTES, "the process grew by {} MiB", growth / MIB);
    });
}

fn draw() {
    glDrawArrays(gl::TRIANGLES, 0, 3);
}

/// The most objects of a kind that were alive while `step` ran this many times.
fn most_alive(kind: &str, times: usize, mut step: impl FnMut(usize)) -> usize {
    let alive = |number| {
        step(number);
        if number % 16 == 0 { probe::live(kind).max(0) as usize } else { 0 }
    };
    (0..times).map(alive).max().unwrap()
}

#[test]
fn uploading_for_ever_levels_off() {
    memory_test(|| {
        let pixels = vec![GREEN; MIB];
        texture(1024, 1024, &pixels);
        for _ in 0..TRAFFIC_BYTES / (4 * MIB) {
            // SAFETY: the pixels are the whole level's.
            unsafe {
                glTexSubImage2D(
                    gl::TEXTURE_2D,
                    0,
                    0,
                    0,
                    1024,
                    1024,
                    gl::RGBA,
                    gl::UNSIGNED_BYTE,
                    pixels.as_ptr().cast(),
                );
            }
        }
    });
}

#[test]
fn making_and_deleting_textures_levels_off() {
    memory_test(|| {
        let pixels = vec![GREEN; MIB];
        for _ in 0..TRAFFIC_BYTES / (8 * MIB) {
            let name = texture(1024, 1024, &pixels);
            draw();
            delete(glDeleteTextures, name);
        }
    });
}

/// Nothing is uploaded, so the program runs far ahead of the device.
#[test]
fn making_and_deleting_render_targets_levels_off() {
    memory_test(|| {
        glBindFramebuffer(gl::FRAMEBUFFER, generate(glGenFramebuffers));
        for _ in 0..TRAFFIC_BYTES / (4 * MIB) {
            let name = generate(glGenRenderbuffers);
            glBindRenderbuffer(gl::RENDERBUFFER, name);
            glRenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, 1024, 1024);
            glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, name);
            clear(RED);
            draw();
            delete(glDeleteRenderbuffers, name);
        }
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
    });
}

#[test]
fn streaming_buffers_of_ever_new_sizes_levels_off() {
    memory_test(|| {
        let mut vertices = vec![[0.0; 2]; MIB / 2];
        vertices[..3].copy_from_slice(&DOT);
        for number in 0..TRAFFIC_BYTES / (4 * MIB) {
            let size = (4 * MIB - 8 * number) as isize;
            // SAFETY: the size is within the vertices'.
            unsafe { glBufferData(gl::ARRAY_BUFFER, size, vertices.as_ptr().cast(), gl::STREAM_DRAW) };
            draw();
        }
    });
}

#[test]
fn drawing_from_client_arrays_for_ever_levels_off() {
    memory_test(|| {
        let vertices = vec![[0.0f32; 4]; MIB / 4];
        glBindBuffer(gl::ARRAY_BUFFER, 0);
        // SAFETY: the vertices outlive the draws, and have the indices.
        unsafe {
            glVertexAttribPointer(0, 4, gl::FLOAT, 0, 0, vertices.as_ptr().cast());
            let indices = [0, 1, vertices.len() as u32 - 1];
            for _ in 0..TRAFFIC_BYTES / (4 * MIB) {
                glDrawElements(gl::TRIANGLES, 3, gl::UNSIGNED_INT, indices.as_ptr().cast());
            }
            glVertexAttribPointer(0, 4, gl::FLOAT, 0, 0, null());
        }
    });
}

#[test]
fn drawing_for_ever_is_submitted_in_parts() {
    memory_test(|| {
        (0..600_000).for_each(|_| glDrawArrays(gl::TRIANGLES, 0, 1));
        glFinish();
        assert_eq!(probe::count("vkQueueSubmit"), 2);
    });
}

#[test]
fn samplers_stay_within_what_any_device_grants() {
    memory_test(|| {
        let most = most_alive("Sampler", 12_000, |number| {
            glTexParameterf(gl::TEXTURE_2D, gl::TEXTURE_MAX_LOD, 1000.0 + number as f32);
            draw();
        });
        assert!((1..4000).contains(&most), "{most} samplers");
    });
}

#[test]
fn descriptor_sets_of_deleted_textures_are_evicted() {
    memory_test(|| {
        let most = most_alive("DescriptorPool", 80_000, |_| {
            let name = texture(1, 1, &[GREEN]);
            glDrawArrays(gl::TRIANGLES, 0, 1);
            delete(glDeleteTextures, name);
        });
        assert!(most < probe::count("vkCreateDescriptorPool") as usize / 3, "{most} pools");
    });
}

#[test]
fn framebuffers_of_deleted_attachments_are_evicted() {
    memory_test(|| {
        color_framebuffer(gl::RGBA8, 0);
        let most = most_alive("Framebuffer", 1000, |_| {
            let depth = attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, 0);
            clear(GREEN);
            glFinish();
            delete(glDeleteRenderbuffers, depth);
        });
        assert!((1..100).contains(&most), "{most} framebuffers");
    });
}

#[test]
fn pipelines_of_deleted_programs_are_let_go() {
    memory_test(|| {
        let sampling = get_integer(gl::CURRENT_PROGRAM) as u32;
        glEnable(gl::RASTERIZER_DISCARD);
        for number in 0..400 {
            let program = use_program(&format!("void main() {{ gl_Position = vec4({number}); }}"), "void main() {}");
            glDrawArrays(gl::TRIANGLES, 0, 1);
            glUseProgram(sampling);
            glDeleteProgram(program);
        }
        glDisable(gl::RASTERIZER_DISCARD);
        draw();
        glFinish();
        // A worker may still be finishing a guess for one of the last.
        let (alive, made) = (probe::live("Pipeline"), probe::count("vkCreateGraphicsPipelines"));
        assert!(alive < made as i64 / 10 && made >= 400, "{alive} of {made} pipelines");
    });
}
