#version 300 es
precision highp float;

uniform vec3 eye;
uniform samplerCube sky;
uniform highp sampler2D dents;

in vec3 world_position;
in vec3 world_normal;
in vec2 surface_uv;
out vec4 color;

void main() {
    vec3 normal = normalize(world_normal);
    vec3 tangent = normalize(cross(vec3(-0.39, 0.92, 0.0), normal));
    vec3 dented = mat3(tangent, cross(normal, tangent), normal) * texture(dents, surface_uv * vec2(20.0, 10.0)).xyz;
    vec3 mirrored = reflect(normalize(world_position - eye), normalize(dented));
    color = vec4(vec3(1.0, 0.9, 0.75) * texture(sky, mirrored).rgb, 1.0);
}
