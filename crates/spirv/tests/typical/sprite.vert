attribute vec4 position;
attribute vec2 texcoord;
attribute lowp vec4 tint;
uniform mat4 projection;
varying mediump vec2 uv;
varying lowp vec4 color;
void main() {
    uv = texcoord;
    color = tint;
    gl_Position = projection * position;
}
