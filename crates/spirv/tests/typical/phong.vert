attribute vec3 position, normal;
attribute vec2 texcoord;
uniform mat4 model_view, projection;
uniform mat3 normal_matrix;
varying vec3 to_eye, facing;
varying vec2 uv;
void main() {
    vec4 seen = model_view * vec4(position, 1.0);
    to_eye = -seen.xyz;
    facing = normal_matrix * normal;
    uv = texcoord;
    gl_Position = projection * seen;
}
