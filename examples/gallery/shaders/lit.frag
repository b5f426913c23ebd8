#version 300 es
precision highp float;

in vec3 world_normal;
in vec3 albedo;
out vec4 color;

void main() {
    float facing = max(dot(normalize(world_normal), normalize(vec3(0.3, 0.8, 0.7))), 0.0);
    color = vec4(albedo * (0.25 + 0.75 * facing) + 0.2 * pow(facing, 40.0), 1.0);
}
