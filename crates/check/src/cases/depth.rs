//! The depth test, depth bias, and depth in textures.

use super::Group;
use crate::kit::*;

pub const COMPARISONS: [(GLenum, [bool; 3]); 8] = [
    // Whether it passes for an incoming value that is less, equal and greater.
    (gl::NEVER, [false, false, false]),
    (gl::LESS, [true, false, false]),
    (gl::EQUAL, [false, true, false]),
    (gl::LEQUAL, [true, true, false]),
    (gl::GREATER, [false, false, true]),
    (gl::NOTEQUAL, [true, false, true]),
    (gl::GEQUAL, [false, true, true]),
    (gl::ALWAYS, [true, true, true]),
];
const FORMATS: [GLenum; 5] =
    [gl::DEPTH_COMPONENT16, gl::DEPTH_COMPONENT24, gl::DEPTH_COMPONENT32F, gl::DEPTH24_STENCIL8, gl::DEPTH32F_STENCIL8];

/// Draws a quarter each with a value that is less, equal and greater, and expects those that pass. The last is untested.
pub fn compare(passes: [bool; 3], draw: impl Fn(usize, Area)) {
    (0..3).for_each(|index| draw(index, QUARTERS[index].0));
    glDisable(gl::DEPTH_TEST);
    glDisable(gl::STENCIL_TEST);
    fill(QUARTERS[3].0, WHITE);
    expect_areas(WHITE, &[0, 1, 2].map(|index| (QUARTERS[index].0, if passes[index] { GREEN } else { BLANK })));
}

pub fn add(group: &mut Group) {
    for (function, passes) in COMPARISONS {
        group.add(label(function), move || {
            glEnable(gl::DEPTH_TEST);
            fill_at(0.5, ALL, BLANK);
            glDepthFunc(function);
            compare(passes, |index, area| fill_at([0.25, 0.5, 0.75][index], area, GREEN));
        });
    }
    for format in FORMATS {
        group.add(format!("{}.test", label(format)), move || {
            use_depth(format);
            fill_at(0.5, ALL, BLUE);
            // The depth has to outlast the pass.
            glFinish();
            use_color(GREEN);
            sloped_quad(ALL, [0.25, 0.75]);
            expect_areas(BLUE, &[(LEFT, GREEN)]);
        });
        group.add(format!("{}.bias_units", label(format)), move || bias(format, [0.3; 2], [0.0, 1.0]));
        group.add(format!("{}.sampled", label(format)), move || {
            render_to_depth_texture(format);
            value_target();
            use_value_expression("uniform sampler2D image;", "texelFetch(image, pixel * 16, 0)");
            quad(ALL);
            expect_values(2, &[[0.25, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 1.0]], 0.001);
        });
        group.add(format!("{}.shadow", label(format)), move || {
            render_to_depth_texture(format);
            glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, gl::COMPARE_REF_TO_TEXTURE as i32);
            use_surface();
            use_expression("uniform sampler2DShadow image;", "vec4(texture(image, vec3(uv, 0.5)))");
            quad(ALL);
            expect_areas(WHITE, &[(LEFT, BLANK)]);
        });
    }
    group.add("bias_slope", || bias(gl::DEPTH_COMPONENT24, [0.25, 0.75], [1.0, 0.0]));
    group.add("not_written", || {
        fill_at(0.1, ALL, RED);
        glEnable(gl::DEPTH_TEST);
        fill_at(0.2, PATCH, BLUE);
        glDepthMask(0);
        fill_at(0.3, ALL, RED);
        fill_where_deeper(0.5, GREEN);
        expect_areas(GREEN, &[(PATCH, BLUE)]);
    });
    group.add("range", || {
        use_expression("", "vec4(gl_FragCoord.z, gl_DepthRange.near, gl_DepthRange.far, 1)");
        glDepthRangef(0.2, 0.6);
        sloped_quad(LEFT, [0.25; 2]);
        glDepthRangef(1.0, 0.0);
        sloped_quad(RIGHT, [0.25; 2]);
        expect_areas([77, 51, 153, 255], &[(RIGHT, [191, 255, 0, 255])]);
    });
    group.add("written_by_the_shader", || {
        glEnable(gl::DEPTH_TEST);
        use_quad_program("out vec4 color; void main() { color = vec4(0, 0, 1, 1); gl_FragDepth = uv.x; }");
        quad(ALL);
        fill_where_deeper(0.5, GREEN);
        expect_areas(GREEN, &[(LEFT, BLUE)]);
    });
}

fn use_depth(format: GLenum) {
    target(gl::RGBA8);
    attach_depth_stencil(format, 0);
    glEnable(gl::DEPTH_TEST);
}

/// One unit is by definition enough to tell two depths apart.
fn bias(format: GLenum, depths: [f32; 2], [factor, units]: [f32; 2]) {
    use_depth(format);
    let draw = |area, color| {
        use_color(color);
        scissored(area, || sloped_quad(ALL, depths));
    };
    draw(ALL, BLUE);
    glEnable(gl::POLYGON_OFFSET_FILL);
    glPolygonOffset(-factor, -units);
    draw(LEFT, GREEN);
    glDepthFunc(gl::LEQUAL);
    glPolygonOffset(factor, units);
    draw(RIGHT, RED);
    expect_areas(BLUE, &[(LEFT, GREEN)]);
}

/// Leaves a texture bound whose left half is at 0.25, and the rest at 1.
fn render_to_depth_texture(format: GLenum) {
    framebuffer();
    attach_texture(gl::DEPTH_ATTACHMENT, format);
    glClear(gl::DEPTH_BUFFER_BIT);
    glEnable(gl::DEPTH_TEST);
    fill_at(0.25, LEFT, RED);
    glDisable(gl::DEPTH_TEST);
}
