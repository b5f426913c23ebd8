//! Scenes of many small draws, with one kind of change between them.

use std::ptr::null;

use glesvk_bench::*;
use glesvk_tests::*;

use crate::stage::{Stage, white_texture};

fn change_state(step: usize) {
    if step & 1 == 0 {
        glDisable(gl::BLEND)
    } else {
        glEnable(gl::BLEND)
    }
    if step & 2 == 0 {
        glDisable(gl::DEPTH_TEST)
    } else {
        glEnable(gl::DEPTH_TEST)
    }
    glBlendFunc(gl::SRC_ALPHA, if step & 4 == 0 { gl::ONE } else { gl::ONE_MINUS_SRC_ALPHA });
}

pub fn state_changes(stage: &Stage) {
    let tint =
        |program: usize, draw: usize| glUniform4f(stage.programs[program].1, 1.0, draw as f32 / DRAWS as f32, 0.0, 1.0);
    stage.run_draws("plain", DRAWS, |_| {});
    stage.run_draws("uniform", DRAWS, |draw| tint(0, draw));
    stage.run_draws("texture", DRAWS, |draw| stage.bind_texture(draw));
    stage.run_draws("buffer", DRAWS, |draw| stage.bind_buffer(draw));
    stage.run_draws("programs", DRAWS, |draw| glUseProgram(stage.programs[draw % 2].0));
    stage.run_draws("state", DRAWS, change_state);
    stage.run_draws("mixed", DRAWS, |draw| {
        let program = draw / 8 % 2;
        glUseProgram(stage.programs[program].0);
        tint(program, draw);
        stage.bind_texture(draw / 2);
        stage.bind_buffer(draw);
        change_state(draw / 32);
    });
}

pub fn es3_draws(stage: &Stage) {
    let indices = buffer(gl::ELEMENT_ARRAY_BUFFER, &[0_u16, 1, 2]);
    // SAFETY: with an element buffer bound, the pointer is an offset.
    let draw_indexed = || unsafe { glDrawElements(gl::TRIANGLES, 3, gl::UNSIGNED_SHORT, null()) };
    stage.run("indexed", DRAWS, |_| draw_indexed());
    stage.run("instanced", DRAWS, |_| glDrawArraysInstanced(gl::TRIANGLES, 0, 3, 4));

    let arrays: [_; POOL] = std::array::from_fn(|index| {
        let array = generate(glGenVertexArrays);
        glBindVertexArray(array);
        stage.bind_buffer(index);
        glEnableVertexAttribArray(0);
        glBindBuffer(gl::ELEMENT_ARRAY_BUFFER, indices);
        array
    });
    stage.run("vertex_arrays", DRAWS, |draw| {
        glBindVertexArray(arrays[draw % POOL]);
        draw_indexed();
    });

    const RANGE: usize = 256;
    let program = use_fragment("layout(std140) uniform Material { vec4 tint; };", "tint");
    let materials = buffer(gl::UNIFORM_BUFFER, &vec![1.0_f32; DRAWS * RANGE / 4]);
    stage.run_draws("uniform_ranges", DRAWS, |draw| {
        glUseProgram(program);
        glBindBufferRange(gl::UNIFORM_BUFFER, 0, materials, (draw * RANGE) as isize, 16);
    });
}

/// The cost of a draw should not depend on how many draws, textures or pipelines there are.
pub fn scaling(stage: &Stage) {
    for draws in [1000, 10_000, 100_000] {
        stage.run_draws(&format!("scaling.draws_{draws}"), draws, |draw| {
            stage.bind_texture(draw);
            stage.bind_buffer(draw);
        });
    }
    for count in [16, 1000, 10_000] {
        let mut textures = Vec::new();
        run_in_both_orders(stage, "textures", count, |index| {
            textures.resize_with(count, || white_texture(4));
            glBindTexture(gl::TEXTURE_2D, textures[index]);
        });
        textures.into_iter().for_each(|texture| delete(glDeleteTextures, texture));
    }
    // Other drivers would compile for minutes, so these run only when asked for by name.
    if std::env::args().any(|word| word.starts_with("scaling.pipelines")) {
        for count in [100, 1000, 10_000] {
            run_in_both_orders(stage, "pipelines", count, set_numbered_blend);
        }
    }
}

/// Draws with each of `count` things in turn, as a frame of a real program does, and then with ones picked at random.
fn run_in_both_orders(stage: &Stage, things: &str, count: usize, mut select: impl FnMut(usize)) {
    const DRAWS: usize = 20_000;
    let mut random = Random(0);
    stage.run_draws(&format!("scaling.{things}_{count}"), DRAWS, |draw| select(draw % count));
    stage.run_draws(&format!("scaling.{things}_at_random_{count}"), DRAWS, |_| select(random.below(count)));
}

/// A different blend state for each number below 10,000.
fn set_numbered_blend(number: usize) {
    const FACTORS: [u32; 10] = [
        gl::ONE,
        gl::SRC_COLOR,
        gl::SRC_ALPHA,
        gl::DST_COLOR,
        gl::DST_ALPHA,
        gl::ONE_MINUS_SRC_COLOR,
        gl::ONE_MINUS_SRC_ALPHA,
        gl::ONE_MINUS_DST_COLOR,
        gl::ONE_MINUS_DST_ALPHA,
        gl::CONSTANT_COLOR,
    ];
    let [a, b, c, d] = [1000, 100, 10, 1].map(|place| FACTORS[number / place % 10]);
    glEnable(gl::BLEND);
    glBlendFuncSeparate(a, b, c, d);
}
