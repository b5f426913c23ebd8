//! OpenGL ES 1.1. `tests/stress/es1` compares most of its shading with llvmpipe's, and these cover the rest.

mod contexts;
mod drawing;
mod queries;
mod textures;

use glesvk_tests::*;

const ONE: i32 = 1 << 16;

fn es1_test(body: impl FnOnce()) {
    Test::es1().run(body);
}

fn use_flat_color([red, green, blue, alpha]: Rgba) {
    glColor4ub(red, green, blue, alpha);
}

fn draw_vertices(mode: u32, positions: &'static [[f32; 2]]) {
    glEnableClientState(gl::VERTEX_ARRAY);
    // SAFETY: the array lasts for ever.
    unsafe { glVertexPointer(2, gl::FLOAT, 0, positions.as_ptr().cast()) };
    glDrawArrays(mode, 0, positions.len() as i32);
}

/// From -1 to 1, counter-clockwise.
fn draw_square() {
    draw_vertices(gl::TRIANGLE_STRIP, &[[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]]);
}
