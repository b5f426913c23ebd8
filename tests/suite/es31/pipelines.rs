//! Separable programs, program pipelines and the program interface queries.

use std::ffi::{CStr, CString};
use std::ptr::null_mut;

use glesvk_tests::*;

use super::STORAGE;

fn separable(stage: u32, text: &str) -> u32 {
    let source = CString::new(with_version(310, text)).unwrap();
    // SAFETY: there is one C string.
    let program = unsafe { glCreateShaderProgramv(stage, 1, &source.as_ptr()) };
    assert_eq!(parameter(glGetProgramiv, program, gl::LINK_STATUS), 1, "{}", info_log(glGetProgramInfoLog, program));
    program
}

/// A bound pipeline whose vertex stage hands on its uniform 0, and that stage's program.
fn pipeline_with_vertex_stage() -> (u32, u32) {
    let text = "layout(location = 0) in vec4 position; layout(location = 0) uniform vec4 color;
        out vec4 unread; out vec4 shade; void main() { gl_Position = position; unread = vec4(1); shade = color; }";
    let (pipeline, vertex) = (generate(glGenProgramPipelines), separable(gl::VERTEX_SHADER, text));
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, gl::VERTEX_SHADER_BIT, vertex);
    (pipeline, vertex)
}

fn adding_fragment_stage(input_type: &str) -> u32 {
    let text = "in vec4 unread; layout(location = 0) uniform vec4 color; out vec4 result;
        void main() { result = vec4(shade.rgb, 0) * unread + color; }";
    separable(gl::FRAGMENT_SHADER, &format!("in {input_type} shade; {text}"))
}

#[test]
fn each_stage_of_a_pipeline_keeps_its_own_uniforms() {
    gl_test(|| {
        let ((pipeline, vertex), fragment) = (pipeline_with_vertex_stage(), adding_fragment_stage("vec4"));
        glUseProgramStages(pipeline, gl::FRAGMENT_SHADER_BIT, fragment);
        glProgramUniform4f(vertex, 0, 1.0, 0.0, 0.0, 0.0);
        glProgramUniform4f(fragment, 0, 0.0, 1.0, 0.0, 1.0);
        draw_quad();
        assert_all_pixels(YELLOW);
        glActiveShaderProgram(pipeline, vertex);
        glUniform4f(0, 0.0, 0.0, 0.0, 0.0);
        draw_quad();
        assert_all_pixels(GREEN);
        // A current program comes before the pipeline.
        use_color(BLUE);
        draw_quad();
        assert_all_pixels(BLUE);
        glUseProgram(0);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_pipeline_whose_stages_do_not_match_says_why_and_does_not_draw() {
    gl_test(|| {
        let (pipeline, _) = pipeline_with_vertex_stage();
        glUseProgramStages(pipeline, gl::FRAGMENT_SHADER_BIT, adding_fragment_stage("vec3"));
        glValidateProgramPipeline(pipeline);
        assert_eq!(parameter(glGetProgramPipelineiv, pipeline, gl::VALIDATE_STATUS), 0);
        assert!(info_log(glGetProgramPipelineInfoLog, pipeline).contains("shade"));
        draw_quad();
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_pipeline_dispatches_its_compute_stage() {
    gl_test(|| {
        let text = "layout(local_size_x = 1) in; buffer Out { uint word; }; layout(location = 3) uniform uint value;
            void main() { word = value; }";
        let ((pipeline, _), compute) = (pipeline_with_vertex_stage(), separable(gl::COMPUTE_SHADER, text));
        glUseProgramStages(pipeline, gl::COMPUTE_SHADER_BIT, compute);
        glProgramUniform1ui(compute, 3, 42);
        indexed_buffer(STORAGE, 0, &[0u32]);
        super::dispatch(1);
        assert_eq!(contents::<u32>(STORAGE), [42]);
    });
}

fn properties<const N: usize>(program: u32, interface: u32, name: &CStr, wanted: [u32; N]) -> [i32; N] {
    let mut values = [0; N];
    // SAFETY: the name is a C string, and both arrays have the length given.
    unsafe {
        let index = glGetProgramResourceIndex(program, interface, name.as_ptr());
        glGetProgramResourceiv(
            program,
            interface,
            index,
            N as i32,
            wanted.as_ptr(),
            N as i32,
            null_mut(),
            values.as_mut_ptr(),
        );
    }
    values
}

#[test]
fn resources_give_their_layout() {
    Test::new().once().run(|| {
        let text = "struct Item { vec3 at; float weights[3]; };
            layout(std430, binding = 2) buffer Items { uint count; Item items[]; };
            layout(location = 4) uniform float grid[2][3];
            void main() { items[count].weights[1] = grid[count][count]; }";
        let program = use_compute(1, text);
        let wanted = [gl::OFFSET, gl::ARRAY_STRIDE, gl::TOP_LEVEL_ARRAY_SIZE, gl::TOP_LEVEL_ARRAY_STRIDE];
        assert_eq!(properties(program, gl::BUFFER_VARIABLE, c"items[0].weights", wanted), [28, 4, 0, 32]);
        let wanted = [gl::BUFFER_BINDING, gl::BUFFER_DATA_SIZE, gl::REFERENCED_BY_COMPUTE_SHADER];
        assert_eq!(properties(program, gl::SHADER_STORAGE_BLOCK, c"Items", wanted), [2, 48, 1]);
        assert_eq!(properties(program, gl::UNIFORM, c"grid[1]", [gl::LOCATION, gl::ARRAY_SIZE]), [7, 3]);
    });
}

#[test]
fn a_program_is_separable_only_once_it_is_linked() {
    Test::new().once().run(|| {
        let unlinked = glCreateProgram();
        glProgramParameteri(unlinked, gl::PROGRAM_SEPARABLE, 1);
        let programs = [unlinked, adding_fragment_stage("vec4")];
        assert_eq!(programs.map(|program| parameter(glGetProgramiv, program, gl::PROGRAM_SEPARABLE)), [0, 1]);
    });
}
