precision mediump float;
uniform sampler2D image;
uniform float opacity;
varying vec2 uv;
varying lowp vec4 color;
void main() {
    gl_FragColor = texture2D(image, uv) * color * opacity;
}
