#version 320 es

out vec2 corner;

void main() {
    ivec2 cell = ivec2(gl_InstanceID % 4, gl_InstanceID / 4) + ivec2(gl_VertexID % 2, gl_VertexID / 2);
    corner = vec2(cell) * 1.2 - 2.4;
}
