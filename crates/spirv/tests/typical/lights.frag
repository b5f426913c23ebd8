#version 300 es
precision mediump float;
struct Light { highp vec3 position; float radius; vec3 color; };
uniform Light lights[8];
uniform int light_count;
uniform vec3 albedo;
in highp vec3 world;
in vec3 facing;
out vec4 color;
vec3 shade(Light light, vec3 normal) {
    vec3 to_light = light.position - world;
    float falloff = clamp(1.0 - length(to_light) / light.radius, 0.0, 1.0);
    return light.color * max(dot(normal, normalize(to_light)), 0.0) * falloff * falloff;
}
void main() {
    vec3 normal = normalize(gl_FrontFacing ? facing : -facing);
    vec3 sum = vec3(0.03);
    for (int index = 0; index < light_count; index++) sum += shade(lights[index], normal);
    color = vec4(albedo * sum, 1.0);
}
