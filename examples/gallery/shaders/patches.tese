#version 320 es

layout(quads, equal_spacing) in;

uniform mat4 camera;
uniform highp sampler2D heights;

in vec2 kept_corner[];
out vec3 world_position;

void main() {
    vec2 at = mix(kept_corner[0], kept_corner[3], gl_TessCoord.xy);
    world_position = vec3(at.x, max(textureLod(heights, at / 4.8 + 0.5, 0.0).r, -0.1), at.y);
    gl_Position = camera * vec4(world_position, 1.0);
}
