//! Making up calls of OpenGL ES 1.1.

use std::ptr::null;

use glesvk_tests::gl::*;
use glesvk_tests::*;

use super::arguments::Arena;
use super::{Subject, gl_calls, table};

/// Of the later versions' commands, some that ES 1.1 does in its own way.
const SHARED: [&str; 16] = [
    "glActiveTexture",
    "glBindTexture",
    "glBindBuffer",
    "glClear",
    "glCompressedTexImage2D",
    "glCopyTexImage2D",
    "glDisable",
    "glDrawArrays",
    "glDrawElements",
    "glEnable",
    "glGetIntegerv",
    "glGetTexParameteriv",
    "glLineWidth",
    "glTexImage2D",
    "glTexParameteriv",
    "glViewport",
];

/// Arguments that are accepted, for the functions whose names start so.
const EXAMPLES: [(&str, &[u32]); 21] = [
    ("glLightModel", &[LIGHT_MODEL_TWO_SIDE, 1]),
    ("glLight", &[LIGHT0, SPOT_CUTOFF, 0]),
    ("glLight", &[LIGHT0, POSITION, 0]),
    ("glMaterial", &[FRONT_AND_BACK, SHININESS, 0]),
    ("glFog", &[FOG_END, 0]),
    ("glPointParameter", &[POINT_SIZE_MAX, 0]),
    ("glTexEnv", &[TEXTURE_ENV, TEXTURE_ENV_MODE, COMBINE]),
    ("glTexEnv", &[TEXTURE_ENV, SRC0_RGB, TEXTURE2]),
    ("glTexParameter", &[TEXTURE_2D, TEXTURE_CROP_RECT_OES, 0]),
    ("glTexParameter", &[TEXTURE_2D, GENERATE_MIPMAP, 1]),
    ("glClipPlane", &[CLIP_PLANE0, 0]),
    ("glMatrixMode", &[MATRIX_PALETTE_OES]),
    ("glMatrixMode", &[TEXTURE]),
    ("glLogicOp", &[XOR]),
    ("glGetLight", &[LIGHT1, SPOT_DIRECTION, 0]),
    ("glGetTexEnv", &[TEXTURE_ENV, TEXTURE_ENV_COLOR, 0]),
    ("glEnableClientState", &[POINT_SIZE_ARRAY_OES]),
    ("glMultiTexCoord", &[TEXTURE0, 0, 0, 0, 0]),
    ("glVertexPointer", &[3, FIXED, 0, 0]),
    ("glWeightPointer", &[2, FLOAT, 0, 0]),
    ("glCompressedTexImage2D", &[TEXTURE_2D, 0, PALETTE4_RGBA4_OES, 2, 2, 0, 34, 0]),
];

pub fn subjects() -> Vec<Subject> {
    let shared = table::GL.iter().filter(|function| SHARED.contains(&function.name));
    let subject = |function| {
        let mut subject = Subject::new(function);
        let fits = |(name, example): &&(&str, &[u32])| {
            function.name.starts_with(name) && example.len() == function.parameters.len()
        };
        subject
            .accepted
            .extend(EXAMPLES.iter().filter(fits).map(|(_, example)| example.iter().map(|&word| word.into()).collect()));
        subject
    };
    table::ES1.iter().chain(shared).map(subject).collect()
}

/// A robust context that is ready to draw, with most of its functions on.
pub fn furnished_context() -> Pbuffer {
    let mut setup = Setup { size: [16, 16], ..Setup::default() }.es1();
    setup.context.push([egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1]);
    let pbuffer = setup.create();
    buffer(ARRAY_BUFFER, &[0.5f32; 256]);
    buffer(ELEMENT_ARRAY_BUFFER, &(0..=255).collect::<Vec<u8>>());
    // SAFETY: the pointer is an offset.
    unsafe { glVertexPointer(4, FLOAT, 0, null()) };
    [VERTEX_ARRAY, WEIGHT_ARRAY_OES, MATRIX_INDEX_ARRAY_OES].into_iter().for_each(glEnableClientState);
    texture(16, 16, &[]);
    [TEXTURE_2D, LIGHTING, LIGHT0, FOG, CLIP_PLANE0, POINT_SMOOTH, LINE_SMOOTH, MATRIX_PALETTE_OES]
        .into_iter()
        .for_each(glEnable);
    pbuffer
}

pub fn call(subject: &mut Subject, random: &mut Random, arena: &mut Arena, trace: bool) {
    // With a buffer bound, the pointer of any array is an offset.
    if get_integer(ARRAY_BUFFER_BINDING) == 0 {
        glBindBuffer(ARRAY_BUFFER, 1);
    }
    gl_calls::call(subject, random, arena, trace);
    if random.one_in(16) {
        glDrawArrays(random.pick(&[POINTS, LINES, TRIANGLES]), 0, 3);
        assert!(matches!(glGetError(), NO_ERROR | INVALID_FRAMEBUFFER_OPERATION));
    }
}
