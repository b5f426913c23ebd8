#version 300 es
precision highp float;

uniform sampler2D image;
uniform vec2 stride;

in vec2 uv;
out vec4 color;

void main() {
    vec4 sum = vec4(0.0);
    for (float offset = -8.0; offset <= 8.0; offset += 1.0) {
        sum += vec4(texture(image, uv + offset * stride).rgb, 1.0) * exp(-offset * offset / 30.0);
    }
    color = sum / sum.a;
}
