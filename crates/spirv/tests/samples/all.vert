#version 320 es
#extension GL_EXT_clip_cull_distance : require
#extension GL_EXT_shader_implicit_conversions : require
layout(location = 0) in vec4 at;
layout(location = 3) uniform mat4 bones[2][2];
layout(std140, binding = 1) uniform Scene { vec4 plane; layout(row_major) mat3x2 turn; } scene[2];
struct Weight { float amount; ivec2 bone; };
out Data { vec3 normal; Weight weights[2]; } data;
precise out highp float depth;

void main() {
    gl_Position = bones[gl_VertexID][gl_InstanceID & 1] * at * 2;
    gl_ClipDistance[1] = dot(scene[gl_InstanceID].plane, at);
    data.normal = vec3(scene[1].turn * at.xyz, 1);
    data.weights[gl_VertexID] = Weight(frexp(at.x, data.weights[0].bone.y), findMSB(uvec2(at)));
    depth = fma(at.z, at.w, 1u);
}
