#version 310 es

layout(local_size_x = 64) in;

layout(std430, binding = 0) buffer Visits {
    uint visits[];
};
uniform ivec2 size;

// Clifford's map.
vec2 next(vec2 at) {
    return vec2(sin(-1.4 * at.y) + cos(-1.4 * at.x), sin(1.6 * at.x) + 0.7 * cos(1.6 * at.y));
}

void main() {
    vec2 at = vec2(gl_LocalInvocationID.x, gl_WorkGroupID.x) / vec2(64.0, 1024.0);
    for (int count = 0; count < 120; count++) {
        at = next(at);
        // The first steps only bring a point near the attractor.
        if (count >= 20) {
            ivec2 pixel = ivec2((at * vec2(0.24, 0.29) + vec2(0.45, 0.46)) * vec2(size));
            pixel = clamp(pixel, ivec2(0), size - 1);
            atomicAdd(visits[pixel.y * size.x + pixel.x], 1u);
        }
    }
}
