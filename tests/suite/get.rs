//! State queries and strings.

use glesvk_tests::*;

#[test]
fn the_renderer_names_glesvk_and_the_device() {
    gl_test(|| {
        let renderer = get_string(gl::RENDERER);
        assert!(renderer.strip_prefix("glesvk on ").is_some_and(|device| !device.is_empty()), "{renderer}");
        assert!(get_string(gl::VERSION).starts_with("OpenGL ES 3."));
    });
}

#[test]
fn both_lists_of_extensions_agree() {
    gl_test(|| {
        let count = get_integer(gl::NUM_EXTENSIONS) as u32;
        // SAFETY: GL returns null or a C string.
        let indexed = |index| unsafe { to_string(glGetStringi(gl::EXTENSIONS, index).cast()) };
        assert!(get_string(gl::EXTENSIONS).split_whitespace().eq((0..count).map(indexed)));
        assert_eq!(indexed(count), "");
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn state_converts_to_the_type_asked_for() {
    gl_test(|| {
        glClearColor(1.0, 0.0, 0.5, 1.0);
        glPolygonOffset(2.6, 0.0);
        assert_eq!(get_integers::<3>(gl::COLOR_CLEAR_VALUE).map(|value| (value as u32 + 1) >> 24), [128, 0, 64]);
        assert_eq!(get_integer(gl::POLYGON_OFFSET_FACTOR), 3);
        assert_eq!(get_floats(gl::VIEWPORT), [0.0, 0.0, SIZE as f32, SIZE as f32]);
        assert_eq!(get_floats(gl::DITHER), [1.0]);
    });
}

#[test]
fn the_stencil_reference_reads_back_clamped() {
    gl_test(|| {
        glStencilFuncSeparate(gl::FRONT, gl::ALWAYS, 1000, 1);
        glStencilFuncSeparate(gl::BACK, gl::ALWAYS, -5, 1);
        assert_eq!([gl::STENCIL_REF, gl::STENCIL_BACK_REF].map(get_integer), [255, 0]);
    });
}

#[test]
fn an_unknown_name_writes_nothing() {
    gl_test(|| {
        let mut value = 7;
        // SAFETY: there is room for one value.
        unsafe { glGetIntegerv(gl::TRIANGLE_FAN, &mut value) };
        assert_error(gl::INVALID_ENUM);
        assert_eq!(value, 7);
    });
}

#[test]
fn the_number_of_compiler_threads_is_the_same_in_every_type() {
    gl_test(|| {
        for count in [3, u32::MAX] {
            glMaxShaderCompilerThreadsKHR(count);
            assert_eq!(get_integer(gl::MAX_SHADER_COMPILER_THREADS_KHR), count as i32);
            assert_eq!(get_floats(gl::MAX_SHADER_COMPILER_THREADS_KHR), [count as i32 as f32]);
        }
    });
}
