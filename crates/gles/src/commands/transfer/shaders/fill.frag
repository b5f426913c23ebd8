// Writes one colour to draw buffer LOCATION. TEXEL is its type, and FROM_BITS makes one from a uvec4.

precision highp float;
precision highp int;

uniform uvec4 bits;
layout(location = LOCATION) out TEXEL color;

void main() {
    color = FROM_BITS(bits);
}
