//! Compute programs and program pipelines are remembered as others are.

use glesvk_tests::*;

use super::{Machine, wait_for_pipelines};

fn dispatch_and_draw() {
    use_compute(1, "buffer Tint { vec4 tint; }; void main() { tint = vec4(0, 1, 0, 1); }");
    indexed_buffer(gl::SHADER_STORAGE_BUFFER, 0, &[0f32; 4]);
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(gl::SHADER_STORAGE_BARRIER_BIT);
    glUseProgram(0);
    let pipeline = generate(glGenProgramPipelines);
    glBindProgramPipeline(pipeline);
    for (stage, bit, text) in [
        (gl::VERTEX_SHADER, gl::VERTEX_SHADER_BIT, "in vec4 position; void main() { gl_Position = position; }"),
        (
            gl::FRAGMENT_SHADER,
            gl::FRAGMENT_SHADER_BIT,
            "buffer Tint { vec4 tint; }; out vec4 color; void main() { color = tint; }",
        ),
    ] {
        let separate = |program| glProgramParameteri(program, gl::PROGRAM_SEPARABLE, 1);
        glUseProgramStages(pipeline, bit, try_stages(&[(stage, &with_version(310, text))], separate).unwrap());
    }
    // No guess covers this state.
    glColorMask(0, 1, 0, 1);
    draw_quad();
    assert_all_pixels(GREEN);
}

#[test]
fn a_pack_prepares_a_dispatch_and_a_program_pipeline() {
    let (recording, playing) = (Machine::new(), Machine::new());
    recording.test().run(dispatch_and_draw);
    let pack = recording.path("game.pack");
    if is_parent() {
        assert_eq!(recording.report().lookups.not_started, 1);
        recording.glesvk(&["cache", "export", "--shaders", "game.pack"]).unwrap();
        let text = std::fs::read_to_string(&pack).unwrap();
        assert!(
            ["\nstage compute ", "\nstate dispatch", "\nlink part vertex\n"].iter().all(|line| text.contains(line)),
            "{text}"
        );
        playing.glesvk(&["cache", "precompile", pack.to_str().unwrap()]).unwrap();
    }
    playing.test().probed().env("GLESVK_CACHE_PACK", &pack).run(|| {
        // The dispatch came first, and so its program is prepared first.
        wait_for_pipelines(1);
        dispatch_and_draw();
    });
    if is_parent() {
        let report = playing.report();
        assert_eq!((report.lookups.not_started, report.programs_loaded), (0, 2));
    }
}
