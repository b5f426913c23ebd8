//! Shader and program objects: lifetimes, relinking, reflection and binaries.

use std::ffi::CStr;
use std::ptr::null_mut;

use glesvk_tests::*;

fn attached_shaders(program: u32) -> [u32; 2] {
    // SAFETY: there is room for two names.
    out(|names: &mut [u32; 2]| unsafe { glGetAttachedShaders(program, 2, null_mut(), names.as_mut_ptr()) })
}

fn is_linked(program: u32) -> bool {
    parameter(glGetProgramiv, program, gl::LINK_STATUS) != 0
}

fn replace_fragment_shader(program: u32, color: &str) {
    let is_fragment = |&shader: &u32| parameter(glGetShaderiv, shader, gl::SHADER_TYPE) == gl::FRAGMENT_SHADER as i32;
    attached_shaders(program).into_iter().filter(is_fragment).for_each(|shader| glDetachShader(program, shader));
    let source = format!("#version 300 es\nout lowp vec4 result; void main() {{ result = {color}; }}");
    glAttachShader(program, try_shader(gl::FRAGMENT_SHADER, &source).unwrap());
}

fn binary_of(program: u32) -> (u32, Vec<u8>) {
    let mut binary = vec![0u8; parameter(glGetProgramiv, program, gl::PROGRAM_BINARY_LENGTH) as usize];
    let (size, bytes) = (binary.len() as i32, binary.as_mut_ptr().cast());
    // SAFETY: the buffer has the size given.
    (out(|format| unsafe { glGetProgramBinary(program, size, null_mut(), format, bytes) }), binary)
}

fn load_binary(program: u32, format: u32, binary: &[u8]) -> bool {
    // SAFETY: the length is the slice's.
    unsafe { glProgramBinary(program, format, binary.as_ptr().cast(), binary.len() as i32) };
    is_linked(program)
}

#[test]
fn a_deleted_program_and_its_shaders_last_while_it_is_in_use() {
    gl_test(|| {
        let program = use_color(GREEN);
        let shaders = attached_shaders(program);
        glDeleteProgram(program);
        assert_eq!(parameter(glGetProgramiv, program, gl::DELETE_STATUS), 1);
        assert_eq!(shaders.map(glIsShader), [1, 1]);
        draw_quad();
        glUseProgram(0);
        assert_eq!((glIsProgram(program), shaders.map(glIsShader)), (0, [0, 0]));
        assert_all_pixels(GREEN);
    });
}

#[test]
fn destroying_a_context_releases_its_program() {
    gl_test(|| {
        let program = use_color(GREEN);
        glUseProgram(0);
        let other = Setup::default().create_shared();
        let use_and_delete = move || {
            other.make_current();
            glUseProgram(program);
            glDeleteProgram(program);
            other.release();
        };
        std::thread::spawn(use_and_delete).join().unwrap();
        assert_eq!(glIsProgram(program), 1);
        eglDestroyContext(other.display, other.context);
        assert_eq!(glIsProgram(program), 0);
    });
}

#[test]
fn relinking_the_current_program_takes_effect_at_once() {
    gl_test(|| {
        let program = use_color(RED);
        draw_quad();
        replace_fragment_shader(program, "vec4(0, 1, 0, 1)");
        glLinkProgram(program);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_failed_relink_keeps_drawing_with_the_old_code() {
    gl_test(|| {
        let program = use_color(GREEN);
        glDetachShader(program, attached_shaders(program)[0]);
        glLinkProgram(program);
        assert!(!is_linked(program) && !info_log(glGetProgramInfoLog, program).is_empty());
        draw_quad();
        assert_all_pixels(GREEN);
        glUseProgram(program);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn programs_with_the_same_source_keep_their_own_uniforms() {
    gl_test(|| {
        let (green, red) = (use_color(GREEN), use_color(RED));
        for (program, color) in [(green, GREEN), (red, RED)] {
            glUseProgram(program);
            draw_quad();
            assert_all_pixels(color);
        }
    });
}

#[test]
fn the_same_source_with_other_bindings_is_another_program() {
    gl_test(|| {
        let fragment = "#version 300 es\nout lowp vec4 result; void main() { result = vec4(1); }";
        for index in [3, 5] {
            // SAFETY: the name is a C string.
            let bind = |program| unsafe { glBindAttribLocation(program, index, c"position".as_ptr()) };
            let program = try_program(QUAD_SHADER, fragment, bind).unwrap();
            // SAFETY: the name is a C string.
            assert_eq!(unsafe { glGetAttribLocation(program, c"position".as_ptr()) }, index as i32);
        }
    });
}

#[test]
fn a_block_reports_its_std140_layout() {
    gl_test(|| {
        let block = "layout(std140) uniform Block { float a; vec2 b[3]; layout(row_major) mat2x3 c; };";
        let program = use_fragment(block, "vec4(a, b[2], c[0][0])");
        let property = |name: &CStr, pname| {
            // SAFETY: there is one name, one index and one result.
            unsafe {
                let index = out(|index| glGetUniformIndices(program, 1, &name.as_ptr(), index));
                out(|value| glGetActiveUniformsiv(program, 1, &index, pname, value))
            }
        };
        assert_eq!([c"a", c"b", c"b[0]", c"c"].map(|name| property(name, gl::UNIFORM_OFFSET)), [0, 16, 16, 64]);
        assert_eq!([gl::UNIFORM_SIZE, gl::UNIFORM_ARRAY_STRIDE].map(|pname| property(c"b", pname)), [3, 16]);
        assert_eq!([gl::UNIFORM_IS_ROW_MAJOR, gl::UNIFORM_MATRIX_STRIDE].map(|pname| property(c"c", pname)), [1, 16]);
        assert_eq!(parameter(glGetProgramiv, program, gl::ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH), 6);
    });
}

#[test]
fn a_binary_draws_like_its_source_with_fresh_uniforms() {
    gl_test(|| {
        let original = use_color(RED);
        let (format, binary) = binary_of(original);
        let copy = glCreateProgram();
        assert!(load_binary(copy, format, &binary));
        glUseProgram(copy);
        glDeleteProgram(original);
        clear(BLUE);
        draw_quad();
        assert_all_pixels(TRANSPARENT);
        set_color(GREEN);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_damaged_binary_fails_like_a_link() {
    gl_test(|| {
        let (format, binary) = binary_of(use_color(RED));
        let program = glCreateProgram();
        for position in (0..binary.len()).step_by(binary.len() / 64 + 1).chain([binary.len() - 1]) {
            let mut damaged = binary.clone();
            damaged[position] ^= 1 << (position % 8);
            assert!(!load_binary(program, format, &damaged) && !load_binary(program, format, &binary[..position]));
        }
        assert!(info_log(glGetProgramInfoLog, program).contains("binary"));
        assert!(load_binary(program, format, &binary));
    });
}

#[test]
fn a_binary_moves_between_processes_only_for_the_same_device_options() {
    let folder = tempfile::tempdir().unwrap();
    let test = Test::new().once().env("BINARY", folder.path().join("binary"));
    let path = || std::env::var_os("BINARY").unwrap();
    let load = || {
        load_binary(glCreateProgram(), get_integer(gl::PROGRAM_BINARY_FORMATS) as u32, &std::fs::read(path()).unwrap())
    };
    test.run(|| std::fs::write(path(), binary_of(use_color(RED)).1).unwrap());
    test.run(|| assert!(load()));
    test.env("GLESVK_DISABLE", "all").run(|| assert!(!load()));
}

#[test]
fn the_drivers_compiled_pipelines_come_back_on_the_next_run() {
    let folder = tempfile::tempdir().unwrap();
    let test = Test::new().once().probed().env("PROBE_DRIVER_CACHE_DATA", "1");
    let test = test.env("GLESVK_CACHE", "on").env("GLESVK_CACHE_DIR", folder.path());
    for restored in [0, 1] {
        test.run(|| {
            use_color(GREEN);
            draw_quad();
            assert_all_pixels(GREEN);
            assert_eq!(probe::count("restored_cache"), restored);
        });
    }
}

#[test]
fn a_link_completes_without_being_used() {
    gl_test(|| {
        let program = use_color(GREEN);
        while parameter(glGetProgramiv, program, gl::COMPLETION_STATUS_KHR) == 0 {
            assert_no_error();
            std::thread::yield_now();
        }
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn too_many_separate_varyings_are_refused_before_their_names_are_read() {
    gl_test(|| {
        let count = get_integer(gl::MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS) + 1;
        let names = vec![std::ptr::without_provenance(1); count as usize];
        // SAFETY: the command fails on its count, and so reads no name.
        unsafe { glTransformFeedbackVaryings(glCreateProgram(), count, names.as_ptr(), gl::SEPARATE_ATTRIBS) };
        assert_error(gl::INVALID_VALUE);
    });
}
