#version 300 es
in vec3 position, normal;
in mat4 model;
uniform mat4 view_projection;
out vec3 world, facing;
void main() {
    world = (model * vec4(position, 1.0)).xyz;
    facing = mat3(model) * normal;
    gl_Position = view_projection * vec4(world, 1.0);
}
