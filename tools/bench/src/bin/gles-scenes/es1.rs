//! Scenes of OpenGL ES 1.1: small textured draws, each after a change of matrix.

use std::ptr::null;

use glesvk_bench::*;
use glesvk_tests::*;

use crate::stage::{is_rendering, white_texture};

const NAMES: [&str; 3] = ["es1.matrix", "es1.matrix_lit", "es1.matrix_and_state"];

pub fn is_any_wanted() -> bool {
    NAMES.into_iter().any(is_wanted)
}

/// Needs a context of that version.
pub fn all() {
    white_texture(4);
    buffer(gl::ARRAY_BUFFER, &TRIANGLE);
    // SAFETY: with a buffer bound, the pointers are offsets.
    unsafe {
        glVertexPointer(2, gl::FLOAT, 0, null());
        glTexCoordPointer(2, gl::FLOAT, 0, null());
    }
    [gl::VERTEX_ARRAY, gl::TEXTURE_COORD_ARRAY].into_iter().for_each(glEnableClientState);
    [gl::TEXTURE_2D, gl::LIGHT0].into_iter().for_each(glEnable);
    glMatrixMode(gl::PROJECTION);
    glOrthof(-1.0, 1.0, -1.0, 1.0, -2.0, 2.0);
    glMatrixMode(gl::MODELVIEW);

    let [plain, lit, switching] = NAMES;
    run(plain, |_| {});
    glEnable(gl::LIGHTING);
    run(lit, |_| {});
    run(switching, |draw| if draw % 2 == 0 { glDisable(gl::TEXTURE_2D) } else { glEnable(gl::TEXTURE_2D) });
}

fn run(name: &str, change: impl Fn(usize)) {
    if !is_wanted(name) {
        return;
    }
    measure(name, DRAWS, || {
        clear(TRANSPARENT);
        for draw in 0..DRAWS {
            change(draw);
            glPushMatrix();
            glTranslatef(draw as f32 / DRAWS as f32, 0.0, 0.0);
            glDrawArrays(gl::TRIANGLES, 0, 3);
            glPopMatrix();
        }
        glFinish();
    });
    assert!(read_pixel(0, 0)[0] > 0 || !is_rendering(), "{name} drew nothing");
}
