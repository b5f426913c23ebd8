attribute vec4 position, joints, weights;
attribute vec3 normal;
uniform mat4 bones[48], view_projection;
varying vec3 facing;
void main() {
    mat4 skin = bones[int(joints.x)] * weights.x + bones[int(joints.y)] * weights.y
        + bones[int(joints.z)] * weights.z + bones[int(joints.w)] * weights.w;
    facing = normalize((skin * vec4(normal, 0.0)).xyz);
    gl_Position = view_projection * (skin * position);
}
