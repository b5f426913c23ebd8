//! A robust context reads nothing outside a buffer, and never sees what was in its memory before.

use std::ptr::{null, without_provenance};

use glesvk_tests::*;

use crate::faults::{ALWAYS, OUT_OF_MEMORY};

const SECRET: Rgba = [0xA5; 4];

fn robust_test() -> Test {
    Test::new().context(egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1)
}

/// Leaves [`SECRET`] in free image memory, in free buffer memory, and in spare buffers of `buffer_size`.
fn litter(buffer_size: usize) {
    let pixels = vec![SECRET; 256 * 256];
    let textures = [(); 8].map(|()| texture(256, 256, &pixels));
    let buffers = [buffer_size, buffer_size, buffer_size, buffer_size, 1 << 20].map(|size| {
        let name = buffer(gl::COPY_READ_BUFFER, &vec![SECRET[0]; size]);
        if size == buffer_size {
            glCopyBufferSubData(gl::COPY_READ_BUFFER, gl::COPY_READ_BUFFER, 0, 4, 4);
        }
        name
    });
    buffers.into_iter().for_each(|name| delete(glDeleteBuffers, name));
    textures.into_iter().for_each(|name| delete(glDeleteTextures, name));
    glFinish();
}

fn attach(attachment: u32, texture: u32, level: i32) {
    glFramebufferTexture2D(gl::FRAMEBUFFER, attachment, gl::TEXTURE_2D, texture, level);
}

#[test]
fn every_way_to_get_image_storage_gives_zeros() {
    let ways: [(&str, fn()); 7] = [
        ("a texture", || _ = framebuffer(texture(SIZE, SIZE, &[]))),
        ("a later level", || {
            let name = texture(1, 1, &[GREEN]);
            glTexStorage2D(gl::TEXTURE_2D, 2, gl::RGBA8, 2 * SIZE, 2 * SIZE);
            empty_framebuffer();
            attach(gl::COLOR_ATTACHMENT0, name, 1);
        }),
        ("a slice", || {
            let name = generate(glGenTextures);
            glBindTexture(gl::TEXTURE_3D, name);
            glTexStorage3D(gl::TEXTURE_3D, 1, gl::RGBA8, SIZE, SIZE, 3);
            empty_framebuffer();
            glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, name, 0, 2);
        }),
        ("a copy from outside the framebuffer", || {
            let name = texture(1, 1, &[GREEN]);
            glCopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8, -SIZE, 0, SIZE + 1, SIZE, 0);
            framebuffer(name);
        }),
        ("a renderbuffer", || _ = color_framebuffer(gl::RGBA8, 0)),
        ("samples", || {
            let (samples, whole) = (color_framebuffer(gl::RGBA8, 4), [0, 0, SIZE, SIZE]);
            blit((samples, whole), (color_framebuffer(gl::RGBA8, 0), whole), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        }),
        ("the neighbours of a written texel", || {
            framebuffer(texture(SIZE + 1, SIZE, &[]));
            // SAFETY: the data is one texel.
            unsafe {
                glTexSubImage2D(gl::TEXTURE_2D, 0, SIZE, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, RED.as_ptr().cast())
            };
        }),
    ];
    robust_test().run(|| {
        for (way, make) in ways {
            println!("{way}");
            litter(16);
            make();
            assert_all_pixels(TRANSPARENT);
        }
    });
}

#[test]
fn compressed_and_depth_textures_start_as_zeros() {
    robust_test().run(|| {
        use_fragment("uniform sampler2D image;", "texture(image, uv).rrrr");
        for format in [gl::COMPRESSED_R11_EAC, gl::DEPTH_COMPONENT24] {
            litter(16);
            texture(1, 1, &[]);
            glTexStorage2D(gl::TEXTURE_2D, 1, format, SIZE, SIZE);
            draw_quad();
            assert_all_pixels(TRANSPARENT);
        }
    });
}

#[test]
fn every_way_to_get_buffer_storage_gives_zeros() {
    const LEN: isize = 64 << 10;
    const TARGET: u32 = gl::ARRAY_BUFFER;
    // SAFETY: there is no data.
    let specify: fn() = || unsafe { glBufferData(TARGET, LEN, null(), gl::STREAM_DRAW) };
    let invalidate = || {
        glMapBufferRange(TARGET, 0, 4, gl::MAP_WRITE_BIT | gl::MAP_INVALIDATE_BUFFER_BIT);
        glUnmapBuffer(TARGET);
    };
    // SAFETY: there is no data.
    let store = || unsafe { glBufferStorageEXT(TARGET, LEN, null(), gl::MAP_READ_BIT) };
    robust_test().run(|| {
        glBindBuffer(TARGET, generate(glGenBuffers));
        for make in [specify, specify, invalidate, store] {
            litter(LEN as usize);
            // Busy storage is replaced by a spare.
            glCopyBufferSubData(TARGET, TARGET, 0, 4, 4);
            glGetError();
            make();
            assert!(contents::<u8>(TARGET).iter().all(|&byte| byte == 0));
        }
    });
}

#[test]
fn work_that_is_dropped_uncovers_nothing() {
    const LEN: usize = 64 << 10;
    robust_test().probed().unvalidated().run(|| {
        use_color(GREEN);
        attribute(0, &[[0.0; 2]; LEN / 8]);
        litter(LEN);
        let given = texture(SIZE, SIZE, &[GREEN; (SIZE * SIZE) as usize]);
        let targets = [framebuffer(given), framebuffer(texture(SIZE, SIZE, &[])), color_framebuffer(gl::RGBA8, 0)];
        glDrawArrays(gl::TRIANGLES, 0, 3);
        // The open pass reads the buffer, so the GPU is to copy the rest of it to a spare.
        // SAFETY: the size is the array's.
        unsafe { glBufferSubData(gl::ARRAY_BUFFER, 0, 4, RED.as_ptr().cast()) };
        probe::fail("vkQueueSubmit", 0, ALWAYS, OUT_OF_MEMORY);
        glFinish();
        assert_error(gl::OUT_OF_MEMORY);
        probe::reset();
        for target in targets {
            glBindFramebuffer(gl::FRAMEBUFFER, target);
            assert_all_pixels(TRANSPARENT);
        }
        assert!(!contents(gl::ARRAY_BUFFER).contains(&SECRET[0]));
    });
}

/// Draws a point for each vertex or instance, which is red if its attribute is anything but the array's own value or
/// the zeros that stand for being out of range.
fn use_checker() {
    let vertex = "#version 300 es
        layout(location = 0) in vec4 value;
        out vec4 color;
        void main() {
            gl_Position = vec4(0, 0, 0, 1);
            gl_PointSize = 4.0;
            color = value.x == 0.0 || value.x == 1.0 ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1);
        }";
    use_program(vertex, "#version 300 es\nin lowp vec4 color; out lowp vec4 result; void main() { result = color; }");
    glEnable(gl::BLEND);
    glBlendEquation(gl::MAX);
}

#[test]
fn vertices_and_instances_out_of_range_read_their_own_buffer_or_zeros() {
    // SAFETY: with a buffer bound, the pointer is an offset.
    let draws: [fn(); 6] = unsafe {
        [
            || glDrawArrays(gl::POINTS, 0, 5000),
            || glDrawArrays(gl::POINTS, 3, 3),
            || glDrawArrays(gl::POINTS, 1 << 24, 3),
            || glDrawArraysInstanced(gl::POINTS, 0, 1, 2000),
            || glDrawElements(gl::POINTS, i32::MAX, gl::UNSIGNED_INT, null()),
            || glDrawElementsBaseVertexOES(gl::POINTS, 4, gl::UNSIGNED_BYTE, null(), 1000),
        ]
    };
    robust_test().run(|| {
        use_checker();
        litter(64);
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0, 3, 4, 100, 5000, 1 << 20, u32::MAX - 1]);
        // Read in place, converted, and realigned.
        for (ty, one, offset) in [(gl::FLOAT, 1f32.to_bits(), 0), (gl::FIXED, 1 << 16, 0), (gl::FLOAT, 0, 1)] {
            for divisor in [0, 1, 300] {
                buffer(gl::ARRAY_BUFFER, &[one; 16]);
                buffer(gl::COPY_READ_BUFFER, &[SECRET; 1000]);
                // SAFETY: with a buffer bound, the pointer is an offset.
                unsafe { glVertexAttribPointer(0, 4, ty, 0, 0, without_provenance(offset)) };
                glVertexAttribDivisor(0, divisor);
                glEnableVertexAttribArray(0);
                for (number, draw) in draws.iter().enumerate() {
                    println!("type {ty:#x}, offset {offset}, divisor {divisor}, draw {number}");
                    clear(TRANSPARENT);
                    draw();
                    assert_pixel(SIZE / 2, SIZE / 2, GREEN);
                }
            }
        }
    });
}

#[test]
fn a_block_out_of_range_reads_its_own_buffer_or_zeros() {
    robust_test().run(|| {
        use_fragment("uniform Block { vec4 colors[2]; }; uniform int index;", "colors[index]");
        let mut colors = [to_floats(RED); 64];
        colors[16..18].fill(to_floats(GREEN));
        let name = buffer(gl::UNIFORM_BUFFER, &colors);
        glBindBufferRange(gl::UNIFORM_BUFFER, 0, name, 256, 32);
        for index in [2, -1, 40, i32::MAX, i32::MIN] {
            glUniform1i(uniform("index"), index);
            draw_quad();
            assert_all_pixels(GREEN);
        }

        let [_, short, _] = [RED, GREEN, RED].map(|color| buffer(gl::UNIFORM_BUFFER, &[to_floats(color); 17]));
        glUniform1i(uniform("index"), 1);
        for (offset, size) in [(256, 16), (256, 32), (512, 32), (1 << 40, 32), (isize::MAX - 255, isize::MAX)] {
            clear(WHITE);
            glBindBufferRange(gl::UNIFORM_BUFFER, 0, short, offset, size);
            draw_quad();
            assert!([GREEN, BLACK, TRANSPARENT].contains(&read_pixel(0, 0)), "{size} bytes at {offset}");
        }
    });
}

#[test]
fn what_another_context_deletes_lives_while_it_is_bound_or_in_flight() {
    gl_test(|| {
        let renderbuffer = (empty_framebuffer(), attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::RGBA8, 0)).1;
        let program = use_fragment("uniform sampler2D image;", "texture(image, vec2(1.25))");
        let (image, sampler) = (texture(2, 1, &[RED, GREEN]), generate(glGenSamplers));
        glSamplerParameteri(sampler, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_EDGE as i32);
        glBindSampler(0, sampler);
        glSamplerParameteri(sampler, gl::TEXTURE_MIN_FILTER, gl::NEAREST as i32);
        draw_quad();
        glFlush();
        draw_quad();
        let other = Setup::default().create_shared();
        let delete_all = move || {
            other.make_current();
            delete(glDeleteTextures, image);
            delete(glDeleteSamplers, sampler);
            delete(glDeleteRenderbuffers, renderbuffer);
            glDeleteProgram(program);
            litter(16);
            other.release();
        };
        std::thread::spawn(delete_all).join().unwrap();
        assert_all_pixels(GREEN);
        clear(BLUE);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}
