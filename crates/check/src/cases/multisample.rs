//! Multisampled targets, and resolving them.

use super::Group;
use crate::kit::*;

const SAMPLES: i32 = 4;

pub fn add(group: &mut Group) {
    for format in [gl::RGBA8, gl::RGB8, gl::RGB565, gl::RGBA4, gl::RGB10_A2, gl::SRGB8_ALPHA8] {
        group.add(format!("resolve_{}", label(format)), move || {
            let source = multisampled(format, SAMPLES);
            fill_quarters();
            resolve(source, format);
            expect_areas(BLANK, &QUARTERS);
        });
    }
    group.add("edges", || edges(SAMPLES));
    group.add("edges_with_most_samples", || {
        let mut most = 0;
        // SAFETY: there is room for the one value that is asked for, which is the largest.
        unsafe { glGetInternalformativ(gl::RENDERBUFFER, gl::RGBA8, gl::SAMPLES, 1, &mut most) };
        edges(most);
    });
    group.add_on_both_targets("part_resolved", || {
        let destination = integer(gl::DRAW_FRAMEBUFFER_BINDING) as GLuint;
        clear(BLUE);
        let source = multisampled(gl::RGBA8, SAMPLES);
        fill(LEFT, GREEN);
        blit((source, PATCH), (destination, PATCH), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        expect_areas(BLUE, &[(PATCH, GREEN)]);
    });
    group.add("sample_coverage", || {
        let source = multisampled(gl::RGBA8, SAMPLES);
        glEnable(gl::SAMPLE_COVERAGE);
        glSampleCoverage(0.5, 0);
        fill(ALL, RED);
        // The samples have to outlast the pass.
        glFinish();
        glSampleCoverage(0.5, 1);
        fill(ALL, GREEN);
        resolve(source, gl::RGBA8);
        // Which samples are covered is the device's choice, but the second draw takes exactly the others.
        let is_shared = |&[red, green, _, alpha]: &Rgba| red > 0 && green > 0 && alpha == 255;
        expect_equal(
            "a pixel that the two draws do not share",
            read_pixels().into_iter().find(|it| !is_shared(it)),
            None,
        );
    });
    group.add("alpha_to_coverage", || {
        let source = multisampled(gl::RGBA8, SAMPLES);
        glEnable(gl::SAMPLE_ALPHA_TO_COVERAGE);
        fill(LEFT, GREEN);
        fill(ALL, [255, 0, 0, 0]);
        resolve(source, gl::RGBA8);
        expect_areas(BLANK, &[(LEFT, GREEN)]);
    });
    group.add("depth_and_stencil_resolved", || {
        let source = multisampled(gl::RGBA8, SAMPLES);
        attach_depth_stencil(gl::DEPTH24_STENCIL8, SAMPLES);
        scissored(PATCH, || glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 3));
        let destination = target(gl::RGBA8);
        attach_depth_stencil(gl::DEPTH24_STENCIL8, 0);
        blit((source, ALL), (destination, ALL), gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT, gl::NEAREST);
        fill_where_stencil(3, GREEN);
        glDisable(gl::STENCIL_TEST);
        fill_where_deeper(0.5, BLUE);
        expect_areas(BLUE, &[(PATCH, GREEN)]);
    });
    group.add("render_to_texture", || {
        if !lacks("GL_EXT_multisampled_render_to_texture") {
            framebuffer();
            let texture = texture([SIDE; 2], &[BLUE; (SIDE * SIDE) as usize]);
            glFramebufferTexture2DMultisampleEXT(
                gl::FRAMEBUFFER,
                gl::COLOR_ATTACHMENT0,
                gl::TEXTURE_2D,
                texture,
                0,
                SAMPLES,
            );
            fill(PATCH, GREEN);
            use_surface();
            show_texture(ALL);
            expect_areas(BLUE, &[(PATCH, GREEN)]);
        }
    });
}

fn multisampled(format: GLenum, samples: i32) -> GLuint {
    let framebuffer = framebuffer();
    attach_renderbuffer(gl::COLOR_ATTACHMENT0, format, samples, [SIDE; 2]);
    expect_complete();
    clear(BLANK);
    framebuffer
}

fn resolve(source: GLuint, format: GLenum) {
    blit((source, ALL), (target(format), ALL), gl::COLOR_BUFFER_BIT, gl::NEAREST);
}

/// An edge through the middle of a column of pixels covers some of their samples, and not all.
fn edges(samples: i32) {
    let source = multisampled(gl::RGBA8, samples);
    use_vertex_colors("");
    float_attribute(0, &[[-1.0, -1.0], [centre(HALF), -1.0], [-1.0, 1.0], [centre(HALF), 1.0]]);
    constant_color(1, WHITE);
    glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
    resolve(source, gl::RGBA8);
    expect_pixels(|x, _| (x != HALF).then_some(if x < HALF { WHITE } else { BLANK }));
    let [red, ..] = read_pixels()[HALF as usize];
    expect_equal(&format!("whether {red} lies between 0 and 255"), (1..255).contains(&red), true);
}
