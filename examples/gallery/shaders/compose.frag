#version 300 es
precision highp float;

uniform sampler2D image;
uniform sampler2D glow;

in vec2 uv;
out vec4 color;

void main() {
    color = texture(image, uv) + 1.6 * texture(glow, uv);
}
