//! Things that real engines do between draws, wisely or not.

use std::hint::black_box;
use std::ptr::null;

use glesvk_bench::*;
use glesvk_tests::*;

use crate::stage::{Stage, is_rendering, point_at_buffer, white_texture};
use crate::streaming::empty_buffer;

/// For steps that may each cost a submission or a render pass.
const FEW: usize = 200;

pub fn all(stage: &Stage) {
    synchronising(stage);
    geometry(stage);
    uniforms(stage);
    targets(stage);
    state(stage);
    short_lived_objects(stage);
}

fn draw() {
    glDrawArrays(gl::TRIANGLES, 0, 3);
}

fn sub_data<T>(target: u32, offset: usize, data: &T) {
    // SAFETY: the size is the data's.
    unsafe { glBufferSubData(target, offset as isize, size_of::<T>() as isize, (&raw const *data).cast()) };
}

fn synchronising(stage: &Stage) {
    stage.run("habits.flush", FEW, |_| {
        draw();
        glFlush();
    });
    stage.run("habits.fence", FEW, |_| {
        draw();
        glDeleteSync(glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0));
    });
    // Each query is used again in the next frame, after its result has been read. Where nothing is drawn, no result
    // ever comes, and a driver that waits for one gives the device up as lost.
    let (mut queries, has_results) = ([0; 1000], is_rendering());
    stage.run("habits.occlusion_query", queries.len(), |index| {
        match queries[index] {
            0 => queries[index] = generate(glGenQueries),
            query if has_results => _ = black_box(parameter::<u32>(glGetQueryObjectuiv, query, gl::QUERY_RESULT)),
            _ => {}
        }
        glBeginQuery(gl::ANY_SAMPLES_PASSED, queries[index]);
        draw();
        glEndQuery(gl::ANY_SAMPLES_PASSED);
    });
}

fn geometry(stage: &Stage) {
    const LARGE: usize = 4 << 20;
    let sprites = [TRIANGLE; 16];
    let (large, slots, mut slot) =
        (empty_buffer(gl::ARRAY_BUFFER, LARGE, gl::DYNAMIC_DRAW), LARGE / size_of_val(&sprites), 0);
    stage.run("habits.append", DRAWS, |step| {
        if step == 0 {
            glBindBuffer(gl::ARRAY_BUFFER, large);
            point_at_buffer();
        }
        sub_data(gl::ARRAY_BUFFER, slot * size_of_val(&sprites), &sprites);
        glDrawArrays(gl::TRIANGLES, slot as i32 * 48, 48);
        slot = (slot + 1) % slots;
    });

    static BYTE_INDICES: [[u8; 3]; 12] = [[0, 1, 2]; 12];
    stage.run("habits.client_byte_indices", DRAWS, |step| {
        if step == 0 {
            glBindBuffer(gl::ELEMENT_ARRAY_BUFFER, 0);
        }
        // SAFETY: the indices are a static of this length.
        unsafe { glDrawElements(gl::TRIANGLES, 36, gl::UNSIGNED_BYTE, BYTE_INDICES.as_ptr().cast()) };
    });

    // Without vertex arrays, each mesh sets up all its attributes and takes them down again.
    let meshes =
        [(); POOL].map(|()| buffer(gl::ARRAY_BUFFER, &TRIANGLE.map(|[x, y]| [x, y, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0])));
    let program = use_program(
        "#version 300 es
        layout(location = 0) in vec2 position;
        layout(location = 1) in vec2 coordinates;
        layout(location = 2) in vec4 paint;
        out vec2 uv;
        void main() { uv = coordinates * paint.xy; gl_Position = vec4(position, 0.0, paint.w); }",
        &fragment_shader(0),
    );
    glUniform4f(uniform("tint"), 1.0, 1.0, 1.0, 1.0);
    stage.run("habits.attribute_setup", DRAWS, |step| {
        glUseProgram(program);
        glBindBuffer(gl::ARRAY_BUFFER, meshes[step % POOL]);
        for (index, size, offset) in [(0, 2, 0), (1, 2, 8), (2, 4, 16)] {
            glEnableVertexAttribArray(index);
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glVertexAttribPointer(index, size, gl::FLOAT, 0, 32, null::<u8>().wrapping_add(offset).cast()) };
        }
        draw();
        (0..3).for_each(glDisableVertexAttribArray);
    });
}

fn uniforms(stage: &Stage) {
    const BONES: usize = 56;
    let vertex = format!(
        "#version 300 es
        layout(location = 0) in vec2 position;
        uniform mat4 bones[{BONES}];
        uniform vec2 shift;
        out vec2 uv;
        void main() {{ uv = position + shift; gl_Position = bones[gl_VertexID * 27] * vec4(position, 0.0, 1.0); }}"
    );
    let skinned = use_program(&vertex, &fragment_shader(0));
    let (bones, shift) = (uniform("bones"), uniform("shift"));
    glUniform4f(uniform("tint"), 1.0, 1.0, 1.0, 1.0);
    let mut pose = [std::array::from_fn::<_, 16, _>(|index| f32::from(index % 5 == 0)); BONES];
    // SAFETY: the count is the array's.
    let set_pose =
        |pose: &[[f32; 16]; BONES]| unsafe { glUniformMatrix4fv(bones, BONES as i32, 0, pose.as_ptr().cast()) };
    set_pose(&pose);
    stage.run_draws("habits.beside_bones", DRAWS, |step| {
        glUseProgram(skinned);
        glUniform2f(shift, step as f32, 0.0);
    });
    stage.run_draws("habits.new_pose", DRAWS, |step| {
        glUseProgram(skinned);
        pose[BONES - 1][8] = step as f32;
        set_pose(&pose);
    });

    let program = use_fragment("layout(std140) uniform Object { vec4 values[16]; };", "values[0]");
    let block = empty_buffer(gl::UNIFORM_BUFFER, 256, gl::DYNAMIC_DRAW);
    stage.run_draws("habits.rewritten_block", DRAWS, |step| {
        glUseProgram(program);
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, block);
        sub_data(gl::UNIFORM_BUFFER, 0, &[1.0 + step as f32; 64]);
    });
}

fn targets(stage: &Stage) {
    let tile = |step: usize| [step as i32 % 8 * 16, step as i32 / 8 % 8 * 16, 16, 16];
    stage.run_draws("habits.scissored_clear", 1000, |step| scissored(tile(step), || glClear(gl::COLOR_BUFFER_BIT)));
    stage.run("habits.clip_rectangles", DRAWS, |step| scissored(tile(step), draw));

    // One framebuffer serves for every target.
    let textures = [(); 4].map(|()| white_texture(TARGET_SIZE as i32));
    let shared = framebuffer(textures[0]);
    stage.run_draws("habits.reattach", FEW, |step| {
        glBindFramebuffer(gl::FRAMEBUFFER, shared);
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, textures[step % 4], 0);
    });
}

fn state(stage: &Stage) {
    // As a library does, to put back the state that it found.
    stage.run_draws("habits.getters", DRAWS, |_| {
        let bindings = [gl::CURRENT_PROGRAM, gl::ACTIVE_TEXTURE, gl::TEXTURE_BINDING_2D, gl::ARRAY_BUFFER_BINDING];
        let others = [gl::FRAMEBUFFER_BINDING, gl::BLEND_SRC_RGB, gl::VIEWPORT, gl::SCISSOR_BOX];
        for name in bindings.into_iter().chain(others) {
            let mut values = [0; 4];
            // SAFETY: none of these has more than four values.
            unsafe { glGetIntegerv(name, values.as_mut_ptr()) };
        }
        black_box([gl::BLEND, gl::DEPTH_TEST, gl::SCISSOR_TEST].map(glIsEnabled));
        assert_eq!(glGetError(), gl::NO_ERROR);
    });
    // An engine that tracks no state sets all of it, nearly always to what it was.
    stage.run_draws("habits.redundant_state", DRAWS, |_| {
        glUseProgram(stage.programs[0].0);
        glUniform4f(stage.programs[0].1, 1.0, 1.0, 1.0, 1.0);
        glActiveTexture(gl::TEXTURE0);
        stage.bind_texture(0);
        stage.bind_buffer(0);
        glViewport(0, 0, TARGET_SIZE as i32, TARGET_SIZE as i32);
        glDisable(gl::CULL_FACE);
        glBlendFunc(gl::ONE, gl::ZERO);
        glDepthMask(1);
    });
    stage.run_draws("habits.texture_parameters", DRAWS, |step| {
        stage.bind_texture(step);
        let filter = if (step / POOL).is_multiple_of(2) { gl::LINEAR } else { gl::NEAREST };
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, filter as i32);
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, filter as i32);
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::REPEAT as i32);
    });
}

fn short_lived_objects(stage: &Stage) {
    stage.run("habits.temporary_buffer", 1000, |_| {
        let vertices = buffer(gl::ARRAY_BUFFER, &TRIANGLE);
        point_at_buffer();
        draw();
        delete(glDeleteBuffers, vertices);
    });
    let label = [WHITE; 64 * 16];
    stage.run("habits.temporary_texture", FEW, |_| {
        let text = texture(64, 16, &label);
        draw();
        delete(glDeleteTextures, text);
    });
}
