#version 300 es
uniform mat4 view_projection, to_shadow;
in vec4 position;
in vec3 normal;
out vec4 in_shadow;
out vec3 facing;
void main() {
    in_shadow = to_shadow * position;
    facing = normal;
    gl_Position = view_projection * position;
}
