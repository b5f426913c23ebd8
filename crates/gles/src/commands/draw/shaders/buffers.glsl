// What both converters read and write.
precision highp float;
precision highp int;

layout(std430, binding = 0) readonly buffer Command { uint command[]; };
layout(std430, binding = 1) readonly buffer Source { uint source[]; };
layout(std430, binding = 2) writeonly buffer Result { uint result[]; };

// An unsigned number of 1, 2 or 4 bytes, at any offset.
uint load(uint offset, uint bytes) {
    uint shift = offset % 4u * 8u;
    uint value = source[offset / 4u] >> shift;
    if (shift + bytes * 8u > 32u) {
        value |= source[offset / 4u + 1u] << (32u - shift);
    }
    return bitfieldExtract(value, 0, int(bytes) * 8);
}
