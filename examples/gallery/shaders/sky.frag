#version 300 es
precision highp float;

uniform mat4 unproject;
uniform samplerCube sky;

in vec2 uv;
out vec4 color;

void main() {
    color = texture(sky, (unproject * vec4(uv * 2.0 - 1.0, 1.0, 1.0)).xyz);
}
