//! Clears: as a pass begins, inside one, and as draws where masks call for that.

use super::Group;
use crate::kit::*;

pub fn add(group: &mut Group) {
    group.add_on_both_targets("whole", || {
        clear([10, 80, 160, 240]);
        expect_color([10, 80, 160, 240]);
    });
    group.add_on_both_targets("scissored", || {
        clear(RED);
        scissored(PATCH, || clear(GREEN));
        expect_areas(RED, &[(PATCH, GREEN)]);
    });
    group.add_on_both_targets("between_draws", || {
        fill(ALL, RED);
        clear(WHITE);
        fill(LEFT, BLUE);
        scissored(PATCH, || clear(GREEN));
        fill([0, 0, 6, 6], RED);
        expect_areas(WHITE, &[(LEFT, BLUE), (PATCH, GREEN), ([0, 0, 6, 6], RED)]);
    });
    group.add_on_both_targets("masked", || {
        clear(RED);
        glColorMask(0, 1, 0, 1);
        scissored(PATCH, || clear([0, 200, 255, 100]));
        expect_areas(RED, &[(PATCH, [255, 200, 0, 100])]);
    });
    group.add("depth_alone", || {
        glClearStencil(9);
        clear_all();
        fill(LEFT, RED);
        glClearDepthf(0.25);
        scissored(PATCH, || glClear(gl::DEPTH_BUFFER_BIT));
        fill_where_stencil(9, BLUE);
        fill_where_deeper(0.5, GREEN);
        expect_areas(GREEN, &[(PATCH, BLUE)]);
    });
    group.add("stencil_masked", || {
        glClearStencil(0x55);
        clear_all();
        glStencilMask(0x0f);
        glClearStencil(0xaa);
        scissored(PATCH, || glClear(gl::STENCIL_BUFFER_BIT));
        fill_where_stencil(0x55, BLUE);
        fill_where_stencil(0x5a, GREEN);
        expect_areas(BLUE, &[(PATCH, GREEN)]);
    });
    group.add("depth_and_stencil_buffer", || {
        scissored(PATCH, || glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 7));
        fill_where_deeper(0.5, BLUE);
        fill_where_stencil(7, GREEN);
        expect_areas(BLUE, &[(PATCH, GREEN)]);
    });
    group.add("one_of_several_targets", || {
        several_targets(3);
        clear(RED);
        // SAFETY: a colour is four values.
        unsafe { glClearBufferfv(gl::COLOR, 1, to_floats(GREEN).as_ptr()) };
        (0..).zip([RED, GREEN, RED]).for_each(|(index, color)| expect_color_of(index, color));
    });
    group.add("integers_masked", || {
        framebuffer();
        attach_texture(gl::COLOR_ATTACHMENT0, gl::RGBA16I);
        for (mask, value) in [(1, -300), (0, 7)] {
            glColorMask(mask, 1, mask, 1);
            // SAFETY: a colour is four values.
            unsafe { glClearBufferiv(gl::COLOR, 0, [value; 4].as_ptr()) };
        }
        expect_equal("the pixel", read([1, 1, 1, 1], gl::RGBA_INTEGER, gl::INT)[0], [-300, 7, -300, 7]);
    });
    group.add("colour_outlives_invalidated_depth", || {
        fill(ALL, RED);
        invalidate(&[gl::DEPTH, gl::STENCIL]);
        glFlush();
        fill(PATCH, GREEN);
        expect_areas(RED, &[(PATCH, GREEN)]);
    });
}
