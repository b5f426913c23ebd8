#version 300 es
precision highp float;

in vec3 light;
out vec4 color;

void main() {
    color = vec4(light * (1.0 - smoothstep(0.0, 0.5, distance(gl_PointCoord, vec2(0.5)))), 1.0);
}
