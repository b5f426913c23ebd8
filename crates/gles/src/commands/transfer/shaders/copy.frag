// Copies one aspect of `source`, a SAMPLER: DEPTH, STENCIL, or else a colour of type TEXEL, FILTERED or not.

precision highp float;
precision highp int;

uniform highp SAMPLER source;

// 0: the corner of the destination, and the source position that it takes.
// 1: how the source position moves with the destination's x, and with its y.
// 2: the size of the source, and the stencil bit.
uniform vec4 parameters[3];

#if !defined(DEPTH) && !defined(STENCIL)
layout(location = 0) out TEXEL color;
#endif

void main() {
    // Computed rather than interpolated, so that a position between two texels goes the same way in every row.
    vec2 position = parameters[0].zw + mat2(parameters[1]) * (gl_FragCoord.xy - parameters[0].xy);
    vec2 size = parameters[2].xy;
#ifdef FILTERED
    TEXEL texel = textureLod(source, position / size, 0.0);
#else
    // Of a multisampled source this reads the first sample, as GL allows for depth and stencil.
    TEXEL texel = texelFetch(source, ivec2(clamp(position, vec2(0.0), size - 1.0)), 0);
#endif

#if defined(DEPTH)
    gl_FragDepth = texel.r;
#elif defined(STENCIL)
    // A shader cannot write stencil, so each draw sets one bit where the source has it.
    if ((texel.r & uint(parameters[2].z)) == 0u) {
        discard;
    }
#else
    color = texel;
#endif
}
