#version 320 es
layout(triangles, fractional_odd_spacing, cw) in;
in vec3 normal[];
patch in Shared { mat2 turn; int counts[3]; };
layout(binding = 2) uniform highp samplerBuffer heights;
layout(location = 1) out vec3 shade;
out gl_PerVertex { invariant vec4 gl_Position; };

void main() {
    shade = normal[counts[gl_PrimitiveID]] * gl_TessLevelOuter[2];
    gl_Position = gl_in[1].gl_Position + vec4(turn * gl_TessCoord.xy, texelFetch(heights, textureSize(heights) - 1).zw);
}
