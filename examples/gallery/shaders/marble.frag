#version 300 es
precision highp float;

uniform highp sampler3D lattice;

in vec3 world_position;
in vec3 world_normal;
out vec4 color;

float turbulence(vec3 at) {
    float sum = 0.0;
    for (float scale = 1.0; scale < 10.0; scale *= 2.0) {
        sum += abs(texture(lattice, at * scale).r - 0.5) / scale;
    }
    return sum;
}

void main() {
    float vein = 0.5 + 0.5 * sin(4.0 * (world_position.x + world_position.y) + 14.0 * turbulence(world_position * 0.12));
    vec3 stone = mix(vec3(0.05, 0.3, 0.27), vec3(0.95, 0.96, 0.9), sqrt(vein));
    float facing = max(dot(normalize(world_normal), normalize(vec3(0.3, 0.8, 0.7))), 0.0);
    color = vec4(stone * (0.3 + 0.7 * facing) + 0.3 * pow(facing, 80.0), 1.0);
}
