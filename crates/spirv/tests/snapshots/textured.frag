precision mediump float;
uniform sampler2D image;
uniform vec4 tint;
varying vec2 uv;

void main() {
    vec4 color = texture2D(image, uv) * tint;
    if (color.a < 0.5) discard;
    gl_FragColor = color;
}
