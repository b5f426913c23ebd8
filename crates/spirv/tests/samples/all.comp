#version 320 es
precision highp uimage2D;
layout(local_size_x = 8, local_size_y = 2) in;
struct Particle { vec3 at; bool alive; mat2 spin[2]; };
layout(std430, binding = 1, row_major) coherent buffer Particles { readonly int steps; uint sums[2][3]; Particle each[]; } all_of[2];
layout(binding = 0, offset = 4) uniform atomic_uint counters[2];
layout(r32ui, binding = 1) uniform uimage2D marks;
layout(rgba8) writeonly restrict uniform highp imageCube sky;
shared uvec2 tile[gl_WorkGroupSize.x];

uint mark(uimage2D image, atomic_uint counter) {
    return imageAtomicMax(image, imageSize(image) - 1, atomicCounterIncrement(counter)) + imageLoad(image, ivec2(0)).x;
}

void main() {
    uint i = gl_GlobalInvocationID.x, carry;
    Particle one = all_of[0].each[i];
    one.alive = all_of[1].each.length() > all_of[1].steps;
    all_of[1].each[i] = one;
    all_of[0].each[2].spin[i][1].yx += one.at.xz;
    tile[gl_LocalInvocationIndex].y = uaddCarry(i, mark(marks, counters[i]), carry);
    memoryBarrierShared();
    barrier();
    umulExtended(atomicAdd(tile[0].x, carry), atomicCompSwap(all_of[0].sums[i][1], 1u, 2u), all_of[1].sums[0][i], carry);
    imageStore(sky, ivec3(gl_WorkGroupID), unpackUnorm4x8(carry));
}
