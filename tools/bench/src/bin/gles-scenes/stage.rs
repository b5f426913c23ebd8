//! The objects that scenes draw with, and the frame loop.

use std::ptr::null;

use glesvk_bench::*;
use glesvk_tests::gl::GLuint;
use glesvk_tests::*;

pub struct Stage {
    /// Each with the location of its tint.
    pub programs: [(GLuint, i32); 2],
    pub textures: [GLuint; POOL],
    pub buffers: [GLuint; POOL],
}

/// Makes a new white material current.
pub fn material(variant: u32) -> (GLuint, i32) {
    let program = use_program(VERTEX_SHADER, &fragment_shader(variant));
    let tint = uniform("tint");
    glUniform4f(tint, 1.0, 1.0, 1.0, 1.0);
    (program, tint)
}

/// Whether the Vulkan driver carries out what it is given.
pub fn is_rendering() -> bool {
    std::env::var_os("BENCH_DRAWS_NOTHING").is_none()
}

pub fn white_texture(size: i32) -> GLuint {
    texture(size, size, &vec![WHITE; (size * size) as usize])
}

/// Feeds the position from the start of the bound array buffer.
pub fn point_at_buffer() {
    // SAFETY: with a buffer bound, the pointer is an offset.
    unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, null()) };
}

impl Stage {
    pub fn new() -> Self {
        Self {
            programs: [0, 1].map(material),
            textures: std::array::from_fn(|_| white_texture(4)),
            buffers: std::array::from_fn(|_| buffer(gl::ARRAY_BUFFER, &TRIANGLE)),
        }
    }

    pub fn bind_texture(&self, index: usize) {
        glBindTexture(gl::TEXTURE_2D, self.textures[index % POOL]);
    }

    pub fn bind_buffer(&self, index: usize) {
        glBindBuffer(gl::ARRAY_BUFFER, self.buffers[index % POOL]);
        point_at_buffer();
    }

    pub fn reset(&self) {
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        glBindVertexArray(0);
        glUseProgram(self.programs[0].0);
        self.bind_texture(0);
        self.bind_buffer(0);
        glEnableVertexAttribArray(0);
        glDisable(gl::BLEND);
        glDisable(gl::DEPTH_TEST);
        glDepthMask(1);
        clear(TRANSPARENT);
    }

    /// Times frames of `steps` steps.
    pub fn run(&self, name: &str, steps: usize, mut step: impl FnMut(usize)) {
        if is_wanted(name) {
            measure(name, steps, || {
                self.reset();
                (0..steps).for_each(&mut step);
                glFinish();
            });
            self.check(name);
        }
    }

    /// Times draws of one triangle, each after `change`.
    pub fn run_draws(&self, name: &str, draws: usize, mut change: impl FnMut(usize)) {
        self.run(name, draws, |draw| {
            change(draw);
            glDrawArrays(gl::TRIANGLES, 0, 3);
        });
    }

    /// A scene that raised an error or, on a driver that renders, drew nothing, measured nothing.
    pub fn check(&self, name: &str) {
        let [red, ..] = read_pixel(0, 0);
        assert!(red > 0 || !is_rendering(), "{name} drew nothing");
    }
}
