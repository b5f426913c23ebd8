//! `GL_KHR_debug`.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{null, null_mut};
use std::sync::Mutex;

use glesvk_tests::*;

pub fn debug_test(body: impl FnOnce()) {
    Test::new().context(egl::CONTEXT_OPENGL_DEBUG, 1).run(body);
}

/// Empties the log. Each message is its type and its text.
pub fn take_log() -> Vec<(u32, String)> {
    let next = || {
        let (mut kind, mut text) = (0, [0; 1024]);
        let log = text.as_mut_ptr();
        // SAFETY: there is room for one message.
        unsafe {
            let count =
                glGetDebugMessageLogKHR(1, 1024, null_mut(), &mut kind, null_mut(), null_mut(), null_mut(), log);
            (count == 1).then(|| (kind, to_string(log)))
        }
    };
    std::iter::from_fn(next).collect()
}

/// Checks that there was no error, and that the log has a message about portability with `words` in it.
#[track_caller]
pub fn assert_forgiven(words: &str) {
    assert_no_error();
    let log = take_log();
    assert!(log.iter().any(|(kind, text)| *kind == gl::DEBUG_TYPE_PORTABILITY && text.contains(words)), "{log:?}");
}

fn mark(text: &CStr) {
    let (source, severity) = (gl::DEBUG_SOURCE_APPLICATION, gl::DEBUG_SEVERITY_HIGH);
    // SAFETY: the text is a C string.
    unsafe { glDebugMessageInsertKHR(source, gl::DEBUG_TYPE_MARKER, 1, severity, -1, text.as_ptr()) };
}

fn push_group(text: &CStr) {
    // SAFETY: the text is a C string.
    unsafe { glPushDebugGroupKHR(gl::DEBUG_SOURCE_APPLICATION, 1, -1, text.as_ptr()) };
}

#[test]
fn an_error_names_the_command_and_the_argument() {
    debug_test(|| {
        glCullFace(gl::CW);
        assert_error(gl::INVALID_ENUM);
        let expected = "GL_INVALID_ENUM in glCullFace: mode cannot be GL_CW";
        assert_eq!(take_log(), [(gl::DEBUG_TYPE_ERROR, expected.to_owned())]);
    });
}

#[test]
fn output_is_off_in_an_ordinary_context_until_enabled() {
    gl_test(|| {
        mark(c"unheard");
        glEnable(gl::DEBUG_OUTPUT);
        mark(c"heard");
        assert_eq!(get_integer(gl::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 6);
        assert_eq!(take_log(), [(gl::DEBUG_TYPE_MARKER, "heard".to_owned())]);
    });
}

#[test]
fn a_callback_may_call_gl() {
    static SEEN: Mutex<Vec<(String, i32, usize)>> = Mutex::new(Vec::new());

    unsafe extern "C" fn callback(_: u32, _: u32, _: u32, _: u32, _: i32, text: *const c_char, user: *const c_void) {
        // SAFETY: the message is a C string.
        let text = unsafe { to_string(text) };
        SEEN.lock().unwrap().push((text, get_integer(gl::DEBUG_GROUP_STACK_DEPTH), user.addr()));
    }

    debug_test(|| {
        // SAFETY: the callback has GL's signature, and never reads through its parameter.
        unsafe { glDebugMessageCallbackKHR(Some(callback), std::ptr::without_provenance(7)) };
        mark(c"hello");
        assert_eq!(*SEEN.lock().unwrap(), [("hello".to_owned(), 1, 7)]);
        assert_eq!(take_log(), []);
    });
}

#[test]
fn popping_a_group_restores_the_filter() {
    debug_test(|| {
        push_group(c"group");
        // SAFETY: there are no ids.
        unsafe { glDebugMessageControlKHR(gl::DONT_CARE, gl::DONT_CARE, gl::DONT_CARE, 0, null(), 0) };
        mark(c"inside");
        glPopDebugGroupKHR();
        mark(c"outside");
        assert_eq!(take_log().into_iter().map(|message| message.1).collect::<Vec<_>>(), ["group", "group", "outside"]);
        glPopDebugGroupKHR();
        assert_error(gl::STACK_UNDERFLOW);
    });
}

#[test]
fn groups_may_span_passes_and_submissions() {
    debug_test(|| {
        use_color(GREEN);
        push_group(c"outer");
        draw_quad();
        push_group(c"inner");
        glFlush();
        draw_quad();
        glPopDebugGroupKHR();
        assert_all_pixels(GREEN);
        glPopDebugGroupKHR();
        push_group(c"never closed");
        draw_quad();
    });
}

#[test]
fn a_stall_is_explained() {
    debug_test(|| {
        use_color(GREEN);
        draw_quad();
        assert_all_pixels(GREEN);
        assert!(take_log().iter().any(|(kind, _)| *kind == gl::DEBUG_TYPE_PERFORMANCE));
    });
}

#[test]
fn every_kind_of_object_keeps_a_label() {
    debug_test(|| {
        let bound = |name, bind: &dyn Fn(u32)| {
            bind(name);
            name
        };
        let image = texture(1, 1, &[RED]);
        let objects = [
            (gl::BUFFER, buffer(gl::ARRAY_BUFFER, &[0u8])),
            (gl::SHADER, glCreateShader(gl::VERTEX_SHADER)),
            (gl::PROGRAM, use_color(RED)),
            (gl::VERTEX_ARRAY, bound(generate(glGenVertexArrays), &glBindVertexArray)),
            (gl::QUERY, bound(generate(glGenQueries), &|name| glBeginQuery(gl::ANY_SAMPLES_PASSED, name))),
            (gl::SAMPLER, generate(glGenSamplers)),
            (gl::TEXTURE, image),
            (gl::FRAMEBUFFER, framebuffer(image)),
            (gl::RENDERBUFFER, bound(generate(glGenRenderbuffers), &|name| glBindRenderbuffer(gl::RENDERBUFFER, name))),
            (
                gl::TRANSFORM_FEEDBACK,
                bound(generate(glGenTransformFeedbacks), &|name| glBindTransformFeedback(gl::TRANSFORM_FEEDBACK, name)),
            ),
        ];
        glEndQuery(gl::ANY_SAMPLES_PASSED);
        for (kind, name) in objects {
            let mut text = [1; 4];
            // SAFETY: the label is a C string, and the buffer has the size given.
            unsafe {
                glObjectLabelKHR(kind, name, -1, c"label".as_ptr());
                assert_eq!(out(|length| glGetObjectLabelKHR(kind, name, 0, length, null_mut())), 5);
                glGetObjectLabelKHR(kind, name, 4, null_mut(), text.as_mut_ptr());
                assert_eq!(to_string(text.as_ptr()), "lab");
                glObjectLabelKHR(kind, name + 100, -1, c"label".as_ptr());
            }
            assert_error(gl::INVALID_VALUE);
        }
    });
}
