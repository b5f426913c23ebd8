#version 300 es
// Where a line's parallelogram lies. lines.rs sets the inputs and reads the results.

// In clip coordinates.
in vec4 start, end;
// In pixels.
in vec2 half_viewport;
in float width;

bool is_visible;
// How far each end has moved towards the other, as a fraction of the line in clip space.
vec2 shifts;
// Two at the start and two at the end. In this order, they make a counter-clockwise strip.
vec4 corners[4];

// Keeps divisors from zero.
const float TINY = 1e-20;
// In pixels: how far an end stays from a pixel centre, so that the coarsest subpixel grid still tells them apart.
const float CLEARANCE = 1.0 / 16.0;

// Unlike mix, it is exact if the fraction is zero or the two are equal.
vec4 towards(vec4 from, vec4 to, float fraction) {
    return from + (to - from) * fraction;
}

// How far a point lies beyond each side of a box around the viewport.
vec4 beyond_sides(vec4 point) {
    vec2 half_box = width / half_viewport + 2.0;
    return vec4(point.xy, -point.xy) - half_box.xyxy * point.w;
}

// How much of the line, from `point` on, lies outside that box: 1 or more if all of it does.
// What is left is in front of the eye, and near enough for floats to resolve a pixel. The device clips the rest.
float fraction_outside(vec4 point, vec4 other) {
    vec4 beyond = beyond_sides(point);
    vec4 fractions = max(beyond, 0.0) / max(beyond - beyond_sides(other), TINY);
    return max(max(fractions.x, fractions.y), max(fractions.z, fractions.w));
}

// Viewports start at whole pixels, so it does not matter where.
vec2 in_pixels(vec4 point) {
    return (point.xy / point.w + 1.0) * half_viewport;
}

// A line produces the pixels whose diamonds it leaves. So an end that is inside a diamond counts as lying before that
// pixel's centre: this is how many pixels it must move against the line's direction for that to be true.
float step_back(vec2 major_minor, float direction) {
    // A wide line repeats a thin one that runs along its lower edge.
    vec2 thin = major_minor - vec2(0.0, (width - 1.0) * 0.5);
    vec2 from_centre = fract(thin) - 0.5;
    bool is_in_diamond = abs(from_centre.x) + abs(from_centre.y) < 0.5;
    float step = max(from_centre.x * direction + CLEARANCE, 0.0);
    return is_in_diamond ? step : 0.0;
}

// Converts a fraction of the line on the screen. A step beyond an end stops short of the line's vanishing point.
float in_clip_space(float fraction, float w, float other_w) {
    return fraction * w / max(other_w + (w - other_w) * fraction, min(w, other_w) * 0.5);
}

vec4 moved(vec4 point, vec2 offset) {
    return vec4(point.xy + offset * point.w, point.zw);
}

void main() {
    vec2 cuts = vec2(fraction_outside(start, end), fraction_outside(end, start));
    float kept = 1.0 - (cuts.x + cuts.y);
    vec4 cut_start = towards(start, end, cuts.x), cut_end = towards(end, start, cuts.y);

    vec2 first = in_pixels(cut_start), last = in_pixels(cut_end);
    bool is_y_major = abs(last.x - first.x) < abs(last.y - first.y);
    first = is_y_major ? first.yx : first;
    last = is_y_major ? last.yx : last;
    float run = abs(last.x - first.x), direction = sign(last.x - first.x);
    is_visible = kept > 0.0 && run > 0.0;

    vec2 steps = vec2(-step_back(first, direction), step_back(last, direction)) / max(run, TINY);
    shifts.x = cuts.x + kept * in_clip_space(steps.x, cut_start.w, cut_end.w);
    shifts.y = cuts.y + kept * in_clip_space(steps.y, cut_end.w, cut_start.w);

    float side = width * direction * 0.5;
    vec2 along_x = vec2(-side, 0.0), along_y = vec2(0.0, side);
    vec2 offset = (is_y_major ? along_x : along_y) / half_viewport;
    vec4 new_start = towards(start, end, shifts.x), new_end = towards(end, start, shifts.y);
    corners[0] = moved(new_start, -offset);
    corners[1] = moved(new_start, offset);
    corners[2] = moved(new_end, -offset);
    corners[3] = moved(new_end, offset);
}
