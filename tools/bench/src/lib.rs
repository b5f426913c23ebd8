//! What the two benchmark programs share: the clock, the shaders and the report.
//!
//! Each prints `name value unit` lines, which `cargo xtask bench` gathers.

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

/// Of all the process's threads, so that work which a driver hands to another still counts.
fn cpu_time() -> Duration {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the output is a local.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut now) };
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
pub fn measure(name: &str, steps: usize, mut frame: impl FnMut()) {
    let mut timed = || {
        let start = cpu_time();
        frame();
        cpu_time() - start
    };
    let samples = (0..WARM_UP_FRAMES + FRAMES).map(|_| timed()).collect::<Vec<_>>().split_off(WARM_UP_FRAMES);
    println!("{name} {:.1} ns", median(samples).as_secs_f64() * 1e9 / steps as f64);
}
