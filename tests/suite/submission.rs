//! The submission thread.

use ash::vk;
use glesvk_tests::probe::{count, fail, start_counting, start_counting_after};
use glesvk_tests::*;

/// Enough work that the thread is worth waking.
fn draw_a_lot(color: Rgba) {
    use_color(color);
    attribute(0, &[[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]]);
    scissored([0, 0, 2, 2], || (0..2000).for_each(|_| glDrawArrays(gl::TRIANGLES, 0, 3)));
}

#[test]
fn a_setting_chooses_the_thread_that_submits() {
    for (setting, by_the_caller) in [("on", 0), ("off", 1)] {
        Test::new().once().probed().env("GLESVK_SUBMIT_THREAD", setting).run(|| {
            start_counting();
            draw_a_lot(GREEN);
            start_counting_after(&[("vkQueueSubmit", 1), ("submission by the caller", by_the_caller)]);
            assert_pixel(1, 1, GREEN);
        });
    }
}

#[test]
fn an_error_on_the_thread_is_reported_once_and_the_context_goes_on() {
    Test::new().once().probed().unvalidated().run(|| {
        start_counting();
        draw_a_lot(RED);
        fail("vkQueueSubmit", 0, 2, vk::Result::ERROR_OUT_OF_DEVICE_MEMORY.as_raw());
        glFinish();
        assert_eq!((count("faults"), count("submission by the caller")), (2, 0));
        assert_error(gl::OUT_OF_MEMORY);
        draw_a_lot(GREEN);
        assert_pixel(1, 1, GREEN);
    });
}

#[test]
fn a_device_lost_on_the_thread_resets_the_context() {
    let strategy = (egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, egl::LOSE_CONTEXT_ON_RESET);
    Test::new().once().probed().unvalidated().context(strategy.0, strategy.1).run(|| {
        start_counting();
        draw_a_lot(RED);
        fail("vkQueueSubmit", 0, 1, vk::Result::ERROR_DEVICE_LOST.as_raw());
        glFinish();
        assert_ne!(glGetGraphicsResetStatusEXT(), gl::NO_ERROR);
        assert_error(gl::CONTEXT_LOST);
    });
}
