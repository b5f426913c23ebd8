#version 300 es
#define LIGHTS 2
#define SATURATE(x) clamp(x, 0.0, 1.0)
precision mediump float;

struct Light { vec3 direction; lowp vec3 color; };
layout(std140) uniform Scene { Light lights[LIGHTS]; layout(row_major) mat3x2 warp; } scene;
uniform sampler2D maps[2];
const float weights[] = float[](0.25, 0.5, 2.5e-1);
centroid in vec3 normal;
flat in uint mode;
layout(location = 0) out vec4 color;

/* Adds one light. */
void shade(const in Light light, inout vec3 sum) {
    sum += light.color * SATURATE(dot(normalize(normal), -light.direction));
}

void main() {
    vec3 sum = vec3(0);
    for (int i = 0; i < scene.lights.length(); ++i) shade(scene.lights[i], sum);
#if LIGHTS > 1 && defined(GL_ES)
    switch (mode >> 1 & 0x3u) {
    case 0u: discard;
    case 1u: sum.zy *= weights[mode % 3u]; // falls through
    default: do sum /= 2.0; while (any(greaterThan(sum, vec3(1))));
    }
#else
    sum = vec3(1);
#endif
    if (!gl_FrontFacing) return;
    else color = mode == 7u ? vec4(sum, 1) : textureOffset(maps[1], scene.warp * sum, ivec2(-1, 1));
}
