#version 310 es
precision highp float;
precision highp int;

layout(std430, binding = 0) readonly buffer Visits {
    uint visits[];
};
uniform ivec2 size;

out vec4 color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float count = float(visits[pixel.y * size.x + pixel.x]);
    vec3 glow = mix(vec3(0.0015, 0.004, 0.007), vec3(0.008, 0.003, 0.001), gl_FragCoord.x / float(size.x));
    color = vec4(mix(vec3(1.0), vec3(0.07, 0.08, 0.11), exp(-count * glow)), 1.0);
}
