#version 300 es
precision highp float;
out vec2 color;

void main() {
    color = gl_PointCoord * dFdy(gl_FragCoord.y);
}
