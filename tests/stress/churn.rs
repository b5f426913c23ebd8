//! Making and deleting everything, again and again, while watching what the process holds.

use std::ptr::null;
use std::time::{Duration, Instant};
use std::{fs, thread};

use glesvk_tests::*;

const KINDS: [&str; 9] =
    ["Memory", "Buffer", "Image", "ImageView", "Sampler", "Framebuffer", "ShaderModule", "Pipeline", "CommandPool"];
/// Paces a long run.
const ROUND: Duration = Duration::from_millis(100);
/// A run is divided into this many parts, of which the first two are the warm-up.
const PARTS: usize = 5;

/// A number from `/proc/self/status`. Sizes are in KiB.
pub fn status(field: &str) -> usize {
    let text = fs::read_to_string("/proc/self/status").unwrap();
    let line = text.lines().find_map(|line| line.strip_prefix(field)).unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}

/// What a process holds, and by how much it may grow after the warm-up. Drivers and allocators keep a little.
const MEASURES: [(&str, i64); 5] =
    [("resident KiB", 16 << 10), ("heap KiB", 2 << 10), ("files", 0), ("threads", 0), ("Vulkan objects", 0)];

/// Leaves out up to one compile thread for each core, as the pool may reach its full size at any time.
fn threads() -> usize {
    let name = |task: fs::DirEntry| fs::read_to_string(task.path().join("comm")).ok();
    let names: Vec<_> = fs::read_dir("/proc/self/task").unwrap().flatten().filter_map(name).collect();
    let compiling = names.iter().filter(|name| name.trim_end() == "glesvk-compile").count();
    names.len() - compiling.min(thread::available_parallelism().unwrap().get())
}

fn measure() -> [i64; MEASURES.len()] {
    // SAFETY: it only reads the allocator's counters.
    let heap = unsafe { libc::mallinfo2() };
    let (heap, files) = ((heap.uordblks + heap.hblkhd) >> 10, fs::read_dir("/proc/self/fd").unwrap().count());
    let objects = KINDS.map(probe::live).iter().sum();
    [status("VmRSS") as i64, heap as i64, files as i64, threads() as i64, objects]
}

/// Runs `round` this many times. Pools and caches breathe, but a leak lifts even the lowest of the last samples above
/// every early one.
fn assert_flat(rounds: u64, mut round: impl FnMut(u64)) {
    let mut samples = Vec::with_capacity(rounds as usize);
    for number in 0..rounds {
        round(number);
        samples.push(measure());
    }
    let range = |part: &[[i64; MEASURES.len()]], index: usize| {
        let values = part.iter().map(|sample| sample[index]);
        values.clone().min().unwrap()..=values.max().unwrap()
    };
    let mut growing = Vec::new();
    for (index, (name, slack)) in MEASURES.into_iter().enumerate() {
        let ranges: Vec<_> = samples.chunks(samples.len().div_ceil(PARTS)).map(|part| range(part, index)).collect();
        println!("{name} in each fifth of {rounds} rounds: {ranges:?}");
        if ranges[PARTS - 1].start() - ranges[0].end().max(ranges[1].end()) > slack {
            growing.push(name);
        }
    }
    assert!(growing.is_empty(), "these grow: {growing:?}");
}

fn churn_test(body: impl FnOnce()) {
    let printed = Test::new().probed().unvalidated().once().run_without_context(body);
    printed.lines().filter(|line| line.contains(" rounds: ")).for_each(|line| println!("{line}"));
}

/// Uses one of every kind of GL object, and deletes them all while the work is still unsubmitted.
fn use_and_delete_objects(random: &mut Random, program: u32) {
    let [width, height] = [(); 2].map(|()| random.range(1..200));
    let color = texture(width, height, &[]);
    let target = framebuffer(color);
    let depth = attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, 0);
    let source = texture(4, 4, &[GREEN; 16]);
    glGenerateMipmap(gl::TEXTURE_2D);
    let [array, sampler, query, feedback] =
        [glGenVertexArrays, glGenSamplers, glGenQueries, glGenTransformFeedbacks].map(generate);
    let block = buffer(gl::UNIFORM_BUFFER, &vec![0u8; 16 + random.below(100_000)]);
    glBindBufferBase(gl::UNIFORM_BUFFER, 0, block);
    glBindVertexArray(array);
    glBindTransformFeedback(gl::TRANSFORM_FEEDBACK, feedback);
    glBindSampler(0, sampler);
    glSamplerParameterf(sampler, gl::TEXTURE_MAX_LOD, random.range(10..100_000) as f32);
    glUseProgram(program);
    glBeginQuery(gl::ANY_SAMPLES_PASSED, query);
    clear(RED);
    draw_quad();
    glEndQuery(gl::ANY_SAMPLES_PASSED);
    let fence = glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0);
    glDeleteSync(fence);
    delete(glDeleteTextures, color);
    delete(glDeleteTextures, source);
    delete(glDeleteFramebuffers, target);
    delete(glDeleteRenderbuffers, depth);
    delete(glDeleteVertexArrays, array);
    delete(glDeleteSamplers, sampler);
    delete(glDeleteQueries, query);
    delete(glDeleteTransformFeedbacks, feedback);
    delete(glDeleteBuffers, block);
    glFlush();
    assert_no_error();
}

fn use_and_destroy_egl_objects(home: Pbuffer, work: impl FnOnce() + Send) {
    let (other, display) = (Setup::default().create_shared(), home.display);
    let name = texture(8, 8, &[]);
    // SAFETY: there are no attributes.
    let (image, sync) = unsafe {
        let image = eglCreateImage(display, home.context, egl::GL_TEXTURE_2D as u32, name as usize as _, null());
        (image, eglCreateSync(display, egl::SYNC_FENCE as u32, null()))
    };
    let on_another_thread = move || {
        other.make_current();
        work();
        other.release();
    };
    thread::scope(|scope| drop(scope.spawn(on_another_thread)));
    delete(glDeleteTextures, name);
    let destroyed = [
        eglDestroyImage(display, image),
        eglDestroySync(display, sync),
        eglDestroySurface(display, other.surface),
        eglDestroyContext(display, other.context),
    ];
    assert_eq!(destroyed, [1; 4]);
}

#[test]
fn churning_objects_leaves_nothing_behind() {
    churn_test(|| {
        let home = Setup::default().create();
        let declarations = "uniform sampler2D image; uniform Block { vec4 offset; };";
        let program = use_fragment(declarations, "texture(image, uv) + offset");
        let (seconds, start, mut random) = (setting("CHURN_SECONDS", 0), Instant::now(), Random(0));
        let rounds = (seconds * 1000 / ROUND.as_millis() as u64).max(100);
        assert_flat(rounds, |round| {
            (0..4).for_each(|_| use_and_delete_objects(&mut random, program));
            if round % 5 == 0 {
                use_and_destroy_egl_objects(home, || {
                    use_and_delete_objects(&mut random, program);
                    glDeleteProgram(use_fragment("", &format!("vec4({round})")));
                    glDrawArrays(gl::TRIANGLES, 0, 1);
                });
            }
            glFinish();
            if seconds > 0 {
                thread::sleep((ROUND * (round as u32 + 1)).saturating_sub(start.elapsed()));
            }
        });
        home.terminate();
    });
}

#[test]
fn initialising_and_terminating_leaves_nothing_behind() {
    churn_test(|| {
        assert_flat(setting("CYCLES", 20), |_| {
            let pbuffer = Setup::default().create();
            use_color(GREEN);
            clear(GREEN);
            glDrawArrays(gl::TRIANGLES, 0, 1);
            assert_pixel(0, 0, GREEN);
            pbuffer.terminate();
        });
    });
}
