// Widens an attribute's elements to tightly packed 32-bit components.
layout(local_size_x = 64) in;

// 0: the first element's offset; the stride; how many elements there are; how many to write.
// 1: the kind of number; its bytes; the components; whether it is signed.
// 2: whether it is normalised; whether to write floats; how often each element repeats; the first instance's word.
uniform uvec4 parameters[3];

const uint AS_IT_IS = 0u, INTEGER = 1u, HALF = 2u, FIXED = 3u, PACKED = 4u;

uint convert(uint element, uint component) {
    uint kind = parameters[1].x, bytes = parameters[1].y;
    bool is_signed = parameters[1].w != 0u, gives_floats = parameters[2].y != 0u;
    uint raw = load(element + (kind == PACKED ? 0u : component * bytes), bytes);
    if (kind == AS_IT_IS) return raw;

    int shift = kind == PACKED ? 10 * int(component) : 0;
    int bits = kind == PACKED ? min(10, 32 - shift) : 8 * int(bytes);
    uint whole = is_signed ? uint(bitfieldExtract(int(raw), shift, bits)) : bitfieldExtract(raw, shift, bits);
    float value = is_signed ? float(int(whole)) : float(whole);
    if (kind == HALF) {
        value = unpackHalf2x16(raw).x;
    } else if (kind == FIXED) {
        value /= 65536.0;
    } else if (parameters[2].x != 0u) {
        value = max(value / float(0xFFFFFFFFu >> (32 - bits + int(is_signed))), -1.0);
    } else if (!gives_floats) {
        return whole;
    }
    return gives_floats ? floatBitsToUint(value) : uint(int(value));
}

void main() {
    uint components = parameters[1].z, repeat = parameters[2].z;
    // Instances start at an element of their own, which repeats from there on.
    uint first = repeat == 1u ? 0u : command[parameters[2].w];
    for (uint index = gl_GlobalInvocationID.x; index < parameters[0].w; index += 64u * gl_NumWorkGroups.x) {
        uint element = min(first + (max(index, first) - first) / repeat, parameters[0].z - 1u);
        for (uint component = 0u; component < components; component++) {
            result[index * components + component] = convert(parameters[0].x + element * parameters[0].y, component);
        }
    }
}
