//! `glBlitFramebuffer`: as a copy, as Vulkan's blit, and as a draw.

use super::Group;
use crate::kit::*;

/// A name, the source, the destination, and where [`PATCH`] should land.
const MAPPINGS: [(&str, Area, Area, Area); 6] = [
    ("same", ALL, ALL, PATCH),
    ("moved", [0, 0, 20, 20], [7, 2, 20, 20], [10, 7, 9, 7]),
    ("mirrored", ALL, [SIDE, 0, -SIDE, SIDE], [20, 5, 9, 7]),
    ("flipped", [0, SIDE, SIDE, -SIDE], ALL, [3, 20, 9, 7]),
    ("enlarged", [0, 0, HALF, HALF], ALL, [6, 10, 18, 14]),
    ("clipped", ALL, [-10, -12, 2 * SIDE, 2 * SIDE], [0, 0, 14, 12]),
];

pub fn add(group: &mut Group) {
    for (name, from, to, landed) in MAPPINGS {
        group.add_on_both_targets(name, move || {
            let destination = current();
            let source = target(gl::RGBA8);
            fill(PATCH, GREEN);
            blit((source, from), (destination, to), gl::COLOR_BUFFER_BIT, gl::NEAREST);
            expect_areas(BLANK, &[(landed, GREEN)]);
        });
    }
    for format in [gl::RGBA8, gl::RGB8, gl::RGB565, gl::RGB10_A2, gl::SRGB8_ALPHA8] {
        group.add(format!("surface_to_{}", label(format)), move || {
            fill_quarters();
            blit((0, ALL), (target(format), ALL), gl::COLOR_BUFFER_BIT, gl::NEAREST);
            expect_areas(BLANK, &QUARTERS);
        });
    }
    group.add("scissored", || {
        let source = target(gl::RGBA8);
        clear(GREEN);
        scissored(PATCH, || blit((source, LEFT), (0, ALL), gl::COLOR_BUFFER_BIT, gl::LINEAR));
        expect_areas(BLANK, &[(PATCH, GREEN)]);
    });
    group.add("linear", || {
        let source = target(gl::RGBA8);
        fill([1, 0, 1, SIDE], WHITE);
        blit((source, [0, 0, 2, SIDE]), (0, ALL), gl::COLOR_BUFFER_BIT, gl::LINEAR);
        // Beyond the outer texels' centres, GL lets the filter read past the source's area or not.
        expect_pixels(|x, _| (centre(x).abs() < 0.5).then(|| to_bytes([centre(x) + 0.5; 4])));
    });
    group.add("integers", || {
        value_target();
        let source = current();
        use_value_expression("", "pixel, 0, 1");
        quad(ALL);
        value_target();
        blit((source, [6, 2, -2, 1]), (current(), [0, 0, 2, 1]), gl::COLOR_BUFFER_BIT, gl::NEAREST);
        expect_values(2, &[[5.0, 2.0, 0.0, 1.0], [4.0, 2.0, 0.0, 1.0]], 0.0);
    });
    for (name, from, to, landed) in [MAPPINGS[0], MAPPINGS[3], MAPPINGS[4]] {
        for format in [gl::DEPTH24_STENCIL8, gl::DEPTH32F_STENCIL8] {
            group.add(format!("{}.{name}.depth", label(format)), move || {
                depth_and_stencil(format, from, to, gl::DEPTH_BUFFER_BIT);
                fill_where_deeper(0.5, BLUE);
                fill_where_stencil(0x5a, RED);
                expect_areas(BLUE, &[(landed, BLANK)]);
            });
            group.add(format!("{}.{name}.stencil", label(format)), move || {
                depth_and_stencil(format, from, to, gl::STENCIL_BUFFER_BIT);
                fill_where_stencil(0x5a, GREEN);
                glStencilFunc(gl::NOTEQUAL, 0x5a, 0xff);
                fill_where_deeper(0.5, BLUE);
                expect_areas(BLUE, &[(landed, GREEN)]);
            });
        }
    }
}

fn current() -> GLuint {
    integer(gl::DRAW_FRAMEBUFFER_BINDING) as GLuint
}

fn depth_and_stencil(format: GLenum, from: Area, to: Area, mask: u32) {
    let [destination, source] = [(); 2].map(|()| {
        let framebuffer = target(gl::RGBA8);
        attach_depth_stencil(format, 0);
        framebuffer
    });
    scissored(PATCH, || glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 0x5a));
    blit((source, from), (destination, to), mask, gl::NEAREST);
}
