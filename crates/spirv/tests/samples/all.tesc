#version 320 es
#extension GL_EXT_clip_cull_distance : require
layout(vertices = 3) out;
struct Weight { float amount; ivec2 bone; };
in Data { vec3 normal; Weight weights[2]; } data[];
in highp float depth[gl_MaxPatchVertices];
out vec3 normal[];
patch out Shared { mat2 turn; int counts[3]; } shared_data;

void main() {
    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position * gl_in[0].gl_ClipDistance[1];
    normal[gl_InvocationID].zx = data[gl_InvocationID].normal.xy * depth[gl_PatchVerticesIn - 1];
    shared_data.counts[gl_InvocationID] = data[1].weights[gl_PrimitiveID].bone.x;
    barrier();
    shared_data.turn[shared_data.counts[0]] = normal[2].xy;
    gl_TessLevelOuter[gl_InvocationID] = gl_TessLevelInner[0] = float(gl_out.length());
    gl_BoundingBox[1] = gl_out[0].gl_Position;
}
