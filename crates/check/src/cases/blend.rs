//! Blending and colour masks.

use super::Group;
use crate::kit::*;

const SOURCE: Rgba = [200, 100, 50, 160];
const DESTINATION: Rgba = [40, 120, 220, 128];
const CONSTANT: [f32; 4] = [0.9, 0.3, 0.6, 0.2];

/// The weight of a channel.
type Weight = fn(usize) -> f32;
type Equation = fn(f32, f32) -> f32;

fn source(channel: usize) -> f32 {
    to_floats(SOURCE)[channel]
}

fn destination(channel: usize) -> f32 {
    to_floats(DESTINATION)[channel]
}

/// A factor, the one that is 1 less it, and the first one's weight.
const FACTORS: [(&str, GLenum, GLenum, Weight); 7] = [
    ("one", gl::ONE, gl::ZERO, |_| 1.0),
    ("src_color", gl::SRC_COLOR, gl::ONE_MINUS_SRC_COLOR, source),
    ("dst_color", gl::DST_COLOR, gl::ONE_MINUS_DST_COLOR, destination),
    ("src_alpha", gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA, |_| source(3)),
    ("dst_alpha", gl::DST_ALPHA, gl::ONE_MINUS_DST_ALPHA, |_| destination(3)),
    ("constant_color", gl::CONSTANT_COLOR, gl::ONE_MINUS_CONSTANT_COLOR, |channel| CONSTANT[channel]),
    ("constant_alpha", gl::CONSTANT_ALPHA, gl::ONE_MINUS_CONSTANT_ALPHA, |_| CONSTANT[3]),
];
const EQUATIONS: [(GLenum, Equation); 5] = [
    (gl::FUNC_ADD, |source, destination| source + destination),
    (gl::FUNC_SUBTRACT, |source, destination| source - destination),
    (gl::FUNC_REVERSE_SUBTRACT, |source, destination| destination - source),
    (gl::MIN, f32::min),
    (gl::MAX, f32::max),
];

pub fn add(group: &mut Group) {
    for (name, factor, opposite, weight) in FACTORS {
        group.add(name, move || {
            let mix = |channel, weight: f32| source(channel) * weight + destination(channel) * (1.0 - weight);
            begin();
            glBlendFunc(factor, opposite);
            fill(LEFT, SOURCE);
            glBlendFunc(opposite, factor);
            fill(RIGHT, SOURCE);
            let (left, right) = (color(|i| mix(i, weight(i))), color(|i| mix(i, 1.0 - weight(i))));
            expect_areas(left, &[(RIGHT, right)]);
        });
    }
    for (equation, apply) in EQUATIONS {
        group.add(label(equation), move || {
            begin();
            glBlendFunc(gl::ONE, gl::ONE);
            glBlendEquation(equation);
            fill(ALL, SOURCE);
            expect_color(color(|channel| apply(source(channel), destination(channel))));
        });
    }
    group.add("alpha_apart", || {
        begin();
        glBlendFuncSeparate(gl::SRC_ALPHA_SATURATE, gl::ZERO, gl::ONE, gl::ONE);
        glBlendEquationSeparate(gl::FUNC_ADD, gl::FUNC_SUBTRACT);
        fill(ALL, SOURCE);
        expect_color([100, 50, 25, 32]);
    });
    group.add("switched_between_draws", || {
        begin();
        glBlendFunc(gl::ONE, gl::ONE);
        fill(ALL, RED);
        glDisable(gl::BLEND);
        fill(LEFT, GREEN);
        glEnable(gl::BLEND);
        fill(PATCH, BLUE);
        expect_areas([255, 120, 220, 255], &[(LEFT, GREEN), (PATCH, [0, 255, 255, 255])]);
    });
    group.add("color_masks", || {
        for (index, (area, _)) in QUARTERS.into_iter().enumerate() {
            let [red, green, blue, alpha] = [0, 1, 2, 3].map(|channel| u8::from(channel == index));
            glColorMask(red, green, blue, alpha);
            fill(area, WHITE);
        }
        let only = |index| color(|channel| f32::from(channel == index));
        expect_areas(BLANK, &[0, 1, 2, 3].map(|index| (QUARTERS[index].0, only(index))));
    });
    // Such a target is stored with an alpha channel, which must act as 1.
    group.add("target_without_alpha", || {
        target(gl::RGB8);
        fill(ALL, DESTINATION);
        glEnable(gl::BLEND);
        glBlendFunc(gl::DST_ALPHA, gl::ONE_MINUS_DST_ALPHA);
        fill(ALL, SOURCE);
        expect_color([200, 100, 50, 255]);
    });
    group.add("srgb", || {
        target(gl::SRGB8_ALPHA8);
        clear(WHITE);
        glEnable(gl::BLEND);
        glBlendFunc(gl::ZERO, gl::SRC_COLOR);
        fill(ALL, [128; 4]);
        expect_color([188, 188, 188, 128]);
    });
    group.add("half_floats", || {
        if !lacks("GL_EXT_color_buffer_float") {
            target(gl::RGBA16F);
            glEnable(gl::BLEND);
            glBlendFunc(gl::ONE, gl::ONE);
            (0..3).for_each(|_| fill(ALL, RED));
            expect_equal("the pixel", read([0, 0, 1, 1], gl::RGBA, gl::FLOAT)[0], [3.0_f32, 0.0, 0.0, 3.0]);
        }
    });
    group.add("a_target_left_out", || {
        several_targets(3);
        draw_buffers(&[gl::COLOR_ATTACHMENT0, gl::NONE, gl::COLOR_ATTACHMENT2]);
        draw_to_three_targets();
        (0..).zip([GREEN, BLANK, GREEN]).for_each(|(index, color)| expect_color_of(index, color));
    });
    group.add("each_target_its_own", || {
        if !lacks("GL_OES_draw_buffers_indexed") {
            several_targets(3);
            clear(RED);
            glEnableiOES(gl::BLEND, 1);
            glBlendFunciOES(1, gl::ONE, gl::ONE);
            glColorMaskiOES(2, 1, 0, 1, 1);
            draw_to_three_targets();
            (0..)
                .zip([GREEN, [255, 255, 0, 255], [0, 0, 0, 255]])
                .for_each(|(index, color)| expect_color_of(index, color));
        }
    });
}

fn begin() {
    clear(DESTINATION);
    glEnable(gl::BLEND);
    let [red, green, blue, alpha] = CONSTANT;
    glBlendColor(red, green, blue, alpha);
}

fn color(channel: impl Fn(usize) -> f32) -> Rgba {
    to_bytes(std::array::from_fn(channel))
}

fn draw_to_three_targets() {
    use_quad_program("out vec4 colors[3]; void main() { colors[0] = colors[1] = colors[2] = vec4(0, 1, 0, 1); }");
    quad(ALL);
}
