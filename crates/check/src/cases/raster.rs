//! Which pixels a primitive covers, and what they know of their place.

use super::Group;
use crate::Kind;
use crate::kit::*;

pub fn add(group: &mut Group) {
    group.add_on_both_targets("viewport", || {
        let [x, y, width, height] = PATCH;
        glViewport(x, y, width, height);
        fill(ALL, GREEN);
        glViewport(HALF, -HALF, SIDE, SIDE);
        fill(ALL, BLUE);
        expect_areas(BLANK, &[(PATCH, GREEN), ([HALF, 0, HALF, HALF], BLUE)]);
    });
    group.add_on_both_targets("scissor", || {
        scissored(PATCH, || fill(ALL, GREEN));
        scissored([HALF, -4, 100, 100], || fill(ALL, BLUE));
        expect_areas(BLANK, &[(PATCH, GREEN), (RIGHT, BLUE)]);
    });
    for face in [gl::FRONT, gl::BACK, gl::FRONT_AND_BACK] {
        group.add_on_both_targets(format!("cull_{}", label(face)), move || {
            glEnable(gl::CULL_FACE);
            glCullFace(face);
            fill(LEFT, GREEN);
            glFrontFace(gl::CW);
            fill(RIGHT, GREEN);
            let shown_if_culling = |other| if face == other { GREEN } else { BLANK };
            expect_areas(BLANK, &[(LEFT, shown_if_culling(gl::BACK)), (RIGHT, shown_if_culling(gl::FRONT))]);
        });
    }
    group.add_on_both_targets("front_facing", || {
        use_expression("", "gl_FrontFacing ? vec4(0, 1, 0, 1) : vec4(0, 0, 1, 1)");
        quad(LEFT);
        glFrontFace(gl::CW);
        quad(RIGHT);
        expect_areas(GREEN, &[(RIGHT, BLUE)]);
    });
    group.add_on_both_targets("fragment_coordinates", || {
        use_expression("", "vec4(gl_FragCoord.xy * 8.0 / 255.0, gl_FragCoord.zw)");
        sloped_quad(ALL, [0.2; 2]);
        expect_pixels(|x, y| Some([x as u8 * 8 + 4, y as u8 * 8 + 4, 51, 255]));
    });
    group.add_on_both_targets("derivatives", || {
        use_expression("", "0.5 + 8.0 * vec4(dFdx(uv), dFdy(uv))");
        quad(ALL);
        expect_color([191, 128, 128, 191]);
    });
    group.add("near_and_far_planes", || {
        use_color(GREEN);
        sloped_quad(ALL, [-0.5, 1.5]);
        expect_areas(BLANK, &[([SIDE / 4, 0, HALF, SIDE], GREEN)]);
    });
    group.add("perspective", perspective);
    group.add("rasterizer_discard", || {
        glEnable(gl::RASTERIZER_DISCARD);
        fill(ALL, RED);
        clear(RED);
        glDisable(gl::RASTERIZER_DISCARD);
        fill(PATCH, GREEN);
        expect_areas(BLANK, &[(PATCH, GREEN)]);
    });
    group.add_on_both_targets("large_point", large_point);
    group.add_on_both_targets("line_width_1", || lines(1));
    group.add("line_width_3", || lines(3));
    group.add("diagonal_line", || {
        draw_lines(&[[-4, -4], [SIDE + 4, SIDE + 4]]);
        // Clipping moves the ends, and a line may lose the pixel at one.
        let is_end = |pixel| pixel == 0 || pixel == SIDE - 1;
        expect_pixels(|x, y| if x == y { (!is_end(x)).then_some(GREEN) } else { Some(BLANK) });
    });
}

fn perspective() {
    use_vertex_colors("");
    float_attribute(0, &[[-1.0, -1.0, 0.0, 1.0], [3.0, -3.0, 0.0, 3.0], [-1.0, 1.0, 0.0, 1.0], [3.0, 3.0, 0.0, 3.0]]);
    color_attribute(1, &[BLANK, WHITE, BLANK, WHITE]);
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
    expect_pixels(|x, _| {
        let across = (x as f32 + 0.5) / SIDE as f32;
        Some(to_bytes([across / (3.0 - 2.0 * across); 4]))
    });
}

fn is_beyond(range: GLenum, size: i32) -> bool {
    let largest = integers(range)[1];
    if largest < size {
        note(Kind::Skipped, format!("the largest size is {largest}"));
    }
    largest < size
}

fn large_point() {
    if is_beyond(gl::ALIASED_POINT_SIZE_RANGE, 8) {
        return;
    }
    use_program(
        "void main() { gl_Position = vec4(-0.5, 0.25, 0, 1); gl_PointSize = 8.0; }",
        "out vec4 color; void main() { color = vec4(step(0.5, gl_PointCoord), 0, 1); }",
    );
    glDrawArrays(gl::POINTS, 0, 1);
    // The coordinate grows downwards.
    let is_past = |is_past| if is_past { 255 } else { 0 };
    expect_pixels(|x, y| {
        Some(if contains([4, 16, 8, 8], x, y) { [is_past(x >= 8), is_past(y < 20), 0, 255] } else { BLANK })
    });
}

fn draw_lines(pixels: &[[i32; 2]]) {
    use_vertex_colors("");
    float_attribute(0, &pixels.iter().map(|pixel| pixel.map(centre)).collect::<Vec<_>>());
    constant_color(1, GREEN);
    glDrawArrays(gl::LINES, 0, pixels.len() as i32);
}

fn lines(width: i32) {
    if is_beyond(gl::ALIASED_LINE_WIDTH_RANGE, width) {
        return;
    }
    glLineWidth(width as f32);
    draw_lines(&[[4, 5], [20, 5], [26, 10], [26, 28]]);
    // GL allows a line's ends to be a pixel off.
    let bodies = [[6, 5 - width / 2, 13, width], [26 - width / 2, 12, width, 15]];
    let with_ends = [[3, 5 - width / 2, 19, width], [26 - width / 2, 9, width, 21]];
    expect_pixels(|x, y| {
        let is_in = |areas: [Area; 2]| areas.into_iter().any(|area| contains(area, x, y));
        if is_in(bodies) { Some(GREEN) } else { (!is_in(with_ends)).then_some(BLANK) }
    });
}
