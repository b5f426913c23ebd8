//! The stencil test.

use super::Group;
use super::depth::{COMPARISONS, compare};
use crate::kit::*;

/// What each makes of 255 and of 0, with a reference of 9.
const OPERATIONS: [(&str, GLenum, [i32; 2]); 8] = [
    ("keep", gl::KEEP, [255, 0]),
    ("zero", gl::ZERO, [0, 0]),
    ("replace", gl::REPLACE, [9, 9]),
    ("incr", gl::INCR, [255, 1]),
    ("decr", gl::DECR, [254, 0]),
    ("invert", gl::INVERT, [0, 255]),
    ("incr_wrap", gl::INCR_WRAP, [0, 1]),
    ("decr_wrap", gl::DECR_WRAP, [254, 255]),
];

pub fn add(group: &mut Group) {
    for (function, passes) in COMPARISONS {
        group.add(label(function), move || {
            glClearStencil(0x35);
            glClear(gl::STENCIL_BUFFER_BIT);
            glEnable(gl::STENCIL_TEST);
            compare(passes, |index, area| {
                glStencilFunc(function, 0x44 + index as i32, 0x0f);
                fill(area, GREEN);
            });
        });
    }
    for (name, operation, [left, right]) in OPERATIONS {
        group.add(name, move || {
            glClearStencil(255);
            scissored(LEFT, || glClear(gl::STENCIL_BUFFER_BIT));
            write(9);
            glStencilOp(gl::KEEP, gl::KEEP, operation);
            fill(ALL, RED);
            scissored(LEFT, || fill_where_stencil(left, GREEN));
            scissored(RIGHT, || fill_where_stencil(right, GREEN));
            expect_color(GREEN);
        });
    }
    for format in [gl::STENCIL_INDEX8, gl::DEPTH24_STENCIL8, gl::DEPTH32F_STENCIL8] {
        group.add(label(format), move || {
            target(gl::RGBA8);
            attach_depth_stencil(format, 0);
            write(200);
            fill(PATCH, RED);
            // The stencil has to outlast the pass.
            glFinish();
            fill_where_stencil(200, GREEN);
            expect_areas(BLANK, &[(PATCH, GREEN)]);
        });
    }
    group.add_on_both_targets("two_sided", || {
        write(1);
        glStencilFuncSeparate(gl::BACK, gl::ALWAYS, 2, 0xff);
        fill(LEFT, RED);
        glFrontFace(gl::CW);
        fill(RIGHT, RED);
        fill_where_stencil(1, GREEN);
        fill_where_stencil(2, BLUE);
        expect_areas(GREEN, &[(RIGHT, BLUE)]);
    });
    group.add("failing_tests", || {
        write(5);
        glStencilOp(gl::INVERT, gl::REPLACE, gl::KEEP);
        glEnable(gl::DEPTH_TEST);
        glDepthFunc(gl::NEVER);
        fill(LEFT, RED);
        glStencilFunc(gl::NEVER, 5, 0xff);
        fill(RIGHT, RED);
        fill_where_stencil(5, GREEN);
        fill_where_stencil(255, BLUE);
        expect_areas(GREEN, &[(RIGHT, BLUE)]);
    });
    group.add("write_mask_and_discard", || {
        write(0xff);
        use_quad_program("out vec4 color; void main() { if (uv.x > 0.5) discard; color = vec4(1, 0, 0, 1); }");
        for mask in [0, 0x3c] {
            glStencilMask(mask);
            quad(ALL);
        }
        fill_where_stencil(0x3c, GREEN);
        fill_where_stencil(0, BLUE);
        expect_areas(GREEN, &[(RIGHT, BLUE)]);
    });
}

fn write(value: i32) {
    glEnable(gl::STENCIL_TEST);
    glStencilFunc(gl::ALWAYS, value, 0xff);
    glStencilOp(gl::KEEP, gl::KEEP, gl::REPLACE);
}
