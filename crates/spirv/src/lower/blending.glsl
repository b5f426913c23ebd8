#version 300 es
// The equations of KHR_blend_equation_advanced, named as its layout qualifiers name them. blending.rs calls them.
// Each takes the source and the destination without their alpha, and gives the colour where the two overlap.

// Some equations jump at exactly 1, which a division may miss.
vec3 straight(vec4 premultiplied) {
    vec3 color = mix(premultiplied.rgb / premultiplied.a, vec3(1.0), equal(premultiplied.rgb, premultiplied.aaa));
    return premultiplied.a == 0.0 ? vec3(0.0) : color;
}

vec4 combine(vec3 overlap, vec4 source, vec4 destination) {
    vec4 apart = source * (1.0 - destination.a) + destination * (1.0 - source.a);
    return apart + vec4(overlap, 1.0) * (source.a * destination.a);
}

// Multiplies where `light` is dark, and screens where it is bright.
vec3 lit(vec3 light, vec3 base) {
    return mix(1.0 - 2.0 * (1.0 - light) * (1.0 - base), 2.0 * light * base, lessThanEqual(light, vec3(0.5)));
}

float least(vec3 color) { return min(min(color.r, color.g), color.b); }
float greatest(vec3 color) { return max(max(color.r, color.g), color.b); }
float luminosity(vec3 color) { return dot(color, vec3(0.30, 0.59, 0.11)); }

// What leaves the range is pulled towards the grey of that luminosity.
vec3 with_luminosity(vec3 base, vec3 model) {
    float grey = luminosity(model);
    vec3 color = base + (grey - luminosity(base));
    float low = least(color), high = greatest(color);
    if (low < 0.0) color = grey + (color - grey) * grey / (grey - low);
    if (high > 1.0) color = grey + (color - grey) * (1.0 - grey) / (high - grey);
    return color;
}

vec3 with_saturation(vec3 base, vec3 model) {
    float low = least(base), range = greatest(base) - low;
    return range > 0.0 ? (base - low) * (greatest(model) - least(model)) / range : vec3(0.0);
}

vec3 multiply(vec3 s, vec3 d) { return s * d; }
vec3 screen(vec3 s, vec3 d) { return s + d - s * d; }
vec3 overlay(vec3 s, vec3 d) { return lit(d, s); }
vec3 darken(vec3 s, vec3 d) { return min(s, d); }
vec3 lighten(vec3 s, vec3 d) { return max(s, d); }

vec3 colordodge(vec3 s, vec3 d) {
    vec3 dodged = mix(vec3(1.0), min(d / (1.0 - s), 1.0), lessThan(s, vec3(1.0)));
    return mix(dodged, vec3(0.0), lessThanEqual(d, vec3(0.0)));
}

vec3 colorburn(vec3 s, vec3 d) {
    vec3 burnt = mix(vec3(0.0), 1.0 - min((1.0 - d) / s, 1.0), greaterThan(s, vec3(0.0)));
    return mix(burnt, vec3(1.0), greaterThanEqual(d, vec3(1.0)));
}

vec3 hardlight(vec3 s, vec3 d) { return lit(s, d); }

vec3 softlight(vec3 s, vec3 d) {
    vec3 brighter = mix(sqrt(d) - d, d * ((16.0 * d - 12.0) * d + 3.0), lessThanEqual(d, vec3(0.25)));
    return d + (2.0 * s - 1.0) * mix(brighter, d * (1.0 - d), lessThanEqual(s, vec3(0.5)));
}

vec3 difference(vec3 s, vec3 d) { return abs(d - s); }
vec3 exclusion(vec3 s, vec3 d) { return s + d - 2.0 * s * d; }
vec3 hsl_hue(vec3 s, vec3 d) { return with_luminosity(with_saturation(s, d), d); }
vec3 hsl_saturation(vec3 s, vec3 d) { return with_luminosity(with_saturation(d, s), d); }
vec3 hsl_color(vec3 s, vec3 d) { return with_luminosity(s, d); }
vec3 hsl_luminosity(vec3 s, vec3 d) { return with_luminosity(d, s); }

void main() {}
