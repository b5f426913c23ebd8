#version 300 es
layout(std140) uniform Camera { mat4 view_projection; vec3 eye; };
uniform mat4 model;
in vec3 position, normal;
in vec4 tangent;
in vec2 texcoord;
out vec3 to_eye;
out mat3 basis;
out vec2 uv;
void main() {
    vec4 world = model * vec4(position, 1.0);
    vec3 n = normalize(mat3(model) * normal), t = normalize(mat3(model) * tangent.xyz);
    basis = mat3(t, cross(n, t) * tangent.w, n);
    to_eye = eye - world.xyz;
    uv = texcoord;
    gl_Position = view_projection * world;
}
