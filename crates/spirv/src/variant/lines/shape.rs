//! The arithmetic of the geometry shader: where a line's parallelogram lies.

use super::writer::Value;

/// Keeps divisors from zero.
const TINY: f32 = 1e-20;
/// In pixels: how far an end stays from a pixel centre, so that the coarsest subpixel grid still tells them apart.
const CLEARANCE: f32 = 1.0 / 16.0;

/// Clip coordinates.
type Position<'a> = [Value<'a>; 4];
/// For x and y, or for the start and the end of the line.
type Pair<'a> = [Value<'a>; 2];

pub(super) struct Parallelogram<'a> {
    pub is_visible: Value<'a>,
    /// How far each end has moved towards the other, as a fraction of the line in clip space.
    pub shifts: Pair<'a>,
    /// Those of the start and those of the end. In this order, they make a counter-clockwise strip.
    pub corners: [[Position<'a>; 2]; 2],
}

impl<'a> Parallelogram<'a> {
    pub fn new(ends: [Position<'a>; 2], half_viewport: Pair<'a>, width: Value<'a>) -> Self {
        let reach = half_viewport.map(|half| width / half + 2.0);
        let cuts = [0, 1].map(|end| fraction_outside(ends[end], ends[1 - end], reach));
        let kept = -(cuts[0] + cuts[1]) + 1.0;
        let clipped = shifted(ends, cuts);

        // Viewports start at whole pixels, so it does not matter where.
        let pixels = clipped.map(|end| [0, 1].map(|axis| (end[axis] / end[3] + 1.0) * half_viewport[axis]));
        let [dx, dy] = [0, 1].map(|axis| pixels[1][axis] - pixels[0][axis]);
        let is_y_major = dx.abs().less_than(dy.abs());
        let run = is_y_major.select(dy, dx);
        let (length, direction) = (run.abs(), run.sign());

        let steps_back = pixels.map(|[x, y]| {
            // A wide line repeats a thin one that runs along its lower edge.
            let minor = is_y_major.select(x, y) - (width - 1.0) * 0.5;
            step_back(is_y_major.select(y, x), minor, direction) / length.max(TINY)
        });
        let shifts = [(0, -steps_back[0]), (1, steps_back[1])]
            .map(|(end, step)| cuts[end] + kept * in_clip_space(step, clipped[end][3], clipped[1 - end][3]));

        let (side, zero) = (width * direction * 0.5, width.float(0.0));
        let offset =
            [is_y_major.select(-side, zero) / half_viewport[0], is_y_major.select(zero, side) / half_viewport[1]];
        let corners = shifted(ends, shifts)
            .map(|[x, y, z, w]| [-w, w].map(|scale| [x + offset[0] * scale, y + offset[1] * scale, z, w]));
        Self { is_visible: zero.less_than(kept).and(zero.less_than(length)), shifts, corners }
    }
}

fn shifted<'a>(ends: [Position<'a>; 2], shifts: Pair<'a>) -> [Position<'a>; 2] {
    [0, 1].map(|end| [0, 1, 2, 3].map(|axis| ends[end][axis].towards(ends[1 - end][axis], shifts[end])))
}

/// How much of the line, from `end` on, lies outside a box around the viewport: 1 or more if all of it does.
/// What is left is in front of the eye, and near enough for floats to resolve a pixel. The device clips the rest.
fn fraction_outside<'a>(end: Position<'a>, other: Position<'a>, reach: Pair<'a>) -> Value<'a> {
    let [outside, other_outside] =
        [end, other].map(|[x, y, _, w]| [(x, 0), (-x, 0), (y, 1), (-y, 1)].map(|(at, axis)| at - reach[axis] * w));
    let [a, b, c, d] =
        [0, 1, 2, 3].map(|side| outside[side].max(0.0) / (outside[side] - other_outside[side]).max(TINY));
    a.max(b).max(c).max(d)
}

/// A line produces the pixels whose diamonds it leaves. So an end that is inside a diamond counts as lying before that
/// pixel's centre: this is how many pixels it must move against the line's direction for that to be true.
fn step_back<'a>(major: Value<'a>, minor: Value<'a>, direction: Value<'a>) -> Value<'a> {
    let [along, across] = [major, minor].map(|coordinate| coordinate.fract() - 0.5);
    let is_in_diamond = (along.abs() + across.abs()).less_than(0.5);
    is_in_diamond.select((along * direction + CLEARANCE).max(0.0), 0.0)
}

/// Converts a fraction of the line on the screen. A step beyond an end stops short of the line's vanishing point.
fn in_clip_space<'a>(fraction: Value<'a>, w: Value<'a>, other_w: Value<'a>) -> Value<'a> {
    fraction * w / other_w.towards(w, fraction).max(w.min(other_w) * 0.5)
}
