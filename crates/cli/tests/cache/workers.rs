//! What the workers do for a program with nothing on record: its shaders, and guesses that earn their cost.

use std::ffi::CString;

use glesvk_tests::*;

use crate::{Machine, threads_named, wait_for_pipelines};

fn link(number: u32) -> u32 {
    use_fragment("", &format!("vec4({number})"))
}

fn draw_in_a_state_that_is_never_guessed() {
    glEnable(gl::BLEND);
    glBlendFunc(gl::DST_COLOR, gl::DST_ALPHA);
    draw_quad();
    glFinish();
    glDisable(gl::BLEND);
    glColorMask(1, 0, 1, 0);
}

fn poll(get: unsafe fn(u32, u32, *mut i32), object: u32) {
    while parameter(get, object, gl::COMPLETION_STATUS_KHR) == 0 {
        std::thread::yield_now();
    }
}

#[test]
fn guesses_that_miss_stop_and_stay_off_in_the_next_run() {
    let machine = Machine::new();
    machine.test().probed().run(|| {
        // An application that is loading gets every guess: opaque, and three ways to blend.
        (0..3).for_each(|number| _ = link(number));
        wait_for_pipelines(12);
        draw_in_a_state_that_is_never_guessed();
        poll(glGetProgramiv, link(3));
        assert_eq!(probe::count("vkCreateGraphicsPipelines"), 13);
    });
    machine.test().probed().run(|| {
        wait_for_pipelines(1);
        poll(glGetProgramiv, link(4));
    });
    let report = machine.report();
    assert_eq!((report.compiles.guessed.count, report.programs_translated.count), (0, 1));
}

#[test]
fn a_program_that_is_polled_gets_its_likeliest_guess_while_those_are_right() {
    let machine = Machine::new();
    machine.test().run(|| {
        link(0);
        draw_quad();
        for number in 1..5 {
            poll(glGetProgramiv, link(number));
            draw_quad();
        }
    });
    let report = machine.report();
    // Nothing told the first guess how vertices are laid out, so the second program goes without.
    assert_eq!((report.lookups.ready, report.pipelines_used), (3, 5));
}

#[test]
fn drawing_straight_after_linking_wastes_less_than_it_uses() {
    let machine = Machine::new();
    machine.test().run(|| {
        for number in 0..12 {
            link(number);
            draw_in_a_state_that_is_never_guessed();
        }
    });
    let report = machine.report();
    assert!(report.pipelines_used == 12 && report.compiles.guessed.count <= 6, "{:?}", report.compiles);
}

fn start_compiling(text: &str) -> u32 {
    let (shader, text) = (glCreateShader(gl::VERTEX_SHADER), CString::new(text).unwrap());
    // SAFETY: there is one C string.
    unsafe { glShaderSource(shader, 1, &text.as_ptr(), std::ptr::null()) };
    glCompileShader(shader);
    shader
}

#[test]
fn workers_compile_shaders_unless_the_program_would_only_wait() {
    Test::new().once().env("GLESVK_LOG", "error").run(|| {
        let text = |number: u32| format!("void main() {{ gl_Position = vec4({number}); }}");
        (0..4).for_each(|number| _ = try_shader(gl::VERTEX_SHADER, &text(number)).unwrap());
        glMaxShaderCompilerThreadsKHR(0);
        assert_eq!(parameter(glGetShaderiv, start_compiling(&text(4)), gl::COMPLETION_STATUS_KHR), 1);
        assert!(threads_named("glesvk-compile").is_empty());

        glMaxShaderCompilerThreadsKHR(2);
        let [good, bad] = [&text(5), "nonsense"].map(start_compiling);
        // Polling compiles nothing, so only a worker can end it.
        [good, bad].into_iter().for_each(|shader| poll(glGetShaderiv, shader));
        assert!(!threads_named("glesvk-compile").is_empty());
        assert_eq!([good, bad].map(|shader| parameter(glGetShaderiv, shader, gl::COMPILE_STATUS)), [1, 0]);
        assert!(info_log(glGetShaderInfoLog, start_compiling("more nonsense")).starts_with("ERROR: 0:1:"));
    });
}
