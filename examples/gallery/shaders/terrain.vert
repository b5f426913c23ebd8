#version 300 es

const float HALF_WIDTH = 2.4;

uniform mat4 camera;
uniform highp sampler2D heights;

layout(location = 0) in vec3 position;

out vec3 world_normal;
out vec3 albedo;

float ground(vec2 at) {
    return max(textureLod(heights, at * 0.5 + 0.5, 0.0).r, 0.0);
}

void main() {
    vec2 at = position.xz;
    vec2 nudge = vec2(0.016, 0.0);
    float height = textureLod(heights, at * 0.5 + 0.5, 0.0).r;
    world_normal = vec3(
        ground(at - nudge.xy) - ground(at + nudge.xy),
        2.0 * nudge.x * HALF_WIDTH,
        ground(at - nudge.yx) - ground(at + nudge.yx));

    albedo = mix(vec3(0.05, 0.18, 0.38), vec3(0.15, 0.55, 0.62), smoothstep(-0.6, 0.0, height));
    albedo = mix(albedo, vec3(0.85, 0.78, 0.55), smoothstep(-0.02, 0.02, height));
    albedo = mix(albedo, vec3(0.25, 0.52, 0.2), smoothstep(0.05, 0.15, height));
    albedo = mix(albedo, vec3(0.5, 0.44, 0.4), smoothstep(0.35, 0.5, height));
    albedo = mix(albedo, vec3(1.0), smoothstep(0.62, 0.7, height));
    gl_Position = camera * vec4(at.x * HALF_WIDTH, ground(at), at.y * HALF_WIDTH, 1.0);
}
