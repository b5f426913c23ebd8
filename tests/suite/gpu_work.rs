//! What frames ask of the GPU. A software driver hides this cost, so it is counted at the Vulkan driver's door.

use std::ptr::null;

use glesvk_tests::probe::{assert_counts, reset, start_counting, start_counting_after};
use glesvk_tests::*;

fn probed_test(body: impl FnOnce()) {
    Test::new().probed().run(body);
}

fn draw() {
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
}

fn set_texel(x: i32, y: i32, color: Rgba) {
    // SAFETY: the data is one texel.
    unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, x, y, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, color.as_ptr().cast()) };
}

#[test]
fn updates_between_draws_keep_one_pass_and_never_wait() {
    probed_test(|| {
        use_fragment("uniform sampler2D image;", "texture(image, vec2(0))");
        texture(4, 4, &[BLACK; 16]);
        attribute(0, &QUAD);
        start_counting();
        clear(BLUE);
        let pixel = |step: i32| (step % SIZE, step / SIZE, [step as u8, (step / 4) as u8, 0, 255]);
        for (x, y, color) in (0..1000).map(pixel) {
            let corners = QUAD.map(|[u, v]| {
                [(x as f32, u), (y as f32, v)].map(|(at, side)| (2.0 * at + 1.0 + side) / SIZE as f32 - 1.0)
            });
            // SAFETY: the size is the array's.
            unsafe { glBufferSubData(gl::ARRAY_BUFFER, 0, size_of_val(&corners) as isize, corners.as_ptr().cast()) };
            set_texel(0, 0, color);
            draw();
        }
        assert_counts(&[("vkQueueSubmit", 0), ("vkWaitForFences", 0)]);
        glFinish();
        assert_counts(&[("vkCmdBeginRenderPass", 1), ("vkQueueSubmit", 1), ("vkCmdDraw", 1000)]);
        assert_counts(&[("vkQueueWaitIdle", 0), ("vkDeviceWaitIdle", 0)]);
        let pixels = read_pixels(0, 0, SIZE, SIZE);
        assert!((0..1000).map(pixel).all(|(x, y, color)| pixels[(y * SIZE + x) as usize] == color));
    });
}

#[test]
fn a_full_clear_is_a_load_op() {
    probed_test(|| {
        use_color(GREEN);
        draw_quad();
        start_counting();
        clear(RED);
        draw_quad();
        glFinish();
        assert_counts(&[
            ("vkCmdBeginRenderPass", 1),
            ("clear", 3),
            ("load", 0),
            ("vkCmdClearAttachments", 0),
            ("vkCmdDraw", 1),
        ]);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn invalidated_attachments_are_neither_stored_nor_loaded() {
    probed_test(|| {
        use_color(GREEN);
        start_counting();
        clear(RED);
        draw_quad();
        invalidate_framebuffer(&[gl::DEPTH, gl::STENCIL]);
        start_counting_after(&[("store", 1)]);
        write_depth_and_stencil();
        draw_quad();
        start_counting_after(&[("load", 1), ("store", 3)]);
        invalidate_framebuffer(&[gl::COLOR, gl::DEPTH, gl::STENCIL]);
        draw_quad();
        start_counting_after(&[("load", 0), ("store", 3)]);
        assert_all_pixels(GREEN);
    });
}

fn write_depth_and_stencil() {
    glEnable(gl::DEPTH_TEST);
    glDepthFunc(gl::ALWAYS);
    glEnable(gl::STENCIL_TEST);
    glStencilOp(gl::REPLACE, gl::REPLACE, gl::REPLACE);
}

#[test]
fn a_draw_after_an_invalidation_is_stored() {
    probed_test(|| {
        use_color(RED);
        write_depth_and_stencil();
        draw_quad();
        invalidate_framebuffer(&[gl::COLOR, gl::DEPTH, gl::STENCIL]);
        set_color(GREEN);
        draw_quad();
        start_counting_after(&[("vkCmdBeginRenderPass", 1), ("store", 3)]);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_resolve_happens_in_the_pass() {
    probed_test(|| {
        let resolved = framebuffer(texture(SIZE, SIZE, &[]));
        let samples = generate(glGenRenderbuffers);
        glBindRenderbuffer(gl::RENDERBUFFER, samples);
        glRenderbufferStorageMultisample(gl::RENDERBUFFER, 4, gl::RGBA8, SIZE, SIZE);
        glBindFramebuffer(gl::FRAMEBUFFER, generate(glGenFramebuffers));
        glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, samples);
        use_color(GREEN);
        start_counting();
        clear(RED);
        draw_quad();
        glBindFramebuffer(gl::DRAW_FRAMEBUFFER, resolved);
        glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, gl::COLOR_BUFFER_BIT, gl::NEAREST);
        // SAFETY: there is one attachment.
        unsafe { glInvalidateFramebuffer(gl::READ_FRAMEBUFFER, 1, &gl::COLOR_ATTACHMENT0) };
        start_counting_after(&[("vkCmdBeginRenderPass", 1), ("resolve", 1), ("store", 0), ("vkCmdResolveImage", 0)]);
        glBindFramebuffer(gl::FRAMEBUFFER, resolved);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn state_that_is_set_again_is_not_sent_again() {
    probed_test(|| {
        let program = use_fragment("uniform sampler2D image; uniform vec4 color;", "color * texture(image, uv)");
        let (image, vertices) = (texture(1, 1, &[WHITE]), attribute(0, &QUAD));
        start_counting();
        for _ in 0..10 {
            glUseProgram(program);
            set_color(GREEN);
            glBindTexture(gl::TEXTURE_2D, image);
            glBindBuffer(gl::ARRAY_BUFFER, vertices);
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, null()) };
            glViewport(0, 0, SIZE, SIZE);
            glEnable(gl::DEPTH_TEST);
            glDisable(gl::DEPTH_TEST);
            draw();
        }
        glFinish();
        assert!(matches!(["vkCmdDraw", "vkCmdDrawMultiEXT"].map(probe::count), [10, 0] | [0, 1]));
        assert_counts(&[("vkCmdBindPipeline", 1), ("vkCmdBindDescriptorSets", 2)]);
        assert_eq!(probe::count("vkCmdBindVertexBuffers") + probe::count("vkCmdBindVertexBuffers2EXT"), 1);
        assert_counts(&[("vkCmdSetViewport", 1), ("vkCmdSetScissor", 1), ("vkCmdPushConstants", 1)]);
        assert!(probe::count("vkCmdSetDepthTestEnableEXT") <= 1 && probe::count("vkCmdSetVertexInputEXT") <= 1);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_repeated_frame_creates_no_vulkan_object() {
    probed_test(|| {
        use_fragment("uniform sampler2D image; uniform vec4 color;", "color * texture(image, uv)");
        let images = [WHITE, YELLOW].map(|color| texture(1, 1, &[color]));
        attribute(0, &QUAD);
        let frame = || {
            clear(BLUE);
            for step in 0..20 {
                set_color([0, 236 + step, 0, 255]);
                glBindTexture(gl::TEXTURE_2D, images[usize::from(step % 2)]);
                // SAFETY: the size is the array's.
                unsafe {
                    glBufferData(gl::ARRAY_BUFFER, size_of_val(&QUAD) as isize, QUAD.as_ptr().cast(), gl::STREAM_DRAW)
                };
                draw();
            }
            glFinish();
        };
        (0..4).for_each(|_| frame());
        reset();
        frame();
        let created =
            ["vkCreateBuffer", "vkCreateImageView", "vkCreateFramebuffer", "vkCreateFence", "vkCreateCommandPool"];
        assert_counts(&created.map(|call| (call, 0)));
        assert_counts(&[("vkAllocateMemory", 0), ("vkAllocateDescriptorSets", 0), ("vkCmdDraw", 20)]);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn outputs_with_no_attachment_are_dropped_without_a_validation_message() {
    gl_test(|| {
        let fragment = "#version 300 es
            layout(location = 0) out mediump vec4 first;
            layout(location = 1) out mediump ivec4 second;
            layout(location = 2) out mediump vec4 third;
            void main() { first = vec4(0, 1, 0, 1); second = ivec4(1); third = vec4(1); }";
        use_program(QUAD_SHADER, fragment);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn draws_allocate_nothing_once_a_frame_has_repeated() {
    let folder = tempfile::tempdir().unwrap();
    Test::new().env("LD_PRELOAD", build_fixture("allocations", folder.path())).run(|| {
        let process = libloading::os::unix::Library::this();
        // SAFETY: the type is the fixture's.
        let take_count = unsafe { process.get::<extern "C" fn() -> usize>(b"take_allocation_count") }.unwrap();
        take_count();
        let programs = ["uv", "uv.yx"].map(|at| {
            let program =
                use_fragment("uniform sampler2D image; uniform vec4 color;", &format!("color * texture(image, {at})"));
            (program, uniform("color"))
        });
        let images = [WHITE, YELLOW].map(|color| texture(1, 1, &[color]));
        let buffers = [attribute(0, &QUAD), attribute(0, &QUAD), 0];
        assert!(take_count() > 0, "the counter does not work");

        let allocations_by_draws = || {
            clear(BLUE);
            for step in 0..48 {
                let (program, color) = programs[step / 4 % 2];
                glUseProgram(program);
                glUniform4f(color, 0.0, 1.0 + step as f32, 0.0, 1.0);
                glBindTexture(gl::TEXTURE_2D, images[step / 2 % 2]);
                glDepthMask((step % 2) as u8);
                glBindBuffer(gl::ARRAY_BUFFER, buffers[step % 3]);
                let vertices = if buffers[step % 3] == 0 { QUAD.as_ptr().cast() } else { null() };
                // SAFETY: the pointer is an offset, or the static quad.
                unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, vertices) };
                draw();
                // The first draw opens the pass.
                if step == 0 {
                    take_count();
                }
            }
            let count = take_count();
            glFinish();
            count
        };
        (0..4).for_each(|_| _ = allocations_by_draws());
        assert_eq!(allocations_by_draws(), 0);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn appending_over_old_vertices_keeps_one_pass_and_makes_one_copy() {
    probed_test(|| {
        use_color(GREEN);
        attribute(0, &vec![[0.0; 2]; 1 << 19]);
        let append = |place: usize, column: i32| {
            let corners = QUAD.map(|[u, v]| [(2.0 * column as f32 + 1.0 + u) / SIZE as f32 - 1.0, v]);
            sub_data(gl::ARRAY_BUFFER, place * size_of_val(&corners), &corners);
            glDrawArrays(gl::TRIANGLE_STRIP, place as i32 * 4, 4);
        };
        start_counting();
        clear(RED);
        (0..32).for_each(|column| append(column as usize, column));
        start_counting_after(&[("vkCmdBeginRenderPass", 1), ("vkCmdCopyBuffer", 1)]);

        // A write over what the pass has drawn from must not reach that draw.
        [(0, 32), (1, 33), (1, 34), (0, 35)].into_iter().for_each(|(place, column)| append(place, column));
        assert_rect(0, 0, 36, SIZE, GREEN);
        assert_rect(36, 0, SIZE - 36, SIZE, RED);
    });
}
