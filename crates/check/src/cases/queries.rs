//! Occlusion and timer queries, and fences.

use super::Group;
use crate::kit::*;

const ANY: GLenum = gl::ANY_SAMPLES_PASSED;

pub fn add(group: &mut Group) {
    group.add("occlusion", || {
        glEnable(gl::DEPTH_TEST);
        fill_at(0.25, LEFT, RED);
        let queries = [LEFT, RIGHT, LEFT, ALL].map(|area| start_query(ANY, || fill_at(0.5, area, GREEN)));
        expect_equal("what was seen", queries.map(query_result), [0, 1, 0, 0]);
    });
    group.add("conservative", || {
        expect_equal("the result", query(gl::ANY_SAMPLES_PASSED_CONSERVATIVE, || fill(PATCH, GREEN)), 1);
    });
    group.add("across_passes", || {
        let seen = query(ANY, || {
            fill(PATCH, GREEN);
            target(gl::RGBA8);
            glFlush();
            scissored(RIGHT, || fill(PATCH, GREEN));
        });
        expect_equal("the result", seen, 1);
    });
    // These may be done by draws, which the program did not make.
    group.add("clears_and_blits_are_not_seen", || {
        let source = target(gl::RGB8);
        let seen = query(ANY, || {
            glColorMask(1, 0, 1, 1);
            scissored(PATCH, || clear(WHITE));
            scissored(PATCH, || blit((source, LEFT), (0, ALL), gl::COLOR_BUFFER_BIT, gl::LINEAR));
        });
        expect_equal("the result", seen, 0);
    });
    group.add("many", || {
        let area = |index| if index % 3 == 0 { PATCH } else { [SIDE, 0, 1, 1] };
        let queries: Vec<_> = (0..300).map(|index| start_query(ANY, || fill(area(index), GREEN))).collect();
        let is_wrong = |&(index, query): &(usize, GLuint)| query_result(query) != u32::from(index % 3 == 0);
        expect_equal("the number of wrong results", queries.into_iter().enumerate().filter(is_wrong).count(), 0);
    });
    group.add("timestamps", || {
        if !lacks("GL_EXT_disjoint_timer_query") {
            let [before, after] = [(); 2].map(|()| {
                let (query, mut time) = (generate(glGenQueries, glDeleteQueries), 0);
                fill(ALL, GREEN);
                glQueryCounterEXT(query, gl::TIMESTAMP_EXT);
                // SAFETY: the result is one integer.
                unsafe { glGetQueryObjectui64vEXT(query, gl::QUERY_RESULT, &mut time) };
                time
            });
            let went_on = after > before || integer(gl::GPU_DISJOINT_EXT) != 0;
            expect_equal(&format!("whether {after} ns is after {before} ns"), went_on, true);
        }
    });
    group.add("fence", || {
        fill(ALL, GREEN);
        let fence = glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0);
        glClientWaitSync(fence, gl::SYNC_FLUSH_COMMANDS_BIT, u64::MAX / 2);
        expect_equal("a second wait", label(glClientWaitSync(fence, 0, 0)), label(gl::ALREADY_SIGNALED));
        glDeleteSync(fence);
    });
}
