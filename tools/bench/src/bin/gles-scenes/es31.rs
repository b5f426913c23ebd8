//! Scenes of OpenGL ES 3.1: small dispatches, and draws whose arguments are in a buffer.

use std::ptr::without_provenance;

use glesvk_bench::*;
use glesvk_tests::*;

use crate::stage::{Stage, is_rendering};

pub fn all(stage: &Stage) {
    if [get_integer(gl::MAJOR_VERSION), get_integer(gl::MINOR_VERSION)] >= [3, 1] {
        dispatches();
        indirect_draws(stage);
    }
}

fn dispatches() {
    const STORAGE: u32 = gl::SHADER_STORAGE_BUFFER;
    let program =
        use_compute(1, "buffer Sum { uint sum; }; uniform uint amount; void main() { atomicAdd(sum, amount); }");
    let (amount, buffers) = (uniform("amount"), [(); POOL].map(|()| buffer(STORAGE, &[0_u32])));
    let run = |name: &str, change: &dyn Fn(usize)| {
        if !is_wanted(name) {
            return;
        }
        glUseProgram(program);
        glUniform1ui(amount, 1);
        glBindBufferBase(STORAGE, 0, buffers[0]);
        measure(name, DRAWS, || {
            for step in 0..DRAWS {
                change(step);
                glDispatchCompute(1, 1, 1);
            }
            glFinish();
        });
        glMemoryBarrier(gl::BUFFER_UPDATE_BARRIER_BIT);
        assert!(contents::<u32>(STORAGE)[0] > 0 || !is_rendering(), "{name} computed nothing");
    };
    run("dispatch.plain", &|_| {});
    run("dispatch.uniform", &|step| glUniform1ui(amount, step as u32));
    run("dispatch.buffer", &|step| glBindBufferBase(STORAGE, 0, buffers[step % POOL]));
    run("dispatch.barrier", &|_| glMemoryBarrier(gl::SHADER_STORAGE_BARRIER_BIT));
}

fn indirect_draws(stage: &Stage) {
    const COMMAND: [u32; 5] = [3, 1, 0, 0, 0];
    let array = generate(glGenVertexArrays);
    glBindVertexArray(array);
    stage.bind_buffer(0);
    glEnableVertexAttribArray(0);
    buffer(gl::ELEMENT_ARRAY_BUFFER, &[0_u16, 1, 2]);
    buffer(gl::DRAW_INDIRECT_BUFFER, &[COMMAND; DRAWS]);
    let command = |draw: usize| {
        if draw == 0 {
            glBindVertexArray(array);
        }
        without_provenance(draw * size_of_val(&COMMAND))
    };
    // SAFETY: the pointer is an offset.
    let draw_indexed =
        |draw: usize| unsafe { glDrawElementsIndirect(gl::TRIANGLES, gl::UNSIGNED_SHORT, command(draw)) };
    // SAFETY: the pointer is an offset.
    stage.run("indirect.plain", DRAWS, |draw| unsafe { glDrawArraysIndirect(gl::TRIANGLES, command(draw)) });
    stage.run("indirect.indexed", DRAWS, draw_indexed);
    stage.run("indirect.texture", DRAWS, |draw| {
        stage.bind_texture(draw);
        draw_indexed(draw);
    });
}
