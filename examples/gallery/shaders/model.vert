#version 300 es

uniform mat4 camera;
uniform mat4 model;
uniform vec3 tint;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

out vec3 world_position;
out vec3 world_normal;
out vec2 surface_uv;
out vec3 albedo;

void main() {
    world_position = (model * vec4(position, 1.0)).xyz;
    world_normal = mat3(model) * normal;
    surface_uv = uv;
    albedo = tint;
    gl_Position = camera * vec4(world_position, 1.0);
}
