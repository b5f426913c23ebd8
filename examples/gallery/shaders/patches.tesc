#version 320 es

layout(vertices = 4) out;

uniform vec3 eye;

in vec2 corner[];
out vec2 kept_corner[];

// Neighbours agree on the edge between them, so that no cracks open.
float detail(int start, int end) {
    return 110.0 / pow(distance(eye.xz, 0.5 * (corner[start] + corner[end])), 1.7);
}

void main() {
    kept_corner[gl_InvocationID] = corner[gl_InvocationID];
    gl_TessLevelOuter = float[](detail(0, 2), detail(0, 1), detail(1, 3), detail(2, 3));
    gl_TessLevelInner = float[](detail(0, 3), detail(0, 3));
}
