//! Which pixels a line produces, and with what values. Without the fast paths, a geometry shader decides that.

use std::collections::BTreeSet;

use super::*;

/// In window coordinates.
type Point = [f32; 2];

/// The geometry shader beside the other fast paths: dynamic state, pipeline libraries and transform feedback.
fn without_bresenham_lines() -> Test {
    Test::new().env("GLESVK_DISABLE", "VK_EXT_line_rasterization").once()
}

fn clip_position([x, y]: Point, w: f32) -> [f32; 4] {
    let half = SIZE as f32 / 2.0;
    [(x / half - 1.0) * w, (y / half - 1.0) * w, 0.0, w]
}

fn draw_lines(mode: u32, points: &[Point]) {
    attribute(0, &points.iter().map(|&point| clip_position(point, 1.0)).collect::<Vec<_>>());
    glDrawArrays(mode, 0, points.len() as i32);
}

fn use_white() {
    use_attribute("vec4", "", "vec4(1.0)");
    clear(BLACK);
}

fn lit_pixels() -> BTreeSet<[i32; 2]> {
    let pixels = (0..).zip(read_pixels(0, 0, SIZE, SIZE));
    pixels.filter(|(_, color)| *color != BLACK).map(|(index, _)| [index % SIZE, index / SIZE]).collect()
}

/// A column of `width` pixels at each pixel centre that the line passes along its major axis.
fn columns(from: Point, to: Point, width: i32) -> BTreeSet<[i32; 2]> {
    let major = usize::from((to[0] - from[0]).abs() < (to[1] - from[1]).abs());
    let minor = 1 - major;
    let mut pixels = BTreeSet::new();
    for step in 0..SIZE {
        let fraction = (step as f32 + 0.5 - from[major]) / (to[major] - from[major]);
        let lowest = from[minor] + fraction * (to[minor] - from[minor]) - (width - 1) as f32 / 2.0;
        let rows = (lowest.floor() as i32..).take(if (0.0..1.0).contains(&fraction) { width as usize } else { 0 });
        pixels.extend(rows.map(|row| if major == 0 { [step, row] } else { [row, step] }));
    }
    pixels
}

#[test]
fn a_line_has_a_column_of_its_rounded_width_at_each_step() {
    gl_test(|| {
        use_white();
        // The ends are outside all diamonds, and the slopes of 3/4 keep the edges away from pixel centres.
        for (a, b) in [([12.0, 14.0], [52.0, 44.0]), ([12.0, 44.0], [52.0, 14.0])] {
            let transposed = |[x, y]: Point| [y, x];
            for [from, to] in [[a, b], [b, a], [a, b].map(transposed), [b, a].map(transposed)] {
                for (width, rounded) in [(1.0, 1), (1.3, 1), (2.0, 2), (4.6, 5), (12.0, 12)] {
                    clear(BLACK);
                    glLineWidth(width);
                    draw_lines(gl::LINES, &[from, to]);
                    assert_eq!(lit_pixels(), columns(from, to, rounded), "{from:?} to {to:?}, {width} wide");
                }
            }
        }
    });
}

#[test]
fn a_loop_through_pixel_centres_produces_each_pixel_once() {
    // Lavapipe's own Bresenham lines leave out a corner.
    Test::new().env("GLESVK_DISABLE", "all").once().run(|| {
        use_attribute("vec4", "", "vec4(0.25, 0.0, 0.0, 0.0)");
        glEnable(gl::BLEND);
        glBlendFunc(gl::ONE, gl::ONE);
        clear(BLACK);
        draw_lines(gl::LINE_LOOP, &[[8.5, 8.5], [40.5, 8.5], [40.5, 40.5], [8.5, 40.5]]);
        for [x, y, width, height] in [[8, 8, 33, 1], [8, 40, 33, 1], [8, 8, 1, 33], [40, 8, 1, 33]] {
            assert_rect(x, y, width, height, [64, 0, 0, 255]);
        }
        assert_eq!(lit_pixels().len(), 4 * 32);
    });
}

#[test]
fn lines_follow_the_viewport_of_each_draw() {
    gl_test(|| {
        use_white();
        glLineWidth(3.0);
        for (y, height) in [(0, 16), (16, 48)] {
            glViewport(0, y, SIZE, height);
            draw_lines(gl::LINES, &[[0.0, 33.0], [64.0, 33.0]]);
        }
        let rows = [7, 8, 9, 39, 40, 41];
        assert_eq!(lit_pixels(), rows.into_iter().flat_map(|y| (0..SIZE).map(move |x| [x, y])).collect());
    });
}

#[test]
fn a_line_that_passes_behind_the_eye_keeps_its_width() {
    gl_test(|| {
        use_white();
        glLineWidth(3.0);
        // On the screen it starts at `from`, and runs away from where its other end would be projected.
        let (from, mirrored) = ([40.0, 20.5], [56.0, 20.5]);
        attribute(0, &[clip_position(from, 1.0), clip_position(mirrored, -1.0)]);
        glDrawArrays(gl::LINES, 0, 2);
        assert_eq!(lit_pixels(), columns(from, [0.0, 20.5], 3));
    });
}

#[test]
fn varyings_of_every_kind_reach_the_fragments_of_a_line() {
    gl_test(|| {
        let vertex = "#version 300 es\nin vec4 position; out float along; out mediump vec2 pair; flat out ivec2 index;
            void main() { gl_Position = position; along = float(gl_VertexID); pair = vec2(0.25); index = ivec2(gl_VertexID); }";
        let fragment = "#version 300 es\nprecision highp float; in float along; in mediump vec2 pair;
            flat in highp ivec2 index; out vec4 result;
            void main() { result = vec4(along, pair.x + pair.y, index.x * index.y, 1.0); }";
        use_program(vertex, fragment);
        attribute(0, &[clip_position([8.5, 20.5], 1.0), clip_position([56.5, 20.5], 3.0)]);
        glDrawArrays(gl::LINES, 0, 2);
        // Half way on the screen is a quarter of the way in clip space.
        assert_pixel(8, 20, [0, 128, 255, 255]);
        assert_pixel(32, 20, [64, 128, 255, 255]);
    });
}

#[test]
fn polygon_state_applies_to_the_triangles_between_lines_but_not_to_lines() {
    let body = || {
        let vertex = "#version 300 es\nin vec4 position; void main() { gl_Position = position; }";
        let fragment = "#version 300 es\nprecision highp float; out vec4 result;
            void main() { result = vec4(!gl_FrontFacing, gl_FrontFacing, gl_FragCoord.z > 0.501, 1.0); }";
        use_program(vertex, fragment);
        clear(BLACK);
        glEnable(gl::CULL_FACE);
        glCullFace(gl::FRONT_AND_BACK);
        glFrontFace(gl::CW);
        glEnable(gl::POLYGON_OFFSET_FILL);
        glPolygonOffset(0.0, 1e6);
        for _ in 0..2 {
            draw_lines(gl::LINE_LOOP, &[[8.5, 8.5], [40.5, 8.5], [40.5, 40.5], [8.5, 40.5]]);
            draw_lines(gl::TRIANGLES, &[[0.0, 0.0], [128.0, 0.0], [0.0, 128.0]]);
        }
        let pixels = [(20, 8), (40, 20), (20, 40), (8, 20), (20, 20)].map(|(x, y)| read_pixel(x, y));
        assert_eq!(pixels, [GREEN, GREEN, GREEN, GREEN, BLACK]);
    };
    gl_test(body);
    without_bresenham_lines().run(body);
}

#[test]
fn lines_are_captured_as_lines_and_drawn_once_as_ever() {
    let body = || {
        let vertex = "#version 300 es\nin vec4 position; void main() { gl_Position = position; }";
        let fragment = "#version 300 es\nout lowp vec4 result; void main() { result = vec4(0.25, 0, 0, 0); }";
        // SAFETY: there is one C string.
        let capture_position = |program| unsafe {
            glTransformFeedbackVaryings(program, 1, &c"gl_Position".as_ptr(), gl::INTERLEAVED_ATTRIBS);
        };
        glUseProgram(try_program(vertex, fragment, capture_position).unwrap());
        let target = gl::TRANSFORM_FEEDBACK_BUFFER;
        glBindBufferBase(target, 0, buffer(target, &[[9f32; 4]; 3]));
        clear(BLACK);
        glEnable(gl::BLEND);
        glBlendFunc(gl::ONE, gl::ONE);
        glLineWidth(5.0);

        let [from, to] = [[12.0, 14.0], [52.0, 44.0]];
        glBeginTransformFeedback(gl::LINES);
        draw_lines(gl::LINES, &[from, to]);
        glEndTransformFeedback();
        assert_eq!(contents::<[f32; 4]>(target), [clip_position(from, 1.0), clip_position(to, 1.0), [9.0; 4]]);
        assert_eq!(lit_pixels(), columns(from, to, 5));
        assert_pixel(32, 29, [64, 0, 0, 255]);
    };
    gl_test(body);
    without_bresenham_lines().run(body);
}
