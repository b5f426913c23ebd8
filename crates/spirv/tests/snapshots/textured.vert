uniform mat4 transform;
attribute vec3 position;
attribute vec2 coordinate;
varying vec2 uv;

void main() {
    uv = coordinate;
    gl_Position = transform * vec4(position, 1.0);
}
