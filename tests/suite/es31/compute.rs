//! Dispatches, storage buffers and atomic counters.

use glesvk_tests::probe::{assert_counts, start_counting};
use glesvk_tests::*;

use super::{STORAGE, dispatch, use_expression};

const WORDS: &str = "layout(std430, binding = 0) buffer Words { uint words[]; };";

fn use_on_words(size: u32, body: &str) {
    use_compute(
        size,
        &format!("{WORDS} uniform uint amount; void main() {{ uint id = gl_GlobalInvocationID.x; {body} }}"),
    );
}

#[test]
fn a_work_group_shares_memory_across_a_barrier() {
    gl_test(|| {
        let reverse = "void main() {
            kept[gl_LocalInvocationIndex] = words[gl_GlobalInvocationID.x];
            barrier();
            words[gl_GlobalInvocationID.x] = kept[3u - gl_LocalInvocationIndex];
        }";
        let program = use_compute(4, &format!("{WORDS} shared uint kept[4]; {reverse}"));
        assert_eq!(parameter(glGetProgramiv, program, gl::COMPUTE_WORK_GROUP_SIZE), 4);
        indexed_buffer(STORAGE, 0, &[1u32, 2, 3, 4, 5, 6, 7, 8]);
        dispatch(2);
        assert_eq!(contents::<u32>(STORAGE), [4, 3, 2, 1, 8, 7, 6, 5]);
    });
}

#[test]
fn dispatches_and_updates_keep_their_order() {
    gl_test(|| {
        use_on_words(2, "words[id] = words[id] * 10u + amount;");
        indexed_buffer(STORAGE, 0, &[0u32; 2]);
        for amount in 1..=3 {
            glUniform1ui(uniform("amount"), amount);
            dispatch(1);
            if amount == 2 {
                sub_data(STORAGE, 4, &[7u32]);
            }
        }
        assert_eq!(contents::<u32>(STORAGE), [123, 73]);
    });
}

#[test]
fn an_unsized_array_is_as_long_as_its_binding() {
    gl_test(|| {
        use_on_words(1, "words[0] = uint(words.length());");
        let start = get_integer(gl::SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT) as usize / 4;
        let name = indexed_buffer(STORAGE, 0, &vec![0u32; start + 9]);
        dispatch(1);
        glBindBufferRange(STORAGE, 0, name, 4 * start as isize, 20);
        dispatch(1);
        let words = contents::<u32>(STORAGE);
        assert_eq!([words[0], words[start]], [start as u32 + 9, 5]);
    });
}

#[test]
fn one_dispatch_can_size_the_next() {
    gl_test(|| {
        use_on_words(1, "words[1] = 5u;");
        glBindBuffer(gl::DISPATCH_INDIRECT_BUFFER, indexed_buffer(STORAGE, 0, &[0u32, 0, 2, 1]));
        dispatch(1);
        use_on_words(1, "atomicAdd(words[0], 1u);");
        indexed_buffer(STORAGE, 0, &[0u32]);
        glDispatchComputeIndirect(4);
        glMemoryBarrier(gl::BUFFER_UPDATE_BARRIER_BIT);
        assert_eq!(contents::<u32>(STORAGE), [10]);
        glDispatchComputeIndirect(8);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_counter_may_be_bound_at_any_word() {
    gl_test(|| {
        const COUNTERS: u32 = gl::ATOMIC_COUNTER_BUFFER;
        let counters =
            "layout(binding = 0) uniform atomic_uint up; layout(binding = 0, offset = 8) uniform atomic_uint down;";
        use_compute(
            3,
            &format!("{counters} void main() {{ atomicCounterIncrement(up); atomicCounterDecrement(down); }}"),
        );
        glBindBufferRange(COUNTERS, 0, buffer(COUNTERS, &[10u32; 5]), 4, 12);
        dispatch(2);
        assert_eq!(contents::<u32>(COUNTERS), [10, 16, 10, 4, 10]);
    });
}

#[test]
fn a_draw_reads_vertices_that_a_dispatch_wrote_after_an_earlier_draw() {
    gl_test(|| {
        let vertices = attribute(0, &QUAD.map(|[x, y]| [x.min(0.0), y]));
        use_color(RED);
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        use_on_words(4, "words[2u * id] = floatBitsToUint(uintBitsToFloat(words[2u * id]) + 1.0);");
        glBindBufferBase(STORAGE, 0, vertices);
        dispatch(1);
        use_color(GREEN);
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        assert_rect(0, 0, SIZE / 2, SIZE, RED);
        assert_rect(SIZE / 2, 0, SIZE / 2, SIZE, GREEN);
    });
}

#[test]
fn a_barrier_shows_one_draw_what_another_stored() {
    gl_test(|| {
        indexed_buffer(STORAGE, 0, &[0u32]);
        use_expression(310, WORDS, "vec4(atomicAdd(words[0], 1u))");
        draw_quad();
        glMemoryBarrier(gl::SHADER_STORAGE_BARRIER_BIT);
        use_expression(310, WORDS, &format!("vec4(0, words[0] == {}u, 0, 1)", SIZE * SIZE));
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn dispatches_that_share_nothing_have_no_barrier_between_them() {
    Test::new().probed().once().run(|| {
        use_on_words(1, "words[0]++;");
        let buffers = [(); 8].map(|()| buffer(STORAGE, &[0u32]));
        let barriers_of = |buffers: &[u32]| {
            start_counting();
            for &name in buffers {
                glBindBufferBase(STORAGE, 0, name);
                glDispatchCompute(1, 1, 1);
            }
            glFinish();
            assert_counts(&[("vkCmdBeginRenderPass", 0), ("vkCmdDispatch", buffers.len() as u64)]);
            probe::count("vkCmdPipelineBarrier")
        };
        assert_eq!(barriers_of(&buffers[..2]), barriers_of(&buffers[2..]));
    });
}

#[test]
fn a_program_dispatches_or_draws_but_not_both() {
    gl_test(|| {
        use_color(GREEN);
        glDispatchCompute(1, 1, 1);
        assert_error(gl::INVALID_OPERATION);
        use_compute(1, "void main() {}");
        glDispatchCompute(u32::MAX, 1, 1);
        assert_error(gl::INVALID_VALUE);
        let compute = with_version(310, "layout(local_size_x = 1) in; void main() {}");
        let vertex = with_version(310, "void main() {}");
        assert!(try_stages(&[(gl::COMPUTE_SHADER, &compute), (gl::VERTEX_SHADER, &vertex)], drop).is_err());
    });
}

#[test]
fn an_unused_block_counts_against_the_limit() {
    Test::new().once().run(|| {
        for (kind, limit) in
            [("uniform", gl::MAX_COMPUTE_UNIFORM_BLOCKS), ("buffer", gl::MAX_COMPUTE_SHADER_STORAGE_BLOCKS)]
        {
            let links = |count: i32| {
                let text = format!(
                    "layout(local_size_x = 1) in; {kind} Block {{ vec4 value; }} blocks[{count}]; void main() {{}}"
                );
                try_stages(&[(gl::COMPUTE_SHADER, &with_version(310, &text))], drop).is_ok()
            };
            assert_eq!([0, 1].map(|more| links(get_integer(limit) + more)), [true, false]);
        }
    });
}
