//! What every command has in common: the current context, errors and lookup.

use std::ffi::CString;
use std::ptr::null;

use glesvk_tests::*;

#[test]
fn a_triangle_covers_its_half() {
    gl_test(|| {
        clear(BLUE);
        use_color(GREEN);
        attribute(0, &[[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0]]);
        glDrawArrays(gl::TRIANGLES, 0, 3);
        assert_rect(0, 0, SIZE / 2 - 1, SIZE / 2 - 1, GREEN);
        assert_rect(SIZE / 2, SIZE / 2, SIZE / 2, SIZE / 2, BLUE);
    });
}

#[test]
fn without_a_context_commands_do_nothing() {
    Test::new().once().run_without_context(|| {
        glClear(!0);
        assert_eq!((glCreateProgram(), glGetError(), glGetString(gl::VERSION)), (0, gl::NO_ERROR, null()));
    });
}

#[test]
fn every_function_is_found_before_there_is_a_context() {
    Test::new().once().run_without_context(|| {
        // SAFETY: the name is a C string.
        let find = |name: &str| unsafe { eglGetProcAddress(CString::new(name).unwrap().as_ptr()) };
        assert_eq!(function_names().find(|name| find(name).is_null()), None);
        assert!(find("glBegin").is_null() && find("").is_null());
    });
}

#[test]
fn the_first_error_is_kept_until_read() {
    gl_test(|| {
        glCullFace(gl::CW);
        glLineWidth(-1.0);
        assert_error(gl::INVALID_ENUM);
    });
}

#[test]
fn a_failed_lookup_gives_its_own_failure_value() {
    gl_test(|| {
        // SAFETY: the names are C strings.
        let found = unsafe { (glGetUniformLocation(7, c"a".as_ptr()), glGetUniformBlockIndex(7, c"a".as_ptr())) };
        assert_eq!(found, (-1, gl::INVALID_INDEX));
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn a_new_thread_never_inherits_the_context_of_one_that_ended() {
    Test::new().once().run(|| {
        for _ in 0..4 {
            let other = Setup::default().create_shared();
            // The C library gives the next thread this one's stack, and with it the same thread pointer.
            let abandon = move || {
                assert_eq!(get_string(gl::VERSION), "");
                other.make_current();
                assert!(get_string(gl::VERSION).starts_with("OpenGL ES 3"));
            };
            std::thread::spawn(abandon).join().unwrap();
        }
    });
}
