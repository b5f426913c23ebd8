//! A driver that runs out of memory or loses its device, at each call where it can.

use std::ptr::{null, null_mut};
use std::sync::Barrier;
use std::thread;

use ash::vk;
use glesvk_tests::*;

pub const OUT_OF_MEMORY: i32 = vk::Result::ERROR_OUT_OF_DEVICE_MEMORY.as_raw();
pub const DEVICE_LOST: i32 = vk::Result::ERROR_DEVICE_LOST.as_raw();
pub const ALWAYS: u32 = u32::MAX;

const CREATING: [&str; 23] = [
    "vkAllocateMemory",
    "vkMapMemory",
    "vkCreateBuffer",
    "vkBindBufferMemory",
    "vkCreateImage",
    "vkBindImageMemory",
    "vkCreateImageView",
    "vkCreateSampler",
    "vkCreateShaderModule",
    "vkCreatePipelineCache",
    "vkCreatePipelineLayout",
    "vkCreateGraphicsPipelines",
    "vkCreateComputePipelines",
    "vkCreateBufferView",
    "vkCreateDescriptorSetLayout",
    "vkCreateDescriptorPool",
    "vkAllocateDescriptorSets",
    "vkCreateRenderPass",
    "vkCreateFramebuffer",
    "vkCreateQueryPool",
    "vkCreateCommandPool",
    "vkAllocateCommandBuffers",
    "vkCreateFence",
];
/// The validation layer takes these to have succeeded whatever they return.
const SUBMITTING: [&str; 9] = [
    "vkResetCommandPool",
    "vkBeginCommandBuffer",
    "vkEndCommandBuffer",
    "vkResetFences",
    "vkQueueSubmit",
    "vkGetFenceStatus",
    "vkWaitForFences",
    "vkGetQueryPoolResults",
    "vkDeviceWaitIdle",
];

fn fault_test() -> Test {
    Test::new().probed().once().env("LP_NUM_THREADS", "0")
}

pub fn notified() -> Setup {
    let mut setup = Setup::default();
    setup.context.push([egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, egl::LOSE_CONTEXT_ON_RESET]);
    setup
}

/// Makes every kind of Vulkan object, and carries on whatever fails. Says whether the results were right.
fn workload() -> bool {
    let fragment = "#version 300 es\nprecision highp float; uniform sampler2D image; uniform vec4 color;
        out vec4 result; void main() { result = color + texelFetch(image, ivec2(0), 0); }";
    glUseProgram(try_program(QUAD_SHADER, fragment, drop).unwrap_or(0));
    let target = framebuffer(texture(SIZE, SIZE, &[]));
    // Each is too large for the memory that there is already.
    let [large, image] = [texture(1100, 1024, &[]), texture(1, 1, &[GREEN])];
    let vertices = buffer(gl::ARRAY_BUFFER, &vec![0u8; 5 << 20]);
    let query = generate(glGenQueries);
    clear(RED);
    glBeginQuery(gl::ANY_SAMPLES_PASSED, query);
    draw_quad();
    glEndQuery(gl::ANY_SAMPLES_PASSED);
    glFinish();
    blit((target, [0, 0, SIZE, SIZE]), (0, [0, 0, SIZE, SIZE]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
    let pixel = unchecked_pixel();
    let passed = parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT);
    [large, image].into_iter().for_each(|name| delete(glDeleteTextures, name));
    delete(glDeleteBuffers, vertices);
    (pixel, passed) == (GREEN, 1) && compute_workload()
}

/// Copies a texel from a buffer texture to an image.
fn compute_workload() -> bool {
    let text = "layout(local_size_x = 1) in; uniform highp samplerBuffer texels; layout(rgba8) writeonly uniform highp image2D image;
        void main() { imageStore(image, ivec2(0), texelFetch(texels, 0)); }";
    glUseProgram(try_stages(&[(gl::COMPUTE_SHADER, &with_version(320, text))], drop).unwrap_or(0));
    glTexBuffer(gl::TEXTURE_BUFFER, gl::RGBA8, buffer(gl::TEXTURE_BUFFER, &[BLUE]));
    let image = texture_storage(gl::RGBA8, 1, 1);
    glBindImageTexture(0, image, 0, 0, 0, gl::WRITE_ONLY, gl::RGBA8);
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(gl::FRAMEBUFFER_BARRIER_BIT);
    framebuffer(image);
    let pixel = unchecked_pixel();
    glBindFramebuffer(gl::FRAMEBUFFER, 0);
    pixel == BLUE
}

fn unchecked_pixel() -> Rgba {
    let mut pixel = RED;
    // SAFETY: there is room for one pixel.
    unsafe { glReadPixels(0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, pixel.as_mut_ptr().cast()) };
    pixel
}

/// Fails each of `calls`, once and for good, at its first and last use, or at as many as `GLESVK_TEST_FAULTS` says.
/// Every case has a new device, so that no cache hides a call.
fn sweep(calls: &[&str], result: i32, judge: impl Fn(&str, bool, Pbuffer) -> Pbuffer) {
    let pbuffer = notified().create();
    probe::reset();
    assert!(workload());
    pbuffer.terminate();
    let counts: Vec<_> = calls.iter().map(|call| probe::count(call)).collect();
    for (call, count) in calls.iter().zip(counts) {
        assert!(count > 0, "the workload never calls {call}");
        let mut cases = vec![(0, ALWAYS), (count - 1, 1)];
        cases.extend((0..count.min(setting("FAULTS", 0))).flat_map(|skip| [(skip, 1), (skip, ALWAYS)]));
        for (skip, times) in cases {
            println!("{call} fails {times} times after {skip}");
            let pbuffer = notified().create();
            probe::reset();
            probe::fail(call, skip as u32, times, result);
            let is_right = workload();
            judge(call, is_right, pbuffer).terminate();
            probe::reset();
        }
    }
}

fn judge_out_of_memory(call: &str, is_right: bool, pbuffer: Pbuffer) -> Pbuffer {
    let error = glGetError();
    assert!(error == gl::OUT_OF_MEMORY || error == gl::NO_ERROR && is_right, "{:?}", gl::name(error));
    // Only terminating makes that call.
    if call != "vkDeviceWaitIdle" {
        probe::reset();
    }
    glEndQuery(gl::ANY_SAMPLES_PASSED);
    glFinish();
    glGetError();
    assert!(workload());
    assert_eq!((glGetError(), glGetGraphicsResetStatusKHR()), (gl::NO_ERROR, gl::NO_ERROR));
    pbuffer
}

#[test]
fn no_memory_for_an_object_is_an_error_that_passes() {
    fault_test().run_without_context(|| sweep(&CREATING, OUT_OF_MEMORY, judge_out_of_memory));
}

#[test]
fn no_memory_to_submit_or_wait_is_an_error_that_passes() {
    fault_test().unvalidated().run_without_context(|| sweep(&SUBMITTING, OUT_OF_MEMORY, judge_out_of_memory));
}

#[test]
fn no_memory_for_a_display_or_a_surface_is_an_egl_error() {
    fault_test().run_without_context(|| {
        let pbuffer = Setup::default().create();
        pbuffer.terminate();
        probe::fail("vkCreateDevice", 0, 1, OUT_OF_MEMORY);
        // SAFETY: the version is not wanted.
        assert_eq!(unsafe { eglInitialize(pbuffer.display, null_mut(), null_mut()) }, 0);
        assert_eq!(egl_error(), "EGL_NOT_INITIALIZED");

        let Pbuffer { display, config, .. } = Setup::default().create();
        let size = attribute_list(&[[egl::WIDTH, 2048], [egl::HEIGHT, 1024]]);
        for call in ["vkCreateImage", "vkAllocateMemory", "vkBindImageMemory"] {
            probe::fail(call, 1, ALWAYS, OUT_OF_MEMORY);
            // SAFETY: the list is terminated.
            assert!(unsafe { eglCreatePbufferSurface(display, config, size.as_ptr()) }.is_null());
            assert_eq!(egl_error(), "EGL_BAD_ALLOC");
        }
        probe::reset();
        assert!(workload());
        pbuffer.terminate();
    });
}

#[test]
fn memory_is_freed_before_an_error_is_given() {
    let needing_memory: [(&str, fn()); 4] = [
        ("vkCreateBuffer", || _ = buffer(gl::ARRAY_BUFFER, &[0u8; 100])),
        ("vkCreateImage", || _ = texture(8, 8, &[])),
        ("vkCreateBuffer", || _ = texture(512, 512, &vec![RED; 512 * 512])),
        ("vkQueueSubmit", glFinish),
    ];
    fault_test().unvalidated().run(|| {
        use_color(GREEN);
        for (call, work) in needing_memory {
            // Its vertices are in a buffer that is then kept as a spare.
            draw_quad();
            glFinish();
            clear(BLUE);
            probe::reset();
            probe::fail(call, 0, 1, OUT_OF_MEMORY);
            work();
            assert_eq!(probe::count("faults"), 1);
            assert!(probe::count("vkDestroyBuffer") > 0, "nothing was freed for {call}");
            assert_all_pixels(BLUE);
        }
    });
}

#[test]
fn a_driver_that_cannot_wait_at_all_counts_as_lost() {
    fault_test().unvalidated().run_without_context(|| {
        let pbuffer = notified().create();
        clear(RED);
        probe::fail("vkWaitForFences vkGetFenceStatus", 0, ALWAYS, OUT_OF_MEMORY);
        glFinish();
        assert_lost();
        pbuffer.terminate();
    });
}

#[track_caller]
pub fn assert_lost() {
    assert_eq!(glGetGraphicsResetStatusKHR(), gl::UNKNOWN_CONTEXT_RESET);
    assert_eq!(glGetGraphicsResetStatusKHR(), gl::NO_ERROR);
    assert_eq!((glCreateProgram(), glGetError()), (0, gl::CONTEXT_LOST));
}

#[test]
fn a_lost_device_is_reported_and_a_new_context_works() {
    let calls = ["vkQueueSubmit", "vkGetFenceStatus", "vkWaitForFences", "vkGetQueryPoolResults"];
    fault_test().unvalidated().run_without_context(|| {
        sweep(&calls, DEVICE_LOST, |_, is_right, lost| {
            // How often a fence is asked about depends on how soon it signals.
            if probe::count("faults") == 0 {
                assert!(is_right);
                return lost;
            }
            assert_lost();
            assert_eq!((eglSwapBuffers(lost.display, lost.surface), egl_error()), (0, "EGL_CONTEXT_LOST"));
            probe::reset();
            let fresh = notified().create();
            assert_eq!((eglDestroyContext(lost.display, lost.context), probe::count("vkCreateDevice")), (1, 1));
            assert!(workload());
            assert_no_error();
            fresh
        });
    });
}

#[test]
fn a_lost_device_wakes_every_waiter() {
    fault_test().unvalidated().run_without_context(|| {
        let pbuffer = notified().create();
        // SAFETY: there are no attributes.
        let sync = unsafe { eglCreateSync(pbuffer.display, egl::SYNC_FENCE as u32, null()) };
        let query = generate(glGenQueries);
        glBeginQuery(gl::ANY_SAMPLES_PASSED, query);
        glEndQuery(gl::ANY_SAMPLES_PASSED);
        clear(RED);
        let fence = glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0) as usize;
        let (context, all_have_joined) = (pbuffer.context as usize, &Barrier::new(4));
        let join = move || {
            notified().create_sharing(context as _).make_current();
            all_have_joined.wait();
        };
        thread::scope(|scope| {
            for _ in 0..3 {
                scope.spawn(move || {
                    join();
                    glClientWaitSync(fence as _, 0, u64::MAX - 1);
                    assert_lost();
                });
            }
            // The fence's context shared with none when it made it, and never flushes. Only the loss can end the waits.
            scope.spawn(move || {
                join();
                thread::sleep(std::time::Duration::from_millis(100));
                clear(BLUE);
                probe::fail("vkQueueSubmit", 0, 1, DEVICE_LOST);
                glFinish();
                assert_lost();
            });
        });
        assert_lost();
        // SAFETY: there is room for one value.
        let status = out(|status| unsafe { glGetSynciv(fence as _, gl::SYNC_STATUS, 1, null_mut(), status) });
        assert_eq!(status, gl::SIGNALED as i32);
        assert_eq!(parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT_AVAILABLE), 1);
        assert_eq!(eglClientWaitSync(pbuffer.display, sync, 0, u64::MAX), egl::CONDITION_SATISFIED);
        pbuffer.terminate();
    });
}
