//! Queries and sync objects.

use super::*;

fn any_samples(body: impl FnOnce()) -> u32 {
    let query = generate(glGenQueries);
    glBeginQuery(gl::ANY_SAMPLES_PASSED, query);
    body();
    glEndQuery(gl::ANY_SAMPLES_PASSED);
    query
}

#[test]
fn occlusion_counts_the_draws_of_every_pass_and_nothing_else() {
    gl_test(|| {
        use_color(GREEN);
        clear(BLACK);
        glEnable(gl::DEPTH_TEST);
        let queries = [
            any_samples(|| draw_quad_at(0.0)),
            any_samples(|| draw_quad_at(0.5)),
            any_samples(|| ()),
            any_samples(|| {
                draw_quad_at(-0.1);
                read_pixel(0, 0);
                draw_quad_at(0.5);
            }),
            any_samples(|| {
                glColorMask(1, 0, 1, 0);
                clear(WHITE);
            }),
        ];
        assert_eq!(queries.map(|query| parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT)), [1, 0, 0, 1, 0]);
    });
}

#[test]
fn polling_alone_makes_a_result_available() {
    gl_test(|| {
        use_color(GREEN);
        let query = any_samples(draw_quad);
        while parameter(glGetQueryObjectuivEXT, query, gl::QUERY_RESULT_AVAILABLE) == 0 {
            assert_no_error();
        }
        assert_eq!(parameter(glGetQueryObjectuivEXT, query, gl::QUERY_RESULT), 1);
    });
}

#[test]
fn timestamps_enclose_the_time_elapsed_between_them() {
    gl_test(|| {
        assert!(has_extension("GL_EXT_disjoint_timer_query"));
        use_color(GREEN);
        let queries @ [before, elapsed, after] = [(); 3].map(|()| generate(glGenQueries));
        glQueryCounterEXT(before, gl::TIMESTAMP_EXT);
        glBeginQuery(gl::TIME_ELAPSED_EXT, elapsed);
        draw_quad();
        glFinish();
        glEndQuery(gl::TIME_ELAPSED_EXT);
        glQueryCounterEXT(after, gl::TIMESTAMP_EXT);
        let [before, elapsed, after] =
            queries.map(|query| parameter(glGetQueryObjectui64vEXT, query, gl::QUERY_RESULT));
        assert!(elapsed > 0 && before + elapsed <= after, "{before} {elapsed} {after}");
        // SAFETY: the state is one integer.
        assert!(out(|now| unsafe { glGetInteger64v(gl::TIMESTAMP_EXT, now) }) as u64 >= after);
    });
}

#[test]
fn a_fence_signals_and_its_handle_dies_with_it() {
    gl_test(|| {
        use_color(GREEN);
        draw_quad();
        let sync = glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0);
        glWaitSync(sync, 0, gl::TIMEOUT_IGNORED);
        let first = glClientWaitSync(sync, gl::SYNC_FLUSH_COMMANDS_BIT, u64::MAX);
        assert!([gl::ALREADY_SIGNALED, gl::CONDITION_SATISFIED].contains(&first));
        assert_eq!(glClientWaitSync(sync, 0, 0), gl::ALREADY_SIGNALED);
        glDeleteSync(sync);
        assert_eq!(glClientWaitSync(sync, 0, 0), gl::WAIT_FAILED);
        assert_error(gl::INVALID_VALUE);
    });
}
