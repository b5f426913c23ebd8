//! What the two benchmark programs share: the clock, the shaders and the report.
//!
//! Each prints `name value unit` lines, which `cargo xtask bench` gathers. A scene's line ends in a second value: the
//! calling thread's share.

use std::time::Duration;

pub const DRAWS: usize = 4000;
/// How many textures, buffers or vertex arrays a scene cycles through.
pub const POOL: usize = 16;
pub const TARGET_SIZE: u32 = 128;
/// Small, so that rendering costs little, and over the pixel that is checked.
pub const TRIANGLE: [[f32; 2]; 3] = [[-1.0, -1.0], [-0.9, -1.0], [-1.0, -0.9]];

pub const VERTEX_SHADER: &str = "#version 300 es
    layout(location = 0) in vec2 position;
    out vec2 uv;
    void main() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }";

const WARM_UP_FRAMES: usize = 3;
const FRAMES: usize = 15;

/// A textured and tinted material. Each `variant` is a different program.
pub fn fragment_shader(variant: u32) -> String {
    format!(
        "#version 300 es
        precision mediump float;
        uniform sampler2D image;
        uniform vec4 tint;
        in vec2 uv;
        out vec4 color;
        void main() {{ color = tint * texture(image, uv + {variant}.0); }}"
    )
}

fn cpu_time(clock: libc::clockid_t) -> Duration {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the output is a local.
    unsafe { libc::clock_gettime(clock, &mut now) };
    Duration::new(now.tv_sec as u64, now.tv_nsec as u32)
}

pub fn median(mut samples: Vec<Duration>) -> Duration {
    samples.sort();
    samples[samples.len() / 2]
}

/// Scenes may be picked by parts of their names on the command line.
pub fn is_wanted(name: &str) -> bool {
    std::env::args().len() == 1 || std::env::args().skip(1).any(|part| name.contains(&part))
}

/// Reports the median CPU time of a frame, over the `steps` in it. The frame must wait for the GPU.
///
/// The process's time counts the work that a driver hands to other threads. The calling thread's limits a frame rate.
pub fn measure(name: &str, steps: usize, mut frame: impl FnMut()) {
    (0..WARM_UP_FRAMES).for_each(|_| frame());
    let now = || (cpu_time(libc::CLOCK_PROCESS_CPUTIME_ID), cpu_time(libc::CLOCK_THREAD_CPUTIME_ID));
    let timed = |_| {
        let start = now();
        frame();
        let end = now();
        (end.0 - start.0, end.1 - start.1)
    };
    let (process, thread) = (0..FRAMES).map(timed).unzip();
    let [process, thread] = [process, thread].map(|samples| median(samples).as_secs_f64() * 1e9 / steps as f64);
    println!("{name} {process:.1} ns {thread:.1}");
}
