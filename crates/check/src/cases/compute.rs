//! What OpenGL ES 3.1 lets shaders write, and the commands that then read it.

use std::ptr::null;

use super::Group;
use crate::kit::*;

const STORAGE: GLenum = gl::SHADER_STORAGE_BUFFER;
const WORDS: &str = "layout(std430, binding = 0) buffer Words { uint words[]; };";

/// Runs `groups` work groups of four, in which `id` is the invocation's number.
fn dispatch(groups: u32, declarations: &str, body: &str) {
    let text = format!(
        "layout(local_size_x = 4) in; {declarations} void main() {{ uint id = gl_GlobalInvocationID.x; {body} }}"
    );
    use_stages(310, &[(gl::COMPUTE_SHADER, &text)]);
    glDispatchCompute(groups, 1, 1);
    glMemoryBarrier(gl::ALL_BARRIER_BITS);
}

fn bind_words(words: &[u32]) -> GLuint {
    let name = buffer(STORAGE, words);
    glBindBufferBase(STORAGE, 0, name);
    name
}

fn use_fragment(declarations: &str, expression: &str) {
    let text = format!("{declarations} out vec4 color; void main() {{ color = {expression}; }}");
    use_stages(310, &[(gl::VERTEX_SHADER, QUAD_SHADER), (gl::FRAGMENT_SHADER, &text)]);
}

/// Leaves a command from a dispatch in the indirect buffer, and the corners of [`PATCH`] ready to be drawn.
fn prepare_indirect_draw() {
    glBindBuffer(gl::DRAW_INDIRECT_BUFFER, bind_words(&[0; 5]));
    dispatch(1, WORDS, "words[id] = uint[](4u, 1u, 0u, 0u)[id];");
    glBindVertexArray(generate(glGenVertexArrays, glDeleteVertexArrays));
    use_vertex_colors("");
    float_attribute(0, &corners(PATCH));
    color_attribute(1, &[GREEN; 4]);
}

pub fn add(group: &mut Group) {
    group.add_since(1, "shared_memory", || {
        bind_words(&[1, 2, 3, 4, 5, 6, 7, 8]);
        let reverse = "kept[id % 4u] = words[id]; barrier(); words[id] = kept[3u - id % 4u];";
        dispatch(2, &format!("{WORDS} shared uint kept[4];"), reverse);
        expect_equal("the buffer", read_buffer::<u32>(STORAGE, 8), vec![4, 3, 2, 1, 8, 7, 6, 5]);
    });
    group.add_since(1, "chain", || {
        bind_words(&[1; 4]);
        (0..5).for_each(|_| dispatch(1, WORDS, "words[id] *= id + 1u;"));
        expect_equal("the buffer", read_buffer::<u32>(STORAGE, 4), vec![1, 32, 243, 1024]);
    });
    group.add_since(1, "counter_at_an_offset", || {
        const COUNTERS: GLenum = gl::ATOMIC_COUNTER_BUFFER;
        glBindBufferRange(COUNTERS, 0, buffer(COUNTERS, &[5_u32; 3]), 4, 4);
        dispatch(100, "layout(binding = 0) uniform atomic_uint count;", "atomicCounterIncrement(count);");
        expect_equal("the counters", read_buffer::<u32>(COUNTERS, 3), vec![5, 405, 5]);
    });
    group.add_since(1, "image_then_texture", || {
        glBindImageTexture(0, storage(gl::RGBA8, [2, 2]), 0, 0, 0, gl::WRITE_ONLY, gl::RGBA8);
        let store = "imageStore(image, ivec2(id % 2u, id / 2u), vec4(id % 3u == 0u, id % 2u, id / 2u, 1));";
        dispatch(1, "layout(rgba8) writeonly uniform highp image2D image;", store);
        show_texture(ALL);
        expect_areas(BLANK, &QUARTERS);
    });
    group.add_since(1, "fragments_store", || {
        bind_words(&[0]);
        use_fragment(WORDS, "vec4(atomicAdd(words[0], 1u))");
        quad(PATCH);
        glMemoryBarrier(gl::BUFFER_UPDATE_BARRIER_BIT);
        expect_equal("the count", read_buffer::<i32>(STORAGE, 1), vec![PATCH[2] * PATCH[3]]);
    });
    group.add_since(1, "indirect_draw", || {
        prepare_indirect_draw();
        // SAFETY: the pointer is an offset.
        unsafe { glDrawArraysIndirect(gl::TRIANGLE_STRIP, null()) };
        expect_areas(BLANK, &[(PATCH, GREEN)]);
    });
    group.add_since(1, "indirect_fan_of_byte_indices", || {
        prepare_indirect_draw();
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0_u8, 1, 3, 2]);
        // SAFETY: the pointer is an offset.
        unsafe { glDrawElementsIndirect(gl::TRIANGLE_FAN, gl::UNSIGNED_BYTE, null()) };
        expect_areas(BLANK, &[(PATCH, GREEN)]);
    });
    group.add_since(1, "gather", || {
        quarters_texture();
        use_fragment("uniform sampler2D image;", "textureGather(image, vec2(0.5), 1)");
        quad(ALL);
        expect_color([0, 255, 255, 0]);
    });
}
