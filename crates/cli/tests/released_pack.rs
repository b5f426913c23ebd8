//! A pack that release 0.1.0 recorded still warms the programs that it was recorded from.
//!
//! Never regenerate the pack, and so never change what [`play`] asks of GL: they stand for a game that has shipped.

use std::ffi::CStr;
use std::path::Path;
use std::ptr::{null, without_provenance};

use glesvk_programs::Pack;
use glesvk_programs::stats::Report;
use glesvk_tests::*;

const PACK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/released.pack");

const SPRITE_VERTEX: &str = "attribute vec4 position; attribute vec4 tint; varying vec4 color;
    void main() { gl_Position = position; gl_PointSize = 2.0; color = tint; }";
const SPRITE_FRAGMENT: &str = "varying mediump vec4 color; void main() { gl_FragColor = color; }";
const MESH_VERTEX: &str = "#version 300 es
    layout(location = 0) in vec4 position; layout(location = 3) in ivec2 bones; out vec4 moved; out float weight;
    void main() { gl_Position = position; moved = position + 1.0; weight = float(bones.x + bones.y); }";
const MESH_FRAGMENT: &str = "#version 300 es
    precision mediump float; in vec4 moved; in float weight;
    layout(location = 0) out vec4 albedo; layout(location = 2) out vec4 normal;
    void main() { albedo = moved; normal = vec4(weight); }";

fn draw(mode: u32) {
    glDrawArrays(mode, 0, 6);
}

fn with(capability: u32, body: impl FnOnce()) {
    glEnable(capability);
    body();
    glDisable(capability);
}

fn feed(index: u32, components: i32, scalar: u32, normalized: bool, stride: i32) {
    glEnableVertexAttribArray(index);
    // SAFETY: a buffer is bound, so the pointer is an offset.
    unsafe { glVertexAttribPointer(index, components, scalar, normalized.into(), stride, without_provenance(0)) };
}

fn sprites(tint: u32) {
    // SAFETY: the name is a C string.
    let bind = |program| unsafe { glBindAttribLocation(program, tint, c"tint".as_ptr()) };
    glUseProgram(try_program(SPRITE_VERTEX, SPRITE_FRAGMENT, bind).unwrap());
    feed(tint, 4, gl::UNSIGNED_BYTE, true, 4);
    [gl::POINTS, gl::LINES, gl::LINE_STRIP, gl::TRIANGLE_STRIP, gl::TRIANGLE_FAN].into_iter().for_each(draw);
    with(gl::BLEND, || {
        glBlendFuncSeparate(gl::SRC_ALPHA, gl::ONE_MINUS_DST_COLOR, gl::CONSTANT_ALPHA, gl::ONE_MINUS_SRC_ALPHA);
        glBlendEquationSeparate(gl::FUNC_REVERSE_SUBTRACT, gl::FUNC_ADD);
        draw(gl::TRIANGLES);
    });
    let formats = [(2, gl::SHORT, true), (4, gl::BYTE, true), (2, gl::HALF_FLOAT, false), (3, gl::FIXED, false)];
    for (components, scalar, normalized) in formats.into_iter().chain([(4, gl::UNSIGNED_INT_2_10_10_10_REV, true)]) {
        feed(tint, components, scalar, normalized, 16);
        draw(gl::TRIANGLES);
    }
    glVertexAttribDivisor(tint, 1);
    glDrawArraysInstanced(gl::TRIANGLES, 0, 6, 2);
    glDisableVertexAttribArray(tint);
    draw(gl::TRIANGLES);
}

fn targets() {
    for format in [gl::R8, gl::RGB8, gl::RGB565, gl::SRGB8_ALPHA8, gl::RGB10_A2, gl::RG16F, gl::R11F_G11F_B10F] {
        color_framebuffer(format, 0);
        draw(gl::TRIANGLES);
    }
    color_framebuffer(gl::RGBA8, 4);
    attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, 4);
    with(gl::SAMPLE_ALPHA_TO_COVERAGE, || draw(gl::TRIANGLES));
    glSampleCoverage(0.5, 0);
    with(gl::SAMPLE_COVERAGE, || draw(gl::TRIANGLES));
}

fn meshes() {
    color_framebuffer(gl::RGBA8, 0);
    attach_renderbuffer(gl::COLOR_ATTACHMENT2, gl::RGBA16F, 0);
    attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, 0);
    draw_buffers(&[gl::COLOR_ATTACHMENT0, gl::NONE, gl::COLOR_ATTACHMENT2]);
    use_program(MESH_VERTEX, MESH_FRAGMENT);
    glEnableVertexAttribArray(3);
    // SAFETY: a buffer is bound, so the pointer is an offset.
    unsafe { glVertexAttribIPointer(3, 2, gl::SHORT, 8, null()) };
    glDepthFunc(gl::GEQUAL);
    with(gl::DEPTH_TEST, || with(gl::CULL_FACE, || with(gl::POLYGON_OFFSET_FILL, || draw(gl::TRIANGLES))));
    glColorMask(1, 0, 1, 0);
    glStencilFuncSeparate(gl::FRONT, gl::NOTEQUAL, 1, 0xff);
    glStencilOpSeparate(gl::BACK, gl::INVERT, gl::DECR_WRAP, gl::INCR);
    with(gl::STENCIL_TEST, || draw(gl::TRIANGLES));
    buffer(gl::ELEMENT_ARRAY_BUFFER, &[0, 1, 2, u16::MAX, 3, 4, 5]);
    // SAFETY: an index buffer is bound, so the pointer is an offset.
    let draw_strips = || unsafe { glDrawElements(gl::TRIANGLE_STRIP, 7, gl::UNSIGNED_SHORT, null()) };
    with(gl::PRIMITIVE_RESTART_FIXED_INDEX, draw_strips);
}

fn capture(mode: u32) {
    let names = [c"weight", c"moved"].map(CStr::as_ptr);
    // SAFETY: there are two C strings.
    let name_varyings = |program| unsafe { glTransformFeedbackVaryings(program, 2, names.as_ptr(), mode) };
    glUseProgram(try_program(MESH_VERTEX, MESH_FRAGMENT, name_varyings).unwrap());
    for index in 0..2 {
        glBindBufferBase(gl::TRANSFORM_FEEDBACK_BUFFER, index, buffer(gl::COPY_WRITE_BUFFER, &[0_u8; 512]));
    }
    glBeginTransformFeedback(gl::TRIANGLES);
    draw(gl::TRIANGLES);
    with(gl::RASTERIZER_DISCARD, || draw(gl::TRIANGLES));
    glEndTransformFeedback();
}

/// Five programs, from two pairs of shaders that are linked in different ways.
fn play() {
    buffer(gl::ARRAY_BUFFER, &[0_u8; 256]);
    feed(0, 3, gl::FLOAT, false, 20);
    sprites(1);
    sprites(12);
    targets();
    meshes();
    capture(gl::INTERLEAVED_ATTRIBS);
    capture(gl::SEPARATE_ATTRIBS);
    glFinish();
}

#[test]
fn every_draw_finds_its_pipeline_started() {
    let folder = tempfile::tempdir().unwrap();
    let test = Test::new().once().env("GLESVK_DISABLE", "all");
    test.clone().env("GLESVK_STATS", folder.path().join("cold")).run(play);
    test.env("GLESVK_STATS", folder.path().join("warm")).env("GLESVK_CACHE_PACK", PACK).run(play);

    let report = |name| serde_json::from_slice::<Report>(&std::fs::read(folder.path().join(name)).unwrap()).unwrap();
    let (cold, warm) = (report("cold"), report("warm"));
    let pack = Pack::read(Path::new(PACK)).unwrap();
    assert_eq!(pack.program_count(), 5);
    assert!(cold.lookups.not_started as usize > pack.state_count() / 2);
    assert_eq!((warm.lookups.not_started, warm.compiles.needed.count, warm.compiles.guessed.count), (0, 0, 0));
    // Some states share a pipeline.
    assert!((cold.lookups.not_started..=pack.state_count() as u64).contains(&warm.compiles.recorded.count));
}
