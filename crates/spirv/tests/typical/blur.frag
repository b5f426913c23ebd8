precision mediump float;
uniform sampler2D image;
uniform vec2 stride;
uniform float weights[5];
varying vec2 uv;
void main() {
    vec4 sum = texture2D(image, uv) * weights[0];
    for (int tap = 1; tap < 5; tap++) {
        vec2 offset = stride * float(tap);
        sum += (texture2D(image, uv + offset) + texture2D(image, uv - offset)) * weights[tap];
    }
    gl_FragColor = sum;
}
