#version 300 es
uniform vec2 scale, origin;
in vec4 place, cell;
out vec2 uv;
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    uv = cell.xy + corner * cell.zw;
    gl_Position = vec4((place.xy + corner * place.zw) * scale + origin, 0.0, 1.0);
}
