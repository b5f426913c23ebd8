#version 300 es
precision highp float;

in vec3 world_normal;
in vec2 surface_uv;
in vec3 albedo;

layout(location = 0) out vec4 color;
layout(location = 1) out vec4 glow;

void main() {
    float burning = smoothstep(-0.4, 0.2, sin(surface_uv.x * 18.85));
    vec3 glass = vec3(0.25 + 0.2 * normalize(world_normal).y);
    color = vec4(mix(glass, albedo * 0.5 + 0.3, burning), 1.0);
    glow = vec4(albedo * burning, 1.0);
}
