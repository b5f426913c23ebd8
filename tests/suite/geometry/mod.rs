//! Buffers, vertex arrays, draws and what follows from them.

mod attributes;
mod buffers;
mod feedback;
mod fixed_function;
mod lines;
mod primitives;
mod queries;

use std::ptr::without_provenance;

use glesvk_tests::*;

const COLUMN_WIDTH: i32 = 4;

/// Makes current a program that shows `expression` of attribute 1, `value`. `qualifier` may be `flat`.
fn use_attribute(ty: &str, qualifier: &str, expression: &str) -> u32 {
    let vertex = format!(
        "#version 300 es\nin vec4 position; layout(location = 1) in {ty} value; {qualifier} out vec4 color;
        void main() {{ gl_Position = position; gl_PointSize = 1.0; color = {expression}; }}"
    );
    let fragment = format!(
        "#version 300 es\nprecision highp float; {qualifier} in vec4 color; out vec4 result;
        void main() {{ result = color; }}"
    );
    use_program(&vertex, &fragment)
}

/// Sets up [`QUAD`] with its colours to come from attribute 1.
fn use_colored_quad() {
    use_attribute("vec4", "", "value");
    attribute(0, &QUAD);
}

/// Feeds attribute 1 from the bound array buffer, with integers normalised.
fn value_array(size: i32, ty: u32, stride: i32, offset: usize) {
    // SAFETY: with a buffer bound, the pointer is an offset.
    unsafe { glVertexAttribPointer(1, size, ty, 1, stride, without_provenance(offset)) };
    glEnableVertexAttribArray(1);
}

/// Feeds attribute 1 from a new buffer, which is returned.
fn color_array(colors: &[Rgba]) -> u32 {
    let name = buffer(gl::ARRAY_BUFFER, colors);
    value_array(4, gl::UNSIGNED_BYTE, 0, 0);
    name
}

fn draw_elements(mode: u32, count: usize, ty: u32, offset: usize) {
    // SAFETY: with a buffer bound, the pointer is an offset.
    unsafe { glDrawElements(mode, count as i32, ty, without_provenance(offset)) };
}

/// Columns let many draws share a render pass, and be checked after the last.
fn select_column(column: usize) {
    glViewport(column as i32 * COLUMN_WIDTH, 0, COLUMN_WIDTH, SIZE);
}

fn draw_column(column: usize) {
    select_column(column);
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
}

#[track_caller]
fn assert_columns(colors: &[Rgba]) {
    for (column, &color) in (0..).zip(colors) {
        assert_rect(column * COLUMN_WIDTH, 0, COLUMN_WIDTH, SIZE, color);
    }
}

fn robust_test() -> Test {
    Test::new().context(egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1)
}
