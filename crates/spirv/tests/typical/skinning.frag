precision mediump float;
uniform vec3 sky, ground;
varying vec3 facing;
void main() {
    gl_FragColor = vec4(mix(ground, sky, normalize(facing).y * 0.5 + 0.5), 1.0);
}
